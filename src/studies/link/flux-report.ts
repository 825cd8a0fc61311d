// The PFD check as tables, each limit with its source.
import { formatFixed } from '../../formats/number-text.ts';
import {
  coversFrequency,
  crowdingDb,
  type ListedPfdMask,
  PFD_MASKS,
  type PfdMask,
} from '../../physics/link/pfd-limits.ts';
import { type Report, tableOf } from '../result.ts';
import { stepUtc } from './budget-table.ts';
import type { PfdMaskValues } from './fields.ts';
import { mergePoints, worstPoint } from './flux-check.ts';
import { ROLE_LABELS, ROLES } from './measures.ts';
import type { Scene } from './scene.ts';
import type { Part } from './stretch.ts';

/** The rule for X was drawn up when the largest system had under a thousand satellites. */
const MAX_PLAUSIBLE_CROWDING_DB = 20;

function numbersOf({ referenceBandwidthKHz, firstPoint, points }: PfdMask): string {
  return JSON.stringify([referenceBandwidthKHz, firstPoint, points]);
}

function listedMask(mask: PfdMaskValues): ListedPfdMask | undefined {
  return PFD_MASKS.find(
    (listed) => listed.source === mask.source && numbersOf(listed) === numbersOf(mask),
  );
}

/** A regulation is never named as the source of numbers that are not its own. */
function sourceOf(mask: PfdMaskValues): string {
  if (listedMask(mask)) return mask.source;
  const isEdited = PFD_MASKS.some(({ source }) => source === mask.source);
  if (isEdited) return `Edited by the user, from ${mask.source}`;
  return `Given by the user: ${mask.source || 'no source is named'}`;
}

function warningsOf(scene: Scene, mask: PfdMaskValues): string[] {
  const { downlinkGHz } = scene.values;
  const warnings: string[] = [];
  const listed = listedMask(mask);
  if (listed && !coversFrequency(listed, downlinkGHz)) {
    warnings.push(
      `The PFD limit "${mask.name}" is not one for ${downlinkGHz} GHz. Choose another under Advanced.`,
    );
  }
  for (const { sky, label } of [scene.victim, scene.interferer]) {
    const loweredDb = mask.firstPoint === 'crowded' ? crowdingDb(sky.members.length) : 0;
    if (loweredDb <= MAX_PLAUSIBLE_CROWDING_DB) continue;
    warnings.push(
      `For ${label}, X lowers the PFD limit "${mask.name}" by ${formatFixed(loweredDb, 0)} dB at low ` +
        'angles. Its formula was not made for thousands of satellites, and the figure is absurd.',
    );
  }
  return warnings;
}

export function fluxReport(scene: Scene, parts: Part[]): Omit<Report, 'verdict' | 'grids'> {
  const masks = scene.values.pfdLimits;
  if (masks.length === 0) return { figures: {}, tables: {}, warnings: [], sources: [] };
  const checks = masks.flatMap((mask, index) =>
    ROLES.map((role) => {
      const points = mergePoints(
        parts.map((part) => part[role].flux),
        index,
      );
      return { mask, system: ROLE_LABELS[role], points, worst: worstPoint(points) };
    }),
  );
  const worst = worstPoint(checks.map((check) => check.worst));
  const deciding = checks.find((check) => check.worst === worst);
  const rows = checks.flatMap((check, index) =>
    check.points.map((point) => ({ ...check, ...point, index })),
  );
  const excesses = checks.flatMap(({ mask, system, worst: point }) => {
    if (!point || point.marginDb >= 0) return [];
    const excess = formatFixed(-point.marginDb, 2);
    return `The ${system.toLowerCase()} exceeds the PFD limit "${mask.name}" by up to ${excess} dB.`;
  });
  return {
    figures: {
      pfdMarginDb: {
        label: 'Least PFD margin',
        unit: 'dB',
        value: worst?.marginDb ?? null,
        note: worst && deciding ? `${deciding.system}; ${deciding.mask.name}` : 'no satellite',
      },
    },
    tables: {
      pfdLimits: tableOf('PFD limits', checks, {
        system: ['System', '', ({ system }) => system],
        limit: ['Limit', '', ({ mask }) => mask.name],
        isMet: ['Met', '', (check) => check.worst && check.worst.marginDb >= 0],
        marginDb: ['Least margin', 'dB', (check) => check.worst?.marginDb ?? null],
        elevationDeg: ['At', '°', (check) => check.worst?.elevationDeg ?? null],
        timeUtc: ['When', '', (check) => check.worst && stepUtc(scene, check.worst.step)],
        referenceBandwidthKHz: ['In', 'kHz', ({ mask }) => mask.referenceBandwidthKHz],
        source: ['Source', '', ({ mask }) => sourceOf(mask)],
      }),
      pfdMargins: tableOf('PFD margin by angle of arrival', rows, {
        check: ['Row of the limits', '', ({ index }) => index],
        system: ['System', '', ({ system }) => system],
        limit: ['Limit', '', ({ mask }) => mask.name],
        elevationDeg: ['Angle of arrival', '°', (row) => row.elevationDeg],
        pfdDbwPerM2: ['Flux density', 'dB(W/m²)', (row) => row.limitDbwPerM2 - row.marginDb],
        limitDbwPerM2: ['Limit', 'dB(W/m²)', (row) => row.limitDbwPerM2],
        marginDb: ['Margin', 'dB', (row) => row.marginDb],
        step: ['Step', '', (row) => row.step],
      }),
    },
    warnings: [...excesses, ...masks.flatMap((mask) => warningsOf(scene, mask))],
    sources: masks.map((mask) => `PFD limit "${mask.name}": ${sourceOf(mask)}.`),
  };
}
