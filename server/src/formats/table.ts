import type { Conversion } from "./conversion";
import type { Format } from "./format";
import { ddratFormat } from "./ddrat/format";
import { dimacsFormat } from "./dimacs/format";
import { dratConversions } from "./drat/conversions";
import { dratFormat } from "./drat/format";
import { edratFormat } from "./edrat/format";
import { gnfFormat } from "./gnf/format";
import { lratFormat } from "./lrat/format";
import { skeletonFormat } from "./skeleton/format";
import { smmtConversions } from "./smmt/conversions";
import { smmtFormat } from "./smmt/format";
import { tracecheckFormat } from "./tracecheck/format";
import { tstpFormat, tptpFormat } from "./tstp/format";

export const FORMATS: readonly Format[] = [
  tstpFormat,
  tptpFormat,
  edratFormat,
  dimacsFormat,
  dratFormat,
  lratFormat,
  tracecheckFormat,
  smmtFormat,
  ddratFormat,
  gnfFormat,
  skeletonFormat,
];

export const CONVERSIONS: readonly Conversion[] = [...dratConversions, ...smmtConversions];
