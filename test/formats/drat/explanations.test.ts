import { describe, expect, test } from "vitest";
import type { CheckedProof } from "../../../server/src/formats/format";
import { Budget } from "../../../server/src/proof/budget";
import { applyEdits, type Place } from "../../../server/src/proof/span";
import { StepStatus } from "../../../server/src/proof/step-graph";
import { checkFiles, checkSteps, cnf, E, hex, lines, outcome, Q, T } from "./support";

const shown = ({ source, start, end }: Place) => `${source.path}: ${source.slice(start, end)}`;

const explained = (checked: CheckedProof, step: number) =>
  checked
    .explain(step)
    .flatMap((passage) =>
      passage.kind === "steps"
        ? passage.steps.map(({ step, note }) => `${checked.label(step)} ${note}`)
        : [passage.text],
    );

describe("a failing lemma", () => {
  test("says where propagation stalls and what defeats RAT, and blames the deletion", () => {
    const [{ message, related, fixes }] = checkSteps(Q, "c why/  d 2 1 0/2 0/0").faults;
    expect(message).toBe(
      "This lemma does not follow: assuming -2, unit propagation gives -1 and then stalls. " +
        "Nor is it RAT on 2: with clause 3, 1 -2 0, it gives 2 1 0, which does not follow either. " +
        "It would hold with 1 2 0, which line 2 deletes.",
    );
    expect(related!.map(({ place }) => shown(place))).toEqual(["f.drat: d 2 1 0", "f.cnf: 1 -2 0"]);
    expect(applyEdits(fixes![0].source.text, fixes![0].edits)).toBe(lines("c why/2 0/0"));
  });

  test("blames no deletion that would not have helped", () => {
    const [{ message, fixes }] = checkSteps("1 0/3 4 0", "d 3 4 0/-1 0").faults;
    expect([message.includes("would hold"), fixes]).toEqual([false, []]);
  });

  test("blames a deletion that a RAT resolvent needs", () => {
    const [{ message }] = checkSteps(E, "d -1 -3 -4 0/-1 0", { all: true }).faults;
    expect(message).toContain("It would hold with -1 -3 -4 0, which line 1 deletes.");
  });

  test("a failing empty clause names the units that hold", () => {
    const [{ message }] = checkSteps("1 0/-1 2 0", "0").faults;
    expect(message).toBe("The empty clause does not follow: unit propagation gives 1 and 2 and then stalls.");
  });

  test("is listed a hundred times at most, and always counted", () => {
    const checked = checkSteps("1 0", Array(150).fill("0").join("/"));
    expect([checked.faults.length, checked.tally.rejected]).toEqual([101, 150]);
    expect(checked.faults[100].message).toContain("50 more");
  });
});

describe("hovers", () => {
  test("a RUP step shows its chain", () => {
    const checked = checkSteps(Q, "2 0/0");
    expect(explained(checked, 4)).toEqual([
      "Assuming -2, unit propagation gives a conflict:",
      expect.stringMatching(/^clause (1 gives 1|2 gives -1)$/),
      expect.stringMatching(/^clause [12] is false$/),
    ]);
    expect(explained(checked, 5).slice(0, 2)).toEqual(["Unit propagation gives a conflict:", "line 1 gives 2"]);
  });

  test("a RAT step shows its pivot and each resolvent", () => {
    expect(explained(checkSteps("1 2 0", "-1 3 0"), 1)).toEqual(["It is RAT on 3: no live clause holds -3."]);
    const passages = explained(checkSteps(E, "-1 0/2 0/0"), 8);
    expect(passages[0]).toMatch(/^It is RAT on -1/);
    expect(passages.filter((passage) => passage.startsWith("With clause"))).toHaveLength(3);
  });

  test("unused and late steps are pending, and only the first kind is checked later", () => {
    const checked = checkSteps(Q, "1 2 3 0/2 0/1 0/0");
    const statuses = (proof: CheckedProof) => [4, 5, 6, 7].map((step) => proof.graph().status(step));
    const { Pending, Verified } = StepStatus;
    expect(statuses(checked)).toEqual([Pending, Verified, Pending, Verified]);
    expect(statuses(checked.checkPending(new Budget()))).toEqual([Verified, Verified, Pending, Verified]);
    expect(explained(checked, 6)[0]).toContain("already gives a conflict");
  });

  test("an empty clause that is not written is the root all the same", () => {
    const checked = checkSteps(Q, "2 0");
    expect([checked.graph().root, checked.label(5), checked.tally.verified]).toEqual([5, "the final conflict", 1]);
  });
});

