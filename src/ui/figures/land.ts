// The bundled coastlines: Natural Earth at 1:110 million, in the public domain.
import type { GeoPermissibleObjects } from 'd3-geo';
import { feature } from 'topojson-client';
import atlas from 'world-atlas/land-110m.json';

type Topology = Parameters<typeof feature>[0];

export const LAND = feature(atlas as unknown as Topology, 'land') as GeoPermissibleObjects;
