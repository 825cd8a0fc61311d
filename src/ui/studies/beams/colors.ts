import { SERIES_COLORS } from '../../figures/colors.ts';

export const STATION_COLOR = '#ff5fd2';

/** One for each slot of the largest reuse factor. */
const SLOT_COLORS = [
  ...SERIES_COLORS,
  ...'#e0443a #c9c93a #f29ab8 #7a4fd6 #a9d97a #a86b3c #b9c7f2 #f2cf9a #2f8f3a #c23a8a #7fe0d6 #8a8a2a #d9d9d9'.split(
    ' ',
  ),
];

export function slotColor(slot: number): string {
  return SLOT_COLORS[slot % SLOT_COLORS.length];
}
