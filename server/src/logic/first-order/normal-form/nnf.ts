// Negation normal form. The result is equivalent to the formula: nested conjunctions and disjunctions are flattened,
// constants and repeated literals are removed, and each quantifier is given to a `Quantifier` to place. The two copies
// that an equivalence needs of its sides are shared, so the result is a graph of linear size.

import { isReflexive, type Literal, literalKey } from "../clause";
import type { Formula } from "../formula";
import { type Application, isEquation, mixHash, type Term, type Variable, variablesOf } from "../term";

interface Node {
  readonly free: ReadonlySet<Variable>;
  /** Blind to the names of variables, the order of parts and the sides of equations. */
  readonly shape: number;
}

export interface NnfLiteral extends Node, Literal {
  readonly kind: "literal";
}

/** Without parts, `and` is true and `or` is false. */
export interface NnfJunction extends Node {
  readonly kind: "and" | "or";
  readonly parts: readonly Nnf[];
}

export interface NnfQuantified extends Node {
  readonly kind: "forall" | "exists";
  readonly variables: readonly Variable[];
  readonly body: Nnf;
}

export type Nnf = NnfLiteral | NnfJunction | NnfQuantified;

/** Builds something equivalent to the quantified body. */
export type Quantifier = (kind: NnfQuantified["kind"], variables: readonly Variable[], body: Nnf) => Nnf;

const DUAL = { and: "or", or: "and", forall: "exists", exists: "forall" } as const;

const NO_VARIABLES: ReadonlySet<Variable> = new Set();

export function nnfOf(formula: Formula, quantify: Quantifier = quantifier): Nnf {
  const sides = [new Map<Formula, Nnf>(), new Map<Formula, Nnf>()];

  const side = (part: Formula, positive: boolean): Nnf => {
    const known = sides[Number(positive)];
    if (!known.has(part)) known.set(part, convert(part, positive));
    return known.get(part)!;
  };

  const convert = (part: Formula, positive: boolean): Nnf => {
    switch (part.kind) {
      case "constant":
        return truth(part.value === positive);
      case "atom":
        return literal(positive, part.atom);
      case "not":
        return convert(part.body, !positive);
      case "forall":
      case "exists":
        return quantify(positive ? part.kind : DUAL[part.kind], part.variables, convert(part.body, positive));
      case "iff":
      case "xor": {
        const agree = positive === (part.kind === "iff");
        const implication = (left: boolean): Nnf =>
          junction("or", [side(part.left, left), side(part.right, left !== agree)]);
        return junction("and", [implication(false), implication(true)]);
      }
      default: {
        const kind = junctionOf(part, positive)!;
        return junction(kind, collect(part, positive, kind, []));
      }
    }
  };

  const collect = (part: Formula, positive: boolean, kind: NnfJunction["kind"], into: Nnf[]): Nnf[] => {
    if (part.kind === "not") return collect(part.body, !positive, kind, into);
    if (junctionOf(part, positive) !== kind) {
      into.push(convert(part, positive));
    } else if ("parts" in part) {
      for (const child of part.parts) collect(child, positive, kind, into);
    } else if ("left" in part) {
      collect(part.left, positive === (part.kind === "implied-by"), kind, into);
      collect(part.right, positive === (part.kind === "implies"), kind, into);
    }
    return into;
  };

  return convert(formula, true);
}

function junctionOf({ kind }: Formula, positive: boolean): NnfJunction["kind"] | undefined {
  if (kind === "and" || kind === "nor") return positive ? "and" : "or";
  if (kind === "or" || kind === "nand" || kind === "implies" || kind === "implied-by") return positive ? "or" : "and";
  return undefined;
}

/** The negation, with the same structure. */
export function negationOf(node: Nnf, done = new Map<Nnf, Nnf>()): Nnf {
  if (node.kind === "literal") return literal(!node.positive, node.atom);
  let result = done.get(node);
  if (result) return result;
  if ("body" in node) result = quantifier(DUAL[node.kind], node.variables, negationOf(node.body, done));
  else
    result = junction(
      DUAL[node.kind],
      node.parts.map((part) => negationOf(part, done)),
    );
  done.set(node, result);
  return result;
}

export function conjunctsOf(node: Nnf): readonly Nnf[] {
  return node.kind === "and" ? node.parts : [node];
}

function truth(value: boolean): Nnf {
  return { kind: value ? "and" : "or", parts: [], free: NO_VARIABLES, shape: Number(value) };
}

function literal(positive: boolean, atom: Application): Nnf {
  if (isReflexive(atom)) return truth(positive);
  if (isEquation(atom) && atom.args.every(isValue)) return truth(!positive);
  const free = atom.isGround ? NO_VARIABLES : variablesOf(atom);
  const shape = isEquation(atom) ? shapeOf(atom.args[0]) + shapeOf(atom.args[1]) : shapeOf(atom);
  return { kind: "literal", positive, atom, free, shape: mixHash(shape, positive ? 2 : 3) };
}

function isValue(term: Term): boolean {
  return term.kind === "application" && term.symbol.kind === "value";
}

const SHAPE_DEPTH = 4;

function shapeOf(term: Term, depth = SHAPE_DEPTH): number {
  if (term.isGround) return term.hash;
  if (term.kind === "variable" || depth === 0) return 0;
  return term.args.reduce((shape, arg) => mixHash(shape, shapeOf(arg, depth - 1)), term.symbol.hash);
}

export function junction(kind: NnfJunction["kind"], written: readonly Nnf[]): Nnf {
  const parts: Nnf[] = [];
  const seen = new Set<number | Nnf>();
  const free = new Set<Variable>();
  let shape = 0;
  for (const part of written.flatMap((next) => (next.kind === kind ? next.parts : next))) {
    if ("parts" in part && part.parts.length === 0) return part;
    const key = part.kind === "literal" ? literalKey(part) : part;
    if (seen.has(key)) continue;
    if (typeof key === "number" && seen.has(key % 2 === 0 ? key + 1 : key - 1)) return truth(kind === "or");
    seen.add(key);
    parts.push(part);
    shape = (shape + part.shape) | 0;
    for (const variable of part.free) free.add(variable);
  }
  return parts.length === 1 ? parts[0] : { kind, parts, free, shape: mixHash(shape, kind === "and" ? 5 : 7) };
}

/** Drops the variables that do not occur, and joins adjacent quantifiers of one kind. */
export function quantifier(kind: NnfQuantified["kind"], written: readonly Variable[], body: Nnf): Nnf {
  const free = new Set(body.free);
  const variables = written.filter((variable) => free.delete(variable));
  if (variables.length === 0) return body;
  if (body.kind === kind) return { ...body, variables: [...variables, ...body.variables], free };
  return { kind, variables, body, free, shape: mixHash(body.shape, kind === "forall" ? 11 : 13) };
}
