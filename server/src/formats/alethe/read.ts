// Reads an Alethe proof after its problem, and resolves the names of steps as it goes: a step sees only the earlier
// steps of the subproofs that it is in.
import { UNKNOWN_SORT } from "../../logic/smt/sorts";
import type { Term } from "../../logic/smt/term";
import { Terms } from "../../logic/smt/terms";
import type { Budget } from "../../proof/budget";
import { COMMON_FAULTS } from "../../proof/fault";
import type { Source } from "../../proof/source";
import { placeIn, type Span } from "../../proof/span";
import type { FaultList } from "../clausal/fault-list";
import { attempt, commandsOf } from "../smtlib/commands";
import { readDeclaration } from "../smtlib/declarations";
import { Unreadable } from "../smtlib/faults";
import { isUndeclared } from "../smtlib/foreign";
import { SymbolMentions } from "../smtlib/mentions";
import { readProblem } from "../smtlib/problem";
import { Signature } from "../smtlib/signature";
import { nameOf } from "../smtlib/syntax";
import { TermReader } from "../smtlib/term-reader";
import type { SyntaxNode } from "../syntax/parser";
import { ALETHE_FAULTS } from "./faults";
import { type AletheProof, type Citation, type ContextEntry, isTooDeep, type Step, type Subproof } from "./model";
import { aletheParser } from "./syntax";
import { AletheTermReader } from "./term-reader";

const RULES_WITH_ARGUMENTS = ["forall_inst", "la_generic"];

const spanOf = ({ start, end }: Span): Span => ({ start, end });

class ProofReader {
  readonly steps: Step[] = [];
  readonly subproofs: Subproof[] = [];
  readonly otherCommands: Span[] = [];
  private readonly visible = new Map<string, Step>();
  private open?: Subproof;
  /** For each open subproof, the names that its context binds. */
  private readonly boundNames: string[][] = [];

  constructor(
    private readonly reader: AletheTermReader,
    private readonly source: Source,
    private readonly faults: FaultList,
  ) {}

  take(command: SyntaxNode): void {
    if (command.rule === "Step" || command.rule === "Assume") return this.readStep(command);
    if (command.rule === "Anchor") return this.readAnchor(command);
    this.otherCommands.push(spanOf(command));
    this.attempt(() => void readDeclaration(this.reader, command));
  }

  /** A proof that just stops, as a killed solver's does, is not wrong for the subproofs that are open there. */
  finish(): void {
    if (!this.open) return;
    this.faults.report(
      COMMON_FAULTS.truncated,
      placeIn(this.source, this.open.span),
      () => `The file ends before a step ${this.open?.name} closes this subproof.`,
    );
  }

  private attempt(read: () => void): void {
    attempt(this.source, this.faults, read);
  }

  private readAnchor({ start, end, children: [name, ...entries] }: SyntaxNode): void {
    const subproof = {
      name: nameOf(name),
      nameSpan: spanOf(name),
      span: { start, end },
      outer: this.open,
      context: [],
      steps: [],
    };
    this.subproofs.push((this.open = subproof));
    this.boundNames.push([]);
    for (const entry of entries) if (entry.rule !== "Attribute") this.attempt(() => this.readContextEntry(entry));
  }

  private readContextEntry(entry: SyntaxNode): void {
    const { reader } = this;
    if (entry.rule === "SortedVariable") return this.enter({ variable: reader.variable(entry) });
    if (entry.rule === "symbol") return this.enter({ variable: this.unsortedVariable(entry) });
    const [target, valueNode] = entry.children;
    const declared = target.rule === "SortedVariable" ? reader.variable(target) : undefined;
    const newName = valueNode.rule === "symbol" ? nameOf(valueNode) : undefined;
    if (declared && newName === declared.head.name) return this.enter({ variable: declared });
    const value = reader.term(valueNode);
    if (newName === undefined || !isUndeclared(value)) {
      if (declared) reader.requireSort(valueNode, value, declared.sort);
      return this.enter({ variable: declared ?? reader.terms.variable(nameOf(target), value.sort), value });
    }
    // cvc5 and older versions of veriT rename a variable without declaring the new name.
    const variable = declared ?? this.unsortedVariable(target);
    const renamed = reader.terms.variable(newName, variable.sort);
    this.enter({ variable: renamed });
    if (renamed !== variable) this.enter({ variable, value: renamed });
  }

  /** A variable that is written without a sort has that of the last binder of its name. */
  private unsortedVariable(symbol: SyntaxNode): Term {
    const { latestVariables, terms } = this.reader;
    return latestVariables.get(nameOf(symbol)) ?? terms.variable(nameOf(symbol), UNKNOWN_SORT);
  }

  private enter(entry: ContextEntry): void {
    const { name } = entry.variable.head;
    this.open?.context.push(entry);
    this.boundNames.at(-1)?.push(name);
    this.reader.bind(name, entry.variable);
  }

