// The faults that the editor shows.
import type { Fault } from "../../proof/fault";
import { placeIn } from "../../proof/span";
import { NO_STEP } from "../../proof/step-graph";
import type { Analysis } from "../analysis";
import { listedFaults } from "../diagnostics";

/** What is wrong only with a binary file, such as a cut-off record, has no place of its own in the decoded text. */
function faultsOfBytes(decoded: Analysis, original: Analysis): Fault[] {
  const reported = new Set(decoded.checked.faults.map(({ kind }) => kind));
  const end = { start: decoded.proof.length, end: decoded.proof.length };
  return listedFaults(original)
    .filter(({ kind, place }) => place.source === original.proof && !reported.has(kind))
    .map(({ kind, message, step = NO_STEP }) => {
      const graph = decoded.checked.graph();
      const span = step >= graph.firstOwnStep && step < graph.size ? graph.span(step) : end;
      return { kind, message, place: placeIn(decoded.proof, span) };
    });
}

/** `original` is the binary proof of which `analysis` is the decoded text. */
export function shownFaults(analysis: Analysis, original?: Analysis): Fault[] {
  const faults = listedFaults(analysis);
  return original ? [...faults, ...faultsOfBytes(analysis, original)] : faults;
}
