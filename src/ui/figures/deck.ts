// The part of deck.gl that the maps use. Import it with `import()`, since it is large.
export { _GlobeView as GlobeView, Deck, MapView, OrthographicView } from '@deck.gl/core';
export { BitmapLayer, PathLayer, ScatterplotLayer, SolidPolygonLayer } from '@deck.gl/layers';
