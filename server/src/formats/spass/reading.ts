import type { CheckRequest } from "../format";
import { Memo } from "../tstp/judging/memo";
import { type Problem, ProblemFiles } from "../tstp/problem";
import { Reader } from "../tstp/reading/reader";
import { type Layout, layoutOf } from "./layout";
import { Names, variableCaseOf } from "./names";
import { type Line, readLine } from "./line";
import { Step } from "./steps";

/** A proof's steps and its problem, over one signature. What an edit leaves unchanged is taken from `previous`. */
export class Reading {
  readonly layout: Layout;
  readonly steps: readonly Step[];
  readonly problem?: Problem;
  readonly names: Names;
  readonly memo: Memo;
  private readonly problemReader: Reader;
  private readonly lines = new Map<string, Line>();

  constructor(request: CheckRequest, previous?: Reading) {
    const { proof, input, budget } = request;
    const files = input && new ProblemFiles(input, request);
    this.problemReader = new Reader(files?.declarations() ?? [], previous?.problemReader);
    this.problem = files?.read(this.problemReader);
    this.problemReader.finish();

    const { signature } = this.problemReader;
    const variableCase = variableCaseOf(proof.text);
    const hasNumbers = input !== undefined;
    const known = previous?.names;
    const isAlike =
      known?.signature === signature && known.variableCase === variableCase && known.hasNumbers === hasNumbers;
    const reused = isAlike ? previous : undefined;
    this.names = reused?.names ?? new Names(signature, variableCase, hasNumbers);
    this.memo = reused?.memo ?? new Memo();
    this.layout = layoutOf(proof.text);
    this.steps = this.layout.lines.map((span, id) => {
      budget.progress("reading", id / this.layout.lines.length);
      const text = proof.slice(span.start, span.end);
      const line = reused?.lines.get(text) ?? readLine(text, this.names);
      this.lines.set(text, line);
      return new Step(id, span, line);
    });
  }
}
