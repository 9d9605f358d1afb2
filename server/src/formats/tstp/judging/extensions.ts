// Steps that bring in symbols which their parents lack: Skolemisation, alone, nested among other inferences or folded
// into clausification, and the naming of subformulas or clause components without a stated definition.
//
// Steps with the same premises are judged together, since a prover that prints one clause a step uses the same symbol
// in several.
import { alphaEquivalent } from "../../../logic/first-order/alpha-equivalence";
import { justifyClauses } from "../../../logic/first-order/clausification/justify";
import { and, type Formula } from "../../../logic/first-order/formula";
import { findSkolemisation } from "../../../logic/first-order/introduction/skolem-search";
import { refuteSkolemisation } from "../../../logic/first-order/introduction/unskolemise";
import { printFormula } from "../../../logic/first-order/print";
import { spellingOf } from "../../../logic/first-order/signature";
import { BOOLEAN, type TermSymbol } from "../../../logic/first-order/term";

import { TSTP_FAULTS } from "../faults";
import { inferencesOf, logicalOf } from "../reading/statement";
import { bindingsOf, declaredSymbols, isSkolemisation, judgeAnnotatedSkolemisation } from "./annotated-skolemisation";
import { evidenceOf } from "./consequence";
import { type Judgement, namesOf, rejected, type Rejected, SHOWN, unchecked, verified } from "./judgement";
import { statusFix } from "./negation";
import type { NewSymbols } from "./new-symbols";
import type { Plan } from "./plan";
import type { CitedPremise, Obligation, Setting } from "./setting";

interface Member {
  readonly obligation: Obligation;

  readonly premises: readonly CitedPremise[];
  readonly premise: Formula;
  /** Its symbols that these premises lack. */
  readonly novel: readonly TermSymbol[];
}

/** Which members of a group hold together, and the symbols that get a meaning for that. */
interface Success {
  readonly holds: readonly boolean[];
  readonly symbols: readonly TermSymbol[];
}

const CLAUSIFYING_RULE = /clausif|cnf/i;
const MOST_FAILURES = 5;

const isFunction = ({ sort }: TermSymbol): boolean => sort !== BOOLEAN;

export class Extensions {
  /** The groups' members that were not justified, with the conclusions of those that were. */
  private readonly leftOver = new Map<Obligation, { member: Member; siblings: Formula[]; objection?: Rejected }>();
  private readonly defined = new Set<TermSymbol>();

  constructor(
    private readonly setting: Setting,
    private readonly plan: Plan,
    private readonly newSymbols: NewSymbols,
  ) {}

  /** Judges the steps that are sound extensions, and the annotated ones that are not. */
  judgeAll(): void {
    const groups = new Map<string, Member[]>();
    for (const { id, statement } of this.setting.structure.steps) {
      if (this.plan.standings[id].nature !== "introduced") continue;
      for (const symbol of logicalOf(statement)?.symbols ?? []) if (!isFunction(symbol)) this.defined.add(symbol);
    }
    for (const obligation of this.plan.obligations) {
      const member = this.judgeAnnotated(obligation) ? undefined : this.memberOf(obligation);
      if (!member || (obligation.extension === "forbidden" && !this.isClausifying(obligation))) continue;
      const key = member.premises.map(({ formula }) => this.textOf(formula)).join(" & ");
      const group = groups.get(key);
      if (group && alphaEquivalent(group[0].premise, member.premise)) group.push(member);
      else groups.set(group ? `${obligation.id}` : key, [member]);
    }
    for (const group of groups.values()) this.judgeGroup(group);
  }

  /** For a step that `judgeAll` left. `asConsequence` judges it as an ordinary one. */
  judgeRest(obligation: Obligation, asConsequence: () => Judgement): Judgement {
    const { name, formula, premises, extension } = obligation;
    const left = this.leftOver.get(obligation);
    const isOrdinary = !left && (extension === "forbidden" || premises.every(({ clause }) => clause));
    const free =
      isOrdinary && extension !== "allowed"
        ? []
        : novelIn(obligation, premises).filter((symbol) => this.mayChoose(symbol));
    const refutation = free.length > 0 && !left?.objection ? this.refute(obligation, [formula], free) : undefined;
    const judgement = refutation ?? asConsequence();
    if (judgement.status === "verified") return judgement;
    const misuse = left?.objection ?? (refutation && left ? undefined : this.misuse(obligation));
    if (misuse || refutation || free.length === 0) return misuse ?? judgement;
    const joint = left?.siblings.length ? this.refute(obligation, [formula, ...left.siblings], free) : undefined;
    return (
      joint ??
      unchecked(`no meaning for ${namesOf(free)} was found under which ${name} follows from ${namesOf(premises)}`)
    );
  }

  private mayChoose(symbol: TermSymbol): boolean {
    return this.newSymbols.isNew(symbol) && !this.defined.has(symbol);
  }

