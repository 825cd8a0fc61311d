import { LEVEL_UNIT } from '../../epfd/assessment.ts';

/** The levels that a result gives distributions of. Each is a total in the protected band. */
export const QUANTITIES = {
  epfd: { label: 'EPFD at 0 dBi', unit: LEVEL_UNIT },
  boresightEpfd: { label: 'EPFD over the peak gain', unit: LEVEL_UNIT },
  power: { label: 'Received power', unit: 'dBW' },
  pfd: { label: 'Total PFD', unit: LEVEL_UNIT },
  satellitePfd: { label: 'PFD of one satellite', unit: LEVEL_UNIT },
};

export type Quantity = keyof typeof QUANTITIES;
