// src/physics/terrain/p452/geometry.ts for one path, with slopes in metres a step.
import { BETA_RADIUS_KM, Found, givenOne, Path, setFound, txHeightM } from './layout';
import {
  foundBetaSlope,
  foundFlatSlope,
  foundPoint,
  heightAt,
  heightSumUpTo,
  highestAbove,
  momentSumUpTo,
  originM,
  prepareRay,
  scanClearance,
  scanFromReceiver,
  scanFromTransmitter,
  slopeAt,
  steepestSlopeOnly,
  steepestUpTo,
} from './ray';

/** The fixed antenna's horizons, which neighbours on a ray mostly share, and what they were found for. */
let txRay: usize = 0;
let txFlatPoint = 0;
let txBend: f32 = 0;
let txSlope: f32 = 0;
let txBetaSlope: f32 = 0;
let txHorizonPoint = 0;

let hstM: f32 = 0;
let hsrM: f32 = 0;

/** Unlike `max`, it need not mind NaN, and so is one instruction. */
// @inline
function positivePart(value: f32): f32 {
  return value > 0 ? value : 0;
}

/** The least-squares line, from the ray's running sums and the last, uneven interval. */
function fitSurface(lastPoint: i32, steps: f64, endM: f64): void {
  const last = f64(lastPoint);
  const lastM = f64(heightAt(lastPoint));
  const v1: f64 = 2 * heightSumUpTo(lastPoint) - lastM + (steps - last) * (endM + lastM);
  const tail = (steps - last) * (endM * (2 * steps + last) + lastM * (steps + 2 * last));
  const v2: f64 = 6 * momentSumUpTo(lastPoint) - lastM * (3 * last + 1) + tail;
  hstM = f32((2 * v1 * steps - v2) / (steps * steps));
  hsrM = f32((v2 - v1 * steps) / (steps * steps));
}

export function forgetHorizons(): void {
  txRay = 0;
}

/** Curvature only brings a horizon nearer, so the scans end where a flat Earth has its own. */
function findTxHorizons(ray: usize, flatPoint: i32, bend: f32, betaBend: f32): void {
  if (ray === txRay && flatPoint === txFlatPoint && bend === txBend) return;
  txRay = ray;
  txFlatPoint = flatPoint;
  txBend = bend;
  txSlope = scanFromTransmitter(bend, flatPoint);
  txHorizonPoint = foundPoint;
  txBetaSlope = steepestSlopeOnly(betaBend, flatPoint);
}

export function findGeometry(heights: usize, lane: i32): void {
  const last = i32(givenOne(Path.InnerCount, lane));
  const steps = givenOne(Path.Steps, lane);
  const stepKm = givenOne(Path.StepKm, lane);
  const ray = heights + 4 * usize(givenOne(Path.Start, lane));
  prepareRay(ray, last);
  const groundM = givenOne(Path.GroundM, lane) - originM;
  const rxM = groundM + givenOne(Path.RxHeightM, lane);
  const slope = (rxM - txHeightM) / steps;
  const bend: f32 = (500 * stepKm * stepKm) / givenOne(Path.AeKm, lane);
  const betaBend: f32 = 500 * stepKm * stepKm * (1 / BETA_RADIUS_KM);

  const flatPoint = steepestUpTo(last);
  findTxHorizons(ray, flatPoint, bend, betaBend);
  const txExcess = txSlope - slope + bend * steps;
  let txPoint = txHorizonPoint;
  const txBetaExcess = txBetaSlope - slope + betaBend * steps;
  const txFlatExcess = slopeAt(flatPoint) - slope;
  const rxExcess = scanFromReceiver(rxM, steps, bend, betaBend, last) + slope + bend * steps;
  let rxPoint = foundPoint;
  const rxBetaExcess = foundBetaSlope + slope + betaBend * steps;
  const rxFlatExcess = foundFlatSlope + slope;

  fitSurface(last, steps, groundM);
  let lowering: f32 = 0;
  if (txFlatExcess > 0 && rxFlatExcess > 0) {
    // The highest obstacle lies between the two horizons.
    const highestM = highestAbove(slope, min(flatPoint, rxPoint), max(flatPoint, rxPoint));
    lowering = (highestM - txHeightM) / (txFlatExcess + rxFlatExcess);
  }

  const betaEdge =
    txBetaExcess > 0
      ? sqrt(positivePart(txBetaExcess * rxBetaExcess))
      : scanClearance(slope, steps, betaBend, last);
  let edge = sqrt(positivePart(txExcess * rxExcess));
  if (txExcess <= 0) {
    edge = scanClearance(slope, steps, bend, last);
    txPoint = rxPoint = foundPoint;
  }

  const txBaseM = -positivePart(-hstM);
  const rxBaseM = groundM - positivePart(groundM - hsrM);
  const baseSlope = (rxBaseM - txBaseM) / steps;
  const hmM = highestAbove(baseSlope, min(txPoint, rxPoint), max(txPoint, rxPoint)) - txBaseM;

  const nuScale: f32 = sqrt<f32>((0.002 * steps) / stepKm);
  const perMetre: f32 = 0.001 / stepKm;
  setFound(Found.TxExcess, lane, 1000 * perMetre * txExcess);
  setFound(Found.MedianUnitNu, lane, edge * nuScale);
  setFound(Found.BetaUnitNu, lane, betaEdge * nuScale);
  setFound(Found.TxSlope, lane, perMetre * (positivePart(txExcess) + slope - bend * steps));
  setFound(Found.RxSlope, lane, perMetre * (positivePart(rxExcess) - slope - bend * steps));
  setFound(Found.DltKm, lane, f32(txPoint) * stepKm);
  setFound(Found.DlrKm, lane, (steps - f32(rxPoint)) * stepKm);
  setFound(Found.HtsM, lane, txHeightM + originM);
  setFound(Found.HrsM, lane, rxM + originM);
  const txSunkM = positivePart(lowering * txFlatExcess - hstM);
  const rxSunkM = positivePart(lowering * rxFlatExcess - hsrM + groundM);
  setFound(Found.TxAboveSmoothM, lane, txHeightM + txSunkM);
  setFound(Found.RxAboveSmoothM, lane, givenOne(Path.RxHeightM, lane) + rxSunkM);
  setFound(Found.HteM, lane, txHeightM - txBaseM);
  setFound(Found.HreM, lane, rxM - rxBaseM);
  setFound(Found.HmM, lane, hmM);
}
