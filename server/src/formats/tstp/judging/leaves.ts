// Matches the leaves of a proof against its problem: by the name that they cite, or else by their formula.
import { alphaEquivalent } from "../../../logic/first-order/alpha-equivalence";
import { areEquivalent, isProvable } from "../../../logic/first-order/entailment/entailment";
import { type Formula, mapChildren } from "../../../logic/first-order/formula";
import { findSkolemisation } from "../../../logic/first-order/introduction/skolem-search";
import { nnfOf } from "../../../logic/first-order/normal-form/nnf";
import { printFormula } from "../../../logic/first-order/print";
import type { TermSymbol } from "../../../logic/first-order/term";
import { TSTP_FAULTS } from "../faults";
import { isConjecture, type Problem, type ProblemFormula } from "../problem";
import { type Annotated, type Logical, logicalOf } from "../reading/statement";
import type { Step } from "../structure";
import { type Complaint, type Judgement, rejected, SHOWN, unchecked, verified } from "./judgement";
import { negationOf } from "./negation";
import type { Setting } from "./setting";
import { UnfoldedInputs } from "./unfolded-inputs";

export type LeafMatch =
  | { readonly kind: "judged"; readonly judgement: Judgement; readonly input?: ProblemFormula }
  /**
   * It claims to follow from the input, or from its negation. With `isGuess` it does not say from which. `premise` is
   * the input as the prover had it.
   */
  | { readonly kind: "derived"; readonly input: ProblemFormula; readonly premise: Logical; readonly isGuess: boolean };

type Leaf = Step & { readonly statement: Annotated };

const DERIVED_ROLES = new Set(["plain", "derived"]);
const MOST_GUESSES = 40;
const INCOMPLETE = "it was not found in the part of the problem that could be read";

const judged = (judgement: Judgement, input?: ProblemFormula): LeafMatch => ({ kind: "judged", judgement, input });

/** Whether a leaf says, by its role or by a source that is not understood, that it is no input. */
export function claimsDerivation({ origin, role }: Annotated): boolean {
  return origin.kind === "foreign" || (origin.kind === "none" && DERIVED_ROLES.has(role.text));
}

export class LeafMatcher {
  private readonly byName = new Map<string, ProblemFormula[]>();
  private byShape?: Map<number, ProblemFormula[]>;
  private unfoldedInputs?: UnfoldedInputs;
  private readonly symbols = new Set<TermSymbol>();
  /** Whether this prover cites the problem's names at all. */
  private readonly citesNames: boolean;
  private readonly sharesSymbols: boolean;

  constructor(
    private readonly problem: Problem,
    private readonly setting: Setting,
  ) {
    for (const input of problem.formulas) {
      addTo(this.byName, input.statement.name.text, input);
      for (const symbol of logicalOf(input.statement)?.symbols ?? []) this.symbols.add(symbol);
    }
    const statements = setting.structure.steps.map(({ statement }) => statement);
    this.citesNames = statements.some((leaf) => leaf.kind === "annotated" && this.byName.has(citedName(leaf) ?? ""));
    const isShared = (symbol: TermSymbol): boolean => symbol.kind === "uninterpreted" && this.symbols.has(symbol);
    this.sharesSymbols = statements.some((statement) => [...(logicalOf(statement)?.symbols ?? [])].some(isShared));
  }

  match(leaf: Leaf): LeafMatch {
    const { statement } = leaf;
    const cited = citedName(statement);
    const named = this.byName.get(cited ?? statement.name.text) ?? [];
    const content = logicalOf(statement);
    if (!content) return judged(unchecked("it is not a first-order formula, so it was not compared"), named[0]);
    const same = named.find((input) => this.saysTheSame(statement, input));
    if (same) return this.withRole(leaf, same);
    if (cited !== undefined && named.length > 0) return this.differing(leaf, content, named[0]);
    const alike = this.withShapeOf(content).filter((input) => this.saysTheSame(statement, input));
    const other = alike.find((input) => isConjecture(input.statement) === isConjecture(statement)) ?? alike.at(0);
    if (other) return cited === undefined ? this.withRole(leaf, other) : this.misnamed(leaf, cited, other);
    return this.unmatched(leaf, content, named[0]);
  }

