// The input clauses that a refutation uses, as an SMT-LIB problem. It is unsatisfiable if the proof is right.
import { type ClausalProof, NodeKind } from "../../logic/propositional/clausal-proof";
import { isNegated, type Literal, type Variable, variableOf } from "../../logic/propositional/literal";
import { isArithmetic } from "../../logic/smt/calculate";
import { INT, isNumeric, REAL, UNKNOWN_SORT } from "../../logic/smt/sorts";
import { binds, subterms, type Term } from "../../logic/smt/term";
import { Source } from "../../proof/source";
import { numeralsFor, TermNames } from "../smtlib/term-names";
import type { EdratFile } from "./read";
import { neededStatements } from "./write";

/** The commands that are copied. What the others define is written out in the terms. */
const DECLARATION = /^\(\s*(?:declare-|define-sort|define-funs?-rec)/;

export function coreAsSmtlib(edrat: EdratFile, proof: ClausalProof): { source: Source; clauses: number } {
  const { file, atoms, signature } = edrat;
  const nodes = Array.from({ length: proof.size }, (_, node) => node);
  const clauses = nodes.filter((node) => proof.kind(node) === NodeKind.Input).map((node) => [...proof.literals(node)]);
  const variables = [...new Set(clauses.flat().map(variableOf))];
  const isReal = numeralsFor(signature) === "real";
  const lines = [
    `(set-logic ${logicOf(
      variables.flatMap((variable) => atoms.atomOf(variable) ?? []),
      isReal,
    )})`,
  ];
  neededStatements(edrat, clauses.flat()).forEach((isNeeded, statement) => {
    const text = file.proof.slice(file.statements.start(statement), file.statements.end(statement));
    if (isNeeded && DECLARATION.test(text)) lines.push(text);
  });

  const names = new TermNames(signature, ({ sort }) => sort !== UNKNOWN_SORT);
  const define = (variable: Variable): string => {
    const atom = atoms.atomOf(variable);
    if (!atom) {
      const name = names.freshName("gate");
      lines.push(`(declare-fun ${name} () Bool)`);
      return name;
    }
    for (const { term, name, body } of names.define(atom)) {
      lines.push(`(define-fun ${name} () ${(isReal && term.sort === INT ? REAL : term.sort).text} ${body})`);
    }
    return names.textOf(atom);
  };
  const texts = new Map(variables.map((variable) => [variable, define(variable)]));
  const textOf = (literal: Literal): string => {
    const atom = texts.get(variableOf(literal))!;
    return isNegated(literal) ? `(not ${atom})` : atom;
  };
  for (const literals of clauses.map((clause) => clause.map(textOf))) {
    lines.push(`(assert ${literals.length > 1 ? `(or ${literals.join(" ")})` : (literals[0] ?? "false")})`);
  }
  const text = [...lines, "(check-sat)", ""].join(file.proof.lineEnd);
  return { source: Source.fromText(file.proof.path, text), clauses: clauses.length };
}

function logicOf(atoms: readonly Term[], isReal: boolean): string {
  const all = subterms(atoms);
  const isNonLinear = ({ op, args }: Term): boolean =>
    op === "/"
      ? args.slice(1).some(({ value }) => !value || value.isZero)
      : op === "*" && args.filter(({ op }) => op !== "number").length > 1;
  if (
    !isReal ||
    all.some((term) => term.op === "foreign" || binds(term) || (isArithmetic(term.op) && isNonLinear(term)))
  )
    return "ALL";
  if (!all.some(({ sort }) => isNumeric(sort))) return "QF_UF";
  return all.some(({ op, args, sort }) => sort.kind === "uninterpreted" || (op === "apply" && args.length > 0))
    ? "QF_UFLRA"
    : "QF_LRA";
}
