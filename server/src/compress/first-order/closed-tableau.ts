// Turns a closed tableau into resolutions, with most general unifiers and the factorings that they take.
import { type Clause, complement, type Literal, sameLiteral } from "../../logic/first-order/clause";
import type { ProofNode } from "../../logic/first-order/derivation";
import type { Allowance } from "../../logic/first-order/allowance";
import { inferToward } from "./rebuild";

/** A node with the instance of it that is meant. */
interface Instance {
  readonly node: ProofNode;
  readonly instance: Clause;
}

/** A closed tableau with its unifier applied. Each child is resolved on its `pivot`, a literal of this instance. */
export interface Plan extends Instance {
  readonly children: readonly { readonly pivot: Literal; readonly plan: Plan }[];
}

/**
 * A child is finished before it is resolved with, unless `takesEarly` says otherwise. Taking it early gives other
 * intermediate clauses, which may serve as lemmas, but can leave a literal that would have merged.
 */
export function carryOut(plan: Plan, takesEarly: () => boolean, work: Allowance): Instance | undefined {
  let main: Instance | undefined = plan;
  const pending = plan.children.toReversed();
  for (let child = pending.pop(); child && main; child = pending.pop()) {
    const isEarly = takesEarly();
    const side = isEarly ? child.plan : carryOut(child.plan, takesEarly, work);
    if (isEarly) pending.push(...child.plan.children.toReversed());
    main = side && resolve(main, side, child.pivot, work);
  }
  return main;
}

function resolve(main: Instance, side: Instance, pivot: Literal, work: Allowance): Instance | undefined {
  const instance = [
    ...main.instance.filter((literal) => !sameLiteral(literal, pivot)),
    ...side.instance.filter((literal) => !sameLiteral(literal, complement(pivot))),
  ];
  const node = inferToward(
    instance,
    "resolution",
    [main.node, side.node],
    (index) => [main, side][index].instance,
    work,
  );
  return node && { node, instance };
}
