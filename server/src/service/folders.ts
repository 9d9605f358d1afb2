import { readdirSync } from "node:fs";
import { join } from "node:path";
import { FORMATS } from "../formats/table";
import { suffixOf } from "./detection";
import { refusalFor } from "./file-errors";

/** The files below a folder whose suffix is a proof format's, sorted. Links and hidden folders are not followed. */
export function proofsIn(folder: string): string[] {
  const suffixes = new Set(FORMATS.flatMap((format) => (format.isProblem ? [] : format.suffixes)));
  const proofs: string[] = [];
  const folders = [folder];
  for (const current of folders) {
    try {
      for (const entry of readdirSync(current, { withFileTypes: true })) {
        if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
        if (entry.isDirectory()) folders.push(join(current, entry.name));
        else if (entry.isFile() && suffixes.has(suffixOf(entry.name))) proofs.push(join(current, entry.name));
      }
    } catch (error) {
      throw refusalFor(error, "read", current);
    }
  }
  return proofs.sort();
}
