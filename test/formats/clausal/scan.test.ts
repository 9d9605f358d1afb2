import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type RecordSyntax, Scanned, Tag } from "../../../server/src/formats/clausal/record-syntax";
import { RecordWriter } from "../../../server/src/formats/clausal/record-writer";
import { scanRecords } from "../../../server/src/formats/clausal/scan";
import { Source } from "../../../server/src/proof/source";

const DRAT: RecordSyntax = { lists: { "": 1, d: 1, l: 1 }, scored: "l" };
const LRAT: RecordSyntax = { lists: { "": 2, d: 1, "*": 1 }, numbered: true };

const hex = (bytes: string) => Source.fromBytes("p", Buffer.from(bytes.replaceAll(" ", ""), "hex"), "binary");

function scanned(content: string | Source, syntax = DRAT) {
  const source = typeof content === "string" ? Source.fromText("p", content) : content;
  const scanner = scanRecords(source, syntax);
  const found: string[] = [];
  for (let kind = scanner.next(); kind !== Scanned.End; kind = scanner.next()) {
    const numbers = [...scanner.numbers.view()];
    const name = Object.keys(Scanned)[kind];
    const tag = scanner.tag === Tag.None ? "" : String.fromCharCode(scanner.tag);
    if (kind !== Scanned.Record)
      found.push(source.isBinary ? name : `${name} ${source.slice(scanner.start, scanner.end)}`);
    else found.push(`${scanner.id || ""}${tag}:${numbers.slice(0, scanner.split)}:${numbers.slice(scanner.split)}`);
  }
  return found;
}

describe("text", () => {
  test.each([
    ["1 -2 0\nd 3 0\n0", [":1,-2:", "d:3:", "::"]],
    ["\t1\r\nc 5 0\r2 0 3 0 c 4 0\nc", [":1,2:", ":3:"]],
    ["l 0 1 0\nl 7 0", ["l:1:", "7l::"]],
    ["1 x 0\n2 0", ["Other 1 x 0", ":2:"]],
    ["1 2\nd 3 0", ["Other 1 2", "d:3:"]],
    ["1 c 2 0\n-0\n- 1 0\n1-2 0\nd1 0", ["Other 1 c 2 0", "Other -0", "Other - 1 0", "Other 1-2 0", "Other d1 0"]],
    ["1 \0 0\n\0\n0", ["Other 1 \0 0", "Other \0", "::"]],
    ["-2147483647 0 2147483648 0 4294967297 0", [":-2147483647:", "TooLarge 2147483648 0", "TooLarge 4294967297 0"]],
    ...["1", "1 2 ", "1 -", "d", "d "].map((cut) => [`0\n${cut}`, ["::", `Cut ${cut.trim()}`]]),
  ] as [string, string[]][])("%j", (text, expected) => expect(scanned(text)).toEqual(expected));

  test("ids and two lists", () => {
    const text = "5 2 0 1 -2 0\n5 d 1 0\n6 * 3 4 0\nd 1 0\n7 0 1";
    expect(scanned(text, LRAT)).toEqual(["5:2:1,-2", "5d:1:", "6*:3,4:", "Other d 1 0", "Cut 7 0 1"]);
  });

  test("comments, records and foreign lines longer than the window", () => {
    const wide = Array.from({ length: 200_000 }, (_, at) => at + 1);
    const junk = "x".repeat(600_000);
    expect(scanned(`c${junk}\n${wide.join(" ")} 0\n${junk}\n1 0`)).toEqual([`:${wide}:`, `Other ${junk}`, ":1:"]);
  });
});

describe("binary", () => {
  test.each([
    ["61 7e 7f 8001 8202 838001 a60f 00", [":63,-63,64,129,-8193,979:"]],
    ["64 20 00 61 00", ["d:16:", "::"]],
    ["61 ffffffff0f 00 61 8080808010 00", [":-2147483647:", "TooLarge"]],
    ["62 02 00 00 61 01 00 61 82 00 61 02 00", ["Other", "Other", "Other", "Other", ":1:"]],
    ...["61", "61 02", "61 82", "61 8280"].map((cut) => [`61 00 ${cut}`, ["::", "Cut"]]),
  ] as [string, string[]][])("%s", (bytes, expected) => expect(scanned(hex(bytes))).toEqual(expected));

  test("ids and two lists", () => {
    expect(scanned(hex("61 0a 04 00 02 04 00 64 02 04 00"), LRAT)).toEqual(["5:2:1,2", "d:1,2:"]);
  });
});

test.each([false, true])("what is written is read back, across windows (binary: %s)", (isBinary) => {
  const literal = fc.oneof(fc.integer({ min: -200, max: 200 }), fc.integer({ min: 1 - 2 ** 31 })).filter(Boolean);
  const records = fc.sample(fc.tuple(fc.boolean(), fc.array(literal)), { seed: 1, numRuns: 40_000 });
  const writer = new RecordWriter(isBinary, "\r\n");
  for (const [deletes, list] of records)
    writer
      .tag(deletes ? Tag.D : Tag.None)
      .list(list)
      .endRecord();
  expect(scanned(writer.toSource("p"))).toEqual(records.map(([deletes, list]) => `${deletes ? "d" : ""}:${list}:`));
});
