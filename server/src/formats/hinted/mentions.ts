// Clause ids as names: where one is defined and used, how to change it, and which may be typed.
import { LIMITS } from "../../proof/limits";
import { Refusal } from "../../proof/refusal";
import type { Edit, Place } from "../../proof/span";
import { NO_STEP, type StepId } from "../../proof/step-graph";
import type { Mention } from "../format";
import type { JudgedSteps } from "./judged-steps";
import { RecordFlag, type RecordTable } from "./record-table";
import { tokensOf } from "./tokens";

const MOST_COMPLETIONS = 200;

/** Without the minus sign that opens a RAT group. */
function unsigned(place: Place): Place {
  const isSigned = !place.source.isBinary && place.source.slice(place.start, place.start + 1) === "-";
  return isSigned ? { ...place, start: place.start + 1 } : place;
}

export function mentionAt(judged: JudgedSteps, offset: number): Mention | undefined {
  const { source, steps, others } = judged.reading;
  const table = steps.recordAt(offset) === undefined ? others : steps;
  const record = table.recordAt(offset);
  if (source.isBinary || record === undefined || table.has(record, RecordFlag.Unreadable)) return undefined;
  const ids = table.references.get(record);
  const tokens = tokensOf(source, table.span(record), ids.length);
  if (offset <= tokens.id.end) return table === steps ? mentionOf(judged, record, tokens.id) : undefined;
  const at = tokens.references.findIndex(({ start, end }) => start <= offset && offset <= end);
  const step = at < 0 ? NO_STEP : judged.stepOf(Math.abs(ids[at]));
  return step === NO_STEP ? undefined : mentionOf(judged, step, unsigned(tokens.references[at]));
}

function mentionOf(judged: JudgedSteps, step: StepId, span: Place): Mention {
  const { reading } = judged;
  const { source, steps, others } = reading;
  const isOwn = step >= steps.firstOwn;
  const definition = isOwn ? tokensOf(source, steps.span(step), 0).id : reading.place(step);
  const occurrences = (): Place[] => {
    const uses = [steps, others].flatMap((table) => usesOf(judged, table, steps.id(step)));
    return [definition, ...uses.sort((a, b) => a.start - b.start)];
  };
  const rename = (name: string): Edit[] => {
    refuseUnlessFree(judged, step, name);
    return occurrences().map(({ start, end }) => ({ start, end, text: name }));
  };
  return { span, step, definition, occurrences, ...(isOwn && { rename }) };
}

function usesOf({ reading }: JudgedSteps, table: RecordTable, id: number): Place[] {
  const ids = table.references.arena.items;
  const bounds = table.references.bounds.items;
  const places: Place[] = [];
  for (let record = table.firstOwn; record < table.size; record++) {
    let tokens: readonly Place[] | undefined;
    for (let at = bounds[record]; at < bounds[record + 1]; at++) {
      if (ids[at] !== id && ids[at] !== -id) continue;
      tokens ??= tokensOf(reading.source, table.span(record), table.references.lengthOf(record)).references;
      places.push(unsigned(tokens[at - bounds[record]]));
    }
  }
  return places;
}

function refuseUnlessFree(judged: JudgedSteps, step: StepId, name: string): void {
  const { steps } = judged.reading;
  const id = /^[1-9]\d*$/.test(name) ? Number(name) : NaN;
  if (!(id <= LIMITS.largestInteger)) throw new Refusal(`An id is a number from 1 to ${LIMITS.largestInteger}.`);
  if (![NO_STEP, step].includes(judged.stepOf(id))) throw new Refusal(`Another clause has the id ${id}.`);
  if (judged.isUnordered) return;
  if (step > 0 && id < steps.id(step - 1)) {
    throw new Refusal(`Ids must increase, and the clause before this one has the id ${steps.id(step - 1)}.`);
  }
  if (step + 1 < steps.size && id > steps.id(step + 1)) {
    throw new Refusal(`Ids must increase, and the clause after this one has the id ${steps.id(step + 1)}.`);
  }
}

/** The nearest steps that may be named at an offset, if it lies after a record's literals. */
export function completionsAt(judged: JudgedSteps, offset: number): StepId[] {
  const { source, steps, others } = judged.reading;
  const start = Math.max(...[steps, others].map((table) => startBefore(table, offset)));
  const typed = source.isBinary ? "" : source.slice(start, offset);
  const line = typed.slice(Math.max(typed.lastIndexOf("\n"), typed.lastIndexOf("\r")) + 1);
  const separators = line.split(/\s+/).filter((token, at, all) => at < all.length - 1 && /^[0d*]$/.test(token));
  if (separators.length !== 1) return [];
  const digits = /\d*$/.exec(line.slice(-16))?.[0] ?? "";
  const lineStart = offset - line.length;
  const found: StepId[] = [];
  const nearest = steps.firstFrom(lineStart);
  for (let back = 1; back <= steps.size && found.length < MOST_COMPLETIONS; back++) {
    const step = (nearest - back + steps.size) % steps.size;
    if (judged.isAvailableAt(step, lineStart) && (digits === "" || String(steps.id(step)).startsWith(digits))) {
      found.push(step);
    }
  }
  return found;
}

function startBefore(table: RecordTable, offset: number): number {
  const record = table.firstFrom(offset) - 1;
  return record < table.firstOwn ? 0 : table.start(record);
}
