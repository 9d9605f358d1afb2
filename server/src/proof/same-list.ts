/** Whether both have the very same items, in the same order. */
export function isSameList<Item>(first: ArrayLike<Item>, second: ArrayLike<Item>): boolean {
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++) if (first[index] !== second[index]) return false;
  return true;
}
