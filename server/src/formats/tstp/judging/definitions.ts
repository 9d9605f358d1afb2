// Formulas that a prover introduces without parents. Whatever they are called, each must be valid, or a definition or
// choice axiom for new symbols.
import { isProvable } from "../../../logic/first-order/entailment/entailment";
import { vocabularyOf } from "../../../logic/first-order/entailment/vocabulary";
import { type Formula, TRUE, universalClosure, withoutUniversalPrefix } from "../../../logic/first-order/formula";
import {
  choiceAxiom,
  type Definition,
  oneSidedDefinition,
  readingsOf,
} from "../../../logic/first-order/introduction/definition";
import { bindersNamed } from "../../../logic/first-order/introduction/quantifier-site";
import { refuteSkolemisation } from "../../../logic/first-order/introduction/unskolemise";
import { BOOLEAN, type TermSymbol, type Variable } from "../../../logic/first-order/term";
import type { StepId } from "../../../proof/step-graph";
import { TSTP_FAULTS } from "../faults";
import { type Annotated, type Logical, logicalOf } from "../reading/statement";
import type { Step, Structure } from "../structure";
import { declaredNames } from "./annotated-skolemisation";
import { evidenceOf } from "./consequence";
import { type Judgement, namesOf, type Premise, rejected, unchecked, verified } from "./judgement";
import type { NewSymbols } from "./new-symbols";
import type { Plan } from "./plan";
import type { Setting } from "./setting";

interface Candidate {
  readonly id: StepId;
  readonly name: string;
  readonly statement: Annotated;
  readonly content: Logical;
  readonly rule: string;
}

/** What Vampire and others call axioms of a theory that the problem relies on without stating it. */
const THEORY_RULE = /theory|algebra|induction|fool|distinct|array|extensionality/;
/** A formula that could define either of two symbols waits until other definitions have taken theirs. */
const PASSES = 4;

const claimsValidity = ({ rule }: Candidate): boolean => /tautology|theory/.test(rule);

/**
 * The new predicates that `introduced` formulas are there to define. A formula may also mention one that an earlier step
 * brought in, as `case <=> ~name` does a name from clausification, and that one is not its own.
 */
export function predicatesToDefine({ steps }: Structure, plan: Plan, newSymbols: NewSymbols): Set<TermSymbol> {
  const predicates = new Set<TermSymbol>();
  for (const { id, statement } of steps) {
    const content = plan.standings[id].nature === "introduced" && logicalOf(statement);
    if (!content || statement.kind !== "annotated") continue;
    const declared = declaredNames(statement);
    const heads = readingsOf(content.formula).definitions.flatMap(({ symbols }) => symbols);
    const preferences: ((symbol: TermSymbol) => boolean)[] = [
      (symbol) => heads.includes(symbol),
      (symbol) => newSymbols.firstUseOf(symbol) === id,
    ];
    const candidates = [...content.symbols].filter(
      (symbol) => newSymbols.isNew(symbol) && (declared?.includes(symbol.name) ?? true),
    );
    const own = preferences.reduce(
      (left, prefers) => (left.length > 1 && left.some(prefers) ? left.filter(prefers) : left),
      candidates,
    );
    for (const symbol of own) if (symbol.sort === BOOLEAN) predicates.add(symbol);
  }
  return predicates;
}

export class Definitions {
  /** For each definition, all that holds of its symbol. It serves as the premise in the definition's place. */
  readonly meanings = new Map<StepId, Formula>();

  constructor(
    private readonly setting: Setting,
    private readonly plan: Plan,
    private readonly newSymbols: NewSymbols,
  ) {}

  judgeAll(): void {
    let waiting = this.setting.structure.steps.flatMap(({ id, label, statement, flaw }): Candidate[] => {
      const content = logicalOf(statement);
      if (this.plan.standings[id].nature !== "introduced" || !content || flaw || statement.kind !== "annotated")
        return [];
      return this.plan.judgements[id]
        ? []
        : [{ id, name: label, statement, content, rule: "rule" in statement.origin ? statement.origin.rule : "" }];
    });
    const valid = waiting.filter(claimsValidity);
    waiting = waiting.filter((candidate) => !claimsValidity(candidate));
    for (let pass = 1; pass <= PASSES; pass++)
      waiting = waiting.filter((candidate) => !this.define(candidate, pass === PASSES));
    for (const candidate of [...waiting, ...valid]) this.plan.judgements[candidate.id] = this.judgeUndefined(candidate);
  }

  /** The definition that gives a proposition its meaning. */
  premiseFor(symbol: TermSymbol): Premise | undefined {
    const id = this.newSymbols.ownerOf(symbol)?.steps[0];
    const formula = id === undefined ? undefined : this.meanings.get(id);
    return formula && { name: this.setting.structure.steps[id!].label, formula };
  }

  private define(candidate: Candidate, mayChoose: boolean): boolean {
    const { id, statement, content } = candidate;
    this.setting.context.budget.poll();
    const declared = declaredNames(statement);
    const isFree = (symbol: TermSymbol): boolean =>
      this.newSymbols.isFree(symbol) && (declared?.includes(symbol.name) ?? true);
    const options = this.optionsOf(candidate, (symbol) => this.newSymbols.isNew(symbol)).filter(({ symbols }) =>
      symbols.every(isFree),
    );
    if (options.length === 0 || (options.length > 1 && !mayChoose)) return false;
    const [{ form, symbols, meaning }] = options;
    this.newSymbols.enter({ steps: [id], symbols, uses: content.symbols });
    this.meanings.set(id, meaning);
    const what = form === "choice" ? "A choice axiom for" : `A definition of the ${form}`;
    this.plan.judgements[id] = verified(`${what} ${namesOf(symbols)}, which the problem does not use.`);
    return true;
  }

