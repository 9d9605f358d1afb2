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
