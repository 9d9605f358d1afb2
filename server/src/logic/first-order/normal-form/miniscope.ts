// Miniscoping (Nonnengart and Weidenbach, "Computing Small Clause Normal Forms"): quantifiers move as far inward as
// equivalence allows. A block of variables moves as a whole, so the result does not depend on their order, and
// formulas that differ only in where their quantifiers stand come out alike.

import { connectedGroups } from "../components";
import type { Formula } from "../formula";
import type { Variable } from "../term";
import type { Work } from "../work";
import { junction, type Nnf, nnfOf, type NnfJunction, type NnfQuantified, quantifier } from "./nnf";

type Kind = NnfQuantified["kind"];

/** `maySplit` is asked each time an existential quantifier could be copied into the parts of a disjunction. */
export function miniscopedNnfOf(formula: Formula, work: Work, maySplit: () => boolean = () => true): Nnf {
  const miniscoper = new Miniscoper(work, maySplit);
  return nnfOf(formula, (kind, variables, body) => miniscoper.pushInward(kind, new Set(variables), body));
}

class Miniscoper {
  /** The sides of an equivalence are shared, and stay so. */
  private readonly done = new Map<Nnf, Map<string, Nnf>>();

  constructor(
    private readonly work: Work,
    private readonly maySplit: () => boolean,
  ) {}

  pushInward(kind: Kind, written: ReadonlySet<Variable>, body: Nnf): Nnf {
    const [fewer, more] = written.size < body.free.size ? [written, body.free] : [body.free, written];
    this.work.spend(2 + fewer.size);
    const variables = [...fewer].filter((variable) => more.has(variable));
    if (variables.length === 0) return body;
    if (body.kind === kind) return this.pushInward(kind, new Set([...variables, ...body.variables]), body.body);
    if (!("parts" in body)) return quantifier(kind, variables, body);
    if (!this.done.has(body)) this.done.set(body, new Map());
    const known = this.done.get(body)!;
    const key = kind + variables.map(({ id }) => id).join();
    if (!known.has(key)) known.set(key, this.pushIntoParts(kind, new Set(variables), body));
    return known.get(key)!;
  }

  private pushIntoParts(kind: Kind, variables: ReadonlySet<Variable>, body: NnfJunction): Nnf {
    this.work.spend(20 * body.parts.length + body.free.size);
    const distributes = kind === "forall" ? body.kind === "and" : body.kind === "or" && this.maySplit();
    const parts = distributes
      ? body.parts.map((part) => this.pushInward(kind, variables, part))
      : this.pushIntoComponents(kind, variables, body);
    return junction(body.kind, parts);
  }

  /** A variable of one part moves into it. The others stay, around each group of parts that they connect. */
  private pushIntoComponents(kind: Kind, variables: ReadonlySet<Variable>, body: NnfJunction): Nnf[] {
    const quantifiedIn = (part: Nnf): Variable[] => [...part.free].filter((variable) => variables.has(variable));
    return connectedGroups(body.parts, quantifiedIn).map((group) => {
      const [seen, shared] = [new Set<Variable>(), new Set<Variable>()];
      for (const variable of group.flatMap(quantifiedIn)) (seen.has(variable) ? shared : seen).add(variable);
      this.work.spend(4 * seen.size);
      const parts = group.map((part) =>
        this.pushInward(kind, new Set(quantifiedIn(part).filter((variable) => !shared.has(variable))), part),
      );
      return parts.length === 1 ? parts[0] : quantifier(kind, [...shared], junction(body.kind, parts));
    });
  }
}
