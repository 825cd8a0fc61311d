export interface Route {
  /** A study's id, or a page such as "manual". Empty at the bare address. */
  page: string;
  /** What follows it in the path. */
  rest: string;
  query: URLSearchParams;
}

/** From a fragment such as `#/manual/epfd?at=limits`. */
export function parseRoute(fragment: string): Route {
  const [, path = '', query = ''] = /^#?\/?([^?]*)\??(.*)$/s.exec(fragment) ?? [];
  const [page, ...rest] = path.split('/');
  return { page, rest: rest.join('/'), query: new URLSearchParams(query) };
}

export function absoluteLink(fragment: string): string {
  return new URL(fragment, location.href).href;
}
