// The requests that are answered from a checked proof without further checking.
import {
  type CallHierarchyItem,
  CompletionItemKind,
  type CompletionList,
  type DocumentHighlight,
  type DocumentSymbol,
  type Hover,
  type InlayHint,
  type Location,
  type Position,
  type Range,
  type ReferenceParams,
  type RenameParams,
  type SymbolInformation,
  SymbolKind,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { hoverAt } from "../../service/editor/hover";
import { hintsIn, marksIn } from "../../service/editor/marks";
import * as navigation from "../../service/editor/navigation";
import { neighbourhoodAt } from "../../service/editor/neighbourhood";
import { foldsOf, outlineOf, type Part } from "../../service/editor/outline";
import { overviewOf } from "../../service/editor/overview";
import type { StepCard } from "../../service/editor/steps";
import { textEditIn } from "../locator";
import { markdown, PLAIN_TEXT, render } from "../markdown";
import type { Requests } from "../protocol";
import { codeActions, workspaceEdit } from "./code-actions";
import type { HeldProof } from "./held-proof";

interface At {
  readonly position: Position;
}

/** A step of the formula file is asked about in the proof that it was reached from. */
export interface HierarchyData {
  readonly uri: string;
  readonly version: number;
  readonly step: number;
}

const MOST_COMPLETIONS = 5000;
const SYMBOL_KINDS = { section: SymbolKind.Namespace, input: SymbolKind.Constant, derived: SymbolKind.Function };

function located<Card extends StepCard>({ locator }: HeldProof, card: Card): Omit<Card, "at"> & { at: Location } {
  return { ...card, at: locator.locationOf(card.at) };
}

function hierarchyItem({ locator, uri, version }: HeldProof, card: StepCard): CallHierarchyItem {
  const location = locator.locationOf(card.at);
  const kind = SYMBOL_KINDS[card.isInput ? "input" : "derived"];
  const data: HierarchyData = { uri, version, step: card.step };
  return { name: card.label, detail: card.conclusion, kind, ...location, selectionRange: location.range, data };
}

function hover({ analysis, locator, abilities }: HeldProof, { position }: At): Hover | null {
  const found = hoverAt(analysis, locator.offsetOf(position));
  if (!found) return null;
  // SPASS's highlighting takes all but a whole numbered line for a comment.
  const language = analysis.format.id === "spass" ? "text" : analysis.format.id;
  const markup = abilities.markdown ? markdown(language, (place) => locator.locationOf(place)) : PLAIN_TEXT;
  const contents = {
    kind: abilities.markdown ? "markdown" : "plaintext",
    value: render(found.blocks, markup),
  } as const;
  return { range: locator.rangeOf(found.span), contents };
}

function symbols({ analysis, locator, abilities, uri }: HeldProof): DocumentSymbol[] | SymbolInformation[] {
  const nested = ({ name, detail, kind, span, children }: Part): DocumentSymbol => {
    const range = locator.rangeOf(span);
    const selectionRange = { start: range.start, end: range.start };
    return { name, detail, kind: SYMBOL_KINDS[kind], range, selectionRange, children: children.map(nested) };
  };
  const flat = ({ name, kind, range, children = [] }: DocumentSymbol): SymbolInformation[] => [
    { name, kind, location: { uri, range } },
    ...children.flatMap(flat),
  ];
  const tops = outlineOf(analysis).map(nested);
  return abilities.nestedSymbols ? tops : tops.flatMap(flat);
}

export const QUESTIONS = {
  hover,
  symbols,
  codeActions,
  folds: ({ analysis }: HeldProof) => foldsOf(analysis),

  definition({ analysis, locator }: HeldProof, { position }: At): Location | null {
    const place = navigation.definitionAt(analysis, locator.offsetOf(position));
    return place ? locator.locationOf(place) : null;
  },

  references: ({ analysis, locator }: HeldProof, { position, context }: ReferenceParams): Location[] =>
    navigation
      .referencesAt(analysis, locator.offsetOf(position), context.includeDeclaration)
      .map((place) => locator.locationOf(place)),

  highlights: ({ analysis, locator }: HeldProof, { position }: At): DocumentHighlight[] =>
    navigation
      .occurrencesAt(analysis, locator.offsetOf(position))
      .filter(({ source }) => source === analysis.proof)
      .map((place) => ({ range: locator.rangeOf(place) })),

  prepareRename({ analysis, locator, original }: HeldProof, { position }: At): Range | null {
    const span = navigation.renamableAt(analysis, locator.offsetOf(position));
    return span && !original ? locator.rangeOf(span) : null;
  },

  rename(held: HeldProof, { position, newName }: RenameParams): WorkspaceEdit {
    const edits = navigation.renameAt(held.analysis, held.locator.offsetOf(position), newName);
    return workspaceEdit(
      held,
      held.uri,
      edits.map((edit) => textEditIn(held.analysis.proof, edit)),
    );
  },

  completions({ analysis, locator }: HeldProof, { position }: At): CompletionList {
    const names = analysis.checked.completions?.(locator.offsetOf(position)) ?? [];
    const items = names
      .slice(0, MOST_COMPLETIONS)
      .map(({ name, detail }) => ({ label: name, detail, kind: CompletionItemKind.Reference }));
    return { isIncomplete: names.length > items.length, items };
  },

  hints: ({ analysis, locator }: HeldProof, { range }: { range: Range }): InlayHint[] =>
    (analysis.format.isProblem ? [] : hintsIn(analysis, locator.spanOf(range))).map(({ offset, text }) => ({
      position: locator.rangeOf({ start: offset, end: offset }).start,
      label: text,
      paddingLeft: true,
    })),

  hierarchyAt(held: HeldProof, { position }: At): CallHierarchyItem[] | null {
    const card = navigation.cardAt(held.analysis, held.locator.offsetOf(position));
    return card ? [hierarchyItem(held, card)] : null;
  },

  relatives: (held: HeldProof, data: HierarchyData & { relation: "premises" | "users" }): CallHierarchyItem[] =>
    data.version === held.version
      ? navigation.relativesOf(held.analysis, data.step, data.relation).map((card) => hierarchyItem(held, card))
      : [],

  marks({ analysis, locator, version }: HeldProof, { range }: { range: Range }): Requests["prooflens/marks"]["result"] {
    const marks = analysis.format.isProblem ? [] : marksIn(analysis, locator.spanOf(range));
    return { version, marks: marks.map((mark) => ({ ...mark, at: locator.rangeOf(mark.at) })) };
  },

  neighbourhood(
    held: HeldProof,
    params: Requests["prooflens/neighbourhood"]["params"],
  ): Requests["prooflens/neighbourhood"]["result"] {
    const found = neighbourhoodAt(held.analysis, held.locator.offsetOf(params.position), params);
    return { ...found, nodes: found.nodes.map((node) => located(held, node)) };
  },

  overview(held: HeldProof): Requests["prooflens/overview"]["result"] {
    const overview = overviewOf(held.measured, held.context.budget);
    return {
      ...overview,
      mostUsed: overview.mostUsed.map((card) => located(held, card)),
      skeleton: overview.skeleton.map((card) => located(held, card)),
    };
  },
};
