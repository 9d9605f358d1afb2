import { describe, expect, test } from "vitest";
import { LRAT_SYNTAX, lratParser } from "../../../server/src/formats/lrat/syntax";
import { applyEdits } from "../../../server/src/proof/span";
import { analyse } from "../../../server/src/service/analysis";
import { compress } from "../../../server/src/service/compression";
import { check, checkFile, contextWith, sourceOf } from "../../support/checking";
import { expectAgreementWithOhm } from "../../support/grammar-agreement";
import { cnf, E, hex, lines, Q, S, T } from "../drat/support";
import { checkAs, converted, expectScannerToMatchGrammar, fixed, summary } from "./support";

const L1 = "5 2 0 1 2 0/5 d 1 2 0/6 0 5 3 4 0";
const L1_BINARY = "61 0a 04 00 02 04 00 64 02 04 00 61 0c 00 0a 06 08 00";
const L6 = "8 d 0/9 -1 0 -1 5 7 -6 2 7 -8 5 2 0/9 d 7 5 2 0/10 2 0 9 1 6 3 0/10 d 1 3 0/12 0 9 10 8 6 4 0";
const S1 = "9 1 2 0 1 2 0/10 1 0 9 3 4 0/11 2 0 10 5 6 0/12 0 10 11 7 8 0";

const lrat = (clauses: string | undefined, steps: string | Uint8Array) => checkAs("lrat", clauses, steps);

