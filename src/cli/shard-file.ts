// The finished tasks of one shard of a run. It is a working file: its parts are the inner data of
// a study, so only the build that wrote it can merge it.
import { Deserializer, Serializer } from 'node:v8';
import * as v from 'valibot';
import { sha256Hex } from '../formats/hash.ts';
import { isRecord, parseJson } from '../formats/json.ts';
import { decodeText } from '../formats/text.ts';
import { InputError } from '../physics/errors.ts';
import { SHARD_FORMAT } from '../studies/documents.ts';
import type { TaskOutput } from '../studies/host.ts';

const SHARD_VERSION = 1;

const count = v.pipe(v.number(), v.integer(), v.minValue(1));

const contentSchema = v.object({
  /** The release, for messages, and the hash of its code, which decides. */
  release: v.string(),
  build: v.string(),
  /** From 1 to `count`. */
  index: count,
  count,
  backend: v.picklist(['auto', 'webgpu', 'wasm', 'float64']),
  /** The hash of the scenario, with those of its data in it. */
  runSha256: v.string(),
  /** As a scenario file holds it. That of the first shard carries the data. */
  scenario: v.unknown(),
  /** By task key, in V8's format and base64: JSON would lose typed arrays, NaN and infinities. */
  outputs: v.record(v.string(), v.string()),
});

export type Shard = Omit<v.InferOutput<typeof contentSchema>, 'outputs'> & {
  outputs: Map<string, TaskOutput>;
};

function pack(output: TaskOutput): string {
  const serializer = new Serializer();
  serializer.writeHeader();
  serializer.writeValue(output);
  return serializer.releaseBuffer().toString('base64');
}

function unpack(text: string): TaskOutput {
  const deserializer = new Deserializer(Buffer.from(text, 'base64'));
  deserializer.readHeader();
  return deserializer.readValue() as TaskOutput;
}

export function writeShard(shard: Shard): string {
  const outputs = Array.from(shard.outputs, ([key, output]) => [key, pack(output)] as const);
  const content = { ...shard, outputs: Object.fromEntries(outputs) };
  const sha256 = sha256Hex(JSON.stringify(content));
  return `${JSON.stringify({ format: SHARD_FORMAT, version: SHARD_VERSION, sha256, content })}\n`;
}

export function readShard(bytes: Uint8Array): Shard {
  const json = parseJson(decodeText(bytes));
  if (!isRecord(json) || json.format !== SHARD_FORMAT) {
    throw new InputError('This is not a shard. Shards come from: quietsky run --shard i/n');
  }
  if (json.version !== SHARD_VERSION) {
    throw new InputError('The shard is from a newer Quiet Sky. Merge it with that.');
  }
  const parsed = v.safeParse(contentSchema, json.content);
  if (!parsed.success || json.sha256 !== sha256Hex(JSON.stringify(json.content))) {
    throw new InputError('The shard is damaged: it does not match its hash. Run it again.');
  }
  const content = parsed.output;
  if (content.build !== QUIETSKY_BUILD) {
    throw new InputError(
      `The shard is from another build of Quiet Sky (${content.release}, ${content.build}; this ` +
        `is ${QUIETSKY_VERSION}, ${QUIETSKY_BUILD}). Merge it with that build, or run it again.`,
    );
  }
  const outputs = Object.entries(content.outputs);
  return { ...content, outputs: new Map(outputs.map(([key, packed]) => [key, unpack(packed)])) };
}
