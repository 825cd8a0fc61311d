// Observable Plot in a chunk of its own, which loads when the first plot is shown.
export * from '@observablehq/plot';
