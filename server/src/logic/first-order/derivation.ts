/** A checked first-order proof, with the way back into its format. */
export interface FirstOrderDerivation {
  readonly kind: "first-order";
}
