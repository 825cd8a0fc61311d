import { angle, file, group, quantity, text, type ValueOf } from '../schema/fields.ts';
import { SITE_PRESETS } from './site-presets.ts';

export const siteField = group({
  label: 'Observatory',
  help: 'Where the telescope stands, on WGS-84.',
  presets: SITE_PRESETS,
  fields: {
    latitudeDeg: angle({
      label: 'Latitude',
      help: 'Geodetic, north positive: 50.5248 or 50°31\'29"N.',
      role: 'latitude',
      default: 50.52484,
    }),
    longitudeDeg: angle({
      label: 'Longitude',
      help: "East positive: 6.8836 or 121°28'W.",
      role: 'longitude',
      default: 6.88362,
    }),
    heightM: quantity({
      label: 'Height',
      help: 'Above the ellipsoid.',
      unit: 'm',
      min: -500,
      max: 50_000,
      default: 0,
      advanced: true,
    }),
    name: text({ label: 'Name', help: 'For labels only.', default: '', advanced: true }),
    horizon: file({
      label: 'Horizon mask',
      help: 'CSV of azimuthDeg and elevationDeg. The data-loss and passes studies hide what is behind it.',
      content: 'horizon',
      whenEmpty: 'a flat horizon',
      advanced: true,
    }),
  },
});

export type SiteValues = ValueOf<typeof siteField>;

export function siteLabel({ name, latitudeDeg, longitudeDeg }: SiteValues): string {
  const latitude = `${Math.abs(latitudeDeg).toFixed(3)}° ${latitudeDeg < 0 ? 'S' : 'N'}`;
  const longitude = `${Math.abs(longitudeDeg).toFixed(3)}° ${longitudeDeg < 0 ? 'W' : 'E'}`;
  return name || `${latitude}, ${longitude}`;
}

/** The site follows the user into studies that cannot apply its mask; those must say so. */
export function unusedHorizonWarnings(scenario: object): string[] {
  const { site } = scenario as { site?: Partial<SiteValues> };
  return site?.horizon ? ["This study does not apply the site's horizon mask."] : [];
}
