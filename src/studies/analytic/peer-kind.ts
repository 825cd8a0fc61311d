export type PeerKind =
  'constellation-json' | 'instrument-json' | 'constellation-yaml' | 'instrument-yaml';

/** Which file of SatConAnalytic or satconsim starts like this, if any. */
export function peerKindOf(start: string): PeerKind | null {
  if (/^\[\s*\{/.test(start) && /"code"\s*:/.test(start)) {
    return /"shells"\s*:/.test(start) ? 'constellation-json' : 'instrument-json';
  }
  if (/^\s*fov_deg_sq\s*:/m.test(start)) return 'instrument-yaml';
  const hasShells = /^\s*shells\s*:/m.test(start) && /\bnumber_of_planes\s*:/.test(start);
  return hasShells ? 'constellation-yaml' : null;
}
