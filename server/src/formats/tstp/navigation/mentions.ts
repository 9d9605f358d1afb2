// The names of a proof and the symbols that it introduces: what they stand for, where they occur, and renaming.
import { Refusal } from "../../../proof/refusal";
import type { Edit, Place, Span } from "../../../proof/span";
import type { StepId } from "../../../proof/step-graph";
import type { Completion, Mention } from "../../format";
import { assumptionNames } from "../judging/assumptions";
import type { Judged } from "../judging/judge";
import type { ProblemFormula } from "../problem";
import { tstpParser, unquoted } from "../reading/grammar";
import { logicalOf, type Name } from "../reading/statement";
import { citedBy, type Step, type Structure } from "../structure";

const WORDS = /%[^\r\n]*|\/\*[^]*?\*\/|"(?:[^"\\]|\\.)*"|('(?:[^'\\]|\\.)*'|[\w$]+)/g;
const UNFINISHED_PARENTS = /inference\s*\([^]*\]\s*,\s*\[/;

const covers = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

export class Mentions {
  constructor(
    private readonly structure: Structure,
    private readonly judged: Judged | undefined,
    private readonly conclusion: (step: StepId) => string,
  ) {}

  at(step: Step, offset: number): Mention | undefined {
    const { statement } = step;
    const within = offset - step.start;
    if (statement.name && covers(statement.name, within))
      return this.ofStep(step, this.structure.place(step, statement.name));
    const cited = namesIn(step).find((name) => covers(name, within));
    const parent = cited && this.structure.resolve(cited.text, step.id);
    if (parent !== undefined) return this.ofStep(this.structure.steps[parent], this.structure.place(step, cited));
    if (statement.kind !== "annotated") return undefined;
    const input = this.judged?.plan.standings[step.id].input;
    const inputName = statement.origin.kind === "file" ? statement.origin.name : undefined;
    if (input && inputName && covers(inputName, within)) return ofInput(input, this.structure.place(step, inputName));
    return covers(statement.formulaSpan, within) ? this.ofSymbol(step, offset) : undefined;
  }

  /** The steps that may be cited in a list of parents: those that do not rest on this one. */
  completions(step: Step, offset: number): Completion[] {
    const { statement } = step;
    const isInParents =
      statement.kind === "annotated"
        ? statement.inferences.some((found) => covers(found.parentList ?? found, offset - step.start))
        : UNFINISHED_PARENTS.test(this.structure.document.textOf({ start: step.start, end: offset }));
    if (!isInParents) return [];
    const { steps } = this.structure;
    const restsOnIt = this.structure.restingOn(step.id);
    const isCitable = ({ id, statement: { name } }: Step): boolean =>
      !restsOnIt[id] && name !== undefined && this.structure.resolve(name.text, step.id) === id;
    const distance = ({ id }: Step): number => Math.abs(id - step.id);
    const nearestFirst = steps.filter(isCitable).sort((left, right) => distance(left) - distance(right));
    return nearestFirst.map(({ id, label }) => ({ name: label, detail: this.conclusion(id) }));
  }

  private ofStep(step: Step, span: Span): Mention {
    const { structure } = this;
    const definition = structure.place(step, step.statement.name);
    const occurrences = (): Place[] => [
      definition,
      ...structure.steps.flatMap((user) =>
        namesIn(user)
          .filter(({ text }) => structure.resolve(text, user.id) === step.id)
          .map((name) => structure.place(user, name)),
      ),
    ];
    const rename = (name: string): Edit[] => {
      if (tstpParser.parse("name", name).kind !== "parsed") {
        throw new Refusal(
          `${name} is not a TPTP name. Use a word that starts in lower case, an integer, or text in single quotes.`,
        );
      }
      const taken = structure.resolve(unquoted(name), step.id);
      if (taken !== undefined && taken !== step.id) throw new Refusal(`The name ${name} is already taken.`);
      return occurrences().map(({ start, end }) => ({ start, end, text: name }));
    };
    return { span: { start: span.start, end: span.end }, step: step.id, definition, occurrences, rename };
  }

  /** Only a symbol that the proof introduces has a place to go to. */
  private ofSymbol(step: Step, offset: number): Mention | undefined {
    const word = this.wordsOf(step).find((found) => covers(found, offset));
    const symbol =
      word && [...(logicalOf(step.statement)?.symbols ?? [])].find(({ name }) => unquoted(name) === word.text);
    if (!symbol) return undefined;
    const placesIn = (user: Step): Place[] => this.wordsOf(user).filter(({ text }) => text === word.text);
    const owner = this.judged?.newSymbols.ownerOf(symbol)?.steps[0];
    return {
      span: { start: word.start, end: word.end },
      definition: owner === undefined ? undefined : placesIn(this.structure.steps[owner])[0],
      meaning:
        owner === undefined
          ? undefined
          : [
              { kind: "text", text: `${symbol.name} is introduced by:` },
              { kind: "steps", steps: [{ step: owner }] },
            ],
      occurrences: () =>
        this.structure.steps.filter((user) => logicalOf(user.statement)?.symbols.has(symbol)).flatMap(placesIn),
    };
  }

  private wordsOf(step: Step): (Place & Name)[] {
    if (step.statement.kind !== "annotated") return [];
    const place = this.structure.place(step, step.statement.formulaSpan);
    return [...this.structure.document.textOf(place).matchAll(WORDS)].flatMap(({ 1: word, index }) => {
      const start = place.start + index;
      return word ? { source: place.source, start, end: start + word.length, text: unquoted(word) } : [];
    });
  }
}

/** The parents, and the assumptions that annotations name. */
function namesIn({ statement }: Step): readonly Name[] {
  return statement.kind === "annotated" ? [...citedBy(statement), ...assumptionNames(statement)] : [];
}

function ofInput({ statement, place }: ProblemFormula, mention: Place): Mention {
  const { source, start } = place;
  const definition = { source, start: start + statement.name.start, end: start + statement.name.end };
  return {
    span: { start: mention.start, end: mention.end },
    definition,
    meaning: [{ kind: "code", text: source.slice(start, place.end) }],
    occurrences: () => [definition, mention],
  };
}