  private isClausifying({ statement }: Obligation): boolean {
    return (
      !this.setting.isCompetition && inferencesOf(statement.origin).some(({ rule }) => CLAUSIFYING_RULE.test(rule))
    );
  }

  private textOf(formula: Formula): string {
    return this.setting.memo.get(formula, "text", [], () => printFormula(formula));
  }

  private memberOf(obligation: Obligation): Member | undefined {
    const { premises } = obligation;
    const areClauses = premises.every(({ clause }) => clause);
    if (areClauses && obligation.extension === "forbidden") return undefined;
    const novel = novelIn(obligation, premises);
    const mayExtend = novel.some((symbol) => (isFunction(symbol) ? !areClauses : this.mayChoose(symbol)));
    return mayExtend
      ? { obligation, premises, premise: and(premises.map(({ formula }) => formula)), novel }
      : undefined;
  }

  /** Whether the step says how it Skolemises, and that settles it. */
  private judgeAnnotated(obligation: Obligation): boolean {
    const { id, name, statement, premises } = obligation;
    const { isCompetition, memo } = this.setting;
    const isAnnotated =
      bindingsOf(statement).length === 1 && premises.length === 1 && inferencesOf(statement.origin).length === 1;
    if (!(isCompetition ? isSkolemisation(statement) : isAnnotated)) return false;
    const inputs = [isCompetition, ...premises.map(({ formula }) => formula)];
    const { judgement, symbol } = memo.get(statement, "annotated", inputs, () =>
      judgeAnnotatedSkolemisation(obligation, this.setting),
    );
    // Outside the competition a prover may drop an argument after miniscoping, which the general search can confirm.
    const member =
      !isCompetition &&
      judgement.status === "rejected" &&
      judgement.kind === TSTP_FAULTS["skolem-arguments"] &&
      this.memberOf(obligation);
    if (member && this.search([member])) return false;
    const objection = symbol && (this.newSymbols.objection(name, [symbol]) ?? this.earlierUse(obligation, symbol));
    if (symbol && !objection) this.newSymbols.enter({ steps: [id], symbols: [symbol], uses: premises[0].symbols });
    this.plan.judgements[id] = objection ?? judgement;
    return true;
  }

  /** A Skolem symbol that a step's own ancestors mention is not new, though the logic could bear it. */
  private earlierUse({ id, name }: Obligation, symbol: TermSymbol): Rejected | undefined {
    const { steps } = this.setting.structure;
    const ancestors = new Set(steps[id].parents);
    for (const ancestor of ancestors) {
      if (logicalOf(steps[ancestor].statement)?.symbols.has(symbol)) {
        const message = `${name} introduces ${symbol.name}, which its ancestor ${steps[ancestor].label} already uses.`;
        return rejected(TSTP_FAULTS["symbol-not-fresh"], message);
      }
      for (const parent of steps[ancestor].parents) ancestors.add(parent);
    }
    return undefined;
  }

  private judgeGroup(group: readonly Member[]): void {
    const { premises, obligation: first } = group[0];
    const choosable = group.flatMap(({ novel }) => novel.filter((symbol) => this.mayChoose(symbol)));
    const inputs = [
      ...premises.map(({ formula }) => formula),
      ...group.map(({ obligation }) => obligation.formula),
      ...choosable,
    ];
    const { holds, symbols } = this.setting.memo.get(first.statement, "group", inputs, () => this.justify(group));
    const justified = group.filter((_, index) => holds[index]);
    const objection = this.newSymbols.objection(first.name, symbols);
    const siblings = justified.map(({ obligation }) => obligation.formula);
    for (const [index, member] of group.entries()) {
      const isNaming = symbols.some((symbol) => !isFunction(symbol));
      const own =
        holds[index] && objection && !isNaming
          ? this.newSymbols.objection(
              member.obligation.name,
              member.novel.filter((symbol) => symbols.includes(symbol)),
            )
          : undefined;
      if (!holds[index] || objection) this.leftOver.set(member.obligation, { member, siblings, objection: own });
      else this.accept(member, symbols);
    }
    if (objection) return;
    const uses = [
      ...premises,
      ...(symbols.every(isFunction) ? [] : justified.map(({ obligation }) => obligation)),
    ].flatMap((user) => [...user.symbols]);
    this.newSymbols.enter({ steps: justified.map(({ obligation }) => obligation.id), symbols, uses });
  }

  private accept({ obligation, premises, novel }: Member, symbols: readonly TermSymbol[]): void {
    const { id, name, statement, extension } = obligation;
    const own = novel.filter((symbol) => symbols.includes(symbol));
    const declared = declaredSymbols(statement)?.map(({ text }) => spellingOf(text));
    const undeclared = declared && own.find((symbol) => !declared.includes(symbol.name));
    if (undeclared) {
      const message = `${name} introduces ${undeclared.name}, which its new_symbols does not declare.`;
      return void (this.plan.judgements[id] = rejected(TSTP_FAULTS["skolem-annotation"], message));
    }

    const how = own.every(isFunction) ? "Skolemising" : "naming parts of";
    const judgement = verified(
      `It follows from ${how} ${namesOf(premises)}${own.length > 0 ? `, with ${namesOf(own)} new` : ""}.`,
    );
    const warning = {
      kind: TSTP_FAULTS["loose-status"],
      message: `${name} introduces ${namesOf(own)}, so its status should be esa.`,
    };
    const isLoose = extension === "forbidden" && own.length > 0 && obligation.kind !== "negation";
    this.plan.judgements[id] = isLoose ? { ...judgement, warning } : judgement;
  }

