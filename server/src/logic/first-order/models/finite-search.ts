// Looks for a model of clauses over small domains, through the SAT search (McCune, "A Davis-Putnam Program and Its
// Application to Finite First-Order Model Search"). Clauses are not flattened, and only those instances are encoded
// that the last candidate violates, so deep terms and many variables stay affordable.

import { complement, type Literal as SatLiteral } from "../../propositional/literal";
import { type Clause, type Literal, variablesOfClause } from "../clause";
import { formulaOfLiteral } from "../formula";
import { BoundedSolver } from "../ground/bounded-solver";
import { BOOLEAN, isEquation, type Sort, type Term, type TermSymbol, type Variable } from "../term";
import type { Work } from "../work";
import { Evaluator } from "./evaluate";
import { Model } from "./model";

const LARGEST_DOMAIN = 12;
const MOST_SIZINGS = 27;
const VIOLATIONS_PER_CLAUSE = 16;

/** A term's value: for each element the literal that says so. Exactly one of them is true. */
interface Value {
  readonly id: number;
  readonly is: readonly SatLiteral[];
  /** If it is known beforehand. */
  readonly element?: number;
}

interface Cell {
  readonly symbol: TermSymbol;
  readonly args: readonly number[];
  readonly value: Value;
}

/** The smallest domains are tried first. */
export function findModel(clauses: readonly Clause[], sorts: readonly Sort[], work: Work): Model | undefined {
  for (let largest = 1; largest <= LARGEST_DOMAIN; largest++) {
    for (const sizes of sizings(sorts.length, largest)) {
      const model = new Encoding(new Map(sorts.map((sort, index) => [sort, sizes[index]])), work).solve(clauses);
      if (model) return model;
    }
  }
  return undefined;
}

/** Ways to size the sorts so that the largest has this size, starting with all alike. */
function sizings(sorts: number, largest: number): number[][] {
  let all: number[][] = [[]];
  for (let sort = 0; sort < sorts; sort++) {
    all = Array.from({ length: largest }, (_, less) => all.map((sizes) => [...sizes, largest - less])).flat();
    all = all.slice(0, MOST_SIZINGS);
  }
  return all.filter((sizes) => largest === 1 || sizes.includes(largest));
}

class Encoding {
  private readonly solver: BoundedSolver;
  private readonly truth: SatLiteral;
  private readonly empty: Model;
  private readonly applications = new Map<TermSymbol, Map<string, Value>>();
  private readonly elements = new Map<Sort, Value[]>();
  private readonly constantCounts = new Map<Sort, number>();
  private readonly cells: Cell[] = [];
  private valueCount = 0;

  constructor(
    sizes: ReadonlyMap<Sort, number>,
    private readonly work: Work,
  ) {
    work.spend(300);
    this.empty = new Model(sizes);
    this.solver = new BoundedSolver(work);
    this.truth = this.solver.newLiteral();
    this.solver.add([this.truth]);
  }

  solve(clauses: readonly Clause[]): Model | undefined {
    while (this.solver.isSatisfiable()) {
      const model = new Model(this.empty.sizes);
      this.work.spend(4 * this.cells.length);
      for (const { symbol, args, value } of this.cells) {
        model.set(
          symbol,
          args,
          value.is.findIndex((literal) => this.solver.isTrue(literal)),
        );
      }
      let isModel = true;
      for (const clause of clauses) {
        for (const assignment of violations(clause, model, this.work)) {
          isModel = false;
          this.solver.add(clause.map((literal) => this.encodeLiteral(literal, assignment)));
        }
      }
      if (isModel) return model;
    }
    return undefined;
  }

  /** A SAT literal that implies the literal. */
  private encodeLiteral({ positive, atom }: Literal, assignment: ReadonlyMap<Variable, number>): SatLiteral {
    if (!isEquation(atom)) return this.encode(atom, assignment).is[Number(positive)];
    const [left, right] = atom.args.map((side) => this.encode(side, assignment));
    const holds = this.solver.newLiteral();
    left.is.forEach((literal, element) => {
      const other = positive ? right.is[element] : complement(right.is[element]);
      this.solver.add([complement(holds), complement(literal), other]);
    });
    return holds;
  }

  private encode(term: Term, assignment: ReadonlyMap<Variable, number>): Value {
    if (term.kind === "variable") return this.elementsOf(term.sort)[assignment.get(term)!];
    const args = term.args.map((arg) => this.encode(arg, assignment));
    return this.apply(term.symbol, args, term.args);
  }

  private apply(symbol: TermSymbol, args: readonly Value[], written: readonly Term[]): Value {
    this.work.spend(6 + 2 * args.length);
    if (!this.applications.has(symbol)) this.applications.set(symbol, new Map());
    const known = this.applications.get(symbol)!;
    const key = args.map(({ id }) => id).join();
    let value = known.get(key);
    if (value) return value;
    known.set(key, (value = this.newValue(symbol.sort)));
    const open = args.findIndex(({ element }) => element === undefined);
    if (open < 0) {
      this.cells.push({ symbol, args: args.map(({ element }) => element!), value });
      if (args.length === 0 && symbol.sort !== BOOLEAN) this.breakSymmetry(symbol.sort, value);
      return value;
    }
    this.elementsOf(written[open].sort).forEach((element, index) => {
      const { is } = this.apply(symbol, args.with(open, element), written);
      is.forEach((literal, result) =>
        this.solver.add([complement(args[open].is[index]), complement(literal), value.is[result]]),
      );
    });
    return value;
  }

  /** Elements can be renamed, so the first constant is 0, the second at most 1, and so on. */
  private breakSymmetry(sort: Sort, constant: Value): void {
    const count = (this.constantCounts.get(sort) ?? 0) + 1;
    this.constantCounts.set(sort, count);
    this.solver.add(constant.is.slice(0, count));
  }

  private newValue(sort: Sort): Value {
    const size = this.empty.sizeOf(sort);
    if (size === 2) {
      const second = this.solver.newLiteral();
      return { id: this.valueCount++, is: [complement(second), second] };
    }
    const is = Array.from({ length: size }, () => this.solver.newLiteral());
    this.solver.add(is);
    is.forEach((literal, index) => {
      for (const earlier of is.slice(0, index)) this.solver.add([complement(literal), complement(earlier)]);
    });
    return { id: this.valueCount++, is };
  }

  private elementsOf(sort: Sort): Value[] {
    if (!this.elements.has(sort)) {
      const all = [...Array(this.empty.sizeOf(sort)).keys()];
      const is = (element: number): SatLiteral[] =>
        all.map((other) => (other === element ? this.truth : complement(this.truth)));
      this.elements.set(
        sort,
        all.map((element) => ({ id: this.valueCount++, is: is(element), element })),
      );
    }
    return this.elements.get(sort)!;
  }
}

/** Some assignments under which the clause is false. */
function violations(clause: Clause, model: Model, work: Work): Map<Variable, number>[] {
  const evaluator = new Evaluator(model, work);
  const found: Map<Variable, number>[] = [];
  const accept = (): boolean => found.push(new Map(evaluator.assignment)) >= VIOLATIONS_PER_CLAUSE;
  evaluator.search(false, [...variablesOfClause(clause)], clause.map(formulaOfLiteral), accept);
  return found;
}
