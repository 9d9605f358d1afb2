import { Refusal } from "../../proof/refusal";
import type { Tool } from "../tool";
import { splitTool, stitchTool } from "./jobs";
import { rebuildTool } from "./rebuild";
import { repairModelTool } from "./repair-model";
import { skeletonTool } from "./skeleton";
import { exportStateTool, joinTool } from "./solver-state";

export const TOOLS: readonly Tool[] = [
  skeletonTool,
  rebuildTool,
  splitTool,
  stitchTool,
  exportStateTool,
  repairModelTool,
  joinTool,
];

export function toolNamed(name: string): Tool {
  const tool = TOOLS.find((candidate) => candidate.name === name);
  if (tool) return tool;
  throw new Refusal(`There is no tool "${name}". The tools are ${TOOLS.map((known) => known.name).join(", ")}.`);
}
