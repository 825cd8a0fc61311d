// SGP4 as revised by Vallado et al. (2006), with WGS-72 in "improved" mode, from satellite.js.
import { checkForDecay, json2satrec, type SatRec, sgp4 } from 'satellite.js';
import { formatUtc } from '../time/scales.ts';
import type { Vec3 } from '../vector.ts';
import type { ElementSet } from './elements.ts';

export interface State {
  positionKm: Vec3;
  velocityKmS: Vec3;
}

/**
 * A low orbit uses a third of a record's fields. Keeping only those lets a worker hold three times
 * the satellites. A test compares the two, so that an upgrade of satellite.js cannot break this.
 */
function withoutDeepSpace(record: SatRec): SatRec {
  if (record.method === 'd') return record;
  return {
    error: record.error,
    method: record.method,
    isimp: record.isimp,
    t: record.t,
    tempa: record.tempa,
    no: record.no,
    ecco: record.ecco,
    inclo: record.inclo,
    nodeo: record.nodeo,
    argpo: record.argpo,
    mo: record.mo,
    bstar: record.bstar,
    mdot: record.mdot,
    argpdot: record.argpdot,
    nodedot: record.nodedot,
    nodecf: record.nodecf,
    cc1: record.cc1,
    cc4: record.cc4,
    cc5: record.cc5,
    d2: record.d2,
    d3: record.d3,
    d4: record.d4,
    t2cof: record.t2cof,
    t3cof: record.t3cof,
    t4cof: record.t4cof,
    t5cof: record.t5cof,
    omgcof: record.omgcof,
    xmcof: record.xmcof,
    eta: record.eta,
    delmo: record.delmo,
    sinmao: record.sinmao,
    aycof: record.aycof,
    xlcof: record.xlcof,
    con41: record.con41,
    x1mth2: record.x1mth2,
    x7thm1: record.x7thm1,
  } as SatRec;
}

/** One satellite, ready to propagate. */
export class Orbit {
  readonly elements: ElementSet;
  private readonly record: SatRec;

  constructor(elements: ElementSet) {
    this.elements = elements;
    const record = json2satrec({
      OBJECT_NAME: '',
      OBJECT_ID: '',
      NORAD_CAT_ID: elements.id,
      ELEMENT_SET_NO: 0,
      EPOCH: formatUtc(elements.epochUnixS),
      MEAN_MOTION: elements.meanMotionRevPerDay,
      ECCENTRICITY: elements.eccentricity,
      INCLINATION: elements.inclinationDeg,
      RA_OF_ASC_NODE: elements.raanDeg,
      ARG_OF_PERICENTER: elements.argPerigeeDeg,
      MEAN_ANOMALY: elements.meanAnomalyDeg,
      BSTAR: elements.bstarPerEarthRadius,
      MEAN_MOTION_DOT: 0,
      MEAN_MOTION_DDOT: 0,
    });
    this.record = withoutDeepSpace(record);
  }

  /**
   * The TEME state, or null where the satellite is absent: SGP4 fails, or its drag factor has gone
   * negative. SGP4 squares that factor, so a decayed object would come back without any error.
   */
  temeAfter(minutesSinceEpoch: number): State | null {
    const state = sgp4(this.record, minutesSinceEpoch);
    if (!state || checkForDecay(this.record)) return null;
    const { position, velocity } = state;
    if (!Number.isFinite(position.x)) return null;
    return {
      positionKm: [position.x, position.y, position.z],
      velocityKmS: [velocity.x, velocity.y, velocity.z],
    };
  }

  temeAt(unixS: number): State | null {
    return this.temeAfter((unixS - this.elements.epochUnixS) / 60);
  }

  /** By what share drag had changed the size of the orbit at the time last asked for. */
  get latestDragShare(): number {
    return Math.abs(this.record.tempa ** 2 - 1);
  }
}