describe("a deletion", () => {
  const proof = "1 2 0/d 2 1 0/r 1 2 0/1 0/d 1 0/d 3 2 1 0/d 7 0/2 0/0";
  const mention = (text: string) => checkSteps(T, proof).mentionAt(lines(proof).indexOf(text) + 2);

  test("links to its addition, in the proof or the formula", () => {
    expect(shown(mention("d 3")!.definition!)).toBe("f.cnf: 1 2 3 0");
    expect(mention("r 1")!.occurrences().map(shown)).toEqual(["f.drat: 1 2 0", "f.drat: d 2 1 0", "f.drat: r 1 2 0"]);
    expect(mention("d 7")).toBeUndefined();
  });

  test("says when it has no effect", () => {
    expect(mention("d 2")!.meaning).toMatchObject([
      { text: "This deletes line 1, but line 3 restores it, so it stays live." },
    ]);
    expect(mention("d 1 0")!.meaning).toMatchObject([{ text: expect.stringContaining("is skipped") }]);
    expect(checkSteps(T, proof).remarks).toEqual([expect.stringMatching(/^1 deletion .* skipped/)]);
  });
});

test("a binary proof is decoded a record to a line, with its faults", () => {
  const checked = checkSteps(Q, hex("64 02 04 00 62 02 00 61 04 00 61 03"));
  expect(checked.decoded().text).toBe("d 1 2 0\n? 62 02 00\n2 0\n-1");
  expect(checked.label(4)).toBe("record 3");
  expect(outcome(checkFiles(cnf(Q), checked.decoded().text))).toBe("rejected, 2 syntax, 3 lemma-fails, 4 truncated");
});

describe("writing the core", () => {
  const written = (formula: string, proof: string | Uint8Array) => {
    const { proof: core, write } = checkFiles(cnf(formula), proof).derivation();
    return write(core);
  };

  test("keeps the comments, layout and line ends of what stays", () => {
    const before =
      "c títle//c goes/3 4 1 2 0 c too/c stays/\t1   2 0 c here/d 3 4 1 2 0//c apart//1 0/2 0/c late/d 2 1 0/0/s UNSATISFIABLE/c end";
    const after = "c títle//c stays/\t1   2 0 c here//c apart//1 0/c late/d 2 1 0/2 0/0/s UNSATISFIABLE/c end";
    const crlf = (text: string) => lines(text).replaceAll("\n", "\r\n");
    expect(written(T, crlf(before)).text).toBe(crlf(after));
  });

  test("keeps binary proofs binary, and deletes lemmas after their last use", () => {
    const output = written(T, hex("61 02 04 00 61 02 00 61 04 00"));
    expect([output.isBinary, Buffer.from(output.read(0, 99))]).toEqual([
      true,
      hex("61 02 04 00 61 02 00 64 02 04 00 61 04 00 61 00"),
    ]);
  });

  test("first deletes the unused inputs in a RAT step's way", () => {
    expect(written(`${E}/1 5 0`, lines("-1 0/2 0/0")).text).toMatch(/^d 1 5 0\n-1 0\n/);
  });

  test("is refused without a refutation", () => {
    expect(() => checkSteps(T, "1 2 0").derivation()).toThrow("does not reach the empty clause");
  });
});
