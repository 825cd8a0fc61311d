import type { StudyEntry } from '../study.ts';

/** SCEPTer sorts its keys, so the version comes late; one of these comes in the first lines. */
const PROJECT_KEYS =
  /"(output_system_groups|ras_antenna|ras_station|schema_version|system_name)"\s*:/;

const PATTERN_KEYS = /"(scepter_antenna_pattern_format|az_grid_deg|gain_db)"\s*:/;

const entry: StudyEntry = {
  id: 'beams',
  name: 'Beams and mitigations',
  question:
    'What would a quiet zone, a guard band, a PFD cap or boresight avoidance buy, and at what cost?',
  family: 'Radio astronomy',
  order: 15,
  manualPage: 'beams',
  importers: [
    {
      recognises: (_name, start) => start.startsWith('{') && PROJECT_KEYS.test(start),
      read: async (file) => (await import('./scepter/project.ts')).importProject(file),
    },
    {
      recognises: (_name, start) => start.startsWith('{') && PATTERN_KEYS.test(start),
      read: async (file) => (await import('./scepter/pattern.ts')).importPattern(file),
    },
  ],
};

export default entry;
