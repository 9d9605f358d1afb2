import { isSameList } from "../../../proof/same-list";

/** Remembers results from one version of a proof to the next, for as long as what they were made from is the same. */
export class Memo {
  private readonly results = new WeakMap<object, Map<string, { inputs: readonly unknown[]; result: unknown }>>();

  /** `owner` is the statement or formula that the result is about. `inputs` are compared by identity. */
  get<Result>(owner: object, topic: string, inputs: readonly unknown[], compute: () => Result): Result {
    let topics = this.results.get(owner);
    if (!topics) this.results.set(owner, (topics = new Map()));
    const known = topics.get(topic);
    if (known && isSameList(known.inputs, inputs)) return known.result as Result;
    const result = compute();
    topics.set(topic, { inputs, result });
    return result;
  }
}
