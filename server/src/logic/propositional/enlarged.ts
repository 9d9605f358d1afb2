/** A copy of the integers, doubled in length until it has the index. */
export function enlarged(items: Int32Array, index: number): Int32Array<ArrayBuffer> {
  let length = Math.max(1, items.length);
  while (length <= index) length *= 2;
  const larger = new Int32Array(length);
  larger.set(items);
  return larger;
}
