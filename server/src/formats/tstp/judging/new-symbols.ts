// Who introduces which symbol. Each introduction can be satisfied, in any structure, by choosing the meaning of its
// symbols. They can all be satisfied at once if no symbol is the problem's, none is introduced twice, and no meaning
// depends on itself: then they are chosen one after the other.
import type { TermSymbol } from "../../../logic/first-order/term";
import type { StepId } from "../../../proof/step-graph";
import { TSTP_FAULTS } from "../faults";
import { logicalOf } from "../reading/statement";
import { namesOf, rejected, type Rejected } from "./judgement";
import type { Nature, Plan } from "./plan";
import type { Setting } from "./setting";

export interface Introduction {
  readonly steps: readonly StepId[];
  readonly symbols: readonly TermSymbol[];
  /** The symbols on whose meaning it depends. */
  readonly uses: Iterable<TermSymbol>;
}

const isLeaf = (nature: Nature): boolean => nature === "input" || nature === "conjecture";

/** Symbols count as the same if their names are, whatever their arities. */
export class NewSymbols {
  private readonly old = new Set<string>();
  private readonly owners = new Map<string, Introduction>();
  private firstUses?: Map<TermSymbol, StepId>;

  constructor(
    private readonly setting: Setting,
    { standings }: Plan,
  ) {
    const leaves = setting.structure.steps.filter(({ id }) => isLeaf(standings[id].nature));
    for (const { statement } of setting.problem?.formulas ?? leaves) {
      for (const { name } of logicalOf(statement)?.symbols ?? []) this.old.add(name);
    }
  }

  /** Whether the problem does not have it. */
  isNew({ name, kind }: TermSymbol): boolean {
    return kind === "uninterpreted" && !this.old.has(name);
  }

  /** Whether it is new, and nothing has introduced it yet. */
  isFree(symbol: TermSymbol): boolean {
    return this.isNew(symbol) && !this.owners.has(symbol.name);
  }

  ownerOf({ name }: TermSymbol): Introduction | undefined {
    return this.owners.get(name);
  }

  /** Why the step may not introduce the symbols, if it may not. */
  objection(label: string, symbols: Iterable<TermSymbol>): Rejected | undefined {
    const kind = TSTP_FAULTS["symbol-not-fresh"];
    for (const symbol of symbols) {
      const { name } = symbol;
      if (!this.isNew(symbol)) return rejected(kind, `${label} introduces ${name}, which the problem already uses.`);
      const owner = this.ownerOf(symbol)?.steps[0];
      if (owner === undefined) continue;
      const earlier = this.setting.structure.steps[owner];
      const related = { place: this.setting.structure.place(earlier), message: `${name} is introduced here.` };
      return rejected(kind, `${label} introduces ${name}, which ${earlier.label} introduces too.`, { related });
    }
    return undefined;
  }

  /** The first step that mentions the symbol, with parents before their users. */
  firstUseOf(symbol: TermSymbol): StepId | undefined {
    const { steps, order } = this.setting.structure;
    this.firstUses ??= new Map(
      order
        .toReversed()
        .flatMap((id) => [...(logicalOf(steps[id].statement)?.symbols ?? [])].map((used) => [used, id])),
    );
    return this.firstUses.get(symbol);
  }

  /** A Skolem symbol that a step's own ancestors mention is not new, though the logic could bear it. */
  earlierUse(step: StepId, symbol: TermSymbol): Rejected | undefined {
    if (this.firstUseOf(symbol) === step) return undefined;
    const { steps } = this.setting.structure;
    const ancestors = new Set(steps[step].parents);
    for (const ancestor of ancestors) {
      if (logicalOf(steps[ancestor].statement)?.symbols.has(symbol)) {
        const message = `${steps[step].label} introduces ${symbol.name}, which its ancestor ${steps[ancestor].label} already uses.`;
        return rejected(TSTP_FAULTS["symbol-not-fresh"], message);
      }
      for (const parent of steps[ancestor].parents) ancestors.add(parent);
    }
    return undefined;
  }

  enter(introduction: Introduction): void {
    for (const { name } of introduction.symbols) this.owners.set(name, introduction);
  }

  /** A judgement for each step whose introduction depends on itself. */
  *circular(): Generator<[StepId, Rejected]> {
    const needs = new Map(
      [...new Set(this.owners.values())].map((introduction) => [introduction, new Set<Introduction>()]),
    );
    const serves = new Map([...needs.keys()].map((introduction) => [introduction, new Set<Introduction>()]));
    for (const [introduction, needed] of needs) {
      for (const symbol of introduction.uses) {
        const owner = introduction.symbols.includes(symbol) ? undefined : this.ownerOf(symbol);
        if (owner && needed.add(owner)) serves.get(owner)!.add(introduction);
      }
    }
    peel(needs, serves);
    peel(serves, needs);
    const circle = namesOf([...needs.keys()].flatMap(({ symbols }) => symbols));
    for (const { steps, symbols } of needs.keys()) {
      const message = `The meaning of ${namesOf(symbols)} depends on itself: ${circle} are introduced in terms of each other.`;
      for (const step of steps) yield [step, rejected(TSTP_FAULTS["symbol-not-fresh"], message)];
    }
  }
}

/** Removes nodes without outgoing edges until there are none. `incoming` is the same graph reversed. */
function peel<Node>(outgoing: Map<Node, Set<Node>>, incoming: Map<Node, Set<Node>>): void {
  const ends = [...outgoing.keys()].filter((node) => outgoing.get(node)!.size === 0);
  for (const end of ends) {
    for (const node of incoming.get(end)!) {
      const edges = outgoing.get(node)!;
      if (edges.delete(end) && edges.size === 0) ends.push(node);
    }
    outgoing.delete(end);
    incoming.delete(end);
  }
}
