// Certificates and counterexamples in words.
import type { Explanation } from "../../proof/explanation";
import { inWholeNumbers } from "../arithmetic/constraint";
import { Rational } from "../arithmetic/rational";
import { isNegated } from "../propositional/literal";
import {
  BY_CONGRUENCE,
  BY_OFFSET,
  BY_TRUTH,
  type Certificate,
  type EqualityPath,
  type FarkasSum,
  type Link,
} from "./certificate";
import type { Value } from "./evaluate";
import { atomOf, type Fact } from "./facts";
import type { Judgement } from "./judge";
import { Constraints } from "./linear";
import { printTerm } from "./print";
import type { Term } from "./term";
import type { Terms } from "./terms";

const MOST_LINES = 20;
const MOST_VALUES = 10;
const MOST_LEAVES = 3;

const shown = (term: Term): string => printTerm(term, { longest: 60 });

export function showFact(terms: Terms, fact: Fact, longest = 120): string {
  const atom = printTerm(atomOf(terms, fact), { longest });
  return isNegated(fact) ? `(not ${atom})` : atom;
}

/** The first few items, worded, and how many more there are. */
export function firstOf<Item>(
  items: readonly Item[],
  word: (item: Item, at: number) => string,
  most = MOST_LINES,
): string[] {
  const lines = items.slice(0, most).map(word);
  return items.length > most ? [...lines, `… and ${items.length - most} more`] : lines;
}

/** Completes "it is false …", as in "at x = 0". */
export function showCounterexample(values: ReadonlyMap<Term, Value>): string {
  const settings: Term[] = [];
  const classes = new Map<string, Term[]>();
  for (const [term, value] of values) {
    if (term.op !== "apply" && term.op !== "variable") continue;
    const key = `${value} ${term.sort.text}`;
    if (typeof value !== "number") settings.push(term);
    else if (!classes.get(key)?.push(term)) classes.set(key, [term]);
  }
  const at = firstOf(settings, (term) => `${shown(term)} = ${values.get(term)}`, MOST_VALUES).join(", ");
  const equal = [...classes.values()].filter((members) => members.length > 1);
  const chains = firstOf(equal, (members) => firstOf(members, shown, MOST_VALUES).join(" = "), MOST_VALUES / 2).join(
    ", ",
  );
  const different = firstOf([...classes.values()].flat(), shown, MOST_VALUES).join(", ");
  const when = chains
    ? `when ${chains}${classes.size > 1 ? ", and no other terms are equal" : ""}`
    : classes.size > 1 && `when ${different} are all different`;
  return [at && `at ${at}`, when].filter(Boolean).join(", ") || "in every model";
}

/** `source` names where an assumed fact comes from, such as "literal 3". */
export function explainJudgement(terms: Terms, judgement: Judgement, source?: (assumed: Fact) => string): Explanation {
  if (judgement.kind === "invalid") return [{ kind: "text", text: `False ${showCounterexample(judgement.values)}.` }];
  if (judgement.kind === "unknown") return [{ kind: "text", text: `Not checked, because ${judgement.reason}.` }];
  const [only, ...others] = judgement.certificate;
  if (others.length > 0 || (only.kind !== "equality" && only.kind !== "farkas"))
    return cases(terms, judgement.certificate);
  const how =
    only.kind === "equality"
      ? "Valid by congruence closure. Were every literal false, then"
      : "Valid by Farkas' lemma. Were every literal false, these would hold, and add up to a contradiction";
  return [
    { kind: "text", text: `${how}:` },
    { kind: "code", text: linesOf(terms, only, source).join("\n") },
  ];
}

function cases(terms: Terms, certificate: Certificate): Explanation {
  const leaves = certificate.filter((inference) => inference.kind === "equality" || inference.kind === "farkas");
  const splits = certificate.flatMap((inference) => ("term" in inference ? [inference.term] : []));
  const text = `Valid by cases on ${firstOf(splits, shown, MOST_LEAVES).join(", ") || "its atoms"}.`;
  if (leaves.length === 0) return [{ kind: "text", text }];
  return [
    { kind: "text", text: `${text} The cases that are not Boolean contradictions end like this:` },
    { kind: "code", text: firstOf(leaves, (leaf) => linesOf(terms, leaf).join("\n"), MOST_LEAVES).join("\n\n") },
  ];
}

function linesOf(terms: Terms, leaf: EqualityPath | FarkasSum, source?: (assumed: Fact) => string): string[] {
  return leaf.kind === "equality" ? pathLines(leaf, source) : sumLines(terms, leaf, source);
}

function pathLines({ merges, conflict }: EqualityPath, source?: (assumed: Fact) => string): string[] {
  const line = ({ left, right, reason }: Link, relation: string): string => {
    const why = reason === BY_CONGRUENCE ? "by congruence" : reason === BY_TRUTH ? "" : (source?.(reason) ?? "assumed");
    return `${shown(left)} ${relation} ${shown(right)}   ${why}`.trimEnd();
  };
  const lines = firstOf(
    merges.filter(({ reason }) => reason !== BY_OFFSET),
    (merge) => line(merge, "="),
  );
  if (!conflict) return [...lines, "so a term equals itself plus an offset other than 0"];
  const last = merges.at(-1);
  const isStated = last && [last.left, last.right].every((side) => side === conflict.left || side === conflict.right);
  return [
    ...lines,
    ...(isStated ? [] : [`so ${shown(conflict.left)} = ${shown(conflict.right)}`]),
    `but ${line(conflict, "≠")}`,
  ];
}

function sumLines(
  terms: Terms,
  { assumed, multipliers, isRounded }: FarkasSum,
  source?: (assumed: Fact) => string,
): string[] {
  const constraints = new Constraints(terms);
  const whole = inWholeNumbers(multipliers);
  const stated = assumed.map((fact) => constraints.of(fact, isRounded)!);
  const sum = stated.reduce((sum, { constant }, at) => sum.plus(constant.times(whole[at])), Rational.ZERO);
  const relation = ["<", "<=", "="].find((each) => stated.some(({ relation }) => relation === each));
  const cut = (number: Rational): string => `${number}`.replace(/(\d{20})\d{4,}/g, "$1…");
  const line = (fact: Fact, at: number): string =>
    `${cut(whole[at])} × ${showFact(terms, fact)}   ${source?.(fact) ?? ""}`.trimEnd();
  return [
    ...firstOf(assumed, line),
    `sum${isRounded ? ", with the bounds rounded to integers" : ""}: ${cut(sum)} ${relation} 0`,
  ];
}
