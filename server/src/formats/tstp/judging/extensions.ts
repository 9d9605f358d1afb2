// Steps that bring in symbols which their parents lack: Skolemisation, alone, nested among other inferences or folded
// into clausification, and the naming of subformulas or clause components without a stated definition.
//
// Steps with the same premises are judged together, since a prover that prints one clause a step uses the same symbol
// in several.
import { alphaEquivalent } from "../../../logic/first-order/alpha-equivalence";
import { isProvable } from "../../../logic/first-order/entailment/entailment";
import { FALSE, type Formula } from "../../../logic/first-order/formula";
import { printFormula } from "../../../logic/first-order/print";
import type { TermSymbol } from "../../../logic/first-order/term";
import { TSTP_FAULTS } from "../faults";
import { bindingsOf, declaredNames, isSkolemisation, judgeAnnotatedSkolemisation } from "./annotated-skolemisation";
import { predicatesToDefine } from "./definitions";
import { misusedSkolemisation, refuteExtension } from "./extension-faults";
import { findExtension, isFunction, novelSymbolsOf, skolemFunctionsOf } from "./extension-search";
import { type Judgement, namesOf, rejected, type Rejected, unchecked, verified } from "./judgement";
import type { NewSymbols } from "./new-symbols";
import type { Plan } from "./plan";
import type { Obligation, Setting } from "./setting";

/** A step of a group that was not accepted. */
interface LeftOver {
  /** The conclusions of the steps that hold together. */
  readonly siblings: readonly Formula[];
  /** Set if it holds, but with a symbol that it may not introduce. */
  readonly objection?: Rejected;
}

const CLAUSIFYING_RULE = /clausif|cnf/i;
/** A new predicate in a step of another rule is more likely a slip than a name. */
const NAMING_RULE = /clausif|cnf|split|def|tseitin|nam/i;

export class Extensions {
  private readonly leftOver = new Map<Obligation, LeftOver>();
  /** The predicates that get their meaning from an `introduced` formula. */
  private readonly defined: ReadonlySet<TermSymbol>;
  private readonly mayChoose = (symbol: TermSymbol): boolean =>
    this.newSymbols.isNew(symbol) && !this.defined.has(symbol);

  constructor(
    private readonly setting: Setting,
    private readonly plan: Plan,
    private readonly newSymbols: NewSymbols,
  ) {
    this.defined = predicatesToDefine(setting.structure, plan, newSymbols);
  }

  /** Judges the steps that are sound extensions, and the annotated ones that are not. */
  judgeAll(): void {
    const groups = new Map<string, Obligation[]>();
    const textOf = (formula: Formula): string =>
      this.setting.memo.get(formula, "text", [], () => printFormula(formula));
    for (const obligation of this.plan.obligations) {
      if (this.judgeAnnotated(obligation) || !this.mayExtend(obligation)) continue;
      const { id, premises } = obligation;
      const key = premises.map(({ formula }) => textOf(formula)).join("\n");
      const group = groups.get(key);
      const isAlike = group?.[0].premises.every(({ formula }, index) =>
        alphaEquivalent(formula, premises[index].formula),
      );
      if (group && isAlike) group.push(obligation);
      else groups.set(group ? `${id}` : key, [obligation]);
    }
    for (const group of groups.values()) this.judgeGroup(group);
  }

  /** For a step that `judgeAll` left. `asConsequence` judges it as an ordinary one. */
  judgeRest(obligation: Obligation, asConsequence: () => Judgement): Judgement {
    const { name, premises, extension } = obligation;
    const left = this.leftOver.get(obligation);
    const free = left || extension === "allowed" ? novelSymbolsOf(obligation).filter(this.mayChoose) : [];
    const refutation = free.length > 0 && !left?.objection && refuteExtension(obligation, [], free, this.setting);
    const judgement = refutation || asConsequence();
    if (judgement.status === "verified" && !this.isVacuous(obligation)) return judgement;
    const misuse = left?.objection ?? misusedSkolemisation(obligation, this.newSymbols, this.setting);
    if (misuse || refutation || free.length === 0) return misuse ?? judgement;
    const joint = left?.siblings.length ? refuteExtension(obligation, left.siblings, free, this.setting) : undefined;
    return (
      joint ??
      unchecked(`no meaning for ${namesOf(free)} was found under which ${name} follows from ${namesOf(premises)}`)
    );
  }

  /** Anything follows from a contradictory parent, which would hide a slip in Skolemising it. */
  private isVacuous(obligation: Obligation): boolean {
    const { statement, premises } = obligation;
    if (!isSkolemisation(statement) || novelSymbolsOf(obligation).length === 0) return false;
    const {
      memo,
      context: { budget },
    } = this.setting;
    const given = premises.map(({ formula }) => formula);
    return memo.get(statement, "vacuous", given, () => isProvable(given, FALSE, budget));
  }

