import { sha256Hex } from '../../formats/hash.ts';
import { type CalendarEvent, writeCalendar } from '../../formats/icalendar.ts';
import { writeJson } from '../../formats/json.ts';
import { formatDuration } from '../../formats/time-text.ts';
import { formatUtc } from '../../physics/time/scales.ts';
import { siteLabel } from '../blocks/site.ts';
import { describeProvenance, numbersOf, type Result, type Table } from '../result.ts';
import type { Scenario } from '../study.ts';
import type { PassesValues } from './fields.ts';

/** A calendar shows nothing shorter. */
const SHORTEST_EVENT_S = 60;

/** The quiet stretches with the source up, rounded inwards to whole seconds. */
export function quietCalendar({ tables, provenance, sources, warnings }: Result): string {
  const scenario = provenance.scenario as Scenario & PassesValues;
  const { pointing, site } = scenario;
  const target = pointing.kind === 'track' && pointing.name ? ` on ${pointing.name}` : '';
  const study = sha256Hex(JSON.stringify(scenario)).slice(0, 16);
  const description = [...sources, ...warnings, describeProvenance(provenance)].join('\n');
  const ends = numbersOf(tables.usable, 'end');
  const events = Array.from(numbersOf(tables.usable, 'start'), (start, row): CalendarEvent => {
    const [startUnixS, endUnixS] = [Math.ceil(start), Math.floor(ends[row])];
    const summary = `Quiet for ${formatDuration(endUnixS - startUnixS)}${target} at ${siteLabel(site)}`;
    return { uid: `${study}-${startUnixS}@quietsky`, startUnixS, endUnixS, summary, description };
  });
  const lasting = events.filter(
    ({ startUnixS, endUnixS }) => endUnixS - startUnixS >= SHORTEST_EVENT_S,
  );
  return writeCalendar(`Quiet Sky//${provenance.version}`, lasting);
}

/** A crossing has no rise or set, and its altitude is that of its closest approach. */
function soppEvents(table: Table | undefined, altitudeKey: string): object[] {
  if (!table) return [];
  const { columns } = table;
  const [starts, ends] = [numbersOf(table, 'start'), numbersOf(table, 'end')];
  const angle = (key: string, row: number): unknown =>
    key in columns ? Number(Number(columns[key].values[row]).toFixed(4)) : null;
  return Array.from(starts, (start, row) => ({
    satellite: columns.name.values[row],
    satellite_id: columns.id.values[row],
    start: formatUtc(start, 3),
    end: formatUtc(ends[row], 3),
    duration_sec: Number((ends[row] - start).toFixed(3)),
    max_altitude_deg: angle(altitudeKey, row),
    rise_azimuth_deg: angle('riseAzimuthDeg', row),
    set_azimuth_deg: angle('setAzimuthDeg', row),
  }));
}

export function soppJson({ tables, provenance }: Result): string {
  return writeJson({
    above_horizon: soppEvents(tables.passes, 'peakElevationDeg'),
    interference: soppEvents(tables.crossings, 'elevationDeg'),
    provenance,
  });
}
