// A checked DRAT, LRAT or TraceCheck proof in the one form from which each of those formats can be written.
import { ClausalProof, type NodeId, NodeKind } from "../../logic/propositional/clausal-proof";
import { ClauseKind } from "../../logic/propositional/clause-log";
import { COMMON_FAULTS } from "../../proof/fault";
import { Refusal } from "../../proof/refusal";
import { Source } from "../../proof/source";
import type { StepId } from "../../proof/step-graph";
import { CheckedLog } from "../clausal/checked-log";
import type { VariableMap } from "../clausal/variable-map";
import { Formula } from "../dimacs/formula";
import type { CheckedProof, Context } from "../format";
import { HintedProof } from "../hinted/hinted-proof";
import { formulaLookup } from "../tracecheck/inputs";
import { TraceSteps } from "../tracecheck/steps";

export interface Elaborated {
  /** The origin of each input is its position in `formula`. */
  readonly proof: ClausalProof;
  /** Its variables are those of `proof`. */
  readonly formula: Formula;
  /** Whether no file holds just these clauses: they are the proof's own leaves, or one query of an iCNF file. */
  readonly isFormulaNew: boolean;
}

/** Throws a `Refusal` if the proof is of another format, or what it concludes could not be checked. */
export function elaborate(checked: CheckedProof, context: Context): Elaborated {
  if (checked.faults.some(({ kind }) => kind === COMMON_FAULTS["input-missing"])) {
    throw new Refusal("The formula was not found. Put it beside the proof, or name it with --input.");
  }
  if (checked instanceof CheckedLog) return elaborateLog(checked);
  if (checked instanceof HintedProof) return elaborateHinted(checked, context);
  throw new Refusal("This takes a DRAT, LRAT or TraceCheck proof.");
}

function elaborateLog(checked: CheckedLog): Elaborated {
  const { proof } = checked.derivation();
  const { file } = checked.outcome;
  for (let node = 0; node < proof.size; node++) {
    const kind = proof.kind(node);
    if (kind === NodeKind.Theory || kind === NodeKind.Opaque) throw new Refusal("The proof rests on theory lemmas.");
  }
  if (file.formula && !file.query) return { proof, formula: file.formula, isFormulaNew: false };
  const inputs = [...file.log.clauses().kinds.keys()].filter((clause) => file.log.kind(clause) === ClauseKind.Input);
  const formula = formulaOf(
    inputs.map((clause) => file.literals(clause)),
    file.variables,
  );
  return { proof: withInputsIn(formula, proof), formula, isFormulaNew: true };
}

function elaborateHinted(checked: HintedProof, context: Context): Elaborated {
  const { proof } = checked.derivation(context);
  const { judged } = checked;
  const { steps, variables } = judged.reading;
  if (judged.reading.formula) return { proof, formula: judged.reading.formula, isFormulaNew: false };
  const given = judged instanceof TraceSteps ? judged.formula : undefined;
  const leaves = [...steps.ids.view().keys()].filter((step) => judged.isInput(step));
  const formula =
    given ??
    formulaOf(
      leaves.map((step) => steps.literals.get(step)),
      variables,
    );
  return { proof: withInputsIn(formula, proof), formula, isFormulaNew: !given };
}

/** A formula of these clauses, in which each variable is numbered as in `variables`. */
function formulaOf(clauses: readonly Int32Array[], variables: VariableMap): Formula {
  const formula = new Formula(Source.fromText("formula", ""));
  for (let variable = 1; variable <= variables.size; variable++)
    formula.variables.literal(variables.numberOf(variable));
  for (const clause of clauses) {
    const signed = clause.map((literal) => variables.signed(literal));
    formula.add(signed, signed.length, { start: 0, end: 0 });
  }
  return formula;
}

/** Finds each input in the formula. Equal inputs become one. */
function withInputsIn(formula: Formula, proof: ClausalProof): ClausalProof {
  const lookUp = formulaLookup(formula);
  const placed = new ClausalProof(proof.variables);
  const nodes = new Int32Array(proof.size);
  const inputs = new Map<StepId, NodeId>();
  for (let node = 0; node < proof.size; node++) {
    const isInput = proof.kind(node) === NodeKind.Input;
    const origin = isInput ? lookUp(proof.literals(node)) : proof.origin(node);
    const twin = isInput ? inputs.get(origin) : undefined;
    const hints = proof.hints(node).map((hint) => (hint < 0 ? ~nodes[~hint] : nodes[hint]));
    nodes[node] = twin ?? placed.add(proof.kind(node), proof.literals(node), hints, origin);
    if (isInput) inputs.set(origin, nodes[node]);
  }
  return placed;
}
