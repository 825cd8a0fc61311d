export interface Overlay<Curves> {
  label: string;
  curves: Curves;
}

/** With the present run, as many as there are colours for series. */
export const MAX_OVERLAYS = 5;

/** The other runs that are drawn beside the present one. */
export class Overlays<Curves> {
  items: Overlay<Curves>[] = $state.raw([]);

  get isFull(): boolean {
    return this.items.length >= MAX_OVERLAYS;
  }

  /** A name that is taken gets a number. */
  add(name: string, curves: Curves): void {
    let label = name;
    for (let number = 2; this.items.some((item) => item.label === label); number++) {
      label = `${name} (${number})`;
    }
    this.items = [...this.items, { label, curves }];
  }

  remove(overlay: Overlay<Curves>): void {
    this.items = this.items.filter((item) => item !== overlay);
  }
}

const bySession = new WeakMap<object, Overlays<unknown>>();

/** They belong to the session, since the view is made anew when another scenario is opened. */
export function overlaysOf<Curves>(session: object): Overlays<Curves> {
  const overlays = bySession.get(session) ?? new Overlays();
  bySession.set(session, overlays);
  return overlays as Overlays<Curves>;
}
