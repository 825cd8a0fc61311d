import { readOrbits } from '../../formats/asteroids/read-orbits.ts';
import { within } from '../../physics/errors.ts';
import type { ChebyshevValues } from '../asteroid-chebyshev/fields.ts';
import type { Imported, NamedBytes, Scenario } from '../study.ts';
import type { SurveyValues } from './fields.ts';

/** A larger file is left to the workers, so that the page stays responsive. */
const CHECKED_BYTES = 2_000_000;

const STUDY = 'asteroid-survey';

/** An asteroid study takes the orbits as it stands. Another study's own visits go to the survey. */
function withOrbits(open: Scenario, orbits: object): object | null {
  const { task, visits, site } = open as Partial<ChebyshevValues & SurveyValues & { site: object }>;
  if (open.study === STUDY || open.study === 'asteroid-orbits')
    return { ...open, title: '', orbits };
  if (open.study === 'asteroid-ephemeris') return { ...open, title: '', object: orbits };
  if (open.study === 'asteroid-chebyshev' && task?.kind === 'fit')
    return { ...open, title: '', task: { ...task, orbits } };
  if (visits?.kind !== 'file' || !site) return null;
  return { study: STUDY, orbits, visits, observer: { ...site, kind: 'site' } };
}

export function importOrbits(file: NamedBytes): Imported {
  if (file.bytes.length <= CHECKED_BYTES) within(file.name, () => readOrbits(file.bytes));
  const orbits = { kind: 'file', file: file.name };
  return {
    scenarios: [
      { study: STUDY, orbits, visits: { kind: 'generated', region: 'ecliptic', nights: 3 } },
    ],
    files: [file],
    notes: ['The visits are generated. Choose your own OpSim database or CSV under "Visits".'],
    addTo: (open) => withOrbits(open, orbits),
  };
}
