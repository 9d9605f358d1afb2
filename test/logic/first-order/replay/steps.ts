import { Reader } from "../../../../server/src/formats/tstp/reading/reader";
import type { Clause } from "../../../../server/src/logic/first-order/clause";
import type { Hint } from "../../../../server/src/logic/first-order/replay/hint";
import { Budget } from "../../../../server/src/proof/budget";

export const rule = (name: string, ...premises: Hint[]): Hint => ({ rule: name, premises });

/** Reads clauses, in TFF if there are declarations, over one signature. */
export function clauseReader(declarations: string[] = []) {
  const reader = new Reader(declarations.map((typing, index) => `tff(t${index}, type, ${typing}).`));
  return (text: string): Clause => {
    const statement: any = reader.read(`${declarations.length > 0 ? "tff" : "cnf"}(c, plain, ${text}).`, false);
    if (!statement.content?.clause) throw new Error(`not a clause: ${text}`);
    return statement.content.clause;
  };
}

/** A step written as `parent; parent |- conclusion`. */
export function step(text: string, hint?: Hint, read = clauseReader()) {
  const [parents, conclusion] = text.split(" |- ");
  return { parents: parents.split("; ").map(read), conclusion: read(conclusion), hint, budget: new Budget() };
}