  private mayExtend(obligation: Obligation): boolean {
    const { statement, premises, extension } = obligation;
    const areClauses = premises.every(({ clause }) => clause);
    const hasRule = (names: RegExp): boolean => statement.inferences.some(({ rule }) => names.test(rule));
    if (extension === "forbidden" && (areClauses || !hasRule(CLAUSIFYING_RULE) || this.setting.isCompetition))
      return false;
    const free = novelSymbolsOf(obligation).filter(this.mayChoose);
    if (free.every(isFunction)) return free.length > 0 && !areClauses;
    return obligation.kind === "input" || hasRule(NAMING_RULE);
  }

  /** Whether the step says how it Skolemises, and that settles it. */
  private judgeAnnotated(obligation: Obligation): boolean {
    const { id, name, statement, premises } = obligation;
    const { isCompetition, memo, context } = this.setting;
    if (!isSkolemisation(statement)) return false;
    const isSimple = bindingsOf(statement).length === 1 && premises.length === 1 && statement.inferences.length === 1;
    if (!isCompetition && !isSimple) return false;
    const inputs = [isCompetition, ...premises.map(({ formula }) => formula)];
    const { judgement, symbol } = memo.get(statement, "annotated", inputs, () =>
      judgeAnnotatedSkolemisation(obligation, this.setting),
    );
    // Outside the competition a prover may drop an argument after miniscoping, which the general search can confirm.
    const lacksArgument = judgement.status === "rejected" && judgement.kind === TSTP_FAULTS["skolem-arguments"];
    if (!isCompetition && lacksArgument && skolemFunctionsOf([obligation], this.mayChoose, context.budget))
      return false;
    const objection = symbol && (this.newSymbols.objection(name, [symbol]) ?? this.newSymbols.earlierUse(id, symbol));
    if (symbol && !objection) this.newSymbols.enter({ steps: [id], symbols: [symbol], uses: premises[0].symbols });
    this.plan.judgements[id] = objection ?? judgement;
    return true;
  }

  private judgeGroup(group: readonly Obligation[]): void {
    const { memo, context } = this.setting;
    const [{ name, statement, premises }] = group;
    const formulas = [...premises, ...group].map(({ formula }) => formula);
    const inputs = [...formulas, ...group.flatMap(novelSymbolsOf).filter(this.mayChoose)];
    const { holds, symbols } = memo.get(statement, "group", inputs, () =>
      findExtension(group, this.mayChoose, context.budget),
    );
    const justified = group.filter((_, index) => holds[index]);
    const isBarred = this.newSymbols.objection(name, symbols) !== undefined;
    const namesParts = !symbols.every(isFunction);
    const siblings = justified.map(({ formula }) => formula);
    group.forEach((member, index) => {
      const own = novelSymbolsOf(member).filter((symbol) => symbols.includes(symbol));
      // Provers use one name for equal parts of different formulas, so a second use of a name proves nothing wrong.
      const objection = holds[index] && !namesParts ? this.newSymbols.objection(member.name, own) : undefined;
      if (holds[index] && !isBarred) this.plan.judgements[member.id] = accepted(member, own);
      else this.leftOver.set(member, { siblings, objection });
    });
    if (isBarred) return;
    const uses = [...premises, ...(namesParts ? justified : [])].flatMap((user) => [...user.symbols]);
    this.newSymbols.enter({ steps: justified.map(({ id }) => id), symbols, uses });
  }
}

function accepted(
  { name, statement, premises, extension, kind }: Obligation,
  introduced: readonly TermSymbol[],
): Judgement {
  const declared = declaredNames(statement);
  const undeclared = declared && introduced.find((symbol) => isFunction(symbol) && !declared.includes(symbol.name));
  if (undeclared) {
    return rejected(
      TSTP_FAULTS["skolem-annotation"],
      `${name} introduces ${undeclared.name}, which its new_symbols does not declare.`,
    );
  }
  const how = introduced.every(isFunction) ? "Skolemising" : "naming parts of";
  const symbols = introduced.length > 0 ? `, with ${namesOf(introduced)} new` : "";
  const judgement = verified(`It follows from ${how} ${namesOf(premises)}${symbols}.`);
  if (extension !== "forbidden" || introduced.length === 0 || kind === "negation") return judgement;
  const message = `${name} introduces ${namesOf(introduced)}, so its status should be esa.`;
  return { ...judgement, warning: { kind: TSTP_FAULTS["loose-status"], message } };
}
