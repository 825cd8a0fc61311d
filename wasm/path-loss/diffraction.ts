// src/physics/terrain/p452/diffraction.ts for four paths.
import { all, clamp, mulAdd } from '../simd';
import { found, Found, frequencyRoot, given, model, Model, Path } from './layout';
import {
  add,
  div,
  exp,
  least,
  linear,
  ln,
  LN10,
  log10,
  mix,
  most,
  mul,
  power,
  root,
  square,
  sub,
  times,
  where,
} from './maths';

const NEWTON_STEPS = 12;
const NEWTON_TOLERANCE: f32 = 1e-5;

function bullingtonDb(unitNu: v128, lengthKm: v128): v128 {
  const nu = div(unitNu, root(model(Model.WavelengthM)));
  const isFelt = f32x4.gt(nu, all(-0.78));
  if (!v128.any_true(isFelt)) return all(0);
  const shifted = sub(most(nu, all(-1)), all(0.1));
  const edgeDb = linear(6.9, 20, log10(add(root(mulAdd(shifted, shifted, all(1))), shifted)));
  const growth = sub(all(1), exp(times(-1.0 / 6, edgeDb)));
  return v128.and(isFelt, mulAdd(growth, linear(10, 0.02, lengthKm), edgeDb));
}

// @inline
function heightGainDb(b: v128, floorDb: v128): v128 {
  const isHigh = f32x4.gt(b, all(2));
  const excess = sub(b, all(1.1));
  const logarithm = log10(where(isHigh, excess, mul(b, linear(1, 0.1, square(b)))));
  const highDb = add(linear(-8, 17.6, root(excess)), times(-5, logarithm));
  return most(floorDb, where(isHigh, highDb, times(20, logarithm)));
}

/** `radiusRoot` is the radius to the power −1/3. */
function firstTermDb(admittance: v128, lengthKm: v128, radiusRoot: v128): v128 {
  const k = mul(admittance, radiusRoot);
  const k2 = square(k);
  const beta = div(
    mulAdd(k2, linear(1.6, 0.67, k2), all(1)),
    mulAdd(k2, linear(4.5, 1.53, k2), all(1)),
  );
  const x = times(21.88 * frequencyRoot, mul(mul(beta, square(radiusRoot)), lengthKm));
  const lnX = ln(x);
  const farDb = add(linear(11, -17.6, x), times(10 / LN10, lnX));
  const nearDb = sub(times(-20 / LN10, lnX), times(5.6488, exp(times(1.425, lnX))));

  const perMetre = times(0.9575 * frequencyRoot * frequencyRoot, mul(square(beta), radiusRoot));
  const floorDb = linear(2, 20, log10(k));
  const txGainDb = heightGainDb(mul(perMetre, found(Found.TxAboveSmoothM)), floorDb);
  const rxGainDb = heightGainDb(mul(perMetre, found(Found.RxAboveSmoothM)), floorDb);
  return f32x4.neg(add(where(f32x4.ge(x, all(1.6)), farDb, nearDb), add(txGainDb, rxGainDb)));
}

/** As a share of the path. Newton's method solves the cubic that the Recommendation does by a cosine. */
function reflectionShare(lengthKm: v128, radiusKm: v128, isWanted: v128): v128 {
  const totalM = add(found(Found.TxAboveSmoothM), found(Found.RxAboveSmoothM));
  const c = div(sub(found(Found.TxAboveSmoothM), found(Found.RxAboveSmoothM)), totalM);
  const m = least(all(1), div(times(250, square(lengthKm)), mul(radiusKm, totalM)));
  const onePlusM = add(m, all(1));
  let q = div(c, onePlusM);
  for (let count = 1; count < NEWTON_STEPS; count++) {
    const curve = mul(m, square(q));
    const slope = least(all(-1e-6), sub(times(3, curve), onePlusM));
    const change = div(mulAdd(q, sub(curve, onePlusM), c), slope);
    q = clamp(sub(q, change), all(-0.999999), all(0.999999));
    if (!v128.any_true(v128.and(isWanted, f32x4.gt(f32x4.abs(change), all(NEWTON_TOLERANCE)))))
      break;
  }
  return linear(0.5, 0.5, q);
}

