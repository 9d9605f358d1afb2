import recipe from "../../../../syntaxes/lrat.ohm";
import type { RecordSyntax } from "../clausal/record-syntax";
import { Parser } from "../syntax/parser";

export const LRAT_SYNTAX: RecordSyntax = { lists: { "": 2, d: 1 }, numbered: true };

export const lratParser = new Parser<"statement">(recipe, { keep: ["statement"] });
