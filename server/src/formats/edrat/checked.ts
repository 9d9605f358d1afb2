import type { ClausalDerivation } from "../../logic/propositional/clausal-derivation";
import { ClauseKind } from "../../logic/propositional/clause-log";
import type { Explanation } from "../../proof/explanation";
import type { StepId } from "../../proof/step-graph";
import { CheckedLog } from "../clausal/checked-log";
import type { Completion, Mention, Section } from "../format";
import type { LemmaMemory, TheoryLemmas } from "./lemmas";
import { definitionRuns, literalMentionAt } from "./mentions";
import type { EdratFile } from "./read";
import { writeEdrat } from "./write";

/** What the check of the next version of the proof can use again, besides the terms. */
export interface Reusable {
  readonly memory?: LemmaMemory;
  /** How many terms there were when they were last made afresh. */
  readonly freshTerms: number;
}

export class CheckedEdrat extends CheckedLog {
  constructor(
    checked: CheckedLog,
    readonly edrat: EdratFile,
    readonly lemmas: TheoryLemmas,
    readonly reusable: Reusable,
  ) {
    super(checked.outcome, checked.faults, checked.remarks);
  }

  override explain(step: StepId): Explanation {
    const { log } = this.edrat.file;
    const isDerived = step < log.size && log.kind(step) === ClauseKind.Lemma;
    return [...(isDerived ? this.lemmas.atomsOf(step) : []), ...super.explain(step)];
  }

  override mentionAt(offset: number): Mention | undefined {
    const literal = literalMentionAt(this.edrat, offset);
    const deletion = super.mentionAt(offset);
    if (deletion) return { ...deletion, meaning: [...(literal?.meaning ?? []), ...(deletion.meaning ?? [])] };
    return literal ?? this.edrat.mentions.mentionAt(this.edrat.file.proof, offset);
  }

  completions(offset: number): Completion[] {
    const { file, mentions } = this.edrat;
    const statement = file.statements.countBefore(offset) - 1;
    const start = statement < 0 ? offset : file.statements.start(statement);
    const isInCommand = file.statements.indexAt(offset) >= 0 || !/[\r\n]/.test(file.proof.slice(start, offset));
    return file.proof.slice(start, start + 1) === "(" && isInCommand ? mentions.completions(file.proof, offset) : [];
  }

  sections(): Section[] {
    return definitionRuns(this.edrat);
  }

  override derivation(): ClausalDerivation {
    const { edrat } = this;
    return {
      ...super.derivation(),
      atoms: edrat.atoms,
      interleavesInputs: true,
      write: (proof) => writeEdrat(edrat, proof),
    };
  }
}
