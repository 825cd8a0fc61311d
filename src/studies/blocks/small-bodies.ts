// The inputs that the asteroid studies share.
import { MAX_ORBITS } from '../../formats/asteroids/catalogue.ts';
import { BUILT_IN_OBSERVATORIES, findObservatory } from '../../physics/asteroids/observatories.ts';
import {
  choice,
  count,
  file,
  group,
  quantity,
  text,
  time,
  type ValueOf,
  variant,
} from '../schema/fields.ts';
import { siteField } from './site.ts';

export const ASTEROID_STANDARDS = 'the ICRS (astrometric places), VSOP87B and the IAU H–G system';

export const orbitFileField = file({
  label: 'Orbit file',
  help: 'DES, S3M, MPCORB, CometEls, or CSV such as that of JPL; COM, KEP or CAR.',
  content: 'small-bodies',
});

export const orbitsField = variant({
  label: 'Orbits',
  help: 'Heliocentric, on the ecliptic of J2000.',
  default: 'generated',
  options: {
    generated: group({
      label: 'Generated orbits',
      help: 'Made up, for trying things out. They model no real population.',
      fields: {
        population: choice({
          label: 'Population',
          help: 'Sets the ranges of the elements and of H.',
          options: [
            ['mainBelt', 'Main belt'],
            ['nearEarth', 'Near the Earth'],
            ['distant', 'Beyond Neptune'],
          ],
          default: 'mainBelt',
        }),
        count: count({
          label: 'Objects',
          help: 'How many.',
          min: 1,
          max: MAX_ORBITS,
          default: 1000,
        }),
        epochUtc: time({
          label: 'Epoch',
          help: 'That of the elements.',
          default: '2026-01-01T00:00:00Z',
          advanced: true,
        }),
        seed: count({
          label: 'Seed',
          help: 'Another seed gives other orbits.',
          min: 0,
          max: 2 ** 31 - 1,
          default: 1,
          advanced: true,
        }),
      },
    }),
    file: group({
      label: 'From a file',
      help: 'Its layout is told from its content.',
      fields: {
        file: orbitFileField,
        maxCount: quantity({
          label: 'Only the first',
          help: 'How many of its orbits to use.',
          unit: '',
          integer: true,
          min: 1,
          max: MAX_ORBITS,
          default: null,
          whenEmpty: 'all',
          advanced: true,
        }),
        badRows: choice({
          label: 'A bad row',
          help: 'Either way it is reported with its line.',
          options: [
            ['skip', 'Is skipped'],
            ['refuse', 'Stops the study'],
          ],
          default: 'skip',
          advanced: true,
        }),
      },
    }),
  },
});

export const observerField = variant({
  label: 'Observatory',
  help: 'By its code, or by its place.',
  default: 'code',
  options: {
    code: group({
      label: 'By its code',
      help: 'As the Minor Planet Center gives them.',
      presets: Array.from(BUILT_IN_OBSERVATORIES, ([code, { name }]) => ({
        id: code,
        label: `${name} (${code})`,
        values: { code },
      })),
      check: ({ code, list }) => list ?? findObservatory(code),
      fields: {
        code: text({
          label: 'Code',
          help: 'One that is not among the presets needs the list of codes.',
          default: 'X05',
        }),
        list: file({
          label: 'List of codes',
          help: "The Minor Planet Center's ObsCodes, for a code that is not built in.",
          content: 'observatory-codes',
          whenEmpty: 'the built-in survey sites',
          advanced: true,
        }),
      },
    }),
    site: { ...siteField, label: 'By its place' },
  },
});

export const modelField = choice({
  label: 'Motion',
  help: 'Two-body positions drift by arcminutes within a few years of the epoch.',
  options: [
    ['nbody', 'N-body: Sun, planets and Moon'],
    ['twoBody', 'Two-body: the Sun alone'],
  ],
  default: 'nbody',
  advanced: true,
});

export const phaseLawField = choice({
  label: 'Phase law',
  help: 'Two forms of the H–G system, up to 0.035 mag apart near opposition.',
  options: [
    ['iau', 'IAU, as JPL Horizons'],
    ['bowell', 'Bowell, as rubin_sim'],
  ],
  default: 'iau',
  advanced: true,
});

export const timeScaleField = choice({
  label: 'Time scale',
  help: 'That of every MJD in the result.',
  options: [
    ['utc', 'UTC'],
    ['tai', 'TAI'],
    ['tt', 'TT'],
  ],
  default: 'utc',
});

export type OrbitsValues = ValueOf<typeof orbitsField>;
export type ObserverValues = ValueOf<typeof observerField>;
