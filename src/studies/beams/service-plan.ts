// A system's service under some mitigations: its cells, slots, spectrum and powers.
import { countOf } from '../../formats/number-text.ts';
import type { BeamShape } from '../../physics/beams/beam-shape.ts';
import { contourHalfAngleDeg } from '../../physics/beams/cell-size.ts';
import { type CellStatus, excludeZone, isInZone } from '../../physics/beams/cells.ts';
import { DRAW_PURPOSES, drawOf, wordOf } from '../../physics/beams/draws.ts';
import { reuseSlots } from '../../physics/beams/reuse.ts';
import { powerShares, type Spectrum, spectrumOf } from '../../physics/beams/spectrum.ts';
import type { Transmission } from '../../physics/beams/transmission.ts';
import { fromDb } from '../../physics/decibels.ts';
import { InputError } from '../../physics/errors.ts';
import { groundOf, type Location, type Power, type Service } from './engine/model.ts';
import type { Mitigation } from './fields/mitigations.ts';
import type { BeamsValues } from './fields/scenario.ts';
import type { ServiceValues } from './fields/service.ts';
import type { Layout } from './layout.ts';
import { spectrumPlanOf } from './spectrum-plan.ts';

/** What mitigations do not change. */
export interface ServiceBasis {
  own: ServiceValues;
  shape: BeamShape;
  spacingKm: number;
  layout: Layout;
  location: Location;
  groundTransmission: Transmission;
  seedWord: number;
}

export interface ServicePlan extends ServiceBasis {
  service: Service;
  spectrum: Spectrum;
  /** These three run over all the layout's cells. */
  statuses: CellStatus[];
  slots: number[];
  isProtected: boolean[];
  /** The layout's index of each cell that is served. */
  kept: number[];
}

function perChannel(levelDb: number, per: 'mhz' | 'channel', own: ServiceValues): number {
  return fromDb(levelDb) * (per === 'mhz' ? own.spectrum.channelMHz : 1);
}

function powerOf(own: ServiceValues): Power {
  const { power } = own;
  if (power.kind !== 'targetPfd') {
    return { ...power, level: perChannel(power.levelDbw, power.per, own) };
  }
  const level = perChannel(power.pfdDbwM2, power.per, own);
  return { kind: power.kind, level, variation: 'fixed', spreadDb: 0 };
}

/** A cell whose slot has no channel left needs no beam. */
function activityOf(
  { own, seedWord }: ServiceBasis,
  { plan, slotChannels, slotWeights, channelLeakage }: Spectrum,
  keys: number[],
  slots: number[],
): Service['weightsAt'] {
  const chance = own.cells.activityPercent / 100;
  const full = Float64Array.from(slots, (slot) =>
    slotChannels[slot].length > 0 ? slotWeights[slot] : -1,
  );
  if (chance === 1) return () => full;

  function channelWeight(word: number, cell: number): number {
    const channels = slotChannels[slots[cell]];
    let [active, leakage] = [0, 0];
    for (const channel of channels) {
      if (drawOf(word, keys[cell], channel) >= chance) continue;
      active++;
      leakage += channelLeakage[channel];
    }
    return active > 0 ? leakage / powerShares(plan.powerPolicy, channels.length, active) : -1;
  }

  return (step) => {
    const word = wordOf(seedWord, DRAW_PURPOSES.activity, step);
    if (own.cells.activityMode === 'channel')
      return full.map((_, cell) => channelWeight(word, cell));
    return full.map((weight, cell) => (drawOf(word, keys[cell], 0) < chance ? weight : -1));
  };
}

function quietestSlot({ slotWeights, slotChannels }: Spectrum): number {
  const used = [...slotWeights.keys()].filter((slot) => slotChannels[slot].length > 0);
  return used.reduce((best, slot) => (slotWeights[slot] < slotWeights[best] ? slot : best));
}

function protectedCells({ own, layout }: ServiceBasis): boolean[] {
  const { avoidance } = own.mitigations;
  if (avoidance.theta2Deg === null) return layout.cells.map(() => false);
  if (avoidance.cells.length === 0) {
    return layout.positions.map(({ ring }, cell) =>
      isInZone(avoidance, layout.distancesKm[cell], ring),
    );
  }
  const known = new Set(layout.cells.map(({ id }) => id));
  const stray = avoidance.cells.find((id) => !known.has(id));
  if (stray !== undefined) {
    throw new InputError(
      `The protected cell ${stray} is not in reach. The cell map shows the numbers.`,
    );
  }
  const listed = new Set(avoidance.cells);
  return layout.cells.map(({ id }) => listed.has(id));
}

function refuseEmptyGrid(statuses: CellStatus[]): never {
  const cells = (status: CellStatus): string =>
    countOf(statuses.filter((one) => one === status).length, 'cell');
  const [reason, cure] = statuses.includes('excluded')
    ? [`the quiet zone takes the last ${cells('excluded')}`, 'Make the zone smaller']
    : statuses.includes('masked')
      ? [`the ${cells('masked')} in reach are at sea`, 'Serve the sea too, or more coastal sea']
      : [
          'none in reach lies at a latitude that the belts serve',
          'Check the inclination and the spacing',
        ];
  throw new InputError(`No cell is left to serve: ${reason}. ${cure}.`);
}

export function planService(
  values: BeamsValues,
  basis: ServiceBasis,
  inUse: Mitigation[],
): ServicePlan {
  const { own, layout, shape } = basis;
  const { quietZone, pfdCap, avoidance } = own.mitigations;
  const spectrum = spectrumOf(spectrumPlanOf(values, own, inUse.includes('guardBand')));
  const anchor = inUse.includes('quietSlot') ? quietestSlot(spectrum) : own.spectrum.anchorSlot;
  const slotOf = reuseSlots(own.spectrum.reuseFactor, anchor);
  const slots = layout.positions.map(({ axial }) => slotOf(axial));

  const rings = layout.positions.map(({ ring }) => ring);
  const statuses = excludeZone(layout, inUse.includes('quietZone') ? quietZone : null, rings);
  const kept = [...statuses.keys()].filter((cell) => statuses[cell] === 'kept');
  if (kept.length === 0) refuseEmptyGrid(statuses);
  const avoids = inUse.includes('avoidance');
  const isProtected = avoids ? protectedCells(basis) : slots.map(() => false);

  const ground = groundOf(
    kept.map((cell) => layout.cells[cell]),
    basis.location,
  );
  const keptSlots = kept.map((cell) => slots[cell]);
  const aimedCell = own.links.aimAtStation ? kept.indexOf(layout.stationCell) : -1;
  const guardAngleDeg =
    own.links.guardAngleDeg ?? contourHalfAngleDeg(shape.antenna, own.cells.contourDb) ?? 0;
  const service: Service = {
    kind: 'beams',
    ...own.links,
    ground,
    slots: keptSlots,
    slotWidths: spectrum.slotChannels.map(({ length }) => length),
    weightsAt: activityOf(basis, spectrum, ground.keys, keptSlots),
    shape,
    power: powerOf(own),
    groundTransmission: basis.groundTransmission,
    cap: inUse.includes('pfdCap')
      ? { mode: pfdCap.mode, limitWM2: perChannel(pfdCap.limitDbwM2, pfdCap.per, own) }
      : null,
    aimed: aimedCell < 0 ? null : { cell: aimedCell, guardAngleDeg },
    avoidance: avoids
      ? { ...avoidance, isProtected: Uint8Array.from(kept, (cell) => Number(isProtected[cell])) }
      : null,
  };
  return { ...basis, service, spectrum, statuses, slots, isProtected, kept };
}
