// Naturally weighted dirty images, by convolutional gridding and a Fourier transform. The w term
// is not corrected.
import { sum } from '../statistics.ts';
import { fourierTransform } from './fft.ts';

/** The grid is twice the size of the image, so that little is aliased into it. */
const PADDING = 2;
const SUPPORT = 4;

/** The kernel is tabulated at this many places in a cell. */
const PLACES = 64;

/** The "exponential of a semicircle" kernel (Barnett et al. 2019), with their width for this padding. */
function kernelAt(cells: number): number {
  const share = (2 * cells) / SUPPORT;
  return Math.exp(2.3 * SUPPORT * (Math.sqrt(Math.max(0, 1 - share * share)) - 1));
}

/** For each place in a cell, the table holds the cells from one below it to two above. */
function cellsOf(entry: number): number {
  return (entry % SUPPORT) - 1 - Math.floor(entry / SUPPORT) / PLACES;
}

const KERNEL = new Float64Array(PLACES * SUPPORT).map((_, entry) => kernelAt(cellsOf(entry)));

/** The factor by which gridding dims a pixel this many grid widths from the middle. */
function dimming(offset: number): number {
  const terms = KERNEL.map(
    (weight, entry) => weight * Math.cos(2 * Math.PI * offset * cellsOf(entry)),
  );
  return sum(terms) / PLACES;
}

/** For each pixel along a side: where a transform puts it, and what to multiply it by. */
interface ImageAxis {
  transform: (values: Float64Array) => void;
  bins: number[];
  factors: number[];
}

/** Several images, or layers, of visibilities that share their places in the uv plane. */
export class Imager {
  private readonly pixels: number;
  private readonly size: number;
  private readonly placesPerWavelength: number;
  /** The re and im of all layers of a cell lie together. */
  private readonly cellWords: number;
  private readonly grid: Float32Array;
  private readonly isRowUsed: Uint8Array;

  /** `fieldWidth` is in direction cosines. */
  constructor(pixels: number, fieldWidth: number, layerCount: number) {
    this.pixels = pixels;
    this.size = PADDING * pixels;
    this.placesPerWavelength = PADDING * fieldWidth * PLACES;
    this.cellWords = 2 * layerCount;
    this.grid = new Float32Array(this.size * this.size * this.cellWords);
    this.isRowUsed = new Uint8Array(this.size);
  }

  /** The longest baseline, in wavelengths, whose fringes the pixels can show. */
  static reach(pixels: number, fieldWidth: number): number {
    return (pixels - SUPPORT) / (2 * fieldWidth);
  }

  /** For u and v in wavelengths, within reach. Visibilities with one place can be added as one. */
  placeOf(u: number, v: number): number {
    const width = this.size * PLACES;
    // East is to the left and north at the top, so both axes run backwards.
    const column = Math.floor(width / 2 + 0.5 - u * this.placesPerWavelength);
    const row = Math.floor(width / 2 + 0.5 - v * this.placesPerWavelength);
    return row * width + column;
  }

  /** `values` holds re and im for each layer. */
  add(place: number, values: Float64Array): void {
    const { grid, size, cellWords } = this;
    const row = Math.floor(place / (size * PLACES));
    const column = (place - row * size * PLACES) | 0;
    const [firstRow, firstColumn] = [((row / PLACES) | 0) - 1, ((column / PLACES) | 0) - 1];
    for (let down = 0; down < SUPPORT; down++) {
      const rowWeight = KERNEL[(row % PLACES) * SUPPORT + down];
      this.isRowUsed[firstRow + down] = 1;
      let at = ((firstRow + down) * size + firstColumn) * cellWords;
      for (let across = 0; across < SUPPORT; across++) {
        const weight = rowWeight * KERNEL[(column % PLACES) * SUPPORT + across];
        for (let word = 0; word < cellWords; word++) grid[at++] += weight * values[word];
      }
    }
  }

  /**
   * For each layer the sum of the fringes, row by row from the north-east corner. The phase centre
   * is at row and column `pixels` / 2. Over the number of visibilities, it is in Jy a beam.
   */
  images(): Float32Array[] {
    const { size, pixels } = this;
    const offsets = Array.from({ length: pixels }, (_, pixel) => pixel - pixels / 2);
    const axis: ImageAxis = {
      transform: fourierTransform(size),
      bins: offsets.map((offset) => 2 * ((offset + size) % size)),
      // The origin of the grid is in its middle, which flips the sign of every other pixel.
      factors: offsets.map((offset) => (offset % 2 ? -1 : 1) / dimming(offset / size)),
    };
    const columns = new Float64Array(pixels * size);
    return Array.from({ length: this.cellWords / 2 }, (_, layer) => {
      this.transformRows(layer, axis, columns.fill(0));
      return this.transformColumns(axis, columns);
    });
  }

  /**
   * Only the real part of the image is wanted, which is the transform of each column's Hermitian
   * part. So two neighbouring columns can share one transform, as its real and imaginary parts.
   */
  private transformRows(
    layer: number,
    { transform, bins }: ImageAxis,
    columns: Float64Array,
  ): void {
    const { grid, size, pixels, cellWords } = this;
    const line = new Float64Array(2 * size);
    for (let row = 0; row < size; row++) {
      if (!this.isRowUsed[row]) continue;
      for (let cell = 0, at = row * size * cellWords + 2 * layer; cell < size; cell++) {
        line[2 * cell] = grid[at] / 2;
        line[2 * cell + 1] = grid[at + 1] / 2;
        at += cellWords;
      }
      transform(line);
      const mirror = (size - row) % size;
      for (let x = 0; x < pixels; x += 2) {
        const left = bins[x];
        const right = bins[x + 1];
        columns[x * size + 2 * row] += line[left] - line[right + 1];
        columns[x * size + 2 * row + 1] += line[right] + line[left + 1];
        columns[x * size + 2 * mirror] += line[left] + line[right + 1];
        columns[x * size + 2 * mirror + 1] += line[right] - line[left + 1];
      }
    }
  }

  private transformColumns(
    { transform, bins, factors }: ImageAxis,
    columns: Float64Array,
  ): Float32Array {
    const { size, pixels } = this;
    const image = new Float32Array(pixels * pixels);
    for (let x = 0; x < pixels; x += 2) {
      const pair = columns.subarray(x * size, (x + 2) * size);
      transform(pair);
      for (let y = 0; y < pixels; y++) {
        image[y * pixels + x] = pair[bins[y]] * factors[x] * factors[y];
        image[y * pixels + x + 1] = pair[bins[y] + 1] * factors[x + 1] * factors[y];
      }
    }
    return image;
  }
}
