// Judges every step of a proof from its cited parents alone.
import { BOOLEAN } from "../../../logic/first-order/term";
import { TSTP_FAULTS } from "../faults";
import { hintOf } from "../reading/statement";
import { Definitions } from "./definitions";
import { Extensions } from "./extensions";
import { type Judgement, type Premise, rejected, unchecked } from "./judgement";
import { judgeNegation } from "./negation";
import { NewSymbols } from "./new-symbols";
import { type Outcome, outcomeOf } from "./outcome";
import { Plan } from "./plan";
import type { Obligation, Setting } from "./setting";

export interface Judged {
  readonly plan: Plan;
  readonly newSymbols: NewSymbols;
  /** Absent for a step with a flaw of structure. */
  readonly judgements: readonly (Judgement | undefined)[];
  readonly outcome: Outcome;
}

/** These steps reason about what the names of clause components stand for, without citing the definitions. */
const COMPONENT_REFUTATION = /^(avatar_smt|sat_splitting)_refutation$/;

export function judgeProof(setting: Setting): Judged {
  const plan = new Plan(setting);
  const newSymbols = new NewSymbols(setting, plan);
  const extensions = new Extensions(setting, plan, newSymbols);
  extensions.judgeAll();
  const definitions = new Definitions(setting, plan, newSymbols);
  definitions.judgeAll();
  for (const [id, judgement] of newSymbols.circular()) plan.judgements[id] = judgement;
  const { obligations, judgements } = plan;
  obligations.forEach((obligation, index) => {
    setting.context.budget.progress("checking steps", index / obligations.length);
    const judgement = (): Judgement =>
      extensions.judgeRest(obligation, () => asConsequence(obligation, setting, definitions));
    judgements[obligation.id] ??= inItsOwnTerms(obligation, judgement(), setting);
  });
  return { plan, newSymbols, judgements, outcome: outcomeOf(setting, plan) };
}

function asConsequence(obligation: Obligation, { memo, consequences }: Setting, definitions: Definitions): Judgement {
  const { statement } = obligation;
  const premises: Premise[] = obligation.premises.map((premise) => {
    const formula = premise.step === undefined ? undefined : definitions.meanings.get(premise.step);
    return formula ? { ...premise, formula } : premise;
  });
  if (statement.origin.kind === "inference" && COMPONENT_REFUTATION.test(statement.origin.rule)) {
    const names = new Set(
      obligation.premises.flatMap(({ symbols }) =>
        [...symbols].filter(({ arity, sort }) => arity === 0 && sort === BOOLEAN),
      ),
    );
    for (const name of names) premises.push(...[definitions.premiseFor(name) ?? []].flat());
  }
  const inputs = premises.map(({ formula }) => formula);
  return memo.get(statement, "consequence", inputs, () =>
    consequences.judge({
      ...obligation,
      premises,
      hint: obligation.kind === "inference" ? hintOf(statement) : undefined,
    }),
  );
}

function inItsOwnTerms(obligation: Obligation, judgement: Judgement, { memo, context }: Setting): Judgement {
  const { kind, doubt, statement, premises } = obligation;
  if (doubt && judgement.status !== "verified") return unchecked(doubt);
  if (kind === "negation") {
    return memo.get(statement, "negation", [judgement, premises[0].formula], () =>
      judgeNegation(obligation, judgement, context.budget),
    );
  }
  if (judgement.status !== "rejected" || kind === "inference") return judgement;
  if (kind === "input")
    return rejected(TSTP_FAULTS["altered-input"], judgement.message, { account: judgement.account });
  return rejected(
    TSTP_FAULTS["bad-split"],
    `The cases must cover the clause and share no variable, but ${judgement.message}`,
    { account: judgement.account },
  );
}
