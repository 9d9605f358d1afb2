export const ASCII = 128;

type Test = (codePoint: number) => boolean;

/** A set of characters: a table for ASCII, and a test for the code points beyond it. */
export class CharacterSet {
  constructor(
    private readonly has: Test,
    readonly ascii = new Uint8Array(ASCII).map((_, code) => Number(has(code))),
  ) {}

  static range(first: number, last: number): CharacterSet {
    const ascii = new Uint8Array(ASCII).fill(1, first, last + 1);
    return new CharacterSet((codePoint) => first <= codePoint && codePoint <= last, ascii);
  }

  static matching(pattern: RegExp): CharacterSet {
    return new CharacterSet((codePoint) => pattern.test(String.fromCodePoint(codePoint)));
  }

  with(other: CharacterSet): CharacterSet {
    const ascii = this.ascii.slice();
    addCharacters(ascii, other.ascii);
    return new CharacterSet((codePoint) => this.has(codePoint) || other.has(codePoint), ascii);
  }

  without(other: CharacterSet): CharacterSet {
    return new CharacterSet((codePoint) => this.includes(codePoint) && !other.includes(codePoint));
  }

  includes(codePoint: number): boolean {
    return codePoint < ASCII ? this.ascii[codePoint] === 1 : this.has(codePoint);
  }
}

/** Adds the characters of one ASCII table to another. */
export function addCharacters(table: Uint8Array, others: Uint8Array): void {
  for (let code = others.indexOf(1); code >= 0; code = others.indexOf(1, code + 1)) table[code] = 1;
}
