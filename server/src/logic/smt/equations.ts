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

const UNREGISTERED = -1;

export class Equations {
  readonly closure = new Congruence();
  /** Each has the fact that states it as its reason. None is merged by `load`. */
  equations: Edge[] = [];
  separations: Separation[] = [];
  /** Whether `load` stopped above some terms. */
  isShallow = false;

  private readonly termsByNode: Term[] = [];
  private readonly nodes = new Map<Term, NodeId>();

  constructor(private readonly terms: Terms) {}

  /** Makes nodes for the terms of the facts, down to `depth` levels below them. Deeper terms become constants. */
  load(facts: readonly Fact[], depth = Infinity): void {
    this.closure.clear();
    this.nodes.clear();
    this.termsByNode.length = 0;
    this.equations = [];
    this.separations = [];
    const atoms = facts.map((fact) => atomOf(this.terms, fact));
    const found: Term[] = [];
    atoms.forEach((atom, at) => {
      if (!equates(atom, facts[at]) && !separates(atom, facts[at])) this.discover(atom, found);
      else for (const arg of atom.args) this.discover(arg, found);
    });
    this.descend(found, depth);
    const formulas = found.filter(({ sort }) => fits(sort, BOOL));
    if (formulas.length > 0) for (const truth of [this.terms.true, this.terms.false]) this.discover(truth, found);
    for (const term of found.sort((a, b) => a.id - b.id)) this.register(term);
    atoms.forEach((atom, at) => this.state(atom, facts[at]));
    this.valueNegations(formulas, facts);
  }

  nodeOf(term: Term): NodeId {
    return this.nodes.get(term)!;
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

  private discover(term: Term, found: Term[]): void {
    if (this.nodes.has(term)) return;
    this.nodes.set(term, UNREGISTERED);
    found.push(term);
  }

  private descend(found: Term[], depth: number): void {
    let next = 0;
    for (let level = 0; level < depth && next < found.length; level++) {
      for (const end = found.length; next < end; next++) {
        if (!binds(found[next])) for (const arg of found[next].args) this.discover(arg, found);
      }
    }
    this.isShallow = found.slice(next).some(({ args }) => args.length > 0);
  }

  private register(term: Term): NodeId {
    const { closure, nodes } = this;
    const known = nodes.get(term) ?? UNREGISTERED;
    if (known !== UNREGISTERED) return known;
    const offset = offsetOf(this.terms, term);
    let node: NodeId;
    if (offset && (term.value || nodes.has(offset.base)))
      node = closure.offset(this.register(offset.base), offset.amount);
    else if (term.args.length === 0 || binds(term) || !term.args.every((arg) => nodes.has(arg)))
      node = closure.constant();
    else
      node = closure.apply(
        term.head.id,
        term.args.map((arg) => this.nodeOf(arg)),
      );
    nodes.set(term, node);
    this.termsByNode[node] = term;
    return node;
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
    if (this.nodes.has(atom)) this.value(atom, !isNegated(reason), reason);
  }

  private valueNegations(formulas: readonly Term[], facts: readonly Fact[]): void {
    const { true: truth, false: falsehood } = this.terms;
    if (!this.nodes.has(truth)) return;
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
