/** For an example, a change to its formula or problem that makes that satisfiable. */
export const SATISFIABLE: Record<string, [string, string]> = {
  "examples/drat/valid.drat": ["-33 -43 0", "-33 -43 33 0"],
  "examples/smmt/valid.smmt": ["-2 -4 0", "-2 -4 5 0"],
  "examples/alethe/valid.alethe": ["(assert (= warden cook))", "(assert (= warden warden))"],
  "examples/tstp/valid.tstp": ["member(ada)", "member(bob) | book(ada)"],
  "examples/spass/valid.spass": ["opens(ada, safe)", "opens(bob, safe)"],
};
