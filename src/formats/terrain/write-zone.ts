// A zone and its site as GeoJSON (RFC 7946) and as KML 2.2.
import { XMLBuilder } from 'fast-xml-parser';
import type { Place } from '../../physics/terrain/geodesic.ts';

export interface ZoneFeatures {
  title: string;
  notes: string[];
  site: { name: string; place: Place };
  /** Each is an outer ring and its holes. Rings are closed. */
  polygons: Place[][][];
  properties: Record<string, number>;
}

type Position = [longitudeDeg: number, latitudeDeg: number];

/** KML writes colours as opacity, blue, green, red. */
const KML_STYLE = { LineStyle: { color: 'ff3a44e0', width: 2 }, PolyStyle: { color: '553a44e0' } };

/** To a tenth of a metre. */
function positionOf({ longitudeDeg, latitudeDeg }: Place): Position {
  return [Number(longitudeDeg.toFixed(6)), Number(latitudeDeg.toFixed(6))];
}

/** Both formats want outer rings anticlockwise; GeoJSON also wants holes clockwise. */
function ringsOf(polygon: Place[][]): Position[][] {
  return polygon.map((places, index) => {
    const ring = places.map(positionOf);
    const clockwise = ring
      .slice(1)
      .reduce((total, [x, y], at) => total + (x - ring[at][0]) * (y + ring[at][1]), 0);
    return clockwise > 0 === (index === 0) ? ring.reverse() : ring;
  });
}

export function writeGeoJson({ title, notes, site, polygons, properties }: ZoneFeatures): string {
  const zone = {
    type: 'Feature',
    properties: { name: title, description: notes.join('\n'), ...properties },
    geometry: { type: 'MultiPolygon', coordinates: polygons.map(ringsOf) },
  };
  const point = {
    type: 'Feature',
    properties: { name: site.name },
    geometry: { type: 'Point', coordinates: positionOf(site.place) },
  };
  return `${JSON.stringify({ type: 'FeatureCollection', features: [zone, point] })}\n`;
}

function plain(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, ' ');
}

export function writeKml({ title, notes, site, polygons, properties }: ZoneFeatures): string {
  const boundary = (ring: Position[]): object => ({ LinearRing: { coordinates: ring.join(' ') } });
  const zone = {
    name: plain(title),
    // Viewers show a description as HTML, but data as text.
    Style: KML_STYLE,
    ExtendedData: {
      Data: Object.entries({ ...properties, notes: plain(notes.join('\n')) }).map(
        ([name, value]) => ({ '@_name': name, value }),
      ),
    },
    MultiGeometry: {
      Polygon: polygons.map(ringsOf).map(([outer, ...holes]) => ({
        tessellate: 1,
        outerBoundaryIs: boundary(outer),
        innerBoundaryIs: holes.map(boundary),
      })),
    },
  };
  const point = { name: plain(site.name), Point: { coordinates: positionOf(site.place).join() } };
  return new XMLBuilder({ ignoreAttributes: false, format: true }).build({
    '?xml': { '@_version': '1.0', '@_encoding': 'UTF-8' },
    kml: {
      '@_xmlns': 'http://www.opengis.net/kml/2.2',
      Document: { name: plain(title), Placemark: [zone, point] },
    },
  });
}
