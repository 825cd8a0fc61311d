// A sweep as the page holds it: typed text, which the address carries too.
import { encodeLink } from '../../formats/link.ts';
import type { Scenario } from '../../studies/study.ts';
import type { NumericField, Sweep } from '../../studies/sweep.ts';

export type SweepForm = Sweep & { from: string; to: string; points: string };

const DECIBEL_REACH = 10;
const ANGLE_REACH_DEG = 20;

/** Some way to either side of the present value, within the field's range. */
function suggestedEnds({ field, value, unit }: NumericField): number[] {
  if (field.type === 'choice') return [0, -1].map((at) => Number(field.options.at(at)?.[0]));
  const now = typeof value === 'number' ? value : 0;
  const isAngle = field.type === 'angle';
  const limits = field.type === 'quantity' ? field : { min: -90, max: 90 };
  const { min, max } = isAngle && Math.abs(now) > 90 ? { min: -180, max: 360 } : limits;
  const sideways = isAngle ? ANGLE_REACH_DEG : DECIBEL_REACH;
  const ends =
    isAngle || unit.startsWith('dB') || now <= 0
      ? [now - sideways, now + sideways]
      : [now / 2, 2 * now];
  return ends.map((end) => {
    const isWhole = field.type === 'quantity' && field.integer;
    const round = isWhole ? Math.round(end) : Number(end.toPrecision(4));
    return Math.min(max ?? Infinity, Math.max(min ?? -Infinity, round));
  });
}

export function suggestedForm(field: NumericField): SweepForm {
  const [from, to] = suggestedEnds(field).map(String);
  return { path: field.path, from, to, points: '11', isLogarithmic: false };
}

/** Without a field in the address, a power level is what people most often vary. */
export function formOfQuery(fields: NumericField[], query: URLSearchParams): SweepForm {
  const named = fields.find(({ path }) => path === query.get('field'));
  const form = suggestedForm(named ?? fields.find(({ unit }) => unit === 'dBW') ?? fields[0]);
  if (!named) return form;
  return {
    ...form,
    from: query.get('from') ?? form.from,
    to: query.get('to') ?? form.to,
    points: query.get('points') ?? form.points,
    isLogarithmic: query.has('log'),
  };
}

export function sweepFragment(scenario: Scenario, form: SweepForm): string {
  const { path: field, from, to, points, isLogarithmic } = form;
  const query = new URLSearchParams({ field, from, to, points, ...(isLogarithmic && { log: '' }) });
  return `#/sweep?${query.toString()}&s=${encodeLink(scenario)}`;
}
