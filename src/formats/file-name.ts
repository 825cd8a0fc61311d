/** The last part of a path, as Windows or Unix writes it. */
export function baseName(path: string): string {
  return path.replace(/^.*[\\/]/s, '');
}
