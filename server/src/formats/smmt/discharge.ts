// Turns a checked SMMT proof into plain CNF and DRAT. The formula gains the Horn definitions that the lemmas need,
// and each theory lemma becomes an ordinary addition. Most follow by unit propagation at once; for one that combines
// several comparisons or cases, the built-in search derives the clauses in between.
import { HornDefinitions } from "../../logic/monotonic/horn-definitions";
import type { LemmaJudgement } from "../../logic/monotonic/lemma-judge";
import { type ClausalProof, NodeKind } from "../../logic/propositional/clausal-proof";
import { ClauseKind } from "../../logic/propositional/clause-log";
import { complement, type Literal } from "../../logic/propositional/literal";
import { expiries } from "../../logic/propositional/log-proof";
import { Solver } from "../../logic/propositional/search/solver";
import type { Budget } from "../../proof/budget";
import { LIMITS } from "../../proof/limits";
import { Refusal } from "../../proof/refusal";
import type { Source } from "../../proof/source";
import type { StepId } from "../../proof/step-graph";
import type { LogFile } from "../clausal/log-file";
import { Tag } from "../clausal/record-syntax";
import { RecordWriter } from "../clausal/record-writer";
import { writeDimacs } from "../dimacs/write";

export class Discharge {
  private readonly definitions = new HornDefinitions(() => this.fresh());
  /** For each theory lemma, the top-level literals that it rests on. */
  private readonly units = new Map<StepId, readonly Literal[]>();
  /** Of all numbers in the problem and the proof, the solver's own variables among them. */
  private largest = 0;

  /** `core` is what the refutation uses. Throws a `Refusal` if one of its lemmas cannot be discharged. */
  constructor(
    private readonly file: LogFile,
    private readonly core: ClausalProof,
    judgements: ReadonlyMap<StepId, LemmaJudgement>,
  ) {
    for (let variable = 1; variable <= file.variables.size; variable++) {
      this.largest = Math.max(this.largest, file.variables.numberOf(variable));
    }
    for (let node = 0; node < core.root; node++) {
      const step = core.origin(node);
      if (file.log.kind(step) === ClauseKind.Theory) this.define(step, judgements.get(step));
    }
  }

  formula(): Source {
    const { file } = this;
    const given = Array.from({ length: file.firstOwn }, (_, clause) => file.literals(clause));
    return writeDimacs([...given, ...this.definitions.clauses], file.variables, "formula.cnf", this.largest);
  }

  proof(budget: Budget): Source {
    const { file, core } = this;
    const writer = new RecordWriter(false);
    const write = (tag: number, literals: ArrayLike<Literal>): void =>
      void writer.clause(tag, literals, file.variables);
    const solver = new Solver({
      budget,
      proof: { learned: (literals) => write(Tag.None, literals), deleted: () => {} },
    });
    for (const clause of this.definitions.clauses) solver.addClause(clause);
    for (const input of this.inputsInTheWay()) write(Tag.D, file.literals(input));
    const { first, next } = expiries(core);
    for (let node = 0; node < core.size; node++) {
      const units = this.units.get(core.origin(node));
      if (units) solver.solve([...Array.from(core.literals(node), complement), ...units]);
      if (core.kind(node) !== NodeKind.Input) write(Tag.None, core.literals(node));
      for (let dead = first[node]; dead >= 0 && node < core.root; dead = next[dead]) {
        if (core.width(dead) > 1) write(Tag.D, core.literals(dead));
      }
    }
    if (core.kind(core.root) === NodeKind.Input) write(Tag.None, []);
    return writer.toSource(file.proof.path);
  }

  /** The unused clauses of the formula, if there is a RAT step that they could defeat. */
  private inputsInTheWay(): StepId[] {
    const nodes = Array.from({ length: this.core.size }, (_, node) => node);
    if (!nodes.some((node) => this.core.kind(node) === NodeKind.Rat)) return [];
    const used = new Set(nodes.map((node) => this.core.origin(node)));
    return Array.from({ length: this.file.firstOwn }, (_, input) => input).filter(
      (input) => !used.has(input) && this.file.literals(input).length > 1,
    );
  }

  private define(step: StepId, judgement: LemmaJudgement | undefined): void {
    const refusal = (why: string): Refusal => new Refusal(`The lemma on ${this.file.label(step)} ${why}.`);
    if (judgement?.kind !== "valid") throw refusal("is unchecked, so it cannot be discharged");
    const other = judgement.conflicts.find((evidence) => !this.definitions.cover(evidence));
    const subject = other?.predicate.kind === "flow" ? "maximum flow" : "acyclicity";
    if (other) throw refusal(`is about ${subject}. Only reachability and comparison lemmas can be discharged`);
    this.units.set(step, judgement.units);
  }

  private fresh(): Literal {
    if (this.largest === LIMITS.largestInteger) throw new Refusal("No variable numbers are left for the definitions.");
    return this.file.variables.literal(++this.largest);
  }
}
