// Checks a proof, whatever its format. Everything else in the service starts from the result.
import { type CheckedProof, type Context, type Format } from "../formats/format";
import type { Measures } from "../measure/measures";
import { measure } from "../measure/statistics";
import type { Budget } from "../proof/budget";
import { COMMON_FAULTS } from "../proof/fault";
import { Refusal } from "../proof/refusal";
import type { Source } from "../proof/source";
import { type Verdict, verdictOf } from "../proof/verdict";
import { detectFormat, formatNamed, formatOfInput } from "./detection";
import { findInput } from "./input-file";
import { mishapOf, mishapsOf } from "./mishaps";
import { refuseProblem, refuseSwappedFiles } from "./pairing";
import { wholeText } from "./reading";

export interface ProofFiles {
  readonly proof: Source;
  /** The formula or problem. If absent, it is looked for by the proof's name and references. */
  readonly input?: Source;
  /** A format id that overrides detection. */
  readonly format?: string;
  /** A format id that decides where the content leaves doubt. */
  readonly formatHint?: string;
}

export interface AnalysisRequest extends ProofFiles {
  /** The analysis of an earlier version, whose work may be reused. */
  readonly previous?: Analysis;
  /** False if only the verdict and the diagnostics will be read. */
  readonly keepWitnesses?: boolean;
}

/** A proof with its format known and its input found. */
export interface OpenedProof {
  readonly format: Format;
  readonly proof: Source;
  readonly input?: Source;
  readonly remarks: readonly string[];
}

export class Analysis {
  readonly format: Format;
  readonly proof: Source;
  readonly input?: Source;
  readonly verdict: Verdict;
  /** What qualifies the verdict. */
  readonly remarks: readonly string[];
  private measured?: Measures;

  constructor(
    private readonly opened: OpenedProof,
    readonly checked: CheckedProof,
    /** The settings that it was checked under, as JSON. */
    readonly settingsKey: string,
  ) {
    ({ format: this.format, proof: this.proof, input: this.input } = opened);
    this.verdict = verdictOf(checked);
    const mishaps = this.verdict === "verified" ? [] : mishapsOf(this.format, this.proof, this.input, checked.faults);
    this.remarks = [...mishaps, ...opened.remarks, ...checked.remarks];
  }

  get lacksInput(): boolean {
    return this.checked.faults.some(({ kind }) => kind === COMMON_FAULTS["input-missing"]);
  }

  measures(budget: Budget): Measures {
    return (this.measured ??= measure(this.checked.graph(), budget.unhurried()));
  }

  /** With the steps that do not count towards the verdict checked too. */
  withPendingChecked(budget: Budget): Analysis {
    const checked = this.checked.checkPending?.(budget);
    return checked && checked !== this.checked ? new Analysis(this.opened, checked, this.settingsKey) : this;
  }
}

function refuseUnknownFormat(proof: Source): never {
  const mishap = mishapOf(proof);
  if (!mishap) refuseProblem(proof);
  const cause = mishap ? `it ${mishap}` : "its content fits none that ProofLens reads";
  throw new Refusal(`Cannot tell the format of ${proof.path}: ${cause}.`);
}

export function openProof({ proof, input, format: id, formatHint }: ProofFiles, { host }: Context): OpenedProof {
  if (input) refuseSwappedFiles(proof, input);
  const format =
    id === undefined ? detectFormat(proof, formatHint ?? (input && formatOfInput(input))) : formatNamed(id);
  if (!format) refuseUnknownFormat(proof);
  const prepared = (source: Source): Source => (format.streams ? source : wholeText(source));
  const preparedProof = prepared(proof);
  if (input && !format.input) {
    const remark = `${input.path} was not used: ${format.title} has no separate formula or problem`;
    return { format, proof: preparedProof, remarks: [remark] };
  }
  const found = input ? { input, remarks: [] } : findInput(format, preparedProof, host);
  return { format, proof: preparedProof, input: found.input && prepared(found.input), remarks: found.remarks };
}

export function checkOpened(
  opened: OpenedProof,
  context: Context,
  keepWitnesses = true,
  previous?: Analysis,
): Analysis {
  const { format, proof, input } = opened;
  const { settings, host, budget } = context;
  const settingsKey = JSON.stringify(settings);
  const reusable = previous?.format === format && previous.settingsKey === settingsKey ? previous.checked : undefined;
  const request = { settings, host, budget: budget.unhurried(), proof, input, previous: reusable, keepWitnesses };
  return new Analysis(opened, format.check(request), settingsKey);
}

/** Throws a `Refusal` if the format cannot be told, or a file is beyond the limits. */
export function analyse(request: AnalysisRequest, context: Context): Analysis {
  return checkOpened(openProof(request, context), context, request.keepWitnesses, request.previous);
}
