import { writeSync } from "node:fs";
import type { Progress } from "../service/model";

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;
export type Style = keyof typeof STYLES;
export type Painter = (style: Style, text: string) => string;

const STANDARD_ERROR = 2;
const CLEAR_LINE = "\r\x1b[K";
/** Control characters, and those that reorder the text around them. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

export const painter = (colour: boolean): Painter =>
  colour ? (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m` : (_style, text) => text;

/** Text from a file, with nothing left that a terminal would act on. Each character keeps its column. */
export const harmless = (text: string): string =>
  text.replace(UNSAFE, (character) => (/\s/.test(character) ? " " : "\ufffd"));

/** One line of JSON. `JSON.stringify` leaves some control characters as they are. */
export const jsonLine = (data: unknown): string =>
  `${JSON.stringify(data).replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`)}\n`;

/** Writes directly, since the event loop is not running while a proof is checked. */
function writeStatus(text: string): void {
  try {
    writeSync(STANDARD_ERROR, CLEAR_LINE + text);
  } catch {
    // A terminal that is busy or gone only misses a progress line.
  }
}

export function showProgress({ phase, fraction }: Progress): void {
  writeStatus(fraction === undefined ? `${phase}…` : `${phase} ${Math.floor(fraction * 100)}%`);
}

export const clearProgress = (): void => writeStatus("");
