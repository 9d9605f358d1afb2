import type { Conversion } from "./conversion";
import type { Format } from "./format";

export const FORMATS: readonly Format[] = [];

export const CONVERSIONS: readonly Conversion[] = [];
