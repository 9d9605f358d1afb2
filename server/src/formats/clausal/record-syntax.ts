// What the files of integer clauses have in common: records of a tag and zero-terminated lists of integers.

/** Which records a format has. */
export interface RecordSyntax {
  /**
   * For each tag, how many zero-terminated lists follow it. The tag "" is a record without one, which a binary file
   * starts with `a` unless that is a tag. DRAT is `{ "": 1, d: 1 }`, LRAT `{ "": 2, d: 1 }` and TraceCheck `{ "": 2, "*": 1 }`.
   */
  readonly lists: Readonly<Record<string, 1 | 2>>;
  /** True if every text record starts with an id, before its tag. In a binary file only the `a` records have one. */
  readonly numbered?: boolean;
  /** Tags that are followed by one number, which may be 0, before their lists. */
  readonly scored?: string;
  /** True if a binary file writes those numbers, and a record's own id, as they are, without doubling them for a sign. */
  readonly unsignedIds?: boolean;
  /** The characters that start a comment, which runs to the end of the line. "c" if absent. */
  readonly comments?: string;
}

export const Scanned = {
  /** The file has no more. */
  End: 0,
  Record: 1,
  /** Something that is not a record: up to the end of its line, or in a binary file to the next zero byte. */
  Other: 2,
  /** A record that the end of the file cuts off. */
  Cut: 3,
  /** A record with a number beyond `LIMITS.largestInteger`. */
  TooLarge: 4,
} as const;
export type Scanned = (typeof Scanned)[keyof typeof Scanned];

/** The character codes of tags. */
export const Tag = { None: 0, Star: 0x2a, A: 0x61, D: 0x64, F: 0x66, L: 0x6c, O: 0x6f, R: 0x72, T: 0x74 } as const;

/** For each character code, how many lists follow it as a tag; 0 if it is none. */
export function listsByTag({ lists }: RecordSyntax): Uint8Array {
  const table = new Uint8Array(256);
  for (const [tag, count] of Object.entries(lists)) table[tag === "" ? Tag.None : tag.charCodeAt(0)] = count;
  return table;
}

/** 1 at the code of each of the characters. */
export function characterSet(characters: string): Uint8Array {
  const set = new Uint8Array(256);
  for (const character of characters) set[character.charCodeAt(0)] = 1;
  return set;
}