/** What the clearance at the point of reflection leaves of the loss, within the horizon. */
function clearanceFactor(lengthKm: v128, radiusKm: v128, share: v128): v128 {
  const restShare = sub(all(1), share);
  const productKm = mul(mul(share, restShare), lengthKm);
  const chordM = mix(found(Found.TxAboveSmoothM), found(Found.RxAboveSmoothM), share);
  const clearanceM = sub(chordM, div(times(500, mul(productKm, lengthKm)), radiusKm));
  const neededM = times(17.456, root(mul(productKm, model(Model.WavelengthM))));
  return most(all(0), sub(all(1), div(clearanceM, neededM)));
}

// @inline
function innerPoint(position: v128): v128 {
  return clamp(position, all(1), given(Path.InnerCount));
}

/** The height of level ground above the chord. */
// @inline
function levelAboveM(at: v128, bend: v128): v128 {
  const steps = given(Path.Steps);
  const chordM = mix(found(Found.TxAboveSmoothM), found(Found.RxAboveSmoothM), div(at, steps));
  return sub(mul(mul(bend, at), sub(steps, at)), chordM);
}

/**
 * Over level ground the steepest points are those beside each horizon, and the closest one is
 * beside the point of reflection, so nothing is scanned.
 */
function levelUnitNu(radiusKm: v128, share: v128): v128 {
  const steps = given(Path.Steps);
  const bend = div(times(500, square(given(Path.StepKm))), radiusKm);
  const txBefore = f32x4.floor(root(div(found(Found.TxAboveSmoothM), bend)));
  const rxBefore = f32x4.floor(sub(steps, root(div(found(Found.RxAboveSmoothM), bend))));
  const closestBefore = f32x4.floor(mul(share, steps));
  let txExcess = all(-1e30);
  let rxExcess = txExcess;
  let closeness = txExcess;
  for (let side: f32 = 0; side < 2; side++) {
    const tx = innerPoint(add(txBefore, all(side)));
    const rx = innerPoint(add(rxBefore, all(side)));
    const closest = innerPoint(add(closestBefore, all(side)));
    const width = root(mul(closest, sub(steps, closest)));
    txExcess = most(txExcess, div(levelAboveM(tx, bend), tx));
    rxExcess = most(rxExcess, div(levelAboveM(rx, bend), sub(steps, rx)));
    closeness = most(closeness, div(levelAboveM(closest, bend), width));
  }
  const crossing = root(most(all(0), mul(txExcess, rxExcess)));
  const edge = where(f32x4.ge(txExcess, all(0)), crossing, closeness);
  return mul(edge, root(div(times(0.002, steps), given(Path.StepKm))));
}

export function diffractionDb(unitNu: v128, lengthKm: v128, radiusKm: v128): v128 {
  const actualDb = bullingtonDb(unitNu, lengthKm);
  const rootsM = add(root(found(Found.TxAboveSmoothM)), root(found(Found.RxAboveSmoothM)));
  const grazingKm = times(500, square(div(lengthKm, rootsM)));
  const isWithin = f32x4.lt(grazingKm, radiusKm);
  const share = reflectionShare(lengthKm, radiusKm, isWithin);
  const factor = clearanceFactor(lengthKm, radiusKm, share);
  // In hills the smooth sphere is mostly far below the antennas, and adds nothing.
  if (i32x4.all_true(v128.and(isWithin, f32x4.eq(factor, all(0))))) return actualDb;

  const radiusRoot = power(least(grazingKm, radiusKm), -1.0 / 3);
  let firstDb = firstTermDb(model(Model.LandAdmittance), lengthKm, radiusRoot);
  if (v128.any_true(given(Path.SeaFraction))) {
    const seaDb = firstTermDb(model(Model.SeaAdmittance), lengthKm, radiusRoot);
    firstDb = mix(firstDb, seaDb, given(Path.SeaFraction));
  }
  const sphereDb = where(isWithin, mul(factor, most(all(0), firstDb)), firstDb);
  const levelDb = bullingtonDb(levelUnitNu(radiusKm, share), lengthKm);
  return add(actualDb, most(all(0), sub(sphereDb, levelDb)));
}
