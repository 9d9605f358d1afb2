// Runs the commands that the README and the manual show.
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { CLI, run, scratch } from "../support/processes";

const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
const PAGES = [
  "README.md",
  ...readdirSync("docs", { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".md"))
    .map((file) => join("docs", file)),
];

const read = (page: string) => readFileSync(page, "utf8");
const blocksOf = (page: string) => [...read(page).matchAll(/^```sh\n([^]*?)^```$/gm)].map(([, block]) => block);
const withoutNpm = (page: string) =>
  blocksOf(page)
    .join("")
    .replace(/^npm .*\n/gm, "");

/** A broken example is rejected, and a solver exits with its answer. */
const PRELUDE = `
prooflens() { case "$*" in *broken*) ! command prooflens "$@" ;; *) command prooflens "$@" ;; esac; }
answers() { status=0; command "$@" || status=$?; [ $status = 0 ] || [ $status = 10 ] || [ $status = 20 ]; }
${["cadical", "cryptominisat5", "picosat"].map((name) => `${name}() { answers ${name} "$@"; }`).join("\n")}
`;

test.each(PAGES.filter(withoutNpm))("the commands of %s work", (page) => {
  const path = scratch({ "bin/prooflens": `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n` });
  chmodSync(path("bin/prooflens"), 0o755);
  cpSync("examples", path("examples"), { recursive: true });
  const env = { ...process.env, PATH: path("bin") + delimiter + process.env.PATH };
  const { status, stdout, stderr } = run("bash", ["-ec", PRELUDE + withoutNpm(page)], { cwd: path(), env });
  expect(status, stdout + stderr).toBe(0);
});

describe.each(PAGES)("%s", (page) => {
  test("names only scripts that exist, and links only to what exists", () => {
    const named = [...read(page).matchAll(/\bnpm run ([\w:]+)/g)].map(([, script]) => script);
    expect(named.filter((script) => !(script in scripts))).toEqual([]);
    const links = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
    const isBroken = ([, file, heading]: RegExpMatchArray) => {
      const target = file ? join(dirname(page), file) : page;
      const headings = () =>
        [...read(target).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
          title
            .toLowerCase()
            .replace(/[^\w -]/g, "")
            .replaceAll(" ", "-"),
        );
      return !existsSync(target) || (heading !== undefined && !headings().includes(heading));
    };
    expect(links.filter(isBroken).map(([link]) => link)).toEqual([]);
  });
});
