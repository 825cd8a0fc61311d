/** A whole number. `toLocaleString` would first take some 15 ms to load its locales. */
function groupThousands(whole: number): string {
  return String(whole).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** For people: about `digits` significant digits, a true minus sign, and grouped thousands. */
export function formatNumber(value: number | null, digits = 4): string {
  if (value === null || Number.isNaN(value)) return '–';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '−∞';
  const size = Math.abs(value);
  let text: string;
  if (size !== 0 && (size < 1e-4 || size >= 1e12))
    text = Number(value.toPrecision(digits)).toExponential();
  else if (size >= 10 ** (digits - 1)) text = groupThousands(Math.round(value));
  else text = String(Number(value.toPrecision(digits)));
  return text.replaceAll('-', '−');
}

/** Enough digits that a value just over its limit does not read as equal to it. */
export function formatAgainst(value: number, limit: number): string {
  let digits = 3;
  while (value > limit && Number(value.toPrecision(digits)) <= limit && digits < 10) digits++;
  return formatNumber(value, digits);
}

export function formatFixed(value: number | null, decimals: number): string {
  if (value === null || !Number.isFinite(value)) return formatNumber(value);
  return value.toFixed(decimals).replace('-', '−');
}

export function formatSigned(value: number, decimals: number): string {
  return `${value > 0 ? '+' : ''}${formatFixed(value, decimals)}`;
}

/** Levels in decibels get two decimals whatever their size; other values four digits. */
export function formatInUnit(value: number | null, unit: string): string {
  return unit.startsWith('dB') ? formatFixed(value, 2) : formatNumber(value);
}

/** "1 satellite", "4,408 satellites". */
export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${Number.isInteger(count) ? groupThousands(count) : formatNumber(count)} ${count === 1 ? noun : plural}`;
}