  private optionsOf({ statement, content }: Candidate, admits: (symbol: TermSymbol) => boolean): Definition[] {
    const admitted = [...content.symbols].filter(admits);
    return this.setting.memo.get(statement, "definitions", admitted, () =>
      this.definitionsIn(content.formula, admitted),
    );
  }

  private definitionsIn(formula: Formula, admitted: readonly TermSymbol[]): Definition[] {
    if (admitted.length === 0) return [];
    const {
      signature,
      context: { budget },
    } = this.setting;
    const full = readingsOf(formula).definitions.filter(({ symbols }) => admitted.includes(symbols[0]));
    const choice = choiceAxiom(formula, (symbol) => admitted.includes(symbol), budget);
    const predicates = admitted.filter(({ sort }) => sort === BOOLEAN);
    const oneSided = predicates.flatMap(
      (predicate) => oneSidedDefinition(formula, predicate, signature.equality) ?? [],
    );
    const found = [...(choice ? [choice] : []), ...full, ...oneSided.reverse()];
    const body = withoutUniversalPrefix(formula);
    if (found.length > 0 || body.kind !== "and") return found;
    const impliesAll = ({ meaning }: Definition): boolean => isProvable([meaning], formula, budget);
    return this.definitionsIn(universalClosure(body.parts[0]), admitted).filter(impliesAll);
  }

  private judgeUndefined(candidate: Candidate): Judgement {
    const { id, name, statement, content, rule } = candidate;
    const { formula, symbols } = content;
    const { memo, consequences, isCompetition } = this.setting;
    const premises = /definition/.test(rule) ? [...symbols].flatMap((symbol) => this.premiseFor(symbol) ?? []) : [];
    const inputs = premises.map((premise) => premise.formula);
    const validity = memo.get(statement, "validity", inputs, () => consequences.judge({ name, formula, premises }));
    if (validity.status === "verified") return validity;
    if (this.define(candidate, true)) return this.plan.judgements[id]!;
    const isTheory = !isCompetition && (THEORY_RULE.test(rule) || vocabularyOf([formula]).obstacle);
    if (isTheory) return unchecked("it is an axiom of a theory, and was not shown to be valid");
    const defect = this.defectOf(candidate);
    if (defect || validity.status === "unchecked") return defect ?? validity;
    const unowned = [...symbols].filter((symbol) => this.newSymbols.isFree(symbol));
    if (unowned.length > 0 && unowned.every(({ sort }) => sort !== BOOLEAN))
      return this.judgeChoice(candidate, unowned);
    const why =
      unowned.length > 0 ? `does not have the form of a definition of ${namesOf(unowned)}` : "has no new symbol";
    return rejected(TSTP_FAULTS["bogus-definition"], `${name} is not valid, and ${why}.`, {
      account: validity.account,
    });
  }

  private defectOf(candidate: Candidate): Judgement | undefined {
    const { name, statement, content, rule } = candidate;
    const miss = readingsOf(content.formula).nearMisses.find(({ symbol }) => this.newSymbols.isFree(symbol));
    if (miss)
      return rejected(
        TSTP_FAULTS["bogus-definition"],
        `The definition of ${miss.symbol.name} in ${name} ${miss.defect}.`,
      );
    if (!/definition|choice|skolem/.test(rule)) return undefined;
    const declared = declaredNames(statement);
    const all = this.definitionsIn(
      content.formula,
      [...content.symbols].filter(({ kind }) => kind === "uninterpreted"),
    );
    const isMeant = ({ form, symbols }: Definition): boolean =>
      (form === "choice" || !/choice|skolem/.test(rule)) && (declared?.includes(symbols[0]?.name) ?? true);
    const meant = all.find(isMeant);
    return (
      meant &&
      this.newSymbols.objection(
        name,
        meant.symbols.filter((symbol) => !this.newSymbols.isFree(symbol)),
      )
    );
  }

  /** Some versions of Vampire print an inner choice axiom before they put in the Skolem terms of the outer ones. */
  private precedesOuterChoice({ id, content: { formula } }: Candidate): boolean {
    const { steps } = this.setting.structure;
    const siblings = steps.filter(({ parents }) => parents.includes(id)).flatMap(({ parents }) => parents);
    const isChosen = ({ name }: Variable, { statement }: Step): boolean =>
      bindersNamed(logicalOf(statement)?.formula ?? TRUE, name).some(({ force }) => force === "existential");
    const skolemised = siblings.filter((sibling) => this.plan.standings[sibling].nature !== "introduced");
    return (
      formula.kind === "forall" &&
      formula.variables.some((bound) => skolemised.some((sibling) => isChosen(bound, steps[sibling])))
    );
  }

  private judgeChoice(candidate: Candidate, symbols: readonly TermSymbol[]): Judgement {
    const { name, content, rule } = candidate;
    if (rule === "choice_axiom" && !this.setting.isCompetition && this.precedesOuterChoice(candidate)) {
      return unchecked(
        "it quantifies over a variable that is itself Skolemised, and holds at most for that Skolem term",
      );
    }
    const found = refuteSkolemisation([], content.formula, new Set(symbols), this.setting.context.budget);
    if (!found) return unchecked(`it was not recognised as a choice axiom or a definition of ${namesOf(symbols)}`);
    const message = `${name} is no choice axiom or definition: there is a structure in which no meaning of ${namesOf(symbols)} makes it true. ${evidenceOf(found.evidence)}.`;
    return rejected(TSTP_FAULTS["bogus-definition"], message, { account: found.evidence.account });
  }
}
