// The steps of a proof and how they cite each other: names, parents, cycles, and an order with parents first.
import { bisect } from "../../proof/bisect";
import { COMMON_FAULTS, type Fault, type FaultKind } from "../../proof/fault";
import type { Place, Span } from "../../proof/span";
import type { StepId } from "../../proof/step-graph";
import { TSTP_FAULTS } from "./faults";
import type { Document, Located } from "./reading/document";
import { type Annotated, type Name, type Unreadable } from "./reading/statement";

export interface Step extends Span {
  readonly id: StepId;
  readonly statement: Annotated | Unreadable;
  /** What the file calls it. */
  readonly label: string;
  /** The steps that it cites, each once, in the order written. They form no cycle. */
  parents: StepId[];
  /** Set if a fault of structure keeps it from being judged: whether that is its own, or just leaves it in doubt. */
  flaw?: "own" | "inherited";
}

// prettier-ignore
const ROLES = new Set([
  "axiom", "hypothesis", "definition", "assumption", "lemma", "theorem", "corollary", "conjecture", "question",
  "negated_conjecture", "plain", "type", "interpretation", "fi_domain", "fi_functors", "fi_predicates", "logic",
  "unknown", "initial", "derived", "lemma_conjecture", "answer",
]);
const PROOF_FORM = /Proof|Refutation/;
const MOST_CYCLE_NAMES = 8;

export class Structure {
  readonly steps: Step[] = [];
  readonly faults: Fault[] = [];
  /** Parents first, and otherwise as written. */
  order: StepId[];
  /** The SZS output block that holds the proof, or 0. */
  readonly block: number;
  private readonly byName = new Map<string, StepId[]>();
  private lowerCaseNames?: Map<string, Step>;
  /** Whether a parent may be in a part of the proof that is not there to read. */
  private mayLackParents = false;

  constructor(
    readonly document: Document,
    all: readonly Located[],
  ) {
    this.block = all.find(({ block, statement }) => block > 0 && isDerived(statement))?.block ?? 0;
    for (const located of this.partOfProof(all)) this.add(located);
    this.mayLackParents ||= this.isCutShort() && this.steps.some((step) => this.citesForward(step));
    for (const step of this.steps) this.link(step);
    this.order = this.sorted();
  }

  /** With a duplicate name, the nearest formula before `from` that has it. */
  resolve(name: string, from: StepId): StepId | undefined {
    const named = this.byName.get(name);
    return named && nearest(named, from);
  }

  place(step: Step, within?: Span): Place {
    return this.document.place(step, within);
  }

  /** To be called when parents were added. They must close no cycle. */
  reorder(): void {
    this.order = this.sorted();
  }

  /** 1 for the step and for each that rests on it. */
  restingOn(step: StepId): Uint8Array {
    const rests = new Uint8Array(this.steps.length);
    rests[step] = 1;
    for (const id of this.order) for (const parent of this.steps[id].parents) rests[id] |= rests[parent];
    return rests;
  }

  /** The steps that cite each step. */
  users(): StepId[][] {
    const users = this.steps.map((): StepId[] => []);
    for (const { id, parents } of this.steps) for (const parent of parents) users[parent].push(id);
    return users;
  }

  /** Provers also print their input and their search. Those are left out, unless the proof cites them. */
  private partOfProof(all: readonly Located[]): readonly Located[] {
    const isInside = ({ block, statement }: Located): boolean =>
      block === this.block ||
      (statement.kind === "annotated" && statement.content.kind === "declaration" && block === 0);
    const outside = this.block === 0 ? [] : all.filter((located) => !isInside(located));
    if (outside.length === 0) return all;
    const inside = all.filter(isInside);
    const lacking = new Set(inside.flatMap(({ statement }) => citedBy(statement).map(({ text }) => text)));
    for (const { statement } of inside) if (statement.kind !== "include") lacking.delete(statement.name?.text ?? "");
    if (outside.some(({ statement }) => statement.kind === "annotated" && lacking.has(statement.name.text))) return all;
    this.reportOutside(outside, inside);
    return inside;
  }

  private reportOutside(outside: readonly Located[], inside: readonly Located[]): void {
    const checked = new Set(inside.map(({ statement }) => statement));
    const isInSecondProof = ({ block, statement }: Located): boolean =>
      block > this.block && PROOF_FORM.test(this.document.blocks[block - 1].form) && !checked.has(statement);
    const second = outside.find(isInSecondProof);
    const others = outside.length > 1 ? ` and ${outside.length - 1} more are` : " is";
    this.faults.push({
      kind: second ? COMMON_FAULTS["unchecked-step"] : TSTP_FAULTS["outside-proof"],
      message: second
        ? "This is part of a second proof, and only the first in a file is checked."
        : `This statement${others} outside the proof's SZS output markers, and not checked.`,
      place: this.document.place(second ?? outside[0]),
    });
  }

