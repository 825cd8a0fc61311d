import type { ShellSumInput } from '../../compute/shell-sum-input.ts';
import { shellSum } from '../../compute/shell-sum.ts';
import { scatteredMap, type Sources } from '../../physics/optical/scatter.ts';
import { easternSights, unfoldSky } from '../../physics/optical/sky-grid.ts';
import { bodyVector } from '../../physics/optical/sphere.ts';
import { measureOf, type Output } from '../../physics/optical/tally.ts';
import { countsUnlit, scaleFigures } from '../analytic/outputs.ts';
import type { Figure } from '../result.ts';
import type { StudyContext } from '../study.ts';
import { type Scene, shadowlessTotals } from './scene.ts';

/** More would catch the bright edge of every shell, and fewer miss a small patch at the zenith. */
const SCALE_ROWS = 18;

export function mapInput(scene: Scene, output: Output): ShellSumInput {
  const { shells, latitudeDeg, detector, values } = scene;
  return {
    shells,
    latitudeDeg,
    detector,
    measure: measureOf(output, values.selection, scene.instrument),
    sights: easternSights(scene.rows, latitudeDeg),
    withMirrors: true,
    suns: countsUnlit(output, values.instrument) ? null : Float64Array.from(bodyVector(scene.sun)),
  };
}

/** In the model's own unit, for the cells of `skyGrid`. */
export async function skyMap(
  scene: Scene,
  sources: Sources,
  { compute }: StudyContext,
): Promise<Float32Array> {
  const { output } = scene.values;
  if (output === 'scattered') return scatteredMap(sources, scene.rows);
  return unfoldSky(await compute.run(shellSum, mapInput(scene, output)), scene.rows);
}

/** The scale is that of a sky without shadow, so that colours keep their meaning as the Sun moves. */
export async function steadyScale(
  scene: Scene,
  context: StudyContext,
): Promise<Record<string, Figure>> {
  const { values } = scene;
  if (values.output === 'scattered') {
    const map = await context.cached('shadowless glow', [scene.shells, scene.latitudeDeg], () =>
      scatteredMap(shadowlessTotals(scene).sources, SCALE_ROWS),
    );
    return scaleFigures(values, map);
  }
  const input = mapInput({ ...scene, rows: SCALE_ROWS }, values.output);
  return scaleFigures(values, await context.compute.run(shellSum, { ...input, suns: null }));
}
