import { faultKinds } from "../../proof/fault";

export const GNF_FAULTS = faultKinds({
  "gnf-declaration": [
    "error",
    "A graph or bit-vector is used but not declared, declared twice, or has the wrong number of bits.",
  ],
  "gnf-unknown-statement": [
    "gap",
    "A GNF line has a keyword that ProofLens does not know. It could change a graph, so nothing can be verified.",
  ],
  "gnf-dropped-comparison": [
    "warning",
    "MonoSAT silently drops a bit-vector comparison whose variable occurs earlier in the file. Move the comparison above the first use of its variable.",
  ],
});
