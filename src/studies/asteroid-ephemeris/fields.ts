import {
  checkElements,
  DEFAULT_G,
  DEFAULT_H_MAG,
  type SmallBody,
} from '../../physics/asteroids/orbit.ts';
import { timesField } from '../blocks/ephemeris-times.ts';
import {
  modelField,
  observerField,
  orbitFileField,
  phaseLawField,
} from '../blocks/small-bodies.ts';
import { mjdOfTime } from '../blocks/small-body-sources.ts';
import {
  choice,
  group,
  type Holding,
  quantity,
  type QuantityField,
  text,
  time,
  type ValueOf,
  variant,
} from '../schema/fields.ts';

function angleField(
  label: string,
  help: string,
  max: number,
  initial: number,
): QuantityField & Holding<number> {
  return quantity({ label, help, unit: '°', min: 0, max, default: initial });
}

const nameField = text({ label: 'Name', help: 'For labels only.', default: '', advanced: true });

const shapeFields = {
  e: quantity({
    label: 'Eccentricity',
    help: '1 is a parabola.',
    unit: '',
    min: 0,
    max: 1e4,
    default: 0.15,
  }),
  inclinationDeg: angleField('Inclination', 'To the ecliptic of J2000.', 180, 9),
  nodeDeg: angleField('Node', 'The longitude of the ascending node, Ω.', 360, 80),
  argPeriDeg: angleField('Argument of perihelion', 'ω.', 360, 150),
};

const epochAndBrightnessFields = {
  epochUtc: time({ label: 'Epoch', help: 'Such as "61000 TT".', default: '2026-01-01T00:00:00Z' }),
  hMag: quantity({
    label: 'H',
    help: 'The absolute magnitude in V.',
    unit: 'mag',
    min: -100,
    max: 100,
    default: DEFAULT_H_MAG,
  }),
  g: quantity({
    label: 'G',
    help: 'The slope of the phase curve.',
    unit: '',
    min: -1,
    max: 1,
    default: DEFAULT_G,
    advanced: true,
  }),
  name: nameField,
};

const keplerianField = group({
  label: 'Keplerian elements',
  help: 'Heliocentric, on the ecliptic of J2000.',
  fields: {
    aAu: quantity({
      label: 'Semi-major axis',
      help: 'Negative for a hyperbola.',
      unit: 'au',
      min: -1e6,
      max: 1e6,
      default: 2.6,
    }),
    ...shapeFields,
    meanAnomalyDeg: quantity({
      label: 'Mean anomaly',
      help: 'At the epoch.',
      unit: '°',
      min: -1e9,
      max: 1e9,
      default: 0,
    }),
    ...epochAndBrightnessFields,
  },
});

const cometaryField = group({
  label: 'Cometary elements',
  help: 'Heliocentric, on the ecliptic of J2000.',
  fields: {
    qAu: quantity({
      label: 'Perihelion distance',
      help: 'q.',
      unit: 'au',
      min: 1e-6,
      max: 1e6,
      default: 1.5,
    }),
    ...shapeFields,
    perihelionUtc: time({
      label: 'Time of perihelion',
      help: 'Such as "61100.25 TT".',
      default: '2026-06-01T00:00:00Z',
    }),
    ...epochAndBrightnessFields,
  },
});

export const ephemerisFields = group({
  label: 'Asteroid ephemeris',
  help: 'The places of one object at a series of times.',
  check: ({ object }) => object.kind === 'file' || checkElements(typedBody(object)),
  fields: {
    object: variant({
      label: 'Object',
      help: 'Typed in, or one row of an orbit file.',
      default: 'keplerian',
      options: {
        keplerian: keplerianField,
        cometary: cometaryField,
        file: group({
          label: 'From an orbit file',
          help: 'Its layout is told from its content.',
          fields: {
            file: orbitFileField,
            id: text({
              label: 'Id',
              help: 'Or a part that only it has, such as Ceres. Empty takes the first.',
              default: '',
            }),
          },
        }),
      },
    }),
    observer: observerField,
    times: timesField,
    detail: choice({
      label: 'Columns',
      help: 'Full adds ecliptic coordinates, altitudes, the Moon and state vectors.',
      options: [
        ['basic', 'Basic'],
        ['full', 'Full'],
      ],
      default: 'basic',
    }),
    model: modelField,
    phaseLaw: phaseLawField,
  },
});

export type EphemerisValues = ValueOf<typeof ephemerisFields>;

type TypedObject =
  | ({ kind: 'keplerian' } & ValueOf<typeof keplerianField>)
  | ({ kind: 'cometary' } & ValueOf<typeof cometaryField>);

export function typedBody(object: TypedObject): SmallBody {
  const common = {
    id: object.name || 'the object',
    epochMjd: mjdOfTime(object.epochUtc, 'tt'),
    sed: null,
  };
  return object.kind === 'keplerian'
    ? { ...object, ...common, format: 'KEP' }
    : { ...object, ...common, format: 'COM', perihelionMjd: mjdOfTime(object.perihelionUtc, 'tt') };
}
