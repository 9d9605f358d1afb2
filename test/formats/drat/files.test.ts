// Files as solvers write them and as people save them.
import { describe, expect, test } from "vitest";
import { RecordWriter } from "../../../server/src/formats/clausal/record-writer";
import { Tag } from "../../../server/src/formats/clausal/record-syntax";
import { checkDrat } from "../../../server/src/formats/drat/format";
import { Budget, Cancelled, type Progress, Signal } from "../../../server/src/proof/budget";
import { Source } from "../../../server/src/proof/source";
import { encode } from "../../../server/src/proof/encoding";
import { verdictOf } from "../../../server/src/proof/verdict";
import { check, codes, type Content, contextWith, sourceOf } from "../../support/checking";
import { isSatisfiable, formulaText, parseSteps, proofText, randomCase, seeded } from "./reference";
import { checkFiles, checkSteps, cnf, E, hex, lines, outcome, Q, S, T } from "./support";

const PROOF_OF_T = "1 2 0/d 1 2 3 0/1 0/2 0/0";

function binary(steps: string) {
  const writer = new RecordWriter(true);
  for (const { deletes, clause } of parseSteps(lines(steps))) writer.tag(deletes ? Tag.D : Tag.None).list(clause);
  return Buffer.from(writer.toSource("p").read(0, Infinity));
}

/** Renumbers the variables 1, 2 and 3. */
const renumbered = (text: string, ...numbers: number[]) =>
  text.replace(/[123]/g, (digit) => String(numbers[+digit - 1]));

/** With the format told from the content alone. */
function detected(proof: Content, formula: Content) {
  const analysis = check(proof, { input: formula });
  return [analysis.format.id, analysis.verdict, ...codes(analysis)].join(" ");
}

describe("telling text from binary", () => {
  test.each([
    ["digits and spaces", [16, 24, 25]],
    ["the letters c and d", [49, 50, 16]],
    ["line ends", [5, 6, 16]],
  ])("a binary proof that begins with %s", (_, numbers) => {
    const wide = [...numbers, ...Array.from({ length: 20 }, (_, at) => 26 + at)].join(" ");
    const proof = binary(`d ${wide} 0/${renumbered(PROOF_OF_T, ...numbers)}`);
    expect(detected(proof, cnf(`${wide} 0/${renumbered(T, ...numbers)}`))).toBe("drat verified");
  });

  test.each(
    ["c #0\n", "\t", "c \0\x01\xff\n", "\n\n", "d 1 2 3 0\nr 1 2 3 0\n", `c ${"x".repeat(200_000)}\n`].map((start) => [
      start.slice(0, 12),
      start,
    ]),
  )("a text proof that begins with %j", (_, start) =>
    expect(detected(Buffer.from(start + lines(PROOF_OF_T), "latin1"), cnf(T))).toBe("drat verified"),
  );

  test("the shortest proofs", () => {
    for (const proof of ["0", "0\n", hex("61 00")]) expect(detected(proof, cnf("1 0/-1 0"))).toBe("drat verified");
    expect(outcome(checkSteps("1 0/-1 0", ""))).toBe("verified");
    expect(outcome(checkSteps(Q, ""))).toBe("incomplete, 1 no-refutation");
  });
});

