// Says what is wrong with a step that could not be replayed: what its rule does give, and how the conclusion differs.

import { type Clause, type Literal, orientationsOf, withoutDuplicates } from "../clause";
import { printClause } from "../print";
import { Matcher } from "../unification";
import { ChainSearch } from "./chain-search";
import { Goal, mismatch } from "./goal";
import { chainsOf, type Family, familyOf, type Hint } from "./hint";
import type { Derived } from "./inference";
import { Moves } from "./moves";
import { workFor, followHint, hintOrDefault, leavesOf, type ReplayRequest } from "./replay";
import { retell, SHOWN } from "./wording";
import { Allowance } from "../allowance";

export interface Diagnosis {
  /** A sentence without its capital and full stop. */
  readonly evidence: string;
  /** What the step's records do give, nearest to its conclusion. It follows from the parents. */
  readonly nearest?: Clause;
  /** Whether the step names one strict rule, and no way of applying it gives the conclusion. */
  readonly exhaustive: boolean;
}

export interface ParentRepair {
  /** The index of the parent to cite no longer. Absent if the candidate is to be cited as well. */
  readonly replaces?: number;
  readonly candidate: number;
}

/** The rules that mean the same to every prover, with the number of premises that they take. */
const STRICT: Partial<Record<Family, number>> = { resolution: 2, factoring: 1 };
const CANDIDATE_WORK = 4000;
const REPAIR_WORK = 1_000_000;

export function diagnose(request: ReplayRequest, parentNames: readonly string[]): Diagnosis {
  const { conclusion } = request;
  const hint = hintOrDefault(request);
  const parents = leavesOf(request);
  const work = new Allowance(workFor(request), request.budget);
  const goal = new Goal(conclusion, request.parents, work);
  let nearest: Derived | undefined;
  let least = Infinity;
  const onEnd = (node: Derived): void => {
    const gap = gapBetween(node.clause, conclusion) + (node.premises.length === 0 ? 0.5 : 0);
    if (gap < least) [nearest, least] = [node, gap];
  };
  let exhaustive = isStrict(hint);
  for (const factorsFirst of [false, true]) {
    const search = new ChainSearch(parents, goal, new Moves(work), { onEnd, factorsFirst });
    for (const chain of chainsOf(hint)) {
      const reached = search.follow(chain);
      if (reached) onEnd(reached);
      exhaustive &&= !reached && !search.isCutShort && !work.isSpent && !goal.isReachedBy(parents[chain.start].clause);
    }
  }
  if (!nearest) return { evidence: inapplicable(hint, parentNames, work.isSpent), exhaustive };
  const steps = retell(parents, nearest, parentNames);
  const clause = steps.at(-1)?.clause ?? nearest.clause;
  const lacking = printClause(lackingFrom(conclusion, clause), SHOWN);
  const evidence =
    steps.length === 0
      ? `${parentNames[parents.indexOf(nearest)]} has ${lacking}, which this clause lacks`
      : `${summary(steps.map(({ action }) => action))} leaves ${lacking}, which this clause lacks`;
  return { evidence, nearest: steps.length > 0 ? clause : undefined, exhaustive };
}

/** A clause among `candidates`, which are tried in order, that makes the step right as one of its parents. */
export function findParent(request: ReplayRequest, candidates: readonly Clause[]): ParentRepair | undefined {
  const hint = hintOrDefault(request);
  const cited = leavesOf(request);
  const work = new Allowance(REPAIR_WORK, request.budget);
  const goal = new Goal(request.conclusion, request.parents, work);
  const holds = (parents: Derived[], records: Hint): boolean =>
    work.spend(parents.length * Math.min(parents.length, 64)) &&
    followHint(parents, goal, records, work, CANDIDATE_WORK, [{}]) !== undefined;
  const extended = { rule: "", premises: [hint, cited.length] };
  for (const adds of [false, true]) {
    for (const [candidate, clause] of candidates.entries()) {
      if (work.isSpent) return undefined;
      const leaf = { clause, premises: [] };
      if (adds && holds([...cited, leaf], extended)) return { candidate };
      const replaces = adds ? -1 : cited.findIndex((_, index) => !work.isSpent && holds(cited.with(index, leaf), hint));
      if (replaces >= 0) return { replaces, candidate };
    }
  }
  return undefined;
}

function isStrict(hint: Hint): boolean {
  if (typeof hint === "number" || hint.premises.some((premise) => typeof premise !== "number")) return false;
  return STRICT[familyOf(hint.rule)] === hint.premises.length;
}

function inapplicable(hint: Hint, names: readonly string[], gaveUp: boolean): string {
  const cited = names.length > 3 ? `its ${names.length} parents` : names.join(" and ");
  if (names.length === 0) return "it cites no clause";
  if (gaveUp) return `no way from ${cited} to this clause was found`;
  const family = typeof hint === "number" ? "unknown" : familyOf(hint.rule);
  if (family === "resolution" && names.length > 1) return `${cited} have no complementary literals that unify`;
  if (family === "factoring") return `no two literals of ${cited} unify`;
  return `no inference applies to ${cited}`;
}

function summary(actions: readonly string[]): string {
  if (actions.length <= 2) return actions.join(", then ").replace("(1)", "the result");
  return `${actions[0]}, with ${actions.length - 1} more inferences after it,`;
}

/** How much the two clauses differ, seen from both. */
function gapBetween(clause: Clause, conclusion: Clause): number {
  const gap = (literal: Literal, others: Clause, reversed: boolean): number => {
    let least = 2 + Math.min(literal.atom.size, SHOWN);
    for (const { positive, atom } of others) {
      if (atom.symbol !== literal.atom.symbol) continue;
      for (const other of orientationsOf(atom)) {
        const differing = reversed ? mismatch(other, literal.atom) : mismatch(literal.atom, other);
        least = Math.min(least, differing + (positive === literal.positive ? 0 : 1));
      }
    }
    return least;
  };
  const sum = (gaps: number[]): number => gaps.reduce((total, one) => total + one, 0);
  return (
    sum(clause.map((literal) => gap(literal, conclusion, false))) +
    sum(conclusion.map((literal) => gap(literal, clause, true))) +
    Math.abs(clause.length - conclusion.length) / 4
  );
}

/** The literals left over when as many as come easily are matched into the conclusion, largest first. */
function lackingFrom(conclusion: Clause, clause: Clause): Clause {
  const matcher = new Matcher();
  const matches = (literal: Literal): boolean =>
    conclusion.some(
      ({ positive, atom }) =>
        positive === literal.positive && orientationsOf(atom).some((target) => matcher.match(literal.atom, target)),
    );
  const matched = new Set(clause.toSorted((one, other) => other.atom.size - one.atom.size).filter(matches));
  return withoutDuplicates(clause.filter((literal) => !matched.has(literal)));
}
