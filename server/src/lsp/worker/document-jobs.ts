// The long work on an open document: checking it in stages, and making new versions of it.
import { basename } from "node:path";
import type { Position, TextEdit } from "vscode-languageserver";
import { analyse, type Analysis } from "../../service/analysis";
import { compress } from "../../service/compression";
import { formatOfLanguage } from "../../service/editor/catalogue";
import { editBetween, saveBeside } from "../../service/editor/change";
import { shownFaults } from "../../service/editor/faults";
import { type Saving, savingsOf } from "../../service/editor/savings";
import { stepsOf } from "../../service/editor/steps";
import { type Summary, summaryOf } from "../../service/editor/summary";
import { Budget, type Context, Refusal, Source } from "../../service/model";
import { readSource } from "../../service/reading";
import { rewrite } from "../../service/rewriting";
import { isDecoded, Locator, type Named, textEditIn, uriOfPath } from "../locator";
import { type CompressArguments, LARGEST_DOCUMENT } from "../protocol";
import { type DiagnosticsByFile, diagnosticsOf } from "./diagnostics";
import { type Change, readChosen, reportOf } from "./file-jobs";
import type { HeldProof } from "./held-proof";
import type { Abilities } from "./messages";

export interface DocumentText extends Named {
  readonly version: number;
  readonly language: string;
  /** Bytes if it is all ASCII. */
  readonly text: string | Uint8Array;
  /** The formula or problem that the user chose. */
  readonly input?: Named;
}

export interface Report {
  readonly summary: Summary;
  readonly diagnostics: DiagnosticsByFile;
}

/** The graph is built first, so that an edit can interrupt that too. */
function prepareSteps(analysis: Analysis, budget: Budget): void {
  analysis.checked.graph(budget);
  stepsOf(analysis).prepare(budget);
}

export class DocumentJobs {
  private current?: HeldProof;

  constructor(private readonly abilities: Abilities) {}

  get held(): HeldProof {
    if (!this.current) throw new Refusal("The proof has not been checked.");
    return this.current;
  }

  check({ uri, path, version, language, text, input: chosen }: DocumentText, context: Context): Report {
    const input = readChosen(chosen, context);
    const proof = typeof text === "string" ? Source.fromText(path, text) : Source.fromBytes(path, text, "utf8");
    const format = formatOfLanguage(language, path);
    const original = isDecoded(uri) ? analyse({ proof: readSource(path), input, ...format }, context) : undefined;
    const analysis = analyse({ proof, input, ...format, previous: this.current?.analysis }, context);
    const locator = new Locator(analysis.proof, [{ uri, path }, ...(chosen ? [chosen] : [])]);
    const { abilities } = this;
    const atOnce = { ...context, budget: new Budget() };
    this.current = { uri, version, analysis, measured: analysis, original, locator, abilities, context: atOnce };
    return { summary: summaryOf(original ?? analysis), diagnostics: this.diagnostics() };
  }

  prepare(_: object, { budget }: Context): void {
    if (!this.held.analysis.format.isProblem) prepareSteps(this.held.analysis, budget);
  }

  measure(_: object, { budget }: Context): Summary {
    const { measured, original } = this.held;
    return summaryOf(original ?? measured, measured.format.isProblem ? undefined : measured.measures(budget));
  }

  /** Gives nothing if no step was pending. */
  checkPending(_: object, { budget }: Context): DiagnosticsByFile | undefined {
    const analysis = this.held.analysis.withPendingChecked(budget);
    if (analysis === this.held.analysis) return undefined;
    prepareSteps(analysis, budget);
    this.current = { ...this.held, analysis };
    return this.diagnostics();
  }

  savings(_: object, context: Context): Saving[] {
    return savingsOf(this.held.original ?? this.held.measured, context);
  }

  compress({ techniques, position }: CompressArguments, context: Context): Change {
    const { measured, original, locator } = this.held;
    const at = position && stepsOf(measured).graph.stepAt(locator.offsetOf(position));
    if (at !== undefined && at < 0) throw new Refusal("There is no step at the cursor.");
    const compression = compress(original ?? measured, { techniques, at }, context);
    const message = reportOf(compression);
    return compression.changed ? this.deliver(compression.result, "compressed", message) : { message, edits: [] };
  }

  rewrite({ id, position }: { id: string; position: Position }, context: Context): Change {
    const { analysis, locator } = this.held;
    const result = rewrite(analysis, locator.offsetOf(position), id, context);
    return this.deliver(result, "rewritten", `Rewritten and rechecked: ${result.verdict}.`);
  }

  private diagnostics(): DiagnosticsByFile {
    const { analysis, original, locator } = this.held;
    return diagnosticsOf(shownFaults(analysis, original), locator);
  }

  private deliver(result: Analysis, infix: string, message: string): Change {
    const { analysis, original } = this.held;
    const { proof } = result;
    if (original || proof.isBinary || proof.length > LARGEST_DOCUMENT || result.format !== analysis.format) {
      const path = saveBeside(analysis, result, infix);
      return { message: `${message} Saved as ${basename(path)}.`, edits: [], written: [uriOfPath(path)] };
    }
    const edit: TextEdit = textEditIn(analysis.proof, editBetween(analysis.proof.text, proof.text));
    return { message, edits: [edit] };
  }
}
