// Words why steps fail.
import { type ClauseId, NO_CLAUSE } from "../../logic/propositional/clause-arena";
import { ClauseKind, type DeletionId } from "../../logic/propositional/clause-log";
import { diagnose, type Diagnosis } from "../../logic/propositional/diagnose";
import { NO_LITERAL } from "../../logic/propositional/lemma-checker";
import type { Budget } from "../../proof/budget";
import { COMMON_FAULTS, type Fault, type FaultKind, type Fix } from "../../proof/fault";
import { StepStatus } from "../../proof/step-graph";
import type { LogOutcome } from "./checked-log";
import { FaultList, LISTED_PER_KIND } from "./fault-list";
import { CLAUSAL_FAULTS } from "./faults";
import type { LogFile } from "./log-file";
import { removalOf } from "./removal";
import { listOf } from "./wording";

type Evidence = Omit<Fault, "kind" | "place">;

const LINKED_DELETIONS = 20;

/** The faults of the steps that count, or of those that were checked although they do not. */
export function stepFaults(outcome: LogOutcome, which: "counted" | "unused", budget: Budget): Fault[] {
  const { file, check, judgements } = outcome;
  if (!check.statuses.includes(StepStatus.Rejected) && !check.statuses.includes(StepStatus.Unchecked)) return [];
  const failed: ClauseId[] = [];
  for (let step = file.firstOwn; step < check.clauses.size; step++) {
    const status = check.statuses[step];
    if (status === StepStatus.Pending || status === StepStatus.Verified) continue;
    if ((check.counted[step] === StepStatus.Pending) === (which === "unused")) failed.push(step);
  }
  const lemmas = failed.filter((step) => file.log.kind(step) === ClauseKind.Lemma);
  const diagnoses = diagnose(check, lemmas.slice(0, LISTED_PER_KIND), budget);
  const faults = new FaultList();
  for (const step of failed) {
    const diagnosis = diagnoses.get(step);
    const judged = judgements.get(step)?.fault;
    const isRejected = check.statuses[step] === StepStatus.Rejected;
    const word = (): Evidence =>
      judged ?? (diagnosis ? evidence(file, step, diagnosis) : { message: bareMessage(isRejected) });
    if (which === "unused") {
      if (isRejected)
        faults.report(CLAUSAL_FAULTS["unused-lemma-fails"], file.place(step), () =>
          extended(word(), step, " The refutation does not use it."),
        );
    } else if (isRejected && file.lacksClauses) {
      faults.report(COMMON_FAULTS["unchecked-step"], file.place(step), () =>
        extended(word(), step, " It may need a clause that could not be read."),
      );
    } else {
      const kind = judged?.kind ?? (isRejected ? lemmaKind(file, step, diagnosis) : COMMON_FAULTS["unchecked-step"]);
      faults.report(kind, file.place(step), () => extended(word(), step, ""));
    }
  }
  return faults.all();
}

const bareMessage = (isRejected: boolean): string =>
  isRejected ? "This lemma does not follow." : "This theory lemma was not checked.";

function extended({ message, related, fixes }: Evidence, step: ClauseId, more: string): Evidence {
  return { message: message + more, related, fixes, step };
}

function lemmaKind(file: LogFile, step: ClauseId, diagnosis?: Diagnosis): FaultKind {
  if (file.literals(step).length === 0) return CLAUSAL_FAULTS["early-empty-clause"];
  return CLAUSAL_FAULTS[diagnosis && diagnosis.pivot !== NO_LITERAL ? "merely-rat" : "lemma-fails"];
}