describe("ways of saving", () => {
  const broken = "c naïve\n\n\t-1 2 0\n-3 4 0 c ünused\n1\n  0\n0";
  test.each(["utf8", "utf8-bom", "utf16le", "utf16le-bom", "utf16be-bom", "latin1"] as const)("%s", (encoding) => {
    for (const lineEnd of ["\n", "\r\n", "\r"]) {
      const saved = (text: string) => encode(text.replaceAll("\n", lineEnd), encoding);
      expect(detected(saved(`c é\n${lines(PROOF_OF_T)}`), saved(`c é\n${cnf(T)}`))).toBe("drat verified");
      expect(detected(saved(broken), saved(cnf(S)))).toBe("drat rejected 5 lemma-fails");
    }
  });

  test("solver chatter around the proof", () => {
    const before =
      "WARNING: for repeatability, setting FPU to use double precision\n==========[ Problem ]===\n|  Number of variables: 3 |\no proof DRUP\n";
    const after = "restarts   : 1\nconflicts  : 4\nCPU time   : 0 s\n\ns UNSATISFIABLE\n";
    expect(detected(before + lines(PROOF_OF_T) + after, cnf(T))).toBe("drat verified");
    expect(detected(`%RUPD32 3 8${" ".repeat(240)}\n${lines("1 2 0/1 0/2 0/0")}`, cnf(T))).toBe("drat verified");
    const withEnding = Buffer.concat([binary(PROOF_OF_T), Buffer.from("s UNSATISFIABLE\nc\nc exit 20\n")]);
    expect(detected(withEnding, cnf(T))).toBe("drat verified");
  });

  test("a broken line is worded by the grammar, and hides no other fault", () => {
    const checked = checkSteps(T, "1 x 0/1 2/d 1 2 3 0/1 0/2 0/0");
    expect(outcome(checked)).toBe("rejected, 1 syntax, 2 syntax, 4 lemma-fails");
    expect(checked.faults.slice(0, 2).map(({ message }) => message)).toEqual([
      'Expected a literal or the closing 0, but found "x".',
      "This line lacks its closing 0.",
    ]);
  });
});

describe("clause ids", () => {
  const labels = (formula: string, proof: string) => {
    const checked = checkFiles(formula, lines(proof));
    const graph = checked.graph();
    return [...graph.used().keys()]
      .filter((step) => graph.used()[step] && step < graph.firstOwnStep)
      .map((step) => checked.label(step));
  };

  test("comments never shift them", () => {
    const long = `c ${"1 0 ".repeat(100_000)}\n`;
    const formula = `c p cnf 9 9\n${long}p cnf 3 3\nc 3 0\n2\n${long}3 0 c 5 0\n1 0\ncp cnf 1 1\n-1 0\nc`;
    expect(labels(formula, "0")).toEqual(["clause 2", "clause 3"]);
    expect(outcome(checkFiles(formula, `${long}0\n${long}`))).toBe("verified");
  });

  test("repeated literals, tautologies and repeated clauses keep theirs", () => {
    expect(labels(cnf("2 -2 0/2 3 0/2 3 0/1 1 0/-1 -1 -1 0"), "0")).toEqual(["clause 4", "clause 5"]);
  });

  test("a deletion takes one copy, whatever its order and repeats", () => {
    expect(outcome(checkSteps(`${Q}/2 1 0`, "d 2 1 1 0/2 0/0"))).toBe("verified");
    expect(outcome(checkSteps(`${Q}/2 1 0`, "d 2 1 0/d 1 2 0/2 0/0"))).toBe("rejected, 3 lemma-fails");
  });
});

test.each(["1 2 0/0/-1 0", "1 0/2 3 0/-1 0"])("a formula that needs no proof: %s", (formula) => {
  for (const proof of ["", "0", "d 0/3 0/0/d 0", hex("61 00")]) {
    const checked = checkSteps(formula, proof);
    expect(outcome(checked)).toBe("verified");
    const { proof: core, write } = checked.derivation();
    expect(core.size).toBe(formula.includes("/0/") ? 2 : 3);
    expect(outcome(checkFiles(cnf(formula), write(core).read(0, 99)))).toBe("verified");
  }
});

