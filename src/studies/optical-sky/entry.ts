import { peerKindOf } from '../analytic/peer-kind.ts';
import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'optical-sky',
  name: 'Trails over the sky',
  question: 'How many trails will my exposures have, and where on the sky?',
  family: 'Optical astronomy',
  order: 30,
  manualPage: 'optical',
  importers: [
    {
      recognises: (_name, start) => peerKindOf(start) !== null,
      async read({ bytes }) {
        const { importPeerFile } = await import('../analytic/peer-files.ts');
        // Unlike an elevation, an hour angle is possible at every latitude.
        const sun = { kind: 'hour-angle', hourAngleDeg: 116.5 };
        return importPeerFile(bytes, { study: entry.id, instrument: { preset: 'FORSimg' }, sun });
      },
    },
  ],
};

export default entry;
