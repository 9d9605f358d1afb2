import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { proofsIn } from "../../server/src/service/folders";
import { checkFile } from "./checking";

/** Every proof in examples/, with its text and that of its formula or problem. */
export function examples() {
  return proofsIn("examples").map((path) => {
    const analysis = checkFile(path);
    const inputPath = analysis.input?.path;
    return {
      path,
      name: basename(path),
      analysis,
      text: readFileSync(path, "utf8"),
      input: inputPath === undefined ? undefined : { name: basename(inputPath), text: readFileSync(inputPath, "utf8") },
    };
  });
}
