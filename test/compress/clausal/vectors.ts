// Worked examples from the papers, and some constructed after them, as TraceCheck lines separated by semicolons.
export const VECTORS = {
  /** Gorzny, Postan and Woltzenlogel Paleo, Example 3.1. */
  P1: `1 -1 0 0; 2 1 -2 3 0 0; 3 1 2 0 0; 4 1 -2 -3 0 0
       5 2 0 1 3 0; 6 1 3 0 2 5 0; 7 3 0 1 6 0; 8 1 -3 0 5 4 0; 9 -3 0 8 1 0; 10 0 7 9 0`,
  /** Fontaine, Merz and Woltzenlogel Paleo, Example 2.3. */
  P2: `1 1 0 0; 2 2 0 0; 3 -3 4 0 0; 4 -4 5 0 0; 5 -4 -6 0 0; 6 3 -7 0 0; 7 -1 -2 7 0 0; 8 -5 6 -7 0 0
       9 -1 -2 3 0 6 7 0; 10 -2 3 0 1 9 0; 11 3 0 2 10 0; 12 4 0 11 3 0
       13 -1 -2 -5 6 0 8 7 0; 14 -2 -5 6 0 13 1 0; 15 -5 6 0 14 2 0
       16 -6 0 5 12 0; 17 -5 0 15 16 0; 18 5 0 4 12 0; 19 0 17 18 0`,
  /** A univalent that is no unit. */
  P3: `1 1 0 0; 2 -1 2 0 0; 3 -2 3 0 0; 4 -1 -2 -3 0 0; 5 -1 3 0 3 2 0; 6 -1 -3 0 2 4 0; 7 -1 0 5 6 0; 8 0 7 1 0`,
  /** Bar-Ilan and others, Appendix A. */
  P4: `1 4 5 0 0; 2 -4 6 0 0; 3 3 -4 -6 0 0; 4 -1 4 0 0; 5 5 6 0 1 2 0; 6 3 -4 5 0 5 3 0; 7 -1 3 5 0 4 6 0`,
  /** A unit that is derived after a resolution on its variable. */
  P5: `1 1 3 0 0; 2 -1 2 5 0 0; 3 1 -2 0 0; 4 -1 4 0 0; 5 -1 -4 0 0
       6 2 3 5 0 1 2 0; 7 1 3 5 0 6 3 0; 8 -1 0 4 5 0; 9 3 5 0 7 8 0`,
  /** Recycling every unit would close a cycle. */
  P6: `1 -1 2 0 0; 2 1 -2 0 0; 3 -1 -2 0 0; 4 1 2 0 0; 5 -2 0 2 3 0; 6 -1 0 1 5 0; 7 1 0 4 2 0; 8 0 6 7 0`,
  /** Lowering the unit passes through a tautology. */
  P7: `1 -1 0 0; 2 1 2 0 0; 3 1 -2 0 0; 4 -1 -2 0 0; 5 2 0 1 2 0; 6 1 0 5 3 0; 7 2 0 1 2 0; 8 -1 0 7 4 0; 9 0 6 8 0`,
};

/** The literals are signed, and the premises count from 0. */
export function linesOf(vector: string): { literals: number[]; premises: number[] }[] {
  return vector.split(/[;\n]/).map((line) => {
    const numbers = line.trim().split(/\s+/).map(Number);
    const end = numbers.indexOf(0);
    return { literals: numbers.slice(1, end), premises: numbers.slice(end + 1, -1).map((id) => id - 1) };
  });
}
