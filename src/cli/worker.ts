import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { StudyHost } from '../studies/host.ts';

if (parentPort) expose(new StudyHost(), nodeEndpoint(parentPort));
