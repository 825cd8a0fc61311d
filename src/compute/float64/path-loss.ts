import { geometryOf } from '../../physics/terrain/p452/geometry.ts';
import { lossesOf } from '../../physics/terrain/p452/loss.ts';
import {
  LOSS_COLUMNS,
  type PATH_COLUMNS,
  type PathLosses,
  type PathLossInput,
  strideOf,
  unpackLosses,
  valueAt,
} from '../path-loss-input.ts';

/** Writes each path out as a profile of its own, and solves that as the Recommendation does. */
export function pathLossFloat64(input: PathLossInput): PathLosses {
  const { model, txHeightM, paths } = input;
  const stride = strideOf(input);
  const table = new Float64Array(LOSS_COLUMNS.length * stride);
  for (let path = 0; path < paths.count; path++) {
    const own = (key: (typeof PATH_COLUMNS)[number]): number => valueAt(paths[key], path);
    const [start, last, stepKm] = [own('start'), own('innerCount') + 1, own('stepKm')];
    const heightM = new Float64Array(last + 1);
    heightM.set(paths.heightsM.subarray(start, start + last));
    heightM[last] = own('groundM');
    const distanceKm = heightM.map((_, point) => point * stepKm);
    distanceKm[last] = own('steps') * stepKm;

    const profile = { distanceKm, heightM };
    const geometry = geometryOf(profile, txHeightM, own('rxHeightM'), own('aeKm'));
    const losses = lossesOf(model, profile, geometry, {
      n0: own('n0'),
      beta0Percent: own('beta0Percent'),
      dlmKm: own('dlmKm'),
      seaFraction: own('seaFraction'),
      txCoastKm: own('txCoastKm'),
      rxCoastKm: own('rxCoastKm'),
      gasDbKm: own('gasDbKm'),
    });
    const all = { ...geometry, ...losses };
    for (const [column, key] of LOSS_COLUMNS.entries()) {
      table[column * stride + path] = Number(all[key]);
    }
  }
  return unpackLosses(input, table);
}
