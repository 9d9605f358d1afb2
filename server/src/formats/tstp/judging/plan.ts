// Decides what each step claims, parents first: whether it is a fact, a goal or an assumption, what it still rests on,
// and from which premises it must follow.
//
// A fact means: if its open assumptions hold and its goals fail, its formula holds. So a goal enters a premise only
// negated, and a step that discharges assumptions gets, for each parent, that they imply it.
import { and, type Formula, symbolsOfFormula } from "../../../logic/first-order/formula";
import type { StepId } from "../../../proof/step-graph";
import { TSTP_FAULTS } from "../faults";
import { isConjecture, type ProblemFormula } from "../problem";
import { type Annotated, type Inference, type Logical, logicalOf, type Name } from "../reading/statement";
import type { Step } from "../structure";
import { claimsToDischarge, isAssumption } from "./assumptions";
import { competitionStatusFault } from "./competition";
import { type Judgement, rejected, unchecked, verified } from "./judgement";
import { claimsDerivation, LeafMatcher } from "./leaves";
import { negationOf, statusFault } from "./negation";
import type { CitedPremise, Obligation, Setting } from "./setting";
import { type Case, linkSplits } from "./splits";

export type Nature = "declaration" | "input" | "conjecture" | "subgoal" | "assumption" | "introduced" | "derived";

export interface Standing {
  readonly nature: Nature;
  /** The assumptions that it rests on and that are not discharged. */
  readonly open: ReadonlySet<StepId>;
  /** The goals whose negations it rests on. A goal that is not first-order is absent. */
  readonly negated: ReadonlySet<Formula>;
  /** The problem's formula that a leaf stands for. */
  readonly input?: ProblemFormula;
}

type Read = Step & { readonly statement: Annotated };

const NOTHING: ReadonlySet<never> = new Set();
const TAKEN_AS_GIVEN = verified("An input, taken as it stands: there is no problem file to compare it with.");
const CONSEQUENCE_STATUSES = new Set(["thm", "cth", "eqv"]);
const SUBGOAL_RULE = /^(|strip|split_conjecture)$/;
/** Rules that keep satisfiability by changing the meaning of symbols that are already there. */
const REINTERPRETING_RULE = /polarity_flip|blocked_clause|subtyping|predicate_to_equality/;

export class Plan {
  readonly standings: Standing[] = [];
  /** Those that need no reasoning about premises. The other parts of the judge add the rest. */
  readonly judgements: (Judgement | undefined)[] = [];
  readonly obligations: Obligation[] = [];
  readonly cases: ReadonlyMap<StepId, Case>;
  private readonly leaves?: LeafMatcher;
  private readonly conjunctions = new Map<string, Formula>();

  constructor(private readonly setting: Setting) {
    const { structure, problem, context } = setting;
    this.cases = linkSplits(structure, context.budget);
    this.leaves = problem && new LeafMatcher(problem, setting);
    this.standings.length = this.judgements.length = structure.steps.length;
    for (const id of structure.order) {
      if (id % 32 === 0) context.budget.poll();
      const step = structure.steps[id];
      this.standings[id] = step.statement.kind === "annotated" ? this.stand(step as Read) : standing("derived");
    }
  }

  isGoal(id: StepId): boolean {
    return this.standings[id]?.nature === "conjecture" || this.standings[id]?.nature === "subgoal";
  }

  private stand(step: Read): Standing {
    const { origin, content } = step.statement;
    if (content.kind === "declaration")
      return this.settle(step, standing("declaration"), verified("A type declaration."));
    if (origin.kind === "inference") return this.derived(step, origin);
    if (isAssumption(step.statement)) return this.assumption(step, "An assumption.");
    if (origin.kind !== "introduced") return this.leaf(step);
    return content.kind === "opaque"
      ? this.settle(step, standing("introduced"), unchecked(`it ${content.reason}`))
      : standing("introduced");
  }

  private settle(step: Step, result: Standing, judgement: Judgement | undefined): Standing {
    this.judgements[step.id] = judgement;
    return result;
  }

  private assumption(step: Step, what: string): Standing {
    const inherited = this.inherited(step);
    const result = { ...inherited, nature: "assumption" as const, open: new Set([...inherited.open, step.id]) };
    return this.settle(step, result, verified(`${what} A later step must discharge it.`));
  }

