// Small bodies are followed in float64 on every back end. WebGPU has none, so WASM SIMD stands in.
import { requirePlanetsAt } from '../physics/asteroids/bodies.ts';
import { PlainSolver } from '../physics/asteroids/collocation.ts';
import { integrateOrbit } from '../physics/asteroids/integrator.ts';
import type { Elements } from '../physics/asteroids/orbit.ts';
import {
  conicTrajectory,
  type MotionModel,
  type Span,
  type Trajectory,
} from '../physics/asteroids/trajectory.ts';
import type { Compute, Kernel } from './compute.ts';
import { simdSolver } from './wasm/orbit-step.ts';

const nBodyKernel: Kernel<{ orbits: Elements[]; span: Span }, Trajectory[]> = {
  float64({ orbits, span }) {
    const solver = new PlainSolver();
    return orbits.map((orbit) => integrateOrbit(orbit, span, solver));
  },
  async wasm({ orbits, span }) {
    const solver = await simdSolver();
    return orbits.map((orbit) => integrateOrbit(orbit, span, solver));
  },
};

/** One trajectory for each orbit, good for whatever is seen from the Earth within `span`. */
export async function followOrbits(
  orbits: Elements[],
  model: MotionModel,
  span: Span,
  compute: Compute,
): Promise<Trajectory[]> {
  requirePlanetsAt(span.firstMjd);
  requirePlanetsAt(span.lastMjd);
  if (model === 'twoBody') return orbits.map(conicTrajectory);
  return compute.run(nBodyKernel, { orbits, span });
}
