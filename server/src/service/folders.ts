// Finds the proofs in a folder.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Fit } from "../formats/format";
import { FORMATS } from "../formats/table";
import { Refusal } from "../proof/refusal";
import { detectFormat } from "./detection";
import { refusalFor } from "./file-errors";
import { suffixOf } from "./paths";
import { readSource } from "./reading";

/** Suffixes under which people save proofs, and much else. */
const GENERIC_SUFFIXES = [".p", ".s", ".out", ".proof", ".prf", ".txt", ".tptp"];

function isProof(path: string): boolean {
  const suffix = suffixOf(path);
  if (!GENERIC_SUFFIXES.includes(suffix))
    return FORMATS.some(({ isProblem, suffixes }) => !isProblem && suffixes.includes(suffix));
  try {
    const format = detectFormat(readSource(path), undefined, Fit.Likely);
    return format !== undefined && !format.isProblem;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** The proofs below a folder, sorted: by suffix, or by content if that is generic. Links and hidden folders are not followed. */
export function proofsIn(folder: string): string[] {
  const proofs: string[] = [];
  const folders = [folder];
  for (const current of folders) {
    try {
      for (const entry of readdirSync(current, { withFileTypes: true })) {
        const path = join(current, entry.name);
        if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
        if (entry.isDirectory()) folders.push(path);
        else if (entry.isFile() && isProof(path)) proofs.push(path);
      }
    } catch (error) {
      throw refusalFor(error, "read", current);
    }
  }
  return proofs.sort();
}