  private saysTheSame(leaf: Annotated, { statement }: ProblemFormula): boolean {
    const [ours, theirs] = [logicalOf(leaf)?.formula, logicalOf(statement)?.formula];
    if (!ours || !theirs) return false;
    const { isCompetition, memo, context } = this.setting;
    return memo.get(leaf, "input", [theirs, isCompetition], () => {
      if (alphaEquivalent(ours, theirs) || alphaEquivalent(flattened(ours), flattened(theirs))) return true;
      return !isCompetition && areEquivalent(theirs, ours, context.budget, "quick");
    });
  }

  private withShapeOf({ formula }: Logical): ProblemFormula[] {
    const shapeOf = (of: Formula): number => this.setting.memo.get(of, "shape", [], () => nnfOf(of).shape);
    if (!this.byShape) {
      this.byShape = new Map();
      for (const input of this.problem.formulas) {
        const content = logicalOf(input.statement);
        if (content) addTo(this.byShape, shapeOf(content.formula), input);
      }
    }
    return this.byShape.get(shapeOf(formula)) ?? [];
  }

  private withRole({ statement, label }: Leaf, input: ProblemFormula, warning?: Complaint): LeafMatch {
    const [ours, theirs] = [statement.role, input.statement.role.text];
    const complaint = {
      message: `${label} has the role ${ours.text}, but in the problem it has the role ${theirs}.`,
      span: ours,
      fix: { title: `Change the role to ${theirs}`, edit: { start: ours.start, end: ours.end, text: theirs } },
      related: relatedTo(input),
    };
    const isRelabelled = ours.text !== theirs && (ours.text === "negated_conjecture" || DERIVED_ROLES.has(ours.text));
    if (isConjecture(statement) !== isConjecture(input.statement) || (isRelabelled && this.setting.isCompetition)) {
      const isOldNegation = theirs === "negated_conjecture" && this.setting.structure.document.isOldNegation(statement);
      if (!isOldNegation) return judged(rejected(TSTP_FAULTS["wrong-role"], complaint.message, complaint), input);
    } else if (isRelabelled && ours.text === "negated_conjecture") {
      warning ??= { ...complaint, kind: TSTP_FAULTS["relabelled-input"] };
    }
    return judged({ ...verified(`An input: it is ${input.statement.name.text} of the problem.`), warning }, input);
  }

  private misnamed(leaf: Leaf, cited: string, input: ProblemFormula): LeafMatch {
    const { origin, name } = leaf.statement;
    const { start, end } = (origin.kind === "file" && origin.name) || name;
    const { source, start: offset } = input.place;
    const text = source.slice(offset + input.statement.name.start, offset + input.statement.name.end);
    const complaint: Complaint = {
      kind: TSTP_FAULTS["relabelled-input"],
      message: `The problem has no formula named ${cited}. It has this formula under the name ${text}.`,
      span: { start, end },
      fix: { title: `Cite ${text}`, edit: { start, end, text } },
      related: relatedTo(input),
    };
    const isWrong = (this.setting.isCompetition || this.citesNames) && this.problem.faults.length === 0;
    if (isWrong) return judged(rejected(TSTP_FAULTS["unknown-input"], complaint.message, complaint), input);
    return this.withRole(leaf, input, complaint);
  }

