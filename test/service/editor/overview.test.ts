import { expect, test } from "vitest";
import { Budget } from "../../../server/src/proof/budget";
import { overviewOf } from "../../../server/src/service/editor/overview";
import { checkFile } from "../../support/checking";

test("the most used lemmas are those with more than one use", () => {
  const { mostUsed } = overviewOf(checkFile("examples/tstp/valid.tstp"), new Budget());
  expect(mostUsed.map(({ label, uses }) => [label, uses])).toEqual([["loans", 2]]);
});