describe("a proof that is cut off", () => {
  const [formula, steps] = [T, PROOF_OF_T].map((text) => renumbered(text, 100, 20_000, 3));

  test.each([
    ["text", Buffer.from(lines(steps)), (cut: Buffer) => /(^| 0)\n?$/.test(cut.toString())],
    ["binary", binary(steps), (cut: Buffer) => cut.at(-1) === 0],
  ])("anywhere in %s is incomplete", (kind, whole, isBetweenRecords) => {
    const lastLemma = kind === "text" ? whole.lastIndexOf("20000 0") + 6 : whole.length - 3;
    for (let length = whole.indexOf(kind === "text" ? "\n" : 0) + 1; length <= lastLemma; length++) {
      const cut = whole.subarray(0, length);
      const checked = checkFiles(cnf(formula), cut);
      const expected = isBetweenRecords(cut) ? ["no-refutation"] : ["truncated", "no-refutation"];
      expect([verdictOf(checked), checked.faults.map(({ kind }) => kind.code)]).toEqual(["incomplete", expected]);
      expect(checked.tally.verified).toBeGreaterThan(0);
    }
  });

  test("has its prefix checked", () => {
    expect(outcome(checkFiles(cnf(S), "1 2 3 0\n2 -"))).toBe("rejected, 1 lemma-fails, 1 no-refutation, 2 truncated");
  });
});

test("a binary proof with converted line ends is told so", () => {
  const [formula, steps] = [T, PROOF_OF_T].map((text) => renumbered(text, 5, 7, 8));
  const converted = Buffer.from(binary(steps).toString("latin1").replaceAll("\n", "\r\n"), "latin1");
  const damaged = (proof: Buffer) => outcome(checkFiles(cnf(`${formula}/6 9 0`), proof));
  expect(damaged(converted)).toMatch(/^rejected.*line-ends-converted/);
  expect(damaged(binary("5 7 0/0"))).toBe("rejected, 1 early-empty-clause");
});

describe("large numbers", () => {
  test("cost no memory", () => {
    const [formula, steps] = [T, PROOF_OF_T].map((text) => renumbered(text, 2 ** 31 - 1, 2 ** 30, 999_999_999));
    const before = process.memoryUsage().arrayBuffers;
    const results = [checkSteps(formula, steps), checkSteps(formula, binary(steps))];
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(4 << 20);
    expect(results.map(outcome)).toEqual(["verified", "verified"]);
    expect(results[1].decoded().text).toBe(lines(steps));
  });

  test("beyond the limit leave the proof incomplete, and never wrap around", () => {
    expect(outcome(checkSteps(T, "4294967297 0/0"))).toBe("incomplete, 1 limit-exceeded, 2 unchecked-step");
    expect(verdictOf(checkFiles("p cnf 1 2\n4294967297 0\n-1 0\n", "0\n"))).toBe("incomplete");
  });
});

describe("the formula", () => {
  test("is missing", () => {
    const checked = checkFiles(undefined, lines(PROOF_OF_T));
    expect([outcome(checked), checked.tally.unchecked]).toEqual(["incomplete, 1 input-missing", 4]);
    expect(checked.checkPending(new Budget()).graph().size).toBe(4);
  });

  test("is cut off: its last clause is not taken for a stronger one", () => {
    expect(verdictOf(checkFiles("p cnf 2 2\n1 0\n-1", "0\n"))).toBe("incomplete");
  });

  test("is another one", () => {
    expect(outcome(checkSteps(E, "d 1 2 0/d 1 3 0/d 2 3 0/0"))).toContain("input-mismatch");
    expect(outcome(checkSteps(T, "1 0/d 1 0/2 0/3 0/0", { deletion: "specified" }))).not.toContain("input-mismatch");
    expect(
      outcome(
        checkSteps(
          "-1 -2 0/-3 -4 0/1 2 0/3 4 0/1 -3 0/-1 3 0",
          "1 -2 -4 0/d 1 -2 -4 0/-1 -3 0/d -1 -3 0/2 4 0/d 2 4 0/0",
        ),
      ),
    ).toContain("input-mismatch");
    expect(outcome(checkSteps(T, "d 1 2 3 0/1 2 0/1 3 0/1 0/0"))).not.toContain("input-mismatch");
  });
});

