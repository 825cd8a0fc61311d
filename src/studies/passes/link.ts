import { gainDbi } from '../../physics/antennas/pattern.ts';
import { ra1631Pattern } from '../../physics/antennas/ra1631.ts';
import { freeSpaceLossDb } from '../../physics/radio/free-space.ts';
import { directionOf } from '../../physics/sky/site.ts';
import { add, angleBetweenDeg, norm, transform, type Vec3 } from '../../physics/vector.ts';
import { antennaOf } from '../blocks/antenna-model.ts';
import { slantLossOf } from '../blocks/atmosphere.ts';
import type { StudyContext } from '../study.ts';
import type { Scene } from './scene.ts';

export interface Reception {
  /** At the satellite, between the Earth's centre and the site. */
  nadirAngleDeg: number;
  pathLossDb: number;
  /** −Infinity below the horizon. */
  receivedDbw: number;
}

/** For a local position, and its angle from the pointing: 0 if the dish follows the satellite. */
export type Link = (positionKm: Vec3, offAxisDeg: number) => Reception;

/** Null if the scenario asks for no power. There is no polarisation loss, nor any share of the band. */
export async function openLink(
  { values, frame }: Scene,
  context: StudyContext,
): Promise<Link | null> {
  const { power, site, antenna } = values;
  if (power.kind === 'none') return null;
  const { frequencyMHz } = values.beam;
  const transmitter = antennaOf(power.transmitAntenna, frequencyMHz);
  const receiver = power.kind === 'model' ? antennaOf(power.receiveAntenna, frequencyMHz) : null;
  const dish = receiver ? null : ra1631Pattern({ ...antenna, frequencyMHz });
  const airLossDb = await context.cached(
    'air loss',
    [power.atmosphere, frequencyMHz, site.heightM],
    () => slantLossOf(power.atmosphere, frequencyMHz, site),
  );
  const siteLocalKm = transform(frame.toLocal, frame.earthFixedKm);

  return (positionKm, offAxisDeg) => {
    const nadirAngleDeg = angleBetweenDeg(add(positionKm, siteLocalKm), positionKm);
    const pathLossDb = freeSpaceLossDb(1000 * norm(positionKm), frequencyMHz);
    const { elevationDeg } = directionOf(positionKm);
    // Only a negative mask, on a mountain, lets anything through from below the horizontal.
    if (elevationDeg < Math.min(0, values.minElevationDeg))
      return { nadirAngleDeg, pathLossDb, receivedDbw: -Infinity };
    const receiveDbi = dish ? gainDbi(dish, offAxisDeg) : (receiver?.gainDbi(offAxisDeg) ?? 0);
    const eirpDbw = power.powerDbw + transmitter.gainDbi(nadirAngleDeg);
    const receivedDbw = eirpDbw - pathLossDb - (airLossDb?.(elevationDeg) ?? 0) + receiveDbi;
    return { nadirAngleDeg, pathLossDb, receivedDbw };
  };
}