  private add({ start, end, statement }: Located): void {
    if (statement.kind === "include") {
      this.mayLackParents = true;
      return;
    }
    const { name } = statement;
    const label = name ? this.document.textOf({ start: start + name.start, end: start + name.end }) : "a statement";
    const step: Step = { id: this.steps.length, start, end, statement, label, parents: [] };
    this.steps.push(step);
    if (statement.kind === "unreadable") {
      const fault = this.document.faultOf(step, statement);
      step.flaw = fault.kind.weight === "error" ? "own" : "inherited";
      this.faults.push({ ...fault, step: step.id });
    } else if (!ROLES.has(statement.role.text)) {
      this.report(step, TSTP_FAULTS["unknown-role"], statement.role, `${statement.role.text} is not a TPTP role.`);
    }
    // Provers name type declarations apart from formulas, and nothing cites them.
    if (name && (statement.kind === "unreadable" || statement.content.kind !== "declaration")) this.enter(step, name);
  }

  private enter(step: Step, name: Name): void {
    const named = this.byName.get(name.text);
    if (!named) return void this.byName.set(name.text, [step.id]);
    named.push(step.id);
    const first = this.steps[named[0]];
    const related = [{ place: this.place(first, first.statement.name), message: `The first ${first.label}.` }];
    this.report(step, TSTP_FAULTS["duplicate-name"], name, `The name ${step.label} is already taken.`, { related });
  }

  private isCutShort(): boolean {
    const isTruncated = this.faults.some(({ kind }) => kind === COMMON_FAULTS.truncated);
    return isTruncated || this.document.blocks[this.block - 1]?.isClosed === false;
  }

  private citesForward({ id, statement }: Step): boolean {
    return citedBy(statement).some(({ text }) => (this.resolve(text, id) ?? (id === 0 ? Infinity : id)) > id);
  }

  private link(step: Step): void {
    const { parents } = step;
    for (const name of citedBy(step.statement)) {
      const named = this.byName.get(name.text);
      if (!named) this.reportMissing(step, name);
      else parents.push(nearest(named, step.id));
      if (named && named.length > 1) step.flaw ??= "inherited";
    }
    if (parents.length > 2 || (parents.length === 2 && parents[0] === parents[1])) step.parents = [...new Set(parents)];
  }

  private reportMissing(step: Step, name: Name): void {
    if (this.mayLackParents) {
      step.flaw ??= "inherited";
      const message = `${step.label} is not checked: ${name.text} is not in this file, which is not the whole proof.`;
      return this.report(step, COMMON_FAULTS["unchecked-step"], name, message);
    }
    this.lowerCaseNames ??= new Map([...this.byName].map(([text, [id]]) => [text.toLowerCase(), this.steps[id]]));
    const alike = this.lowerCaseNames.get(name.text.toLowerCase());
    const { source, start, end } = this.place(step, name);
    const fixes = alike && [{ title: `Cite ${alike.label}`, source, edits: [{ start, end, text: alike.label }] }];
    const message = `${step.label} cites ${name.text}, and no formula of the proof has that name.`;
    this.report(step, TSTP_FAULTS["missing-parent"], name, message, { fixes });
  }

  /** Depth first. An edge that would close a cycle is reported and dropped. */
  private sorted(): StepId[] {
    const order: StepId[] = [];
    const isDone = new Uint8Array(this.steps.length);
    const depthOf = new Int32Array(this.steps.length).fill(-1);
    const path: Step[] = [];
    const positions: number[] = [];
    const enter = (step: Step): void => {
      depthOf[step.id] = path.push(step) - 1;
      positions.push(0);
    };
    for (const first of this.steps) {
      if (!isDone[first.id]) enter(first);
      while (path.length > 0) {
        const step = path[path.length - 1];
        const parent = step.parents[positions[path.length - 1]++] as StepId | undefined;
        if (parent === undefined) {
          isDone[step.id] = 1;
          order.push(path.pop()!.id);
          positions.pop();
        } else if (depthOf[parent] < 0) enter(this.steps[parent]);
        else if (!isDone[parent]) {
          step.parents.splice(--positions[path.length - 1], 1);
          this.reportCycle(step, path, depthOf[parent]);
        }
      }
    }
    return order;
  }

  private reportCycle(step: Step, path: readonly Step[], from: number): void {
    const shown = path.slice(from, from + MOST_CYCLE_NAMES).map(({ label }) => label);
    if (path.length - from > MOST_CYCLE_NAMES) shown.push("…", step.label);
    const name = citedBy(step.statement).find(({ text }) => this.resolve(text, step.id) === path[from].id)!;
    const message = `${step.label} rests on itself: it cites ${shown.join(", which cites ")}.`;
    this.report(step, TSTP_FAULTS.cycle, name, message);
  }

  private report(step: Step, kind: FaultKind, span: Span, message: string, extras: Partial<Fault> = {}): void {
    if (kind.weight === "error") step.flaw = "own";
    this.faults.push({ kind, message, place: this.place(step, span), step: step.id, ...extras });
  }
}

export function citedBy(statement: Located["statement"]): readonly Name[] {
  return statement.kind === "annotated" ? statement.references : [];
}

function isDerived(statement: Located["statement"]): boolean {
  return statement.kind === "annotated" && statement.origin.kind === "inference";
}

/** The last below the bound, or else the first. */
function nearest(ascending: readonly number[], bound: number): number {
  const below = bisect(0, ascending.length, (at) => ascending[at] < bound);
  return ascending[Math.max(0, below - 1)];
}
