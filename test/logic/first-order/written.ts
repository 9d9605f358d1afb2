// Terms, clauses and formulas from TPTP text.
import { Reader } from "../../../server/src/formats/tstp/reading/reader";
import type { Clause } from "../../../server/src/logic/first-order/clause";
import type { Formula } from "../../../server/src/logic/first-order/formula";
import type { Term } from "../../../server/src/logic/first-order/term";

export class Written {
  private readonly reader: Reader;

  /** `types` are such as `f: s > t`. With any, the formulas are typed. */
  constructor(private readonly types: string[] = []) {
    this.reader = new Reader(types.map((type, index) => `tff(t${index}, type, ${type}).`));
  }

  formula = (text: string): Formula => this.content(text).formula;
  clause = (text: string): Clause => this.content(text).clause!;
  term = (text: string): Term => this.clause(`wrapper(${text})`)[0].atom.args[0];

  private content(text: string) {
    const statement = this.reader.read(`${this.types.length > 0 ? "tff" : "fof"}(a, axiom, ${text}).`, false);
    if (statement.kind !== "annotated" || statement.content.kind !== "logical") throw new Error(`cannot read ${text}`);
    return statement.content;
  }
}
