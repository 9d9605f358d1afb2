// What the proof view and the extension say to each other.
import type { Location } from "vscode-languageclient";
import type { Neighbourhood } from "../../server/src/service/editor/neighbourhood";
import type { Overview } from "../../server/src/service/editor/overview";

export type ToView =
  /** `tone` is the verdict, or "busy" while what is shown is out of date. */
  | { readonly kind: "heading"; readonly name: string; readonly text: string; readonly tone: string }
  | { readonly kind: "graph"; readonly graph: Neighbourhood<Location> }
  /** Without an overview, the one that is shown belongs to another proof. */
  | { readonly kind: "overview"; readonly overview?: Overview<Location> };

export type FromView =
  | { readonly kind: "ready" }
  | { readonly kind: "reveal"; readonly location: Location }
  | { readonly kind: "fold" | "unfold"; readonly step: number }
  | { readonly kind: "export"; readonly suffix: ".svg" | ".dot"; readonly text: string };
