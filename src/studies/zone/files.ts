// The map and the zone, for a GIS.
import { writeGeoJson, writeKml, type ZoneFeatures } from '../../formats/terrain/write-zone.ts';
import { writeGeoTiff } from '../../formats/terrain/write-geotiff.ts';
import { DEG_PER_RAD } from '../../physics/angles.ts';
import { siteLabel } from '../blocks/site.ts';
import { describeProvenance, figureOf, type Result } from '../result.ts';
import { mapGridOf, zoneOutline, zoneScenario } from './outline.ts';

function notesOf(result: Result): string[] {
  const { verdict, sources, warnings, provenance } = result;
  return [verdict.text, ...sources, ...warnings, describeProvenance(provenance)];
}

export function lossTiff(result: Result): Uint8Array<ArrayBuffer> {
  return writeGeoTiff(
    mapGridOf(result),
    [result.grids.lossDb.values],
    ['Path loss in dB.', ...notesOf(result)],
  );
}

export function anglesTiff(result: Result): Uint8Array<ArrayBuffer> {
  const grid = mapGridOf(result);
  const { bearingDeg } = grid.courses();
  const inDegrees = (key: string): Float32Array =>
    Float32Array.from(result.grids[key].values, (mrad) => (mrad * DEG_PER_RAD) / 1000);
  const bands = [
    bearingDeg,
    inDegrees('telescopeElevationMrad'),
    grid.backBearingsDeg(bearingDeg),
    inDegrees('transmitterElevationMrad'),
  ];
  return writeGeoTiff(grid, bands, [
    'In degrees: bearing and elevation of the path at the telescope, then at the transmitter.',
    ...notesOf(result),
  ]);
}

function featuresOf(result: Result): ZoneFeatures {
  const grid = mapGridOf(result);
  const { site, title, transmitter } = zoneScenario(result);
  return {
    title: title || 'Coordination zone',
    notes: notesOf(result),
    site: { name: siteLabel(site), place: grid.centre },
    polygons: zoneOutline(result).map((rings) =>
      rings.map((ring) => ring.map(([column, row]) => grid.placeOf(column, row))),
    ),
    properties: {
      frequencyMHz: transmitter.frequencyMHz,
      requiredLossDb: figureOf(result, 'requiredLossDb'),
      annualPercent: figureOf(result, 'annualPercent'),
      areaKm2: figureOf(result, 'zoneAreaKm2'),
    },
  };
}

export function zoneKml(result: Result): string {
  return writeKml(featuresOf(result));
}

export function zoneGeoJson(result: Result): string {
  return writeGeoJson(featuresOf(result));
}
