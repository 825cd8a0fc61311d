// KOSIA's .sh and .bat files. They are parsed, and never run.
import { DAY_S } from '../../physics/constants.ts';
import { InputError, isInputError, quote, within } from '../../physics/errors.ts';
import type { Strategy } from '../../physics/link/tracking.ts';
import type { Direction } from '../../physics/sky/site.ts';
import { decodeText, numberedLines, parseDecimal } from '../text.ts';

export interface KosiaSystem {
  name: string;
  /** With forward slashes. */
  tlePath: string;
  /** The Python module that holds its antennas. */
  modelName: string;
  minElevationDeg: number;
  geoExclusionDeg: number;
  strategy: Strategy;
  fixedPointing: Direction | null;
}

export interface KosiaRun {
  /** Where its command starts. */
  lineNumber: number;
  name: string;
  durationS: number;
  stepS: number;
  latitudeDeg: number;
  longitudeDeg: number;
  downlinkGHz: number;
  uplinkGHz: number;
  victim: KosiaSystem;
  interferer: KosiaSystem;
  /** Options that KOSIA does not have. */
  unknownKeys: string[];
}

export interface KosiaFile {
  runs: KosiaRun[];
  /** Why each of the other commands of a queue could not be read. */
  faults: string[];
}

const MAX_COMMAND_FILE_CHARACTERS = 1_000_000;
const MAX_QUEUED_RUNS = 200;