describe("verdicts", () => {
  test.each([
    ["L1", Q, L1, "verified"],
    ["L1 in binary", Q, hex(L1_BINARY), "verified"],
    ["L2", Q, "5 2 0 1 0/6 0 5 3 4 0", "rejected, 1 no-conflict"],
    ["L3", Q, "5 2 0 1 2 0/5 d 3 0/6 0 5 3 4 0", "rejected, 3 deleted-hint"],
    ["L4", Q, "5 2 0 1 2 0/6 0 3 5 4 0", "rejected, 2 hint-not-unit"],
    ["L5", "1 2 0", "2 0 0", "rejected, 1 no-conflict"],
    ["L6", E, L6, "verified"],
    ["RAT without a group", E, L6.replace(" -6 2 7", ""), "rejected, 2 rat-candidate"],
    ["RAT with a short group", E, L6.replace("-6 2 7", "-6 2"), "rejected, 2 no-conflict"],
    ["RAT with a hint that is not unit", E, L6.replace("-1 5 7", "-1 3 5 7"), "rejected, 2 hint-not-unit"],
    ["RAT only on a later literal", "1 2 0", "2 -1 3 0 0", "rejected, 1 no-conflict, 1 no-refutation"],
    ["a fresh pivot", "1 2 0", "2 3 -1 0 0", "incomplete, 1 no-refutation"],
    ["a blocked clause", "1 2 0", "2 -1 -2 0 0", "incomplete, 1 no-refutation"],
    ["RAT after a deletion", "1 0", "1 d 1 0/2 -1 0 0/3 0 2 1 0", "rejected, 3 deleted-hint"],
    ["RAT against an earlier lemma", "1 2 0", "2 3 0 0/3 -3 0 0/4 0 2 3 0", "rejected, 2 no-conflict"],
    ["a group for the empty clause", "1 0", "2 0 -1 0", "rejected, 1 no-conflict"],
    ["its own hint", S, "8 0 8 0", "rejected, 1 unknown-clause"],
    ["a later hint", Q, "5 2 0 6 0/6 2 0 1 2 0/7 0 6 3 4 0", "rejected, 1 unknown-clause"],
    ["an id of the formula", Q, "4 2 0 1 2 0", "rejected, 1 clause-id, 1 no-refutation"],
    ["ids that fall", Q, "9 2 0 1 2 0/6 0 9 3 4 0", "rejected, 2 clause-id"],
    ["a wrong unused step", T, `${S1}/13 -1 0 0`, "rejected, 5 no-conflict"],
    ["spare hints", Q, "5 2 0 1 1 2 4 0/6 0 5 5 3 4 0", "verified"],
    ["absent deletions", Q, L1.replace("d 1 2", "d 1 1 77"), "verified, 2 absent-deletion, 2 absent-deletion"],
    [
      "huge numbers",
      Q,
      "2000000000 2 2147483647 0 1 2 0/2000000001 2 0 1 2 0/2147483647 0 2000000001 3 4 0",
      "verified",
    ],
    ["numbers past the limit", Q, "5 2 4294967298 0 1 2 0/6 0 5 3 4 0", "incomplete, 1 limit-exceeded"],
    ["an empty clause in the formula", "1 0/0", "", "verified"],
    ["complementary units", "1 0/-1 0", "3 0 1 2 0", "verified"],
    ["no step", "", "", "incomplete, 1 no-refutation"],
    ["no formula", undefined, L1, "incomplete, 1 input-missing"],
    ["a broken line", T, S1.replace("9 1 2", "9 1 x").replace("7 8", "7"), "rejected, 1 syntax, 4 no-conflict"],
    ["a repeated literal", Q, L1.replace("5 2", "5 2 2"), "verified, 1 repeated-literal"],
    ["a tautology", Q, "5 1 -1 0 0/6 2 0 1 2 0/7 0 6 3 4 0", "verified, 1 tautology"],
    ["chatter", Q, `c #0/s UNSATISFIABLE/${L1}/s UNSATISFIABLE`, "verified"],
  ])("%s", (_, clauses, steps, expected) => expect(summary(lrat(clauses, steps))).toBe(expected));

  test("odd clauses and comments in the formula keep their ids", () => {
    const input = "c p cnf 9 9\np cnf 2 6\n1 -1 0\n1 2 2 0\nc 1 0\n1 2 0 -1 2 0\n1\nc 0\n-2 0\n-1 -2 0";
    expect(check("7 2 0 2 4 0\n8 0 7 5 6 0", { input }).verdict).toBe("verified");
  });

  test("a proof that streams keeps its live clauses while it frees the deleted ones", () => {
    // Each round adds 2 anew from the last one, and a clause that is deleted at once.
    const rounds = Array.from({ length: 1500 }, (_, round) => 6 + 2 * round).map(
      (id) => `${id} 2 7 8 0 ${id - 1} 0/${id + 1} 2 0 ${id - 1} 0/${id + 1} d ${id - 1} ${id} 0`,
    );
    const streamed = (ending: string) => {
      const proof = sourceOf("f.lrat", lines(`5 2 0 1 2 0/${rounds.join("/")}/${ending}`));
      return summary(analyse({ proof, input: sourceOf("f.cnf", cnf(Q)), keepWitnesses: false }, contextWith()));
    };
    expect(streamed("4000 -7 0 0/4001 0 3005 3 4 0")).toBe("verified");
    expect(streamed("4000 0 5 0")).toBe("rejected, 4502 deleted-hint");
    expect(streamed("4000 -2 0 0/4001 0 4000 3005 0")).toBe("rejected, 4502 no-conflict");
  });

  test("every cut of a proof is incomplete", () => {
    for (const whole of [Buffer.from(lines(L1).trimEnd()), hex(L1_BINARY)]) {
      for (let length = 1; length < whole.length; length++) {
        const cut = whole.subarray(0, length);
        if (cut.includes(0) === whole.includes(0)) expect(summary(lrat(Q, cut))).toMatch(/^incomplete/);
      }
    }
    expect(summary(lrat(Q, Buffer.from("5 2 0 1 2 0\n6 0 5")))).toBe("incomplete, 1 no-refutation, 2 truncated");
  });

  test("line ends that were converted in a binary proof are named", () => {
    expect(summary(lrat(Q, hex(L1_BINARY.replaceAll("0a", "0d 0a"))))).toMatch(/^rejected.* line-ends-converted/);
  });

  test("another formula is named", () => {
    expect(summary(lrat(`4 5 0/4 6 0/${T}`, S1))).toContain("input-mismatch");
  });

  test.each(["\n", "\r\n", "\r"])("text is detected and placed with the line end %j", (end) => {
    const proof = `\ufeffc é${end}${end}\t5 2 0 1 0${end}6 0 5 3 4 0`;
    const analysis = check(Buffer.from(proof, "utf16le"), { input: cnf(Q) });
    expect([analysis.format.id, summary(analysis)]).toEqual(["lrat", "rejected, 3 no-conflict"]);
  });

  test("binary with undoubled ids, as CaDiCaL before 1.9.0 writes it, is read and converted", () => {
    const old = hex("61 05 04 00 02 04 00 64 02 04 00 61 06 00 0a 06 08 00");
    const analysis = check(old, { input: cnf(Q) });
    expect([analysis.format.id, summary(analysis)]).toEqual(["lrat", "verified"]);
    expect(converted(old, "lrat", "lrat", cnf(Q)).output.text).toBe(lines("5 2 0 1 2 0/5 d 1 2 0/6 0 5 3 4 0"));
    const usual = hex("61 0a 04 00 02 04 00 64 02 04 00 61 0c 00 0a 06 08 00");
    const derivation: any = analysis.checked.derivation!({} as any);
    for (const written of [converted(old, "lrat", "lrat-binary", cnf(Q)).output, derivation.write(derivation.proof)]) {
      expect(Buffer.from(written.read(0, Infinity))).toEqual(usual);
    }
  });

  test("binary is told from binary DRAT", () => {
    expect(check(hex(L1_BINARY)).format.id).toBe("lrat");
    expect(check(hex("61 c801 04 00 61 06 00 61 ca01 04 00 61 00")).format.id).toBe("drat");
  });

  test("the scanner, the matcher and ohm-js agree", () => {
    expectScannerToMatchGrammar(lratParser, LRAT_SYNTAX, ["d"]);
    expectAgreementWithOhm(lratParser, "statement", L6.split("/"), 100);
  });
});

