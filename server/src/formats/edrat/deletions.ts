// Deletions in both dialects. Sundance names a clause by its id: its place among all added clauses, from 1.
import { NO_CLAUSE } from "../../logic/propositional/clause-arena";
import type { Settings } from "../../proof/host";
import type { Place } from "../../proof/span";
import type { LogFile } from "../clausal/log-file";
import type { RecordScanner } from "../clausal/record-scanner";
import { EDRAT_FAULTS } from "./faults";

export class Deletions {
  private first?: Place;
  private firstWithLiterals?: Place;
  private count = 0;
  private misses = 0;

  constructor(
    private readonly file: LogFile,
    private readonly dialect: Settings["edratDialect"],
  ) {}

  get usesIds(): boolean {
    return this.dialect === "sundance";
  }

  take(scanner: RecordScanner): void {
    const { items, length } = scanner.numbers;
    const mayBeId = length === 1 && items[0] > 0;
    this.count++;
    this.first ??= scanner.place;
    if (!mayBeId) this.firstWithLiterals ??= scanner.place;
    if (this.usesIds && mayBeId) this.file.deleteById(items[0] - 1, scanner);
    else if (this.file.delete(scanner) === NO_CLAUSE) this.misses++;
  }

  /** Names the other dialect if the deletions fit it better. */
  suggestDialect(): void {
    const { first, firstWithLiterals, file } = this;
    const choose = (dialect: string): string =>
      `Choose it with --edrat-dialect ${dialect} or the setting prooflens.edratDialect.`;
    if (this.usesIds && firstWithLiterals) {
      file.faults.report(EDRAT_FAULTS["deletion-dialect"], firstWithLiterals, () => {
        return `This deletion lists literals, as the standard dialect does, and not a clause id. ${choose("standard")}`;
      });
    } else if (!this.usesIds && first && !firstWithLiterals && 2 * this.misses >= this.count) {
      file.faults.report(EDRAT_FAULTS["deletion-dialect"], first, () => {
        return `Every deletion has one positive number, and ${this.misses} of ${this.count} match no clause. They look like the clause ids of the Sundance dialect. ${choose("sundance")}`;
      });
    }
  }
}
