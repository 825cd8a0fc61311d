/** The X of A·X = B, by Gauss–Jordan elimination with row pivoting. For small, regular A. */
export function solveLinear(matrix: number[][], rightSides: number[][]): number[][] {
  const size = matrix.length;
  const rows = matrix.map((row, index) => Float64Array.from([...row, ...rightSides[index]]));
  for (let pivot = 0; pivot < size; pivot++) {
    let best = pivot;
    for (let row = pivot + 1; row < size; row++) {
      if (Math.abs(rows[row][pivot]) > Math.abs(rows[best][pivot])) best = row;
    }
    [rows[pivot], rows[best]] = [rows[best], rows[pivot]];
    const lead = rows[pivot];
    for (const row of rows) {
      if (row === lead) continue;
      const factor = row[pivot] / lead[pivot];
      for (let column = pivot; column < row.length; column++) row[column] -= factor * lead[column];
    }
  }
  return rows.map((row, index) => Array.from(row.subarray(size), (value) => value / row[index]));
}
