// The instruments of the constellation-impact literature, under the codes that SatConAnalytic uses.
// Their limits were not checked against the observatories' own figures. Latitudes are as published
// with them; longitudes and heights are approximate.
import type { Preset } from '../schema/fields.ts';
import type { SiteValues } from './site.ts';

type Place = Pick<SiteValues, 'name' | 'latitudeDeg' | 'longitudeDeg' | 'heightM'>;

function place(name: string, latitudeDeg: number, longitudeDeg: number, heightM: number): Place {
  return { name, latitudeDeg, longitudeDeg, heightM };
}

const PARANAL = place('Paranal', -24.62, -70.4, 2635);
const ARMAZONES = place('Armazones', -24.6, -70.19, 3046);
const LA_SILLA = place('La Silla', -29.25, -70.73, 2347);
const PACHON = place('Cerro Pachón', -30.24, -70.75, 2663);
const XINGLONG = place('Xinglong', 40.4, 117.58, 960);
const PALOMAR = place('Palomar', 33.3, -116.86, 1706);
const LEMMON = place('Mount Lemmon', 32.43, -110.79, 2791);
const GOELLSCHAU = place('H.E.S.S. site', -23.27, 16.5, 1800);

// These latitudes are published with an instrument but are not quite those of its site.
const NEAR_CATALINA = place('', 30.41, -110.73, 2510);
const MID_NORTHERN = place('', 50, 0, 0);

type Row = [
  id: string,
  name: string,
  site: Place,
  exposureS: number,
  fieldLengthDeg: number,
  resolutionArcsec: number,
  limitMag: number | null,
  saturationMag: number | null,
  more?: { fieldWidthDeg?: number; trailWidthArcsec?: number; trailFraction?: number },
];

function arcsec(angleArcsec: number): number {
  return Number((angleArcsec / 3600).toPrecision(8));
}

const SLIT = { fieldWidthDeg: arcsec(1) };
const WIDE_TRAIL = { trailWidthArcsec: 10 };
const WHOLE_FIELD = { trailFraction: 1 };
const FIBRES_4MOST = { trailFraction: 0.00053366174 };
const FIBRES_MOONS = { trailFraction: 0.00105 };

const SURVEYS: Row[] = [
  ['LSST', 'Rubin LSSTCam', PACHON, 15, 3, 0.8, 24.6, 18.3, WIDE_TRAIL],
  ['VST', 'VST OmegaCAM', PARANAL, 300, 1, 0.8, 23.9, 14.8],
  ['WFI', 'MPG/ESO 2.2 m WFI', LA_SILLA, 300, 0.5, 1, 23.3, 14.3],
  ['ZTF', 'Oschin 1.2 m ZTF', PALOMAR, 30, 7.7, 1, 20.5, 4.3, WIDE_TRAIL],
  ['FlyEye', 'ESA Flyeye', LA_SILLA, 40, 6.5, 1, 14.7, 4.3],
  ['Cat703', 'Catalina 0.7 m', NEAR_CATALINA, 30, 4.4, 3, 19.8, null],
  ['CatG96', 'Catalina 1.52 m', LEMMON, 30, 2.2, 2, 21.4, null],
];

const IMAGERS: Row[] = [
  ['FORSimg', 'VLT FORS2 imaging', PARANAL, 300, arcsec(360), 1, 25.2, 18.5],
  ['EFOSC', 'NTT EFOSC2', LA_SILLA, 300, arcsec(240), 1, 24.2, 15.2],
  ['HAWKI', 'VLT HAWK-I', PARANAL, 60, arcsec(450), 0.6, 21.4, 13],
  ['VISIR', 'VLT VISIR', PARANAL, 10, arcsec(60), 0.2, null, null],
  ['MICADO', 'ELT MICADO', ARMAZONES, 60, arcsec(50), 0.015, 24.9, null],
  ['ELTMicImg', 'ELT MICADO imaging', ARMAZONES, 300, arcsec(50), 1, null, null, WHOLE_FIELD],
  ['ELTMetImg', 'ELT METIS imaging', PARANAL, 10, arcsec(10), 0.03, null, null, WHOLE_FIELD],
];

