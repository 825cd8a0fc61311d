// Which column of an orbit table holds what.
import type { OrbitFormat } from '../../physics/asteroids/orbit.ts';

/** From the top down, each quantity takes the first of its names that is there and still free. */
const NAMES = {
  id: 'obj_id objid ObjID OID S3MID objid(int) full_name name pdes',
  format: 'FORMAT',
  q: 'q',
  a: 'a',
  e: 'e ecc',
  inc: 'inc i incl i(deg)',
  node: 'Omega node om node(deg) BigOmega Omega/node longNode omega',
  argPeri: 'argPeri argperi w peri argperi(deg) omega/argperi omega',
  tPeri: 'tPeri t_p tp timeperi t_peri T_peri t_p_MJD_TDB',
  meanAnomaly: 'meanAnomaly meanAnom M ma',
  epoch: 'epoch t_0 Epoch epoch_mjd epoch.mjd epochMJD_TDB',
  H: 'H magH magHv Hv H_v',
  g: 'g G phaseV phase gV phase_g',
  sed: 'sed_filename sed',
  cometK: 'cometK',
  x: 'x',
  y: 'y',
  z: 'z',
  xdot: 'xdot xDot',
  ydot: 'ydot yDot',
  zdot: 'zdot zDot',
};

export type Quantity = keyof typeof NAMES;
export type ColumnMap = Partial<Record<Quantity, number>>;

const QUANTITIES = Object.keys(NAMES) as Quantity[];

export const ELEMENT_COLUMNS: Record<OrbitFormat, Quantity[]> = {
  COM: ['q', 'e', 'inc', 'node', 'argPeri', 'tPeri'],
  KEP: ['a', 'e', 'inc', 'node', 'argPeri', 'meanAnomaly'],
  CAR: ['x', 'y', 'z', 'xdot', 'ydot', 'zdot'],
};

export function namesOf(quantity: Quantity): string[] {
  return NAMES[quantity].split(' ');
}

/** Case matters (Omega and omega, q and Q), so it is ignored only for what is otherwise not found. */
export function mapColumns(header: string[]): ColumnMap {
  const map: ColumnMap = {};
  const taken = new Set<number>();
  const take = (quantity: Quantity, fold: (name: string) => string): void => {
    for (const name of namesOf(quantity).map(fold)) {
      const column = header.findIndex((cell, index) => fold(cell) === name && !taken.has(index));
      if (column < 0 || map[quantity] !== undefined) continue;
      map[quantity] = column;
      taken.add(column);
    }
  };
  for (const quantity of QUANTITIES) take(quantity, (name) => name);
  // Beside a semi-major axis, Q is the aphelion distance.
  const hasAxis = header.some((name) => name.toLowerCase() === 'a');
  for (const quantity of QUANTITIES) {
    if (quantity !== 'q' || !hasAxis) take(quantity, (name) => name.toLowerCase());
  }
  return map;
}

/** Whether the cells name at least so many of the six elements of some form. */
export function isOrbitHeader(cells: string[], leastNames: number): boolean {
  const map = mapColumns(cells);
  return Object.values(ELEMENT_COLUMNS).some(
    (quantities) => quantities.filter((quantity) => quantity in map).length >= leastNames,
  );
}

/** The form that the columns themselves suggest. */
export function formatOfColumns(map: ColumnMap): OrbitFormat | null {
  if ('q' in map && 'tPeri' in map) return 'COM';
  if ('a' in map && 'meanAnomaly' in map) return 'KEP';
  return 'x' in map ? 'CAR' : null;
}

/** A DES or S3M file without a header. H comes before the epoch. */
export function headerlessColumns(format: OrbitFormat): ColumnMap {
  const order = ['id', 'format', ...ELEMENT_COLUMNS[format], 'H', 'epoch'];
  return Object.fromEntries(order.map((quantity, column) => [quantity, column]));
}
