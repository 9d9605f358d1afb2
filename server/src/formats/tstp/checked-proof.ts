// The result of reading and judging a file, as the rest of the product sees it.
import type { Derivation } from "../../logic/derivation";
import { atomsOf } from "../../logic/first-order/formula";
import { printClause, printFormula } from "../../logic/first-order/print";
import type { Explanation } from "../../proof/explanation";
import type { Fault } from "../../proof/fault";
import { Refusal } from "../../proof/refusal";
import { NO_STEP, StepGraph, type StepId, StepKind } from "../../proof/step-graph";
import type { Tally } from "../../proof/verdict";
import type { CheckedProof, Completion, Mention, Section } from "../format";
import { judgedRecords } from "./judged-records";
import type { Judged } from "./judging/judge";
import { STEP_STATUSES } from "./judging/judgement";
import type { Memo } from "./judging/memo";
import { Mentions } from "./navigation/mentions";
import { sectionsOf } from "./navigation/sections";
import type { Reader } from "./reading/reader";
import { logicalOf } from "./reading/statement";
import { tstpDerivation } from "./rewriting/derivation";
import type { Step, Structure } from "./structure";

export interface Parts {
  readonly structure: Structure;
  /** Absent for a problem. */
  readonly judged?: Judged;
  readonly faults: readonly Fault[];
  readonly remarks: readonly string[];
  /** What the check of the next version reuses. */
  readonly readers: readonly Reader[];
  readonly memo: Memo;
}

const LONGEST_CONCLUSION = 2000;

export class CheckedTstp implements CheckedProof {
  readonly faults: readonly Fault[];
  readonly remarks: readonly string[];
  readonly tally: Tally;
  readonly refutes: boolean;
  private readonly steps: readonly Step[];
  private readonly mentions: Mentions;
  private built?: StepGraph;

  constructor(readonly parts: Parts) {
    const { structure, judged } = parts;
    ({ faults: this.faults, remarks: this.remarks } = parts);
    this.steps = structure.steps;
    this.mentions = new Mentions(structure, judged, (step) => this.conclusion(step));
    this.refutes = (judged?.outcome.roots.length ?? 0) > 0;
    const tally = { verified: 0, rejected: 0, unchecked: 0 };
    for (const step of this.steps) if (this.isDerived(step)) tally[this.statusOf(step)]++;
    this.tally = tally;
  }

  graph(): StepGraph {
    return (this.built ??= this.buildGraph());
  }

  label(step: StepId): string {
    return this.steps[step].label;
  }

  conclusion(id: StepId): string {
    const step = this.steps[id];
    const content = logicalOf(step.statement);
    if (content?.clause) return printClause(content.clause, LONGEST_CONCLUSION);
    if (content) return printFormula(content.formula, LONGEST_CONCLUSION);
    const { start, end } = this.parts.structure.place(
      step,
      step.statement.kind === "annotated" ? step.statement.formulaSpan : undefined,
    );
    return this.parts.structure.document
      .textOf({ start, end: Math.min(end, start + LONGEST_CONCLUSION) })
      .replace(/\s+/g, " ");
  }

  explain(id: StepId): Explanation {
    const { parents, flaw } = this.steps[id];
    const judgement = flaw ? undefined : this.parts.judged?.judgements[id];
    const premises: Explanation =
      parents.length > 0 ? [{ kind: "steps", steps: parents.map((step) => ({ step })) }] : [];
    if (judgement?.status === "verified") return [...premises, ...judgement.explain(), ...this.assumptionsOf(id)];
    if (judgement?.status !== "rejected" || !judgement.account?.length) return premises;
    return [
      ...premises,
      { kind: "text", text: "The evidence against it:" },
      { kind: "code", text: judgement.account.join("\n") },
    ];
  }

  mentionAt(offset: number): Mention | undefined {
    const step = this.graph().stepAt(offset);
    return step === NO_STEP ? undefined : this.mentions.at(this.steps[step], offset);
  }

  completions(offset: number): Completion[] {
    const step = this.steps.findLast(({ start }) => start < offset);
    return step && (offset < step.end || step.statement.kind === "unreadable")
      ? this.mentions.completions(step, offset)
      : [];
  }

  sections(): Section[] {
    return sectionsOf(this.parts.structure);
  }

  derivation(): Derivation {
    const { structure, judged } = this.parts;
    if (!judged?.outcome.roots.length)
      throw new Refusal("It is not a refutation: no step derives $false without an open assumption.");
    const records = judgedRecords(this.steps, judged, this.graph());
    return tstpDerivation(structure.document.source, records, judged.outcome.roots);
  }

  private assumptionsOf(id: StepId): Explanation {
    const open = [...(this.parts.judged?.plan.standings[id].open ?? [])].filter((step) => step !== id);
    if (open.length === 0) return [];
    return [
      { kind: "text", text: "It rests on these assumptions:" },
      { kind: "steps", steps: open.map((step) => ({ step })) },
    ];
  }

  private isDerived({ id }: Step): boolean {
    const nature = this.parts.judged?.plan.standings[id].nature ?? "input";
    return nature !== "input" && nature !== "conjecture" && nature !== "declaration";
  }

  private statusOf({ id, flaw }: Step): keyof Tally {
    if (flaw) return flaw === "own" ? "rejected" : "unchecked";
    return this.parts.judged ? (this.parts.judged.judgements[id]?.status ?? "unchecked") : "verified";
  }

  private buildGraph(): StepGraph {
    const graph = new StepGraph();
    const roots = this.parts.judged?.outcome.roots ?? [];
    graph.root = roots.at(-1) ?? this.steps.findLast((step) => this.isDerived(step))?.id ?? NO_STEP;
    const users = roots.length > 1 ? this.parts.structure.users() : [];
    for (const step of this.steps) {
      const content = logicalOf(step.statement);
      // With several subgoals, the last refutation stands for all of them.
      const others = step.id === graph.root ? roots.slice(0, -1).filter((root) => users[root].length === 0) : [];
      graph.add({
        kind: this.isDerived(step) ? StepKind.Derived : StepKind.Input,
        status: STEP_STATUSES[this.statusOf(step)],
        span: step,
        width: content ? (content.clause?.length ?? atomsOf(content.formula).size) : 0,
        premises: [...step.parents, ...(users[step.id]?.length ? [] : others)],
        ...this.countsOf(step),
      });
    }
    return graph;
  }

  private countsOf(step: Step): { resolutions: number; inferences: number } {
    const judgement = this.parts.judged?.judgements[step.id];
    const witness = judgement?.status === "verified" ? judgement.witness : undefined;
    return { resolutions: witness?.resolutions ?? 0, inferences: witness?.inferences ?? Number(this.isDerived(step)) };
  }
}
