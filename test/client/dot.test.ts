import { expect, test } from "vitest";
import { dotOf } from "../../client/src/webview/dot";

test("proof text cannot leave its label", () => {
  const node = {
    step: 1,
    status: "rejected",
    isInput: false,
    isUnused: false,
    at: null,
    hiddenPremises: 0,
    hiddenUsers: 0,
  } as const;
  const nodes = [{ ...node, label: 'a"] b [URL="x\\', conclusion: "p &amp;\n\\N", premises: [0] }];
  expect(dotOf({ focus: 1, total: 2, nodes }).split("\n").slice(2, 4)).toEqual([
    String.raw`  s1 [label="a\"] b [URL=\"x\\\np &amp;amp; \\N", color=red, style="rounded,solid"];`,
    "  s0 -> s1;",
  ]);
});
