import { geodeticOf, type Site, siteFrame, type SiteFrame } from '../sky/site.ts';
import { add, norm, scale, subtract, transform, transpose, type Vec3 } from '../vector.ts';

export type Baseline = readonly [first: number, second: number];

export interface AntennaArray {
  /** Earth-fixed (ITRF). */
  positionsM: Vec3[];
  /** The mean position. */
  centre: Site;
  frame: SiteFrame;
  /** East, north and up from the centre. */
  localM: Vec3[];
}

export function baselineCount(antennaCount: number, autocorrelations: boolean): number {
  return (antennaCount * (antennaCount + (autocorrelations ? 1 : -1))) / 2;
}

/** (0,1), (0,2) … (1,2) …. A baseline's vector is the first antenna less the second. */
export function listBaselines(antennaCount: number, autocorrelations: boolean): Baseline[] {
  const baselines: Baseline[] = [];
  for (let first = 0; first < antennaCount; first++) {
    for (let second = autocorrelations ? first : first + 1; second < antennaCount; second++) {
      baselines.push([first, second]);
    }
  }
  return baselines;
}

export function baselineLengthsM({ positionsM }: AntennaArray, baselines: Baseline[]): number[] {
  return baselines.map(([first, second]) => norm(subtract(positionsM[first], positionsM[second])));
}

export function earthFixedM(site: Site, eastNorthUpM: Vec3 = [0, 0, 0]): Vec3 {
  const { earthFixedKm, toLocal } = siteFrame(site);
  return add(scale(earthFixedKm, 1000), transform(transpose(toLocal), eastNorthUpM));
}

/** East, north and up from the site of a frame. */
export function localOffsetM({ earthFixedKm, toLocal }: SiteFrame, positionM: Vec3): Vec3 {
  return transform(toLocal, subtract(positionM, scale(earthFixedKm, 1000)));
}

export function arrayOf(positionsM: Vec3[]): AntennaArray {
  const centre = geodeticOf(scale(positionsM.reduce(add), 1e-3 / positionsM.length));
  const frame = siteFrame(centre);
  const localM = positionsM.map((positionM) => localOffsetM(frame, positionM));
  return { positionsM, centre, frame, localM };
}
