import { formatNumber } from '../../formats/number-text.ts';
import { type ClimateQuantity, readClimateMap } from '../../formats/terrain/climate-map.ts';
import { extent } from '../../physics/statistics.ts';
import type { DescribeFile } from '../data-files.ts';

export function climateMapKind(quantity: ClimateQuantity, symbol: string): DescribeFile {
  return (bytes) => {
    const [low, high] = extent(readClimateMap(bytes, quantity)).map((value) =>
      formatNumber(value, 3),
    );
    return {
      headline: `A world map of ${symbol}, from ${low} to ${high}`,
      warnings: [],
      skipped: [],
    };
  };
}