describe("repairs", () => {
  test.each([
    [
      "5 2 0 1 0/6 0 5 3 4 0",
      "Assuming -2, the hints give 1, and no conflict. The clause does follow from the hints 1 2.",
    ],
    ["5 2 0 0/6 0 5 3 4 0", "the hints give no literal"],
    ["5 2 0 1 2 0/5 d 1 3 0/6 0 5 3 4 0", "Hint 3 has been deleted"],
    ["5 2 0 1 2 0/6 0 3 5 4 0", "hint 3, 1 -2 0, which is not unit: 1 and -2 are not false"],
    ["5 2 0 1 99 0/6 0 5 3 4 0", "Hint 99 is not the id"],
    ["5 2 0 1 2 0/5 d 1 9 0/6 0 5 3 4 0", "No earlier clause has the id 9"],
  ])("%s", (steps, message) => {
    const [fault] = lrat(Q, steps).checked.faults;
    expect(fault.message).toContain(message);
    expect(summary(check(fixed(fault.fixes![0]), { input: cnf(Q) }))).toBe("verified");
  });

  test("none is offered for a clause that does not follow", () => {
    expect(lrat(S, "8 0 1 2 0").checked.faults[0].fixes).toBeUndefined();
  });
});

describe("in the editor", () => {
  const text = lines(L6);
  const { checked } = lrat(E, L6);
  const at = (needle: string) => text.indexOf(needle);

  test("a hint leads to its clause, in the proof or the formula", () => {
    expect(checked.mentionAt(at("9 1 6"))).toMatchObject({ step: 8, definition: { start: at("9 -1") } });
    const { source, start, end } = checked.mentionAt(at("-6 2"))!.definition!;
    expect(source.slice(start, end)).toBe("1 3 4 0");
    expect(checked.mentionAt(at("2 0 9"))).toBeUndefined();
  });

  test("references take in hints, groups and deletions", () => {
    const places = checked.mentionAt(at("1 3 0"))!.occurrences();
    expect(places.slice(1).map(({ start }) => start)).toEqual([at("1 5 7"), at("1 6 3"), at("1 3 0")]);
  });

  test("an id can be renamed while ids still increase", () => {
    const { rename } = checked.mentionAt(at("10 2 0"))!;
    expect(check(applyEdits(text, rename!("11")), { input: cnf(E) }).verdict).toBe("verified");
    expect(() => rename!("12")).toThrow("Another clause");
    expect(() => rename!("13")).toThrow("must increase");
    expect(() => rename!("x")).toThrow("number");
  });

  test("live ids are completed among hints only", () => {
    expect(checked.completions!(at("9 10 8")).map(({ name }) => name)).toEqual(["10", "9", "8", "6", "4"]);
    expect(checked.completions!(at("2 0 9"))).toEqual([]);
  });

  test("a step is explained by the hints that it needs", () => {
    const spare = lrat(Q, "5 2 0 1 2 3 0").checked;
    expect(spare.explain(4).filter(({ kind }) => kind === "steps")).toEqual([
      {
        kind: "steps",
        steps: [
          { step: 0, note: "gives 1" },
          { step: 1, note: "is false" },
        ],
      },
      { kind: "steps", steps: [{ step: 2 }] },
    ]);
    expect([...spare.graph().premises(4)]).toEqual([0, 1]);
    expect(JSON.stringify(checked.explain(8))).toContain("RAT on -1");
  });

  test("a binary proof is decoded", () => expect(lrat(Q, hex(L1_BINARY)).checked.decoded!().text).toBe(lines(L1)));
});

describe("compression", () => {
  const trimmed = (proof: string | Uint8Array, clauses: string) =>
    compress(check(proof, { input: cnf(clauses) }), { techniques: ["trim"] }, contextWith()).result.proof;

  test("keeps ids, layout, comments and line ends", () => {
    const proof = "c top/c/c unused/5 1 0 1 3 0/c why/7  2 0  1 2 0 c so/9 0 7 3 4 0".replace("/c/", "//");
    const expected = "c top//c why/7  2 0  1 2 0 c so/7 d 1 2 0/9 0 7 3 4 0/";
    expect(trimmed(proof.replaceAll("/", "\r\n"), Q).text).toBe(expected.replaceAll("/", "\r\n"));
  });

  test("keeps a proof binary, and clears the way for RAT", () => {
    const proof = lines("9 d 9 0/10 -1 0 -1 5 7 -6 2 7 -8 5 2 0/11 -1 5 0 10 0/12 2 0 10 1 6 3 0/13 0 10 12 8 6 4 0");
    const result = trimmed([...converted(proof, "lrat", "lrat-binary").output.pieces()][0], `${E}/1 9 0`);
    expect(result.isBinary).toBe(true);
    expect(check(result.read(0, result.length), { input: cnf(`${E}/1 9 0`) }).checked.tally.verified).toBe(3);
  });
});

test("the examples are what they say", () => {
  const example = (name: string) => checkFile(`examples/lrat/${name}`);
  expect(["valid.lrat", "valid.tc", "broken.lrat"].map((name) => summary(example(name)))).toEqual([
    "verified",
    "verified",
    "rejected, 4 hint-not-unit, 8 deleted-hint",
  ]);
  const { before, after } = compress(example("compressible.lrat"), {}, contextWith());
  expect(after.length).toBeLessThan(before.length);
});
