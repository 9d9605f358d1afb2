import type { GroundContext } from "../ground/ground-context";
import { BOOLEAN, type Sort, type TermSymbol } from "../term";

/** A finite interpretation. The elements of each sort are numbered from 0; false is 0 and true is 1. */
export class Model {
  /** By symbol and comma-separated arguments. What is not listed is 0. */
  readonly tables = new Map<TermSymbol, Map<string, number>>();

  /** A sort that is not listed has one element. */
  constructor(readonly sizes: ReadonlyMap<Sort, number>) {}

  sizeOf(sort: Sort): number {
    return sort === BOOLEAN ? 2 : (this.sizes.get(sort) ?? 1);
  }

  valueAt(symbol: TermSymbol, args: readonly number[]): number {
    return this.tables.get(symbol)?.get(args.join()) ?? 0;
  }

  set(symbol: TermSymbol, args: readonly number[], value: number): void {
    if (!this.tables.has(symbol)) this.tables.set(symbol, new Map());
    this.tables.get(symbol)!.set(args.join(), value);
  }

  /** The model that gives each key of `copies` the meaning that this one gives to its copy. */
  ofOriginals(copies: ReadonlyMap<TermSymbol, TermSymbol>): Model {
    const model = new Model(this.sizes);
    for (const [original, copy] of copies) model.tables.set(original, this.tables.get(copy) ?? new Map());
    return model;
  }
}

/** The model whose elements are the classes of a context without conflicts. */
export function modelOfClasses(context: GroundContext): Model {
  const sizes = new Map<Sort, number>();
  const model = new Model(sizes);
  const elements = new Map<number, number>();
  for (const term of context.terms) {
    const root = context.classOf(term);
    if (term.sort === BOOLEAN) {
      elements.set(root, Number(context.isTrue(term)));
    } else if (!elements.has(root)) {
      elements.set(root, sizes.get(term.sort) ?? 0);
      sizes.set(term.sort, elements.get(root)! + 1);
    }
    model.set(
      term.symbol,
      term.args.map((arg) => elements.get(context.classOf(arg))!),
      elements.get(root)!,
    );
  }
  return model;
}
