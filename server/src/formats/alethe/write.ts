// Writes a compressed clausal proof back as Alethe. Assumptions, subproofs and steps of other rules keep their text,
// and so does a resolution whose premises are as they were. A rule that needs its premise in one exact form gets it.
import { type ClausalProof, type NodeId, NodeKind } from "../../logic/propositional/clausal-proof";
import type { Literal } from "../../logic/propositional/literal";
import { type Axiom, expandLemma } from "../../logic/smt/expansion";
import { factOf } from "../../logic/smt/facts";
import { printSymbol, printTerm } from "../../logic/smt/print";
import type { Term } from "../../logic/smt/term";
import { Refusal } from "../../proof/refusal";
import { isSameList } from "../../proof/same-list";
import { Source } from "../../proof/source";
import type { Edit, Span } from "../../proof/span";
import { Layout } from "./layout";
import type { Literals } from "./literals";
import { type AletheProof, outerPremises, type Step, withInnerSteps } from "./model";
import { OriginalText } from "./original-text";

/** A step of the new proof. */
interface Written {
  readonly name: string;
  readonly clause: readonly Term[];
}

/** Its text must be written at once, since it may hold the definition of a term's name. */
interface Conclusion {
  readonly clause: readonly Term[];
  readonly text: string;
}

const AXIOM_RULES: Partial<Record<Axiom, string>> = {
  reflexivity: "eq_reflexive",
  symmetry: "eq_symmetric",
  transitivity: "eq_transitive",
  congruence: "eq_congruent",
  "predicate-congruence": "eq_congruent_pred",
};

const LONGEST_LITERAL = 1 << 20;

function isSameSet(first: ArrayLike<Literal>, second: readonly Literal[]): boolean {
  const members = new Set(second);
  return first.length === members.size && Array.from(first).every((literal) => members.has(literal));
}

class AletheWriter {
  private readonly pieces: string[] = [];
  private readonly text: OriginalText;
  private readonly layout: Layout;
  private readonly written: Written[] = [];
  private readonly originalNames: ReadonlySet<string>;
  private readonly givenNames = new Set<string>();
  /** For a node, the premise that some rule takes it for. */
  private readonly wanted = new Map<NodeId, Step>();
  private readonly adapters = new Map<Step, Written>();
  /** For each literal, a step that has it in its plainest form, and where. */
  private readonly spellings = new Map<Literal, { step: Step; position: number }>();
  private freshNames = 0;

  constructor(
    private readonly original: AletheProof,
    private readonly used: Uint8Array,
    private readonly literals: Literals,
    private readonly proof: ClausalProof,
  ) {
    this.text = new OriginalText(original);
    this.layout = new Layout(original);
    this.originalNames = new Set(original.steps.map(({ name }) => name));
    for (const step of original.steps.filter(({ id, within }) => used[id] === 1 && !within)) {
      step.clause?.forEach((formula, position) => {
        const [literal] = literals.of([formula]);
        if (literal && !this.spellings.has(literal) && literals.formulaOf(literal) === formula)
          this.spellings.set(literal, { step, position });
      });
    }
    for (let node = 0; node < proof.size; node++) {
      if (proof.kind(node) !== NodeKind.Opaque) continue;
      outerPremises(this.originOf(node) as Step, used).forEach((premise, at) =>
        this.wanted.set(proof.hints(node)[at], premise),
      );
    }
  }

  write(): Source {
    const { source, otherCommands } = this.original;
    const isClosing = ({ start, end }: Span): boolean => source.slice(start, end) === ")";
    this.pieces.push(this.layout.opening);
    for (const command of otherCommands) if (!isClosing(command)) this.copy(command);
    for (let node = 0; node < this.proof.size; node++) {
      this.written.push(this.writeNode(node));
    }
    for (const command of otherCommands.filter(isClosing)) this.copy(command);
    this.pieces.push(this.layout.closing);
    return Source.fromText(source.path, this.pieces.join(""));
  }

  private writeNode(node: NodeId): Written {
    const kind = this.proof.kind(node);
    if (kind === NodeKind.Chain) return this.writeChain(node);
    const original = this.originOf(node)?.clause;
    const isOriginal = original && isSameSet(this.proof.literals(node), this.literals.of(original));
    return kind === NodeKind.Theory && !isOriginal ? this.writeLemma(node) : this.writeAsItWas(node);
  }

  private writeLemma(node: NodeId): Written {
    const { literals } = this;
    const facts = Array.from(this.proof.literals(node), (literal) => factOf(literals.formulaOf(literal)));
    const instances = expandLemma(literals.terms, facts, true)?.instances ?? [];
    const rules = instances.flatMap(({ axiom }) => AXIOM_RULES[axiom] ?? []);
    if (rules.length === 0 || rules.length < instances.length)
      throw new Refusal("A shortened lemma cannot be derived by Alethe's equality rules.");
    const steps = instances.map(({ clause }, at) =>
      this.writeStep(this.nameFor(), this.spelt(clause.map((fact) => literals.literalFor(fact))), rules[at], []),
    );
    return steps.length === 1
      ? steps[0]
      : this.writeResolution(this.nameFor(), this.spelt(this.proof.literals(node)), steps.reverse());
  }

  private originOf(node: NodeId): Step | undefined {
    return this.original.steps[this.proof.origin(node)];
  }

