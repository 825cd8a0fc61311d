import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readKosiaCommands } from '../../../../src/formats/kosia/command-file.ts';
import { isInputError } from '../../../../src/physics/errors.ts';
import { commandText } from './samples.ts';

const runOf = (text) => ({ ...readKosiaCommands(text).runs[0], lineNumber: 0 });

test('a command is read, with the elevation first in a fixed pointing', () => {
  expect(runOf(commandText({ vic_fixed_params: '"30,270"', colour: 'red' }))).toMatchObject({
    name: 'first run',
    durationS: 1080,
    stepS: 1,
    latitudeDeg: 48.2,
    longitudeDeg: -16.4,
    victim: { name: 'Polar One', fixedPointing: { elevationDeg: 30, azimuthDeg: 270 } },
    interferer: { tlePath: 'orbits/inclined.txt', strategy: 'longestHold', fixedPointing: null },
    unknownKeys: ['colour'],
  });
});

test.each([
  ['a batch file', commandText({}, '^\r\n ')],
  ['one line', commandText({}, ' ')],
  ['UTF-16', Buffer.from(`\uFEFF${commandText()}`, 'utf16le')],
  ['equals signs', commandText().replace(/(--\w+) /g, '$1=')],
  ['single quotes', commandText().replaceAll('"', "'")],
  ['a redirection', commandText({ name: '"first run" > log.txt' })],
  [
    'comments and other commands',
    `#!/bin/sh\npython -m pip install --user x\n${commandText()}# --duration 9\nREM python --gs 1,2`,
  ],
])('%s gives the same run', (_, text) => {
  expect(runOf(text)).toEqual(runOf(commandText()));
});

test.each([
  [{ gs: null }, 'no value for --gs'],
  [{ inter_module: '""' }, 'no value for --inter_module'],
  [{ gs: '"91,0"' }, 'Line 3, --gs: 91° is outside'],
  [{ duration: '$DAYS' }, 'never run'],
  [{ granularity: '0' }, 'above 0'],
  [{ vic_tracking_strat: 'Nearest' }, 'Line 9, --vic_tracking_strat'],
])('%o is refused', (changes, message) => {
  expect(() => readKosiaCommands(commandText(changes))).toThrow(message);
});

test('a bad command does not stop the rest of a queue', () => {
  const queue = [{ name: 'a' }, { freq_dl: 'x' }, { name: 'c' }].map((one) => commandText(one));
  const { runs, faults } = readKosiaCommands(queue.join('\n'));
  expect(runs.map(({ name }) => name)).toEqual(['a', 'c']);
  expect(faults).toEqual(['Line 22, --freq_dl: "x" is not a number.']);
});

test('a queue past the limit is refused', () => {
  expect(() => readKosiaCommands(commandText().repeat(201))).toThrow('the limit is 200');
});

test('whatever is written is read back', () => {
  const latitudes = fc.integer({ min: -9000, max: 9000 }).map((hundredths) => hundredths / 100);
  const names = fc.stringMatching(/^[\w#][\w #&>'-]{0,20}\w$/);
  const property = fc.property(latitudes, names, (latitudeDeg, name) => {
    const text = commandText({ gs: `"${latitudeDeg},7"`, name: `"${name}"` });
    expect(runOf(text)).toMatchObject({ latitudeDeg, name });
  });
  fc.assert(property, { seed: 7 });
});

test('a damaged file gives runs or a message', () => {
  const text = commandText();
  const property = fc.property(fc.nat(text.length), fc.nat(30), fc.string(), (at, cut, added) => {
    try {
      const { durationS } = runOf(text.slice(0, at) + added + text.slice(at + cut));
      return durationS > 0;
    } catch (error) {
      return isInputError(error);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});
