import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits } from "../../../server/src/proof/span";
import { editBetween } from "../../../server/src/service/editor/change";

test("the edit turns one text into the other, and splits no line end or character", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "\n", "\r\n", "😀", "😁") });
  const property = fc.property(text, text, (before, after) => {
    const edit = editBetween(before, after);
    expect(applyEdits(before, [edit])).toBe(after);
    for (const at of [edit.start, edit.end])
      expect(at === 0 || at === before.length || before[at - 1] === "\n").toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("the edit leaves common lines alone", () => {
  expect(editBetween("a\nb c\nd\n", "a\nb e\nd\n")).toEqual({ start: 2, end: 6, text: "b e\n" });
});
