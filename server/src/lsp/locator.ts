// Between the service's offsets and paths, and the protocol's positions and URIs.
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Location, Position, Range, TextEdit } from "vscode-languageserver";
import { type Edit, linesOf, type Place, type Source, type Span } from "../service/model";
import { DECODED_SCHEME } from "./protocol";

/** A document with the path that the service knows it by. One that is not on disk gets a made-up path. */
export interface Named {
  readonly uri: string;
  readonly path: string;
}

export const isDecoded = (uri: string): boolean => uri.startsWith(`${DECODED_SCHEME}:`);

export const fileBehind = (uri: string): string => (isDecoded(uri) ? `file${uri.slice(DECODED_SCHEME.length)}` : uri);

export const uriOfPath = (path: string): string => pathToFileURL(path).href;

export function pathOfFile(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

function rangeIn(source: Source, { start, end }: Span): Range {
  const lines = linesOf(source);
  return { start: lines.positionAt(start), end: lines.positionAt(end) };
}

export function textEditIn(source: Source, edit: Edit): TextEdit {
  return { range: rangeIn(source, edit), newText: edit.text };
}

export class Locator {
  /** Other paths than those of `documents` are files. */
  constructor(
    private readonly proof: Source,
    private readonly documents: readonly Named[],
  ) {}

  offsetOf(position: Position): number {
    return linesOf(this.proof).offsetAt(position);
  }

  spanOf({ start, end }: Range): Span {
    return { start: this.offsetOf(start), end: this.offsetOf(end) };
  }

  rangeOf(span: Span): Range {
    return rangeIn(this.proof, span);
  }

  uriOf({ path }: Source): string {
    return this.documents.find((document) => document.path === path)?.uri ?? uriOfPath(path);
  }

  locationOf(place: Place): Location {
    return { uri: this.uriOf(place.source), range: rangeIn(place.source, place) };
  }
}
