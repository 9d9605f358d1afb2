import { readFileSync } from "node:fs";
import type { Settings } from "../../../server/src/proof/host";
import { runTool } from "../../../server/src/service/running-tools";
import { TOOLS } from "../../../server/src/service/tools/table";
import { contextWith } from "../../support/checking";
import { scratch } from "../../support/processes";

/** A folder with the given files, and a way to run tools in it. Their paths are relative to it. */
export function workshop(files: Record<string, string | Uint8Array>, settings: Partial<Settings> = {}) {
  const path = scratch(files);
  function tool(name: string, args: Record<string, any>) {
    const found = TOOLS.find((candidate) => candidate.name === name)!;
    const paths = found.parameters
      .filter(({ kind, name }) => ["file", "files", "output", "folder"].includes(kind) && name in args)
      .map(({ kind, name }) => [
        name,
        kind === "files" ? args[name].map((file: string) => path(file)) : path(args[name]),
      ]);
    return runTool(found, { ...args, ...Object.fromEntries(paths) }, contextWith(settings));
  }
  return {
    path,
    tool,
    text: (name: string) => readFileSync(path(name), "utf8"),
    bytes: (name: string) => readFileSync(path(name)),
  };
}
