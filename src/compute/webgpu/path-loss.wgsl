// The closing formulas of P.452, as in physics/terrain/p452. It follows path-geometry.wgsl.

const LN10 = 2.302585093;
const NEWTON_STEPS = 12;

fn log10(x: f32) -> f32 {
  return log(x) / LN10;
}

// (1 − tanh x) / 2. Some GPUs give NaN for the tanh of a large number.
fn fade(x: f32) -> f32 {
  return 1.0 / (1.0 + exp(clamp(2.0 * x, -80.0, 80.0)));
}

fn softExtreme(a: f32, b: f32, scale: f32) -> f32 {
  let extreme = select(min(a, b), max(a, b), scale > 0.0);
  return extreme + scale * log(1.0 + exp(max(-80.0, -abs((a - b) / scale))));
}

fn normalQuantile(probability: f32) -> f32 {
  let t = sqrt(-2.0 * log(probability));
  let numerator = (0.010328 * t + 0.802853) * t + 2.515516698;
  return numerator / (((0.001308 * t + 0.189269) * t + 1.432788) * t + 1.0) - t;
}

fn bullingtonDb(unitNu: f32, lengthKm: f32) -> f32 {
  let nu = unitNu * inverseSqrt(model.wavelengthM);
  if (nu <= -0.78) { return 0.0; }
  let edgeDb = 6.9 + 20.0 * log10(length(vec2f(nu - 0.1, 1.0)) + nu - 0.1);
  return edgeDb + (1.0 - exp(-edgeDb / 6.0)) * (10.0 + 0.02 * lengthKm);
}

fn heightGainDb(b: f32, k: f32) -> f32 {
  var gainDb = 20.0 * log10(b + 0.1 * b * b * b);
  if (b > 2.0) { gainDb = 17.6 * sqrt(b - 1.1) - 5.0 * log10(b - 1.1) - 8.0; }
  return max(gainDb, 2.0 + 20.0 * log10(k));
}

fn firstTermDb(admittance: f32, lengthKm: f32, heightsM: vec2f, radiusKm: f32) -> f32 {
  let radiusRoot = pow(radiusKm, -1.0 / 3.0);
  let frequencyRoot = pow(model.frequencyGHz, 1.0 / 3.0);
  let k = admittance * radiusRoot;
  let k2 = k * k;
  let beta = (1.0 + k2 * (1.6 + 0.67 * k2)) / (1.0 + k2 * (4.5 + 1.53 * k2));
  let x = 21.88 * beta * frequencyRoot * radiusRoot * radiusRoot * lengthKm;
  var distanceDb = 11.0 + 10.0 * log10(x) - 17.6 * x;
  if (x < 1.6) { distanceDb = -20.0 * log10(x) - 5.6488 * pow(x, 1.425); }
  let b = 0.9575 * beta * beta * frequencyRoot * frequencyRoot * radiusRoot * heightsM;
  return -distanceDb - heightGainDb(b.x, k) - heightGainDb(b.y, k);
}

// As a share of the path. Newton's method replaces the Recommendation's cosine, which WGSL rounds.
fn reflectionShare(lengthKm: f32, heightsM: vec2f, radiusKm: f32) -> f32 {
  let c = (heightsM.x - heightsM.y) / (heightsM.x + heightsM.y);
  let m = min(1.0, 250.0 * lengthKm * lengthKm / (radiusKm * (heightsM.x + heightsM.y)));
  var q = 0.0;
  for (var count = 0; count < NEWTON_STEPS; count++) {
    let slope = min(-1e-6, 3.0 * m * q * q - m - 1.0);
    q = clamp(q - (m * q * q * q - (m + 1.0) * q + c) / slope, -0.999999, 0.999999);
  }
  return 0.5 * (1.0 + q);
}

