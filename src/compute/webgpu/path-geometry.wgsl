// physics/terrain/p452/geometry.ts for one path a thread. Positions are in steps, which float32
// holds exactly, and heights are counted from the ground at the fixed end.

@group(0) @binding(0) var<uniform> model: Model;
@group(0) @binding(1) var<storage, read> heights: array<f32>;
@group(0) @binding(2) var<storage, read> paths: array<f32>;
@group(0) @binding(3) var<storage, read_write> losses: array<f32>;

const BETA_RADIUS_KM = 19113.0;
const LOWEST = -1e30;

// A vec2 holds the transmitter's and the receiver's end, unless it says otherwise.
struct Geometry {
  txExcess: f32,
  // For the median radius and for that of β0.
  unitNu: vec2f,
  thetaMrad: vec2f,
  horizonKm: vec2f,
  aboveSeaM: vec2f,
  aboveSmoothM: vec2f,
  effectiveM: vec2f,
  roughnessM: f32,
}

// A vec3 holds three Earths: of the median radius, of that of β0, and flat.
struct Scan {
  txExcess: vec3f,
  rxExcess: vec3f,
  // Height above the chord, over the root of the product of the distances to both ends.
  closeness: vec3f,
  txPoint: u32,
  rxPoint: u32,
  closestPoint: u32,
  highestM: f32,
  // The sums of h and of i × h.
  sums: vec2f,
}

fn heightM(path: Path, point: u32) -> f32 {
  return heights[u32(path.start) + point] - heights[u32(path.start)];
}

fn scanPath(path: Path, antennasM: vec2f, bend: vec3f) -> Scan {
  var scan = Scan(vec3f(LOWEST), vec3f(LOWEST), vec3f(LOWEST), 1u, 1u, 1u, LOWEST, vec2f(0.0));
  let slope = (antennasM.y - antennasM.x) / path.steps;
  for (var point = 1u; point <= u32(path.innerCount); point++) {
    let at = f32(point);
    let rest = path.steps - at;
    let groundM = heightM(path, point);
    let aboveM = groundM - antennasM.x - slope * at + bend * (at * rest);
    // Taken from each end's own height, slopes keep their precision close to that end.
    let txSlope = (groundM - antennasM.x) / at - bend * at;
    let rxSlope = (groundM - antennasM.y) / rest - bend * rest;
    let closeness = aboveM * inverseSqrt(at * rest);
    if (txSlope.x > scan.txExcess.x) { scan.txPoint = point; }
    if (rxSlope.x >= scan.rxExcess.x) { scan.rxPoint = point; }
    if (closeness.x >= scan.closeness.x) { scan.closestPoint = point; }
    scan.txExcess = max(scan.txExcess, txSlope);
    scan.rxExcess = max(scan.rxExcess, rxSlope);
    scan.closeness = max(scan.closeness, closeness);
    scan.highestM = max(scan.highestM, aboveM.z);
    scan.sums += vec2f(groundM, at * groundM);
  }
  scan.txExcess += bend * path.steps - slope;
  scan.rxExcess += bend * path.steps + slope;
  return scan;
}

// The least-squares line, at both ends.
fn smoothSurfaceM(path: Path, sums: vec2f, endM: f32) -> vec2f {
  let last = path.innerCount;
  let lastM = heightM(path, u32(last));
  let span = path.steps;
  let v1 = 2.0 * sums.x - lastM + (span - last) * (endM + lastM);
  let tail = (span - last) * (endM * (2.0 * span + last) + lastM * (span + 2.0 * last));
  let v2 = 6.0 * sums.y - lastM * (3.0 * last + 1.0) + tail;
  return vec2f(2.0 * v1 * span - v2, v2 - v1 * span) / (span * span);
}

fn geometryOf(path: Path) -> Geometry {
  let originM = heights[u32(path.start)];
  let groundM = vec2f(0.0, path.groundM - originM);
  let antennasM = groundM + vec2f(model.txHeightM, path.rxHeightM);
  let bend = 500.0 * path.stepKm * path.stepKm * vec3f(1.0 / path.aeKm, 1.0 / BETA_RADIUS_KM, 0.0);
  let scan = scanPath(path, antennasM, bend);

  let crossing = sqrt(max(vec3f(0.0), scan.txExcess * scan.rxExcess));
  let edge = select(scan.closeness, crossing, scan.txExcess >= vec3f(0.0));
  let isHidden = scan.txExcess.x > 0.0;
  let points = select(vec2u(scan.closestPoint), vec2u(scan.txPoint, scan.rxPoint), isHidden);
  let direct = (antennasM.yx - antennasM) / path.steps - bend.x * path.steps;
  let excess = max(vec2f(0.0), vec2f(scan.txExcess.x, scan.rxExcess.x));

  let surfaceM = smoothSurfaceM(path, scan.sums, groundM.y);
  let flatExcess = max(vec2f(0.0), vec2f(scan.txExcess.z, scan.rxExcess.z));
  let loweringM = max(0.0, scan.highestM) * flatExcess / max(1e-20, flatExcess.x + flatExcess.y);
  let baseM = min(surfaceM, groundM);
  var roughnessM = LOWEST;
  for (var point = min(points.x, points.y); point <= max(points.x, points.y); point++) {
    let underM = mix(baseM.x, baseM.y, f32(point) / path.steps);
    roughnessM = max(roughnessM, heightM(path, point) - underM);
  }

  return Geometry(
    scan.txExcess.x / path.stepKm,
    edge.xy * sqrt(0.002 * path.steps / path.stepKm),
    1000.0 * atan((direct + excess) / (1000.0 * path.stepKm)),
    vec2f(f32(points.x), path.steps - f32(points.y)) * path.stepKm,
    antennasM + originM,
    antennasM - min(groundM, surfaceM - loweringM),
    antennasM - baseM,
    roughnessM,
  );
}
