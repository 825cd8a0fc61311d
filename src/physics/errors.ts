/** Input that Quiet Sky refuses. The message is written for the person who gave it. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** Goes by name, because an error that has crossed a worker boundary has lost its class. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs `action`, and puts `place` (a field, a line, a file) in front of what it refuses. */
export function within<T>(place: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw isInputError(error) ? new InputError(`${place}: ${error.message}`) : error;
  }
}

/** The start of someone's text, in quotes, short enough for a message. */
export function quote(text: string, maxLength = 60): string {
  const start = text.slice(0, 4 * maxLength);
  const line = start.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  const isCut = line.length > maxLength || start.length < text.length;
  return `"${line.slice(0, maxLength)}${isCut ? '…' : ''}"`;
}

export function requireFinite(name: string, value: number): void {
  if (!Number.isFinite(value)) throw new InputError(`${name} must be a number; got ${value}.`);
}

export function requirePositive(name: string, value: number): void {
  if (!(value > 0 && Number.isFinite(value))) {
    throw new InputError(`${name} must be above 0; got ${value}.`);
  }
}

export function requireRange(name: string, value: number, min: number, max: number): void {
  if (!(value >= min && value <= max && Number.isFinite(value))) {
    const range = max === Infinity ? `at least ${min}` : `from ${min} to ${max}`;
    throw new InputError(`${name} must be ${range}; got ${value}.`);
  }
}

export function requireCount(name: string, value: number): void {
  if (!(Number.isInteger(value) && value >= 1)) {
    throw new InputError(`${name} must be a whole number, at least 1; got ${value}.`);
  }
}
