import { followOrbits } from '../../compute/trajectories.ts';
import { orbitRows } from '../../formats/asteroids/write-orbits.ts';
import { countOf } from '../../formats/number-text.ts';
import { convertElements } from '../../physics/asteroids/conics.ts';
import type { Elements, SmallBody } from '../../physics/asteroids/orbit.ts';
import { covers, elementsAt, type Trajectory } from '../../physics/asteroids/trajectory.ts';
import { InputError, isInputError, quote } from '../../physics/errors.ts';
import { type Run, runsOf } from '../blocks/runs.ts';
import {
  bodiesIn,
  describeModel,
  mjdOfTime,
  motionCostS,
  openOrbits,
} from '../blocks/small-body-sources.ts';
import { column, type Table, tableOf } from '../result.ts';
import type { Computation } from '../study.ts';
import type { OrbitConversionValues } from './definition.ts';

interface Part {
  bodies: SmallBody[];
  leftOut: { id: string; cause: string }[];
}

const OBJECTS_A_TASK = 1000;
const MAX_CONVERTED = 300_000;

/** The keys are the names that an orbit file uses, so that the table can be read back. */
const LABELS: Record<string, [label: string, unit: string]> = {
  obj_id: ['Object', ''],
  FORMAT: ['Form', ''],
  q: ['q', 'au'],
  a: ['a', 'au'],
  e: ['e', ''],
  inc: ['Inclination', '°'],
  Omega: ['Node', '°'],
  argPeri: ['Argument of perihelion', '°'],
  tPeri: ['Perihelion, MJD (TT)', ''],
  meanAnomaly: ['Mean anomaly', '°'],
  x: ['x', 'au'],
  y: ['y', 'au'],
  z: ['z', 'au'],
  xdot: ['x rate', 'au/d'],
  ydot: ['y rate', 'au/d'],
  zdot: ['z rate', 'au/d'],
  epoch: ['Epoch, MJD (TT)', ''],
  H: ['H', 'mag'],
  g: ['G', ''],
  sed_filename: ['Class', ''],
  cometK: ['K', ''],
};

function newEpochMjd({ epochUtc }: OrbitConversionValues): number | null {
  return epochUtc === null ? null : mjdOfTime(epochUtc, 'tt');
}

function convert(
  body: SmallBody,
  trajectory: Trajectory | undefined,
  values: OrbitConversionValues,
): Elements {
  const epochMjd = newEpochMjd(values);
  if (!trajectory || epochMjd === null) return convertElements(body, values.format);
  if (!covers(trajectory, epochMjd)) throw new InputError(`It ${trajectory.fault}.`);
  return elementsAt(trajectory, epochMjd, values.format);
}

function orbitsTable(bodies: SmallBody[]): Table {
  const { header, rows } = orbitRows(bodies);
  const columns = header.map(
    (key, index) =>
      [
        key,
        column(
          ...LABELS[key],
          rows.map((row) => row[index]),
        ),
      ] as const,
  );
  return { label: 'Orbits', columns: Object.fromEntries(columns) };
}

const computation: Computation<OrbitConversionValues, Run, Part> = {
  async plan(values, context) {
    const orbits = await openOrbits(values.orbits, context);
    if (orbits.count > MAX_CONVERTED) {
      throw new InputError(
        `orbits: At most ${countOf(MAX_CONVERTED, 'orbit')} are converted at once.`,
      );
    }
    const costS = motionCostS(orbits, values.model, newEpochMjd(values) ?? orbits.at(0).epochMjd);
    return { tasks: runsOf(orbits.count, OBJECTS_A_TASK), costS };
  },

  async run(task, values, context) {
    const bodies = bodiesIn(await openOrbits(values.orbits, context), task);
    const mjd = newEpochMjd(values);
    const trajectories =
      mjd === null
        ? []
        : await followOrbits(
            bodies,
            values.model,
            { firstMjd: mjd, lastMjd: mjd },
            context.compute,
          );
    const part: Part = { bodies: [], leftOut: [] };
    for (const [index, body] of bodies.entries()) {
      const { id, hMag, g, cometK, sed } = body;
      try {
        part.bodies.push({
          ...convert(body, trajectories.at(index), values),
          id,
          hMag,
          g,
          cometK,
          sed,
        });
      } catch (error) {
        if (!isInputError(error)) throw error;
        part.leftOut.push({ id, cause: error.message });
      }
    }
    return part;
  },

  async merge(parts, values, context) {
    const { source, warnings } = await openOrbits(values.orbits, context);
    const bodies = parts.flatMap((part) => part.bodies);
    const leftOut = parts.flatMap((part) => part.leftOut);
    if (bodies.length === 0) {
      throw new InputError(
        `No orbit could be converted. ${quote(leftOut[0].id)}: ${leftOut[0].cause}`,
      );
    }
    const mjd = newEpochMjd(values);
    const when = mjd === null ? 'with no change of epoch' : `at MJD ${Number(mjd.toFixed(6))} TT`;
    const rest =
      leftOut.length > 0 ? `; ${leftOut.length.toLocaleString('en')} could not be converted` : '';
    return {
      verdict: {
        text: `${countOf(bodies.length, 'orbit is', 'orbits are')} now in ${values.format} form, ${when}${rest}.`,
        tone: 'neutral',
      },
      figures: {
        orbitCount: { label: 'Orbits converted', unit: '', value: bodies.length },
        leftOutCount: { label: 'Left out', unit: '', value: leftOut.length },
      },
      tables: {
        orbits: orbitsTable(bodies),
        leftOut: tableOf('Left out', leftOut, {
          id: ['Object', '', ({ id }) => id],
          cause: ['Cause', '', ({ cause }) => cause],
        }),
      },
      grids: {},
      warnings,
      sources: mjd === null ? [source] : [source, describeModel(values.model)],
    };
  },
};

export default computation;
