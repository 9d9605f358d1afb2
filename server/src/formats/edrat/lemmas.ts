// Judges and explains the theory lemmas of a log whose variables have atoms.
import { ClauseKind } from "../../logic/propositional/clause-log";
import { complement, type Literal, literalOf, variableOf } from "../../logic/propositional/literal";
import { explainJudgement, firstOf, showCounterexample, showFact } from "../../logic/smt/explain";
import type { Fact } from "../../logic/smt/facts";
import { Judge, type Judgement } from "../../logic/smt/judge";
import { Budget } from "../../proof/budget";
import type { Explanation, Passage } from "../../proof/explanation";
import { COMMON_FAULTS, type Fault } from "../../proof/fault";
import { placeIn } from "../../proof/span";
import { type StepId, StepStatus } from "../../proof/step-graph";
import type { TheoryJudgement } from "../clausal/dialect";
import { LISTED_PER_KIND } from "../clausal/fault-list";
import type { LogFile } from "../clausal/log-file";
import type { AtomTable } from "./atom-table";
import { EDRAT_FAULTS } from "./faults";

/** What lemmas came to, by their facts. It stays true for as long as the terms are kept. */
export type LemmaMemory = Map<string, TheoryJudgement>;

const VERIFIED: TheoryJudgement = { status: StepStatus.Verified };

/** For what is only a help to the reader, such as a hover or a quick fix. */
const BRIEF_WORK = 300_000;

const unchecked = (reason: string): TheoryJudgement => ({
  status: StepStatus.Unchecked,
  fault: { kind: COMMON_FAULTS["unchecked-step"], message: `This theory lemma was not checked, because ${reason}.` },
});

export class TheoryLemmas {
  private readonly judge: Judge;
  private repairs = 0;

  /** `memory` is filled in, and `earlier` is that of the last version of the proof. */
  constructor(
    private readonly file: LogFile,
    private readonly atoms: AtomTable,
    budget: Budget,
    private readonly memory?: LemmaMemory,
    private earlier?: LemmaMemory,
  ) {
    this.judge = new Judge(atoms.terms, budget, { integers: atoms.hasIntegers });
  }

  /** Lets go of the last version. */
  finish(): void {
    this.earlier = undefined;
  }

  /** Nothing if a literal has no atom, or gets it only from the offset `end` on. */
  factsOf(literals: ArrayLike<Literal>, end = Infinity): Fact[] | undefined {
    const facts: Fact[] = [];
    for (let at = 0; at < literals.length; at++) {
      const fact = this.atoms.factFor(literals[at], end);
      if (fact === undefined) return undefined;
      facts.push(fact);
    }
    return facts;
  }

  /** Judges a lemma by itself. `holds` serves only to offer a repair. */
  judgeStep(step: StepId, holds: (literal: Literal) => boolean): TheoryJudgement {
    const facts = this.factsOf(this.file.literals(step), this.file.additions.end(step));
    if (!facts) {
      const fault = this.undefinedLiteralIn(step);
      return fault
        ? { status: StepStatus.Rejected, fault }
        : unchecked("the definition of one of its literals could not be read");
    }
    const judgement = this.judgeFacts(facts);
    return judgement.status === StepStatus.Rejected ? this.withRepair(judgement, step, holds) : judgement;
  }

  judgeFacts(facts: readonly Fact[]): TheoryJudgement {
    if (!this.memory) return worded(this.judge.inHaste(facts));
    const key = facts.join();
    const judgement = this.earlier?.get(key) ?? this.memory.get(key) ?? worded(this.judge.inHaste(facts));
    this.memory.set(key, judgement);
    return judgement;
  }

  /** Those of the candidates that make a lemma valid when they are assumed too. Nothing if they do not suffice. */
  private unitsNeeded(step: StepId, candidates: readonly Literal[]): Literal[] | undefined {
    const own = this.factsOf(this.file.literals(step))!;
    const added = this.factsOf(candidates.map(complement))!;
    const judgement = this.briefJudge().facts([...own, ...added]);
    if (judgement.kind !== "valid") return undefined;
    const needed = new Set(judgement.needed);
    for (const fact of own) needed.delete(fact);
    return candidates.filter((_, at) => needed.delete(added[at]));
  }

