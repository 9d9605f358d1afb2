import { describe, expect, test } from "vitest";
import { grammarModule } from "../../../scripts/grammar-module.mjs";
import { Parser } from "../../../server/src/formats/syntax/parser";
import { LIMITS } from "../../../server/src/proof/limits";
import { expectAgreementWithOhm, shape } from "../../support/grammar-agreement";
import recipe from "./sample.ohm";

const parser = new Parser(recipe, { keep: ["Statement", "Term_call", "Term_number", "name"], nesting: ["Term_call"] });

function failure(text: string) {
  const parsed = parser.parse("Statement", text);
  if (parsed.kind === "parsed") throw new Error("it parsed");
  return [parsed.kind, parsed.offset, parsed.describe()];
}

describe("the matcher derived from a grammar", () => {
  test("accepts what ohm-js accepts", () => {
    const samples = ["f(a, -12) + (b_1 + g()).", " SToP ! % done", "{'a\\'b' 'é'} % c\n + stopper.", "stop."];
    expectAgreementWithOhm(parser, "Statement", samples, 3000);
  });

  test("gives the kept rules without their surrounding spaces", () => {
    const call = [
      "Term_call",
      1,
      10,
      [
        ["name", 1, 2, []],
        ["name", 4, 5, []],
        ["Term_number", 7, 9, []],
      ],
    ];
    expect(shape(parser, "Statement", " f( a, -1) . ")).toEqual(["Statement", 1, 12, [call]]);
  });

  test("reads statements one after another", () => {
    const second = parser.parsePrefix("Statement", "a. % one\n b. ???", 2);
    expect(second.kind === "parsed" && second.node.text).toBe("b.");
  });

  test("does not look past the end that it is given", () => {
    expect(parser.parse("Statement", "a.b", 0, 2).kind).toBe("parsed");
    expect(parser.parse("Statement", "a.", 0, 1).kind).toBe("truncated");
  });

  test("has ohm-js word an error", () => {
    expect(failure("f(a; b).")).toEqual(["malformed", 3, expect.stringMatching(/^expected .*"\)".*, but found ";"$/)]);
    expect(failure("f(a, ")).toEqual(["truncated", 5, expect.stringMatching(/a name.*but found the end$/)]);
  });

  test("takes deep nesting, though this grammar backtracks at every level", () => {
    const nested = (depth: number) => `${"f(".repeat(depth)}a${")".repeat(depth)}.`;
    expect(parser.parse("Statement", nested(5000)).kind).toBe("parsed");
    expect(failure(nested(5000).replace("a", ";"))).toEqual(["malformed", 10_000, 'did not expect ";" here']);
    expect(failure(nested(LIMITS.termDepth + 1))[0]).toBe("too-deep");
    expect(failure("(".repeat(2_000_000))[0]).toBe("too-deep");
  });

  test("refuses a left-recursive grammar", () => {
    const text = JSON.parse(grammarModule('G { list = list "a" -- more\n | "a" }').slice("export default ".length, -1));
    expect(() => new Parser(text, { keep: ["list"] }).parse("list", "aa")).toThrow(/left-recursive/);
  });
});
