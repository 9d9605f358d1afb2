// Puts a witness into words. Its inferences are carried out again with the variable names of the file.

import type { Explanation, Passage } from "../../../proof/explanation";
import { type Clause, substituteClause, variablesOfClause } from "../clause";
import { printClause, printLiteral, printSubstitution, printTerm } from "../print";
import type { Substitution } from "../substitution";
import { subsumes, variantOf } from "../subsumption";
import { type Variable, variable } from "../term";
import { conclude, type Derived, type Inference, picked, subtermAt } from "./inference";
import { stepsOf, type Witness } from "./witness";
import type { Unifier } from "../unification";

/** Characters of one clause or term in a message. */
export const SHOWN = 240;
const MOST_EXPLAINED = 24;

export interface Retold {
  /** Such as "resolving c4 and c7 on p(X)". */
  readonly action: string;
  readonly unifier: Substitution;
  readonly clause: Clause;
}

/** The inferences that lead to `last`, in order. An intermediate clause is called by its number, such as "(1)". */
export function retell(parents: readonly Derived[], last: Derived, names: readonly string[]): Retold[] {
  const known = new Map(parents.map((parent, index) => [parent, { name: names[index], clause: parent.clause }]));
  return stepsOf({ parents, last }).map((step, index) => {
    const premises = step.premises.map((premise) => known.get(premise)!);
    const first = premises[0]?.clause ?? [];
    const second = premises.length > 1 ? keptApart(premises[1].clause, first) : [];
    const { clause, unifier } = conclude(step.inference!, first, second)!;
    known.set(step, { name: `(${index + 1})`, clause });
    const cited = premises.map(({ name }) => name);
    return {
      action: actionOf(step.inference!, cited, first, second, unifier),
      unifier: unifier.toSubstitution(),
      clause,
    };
  });
}

export function explainWitness(witness: Witness, parentNames: readonly string[]): Explanation {
  const { parents, last, conclusion } = witness;
  const steps = retell(parents, last, parentNames);
  const passages = steps.slice(0, MOST_EXPLAINED).flatMap(({ action, unifier, clause }, index): Passage[] => {
    const isOnly = steps.length === 1;
    const lines = [
      ...(unifier.size > 0 ? [`with   ${printSubstitution(unifier, SHOWN)}`] : []),
      `gives  ${printClause(clause, SHOWN)}`,
    ];
    return [
      { kind: "text", text: `${isOnly ? "" : `(${index + 1}) `}${action[0].toUpperCase()}${action.slice(1)}:` },
      { kind: "code", text: lines.join("\n") },
    ];
  });
  if (steps.length > MOST_EXPLAINED) {
    return [
      ...passages,
      { kind: "text", text: `${steps.length - MOST_EXPLAINED} more inferences lead to this clause.` },
    ];
  }
  const source = steps.length === 0 ? parentNames[parents.indexOf(last)] : "that";
  return [...passages, ...closing(steps.at(-1)?.clause ?? last.clause, conclusion, source, steps.length === 0)];
}

function closing(reached: Clause, conclusion: Clause, source: string, isAll: boolean): Passage[] {
  if (variantOf(reached, conclusion)) return isAll ? [{ kind: "text", text: `This clause restates ${source}.` }] : [];
  const match = new Map([...(subsumes(reached, conclusion) ?? [])].filter(([from, to]) => from !== to));
  const weakened = reached.length < conclusion.length ? ", with further literals" : "";
  if (match.size === 0) return [{ kind: "text", text: `This clause follows from ${source}${weakened}.` }];
  return [
    { kind: "text", text: `This clause is an instance of ${source}${weakened}:` },
    { kind: "code", text: printSubstitution(match, SHOWN) },
  ];
}

function actionOf(
  inference: Inference,
  [one, other]: string[],
  first: Clause,
  second: Clause,
  unifier: Unifier,
): string {
  switch (inference.rule) {
    case "resolution":
      return `resolving ${one} and ${other} on ${printTerm(picked(first, inference.left).atom, SHOWN)}`;
    case "factoring": {
      const merges = inference.merges.map((merge) => merge.map((pick) => printLiteral(picked(first, pick), SHOWN)));
      return `factoring ${one} on ${merges.map((merge) => merge.join(" and ")).join(", ")}`;
    }
    case "paramodulation": {
      const { index, path } = inference.positions[0];
      const term = printTerm(subtermAt(first[index].atom, path, unifier)!, SHOWN);
      return `rewriting ${term} in ${one} with ${printLiteral(picked(second, inference.equation), SHOWN)} of ${other}`;
    }
    case "equality-resolution":
      return `unifying the sides of ${printLiteral(picked(first, inference.literal), SHOWN)} in ${one}`;
    case "equality-factoring": {
      const equations = [inference.dropped, inference.kept].map((pick) => printLiteral(picked(first, pick), SHOWN));
      return `factoring the equations ${equations.join(" and ")} of ${one}`;
    }
    case "reflexivity":
      return `equating ${printTerm(inference.equation.args[0], SHOWN)} with itself`;
    case "instantiation":
      return `instantiating ${one}`;
  }
}

/** Renames the variables whose names the other clause has too, as X to X_1, so that the result is still TPTP. */
function keptApart(clause: Clause, other: Clause): Clause {
  const own = variablesOfClause(clause);
  const theirs = new Set([...variablesOfClause(other)].map(({ name }) => name));
  const taken = new Set([...theirs, ...[...own].map(({ name }) => name)]);
  const renaming = new Map<Variable, Variable>();
  for (const old of own) {
    if (!theirs.has(old.name)) continue;
    let suffix = 1;
    while (taken.has(`${old.name}_${suffix}`)) suffix++;
    taken.add(`${old.name}_${suffix}`);
    renaming.set(old, variable(`${old.name}_${suffix}`, old.sort));
  }
  return substituteClause(clause, renaming);
}
