// A result in the HDF5 layout of SCEPTer. The root is all systems together.
import { type Hdf5Dataset, type Hdf5Tree, writeHdf5 } from '../../formats/hdf5.ts';
import {
  HEAT_BIN_DB,
  HEAT_BIN_DEG,
  HEAT_ROWS,
  LEVEL_BIN_DB,
} from '../../physics/beams/histogram.ts';
import { fromDb } from '../../physics/decibels.ts';
import { skyCells, skyRings } from '../../physics/sky/grid.ts';
import { extent, sum } from '../../physics/statistics.ts';
import { mjdOfUnixS } from '../../physics/time/scales.ts';
import { describeProvenance, figureOf, numbersOf, type Result, type Table } from '../result.ts';
import type { Scenario } from '../study.ts';
import type { BeamsValues } from './fields/scenario.ts';
import { addInto, type Curve, curvesOf } from './tally/curves.ts';
import { drawPointings, timelineOf } from './timeline.ts';

type Datasets = Hdf5Tree['datasets'];

function within(group: string, datasets: Datasets): Datasets {
  return Object.fromEntries(
    Object.entries(datasets).map(([name, one]) => [`${group}/${name}`, one]),
  );
}

function edgesOf(low: number, step: number, binCount: number): Hdf5Dataset {
  return { values: Float64Array.from({ length: binCount + 1 }, (_, edge) => low + edge * step) };
}

/** A table lists only the bins that hold anything. Zero power has a place below 0. */
function levelAxis(
  table: Table,
  stepDb: number,
): { places: number[]; lowDb: number; length: number } {
  const levelsDb = numbersOf(table, 'levelDb');
  const [lowDb, highDb] = extent(levelsDb);
  const places = Array.from(levelsDb, (levelDb) =>
    Number.isFinite(levelDb) ? Math.round((levelDb - lowDb) / stepDb) : -1,
  );
  if (lowDb > highDb) return { places, lowDb: 0, length: 1 };
  return { places, lowDb, length: 1 + Math.round((highDb - lowDb) / stepDb) };
}

function distribution(table: Table, curve: Curve, offsetDb = 0): Datasets {
  const { places, lowDb, length } = levelAxis(table, LEVEL_BIN_DB);
  const [counts, zeros] = [new Float64Array(length), new Float64Array(1)];
  numbersOf(table, `${curve.key}Count`).forEach((count, row) => {
    if (places[row] < 0) zeros[0] = count;
    else counts[places[row]] = count;
  });
  return {
    counts: { values: counts },
    edges_dbw: edgesOf(lowDb + offsetDb, LEVEL_BIN_DB, length),
    zero_power_count: { values: zeros },
  };
}

function heatMap(table: Table, curve: Curve): Datasets {
  const { places, lowDb, length } = levelAxis(table, HEAT_BIN_DB);
  const elevationsDeg = numbersOf(table, 'elevationDeg');
  const values = new Float64Array(HEAT_ROWS * length);
  numbersOf(table, `${curve.key}Count`).forEach((count, row) => {
    values[Math.round(elevationsDeg[row] / HEAT_BIN_DEG) * length + places[row]] = count;
  });
  return {
    counts: { values, shape: [HEAT_ROWS, length] },
    elevation_edges_deg: edgesOf(0, HEAT_BIN_DEG, HEAT_ROWS),
    value_edges_dbw: edgesOf(lowDb, HEAT_BIN_DB, length),
  };
}

/** A column of a table with rows for each system, added up over a curve's systems. */
function totalOver(
  table: Table,
  key: string,
  curve: Curve,
  read = (value: number) => value,
): Float64Array {
  const [systems, values] = [numbersOf(table, 'system'), numbersOf(table, key)];
  const total: number[] = [];
  for (const system of curve.systems) {
    values
      .filter((_, row) => systems[row] === system + 1)
      .forEach((value, place) => (total[place] = (total[place] ?? 0) + read(value)));
  }
  return Float64Array.from(total.length > 0 ? total : [0]);
}

