// Makes sorts and well-sorted terms, each once. A number is one term however it is spelt: `3/2`, `1.5` and
// `(/ 3.0 2.0)` are the same, and so are `1` and `1.0`, which have the sort Int and may stand for a Real.
import { isSameList } from "../../proof/same-list";
import type { Rational } from "../arithmetic/rational";
import { hashPart } from "../equality/signature-table";
import { calculate, isArithmetic } from "./calculate";
import { BOOL, fits, INT, REAL, type Sort } from "./sorts";
import { type Binder, type Builtin, type Head, type Term } from "./term";
import { IllSorted, sortOfApplication, withSort } from "./typing";

const NONE: readonly Term[] = [];
/** Keeps hashes within the integers that a Map holds without boxing. */
const HASH_MASK = 2 ** 30 - 1;

class SharedTerm implements Term {
  readonly op: Term["op"];
  free = NONE;
  depth = 0;

  constructor(
    readonly id: number,
    readonly head: Head,
    readonly sort: Sort,
    readonly args: readonly Term[],
    readonly bound: readonly Term[],
    readonly value: Rational | undefined,
    readonly nextWithHash: SharedTerm | undefined,
  ) {
    this.op = head.op;
    let isOpen = false;
    for (const arg of args) {
      if (arg.depth >= this.depth) this.depth = arg.depth + 1;
      if (arg.free.length > 0) isOpen = true;
    }
    if (isOpen) this.free = freeVariables(args, bound);
    else if (head.op === "variable") this.free = [this];
  }
}

function freeVariables(args: readonly Term[], bound: readonly Term[]): readonly Term[] {
  const last = args.at(-1)!.free;
  const free = new Set(last);
  for (const variable of bound) free.delete(variable);
  for (const arg of args.slice(0, -1)) for (const variable of arg.free) free.add(variable);
  return bound.length === 0 && free.size === last.length ? last : [...free];
}

/** What makes a term throws `IllSorted` if it would break the sort rules. It keeps the arrays that it is given. */
export class Terms {
  private readonly all: Term[] = [];
  private readonly byHash = new Map<number, SharedTerm>();
  private readonly heads = new Map<string, Head>();
  private readonly sorts = new Map<string, Sort>();
  readonly true = this.builtin("true", NONE);
  readonly false = this.builtin("false", NONE);

  get size(): number {
    return this.all.length;
  }

  withId(id: number): Term {
    return this.all[id - 1];
  }

  /** `name` is as SMT-LIB writes it. */
  sort(kind: "uninterpreted" | "foreign", name: string, args: readonly Sort[] = []): Sort {
    const text = args.length === 0 ? name : `(${name} ${args.map((arg) => arg.text).join(" ")})`;
    const key = `${kind} ${text} ${args.map((arg) => arg.kind).join()}`;
    if (!this.sorts.has(key)) this.sorts.set(key, { kind, text, args });
    return this.sorts.get(key)!;
  }

  /** A function symbol. Without `parameters` it takes any arguments. */
  symbol(
    op: "apply" | "foreign" | "variable",
    name: string,
    parameters: readonly Sort[] | undefined,
    sort: Sort,
  ): Head {
    let key = `${name}\0${op} ${parameters?.length} ${sort.kind}${sort.text}`;
    for (const { kind, text } of parameters ?? []) key += `|${kind}${text}`;
    return this.head(key, { op, name, parameters, sort });
  }

  apply(head: Head, args: readonly Term[] = NONE): Term {
    const isNumeral = (head.op === "-" && args.length === 1) || (head.op === "/" && args.length === 2);
    const value = isNumeral && args.every(({ op }) => op === "number") ? valueOf(head, args) : undefined;
    return value ? this.number(value) : this.share(head, args, NONE);
  }

  builtin(op: Builtin, args: readonly Term[]): Term {
    return this.apply(this.heads.get(op) ?? this.head(op, { op, name: op }), args);
  }

  not(term: Term): Term {
    return this.builtin("not", [term]);
  }

  equal(left: Term, right: Term): Term {
    return this.builtin("=", [left, right]);
  }

  number(value: Rational): Term {
    const name = value.toString();
    return this.share(this.head(name, { op: "number", name, sort: value.isInteger ? INT : REAL }), NONE, NONE, value);
  }

  /** Variables are the same if they have the same name and sort. A declared constant is never a variable. */
  variable(name: string, sort: Sort): Term {
    return this.apply(this.symbol("variable", name, NONE as [], sort));
  }

  /** There must be a variable, and for `choice` just one. */
  binder(op: Binder, variables: readonly Term[], body: Term): Term {
    if (!fits(body.sort, BOOL)) throw new IllSorted(`the body of ${op} must be a formula, but ${withSort(body)}`);
    if (op === "choice" && variables.length !== 1) throw new IllSorted("choice binds exactly one variable");
    return this.share(this.head(op, { op, name: op }), [body], variables);
  }

  /** The term with other arguments, and if it binds variables, perhaps other ones. */
  rebuild(term: Term, args: readonly Term[], bound = term.bound): Term {
    if (isSameList(args, term.args) && isSameList(bound, term.bound)) return term;
    return bound.length > 0 ? this.share(term.head, args, bound) : this.apply(term.head, args);
  }

  private head(key: string, { op, name, parameters, sort }: Omit<Head, "id">): Head {
    let head = this.heads.get(key);
    if (!head) this.heads.set(key, (head = { id: this.heads.size, op, name, parameters, sort }));
    return head;
  }

  private share(head: Head, args: readonly Term[], bound: readonly Term[], number?: Rational): Term {
    let hash = hashPart(-1, head.id);
    for (let at = 0; at < args.length; at++) hash = hashPart(hash, args[at].id);
    for (let at = 0; at < bound.length; at++) hash = hashPart(hash, bound[at].id);
    const first = this.byHash.get(hash & HASH_MASK);
    for (let known = first; known; known = known.nextWithHash) {
      if (known.head === head && isSameList(known.args, args) && isSameList(known.bound, bound)) return known;
    }
    const sort = bound.length === 0 ? sortOfApplication(head, args) : head.op === "choice" ? bound[0].sort : BOOL;
    const term = new SharedTerm(this.size + 1, head, sort, args, bound, number ?? valueOf(head, args), first);
    this.byHash.set(hash & HASH_MASK, term);
    this.all.push(term);
    return term;
  }
}

function valueOf({ op }: Head, args: readonly Term[]): Rational | undefined {
  if (!isArithmetic(op) || !args.every(({ value }) => value)) return undefined;
  return calculate(
    op,
    args.map(({ value }) => value!),
  );
}
