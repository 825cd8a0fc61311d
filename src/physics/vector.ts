import { atan2Deg, cosDeg, sinDeg } from './angles.ts';

export type Vec3 = readonly [x: number, y: number, z: number];

/** Three rows. */
export type Matrix3 = readonly [Vec3, Vec3, Vec3];

export function add(a: Vec3, b: Vec3): Vec3 {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
}

export function subtract(a: Vec3, b: Vec3): Vec3 {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function scale(a: Vec3, factor: number): Vec3 {
  return [a[0] * factor, a[1] * factor, a[2] * factor];
}

export function dot(a: Vec3, b: Vec3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function norm(a: Vec3): number {
  return Math.sqrt(dot(a, a));
}

export function unit(a: Vec3): Vec3 {
  return scale(a, 1 / norm(a));
}

/** Accurate at every angle, which the arc cosine of a dot product is not. */
export function angleBetweenDeg(a: Vec3, b: Vec3): number {
  return atan2Deg(norm(cross(a, b)), dot(a, b));
}

export function transform(matrix: Matrix3, a: Vec3): Vec3 {
  return [dot(matrix[0], a), dot(matrix[1], a), dot(matrix[2], a)];
}

export function transpose([a, b, c]: Matrix3): Matrix3 {
  return [
    [a[0], b[0], c[0]],
    [a[1], b[1], c[1]],
    [a[2], b[2], c[2]],
  ];
}

/** The matrix product: the last factor acts first. */
export function multiply(...factors: Matrix3[]): Matrix3 {
  return factors.reduce((left, right) => {
    const columns = transpose(right);
    return [transform(columns, left[0]), transform(columns, left[1]), transform(columns, left[2])];
  });
}

// The three rotations turn the axes, not the vector.

export function rotationX(angleDeg: number): Matrix3 {
  const [cos, sin] = [cosDeg(angleDeg), sinDeg(angleDeg)];
  return [
    [1, 0, 0],
    [0, cos, sin],
    [0, -sin, cos],
  ];
}

export function rotationY(angleDeg: number): Matrix3 {
  const [cos, sin] = [cosDeg(angleDeg), sinDeg(angleDeg)];
  return [
    [cos, 0, -sin],
    [0, 1, 0],
    [sin, 0, cos],
  ];
}

export function rotationZ(angleDeg: number): Matrix3 {
  const [cos, sin] = [cosDeg(angleDeg), sinDeg(angleDeg)];
  return [
    [cos, sin, 0],
    [-sin, cos, 0],
    [0, 0, 1],
  ];
}
