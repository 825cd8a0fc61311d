// Reads the tables of gain-table.ts.

@group(0) @binding(2) var<storage, read> tables: array<u32>;

fn table_value(word: u32) -> f32 {
  return bitcast<f32>(tables[word]);
}

fn table_quad(word: u32) -> vec4f {
  return vec4f(table_value(word), table_value(word + 1), table_value(word + 2), table_value(word + 3));
}

fn gain(table: u32, squared_chord: f32) -> f32 {
  let shift = tables[table];
  let bits = max(bitcast<u32>(squared_chord), tables[table + 1]) - tables[table + 1];
  let entry = table + 12 + (bits >> shift);
  let fraction = f32(bits & ((1u << shift) - 1)) * table_value(table + 2);
  let jumps = select(vec4f(0), table_quad(table + 8), vec4f(squared_chord) < table_quad(table + 4));
  return mix(table_value(entry), table_value(entry + 1), fraction) + dot(jumps, vec4f(1));
}
