// PlainSolver of src/physics/asteroids/collocation.ts in float64 SIMD, two nodes at a time.
// Sizes and offsets are in bytes.

const NODE_COUNT: usize = 12;
const BODY_COUNT: usize = 10;
const SWEEPS_A_ROUND = 3;
const MAX_SWEEPS = 24;

const PAIR: usize = 16;
const AXIS: usize = 8 * NODE_COUNT;
const VECTORS: usize = 3 * AXIS;

export const start: usize = memory.data(48, 16);
export const bodies: usize = memory.data(<i32>(BODY_COUNT * VECTORS), 16);
export const positions: usize = memory.data(<i32>VECTORS, 16);
export const accelerations: usize = memory.data(<i32>VECTORS, 16);
export const nodes: usize = memory.data(<i32>AXIS, 16);
export const masses: usize = memory.data(<i32>(8 * BODY_COUNT), 16);
export const positionWeights: usize = memory.data(<i32>(NODE_COUNT * AXIS), 16);
export const velocityWeights: usize = memory.data(<i32>(NODE_COUNT * AXIS), 16);
const velocities: usize = memory.data(<i32>VECTORS, 16);
const perturbations: usize = memory.data(<i32>VECTORS, 16);

// @inline
function mulAdd(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(f64x2.mul(a, b), c);
}

// @inline
function dot(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return mulAdd(ax, bx, mulAdd(ay, by, f64x2.mul(az, bz)));
}

/** μ/r³. */
// @inline
function pullAt(mu: v128, square: v128): v128 {
  return f64x2.div(mu, f64x2.mul(square, f64x2.sqrt(square)));
}

/** Stores a value, and gives the greater of `change` and how far it moved. */
// @inline
function replace(address: usize, value: v128, change: v128): v128 {
  const moved = f64x2.abs(f64x2.sub(value, v128.load(address)));
  v128.store(address, value);
  return f64x2.pmax(change, moved);
}

// @inline
function largestLane(pair: v128): f64 {
  return max(f64x2.extract_lane(pair, 0), f64x2.extract_lane(pair, 1));
}

/** Weights times accelerations. Six sums stay in registers, and none waits for another. */
function integrate(weights: usize, target: usize): void {
  for (let axis: usize = 0; axis < VECTORS; axis += AXIS) {
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let sum3 = sum0;
    let sum4 = sum0;
    let sum5 = sum0;
    for (let source: usize = 0; source < NODE_COUNT; source++) {
      const pull = v128.load64_splat(axis + 8 * source, accelerations);
      const row = weights + source * AXIS;
      sum0 = mulAdd(pull, v128.load(row), sum0);
      sum1 = mulAdd(pull, v128.load(row, PAIR), sum1);
      sum2 = mulAdd(pull, v128.load(row, 2 * PAIR), sum2);
      sum3 = mulAdd(pull, v128.load(row, 3 * PAIR), sum3);
      sum4 = mulAdd(pull, v128.load(row, 4 * PAIR), sum4);
      sum5 = mulAdd(pull, v128.load(row, 5 * PAIR), sum5);
    }
    const at = target + axis;
    v128.store(at, sum0);
    v128.store(at, sum1, PAIR);
    v128.store(at, sum2, 2 * PAIR);
    v128.store(at, sum3, 3 * PAIR);
    v128.store(at, sum4, 4 * PAIR);
    v128.store(at, sum5, 5 * PAIR);
  }
}

function place(halfDays: f64): void {
  integrate(positionWeights, positions);
  const half = f64x2.splat(halfDays);
  for (let axis: usize = 0; axis < 3; axis++) {
    const origin = v128.load64_splat(8 * axis, start);
    const velocity = v128.load64_splat(8 * axis + 24, start);
    for (let pair: usize = 0; pair < AXIS; pair += PAIR) {
      const at = axis * AXIS + pair;
      const drift = f64x2.mul(velocity, f64x2.add(v128.load(pair, nodes), f64x2.splat(1)));
      const way = mulAdd(half, v128.load(at, positions), drift);
      v128.store(at, mulAdd(half, way, origin), positions);
    }
  }
}

/** One axis of the way from a pair of nodes to the Sun. */
// @inline
function towardsSun(at: usize): v128 {
  return f64x2.sub(v128.load(at, bodies), v128.load(at, positions));
}

