import { DEFAULT_FLOOR, DEFAULT_RATIO, extractSkeleton, VARIANTS } from "../../formats/skeleton/extract";
import { writeSkeleton } from "../../formats/skeleton/file";
import { analyse } from "../analysis";
import { faultText, firstFault } from "../diagnostics";
import type { Tool } from "../tool";
import { count, number } from "../wording";
import { choice, firstFile, FORMULA, openFile, openProofFile, outputFile, wholeNumber } from "./arguments";

export const skeletonTool: Tool = {
  name: "skeleton",
  title: "Extract Skeleton",
  summary: "Keep only the most used lemmas of a SAT proof. A skeleton is not a proof, but one can be rebuilt from it.",
  parameters: [
    firstFile("proof", "a DRAT, LRAT or TraceCheck refutation"),
    outputFile("where to write the skeleton", ".skeleton"),
    FORMULA,
    { name: "ratio", kind: "number", default: DEFAULT_RATIO, summary: "keep one lemma in this many" },
    { name: "at-least", kind: "number", default: DEFAULT_FLOOR, summary: "keep at least this many lemmas" },
    {
      name: "variant",
      kind: "choice",
      choices: VARIANTS,
      default: VARIANTS[0],
      summary: "offline-units adds every used unit; offline-opt applies the ratio to the used lemmas only",
    },
  ],

  async run(args, context) {
    const options = {
      variant: choice(args, "variant", VARIANTS),
      ratio: wholeNumber(args, "ratio", DEFAULT_RATIO),
      atLeast: wholeNumber(args, "at-least", DEFAULT_FLOOR),
    };
    const proof = openProofFile(args.proof, context);
    const input = args.input === undefined ? undefined : openFile(args.input, context);
    const { checked, verdict } = analyse({ proof, input }, context);
    if (verdict === "rejected") {
      const fault = firstFault(checked, "error");
      const remarks = ["A rejected proof has no skeleton.", ...(fault ? [faultText(fault)] : [])];
      return { outputs: [], remarks, data: { verdict }, failed: true };
    }
    const { clauses, lemmas, usedLemmas, restingOnRat } = extractSkeleton(checked, options, context);
    const skeleton = writeSkeleton(clauses, String(args.output));
    const remarks = [
      `Kept ${number(clauses.length)} of ${count(lemmas, "lemma")}: ${count(skeleton.length, "byte")} in place of ${number(proof.length)}.`,
      ...(restingOnRat > 0
        ? [`Left out ${count(restingOnRat, "lemma")} that the formula need not imply, owing to RAT steps.`]
        : []),
      "A skeleton is not a proof. Rebuild one from it and the formula.",
    ];
    const sizes = { bytes: skeleton.length, proofBytes: proof.length };
    return { outputs: [skeleton], remarks, data: { clauses: clauses.length, lemmas, usedLemmas, ...sizes } };
  },
};
