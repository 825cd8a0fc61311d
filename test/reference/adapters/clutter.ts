import { buildingEntryLossDb } from '../../../src/physics/terrain/building-entry.ts';
import {
  earthSpaceClutterLossDb,
  firstEditionClutterLossDb,
  heightGainClutterLossDb,
  terrestrialClutterLossDb,
} from '../../../src/physics/terrain/clutter.ts';

const CLUTTER_MODELS = {
  heightGain: heightGainClutterLossDb,
  terrestrial: terrestrialClutterLossDb,
  terrestrialFirstEdition: firstEditionClutterLossDb,
  earthSpace: earthSpaceClutterLossDb,
};

export default {
  'terrain.clutterLoss': (input) => ({ lossDb: CLUTTER_MODELS[input.model](input) }),
  'terrain.buildingEntryLoss': (input) => ({ lossDb: buildingEntryLossDb(input) }),
};
