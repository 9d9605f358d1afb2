// A Skolemisation that says which variable becomes which term, as the ProoVer competition demands. It is recomputed.
import { areEquivalent } from "../../../logic/first-order/entailment/entailment";
import {
  type Binder,
  bindersNamed,
  dependenciesOf,
  instantiateBinder,
  scopeOf,
} from "../../../logic/first-order/introduction/quantifier-site";
import { printFormula, printTerm } from "../../../logic/first-order/print";
import { spellingOf } from "../../../logic/first-order/spelling";
import type { TermSymbol } from "../../../logic/first-order/term";
import { TSTP_FAULTS } from "../faults";
import { type Annotated, type Annotation, annotationsOf } from "../reading/statement";
import { type Judgement, listed, rejected, type Rejected, SHOWN, verified } from "./judgement";
import { statusFix } from "./negation";
import type { Obligation, Setting } from "./setting";

export interface Skolemised {
  readonly judgement: Judgement;
  /** Absent if the step is wrong. */
  readonly symbol?: TermSymbol;
}

export function isSkolemisation({ inferences }: Annotated): boolean {
  return inferences.some(({ rule }) => /skolem/i.test(rule));
}

/** `skolemize(X, sK0(Y))`, or `bind(X, sK0(Y))` in the competition's earlier rules. */
export function bindingsOf(statement: Annotated): Annotation[] {
  if (!isSkolemisation(statement)) return [];

  return [...annotationsOf(statement, "skolemize"), ...annotationsOf(statement, "bind")].filter(
    ({ args }) => args.length === 2,
  );
}

/** Absent if there is no `new_symbols`. */
function declaredSymbols(statement: Annotated): Annotation[] | undefined {
  const declarations = annotationsOf(statement, "new_symbols");
  return declarations.length > 0 ? declarations.flatMap(({ args }) => args[1]?.args ?? []) : undefined;
}

/** Those symbols, spelt as a `TermSymbol` is. */
export function declaredNames(statement: Annotated): string[] | undefined {
  return declaredSymbols(statement)?.map(({ text }) => spellingOf(text));
}

export function judgeAnnotatedSkolemisation(obligation: Obligation, setting: Setting): Skolemised {
  const [binding] = bindingsOf(obligation.statement);
  const fault = annotationFault(obligation, binding, setting.isCompetition);
  if (fault) return { judgement: fault };
  const [variable] = binding.args;
  const [parent] = obligation.premises;
  const binders = bindersNamed(parent.formula, variable.text);
  const existential = binders.filter(({ force }) => force === "existential");
  if (existential.length === 0) {
    const why = {
      universal: "is universal",
      both: "is under an equivalence, and so both universal and existential",
      existential: "",
    };
    const message = `${variable.text} ${binders.length > 0 ? why[binders[0].force] : "is not bound"} in ${parent.name}, so it cannot be Skolemised.`;
    return { judgement: rejected(TSTP_FAULTS["wrong-skolemisation"], message, { span: variable }) };
  }
  const attempts = existential.map((binder) => judgeAt(binder, binding, obligation, setting));
  return attempts.find(({ symbol }) => symbol) ?? attempts[0];
}

