// Evidence against a step with new symbols. A countermodel of the step itself is none, since the step may choose what
// those symbols mean.
import { and, type Formula } from "../../../logic/first-order/formula";
import { refuteSkolemisation } from "../../../logic/first-order/introduction/unskolemise";
import { printFormula } from "../../../logic/first-order/print";
import type { TermSymbol } from "../../../logic/first-order/term";
import { TSTP_FAULTS } from "../faults";
import { isSkolemisation } from "./annotated-skolemisation";
import { evidenceOf } from "./consequence";
import { isFunction, skolemFunctionsOf } from "./extension-search";
import { namesOf, rejected, type Rejected, SHOWN } from "./judgement";
import { statusFix } from "./negation";
import type { NewSymbols } from "./new-symbols";
import type { Obligation, Setting } from "./setting";

/** Shows that no meaning of `free` makes the step true, together with `siblings`, wherever its premises are. */
export function refuteExtension(
  { name, statement, formula, premises }: Obligation,
  siblings: readonly Formula[],
  free: readonly TermSymbol[],
  { memo, context }: Setting,
): Rejected | undefined {
  if (!free.every(isFunction)) return undefined;
  const given = premises.map((premise) => premise.formula);
  const found = memo.get(
    statement,
    siblings.length > 0 ? "joint refutation" : "refutation",
    [...given, ...siblings, ...free],
    () => refuteSkolemisation(given, and([formula, ...siblings]), new Set(free), context.budget),
  );
  if (!found) return undefined;
  const subject = siblings.length > 0 ? `Together with the other steps that use ${namesOf(free)}, ${name}` : name;
  const claim = printFormula(found.claim, SHOWN);
  const message = `${subject} is no Skolemisation of ${namesOf(premises)}: it implies ${claim}, which does not follow. ${evidenceOf(found.evidence)}.`;
  return rejected(TSTP_FAULTS["wrong-skolemisation"], message, { account: found.evidence.account });
}

/** The fault of a step that would be a Skolemisation if its symbols were new, or if its status allowed one. */
export function misusedSkolemisation(
  obligation: Obligation,
  newSymbols: NewSymbols,
  { memo, context }: Setting,
): Rejected | undefined {
  const { name, statement, premises, extension } = obligation;
  if ((extension === "forbidden" && !isSkolemisation(statement)) || premises.every(({ clause }) => clause))
    return undefined;
  const inputs = premises.map(({ formula }) => formula);
  const symbols = memo.get(statement, "misuse", inputs, () =>
    skolemFunctionsOf([obligation], () => true, context.budget),
  );
  if (!symbols?.length) return undefined;
  const objection = newSymbols.objection(name, symbols);
  const status = statement.inferences.find(({ rule }) => /skolem/i.test(rule))?.status;
  if (objection || extension !== "forbidden" || !status) return objection;
  const message = `${name} Skolemises ${namesOf(premises)} with ${namesOf(symbols)}, so it is no consequence. Its status must be esa.`;
  return rejected(TSTP_FAULTS["wrong-status"], message, { span: status, fix: statusFix(status, "esa") });
}
