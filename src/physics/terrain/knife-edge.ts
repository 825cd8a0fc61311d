/** J(ν) of ITU-R P.526: the loss behind one sharp edge, for the diffraction parameter ν. */
export function knifeEdgeLossDb(nu: number): number {
  if (nu <= -0.78) return 0;
  const shifted = nu - 0.1;
  return 6.9 + 20 * Math.log10(Math.sqrt(shifted * shifted + 1) + shifted);
}
