// The analytic optical model along four lines of sight at a time. src/compute/shell-sum-input.ts
// gives the layouts, and src/physics/optical/shell.ts the readable form of the geometry.
import { reserve, reserveZeros } from '../memory';
import { all, clamp, mulAdd } from '../simd';

export { releaseAll, reserve } from '../memory';

// The words of the scene.
const SITE_X_KM = 0;
const SITE_Z_KM = 1;
const SITE_SPEED_KM_S = 2;
const SIN_BAND = 3;
const COS_BAND = 4;
const EXTINCTION_DEPTH = 5;
const ELEMENTS_PER_RATE = 6;
const LIMIT_FLUX = 7;
const SATURATION_FLUX = 8;
const FAINT_WEIGHT = 9;
const DETECTED_WEIGHT = 10;
const SATURATED_WEIGHT = 11;
const PER_SATELLITE = 12;
const PER_RATE = 13;
const PER_FLUX = 14;

// The words of a shell.
const SHADOW_DEPTH_KM = 0;
const PER_RADIUS = 1;
const PER_ALTITUDE = 2;
const SIN_INCLINATION = 3;
const COS_INCLINATION = 4;
const SPEED_KM_S = 5;
const FLUX_KM2 = 6;
const BRANCH_DENSITY = 7;

// The byte offsets in a block of sights.
const SIGHT_X = 0;
const SIGHT_Y = 16;
const SIGHT_Z = 32;
const SUN_ALONG_SIGHT = 48;
const SUN_ALONG_MIRROR = 64;
const SITE_ALONG_SUN_KM = 80;
const BLOCK_BYTES = 96;

// The byte offsets in a record of the points where a block of sights meets a shell.
const RANGE_KM = 0;
const DENSITY = 16;
const SIN_LATITUDE = 32;
const COS_LATITUDE = 48;
const COS_LONGITUDE = 64;
const SIN_LONGITUDE = 80;
const EAST_SHARE = 96;
const NORTHBOUND_KM_S = 112;
const SOUTHBOUND_KM_S = 128;
const IS_LIT = 144;
const IS_MIRROR_LIT = 160;
const BLOCK_NUMBER = 176;
const RECORD_BYTES = 192;

/** So few that their records stay in the nearest cache. */
const BATCH_BLOCKS: usize = 64;

const SHELL_BYTES = 32;
const DEG_PER_RAD: f32 = 57.29578;

// @inline
function word(record: usize, index: usize): v128 {
  return v128.load32_splat(record + 4 * index);
}

// @inline
function square(value: v128): v128 {
  return f32x4.mul(value, value);
}

// @inline
function root(value: v128): v128 {
  return f32x4.sqrt(f32x4.pmax(all(0), value));
}

/** e^x for −4 < x ≤ 0, as the eighth power of a short series. */
// @inline
function exponential(x: v128): v128 {
  const small = f32x4.mul(x, all(0.125));
  const tail = mulAdd(mulAdd(small, all(1.0 / 24), all(1.0 / 6)), small, all(0.5));
  return square(square(square(mulAdd(mulAdd(tail, small, all(1)), small, all(1)))));
}

function wideAngles(x: v128, y: v128): v128 {
  return f32x4(
    Mathf.atan2(f32x4.extract_lane(y, 0), f32x4.extract_lane(x, 0)),
    Mathf.atan2(f32x4.extract_lane(y, 1), f32x4.extract_lane(x, 1)),
    Mathf.atan2(f32x4.extract_lane(y, 2), f32x4.extract_lane(x, 2)),
    Mathf.atan2(f32x4.extract_lane(y, 3), f32x4.extract_lane(x, 3)),
  );
}

/** The angle of (x, y) for y ≥ 0. It is small except at the turn of polar and equatorial orbits. */
// @inline
function angleOf(x: v128, y: v128): v128 {
  if (v128.any_true(f32x4.ge(f32x4.mul(y, all(10)), x))) return wideAngles(x, y);
  const tangent = f32x4.div(y, x);
  return f32x4.mul(tangent, mulAdd(square(tangent), all(-1.0 / 3), all(1)));
}

