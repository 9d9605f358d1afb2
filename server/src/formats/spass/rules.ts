import type { Hint } from "../../logic/first-order/replay/hint";
import type { ClauseStep } from "./steps";

interface Rule {
  readonly meaning: string;
  /** What it is called in TSTP output, which is also what the replay tries first. */
  readonly tstpName: string;
  /** Whether the clause that is changed is cited second. */
  readonly citesEquationFirst: boolean;
}

const rule = (meaning: string, tstpName: string, citesEquationFirst = false): Rule => ({
  meaning,
  tstpName,
  citesEquationFirst,
});

const RULES = new Map([
  ["Inp", rule("input clause", "clausify")],
  ["Res", rule("resolution", "resolution")],
  ["Fac", rule("factoring", "factoring")],
  ["Con", rule("condensation", "condensation")],
  ["MRR", rule("matching replacement resolution", "subsumption_resolution")],
  ["UnC", rule("unit conflict", "resolution")],
  ["Obv", rule("obvious reduction", "trivial_inequality_removal")],
  ["AED", rule("assignment equation deletion", "assignment_equation_deletion")],
  ["Rew", rule("rewriting", "rewriting", true)],
  ["CRw", rule("contextual rewriting", "contextual_rewriting")],
  ["EqR", rule("equality resolution", "equality_resolution")],
  ["EqF", rule("equality factoring", "equality_factoring")],
  ["SpR", rule("superposition right", "superposition", true)],
  ["SpL", rule("superposition left", "superposition", true)],
  ["SPm", rule("paramodulation", "paramodulation", true)],
  ["OPm", rule("ordered paramodulation", "paramodulation", true)],
  ["MPm", rule("merging paramodulation", "merging_paramodulation")],
  ["SHy", rule("hyperresolution", "hyperresolution")],
  ["OHy", rule("ordered hyperresolution", "hyperresolution")],
  ["URR", rule("unit-resulting resolution", "unit_resulting_resolution")],
  ["Ter", rule("terminator", "unit_resulting_resolution")],
  ["EmS", rule("empty sort", "hyper_sort_resolution")],
  ["SoR", rule("sort resolution", "hyper_sort_resolution")],
  ["SSi", rule("sort simplification", "hyper_sort_resolution")],
  ["OCh", rule("ordered chaining", "hyper_chaining")],
  ["NCh", rule("negative chaining", "hyper_chaining")],
  ["Def", rule("expanding a definition", "definition_expansion")],
  ["App", rule("applying a definition", "definition_application")],
  ["Spt", rule("splitting", "splitting")],
]);

/** A name is only a hint, so one that is not listed is checked like any other. */
export function ruleNamed(name: string): Rule {
  return RULES.get(name) ?? rule("an inference", "inference");
}

/** The parents as a hint lists them: the main one once, then each use of the others. */
export function premisesOf(step: ClauseStep): ClauseStep[] {
  const cited = step.cited as ClauseStep[];
  const { tstpName, citesEquationFirst } = ruleNamed(step.line.rule);
  if (/^(?:resolution|superposition|paramodulation)$/.test(tstpName))
    return citesEquationFirst ? cited.toReversed() : cited;
  const main = cited[citesEquationFirst ? 1 : 0] ?? cited[0];
  return main ? [main, ...cited.filter((parent) => parent !== main)] : [];
}

export function hintOf(step: ClauseStep): Hint {
  const { parents } = step;
  return {
    rule: ruleNamed(step.line.rule).tstpName,
    premises: premisesOf(step).map((parent) => parents.indexOf(parent)),
  };
}
