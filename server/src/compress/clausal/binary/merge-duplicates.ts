// Merging duplicates, as in Fontaine, Merz and Woltzenlogel Paleo, "Exploring and Exploiting Algebraic and Graphical
// Properties of Resolution": of the nodes with one clause, the first serves all their users. That includes the
// resolvents inside chains. A resolution graph never holds a clause twice, so building one is all there is to do.
import type { Pass } from "../effort";
import { folded } from "./fold";
import { ResolutionGraph } from "./resolution-graph";

export const mergeDuplicates: Pass = (proof, effort) => folded(new ResolutionGraph(proof, effort), effort);
