// Quick fixes for the ids that a record names. A binary proof has none.
import { ChainFinder } from "../../logic/propositional/hints/chain-finder";
import type { Fault, Fix } from "../../proof/fault";
import { IntLists } from "../../proof/int-lists";
import type { Place } from "../../proof/span";
import type { StepId } from "../../proof/step-graph";
import type { JudgedSteps } from "./judged-steps";
import { tokensOf } from "./tokens";

export type Wording = Omit<Fault, "kind" | "place">;

/** How many literals all searches for better premises may visit, and what passing a step counts as. */
const EFFORT = 500_000;
const PASSING_EFFORT = 0.25;
const MOST_NAMED = 12;

/** Finds the premises from which a rejected step does follow by unit propagation. */
export class Repairs {
  private effort = 0;

  constructor(
    private readonly judged: JudgedSteps,
    private readonly noun: "hints" | "antecedents",
  ) {}

  /** The wording with such premises added to it, if there are any among the steps that `mayName` allows. */
  added(wording: Wording, step: StepId, mayName: (other: StepId) => boolean): Wording {
    const { judged } = this;
    const { steps } = judged.reading;
    if (this.effort > EFFORT || !judged.hasDistinctIds) return wording;
    const named = Array.from(judged.hints(step), (hint) => (hint < 0 ? ~hint : hint));
    const premises = this.chainAmong(step, named, mayName) ?? this.chainAmong(step, steps.ids.view().keys(), mayName);
    if (!premises) return wording;
    const ids = premises.map((premise) => steps.id(premise));
    if (judged.isUnordered) ids.reverse();
    const those = ids.length > MOST_NAMED ? `other ${this.noun}` : `the ${this.noun} ${ids.join(" ")}`;
    return {
      ...wording,
      message: `${wording.message} The clause does follow from ${those}.`,
      fixes: this.fix(step, ids),
    };
  }

  private chainAmong(
    step: StepId,
    others: Iterable<StepId>,
    mayName: (other: StepId) => boolean,
  ): StepId[] | undefined {
    const { judged } = this;
    const variables = judged.reading.variables.size;
    const clauses = new IntLists();
    const pool: StepId[] = [];
    for (const other of others) {
      const literals = mayName(other) ? judged.literals(other) : undefined;
      this.effort += literals?.length ?? PASSING_EFFORT;
      if (this.effort > EFFORT) return undefined;
      if (!literals) continue;
      clauses.add(literals);
      pool.push(other);
    }
    this.effort += variables;
    const literals = judged.literals(step);
    return (
      literals && new ChainFinder(clauses, variables).find(literals, [...pool.keys()])?.hints.map((at) => pool[at])
    );
  }

  private fix(step: StepId, ids: readonly number[]): Fix[] {
    const { source, steps } = this.judged.reading;
    if (source.isBinary) return [];
    const span = steps.span(step);
    const { references } = tokensOf(source, span, steps.references.lengthOf(step));
    let start = references[0]?.start ?? span.end;
    while (references.length === 0 && source.slice(start - 1, start) === "0") start--;
    const edit = { start, end: span.end, text: `${ids.join(" ")} 0` };
    return [{ title: `Write the right ${this.noun}`, source, edits: [edit] }];
  }
}

/** Takes a number out of its record. */
export function removalFixes(title: string, { source, start, end }: Place): Fix[] {
  if (source.isBinary) return [];
  return [{ title, source, edits: [{ start, end: source.slice(end, end + 1) === " " ? end + 1 : end, text: "" }] }];
}
