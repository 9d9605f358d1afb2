// The parts of the layers below that appear in the service's interface, for the adapters above it.
export { TECHNIQUES } from "../compress/table";
export type { TechniqueDescription } from "../compress/technique";
export { type Context, Fit, type Format } from "../formats/format";
export { CONVERSIONS, FORMATS } from "../formats/table";
export type { Measures, Pebbling } from "../measure/measures";
export { Budget, Cancelled, type Progress, Signal } from "../proof/budget";
export type { Fault, Fix } from "../proof/fault";
export { DEFAULT_SETTINGS, type Host, type Settings } from "../proof/host";
export { linesOf, type Position } from "../proof/lines";
export { Refusal } from "../proof/refusal";
export { Source } from "../proof/source";
export type { Edit, Place, Span } from "../proof/span";
export type { StepId } from "../proof/step-graph";
export type { Tally, Verdict } from "../proof/verdict";
