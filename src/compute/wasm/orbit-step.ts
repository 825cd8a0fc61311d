import binary from '../../../wasm/orbit-step/index.ts?wasm';
import { BODIES } from '../../physics/asteroids/bodies.ts';
import {
  NODE_VALUES,
  NODES,
  type NodeSolver,
  POSITION_WEIGHTS,
  VELOCITY_WEIGHTS,
} from '../../physics/asteroids/collocation.ts';
import { LIGHT_AU_PER_DAY } from '../../physics/asteroids/orbit.ts';
import { lazyModule } from './module.ts';

type ArrayName =
  Exclude<keyof NodeSolver, 'solve'> | 'nodes' | 'masses' | 'positionWeights' | 'velocityWeights';

/** The kernel's arrays lie at fixed addresses, and its memory never grows. */
interface Exports extends Record<ArrayName, WebAssembly.Global> {
  solve: (halfDays: number, toleranceAu: number, lightAuPerDay: number) => number;
}

const loadModule = lazyModule<Exports>(binary);

export async function simdSolver(): Promise<NodeSolver> {
  const { exports: kernel } = await loadModule();
  const { solve, memory } = kernel;
  const view = (name: ArrayName, length: number): Float64Array =>
    new Float64Array(memory.buffer, kernel[name].value as number, length);

  view('nodes', NODES.length).set(NODES);
  view('masses', BODIES.length).set(BODIES.map(({ mu }) => mu));
  view('positionWeights', POSITION_WEIGHTS.length).set(POSITION_WEIGHTS);
  view('velocityWeights', VELOCITY_WEIGHTS.length).set(VELOCITY_WEIGHTS);
  return {
    start: view('start', 6),
    bodies: view('bodies', BODIES.length * NODE_VALUES),
    positions: view('positions', NODE_VALUES),
    accelerations: view('accelerations', NODE_VALUES),
    solve: (halfDays, toleranceAu) => solve(halfDays, toleranceAu, LIGHT_AU_PER_DAY) !== 0,
  };
}
