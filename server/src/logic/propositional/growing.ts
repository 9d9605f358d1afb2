type NumberArray = Int8Array | Uint8Array | Int32Array | Float64Array;

/** A copy of the array with zeros added up to `length`. */
export function grown<T extends NumberArray>(array: T, length: number): T {
  const larger = new (array.constructor as new (length: number) => T)(length);
  larger.set(array);
  return larger;
}

/** A copy of the integers, doubled in length until it has the index. */
export function enlarged(items: Int32Array, index: number): Int32Array<ArrayBuffer> {
  let length = Math.max(1, items.length);
  while (length <= index) length *= 2;
  return grown(items, length) as Int32Array<ArrayBuffer>;
}