/** √(sin²i − sin²b), in a form that keeps its digits at the pole and at the equator. */
// @inline
function phaseCosine(shell: usize, sinLatitude: v128, cosLatitude: v128): v128 {
  const ahead = f32x4.mul(word(shell, SIN_INCLINATION), cosLatitude);
  const behind = f32x4.mul(word(shell, COS_INCLINATION), sinLatitude);
  return root(f32x4.mul(f32x4.sub(ahead, behind), f32x4.add(ahead, behind)));
}

/** The phase that orbits spend in a narrow band of latitude, over the band's height in sine. */
// @inline
function phasePerSine(scene: usize, shell: usize, sinLatitude: v128, cosLatitude: v128): v128 {
  const sinMiddle = f32x4.mul(sinLatitude, word(scene, COS_BAND));
  const sinStep = f32x4.mul(cosLatitude, word(scene, SIN_BAND));
  const cosMiddle = f32x4.mul(cosLatitude, word(scene, COS_BAND));
  const cosStep = f32x4.mul(sinLatitude, word(scene, SIN_BAND));
  const sinHigh = f32x4.add(sinMiddle, sinStep);
  const sinLow = f32x4.sub(sinMiddle, sinStep);
  const cosHigh = f32x4.sub(cosMiddle, cosStep);
  const cosLow = f32x4.add(cosMiddle, cosStep);
  const high = phaseCosine(shell, sinHigh, f32x4.pmax(all(0), cosHigh));
  const low = phaseCosine(shell, sinLow, cosLow);
  const phase = angleOf(
    mulAdd(high, low, f32x4.mul(sinHigh, sinLow)),
    f32x4.abs(f32x4.sub(f32x4.mul(sinHigh, low), f32x4.mul(high, sinLow))),
  );
  const toPole = f32x4.mul(square(cosLow), all(0.5));
  const isOverPole = f32x4.lt(cosHigh, all(0));
  return f32x4.div(phase, v128.bitselect(toPole, f32x4.add(sinStep, sinStep), isOverPole));
}

// The work is cut into short passes over a batch. One long chain of roots and divisions for each
// block would leave the processor waiting for most of the time.

/** Writes a record for each block that has a lit point, and gives the end of the records. */
function meetShell(
  scene: usize,
  shell: usize,
  blocks: usize,
  first: usize,
  last: usize,
  records: usize,
): usize {
  const depthKm = word(shell, SHADOW_DEPTH_KM);
  let record = records;
  for (let number = first; number < last; number++) {
    const block = blocks + number * BLOCK_BYTES;
    const siteAlongKm = mulAdd(
      v128.load(block, SIGHT_X),
      word(scene, SITE_X_KM),
      f32x4.mul(v128.load(block, SIGHT_Z), word(scene, SITE_Z_KM)),
    );
    const pointAlongKm = f32x4.sqrt(mulAdd(siteAlongKm, siteAlongKm, square(depthKm)));
    const rangeKm = f32x4.sub(pointAlongKm, siteAlongKm);
    const edgeKm = f32x4.neg(f32x4.add(depthKm, v128.load(block, SITE_ALONG_SUN_KM)));
    const isLit = f32x4.ge(f32x4.mul(rangeKm, v128.load(block, SUN_ALONG_SIGHT)), edgeKm);
    const isMirrorLit = f32x4.ge(f32x4.mul(rangeKm, v128.load(block, SUN_ALONG_MIRROR)), edgeKm);
    if (!v128.any_true(v128.or(isLit, isMirrorLit))) continue;
    v128.store(record, rangeKm, RANGE_KM);
    v128.store(record, f32x4.div(square(rangeKm), pointAlongKm), DENSITY);
    v128.store(record, isLit, IS_LIT);
    v128.store(record, isMirrorLit, IS_MIRROR_LIT);
    store<usize>(record, number, BLOCK_NUMBER);
    record += RECORD_BYTES;
  }
  return record;
}

