// Quick fixes for a step that does not follow: the clause that its rule does give, or the parent that it needs.
import { sizeOfClause } from "../../logic/first-order/clause";
import { findParent } from "../../logic/first-order/replay/diagnosis";
import type { Fix } from "../../proof/fault";
import type { Edit } from "../../proof/span";
import type { CheckRequest } from "../format";
import { TSTP_FAULTS } from "../tstp/faults";
import type { Rejected } from "../tstp/judging/judgement";
import { printSequent } from "./print";
import type { Reading } from "./reading";
import { hintOf } from "./rules";
import { type ClauseStep, isClauseStep } from "./steps";

const LARGEST_FIX = 10_000;
const MOST_CANDIDATES = 300;

export function fixesFor(
  step: ClauseStep,
  { kind, nearest }: Rejected,
  reading: Reading,
  request: CheckRequest,
): Fix[] {
  if (kind !== TSTP_FAULTS["not-a-consequence"]) return [];
  const fixes: Fix[] = [];
  const offer = (title: string, edits: Edit[]): void => void fixes.push({ title, edits, source: request.proof });
  if (nearest && sizeOfClause(nearest) <= LARGEST_FIX) {
    offer("Replace with the clause that the parents give", [
      { ...step.locate(step.line.clauseSpan), text: printSequent(nearest, reading.names) },
    ]);
  }
  const parents = step.parents.filter(isClauseStep);
  const candidates = reading.steps
    .slice(Math.max(0, step.id - MOST_CANDIDATES), step.id)
    .filter(isClauseStep)
    .filter((other) => !parents.includes(other))
    .reverse();
  const question = {
    parents: parents.map(({ clause }) => clause),
    conclusion: step.clause,
    hint: hintOf(step),
    budget: request.budget,
  };
  const search = (): ReturnType<typeof findParent> =>
    findParent(
      question,
      candidates.map(({ clause }) => clause),
    );
  const repair =
    parents.length > 0 &&
    reading.memo.get(
      step.line,
      "repair",
      [...parents, ...candidates].map(({ line }) => line),
      search,
    );
  if (!repair) return fixes;
  const { name } = candidates[repair.candidate];
  if (repair.replaces === undefined) {
    const start = step.locate(step.citations.at(-1)!).start;
    offer(`Cite ${name} as well`, [{ start, end: start, text: `${name}.0,` }]);
  } else {
    const wrong = parents[repair.replaces];
    const citations = step.citations.filter((_, index) => step.cited[index] === wrong);
    offer(
      `Cite ${name} in place of ${wrong.name}`,
      citations.map((citation) => ({ ...step.locate(citation), text: name })),
    );
  }
  return fixes;
}
