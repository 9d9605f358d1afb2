// Live clauses along the proof, for the file's order and the best order.
import UPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import type { Overview } from "../../../server/src/service/editor/overview";
import { html } from "./elements";

const HEIGHT = 110;
const WHOLE_NUMBERS = Array.from({ length: 30 }, (_, index) => [1, 2, 5][index % 3] * 10 ** Math.floor(index / 3));

/** Read at each redraw, so that the plot follows a change of theme. */
const colour = (name: string) => (): string => getComputedStyle(document.body).getPropertyValue(name);

const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

function options(): UPlot.Options {
  const axis: UPlot.Axis = {
    stroke: colour("--vscode-descriptionForeground"),
    grid: { stroke: colour("--line"), width: 1 },
    ticks: { show: false },
    font: "10px sans-serif",
    incrs: WHOLE_NUMBERS,
    values: (_, ticks) => ticks.map((tick) => compact.format(tick)),
  };
  return {
    width: 200,
    height: HEIGHT,
    padding: [8, 12, 0, 0],
    scales: { x: { time: false }, y: { range: (_, __, most) => [0, most + 1] } },
    axes: [
      { ...axis, size: 20 },
      { ...axis, size: 34, space: 22 },
    ],
    cursor: { show: false },
    legend: { live: false },
    series: [
      { label: "step" },
      { label: "file's order", stroke: colour("--written"), width: 1.5, points: { show: false } },
      { label: "best order", stroke: colour("--best"), width: 1.5, dash: [5, 3], points: { show: false } },
    ],
  };
}

export class SpacePlot {
  readonly element = html("div", { class: "plot", role: "img" });
  private readonly plot = new UPlot(options(), [[], [], []], this.element);

  constructor() {
    new ResizeObserver(() => this.plot.setSize({ width: this.element.clientWidth, height: HEIGHT })).observe(
      this.element,
    );
    new MutationObserver(() => this.plot.redraw()).observe(document.body, { attributes: true });
  }

  show({ steps, written, best }: Overview["plot"]): void {
    this.plot.setData([steps, written, best]);
    const [inFile, atBest] = [written, best].map((live) => Math.max(0, ...live));
    this.element.ariaLabel = `Live clauses peak at ${inFile} in the file's order and at ${atBest} in the best order.`;
  }
}
