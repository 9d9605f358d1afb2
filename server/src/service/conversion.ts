// Writes a proof in another format. Where the output is a proof, it is rechecked first.
import type { Conversion, Converted } from "../formats/conversion";
import type { CheckedProof, Context, Format } from "../formats/format";
import { CONVERSIONS } from "../formats/table";
import { Refusal } from "../proof/refusal";
import { type Analysis, checkOpened, openProof, type ProofFiles } from "./analysis";
import { formatNamed } from "./detection";
import { faultText, firstFault } from "./diagnostics";
import { stemOf } from "./paths";
import { recheckAs } from "./recheck";
import { refuseToOverwrite, save } from "./saving";

export interface ConversionResult extends Converted {
  readonly remarks: readonly string[];
  /** The paths of the files that it was made from. */
  readonly origins: readonly string[];
}

/** The proof itself is at fault, not the request. */
export class RejectedProof extends Refusal {}

export function conversionsFrom(format: Format): Conversion[] {
  return CONVERSIONS.filter(({ from }) => from.includes(format.id));
}

function conversionTo(to: string, format: Format): Conversion {
  const offered = conversionsFrom(format);
  const conversion = offered.find((candidate) => candidate.to === to);
  if (conversion) return conversion;
  const others = offered.length > 0 ? ` It can be converted to ${offered.map((other) => other.to).join(", ")}.` : "";
  throw new Refusal(`${format.title} cannot be converted to "${to}".${others}`);
}

function unlessRejected({ verdict, checked }: Analysis): CheckedProof {
  if (verdict !== "rejected") return checked;
  const fault = firstFault(checked, "error");
  throw new RejectedProof(`A rejected proof is not converted.${fault ? ` ${faultText(fault)}` : ""}`);
}

export function convert(files: ProofFiles, to: string, context: Context): ConversionResult {
  const opened = openProof(files, context);
  const { format, proof, input } = opened;
  const conversion = conversionTo(to, format);
  let analysis: Analysis | undefined;
  const analysed = (): Analysis => (analysis ??= checkOpened(opened, context));
  const converted = conversion.convert({ ...context, proof, input, checked: () => unlessRejected(analysed()) });
  const remarks = [...(converted.remarks ?? [])];

  if (conversion.recheckAs !== undefined) {
    const target = formatNamed(conversion.recheckAs);
    const sharesInput = target.input?.suffixes.some((suffix) => format.input?.suffixes.includes(suffix));
    const targetInput = converted.input?.source ?? (sharesInput ? input : undefined);
    const result = recheckAs(target, converted.output, targetInput, analysed(), context);
    if ("accepted" in result) remarks.push(`The output was rechecked: ${result.accepted.verdict}.`);
    else if (analysed().verdict === "rejected") remarks.push("The output is rejected, as the original is.");
    else throw new Refusal(`The output was discarded on rechecking, because ${result.objection}.`);
  }
  return { ...converted, remarks, origins: [proof.path, ...(input ? [input.path] : [])] };
}

/** Saves the output, and beside it the formula that it needs, if that is new. Returns the paths. */
export function saveConversion(path: string, { output, input, origins }: ConversionResult): string[] {
  const files = [{ path, source: output }];
  if (input) files.push({ path: stemOf(path) + input.suffix, source: input.source });
  for (const file of files) refuseToOverwrite(file.path, origins);
  if (input) refuseToOverwrite(files[1].path, [path]);
  for (const file of files) save(file.path, file.source);
  return files.map((file) => file.path);
}
