// Reads DIMACS CNF and its incremental form, iCNF.
import recipe from "../../../../syntaxes/dimacs.ohm";
import type { Budget } from "../../proof/budget";
import { COMMON_FAULTS } from "../../proof/fault";
import { IntVector } from "../../proof/int-vector";
import type { Source } from "../../proof/source";
import { FaultList } from "../clausal/fault-list";
import { reportOddities } from "../clausal/faults";
import type { RecordScanner } from "../clausal/record-scanner";
import { type RecordSyntax, Scanned, Tag } from "../clausal/record-syntax";
import { reportUnscanned, wordingBy } from "../clausal/scan-faults";
import { TextScanner } from "../clausal/text-scanner";
import { Parser } from "../syntax/parser";
import { Formula } from "./formula";
import { checkHeader, parseHeader } from "./header";

export const DIMACS_SYNTAX: RecordSyntax = { lists: { "": 1, a: 1 } };

export const dimacsParser = new Parser<"statement">(recipe, { keep: ["statement"] });

const CLAUSES_PER_POLL = 1 << 13;
const LONGEST_HEADER = 1000;

export interface DimacsExtension {
  /**
   * Offered each line that is neither a clause nor a header, as `scanner.place`. Returns whether it took the line.
   * A file that is read with an extension may have any header or none.
   */
  statement(scanner: RecordScanner, formula: Formula): boolean;
}

export function readDimacs(source: Source, budget: Budget, extension?: DimacsExtension): Formula {
  return new DimacsReader(source, extension).read(budget);
}

class DimacsReader {
  private readonly formula: Formula;
  private readonly scanner: RecordScanner;
  private readonly faults = new FaultList();

  constructor(
    source: Source,
    private readonly extension?: DimacsExtension,
  ) {
    this.formula = new Formula(source);
    this.scanner = new TextScanner(source, DIMACS_SYNTAX);
  }

  read(budget: Budget): Formula {
    const { formula, scanner } = this;
    for (let scanned = scanner.next(), count = 1; scanned !== Scanned.End; scanned = scanner.next(), count++) {
      if (scanned === Scanned.Record) this.takeRecord();
      else if (scanned === Scanned.Other) this.takeOther();
      else if (scanned === Scanned.Cut) this.reportCut();
      else reportUnscanned(scanner, scanned, this.faults);
      if (count % CLAUSES_PER_POLL === 0) budget.progress("reading the formula", scanner.end / formula.source.length);
    }
    const faults = this.faults.all();
    // Where something could not be read, the counts say nothing.
    const isWhole = faults.every(({ kind }) => kind.weight === "warning" || kind.weight === "info");
    formula.faults = isWhole && !this.extension ? [...checkHeader(formula), ...faults] : faults;
    return formula;
  }

  private takeRecord(): void {
    const { formula, scanner } = this;
    const { items, length } = scanner.numbers;
    if (scanner.tag === Tag.A) return this.takeQuery();
    const oddities = formula.add(items, length, scanner);
    if (oddities !== 0) reportOddities(oddities, items, length, scanner.place, this.faults);
  }

  private takeQuery(): void {
    const { formula, scanner } = this;
    if (formula.header?.clauses !== undefined) {
      return this.reportSyntax("A query belongs in an iCNF file, whose header is `p inccnf`.");
    }
    const assumptions = new IntVector();
    formula.variables.appendClause(scanner.numbers.items, scanner.numbers.length, assumptions);
    formula.queries.push({ clauses: formula.size, assumptions: assumptions.view(), span: scanner.place });
  }

  private takeOther(): void {
    const { formula, scanner } = this;
    const line = formula.source.slice(scanner.start, Math.min(scanner.end, scanner.start + LONGEST_HEADER));
    // SATLIB's files end in "%" and "0", and that 0 is no empty clause.
    if (line === "%" || line === "\x1a") return scanner.seek(formula.source.length);
    const header = parseHeader(line, scanner.start);
    if (header && formula.header) return this.reportSyntax("The formula already has a header.");
    if (header) formula.header = header;
    else if (!this.extension?.statement(scanner, formula))
      reportUnscanned(scanner, Scanned.Other, this.faults, wordingBy(dimacsParser));
  }

  /** A clause that is cut off is left out: it could be stronger than the one that was meant. */
  private reportCut(): void {
    const { place } = this.scanner;
    const { source, end } = place;
    const fix = { title: "Add the closing 0", source, edits: [{ start: end, end, text: " 0" }] };
    this.faults.report(COMMON_FAULTS.truncated, place, () => ({
      message: "The formula ends in the middle of this clause, before its closing 0. The clause is left out.",
      fixes: /\d/.test(source.slice(end - 1, end)) ? [fix] : [],
    }));
  }

  private reportSyntax(message: string): void {
    this.faults.report(COMMON_FAULTS.syntax, this.scanner.place, () => message);
  }
}
