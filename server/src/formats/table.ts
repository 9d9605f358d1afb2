import type { Conversion } from "./conversion";
import type { Format } from "./format";
import { aletheFormat } from "./alethe/format";
import { ddratFormat } from "./ddrat/format";
import { dimacsFormat } from "./dimacs/format";
import { dratConversions } from "./drat/conversions";
import { dratFormat } from "./drat/format";
import { edratConversions } from "./edrat/conversions";
import { edratFormat } from "./edrat/format";
import { fratFormat } from "./frat/format";
import { gnfFormat } from "./gnf/format";
import { lratFormat } from "./lrat/format";
import { skeletonFormat } from "./skeleton/format";
import { smmtConversions } from "./smmt/conversions";
import { smmtFormat } from "./smmt/format";
import { spassConversions } from "./spass/conversions";
import { spassFormat } from "./spass/format";
import { tracecheckFormat } from "./tracecheck/format";
import { tstpFormat, tptpFormat } from "./tstp/format";
import { z3logConversions } from "./z3log/conversions";
import { z3logFormat } from "./z3log/format";

export const FORMATS: readonly Format[] = [
  tstpFormat,
  tptpFormat,
  spassFormat,
  aletheFormat,
  edratFormat,
  dimacsFormat,
  dratFormat,
  lratFormat,
  tracecheckFormat,
  smmtFormat,
  ddratFormat,
  fratFormat,
  gnfFormat,
  skeletonFormat,
  z3logFormat,
];

export const CONVERSIONS: readonly Conversion[] = [
  ...spassConversions,
  ...edratConversions,
  ...dratConversions,
  ...smmtConversions,
  ...z3logConversions,
];
