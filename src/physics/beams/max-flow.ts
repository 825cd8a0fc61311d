// The most links that any assignment can serve under each beam cap. It is a maximum flow, kept and
// augmented as the cap rises.
import { sum } from '../statistics.ts';

export interface BestService {
  /** The links that the cells could have without a cap. */
  demand: number;
  /** For each cap from 0. */
  served: number[];
}

/** `eligible` lists, for each cell, the satellites that may serve it. */
export function bestService(
  eligible: number[][],
  satelliteCount: number,
  nco: number,
  maxCap: number,
): BestService {
  const wanted = eligible.map((satellites) => Math.min(nco, satellites.length));
  const demand = sum(wanted);
  const satellitesOf = eligible.map((): number[] => []);
  const cellsOf = Array.from({ length: satelliteCount }, (): number[] => []);
  // How the search came to a satellite: by which cell, which would leave which other satellite.
  const viaCell = new Int32Array(satelliteCount);
  const viaSatellite = new Int32Array(satelliteCount);
  const isSeen = new Uint8Array(satelliteCount);

  function shiftAlong(last: number): void {
    for (let satellite = last; satellite >= 0; satellite = viaSatellite[satellite]) {
      const [cell, left] = [viaCell[satellite], viaSatellite[satellite]];
      cellsOf[satellite].push(cell);
      satellitesOf[cell].push(satellite);
      if (left < 0) return;
      cellsOf[left].splice(cellsOf[left].indexOf(cell), 1);
      satellitesOf[cell].splice(satellitesOf[cell].indexOf(left), 1);
    }
  }

  /** Satellites that a failed search has seen stay marked: under this cap they lead nowhere. */
  function augment(start: number, cap: number): boolean {
    const queue: number[] = [];
    const findsRoom = (cell: number, left: number): boolean => {
      for (const satellite of eligible[cell]) {
        if (isSeen[satellite] || satellitesOf[cell].includes(satellite)) continue;
        isSeen[satellite] = 1;
        viaCell[satellite] = cell;
        viaSatellite[satellite] = left;
        queue.push(satellite);
        if (cellsOf[satellite].length < cap) return true;
      }
      return false;
    };
    let hasRoom = findsRoom(start, -1);
    for (let next = 0; !hasRoom && next < queue.length; next++) {
      hasRoom = cellsOf[queue[next]].some((cell) => findsRoom(cell, queue[next]));
    }
    if (!hasRoom) return false;
    shiftAlong(queue[queue.length - 1]);
    for (const satellite of queue) isSeen[satellite] = 0;
    return true;
  }

  const served = [0];
  for (let cap = 1, links = 0; cap <= maxCap; cap++) {
    isSeen.fill(0);
    for (let cell = 0; cell < eligible.length && links < demand; cell++) {
      while (satellitesOf[cell].length < wanted[cell] && augment(cell, cap)) links++;
    }
    served.push(links);
  }
  return { demand, served };
}
