// The verdict and the measures in a few words, for the code lens and the status bar.
import { basename } from "node:path";
import type { Measures } from "../../measure/measures";
import { COMMON_FAULTS } from "../../proof/fault";
import type { Tally, Verdict } from "../../proof/verdict";
import type { Analysis } from "../analysis";
import { count, number, pebblingText, tallyText } from "../wording";

export interface Summary {
  readonly format: string;
  /** Absent for a formula or problem, which has diagnostics but nothing to judge. */
  readonly verdict?: Verdict;
  readonly headline: string;
  /** Sentences that qualify the verdict. */
  readonly details: readonly string[];
  readonly tally: Tally;
  /** The name of the formula or problem; null if none was found, and absent if the format has none. */
  readonly input?: string | null;
  readonly canCompress: boolean;
  /** These two are absent until the proof has been measured. */
  readonly measures?: Measures;
  readonly figures?: string;
}

export function canCompress({ verdict, checked }: Analysis): boolean {
  return verdict !== "rejected" && checked.refutes && checked.derivation !== undefined;
}

function headlineOf({ verdict, checked: { tally, faults, refutes }, format, input, lacksInput }: Analysis): string {
  if (verdict === "verified") return format.input && !input ? "Verified from its own leaves" : "Verified";
  if (verdict === "rejected") {
    const errors = faults.filter(({ kind }) => kind.weight === "error").length;
    return `Rejected: ${tally.rejected >= errors ? count(tally.rejected, "wrong step") : count(errors, "error")}`;
  }
  if (lacksInput) return "Incomplete: no formula or problem";
  if (faults.some(({ kind }) => kind === COMMON_FAULTS.truncated)) return "Incomplete: cut off";
  if (tally.unchecked > 0) return `Incomplete: ${count(tally.unchecked, "unchecked step")}`;
  return refutes ? "Incomplete" : "Incomplete: no refutation";
}

function figuresOf({ length, depth, space, pebbling }: Measures): string {
  return `length ${number(length)} · depth ${number(depth)} · space ${number(space)} · pebbling ${pebblingText(pebbling)}`;
}

export function summaryOf(analysis: Analysis, measures?: Measures): Summary {
  const { format, input, checked, remarks, verdict } = analysis;
  const common = { format: format.id, tally: checked.tally, canCompress: canCompress(analysis) };
  if (format.isProblem) return { ...common, headline: format.title, details: [] };
  return {
    ...common,
    verdict,
    headline: headlineOf(analysis),
    details: [`${format.title}: ${tallyText(checked.tally)}.`, ...remarks],
    input: input ? basename(input.path) : format.input && null,
    measures,
    figures: measures && measures.length > 0 ? figuresOf(measures) : undefined,
  };
}
