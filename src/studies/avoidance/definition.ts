import { writeHealpixFits } from '../../formats/fits/healpix-map.ts';
import { linkFragment } from '../../formats/link.ts';
import { oneConstellation } from '../blocks/sky-fleet.ts';
import { describeProvenance } from '../result.ts';
import type { Example, Exporter, Loose, Scenario, StudyDefinition } from '../study.ts';
import { avoidanceFields, type AvoidanceValues, forecastSpanOf } from './fields.ts';

const examples: (Example & { values: Loose<AvoidanceValues> })[] = [
  {
    id: 'dusk',
    title: 'The 90 minutes after dusk at Rubin, under Starlink Gen 1',
    values: { site: { preset: 'rubin' }, constellation: { preset: 'starlink-gen1' } },
  },
  {
    id: 'night',
    title: 'A whole night at La Palma under OneWeb, by track length',
    values: {
      site: { preset: 'gtc' },
      constellation: { preset: 'oneweb-gen1' },
      startUtc: '2026-06-15T22:00:00Z',
      wholeNight: true,
      weight: 'path',
    },
  },
];

function fitsExporter(key: 'forecast' | 'reward', label: string, fileName: string): Exporter {
  return {
    label: `${label} (HEALPix FITS)`,
    fileName,
    mediaType: 'application/fits',
    write({ grids, provenance, sources, warnings }) {
      const values = provenance.scenario as Scenario & AvoidanceValues;
      const remarks = [
        describeProvenance(provenance).replaceAll('·', '-'),
        ...sources,
        ...warnings,
      ];
      const bytes = writeHealpixFits({
        nside: key === 'reward' ? values.rewardNside : values.nside,
        values: grids[key].values,
        name: key.toUpperCase(),
        unit: values.weight === 'path' ? 'deg' : 'count',
        ordering: values.ordering,
        cards: [
          ['DATE-BEG', values.startUtc.replace('Z', '')],
          ['TIMESYS', 'UTC'],
          ['TELAPSE', { real: values.durationS }, '[s] look-ahead'],
          ['TIMEDEL', { real: values.stepS }, '[s] step of the forecast'],
          ['OBSGEO-B', { real: values.site.latitudeDeg }],
          ['OBSGEO-L', { real: values.site.longitudeDeg }],
          ['OBSGEO-H', { real: values.site.heightM }],
          ['COMMENT', remarks.join(' ')],
          ['HISTORY', linkFragment(provenance.scenario)],
        ],
      });
      return Promise.resolve(bytes);
    },
  };
}

const definition: StudyDefinition<AvoidanceValues> = {
  standards: 'SGP4; HEALPix; the avoidance map of Hu et al. (2022)',
  fields: avoidanceFields,
  examples,
  exporters: [
    fitsExporter('reward', 'Avoidance map', 'avoidance.fits'),
    fitsExporter('forecast', 'Forecast map', 'forecast.fits'),
  ],
  constellations: oneConstellation(),
  taskInputs: (values) => [
    forecastSpanOf(values),
    [values.site, values.constellation, values.design],
    [values.stepS, values.minElevationDeg, values.nside, values.weight],
  ],
};

export default definition;
