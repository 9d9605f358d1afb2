// Asks E whether the steps of a proof follow from the formulas that they cite. It works on the records' own text.
import { expect } from "vitest";
import { Document } from "../../../server/src/formats/tstp/reading/document";
import { Reader } from "../../../server/src/formats/tstp/reading/reader";
import { referencesOf } from "../../../server/src/formats/tstp/reading/statement";
import { Budget } from "../../../server/src/proof/budget";
import { Source } from "../../../server/src/proof/source";
import { run } from "../../support/processes";

function recordsOf(proof: string) {
  const document = new Document(Source.fromText("proof", proof));
  const records = document.read(new Reader(document.declarations()), new Budget()).flatMap((located) => {
    const { statement } = located;
    if (statement.kind !== "annotated") return [];
    const text = document.textOf(located);
    const body = text.slice(statement.formulaSpan.start, statement.formulaSpan.end);
    const free =
      statement.language === "cnf"
        ? [...new Set(body.replace(/'[^']*'|"[^"]*"/g, "").match(/(?<![\w$])[A-Z]\w*/g))]
        : [];
    const formula = free.length > 0 ? `![${free}]: (${body})` : body;
    return {
      name: statement.name.text,
      text,
      formula,
      parents: referencesOf(statement.origin).map(({ text }) => text),
    };
  });
  return { declarations: document.declarations(), records: new Map(records.map((record) => [record.name, record])) };
}

/** Confirms each step whose text, or whose parents' formulas, the original does not have. Gives their number. */
export function confirmNewSteps(original: string, rewritten: string): number {
  const old = recordsOf(original).records;
  const { declarations, records } = recordsOf(rewritten);
  const language = declarations.length > 0 ? "tff" : "fof";
  const isNew = ({ name, text, parents }: any) =>
    old.get(name)?.text !== text ||
    parents.some((parent: string) => old.get(parent)?.formula !== records.get(parent)!.formula);
  const changed = [...records.values()].filter(isNew);
  for (const { formula, parents } of changed) {
    const axioms = [...new Set(parents)].map(
      (parent, index) => `${language}(a${index}, axiom, ${records.get(parent)!.formula}).`,
    );
    const problem = [...declarations, ...axioms, `${language}(goal, conjecture, ${formula}).`].join("\n");
    const { stdout } = run("eprover", ["--auto", "--silent", "--tstp-format", "--cpu-limit=20"], { input: problem });
    expect(stdout, problem).toMatch(/SZS status (Theorem|ContradictoryAxioms|Unsatisfiable)/);
  }
  return changed.length;
}