function evidence(file: LogFile, step: ClauseId, diagnosis: Diagnosis): Evidence {
  const { defeatedBy, missed } = diagnosis;
  const deletions = missed.slice(0, LINKED_DELETIONS).map((clause) => file.deletionOf(clause));
  const related = deletions.map((deletion, at) => ({
    place: file.deletionPlace(deletion),
    message: `${file.show(missed[at])} is deleted here`,
  }));
  if (defeatedBy !== NO_CLAUSE) {
    related.push({ place: file.place(defeatedBy), message: `${file.show(defeatedBy)} defeats RAT` });
  }
  const sentences = [stalling(file, step, diagnosis), ratFailure(file, step, diagnosis), blame(file, missed)];
  const isFixable = missed.length > 0 && missed.length === deletions.length && !file.proof.isBinary;
  return {
    message: sentences.filter(Boolean).join(" "),
    related,
    fixes: isFixable ? [keeping(file, withRepeats(file, deletions, step))] : [],
  };
}

function stalling(file: LogFile, step: ClauseId, { derived, fixed, fixedCount }: Diagnosis): string {
  const literals = file.literals(step);
  if (literals.length === 0) {
    const reached =
      fixedCount === 0
        ? "has no unit clause to start from"
        : `gives ${listOf(file, fixed, fixedCount)} and then stalls`;
    return `The empty clause does not follow: unit propagation ${reached}.`;
  }
  const assumed = listOf(
    file,
    literals.map((literal) => literal ^ 1),
  );
  const reached = derived.length === 0 ? "gives nothing new" : `gives ${listOf(file, derived)} and then stalls`;
  return `This lemma does not follow: assuming ${assumed}, unit propagation ${reached}.`;
}

function ratFailure(file: LogFile, step: ClauseId, { pivot, defeatedBy }: Diagnosis): string {
  const { variables } = file;
  if (pivot !== NO_LITERAL) {
    return `It is merely RAT, on ${variables.signed(pivot)}, which is unsound modulo a theory: it has to follow by unit propagation.`;
  }
  if (defeatedBy === NO_CLAUSE) return "";
  const [first, ...others] = file.literals(step);
  const resolvent = [
    ...new Set([first, ...others, ...file.literals(defeatedBy).filter((literal) => literal !== (first ^ 1))]),
  ];
  const elsewhere =
    others.length === 0 ? "" : others.length === 1 ? " Its other literal fails too." : " Its other literals fail too.";
  return `Nor is it RAT on ${variables.signed(first)}: with ${file.label(defeatedBy)}, ${file.show(defeatedBy)}, it gives ${variables.show(resolvent)}, which does not follow either.${elsewhere}`;
}

function blame(file: LogFile, missed: readonly ClauseId[]): string {
  if (missed.length === 0) return "";
  const where = file.labelAt(file.deletionPlace(file.deletionOf(missed[0])).start);
  const first = `${file.show(missed[0])}, which ${where} deletes`;
  return `It would hold with ${missed.length === 1 ? first : `${missed.length} deleted clauses, among them ${first}`}.`;
}

/** Adds the deletions before the step that find nothing now, but would find one of those clauses if it were kept. */
function withRepeats({ log }: LogFile, deletions: readonly DeletionId[], step: ClauseId): DeletionId[] {
  const keyOf = (deletion: DeletionId): string => log.deletedLiterals(deletion).toSorted().join();
  const keys = new Set(deletions.map(keyOf));
  const all = [...deletions];
  if (log.absentDeletions === 0) return all;
  for (let later = Math.min(...deletions); later < log.deletions && log.deletionTime(later) <= step; later++) {
    if (log.deletedClause(later) === NO_CLAUSE && !log.isUndone(later) && keys.has(keyOf(later))) all.push(later);
  }
  return all;
}

function keeping(file: LogFile, deletions: readonly DeletionId[]): Fix {
  const places = deletions.map((deletion) => file.deletionPlace(deletion));
  return {
    title:
      places.length === 1
        ? `Remove the deletion on ${file.labelAt(places[0].start)}`
        : `Remove the ${places.length} deletions that this step needs undone`,
    source: file.proof,
    edits: places.map((place) => ({ ...removalOf(place), text: "" })),
  };
}
