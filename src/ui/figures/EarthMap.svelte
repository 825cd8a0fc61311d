<!-- The whole Earth, flat, with coastlines. In its picture x is the longitude and y the latitude. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Result } from '../../studies/result.ts';
  import { COASTS, EARTH_AXES, latitudeText, longitudeText } from './earth-axes.ts';
  import type { FlatPicture } from './flat-picture.ts';
  import FlatMap from './FlatMap.svelte';
  import type { LegendItem } from './legend.ts';

  interface Props {
    title: string;
    result: Result;
    /** A raster starts at the south pole and runs eastwards from the date line. */
    picture: Omit<FlatPicture, 'x' | 'y' | 'aspect'>;
    items?: LegendItem[];
    caption?: string;
    controls?: Snippet;
    describe?: (place: { latitudeDeg: number; longitudeDeg: number }) => string | null;
  }

  const { picture, describe, ...frame }: Props = $props();

  const coasts = COASTS.map((points) => ({ points, color: '#ffffff', widthPx: 0.8, opacity: 0.8 }));

  function readout(longitudeDeg: number, latitudeDeg: number): string {
    const place = `${latitudeText(latitudeDeg, 1)}, ${longitudeText(longitudeDeg, 1)}`;
    return [describe?.({ latitudeDeg, longitudeDeg }), place].filter(Boolean).join('\n');
  }
</script>

<FlatMap
  {...frame}
  picture={{ ...picture, ...EARTH_AXES, aspect: 0.5, lines: [...coasts, ...(picture.lines ?? [])] }}
  describe={readout}
/>
