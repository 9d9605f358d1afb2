import { resolve } from "node:path";
import { expect } from "vitest";
import type { Context } from "../../server/src/formats/format";
import { Budget } from "../../server/src/proof/budget";
import { linesOf } from "../../server/src/proof/lines";
import { DEFAULT_SETTINGS, type Settings } from "../../server/src/proof/host";
import { Source } from "../../server/src/proof/source";
import { type Analysis, analyse } from "../../server/src/service/analysis";
import { diagnosticOf, listedFaults } from "../../server/src/service/diagnostics";
import { DiskHost } from "../../server/src/service/disk-host";
import { readSource } from "../../server/src/service/reading";

export type Content = string | Uint8Array;

export interface CheckOptions {
  input?: Content;
  format?: string;
  /** The proof's path. */
  path?: string;
  settings?: Partial<Settings>;
  /** Other files that the proof may name, by path. */
  files?: Record<string, Content>;
  previous?: Analysis;
}

export const sourceOf = (path: string, content: Content) =>
  typeof content === "string" ? Source.fromText(path, content) : Source.fromBytes(path, content);

export function contextWith(settings: Partial<Settings> = {}, files: Record<string, Content> = {}): Context {
  const overlay = (path: string) => {
    const name = Object.keys(files).find((candidate) => resolve(candidate) === resolve(path));
    return name === undefined ? undefined : sourceOf(path, files[name]);
  };
  const host = new DiskHost({ scripts: resolve("dist"), overlay });
  return { settings: { ...DEFAULT_SETTINGS, ...settings }, host, budget: new Budget() };
}

/** Checks a proof through the service. */
export function check(proof: Content, { input, format, path = "proof", settings, files, previous }: CheckOptions = {}) {
  const inputSource = input === undefined ? undefined : sourceOf("input", input);
  return analyse({ proof: sourceOf(path, proof), input: inputSource, format, previous }, contextWith(settings, files));
}

export function checkFile(path: string, input?: string, settings?: Partial<Settings>) {
  return analyse({ proof: readSource(path), input: input ? readSource(input) : undefined }, contextWith(settings));
}

export const diagnostics = (analysis: Analysis) => listedFaults(analysis).map(diagnosticOf);

/** Each diagnostic as `LINE CODE`. */
export const codes = (analysis: Analysis) => diagnostics(analysis).map(({ line, code }) => `${line} ${code}`);

/**
 * Asserts that a proof's faults, other than infos, are exactly those that its comments mark.
 * A comment line that ends in `^ code` marks a fault that starts in that column of the statement line above.
 */
export function expectFaults(proof: string, options: CheckOptions = {}) {
  const expected: string[] = [];
  let statementLine = 0;
  proof.split(/\r\n|\r|\n/).forEach((text, index) => {
    const marker = /^[%;c] *\^ ([a-z0-9-]+)$/.exec(text);
    // The comment sign takes the first column, so `%^` marks that column.
    if (marker) expected.push(`${statementLine}:${text[1] === "^" ? 1 : text.indexOf("^") + 1} ${marker[1]}`);
    else statementLine = index + 1;
  });
  const analysis = check(proof, options);
  const found = analysis.checked.faults
    .filter(({ kind, place }) => kind.weight !== "info" && place.source === analysis.proof)
    .map(({ kind, place }) => {
      const { line, character } = linesOf(place.source).positionAt(place.start);
      return `${line + 1}:${character + 1} ${kind.code}`;
    });
  expect(found.sort()).toEqual(expected.sort());
  return analysis;
}
