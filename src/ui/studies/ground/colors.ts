export const GROUND_COLOR = '#9c8a6b';
