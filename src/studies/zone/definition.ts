import { placeOf } from '../ground/link.ts';
import type { Example, Exporter, Loose, StudyDefinition } from '../study.ts';
import type * as Files from './files.ts';
import { zoneFields, type ZoneValues } from './fields.ts';

const examples: (Example & { values: Loose<ZoneValues> })[] = [
  {
    id: 'mast',
    title: "A mast's unwanted emission at 1.4 GHz, over generated terrain",
    values: { site: { preset: 'effelsberg' } },
  },
  {
    id: 'wind-farm',
    title: 'Wind turbines at 610 MHz over generated terrain (illustrative power)',
    values: {
      site: { preset: 'meerkat' },
      transmitter: { frequencyMHz: 611, powerDbw: -65, heightM: 140 },
      telescope: { heightM: 15 },
    },
  },
  {
    id: 'generic',
    title: 'A phone in a village over a smooth Earth, P.452-16 (illustrative power)',
    values: {
      site: { preset: 'westerbork' },
      terrain: { kind: 'smooth' },
      transmitter: { frequencyMHz: 2695, powerDbw: -40, heightM: 1.5, clutter: 'village' },
      telescope: { heightM: 20 },
      propagation: { edition: 16 },
    },
  },
];

function exporter(
  label: string,
  fileName: string,
  mediaType: string,
  writer: keyof typeof Files,
): Exporter {
  return {
    label,
    fileName,
    mediaType,
    write: async (result) => (await import('./files.ts'))[writer](result),
  };
}

const definition: StudyDefinition<ZoneValues> = {
  standards: 'ITU-R P.452, P.676, RA.769-2',
  fields: zoneFields,
  examples,
  // The terrain itself is the horizon here.
  obeysHorizon: true,
  exporters: [
    exporter('Loss map (GeoTIFF)', 'loss.tif', 'image/tiff', 'lossTiff'),
    exporter('Path angles (GeoTIFF)', 'angles.tif', 'image/tiff', 'anglesTiff'),
    exporter('Zone (KML)', 'zone.kml', 'application/vnd.google-earth.kml+xml', 'zoneKml'),
    exporter('Zone (GeoJSON)', 'zone.geojson', 'application/geo+json', 'zoneGeoJson'),
  ],

  taskInputs: (values) => [
    [placeOf(values.site), values.terrain, values.map, values.stepM],
    [values.transmitter.frequencyMHz, values.transmitter.heightM, values.transmitter.gainDbi],
    [values.transmitter.clutter, values.landCover, values.telescope, values.propagation],
  ],
};

export default definition;