// @inline
function blockOf(blocks: usize, record: usize): usize {
  return blocks + load<usize>(record, BLOCK_NUMBER) * BLOCK_BYTES;
}

function locate(scene: usize, shell: usize, blocks: usize, records: usize, end: usize): void {
  const perRadius = word(shell, PER_RADIUS);
  for (let record = records; record < end; record += RECORD_BYTES) {
    const block = blockOf(blocks, record);
    const rangeKm = v128.load(record, RANGE_KM);
    const xKm = mulAdd(rangeKm, v128.load(block, SIGHT_X), word(scene, SITE_X_KM));
    const zKm = mulAdd(rangeKm, v128.load(block, SIGHT_Z), word(scene, SITE_Z_KM));
    const x = f32x4.mul(xKm, perRadius);
    const y = f32x4.mul(f32x4.mul(rangeKm, v128.load(block, SIGHT_Y)), perRadius);
    const cosLatitude = f32x4.pmax(all(1e-12), f32x4.sqrt(mulAdd(x, x, square(y))));
    const secant = f32x4.div(all(1), cosLatitude);
    const eastShare = clamp(f32x4.mul(word(shell, COS_INCLINATION), secant), all(-1), all(1));
    v128.store(record, f32x4.mul(zKm, perRadius), SIN_LATITUDE);
    v128.store(record, cosLatitude, COS_LATITUDE);
    v128.store(record, f32x4.mul(x, secant), COS_LONGITUDE);
    v128.store(record, f32x4.mul(y, secant), SIN_LONGITUDE);
    v128.store(record, eastShare, EAST_SHARE);
  }
}

/** So far DENSITY holds only the projection of the shell onto the sky. */
function spread(scene: usize, shell: usize, records: usize, end: usize): void {
  for (let record = records; record < end; record += RECORD_BYTES) {
    const sinLatitude = f32x4.abs(v128.load(record, SIN_LATITUDE));
    const phase = phasePerSine(scene, shell, sinLatitude, v128.load(record, COS_LATITUDE));
    const density = f32x4.mul(word(shell, BRANCH_DENSITY), v128.load(record, DENSITY));
    v128.store(record, f32x4.mul(density, phase), DENSITY);
  }
}

/** The speeds across the line of sight, which `addUp` turns into rates. */
function move(scene: usize, shell: usize, blocks: usize, records: usize, end: usize): void {
  const speedKmS = word(shell, SPEED_KM_S);
  const siteKmS = word(scene, SITE_SPEED_KM_S);
  const twiceSite = f32x4.add(siteKmS, siteKmS);
  const squares = mulAdd(speedKmS, speedKmS, square(siteKmS));
  for (let record = records; record < end; record += RECORD_BYTES) {
    const block = blockOf(blocks, record);
    const sightX = v128.load(block, SIGHT_X);
    const sightY = v128.load(block, SIGHT_Y);
    const sinLatitude = v128.load(record, SIN_LATITUDE);
    const cosLongitude = v128.load(record, COS_LONGITUDE);
    const sinLongitude = v128.load(record, SIN_LONGITUDE);
    const eastKmS = f32x4.mul(speedKmS, v128.load(record, EAST_SHARE));
    const northKmS = f32x4.sqrt(f32x4.sub(square(speedKmS), square(eastKmS)));

    const outward = mulAdd(sightX, cosLongitude, f32x4.mul(sightY, sinLongitude));
    const eastward = f32x4.sub(f32x4.mul(sightY, cosLongitude), f32x4.mul(sightX, sinLongitude));
    const northward = f32x4.sub(
      f32x4.mul(v128.load(block, SIGHT_Z), v128.load(record, COS_LATITUDE)),
      f32x4.mul(outward, sinLatitude),
    );
    const sharedAlong = f32x4.sub(f32x4.mul(eastKmS, eastward), f32x4.mul(siteKmS, sightY));
    const signedAlong = f32x4.mul(northKmS, northward);
    const sharedSquare = f32x4.sub(squares, f32x4.mul(twiceSite, f32x4.mul(eastKmS, cosLongitude)));
    const signedSquare = f32x4.mul(
      f32x4.mul(twiceSite, northKmS),
      f32x4.mul(sinLatitude, sinLongitude),
    );
    const northAlong = f32x4.add(sharedAlong, signedAlong);
    const southAlong = f32x4.sub(sharedAlong, signedAlong);
    const north = root(f32x4.sub(f32x4.add(sharedSquare, signedSquare), square(northAlong)));
    const south = root(f32x4.sub(f32x4.sub(sharedSquare, signedSquare), square(southAlong)));
    v128.store(record, north, NORTHBOUND_KM_S);
    v128.store(record, south, SOUTHBOUND_KM_S);
  }
}