function histograms(result: Result, curve: Curve): Datasets {
  const { epfdCounts, pfdCounts, satellitePfdCounts, beamCounts, series } = result.tables;
  const areaDbM2 = figureOf(result, 'isotropicAreaDbM2');
  return {
    ...within('epfd_distribution', distribution(epfdCounts, curve)),
    ...within('prx_total_distribution', distribution(epfdCounts, curve, areaDbM2)),
    ...within('total_pfd_ras_distribution', distribution(pfdCounts, curve)),
    ...within('per_satellite_pfd_distribution', distribution(satellitePfdCounts, curve)),
    ...within('prx_elevation_heatmap', heatMap(result.tables.powerHeat, curve)),
    ...within('per_satellite_pfd_elevation_heatmap', heatMap(result.tables.satelliteHeat, curve)),
    ...within('beam_statistics', {
      full_network_count_histogram: { values: totalOver(beamCounts, 'fleetCount', curve) },
      visible_count_histogram: { values: totalOver(beamCounts, 'inViewCount', curve) },
      times: { values: totalOver(series, 'unixS', { ...curve, systems: [0] }, mjdOfUnixS) },
      beam_demand_over_time: { values: totalOver(series, 'demand', curve) },
      network_total_beams_over_time: { values: totalOver(series, 'links', curve) },
    }),
  };
}

/** Some rows of each system's raw grid; none if that was not kept. */
function rawRows(
  result: Result,
  name: string,
  curve: Curve,
  first: number,
  end: number,
): Float32Array[] {
  return curve.systems.flatMap((system) => {
    const key = `system${system + 1}${name}`;
    if (!(key in result.grids)) return [];
    const { axes, values } = result.grids[key];
    const width = axes[1].length;
    // A result from a file has null for NaN.
    return Float32Array.from(
      { length: (end - first) * width },
      (_, at) => values[first * width + at] ?? NaN,
    );
  });
}

/** The satellites of the systems follow each other in each row. */
function sideBySide(grids: Float32Array[], rowCount: number): Hdf5Dataset {
  const values = new Float32Array(sum(grids.map(({ length }) => length)));
  for (let row = 0, at = 0; row < rowCount; row++) {
    for (const grid of grids) {
      const width = grid.length / rowCount;
      values.set(grid.subarray(row * width, (row + 1) * width), at);
      at += width;
    }
  }
  return { values, shape: [rowCount, values.length / rowCount] };
}

const SATELLITE_SERIES = {
  PFD_per_sat_RAS_STATION_W_m2: 'RawSatellitePfd',
  sat_elevation_RAS_STATION_deg: 'RawElevation',
  sat_beam_counts_used: 'RawBeams',
};

