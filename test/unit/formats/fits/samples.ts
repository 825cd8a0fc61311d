import { writeFitsHeader } from '../../../../src/formats/fits/header.ts';

/** 3000 × 2000 pixels of 6″, north up and east left, around the Orion Nebula from La Silla. */
export const FRAME_CARDS = {
  SIMPLE: true,
  BITPIX: 16,
  NAXIS: 2,
  NAXIS1: 3000,
  NAXIS2: 2000,
  'DATE-OBS': '2026-01-16T00:50:00.5',
  TIMESYS: 'UTC',
  EXPTIME: 120,
  CTYPE1: 'RA---TAN',
  CTYPE2: 'DEC--TAN',
  CRVAL1: 83.82,
  CRVAL2: -5.39,
  CRPIX1: 1500.5,
  CRPIX2: 1000.5,
  CDELT1: -6 / 3600,
  CDELT2: 6 / 3600,
  'OBSGEO-B': -29.25667,
  'OBSGEO-L': -70.73,
  'OBSGEO-H': 2347,
};

/** A card that is set to undefined is left out. */
export function headerWith(changes = {}, cards = FRAME_CARDS) {
  const entries = Object.entries({ ...cards, ...changes });
  return writeFitsHeader(entries.filter(([, value]) => value !== undefined));
}

export function asText(header) {
  return new TextDecoder().decode(header).match(/.{80}/g).join('\n');
}