function annotationFault(
  { name, statement, premises }: Obligation,
  binding: Annotation | undefined,
  isStrict: boolean,
): Rejected | undefined {
  const [inference] = statement.inferences;
  const fault = (message: string, span = inference as { start: number; end: number }): Rejected =>
    rejected(TSTP_FAULTS["skolem-annotation"], message, { span });
  const { status } = inference;
  if (status ? status.text !== "esa" : isStrict) {
    const message = `${name} is a Skolemisation, so its status must be esa.`;
    return rejected(TSTP_FAULTS["wrong-status"], message, {
      span: status ?? inference,
      fix: status && statusFix(status, "esa"),
    });
  }
  if (!binding)
    return fault(`${name} does not say which variable it replaces by which term, as in skolemize(X, sK0(Y)).`);
  if (bindingsOf(statement).length > 1) return fault(`${name} must Skolemise one variable only.`);
  const [variable, term] = binding.args;
  const named = annotationsOf(statement, "skolemized").find(({ args }) => args[0]?.text !== variable.text);
  if (named) return fault(`${name} binds ${variable.text} but names another variable as Skolemised.`, named);
  const declared = declaredSymbols(statement);
  if (declared ? declared.length !== 1 || declared[0].text !== term.text : isStrict) {
    const names = listed((declared ?? []).map(({ text }) => text));
    return fault(
      `${name} binds ${variable.text} to a term of ${term.text}, but declares ${names} as new.`,
      declared?.[0],
    );
  }
  const kind = annotationsOf(statement, "new_symbols").find(({ args }) => args[0]?.text !== "skolem");
  if (kind) return fault(`${name} must declare its symbol with new_symbols(skolem, [${term.text}]).`, kind);
  if (premises.length === 1) return undefined;
  return rejected(
    TSTP_FAULTS["wrong-skolemisation"],
    `${name} is a Skolemisation, so it must have exactly one parent.`,
  );
}

function judgeAt(binder: Binder, binding: Annotation, obligation: Obligation, setting: Setting): Skolemised {
  const { name, statement, formula, premises } = obligation;
  const term = binding.args[1];
  const scope = scopeOf(binder);
  const args = term.args.map((arg) =>
    scope.findLast(({ variable }) => variable.name === arg.text && arg.args.length === 0),
  );
  const fault = argumentFault(binder, term, args, setting.isCompetition);
  if (fault) return { judgement: fault };
  const symbol = setting.signature.function(spellingOf(term.text), args.length);
  if ([...premises[0].symbols].some((old) => old.name === symbol.name)) {
    const message = `${name} introduces ${symbol.name}, which its parent ${premises[0].name} already uses.`;
    return { judgement: rejected(TSTP_FAULTS["symbol-not-fresh"], message, { span: term }) };
  }
  const witness = symbol.apply(args.map((arg) => arg!.variable));
  const expected = instantiateBinder(premises[0].formula, binder, witness);
  const replacement = `${binder.variable.name} by ${printTerm(witness)} in ${premises[0].name}`;
  if (symbol.sort === binder.variable.sort && areEquivalent(expected, formula, setting.context.budget)) {
    return { judgement: verified(`Skolemisation: it replaces ${replacement}.`), symbol };
  }
  const message = `Replacing ${replacement} gives ${printFormula(expected, SHOWN)}, and ${name} says something else.`;
  const fix = { title: "Use the Skolemised formula", edit: { ...statement.formulaSpan, text: printFormula(expected) } };
  return { judgement: rejected(TSTP_FAULTS["wrong-skolemisation"], message, { fix }) };
}

function argumentFault(
  binder: Binder,
  term: Annotation,
  args: readonly (Binder | undefined)[],
  isStrict: boolean,
): Rejected | undefined {
  const { name } = binder.variable;
  const fault = (message: string, span = term): Rejected =>
    rejected(TSTP_FAULTS["skolem-arguments"], message, { span });
  const stray = args.findIndex((arg, index) => arg?.force !== "universal" || (isStrict && args.indexOf(arg) < index));
  if (stray >= 0) {
    const { text } = term.args[stray];
    const why =
      args[stray]?.force === "universal" ? "is given twice" : `is not a universal variable in whose scope ${name} lies`;
    return fault(`${term.text} may not have this argument: ${text} ${why}.`, term.args[stray]);
  }
  const needed = dependenciesOf(binder).find((outer) => !args.includes(outer));
  if (needed)
    return fault(
      `The witness for ${name} depends on ${needed.variable.name}, which ${term.text} lacks as an argument.`,
    );
  const names = args.map((arg) => arg!.variable.name);
  const inScope = scopeOf(binder).find(
    ({ force, variable }) => force === "universal" && !names.includes(variable.name),
  );
  if (!isStrict || !inScope) return undefined;
  return fault(
    `${name} lies in the scope of the universal ${inScope.variable.name}, which ${term.text} lacks as an argument.`,
  );
}
