// The phrases that the command line and the editor share.
import type { Measures, Pebbling } from "../measure/measures";
import type { Tally } from "../proof/verdict";

/** With thousands separated. `Intl` would add to the start-up time of every run. */
export const number = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ",");

export const count = (value: number, noun: string): string => `${number(value)} ${noun}${value === 1 ? "" : "s"}`;

export const megabytes = (bytes: number): string => `${number(Math.round(bytes / 2 ** 20))} MB`;

export const pebblingText = ({ lower, upper }: Pebbling): string =>
  lower === upper ? number(upper) : `≤ ${number(upper)}`;

export const measureText = (value: Measures[keyof Measures]): string =>
  typeof value === "number" ? number(value) : pebblingText(value);

/** Such as "12 steps verified, 1 rejected". */
export function tallyText({ verified, rejected, unchecked }: Tally): string {
  const others = Object.entries({ rejected, unchecked }).filter(([, steps]) => steps > 0);
  return [`${count(verified, "step")} verified`, ...others.map(([status, steps]) => `${number(steps)} ${status}`)].join(
    ", ",
  );
}

/** Such as "length 10 → 7 (−30%)". */
export function changeText(name: string, before: number, after: number): string {
  if (before === after) return `${name} ${number(before)}`;
  const percent = Math.round((100 * Math.abs(after - before)) / before);
  const share = before === 0 || percent === 0 ? "" : ` (${after < before ? "−" : "+"}${percent}%)`;
  return `${name} ${number(before)} → ${number(after)}${share}`;
}

/** Derived steps in the file, used or not. */
export const writtenSteps = ({ steps, unused }: Measures): number => steps + unused;
