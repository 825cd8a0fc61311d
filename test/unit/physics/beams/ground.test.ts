import { expect, test } from 'vitest';
import { gridCellsNear, gridSizeOf } from '../../../../src/physics/beams/earth-grid.ts';
import { neighbourFinder, walkHexagons } from '../../../../src/physics/beams/hex-walk.ts';
import { landMask } from '../../../../src/physics/beams/land-mask.ts';
import { reuseSlots } from '../../../../src/physics/beams/reuse.ts';
import { coastOutlines } from '../../../../src/studies/beams/coastline.ts';

const KAROO = { latitudeDeg: -30.7, longitudeDeg: 21.4 };

test.each([4000, 1500, 200])(
  'at %i km every cell has six neighbours, but for twelve',
  (spacingKm) => {
    const cells = gridCellsNear(spacingKm, KAROO, Infinity);
    const { cellCount, nominalSpacingKm } = gridSizeOf(spacingKm);
    const neighboursOf = neighbourFinder(cells, nominalSpacingKm);
    const counts = cells.map((_, cell) => neighboursOf(cell).length);
    expect(counts.filter((count) => count === 5)).toHaveLength(12);
    expect(counts.filter((count) => count === 6)).toHaveLength(cellCount - 12);
  },
);

test('rings grow by six, and near the start no neighbours share a slot', () => {
  const cells = gridCellsNear(90, KAROO, 1200);
  const { nominalSpacingKm } = gridSizeOf(90);
  const [{ id }] = gridCellsNear(90, KAROO, 45);
  const positions = walkHexagons(
    cells,
    cells.findIndex((cell) => cell.id === id),
    nominalSpacingKm,
  );
  for (const rings of [0, 1, 5]) {
    expect(positions.filter(({ ring }) => ring <= rings)).toHaveLength(1 + 3 * rings * (rings + 1));
  }
  const neighboursOf = neighbourFinder(cells, nominalSpacingKm);
  const slots = positions.map(({ axial }) => axial).map(reuseSlots(7, 3));
  for (const cell of cells.keys()) {
    const around = neighboursOf(cell);
    expect(new Set([cell, ...around].map((one) => slots[one])).size).toBe(1 + around.length);
  }
});

test.each([
  ['the Karoo', -30.7, 21.4, 0, true],
  ['the South Atlantic', -30, 0, 0, false],
  ['Chukotka, east of the date line', 67, -177, 0, true],
  ['Chukotka, which the date line must not erode', 67.3, 179.9, -60, true],
  ['the Norwegian Sea, at the latitude of Chukotka', 67, 0, 0, false],
  ['the Caspian Sea', 42, 50.5, 0, false],
  ['the South Pole', -89.9, 10, -100, true],
  ['the sea off Namibia', -23, 13.5, 0, false],
  ['that sea with a buffer', -23, 13.5, 150, true],
])('the bundled coastline knows %s', (_name, latitudeDeg, longitudeDeg, bufferKm, isKept) => {
  expect(landMask(coastOutlines(), bufferKm)({ latitudeDeg, longitudeDeg })).toBe(isKept);
});
