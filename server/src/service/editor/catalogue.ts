// What ProofLens can read and do, for an editor to build its menus from and to match its languages with.
import type { Conversion } from "../../formats/conversion";
import type { Format } from "../../formats/format";
import { CONVERSIONS, FORMATS } from "../../formats/table";
import type { ProofFiles } from "../analysis";
import { suffixOf } from "../paths";
import type { Tool } from "../tool";
import { TOOLS } from "../tools/table";

export interface Catalogue {
  readonly formats: readonly Pick<Format, "id" | "title">[];
  readonly conversions: readonly Pick<Conversion, "to" | "from" | "summary" | "suffix">[];
  readonly tools: readonly Omit<Tool, "run">[];
}

export function catalogue(): Catalogue {
  return {
    formats: FORMATS.map(({ id, title }) => ({ id, title })),
    conversions: CONVERSIONS.map(({ to, from, summary, suffix }) => ({ to, from, summary, suffix })),
    tools: TOOLS.map(({ name, title, summary, parameters }) => ({ name, title, summary, parameters })),
  };
}

/** Problems and proofs have one syntax here, and editors use either language for both. */
const TPTP_LANGUAGES = ["tptp", "tstp"];

/** A language that merely follows from the suffix is a hint. Any other was chosen, and is obeyed. */
export function formatOfLanguage(language: string, path: string): Pick<ProofFiles, "format" | "formatHint"> {
  const format = FORMATS.find(({ id }) => id === language);
  if (!format) return {};
  const isHint = TPTP_LANGUAGES.includes(language) || format.suffixes.includes(suffixOf(path));
  return isHint ? { formatHint: language } : { format: language };
}
