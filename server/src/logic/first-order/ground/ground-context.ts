// A conjunction of ground literals under congruence closure. An atom is a term that is equal to true or to false.

import { Congruence } from "../../equality/congruence";
import type { NodeId } from "../../equality/applications";
import type { Literal } from "../clause";
import { type Application, isEquation, type Term, type TermSymbol } from "../term";
import type { Work } from "../work";

/** The reason of a merge that is only tried, or of a disequality that needs none. */
const NO_LITERAL = 2 ** 30;

interface Disequality {
  readonly left: NodeId;
  readonly right: NodeId;
  readonly reason: number;
}

export class GroundContext {
  private readonly closure = new Congruence();
  private readonly falsity = this.closure.constant();
  private readonly truth = this.closure.constant();
  private readonly nodes = new Map<Term, NodeId>();
  private readonly symbolNumbers = new Map<TermSymbol, number>();
  private readonly disequalities: Disequality[] = [{ left: this.truth, right: this.falsity, reason: NO_LITERAL }];
  private readonly values: NodeId[] = [];
  private bySymbol: Map<TermSymbol, Application[]> | undefined;

  constructor(
    readonly literals: readonly Literal[],
    private readonly work: Work,
  ) {
    literals.forEach((literal, index) => this.assume(literal, index, this.nodes));
    for (const [term, node] of this.nodes) if ((term as Application).symbol.kind === "value") this.values.push(node);
  }

  /** The terms and atoms of the literals, arguments first. */
  get terms(): Application[] {
    return [...this.nodes.keys()] as Application[];
  }

  /** Some sets of the literals that contradict each other. None if the literals have a model. */
  conflicts(): Literal[][] {
    return this.violated().map(({ left, right, reason }) => {
      const reasons = [reason, ...this.closure.explain(left, right)];
      this.work.spend(5 * reasons.length);
      return reasons.filter((index) => index !== NO_LITERAL).map((index) => this.literals[index]);
    });
  }

  /** The literals that make two members of `terms` equal. */
  explain(left: Term, right: Term): Literal[] {
    return this.closure.explain(this.nodes.get(left)!, this.nodes.get(right)!).map((index) => this.literals[index]);
  }

  /** The same number for equal members of `terms`. */
  classOf(term: Term): number {
    return this.closure.find(this.nodes.get(term)!);
  }

  /** For an atom among `terms`. */
  isTrue(atom: Application): boolean {
    return this.classOf(atom) === this.closure.find(this.truth);
  }

  /** The symbol's applications, one of each group with equal arguments. */
  applicationsOf(symbol: TermSymbol): readonly Application[] {
    if (!this.bySymbol) {
      this.bySymbol = new Map([...this.symbolNumbers.keys()].map((known) => [known, []]));
      const signatures = new Set<string>();
      for (const term of this.terms) {
        const signature = [this.symbolNumbers.get(term.symbol), ...term.args.map((arg) => this.classOf(arg))].join();
        if (!signatures.has(signature)) this.bySymbol.get(term.symbol)!.push(term);
        signatures.add(signature);
      }
    }
    return this.bySymbol.get(symbol) ?? [];
  }

  /** For any ground terms, also ones that the literals do not contain. */
  areEqual(left: Term, right: Term): boolean {
    this.work.spend();
    if (left === right) return true;
    if (this.nodes.has(left) && this.nodes.has(right)) return this.classOf(left) === this.classOf(right);
    return this.tentatively((added) => this.closure.areEqual(this.nodeOf(left, added), this.nodeOf(right, added)));
  }

  /** Whether the ground literal follows. A disequality does if merging its sides gives a conflict. */
  entails({ positive, atom }: Literal): boolean {
    if (!isEquation(atom)) {
      return this.tentatively((added) =>
        this.closure.areEqual(this.nodeOf(atom, added), positive ? this.truth : this.falsity),
      );
    }
    if (positive) return this.areEqual(atom.args[0], atom.args[1]);
    return this.tentatively((added) => {
      this.assume({ positive: true, atom }, NO_LITERAL, added);
      return this.violated().length > 0;
    });
  }

  private tentatively(ask: (added: Map<Term, NodeId>) => boolean): boolean {
    this.work.spend(5);
    const mark = this.closure.mark();
    const answer = ask(new Map());
    this.closure.undo(mark);
    return answer;
  }

  private assume({ positive, atom }: Literal, reason: number, added: Map<Term, NodeId>): void {
    this.work.spend(8);
    if (!isEquation(atom))
      return this.closure.merge(this.nodeOf(atom, added), positive ? this.truth : this.falsity, reason);
    const [left, right] = atom.args.map((side) => this.nodeOf(side, added));
    if (positive) this.closure.merge(left, right, reason);
    else this.disequalities.push({ left, right, reason });
  }

  private violated(): Disequality[] {
    this.work.spend(this.disequalities.length + this.values.length);
    const violated = this.disequalities.filter(({ left, right }) => this.closure.areEqual(left, right));
    const valueOfClass = new Map<NodeId, NodeId>();
    for (const left of this.values) {
      const right = valueOfClass.get(this.closure.find(left));
      if (right === undefined) valueOfClass.set(this.closure.find(left), left);
      else violated.push({ left, right, reason: NO_LITERAL });
    }
    return violated;
  }

  private nodeOf(term: Term, added: Map<Term, NodeId>): NodeId {
    let node = this.nodes.get(term) ?? added.get(term);
    if (node === undefined) {
      this.work.spend(8);
      const { symbol, args } = term as Application;
      if (!this.symbolNumbers.has(symbol)) this.symbolNumbers.set(symbol, this.symbolNumbers.size);
      node = this.closure.apply(
        this.symbolNumbers.get(symbol)!,
        args.map((arg) => this.nodeOf(arg, added)),
      );
      added.set(term, node);
    }
    return node;
  }
}
