// What a format provides. The service, and so the command line and the editor, know formats only through this.
import type { Derivation } from "../logic/derivation";
import type { Budget } from "../proof/budget";
import type { Explanation } from "../proof/explanation";
import type { FaultKind } from "../proof/fault";
import type { Host, Settings } from "../proof/host";
import type { Source } from "../proof/source";
import type { Edit, Place, Span } from "../proof/span";
import type { StepGraph, StepId } from "../proof/step-graph";
import type { Findings } from "../proof/verdict";

export interface Context {
  readonly settings: Settings;
  readonly host: Host;
  readonly budget: Budget;
}

export interface CheckRequest extends Context {
  readonly proof: Source;
  /** The formula or problem. If it is absent and needed, the format reports `input-missing`. */
  readonly input?: Source;
  /** This format's result for an earlier version of the proof, under the same settings. Its input may differ. */
  readonly previous?: CheckedProof;
  /** False if only the findings will be read, so that witnesses need not be kept. */
  readonly keepWitnesses: boolean;
}

/** How well a file's content fits a format. Between equals the suffix decides, then the table's order. */
export const Fit = { No: 0, Possible: 1, Likely: 2, Certain: 3 } as const;
export type Fit = (typeof Fit)[keyof typeof Fit];

export interface Format {
  /** The value of `--format`, and the editor's language id. */
  readonly id: string;
  readonly title: string;
  /** Lower case, with the dot. */
  readonly suffixes: readonly string[];
  /** True if it reads its source in pieces and never asks for `Source.text`. */
  readonly streams: boolean;
  /** True for a file that states what is to be proved, such as DIMACS. It gets diagnostics but no verdict. */
  readonly isProblem?: boolean;
  /** The id of the format that its derivations are written in, if that is another. */
  readonly compressesTo?: string;
  /** The kinds of its own that it can report. */
  readonly faultKinds: readonly FaultKind[];
  /** Judges by `source.head` and `source.isBinary`, quickly. */
  detect(source: Source): Fit;
  /** Absent if proofs of this format never have a separate formula or problem. */
  readonly input?: {
    /** Suffixes to try on the proof's own name, in order. */
    readonly suffixes: readonly string[];
    /** Paths that the proof itself mentions, as they are to be tried, before the suffixes. */
    references?(proof: Source): string[];
  };
  /** Never throws for what is in the files: that is reported as faults. */
  check(request: CheckRequest): CheckedProof;
}

export interface CheckedProof extends Findings {
  /** What qualifies the verdict, such as "judged from its own leaves: the problem was not found". */
  readonly remarks: readonly string[];
  /** Built when first asked for. A format whose proofs may be huge polls the budget meanwhile. */
  graph(budget?: Budget): StepGraph;
  /** What the file calls a step: its name, its id, or "line 12". */
  label(step: StepId): string;
  /** A step's conclusion, on one line. */
  conclusion(step: StepId): string;
  /** Why a step holds, from its witness. The editor adds its label, conclusion, status and users. */
  explain(step: StepId): Explanation;
  /** The name, id, literal or deletion that is written at an offset of the proof. */
  mentionAt(offset: number): Mention | undefined;
  /** Names that may be typed at an offset. */
  completions?(offset: number): Completion[];
  /** Foldable parts other than single steps, such as subproofs and runs of declarations. They nest properly. */
  sections?(): Section[];
  /** Rewrites of the whole file, other than compression, that are on offer at an offset. Cheap until applied. */
  rewritesAt?(offset: number): Rewrite[];
  /** Checks the pending steps too. The verdict stays the same: what is wrong with them is a warning. */
  checkPending?(budget: Budget): CheckedProof;
  /** A binary proof as text, a record to a line. */
  decoded?(): Source;
  /** Asked only of a proof that is not rejected. Throws a `Refusal` that says why, if it cannot be given. */
  derivation?(context: Context): Derivation;
}

export interface Mention {
  readonly span: Span;
  /** The step that it stands for, if it stands for one. */
  readonly step?: StepId;
  readonly definition?: Place;
  /** What it stands for, if that is more than `step` says. */
  readonly meaning?: Explanation;
  /** Every mention of the same thing, the definition included. */
  occurrences(): Place[];
  /** The edits to the proof that rename it. Throws a `Refusal` if the name is malformed or taken. */
  rename?(name: string): Edit[];
}

export interface Completion {
  readonly name: string;
  readonly detail: string;
}

export interface Section {
  readonly title: string;
  readonly span: Span;
}

export interface Rewrite {
  /** Stable, such as "expand-lemma". */
  readonly id: string;
  readonly title: string;
  /** The whole new proof. The service rechecks it. */
  apply(context: Context): Source;
}
