/** What one of the plots can show. */
interface Choice {
  label: string;
  keys: string[];
  isLog: boolean;
}

export const AGAINST_FREQUENCY: Choice[] = [
  { label: 'Attenuation', keys: ['pathAttenuationDb', 'zenithAttenuationDb'], isLog: true },
  { label: 'Opacity', keys: ['pathOpacity', 'zenithOpacity'], isLog: true },
  {
    label: 'Transmission',
    keys: ['pathTransmissionPercent', 'zenithTransmissionPercent'],
    isLog: false,
  },
  { label: 'Sky brightness', keys: ['pathBrightnessK', 'zenithBrightnessK'], isLog: false },
  {
    label: 'Specific attenuation',
    keys: ['totalDbPerKm', 'dryDbPerKm', 'wetDbPerKm'],
    isLog: true,
  },
];

export const AGAINST_ELEVATION: Choice[] = [
  { label: 'Attenuation', keys: ['attenuationDb'], isLog: true },
  { label: 'Sky brightness', keys: ['brightnessK'], isLog: false },
  { label: 'Refraction', keys: ['refractionDeg'], isLog: false },
  { label: 'Path length', keys: ['pathLengthKm'], isLog: false },
];

/** Each key is the start of those of the profiles' columns. */
export const AGAINST_HEIGHT: Choice[] = [
  { label: 'Temperature', keys: ['temperatureK'], isLog: false },
  { label: 'Pressure', keys: ['pressureHpa'], isLog: true },
  { label: 'Water vapour', keys: ['waterVapourGm3'], isLog: true },
  { label: 'Refractivity', keys: ['refractivity'], isLog: true },
];

export function optionsOf(choices: Choice[]): [number, string][] {
  return choices.map(({ label }, index) => [index, label]);
}
