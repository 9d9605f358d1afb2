import fc from "fast-check";
import { expect } from "vitest";
import type { Parser, SyntaxNode } from "../../server/src/formats/syntax/parser";

type Shape = [rule: string, start: number, end: number, children: Shape[]];

const shapeOf = (node: SyntaxNode): Shape => [node.rule, node.start, node.end, node.children.map(shapeOf)];

/** Asserts that the derived matcher and ohm-js accept the same random edits of some sample statements. */
export function expectAgreementWithOhm(parser: Parser<any>, rule: string, samples: string[], runs = 400) {
  const characters = [...new Set(samples.join("") + " \t\r\né𝔸")];
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.string({ unit: fc.constantFrom(...characters), maxLength: 2 }));
  const statement = fc.tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 2 })).map(([sample, edits]) =>
    edits.reduce((text, [at, removed, added]) => {
      const units = [...text];
      units.splice(at % (units.length + 1), removed, added);
      return units.join("");
    }, sample),
  );
  const outcomes = new Set<boolean>();
  fc.assert(
    fc.property(statement, (text) => {
      const accepted = parser.parse(rule, text).kind === "parsed";
      outcomes.add(accepted);
      expect(accepted).toBe(parser.ohm.match(text, rule).succeeded());
    }),
    { seed: 1, numRuns: runs },
  );
  expect([...outcomes].sort()).toEqual([false, true]);
}

/** The tree of a statement as nested arrays. */
export function shape(parser: Parser<any>, rule: string, text: string): Shape {
  const parsed = parser.parse(rule, text);
  if (parsed.kind !== "parsed") throw new Error(parsed.describe());
  return shapeOf(parsed.node);
}
