// For each term and antenna: the unit phasors of its phase and of half its sweep.

struct Sizes {
  antennas: f32,
  count: f32,
}

@group(0) @binding(0) var<uniform> sizes: Sizes;
@group(0) @binding(1) var<storage, read> terms: array<f32>;
@group(0) @binding(2) var<storage, read_write> phasors: array<vec4f>;

// WGSL's own cosine is promised only to 5e-4. This is the Taylor series of a sine within a quarter turn.
fn cosTurns(turns: vec4f) -> vec4f {
  let t = 0.25 - abs(turns - round(turns));
  let s = t * t;
  let tail = -76.70586 + s * (42.058694 - s * 15.094643);
  return t * (6.2831855 + s * (-41.3417 + s * (81.60525 + s * tail)));
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if (id.x >= u32(sizes.count)) {
    return;
  }
  let antennas = u32(sizes.antennas);
  let at = 4u * antennas * (id.x / antennas) + id.x % antennas;
  let turns = vec2f(terms[at + antennas], 0.5 * terms[at + 2u * antennas]);
  phasors[id.x] = cosTurns((turns - round(turns)).xxyy - vec4f(0.0, 0.25, 0.0, 0.25));
}
