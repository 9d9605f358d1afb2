import { locationOf } from "../../formats/clausal/whole-records";
import { readModel, writeModel } from "../../formats/ddrat/model";
import { LAYOUTS, readStack } from "../../formats/ddrat/state-files";
import type { Formula } from "../../formats/dimacs/formula";
import { literalOf } from "../../logic/propositional/literal";
import { makeTrue, reconstruct, satisfies } from "../../logic/propositional/reconstruction";
import { wholeText } from "../reading";
import type { Tool, ToolResult } from "../tool";
import { count } from "../wording";
import { choice, firstFile, FORMULA, openFile, openFormula, outputFile } from "./arguments";
import { LAYOUT } from "./solver-state";

export const repairModelTool: Tool = {
  name: "repair-model",
  title: "Repair Model with Stack",
  summary: "Turn a model of an exported state into a model of the original formula, and check that it is one.",
  parameters: [
    firstFile("model", "a solver's output with `v` lines, or bare literals"),
    { name: "stack", kind: "files", required: true, summary: "the reconstruction stack of each run, earliest first" },
    { ...FORMULA, required: true, summary: "the original formula, in DIMACS" },
    outputFile("where to write the repaired model", ".repaired.model"),
    LAYOUT,
  ],

  async run(args, context) {
    const layout = choice(args, "layout", LAYOUTS);
    const source = wholeText(openFile(args.model, context));
    const formula = openFormula(args, source, context);
    const { variables } = formula;
    const given = [...readModel(source)].map((signed) => variables.literal(signed));
    const stack = [args.stack ?? []]
      .flat()
      .flatMap((path) => readStack(openFile(path, context), layout, variables, context.budget));

    // A variable that the model leaves out is false.
    const isTrue = new Uint8Array(2 * variables.size + 2).map((_, literal) => literal & 1);
    for (const literal of given) makeTrue(isTrue, literal);
    const before = isTrue.slice();
    reconstruct(isTrue, stack);
    const falsified = [...formula.literalOffsets.keys()]
      .slice(0, -1)
      .filter((clause) => !satisfies(isTrue, formula.literals(clause)));
    if (falsified.length > 0) return failure(formula, falsified);

    const literals = Array.from({ length: variables.size }, (_, at) => literalOf(at + 1, isTrue[2 * at + 2] === 0));
    const flipped = literals.filter((literal) => before[literal] === 0).length;
    const signed = literals.map((literal) => variables.signed(literal)).sort((a, b) => Math.abs(a) - Math.abs(b));
    return {
      outputs: [writeModel(signed, String(args.output))],
      remarks: [
        `The stack changed ${count(flipped, "value")}. The model satisfies every clause of ${formula.source.path}.`,
      ],
      data: { satisfies: true, flipped },
    };
  },
};

function failure(formula: Formula, falsified: readonly number[]): ToolResult {
  const [first] = falsified;
  const where = locationOf(formula.source, formula.place(first).start);
  const remarks = [
    `After repair the model falsifies ${count(falsified.length, "clause")} of the formula, so it was not saved.`,
    `The first is ${formula.variables.show(formula.literals(first))}, at ${where}.`,
  ];
  return { outputs: [], remarks, data: { satisfies: false, falsified: falsified.length }, failed: true };
}