// @inline
function accelerate(at: usize, pull: v128, way: v128, change: v128): v128 {
  return replace(accelerations + at, mulAdd(pull, way, v128.load(at, perturbations)), change);
}

function pullOfSun(): f64 {
  const mu = v128.load64_splat(masses);
  let change = f64x2.splat(0);
  for (let pair: usize = 0; pair < AXIS; pair += PAIR) {
    const x = towardsSun(pair);
    const y = towardsSun(pair + AXIS);
    const z = towardsSun(pair + 2 * AXIS);
    const pull = pullAt(mu, dot(x, y, z, x, y, z));
    change = accelerate(pair, pull, x, change);
    change = accelerate(pair + AXIS, pull, y, change);
    change = accelerate(pair + 2 * AXIS, pull, z, change);
  }
  return largestLane(change);
}

// @inline
function velocityAt(axis: usize, pair: usize, half: v128): v128 {
  const gained = v128.load(axis * AXIS + pair, velocities);
  return mulAdd(half, gained, v128.load64_splat(8 * axis + 24, start));
}

function perturb(halfDays: f64, lightSpeed: f64): f64 {
  integrate(velocityWeights, velocities);
  const half = f64x2.splat(halfDays);
  const four = f64x2.splat(4);
  const sunMu = v128.load64_splat(masses);
  let change = f64x2.splat(0);
  for (let pair: usize = 0; pair < AXIS; pair += PAIR) {
    const sunX = towardsSun(pair);
    const sunY = towardsSun(pair + AXIS);
    const sunZ = towardsSun(pair + 2 * AXIS);
    const vx = velocityAt(0, pair, half);
    const vy = velocityAt(1, pair, half);
    const vz = velocityAt(2, pair, half);
    const square = dot(sunX, sunY, sunZ, sunX, sunY, sunZ);
    const pull = pullAt(sunMu, square);
    // These vectors point at the Sun, so the relativistic term changes its sign.
    const strength = f64x2.mul(pull, f64x2.splat(-1 / (lightSpeed * lightSpeed)));
    const potential = f64x2.mul(four, f64x2.mul(pull, square));
    const radial = f64x2.mul(strength, f64x2.sub(potential, dot(vx, vy, vz, vx, vy, vz)));
    const along = f64x2.mul(strength, f64x2.mul(four, dot(vx, vy, vz, sunX, sunY, sunZ)));
    let sumX = mulAdd(radial, sunX, f64x2.mul(along, vx));
    let sumY = mulAdd(radial, sunY, f64x2.mul(along, vy));
    let sumZ = mulAdd(radial, sunZ, f64x2.mul(along, vz));

    for (let body: usize = 1; body < BODY_COUNT; body++) {
      const at = body * VECTORS + pair;
      const x = f64x2.sub(v128.load(at, bodies), v128.load(pair, positions));
      const y = f64x2.sub(v128.load(at, bodies + AXIS), v128.load(pair, positions + AXIS));
      const z = f64x2.sub(v128.load(at, bodies + 2 * AXIS), v128.load(pair, positions + 2 * AXIS));
      const planetPull = pullAt(v128.load64_splat(8 * body, masses), dot(x, y, z, x, y, z));
      sumX = mulAdd(planetPull, x, sumX);
      sumY = mulAdd(planetPull, y, sumY);
      sumZ = mulAdd(planetPull, z, sumZ);
    }
    change = replace(perturbations + pair, sumX, change);
    change = replace(perturbations + pair + AXIS, sumY, change);
    change = replace(perturbations + pair + 2 * AXIS, sumZ, change);
  }
  return largestLane(change);
}

export function solve(halfDays: f64, toleranceAu: f64, lightSpeed: f64): bool {
  const tolerance = toleranceAu / (halfDays * halfDays);
  for (let at: usize = 0; at < VECTORS; at += PAIR) {
    v128.store(at, f64x2.splat(0), perturbations);
    v128.store(at, v128.load64_splat(8 * (at / AXIS), start), positions);
  }
  pullOfSun();
  let shift: f64 = 0;
  let lastShift: f64 = 0;
  for (let sweep = 1; sweep <= MAX_SWEEPS; sweep++) {
    place(halfDays);
    if (sweep % SWEEPS_A_ROUND === 0) {
      lastShift = shift;
      shift = perturb(halfDays, lightSpeed);
    }
    const change = pullOfSun();
    if (change < tolerance && shift * shift < tolerance * lastShift) return true;
  }
  return false;
}
