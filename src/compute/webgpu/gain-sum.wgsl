// One thread sums one slice of the runs for one pointing. The definition is in float64/sky-sum.ts.

// A run counts as one point if its own gain is then off by at most this share.
const RUN_TOLERANCE = 0.015;

// The shape of the cluster table, as in gain-table.ts.
const CLUSTER_FIRST_BITS = (127u - 26u) << 23;
const CLUSTER_COLUMNS = 28u * 64u + 1u;
const CLUSTER_LAST_ROW = 28u;

struct Batch {
  first_run: f32,
  runs_per_slice: f32,
}

@group(0) @binding(3) var<storage, read> samples: array<Sample>;
@group(0) @binding(4) var<storage, read> runs: array<Run>;
@group(0) @binding(5) var<storage, read> pointings: array<vec4f>;
@group(0) @binding(6) var<storage, read_write> partials: array<f32>;
@group(0) @binding(7) var<uniform> batch: Batch;

fn centroid_error(radius: f32, squared_distance: f32) -> f32 {
  let row = (max(bitcast<u32>(radius * radius), CLUSTER_FIRST_BITS) - CLUSTER_FIRST_BITS) >> 23;
  let column = (max(bitcast<u32>(squared_distance), CLUSTER_FIRST_BITS) - CLUSTER_FIRST_BITS) >> 17;
  let pair = min(row, CLUSTER_LAST_ROW) * CLUSTER_COLUMNS + column;
  return table_value(u32(scene.clusters_start) + 2 * pair + 1);
}

// Walks along the step in strides that shrink toward the beam, none longer than `longest` of it.
fn refined(span: u32, one: Sample, pointing: vec3f, longest: f32) -> f32 {
  let width_u = one.share * u_per_step(span);
  let start_u = one.u - width_u / 2;
  let beam = table_value(3);
  var offset = distance(normalize(position_km(span, start_u)), pointing);
  var total = 0.0;
  for (var done = 0.0; done < 1;) {
    let wanted = max(0.05 * offset, beam / 16) / one.sweep;
    let stride = min(clamp(wanted, 1e-5, longest), 1 - done);
    let position = position_km(span, start_u + (done + stride / 2) * width_u);
    offset = distance(normalize(position), pointing);
    total += stride * flux_from(position) * gain(0, offset * offset);
    done += max(stride, 1e-6);
  }
  return one.share * total;
}

fn received(span: u32, one: Sample, pointing: vec3f) -> f32 {
  let squared_distance = squared_chord(one.direction, pointing);
  if one.sweep > 0 {
    let offset = sqrt(squared_distance);
    let jumps = sqrt(table_quad(4));
    if any((abs(jumps - offset) < vec4f(one.sweep / 2)) & (jumps > vec4f(0))) {
      return refined(span, one, pointing, 1.0 / 16);
    }
    if one.sweep > max(0.1 * (offset - one.sweep / 2), table_value(3) / 8) {
      return refined(span, one, pointing, 0.5);
    }
  }
  return one.flux * gain(0, squared_distance);
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let pointing_count = arrayLength(&pointings);
  if id.x >= pointing_count {
    return;
  }
  let pointing = pointings[id.x].xyz;
  let first = u32(batch.first_run) + id.y * u32(batch.runs_per_slice);
  let end = min(first + u32(batch.runs_per_slice), u32(scene.run_count));

  var total = 0.0;
  for (var index = first; index < end; index++) {
    let run = runs[index];
    if run.flux == 0 {
      continue;
    }
    let squared_distance = squared_chord(run.centroid, pointing);
    let centre_gain = gain(0, squared_distance);
    if centroid_error(run.radius, squared_distance) <= RUN_TOLERANCE * centre_gain {
      total += run.flux * centre_gain;
      continue;
    }
    var run_total = 0.0;
    for (var i = 0u; i < RUN_STEPS; i++) {
      let one = samples[index * RUN_STEPS + i];
      if one.flux > 0 {
        run_total += received(run.span, one, pointing);
      }
    }
    total += run_total;
  }
  partials[id.y * pointing_count + id.x] += total;
}
