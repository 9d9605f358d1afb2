// A naive forward DRAT checker, a generator of small proofs, and brute force: the oracles of the differential tests.

export type Clause = number[];
export interface Step {
  deletes: boolean;
  clause: Clause;
}

export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 2654435761);
  return (bound: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

const key = (clause: Clause) => String([...new Set(clause)].sort((a, b) => a - b));
const negated = (clause: Clause) => clause.map((literal) => -literal);

/** The literals that propagation gives, or nothing on a conflict. */
function propagate(clauses: Clause[], assumed: number[]): Set<number> | undefined {
  const holds = new Set(assumed);
  if (assumed.some((literal) => holds.has(-literal))) return undefined;
  for (let size = -1; size < holds.size;) {
    size = holds.size;
    for (const clause of clauses) {
      const open = new Set(clause.filter((literal) => !holds.has(-literal)));
      if (open.size === 0) return undefined;
      if (open.size === 1) holds.add([...open][0]);
    }
  }
  return holds;
}

export const isRup = (clauses: Clause[], lemma: Clause) => !propagate(clauses, negated(lemma));

const isRatOn = (clauses: Clause[], lemma: Clause, pivot: number) =>
  clauses.every(
    (other) => !other.includes(-pivot) || isRup(clauses, [...lemma, ...other.filter((literal) => literal !== -pivot)]),
  );

const follows = (clauses: Clause[], lemma: Clause) =>
  isRup(clauses, lemma) || lemma.some((pivot) => isRatOn(clauses, lemma, pivot));

/** Whether a clause could be the reason of a top-level literal. Keeping any such is equivalent to keeping the one that is. */
function isUnit(clauses: Clause[], clause: Clause) {
  const holds = propagate(clauses, [])!;
  return new Set(clause.filter((literal) => !holds.has(-literal))).size === 1;
}

function remove(clauses: Clause[], clause: Clause, operational: boolean) {
  const at = clauses.findIndex((other) => key(other) === key(clause));
  if (at >= 0 && !(operational && isUnit(clauses, clause))) clauses.splice(at, 1);
}

/** The indexes of the wrong steps up to the first conflict, and whether there is one. */
export function checkForward(formula: Clause[], steps: Step[], operational: boolean) {
  const clauses = [...formula];
  const wrong: number[] = [];
  for (const [at, { deletes, clause }] of steps.entries()) {
    if (isRup(clauses, [])) break;
    if (deletes) remove(clauses, clause, operational);
    else if (!follows(clauses, clause)) wrong.push(at);
    if (!deletes && clause.length > 0) clauses.push(clause);
  }
  return { wrong, refutes: isRup(clauses, []) };
}

export function isSatisfiable(formula: Clause[], variables: number) {
  const satisfies = (bits: number) =>
    formula.every((clause) =>
      clause.some((literal) => ((bits >> (Math.abs(literal) - 1)) & 1) === Number(literal > 0)),
    );
  return Array.from({ length: 2 ** variables }).some((_, bits) => satisfies(bits));
}

/** A formula and a proof that is mostly valid, with RAT steps, deletions of every kind and, if asked, corruptions. */
export function randomCase(seed: number, corruptions: number) {
  const below = seeded(seed);
  const variables = 3 + below(5);
  const operational = below(2) === 0;
  const literal = (bound: number) => (1 + below(bound)) * (below(2) ? 1 : -1);
  const clauseOf = (width: number, bound: number) => Array.from({ length: width }, () => literal(bound));
  const formula = Array.from({ length: variables * (2 + below(4)) }, () =>
    clauseOf(below(25) === 0 ? 1 : below(5) === 0 ? 2 : 3, variables),
  );
  const clauses = [...formula];
  const steps: Step[] = [];
  for (let attempt = 0; attempt < 80 && !isRup(clauses, []); attempt++) {
    if (below(5) === 0 && clauses.length > 0) {
      const units = clauses.filter((clause) => isUnit(clauses, clause));
      const pool = units.length > 0 && below(3) === 0 ? units : clauses;
      const clause = pool[below(pool.length)].toReversed();
      steps.push({ deletes: true, clause });
      remove(clauses, clause, operational);
    } else {
      const clause = clauseOf(1 + below(3), variables + below(3));
      if (!follows(clauses, clause)) continue;
      steps.push({ deletes: false, clause });
      clauses.push(clause);
    }
  }
  if (below(3) > 0) steps.push({ deletes: false, clause: [] });
  for (let done = 0; done < corruptions && steps.length > 0; done++) {
    const at = below(steps.length);
    const { deletes, clause } = steps[at];
    const replacements: Step[][] = [
      [],
      [{ deletes, clause: clause.slice(1) }],
      [{ deletes, clause: clause.map((one, place) => (place === 0 ? -one : one)) }],
      [{ deletes: true, clause: formula[below(formula.length)] }, steps[at]],
      [{ deletes: false, clause: clauseOf(1, variables) }, steps[at]],
    ];
    steps.splice(at, 1, ...replacements[below(replacements.length)]);
  }
  return { variables, formula, steps };
}

export const formulaText = (formula: Clause[]) => formula.map((clause) => [...clause, 0].join(" ")).join("/");
export const proofText = (steps: Step[]) =>
  steps.map(({ deletes, clause }) => [...(deletes ? ["d"] : []), ...clause, 0].join(" ")).join("/");

export const parseSteps = (text: string): Step[] =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => ({ deletes: line.startsWith("d"), clause: line.split(" ").map(Number).filter(Boolean) }));
