import { climateMapKind } from '../ground/climate-summary.ts';

export default climateMapKind('deltaN', 'ΔN');