const PROGRAM = /open_source_i_n/i;
const COMMENT = /^(#|::|@?rem\b|@?echo\b)/i;
const WORD = /(?:"[^"]*"?|'[^']*'|[^\s"])+/g;
/** What follows these belongs to the shell. */
const END_OF_OPTIONS = /^(#|\d?>|[|&;])/;
const IGNORED_KEY = /^(sim_block_size|parallel|(no_)?save_data|(vic|inter)_opt_args)$/;

const STRATEGY_NAMES = new Map<string, Strategy>([
  ['random', 'random'],
  ['highestelevation', 'highestElevation'],
  ['longesthold', 'longestHold'],
]);

function unquote(word: string): string {
  return word.replace(/^'(.*)'$/, '$1').replaceAll('"', '');
}

/** The options of one command. */
class Options {
  readonly lineNumber: number;
  readonly given = new Map<string, { text: string; lineNumber: number }>();
  private readonly askedKeys = new Set<string>();

  constructor(lineNumber: number) {
    this.lineNumber = lineNumber;
  }

  addLine(line: string, lineNumber: number): void {
    const plain = line.replace(/[\\^]$/, '').replace(/[“”„]/g, '"');
    let option: { text: string; lineNumber: number } | undefined;
    for (const [word] of plain.matchAll(WORD)) {
      if (END_OF_OPTIONS.test(word)) break;
      if (word.startsWith('--')) {
        const [key, ...value] = word.slice(2).split('=');
        option = { text: unquote(value.join('=')), lineNumber };
        this.given.set(key.toLowerCase(), option);
      } else if (option) {
        option.text += (option.text ? ' ' : '') + unquote(word);
      }
    }
  }

  optional<T>(key: string, read: (text: string) => T): T | null {
    this.askedKeys.add(key);
    const option = this.given.get(key);
    if (!option?.text.trim()) return null;
    return within(`Line ${option.lineNumber}, --${key}`, () => read(option.text.trim()));
  }

  required<T>(key: string, read: (text: string) => T): T {
    const value = this.optional(key, read);
    if (value !== null) return value;
    throw new InputError(`The command at line ${this.lineNumber} has no value for --${key}.`);
  }

  get unknownKeys(): string[] {
    return [...this.given.keys()].filter(
      (key) => !this.askedKeys.has(key) && !IGNORED_KEY.test(key),
    );
  }
}

function readNumber(text: string): number {
  const value = parseDecimal(text);
  if (Number.isFinite(value)) return value;
  const hint = /[$%]/.test(text) ? ' Variables are not filled in: the file is never run.' : '';
  throw new InputError(`${quote(text)} is not a number.${hint}`);
}

function readPositive(text: string): number {
  const value = readNumber(text);
  if (value > 0) return value;
  throw new InputError(`It must be above 0; got ${value}.`);
}

function angleReader(minDeg: number, maxDeg: number): (text: string) => number {
  return (text) => {
    const angleDeg = readNumber(text);
    if (angleDeg >= minDeg && angleDeg <= maxDeg) return angleDeg;
    throw new InputError(`${angleDeg}° is outside ${minDeg}° to ${maxDeg}°.`);
  };
}

/** An angle from `minDeg` to 90°, then one around the compass. */
function pairReader(form: string, minDeg: number): (text: string) => [number, number] {
  return (text) => {
    const parts = text.split(',');
    if (parts.length !== 2) throw new InputError(`${quote(text)} is not of the form "${form}".`);
    return [angleReader(minDeg, 90)(parts[0]), angleReader(-360, 360)(parts[1])];
  };
}

function readStrategy(text: string): Strategy {
  const strategy = STRATEGY_NAMES.get(text.toLowerCase().replace(/[\s_-]/g, ''));
  if (strategy) return strategy;
  throw new InputError(`${quote(text)} is not Random, Highest Elevation or Longest Hold.`);
}

function systemOf(options: Options, prefix: string): KosiaSystem {
  const fixed = options.optional(`${prefix}_fixed_params`, pairReader('elevation,azimuth', 0));
  return {
    name: options.optional(`${prefix}_const_name`, String) ?? '',
    tlePath: options.required(`${prefix}_tle_file`, (path) => path.replaceAll('\\', '/')),
    modelName: options.required(`${prefix}_module`, String),
    minElevationDeg: options.required(`${prefix}_min_el`, angleReader(0, 90)),
    geoExclusionDeg: options.required(`${prefix}_geo_angle`, angleReader(0, 180)),
    strategy: options.required(`${prefix}_tracking_strat`, readStrategy),
    fixedPointing: fixed && { elevationDeg: fixed[0], azimuthDeg: fixed[1] },
  };
}

function runOf(options: Options): KosiaRun {
  const [latitudeDeg, longitudeDeg] = options.required('gs', pairReader('latitude,longitude', -90));
  const run = {
    lineNumber: options.lineNumber,
    name: options.optional('name', String) ?? '',
    durationS: options.required('duration', readPositive) * DAY_S,
    stepS: options.optional('granularity', readPositive) ?? 1,
    latitudeDeg,
    longitudeDeg,
    downlinkGHz: options.required('freq_dl', readPositive),
    uplinkGHz: options.required('freq_ul', readPositive),
    victim: systemOf(options, 'vic'),
    interferer: systemOf(options, 'inter'),
  };
  return { ...run, unknownKeys: options.unknownKeys };
}

function commandsOf(text: string): Options[] {
  const commands: Options[] = [];
  for (const [line, lineNumber] of numberedLines(text)) {
    const isOption = line.startsWith('--');
    const isStart =
      !isOption && !COMMENT.test(line) && (PROGRAM.test(line) || /python/i.test(line));
    if (isStart || (isOption && commands.length === 0)) commands.push(new Options(lineNumber));
    if (isStart || isOption) commands[commands.length - 1].addLine(line, lineNumber);
  }
  // Other lines that call Python, such as one that installs the program, are no studies.
  return commands.filter(({ given }) =>
    [...given.keys()].some((key) => /^(vic_|inter_|freq_|gs$|duration$)/.test(key)),
  );
}

/** A file may hold several commands. It is refused only if none of them can be read. */
export function readKosiaCommands(content: Uint8Array | string): KosiaFile {
  const text = decodeText(content);
  if (text.length > MAX_COMMAND_FILE_CHARACTERS) {
    throw new InputError('It is longer than a million characters, the limit for a command file.');
  }
  const commands = commandsOf(text);
  if (commands.length > MAX_QUEUED_RUNS) {
    throw new InputError(`It holds ${commands.length} commands; the limit is ${MAX_QUEUED_RUNS}.`);
  }
  const file: KosiaFile = { runs: [], faults: [] };
  for (const options of commands) {
    try {
      file.runs.push(runOf(options));
    } catch (error) {
      if (!isInputError(error)) throw error;
      file.faults.push(error.message);
    }
  }
  if (file.runs.length > 0) return file;
  throw new InputError(
    file.faults.at(0) ?? 'It holds no KOSIA command, with options such as --duration and --gs.',
  );
}
