// One thread sums the points of one probe. The definition is in float64/point-sum.ts.

struct Block {
  x: vec4f,
  y: vec4f,
  z: vec4f,
  weight: vec4f,
}

@group(0) @binding(0) var<storage, read> blocks: array<Block>;
@group(0) @binding(1) var<storage, read> probes: array<vec4f>;
@group(0) @binding(3) var<storage, read> group_starts: array<u32>;
@group(0) @binding(4) var<storage, read_write> sums: array<f32>;

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if id.x >= arrayLength(&probes) {
    return;
  }
  let probe = probes[id.x];
  let group = u32(probe.w);
  var total = vec4f(0);
  for (var index = group_starts[group]; index < group_starts[group + 1]; index++) {
    let block = blocks[index];
    let x = block.x - probe.x;
    let y = block.y - probe.y;
    let z = block.z - probe.z;
    let squared = x * x + y * y + z * z;
    total += block.weight * vec4f(gain(0, squared.x), gain(0, squared.y), gain(0, squared.z), gain(0, squared.w));
  }
  sums[id.x] = max(0, dot(total, vec4f(1)));
}
