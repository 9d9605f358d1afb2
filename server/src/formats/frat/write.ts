import { type ClausalProof, type NodeId, NodeKind } from "../../logic/propositional/clausal-proof";
import { expiries } from "../../logic/propositional/log-proof";
import type { Source } from "../../proof/source";
import type { LogFile } from "../clausal/log-file";
import { Tag } from "../clausal/record-syntax";
import { RecordWriter } from "../clausal/record-writer";

/** Writes a refutation with new ids, full hints, and each clause deleted right after its last use. */
export function writeFrat({ proof: source, variables }: LogFile, proof: ClausalProof): Source {
  const writer = RecordWriter.like(source);
  const step = (tag: number, node: NodeId): RecordWriter =>
    writer
      .tag(tag)
      .unsigned(node + 1)
      .literals(proof.literals(node), variables);
  const { first, next } = expiries(proof);
  for (let node = 0; node < proof.size; node++) if (proof.kind(node) === NodeKind.Input) step(Tag.O, node).endRecord();
  for (let node = 0; node < proof.size; node++) {
    if (proof.kind(node) === NodeKind.Input) continue;
    // `~node` is already the negated id.
    const hints = proof.hints(node).map((hint) => (hint < 0 ? hint : hint + 1));
    step(Tag.A, node).tag(Tag.L).list(hints).endRecord();
    for (let dead = first[node]; dead >= 0; dead = next[dead])
      step(node < proof.root ? Tag.D : Tag.F, dead).endRecord();
  }
  return step(Tag.F, proof.root).endRecord().toSource(source.path);
}
