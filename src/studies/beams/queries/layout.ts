// What can be shown of a system before any run: its cells, spectrum, patterns and footprints.
import type { Antenna } from '../../../physics/antennas/antenna.ts';
import { contourHalfAngleDeg, footprintOf } from '../../../physics/beams/cell-size.ts';
import type { CellStatus } from '../../../physics/beams/cells.ts';
import { type BandMHz, centreOfMHz, type Spectrum } from '../../../physics/beams/spectrum.ts';
import { offNadirDeg, slantRangeKm } from '../../../physics/beams/sphere.ts';
import { fromDb, toDb } from '../../../physics/decibels.ts';
import { siteFrame } from '../../../physics/sky/site.ts';
import { sum } from '../../../physics/statistics.ts';
import type { Vec3 } from '../../../physics/vector.ts';
import { type Table, tableOf } from '../../result.ts';
import type { StudyContext } from '../../study.ts';
import type { BeamsValues } from '../fields/scenario.ts';
import { cutoffWarning } from '../report/warnings.ts';
import { openScene, type SceneSystem } from '../scene.ts';
import type { ServicePlan } from '../service-plan.ts';

export interface MapCell {
  id: number;
  /** Earth-fixed. */
  positionKm: Vec3;
  status: Exclude<CellStatus, 'outOfReach'> | 'protected';
  slot: number;
  distanceKm: number;
}

export interface SpectrumPicture {
  receiverBandMHz: BandMHz;
  channelMHz: number;
  channels: {
    channel: number;
    centreMHz: number;
    slot: number;
    isOn: boolean;
    leakageDb: number;
  }[];
  /** Spectral densities over that within one channel: all that is emitted, and what is received. */
  samples: { frequencyMHz: number; emittedDb: number; responseDb: number; receivedDb: number }[];
  slotWeightsDb: number[];
  cutoffWarning: string | null;
}

export interface PatternCut {
  label: string;
  points: { angleDeg: number; gainDbi: number }[];
}

export interface LayoutAnswer {
  cells: MapCell[];
  stationKm: Vec3;
  spacingKm: number;
  localSpacingKm: number;
  spectrum: SpectrumPicture;
  cuts: PatternCut[];
  belts: Table;
}

const SPECTRUM_SAMPLES = 600;
const CUT_SAMPLES = 700;
const FIRST_CUT_DEG = 0.01;

function spectrumPicture(spectrum: Spectrum): SpectrumPicture {
  const { plan, mask, response, centresMHz, slotChannels } = spectrum;
  const { receiverBandMHz, channelMHz } = plan;
  const enabled = new Set(slotChannels.flat());
  const edgesMHz = [...plan.serviceBandMHz, ...receiverBandMHz];
  const [lowMHz, highMHz] = [
    Math.min(...edgesMHz) - 2 * channelMHz,
    Math.max(...edgesMHz) + 2 * channelMHz,
  ];
  const frequenciesMHz = [
    ...Array.from(
      { length: SPECTRUM_SAMPLES + 1 },
      (_, step) => lowMHz + ((highMHz - lowMHz) * step) / SPECTRUM_SAMPLES,
    ),
    ...receiverBandMHz.flatMap((edgeMHz) => [edgeMHz - 1e-6, edgeMHz + 1e-6]),
  ].sort((a, b) => a - b);
  const samples = frequenciesMHz.map((frequencyMHz) => {
    const offsetsMHz = [...enabled].map((channel) => frequencyMHz - centresMHz[channel]);
    const counted = offsetsMHz.filter((offsetMHz) => Math.abs(offsetMHz) <= plan.cutoffMHz);
    const emittedDb = toDb(sum(counted.map((offsetMHz) => fromDb(-mask.attenuationDb(offsetMHz)))));
    const responseDb = -response.attenuationDb(frequencyMHz - centreOfMHz(receiverBandMHz));
    return { frequencyMHz, emittedDb, responseDb, receivedDb: emittedDb + responseDb };
  });
  return {
    receiverBandMHz,
    channelMHz,
    channels: centresMHz.map((centreMHz, channel) => ({
      channel,
      centreMHz,
      slot: channel % plan.reuseFactor,
      isOn: enabled.has(channel),
      leakageDb: toDb(spectrum.channelLeakage[channel]),
    })),
    samples,
    slotWeightsDb: spectrum.slotWeights.map(toDb),
    cutoffWarning: cutoffWarning(spectrum),
  };
}

function cutsOf(name: string, antenna: Antenna): PatternCut[] {
  return (antenna.isSymmetric ? [0] : [0, 90]).map((aroundDeg) => ({
    label: antenna.isSymmetric ? name : `${name}, φ = ${aroundDeg}°`,
    points: Array.from({ length: CUT_SAMPLES + 1 }, (_, step) => {
      const angleDeg = Math.min(180, FIRST_CUT_DEG * (180 / FIRST_CUT_DEG) ** (step / CUT_SAMPLES));
      return { angleDeg, gainDbi: antenna.gainDbi(angleDeg, aroundDeg) };
    }),
  }));
}

function beltTable({ satellites }: SceneSystem, { own, shape }: ServicePlan): Table {
  const { footprintDb, spacingRule } = own.cells;
  const halfAngleDeg = contourHalfAngleDeg(shape.antenna, footprintDb) ?? 180;
  const rows = satellites.belts.map((belt) => ({
    ...belt,
    ...footprintOf(belt, halfAngleDeg, own.links.selection, spacingRule),
  }));
  return tableOf(`Belts, and footprints at −${footprintDb} dB`, rows, {
    satellites: ['Satellites', '', (row) => row.satelliteCount],
    altitudeKm: ['Altitude', 'km', (row) => row.altitudeKm],
    maxOffNadirDeg: [
      'Most off nadir',
      '°',
      (row) => offNadirDeg(row.altitudeKm, row.minElevationDeg),
    ],
    maxSlantRangeKm: [
      'Longest range',
      'km',
      (row) => slantRangeKm(row.altitudeKm, row.minElevationDeg),
    ],
    medianOffNadirDeg: ['Median off nadir', '°', (row) => row.medianOffNadirDeg],
    nadirFootprintKm: ['Footprint at nadir', 'km', (row) => row.nadirFootprintKm],
    edgeFootprintKm: ['At the edge', 'km', (row) => row.edgeFootprintKm],
  });
}

/** Null for a system without beams. */
export async function layout(
  index: number,
  values: BeamsValues,
  context: StudyContext,
): Promise<LayoutAnswer | null> {
  const { systems, station } = await openScene(values, context);
  const { plan } = systems[index];
  if (!plan) return null;
  const cells = plan.statuses.flatMap((status, cell): MapCell[] => {
    if (status === 'outOfReach') return [];
    const place = plan.layout.cells[cell];
    const own = {
      id: place.id,
      positionKm: siteFrame({ ...place, heightM: 0 }).earthFixedKm,
      slot: plan.slots[cell],
      distanceKm: plan.layout.distancesKm[cell],
    };
    return [{ ...own, status: status === 'kept' && plan.isProtected[cell] ? 'protected' : status }];
  });
  return {
    cells,
    stationKm: station.frame.earthFixedKm,
    spacingKm: plan.spacingKm,
    localSpacingKm: plan.layout.localSpacingKm,
    spectrum: spectrumPicture(plan.spectrum),
    cuts: [
      ...cutsOf('Satellite beam', plan.shape.antenna),
      ...cutsOf('Telescope', station.telescope),
    ],
    belts: beltTable(systems[index], plan),
  };
}