  private justify(group: readonly Member[]): Success {
    const all = this.search(group);
    if (all) return { holds: group.map(() => true), symbols: all };
    const best = this.justifyOneByOne(group);
    const clauses = group.flatMap(({ obligation: { clause } }) => (clause ? [clause] : []));
    if (clauses.length < group.length) return best;
    const fresh = new Set(group.flatMap(({ novel }) => novel.filter((symbol) => this.mayChoose(symbol))));
    const holds = justifyClauses([group[0].premise], clauses, fresh, this.setting.context.budget).map(Boolean);
    const count = (flags: readonly boolean[]): number => flags.filter(Boolean).length;
    if (count(holds) <= count(best.holds)) return best;
    return {
      holds,
      symbols: [...fresh].filter((symbol) => group.some(({ novel }, index) => holds[index] && novel.includes(symbol))),
    };
  }

  private justifyOneByOne(group: readonly Member[]): Success {
    const accepted: Member[] = [];
    let symbols: readonly TermSymbol[] = [];
    let failures = group.length > 1 ? 0 : MOST_FAILURES;
    const holds = group.map((member) => {
      const found = failures < MOST_FAILURES ? this.search([...accepted, member]) : undefined;
      if (found) accepted.push(member);
      else failures++;
      symbols = found ?? symbols;
      return found !== undefined;
    });
    return { holds, symbols };
  }

  private search(
    members: readonly Member[],
    admits = (symbol: TermSymbol) => this.mayChoose(symbol),
  ): TermSymbol[] | undefined {
    const candidates = new Set(
      members.flatMap(({ novel }) => novel.filter((symbol) => isFunction(symbol) && admits(symbol))),
    );
    const question = {
      premise: members[0].premise,
      conclusions: members.map(({ obligation }) => obligation.formula),
      candidates,
    };
    const defined = candidates.size > 0 ? findSkolemisation(question, this.setting.context.budget) : undefined;
    return defined && [...defined];
  }

  /** The fault of a step that would be a Skolemisation, if its symbols were new or its status allowed it. */
  private misuse(obligation: Obligation): Rejected | undefined {
    const { name, statement, premises } = obligation;
    const member = this.memberOf(obligation);
    const inputs = premises.map(({ formula }) => formula);
    const symbols =
      member && this.setting.memo.get(statement, "misuse", inputs, () => this.search([member], () => true));
    if (!symbols?.length) return undefined;
    const isClaimed = obligation.extension !== "forbidden" || isSkolemisation(statement);
    const objection = this.newSymbols.objection(name, symbols);
    if (objection || obligation.extension !== "forbidden") return isClaimed ? objection : undefined;
    const inferences = inferencesOf(statement.origin);
    const { status } = inferences.find(({ rule }) => /skolem/i.test(rule)) ?? inferences[0];
    const message = `${name} does not follow from ${namesOf(premises)}. It Skolemises with ${namesOf(symbols)}, which needs the status esa.`;
    return status?.text === "thm" && !this.setting.isCompetition
      ? rejected(TSTP_FAULTS["wrong-status"], message, { span: status, fix: statusFix(status, "esa") })
      : undefined;
  }

  private refute(
    { name, statement, premises }: Obligation,
    conclusions: readonly Formula[],
    free: readonly TermSymbol[],
  ): Rejected | undefined {
    if (!free.every(isFunction)) return undefined;
    const formulas = premises.map(({ formula }) => formula);
    const { memo, context } = this.setting;
    const found = memo.get(statement, `refutation ${conclusions.length}`, [...formulas, ...conclusions, ...free], () =>
      refuteSkolemisation(formulas, and(conclusions), new Set(free), context.budget),
    );
    if (!found) return undefined;
    const subject = conclusions.length > 1 ? `Together with the other steps that use ${namesOf(free)}, ${name}` : name;
    const claim = printFormula(found.claim, SHOWN);
    const message = `${subject} is no Skolemisation of ${namesOf(premises)}: it implies ${claim}, which does not follow. ${evidenceOf(found.evidence)}.`;
    return rejected(TSTP_FAULTS["wrong-skolemisation"], message, { account: found.evidence.account });
  }
}

function novelIn({ symbols }: Obligation, premises: readonly CitedPremise[]): TermSymbol[] {
  return [...symbols].filter(
    (symbol) => symbol.kind === "uninterpreted" && !premises.some((premise) => premise.symbols.has(symbol)),
  );
}
