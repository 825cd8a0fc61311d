import { constellationLabel } from '../blocks/constellation.ts';
import { siteLabel } from '../blocks/site.ts';
import { emitterField } from '../epfd/emitter.ts';
import type { Report } from '../result.ts';
import { checkValue } from '../schema/check.ts';
import type { ImpactValues } from './fields.ts';
import { type OpticalFindings, opticalPart } from './optical.ts';
import { type BandFindings, bandName, radioPart } from './radio.ts';

/** Nobody should hand in a data loss that rests on a level which they never chose. */
function placeholderWarnings({ bands }: ImpactValues): string[] {
  const placeholder = JSON.stringify(checkValue(emitterField, {}));
  const names = bands
    .filter(({ emitter }) => JSON.stringify(emitter) === placeholder)
    .map(({ band }) => bandName(band));
  if (names.length === 0) return [];
  return [
    `The emission at ${names.join(' and ')} is the form's placeholder, not a figure of this ` +
      'constellation. Enter the real one; until then only the largest permissible emission holds.',
  ];
}

/** From the bands that are finished, and the optical part if that is. */
export function reportOf(
  values: ImpactValues,
  startUtc: string,
  bands: BandFindings[],
  optical: OpticalFindings | null,
): Report {
  const parts = [
    ...(bands.length > 0 ? [radioPart(bands, values)] : []),
    ...(optical ? [opticalPart(optical, values)] : []),
  ];
  const joined = <Key extends 'figures' | 'tables' | 'grids'>(key: Key): Report[Key] =>
    Object.fromEntries(parts.flatMap((part) => Object.entries<unknown>(part[key]))) as Report[Key];
  const findings = parts.map(({ verdict }) => verdict.text).join('; ') || 'no part is finished yet';
  const sources = [...new Set(parts.flatMap((part) => part.sources))];
  return {
    verdict: {
      text: `${constellationLabel(values.constellation)} at ${siteLabel(values.site)}: ${findings}.`,
      tone: parts.at(0)?.verdict.tone ?? 'neutral',
    },
    figures: { ...joined('figures'), startUtc: { label: 'Date', unit: '', value: startUtc } },
    tables: joined('tables'),
    grids: joined('grids'),
    warnings: [
      ...new Set([...placeholderWarnings(values), ...parts.flatMap((one) => one.warnings)]),
    ],
    // Both parts describe the constellation, one of them in fewer words.
    sources: sources.filter(
      (one) => !sources.some((other) => other.startsWith(`${one.slice(0, -1)}, `)),
    ),
  };
}
