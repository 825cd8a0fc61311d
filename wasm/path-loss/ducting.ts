// src/physics/terrain/p452/ducting.ts for four paths.
import { all, mulAdd } from '../simd';
import { found, Found, frequencyRoot, given, model, Model, Path } from './layout';
import {
  add,
  div,
  exp,
  fade,
  least,
  linear,
  ln,
  LN10,
  log10,
  most,
  mul,
  power,
  root,
  square,
  sub,
  times,
} from './maths';

/** Shielding by the horizon, and the gain of a low antenna on the shore. */
function endDb(thetaMrad: v128, horizonKm: v128, coastKm: v128, aboveSeaM: v128): v128 {
  const excess = most(all(0), sub(thetaMrad, times(0.1, horizonKm)));
  const spread = mul(excess, root(mul(model(Model.FrequencyGHz), horizonKm)));
  const shieldingDb = add(
    times(20, log10(linear(1, 0.361, spread))),
    times(0.264 * frequencyRoot, excess),
  );
  const isOverSea = f32x4.ge(given(Path.SeaFraction), all(0.75));
  const isOnShore = v128.and(isOverSea, f32x4.le(coastKm, least(all(5), horizonKm)));
  if (!v128.any_true(isOnShore)) return shieldingDb;
  const lowness = fade(times(0.07, sub(aboveSeaM, all(50))));
  const shoreDb = times(6, mul(exp(times(-0.25, square(coastKm))), lowness));
  return sub(shieldingDb, v128.and(isOnShore, shoreDb));
}

/** β is kept as its logarithm, since rough terrain takes it below the least float32. */
function variabilityDb(lengthKm: v128, horizonsKm: v128): v128 {
  const lnLength = ln(lengthKm);
  const tau = sub(all(1), exp(times(-4.12e-4, power(most(given(Path.DlmKm), all(1e-6)), 2.41))));
  const alpha = most(all(-3.4), linear(-0.6, -3.5e-9, mul(exp(times(3.1, lnLength)), tau)));
  const reach = div(lengthKm, add(root(found(Found.HteM)), root(found(Found.HreM))));
  const lnReach = least(all(0), mul(alpha, ln(div(times(500, square(reach)), given(Path.AeKm)))));
  const betweenKm = least(all(40), sub(lengthKm, horizonsKm));
  const roughM = most(all(0), sub(found(Found.HmM), all(10)));
  const lnRoughness = times(-4.6e-5, mul(roughM, linear(43, 6, betweenKm)));
  const lnBeta = add(ln(given(Path.Beta0Percent)), add(lnReach, lnRoughness));

  const logBeta = times(1 / LN10, lnBeta);
  const steepness = mulAdd(logBeta, linear(-4.8, 0.198, logBeta), all(9.51));
  const decay = times(1e-6, mul(steepness, exp(times(1.13, lnLength))));
  const gamma = times(1.076, exp(sub(times(-1.012, ln(sub(all(2.0058), logBeta))), decay)));
  const lnRatio = sub(ln(model(Model.TimePercent)), lnBeta);
  const slopeDb = linear(1.2 / LN10, 3.7e-3 / LN10, lengthKm);
  return mulAdd(slopeDb, lnRatio, linear(-12, 12, exp(mul(gamma, lnRatio))));
}

export function ductingDb(lengthKm: v128, thetaTMrad: v128, thetaRMrad: v128): v128 {
  const dltKm = found(Found.DltKm);
  const dlrKm = found(Found.DlrKm);
  const horizonsKm = add(dltKm, dlrKm);
  const txDb = endDb(thetaTMrad, dltKm, given(Path.TxCoastKm), found(Found.HtsM));
  const rxDb = endDb(thetaRMrad, dlrKm, given(Path.RxCoastKm), found(Found.HrsM));
  const couplingDb = add(
    mulAdd(all(20), log10(horizonsKm), model(Model.DuctBaseDb)),
    add(txDb, rxDb),
  );

  const endsMrad = add(least(thetaTMrad, times(0.1, dltKm)), least(thetaRMrad, times(0.1, dlrKm)));
  const arcM = mulAdd(given(Path.AeKm), endsMrad, times(1000, lengthKm));
  const alongDb = mulAdd(given(Path.GasDbKm), lengthKm, times(5e-5 * frequencyRoot, arcM));
  return add(add(couplingDb, alongDb), variabilityDb(lengthKm, horizonsKm));
}
