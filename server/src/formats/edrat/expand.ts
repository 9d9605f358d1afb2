// "Expand lemma to resolution": the lemma becomes a RUP step, after the instances of transitivity and congruence that
// it is the resolvent of. It keeps its literals, so the steps and deletions after it stay as they are.
import { ClauseKind } from "../../logic/propositional/clause-log";
import { literalOf } from "../../logic/propositional/literal";
import { type Expansion, expandLemma } from "../../logic/smt/expansion";
import { printSymbol } from "../../logic/smt/print";
import { Source } from "../../proof/source";
import { applyEdits, type Edit } from "../../proof/span";
import type { StepId } from "../../proof/step-graph";
import type { Rewrite } from "../format";
import type { TheoryLemmas } from "./lemmas";
import { LiteralWriter } from "./literal-writer";
import type { EdratFile } from "./read";

export function expansionsAt(edrat: EdratFile, lemmas: TheoryLemmas, offset: number): Rewrite[] {
  const { file, atoms } = edrat;
  const step = file.additions.indexAt(offset);
  const facts = step >= 0 && file.log.kind(step) === ClauseKind.Theory && lemmas.factsOf(file.literals(step));
  const expansion = facts && expandLemma(atoms.terms, facts);
  if (!expansion || expansion.instances.length < 2) return [];
  return [{ id: "expand-lemma", title: "Expand lemma to resolution", apply: () => expanded(edrat, step, expansion) }];
}

function expanded(edrat: EdratFile, step: StepId, { instances }: Expansion): Source {
  const { proof, additions } = edrat.file;
  const writer = writerBefore(edrat, step);
  for (const { axiom, clause } of instances) {
    writer.clause("t ", clause);
    writer.lines.push(`${writer.lines.pop()} ; ${axiom.replace("-", " ")}`);
  }
  const start = additions.start(step);
  const end = start + /^t\s*/.exec(proof.slice(start, additions.end(step)))![0].length;
  const edit = { start, end, text: [...writer.lines, ""].join(proof.lineEnd) };
  const edits = [edit, ...(edrat.hasClauseIds ? shiftedIds(edrat, step, instances.length) : [])];
  return Source.fromText(proof.path, applyEdits(proof.text, edits), proof.encoding);
}

/** A writer that uses the names and literals which are defined before a step, and above all the step's own. */
function writerBefore({ file, atoms, signature }: EdratFile, step: StepId): LiteralWriter {
  const start = file.additions.start(step);
  const variables = Array.from({ length: file.variables.size }, (_, at) => at + 1);
  const writer = new LiteralWriter(
    signature,
    variables.reduce((most, each) => Math.max(most, file.variables.numberOf(each)), 0),
  );
  for (const { name, place, term, parameters } of signature.symbols.values()) {
    if (term && !parameters && place.start < start) writer.names.names.set(term, printSymbol(name));
  }
  const earlier = variables.filter(
    (variable) => atoms.atomOf(variable) && atoms.definitions.get(variable)!.span.start < start,
  );
  for (const literal of [...earlier.map((variable) => literalOf(variable, false)), ...file.literals(step)]) {
    writer.know(atoms.factFor(literal)!, file.variables.signed(literal));
  }
  return writer;
}

/** Makes the deletions by id name the same clauses after some are inserted before a step. */
function shiftedIds({ file }: EdratFile, step: StepId, inserted: number): Edit[] {
  return Array.from({ length: file.log.deletions }, (_, deletion) => deletion)
    .filter((deletion) => file.log.deletedClause(deletion) >= step)
    .map((deletion) => ({
      ...file.deletions.span(deletion),
      text: `d ${file.log.deletedClause(deletion) + 1 + inserted} 0`,
    }));
}
