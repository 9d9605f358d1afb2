// Faults as the protocol's diagnostics.
import { join } from "node:path";
import { type Diagnostic, DiagnosticSeverity } from "vscode-languageserver";
import { severityOf } from "../../service/diagnostics";
import { shortened } from "../../service/editor/steps";
import type { Fault } from "../../service/model";
import { number } from "../../service/wording";
import { type Locator, uriOfPath } from "../locator";

/** By URI. A proof's faults may lie in its formula or problem. */
export type DiagnosticsByFile = Record<string, Diagnostic[]>;

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};
const LONGEST_MESSAGE = 4000;

export function diagnosticOf(fault: Fault, locator: Locator): Diagnostic {
  const { kind, place, related } = fault;
  const message = shortened(fault.message, LONGEST_MESSAGE);
  return {
    range: locator.locationOf(place).range,
    severity: SEVERITIES[severityOf(fault)],
    source: "prooflens",
    code: kind.code,
    codeDescription: { href: `${uriOfPath(join(__dirname, "..", "docs", "diagnostics.md"))}#${kind.code}` },
    message: place.source.isBinary ? `At byte ${number(place.start)}: ${message}` : message,
    relatedInformation: related?.map((other) => ({
      location: locator.locationOf(other.place),
      message: other.message,
    })),
  };
}

export function diagnosticsOf(faults: readonly Fault[], locator: Locator): DiagnosticsByFile {
  const byFile: DiagnosticsByFile = {};
  for (const fault of faults) (byFile[locator.uriOf(fault.place.source)] ??= []).push(diagnosticOf(fault, locator));
  return byFile;
}
