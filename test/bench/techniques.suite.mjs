// What each technique removes from the corpus's LRAT proofs, and what space they need once reordered.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { material, prooflens, scratch, sum, table, target } from "./harness.mjs";

const DEFAULT = "default";
const TECHNIQUES = [
  ...["lower-units", "lower-univalents", "recycle-units", "recycle-pivots", "rpi", "rpi,lower-units"],
  ...["lower-univalents-rpi", "merge-duplicates", "subsume", "split", "reduce-reconstruct", "reprove", DEFAULT],
];

function compressed(proof, technique) {
  const choice = technique === DEFAULT ? [] : ["--with", technique];
  const { status, stdout, stderr, seconds } = prooflens(
    "compress",
    proof,
    "-o",
    scratch("out.lrat"),
    "--json",
    ...choice,
  );
  if (status !== 0) throw new Error(`${technique} failed on ${proof}: ${stdout}${stderr}`);
  return { ...JSON.parse(stdout), seconds };
}

export default function () {
  const folder = material("corpus/resolution");
  if (!folder) return;
  const names = readdirSync(folder).filter((name) => name.endsWith(".lrat"));
  const rows = TECHNIQUES.map((technique) => {
    const results = names.map((name) => compressed(join(folder, name), technique));
    const total = (side, measure) => sum(results.map((result) => result[side][measure]));
    const removed = (measure) => 100 * (1 - total("after", measure) / total("before", measure));
    const seconds = Math.max(...results.map((result) => result.seconds));
    return {
      technique,
      "resolutions removed %": removed("resolutions"),
      "inputs removed %": removed("inputs"),
      seconds,
    };
  });
  table(rows);
  target("resolutions removed by the default, %", rows.at(-1)["resolutions removed %"], { atLeast: 40 });
  table(
    names.map((proof) => {
      const { before, after } = compressed(join(folder, proof), "pebble");
      return { proof, length: before.length, space: before.space, reordered: after.space, ...after.pebbling };
    }),
  );
}
