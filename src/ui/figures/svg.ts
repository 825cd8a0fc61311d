import type { Attachment } from 'svelte/attachments';

type Attributes = Record<string, string | number | undefined>;

/** Builds SVG through the DOM, so that text stays text whatever it holds. */
export function svg(
  name: string,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(key, String(value));
  }
  for (const child of children) element.append(child);
  return element;
}

/** A drawing of a given size. Its lines and text take the colour of whatever it is put in. */
export function drawing(widthPx: number, heightPx: number, children: Node[]): SVGElement {
  const size = { width: widthPx, height: heightPx, viewBox: `0 0 ${widthPx} ${heightPx}` };
  const root = svg('svg', { ...size, fill: 'currentColor', 'font-size': 12 });
  for (const child of children) root.append(child);
  return root;
}

/** For `{@attach …}`: makes a node the only child of an element. */
export function showing(node: Node | null): Attachment {
  return (element) => element.replaceChildren(...(node ? [node] : []));
}
