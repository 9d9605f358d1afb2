// The manifest is written by hand. These tests hold it to the tables that it repeats.
import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FORMATS } from "../../server/src/formats/table";
import { TOOLS } from "../../server/src/service/tools/table";

const { contributes, activationEvents, icon } = JSON.parse(readFileSync("package.json", "utf8"));

test("each format but tptp, which another extension owns, is a language with a grammar", () => {
  const ids = FORMATS.flatMap(({ id }) => (id === "tptp" ? [] : id)).sort();
  expect(contributes.languages.map(({ id }: any) => id).sort()).toEqual(ids);
  expect(contributes.grammars.flatMap(({ language }: any) => language ?? []).sort()).toEqual(ids);
  expect(activationEvents).toEqual(expect.arrayContaining(ids.map((id) => `onLanguage:${id}`)));
});

test("a language claims only its format's suffixes, and none that others use", () => {
  for (const { id, extensions } of contributes.languages) {
    expect(FORMATS.find((format) => format.id === id)?.suffixes).toEqual(expect.arrayContaining(extensions));
    for (const suffix of [".p", ".s", ".out", ".proof", ".txt", ".cnf"]) expect(extensions).not.toContain(suffix);
  }
});

test("each tool has a command", () => {
  const commands = contributes.commands
    .map(({ command }: any) => command)
    .filter((name: string) => name.includes(".tool."));
  expect(commands.sort()).toEqual(TOOLS.map(({ name }) => `prooflens.tool.${name}`).sort());
});

test("the files that it names exist", () => {
  const { steps } = contributes.walkthroughs[0];
  const examples = steps.flatMap(({ description }: any) => /\?(%5B.*)\)/.exec(description)?.[1] ?? []);
  const paths = [
    icon,
    ...contributes.languages.map(({ configuration }: any) => configuration),
    ...steps.map(({ media }: any) => media.markdown),
    ...examples.map((query: string) => `examples/${JSON.parse(decodeURIComponent(query))[0]}`),
  ];
  expect(examples).not.toEqual([]);
  expect(paths.filter((path) => !existsSync(path))).toEqual([]);
});

test("the manual lists every setting, and programs are no workspace's to set", () => {
  const manual = readFileSync("docs/editor.md", "utf8");
  for (const [name, { scope }] of Object.entries<any>(contributes.configuration.properties)) {
    expect(manual).toContain(`\`${name.replace("prooflens.", "")}\``);
    if (name.includes(".programs.")) expect(scope).toBe("machine");
  }
});