const SPECTROGRAPHS: Row[] = [
  ['FORSspec', 'VLT FORS2 slit', PARANAL, 1200, arcsec(360), 1, 21.95, 8.5, SLIT],
  ['UVES', 'VLT UVES', PARANAL, 1200, arcsec(10), 1, 17, 7, SLIT],
  ['UVES1h', 'VLT UVES, 1 h', PARANAL, 3600, arcsec(10), 1, 18.2, 8.2, SLIT],
  ['XSHOOTER', 'VLT X-shooter', PARANAL, 1000, arcsec(10), 1, 20, 8.5, SLIT],
  ['ESPRESSO', 'VLT ESPRESSO', PARANAL, 1200, arcsec(2), 2, 15.8, 6, WHOLE_FIELD],
  ['4MOST', 'VISTA 4MOST, low resolution', PARANAL, 1200, 2.3, 3, 19.75, 11, FIBRES_4MOST],
  ['4MOSTH', 'VISTA 4MOST, high resolution', PARANAL, 1200, 2.3, 3, 18.6, 11, FIBRES_4MOST],
  ['MOONS-LR', 'VLT MOONS, low resolution', PARANAL, 150, 2.1, 0.5, 21.3, null, FIBRES_MOONS],
  ['MOONS-HR', 'VLT MOONS, high resolution', PARANAL, 600, 2.1, 0.5, 18.73, null, FIBRES_MOONS],
  ['LAMOST', 'LAMOST MRS', XINGLONG, 1200, 5, 3.3, null, null, { trailFraction: 0.000325 }],
  ['ELTHrm', 'ELT HARMONI', ARMAZONES, 600, arcsec(8), 1, null, null, WHOLE_FIELD],
  ['ELTMetLng', 'ELT METIS slit', ARMAZONES, 300, arcsec(10), 1, null, null, WHOLE_FIELD],
  ['ELTMicLng', 'ELT MICADO slit', ARMAZONES, 600, arcsec(3), 1, null, null, WHOLE_FIELD],
];

const OTHERS: Row[] = [
  ['Photo', 'Wide-angle camera', MID_NORTHERN, 30, 75, 60, 10, null, { fieldWidthDeg: 55 }],
  ['Binoc', '10 × 70 binoculars', MID_NORTHERN, 0, 5, 10, 6, 99, WHOLE_FIELD],
  ['ALMA', 'ALMA beam', PARANAL, 1, arcsec(30), 30, null, null],
  [
    'HESS',
    'H.E.S.S. CT5',
    GOELLSCHAU,
    96e-9,
    arcsec(960),
    960,
    10,
    null,
    { trailWidthArcsec: 960 },
  ],
];

/** A preset sets every field, so that nothing is left over from the one chosen before. */
const USUAL = {
  fieldWidthDeg: null,
  fieldShape: 'nominal',
  trailWidthArcsec: 5,
  trailFraction: null,
  seesUnlit: false,
};

function presets(section: string, rows: Row[]): Preset[] {
  return rows.map(([id, name, site, ...numbers]) => {
    const [exposureS, fieldLengthDeg, resolutionArcsec, limitMag, saturationMag, more] = numbers;
    const own = { name, exposureS, fieldLengthDeg, resolutionArcsec, limitMag, saturationMag };
    return { id, label: name, section, values: { ...USUAL, ...own, ...more }, related: { site } };
  });
}

export const INSTRUMENT_PRESETS: Preset[] = [
  ...presets('Wide-field surveys', SURVEYS),
  ...presets('Imagers', IMAGERS),
  ...presets('Spectrographs', SPECTROGRAPHS),
  ...presets('Others', OTHERS),
];
