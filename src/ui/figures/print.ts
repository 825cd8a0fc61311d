// A figure as a file: black on white whatever the theme, with its legend and its provenance.
import { linkFragment } from '../../formats/link.ts';
import { withPngText } from '../../formats/png.ts';
import { bytesOf } from '../../studies/data-files.ts';
import { describeProvenance, type Result } from '../../studies/result.ts';
import { absoluteLink } from '../state/route.ts';
import { drawLegend, type Legend } from './legend.ts';
import { drawing, svg } from './svg.ts';

export interface Printable {
  title: string;
  legend: Legend;
  /** Draws the picture at a width. It must set its own `height`. */
  draw: (widthPx: number) => SVGElement | Promise<SVGElement>;
}

const PRINT_WIDTH_PX = 720;
const MARGIN_PX = 20;

/** 3,040 pixels: 300 dpi across a whole page. */
const PNG_SCALE = 4;

function provenanceJson({ provenance, sources, warnings }: Result): string {
  const link = absoluteLink(linkFragment(provenance.scenario));
  return JSON.stringify({ ...provenance, sources, warnings, link });
}

function wrap(text: string, characters: number): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${characters}}(?=\\s|$)|\\S{1,${characters}}`, 'g'));
  return lines ?? [];
}

export async function figureSvg(figure: Printable, result: Result): Promise<SVGElement> {
  const { provenance } = result;
  const nodes: Node[] = [];
  let y = MARGIN_PX;
  const write = (text: string, sizePx: number, weight = 'normal'): void => {
    for (const line of wrap(text, Math.floor(PRINT_WIDTH_PX / (0.56 * sizePx)))) {
      y += 1.35 * sizePx;
      nodes.push(
        svg('text', { x: MARGIN_PX, y, 'font-size': sizePx, 'font-weight': weight }, line),
      );
    }
  };
  const place = (part: SVGElement): void => {
    nodes.push(svg('g', { transform: `translate(${MARGIN_PX} ${y + 8})` }, part));
    y += 8 + Number(part.getAttribute('height'));
  };

  write(figure.title, 16, 'bold');
  write(provenance.scenario.title, 12);
  place(await figure.draw(PRINT_WIDTH_PX));
  place(drawLegend(figure.legend, PRINT_WIDTH_PX));
  y += 6;
  for (const line of [...result.sources, ...result.warnings]) write(line, 9);
  write(`${provenance.standards} · ${describeProvenance(provenance)}`, 9);

  const page = drawing(PRINT_WIDTH_PX + 2 * MARGIN_PX, Math.ceil(y + MARGIN_PX), [
    svg('metadata', {}, provenanceJson(result)),
    svg('rect', { width: '100%', height: '100%', fill: '#ffffff' }),
    ...nodes,
  ]);
  page.setAttribute('color', '#111111');
  page.setAttribute('font-family', 'Helvetica, Arial, sans-serif');
  return page;
}

export function svgText(page: SVGElement): string {
  // XML has no way to hold the control characters that a name might contain.
  return new XMLSerializer().serializeToString(page).replace(/(?![\t\n])\p{Cc}/gu, ' ');
}

export async function figurePng(
  page: SVGElement,
  result: Result,
): Promise<Uint8Array<ArrayBuffer>> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svgText(page)], { type: 'image/svg+xml' }));
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return withPngText(
    await bytesOf(await canvas.convertToBlob()),
    'Comment',
    provenanceJson(result),
  );
}
