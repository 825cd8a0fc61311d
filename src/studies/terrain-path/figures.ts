// P.452's own quantities for one path, named by end.
import type { P452Input, P452Result } from '../../physics/terrain/p452/loss.ts';
import type { LinkProfile } from '../../physics/terrain/profile.ts';
import { type Cell, type Figure, type Table, tableOf } from '../result.ts';

type Row = [key: string, label: string, unit: string, value: Cell];
type EndRow = [key: string, label: string, unit: string, telescope: number, transmitter: number];

function mechanismRows(path: P452Result): Row[] {
  return [
    ['freeSpaceDb', 'Free space with gases (Lbfsg)', 'dB', path.lbfsgDb],
    ['lineOfSightDb', 'The same with focusing (Lb0p)', 'dB', path.lb0pDb],
    ['diffractionDb', 'Diffraction (Lbd)', 'dB', path.lbdDb],
    ['troposcatterDb', 'Troposcatter (Lbs)', 'dB', path.lbsDb],
    ['ductingDb', 'Ducting and layer reflection (Lba)', 'dB', path.lbaDb],
    ['basicLossDb', 'All mechanisms blended (Lb)', 'dB', path.lbDb],
    ['clutterDb', 'Clutter at the ends (Ah)', 'dB', path.txClutterDb + path.rxClutterDb],
  ];
}

function detailRows(input: P452Input, path: P452Result): Row[] {
  return [
    ['distanceKm', 'Length (d)', 'km', path.distanceKm],
    ['lineOfSight', 'Line of sight', '', path.lineOfSight],
    ['angularDistanceMrad', 'Angular distance (θ)', 'mrad', path.thetaMrad],
    ['roughnessM', 'Roughness (hm)', 'm', path.hmM],
    ['seaFraction', 'Share over sea (ω)', '', path.seaFraction],
    ['landRunKm', 'Longest run of land (dtm)', 'km', path.dtmKm],
    ['inlandRunKm', 'Longest run inland (dlm)', 'km', path.dlmKm],
    ['deltaN', 'Refractivity lapse (ΔN)', '', input.deltaN],
    ['n0', 'Sea-level refractivity (N0)', '', input.n0],
    ['effectiveRadiusKm', 'Effective Earth radius (ae)', 'km', path.aeKm],
    ['beta0Percent', 'Time with ducts (β0)', '%', path.beta0Percent],
    ['lineOfSightBetaDb', 'Free space for β0 % (Lb0β)', 'dB', path.lb0betaDb],
    ['sphericalExcessDb', 'Added by a smooth sphere (Ldsph)', 'dB', path.ldsphDb],
    ['medianExcessDb', 'Added by diffraction, median (Ld50)', 'dB', path.ld50Db],
    ['diffractionExcessDb', 'Added by diffraction (Ldp)', 'dB', path.ldpDb],
  ];
}

function endRows(route: LinkProfile, path: P452Result): EndRow[] {
  return [
    ['BearingDeg', 'Bearing', '°', route.bearingDeg, route.backBearingDeg],
    ['ElevationMrad', 'Elevation', 'mrad', path.thetaTMrad, path.thetaRMrad],
    ['HorizonKm', 'Horizon', 'km', path.dltKm, path.dlrKm],
    ['AltitudeM', 'Altitude', 'm', path.htsM, path.hrsM],
    ['EffectiveHeightM', 'Effective height', 'm', path.hteM, path.hreM],
    ['SmoothGroundM', 'Smooth ground', 'm', path.hstdM, path.hsrdM],
  ];
}

function tableOfRows(label: string, rows: Row[]): Table {
  return tableOf(label, rows, {
    name: ['Quantity', '', (row) => row[1]],
    value: ['Value', '', (row) => row[3]],
    unit: ['Unit', '', (row) => row[2]],
  });
}

/** Each quantity is a figure, for scripts, and a row of a table, for the page. */
export function describePath(
  route: LinkProfile,
  input: P452Input,
  path: P452Result,
): { figures: Record<string, Figure>; tables: Record<string, Table> } {
  const [mechanisms, details, ends] = [
    mechanismRows(path),
    detailRows(input, path),
    endRows(route, path),
  ];
  const byEnd = ends.flatMap(([key, label, unit, telescope, transmitter]): Row[] => [
    [`telescope${key}`, `${label}, at the telescope`, unit, telescope],
    [`transmitter${key}`, `${label}, at the transmitter`, unit, transmitter],
  ]);
  const figures = [...mechanisms, ...details, ...byEnd].map(
    ([key, label, unit, value]) => [key, { label, unit, value }] as const,
  );
  return {
    figures: Object.fromEntries(figures),
    tables: {
      mechanisms: tableOf('Loss by mechanism', mechanisms, {
        name: ['Mechanism', '', (row) => row[1]],
        lossDb: ['Loss', 'dB', (row) => row[3]],
      }),
      ends: tableOf('The path at its two ends', ends, {
        name: ['Quantity', '', ([, label, unit]) => `${label}, ${unit}`],
        telescope: ['Telescope', '', (row) => row[3]],
        transmitter: ['Transmitter', '', (row) => row[4]],
      }),
      details: tableOfRows('Path analysis', details),
    },
  };
}
