// Miniscoping (Nonnengart and Weidenbach, "Computing Small Clause Normal Forms"): quantifiers move as far inward as
// equivalence allows. A block of variables moves as a whole, so the result does not depend on their order, and
// formulas that differ only in where their quantifiers stand come out alike.

import type { Formula } from "../formula";
import type { Variable } from "../term";
import type { Work } from "../work";
import { junction, type Nnf, nnfOf, type NnfJunction, type NnfQuantified, quantifier } from "./nnf";

type Kind = NnfQuantified["kind"];

export function miniscopedNnfOf(formula: Formula, work: Work): Nnf {
  return nnfOf(formula, (kind, variables, body) => pushInward(kind, variables, body, work));
}

function pushInward(kind: Kind, written: readonly Variable[], body: Nnf, work: Work): Nnf {
  work.spend(1 + written.length);
  const variables = written.filter((variable) => body.free.has(variable));
  if (variables.length === 0) return body;
  if (body.kind === kind) return pushInward(kind, [...variables, ...body.variables], body.body, work);
  if (!("parts" in body)) return quantifier(kind, variables, body);
  if ((body.kind === "and") !== (kind === "forall")) return pushIntoComponents(kind, variables, body, work);
  return junction(
    body.kind,
    body.parts.map((part) => pushInward(kind, variables, part, work)),
  );
}

/** A variable of one part moves into it. The others stay, around each group of parts that they connect. */
function pushIntoComponents(kind: Kind, variables: readonly Variable[], body: NnfJunction, work: Work): Nnf {
  const users = new Map<Variable, Nnf[]>(variables.map((variable) => [variable, []]));
  for (const part of body.parts) {
    work.spend(1 + part.free.size);
    for (const variable of part.free) users.get(variable)?.push(part);
  }
  const placed = new Set<Nnf>();
  const components: Nnf[] = [];
  for (const first of body.parts) {
    if (placed.has(first)) continue;
    const members = new Set([first]);
    const shared = new Set<Variable>();
    const parts: Nnf[] = [];
    for (const member of members) {
      placed.add(member);
      const own: Variable[] = [];
      for (const variable of member.free) {
        const others = users.get(variable);
        if (!others || shared.has(variable)) continue;
        if (others.length === 1) own.push(variable);
        else shared.add(variable);
        for (const other of others) members.add(other);
      }
      parts.push(pushInward(kind, own, member, work));
    }
    components.push(quantifier(kind, [...shared], junction(body.kind, parts)));
  }
  return junction(body.kind, components);
}
