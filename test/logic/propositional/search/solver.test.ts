import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Solver } from "../../../../server/src/logic/propositional/search/solver";
import { Budget, Cancelled, Signal } from "../../../../server/src/proof/budget";

const VARIABLES = 8;
const literal = fc.integer({ min: 2, max: 2 * VARIABLES + 1 });

function isSatisfiable(clauses: number[][]) {
  for (let bits = 0; bits < 2 ** VARIABLES; bits++) {
    if (clauses.every((clause) => clause.some((l) => ((bits >> ((l >> 1) - 1)) & 1) !== (l & 1)))) return true;
  }
  return false;
}

function followsByPropagation(clauses: number[][], lemma: number[]) {
  const isFalse = new Uint8Array(256);
  for (const l of lemma) isFalse[l] = 1;
  if (lemma.some((l) => isFalse[l ^ 1])) return true;
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (const clause of clauses) {
      let [unit, isUnit] = [0, true];
      for (let at = 0; isUnit && at < clause.length; at++) {
        if (!isFalse[clause[at]]) isUnit = (unit ||= clause[at]) === clause[at];
      }
      if (unit === 0) return true;
      if (!isUnit || isFalse[unit ^ 1]) continue;
      isFalse[unit ^ 1] = 1;
      hasGrown = true;
    }
  }
  return false;
}

/** A solver each of whose proof steps is checked as it is made. */
function audited() {
  const live: number[][] = [];
  const counts = { deleted: 0, empty: 0 };
  const solver = new Solver({
    proof: {
      learned(literals) {
        expect(followsByPropagation(live, [...literals])).toBe(true);
        live.push([...literals]);
        if (literals.length === 0) counts.empty++;
      },
      deleted(literals) {
        const at = live.findLastIndex(
          (clause) => clause.length === literals.length && clause.every((l) => literals.includes(l)),
        );
        expect(at).toBeGreaterThanOrEqual(0);
        live.splice(at, 1);
        counts.deleted++;
      },
    },
  });
  const add = (clause: number[]) => (live.push(clause), solver.addClause(clause));
  return { solver, add, live, counts };
}

function pigeonhole(holes: number) {
  const sits = (pigeon: number, hole: number) => 2 * (pigeon * holes + hole + 1);
  const clauses = [];
  for (let pigeon = 0; pigeon <= holes; pigeon++) {
    clauses.push(Array.from({ length: holes }, (_, hole) => sits(pigeon, hole)));
    for (let other = 0; other < pigeon; other++) {
      for (let hole = 0; hole < holes; hole++) clauses.push([sits(pigeon, hole) ^ 1, sits(other, hole) ^ 1]);
    }
  }
  return clauses;
}

describe("the SAT search", () => {
  it("agrees with brute force over incremental calls under assumptions", () => {
    const clauses = fc.array(fc.array(literal, { minLength: 1, maxLength: 5, size: "max" }), { maxLength: 14 });
    const rounds = fc.array(fc.tuple(clauses, fc.array(literal, { maxLength: 4 })), { minLength: 4, maxLength: 8 });
    const property = fc.property(rounds, (calls) => {
      const { solver, add, live } = audited();
      const given: number[][] = [];
      for (const [added, assumptions] of calls) {
        added.forEach(add);
        given.push(...added);
        const problem = [...given, ...assumptions.map((l) => [l])];
        const answer = solver.solve(assumptions);
        expect(answer).toBe(isSatisfiable(problem) ? "satisfiable" : "unsatisfiable");
        if (answer === "satisfiable") {
          expect(problem.every((clause) => clause.some((l) => solver.isTrue(l)))).toBe(true);
          expect(solver.model().every((l) => solver.isTrue(l))).toBe(true);
        } else {
          const failed = solver.failedAssumptions();
          expect(assumptions).toEqual(expect.arrayContaining([...failed]));
          const complements = failed.map((l) => l ^ 1);
          expect(followsByPropagation(live, complements)).toBe(true);
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  it("stops at a conflict limit, goes on, and proves its answer across reductions", () => {
    const { solver, add, counts } = audited();
    pigeonhole(7).forEach(add);
    expect(solver.solve([], 10)).toBe("unknown");
    expect(solver.conflicts).toBe(10);
    expect(solver.solve()).toBe("unsatisfiable");
    expect(counts.empty).toBe(1);
    expect(counts.deleted).toBeGreaterThan(0);
  });

  it("takes the empty formula and the empty clause", () => {
    const solver = new Solver();
    expect(solver.solve()).toBe("satisfiable");
    solver.addClause([]);
    expect(solver.solve([2])).toBe("unsatisfiable");
    expect(solver.failedAssumptions()).toEqual([]);
  });

  it("can be cancelled", () => {
    const solver = new Solver({ budget: new Budget({ signal: Int32Array.of(Signal.Cancel) }) });
    pigeonhole(12).forEach((clause) => solver.addClause(clause));
    expect(() => solver.solve()).toThrow(Cancelled);
  });
});
