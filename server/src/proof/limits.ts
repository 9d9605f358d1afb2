const MEGABYTE = 2 ** 20;

/** Past these, ProofLens refuses at once rather than run out of time or memory. */
export const LIMITS = {
  /** Bytes in a file of integer clauses, which is read in pieces. Offsets must fit 32 bits. */
  streamedBytes: 4000 * MEGABYTE,
  /** Bytes in a file that is held as one string. */
  textBytes: 400 * MEGABYTE,
  /** Bytes that a gzipped file may expand to. */
  decompressedBytes: 2000 * MEGABYTE,
  /** Brackets, negations or binders nested in one term or formula. */
  termDepth: 10_000,
  /** Digits in one numeral of a term. */
  numeralDigits: 10_000,
  /** The largest variable or clause id in a file of integer clauses. */
  largestInteger: 2 ** 31 - 1,
  /** Distinct subterms that `let` and named terms may expand to in one file. */
  expandedTerms: 5_000_000,
  /** Files that include each other in a chain. */
  includeDepth: 32,
} as const;
