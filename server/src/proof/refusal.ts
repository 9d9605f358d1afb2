/**
 * A request that cannot be served, for a reason that the user can act on: a missing file, a limit, a wrong option.
 * Its message is shown as it is. What is wrong inside a proof is a Fault instead.
 */
export class Refusal extends Error {
  override readonly name = "Refusal";
}
