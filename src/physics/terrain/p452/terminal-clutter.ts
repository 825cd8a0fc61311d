// The height-gain clutter term of ITU-R P.452-16 §4.5. Edition 18 has none.
import { InputError, quote } from '../../errors.ts';

export const CLUTTER_CLASSES = {
  sparse: { label: 'Fields and sparse houses', heightM: 4, distanceKm: 0.1 },
  village: { label: 'Village centre', heightM: 5, distanceKm: 0.07 },
  deciduousTrees: { label: 'Deciduous trees', heightM: 15, distanceKm: 0.05 },
  coniferousTrees: { label: 'Coniferous trees', heightM: 20, distanceKm: 0.05 },
  tropicalForest: { label: 'Tropical forest', heightM: 20, distanceKm: 0.03 },
  suburban: { label: 'Suburban', heightM: 9, distanceKm: 0.025 },
  denseSuburban: { label: 'Dense suburban', heightM: 12, distanceKm: 0.02 },
  urban: { label: 'Urban', heightM: 20, distanceKm: 0.02 },
  denseUrban: { label: 'Dense urban', heightM: 25, distanceKm: 0.02 },
  highUrban: { label: 'High-rise urban', heightM: 35, distanceKm: 0.02 },
  industrial: { label: 'Industrial', heightM: 20, distanceKm: 0.05 },
};

export type ClutterClass = keyof typeof CLUTTER_CLASSES;

/** An end as the rest of P.452 sees it: lifted to the top of its clutter, at the cost of a loss. */
export interface Terminal {
  heightM: number;
  clutterDb: number;
}

export function terminalOf(
  radio: { edition: number; frequencyGHz: number },
  antennaHeightM: number,
  clutter: ClutterClass | null = null,
): Terminal {
  if (clutter === null) return { heightM: antennaHeightM, clutterDb: 0 };
  if (!Object.hasOwn(CLUTTER_CLASSES, clutter)) {
    const known = Object.keys(CLUTTER_CLASSES).join(', ');
    throw new InputError(`The clutter class must be one of ${known}; got ${quote(clutter)}.`);
  }
  if (radio.edition !== 16) {
    throw new InputError(
      'Clutter classes belong to P.452-16. Edition 18 takes ground cover along the profile instead.',
    );
  }
  const { heightM, distanceKm } = CLUTTER_CLASSES[clutter];
  if (antennaHeightM >= heightM) return { heightM: antennaHeightM, clutterDb: 0 };
  const frequencyFactor = 0.25 + 0.375 * (1 + Math.tanh(7.5 * (radio.frequencyGHz - 0.5)));
  const depthFactor = 1 - Math.tanh(6 * (antennaHeightM / heightM - 0.625));
  return {
    heightM,
    clutterDb: 10.25 * frequencyFactor * Math.exp(-distanceKm) * depthFactor - 0.33,
  };
}
