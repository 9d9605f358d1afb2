import { checkDrat } from "../../../server/src/formats/drat/format";
import type { CheckedProof } from "../../../server/src/formats/format";
import type { Settings } from "../../../server/src/proof/host";
import { linesOf } from "../../../server/src/proof/lines";
import { verdictOf } from "../../../server/src/proof/verdict";
import { type Content, contextWith, sourceOf } from "../../support/checking";

export const Q = "1 2 0/-1 2 0/1 -2 0/-1 -2 0";
export const T = "1 2 3 0/1 2 -3 0/1 -2 3 0/1 -2 -3 0/-1 2 3 0/-1 2 -3 0/-1 -2 3 0/-1 -2 -3 0";
export const E = "1 2 -3 0/-1 -2 3 0/2 3 -4 0/-2 -3 4 0/-1 -3 -4 0/1 3 4 0/-1 2 4 0/1 -2 -4 0";

/** Satisfied by -1, -2 and -3 alone, so any lemma that they falsify is wrong. */
export const S = T.replace("1 2 3 0/", "");

/** Lines that slashes separate. */
export const lines = (text: string) => (text === "" ? "" : text.replaceAll("/", "\n") + "\n");

export const hex = (bytes: string) => Buffer.from(bytes.replaceAll(" ", ""), "hex");

/** Clauses that slashes separate, with their header. */
export function cnf(clauses: string) {
  const largest = Math.max(0, ...(clauses.match(/\d+/g) ?? []).map(Number));
  return `p cnf ${largest} ${clauses.split("/").filter(Boolean).length}\n${lines(clauses)}`;
}

export interface Options extends Partial<Settings> {
  previous?: CheckedProof;
  keepWitnesses?: boolean;
}

/** Checks the files as they are. */
export function checkFiles(formula: Content | undefined, proof: Content, options: Options = {}) {
  const { previous, keepWitnesses = true, ...settings } = options;
  const input = formula === undefined ? undefined : sourceOf("f.cnf", formula);
  return checkDrat({ ...contextWith(settings), proof: sourceOf("f.drat", proof), input, previous, keepWitnesses });
}

/** Checks clauses and steps that slashes separate. */
export const checkSteps = (clauses: string, steps: Content, options?: Options) =>
  checkFiles(cnf(clauses), typeof steps === "string" ? lines(steps) : steps, options);

/** The verdict, and each fault as `LINE CODE`, in the order of the file. */
export function outcome(checked: CheckedProof) {
  const faults = checked.faults.toSorted((a, b) => a.place.start - b.place.start);
  return [
    verdictOf(checked),
    ...faults.map(({ kind, place }) => `${linesOf(place.source).positionAt(place.start).line + 1} ${kind.code}`),
  ].join(", ");
}