/** What one satellite of the northbound or the southbound orbit adds. */
// @inline
function branch(scene: usize, rate: v128, flux: v128): v128 {
  const elements = f32x4.pmax(all(1), f32x4.mul(rate, word(scene, ELEMENTS_PER_RATE)));
  const isDetected = f32x4.ge(flux, f32x4.mul(elements, word(scene, LIMIT_FLUX)));
  const saturates = f32x4.ge(flux, f32x4.mul(elements, word(scene, SATURATION_FLUX)));
  const seen = v128.bitselect(
    word(scene, SATURATED_WEIGHT),
    word(scene, DETECTED_WEIGHT),
    saturates,
  );
  const still = mulAdd(flux, word(scene, PER_FLUX), word(scene, PER_SATELLITE));
  return f32x4.mul(
    v128.bitselect(seen, word(scene, FAINT_WEIGHT), isDetected),
    mulAdd(rate, word(scene, PER_RATE), still),
  );
}

// @inline
function addTo(address: usize, term: v128): void {
  v128.store(address, f32x4.add(v128.load(address), term));
}

function addUp(
  scene: usize,
  shell: usize,
  records: usize,
  end: usize,
  sums: usize,
  mirrorSums: usize,
): void {
  for (let record = records; record < end; record += RECORD_BYTES) {
    const rangeKm = v128.load(record, RANGE_KM);
    const perRange = f32x4.div(all(1), rangeKm);
    const airmassLess = f32x4.sub(all(1), f32x4.mul(rangeKm, word(shell, PER_ALTITUDE)));
    const transmission = exponential(f32x4.mul(word(scene, EXTINCTION_DEPTH), airmassLess));
    const flux = f32x4.mul(f32x4.mul(word(shell, FLUX_KM2), square(perRange)), transmission);
    const degPerKm = f32x4.mul(perRange, all(DEG_PER_RAD));
    const both = f32x4.add(
      branch(scene, f32x4.mul(v128.load(record, NORTHBOUND_KM_S), degPerKm), flux),
      branch(scene, f32x4.mul(v128.load(record, SOUTHBOUND_KM_S), degPerKm), flux),
    );
    const term = f32x4.mul(v128.load(record, DENSITY), both);
    const offset = 16 * load<usize>(record, BLOCK_NUMBER);
    addTo(sums + offset, v128.and(term, v128.load(record, IS_LIT)));
    addTo(mirrorSums + offset, v128.and(term, v128.load(record, IS_MIRROR_LIT)));
  }
}

/** Gives the address of one float32 for each sight, followed by as many for their mirror images. */
export function sumShells(
  scene: usize,
  shells: usize,
  shellCount: usize,
  blocks: usize,
  blockCount: usize,
): usize {
  const sums = reserveZeros(32 * blockCount);
  const records = reserve(BATCH_BLOCKS * RECORD_BYTES);
  for (let first: usize = 0; first < blockCount; first += BATCH_BLOCKS) {
    const last = min(blockCount, first + BATCH_BLOCKS);
    for (let shell = shells; shell < shells + shellCount * SHELL_BYTES; shell += SHELL_BYTES) {
      const end = meetShell(scene, shell, blocks, first, last, records);
      locate(scene, shell, blocks, records, end);
      spread(scene, shell, records, end);
      move(scene, shell, blocks, records, end);
      addUp(scene, shell, records, end, sums, sums + 16 * blockCount);
    }
  }
  return sums;
}
