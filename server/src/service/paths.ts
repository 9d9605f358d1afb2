// What a path says about its file. A final `.gz` only says how the file is packed.
import { statSync } from "node:fs";
import { extname, resolve } from "node:path";

const withoutGzipSuffix = (path: string): string => path.replace(/\.gz$/i, "");

/** In lower case: `.drat` for `a.DRAT.gz`. */
export const suffixOf = (path: string): string => extname(withoutGzipSuffix(path)).toLowerCase();

/** The path without its suffix: `a.small` for `a.small.drat.gz`. */
export function stemOf(path: string): string {
  const plain = withoutGzipSuffix(path);
  return plain.slice(0, plain.length - extname(plain).length);
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Under whatever names. */
export function isSameFile(first: string, second: string): boolean {
  if (resolve(first) === resolve(second)) return true;
  try {
    const [a, b] = [first, second].map((path) => statSync(path, { bigint: true }));
    return a.isFile() && a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}
