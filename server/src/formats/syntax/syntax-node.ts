/** One match of a rule that the reader asked to see. Its children are the matches of such rules within it. */
export class SyntaxNode<Rule extends string = string> {
  constructor(
    readonly rule: Rule,
    readonly start: number,
    readonly end: number,
    readonly children: readonly SyntaxNode<Rule>[],
    private readonly whole: string,
  ) {}

  get text(): string {
    return this.whole.slice(this.start, this.end);
  }
}
