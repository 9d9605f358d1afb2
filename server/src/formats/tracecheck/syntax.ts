import recipe from "../../../../syntaxes/tracecheck.ohm";
import type { RecordSyntax } from "../clausal/record-syntax";
import { Parser } from "../syntax/parser";

export const TRACECHECK_SYNTAX: RecordSyntax = { lists: { "": 2, "*": 1 }, numbered: true };

export const tracecheckParser = new Parser<"statement">(recipe, { keep: ["statement"] });
