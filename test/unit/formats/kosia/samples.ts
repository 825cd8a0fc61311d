export const OPTIONS = {
  duration: '0.0125',
  gs: '"48.2, -16.4"',
  freq_dl: '11.2',
  freq_ul: '14.1',
  vic_tle_file: '"orbits/polar.txt"',
  vic_min_el: '10',
  vic_geo_angle: '5',
  vic_tracking_strat: '"Highest Elevation"',
  vic_module: '"template_standard"',
  vic_const_name: '"Polar One"',
  inter_tle_file: '"orbits\\inclined.txt"',
  inter_min_el: '15',
  inter_geo_angle: '8',
  inter_tracking_strat: '"Longest Hold"',
  inter_module: '"template_custom"',
  name: '"first run"',
};

/** A command file. An option that is changed to null is left out. */
export function commandText(changes = {}, joint = ' \\\n ') {
  const lines = Object.entries({ ...OPTIONS, ...changes })
    .filter(([, value]) => value !== null)
    .map(([key, value]) => `--${key} ${value}`);
  return `${['python -m open_source_i_n', ...lines].join(joint)}\n`;
}

function npyRecord(values, type = '<f8') {
  const header = `{'descr': '${type}', 'fortran_order': False, 'shape': (${values.length},), }`;
  return Buffer.concat([
    Buffer.from('\x93NUMPY\x01\x00\x76\x00', 'latin1'),
    Buffer.from(`${header.padEnd(117)}\n`),
    Buffer.from((type === '<f4' ? Float32Array : Float64Array).from(values).buffer),
  ]);
}

export function simdataBytes({ levelsDb, percents }, type) {
  const records = [[-3, -1, -2], percents, levelsDb].map((values) => npyRecord(values, type));
  return Buffer.concat([...records, npyRecord([1], '|O')]);
}

/** Eight planes of ten satellites, with their epoch on 2024-03-05. */
export function elementSets(inclinationDeg, meanMotionRevPerDay) {
  return Array.from({ length: 80 }, (_, index) => ({
    id: index + 1,
    name: `SAT ${inclinationDeg}-${index + 1}`,
    designator: null,
    epochUnixS: Date.UTC(2024, 2, 5, 6) / 1000,
    meanMotionRevPerDay,
    eccentricity: 0.001,
    inclinationDeg,
    raanDeg: 45 * (index % 8),
    argPerigeeDeg: 0,
    meanAnomalyDeg: 4.5 * index,
    bstarPerEarthRadius: 0,
  }));
}
