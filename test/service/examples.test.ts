import { describe, expect, test } from "vitest";
import { compress } from "../../server/src/service/compression";
import { codes, contextWith } from "../support/checking";
import { examples } from "../support/examples";

const named = (prefix: string) => examples().filter(({ name }) => name.startsWith(prefix));

describe("the examples are what their names say", () => {
  test.each(named("valid"))("$path", ({ analysis }) => {
    expect([analysis.verdict, codes(analysis)]).toEqual(["verified", []]);
  });

  test.each(named("broken"))("$path", ({ analysis }) => {
    expect(analysis.verdict).toBe("rejected");
    expect(compress(analysis, {}, contextWith())).toMatchObject({
      changed: false,
      remarks: [expect.stringMatching(/rejected/)],
    });
  });

  test.each(named("compressible"))("$path", ({ analysis }) => {
    const { changed, refused, result, before, after } = compress(analysis, {}, contextWith());
    expect([analysis.verdict, changed, refused, result.verdict]).toEqual(["verified", true, 0, "verified"]);
    expect(after.length + after.unused + after.literals).toBeLessThan(before.length + before.unused + before.literals);
    expect(compress(analysis, {}, contextWith()).result.proof.text).toBe(result.proof.text);
  });
});
