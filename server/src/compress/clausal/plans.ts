// What the default tries on a proof, and how hard. That depends on the format's goal and on the proof's shape.
import type { ClausalProof } from "../../logic/propositional/clausal-proof";
import type { Budget } from "../../proof/budget";
import { Effort } from "./effort";
import { lengthOf, literalsOf, type Size, stepsOf } from "./graph/size";
import type { Move } from "./search";
import { CLOSE, FAR, NEAR, stages } from "./stages";

export interface Plan {
  /** The first is the goal; the others break ties. */
  readonly sizes: readonly Size[];
  /** The work to spend when no time is granted. */
  readonly ticks: number;
  /** An opening that enlarges the proof pays only once it is finished, so it may spend this many times as much. */
  readonly overdraft: number;
  /** The search starts from each in turn, for as long as there is effort left. */
  readonly openings: readonly Move[];
  readonly moves: readonly Move[];
  /** Made last, with a little effort of its own. */
  readonly ending: Move;
}

const { dropLemmas, lowerUnits, lowerUnivalents, lowerUnivalentsRpi, reduce, reprove, rpi, split, vivify } = stages;

/** Vivifying wins back more than weakening added, unless RPI multiplies the literals by more than this. */
const MOST_WIDENING = 1.5;

const widensLittle = (proof: ClausalProof, budget: Budget): boolean =>
  literalsOf(rpi.pass(proof, new Effort(budget, Infinity))) <= MOST_WIDENING * literalsOf(proof);

export function planForLiterals(proof: ClausalProof, budget: Budget): Plan {
  // Time cannot be overdrawn, so against the clock the search opens with a pass that gains from its first step.
  const weakens = !budget.isTimed && widensLittle(proof, budget);
  const weakening = [dropLemmas(CLOSE, true), vivify(CLOSE)];
  return {
    sizes: [literalsOf, stepsOf, lengthOf],
    ticks: 15_000_000 + 130 * proof.allHints.length,
    overdraft: weakens ? 3 : 1,
    openings: [...(weakens ? [weakening] : []), [vivify(CLOSE)], [dropLemmas(FAR)]],
    moves: [
      [dropLemmas(NEAR, true), vivify(CLOSE)],
      [dropLemmas(NEAR), vivify(NEAR), dropLemmas(NEAR)],
      [dropLemmas(FAR, true), vivify(FAR), dropLemmas(FAR)],
      [reprove(FAR), reduce(5), vivify(FAR), dropLemmas(FAR, true), vivify(FAR), dropLemmas(FAR)],
      [rpi, vivify(FAR), dropLemmas(FAR), vivify(FAR), dropLemmas(FAR)],
    ],
    ending: [dropLemmas(NEAR)],
  };
}

/** In hints. A large proof is spared the passes that gain little, and a huge one gets only the first, which is linear. */
const LARGE = 1_000_000;
const HUGE = 4_000_000;

export const isLarge = (proof: ClausalProof): boolean => proof.allHints.length > LARGE;

/** Lowering widens every clause below a unit, and saves about as many resolutions as there are uses of units. */
const LEAST_SHARE_OF_UNITS = 0.05;

function usesManyUnits(proof: ClausalProof): boolean {
  const { allHints } = proof;
  let units = 0;
  for (let place = 0; place < allHints.length; place++) if (proof.width(allHints[place]) === 1) units++;
  return units >= LEAST_SHARE_OF_UNITS * allHints.length;
}

export function planForLength(proof: ClausalProof): Plan {
  const hints = proof.allHints.length;
  const regularize = !isLarge(proof) || usesManyUnits(proof) ? lowerUnivalentsRpi : rpi;
  return {
    sizes: [lengthOf, literalsOf],
    ticks: hints > HUGE ? 8 * hints : Math.max(180_000_000, 80 * hints),
    overdraft: 1,
    openings: [[regularize, reduce(3)], [lowerUnivalents], [lowerUnits, rpi], [split(Infinity)], [reduce(40)]],
    moves: [
      [reprove(NEAR), reduce(5)],
      [reprove(FAR), reduce(20), regularize],
      [vivify(NEAR), reprove(FAR), reduce(5), reprove(FAR), reduce(5)],
      [stages.subsume, stages.recycleUnits, split(4), regularize],
    ],
    ending: isLarge(proof) ? [] : [regularize],
  };
}
