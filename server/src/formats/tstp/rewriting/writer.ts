// Writes a derivation as edits to the file that it came from. A step that says and cites what it did keeps its text,
// a changed one keeps its name and place, and a new one goes before its first user. All other text stays.
import {
  type FirstOrderDerivation,
  type ProofNode,
  type WrittenStep,
  writtenSteps,
} from "../../../logic/first-order/derivation";
import { inOrder } from "../../../logic/first-order/in-order";
import { Source } from "../../../proof/source";
import { applyEdits, type Edit, type Span } from "../../../proof/span";
import type { StepId } from "../../../proof/step-graph";
import type { JudgedRecord } from "./judged-record";
import { extentOf, withItsLine } from "./extents";
import { headText, sourceText } from "./record-text";

/** A step to write. `home` is the record whose name it takes. */
interface Entry extends WrittenStep {
  readonly home?: StepId;
  readonly name: string;
  readonly language: string;
  readonly premises: Entry[];
  /** Higher than that of each premise. */
  readonly rank: number;
}

export function writeDerivation(
  source: Source,
  records: readonly JudgedRecord[],
  derivation: FirstOrderDerivation,
): Source {
  const edits = new Writer(source, records, derivation).edits();
  return Source.fromText(source.path, applyEdits(source.text, edits), source.encoding);
}

class Writer {
  private readonly text: string;
  private readonly entries = new Map<ProofNode, Entry>();
  private readonly residents = new Map<StepId, Entry>();

  constructor(
    private readonly source: Source,
    private readonly records: readonly JudgedRecord[],
    private readonly derivation: FirstOrderDerivation,
  ) {
    this.text = source.text;
    const steps = writtenSteps(derivation);
    const claims = new Map<StepId, ProofNode>();
    for (const { node } of steps) if (node.origin && !node.origin.isIntermediate) claims.set(node.origin.step, node);
    const freshName = freshNames(records);
    for (const step of steps) {
      const { origin } = step.node;
      const home = origin && claims.get(origin.step) === step.node ? origin.step : undefined;
      const name = home === undefined ? freshName() : this.written(home, records[home].statement.name);
      const premises = step.cited.map((node) => this.entries.get(node)!);
      const language = languageOf(origin && records[origin.step], premises);
      const entry = { ...step, home, name, language, premises, rank: this.entries.size };
      this.entries.set(step.node, entry);
      if (home !== undefined) this.residents.set(home, entry);
    }
  }

  edits(): Edit[] {
    const places = this.derivation.order ? this.placesInGivenOrder() : this.placesInFileOrder();
    return this.records.flatMap(({ span, alwaysKept }, step): Edit[] => {
      const entries = places.get(step) ?? [];
      const resident = this.residents.get(step);
      if (!resident && alwaysKept) return [];
      if (entries.length === 1 && entries[0] === resident) return [{ ...span, text: this.recordText(resident) }];
      const extent = resident ? this.blockOf(step) : extentOf(this.text, span);
      if (entries.length === 0) return [{ ...withItsLine(this.text, extent), text: "" }];
      const blocks = entries.map((entry) => this.blockText(entry));
      // A block may end in a comment, which must not swallow a record that follows on the same line.
      const sharesLine = extent === span && !blocks.at(-1)!.endsWith(".");
      return [{ ...extent, text: [...blocks, ...(sharesLine ? [""] : [])].join(this.source.lineEnd) }];
    });
  }

  /** For each record, what takes its place. Premises are moved before their users if the file had them so. */
  private placesInFileOrder(): Map<StepId, Entry[]> {
    const isSorted = this.records.every(({ premises }, step) => premises.every((premise) => premise < step));
    const placed = new Set<Entry>();
    const places = new Map<StepId, Entry[]>();
    const place = (step: StepId, entry: Entry): void => {
      const staysPut = (other: Entry): boolean => other !== entry && other.home !== undefined && !isSorted;
      const group = inOrder([entry], (other) => placed.has(other) || staysPut(other));
      for (const member of group) placed.add(member);
      places.set(step, [...(places.get(step) ?? []), ...group]);
    };
    const homes = [...this.residents.keys()].sort((one, other) => one - other);
    for (const home of homes) place(home, this.residents.get(home)!);
    const last = homes.findLast((home) => places.get(home)!.length > 0)!;
    for (const root of this.derivation.roots) place(last, this.entries.get(root)!);
    return places;
  }

