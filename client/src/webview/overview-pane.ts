// What stands beside the graph: the statistics, the plot, the most used lemmas and the skeleton.
import type { Location } from "vscode-languageclient";
import type { Overview } from "../../../server/src/service/editor/overview";
import type { StepCard } from "../../../server/src/service/editor/steps";
import type { FromView } from "../view-messages";
import { button, html } from "./elements";
import { SpacePlot } from "./space-plot";

function section(title: string, ...content: HTMLElement[]): HTMLElement {
  return html("details", { open: "" }, html("summary", {}, title), ...content);
}

export class OverviewPane {
  private readonly statistics = html("dl");
  private readonly plot = new SpacePlot();
  private readonly mostUsed = html("ol");
  private readonly skeleton = html("ol");

  readonly element = html(
    "aside",
    {},
    section("Statistics", this.statistics),
    section("Live clauses", this.plot.element),
    section("Most used lemmas", this.mostUsed),
    section(
      "Skeleton",
      html("p", {}, "The most active lemmas in order: an outline of the argument, not a proof."),
      this.skeleton,
    ),
  );

  constructor(private readonly send: (message: FromView) => void) {}

  show({ statistics, plot, mostUsed, skeleton }: Overview<Location>): void {
    this.statistics.replaceChildren(
      ...statistics.map(({ name, value, meaning }) =>
        html("div", { title: meaning }, html("dt", {}, name), html("dd", {}, value)),
      ),
    );
    this.plot.show(plot);
    this.fill(
      this.mostUsed,
      mostUsed.map((card) => this.row(card, `${card.uses.toLocaleString("en")}×`)),
    );
    this.fill(
      this.skeleton,
      skeleton.map((card) => this.row(card, "")),
    );
  }

  private fill(list: HTMLElement, rows: readonly HTMLElement[]): void {
    list.replaceChildren(...rows);
    list.parentElement?.toggleAttribute("hidden", rows.length === 0);
  }

  private row({ label, conclusion, at }: StepCard<Location>, note: string): HTMLElement {
    const cells = [html("b", {}, label), html("code", {}, conclusion), html("span", {}, note)];
    return html(
      "li",
      {},
      button({ title: conclusion }, () => this.send({ kind: "reveal", location: at }), ...cells),
    );
  }
}