  private leaf(step: Read): Standing {
    const { statement } = step;
    const isOldNegation = this.setting.structure.document.isOldNegation(statement);
    const match = this.leaves?.match(step);
    const isGoal = isConjecture(statement) && (!isOldNegation || (match?.input && isConjecture(match.input.statement)));
    const result = { ...standing(isGoal ? "conjecture" : "input"), input: match?.input };
    if (match?.kind === "judged") return this.settle(step, result, match.judgement);
    if (!match) {
      if (!claimsDerivation(statement)) return this.settle(step, result, TAKEN_AS_GIVEN);
      this.oblige(step, [], { doubt: "it cites no parents, and there is no problem file to find it in" });
      return result;
    }
    const { statement: input } = match.input;
    const { formula, clause, symbols } = match.premise;
    const name = `${input.name.text} of the problem`;
    const premise = isConjecture(input)
      ? { name: `the negation of ${name}`, formula: negationOf(formula), symbols }
      : { name, formula, clause, symbols };
    const doubt = match.isGuess
      ? "it was not shown to be a clause of the problem, together with the other leaves"
      : undefined;
    this.oblige(step, [premise], { kind: "input", extension: "allowed", doubt });
    return { ...result, negated: isConjecture(input) ? new Set([logicalOf(input)!.formula]) : NOTHING };
  }

  private derived(step: Read, inference: Inference): Standing {
    const { structure, isCompetition } = this.setting;
    const goals = step.parents.filter((parent) => this.isGoal(parent));
    if (goals.length > 0 && goals.length === step.parents.length && !isCompetition) {
      const isGoalRule = SUBGOAL_RULE.test(inference.rule) || isConjecture(step.statement);
      if (isGoalRule && step.statement.inferences.every(({ status }) => status?.text !== "cth"))
        return standing("subgoal");
    }
    const split = this.cases.get(step.id);
    if (split?.kind === "first" && goals.length === 0) return this.assumption(step, "The first case of a split.");

    const goal = goals.length > 0 ? this.conjunctionOf(goals) : undefined;
    const inherited = this.inherited(step);
    const discharged = this.dischargedBy(step, inherited.open, split);
    const result: Standing = {
      nature: step.parents.length === 0 && isIntroducing(inference) ? "introduced" : "derived",
      open: discharged.size > 0 ? new Set([...inherited.open].filter((id) => !discharged.has(id))) : inherited.open,
      negated: goal ? union(inherited.negated, new Set([goal])) : inherited.negated,
    };
    if (step.flaw) return result;
    const isGoal = ({ text }: Name): boolean => goals.length > 0 && this.isGoal(structure.resolve(text, step.id)!);
    const hasUnreadParent = step.parents.some((parent) => structure.steps[parent].statement.kind === "unreadable");
    const fault = hasUnreadParent ? unchecked() : statusFault(step.label, step.statement, isGoal);
    const breach = isCompetition ? competitionStatusFault(step.label, step.statement, goals.length > 0) : undefined;
    const judgement = fault ?? breach ?? this.opacityOf(step, discharged) ?? unrefutedCase(step, split);
    if (judgement || result.nature === "introduced") return this.settle(step, result, judgement);
    this.obligeInference(step, goal, discharged);
    return result;
  }

  private obligeInference(step: Read, goal: Formula | undefined, discharged: ReadonlySet<StepId>): void {
    const { steps } = this.setting.structure;
    const facts = goal ? step.parents.filter((parent) => !this.isGoal(parent)) : step.parents;
    const premises = facts.map((parent) => this.premiseOf(parent, discharged));
    if (goal) {
      const names = step.parents.filter((parent) => this.isGoal(parent)).map((parent) => steps[parent].label);
      premises.push({
        name: `the negation of ${names.join(" & ")}`,
        formula: negationOf(goal),
        symbols: symbolsOfFormula(goal),
      });
    }
    const { inferences } = step.statement;
    const hidden = inferences.find(({ hiddenPremise }) => hiddenPremise)?.hiddenPremise;
    const reinterprets = inferences.some(({ rule }) => REINTERPRETING_RULE.test(rule));
    const doubt = hidden
      ? `it also rests on ${hidden}`
      : reinterprets
        ? "its rule changes what symbols mean"
        : undefined;
    this.oblige(step, premises, {
      kind: goal ? "negation" : this.cases.has(step.id) ? "later-case" : "inference",
      extension: this.setting.isCompetition ? "forbidden" : extensionOf(inferences),
      doubt: this.setting.isCompetition ? undefined : doubt,
    });
  }

  private oblige(
    step: Read,
    premises: CitedPremise[],
    details: Partial<Pick<Obligation, "kind" | "extension" | "doubt">>,
  ): void {
    const { id, label: name, statement } = step;
    if (statement.content.kind !== "logical") return void (this.judgements[id] = this.opacityOf(step));
    const { formula, clause, symbols } = statement.inferences.some(({ stated }) => stated)
      ? this.setting.memo.get(statement, "claim", [], () => claimOf(statement))
      : statement.content;
    this.obligations.push({
      id,
      name,
      statement,
      formula,
      clause,
      symbols,
      premises,
      kind: details.kind ?? "inference",
      extension: details.extension ?? "forbidden",
      doubt: details.doubt,
    });
  }

