// The profile as it is drawn: on the curved Earth, with the rays and the first Fresnel zone.
import { radioHeightsM } from '../../physics/terrain/p452/diffraction.ts';
import { bulgeM, obstructionOf } from '../../physics/terrain/p452/geometry.ts';
import type { P452Input, P452Result } from '../../physics/terrain/p452/loss.ts';
import { modelOf } from '../../physics/terrain/p452/model.ts';
import { INLAND } from '../../physics/terrain/zones.ts';
import { column, type Table, tableOf } from '../result.ts';
import { EDGE_NAME } from './labels.ts';

export function profileTables(input: P452Input, path: P452Result): Record<string, Table> {
  const { profile } = input;
  const { distanceKm: lengthKm, htsM, hrsM, aeKm } = path;
  const distanceKm = new Float64Array(profile.distanceKm);
  const radioM = radioHeightsM(profile, input.edition);
  const chordM = (atKm: number): number => htsM + ((hrsM - htsM) * atKm) / lengthKm;
  const { wavelengthM } = modelOf(input);
  const fresnelM = (atKm: number): number =>
    Math.sqrt((1000 * wavelengthM * atKm * (lengthKm - atKm)) / lengthKm);

  const chord = { distanceKm, heightM: radioM, txM: htsM, rxM: hrsM, radiusKm: aeKm };
  const { txExcess, rxExcess, closestIndex } = obstructionOf(chord);
  const isBlocked = txExcess > 0;
  const edgeKm = isBlocked
    ? (lengthKm * rxExcess) / (txExcess + rxExcess)
    : distanceKm[closestIndex];
  const edgeM = isBlocked
    ? chordM(edgeKm) + txExcess * edgeKm
    : radioM[closestIndex] + bulgeM(edgeKm, lengthKm, aeKm);
  const marks: [name: string, atKm: number, heightM: number][] = [
    ['Telescope', 0, htsM],
    [isBlocked ? EDGE_NAME : 'Closest approach', edgeKm, edgeM],
    ['Transmitter', lengthKm, hrsM],
  ];

  return {
    profile: {
      label: 'Profile',
      columns: {
        distanceKm: column('Distance from the telescope', 'km', distanceKm),
        heightM: column('Ground', 'm', profile.heightM),
        coverM: column(
          'Ground cover',
          'm',
          distanceKm.map((_, at) => radioM[at] - profile.heightM[at]),
        ),
        zone: column(
          'Zone',
          '',
          distanceKm.map((_, at) => profile.zone?.[at] ?? INLAND),
        ),
        bulgeM: column(
          'Bulge of the Earth',
          'm',
          distanceKm.map((atKm) => bulgeM(atKm, lengthKm, aeKm)),
        ),
        directM: column('Direct line', 'm', distanceKm.map(chordM)),
        fresnelRadiusM: column('First Fresnel zone', 'm', distanceKm.map(fresnelM)),
      },
    },
    rays: tableOf('Ends and edge, on the curved Earth', marks, {
      name: ['Point', '', ([name]) => name],
      distanceKm: ['Distance from the telescope', 'km', ([, atKm]) => atKm],
      heightM: ['Height', 'm', ([, , heightM]) => heightM],
    }),
  };
}
