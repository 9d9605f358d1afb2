import { check, diagnostics } from "../../support/checking";
import { DECLARATIONS } from "../../support/smt";

export const MORE = "(declare-fun Q (U U) Bool)";

/** Checks a proof against a problem that asserts its assumptions, which must each be on a line of their own. */
export function alethe(
  proof: string,
  assertions = [...proof.matchAll(/^\(assume [^\s.]+ (.*)\)$/gm)].map(([, term]) => term),
) {
  return check(proof, {
    format: "alethe",
    input: DECLARATIONS + MORE + assertions.map((term) => `\n(assert ${term})`).join(""),
  });
}

/** The faults as `LINE CODE`, but for the lack of a refutation. */
export const faultsOf = (proof: string) =>
  diagnostics(alethe(proof))
    .filter(({ code }) => code !== "no-refutation")
    .map(({ line, code }) => `${line} ${code}`);
