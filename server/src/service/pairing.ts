// Which of two files is the proof, and which its formula or problem.
import { Fit } from "../formats/format";
import { FORMATS } from "../formats/table";
import { Refusal } from "../proof/refusal";
import { Source } from "../proof/source";
import { detectFormat } from "./detection";
import { suffixOf } from "./paths";
import { readSource, readStart } from "./reading";

/** By its content, or else by its suffix: some problems, such as those in SMT-LIB, are in no format of their own. */
export function isProblem(source: Source): boolean {
  const format = detectFormat(source, undefined, Fit.Likely);
  if (format) return format.isProblem === true;
  return FORMATS.some(({ input }) => input?.suffixes.includes(suffixOf(source.path)));
}

/** For work that only a proof can be given. */
export function refuseProblem(source: Source): void {
  if (isProblem(source)) throw new Refusal(`${source.path} is a formula or problem, not a proof.`);
}

export function refuseSwappedFiles(proof: Source, input: Source): void {
  if (!isProblem(proof) || isProblem(input) || !detectFormat(input, undefined, Fit.Likely)) return;
  throw new Refusal(`The files seem swapped: ${proof.path} is the formula or problem, and ${input.path} the proof.`);
}

/** A pipe can be read only once, so only its name counts. A long proof may start as a problem does. */
function isProblemAt(path: string): boolean {
  const start = readStart(path);
  return start ? isProblem(start.source) && isProblem(readSource(path)) : isProblem(Source.fromText(path, ""));
}

/** If just one of the files is a problem. */
export function pairOf(first: string, second: string): { proof: string; input: string } | undefined {
  const [isFirstInput, isSecondInput] = [first, second].map(isProblemAt);
  if (isFirstInput === isSecondInput) return undefined;
  return isFirstInput ? { proof: second, input: first } : { proof: first, input: second };
}
