// Runs a compiled grammar on an explicit stack, so that nesting costs no call stack. It starts to remember the
// outcomes of rules only once it finds itself backtracking heavily, which keeps it fast and never exponential.
import { IntVector } from "../../proof/int-vector";
import { LIMITS } from "../../proof/limits";
import { ASCII } from "./character-set";
import { INSTRUCTION_SIZE, Operation, type Program } from "./program";
import { SyntaxNode } from "./syntax-node";

export type Outcome =
  | { readonly kind: "matched"; readonly nodes: SyntaxNode[] }
  | { readonly kind: "failed" | "too-deep"; readonly furthest: number; readonly deepest: number };

/** A frame is an address, a position, a count of nodes, and the rule that was called or `CHOICE`. */
const FRAME_SIZE = 4;
const CHOICE = -1;
const FAILED = { end: -1, nodes: [] };
const FREE_CALLS = 2000;
const FREE_CALLS_PER_CHARACTER = 40;
const LARGEST_STACK = 50 * FRAME_SIZE * LIMITS.termDepth;
const NO_CHILDREN: readonly SyntaxNode[] = [];

const { One, Run, Text, End, Guard, Choice, Commit, Rewind, Refuse, Fail, Call, Return, Accept } = Operation;

export class Machine {
  private readonly frames = new IntVector(1024);
  private readonly makesNode: Uint8Array;
  private readonly nests: Uint8Array;

  constructor(
    private readonly program: Program,
    kept: ReadonlySet<string>,
    nesting: ReadonlySet<string>,
  ) {
    this.makesNode = Uint8Array.from(program.rules, ({ name }) => Number(kept.has(name)));
    this.nests = Uint8Array.from(program.rules, ({ name }) => Number(nesting.has(name)));
  }

  run(text: string, from: number, to: number): Outcome {
    const { code, sets, texts, guards, rules, ruleAddresses } = this.program;
    const { makesNode, nests } = this;
    const nodes: SyntaxNode[] = [];
    let remembered: Map<number, { end: number; nodes: readonly SyntaxNode[] }> | undefined;
    let frames = this.frames.items;
    let top = 0;
    let address = 0;
    let position = from;
    let furthest = from;
    let calls = 0;
    let depth = 0;
    let deepest = 0;

    for (;;) {
      const operation = code[address];
      const operand = code[address + 1];
      address += INSTRUCTION_SIZE;
      // A case that succeeds continues the loop; one that fails breaks out to backtrack.
      switch (operation) {
        case Guard: {
          const unit = position < to ? text.charCodeAt(position) : -1;
          if (unit < 0 || (unit < ASCII && guards[operand][unit] === 0)) address = code[address - 1];
          continue;
        }
        case One: {
          if (position >= to) break;
          const codePoint = text.codePointAt(position) as number;
          if (!sets[operand].includes(codePoint)) break;
          position += codePoint > 0xffff ? 2 : 1;
          continue;
        }
        case Run: {
          const set = sets[operand];
          const { ascii } = set;
          while (position < to) {
            const unit = text.charCodeAt(position);
            if (unit < ASCII) {
              if (ascii[unit] === 0) break;
              position++;
              continue;
            }
            const codePoint = text.codePointAt(position) as number;
            if (!set.includes(codePoint)) break;
            position += codePoint > 0xffff ? 2 : 1;
          }
          continue;
        }
        case Text: {
          const expected = texts[operand];
          if (position + expected.length > to || !text.startsWith(expected, position)) break;
          position += expected.length;
          continue;
        }
        case End:
          if (position < to) break;
          continue;
        case Call:
        case Choice: {
          if (operation === Call && remembered) {
            const known = remembered.get(position * rules.length + operand);
            if (known === FAILED) break;
            if (known) {
              for (const node of known.nodes) nodes.push(node);
              position = known.end;
              continue;
            }
          }
          if (top === frames.length) {
            if (top > LARGEST_STACK) return { kind: "too-deep", furthest: position, deepest };
            this.frames.length = top;
            this.frames.reserve(FRAME_SIZE);
            frames = this.frames.items;
          }
          frames[top] = operation === Call ? address : operand;
          frames[top + 1] = position;
          frames[top + 2] = nodes.length;
          frames[top + 3] = operation === Call ? operand : CHOICE;
          top += FRAME_SIZE;
          if (operation === Choice) continue;
          if (top > deepest) deepest = top;
          depth += nests[operand];
          if (depth > LIMITS.termDepth) return { kind: "too-deep", furthest: position, deepest };
          if (++calls > FREE_CALLS + FREE_CALLS_PER_CHARACTER * (Math.max(furthest, position) - from)) {
            remembered ??= new Map();
          }
          address = ruleAddresses[operand];
          continue;
        }
        case Return: {
          top -= FRAME_SIZE;
          address = frames[top];
          const start = frames[top + 1];
          const firstNode = frames[top + 2];
          const rule = frames[top + 3];
          depth -= nests[rule];
          if (makesNode[rule] === 1) {
            const children = nodes.length > firstNode ? nodes.splice(firstNode) : NO_CHILDREN;
            nodes.push(new SyntaxNode(rules[rule].name, start, position, children, text));
          }
          remembered?.set(start * rules.length + rule, { end: position, nodes: nodes.slice(firstNode) });
          continue;
        }
        case Commit:
          top -= FRAME_SIZE;
          address = operand;
          continue;
        case Rewind:
          top -= FRAME_SIZE;
          position = frames[top + 1];
          nodes.length = frames[top + 2];
          address = operand;
          continue;
        case Refuse:
          top -= FRAME_SIZE;
          position = frames[top + 1];
          break;
        case Accept:
          return { kind: "matched", nodes };
        case Fail:
          break;
      }

      if (position > furthest) furthest = position;
      for (top -= FRAME_SIZE; top >= 0 && frames[top + 3] !== CHOICE; top -= FRAME_SIZE) {
        depth -= nests[frames[top + 3]];
        remembered?.set(frames[top + 1] * rules.length + frames[top + 3], FAILED);
      }
      if (top < 0) return { kind: "failed", furthest, deepest: deepest / FRAME_SIZE };
      address = frames[top];
      position = frames[top + 1];
      if (nodes.length > frames[top + 2]) nodes.length = frames[top + 2];
    }
  }
}
