// A proof as binary resolutions with all their resolvents, for the techniques that work inside chains. It is
// rewritten in sweeps from the leaves down. A sweep copies each used node, mends it if a premise has lost its pivot,
// and merges it with any earlier node that has the same clause. Chains that do not fit in memory stay whole.
import { type ClausalProof, type NodeId, NodeKind } from "../../../logic/propositional/clausal-proof";
import type { Literal } from "../../../logic/propositional/literal";
import type { Effort } from "../effort";
import { NO_PIVOT, pivotsOf } from "../graph/pivots";
import { NO_NODE } from "../graph/rebuilder";
import { type Clause, ClausePool, NO_CLAUSE } from "./clause-pool";
import { innerLiteralsOf, MOST_INNER_LITERALS } from "./expand";
import { Nodes } from "./nodes";

/** Longer chains stay whole, since their resolvents grow with the square of their length. */
const MOST_HINTS = 2000;
const TICKS_PER_NODE = 28;

export interface Sweep {
  /**
   * Adds at most two nodes, and gives one that subsumes the resolvent. Both premises hold their side of the pivot.
   * `clause` is the resolvent if that is known, and otherwise `NO_CLAUSE`.
   */
  resolve?(holder: NodeId, other: NodeId, pivot: Literal, clause: Clause): NodeId;
  /** Gives a node that subsumes a new one, to stand in for it. */
  replace?(node: NodeId): NodeId;
}

export class ResolutionGraph {
  nodes: Nodes;
  /** For the proof's root and the premises of its blocks, the nodes that stand for them. */
  readonly anchors: Int32Array;
  /** How many nodes are used, and how many literals those hold. */
  private length = 0;
  private literals = 0;

  private spare?: Nodes;

  constructor(
    readonly proof: ClausalProof,
    private readonly effort: Effort,
  ) {
    const most = proof.size + proof.allHints.length;
    this.nodes = new Nodes(most, new ClausePool(Math.min(MOST_INNER_LITERALS, 32 * most)));
    this.nodes.reset(most);
    this.anchors = new Int32Array(proof.size);
    this.load();
    this.countUses();
  }

  get root(): NodeId {
    return this.anchors[this.proof.root];
  }

  sweep(sweep: Sweep): void {
    if (this.nodes.pool.size > 3 * this.literals) this.compact();
    const old = this.nodes;
    const { spare, length } = this;
    const nodes = spare && spare.capacity >= 2 * length ? spare : new Nodes(2 * length, old.pool);
    this.nodes = nodes;
    this.spare = old;
    nodes.pool = old.pool;
    nodes.reset(2 * length);
    const images = new Int32Array(old.size).fill(NO_NODE);
    for (let node = 0; node < old.size; node++) {
      if (old.uses[node] === 0) continue;
      const known = nodes.size;
      let image = this.copy(old, node, images, sweep);
      if (nodes.sources[image] === NO_NODE) nodes.sources[image] = old.sources[node];
      if (image >= known && sweep.replace) image = sweep.replace(image);
      nodes.uses[image] += old.uses[node];
      images[node] = image;
      this.effort.spend(TICKS_PER_NODE);
    }
    this.anchors.forEach((node, at) => (this.anchors[at] = node === NO_NODE ? node : images[node]));
    this.countUses();
  }

  private copy(old: Nodes, node: NodeId, images: Int32Array, sweep: Sweep): NodeId {
    const { nodes } = this;
    const pivot = old.pivots[node];
    if (pivot === NO_PIVOT) return nodes.add(NO_NODE, NO_NODE, NO_PIVOT, old.clauses[node]);
    const holder = images[old.holders[node]];
    const other = images[old.others[node]];
    // A premise's image is a subset of it, so the same width means the same clause.
    const isHolderSame = nodes.pool.width(nodes.clauses[holder]) === old.pool.width(old.clauses[old.holders[node]]);
    const isOtherSame = nodes.pool.width(nodes.clauses[other]) === old.pool.width(old.clauses[old.others[node]]);
    if (!isOtherSame && nodes.signOf(other, pivot) === 0) return other;
    if (!isHolderSame && nodes.signOf(holder, pivot) === 0) return holder;
    const clause = isHolderSame && isOtherSame ? old.clauses[node] : NO_CLAUSE;
    if (sweep.resolve) return sweep.resolve(holder, other, pivot, clause);
    return clause === NO_CLAUSE ? nodes.resolve(holder, other, pivot) : nodes.add(holder, other, pivot, clause);
  }

  private load(): void {
    const { proof, nodes, anchors } = this;
    const { allHints, hintOffsets } = proof;
    const pivots = pivotsOf(proof, this.effort);
    for (let node = 0; node < proof.size; node++) {
      const isTakenApart =
        proof.kind(node) === NodeKind.Chain &&
        proof.hintCount(node) <= MOST_HINTS &&
        nodes.pool.size + innerLiteralsOf(proof, node) <= MOST_INNER_LITERALS;
      let image = isTakenApart ? NO_NODE : nodes.add(NO_NODE, NO_NODE, NO_PIVOT, nodes.pool.add(proof.literals(node)));
      for (let place = hintOffsets[node + 1] - 1; isTakenApart && place >= hintOffsets[node]; place--) {
        const hint = anchors[allHints[place]];
        if (pivots[place] === NO_PIVOT || nodes.signOf(hint, pivots[place]) === 0) image = hint;
        else if (nodes.signOf(image, pivots[place]) !== 0) image = nodes.resolve(hint, image, pivots[place]);
      }
      if (nodes.sources[image] === NO_NODE) nodes.sources[image] = node;
      anchors[node] = image;
      this.effort.spend(TICKS_PER_NODE * (1 + proof.hintCount(node)));
    }
  }

  private countUses(): void {
    const { holders, others, pivots, clauses, sources, uses, pool, size } = this.nodes;
    uses.fill(0, 0, size);
    uses[this.root] = 1;
    this.length = this.literals = 0;
    for (let node = this.root; node >= 0; node--) {
      if (uses[node] === 0) continue;
      this.length++;
      this.literals += 2 + pool.width(clauses[node]);
      if (pivots[node] !== NO_PIVOT) {
        uses[holders[node]]++;
        uses[others[node]]++;
      } else if (this.proof.hintCount(sources[node]) > 0) {
        for (const premise of this.proof.hints(sources[node])) uses[this.anchors[premise]]++;
      }
    }
  }

  private compact(): void {
    const { nodes } = this;
    const pool = new ClausePool(4 * this.literals);
    for (let node = 0; node < nodes.size; node++) {
      if (nodes.uses[node] > 0) nodes.clauses[node] = pool.copy(nodes.pool, nodes.clauses[node]);
    }
    nodes.pool = pool;
    this.effort.spend(this.literals >> 3);
  }
}