describe("iCNF", () => {
  const formula = lines("p inccnf/-1 2 0/-1 -2 3 0/a 1 -3 0/a 2 0/-3 4 0/-3 -4 0/a 3 0/a 0");
  const verdicts = (proof: string) =>
    [1, 2, 3, 4].map((query) => verdictOf(checkFiles(formula, lines(proof), { query })));

  test("a query has the clauses before it and its own assumptions only", () => {
    expect(verdicts("0")).toEqual(["verified", "rejected", "verified", "rejected"]);
    expect(verdictOf(checkFiles(lines("p inccnf/a 1 0/-1 0/a 1 0"), "0\n", { query: 1 }))).toBe("rejected");
  });

  test("the last query is the default, and the verdict names it", () => {
    expect(checkFiles(formula, "0\n").remarks).toEqual(["Checked for query 4 of 4, under no assumptions."]);
    expect(outcome(checkFiles(formula, "0\n", { query: 5 }))).toBe("incomplete, 1 no-such-query");
  });

  test("an assumption is a step that leads to its query", () => {
    const checked = checkFiles(formula, "0\n", { query: 3 });
    const { start, end } = checked.graph().span(4);
    expect([checked.label(4), checked.conclusion(4), formula.slice(start, end)]).toEqual([
      "assumption 1",
      "3 0",
      "a 3 0",
    ]);
  });
});

test.each(["p idrup/i 1 2 0/q 0/l 1 0/s UNSATISFIABLE/u 0", "i 1 2 0/i -1 0/q -2 0/u -2 0"])(
  "IDRUP is not broken DRAT: %s",
  (proof) => {
    expect(detected(lines(proof), cnf(Q))).toBe("drat incomplete 1 idrup");
  },
);

test("damaged bytes never crash the checker or refute a satisfiable formula", () => {
  const below = seeded(7);
  let tried = 0;
  for (let seed = 0; tried < 800; seed++) {
    const { formula, steps, variables } = randomCase(seed, 0);
    if (!isSatisfiable(formula, variables)) continue;
    for (let round = 0; round < 50; round++, tried++) {
      const bytes = round % 2 ? binary(`${proofText(steps)}/0`) : Buffer.from(lines(`${proofText(steps)}/0`));
      for (let hits = 1 + below(6); hits > 0; hits--)
        bytes[below(bytes.length)] = below(2) ? below(256) : bytes[below(bytes.length)];
      const checked = checkFiles(cnf(formulaText(formula)), bytes.subarray(below(3), bytes.length - below(3)));
      expect(verdictOf(checked), bytes.toString("hex")).not.toBe("verified");
      const graph = checked.checkPending(new Budget()).graph();
      expect(checked.explain(below(graph.size))).toBeInstanceOf(Array);
      if (checked.outcome.file.proof.isBinary)
        expect(checkFiles(cnf(formulaText(formula)), checked.decoded().text).tally).toEqual(checked.tally);
    }
  }
});

test("a long proof is read from its store in pieces, with progress, and can be cancelled", () => {
  const bytes = Buffer.from(lines("1 2 3 0/d 1 2 3 0").repeat(60_000));
  let [longest, furthest] = [0, 0];
  const read = (start: number, end: number) => {
    [longest, furthest] = [Math.max(longest, end - start), Math.max(furthest, end)];
    return bytes.subarray(start, end);
  };
  const proof = Source.fromStore("f.drat", { length: bytes.length, read }, "latin1");
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const phases: string[] = [];
  const onProgress = ({ phase }: Progress) => {
    phases.push(phase);
    signal[0] = Signal.Cancel;
  };
  const request = { ...contextWith(), proof, input: sourceOf("f.cnf", cnf(Q)), keepWitnesses: false };
  expect(() => checkDrat({ ...request, budget: new Budget({ signal, onProgress }) })).toThrow(Cancelled);
  expect([phases, furthest < bytes.length]).toEqual([["reading the proof"], true]);
  expect(checkDrat(request).tally.verified).toBe(60_000);
  expect(longest).toBeLessThan(bytes.length / 2);
});
