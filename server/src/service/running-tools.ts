import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import type { Context } from "../formats/format";
import { refusalFor } from "./file-errors";
import { refuseToOverwrite, refuseUnwritable, save, STANDARD_OUTPUT } from "./saving";
import type { Parameter, Tool, ToolArguments, ToolResult } from "./tool";

/** The paths that are given for the parameters of some kinds. */
export const pathsGiven = (tool: Tool, args: ToolArguments, ...kinds: Parameter["kind"][]): string[] =>
  tool.parameters
    .filter(({ kind }) => kinds.includes(kind))
    .flatMap(({ name }) => args[name])
    .filter((path) => typeof path === "string");

/** Runs a tool and saves its outputs, other than one for standard output. */
export async function runTool(tool: Tool, args: ToolArguments, context: Context): Promise<ToolResult> {
  const read = pathsGiven(tool, args, "file", "files");
  for (const path of pathsGiven(tool, args, "output")) if (path !== STANDARD_OUTPUT) refuseUnwritable(path);
  const { host } = context;
  const watchingHost: typeof host = {
    read(path) {
      const source = host.read(path);
      if (source) read.push(path);
      return source;
    },
    run: (...command) => host.run(...command),
    script: (name) => host.script(name),
  };
  const result = await tool.run(args, { ...context, host: watchingHost });
  const files = result.outputs.filter(({ path }) => path !== STANDARD_OUTPUT);
  for (const { path } of files) refuseToOverwrite(path, read);
  const fillsFolder = pathsGiven(tool, args, "folder").length > 0;
  for (const output of files) {
    try {
      if (fillsFolder) mkdirSync(dirname(output.path), { recursive: true });
    } catch (error) {
      throw refusalFor(error, "write", output.path);
    }
    save(output.path, output);
  }
  return result;
}
