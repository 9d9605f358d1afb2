type NumberArray = Int8Array | Uint8Array | Int32Array | Float64Array;

/** A copy of the array with zeros added up to `length`. */
export function grown<T extends NumberArray>(array: T, length: number): T {
  const larger = new (array.constructor as new (length: number) => T)(length);
  larger.set(array);
  return larger;
}
