// Puts one step, with its premises alone, to the prover that the user named. It reads TPTP and answers in SZS.
import { basename } from "node:path";
import { atomsOf, type Formula, mapChildren } from "../../../logic/first-order/formula";
import { printFormula } from "../../../logic/first-order/print";
import { substitute, type Substitution } from "../../../logic/first-order/substitution";
import { BOOLEAN, INDIVIDUAL, subtermsOf, type Term, type TermSymbol, Variable } from "../../../logic/first-order/term";
import { Refusal } from "../../../proof/refusal";
import type { Context } from "../../format";
import { typeText } from "../reading/inferred-types";

export type Opinion = { readonly kind: "proved" | "refuted" } | { readonly kind: "unknown"; readonly reason: string };

const SECONDS = 10;
const STATUS = /^[%#\s]*SZS status (\w+)/m;

const ARGUMENTS: readonly (readonly [program: RegExp, args: readonly string[]])[] = [
  [/^eprover/, ["--auto", "--silent", `--cpu-limit=${SECONDS}`]],
  [/^vampire/, ["--input_syntax", "tptp", "--time_limit", `${SECONDS}`]],
];

export function askProver(
  prover: string,
  premises: readonly Formula[],
  conclusion: Formula,
  { host, budget }: Context,
): Opinion {
  if (budget.isSpent) return { kind: "unknown", reason: `no time was left for ${prover}` };
  const args = ARGUMENTS.find(([program]) => program.test(basename(prover)))?.[1] ?? [];
  try {
    const { output } = host.run(prover, args, problemText(premises, conclusion), SECONDS + 1);
    const status = STATUS.exec(output)?.[1];
    if (status === "Theorem" || status === "ContradictoryAxioms") return { kind: "proved" };
    if (status === "CounterSatisfiable") return { kind: "refuted" };
    return { kind: "unknown", reason: status ? `${prover} answered ${status}` : `${prover} gave no SZS status` };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { kind: "unknown", reason: `the prover could not be used: ${error.message.replace(/\.$/, "")}` };
  }
}

export function problemText(premises: readonly Formula[], conclusion: Formula): string {
  const formulas = [...premises, conclusion];
  const terms = new Set<Term>();
  for (const formula of formulas) for (const atom of atomsOf(formula)) subtermsOf(atom, terms);
  const sorts = new Set([...terms].map(({ sort }) => sort).filter((sort) => sort !== INDIVIDUAL && sort !== BOOLEAN));
  const symbols = new Set([...terms].flatMap((term) => (term.kind === "application" ? term.symbol : [])));
  const declarations = [
    ...[...sorts].filter((sort) => !sort.startsWith("$")).map((sort) => `${sort}: $tType`),
    ...[...symbols].filter(({ kind, argumentSorts }) => kind === "uninterpreted" && argumentSorts).map(declarationOf),
  ];
  const language = sorts.size > 0 ? "tff" : "fof";
  const records = formulas.map((formula, index) => {
    const role = index < premises.length ? "axiom" : "conjecture";
    return `${language}(f${index}, ${role}, ${printFormula(withPlainVariables(formula))}).\n`;
  });
  const types = sorts.size > 0 ? declarations.map((text, index) => `tff(t${index}, type, ${text}).\n`) : [];
  return [...types, ...records].join("");
}

function declarationOf({ name, argumentSorts = [], sort }: TermSymbol): string {
  return `${name}: ${typeText(argumentSorts, sort)}`;
}

/** Different variables may print alike, and some provers' names for them are not legal TPTP. */
function withPlainVariables(closed: Formula): Formula {
  let count = 0;
  const rename = (formula: Formula, names: Substitution): Formula => {
    if (formula.kind === "atom") return { kind: "atom", atom: substitute(formula.atom, names) };
    if (!("variables" in formula)) return mapChildren(formula, (child) => rename(child, names));
    const variables = formula.variables.map(({ sort }) => new Variable(`X${count++}`, sort));
    const inner = new Map(names);
    formula.variables.forEach((bound, index) => inner.set(bound, variables[index]));
    return { kind: formula.kind, variables, body: rename(formula.body, inner) };
  };
  return rename(closed, new Map());
}
