import type * as ObservablePlot from '@observablehq/plot';

export type PlotModule = typeof ObservablePlot;

/** Says what to plot. It is called for the page and for export, each with its own width. */
export type PlotSpec = (Plot: PlotModule, widthPx: number) => ObservablePlot.PlotOptions;

export function loadPlot(): Promise<PlotModule> {
  return import('./plot-library.ts');
}

/** Give legends to the frame, not to Plot, whose own are HTML and cannot be exported. */
export function drawPlot(
  Plot: PlotModule,
  spec: PlotSpec,
  widthPx: number,
  label: string,
): SVGElement {
  const plot = Plot.plot({
    width: widthPx,
    height: 320,
    marginLeft: 52,
    marginTop: 26,
    marginBottom: 40,
    style: { fontSize: '11.5px', fontFamily: 'inherit', background: 'none' },
    ...spec(Plot, widthPx),
  }) as SVGElement;
  // To a screen reader a plot is one image, not a tree of labelled groups.
  for (const group of plot.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
  plot.setAttribute('role', 'img');
  plot.setAttribute('aria-label', label);
  plot.style.setProperty('--plot-background', 'var(--panel, white)');
  return plot;
}
