import {
  geoCircle,
  geoGraticule10,
  geoOrthographic,
  geoPath,
  type GeoPermissibleObjects,
} from 'd3-geo';
import { EARTH_RADIUS_KM } from '../../physics/constants.ts';
import { geodeticOf } from '../../physics/sky/site.ts';
import { scale, type Vec3 } from '../../physics/vector.ts';
import { type GlobeCamera, pxPerKm } from './globe-picture.ts';
import { LAND } from './land.ts';
import { drawing, svg } from './svg.ts';

// The globe is dark in every theme, as space is, so that small bright dots stand out.
const SPACE_COLOR = '#080d18';
const SEA_COLOR = '#1d3f6b';
const LAND_COLOR = '#4d6b66';

function shapeDrawer(camera: GlobeCamera): (shape: GeoPermissibleObjects) => string {
  const projection = geoOrthographic()
    .rotate([-camera.longitudeDeg, -camera.latitudeDeg])
    .scale(EARTH_RADIUS_KM * pxPerKm(camera))
    .translate([camera.widthPx / 2, camera.heightPx / 2]);
  const path = geoPath(projection).digits(1);
  return (shape) => path(shape) ?? '';
}

export function drawEarth(camera: GlobeCamera): SVGElement {
  const outline = shapeDrawer(camera);
  return drawing(camera.widthPx, camera.heightPx, [
    svg('rect', { width: camera.widthPx, height: camera.heightPx, rx: 8, fill: SPACE_COLOR }),
    svg('path', { d: outline({ type: 'Sphere' }), fill: SEA_COLOR }),
    svg('path', { d: outline(LAND), fill: LAND_COLOR }),
    svg('path', {
      d: outline(geoGraticule10()),
      fill: 'none',
      stroke: '#ffffff',
      'stroke-opacity': 0.08,
    }),
  ]);
}

export function drawNight(camera: GlobeCamera, sunKm: Vec3): SVGElement {
  const { latitudeDeg, longitudeDeg } = geodeticOf(scale(sunKm, -1));
  const night = geoCircle().center([longitudeDeg, latitudeDeg]).radius(90).precision(3)();
  const d = shapeDrawer(camera)(night);
  return drawing(camera.widthPx, camera.heightPx, [
    svg('path', { d, fill: '#000000', opacity: 0.5 }),
  ]);
}
