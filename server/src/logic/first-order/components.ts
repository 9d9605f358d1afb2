import type { Clause } from "./clause";
import { type Variable, variablesOf } from "./term";

/** The smallest groups of the items such that no two groups share a variable. */
export function connectedGroups<Item>(
  items: readonly Item[],
  variablesIn: (item: Item) => Iterable<Variable>,
): Item[][] {
  const users = new Map<Variable, Item[]>();
  for (const item of items) {
    for (const variable of variablesIn(item)) {
      if (!users.has(variable)) users.set(variable, []);
      users.get(variable)!.push(item);
    }
  }
  const open = new Set(items);
  const groups: Item[][] = [];
  for (const first of open) {
    const members = new Set([first]);
    for (const member of members) {
      open.delete(member);
      for (const variable of variablesIn(member))
        for (const other of users.get(variable)!.splice(0)) members.add(other);
    }
    groups.push([...members]);
  }
  return groups;
}

/** A clause holds exactly if one of its components does. */
export function componentsOf(clause: Clause): Clause[] {
  return connectedGroups(clause, ({ atom }) => variablesOf(atom));
}