  private nameFor(origin?: Step): string {
    let name = origin?.name;
    if (name === undefined || this.givenNames.has(name)) {
      do name = `r${++this.freshNames}`;
      while (this.originalNames.has(name));
    }
    this.givenNames.add(name);
    return printSymbol(name);
  }

  private emit(command: string, like?: Span): void {
    const { before, after } = like ? this.layout.around(like) : { before: "", after: "" };
    this.pieces.push(before, command, after, this.original.source.lineEnd);
  }

  private copy(span: Span, edits: readonly Edit[] = []): void {
    this.emit(this.text.command(span, edits), span);
  }

  private writeAsItWas(node: NodeId): Written {
    const step = this.originOf(node) as Step;
    const hints = this.proof.hints(node);
    const names = new Map(
      outerPremises(step, this.used).map((premise, at) => [
        premise,
        this.inFormOf(premise, this.written[hints[at]]).name,
      ]),
    );
    const name = this.nameFor(step);
    const renamed = (span: Span, text: string | undefined): Edit[] => (text === undefined ? [] : [{ ...span, text }]);
    const commands = withInnerSteps(step)
      .filter(({ id }) => this.used[id] === 1)
      .flatMap((each) => {
        const ownName = each === step && name !== printSymbol(step.name) ? name : undefined;
        const edits = [
          ...renamed(each.nameSpan, ownName),
          ...each.premises.flatMap(({ span, step: cited }) => renamed(span, cited && names.get(cited))),
        ];
        return [
          { span: each.span, edits },
          ...(each.closes ? [{ span: each.closes.span, edits: renamed(each.closes.nameSpan, ownName) }] : []),
        ];
      });
    for (const { span, edits } of commands.sort((a, b) => a.span.start - b.span.start)) this.copy(span, edits);
    return { name, clause: step.clause ?? [] };
  }

  /** A step with exactly the clause of `premise`, which `given` subsumes. */
  private inFormOf(premise: Step, given: Written): Written {
    const clause = premise.clause ?? [];
    if (isSameList(given.clause, clause)) return given;
    const adapter = this.adapters.get(premise) ?? this.writeResolution(this.nameFor(), this.copied(premise), [given]);
    this.adapters.set(premise, adapter);
    return adapter;
  }

  private writeChain(node: NodeId): Written {
    const origin = this.originOf(node);
    const own = this.proof.literals(node);
    const premises = Array.from(this.proof.hints(node), (hint) => this.written[hint]).reverse();
    const model = [this.wanted.get(node), origin].find(
      (step) => step?.clause && isSameSet(own, this.literals.of(step.clause)),
    );
    const name = this.nameFor(origin);
    if (origin && model === origin && name === printSymbol(origin.name) && this.isUnchanged(origin, premises)) {
      this.copy(origin.span);
      return { name, clause: origin.clause ?? [] };
    }
    return this.writeResolution(name, model ? this.copied(model) : this.spelt(own), premises, origin?.span);
  }

  private isUnchanged({ premises: cited, closes, isAssumption }: Step, premises: readonly Written[]): boolean {
    const clauses = new Map(premises.map(({ name, clause }) => [name, clause]));
    const isAsItWas = (step: Step | undefined): boolean =>
      step?.clause !== undefined && step.clause === clauses.get(printSymbol(step.name));
    return !closes && !isAssumption && cited.length === premises.length && cited.every(({ step }) => isAsItWas(step));
  }

  private writeResolution(name: string, conclusion: Conclusion, premises: readonly Written[], like?: Span): Written {
    const added = Math.sign(conclusion.clause.length - premises[0].clause.length);
    const rule = premises.length > 1 ? "resolution" : ["contraction", "reordering", "weakening"][added + 1];
    return this.writeStep(name, conclusion, rule, premises, like);
  }

  private writeStep(
    name: string,
    { clause, text }: Conclusion,
    rule: string,
    premises: readonly Written[],
    like?: Span,
  ): Written {
    const citations = premises.length === 0 ? "" : ` :premises (${premises.map((premise) => premise.name).join(" ")})`;
    this.emit(`(step ${name} ${text} :rule ${rule}${citations})`, like);
    return { name, clause };
  }

  private copied(step: Step): Conclusion {
    return { clause: step.clause ?? [], text: this.text.conclusion(step) };
  }

  private spelt(literals: ArrayLike<Literal>): Conclusion {
    const clause = Array.from(literals, (literal) => this.literals.formulaOf(literal));
    return { clause, text: `(${["cl", ...Array.from(literals, (literal) => this.spell(literal))].join(" ")})` };
  }

  private spell(literal: Literal): string {
    const spelling = this.spellings.get(literal);
    const text = spelling && this.text.literal(spelling.step, spelling.position);
    if (text !== undefined) return text;
    const printed = printTerm(this.literals.formulaOf(literal), { numerals: "mixed", longest: LONGEST_LITERAL });
    if (printed.length > LONGEST_LITERAL)
      throw new Refusal("A literal is too long to write without its shared subterms.");
    return printed;
  }
}

export function writeAlethe(original: AletheProof, used: Uint8Array, literals: Literals, proof: ClausalProof): Source {
  return new AletheWriter(original, used, literals, proof).write();
}
