// One thread for each line of sight. shell-sum-input.ts gives the layouts, and
// physics/optical/shell.ts the readable form of the geometry.

struct Scene {
  siteXKm: f32,
  siteZKm: f32,
  siteSpeedKmS: f32,
  sinBand: f32,
  cosBand: f32,
  extinctionDepth: f32,
  elementsPerRate: f32,
  limitFlux: f32,
  saturationFlux: f32,
  faintWeight: f32,
  detectedWeight: f32,
  saturatedWeight: f32,
  perSatellite: f32,
  perRate: f32,
  perFlux: f32,
  shellCount: f32,
  firstSight: f32,
  sightCount: f32,
}

struct Shell {
  shadowDepthKm: f32,
  perRadius: f32,
  perAltitude: f32,
  sinInclination: f32,
  cosInclination: f32,
  speedKmS: f32,
  fluxKm2: f32,
  branchDensity: f32,
}

@group(0) @binding(0) var<uniform> scene: Scene;
@group(0) @binding(1) var<storage, read> shells: array<Shell>;
@group(0) @binding(2) var<storage, read> sights: array<f32>;
@group(0) @binding(3) var<storage, read_write> sums: array<f32>;

const PI = 3.14159265;
const DEG_PER_RAD = 57.2957795;

// The angle of (x, y) for y ≥ 0. The built-in promises too little for the usual, small angles.
fn angleOf(x: f32, y: f32) -> f32 {
  let tangent = y / max(length(vec2(x, y)) + abs(x), 1e-30);
  let series = tangent * (1.0 - tangent * tangent / 3.0);
  let acute = 2.0 * select(atan(tangent), series, tangent < 0.05);
  return select(acute, PI - acute, x < 0.0);
}

// The phase that orbits spend in a narrow band of latitude, over the band's height in sine.
fn phasePerSine(shell: Shell, sinLatitude: f32, cosLatitude: f32) -> f32 {
  let sines = sinLatitude * scene.cosBand + vec2(1.0, -1.0) * cosLatitude * scene.sinBand;
  let cosines = cosLatitude * scene.cosBand + vec2(-1.0, 1.0) * sinLatitude * scene.sinBand;
  let ahead = shell.sinInclination * max(cosines, vec2(0.0));
  let behind = shell.cosInclination * sines;
  let roots = sqrt(max((ahead - behind) * (ahead + behind), vec2(0.0)));
  let phase = angleOf(dot(vec2(roots.x, sines.x), vec2(roots.y, sines.y)),
                      abs(sines.x * roots.y - roots.x * sines.y));
  let toPole = cosines.y * cosines.y / (1.0 + sines.y);
  return phase / select(2.0 * cosLatitude * scene.sinBand, toPole, cosines.x < 0.0);
}

fn branch(velocityKmS: vec3f, sight: vec3f, rangeKm: f32, flux: f32) -> f32 {
  let rate = DEG_PER_RAD * length(cross(velocityKmS, sight)) / rangeKm;
  let trailedFlux = flux / max(1.0, rate * scene.elementsPerRate);
  let seen = select(scene.detectedWeight, scene.saturatedWeight, trailedFlux >= scene.saturationFlux);
  let weight = select(scene.faintWeight, seen, trailedFlux >= scene.limitFlux);
  return weight * (scene.perSatellite + scene.perRate * rate + scene.perFlux * flux);
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let index = u32(scene.firstSight) + id.x;
  if (index >= u32(scene.sightCount)) {
    return;
  }
  let at = 24u * (index / 4u) + index % 4u;
  let sight = vec3(sights[at], sights[at + 4u], sights[at + 8u]);
  let siteKm = vec3(scene.siteXKm, 0.0, scene.siteZKm);
  let siteAlongKm = dot(siteKm, sight);

  // For the sight, and for its mirror image.
  let sunAlong = vec2(sights[at + 12u], sights[at + 16u]);
  var totals = vec2(0.0);
  for (var number = 0u; number < u32(scene.shellCount); number++) {
    let shell = shells[number];
    let pointAlongKm = length(vec2(siteAlongKm, shell.shadowDepthKm));
    let rangeKm = shell.shadowDepthKm * shell.shadowDepthKm / (pointAlongKm + siteAlongKm);
    let areLit = sights[at + 20u] + rangeKm * sunAlong >= vec2(-shell.shadowDepthKm);
    if (!any(areLit)) {
      continue;
    }
    let point = (siteKm + rangeKm * sight) * shell.perRadius;
    let cosLatitude = max(length(point.xy), 1e-12);
    let spread = phasePerSine(shell, abs(point.z), cosLatitude);

    let meridian = point.xy / cosLatitude;
    let eastShare = clamp(shell.cosInclination / cosLatitude, -1.0, 1.0);
    let eastKmS = shell.speedKmS * eastShare * vec3(-meridian.y, meridian.x, 0.0);
    let northShare = sqrt(max(1.0 - eastShare * eastShare, 0.0));
    let northKmS = shell.speedKmS * northShare * vec3(-point.z * meridian, cosLatitude);
    let sharedKmS = eastKmS - vec3(0.0, scene.siteSpeedKmS, 0.0);

    let transmission = exp(scene.extinctionDepth * (1.0 - rangeKm * shell.perAltitude));
    let flux = shell.fluxKm2 * transmission / (rangeKm * rangeKm);
    let both = branch(sharedKmS + northKmS, sight, rangeKm, flux)
      + branch(sharedKmS - northKmS, sight, rangeKm, flux);
    let term = shell.branchDensity * spread * rangeKm * rangeKm / pointAlongKm * both;
    totals += select(vec2(0.0), vec2(term), areLit);
  }
  sums[index] = totals.x;
  sums[u32(scene.sightCount) + index] = totals.y;
}