function rawSeries(result: Result, values: BeamsValues, curve: Curve): Datasets {
  const { series } = result.tables;
  const { iterationSteps, observationSteps } = timelineOf(values);
  const cells = skyCells(skyRings(values.grid));
  const areaM2 = fromDb(figureOf(result, 'isotropicAreaDbM2'));
  const times = totalOver(series, 'unixS', { ...curve, systems: [0] }, mjdOfUnixS);
  const pfdsWM2 = totalOver(series, 'pfdDbwM2', curve, (levelDb) => fromDb(levelDb) || 0);
  const demands = totalOver(series, 'demand', curve);

  const datasets: Datasets = {};
  for (let iteration = 0; iteration * iterationSteps < times.length; iteration++) {
    const first = iteration * iterationSteps;
    const end = Math.min(times.length, first + iterationSteps);
    const shape = [end - first, 1, cells.length];
    const [epfdWM2, ...others] = rawRows(result, 'RawEpfd', curve, first, end);
    for (const other of others) addInto(epfdWM2, other);
    const windows = Math.ceil((end - first) / observationSteps);
    const pointings = Array.from({ length: windows }, (_, window) =>
      drawPointings(values, cells, { iteration, window }),
    ).flat();
    const byWindow = (key: 'azimuthDeg' | 'elevationDeg'): Hdf5Dataset => ({
      values: Float64Array.from(pointings, (pointing) => pointing[key]),
      shape: [windows, cells.length],
    });
    const own: Datasets = {
      times: { values: times.slice(first, end) },
      EPFD_W_m2: { values: epfdWM2, shape },
      Prx_total_W: { values: epfdWM2.map((level) => level * areaM2), shape },
      PFD_total_RAS_STATION_W_m2: { values: pfdsWM2.slice(first, end) },
      beam_demand_count: { values: Int32Array.from(demands.slice(first, end)) },
      pointing_azimuth_deg: byWindow('azimuthDeg'),
      pointing_elevation_deg: byWindow('elevationDeg'),
    };
    for (const [name, key] of values.rawSeries === 'all' ? Object.entries(SATELLITE_SERIES) : []) {
      own[name] = sideBySide(rawRows(result, key, curve, first, end), end - first);
    }
    Object.assign(datasets, within(`iter/iter_${String(iteration).padStart(5, '0')}`, own));
  }
  return datasets;
}

function curveDatasets(result: Result, values: BeamsValues, curve: Curve): Datasets {
  const averages = result.grids[curve.key === 'total' ? 'averages' : `${curve.key}Averages`];
  return {
    ...within('preaccumulated', histograms(result, curve)),
    'averages/EPFD_dBW_m2': {
      values: Float32Array.from(averages.values, (levelDb) => levelDb ?? -Infinity),
      shape: averages.axes.map(({ length }) => length),
    },
    ...(values.rawSeries !== 'none' &&
      !curve.key.startsWith('group') &&
      rawSeries(result, values, curve)),
  };
}

export function exportHdf5(result: Result): Promise<Uint8Array<ArrayBuffer>> {
  const values = result.provenance.scenario as Scenario & BeamsValues;
  const curves = curvesOf(values);
  const total = curveDatasets(result, values, curves[0]);
  const edge = (key: string): Hdf5Dataset => ({ values: numbersOf(result.tables.cells, key) });
  const datasets: Datasets = {
    ...total,
    ...within('const', {
      sky_cell_azimuth_low_deg: edge('azimuthLowDeg'),
      sky_cell_azimuth_high_deg: edge('azimuthHighDeg'),
      sky_cell_elevation_low_deg: edge('elevationLowDeg'),
      sky_cell_elevation_high_deg: edge('elevationHighDeg'),
    }),
    ...(curves.length === 1 && within('system_0', total)),
  };
  for (const curve of curves.slice(1)) {
    // SCEPTer counts from 0.
    const name = curve.key.replace(/\d+/, (place) => `_${Number(place) - 1}`);
    Object.assign(datasets, within(name, curveDatasets(result, values, curve)));
  }

  const [channelMHz] = values.systems.flatMap(({ emission }) =>
    emission.kind === 'beams' ? emission.spectrum.channelMHz : [],
  );
  const attributes = {
    quietsky_layout_version: 1,
    creator: describeProvenance(result.provenance),
    scenario_json: JSON.stringify(values),
    epfd_reference: '0 dBi',
    bandwidth_mhz: channelMHz ?? figureOf(result, 'bandwidthMHz'),
    ras_receiver_bandwidth_mhz: figureOf(result, 'bandwidthMHz'),
    ras_max_gain_dbi: figureOf(result, 'maxGainDbi'),
    ras_latitude_deg: values.site.latitudeDeg,
    ras_longitude_deg: values.site.longitudeDeg,
    timestep_s: values.stepS,
    integration_s: values.integrationS,
    threshold_dbw_m2: figureOf(result, 'thresholdDbwM2'),
    data_loss_percent: figureOf(result, 'dataLossPercent'),
    system_count: values.systems.length,
  };
  return writeHdf5({ attributes, datasets });
}
