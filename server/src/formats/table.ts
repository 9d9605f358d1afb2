import type { Conversion } from "./conversion";
import type { Format } from "./format";
import { dimacsFormat } from "./dimacs/format";
import { dratFormat } from "./drat/format";

export const FORMATS: readonly Format[] = [dimacsFormat, dratFormat];

export const CONVERSIONS: readonly Conversion[] = [];
