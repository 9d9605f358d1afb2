// TPTP numerals. Each number of a sort has one canonical spelling, so different spellings are different numbers.

import type { Sort } from "./term";

export function sortOfNumeral(spelling: string): Sort {
  if (spelling.includes("/")) return "$rat";
  return /[.eE]/.test(spelling) ? "$real" : "$int";
}

export function isNumericSort(sort: Sort): boolean {
  return sort === "$int" || sort === "$rat" || sort === "$real";
}

export function canonicalNumeral(spelling: string): string {
  const sort = sortOfNumeral(spelling);
  if (sort === "$int") return BigInt(spelling).toString();
  return sort === "$rat" ? canonicalFraction(spelling) : canonicalDecimal(spelling);
}

function canonicalFraction(spelling: string): string {
  const [numerator, denominator] = spelling.split("/").map(BigInt);
  let [divisor, rest] = [denominator, numerator < 0n ? -numerator : numerator];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return `${numerator / divisor}/${denominator / divisor}`;
}

const LONGEST_PADDING = 40n;

function canonicalDecimal(spelling: string): string {
  const [mantissa, writtenExponent = "0"] = spelling.replace(/^[+-]/, "").split(/[eE]/);
  const [whole, fraction = ""] = mantissa.split(".");
  const padded = (whole + fraction).replace(/^0+/, "");
  let end = padded.length;
  while (padded[end - 1] === "0") end--;
  if (end === 0) return "0.0";
  const digits = padded.slice(0, end);
  const sign = spelling.startsWith("-") ? "-" : "";
  const point = BigInt(writtenExponent) + BigInt(padded.length - fraction.length);
  if (point > LONGEST_PADDING || point < -LONGEST_PADDING) return `${sign}0.${digits}E${point}`;
  const before = Number(point);
  if (before <= 0) return `${sign}0.${"0".repeat(-before)}${digits}`;
  return `${sign}${digits.slice(0, before).padEnd(before, "0")}.${digits.slice(before) || "0"}`;
}
