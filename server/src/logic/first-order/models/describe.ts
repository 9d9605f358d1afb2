import { BOOLEAN, INDIVIDUAL, type TermSymbol } from "../term";
import type { Model } from "./model";

const MOST_ENTRIES = 9;
const MOST_LINES = 16;

/** The domains, then a line for the constants, for the propositions and for each other symbol. Elements are `#1`, … */
export function describeModel(model: Model): string[] {
  const symbols = [...model.tables.keys()];
  const constants = symbols.filter(({ arity, sort }) => arity === 0 && sort !== BOOLEAN);
  const propositions = symbols.filter(({ arity, sort }) => arity === 0 && sort === BOOLEAN);
  const lines = [
    ...[...model.sizes].map(([sort, size]) => `${sort === INDIVIDUAL ? "domain" : sort} = {${domainOf(size)}}`),
    describeConstants(model, constants),
    ...[true, false].map((value) => {
      const names = propositions
        .filter((symbol) => model.valueAt(symbol, []) === Number(value))
        .map(({ name }) => name);
      return names.length === 0
        ? ""
        : `${abridged(names, 3 * MOST_ENTRIES)} ${names.length === 1 ? "is" : "are"} ${value}`;
    }),
    ...symbols.filter(({ arity }) => arity > 0).map((symbol) => describeTable(model, symbol)),
  ].filter(Boolean);
  return lines.length > MOST_LINES
    ? [...lines.slice(0, MOST_LINES), `… and ${lines.length - MOST_LINES} more symbols`]
    : lines;
}

export function describeConstants(model: Model, constants: readonly TermSymbol[]): string {
  return abridged(
    constants.map((symbol) => `${symbol.name} = ${elementName(model.valueAt(symbol, []))}`),
    3 * MOST_ENTRIES,
  );
}

function describeTable(model: Model, symbol: TermSymbol): string {
  const { name, sort } = symbol;
  const entries = [...model.tables.get(symbol)!].filter(([, value]) => value !== 0);
  entries.sort(([left], [right]) => (left < right ? -1 : 1));
  const call = (args: string): string =>
    `${name}(${args
      .split(",")
      .map((arg) => elementName(Number(arg)))
      .join()})`;
  const largest = Math.max(1, ...model.sizes.values());
  const points = symbol.argumentSorts?.reduce((count, of) => count * model.sizeOf(of), 1) ?? largest ** symbol.arity;
  if (sort === BOOLEAN) {
    if (entries.length === 0 || entries.length === points) return `${name} is always ${entries.length > 0}`;
    return `only ${abridged(entries.map(([args]) => call(args)))} ${entries.length === 1 ? "is" : "are"} true`;
  }
  if (entries.length === 0) return `${name} is always ${elementName(0)}`;
  const otherwise = entries.length < points ? `, otherwise ${elementName(0)}` : "";
  return abridged(entries.map(([args, value]) => `${call(args)} = ${elementName(value)}`)) + otherwise;
}

function domainOf(size: number): string {
  return size > 4
    ? `${elementName(0)}, …, ${elementName(size - 1)}`
    : [...Array(size).keys()].map(elementName).join(", ");
}

function elementName(element: number): string {
  return `#${element + 1}`;
}

function abridged(items: readonly string[], most = MOST_ENTRIES): string {
  return (items.length > most ? [...items.slice(0, most), "…"] : items).join(", ");
}
