import { climateMapKind } from '../ground/climate-summary.ts';

export default climateMapKind('n0', 'N0');