  private readStep({ rule: kind, start, end, children: [nameNode, conclusion, ...rest] }: SyntaxNode): void {
    const name = nameOf(nameNode);
    const isAssumption = kind === "Assume";
    const listed = (rule: string): SyntaxNode[] => rest.flatMap((node) => (node.rule === rule ? node.children : []));
    // A closing step may discharge, and for veriT cite, steps inside its subproof.
    const premises = listed("Premises").map((symbol) => this.citation(symbol));
    const discharged = listed("Discharge").map((symbol) => this.ownAssumption(symbol) ?? this.citation(symbol));
    const closes = isAssumption ? undefined : this.close(name);
    const step: Step = {
      id: this.steps.length,
      name,
      nameSpan: spanOf(nameNode),
      span: { start, end },
      rule: isAssumption ? "assume" : nameOf(rest[0]),
      isAssumption,
      premises,
      discharged,
      args: [],
      within: this.open,
      closes,
    };
    this.attempt(
      () => (step.clause = isAssumption ? [this.reader.termOfSort(conclusion)] : this.reader.clause(conclusion)),
    );
    step.args = this.readArguments(listed("Arguments"), RULES_WITH_ARGUMENTS.includes(step.rule));
    if (closes) closes.closedBy = step;
    this.add(step);
  }

  /** Arguments are hints, so one that cannot be read is no fault. One that is not needed may still name a term. */
  private readArguments(nodes: readonly SyntaxNode[], areNeeded: boolean): Step["args"] {
    const args = nodes.flatMap((node) => {
      if (!areNeeded && !node.text.includes(":named")) return [];
      const [target, value] = node.rule === "Assignment" ? node.children : [undefined, node];
      try {
        return [{ name: target && nameOf(target.children[0] ?? target), term: this.reader.term(value) }];
      } catch (error) {
        if (error instanceof Unreadable) return [];
        throw error;
      }
    });
    return areNeeded ? args : [];
  }

  private add(step: Step): void {
    const earlier = this.visible.get(step.name);
    if (earlier) {
      this.faults.report(ALETHE_FAULTS["step-name-taken"], placeIn(this.source, step.nameSpan), () => ({
        message: `There is already a step ${step.name}.`,
        related: [{ place: placeIn(this.source, earlier.nameSpan), message: "the first one" }],
      }));
    } else this.visible.set(step.name, step);
    this.steps.push(step);
    this.open?.steps.push(step);
  }

  /** veriT discharges the assumption `t5.h1` as `h1`. */
  private ownAssumption(symbol: SyntaxNode): Citation | undefined {
    const name = nameOf(symbol);
    if (this.visible.get(name)?.within) return undefined;
    const step = this.open?.steps.find((each) => each.isAssumption && each.name.endsWith(`.${name}`));
    return step && { span: spanOf(symbol), step };
  }

  private citation(symbol: SyntaxNode): Citation {
    const name = nameOf(symbol);
    const step = this.visible.get(name);
    if (step) return { span: spanOf(symbol), step };
    this.faults.report(ALETHE_FAULTS["premise-out-of-scope"], placeIn(this.source, symbol), () => {
      const hidden = this.steps.findLast((other) => other.name === name)?.within;
      return hidden
        ? `${name} is inside the subproof ${hidden.name}, which is closed by now.`
        : `No earlier step is named ${name}.`;
    });
    return { span: spanOf(symbol) };
  }

  /** Closes the open subproof of this name, if there is one, and any that were left open inside it. */
  private close(name: string): Subproof | undefined {
    let closed = this.open;
    while (closed && closed.name !== name) closed = closed.outer;
    if (!closed) return undefined;
    for (let inner = this.open; inner && inner !== closed.outer; inner = this.open = inner.outer) {
      for (const step of inner.steps) if (this.visible.get(step.name) === step) this.visible.delete(step.name);
      for (const bound of this.boundNames.pop() ?? []) this.reader.unbind(bound);
      if (inner === closed && inner.steps.length > 0) continue;
      const message =
        inner === closed
          ? "This subproof has no step."
          : `No step ${inner.name} closes this subproof before ${name} ends.`;
      this.faults.report(ALETHE_FAULTS["anchor-unclosed"], placeIn(this.source, inner.span), () => message);
    }
    return closed;
  }
}

export function readAlethe(
  source: Source,
  problem: Source | undefined,
  faults: FaultList,
  budget: Budget,
): AletheProof {
  const signature = new Signature(new Terms(), problem ?? source);
  const symbols = new SymbolMentions(signature);
  const given = problem && readProblem(new TermReader(signature), faults, budget);
  const assertions = given?.assertions.filter(({ term }) => !isTooDeep(term));
  const lacksAssertions = faults.all().length > 0 || given?.goesOn || assertions?.length !== given?.assertions.length;
  signature.source = source;
  const terms = new AletheTermReader(signature, { excuses: () => true });
  const reader = new ProofReader(terms, source, faults);
  for (const { children } of commandsOf(aletheParser, "ProofCommand", source, faults, budget)) reader.take(children[0]);
  reader.finish();
  const { steps, subproofs, otherCommands } = reader;
  return {
    source,
    terms: signature.terms,
    steps,
    subproofs,
    otherCommands,
    namedTerms: terms.namedTerms.spans,
    symbols,
    assertions,
    lacksAssertions,
  };
}
