// Literals as array indexes. Variables are numbered densely from 1, whatever numbers a file uses for them.

export type Variable = number;

/** Twice the variable, plus 1 if negated. */
export type Literal = number;

export const literalOf = (variable: Variable, negated: boolean): Literal => 2 * variable + (negated ? 1 : 0);
export const variableOf = (literal: Literal): Variable => literal >> 1;
export const isNegated = (literal: Literal): boolean => (literal & 1) === 1;
export const complement = (literal: Literal): Literal => literal ^ 1;
