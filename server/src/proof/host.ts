import type { Source } from "./source";

/** The user's choices that bear on checking. */
export interface Settings {
  /** Whether DRAT lemmas that the refutation does not use count towards the verdict. */
  readonly all: boolean;
  /** Whether deletions of unit and reason clauses are skipped, as drat-trim does, or carried out. */
  readonly deletion: "operational" | "specified";
  /** Whether eDRAT deletions list literals, or a clause id as the Sundance solver writes. */
  readonly edratDialect: "standard" | "sundance";
  /** Which query of an iCNF file the proof answers, from 1. The last one if absent. */
  readonly query?: number;
  /** Where TPTP includes are looked for when they are not beside the including file. */
  readonly tptpRoot?: string;
  /** A first-order prover to try on steps that stay unchecked. */
  readonly prover?: string;
  /** A CaDiCaL executable, to use in place of the built-in SAT search. */
  readonly cadical?: string;
  /** How many threads one check may use. */
  readonly threads: number;
}

export const DEFAULT_SETTINGS: Settings = {
  all: false,
  deletion: "operational",
  edratDialect: "standard",
  threads: 1,
};

export interface ProgramResult {
  /** Absent if the program was stopped. */
  readonly exitCode?: number;
  readonly output: string;
}

/** Everything outside the process, as far as formats may reach it. */
export interface Host {
  /**
   * Reads a file that a proof names or implies. Returns nothing if it does not exist.
   * Throws a `Refusal` if it may not be read: not a regular file, too large, or outside an untrusted workspace.
   */
  read(path: string): Source | undefined;
  /** Runs a program from the settings, without a shell. Throws a `Refusal` if it cannot be started. */
  run(program: string, args: readonly string[], input: string, seconds: number): ProgramResult;
  /** The path of a bundled script, by its entry name in the build, to start a thread with. */
  script(name: string): string;
}
