// Compresses a checked proof: derivation, techniques, writing, recheck, and only then a result.
import { compressorFor, TECHNIQUES } from "../compress/table";
import type { Attempt, Technique, TechniqueContext, TechniqueDescription } from "../compress/technique";
import type { Context } from "../formats/format";
import type { Derivation } from "../logic/derivation";
import type { Measures } from "../measure/measures";
import { Refusal } from "../proof/refusal";
import type { Source } from "../proof/source";
import type { StepId } from "../proof/step-graph";
import type { Analysis } from "./analysis";
import { withoutDeletions } from "./deletions";
import { formatNamed } from "./detection";
import { isGain, type Size, sizeChangeText } from "./gain";
import { type Recheck, recheck, recheckAs } from "./recheck";

export interface CompressionRequest {
  /** Techniques to apply in this order, in place of the default pipeline. */
  readonly techniques?: readonly string[];
  /** Confines them to one step. */
  readonly at?: StepId;
}

export interface Compression {
  /** The analysis of the rechecked result; of the original itself, if that stays as it is. */
  readonly result: Analysis;
  readonly changed: boolean;
  readonly before: Measures;
  readonly after: Measures;
  readonly applied: readonly string[];
  /** One line that says before → after, or that nothing changed. */
  readonly summary: string;
  /** Why the proof stays as it is, and what the techniques had to say. */
  readonly remarks: readonly string[];
  /** How many results the recheck refused. */
  readonly refused: number;
}

export function techniqueNamed(name: string): TechniqueDescription {
  const technique = TECHNIQUES.find((candidate) => candidate.name === name);
  if (technique) return technique;
  throw new Refusal(
    `There is no technique "${name}". The techniques are ${TECHNIQUES.map((known) => known.name).join(", ")}.`,
  );
}

const derivations = new WeakMap<Analysis, Derivation>();

/** Throws a `Refusal` that says why, if the proof cannot be compressed at all. */
function derivationOf(analysis: Analysis, context: Context): Derivation {
  const { checked, format, verdict } = analysis;
  if (verdict === "rejected") throw new Refusal("A rejected proof is not compressed. Mend its errors first.");
  if (analysis.lacksInput) throw new Refusal("A proof is not compressed without its formula or problem.");
  if (!checked.derivation) throw new Refusal(`${format.title} files cannot be compressed.`);
  let derivation = derivations.get(analysis);
  if (!derivation)
    derivations.set(analysis, (derivation = checked.derivation({ ...context, budget: context.budget.unhurried() })));
  return derivation;
}

function applicable(derivation: Derivation): Technique<Derivation>[] {
  return compressorFor(derivation).techniques.filter((technique) => technique.appliesTo?.(derivation) ?? true);
}

/** The techniques that can be tried on a proof. Throws a `Refusal` if it cannot be compressed at all. */
export function techniquesFor(analysis: Analysis, context: Context): readonly TechniqueDescription[] {
  return applicable(derivationOf(analysis, context));
}

function applyInTurn(original: Derivation, names: readonly string[], context: TechniqueContext): Attempt<Derivation> {
  let derivation = original;
  const applied: string[] = [];
  for (const name of names) {
    const technique = applicable(derivation).find((candidate) => candidate.name === name);
    if (!technique) context.remark(`${name} does not apply to this kind of proof.`);
    const next = technique?.apply(derivation, context) ?? derivation;
    if (next !== derivation) applied.push(name);
    derivation = next;
  }
  return { derivation, applied };
}

function recheckOutput(analysis: Analysis, output: Source, context: Context): Recheck {
  const { compressesTo } = analysis.format;
  if (compressesTo === undefined) return recheck(analysis, output, context);
  return recheckAs(formatNamed(compressesTo), output, analysis.input, analysis, context);
}

/** A log that has grown in bytes loses its deletions, if it holds without them. */
function leanest(analysis: Analysis, result: Analysis, context: Context): Analysis {
  const lean = result.proof.length > analysis.proof.length ? withoutDeletions(result) : undefined;
  const checked = lean && recheckOutput(analysis, lean, context);
  return checked && "accepted" in checked ? checked.accepted : result;
}

/**
 * Never throws for a proof that cannot be compressed: the result is then unchanged, with the reason.
 * When the budget is spent, the result is the best found so far.
 */
export function compress(analysis: Analysis, request: CompressionRequest, context: Context): Compression {
  const { budget } = context;
  const chosen = request.techniques?.map(techniqueNamed);
  const sizeOf = (subject: Analysis): Size => ({ ...subject.measures(budget), characters: subject.proof.length });
  const remarks = new Set<string>();
  let refused = 0;
  const outcome = (result: Analysis, applied: readonly string[], summary: string): Compression => {
    const [before, after] = [analysis.measures(budget), result.measures(budget)];
    return { result, changed: result !== analysis, before, after, applied, summary, remarks: [...remarks], refused };
  };
  const checkedOutput = (derivation: Derivation): Analysis | undefined => {
    budget.progress("rechecking");
    const checked = recheckOutput(analysis, compressorFor(derivation).write(derivation), context);
    if ("accepted" in checked) return chosen ? checked.accepted : leanest(analysis, checked.accepted, context);
    refused++;
    remarks.add(`A result was discarded on rechecking, because ${checked.objection}.`);
    return undefined;
  };

  try {
    const original = derivationOf(analysis, context);
    const goal = original.kind === "clausal" ? original.goal : "length";
    const techniqueContext = { budget, at: request.at, remark: (text: string) => void remarks.add(text) };
    const attempts = request.techniques
      ? [applyInTurn(original, request.techniques, techniqueContext)]
      : compressorFor(original).compress(original, techniqueContext);
    for (const { derivation, applied } of attempts) {
      // A derivation leaves out the unused steps, so writing it as it is trims the proof.
      const trims = applied.length === 0 && request.at === undefined && (request.techniques?.includes("trim") ?? true);
      const result = applied.length > 0 || trims ? checkedOutput(derivation) : undefined;
      if (!result || !isGain(sizeOf(analysis), sizeOf(result), goal, chosen)) continue;
      return outcome(
        result,
        trims ? ["trim"] : applied,
        sizeChangeText(sizeOf(analysis), sizeOf(result), goal, chosen),
      );
    }
    const translated = analysis.format.compressesTo === undefined ? undefined : checkedOutput(original);
    if (translated) return outcome(translated, [], `Nothing shrank; written as ${translated.format.title}.`);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    remarks.add(error.message);
    return outcome(analysis, [], "The proof is unchanged.");
  }
  return outcome(analysis, [], "Nothing shrank; the proof is unchanged.");
}
