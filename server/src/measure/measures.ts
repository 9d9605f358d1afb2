/** Bounds on the space of the best order. They meet when the number is exact. */
export interface Pebbling {
  readonly lower: number;
  readonly upper: number;
}

/** All but `unused` are over the steps that the refutation uses. */
export interface Measures {
  readonly inputs: number;
  readonly steps: number;
  readonly unused: number;
  readonly resolutions: number;
  readonly length: number;
  readonly depth: number;
  readonly width: number;
  readonly literals: number;
  readonly space: number;
  readonly pebbling: Pebbling;
}
