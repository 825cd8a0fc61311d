import { listedConstellations } from '../blocks/observation-fields.ts';
import type { Example, Exporter, Loose, StudyDefinition } from '../study.ts';
import { passesFields, type PassesValues } from './fields.ts';

const examples: (Example & { values: Loose<PassesValues> })[] = [
  {
    id: 'track',
    title: 'Taurus A from Hat Creek, through Starlink Gen 1',
    values: {
      site: { preset: 'ata' },
      window: { startUtc: '2026-01-02T05:00:00Z', durationH: 3 },
      pointing: { kind: 'track', preset: 'tau-a' },
    },
  },
  {
    id: 'quietest',
    title: 'The quietest hour of a week for 3C 286, with received power',
    values: {
      site: { preset: 'westerbork' },
      window: { startUtc: '2026-01-01T00:00:00Z', durationH: 168 },
      constellations: [{ preset: 'oneweb-gen1' }, { preset: 'iridium-next' }],
      pointing: { kind: 'track', preset: '3c286' },
      beam: { beamwidthDeg: 4 },
      quiet: { lengthMin: 60, minElevationDeg: 25 },
      listPasses: false,
      power: { kind: 'dish', powerDbw: -40 },
    },
  },
  {
    id: 'follow',
    title: 'Iridium passes that the Parkes dish can follow',
    values: {
      site: { preset: 'parkes' },
      window: { startUtc: '2026-01-01T08:00:00Z', durationH: 12 },
      constellations: [{ preset: 'iridium-next' }],
      pointing: { kind: 'none' },
      follow: { kind: 'plan', minPeakDeg: 20, maxAzimuthRateDegS: 0.4, maxElevationRateDegS: 0.2 },
    },
  },
];

const exporters: Exporter[] = [
  {
    label: 'Quiet stretches (iCalendar)',
    fileName: 'quiet.ics',
    mediaType: 'text/calendar',
    appliesTo: ({ tables }) => 'usable' in tables,
    write: async (result) => (await import('./exports.ts')).quietCalendar(result),
  },
  {
    label: 'Events as SOPP writes them (JSON)',
    fileName: 'sopp.json',
    mediaType: 'application/json',
    write: async (result) => (await import('./exports.ts')).soppJson(result),
  },
];

const definition: StudyDefinition<PassesValues> = {
  standards: 'SGP4 (Vallado et al. 2006), with geometric elevations and no refraction',
  fields: passesFields,
  examples,
  exporters,
  obeysHorizon: true,
  constellations: listedConstellations(),
  taskInputs: (values) => ({ ...values, title: '', quiet: null, power: null }),
};

export default definition;
