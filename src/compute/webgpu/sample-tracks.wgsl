// One thread interpolates one run of steps. The definition is in float64/sky-sum.ts.

@group(0) @binding(3) var<storage, read_write> samples: array<Sample>;
@group(0) @binding(4) var<storage, read_write> runs: array<Run>;
@group(0) @binding(5) var<storage, read> run_list: array<vec2u>; // span, first step

fn km_per_step(span: u32, u: f32) -> vec3f {
  var slope = vec3f(0);
  for (var power = 7u; power > 0; power--) {
    slope = slope * u + f32(power) * span_term(span, power);
  }
  return slope * u_per_step(span);
}

fn sample_at(span: u32, step: u32) -> Sample {
  var u = spans[span * SPAN_WORDS + 24] + f32(step) * u_per_step(span);
  var position = position_km(span, u);
  let range = length(position);
  let above_mask = position.z - scene.sin_mask * range;
  var share = f32(above_mask > 0);
  var sweep = 0.0;
  if scene.converged != 0 {
    let motion = km_per_step(span, u);
    let climb = motion.z - scene.sin_mask * dot(position, motion) / range;
    share = saturate(0.5 + above_mask / max(abs(climb), 1e-9));
    sweep = share * length(cross(position, motion)) / (range * range);
    let shift = sign(climb) * (1 - share) / 2;
    position += shift * motion;
    u += shift * u_per_step(span);
  }
  return Sample(normalize(position), share * flux_from(position), sweep, share, u);
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if id.x >= u32(scene.run_count) {
    return;
  }
  let span = run_list[id.x].x;
  let first_step = run_list[id.x].y;
  let step_count = min(RUN_STEPS, u32(spans[span * SPAN_WORDS + 26]) - first_step);

  var run = Run(vec3f(0), 0, 0, 0, span);
  for (var i = 0u; i < step_count; i++) {
    let one = sample_at(span, first_step + i);
    samples[id.x * RUN_STEPS + i] = one;
    run.flux += one.flux;
    run.visible_steps += one.share;
    // A running mean, since the square of a sum of tiny fluxes would underflow.
    if one.flux > 0 {
      run.centroid = mix(run.centroid, one.direction, one.flux / run.flux);
    }
  }
  if run.flux > 0 {
    run.centroid = normalize(run.centroid);
    for (var i = 0u; i < step_count; i++) {
      let one = samples[id.x * RUN_STEPS + i];
      if one.flux > 0 {
        run.radius = max(run.radius, distance(one.direction, run.centroid) + one.sweep / 2);
      }
    }
  }
  runs[id.x] = run;
}
