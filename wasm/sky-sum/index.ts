export { releaseAll, reserve } from '../memory';
export { sumPoints } from './points';
export { sampleTracks } from './samples';
export { setAir, setEmitter } from './span';
export { setReceiver } from './receive';
export { sumDirect, sumTree } from './sum';
export { buildTree } from './tree';