fn sphericalDb(path: Path, heightsM: vec2f, radiusKm: f32, share: f32) -> f32 {
  let lengthKm = path.steps * path.stepKm;
  let reach = lengthKm / (sqrt(heightsM.x) + sqrt(heightsM.y));
  let grazingKm = min(radiusKm, 500.0 * reach * reach);
  let firstDb = mix(
    firstTermDb(model.landAdmittance, lengthKm, heightsM, grazingKm),
    firstTermDb(model.seaAdmittance, lengthKm, heightsM, grazingKm),
    path.seaFraction,
  );
  if (grazingKm >= radiusKm) { return firstDb; }
  let sidesKm = lengthKm * vec2f(share, 1.0 - share);
  let clearanceM = dot(heightsM - 500.0 * sidesKm * sidesKm / radiusKm, sidesKm.yx) / lengthKm;
  let neededM = 17.456 * sqrt(sidesKm.x * sidesKm.y * model.wavelengthM / lengthKm);
  return max(0.0, 1.0 - clearanceM / neededM) * max(0.0, firstDb);
}

// Over level ground the steepest points are those beside each horizon, and the closest one is
// beside the point of reflection, so nothing is scanned.
fn levelUnitNu(path: Path, heightsM: vec2f, radiusKm: f32, share: f32) -> f32 {
  let bend = 500.0 * path.stepKm * path.stepKm / radiusKm;
  let horizons = sqrt(heightsM / bend);
  let before = floor(vec3f(horizons.x, path.steps - horizons.y, share * path.steps));
  var most = vec3f(LOWEST);
  for (var side = 0.0; side < 2.0; side += 1.0) {
    let at = clamp(before + side, vec3f(1.0), vec3f(path.innerCount));
    let rest = path.steps - at;
    let aboveM = bend * at * rest - (heightsM.x * rest + heightsM.y * at) / path.steps;
    most = max(most, aboveM / vec3f(at.x, rest.y, sqrt(at.z * rest.z)));
  }
  let edge = select(most.z, sqrt(max(0.0, most.x * most.y)), most.x >= 0.0);
  return edge * sqrt(0.002 * path.steps / path.stepKm);
}

fn diffractionDb(path: Path, heightsM: vec2f, unitNu: f32, radiusKm: f32) -> f32 {
  let lengthKm = path.steps * path.stepKm;
  let share = reflectionShare(lengthKm, heightsM, radiusKm);
  let levelDb = bullingtonDb(levelUnitNu(path, heightsM, radiusKm, share), lengthKm);
  let deltaDb = max(0.0, sphericalDb(path, heightsM, radiusKm, share) - levelDb);
  return bullingtonDb(unitNu, lengthKm) + deltaDb;
}

// Shielding by the horizon, and the gain of a low antenna on the shore.
fn ductEndDb(path: Path, geometry: Geometry, end: u32, coastKm: f32) -> f32 {
  let horizonKm = geometry.horizonKm[end];
  let excess = max(0.0, geometry.thetaMrad[end] - 0.1 * horizonKm);
  let shieldingDb = 20.0 * log10(1.0 + 0.361 * excess * sqrt(model.frequencyGHz * horizonKm))
    + 0.264 * excess * pow(model.frequencyGHz, 1.0 / 3.0);
  if (path.seaFraction < 0.75 || coastKm > min(5.0, horizonKm)) { return shieldingDb; }
  let lowness = fade(0.07 * (geometry.aboveSeaM[end] - 50.0));
  return shieldingDb - 6.0 * exp(-0.25 * coastKm * coastKm) * lowness;
}

// β is kept as its logarithm, since rough terrain takes it below the least float32.
fn ductVariabilityDb(path: Path, geometry: Geometry) -> f32 {
  let lengthKm = path.steps * path.stepKm;
  let tau = 1.0 - exp(max(-80.0, -4.12e-4 * pow(max(path.dlmKm, 1e-6), 2.41)));
  let alpha = max(-3.4, -0.6 - 3.5e-9 * pow(lengthKm, 3.1) * tau);
  let reach = lengthKm / (sqrt(geometry.effectiveM.x) + sqrt(geometry.effectiveM.y));
  let betweenKm = min(40.0, lengthKm - geometry.horizonKm.x - geometry.horizonKm.y);
  let lnRoughness = -4.6e-5 * max(0.0, geometry.roughnessM - 10.0) * (43.0 + 6.0 * betweenKm);
  let lnReach = min(0.0, alpha * log(500.0 * reach * reach / path.aeKm));
  let logBeta = (log(path.beta0Percent) + lnReach + lnRoughness) / LN10;

  let decay = (9.51 + logBeta * (0.198 * logBeta - 4.8)) * 1e-6 * pow(lengthKm, 1.13);
  let gamma = 1.076 * pow(2.0058 - logBeta, -1.012) * exp(-decay);
  let logRatio = log10(model.timePercent) - logBeta;
  return -12.0 + (1.2 + 3.7e-3 * lengthKm) * logRatio + 12.0 * exp(LN10 * gamma * logRatio);
}

