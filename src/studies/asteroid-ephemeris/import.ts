import { readObservatories } from '../../formats/asteroids/mpc.ts';
import { within } from '../../physics/errors.ts';
import type { ObserverValues } from '../blocks/small-bodies.ts';
import type { Imported, NamedBytes } from '../study.ts';

interface Observing {
  observer?: ObserverValues;
  task?: Observing;
}

/** A list of observatory codes joins an open asteroid study, or starts an ephemeris. */
export function importObservatories(file: NamedBytes): Imported {
  const list = within(file.name, () => readObservatories(file.bytes));
  const codes = [...list].filter(([, { place }]) => place).map(([code]) => code);
  const listed = (code = codes.includes('X05') ? 'X05' : codes.at(0)): object => ({
    kind: 'code',
    code,
    list: file.name,
  });
  const withList = ({ observer, task, ...rest }: Observing): object | null => {
    if (observer) {
      return { ...rest, observer: listed(observer.kind === 'code' ? observer.code : undefined) };
    }
    return task?.observer ? { ...rest, task: withList(task) } : null;
  };
  return {
    scenarios: [{ study: 'asteroid-ephemeris', observer: listed() }],
    files: [file],
    notes: ['The orbit is made up. Under "Observatory", any code of this list can now be typed.'],
    addTo: (open) => (open.study.startsWith('asteroid-') ? withList(open as Observing) : null),
  };
}
