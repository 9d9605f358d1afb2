// Reads an SMT-LIB problem: its declarations, and the assertions that stand at its first check.
import recipe from "../../../../syntaxes/smtlib.ohm";
import type { Term } from "../../logic/smt/term";
import type { Budget } from "../../proof/budget";
import { type Place, placeIn } from "../../proof/span";
import type { FaultList } from "../clausal/fault-list";
import { Parser, type SyntaxNode } from "../syntax/parser";
import { attempt, commandsOf } from "./commands";
import { readDeclaration } from "./declarations";
import type { Signature } from "./signature";
import { SMTLIB_NESTING, SMTLIB_RULES } from "./syntax";
import type { TermReader } from "./term-reader";

export const smtlibParser = new Parser(recipe, { keep: ["Command", ...SMTLIB_RULES], nesting: SMTLIB_NESTING });

export interface Assertion {
  readonly term: Term;
  readonly place: Place;
}

export interface Problem {
  readonly assertions: readonly Assertion[];
  /** Whether there is another check after the first. */
  readonly goesOn: boolean;
}

const CHECK = /^[^;\r\n]*\(\s*check-sat/m;

/** The sizes of what `pop` takes back. */
interface Scope {
  readonly assertions: number;
  readonly symbols: number;
  readonly sorts: number;
  levels: number;
}

/** Reads `reader.signature.source`, and leaves its declarations in the signature. */
export function readProblem(reader: TermReader, faults: FaultList, budget: Budget): Problem {
  const { signature } = reader;
  const { source } = signature;
  const assertions: Assertion[] = [];
  const scopes: Scope[] = [];
  const assert = (node: SyntaxNode, place: Place): void =>
    void assertions.push({ term: reader.termOfSort(node), place });
  for (const {
    children: [command],
  } of commandsOf(smtlibParser, "Command", source, faults, budget)) {
    const { rule, children } = command;
    const name = rule === "OtherCommand" ? children[0].text : rule;
    const levels = children[1]?.rule === "number" ? Number(children[1].text) : 1;
    attempt(source, faults, () => {
      if (rule === "Assert") assert(children[0], placeIn(source, command));
      else if (rule === "CheckSatAssuming") for (const term of children) assert(term, placeIn(source, term));
      else readDeclaration(reader, command);
    });
    if (name === "exit") break;
    if (name === "check-sat" || rule === "CheckSatAssuming")
      return { assertions, goesOn: CHECK.test(source.text.slice(command.end)) };
    if (name === "push") {
      scopes.push({
        assertions: assertions.length,
        symbols: signature.symbols.size,
        sorts: signature.sorts.size,
        levels,
      });
    } else if (name === "pop") pop(levels, scopes, assertions, signature);
    else if (name === "reset" || name === "reset-assertions")
      restore({ assertions: 0, symbols: 0, sorts: 0, levels }, assertions, signature);
  }
  return { assertions, goesOn: false };
}

function pop(levels: number, scopes: Scope[], assertions: Assertion[], signature: Signature): void {
  for (let left = levels; left > 0 && scopes.length > 0;) {
    const scope = scopes.at(-1)!;
    const popped = Math.min(left, scope.levels);
    restore(scope, assertions, signature);
    left -= popped;
    if ((scope.levels -= popped) === 0) scopes.pop();
  }
}

function restore(scope: Scope, assertions: Assertion[], { symbols, sorts }: Signature): void {
  assertions.splice(scope.assertions);
  for (const name of [...symbols.keys()].slice(scope.symbols)) symbols.delete(name);
  for (const name of [...sorts.keys()].slice(scope.sorts)) sorts.delete(name);
}
