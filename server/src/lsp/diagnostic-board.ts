// Several checks can find faults in one file, as when two proofs share a formula. The editor gets their union.
import { type Connection, type Diagnostic, DiagnosticSeverity, Range } from "vscode-languageserver";
import { pathOfFile } from "./locator";
import type { DiagnosticsByFile } from "./worker/diagnostics";

/** Two URIs may spell one file differently. */
const keyOf = (uri: string): string => pathOfFile(uri) ?? uri;

/** Stands in for a file's diagnostics when it could not be checked, since having none would look like success. */
export function notChecked(reason: string): Diagnostic {
  const message = `Not checked. ${reason}`;
  return { range: Range.create(0, 0, 0, 0), severity: DiagnosticSeverity.Warning, source: "prooflens", message };
}

const listingOf = (uri: string): string => `listed ${keyOf(uri)}`;

export class DiagnosticBoard {
  /** The owners of what checks from disk found. */
  private readonly listings = new Set<string>();
  private readonly posted = new Map<string, DiagnosticsByFile>();

  constructor(private readonly connection: Connection) {}

  /** Replaces what `owner` found before. If the owner is a document's URI, `version` is that document's. */
  post(owner: string, found: DiagnosticsByFile, version?: number): void {
    const affected = Object.keys({ ...this.posted.get(owner), ...found });
    if (Object.keys(found).length > 0) this.posted.set(owner, found);
    else this.posted.delete(owner);
    for (const uri of affected) this.publish(uri, uri === owner ? version : undefined);
  }

  /** Shows what a check from disk found, until it is cleared. */
  list(uri: string, found: DiagnosticsByFile): void {
    this.listings.add(listingOf(uri));
    this.post(listingOf(uri), found);
  }

  clearListed(): void {
    for (const listing of this.listings) this.post(listing, {});
    this.listings.clear();
  }

  /** An open document speaks for its file. */
  opened(uri: string): void {
    this.post(listingOf(uri), {});
  }

  edited(uri: string): void {
    this.listings.delete(listingOf(uri));
  }

  /** A listed file that was only looked at stays listed. */
  closed(uri: string): void {
    if (this.listings.has(listingOf(uri))) this.post(listingOf(uri), this.posted.get(uri) ?? {});
    this.post(uri, {});
  }

  private publish(uri: string, version: number | undefined): void {
    const key = keyOf(uri);
    const all = [...this.posted.values()].flatMap((found) =>
      Object.entries(found).flatMap(([other, diagnostics]) => (keyOf(other) === key ? diagnostics : [])),
    );
    const distinct = new Map(all.map((one) => [JSON.stringify([one.range, one.code, one.message]), one]));
    void this.connection.sendDiagnostics({ uri, version, diagnostics: [...distinct.values()] });
  }
}
