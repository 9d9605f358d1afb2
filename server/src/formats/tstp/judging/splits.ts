// Case splits as SPASS and Beagle write them. The first case is an assumption. A later case, or the negation of the
// first, discharges it: it must follow from its parents and from the refutation of the first case, which it often does
// not cite. That entailment fails if the cases share a variable, so no more needs checking.
import type { Budget } from "../../../proof/budget";
import type { StepId } from "../../../proof/step-graph";
import { annotationsOf, isFalsum } from "../reading/statement";
import type { Step, Structure } from "../structure";

export type Case =
  | { readonly kind: "first" }
  /** `first` is absent if no first case of this split is written. */
  | { readonly kind: "later"; readonly first?: StepId; readonly isRefuted: boolean };

/** Also makes each refutation of a first case a parent of the later cases. */
export function linkSplits(structure: Structure, budget: Budget): Map<StepId, Case> {
  const { steps } = structure;
  const cases = new Map<StepId, Case>();
  const splitting = steps.filter(isSplitting);
  if (splitting.length === 0) return cases;
  const users = structure.users();
  const firstCaseOf = new Map<StepId, StepId>();
  const laterCasesOf = new Map<StepId, Set<StepId>>();
  for (const step of splitting) {
    budget.poll();
    const clauses = step.parents.filter((parent) => !isFalsum(steps[parent].statement));
    const citesRefutation = clauses.length < step.parents.length;
    if (!citesRefutation && clauses.length === 1 && isFirst(step, firstCaseOf.has(clauses[0]))) {
      cases.set(step.id, { kind: "first" });
      firstCaseOf.set(clauses[0], step.id);
      laterCasesOf.set(step.id, new Set());
      continue;
    }
    const split = clauses.find((clause) => firstCaseOf.has(clause));
    const cited = citesRefutation ? clauses.findLast((clause) => laterCasesOf.has(clause)) : undefined;
    const first = cited ?? (split === undefined ? undefined : firstCaseOf.get(split));
    const later = first === undefined ? undefined : laterCasesOf.get(first)!.add(step.id);
    const refutation = later && !citesRefutation ? refutationOf(first!, step.id, later, steps, users) : undefined;
    if (refutation !== undefined) {
      step.parents.push(refutation);
      users[refutation].push(step.id);
    }
    cases.set(step.id, { kind: "later", first, isRefuted: citesRefutation || refutation !== undefined });
  }
  structure.reorder();
  return cases;
}

function isSplitting({ statement }: Step): boolean {
  return (
    statement.kind === "annotated" &&
    statement.origin.kind === "inference" &&
    /^(spt|splitLeft|splitRight)$/i.test(statement.origin.rule)
  );
}

/** Positions are written `l`, `a`, `r`, `rl` or `s1`, `sa`, `s2`, `s2s1`. */
function isFirst({ statement }: Step, isSplitAlready: boolean): boolean {
  if (statement.kind !== "annotated" || statement.origin.kind !== "inference") return false;
  if (statement.origin.rule.startsWith("split")) return statement.origin.rule === "splitLeft";
  const details = annotationsOf(statement, "spt");
  const position = details[0]?.args[1]?.args.find(({ text }) => text === "position")?.args[0]?.text;
  return position ? /[l1]$/.test(position) : !isSplitAlready;
}

/** The last `$false` that rests on the first case, not by way of a later case, and does not rest on `step`. */
function refutationOf(
  first: StepId,
  step: StepId,
  laterCases: ReadonlySet<StepId>,
  steps: readonly Step[],
  users: readonly StepId[][],
): StepId | undefined {
  const below = (start: StepId, isBarrier: (id: StepId) => boolean): Set<StepId> => {
    const reached = new Set([start]);
    for (const id of reached) for (const user of users[id]) if (!isBarrier(user)) reached.add(user);
    return reached;
  };
  const excluded = below(step, () => false);
  const branch = below(first, (id) => laterCases.has(id) || excluded.has(id));
  const refutations = [...branch].filter((id) => !excluded.has(id) && isFalsum(steps[id].statement));
  return refutations.sort((left, right) => left - right).at(-1);
}
