// E writes typed proofs without declaring their symbols. Their types are inferred from where they occur. A wrong guess
// does no harm, since the formulas are then read again and checked against it like any other declaration.
import { atomsOf, type Formula } from "../../../logic/first-order/formula";
import {
  BOOLEAN,
  INDIVIDUAL,
  OVERLOADED,
  type Sort,
  type Term,
  type TermSymbol,
} from "../../../logic/first-order/term";

/** The sort of one argument or result. Slots that must agree are linked, and the last of a chain speaks for all. */
interface Slot {
  sort?: Sort;
  next?: Slot;
}

/** A declaration for each symbol of the formulas that has none. */
export function inferDeclarations(formulas: readonly Formula[]): string[] {
  const undeclared = new Map<TermSymbol, Slot[]>();
  const slotsOf = (symbol: TermSymbol): Slot[] => {
    const { argumentSorts, sort, kind, arity } = symbol;
    if (argumentSorts) return [...argumentSorts, sort].map((known) => ({ sort: known }));
    if (kind !== "uninterpreted") {
      const shared: Slot = {};
      return [...Array<Slot>(arity).fill(shared), sort === OVERLOADED ? shared : { sort }];
    }
    const result = sort === BOOLEAN ? { sort } : {};
    if (!undeclared.has(symbol)) undeclared.set(symbol, [...Array.from({ length: arity }, () => ({})), result]);
    return undeclared.get(symbol)!;
  };
  const visit = (term: Term): Slot => {
    if (term.kind === "variable") return { sort: term.sort };
    const slots = slotsOf(term.symbol);
    term.args.forEach((arg, index) => link(slots[index], visit(arg)));
    return slots[term.args.length];
  };
  for (const formula of formulas) atomsOf(formula).forEach(visit);
  return [...undeclared].map(([{ name }, slots]) => {
    const sorts = slots.map((slot) => lastOf(slot).sort ?? INDIVIDUAL);
    return `tff(inferred, type, ${name}: ${typeText(sorts.slice(0, -1), sorts[sorts.length - 1])}).`;
  });
}

export function typeText(argumentSorts: readonly Sort[], sort: Sort): string {
  if (argumentSorts.length === 0) return sort;
  return `${argumentSorts.length > 1 ? `(${argumentSorts.join(" * ")})` : argumentSorts[0]} > ${sort}`;
}

function lastOf(slot: Slot): Slot {
  let last = slot;
  while (last.next) last = last.next;
  if (last !== slot) slot.next = last;
  return last;
}

function link(left: Slot, right: Slot): void {
  const [from, to] = [lastOf(left), lastOf(right)];
  if (from === to) return;
  if (from.sort === undefined) from.next = to;
  else if (to.sort === undefined) to.next = from;
}
