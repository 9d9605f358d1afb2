import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { compress } from "../../../../server/src/service/compression";
import { compressed, proofOf } from "../../../compress/first-order/compressing";
import { check, contextWith } from "../../../support/checking";

const by = (rule: string, ...parents: string[]) => `inference(${rule}, [status(thm)], [${parents.join(", ")}])`;

const COMMENTED = `# SZS status Unsatisfiable
% The header, in café spelling.

cnf( 'first one' , axiom,
     ~p(a) | q ).  % stays with its record
cnf(new1, axiom, ~p(a) | ~q | r).
% About the spare axiom.
cnf(spare, axiom, s). % goes with its record

/* The unit. */ cnf(u, axiom, p(a)).
cnf(goal, negated_conjecture, ~r | ~t).
cnf(t, axiom, t).
cnf(c0, negated_conjecture,
    (~r), inference(sr,[status(thm)],[goal,t])).
% About c1.
cnf(c1, plain, q, ${by("resolution", "'first one'", "u")}).
cnf(c2, plain, ~q | r, ${by("resolution", "new1", "u")}).
cnf(c3, plain, (r), ${by("resolution", "c1", "c2")}). % the meeting
cnf(c4, plain, $false, inference(sr,[status(thm)],[c3,c0]), [proof]).
# Done.`;

const LOWERED = `# SZS status Unsatisfiable
% The header, in café spelling.

cnf( 'first one' , axiom,
     ~p(a) | q ).  % stays with its record
cnf(new1, axiom, ~p(a) | ~q | r).
% About the spare axiom.

/* The unit. */ cnf(u, axiom, p(a)).
cnf(goal, negated_conjecture, ~r | ~t).
cnf(t, axiom, t).
cnf(c0, negated_conjecture,
    (~r), inference(sr,[status(thm)],[goal,t])).
% About c1.
cnf(new2, plain, ~p(a) | r, ${by("resolution", "'first one'", "new1")}).
cnf(c3, plain, (r), ${by("resolution", "new2", "u")}). % the meeting
cnf(c4, plain, $false, inference(sr,[status(thm)],[c3,c0]), [proof]).
# Done.`;

describe("the text", () => {
  it.each(["\n", "\r\n", "\r"])("of untouched statements, comments and chatter stays, with line end %j", (lineEnd) => {
    expect(compressed(COMMENTED.replaceAll("\n", lineEnd), ["lower-units"]).text).toBe(
      LOWERED.replaceAll("\n", lineEnd),
    );
  });

  it("may have all its records on one line, or in reverse order", () => {
    const records = readFileSync("examples/tstp/compressible.tstp", "utf8").match(/^cnf.*/gm)!;
    for (const proof of [records.join(" "), records.toReversed().join("\n")]) {
      expect(compressed(proof).size).toBe("11/5");
      expect(compressed(proof, ["pebble"]).after.space).toBe(4);
    }
  });

  it("of a reordered proof has each comment with its record", () => {
    const proof =
      `% Header.\n${proofOf("a: p", "b: ~p | q", "c: ~q | r", "d: ~r", "x: q <- a b", "y: r <- x c", "z: $false <- y d")}`
        .replace("cnf(d,", "% About d.\ncnf(d,")
        .replace("~q | r).", "~q | r). % About c.");
    const { text, before, after } = compressed(proof, ["pebble"]);
    expect([before.space, after.space]).toEqual([5, 3]);
    expect(text.split("\n").sort()).toEqual(proof.split("\n").sort());
    expect(text).toMatch(/^% Header\.\n/);
    expect(text).toContain("% About d.\ncnf(d,");
  });
});

describe("steps that are not rearranged", () => {
  const lowerable = (last: string) =>
    proofOf("u: p", "a1: ~p | q", "a2: ~p | ~q | r", "c1: q <- a1 u", "c2: ~q | r <- a2 u", "c3: r <- c1 c2") + last;

  it("keep their text, and their premises keep their names and clauses", () => {
    const tail = `fof(f, plain, r & (s => s), ${by("conjoin", "c3")}).\ncnf(n, axiom, ~r).\ncnf(root, plain, $false, ${by("magic", "f", "n")}).\n`;
    const { text, before, after } = compressed(lowerable(tail));
    expect(after.length).toBe(before.length - 1);
    expect(text).toContain(tail);
    expect(text).toContain("cnf(c3, plain, r, ");
  });

  it("may be unchecked", () => {
    const tail = `tff(f, plain, ![X: $int]: $product(X, X) != 2, ${by("magic", "c3")}).\ntff(n, axiom, ?[X: $int]: $product(X, X) = 2).\ntff(root, plain, $false, ${by("resolution", "f", "n")}).\n`;
    const { text, result, before, after } = compressed(lowerable(tail));
    expect([result.verdict, after.length]).toEqual(["incomplete", before.length - 1]);
    expect(text).toContain(tail);
  });
});

it("writes typed clauses in TFF, and keeps the declarations first", () => {
  const declarations = "tff(s_type, type, s: $tType).\ntff(p_type, type, p: s > $o).\ntff(q_type, type, q: s > $o).\n";
  const proof = `${declarations}tff(n1, axiom, ![W: s, Z: s]: (~p(W) | q(Z))).
tff(n2, axiom, ![Y: s]: p(Y)).
tff(n4, axiom, ![X: s, Z: s]: (~p(X) | ~q(Z))).
tff(n3, plain, ![Z: s]: q(Z), ${by("resolution", "n1", "n2")}).
tff(n5, plain, ![X: s]: ~p(X), ${by("resolution", "n3", "n4")}).
tff(root, plain, $false, ${by("resolution", "n5", "n2")}).
`;
  const { text, size } = compressed(proof, ["lower-units", "pebble"]);
  expect(size).toBe("6/2");
  expect(text.startsWith(declarations)).toBe(true);
  expect(text).toContain("![X0: s,X1: s]: (~p(X0) | ~p(X1))");
});

it("nests inferences rather than write more steps than the proof had", () => {
  const proof = `${proofOf("u: p(X)", "a1: ~p(X) | q(X)", "a2: ~p(X) | ~q(Y) | r", "a3: ~p(X) | ~r")}cnf(c1, plain, r, ${by("sr", by("spm", by("spm", "a1", "u"), "a2"), "u")}).
cnf(root, plain, $false, ${by("sr", by("spm", "c1", "a3"), "u")}).
`;
  const { after } = compressed(proof, ["lower-units"]);
  expect([after.steps, after.resolutions]).toEqual([2, 3]);
});

it("writes Vampire's split names as Vampire does, without quotes", () => {
  const proof = `cnf(u, axiom, p).
cnf(a, axiom, ~p | q | $spl1).
cnf(b, axiom, ~p | ~q).
cnf(c, axiom, ~$spl1).
cnf(d, plain, q | $spl1, ${by("resolution", "a", "u")}).
cnf(e, plain, ~q, ${by("resolution", "b", "u")}).
cnf(f, plain, $spl1, ${by("resolution", "d", "e")}).
cnf(g, plain, $false, ${by("resolution", "f", "c")}).
`;
  const { result, changed } = compress(check(proof), { techniques: ["lower-units"] }, contextWith());
  expect([changed, result.proof.text.match(/'?\$spl1'?/g)!.length > 2, result.proof.text.includes("'")]).toEqual([
    true,
    true,
    false,
  ]);
});
