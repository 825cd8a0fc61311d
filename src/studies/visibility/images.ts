import type { Chunk } from '../../formats/interferometry/dataset.ts';
import { sinDeg } from '../../physics/angles.ts';
import { SPEED_OF_LIGHT_M_S } from '../../physics/constants.ts';
import { Imager } from '../../physics/interferometry/dirty-image.ts';
import type { VisibilityValues } from './fields.ts';
import type { Scene } from './scene.ts';
import { primaryFieldDeg } from './sky.ts';

/** All are calibrated, and hold the same noise. */
export const IMAGE_LAYERS = ['withoutInterference', 'withInterference', 'afterFlagging'] as const;
export type ImageLayer = (typeof IMAGE_LAYERS)[number];

/** Leaves a margin round the random sources. */
const FIELD_MARGIN = 1.1;

/** Unnormalised images, which add up from task to task. */
export interface ImageSums {
  layers: Float32Array[];
  /** The visibilities in the images, and those of them that are not flagged. */
  count: number;
  unflaggedCount: number;
  /** Of w in wavelengths. */
  wSquares: number;
}

/** The width of the image in direction cosines. */
export function fieldWidthOf(values: VisibilityValues): number {
  const fieldDeg = values.image.fieldDeg ?? Math.min(180, FIELD_MARGIN * primaryFieldDeg(values));
  return 2 * sinDeg(fieldDeg / 2);
}

export class ImageMaker {
  private readonly scene: Scene;
  private readonly imager: Imager;
  private readonly reach: number;
  private readonly totals = { count: 0, unflaggedCount: 0, wSquares: 0 };

  constructor(scene: Scene) {
    const { pixels } = scene.values.image;
    const fieldWidth = fieldWidthOf(scene.values);
    this.scene = scene;
    this.imager = new Imager(pixels, fieldWidth, IMAGE_LAYERS.length);
    this.reach = Imager.reach(pixels, fieldWidth);
  }

  add(chunk: Chunk): void {
    const perMetre = this.scene.channels.map(({ frequencyHz }) => frequencyHz / SPEED_OF_LIGHT_M_S);
    const pending = new Float64Array(2 * IMAGE_LAYERS.length);
    this.scene.baselines.forEach(([first, second], baseline) => {
      if (first !== second) this.addBaseline(chunk, baseline, perMetre, pending);
    });
  }

  sums(): ImageSums {
    return { ...this.totals, layers: this.imager.images() };
  }

  /** A baseline creeps through the uv plane, so its visibilities are summed until it has moved. */
  private addBaseline(
    chunk: Chunk,
    baseline: number,
    perMetre: number[],
    pending: Float64Array,
  ): void {
    const { imager, reach, totals } = this;
    const { calibrated, interference, flags } = chunk;
    const { baselines } = this.scene;
    const [first, second] = baselines[baseline];
    let heldPlace = -1;
    const flush = (): void => {
      if (heldPlace >= 0) imager.add(heldPlace, pending);
      for (let word = 0; word < pending.length; word++) pending[word] = 0;
    };

    for (let step = 0; step < chunk.count; step++) {
      const uvwM = chunk.antennaUvwM[step];
      const uM = uvwM[first][0] - uvwM[second][0];
      const vM = uvwM[first][1] - uvwM[second][1];
      const wM = uvwM[first][2] - uvwM[second][2];
      const maxPerMetre = reach / Math.sqrt(uM * uM + vM * vM);
      for (
        let channel = 0;
        channel < perMetre.length && perMetre[channel] < maxPerMetre;
        channel++
      ) {
        const place = imager.placeOf(uM * perMetre[channel], vM * perMetre[channel]);
        if (place !== heldPlace) {
          flush();
          heldPlace = place;
        }
        const index = (step * perMetre.length + channel) * baselines.length + baseline;
        const re = calibrated[2 * index];
        const im = calibrated[2 * index + 1];
        const kept = 1 - flags[index];
        pending[0] += re - interference[2 * index];
        pending[1] += im - interference[2 * index + 1];
        pending[2] += re;
        pending[3] += im;
        pending[4] += kept * re;
        pending[5] += kept * im;
        totals.count++;
        totals.unflaggedCount += kept;
        totals.wSquares += wM * wM * perMetre[channel] * perMetre[channel];
      }
    }
    flush();
  }
}
