// A square image of the sky with axes: north at the top, east to the left.
import { formatNumber } from '../../../formats/number-text.ts';
import { DEG_PER_RAD } from '../../../physics/angles.ts';
import { type ColorScale, colorsOf } from '../../figures/colors.ts';
import { drawing, svg } from '../../figures/svg.ts';

export interface ImagePicture {
  values: ArrayLike<number>;
  pixels: number;
  /** In direction cosines. */
  pixelSize: number;
  scale: ColorScale;
}

export interface ImageBox {
  leftPx: number;
  topPx: number;
  sidePx: number;
  heightPx: number;
}

const LEFT_MARGIN_PX = 50;
const BOTTOM_MARGIN_PX = 38;
const TOP_MARGIN_PX = 6;
const MAX_SIDE_PX = 560;

export function imageBox(widthPx: number): ImageBox {
  const sidePx = Math.min(MAX_SIDE_PX, widthPx - LEFT_MARGIN_PX - 8);
  const leftPx = Math.max(LEFT_MARGIN_PX, (widthPx - sidePx) / 2);
  return {
    leftPx,
    topPx: TOP_MARGIN_PX,
    sidePx,
    heightPx: TOP_MARGIN_PX + sidePx + BOTTOM_MARGIN_PX,
  };
}

export function paintImage({ values, pixels, scale }: ImagePicture): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: pixels, height: pixels });
  canvas.getContext('2d')?.putImageData(new ImageData(colorsOf(values, scale), pixels), 0, 0);
  return canvas;
}

export function drawImageData(picture: ImagePicture, widthPx: number): SVGElement {
  const { leftPx, topPx, sidePx, heightPx } = imageBox(widthPx);
  const href = paintImage(picture).toDataURL();
  return drawing(widthPx, heightPx, [
    svg('image', { href, x: leftPx, y: topPx, width: sidePx, height: sidePx }),
  ]);
}

/** The unit in which offsets read best, and how many of it make a direction cosine of 1. */
function offsetUnit({ pixels, pixelSize }: ImagePicture): [name: string, perCosine: number] {
  const widthDeg = pixels * pixelSize * DEG_PER_RAD;
  if (widthDeg > 20) return ['direction cosine', 1];
  if (widthDeg > 4) return ['degrees', DEG_PER_RAD];
  return widthDeg > 0.1 ? ['arcmin', 60 * DEG_PER_RAD] : ['arcsec', 3600 * DEG_PER_RAD];
}

export function drawImageAxes(picture: ImagePicture, widthPx: number): SVGElement {
  const { leftPx, topPx, sidePx, heightPx } = imageBox(widthPx);
  const [unit, perCosine] = offsetUnit(picture);
  const width = picture.pixels * picture.pixelSize * perCosine;
  const decade = 10 ** Math.floor(Math.log10(width / 4.2));
  const step = decade * ([5, 2].find((factor) => factor * decade <= width / 4.2) ?? 1);
  const reach = Math.floor((0.48 * width) / step);
  const bottomPx = topPx + sidePx;
  const centred = { 'text-anchor': 'middle' };

  const ticks = Array.from({ length: 2 * reach + 1 }, (_, index) => (index - reach) * step).flatMap(
    (offset) => {
      const alongPx = sidePx * (0.5 + 0.5 / picture.pixels - offset / width);
      const [x, y] = [leftPx + alongPx, topPx + alongPx];
      return [
        svg('path', { d: `M${x} ${bottomPx}v5M${leftPx} ${y}h-5`, stroke: 'currentColor' }),
        svg('text', { x, y: bottomPx + 17, ...centred }, formatNumber(offset)),
        svg('text', { x: leftPx - 7, y: y + 4, 'text-anchor': 'end' }, formatNumber(offset)),
      ];
    },
  );
  const upright = `translate(${leftPx - 38} ${topPx + sidePx / 2}) rotate(-90)`;
  return drawing(widthPx, heightPx, [
    ...ticks,
    svg(
      'text',
      { x: leftPx + sidePx / 2, y: bottomPx + 33, ...centred },
      `East of the target, ${unit}`,
    ),
    svg('text', { transform: upright, ...centred }, `North of the target, ${unit}`),
  ]);
}
