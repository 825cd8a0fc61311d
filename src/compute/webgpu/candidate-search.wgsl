// One thread scores one cell at one instant. The definition is in float64/candidate-search.ts.

const TILE_CELLS = 16u;
const NO_CANDIDATE = -1.0;

struct Sizes {
  places: f32,
  satellites: f32,
  entries: f32,
  instants: f32,
  is_random: f32,
}

@group(0) @binding(0) var<uniform> sizes: Sizes;
@group(0) @binding(1) var<storage, read> tiles: array<f32>;
@group(0) @binding(2) var<storage, read> tile_starts: array<u32>;
@group(0) @binding(3) var<storage, read> entries: array<u32>;
@group(0) @binding(4) var<storage, read> satellites: array<vec4f>;
// For random scores: the keys of the instants, then of the places, then of the satellites.
@group(0) @binding(5) var<storage, read> keys: array<u32>;
@group(0) @binding(6) var<storage, read_write> scores: array<f32>;
@group(0) @binding(7) var<storage, read_write> best: array<i32>;

// As in physics/beams/draws.ts.
fn fold(word: u32, key: u32) -> u32 {
  var mixed = (word ^ key) + 0x9e3779b9u;
  mixed = (mixed ^ (mixed >> 16)) * 0x7feb352du;
  mixed = (mixed ^ (mixed >> 15)) * 0x846ca68bu;
  return mixed ^ (mixed >> 16);
}

fn cell_vector(word: u32) -> vec3f {
  return vec3f(tiles[word], tiles[word + TILE_CELLS], tiles[word + 2 * TILE_CELLS]);
}

fn draw(instant: u32, place: u32, satellite: u32) -> f32 {
  let places_start = u32(sizes.instants);
  let word = fold(keys[instant], keys[places_start + place]);
  return f32(fold(word, keys[places_start + u32(sizes.places) + satellite]) >> 8) / 16777216;
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let place = id.x;
  let instant = id.y;
  if place >= u32(sizes.places) {
    return;
  }
  let tile = place / TILE_CELLS;
  let lane = place % TILE_CELLS;
  let cell = cell_vector(6 * tile * TILE_CELLS + lane);
  let up = cell_vector((6 * tile + 3) * TILE_CELLS + lane);

  var highest = NO_CANDIDATE;
  var found = -1;
  for (var entry = tile_starts[tile]; entry < tile_starts[tile + 1]; entry++) {
    let satellite = satellites[instant * u32(sizes.satellites) + entries[entry]];
    let offset = satellite.xyz - cell;
    var score = dot(offset, up) / max(1e-3, length(offset));
    if score < satellite.w {
      score = NO_CANDIDATE;
    } else if sizes.is_random != 0 {
      score = draw(instant, place, entries[entry]);
    }
    scores[(instant * u32(sizes.entries) + entry) * TILE_CELLS + lane] = score;
    if score > highest {
      highest = score;
      found = i32(entry);
    }
  }
  best[instant * u32(sizes.places) + place] = found;
}