fn ductingDb(path: Path, geometry: Geometry) -> f32 {
  let lengthKm = path.steps * path.stepKm;
  let couplingDb = model.ductBaseDb + 20.0 * log10(geometry.horizonKm.x + geometry.horizonKm.y)
    + ductEndDb(path, geometry, 0u, path.txCoastKm) + ductEndDb(path, geometry, 1u, path.rxCoastKm);
  let ends = min(geometry.thetaMrad, 0.1 * geometry.horizonKm);
  let angleMrad = 1000.0 * lengthKm / path.aeKm + ends.x + ends.y;
  let bendingDb = 5e-5 * path.aeKm * pow(model.frequencyGHz, 1.0 / 3.0) * angleMrad;
  return couplingDb + bendingDb + ductVariabilityDb(path, geometry) + path.gasDbKm * lengthKm;
}

fn lossesOf(path: Path, geometry: Geometry) -> Losses {
  let lengthKm = path.steps * path.stepKm;
  let riseKm = (geometry.aboveSeaM.x - geometry.aboveSeaM.y) / 1000.0;
  let rayKm = length(vec2f(lengthKm, select(riseKm, 0.0, model.edition == 16.0)));
  let lbfsgDb = model.freeSpaceBaseDb + 20.0 * log10(rayKm) + path.gasDbKm * rayKm;
  let focusing = 2.6 * (1.0 - exp(-0.1 * (geometry.horizonKm.x + geometry.horizonKm.y)));
  let lb0pDb = lbfsgDb + focusing * log10(model.timePercent / 50.0);
  let lb0betaDb = lbfsgDb + focusing * log10(path.beta0Percent / 50.0);

  let ld50Db = diffractionDb(path, geometry.aboveSmoothM, geometry.unitNu.x, path.aeKm);
  let ldBetaDb = diffractionDb(path, geometry.aboveSmoothM, geometry.unitNu.y, BETA_RADIUS_KM);
  var rarity = 1.0;
  if (model.timePercent > path.beta0Percent) {
    rarity = model.timeDeviate / normalQuantile(path.beta0Percent / 100.0);
  }
  let ldpDb = mix(ld50Db, ldBetaDb, rarity);
  let lbdDb = lb0pDb + ldpDb;

  let theta = geometry.thetaMrad;
  let angleMrad = 1000.0 * lengthKm / path.aeKm + theta.x + theta.y;
  let lbsDb = model.scatterBaseDb + 20.0 * log10(lengthKm) + 0.573 * angleMrad - 0.15 * path.n0
    + model.scatterGasDbKm * lengthKm;
  let lbaDb = ductingDb(path, geometry);

  let overLandDb = (1.0 - path.seaFraction) * ldpDb;
  var inSightDb = mix(lbfsgDb + ld50Db, lb0betaDb + overLandDb, rarity);
  if (model.timePercent < path.beta0Percent) { inSightDb = lb0pDb + overLandDb; }
  let enhancedDb = min(lbdDb, softExtreme(lbaDb, lb0pDb, 2.5));
  let beyondDb = mix(enhancedDb, lbdDb, fade(0.075 * (lengthKm - 20.0)));
  let blendDb = mix(beyondDb, inSightDb, fade(8.0 * geometry.txExcess));
  let lbDb = softExtreme(lbsDb, blendDb, -5.0 / LN10);

  let horizonKm = geometry.horizonKm;
  let lineOfSight = f32(geometry.txExcess <= 0.0);
  return Losses(
    lbDb, lb0pDb, lbdDb, lbsDb, lbaDb, theta.x, theta.y, horizonKm.x, horizonKm.y, lineOfSight,
  );
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let index = u32(model.firstPath) + id.x;
  if (index >= u32(model.endPath)) { return; }
  let path = loadPath(index, u32(model.stride));
  storeLosses(index, u32(model.stride), lossesOf(path, geometryOf(path)));
}
