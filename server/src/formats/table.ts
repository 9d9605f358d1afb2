import type { Conversion } from "./conversion";
import type { Format } from "./format";
import { dimacsFormat } from "./dimacs/format";
import { dratFormat } from "./drat/format";
import { gnfFormat } from "./gnf/format";
import { smmtConversions } from "./smmt/conversions";
import { smmtFormat } from "./smmt/format";

export const FORMATS: readonly Format[] = [dimacsFormat, dratFormat, smmtFormat, gnfFormat];

export const CONVERSIONS: readonly Conversion[] = [...smmtConversions];
