// Rules whose instances are valid in a theory, or equivalent to their premise. They are left to general reasoning.
// Unlike a hole, which may only keep a problem satisfiable, such a step is wrong if it has a counterexample.
import type { Rule } from "./rule";

const SIMPLIFIED = "all and or not implies equiv bool ite eq qnt div prod unary_minus minus sum comp";
const REWRITES = `ac_simp aci_simp connective_def distinct_elim nary_elim ite_intro bfun_elim qnt_join qnt_rm_unused
  qnt_cnf evaluate rare_rewrite poly_simp poly_simp_rel shuffle miniscope_distribute miniscope_split`;
const ARITHMETIC = "lia_generic la_disequality la_totality la_tautology la_rw_eq la_mult_pos la_mult_neg";

const each = (names: string, suffix: string, summary: string): [string, Rule][] =>
  names.split(/\s+/).map((name) => [name + suffix, { summary, isStrict: false }]);

export const SIMPLIFICATION_RULES: Readonly<Record<string, Rule>> = Object.fromEntries([
  ...each(SIMPLIFIED, "_simplify", "a term equals a simpler one"),
  ...each(REWRITES, "", "a term is rewritten to an equal one"),
  ...each(ARITHMETIC, "", "a truth of arithmetic"),
]);
