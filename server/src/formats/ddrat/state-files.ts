// The files of a solver's state. The paper's appendix and its authors' CaDiCaL lay them out differently.
// Binary numbers are always those of DRAT, lowest group first, although the paper's examples reverse the groups.
import { Buffer } from "node:buffer";
import type { StackEntry } from "../../logic/propositional/reconstruction";
import type { Budget } from "../../proof/budget";
import { Refusal } from "../../proof/refusal";
import { Source } from "../../proof/source";
import { RecordWriter } from "../clausal/record-writer";
import type { VariableMap } from "../clausal/variable-map";
import { forEachRecord } from "../clausal/whole-records";
import { writeDimacs } from "../dimacs/write";
import type { SolverState } from "./solver-state";
import { witnessStart } from "./syntax";

/**
 * `paper`: `score literals 0` and `clause witness 0`. `fork`: `literals 0 score 0` and `clause 0 witness 0`.
 * `cadical`: the fork's lines, with the stack top first, as in the extension file of stock CaDiCaL.
 */
export const LAYOUTS = ["paper", "fork", "cadical"] as const;
export type Layout = (typeof LAYOUTS)[number];

export interface StateStyle {
  readonly layout: Layout;
  readonly isBinary: boolean;
}

/** A binary file of clauses starts with a zero byte. */
const clauseWriter = (isBinary: boolean): RecordWriter =>
  isBinary ? new RecordWriter(true).number(0) : new RecordWriter(false);

export function writeIrredundant(
  state: SolverState,
  { isBinary }: StateStyle,
  path: string,
  variables: number,
): Source {
  if (!isBinary) return writeDimacs(state.irredundant, state.variables, path, variables);
  const writer = clauseWriter(true);
  for (const clause of state.irredundant) writer.literals(clause, state.variables);
  return writer.toSource(path);
}

export function writeLearned(
  { learned, variables }: SolverState,
  { layout, isBinary }: StateStyle,
  path: string,
): Source {
  const writer = clauseWriter(isBinary);
  for (const { clause, score } of learned) {
    if (layout === "paper") writer.number(score).literals(clause, variables);
    else if (isBinary) writer.literals(clause, variables).number(score);
    else writer.literals(clause, variables).list([score]);
    writer.endRecord();
  }
  return writer.toSource(path);
}

export function writeStack({ stack, variables }: SolverState, { layout, isBinary }: StateStyle, path: string): Source {
  const writer = new RecordWriter(isBinary);
  for (const { clause, witness } of layout === "cadical" ? stack.toReversed() : stack) {
    for (const literal of clause) writer.number(variables.signed(literal));
    if (layout !== "paper") writer.number(0);
    writer.literals(witness, variables).endRecord();
  }
  return writer.toSource(path);
}

/** Bottom first, whatever the layout. */
export function readStack(source: Source, layout: Layout, variables: VariableMap, budget: Budget): StackEntry[] {
  const lists = readLists(source, budget).map((list) => list.map((signed) => variables.literal(signed)));
  const misfit = (): Refusal =>
    new Refusal(
      `${source.path} is not a stack in the layout "${layout}": a clause lacks its witness. Choose another --layout.`,
    );
  if (layout === "paper") {
    return lists.map((list) => {
      const split = witnessStart(list);
      if (split === list.length) throw misfit();
      return { clause: list.subarray(0, split), witness: list.subarray(split) };
    });
  }
  if (lists.length % 2 === 1 || lists.some((list) => witnessStart(list) < list.length)) throw misfit();
  const stack = Array.from({ length: lists.length / 2 }, (_, at) => ({
    clause: lists[2 * at],
    witness: lists[2 * at + 1],
  }));
  return layout === "cadical" ? stack.reverse() : stack;
}

function readLists(source: Source, budget: Budget): Int32Array[] {
  const lists: Int32Array[] = [];
  const [cut] = forEachRecord(
    source.isBinary ? tagged(source) : source,
    { lists: { "": 1 } },
    budget,
    ({ numbers }) => {
      lists.push(numbers.items.slice(0, numbers.length));
    },
  );
  if (cut) throw new Refusal(`${source.path} ends in the middle of an entry.`);
  return lists;
}

/** Binary lists without tags, as the records of a binary proof. */
function tagged(source: Source): Source {
  return Source.fromBytes(source.path, Buffer.from(source.text.replace(/[^\0]+\0?|\0/g, "a$&"), "latin1"), "binary");
}
