import { ra1631Pattern } from '../../physics/antennas/ra1631.ts';
import { spectrumOf } from '../../physics/beams/spectrum.ts';
import { InputError, within } from '../../physics/errors.ts';
import { group } from '../schema/fields.ts';
import type { StudyDefinition } from '../study.ts';
import { examples } from './examples.ts';
import { type BeamsValues, fields } from './fields/scenario.ts';
import { spectrumPlanOf } from './spectrum-plan.ts';

function checkTogether(values: BeamsValues): void {
  const { antenna, band, receiver, durationS, integrationS, stepS, systems } = values;
  const frequencyMHz = receiver.frequencyMHz ?? band.frequencyMHz;
  within('antenna', () => ra1631Pattern({ ...antenna, frequencyMHz }));
  if (durationS < integrationS) {
    throw new InputError(
      `durationS: The simulated time must hold one observation of ${integrationS} s. ` +
        'Lengthen it, or shorten the integration time.',
    );
  }
  if (stepS > integrationS) {
    throw new InputError('stepS: The step must not be longer than the integration time.');
  }
  systems.forEach(({ emission }, index) => {
    if (emission.kind !== 'beams') return;
    within(`systems[${index}].emission.spectrum`, () =>
      spectrumOf(spectrumPlanOf(values, emission, emission.mitigations.guardBand.isOn)),
    );
  });
  values.groups.forEach(({ systems: places }, index) => {
    if (places.length > 0 && places.every((place) => place >= 1 && place <= systems.length)) return;
    throw new InputError(`groups[${index}].systems: List systems from 1 to ${systems.length}.`);
  });
}

const definition: StudyDefinition<BeamsValues> = {
  standards:
    'ITU-R S.1586, RA.1513, RA.769-2, RA.1631, S.1528, SM.1541; cells and links as in SCEPTer',
  fields: group({
    label: 'Beams and mitigations',
    help: 'The data loss that a service of steered beams causes, and what mitigations change.',
    fields,
    check: checkTogether,
  }),
  examples,
  obeysHorizon: true,
  exporters: [
    {
      label: 'HDF5, in the layout of SCEPTer',
      fileName: 'beams.h5',
      mediaType: 'application/x-hdf5',
      write: async (result) => (await import('./hdf5-export.ts')).exportHdf5(result),
    },
  ],

  taskInputs: (values) => ({
    ...values,
    title: '',
    compareMitigations: null,
    allowedLossPercent: null,
    allowedTotalLossPercent: null,
    band: { ...values.band, thresholdDbwM2: null, values: null },
    sizing: { ...values.sizing, lostDemandPercent: null, lossyStepsPercent: null },
  }),

  // Belts stay as they are: only systems given as constellations trade them with other studies.
  constellations: {
    get: ({ systems }) =>
      systems.flatMap(({ orbits }) =>
        orbits.kind === 'constellation' ? orbits.constellation : [],
      ),
    set(values, constellations) {
      const left = [...constellations];
      const systems = values.systems.map((system) => {
        const { orbits } = system;
        if (orbits.kind !== 'constellation') return system;
        return {
          ...system,
          orbits: { ...orbits, constellation: left.shift() ?? orbits.constellation },
        };
      });
      return { ...values, systems };
    },
  },
};

export default definition;
