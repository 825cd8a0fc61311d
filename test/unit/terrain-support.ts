// Elevation files made for the tests.
import { encode } from 'fast-png';
import { writeArrayBuffer } from 'geotiff';

const HGT_SIZE = 1201;

/** A 3″ tile. `heightOf` gets the row from the north and the column from the west. */
export function hgtBytes(heightOf) {
  const bytes = Buffer.alloc(2 * HGT_SIZE ** 2);
  for (let row = 0; row < HGT_SIZE; row++) {
    for (let column = 0; column < HGT_SIZE; column++) {
      bytes.writeInt16BE(Math.round(heightOf(row, column)), 2 * (row * HGT_SIZE + column));
    }
  }
  return bytes;
}

export function hillsM(row, column) {
  return 400 + 150 * Math.sin(row / 23) * Math.cos(column / 31) + 40 * Math.sin((row + column) / 7);
}

export function terrariumBytes(heightOf) {
  const data = new Uint8Array(3 * 256 * 256);
  for (let pixel = 0; pixel < 256 * 256; pixel++) {
    const code = Math.round(256 * (heightOf(pixel >> 8, pixel & 255) + 32768));
    data.set([code >> 16, (code >> 8) & 255, code & 255], 3 * pixel);
  }
  return Buffer.from(encode({ width: 256, height: 256, channels: 3, data }));
}

/** A GeoTIFF of 8 bits over 50–51° N, 6–7° E, from rows of codes that start in the north. */
export function landCoverBytes(rows) {
  const [width, height] = [rows[0].length, rows.length];
  const placed = {
    ModelPixelScale: [1 / width, 1 / height, 0],
    ModelTiepoint: [0, 0, 0, 6, 51, 0],
    GTModelTypeGeoKey: 2,
    GeographicTypeGeoKey: 4326,
  };
  return Buffer.from(writeArrayBuffer(Uint8Array.from(rows.flat()), { width, height, ...placed }));
}

export function climateMapText(valueOf) {
  const line = (row) => Array.from({ length: 241 }, (_, column) => valueOf(row, column)).join(' ');
  return Array.from({ length: 121 }, (_, row) => line(row)).join('\n');
}

export const PROFILE_CSV = `d (km),h (m),ground cover (m),zone
0,40,0,A1
1.5,24.5,10,A1
4,0,0,B
9,0,0,B
12,80,15,A2
14.25,130,0,A2
18,60,0,A2
`;

/** Paths that between them take every branch of P.452: by name, changes to a path scenario. */
export const KERNEL_CASES = {
  hills: { position: { distanceKm: 45 }, stepM: 150 },
  'a high mast, mostly in sight, edition 16 with clutter': {
    telescope: { heightM: 400 },
    transmitter: { heightM: 2, clutter: 'village', frequencyMHz: 22_200 },
    propagation: { edition: 16, timePercent: 0.01 },
    stepM: 100,
  },
  'the sea at VHF, vertically polarised': {
    terrain: { kind: 'smooth', surface: 'sea' },
    transmitter: { frequencyMHz: 150, heightM: 8 },
    propagation: { polarization: 'vertical', timePercent: 50 },
    position: { distanceKm: 120 },
    stepM: 400,
  },
  'a long path in the oxygen band': {
    terrain: { kind: 'smooth' },
    transmitter: { frequencyMHz: 55_000, heightM: 0.7 },
    position: { distanceKm: 300 },
    stepM: 1000,
  },
};
