// Finds a small valid subset of a theory lemma: it tries each kind of explanation, removes redundancy from each, and
// lets the exact search improve on the best. Whatever it returns has been judged valid again.
import { reasonsOf } from "../../logic/equality/congruence";
import type { Edge } from "../../logic/equality/proof-forest";
import { complement } from "../../logic/propositional/literal";
import { Equations } from "../../logic/smt/equations";
import { atomOf, type Fact } from "../../logic/smt/facts";
import type { Judge } from "../../logic/smt/judge";
import { BOOL } from "../../logic/smt/sorts";
import { subterms, type Term } from "../../logic/smt/term";
import { type Assumptions, contradict, EqualityAssumptions, JudgedAssumptions } from "./assumptions";
import { searchSmallest } from "./exact";
import { Greedy } from "./greedy";
import { withoutRedundancy } from "./redundancy";
import { ShortestPaths } from "./shortest-path";

/** `smallest`: no valid subset has fewer literals. `irredundant`: none of its own can be spared. `valid`: neither is known. */
export type Standing = "smallest" | "irredundant" | "valid";

export interface Shortened {
  readonly clause: readonly Fact[];
  readonly standing: Standing;
}

export interface Thoroughness {
  /** The work that each of the searches may spend on a lemma. */
  readonly work: number;
  /** Whether to look for fewer literals than those with non-zero Farkas coefficients. */
  readonly pastFarkas: boolean;
}

const MOST_CONFLICTS = 8;

export class LemmaShortener {
  private readonly equations: Equations;
  private best: readonly Fact[] = [];
  private standing: Standing = "valid";

  constructor(
    private readonly judge: Judge,
    private readonly thoroughness: Thoroughness,
  ) {
    this.equations = new Equations(judge.terms);
  }

  /** Nothing if the clause cannot be shown valid. Its facts must be distinct. */
  shorten(clause: readonly Fact[]): Shortened | undefined {
    const { judge } = this;
    const judgement = judge.facts(clause);
    if (judgement.kind !== "valid") return undefined;
    const needed = [...new Set(judgement.needed)];
    const assumed = clause.map(complement);
    [this.best, this.standing] = [needed.map(complement), "valid"];
    const proof = judgement.certificate.length === 1 ? judgement.certificate[0].kind : "cases";
    const isPure = proof === "equality" && isPureEquality(assumed.map((fact) => atomOf(judge.terms, fact)));
    if (proof === "equality") this.byEquality(assumed, isPure);
    if (proof === "cases" || (this.thoroughness.pastFarkas && !isPure))
      this.minimise(new JudgedAssumptions(judge), assumed, []);
    const shortened = this.best.map(complement);
    const holds = shortened.length === needed.length || judge.facts(shortened).kind === "valid";
    return shortened.length < needed.length && holds
      ? { clause: shortened, standing: this.standing }
      : { clause: needed, standing: holds ? this.standing : "valid" };
  }

  private byEquality(assumed: readonly Fact[], isPure: boolean): void {
    const { equations } = this;
    equations.load(assumed);
    this.judge.work.spend(equations.closure.size);
    // When the classic explanation takes every equation, there is no other path to look for.
    const explanations = this.best.length < assumed.length ? this.explanations() : [];
    this.minimise(new EqualityAssumptions(equations, isPure, this.judge.work), assumed, explanations);
  }

  /** Of each conflict: the classic explanation, the shortest paths from both ends, and the greedy one. */
  private explanations(): Fact[][] {
    const { closure, equations } = this.equations;
    const { work } = this.judge;
    const unmerged = closure.mark();
    for (const { left, right, reason } of equations) closure.merge(left, right, reason);
    const conflicts = closure.clash ? [] : [...this.equations.conflicts()].slice(0, MOST_CONFLICTS);
    const found: Fact[][] = [];
    const collect = (explain: (conflict: Edge) => Fact[][]): void => {
      for (const conflict of conflicts) {
        for (const reasons of explain(conflict)) found.push([...new Set([...reasonsOf([conflict]), ...reasons])]);
      }
    };
    collect(({ left, right }) => [closure.explain(left, right)]);
    this.attempt(() => {
      const paths = new ShortestPaths(closure, equations, work);
      collect(({ left, right }) => [paths.explain(left, right), paths.explain(right, left)]);
    });
    this.attempt(() => {
      const greedy = new Greedy(closure, equations, work);
      collect(({ left, right }) => [greedy.explain(left, right)]);
    });
    closure.undo(unmerged);
    return found;
  }

  private minimise(assumptions: Assumptions, assumed: readonly Fact[], explanations: readonly Fact[][]): void {
    const distinct = new Map([this.best, ...explanations].map((facts) => [facts.toSorted().join(), facts]));
    let isIrredundant = false;
    for (const facts of [...distinct.values()].sort((a, b) => a.length - b.length)) {
      if (facts !== this.best && !this.attempt(() => contradict(assumptions, facts))) continue;
      if (facts.length < this.best.length) [this.best, isIrredundant] = [facts, false];
      const fewer = this.attempt(() => withoutRedundancy(assumptions, facts));
      // The others are no shorter, so the work would not suffice for them either.
      if (!fewer) break;
      if (fewer.length <= this.best.length) [this.best, isIrredundant] = [fewer, true];
    }
    if (!isIrredundant) return void (this.standing = "valid");
    const isSmallest =
      this.best.length === assumed.length ||
      this.attempt(() => {
        searchSmallest(assumptions, assumed, this.best.length, this.judge.work, (fewer) => (this.best = fewer));
        return true;
      });
    this.standing = !assumptions.isComplete ? "valid" : isSmallest ? "smallest" : "irredundant";
  }

  private attempt<Result>(search: () => Result): Result | undefined {
    return this.judge.work.within(this.thoroughness.work, search);
  }
}

/** Whether congruence closure alone finds every contradiction among literals with these atoms. */
function isPureEquality(atoms: readonly Term[]): boolean {
  const isPlain = ({ op, args }: Term): boolean =>
    op === "apply" || ((op === "=" || op === "distinct") && args.length === 2);
  const below = subterms(atoms.flatMap(({ args }) => args));
  return (
    atoms.every(isPlain) && below.every(({ op, sort }) => op === "apply" && sort !== BOOL && sort.kind !== "foreign")
  );
}
