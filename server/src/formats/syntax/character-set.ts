const ASCII = 128;

/** A set of characters: a table for ASCII, and a test for the code points beyond it. */
export class CharacterSet {
  readonly ascii = new Uint8Array(ASCII);

  constructor(readonly has: (codePoint: number) => boolean) {
    for (let code = 0; code < ASCII; code++) this.ascii[code] = has(code) ? 1 : 0;
  }

  static range(first: number, last: number): CharacterSet {
    return new CharacterSet((codePoint) => first <= codePoint && codePoint <= last);
  }

  static matching(pattern: RegExp): CharacterSet {
    return new CharacterSet((codePoint) => pattern.test(String.fromCodePoint(codePoint)));
  }

  static union(sets: readonly CharacterSet[]): CharacterSet {
    return sets.length === 1 ? sets[0] : new CharacterSet((codePoint) => sets.some((set) => set.includes(codePoint)));
  }

  without(other: CharacterSet): CharacterSet {
    return new CharacterSet((codePoint) => this.includes(codePoint) && !other.includes(codePoint));
  }

  includes(codePoint: number): boolean {
    return codePoint < ASCII ? this.ascii[codePoint] === 1 : this.has(codePoint);
  }
}
