import fc from "fast-check";
import { expect, test } from "vitest";
import { type Encoding, encode, sniffEncoding } from "../../server/src/proof/encoding";
import { linesOf } from "../../server/src/proof/lines";
import { Source } from "../../server/src/proof/source";
import { applyEdits } from "../../server/src/proof/span";
import { readSource, wholeText } from "../../server/src/service/reading";
import { scratch } from "../support/processes";

const TEXT = "c Gödel\r\n1 -2 0\r\n-1 2 0\r\n1 2 0\r\n";

test.each<Encoding>(["utf8", "utf8-bom", "latin1", "utf16le", "utf16le-bom", "utf16be", "utf16be-bom"])(
  "%s is read and saved as it was",
  (encoding) => {
    const bytes = encode(TEXT, encoding);
    const source = Source.fromBytes("a", bytes);
    expect([source.encoding, source.text, source.lineEnd, Buffer.concat([...source.encoded()])]).toEqual([
      encoding,
      TEXT,
      "\r\n",
      bytes,
    ]);
  },
);

test.each([
  ["", "utf8"],
  ["61 00", "binary"],
  ["61 00 64 00", "binary"],
  ["61 04 00 61 00", "binary"],
  ["64 20 00", "binary"],
  ["61 04 06", "binary"],
  ["63 20 00 0a 31 20 30", "latin1"],
])("the bytes %j are %s", (hex, encoding) => {
  expect(sniffEncoding(Buffer.from(hex.replaceAll(" ", ""), "hex"))).toBe(encoding);
});

test("bytes and text agree on every offset", () => {
  const source = Source.fromText("a", "é𝔽 1 0");
  expect([source.length, [...source.read(0, 99)].indexOf(0x31), source.text.indexOf("1")]).toEqual([7, 4, 4]);
});

test("lines are found for any mixture of line ends", () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom("a", "é", "\n", "\r") }), (text) => {
    const lines = linesOf(Source.fromText("a", text));
    text.split(/\r\n|\r|\n/).forEach((content, line) => {
      const { start, end } = lines.spanOf(line);
      expect([text.slice(start, end), lines.positionAt(end), lines.offsetAt({ line, character: 99 })]).toEqual([
        content,
        { line, character: content.length },
        end,
      ]);
    });
  });
  fc.assert(property, { seed: 1 });
});

test("a large file is read in pieces, and decoded only for a format that needs it whole", () => {
  const text = `% é\r\n${"p.\r\n".repeat(2 << 20)}end`;
  const source = readSource(scratch({ a: text })("a"));
  expect(linesOf(source).positionAt(source.length)).toEqual({ line: (2 << 20) + 1, character: 3 });
  expect([source.encoding, wholeText(source).encoding, wholeText(source).text === text]).toEqual([
    "latin1",
    "utf8",
    true,
  ]);
});

test("edits apply in any order, and may not overlap", () => {
  expect(
    applyEdits("abcd", [
      { start: 3, end: 4, text: "" },
      { start: 0, end: 1, text: "xy" },
    ]),
  ).toBe("xybc");
  expect(() =>
    applyEdits("abcd", [
      { start: 0, end: 2, text: "" },
      { start: 1, end: 3, text: "" },
    ]),
  ).toThrow(/overlap/);
});
