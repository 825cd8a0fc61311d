/** What each node's value counts for at `x`, in the polynomial through them all. */
export function lagrangeWeights(nodes: number[], x: number): number[] {
  const weights: number[] = [];
  for (let own = 0; own < nodes.length; own++) {
    let weight = 1;
    for (let other = 0; other < nodes.length; other++) {
      if (other !== own) weight *= (x - nodes[other]) / (nodes[own] - nodes[other]);
    }
    weights.push(weight);
  }
  return weights;
}

/** The weighted sum of lists of one length. */
export function blend(lists: number[][], weights: number[]): number[] {
  const blended: number[] = [];
  for (let at = 0; at < lists[0].length; at++) {
    let total = 0;
    for (let list = 0; list < lists.length; list++) total += weights[list] * lists[list][at];
    blended.push(total);
  }
  return blended;
}
