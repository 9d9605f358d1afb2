// The text of one step of a rewritten proof.
import { type Clause, variablesOfClause } from "../../../logic/first-order/clause";
import type { ProofNode } from "../../../logic/first-order/derivation";
import { formulaOfClause } from "../../../logic/first-order/formula";
import { printClause, printFormula } from "../../../logic/first-order/print";
import { asSecondPremise, conclude } from "../../../logic/first-order/replay/inference";
import { INDIVIDUAL } from "../../../logic/first-order/term";
import { Refusal } from "../../../proof/refusal";

/** A most general clause can be exponentially larger than the instance that the proof had. */
const MOST_SYMBOLS = 5_000_000;
const DEEPEST_NESTING = 12;

/** The part of a record from its formula's end on. `nameOf` gives nothing for a node that is nested. */
export function sourceText(node: ProofNode, nameOf: (node: ProofNode) => string | undefined): string {
  const inference = (one: ProofNode): string => {
    const parents = premisesOf(one, nameOf).map((premise) => nameOf(premise) ?? inference(premise));
    return `inference(${ruleOf(one, nameOf)}, [status(thm)], [${parents.join(", ")}])`;
  };
  return `, ${inference(node)}).`;
}

/** The part of a record up to its formula's end. */
export function headText(language: string, name: string, role: string, clause: Clause): string {
  if (clause.reduce((total, { atom }) => total + atom.size, 0) > MOST_SYMBOLS) {
    throw new Refusal("A clause of the compressed proof is too large to write.");
  }
  if (language === "cnf" && [...variablesOfClause(clause)].every(({ sort }) => sort === INDIVIDUAL)) {
    return `cnf(${name}, ${role}, ${printClause(clause)}`;
  }
  return `${language === "cnf" ? "tff" : language}(${name}, ${role}, ${printFormula(formulaOfClause(clause))}`;
}

/** A long run of nested ground resolutions becomes one record, with its parents in the order in which they resolve. */
function premisesOf(node: ProofNode, nameOf: (node: ProofNode) => string | undefined): readonly ProofNode[] {
  const isGroundResolution = ({ inference, premises }: ProofNode): boolean =>
    inference?.rule === "resolution" && premises.every(({ clause }) => clause.every(({ atom }) => atom.isGround));
  const sides: ProofNode[] = [];
  let main = node;
  while (isGroundResolution(main) && (main === node || nameOf(main) === undefined)) {
    const nested = nameOf(main.premises[1]) === undefined && isGroundResolution(main.premises[1]) ? 1 : 0;
    sides.push(main.premises[1 - nested]);
    main = main.premises[nested];
  }
  return sides.length > DEEPEST_NESTING ? [main, ...sides.reverse()] : node.premises;
}

function ruleOf(node: ProofNode, nameOf: (node: ProofNode) => string | undefined): string {
  const { rule } = node.inference!;
  if (rule !== "paramodulation") return rule.replace("-", "_");
  const [into, from] = node.premises;
  if (from.clause.length > 1 || nameOf(from) === undefined) return rule;
  const { unifier } = conclude(node.inference!, into.clause, asSecondPremise(from.clause))!;
  const images = [...variablesOfClause(into.clause)].map((one) => unifier.apply(one));
  const isMatching = images.every(({ kind }) => kind === "variable") && new Set(images).size === images.length;
  return isMatching ? "rewriting" : rule;
}
