import { expect, it } from "vitest";
import { ProofGraph } from "../../../server/src/compress/first-order/proof-graph";
import { reprove } from "../../../server/src/compress/first-order/reprove";
import { Allowance } from "../../../server/src/logic/first-order/allowance";
import type { FirstOrderDerivation, ProofNode } from "../../../server/src/logic/first-order/derivation";
import { check, contextWith } from "../../support/checking";
import { proofOf } from "./compressing";

const WORK = 500_000;

class CountingGraph extends ProofGraph {
  static lookUps = 0;

  override rankOf(node: ProofNode): number {
    CountingGraph.lookUps++;
    return super.rankOf(node);
  }
}

it.each([200, 3000])("looks at no more nodes than its work allows, in a chain of %i steps", (length) => {
  const links = Array.from({ length }, (_, at) => [
    `a${at}: ~p(c${at}) | p(c${at + 1})`,
    `u${at + 1}: p(c${at + 1}) <- a${at} u${at}`,
  ]);
  const proof = proofOf("u0: p(c0)", ...links.flat(), `g: ~p(c${length})`, `e: $false <- g u${length}`);
  const context = contextWith();
  const { roots } = check(proof, { format: "tstp" }).checked.derivation!(context) as FirstOrderDerivation;
  const graph = new CountingGraph(roots);
  const work = new Allowance(WORK, context.budget);
  CountingGraph.lookUps = 0;
  expect(reprove(graph, work).length).toBe(graph.length);
  expect(work.isSpent).toBe(true);
  expect(CountingGraph.lookUps).toBeLessThan(WORK);
});
