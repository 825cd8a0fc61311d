// Where things are in memory. The first three lists follow src/compute/path-loss-input.ts.
import { all } from '../simd';

export enum Path {
  Start,
  InnerCount,
  StepKm,
  Steps,
  GroundM,
  RxHeightM,
  AeKm,
  N0,
  Beta0Percent,
  DlmKm,
  SeaFraction,
  TxCoastKm,
  RxCoastKm,
  GasDbKm,
}

export enum Loss {
  LbDb,
  Lb0pDb,
  LbdDb,
  LbsDb,
  LbaDb,
  ThetaTMrad,
  ThetaRMrad,
  DltKm,
  DlrKm,
  LineOfSight,
}

export enum Model {
  Edition,
  FrequencyGHz,
  WavelengthM,
  TimePercent,
  TimeDeviate,
  FreeSpaceBaseDb,
  ScatterBaseDb,
  DuctBaseDb,
  ScatterGasDbKm,
  LandAdmittance,
  SeaAdmittance,
}

/** What the scans find of one path, for the closing formulas to take four paths at a time. */
export enum Found {
  TxExcess,
  MedianUnitNu,
  BetaUnitNu,
  /** Tangents of the elevations. */
  TxSlope,
  RxSlope,
  DltKm,
  DlrKm,
  HtsM,
  HrsM,
  TxAboveSmoothM,
  RxAboveSmoothM,
  HteM,
  HreM,
  HmM,
}

export const BETA_RADIUS_KM: f32 = 19113;

const FOUND = memory.data(16 * (Found.HmM + 1), 16);

let constants: usize = 0;
let columnBytes = 0;
/** The first cell of the four paths in hand, in each table. */
let paths: usize = 0;
let losses: usize = 0;

export let txHeightM: f32 = 0;
export let frequencyRoot: f32 = 0;

export function setModel(address: usize, antennaM: f32): void {
  constants = address;
  txHeightM = antennaM;
  frequencyRoot = Mathf.cbrt(load<f32>(address + 4 * Model.FrequencyGHz));
}

export function takeFour(pathCell: usize, lossCell: usize, stride: i32): void {
  paths = pathCell;
  losses = lossCell;
  columnBytes = 4 * stride;
}

// @inline
export function model(constant: Model): v128 {
  return all(load<f32>(constants + 4 * constant));
}

// @inline
export function given(column: Path): v128 {
  return v128.load(paths + column * columnBytes);
}

// @inline
export function givenOne(column: Path, lane: i32): f32 {
  return load<f32>(paths + column * columnBytes + 4 * lane);
}

// @inline
export function found(what: Found): v128 {
  return v128.load(FOUND + 16 * what);
}

// @inline
export function setFound(what: Found, lane: i32, value: f32): void {
  store<f32>(FOUND + 16 * what + 4 * lane, value);
}

// @inline
export function setLoss(column: Loss, value: v128): void {
  v128.store(losses + column * columnBytes, value);
}
