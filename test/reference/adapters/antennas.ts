import { f1336Antenna } from '../../../src/physics/antennas/f1336.ts';
import { f699Pattern } from '../../../src/physics/antennas/f699.ts';
import { m2101Antenna } from '../../../src/physics/antennas/m2101.ts';
import { gainDbi } from '../../../src/physics/antennas/pattern.ts';
import { s672Pattern } from '../../../src/physics/antennas/s672.ts';
import { createAntenna } from '../../../src/studies/blocks/antenna-model.ts';

const cutOf = (pattern, { offAxisDeg }) => ({
  ...pattern,
  gainDbi: offAxisDeg.map((angleDeg) => gainDbi(pattern, angleDeg)),
});

const panelGains = (antenna, { azimuthDeg, elevationDeg }) => ({
  gainDbi: azimuthDeg.map((angleDeg, i) => antenna.panelGainDbi(angleDeg, elevationDeg[i])),
});

export default {
  'antenna.f699': (input) => cutOf(f699Pattern(input), input),

  'antenna.s672': (input) => cutOf(s672Pattern(input), input),

  'antenna.f1336': (input) => panelGains(f1336Antenna(input), input),

  'antenna.m2101': (input) => {
    const { steerAzimuthDeg = 0, steerElevationDeg = 0 } = input.array ?? {};
    const steer = { azimuthDeg: steerAzimuthDeg, elevationDeg: steerElevationDeg };
    return panelGains(m2101Antenna(input, steer), input);
  },

  'link.pattern': ({ pattern: { type, ...values }, offAxisDeg, aroundDeg, frequencyMHz }) => {
    const antenna = createAntenna({ kind: type, ...values }, frequencyMHz);
    return { gainDbi: offAxisDeg.map((angleDeg, i) => antenna.gainDbi(angleDeg, aroundDeg?.[i])) };
  },
};
