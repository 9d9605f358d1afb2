// The compressors, one for each kind of derivation. Each lists its own techniques.
import type { Derivation } from "../logic/derivation";
import { clausalCompressor } from "./clausal/table";
import { firstOrderCompressor } from "./first-order/table";
import type { Compressor, TechniqueDescription } from "./technique";

type Compressors = { readonly [Kind in Derivation["kind"]]: Compressor<Extract<Derivation, { kind: Kind }>> };

const COMPRESSORS: Compressors = { clausal: clausalCompressor, "first-order": firstOrderCompressor };

/** Each technique once, though it may have a form for each kind of derivation. */
export const TECHNIQUES: readonly TechniqueDescription[] = Object.values(COMPRESSORS)
  .flatMap((compressor): readonly TechniqueDescription[] => compressor.techniques)
  .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index);

export function compressorFor<D extends Derivation>(derivation: D): Compressor<D> {
  return COMPRESSORS[derivation.kind] as Compressor<Derivation> as Compressor<D>;
}
