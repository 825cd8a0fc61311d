/**
 * Gives the transform Σ x exp(−2πi jk/size), in place, of pairs of re and im. The size is a power
 * of two.
 */
export function fourierTransform(size: number): (values: Float64Array) => void {
  const cosines = new Float64Array(size / 2).map((_, k) => Math.cos((2 * Math.PI * k) / size));
  const sines = cosines.map((_, k) => -Math.sin((2 * Math.PI * k) / size));
  const reversed = new Uint32Array(size);
  for (let index = 1; index < size; index++) {
    reversed[index] = (reversed[index >> 1] >> 1) | (index & 1 ? size >> 1 : 0);
  }
  const original = new Float64Array(2 * size);

  return (values) => {
    original.set(values);
    for (let index = 0; index < size; index++) {
      values[2 * index] = original[2 * reversed[index]];
      values[2 * index + 1] = original[2 * reversed[index] + 1];
    }
    for (let half = 1, stride = size >> 1; half < size; half <<= 1, stride >>= 1) {
      for (let k = 0; k < half; k++) {
        const cos = cosines[k * stride];
        const sin = sines[k * stride];
        for (let low = 2 * k; low < 2 * size; low += 4 * half) {
          const high = low + 2 * half;
          const re = values[high] * cos - values[high + 1] * sin;
          const im = values[high] * sin + values[high + 1] * cos;
          values[high] = values[low] - re;
          values[high + 1] = values[low + 1] - im;
          values[low] += re;
          values[low + 1] += im;
        }
      }
    }
  };
}
