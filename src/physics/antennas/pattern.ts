import { angleOfChordDeg, chordOf } from '../angles.ts';
import { bisect } from '../bisect.ts';
import { fromDb } from '../decibels.ts';
import { requireRange } from '../errors.ts';

/** One row of a Recommendation's table. It holds up to `untilDeg`, unless an earlier row does. */
export interface PatternPiece {
  untilDeg: number;
  /** Whether the row holds at `untilDeg` itself. */
  inclusive?: boolean;
  gainDbi: number | ((offAxisDeg: number) => number);
}

/** A pattern that depends on the off-axis angle alone. The last piece holds up to 180°. */
export interface SymmetricPattern {
  maxGainDbi: number;
  /** The full width at half power. */
  beamwidthDeg: number;
  pieces: PatternPiece[];
}

function pieceGainDbi(piece: PatternPiece, offAxisDeg: number): number {
  return typeof piece.gainDbi === 'number' ? piece.gainDbi : piece.gainDbi(offAxisDeg);
}

export function gainDbi({ pieces }: SymmetricPattern, offAxisDeg: number): number {
  requireRange('offAxisDeg', offAxisDeg, -180, 180);
  const angleDeg = Math.abs(offAxisDeg);
  for (const piece of pieces) {
    const holds = piece.inclusive ? angleDeg <= piece.untilDeg : angleDeg < piece.untilDeg;
    if (holds) return pieceGainDbi(piece, angleDeg);
  }
  return pieceGainDbi(pieces[pieces.length - 1], angleDeg);
}

/** The side-lobe slope of most Recommendations: `atOneDegreeDbi` − 25 log φ. */
export function slope(atOneDegreeDbi: number, dbPerDecade = 25): (offAxisDeg: number) => number {
  return (offAxisDeg) => atOneDegreeDbi - dbPerDecade * Math.log10(offAxisDeg);
}

/** The first angle, up to 180°, at which a cut falls below a level; null if it never does. */
export function angleOfFallDeg(
  cutDbi: (angleDeg: number) => number,
  levelDbi: number,
): number | null {
  let aboveDeg = 0;
  while (aboveDeg < 180) {
    // Steps of 1 % pass over no lobe of any practical antenna.
    const nextDeg = Math.min(180, 1.01 * aboveDeg + 1e-5);
    if (cutDbi(nextDeg) < levelDbi)
      return bisect((angleDeg) => cutDbi(angleDeg) < levelDbi, aboveDeg, nextDeg);
    aboveDeg = nextDeg;
  }
  return null;
}

/** For a pattern that peaks on its axis and has no formula for its beamwidth. */
export function patternOfPieces(pieces: PatternPiece[]): SymmetricPattern {
  const unmeasured = { maxGainDbi: NaN, beamwidthDeg: NaN, pieces };
  const maxGainDbi = gainDbi(unmeasured, 0);
  const halfDeg = angleOfFallDeg((angleDeg) => gainDbi(unmeasured, angleDeg), maxGainDbi - 3);
  return { maxGainDbi, beamwidthDeg: 2 * (halfDeg ?? 180), pieces };
}

/** The pieces that hold somewhere, with rising ends. */
function effectivePieces({ pieces }: SymmetricPattern): PatternPiece[] {
  let reachedDeg = 0;
  return pieces.filter(({ untilDeg }) => {
    if (untilDeg <= reachedDeg || reachedDeg >= 180) return false;
    reachedDeg = untilDeg;
    return true;
  });
}

/** The linear gain as a function of the squared chord between the axis and a direction. */
export function gainOfSquaredChord(pattern: SymmetricPattern): (squaredChord: number) => number {
  const pieces = effectivePieces(pattern);
  const ends = pieces.map(({ untilDeg }) => chordOf(untilDeg) ** 2);
  ends[ends.length - 1] = Infinity;
  // Most directions fall on a flat piece, which needs neither the angle nor a power of ten.
  const flatGains = pieces.map(({ gainDbi }) =>
    typeof gainDbi === 'number' ? fromDb(gainDbi) : 0,
  );

  return (squaredChord) => {
    let piece = pieces.length - 1;
    while (piece > 0 && squaredChord < ends[piece - 1]) piece--;
    if (flatGains[piece] > 0) return flatGains[piece];
    return fromDb(pieceGainDbi(pieces[piece], angleOfChordDeg(Math.sqrt(squaredChord))));
  };
}

export interface PatternStep {
  angleDeg: number;
  /** Linear gains on the two sides. */
  innerGain: number;
  outerGain: number;
}

/** The places where the pattern jumps, the largest in decibels first. */
export function patternSteps(pattern: SymmetricPattern): PatternStep[] {
  const pieces = effectivePieces(pattern);
  const size = (step: PatternStep): number => Math.abs(Math.log(step.innerGain / step.outerGain));
  return pieces
    .slice(0, -1)
    .map((piece, index) => ({
      angleDeg: piece.untilDeg,
      innerGain: fromDb(pieceGainDbi(piece, piece.untilDeg)),
      outerGain: fromDb(pieceGainDbi(pieces[index + 1], piece.untilDeg)),
    }))
    .filter((step) => size(step) > 1e-6)
    .sort((a, b) => size(b) - size(a));
}