  /** Some provers start from clauses, or from the negated conjecture, and cite the formula that those came from. */
  private differing(leaf: Leaf, content: Logical, input: ProblemFormula): LeafMatch {
    const theirs = logicalOf(input.statement);
    if (!theirs) return judged(unchecked("the problem's formula is not first-order"), input);
    const isClausified = content.clause && isClauseLanguage(leaf.statement) && !isClauseLanguage(input.statement);
    const mayBeDerived = !this.setting.isCompetition && !isConjecture(leaf.statement);
    if (mayBeDerived && (isClausified || isConjecture(input.statement)))
      return { kind: "derived", input, premise: this.unfolded(input)!, isGuess: false };
    const { source, start } = input.place;
    const text = source.slice(start + input.statement.formulaSpan.start, start + input.statement.formulaSpan.end);
    const message = `${leaf.label} differs from ${input.statement.name.text} of the problem, which says ${printFormula(theirs.formula, SHOWN)}.`;
    const fix = { title: "Restore the problem's formula", edit: { ...leaf.statement.formulaSpan, text } };
    return judged(rejected(TSTP_FAULTS["altered-input"], message, { fix, related: relatedTo(input) }), input);
  }

  private unmatched(leaf: Leaf, content: Logical, namesake: ProblemFormula | undefined): LeafMatch {
    const { statement, label } = leaf;
    const { isCompetition, context } = this.setting;
    const isFree = !isCompetition && !isConjecture(statement) && !(this.citesNames && citedName(statement));
    if (isFree) {
      if (isProvable([], content.formula, context.budget, "quick"))
        return judged(verified("It is not in the problem, but it is valid."));
      if (!this.sharesSymbols && !namesake)
        return judged(unchecked("the proof and the problem have no symbol in common"));
      if (isClauseLanguage(statement) && !this.problem.formulas.every((input) => isClauseLanguage(input.statement))) {
        const input = this.guessOrigin(content);
        if (input) return { kind: "derived", input, premise: this.unfolded(input)!, isGuess: true };
        return judged(unchecked("no formula of the problem was found that gives this clause"));
      }
    }
    if (namesake) return this.differing(leaf, content, namesake);
    if (this.problem.faults.length > 0) return judged(unchecked(INCOMPLETE));
    const message = `${label} ${claimsDerivation(statement) ? "cites no parents and " : ""}is not in the problem.`;
    return judged(rejected(TSTP_FAULTS["unknown-input"], message));
  }

  private unfolded(input: ProblemFormula): Logical | undefined {
    return (this.unfoldedInputs ??= new UnfoldedInputs(this.problem, this.setting)).of(input);
  }

  private guessOrigin({ formula, symbols }: Logical): ProblemFormula | undefined {
    const { memo, context } = this.setting;
    const known = [...symbols].filter((symbol) => this.symbols.has(symbol));
    const candidates = new Set([...symbols].filter((symbol) => !this.symbols.has(symbol)));
    const covering = this.problem.formulas.filter((input) => {
      const theirs = this.unfolded(input)?.symbols;
      return theirs && known.every((symbol) => theirs.has(symbol));
    });
    const inputs = covering.slice(0, MOST_GUESSES);
    const index = memo.get(formula, "origin", [...inputs.map((input) => this.unfolded(input)), ...candidates], () =>
      inputs.findIndex((input) => {
        const written = this.unfolded(input)!.formula;
        const premise = isConjecture(input.statement) ? negationOf(written) : written;
        return findSkolemisation({ premise, conclusions: [formula], candidates }, context.budget);
      }),
    );
    return inputs[index];
  }
}

function citedName({ origin }: Annotated): string | undefined {
  return origin.kind === "file" ? origin.name?.text : undefined;
}

function isClauseLanguage({ language }: Annotated): boolean {
  return language === "cnf" || language === "tcf";
}

function relatedTo({ place }: ProblemFormula): Complaint["related"] {
  return { place, message: "The problem's formula." };
}

function flattened(formula: Formula): Formula {
  const inner = mapChildren(formula, flattened);
  if (!("parts" in inner)) return inner;
  return { kind: inner.kind, parts: inner.parts.flatMap((part) => (part.kind === inner.kind ? part.parts : part)) };
}

function addTo<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  if (map.get(key)?.push(value) === undefined) map.set(key, [value]);
}
