import { sum } from '../../physics/statistics.ts';
import {
  asciiJson,
  type Chunk,
  type ChunkWriter,
  type Dataset,
  type Sink,
  writeWhole,
} from './dataset.ts';
import {
  chunkBytes,
  chunkCount,
  metadataOf,
  writeZarrChunk,
  type ZarrArray,
} from './zarr-array.ts';
import { axisLengths, type Variable, zarrVariables, type ZarrOptions } from './zarr-variables.ts';

function attributesOf(dataset: Dataset, samples: number): object {
  const { centre, target, integrationCount } = dataset;
  const lengths = axisLengths(dataset);
  return {
    tel_name: dataset.telescope,
    tel_latitude: centre.latitudeDeg,
    tel_longitude: centre.longitudeDeg,
    tel_elevation: centre.heightM,
    target_name: target.name,
    target_ra: target.raDeg,
    target_dec: target.decDeg,
    int_time: dataset.integrationS,
    chan_width: dataset.channelWidthHz,
    dish_diameter: dataset.dishDiameterM,
    n_ant: lengths.ant,
    n_bl: lengths.bl,
    n_freq: lengths.freq,
    n_time: integrationCount,
    n_time_fine: integrationCount * samples,
    n_int_samples: samples,
    n_sat_src: lengths.sat_src + lengths.tle_sat_src,
    n_stat_src: lengths.stat_src,
    n_ast_src: dataset.sources.length,
    n_ast_p_src: lengths.ast_p_src,
    n_ast_g_src: lengths.ast_g_src,
    n_ast_e_src: lengths.ast_e_src,
    quietsky_version: dataset.version,
    quietsky_scenario: dataset.scenarioJson,
  };
}

function arraysOf(
  dataset: Dataset,
  options: ZarrOptions,
  perChunk: number,
): (ZarrArray & Variable)[] {
  const lengths = axisLengths(dataset);
  const lengthOf = (axis: string, integrations: number): number => {
    if (!axis.startsWith('time')) return lengths[axis];
    return integrations * (axis.endsWith('fine') ? Math.max(1, options.fineSamples) : 1);
  };
  return zarrVariables(dataset, options).map((variable) => {
    const shape = variable.dimensions.map((axis) => lengthOf(axis, dataset.integrationCount));
    const chunks = variable.dimensions.map((axis) => lengthOf(axis, perChunk));
    return { ...variable, shape, chunks: 'whole' in variable ? shape : chunks };
  });
}

/** Without the few kilobytes that describe the arrays. */
export function zarrBytes(dataset: Dataset, options: ZarrOptions, perChunk: number): number {
  const arrays = arraysOf(dataset, options, perChunk);
  return sum(arrays.map((array) => chunkCount(array) * chunkBytes(array)));
}

/** Each part is padded to a whole chunk by itself. */
function joinParts(parts: ArrayLike<number>[], array: ZarrArray): Float64Array {
  const joined = new Float64Array(chunkBytes(array) / Float64Array.BYTES_PER_ELEMENT);
  parts.forEach((part, index) => joined.set(part, (index * joined.length) / parts.length));
  return joined;
}

/** Every chunk but the last must have `perChunk` integrations, and all must have their fine truth. */
export function zarrWriter(
  sink: Sink,
  store: string,
  dataset: Dataset,
  options: ZarrOptions,
  perChunk: number,
): ChunkWriter {
  const arrays = arraysOf(dataset, options, perChunk);
  return {
    async add(chunk: Chunk) {
      const { fine } = chunk;
      if (!fine) throw new Error('A chunk for Zarr needs its fine truth.');
      const place = chunk.first / perChunk;
      for (const array of arrays) {
        if ('part' in array) {
          await writeZarrChunk(sink, store, array, [place], array.part(chunk, fine));
        } else if ('parts' in array) {
          const values = joinParts(array.parts(chunk, fine), array);
          await writeZarrChunk(sink, store, array, [0, place], values);
        }
      }
    },

    // The metadata come last, so that an export that was cut short does not open.
    async finish() {
      const metadata: Record<string, object> = {};
      for (const array of arrays) {
        if ('whole' in array) await writeZarrChunk(sink, store, array, [], array.whole);
        Object.assign(metadata, metadataOf(array));
      }
      metadata['.zattrs'] = attributesOf(dataset, Math.max(1, options.fineSamples));
      metadata['.zgroup'] = { zarr_format: 2 };
      const consolidated = { zarr_consolidated_format: 1, metadata };
      for (const [path, content] of Object.entries({ ...metadata, '.zmetadata': consolidated })) {
        await writeWhole(sink, `${store}/${path}`, asciiJson(content));
      }
    },
  };
}