  /** The literals with atoms that hold at the top level before a step, other than its own variables. */
  private unitsBefore(step: StepId, holds: (literal: Literal) => boolean): Literal[] {
    const own = new Set(this.file.literals(step).map(variableOf));
    const variables = [...this.atoms.definitions].flatMap(([variable, { atom }]) =>
      atom && !own.has(variable) ? [variable] : [],
    );
    return variables.flatMap((variable) => [literalOf(variable, false), literalOf(variable, true)]).filter(holds);
  }

  /** The literals of a clause as terms. Nothing if none has an atom. */
  atomsOf(step: StepId, needed?: ReadonlySet<Fact>): Passage[] {
    const literals = [...this.file.literals(step)];
    if (!literals.some((literal) => this.atoms.factFor(literal))) return [];
    const line = (literal: Literal): string => {
      const fact = this.atoms.factFor(literal);
      const meaning = fact === undefined ? "no atom" : showFact(this.atoms.terms, fact);
      return `${`${this.file.variables.signed(literal)}`.padStart(4)}  ${meaning}${needed?.has(fact!) === false ? "   not needed" : ""}`;
    };
    return [{ kind: "code", text: firstOf(literals, line).join("\n") }];
  }

  /** Certificates are not kept: finding one again for a hover takes less than storing them all. */
  explain(step: StepId): Explanation {
    const literals = this.file.literals(step);
    const isLemma = this.file.log.kind(step) === ClauseKind.Theory;
    const facts = isLemma ? this.factsOf(literals, this.file.additions.end(step)) : undefined;
    if (!facts) return this.atomsOf(step);
    const judgement = this.briefJudge().facts(facts);
    const source = (assumed: Fact): string =>
      `literal ${this.file.variables.signed(literals[facts.indexOf(complement(assumed))])}`;
    const needed = judgement.kind === "valid" ? new Set(judgement.needed) : undefined;
    const why = judgement.kind === "unknown" ? [] : explainJudgement(this.atoms.terms, judgement, source);
    return [...this.atomsOf(step, needed), ...why];
  }

  private briefJudge(): Judge {
    return new Judge(this.atoms.terms, new Budget(), { work: BRIEF_WORK, integers: this.atoms.hasIntegers });
  }

  private undefinedLiteralIn(step: StepId): Omit<Fault, "place"> | undefined {
    const { file, atoms } = this;
    const end = file.additions.end(step);
    for (const literal of file.literals(step)) {
      const definition = atoms.definitions.get(variableOf(literal));
      if (definition && definition.span.start < end) continue;
      const number = file.variables.numberOf(variableOf(literal));
      return {
        kind: EDRAT_FAULTS["undefined-literal"],
        message: `This theory lemma has the variable ${number}, which ${definition ? "is defined only after it" : "no define-literal gives an atom"}.`,
        related: definition && [{ place: placeIn(file.proof, definition.span), message: `${number} is defined here` }],
      };
    }
    return undefined;
  }

  /** Solvers tend to leave out of a lemma the literals that are already false for good. */
  private withRepair(judgement: TheoryJudgement, step: StepId, holds: (literal: Literal) => boolean): TheoryJudgement {
    const { file } = this;
    if (this.repairs++ >= LISTED_PER_KIND) return judgement;
    const end = file.additions.end(step);
    const isDefined = (unit: Literal): boolean => this.atoms.definitions.get(variableOf(unit))!.span.start < end;
    const units = this.unitsNeeded(step, this.unitsBefore(step, holds).filter(isDefined));
    if (!units) return judgement;
    const missing = units.map((unit) => file.variables.signed(complement(unit)));
    const shown = firstOf(missing, String, 8).join(" ");
    const start = file.additions.start(step) + "t".length;
    const edits = [{ start, end: start, text: ` ${missing.join(" ")}` }];
    const message = `${judgement.fault!.message} It would be valid with ${shown} added, which earlier units make false.`;
    const fixes = [{ title: `Add ${shown} to this lemma`, source: file.proof, edits }];
    return { ...judgement, fault: { ...judgement.fault!, message, fixes } };
  }
}

function worded(judgement: Judgement): TheoryJudgement {
  if (judgement.kind === "valid") return VERIFIED;
  if (judgement.kind === "unknown") return unchecked(judgement.reason);
  const message = `This theory lemma is false ${showCounterexample(judgement.values)}.`;
  return { status: StepStatus.Rejected, fault: { kind: EDRAT_FAULTS["invalid-lemma"], message } };
}
