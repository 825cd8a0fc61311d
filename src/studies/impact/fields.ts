import { ra1631Pattern } from '../../physics/antennas/ra1631.ts';
import { InputError, within } from '../../physics/errors.ts';
import { brightnessField } from '../analytic/fields.ts';
import { antennaField } from '../blocks/antenna.ts';
import { atmosphereField } from '../blocks/atmosphere.ts';
import { constellationField } from '../blocks/constellation.ts';
import { instrumentField } from '../blocks/instrument.ts';
import { siteField } from '../blocks/site.ts';
import { bandField } from '../epfd/band.ts';
import { emitterField } from '../epfd/emitter.ts';
import { epfdFields } from '../epfd/fields.ts';
import { flag, group, list, time, type ValueOf } from '../schema/fields.ts';
import { detail, number } from '../schema/number.ts';

const { iterations, integrationS, seed, allowedLossPercent, grid } = epfdFields.fields;

/** The report is of one site, so choosing an instrument must not move it. */
const placelessInstrumentField: typeof instrumentField = {
  ...instrumentField,
  help: 'A camera or spectrograph and its exposure, taken to stand at the observatory above.',
  presets: instrumentField.presets?.map((preset) => ({ ...preset, related: undefined })),
};

const crossingsField = group({
  label: 'Beam crossings',
  help: 'They are counted for a dish that stands still.',
  advanced: true,
  fields: {
    azimuthDeg: number('Azimuth', 'From north through east.', '°', [0, 180, 360]),
    elevationDeg: number('Elevation', 'Lower beams are crossed more often.', '°', [0, 45, 90]),
    durationH: number('Counted over', 'A narrow beam needs a long count.', 'h', [1, 24, 744]),
  },
});

export const impactFields = group({
  label: 'Impact report',
  help: 'Radio and optical effects of one constellation at one site.',
  check({ antenna, bands, hasOptical }) {
    if (bands.length === 0 && !hasOptical) {
      throw new InputError('bands: Add a radio band, or include the optical part.');
    }
    for (const [index, { band }] of bands.entries()) {
      within(`bands[${index}]`, () =>
        ra1631Pattern({ ...antenna, frequencyMHz: band.frequencyMHz }),
      );
    }
  },
  fields: {
    site: siteField,
    constellation: constellationField,
    antenna: antennaField,
    bands: list({
      label: 'Radio bands',
      help: 'Each gets its data loss and its beam crossings. Remove all for an optical site.',
      minItems: 0,
      maxItems: 12,
      default: [{}],
      item: group({
        label: 'Band',
        help: 'A protected band, and what each satellite emits in it.',
        fields: { band: bandField, emitter: emitterField },
      }),
    }),
    hasOptical: flag({
      label: 'Include the optical part',
      help: 'Trails, losses and sky brightness.',
      default: true,
    }),
    instrument: placelessInstrumentField,
    brightness: brightnessField,
    darkSunElevationDeg: detail(
      'Dark below',
      "The Sun's elevation from which the night counts.",
      '°',
      [-30, -18, 0],
    ),
    startUtc: time({
      label: 'Date',
      help: 'The radio part covers the day from here on, and the optical part its calendar year.',
      default: null,
      whenEmpty: 'epoch of the elements',
      advanced: true,
    }),
    iterations: { ...iterations, advanced: true },
    integrationS,
    allowedLossPercent,
    seed,
    grid,
    atmosphere: atmosphereField,
    crossings: crossingsField,
  },
});

export type ImpactValues = ValueOf<typeof impactFields>;
