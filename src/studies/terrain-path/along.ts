// The loss to a transmitter at each point of the path.
import { FIRST_PATH_POINT, lossAlongPath, type TotalLosses } from '../../compute/path-loss.ts';
import { p452, type P452Input } from '../../physics/terrain/p452/loss.ts';
import { cutProfile } from '../../physics/terrain/profile.ts';
import { column, type Table } from '../result.ts';
import type { StudyContext } from '../study.ts';
import type { PathValues } from './fields.ts';
import { openPathData } from './route.ts';

/** A profile file may be uneven and have ground cover, so each point is solved by itself. */
const MAX_FILE_POINTS = 400;

type Series = Record<Exclude<keyof TotalLosses, 'lbDb'> | 'distanceKm' | 'lbDb', ArrayLike<number>>;

function tableOfSeries(series: Series): Table {
  return {
    label: 'Loss along the path',
    columns: {
      distanceKm: column('Distance from the telescope', 'km', series.distanceKm),
      lossDb: column('Total loss', 'dB', series.totalDb),
      basicLossDb: column('Without clutter', 'dB', series.lbDb),
      freeSpaceDb: column('Free space, gases and focusing', 'dB', series.lb0pDb),
      diffractionDb: column('Diffraction', 'dB', series.lbdDb),
      troposcatterDb: column('Troposcatter', 'dB', series.lbsDb),
      ductingDb: column('Ducting', 'dB', series.lbaDb),
      lineOfSight: column('Line of sight', '', Array.from(series.lineOfSight, Boolean)),
      telescopeElevationMrad: column('Elevation at the telescope', 'mrad', series.thetaTMrad),
      transmitterElevationMrad: column('Elevation at the transmitter', 'mrad', series.thetaRMrad),
      telescopeHorizonKm: column("Telescope's horizon", 'km', series.dltKm),
      transmitterHorizonKm: column("Transmitter's horizon", 'km', series.dlrKm),
    },
  };
}

function alongFile(input: P452Input): Series {
  const last = input.profile.distanceKm.length - 1;
  const stride = Math.ceil(last / MAX_FILE_POINTS);
  const count = Math.max(0, Math.floor((last - FIRST_PATH_POINT) / stride) + 1);
  const results = Array.from({ length: count }, (_, index) =>
    p452({ ...input, profile: cutProfile(input.profile, last - (count - 1 - index) * stride) }),
  );
  const each = (key: keyof Series): number[] => results.map((result) => Number(result[key]));
  return {
    distanceKm: each('distanceKm'),
    totalDb: each('totalDb'),
    lbDb: each('lbDb'),
    lb0pDb: each('lb0pDb'),
    lbdDb: each('lbdDb'),
    lbsDb: each('lbsDb'),
    lbaDb: each('lbaDb'),
    lineOfSight: each('lineOfSight'),
    thetaTMrad: each('thetaTMrad'),
    thetaRMrad: each('thetaRMrad'),
    dltKm: each('dltKm'),
    dlrKm: each('dlrKm'),
  };
}

export async function alongTable(
  values: PathValues,
  input: P452Input,
  context: StudyContext,
): Promise<Table> {
  if (values.profile.file) return tableOfSeries(alongFile(input));
  const data = await openPathData(values, context);
  const losses = await lossAlongPath(data, input, context.compute);
  return tableOfSeries({ ...losses, distanceKm: data.distanceKm.subarray(FIRST_PATH_POINT) });
}

/**
 * The first distance from which the loss stays at or above a value, for it does not rise steadily.
 * Null if it is still below at the last point.
 */
export function separationKm(
  distanceKm: Float64Array,
  lossDb: Float64Array,
  requiredDb: number,
): number | null {
  return distanceKm.at(lossDb.findLastIndex((oneDb) => oneDb < requiredDb) + 1) ?? null;
}
