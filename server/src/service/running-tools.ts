import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import type { Context } from "../formats/format";
import { refusalFor } from "./file-errors";
import { refuseToOverwrite, save } from "./saving";
import type { Tool, ToolArguments, ToolResult } from "./tool";

/** Runs a tool and saves its outputs. */
export async function runTool(tool: Tool, args: ToolArguments, context: Context): Promise<ToolResult> {
  const read = tool.parameters
    .filter(({ kind }) => kind === "file" || kind === "files")
    .flatMap(({ name }) => args[name])
    .filter((path) => typeof path === "string");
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
  for (const { path } of result.outputs) refuseToOverwrite(path, read);
  const fillsFolder = tool.parameters.some(({ kind, name }) => kind === "folder" && args[name] !== undefined);
  for (const output of result.outputs) {
    try {
      if (fillsFolder) mkdirSync(dirname(output.path), { recursive: true });
    } catch (error) {
      throw refusalFor(error, "write", output.path);
    }
    save(output.path, output);
  }
  return result;
}
