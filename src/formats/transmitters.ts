import { InputError } from '../physics/errors.ts';
import type { Emission, TransmitterList } from '../physics/passes/transmitters.ts';
import { type CsvHeader, findCsvHeader, forEachCsvRow } from './csv.ts';
import { isRecord, parseJson } from './json.ts';
import { decodeText, parseDecimal } from './text.ts';

export interface TransmitterFile {
  format: 'CSV' | 'SatNOGS';
  list: TransmitterList;
  transmitterCount: number;
  /** Rows without a catalogue number or a single frequency. */
  ignoredCount: number;
}

/** A satellite's number as written, and what it emits; null if that cannot be told. */
type Row = [id: string, emission: Emission | null];
type Values = Record<string, unknown>;

const MHZ_PER_UNIT: Partial<Record<string, number>> = { hz: 1e-6, khz: 1e-3, mhz: 1, ghz: 1e3 };

/** A positive number with an optional unit, in MHz; NaN for anything else. */
function readMHz(text: string, usualUnit: string): number {
  const [, number = '', unit = usualUnit] = /^([\d.,]+) *([a-z]+)?$/.exec(text.toLowerCase()) ?? [];
  return parseDecimal(number) * (MHZ_PER_UNIT[unit] ?? NaN) || NaN;
}

function findHeader(text: string): CsvHeader | null {
  return findCsvHeader(text, (names) =>
    ['id', 'frequency'].every((start) => names.some((name) => name.startsWith(start))),
  );
}

function csvRows(text: string, header: CsvHeader): Row[] {
  const columns = ['id', 'frequency', 'bandwidth', 'status', 'source'].map((start) =>
    header.names.findIndex((name) => name.startsWith(start)),
  );
  const rows: Row[] = [];
  forEachCsvRow(text, header, (cells) => {
    const [id, frequency, bandwidth, status, source] = columns.map((column) => cells[column] ?? '');
    const frequencyMHz = readMHz(frequency, 'mhz');
    // In rows from SatNOGS, a bare width is a baud rate.
    const bandwidthMHz = readMHz(bandwidth, /satnogs/i.test(source) ? 'hz' : 'khz') || 0;
    const isSilent = status.toLowerCase() === 'inactive';
    rows.push([id, Number.isNaN(frequencyMHz) ? null : { frequencyMHz, bandwidthMHz, isSilent }]);
  });
  return rows;
}

/** Frequencies are in hertz. A transponder has two edges; anything else is as wide as its baud rate. */
function satnogsRow(values: Values): Row {
  const text = (key: string): string => {
    const value = values[key];
    return typeof value === 'string' ? value : JSON.stringify(value ?? null);
  };
  const [lowMHz, highMHz, baudMHz] = ['downlink_low', 'downlink_high', 'baud'].map((key) =>
    readMHz(text(key), 'hz'),
  );
  if (Number.isNaN(lowMHz)) return [text('norad_cat_id'), null];
  const isSilent =
    text('alive').toLowerCase() === 'false' ||
    ['inactive', 'invalid'].includes(text('status').toLowerCase());
  const band = Number.isNaN(highMHz)
    ? { frequencyMHz: lowMHz, bandwidthMHz: baudMHz || 0 }
    : {
        frequencyMHz: (lowMHz + highMHz) / 2,
        bandwidthMHz: Math.abs(highMHz - lowMHz) || baudMHz || 0,
      };
  return [text('norad_cat_id'), { ...band, isSilent }];
}

function rowsOf(text: string): { format: TransmitterFile['format']; rows: Row[] } {
  if (/^\s*[[{]/.test(text)) {
    const json = parseJson(text);
    const items = isRecord(json) ? json.results : json;
    if (!Array.isArray(items))
      throw new InputError('A SatNOGS export is a JSON list of transmitters.');
    return { format: 'SatNOGS', rows: items.map((item) => satnogsRow(isRecord(item) ? item : {})) };
  }
  const satnogs = findCsvHeader(
    text,
    (names) => names.includes('norad_cat_id') && names.includes('downlink_low'),
  );
  if (satnogs) {
    const rows: Row[] = [];
    forEachCsvRow(text, satnogs, (cells) => {
      rows.push(
        satnogsRow(Object.fromEntries(satnogs.names.map((name, column) => [name, cells[column]]))),
      );
    });
    return { format: 'SatNOGS', rows };
  }
  const header = findHeader(text);
  if (!header)
    throw new InputError('A transmitter list needs a header with an ID and a Frequency column.');
  return { format: 'CSV', rows: csvRows(text, header) };
}

/** Reads SOPP's list of transmitters, or an export of the SatNOGS database as JSON or CSV. */
export function readTransmitters(content: Uint8Array | string): TransmitterFile {
  const { format, rows } = rowsOf(decodeText(content));
  const list: TransmitterList = new Map();
  let transmitterCount = 0;
  for (const [idText, emission] of rows) {
    if (!emission || !/^\d+([.,]0)?$/.test(idText)) continue;
    const id = parseInt(idText, 10);
    const emissions = list.get(id) ?? [];
    emissions.push(emission);
    list.set(id, emissions);
    transmitterCount++;
  }
  if (transmitterCount === 0)
    throw new InputError('No transmitter has both a catalogue number and a frequency.');
  return { format, list, transmitterCount, ignoredCount: rows.length - transmitterCount };
}
