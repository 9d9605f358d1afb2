// Seeded random refutations, made by a careless solver so that every technique finds something to do.
import { ClausalProof, NodeKind } from "../../../server/src/logic/propositional/clausal-proof";

export interface Flavour {
  readonly variables: number;
  /** Some lemmas are marked as opaque steps or theory lemmas. */
  readonly opaque?: boolean;
  /** Some lemmas are RAT, and some clauses are deleted. */
  readonly rat?: boolean;
}

interface Line {
  readonly kind: NodeKind;
  readonly literals: number[];
  readonly hints: number[];
}

export function randomRefutation(seed: number, flavour: Flavour): ClausalProof {
  for (let attempt = 0; ; attempt++) {
    const lines = new CarelessSolver(seed * 1000 + attempt, flavour).refute();
    if (lines) return usedPart(lines, flavour.variables + 2);
  }
}

class CarelessSolver {
  private readonly lines: Line[] = [];
  private live: number[] = [];

  constructor(
    private state: number,
    private readonly flavour: Flavour,
  ) {}

  refute(): Line[] | undefined {
    const { variables, opaque, rat } = this.flavour;
    for (let count = 0; count < 5 * variables; count++) {
      this.add(NodeKind.Input, this.randomClause([1, 2, 2, 2][this.below(60)] ?? 3, variables), []);
    }
    for (let round = 0; round < 400; round++) {
      if (rat) this.tryRat();
      const lemma = this.learn();
      if (!lemma) return undefined;
      const kind = [NodeKind.Opaque, NodeKind.Theory][opaque ? this.below(8) : 2] ?? NodeKind.Chain;
      this.add(kind, lemma.literals, kind === NodeKind.Theory ? [] : lemma.hints);
      if (lemma.literals.length === 0) return this.lines;
    }
    return undefined;
  }

  private below(bound: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((Math.imul(this.state ^ (this.state >>> 15), 0x2c1b3c6d) >>> 0) / (2 ** 32 / bound));
  }

  private shuffled(items: number[]): number[] {
    const rest = [...items];
    return items.map(() => rest.splice(this.below(rest.length), 1)[0]);
  }

  private randomClause(width: number, variables: number): number[] {
    const all = Array.from({ length: variables }, (_, index) => 2 * (index + 1) + this.below(2));
    return this.shuffled(all).slice(0, width);
  }

  private add(kind: NodeKind, literals: number[], hints: number[]): void {
    this.live.push(this.lines.push({ kind, literals, hints }) - 1);
  }

  /** Assumes a few literals false at a time until there is a conflict. The lemma keeps some that it does not need. */
  private learn(): { literals: number[]; hints: number[] } | undefined {
    const all = this.randomClause(Infinity, this.flavour.variables + 2);
    for (let width = this.below(3); width <= all.length; width += 1 + this.below(2)) {
      const hints = this.chainFor(all.slice(0, width));
      if (!hints) continue;
      const isUsed = (literal: number) => hints.some((hint) => this.lines[hint].literals.includes(literal));
      return { literals: all.slice(0, width).filter((literal) => isUsed(literal) || this.below(6) === 0), hints };
    }
    return undefined;
  }

  private chainFor(clause: number[]): number[] | undefined {
    const falsified = new Set(clause);
    const trail: { hint: number; unit: number }[] = [];
    const order = this.shuffled(this.live);
    for (let before = -1; before < trail.length;) {
      before = trail.length;
      for (const hint of order) {
        const [unit, ...others] = this.lines[hint].literals.filter((literal) => !falsified.has(literal));
        if (unit === undefined) return this.neededOf(trail, hint);
        if (others.length > 0 || falsified.has(unit ^ 1)) continue;
        falsified.add(unit ^ 1);
        trail.push({ hint, unit });
      }
    }
    return undefined;
  }

  private neededOf(trail: { hint: number; unit: number }[], conflict: number): number[] {
    const hints = [conflict];
    for (const { hint, unit } of trail.toReversed()) {
      if (hints.some((later) => this.lines[later].literals.includes(unit ^ 1))) hints.unshift(hint);
    }
    return hints;
  }

  private tryRat(): void {
    const victim = this.live[this.below(8 * this.live.length)];
    this.live = this.live.filter((line) => line !== victim);
    const literals = this.randomClause(2 + this.below(2), this.flavour.variables + 2);
    const hints: number[] = [];
    for (const candidate of this.live.filter((line) => this.lines[line].literals.includes(literals[0] ^ 1))) {
      const rest = this.lines[candidate].literals.filter((literal) => literal !== (literals[0] ^ 1));
      if (rest.some((literal) => literals.includes(literal ^ 1))) continue;
      const chain = this.chainFor([...literals, ...rest]);
      if (!chain) return;
      hints.push(~candidate, ...chain);
    }
    this.add(NodeKind.Rat, literals, hints);
  }
}

function usedPart(lines: Line[], variables: number): ClausalProof {
  const used = new Set([lines.length - 1]);
  for (const line of used) for (const hint of lines[line].hints) used.add(hint < 0 ? ~hint : hint);
  const order = [...used].sort((a, b) => a - b);
  const proof = new ClausalProof(variables);
  for (const line of order) {
    const hints = lines[line].hints.map((hint) => (hint < 0 ? ~order.indexOf(~hint) : order.indexOf(hint)));
    proof.add(lines[line].kind, lines[line].literals, hints, line);
  }
  return proof;
}
