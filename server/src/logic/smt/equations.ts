// Facts as equations and disequations between the nodes of a congruence closure. A formula that is not an equation,
// or is an argument, is equated with `true` or `false`. Every operator is a function, so all take part in congruence.
import { Congruence } from "../equality/congruence";
import type { NodeId } from "../equality/applications";
import type { Edge } from "../equality/proof-forest";
import { complement, isNegated } from "../propositional/literal";
import { BY_TRUTH, type EqualityPath, type Link } from "./certificate";
import { atomOf, equates, type Fact, factOf, separates } from "./facts";
import { offsetOf } from "./linear";
import { BOOL, fits } from "./sorts";
import { binds, type Term } from "./term";
import type { Terms } from "./terms";

/** Nodes of which no two may be equal. */
export interface Separation {
  readonly nodes: readonly NodeId[];
  readonly reason: Fact;
}

/** In place of a node: the term is not part of the facts, or it is and has no node yet. */
const ABSENT = -2;
const FOUND = -1;

const mayBeFormula = ({ sort }: Term): boolean => fits(sort, BOOL);
const byId = (first: Term, second: Term): number => first.id - second.id;

export class Equations {
  readonly closure = new Congruence();
  /** Each has the fact that states it as its reason. None is merged by `load`. */
  equations: Edge[] = [];
  separations: Separation[] = [];
  /** Whether `load` stopped above some terms. */
  isShallow = false;

  private readonly termsByNode: Term[] = [];
  /** By term id. */
  private nodes = new Int32Array(0);
  private found: Term[] = [];

  constructor(private readonly terms: Terms) {}

  /** Makes nodes for the terms of the facts, down to `depth` levels below them. Deeper terms become constants. */
  load(facts: readonly Fact[], depth = Infinity): void {
    const { terms } = this;
    this.clear();
    for (const fact of facts) {
      const atom = atomOf(terms, fact);
      if (!equates(atom, fact) && !separates(atom, fact)) this.discover(atom);
      else for (const arg of atom.args) this.discover(arg);
    }
    this.descend(depth);
    const formulas = this.found.filter(mayBeFormula);
    if (formulas.length > 0) for (const truth of [terms.true, terms.false]) this.discover(truth);
    // Constants need no order, and they are most of the terms.
    const compounds: Term[] = [];
    for (const term of this.found) {
      if (term.args.length > 0) compounds.push(term);
      else this.register(term);
    }
    for (const term of compounds.sort(byId)) this.register(term);
    for (const fact of facts) this.state(atomOf(terms, fact), fact);
    if (formulas.length > 0) this.valueNegations(formulas, facts);
  }

  nodeOf(term: Term): NodeId {
    return term.id < this.nodes.length ? this.nodes[term.id] : ABSENT;
  }

  termOf(node: NodeId): Term {
    return this.termsByNode[node];
  }

  /** The pairs that must differ and are equal now: for each separation, one for each class that it meets twice. */
  *conflicts(separations: readonly Separation[] = this.separations): Generator<Edge> {
    const { closure } = this;
    for (const { nodes, reason } of separations) {
      if (nodes.length === 2) {
        if (closure.areEqual(nodes[0], nodes[1])) yield { left: nodes[0], right: nodes[1], reason };
        continue;
      }
      const firsts = new Map<string, NodeId>();
      for (const right of nodes) {
        const key = closure.keyOf(right);
        const left = firsts.get(key);
        if (left === undefined) firsts.set(key, right);
        else yield { left, right, reason };
      }
    }
  }

  /** Merges all equations. Says why they contradict the facts, if they do. */
  refute(): EqualityPath | undefined {
    const { closure } = this;
    const linkOf = ({ left, right, reason }: Edge): Link => ({
      left: this.termOf(left),
      right: this.termOf(right),
      reason,
    });
    for (const { left, right, reason } of this.equations) closure.merge(left, right, reason);
    if (closure.clash) return { kind: "equality", merges: closure.edgesToClash(closure.clash).map(linkOf) };
    const [conflict] = this.conflicts();
    if (!conflict) return undefined;
    const merges = closure.edgesJoining(conflict.left, conflict.right).map(linkOf);
    return { kind: "equality", merges, conflict: linkOf(conflict) };
  }

  private clear(): void {
    this.closure.clear();
    for (const { id } of this.found) this.nodes[id] = ABSENT;
    this.found = [];
    this.equations = [];
    this.separations = [];
  }

  private readonly has = (term: Term): boolean => this.nodeOf(term) !== ABSENT;

  private discover(term: Term): void {
    if (this.has(term)) return;
    if (term.id >= this.nodes.length) {
      const larger = new Int32Array(2 * term.id).fill(ABSENT);
      larger.set(this.nodes);
      this.nodes = larger;
    }
    this.nodes[term.id] = FOUND;
    this.found.push(term);
  }

  private descend(depth: number): void {
    const { found } = this;
    let next = 0;
    for (let level = 0; level < depth && next < found.length; level++) {
      for (const end = found.length; next < end; next++) {
        if (!binds(found[next])) for (const arg of found[next].args) this.discover(arg);
      }
    }
    this.isShallow = next < found.length && found.slice(next).some(({ args }) => args.length > 0);
  }

  private register(term: Term): NodeId {
    this.discover(term);
    if (this.nodes[term.id] === FOUND) {
      const node = this.newNode(term);
      this.nodes[term.id] = node;
      this.termsByNode[node] = term;
    }
    return this.nodes[term.id];
  }

  private newNode(term: Term): NodeId {
    const { closure } = this;
    const { head, args, value } = term;
    const offset = offsetOf(this.terms, term);
    if (offset && (value || this.has(offset.base))) return closure.offset(this.register(offset.base), offset.amount);
    if (args.length === 0 || binds(term) || !args.every(this.has)) return closure.constant();
    return closure.apply(
      head.id,
      args.map((arg) => this.nodes[arg.id]),
    );
  }

  private state(atom: Term, reason: Fact): void {
    const { args } = atom;
    if (equates(atom, reason)) {
      for (let at = 1; at < args.length; at++) {
        this.equations.push({ left: this.nodeOf(args[at - 1]), right: this.nodeOf(args[at]), reason });
      }
    } else if (separates(atom, reason)) {
      this.separations.push({ nodes: args.map((arg) => this.nodeOf(arg)), reason });
    }
    if (this.has(atom)) this.value(atom, !isNegated(reason), reason);
  }

  private valueNegations(formulas: readonly Term[], facts: readonly Fact[]): void {
    const { true: truth, false: falsehood } = this.terms;

    this.separations.push({ nodes: [this.nodeOf(truth), this.nodeOf(falsehood)], reason: BY_TRUTH });
    const negations = formulas.filter(({ op }) => op === "not");
    const assumed = new Set(negations.length > 0 ? facts : []);
    for (const negation of negations) {
      const fact = factOf(negation);
      if (assumed.has(fact)) this.value(negation, true, fact);
      else if (assumed.has(complement(fact))) this.value(negation, false, complement(fact));
    }
  }

  private value(formula: Term, isTrue: boolean, reason: Fact): void {
    const right = this.nodeOf(isTrue ? this.terms.true : this.terms.false);
    this.equations.push({ left: this.nodeOf(formula), right, reason });
  }
}
