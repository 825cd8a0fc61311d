// One thread sums one run for one baseline.

struct Sizes {
  antennas: f32,
  baselines: f32,
}

const GAUSSIAN = 1u;
const EXPONENTIAL = 2u;
const SWEPT = 3u;
const PI = 3.14159265;

@group(0) @binding(0) var<uniform> sizes: Sizes;
@group(0) @binding(1) var<storage, read> terms: array<f32>;
@group(0) @binding(2) var<storage, read> phasors: array<vec4f>;
@group(0) @binding(3) var<storage, read> runs: array<u32>;
@group(0) @binding(4) var<storage, read> baselines: array<vec2u>;
@group(0) @binding(5) var<storage, read_write> sums: array<vec2f>;

fn timesConjugate(p: vec2f, q: vec2f) -> vec2f {
  return vec2f(dot(p, q), p.y * q.x - p.x * q.y);
}

// The amplitude, a and b.
fn numbersOf(term: u32, antenna: u32) -> vec3f {
  let antennas = u32(sizes.antennas);
  let at = 4u * antennas * term + antenna;
  return vec3f(terms[at], terms[at + 2u * antennas], terms[at + 3u * antennas]);
}

// The means of exp(2ixs), and of s exp(2ixs) over i, for s from -1/2 to 1/2. `phasor` is exp(ix).
fn sweepMeans(x: f32, phasor: vec2f) -> vec2f {
  let s = x * x;
  if (s < 0.25) {
    let level = 1.0 + s * (-1.0 / 6.0 + s * (1.0 / 120.0 - s / 5040.0));
    return vec2f(level, x * (1.0 / 6.0 + s * (-1.0 / 60.0 + s / 1680.0)));
  }
  let level = phasor.y / x;
  return vec2f(level, (level - phasor.x) / (2.0 * x));
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if (id.x >= u32(sizes.baselines)) {
    return;
  }
  let pair = baselines[id.x];
  let kind = runs[3u * id.y];
  let first = runs[3u * id.y + 1u];
  let end = first + runs[3u * id.y + 2u];

  var total = vec2f(0.0);
  for (var term = first; term < end; term++) {
    let p = numbersOf(term, pair.x);
    let q = numbersOf(term, pair.y);
    let pPhasors = phasors[term * u32(sizes.antennas) + pair.x];
    let qPhasors = phasors[term * u32(sizes.antennas) + pair.y];
    let apart = p.yz - q.yz;

    var weight = vec2f(p.x * q.x, 0.0);
    if (kind == SWEPT) {
      let means = sweepMeans(PI * apart.x, timesConjugate(pPhasors.zw, qPhasors.zw));
      weight = means * vec2f(weight.x + p.z * q.z / 12.0, p.x * q.z + q.x * p.z);
    } else if (kind == GAUSSIAN) {
      weight *= exp(-min(30.0, dot(apart, apart)));
    } else if (kind == EXPONENTIAL) {
      let root = inverseSqrt(1.0 + dot(apart, apart));
      weight *= root * root * root;
    }
    let fringe = timesConjugate(pPhasors.xy, qPhasors.xy);
    total += timesConjugate(fringe, vec2f(weight.x, -weight.y));
  }
  sums[id.y * u32(sizes.baselines) + id.x] = total;
}
