// How a new version of a proof reaches the user: as an edit, or as a new file beside the old one.
import { existsSync } from "node:fs";
import type { Edit } from "../../proof/span";
import type { Analysis } from "../analysis";
import { stemOf } from "../paths";
import { save } from "../saving";

const isLineStart = (text: string, at: number): boolean => at === 0 || text[at - 1] === "\n";

/** One edit of whole lines, which leaves the common start and end alone. */
export function editBetween(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  while (!isLineStart(before, start)) start--;
  let kept = 0;
  while (
    kept < shorter - start &&
    before.charCodeAt(before.length - 1 - kept) === after.charCodeAt(after.length - 1 - kept)
  )
    kept++;
  while (kept > 0 && !isLineStart(before, before.length - kept)) kept--;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}

/** Such as `a.compressed.drat.gz`, or `a.compressed-2.drat.gz` if that exists. Its formula is still found by name. */
export function unusedPathBeside(path: string, infix: string, suffix?: string): string {
  const stem = stemOf(path);
  for (let attempt = 1; ; attempt++) {
    const candidate = `${stem}.${infix}${attempt > 1 ? `-${attempt}` : ""}${suffix ?? path.slice(stem.length)}`;
    if (!existsSync(candidate)) return candidate;
  }
}

/** Returns the new file's path. */
export function saveBeside(original: Analysis, result: Analysis, infix: string): string {
  const suffix = result.format === original.format ? undefined : result.format.suffixes[0];
  const path = unusedPathBeside(original.proof.path, infix, suffix);
  save(path, result.proof);
  return path;
}
