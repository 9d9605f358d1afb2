// Compiles parsing expressions for a backtracking machine, after Medeiros and Ierusalimschy, "A Parsing Machine for
// PEGs". Each alternative is guarded by the characters that it can start with, so most choices cost one look-up.
import { addCharacters, ASCII, type CharacterSet } from "./character-set";
import type { Pattern, Rule } from "./patterns";

/** Every instruction is an operation and two operands. */
export const INSTRUCTION_SIZE = 3;

export const Operation = {
  /** Takes one character of the set. */
  One: 0,
  /** Takes as many characters of the set as there are. */
  Run: 1,
  Text: 2,
  End: 3,
  /** Jumps to the second operand unless the next character may be in the table. */
  Guard: 4,
  /** Saves the state, to go on at the operand after a failure. */
  Choice: 5,
  /** Drops the saved state and jumps. */
  Commit: 6,
  /** Drops the saved state, returns to its position, and jumps. */
  Rewind: 7,
  /** Drops the saved state and fails. */
  Refuse: 8,
  Fail: 9,
  /** Calls the rule whose number is the operand. */
  Call: 10,
  Return: 11,
  Accept: 12,
} as const;
type Operation = (typeof Operation)[keyof typeof Operation];

/** The ASCII characters that a pattern can start with. Absent if it can succeed without taking one. */
type Starts = Uint8Array | undefined;

interface Opening {
  readonly ascii: Uint8Array;
  readonly mayBeEmpty: boolean;
}

export class Program {
  readonly sets: CharacterSet[] = [];
  readonly texts: string[] = [];
  readonly guards: Uint8Array[] = [];
  readonly rules: Rule[] = [];
  readonly ruleAddresses: number[] = [];
  readonly code: Int32Array;

  private readonly instructions: number[] = [];
  private readonly patternOpenings = new Map<Pattern, Opening>();
  private readonly ruleOpenings = new Map<Rule, Opening | undefined>();

  constructor(
    start: Pattern,
    private readonly spaces: Rule,
  ) {
    this.compile(start);
    this.emit(Operation.Accept);
    for (const rule of this.rules) {
      this.ruleAddresses.push(this.instructions.length);
      this.compile(rule.body as Pattern);
      this.emit(Operation.Return);
    }
    this.code = Int32Array.from(this.instructions);
  }

  private compile(pattern: Pattern): void {
    switch (pattern.kind) {
      case "set":
        return void this.emit(Operation.One, this.sets.push(pattern.set) - 1);
      case "text":
        return void this.emit(Operation.Text, this.texts.push(pattern.text) - 1);
      case "end":
        return void this.emit(Operation.End);
      case "call": {
        const known = this.rules.indexOf(pattern.rule);
        return void this.emit(Operation.Call, known >= 0 ? known : this.rules.push(pattern.rule) - 1);
      }
      case "spaces":
        return this.compileSpaces();
      case "sequence":
        return pattern.parts.forEach((part) => this.compile(part));
      case "choice":
        return this.compileChoice(pattern.parts);
      case "option":
        return this.compileChoice([pattern.part, { kind: "sequence", parts: [] }]);
      case "repeat":
        return this.compileRepeat(pattern.part);
      case "not":
        return this.land(this.attempt(pattern.part, Operation.Refuse).failures);
      case "ahead": {
        const { failures, success } = this.attempt(pattern.part, Operation.Rewind);
        this.land(failures);
        this.emit(Operation.Fail);
        return this.land([success]);
      }
    }
  }

  private compileSpaces(): void {
    const body = this.spaces.body as Pattern;
    const guard = this.emit(Operation.Guard, this.guards.push(this.opening(body).ascii) - 1);
    this.compile(body.kind === "repeat" ? body : { kind: "call", rule: this.spaces });
    this.land([guard + 2]);
  }

  private compileChoice(parts: readonly Pattern[]): void {
    if (parts.length === 0) return void this.emit(Operation.Fail);
    const successes = parts.slice(0, -1).map((part) => {
      const { failures, success } = this.attempt(part, Operation.Commit);
      this.land(failures);
      return success;
    });
    this.compile(parts[parts.length - 1]);
    this.land(successes);
  }

  private compileRepeat(part: Pattern): void {
    if (part.kind === "set") return void this.emit(Operation.Run, this.sets.push(part.set) - 1);
    const top = this.instructions.length;
    const { failures, success } = this.attempt(part, Operation.Commit);
    this.instructions[success] = top;
    this.land(failures);
  }

  /** Emits code that tries a pattern. Returns the operands that must say where to go on after each outcome. */
  private attempt(pattern: Pattern, onSuccess: Operation): { failures: number[]; success: number } {
    const starts = this.starts(pattern);
    const failures = starts ? [this.emit(Operation.Guard, this.guards.push(starts) - 1) + 2] : [];
    failures.push(this.emit(Operation.Choice) + 1);
    this.compile(pattern);
    return { failures, success: this.emit(onSuccess) + 1 };
  }

  private emit(operation: Operation, operand = 0): number {
    return this.instructions.push(operation, operand, 0) - INSTRUCTION_SIZE;
  }

  /** Makes jumps go to the next instruction. */
  private land(operands: readonly number[]): void {
    for (const operand of operands) this.instructions[operand] = this.instructions.length;
  }

  private starts(pattern: Pattern): Starts {
    const { ascii, mayBeEmpty } = this.opening(pattern);
    return mayBeEmpty ? undefined : ascii;
  }

  private opening(pattern: Pattern): Opening {
    let opening = this.patternOpenings.get(pattern);
    if (!opening) this.patternOpenings.set(pattern, (opening = this.findOpening(pattern)));
    return opening;
  }

  private findOpening(pattern: Pattern): Opening {
    const ascii = new Uint8Array(ASCII);
    const include = (part: Pattern): boolean => {
      const opening = this.opening(part);
      addCharacters(ascii, opening.ascii);
      return opening.mayBeEmpty;
    };
    switch (pattern.kind) {
      case "set":
        return { ascii: pattern.set.ascii, mayBeEmpty: false };
      case "text":
        ascii[pattern.text.charCodeAt(0)] = 1;
        return { ascii, mayBeEmpty: pattern.text === "" };
      case "call":
        return this.ruleOpening(pattern.rule);
      case "spaces":
        return this.ruleOpening(this.spaces);
      case "sequence":
        return { ascii, mayBeEmpty: pattern.parts.every(include) };
      case "choice":
        return { ascii, mayBeEmpty: pattern.parts.map(include).includes(true) };
      case "repeat":
      case "option":
        return { ascii: this.opening(pattern.part).ascii, mayBeEmpty: true };
      default:
        return { ascii, mayBeEmpty: true };
    }
  }

  private ruleOpening(rule: Rule): Opening {
    if (!this.ruleOpenings.has(rule)) {
      this.ruleOpenings.set(rule, undefined);
      this.ruleOpenings.set(rule, this.opening(rule.body as Pattern));
    }
    const opening = this.ruleOpenings.get(rule);
    if (!opening) throw new Error(`the rule ${rule.name} is left-recursive`);
    return opening;
  }
}