  /** The steps fill the places of the records that stay, but none goes before a type declaration. */
  private placesInGivenOrder(): Map<StepId, Entry[]> {
    const ordered = this.derivation.order!.flatMap((node) => this.entries.get(node) ?? []);
    const homes = [...this.residents.keys()].sort((one, other) => one - other);
    const lastDeclaration = this.records.findLastIndex(({ statement }) => statement.content.kind === "declaration");
    const slots = homes.filter((home, index) => home > lastDeclaration || index === homes.length - 1);
    const surplus = Math.max(0, ordered.length - slots.length);
    const share = (index: number): Entry[] => ordered.slice(index === 0 ? 0 : surplus + index, surplus + index + 1);
    return new Map(slots.map((slot, index) => [slot, share(index)]));
  }

  /** A record with the comments that move with it. Those above the first record are the file's. */
  private blockOf(step: StepId): Span {
    const floor = step === 0 ? undefined : extentOf(this.text, this.records[step - 1].span).end + 1;
    return extentOf(this.text, this.records[step].span, floor);
  }

  private blockText(entry: Entry): string {
    if (entry.home === undefined) return this.recordText(entry);
    const [block, { span }] = [this.blockOf(entry.home), this.records[entry.home]];
    return this.text.slice(block.start, span.start) + this.recordText(entry) + this.text.slice(span.end, block.end);
  }

  private recordText(entry: Entry): string {
    const { node, home, name } = entry;
    const record = home === undefined ? undefined : this.records[home];
    if (record && this.isUntouched(entry, record)) return this.text.slice(record.span.start, record.span.end);
    const head =
      record?.clause === node.clause
        ? this.written(home!, { start: 0, end: record.statement.formulaSpan.end })
        : headText(entry.language, name, record?.statement.role.text ?? "plain", node.clause);
    return head + sourceText(node, (premise) => this.entries.get(premise)?.name);
  }

  private isUntouched(user: Entry, record: JudgedRecord): boolean {
    const { node, nested, premises, home } = user;
    if (!node.inference) return true;
    const isAsWritten = (entry: Entry): boolean =>
      entry.home !== undefined && entry.node.clause === this.records[entry.home].clause;
    const cited = new Set(record.premises);
    return (
      node.clause === record.clause &&
      [node, ...nested].every(({ origin }) => origin?.isIntact && origin.step === home) &&
      premises.every((premise) => isAsWritten(premise) && cited.has(premise.home!)) &&
      (premises.length === cited.size || [...cited].every((step) => this.staysAsCited(step, user)))
    );
  }

  /** Whether a parent that the witness does not use is there anyway, and can be cited without a cycle. */
  private staysAsCited(parent: StepId, { rank }: Entry): boolean {
    const entry = this.residents.get(parent);
    return entry !== undefined && (entry.premises.length === 0 || entry.rank < rank);
  }

  /** The text of a part of a record, whose offsets count from the record's start. */
  private written(step: StepId, { start, end }: Span): string {
    const offset = this.records[step].span.start;
    return this.text.slice(offset + start, offset + end);
  }
}

/** The record's own, or else that of a premise; but a typed one if any of those is typed. */
function languageOf(record: JudgedRecord | undefined, premises: readonly Entry[]): string {
  const languages = [...(record ? [record.statement] : []), ...premises].map(({ language }) => language);
  return languages.find((language) => language === "tff" || language === "tcf") ?? languages[0];
}

function freshNames(records: readonly JudgedRecord[]): () => string {
  const taken = new Set(records.map(({ statement }) => statement.name.text));
  let count = 0;
  return () => {
    do count++;
    while (taken.has(`new${count}`));
    return `new${count}`;
  };
}
