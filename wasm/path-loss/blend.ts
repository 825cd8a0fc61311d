// src/physics/terrain/p452/loss.ts for four paths.
import { all, mulAdd } from '../simd';
import { diffractionDb } from './diffraction';
import { ductingDb } from './ducting';
import { BETA_RADIUS_KM, found, Found, given, Loss, model, Model, Path, setLoss } from './layout';
import {
  add,
  atan,
  div,
  exp,
  fade,
  least,
  linear,
  ln,
  LN10,
  log10,
  mix,
  most,
  mul,
  root,
  square,
  sub,
  times,
  where,
} from './maths';

function softExtreme(a: v128, b: v128, scale: f32): v128 {
  const nearness = exp(times(-1 / abs(scale), f32x4.abs(sub(a, b))));
  return add(scale > 0 ? most(a, b) : least(a, b), times(scale, ln(add(all(1), nearness))));
}

function normalQuantile(probability: v128): v128 {
  const t = root(times(-2, ln(probability)));
  const numerator = mulAdd(linear(0.802853, 0.010328, t), t, all(2.515516698));
  const denominator = mulAdd(mulAdd(linear(0.189269, 0.001308, t), t, all(1.432788)), t, all(1));
  return sub(div(numerator, denominator), t);
}

function freeSpaceDb(lengthKm: v128): v128 {
  const riseKm = times(0.001, sub(found(Found.HtsM), found(Found.HrsM)));
  const slantKm = root(add(square(lengthKm), square(riseKm)));
  const rayKm = where(f32x4.eq(model(Model.Edition), all(16)), lengthKm, slantKm);
  const spreadingDb = mulAdd(all(20), log10(rayKm), model(Model.FreeSpaceBaseDb));
  return mulAdd(given(Path.GasDbKm), rayKm, spreadingDb);
}

function scatterDb(lengthKm: v128, endsMrad: v128): v128 {
  const angleMrad = add(div(times(1000, lengthKm), given(Path.AeKm)), endsMrad);
  const spreadingDb = mulAdd(all(20), log10(lengthKm), model(Model.ScatterBaseDb));
  const climateDb = sub(times(0.573, angleMrad), times(0.15, given(Path.N0)));
  return mulAdd(model(Model.ScatterGasDbKm), lengthKm, add(spreadingDb, climateDb));
}

export function writeLosses(): void {
  const lengthKm = mul(given(Path.Steps), given(Path.StepKm));
  const timePercent = model(Model.TimePercent);
  const beta0Percent = given(Path.Beta0Percent);
  const thetaTMrad = times(1000, atan(found(Found.TxSlope)));
  const thetaRMrad = times(1000, atan(found(Found.RxSlope)));

  const lbfsgDb = freeSpaceDb(lengthKm);
  const focusing = linear(2.6, -2.6, exp(times(-0.1, add(found(Found.DltKm), found(Found.DlrKm)))));
  const lb0pDb = mulAdd(focusing, log10(times(0.02, timePercent)), lbfsgDb);
  const lb0betaDb = mulAdd(focusing, log10(times(0.02, beta0Percent)), lbfsgDb);

  const ld50Db = diffractionDb(found(Found.MedianUnitNu), lengthKm, given(Path.AeKm));
  const ldBetaDb = diffractionDb(found(Found.BetaUnitNu), lengthKm, all(BETA_RADIUS_KM));
  const share = div(model(Model.TimeDeviate), normalQuantile(times(0.01, beta0Percent)));
  const rarity = where(f32x4.gt(timePercent, beta0Percent), share, all(1));
  const ldpDb = mix(ld50Db, ldBetaDb, rarity);
  const lbdDb = add(lb0pDb, ldpDb);
  const lbsDb = scatterDb(lengthKm, add(thetaTMrad, thetaRMrad));
  const lbaDb = ductingDb(lengthKm, thetaTMrad, thetaRMrad);

  const overLandDb = mul(sub(all(1), given(Path.SeaFraction)), ldpDb);
  const commonDb = mix(add(lbfsgDb, ld50Db), add(lb0betaDb, overLandDb), rarity);
  const inSightDb = where(f32x4.lt(timePercent, beta0Percent), add(lb0pDb, overLandDb), commonDb);
  const enhancedDb = least(lbdDb, softExtreme(lbaDb, lb0pDb, 2.5));
  const beyondDb = mix(enhancedDb, lbdDb, fade(times(0.075, sub(lengthKm, all(20)))));
  const blendDb = mix(beyondDb, inSightDb, fade(times(8, found(Found.TxExcess))));

  setLoss(Loss.LbDb, softExtreme(lbsDb, blendDb, -5 / LN10));
  setLoss(Loss.Lb0pDb, lb0pDb);
  setLoss(Loss.LbdDb, lbdDb);
  setLoss(Loss.LbsDb, lbsDb);
  setLoss(Loss.LbaDb, lbaDb);
  setLoss(Loss.ThetaTMrad, thetaTMrad);
  setLoss(Loss.ThetaRMrad, thetaRMrad);
  setLoss(Loss.DltKm, found(Found.DltKm));
  setLoss(Loss.DlrKm, found(Found.DlrKm));
  setLoss(Loss.LineOfSight, v128.and(f32x4.le(found(Found.TxExcess), all(0)), all(1)));
}
