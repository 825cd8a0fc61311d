// From a scenario to two systems that can be followed step by step.
import { parseTime } from '../../formats/time-text.ts';
import { DAY_S } from '../../physics/constants.ts';
import { InputError, within } from '../../physics/errors.ts';
import {
  type Budget,
  budgetOf,
  type Channel,
  connect,
  type Connection,
  type Link,
  type System,
} from '../../physics/link/budget.ts';
import { type Clock, StationSky } from '../../physics/link/station-sky.ts';
import { Follower, NO_SATELLITE, type Use } from '../../physics/link/tracking.ts';
import { randomStream } from '../../physics/random.ts';
import { localUnitVector, type Site, siteFrame } from '../../physics/sky/site.ts';
import { transform, transpose } from '../../physics/vector.ts';
import { slantLossOf } from '../blocks/atmosphere.ts';
import { openConstellation, type OpenConstellation } from '../blocks/fleets.ts';
import type { SiteValues } from '../blocks/site.ts';
import type { StudyContext } from '../study.ts';
import { type LinkValues, stepCountOf, type SystemValues } from './fields.ts';
import { type Role, ROLES } from './measures.ts';
import { radiosOf } from './model.ts';

export interface Party extends OpenConstellation {
  role: Role;
  system: System;
  sky: StationSky;
  /** Kept from task to task, so that a hold is followed only over the steps in between. */
  follower: Follower;
  /** A follower of its own that starts from a known step. */
  followFrom(known: Use): Follower;
}

export interface Scene extends Record<Role, Party> {
  values: LinkValues;
  clock: Clock;
  channels: Record<Link, Channel>;
}

/** Everything at one step. A system with no usable satellite has no connection. */
export interface Moment {
  members: Record<Role, number>;
  victim: Connection | null;
  interferer: Connection | null;
  downlink: Budget | null;
  uplink: Budget | null;
}

export function siteOf({ site, interferer }: LinkValues, role: Role): SiteValues {
  if (role === 'victim' || interferer.site.kind === 'shared') return site;
  return { ...interferer.site, horizon: null };
}

export function systemOf(
  { model, aim }: Pick<SystemValues, 'model' | 'aim'>,
  site: Site,
  { downlinkGHz, uplinkGHz }: Pick<LinkValues, 'downlinkGHz' | 'uplinkGHz'>,
): System {
  const frame = siteFrame(site);
  return {
    frame,
    fixedAim:
      aim.kind === 'fixed' ? transform(transpose(frame.toLocal), localUnitVector(aim)) : null,
    satellite: radiosOf(model, 'satellite', downlinkGHz, uplinkGHz),
    station: radiosOf(model, 'station', uplinkGHz, downlinkGHz),
  };
}

function channelsOf({ atmosphere, site, downlinkGHz, uplinkGHz }: LinkValues): Scene['channels'] {
  const channel = (link: Link, frequencyGHz: number): Channel => ({
    frequencyGHz,
    zenithLossDb:
      atmosphere.kind === 'zenith'
        ? atmosphere[`${link}Db`]
        : (within('atmosphere', () => slantLossOf(atmosphere, 1000 * frequencyGHz, site))?.(90) ??
          0),
  });
  return { downlink: channel('downlink', downlinkGHz), uplink: channel('uplink', uplinkGHz) };
}

async function partyOf(
  role: Role,
  opened: OpenConstellation,
  values: LinkValues,
  clock: Clock,
  context: StudyContext,
): Promise<Party> {
  const { constellation, minElevationDeg, geoExclusionDeg, strategy } = values[role];
  const rules = { site: siteOf(values, role), minElevationDeg, geoExclusionDeg };
  const stream = ROLES.indexOf(role);
  const { seed } = values;
  const key = [constellation, rules, clock, strategy, seed];
  const tracking = await context.cached(`link ${role}`, key, () => {
    const sky = new StationSky(opened.fleet, rules, clock);
    const followFrom = (known?: Use): Follower =>
      new Follower(strategy, sky, (step) => randomStream(seed, stream, step)(), known);
    return { sky, followFrom, follower: followFrom() };
  });
  if (tracking.sky.members.length === 0) {
    throw new InputError(`${role}.constellation: no satellite passes its filter.`);
  }
  const system = within(`${role}.model`, () => systemOf(values[role], rules.site, values));
  return { ...opened, ...tracking, role, system };
}

export async function openScene(values: LinkValues, context: StudyContext): Promise<Scene> {
  // Slots 0 and 1 are those of the other studies, where the interferer comes first.
  const interferer = await openConstellation(values.interferer.constellation, 0, context);
  const victim = await openConstellation(values.victim.constellation, 1, context);
  // Designed shells hold at any time, but real element sets only near their epoch.
  const dated = [victim, interferer].find(({ constellation }) => constellation.kind === 'elements');
  const epochDayUnixS = DAY_S * Math.floor((dated ?? victim).fleet.elements(0).epochUnixS / DAY_S);
  const clock = {
    startUnixS: values.startUtc === null ? epochDayUnixS : parseTime(values.startUtc),
    stepS: values.stepS,
    stepCount: stepCountOf(values),
  };
  const air = [values.atmosphere, values.site.heightM, values.downlinkGHz, values.uplinkGHz];
  return {
    values,
    clock,
    channels: await context.cached('link channels', air, () => channelsOf(values)),
    victim: await partyOf('victim', victim, values, clock, context),
    interferer: await partyOf('interferer', interferer, values, clock, context),
  };
}

function connectionOf({ system, sky }: Party, member: number, step: number): Connection | null {
  return member === NO_SATELLITE ? null : connect(system, sky.satelliteAt(member, step));
}

export function momentAt(scene: Scene, step: number): Moment {
  const { channels } = scene;
  const members = {
    victim: scene.victim.follower.memberAt(step),
    interferer: scene.interferer.follower.memberAt(step),
  };
  const victim = connectionOf(scene.victim, members.victim, step);
  const interferer = connectionOf(scene.interferer, members.interferer, step);
  return {
    members,
    victim,
    interferer,
    downlink: victim && budgetOf('downlink', channels.downlink, victim, interferer),
    uplink: victim && budgetOf('uplink', channels.uplink, victim, interferer),
  };
}

/** The satellites in use at a step, as a row of a result's series has them. */
export type Checkpoint = { step: number } & Record<Role, number>;

/** The scene for the steps from a checkpoint on, which spares following holds from the start. */
export function resumeScene(scene: Scene, checkpoint: Checkpoint): Scene {
  const resumed = (party: Party): Party => ({
    ...party,
    follower: party.followFrom({ step: checkpoint.step, member: checkpoint[party.role] }),
  });
  return { ...scene, victim: resumed(scene.victim), interferer: resumed(scene.interferer) };
}

export function satelliteName({ fleet }: Party, member: number): string {
  const { name, id } = fleet.elements(member);
  return name ?? `No. ${id}`;
}
