// The survey's data files, each dropped by itself. It joins the open study, or starts a survey.
import { readCurve } from '../../formats/asteroids/curve.ts';
import { readDetectors } from '../../formats/asteroids/detectors.ts';
import { readOrbits } from '../../formats/asteroids/read-orbits.ts';
import { within } from '../../physics/errors.ts';
import type { ChebyshevValues } from '../asteroid-chebyshev/fields.ts';
import type { FileReference } from '../schema/fields.ts';
import type { Imported, Loose, NamedBytes, Scenario } from '../study.ts';
import type { SurveyValues } from './fields.ts';

/** A larger file is left to the workers, so that the page stays responsive. */
const CHECKED_BYTES = 2_000_000;

const STUDY = 'asteroid-survey';
const NEW_SURVEY = { study: STUDY, visits: { kind: 'generated', region: 'ecliptic', nights: 3 } };

/** An asteroid study takes the orbits as it stands. Another study's own visits go to the survey. */
function withOrbits(open: Scenario, orbits: object): object | null {
  const { task, visits, site } = open as Partial<ChebyshevValues & SurveyValues & { site: object }>;
  const untitled = { ...open, title: '' };
  if (open.study === STUDY || open.study === 'asteroid-orbits') return { ...untitled, orbits };
  if (open.study === 'asteroid-ephemeris') return { ...untitled, object: orbits };
  if (open.study === 'asteroid-chebyshev' && task?.kind === 'fit') {
    return { ...untitled, task: { ...task, orbits } };
  }
  if (visits?.kind !== 'file' || !site) return null;
  return { study: STUDY, orbits, visits, observer: { ...site, kind: 'site' } };
}

export function importOrbits(file: NamedBytes): Imported {
  if (file.bytes.length <= CHECKED_BYTES) within(file.name, () => readOrbits(file.bytes));
  const orbits = { kind: 'file', file: file.name };
  return {
    scenarios: [{ ...NEW_SURVEY, orbits }],
    files: [file],
    notes: ['The visits are generated. Drop your own OpSim database or CSV on the page.'],
    addTo: (open) => withOrbits(open, orbits),
  };
}

function surveyWith(
  file: NamedBytes,
  changesTo: (open: Partial<SurveyValues>) => Loose<SurveyValues>,
  notes: string[] = [],
): Imported {
  return {
    scenarios: [{ ...NEW_SURVEY, ...changesTo({}) }],
    files: [file],
    notes: [...notes, 'The orbits and the visits are generated.'],
    addTo: (open) =>
      open.study === STUDY ? { ...open, ...changesTo(open as Partial<SurveyValues>) } : null,
  };
}

export function importDetectors(file: NamedBytes): Imported {
  within(file.name, () => readDetectors(file.bytes));
  return surveyWith(file, ({ footprint }) => ({
    footprint: {
      ...(footprint?.kind === 'camera' && footprint),
      kind: 'camera',
      corners: file.name,
    },
  }));
}

/** Stand-ins that are still waiting for a file give way, and so does an item of the same name. */
function othersThan<Item extends { file: FileReference }>(
  items: Item[] | undefined,
  isSame: (item: Item) => boolean,
): Item[] {
  return (items ?? []).filter((item) => item.file.sha256 !== null && !isSame(item));
}

/** The name tells what a curve is, as in rubin_sim: harris_V.dat, total_r.dat, or a class as S.dat. */
export function importCurve(file: NamedBytes): Imported {
  const { name } = file;
  within(name, () => readCurve(file.bytes));
  const stem = name.replace(/\.dat(\.gz)?$/i, '');
  const band = /^(?:total|hardware|filter)_(.+)/.exec(stem)?.[1];

  const changesTo = ({ colors }: Partial<SurveyValues>): Loose<SurveyValues> => {
    const own = colors?.kind === 'own' ? colors : undefined;
    const next: Loose<SurveyValues['colors']> = {
      kind: 'own',
      spectra: own?.spectra ?? [{ sed: 'S', file: 'S.dat' }],
      bands: own?.bands ?? [{ band: 'r', file: 'total_r.dat' }],
      reference: own?.reference ?? 'harris_V.dat',
    };
    if (stem.endsWith('_V')) {
      next.reference = name;
    } else if (band) {
      next.bands = [...othersThan(own?.bands, (one) => one.band === band), { band, file: name }];
    } else {
      const others = othersThan(own?.spectra, ({ sed }) => sed === stem);
      next.spectra = [...others, { sed: stem, file: name }];
    }
    return { colors: next };
  };
  return surveyWith(file, changesTo, [
    'Own colours need a spectrum for each class (S.dat), a bandpass for each band (total_r.dat), and that of V (harris_V.dat).',
  ]);
}
