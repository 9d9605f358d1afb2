// Each example, saved in the ways that people and their tools save files.
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { type Encoding, encode, sniffEncoding } from "../../server/src/proof/encoding";
import type { Analysis } from "../../server/src/service/analysis";
import { compress } from "../../server/src/service/compression";
import { checkFile, contextWith, diagnostics } from "../support/checking";
import { examples } from "../support/examples";
import { scratch } from "../support/processes";

interface Variant {
  readonly variant: string;
  readonly encoding?: Encoding;
  readonly lineEnd?: string;
  change?(text: string): string;
  rename?(name: string): string;
  readonly gzip?: boolean;
}

/** Puts letters outside ASCII at the end of each comment line. */
const withComment = (letters: string) => (text: string) => text.replace(/^(?:[%;]|c ).*$/gm, `$& ${letters}`);

const VARIANTS: Variant[] = [
  { variant: "a byte-order mark", encoding: "utf8-bom" },
  { variant: "UTF-16 as Windows saves it", encoding: "utf16le-bom", lineEnd: "\r\n", change: withComment("é ≤") },
  { variant: "big-endian UTF-16", encoding: "utf16be-bom" },
  { variant: "UTF-16 without a mark", encoding: "utf16le" },
  { variant: "Latin-1 in comments", encoding: "latin1", change: withComment("Gödel ¬") },
  { variant: "UTF-8 in comments", change: withComment("Łoś ⊢ 𝔽") },
  { variant: "CRLF", lineEnd: "\r\n" },
  { variant: "CR", lineEnd: "\r" },
  { variant: "tabs", change: (text) => text.replace(/(?<=[\d,)]) (?=[-\d(\w])/g, "\t") },
  { variant: "no final newline", change: (text) => text.trimEnd() },
  { variant: "blank lines at the end", change: (text) => `${text}\n \n\t\n` },
  { variant: "an upper-case suffix", rename: (name) => name.replace(/\.\w+$/, (suffix) => suffix.toUpperCase()) },
  { variant: "a path with spaces and accents", rename: (name) => `mes preuves é/${name}` },
  { variant: "gzip", rename: (name) => `${name}.gz`, gzip: true },
];

type Example = ReturnType<typeof examples>[number];

function checkSaved(
  { name, text, input }: Example,
  { encoding = "utf8", lineEnd = "\n", change, rename = (same) => same, gzip }: Variant,
) {
  const bytesOf = (content: string) => encode((change?.(content) ?? content).replaceAll("\n", lineEnd), encoding);
  // A proof may name its problem, so that file keeps its name.
  const inputName =
    input && (text.includes(input.name) ? rename(name).replace(/[^/]*$/, input.name) : rename(input.name));
  const files = [[rename(name), text], ...(input ? [[inputName, input.text]] : [])];
  const inFolder = scratch(
    Object.fromEntries(files.map(([file, content]) => [file, gzip ? gzipSync(bytesOf(content!)) : bytesOf(content!)])),
  );
  return checkFile(inFolder(rename(name)));
}

const outcome = (analysis: Analysis) => ({
  format: analysis.format.id,
  verdict: analysis.verdict,
  tally: analysis.checked.tally,
  hasInput: analysis.input !== undefined,
  faults: diagnostics(analysis).map(({ line, column, code }) => `${line}:${column} ${code}`),
});

describe.each(VARIANTS)("with $variant", (variant) => {
  test.each(examples().filter(({ name }) => !name.startsWith("compressible")))(
    "$path has the same verdict and positions",
    (example) => {
      expect(outcome(checkSaved(example, variant))).toEqual(outcome(example.analysis));
    },
  );

  test.each(examples().filter(({ name }) => name.startsWith("compressible")))(
    "compressing $path keeps the encoding and line ends",
    (example) => {
      const analysis = checkSaved(example, variant);
      const { changed, result } = compress(analysis, {}, contextWith());
      const { text } = result.proof;
      expect([changed, result.verdict]).toEqual([true, "verified"]);
      expect([...new Set(text.match(/\r\n|\r|\n/g))]).toEqual([variant.lineEnd ?? "\n"]);
      expect(Buffer.concat([...result.proof.encoded()])).toEqual(Buffer.from(encode(text, analysis.proof.encoding)));
      const lettersOf = (whole: string) => new Set(whole.match(/[^\0-\x7f]/gu));
      if (result.format === analysis.format) expect(lettersOf(text)).toEqual(lettersOf(analysis.proof.text));
      if (lettersOf(text).size > 0)
        expect(sniffEncoding(Buffer.concat([...result.proof.encoded()]))).toBe(analysis.proof.encoding);
    },
  );
});
