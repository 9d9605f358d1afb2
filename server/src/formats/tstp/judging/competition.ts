// The form of the ProoVer competition for proof checkers. Its rules are stricter than soundness needs, so they are
// applied only to proofs that are written in that form.
import { TSTP_FAULTS } from "../faults";
import { problemInHeader } from "../problem";
import { type Annotated } from "../reading/statement";
import type { Structure } from "../structure";
import { bindingsOf } from "./annotated-skolemisation";
import { rejected, type Rejected } from "./judgement";
import { statusFix } from "./negation";

const STATUSES = ["thm", "esa", "cth"];

/** By its header, or by its style: only fof, a status on every step, no nesting, and annotated Skolemisation. */
export function isInCompetitionForm({ document, steps }: Structure): boolean {
  if (problemInHeader(document.source)) return true;
  let isAnnotated = false;
  for (const { statement } of steps) {
    if (statement.kind !== "annotated") continue;
    const { inferences } = statement;
    const isForeign =
      inferences.length > 1 || inferences.some(({ status, rule }) => !status || rule.endsWith("_transformation"));
    if (statement.language !== "fof" || statement.origin.kind === "introduced" || isForeign) return false;
    isAnnotated ||= bindingsOf(statement).length > 0;
  }
  return isAnnotated;
}

export function competitionStatusFault(
  label: string,
  { origin, inferences }: Annotated,
  citesConjecture: boolean,
): Rejected | undefined {
  if (origin.kind !== "inference") return undefined;
  const { status, rule } = origin;
  const kind = TSTP_FAULTS["wrong-status"];
  if (citesConjecture && status?.text !== "cth" && inferences.length === 1) {
    const message = `${label} negates the conjecture, so its status must be cth.`;
    return rejected(kind, message, { span: status ?? origin, fix: status && statusFix(status, "cth") });
  }
  if (rule === "negated_conjecture" && !citesConjecture) {
    return rejected(TSTP_FAULTS["wrong-negation"], `${label} claims to negate the conjecture, but does not cite it.`, {
      span: origin,
    });
  }
  if (!status || STATUSES.includes(status.text)) return undefined;
  return rejected(kind, `The status must be thm, esa or cth, not ${status.text}.`, { span: status });
}
