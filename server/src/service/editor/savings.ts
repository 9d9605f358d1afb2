// What each technique would save, found by running it and rechecking the result.
import type { TechniqueDescription } from "../../compress/technique";
import type { Context } from "../../formats/format";
import type { Analysis } from "../analysis";
import { compress, techniquesFor } from "../compression";

export interface Saving {
  /** Absent for the default pipeline. */
  readonly techniques?: readonly string[];
  readonly title: string;
  readonly summary: string;
  readonly gains: boolean;
  /** Before → after, or why there is no figure. */
  readonly effect: string;
}

const DEFAULT_PIPELINE = { title: "Best of all techniques", summary: "What “Compress proof” does." };

/** Those that gain come first. Once the budget is spent, the rest are listed without figures. */
export function savingsOf(analysis: Analysis, context: Context): Saving[] {
  const { budget } = context;
  const candidates: (TechniqueDescription | undefined)[] = [undefined, ...techniquesFor(analysis, context)];
  const savings = candidates.map((technique, index): Saving => {
    const { title, summary } = technique ?? DEFAULT_PIPELINE;
    const techniques = technique && [technique.name];
    if (budget.isSpent) return { techniques, title, summary, gains: false, effect: "not tried" };
    budget.progress(`trying ${title}`, index / candidates.length);
    const share = budget.isTimed ? budget.withSeconds(budget.secondsLeft / (candidates.length - index)) : budget;
    const { changed, summary: effect } = compress(analysis, { techniques }, { ...context, budget: share });
    return { techniques, title, summary, gains: changed, effect: changed ? effect : "saves nothing" };
  });
  return savings.sort((a, b) => Number(b.gains) - Number(a.gains));
}
