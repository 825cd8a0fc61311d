// What sample-tracks.wgsl and gain-sum.wgsl share. There is no sine or cosine here: WGSL promises
// them only to 5e-4, which is more than a narrow beam.

const RUN_STEPS = 16u;
const SPAN_WORDS = 28u;

struct Scene {
  site_local_km: vec3f,
  sin_mask: f32,
  converged: f32,
  // Where three tables start in `tables`; the receiver's gains start at 0.
  clusters_start: f32,
  emitter_start: f32, // 0 for an isotropic emitter
  air_start: f32, // 0 for a vacuum
  run_count: f32,
}

// The part of one step in which one satellite is up.
struct Sample {
  direction: vec3f,
  flux: f32, // share × the emitter's gain / (range in km)²
  sweep: f32, // the angle travelled, in radians; 0 for an instant
  share: f32, // of the step
  u: f32, // the span's variable at its middle
}

// Up to RUN_STEPS samples in a row of one span, taken as one point where that is accurate.
struct Run {
  centroid: vec3f,
  flux: f32,
  radius: f32,
  visible_steps: f32,
  span: u32,
}

@group(0) @binding(0) var<uniform> scene: Scene;
@group(0) @binding(1) var<storage, read> spans: array<f32>;

fn squared_chord(a: vec3f, b: vec3f) -> f32 {
  return dot(a - b, a - b);
}

fn span_term(span: u32, power: u32) -> vec3f {
  let word = span * SPAN_WORDS + power;
  return vec3f(spans[word], spans[word + 8], spans[word + 16]);
}

fn u_per_step(span: u32) -> f32 {
  return spans[span * SPAN_WORDS + 25];
}

fn position_km(span: u32, u: f32) -> vec3f {
  var position = span_term(span, 7);
  for (var power = 7u; power > 0; power--) {
    position = position * u + span_term(span, power - 1);
  }
  return position;
}

fn flux_from(position: vec3f) -> f32 {
  var isotropic = 1 / dot(position, position);
  if scene.air_start != 0 {
    isotropic *= gain(u32(scene.air_start), squared_chord(normalize(position), vec3f(0, 0, 1)));
  }
  if scene.emitter_start == 0 {
    return isotropic;
  }
  let off_nadir = squared_chord(normalize(position), normalize(position + scene.site_local_km));
  return isotropic * max(0, gain(u32(scene.emitter_start), off_nadir));
}