  private premiseOf(id: StepId, discharged: ReadonlySet<StepId>): CitedPremise {
    const { steps } = this.setting.structure;
    const { formula, clause, symbols } = logicalOf(steps[id].statement)!;
    const assumed = discharged.size > 0 ? [...this.standings[id].open].filter((open) => discharged.has(open)) : [];
    if (assumed.length === 0) return { name: steps[id].label, formula, clause, symbols, step: id };
    const antecedents = assumed.map((open) => logicalOf(steps[open].statement)!.formula);
    const implication = this.setting.memo.get(formula, "discharge", antecedents, (): Formula => {
      return { kind: "implies", left: and(antecedents), right: formula };
    });
    const name = `${steps[id].label} under ${assumed.map((open) => steps[open].label).join(" & ")}`;
    return { name, formula: implication, symbols: symbolsOfFormula(implication) };
  }

  private dischargedBy({ statement }: Read, open: ReadonlySet<StepId>, split: Case | undefined): ReadonlySet<StepId> {
    if (open.size === 0) return NOTHING;
    const claims = claimsToDischarge(statement);
    const isDischarged = (id: StepId): boolean =>
      (split?.kind === "later" && split.first === id) || claims(this.setting.structure.steps[id].statement.name!.text);
    return new Set([...open].filter(isDischarged));
  }

  private inherited({ parents }: Step): Pick<Standing, "open" | "negated"> {
    let open: Standing["open"] = NOTHING;
    let negated: Standing["negated"] = NOTHING;
    for (const parent of parents) {
      open = union(open, this.standings[parent].open);
      negated = union(negated, this.standings[parent].negated);
    }
    return { open, negated };
  }

  private conjunctionOf(goals: readonly StepId[]): Formula | undefined {
    const formulas = goals.flatMap((goal) => logicalOf(this.setting.structure.steps[goal].statement)?.formula ?? []);
    if (formulas.length < goals.length) return undefined;
    if (!this.conjunctions.has(goals.join())) this.conjunctions.set(goals.join(), and(formulas));
    return this.conjunctions.get(goals.join());
  }

  private opacityOf({ statement, parents }: Read, discharged: ReadonlySet<StepId> = NOTHING): Judgement | undefined {
    const { content, inferences } = statement;
    const own =
      content.kind === "logical"
        ? inferences.find(({ stated }) => stated && stated.kind !== "logical")?.stated
        : content;
    if (own) return unchecked(`it ${own.kind === "opaque" ? own.reason : "has a declaration as a parent"}`);
    const { steps } = this.setting.structure;
    const opaque = (discharged.size > 0 ? [...parents, ...discharged] : parents).find(
      (id) => !logicalOf(steps[id].statement),
    );
    return opaque === undefined
      ? undefined
      : unchecked(`its premise ${steps[opaque].label} is not a first-order formula`);
  }
}

function standing(nature: Nature): Standing {
  return { nature, open: NOTHING, negated: NOTHING };
}

/** One of the sets themselves wherever that will do, as it nearly always does. */
function union<Member>(one: ReadonlySet<Member>, other: ReadonlySet<Member>): ReadonlySet<Member> {
  if (one.size === 0) return other;
  const addsNothing = one === other || other.size === 0 || [...other].every((member) => one.has(member));
  return addsNothing ? one : new Set([...one, ...other]);
}

/** The step's formula, together with those that its nested records state. */
function claimOf(statement: Annotated): Logical {
  const own = logicalOf(statement)!;
  const stated = statement.inferences.flatMap(({ stated }) => (stated?.kind === "logical" ? stated.formula : []));

  const formula = and([own.formula, ...stated]);
  return { kind: "logical", formula, symbols: symbolsOfFormula(formula) };
}

function extensionOf(inferences: readonly Inference[]): Obligation["extension"] {
  if (inferences.some(({ status }) => status && !CONSEQUENCE_STATUSES.has(status.text))) return "allowed";
  return inferences.some(({ status, rule }) => !status && rule !== "") ? "unstated" : "forbidden";
}

/** Z3 writes its choice axioms as inferences from nothing. */
function isIntroducing(inference: Inference): boolean {
  return extensionOf([inference]) === "allowed" && !inference.hiddenPremise;
}

function unrefutedCase({ label }: Step, split: Case | undefined): Judgement | undefined {
  if (split?.kind !== "later" || split.isRefuted) return undefined;
  const message = `${label} is a later case of a split, but no $false refutes the first case without resting on this one.`;
  return rejected(TSTP_FAULTS["bad-split"], message);
}
