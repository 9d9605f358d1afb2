// The graph on the page: zooming, the cursor's step, and working it by mouse and keyboard.
import type { Location } from "vscode-languageclient";
import type { Neighbourhood } from "../../../server/src/service/editor/neighbourhood";
import type { FromView } from "../view-messages";
import { draw, type Drawing, LEGIBLE_SCALE, type Placed, scaleToFit } from "./drawing";
import { html } from "./elements";

const ZOOM = { least: 0.2, most: 3, step: 1.25 };
const DIRECTIONS: Record<string, readonly [x: number, y: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The nearest box in a direction: across the flow in the same rank, and along it a premise or user if there is one. */
function neighbour(
  { placed, flowsDown }: Drawing,
  from: Placed,
  [x, y]: readonly [number, number],
): Placed | undefined {
  const isAlong = flowsDown === (y !== 0);
  const isBeside = (other: Placed): boolean => (flowsDown ? other.y === from.y : other.x === from.x);
  const ahead = placed.filter(
    (other) => (other.x - from.x) * x + (other.y - from.y) * y > 0 && (isAlong || isBeside(other)),
  );
  const joined = ahead.filter(
    ({ node }) => node.premises.includes(from.node.step) || from.node.premises.includes(node.step),
  );
  const distance = (other: Placed): number => Math.hypot(other.x - from.x, other.y - from.y);
  return (joined.length > 0 ? joined : ahead).toSorted((a, b) => distance(a) - distance(b))[0];
}

export class GraphPane {
  readonly element = html("div", { class: "graph" });
  graph?: Neighbourhood<Location>;
  drawing?: Drawing;
  /** Absent while the drawing is fitted to the pane. */
  private chosenZoom?: number;
  /** The step that was folded or unfolded last, which stays in view instead of the cursor's. */
  private toggled?: number;

  constructor(private readonly send: (message: FromView) => void) {
    this.element.addEventListener("click", (event) => this.onClick(event.target as Element));
    this.element.addEventListener("keydown", (event) => this.onKey(event));
    new ResizeObserver(() => this.resize()).observe(this.element);
  }

  show(graph: Neighbourhood<Location>): void {
    const hadKeyboard = this.element.contains(document.activeElement) && document.hasFocus();
    if (JSON.stringify(graph.nodes) !== JSON.stringify(this.graph?.nodes)) {
      this.drawing = draw(graph.nodes, this.room());
      this.element.replaceChildren(
        graph.nodes.length > 0 ? this.drawing.element : html("p", {}, "There is no step to show."),
      );
      this.resize();
    }
    this.graph = graph;
    const placed = this.drawing?.placed ?? [];
    for (const { node, element } of placed) element.classList.toggle("focus", node.step === graph.focus);
    for (const edge of this.element.querySelectorAll<SVGElement>(".edge")) {
      edge.classList.toggle("near", edge.dataset.ends?.split(" ").includes(`s${graph.focus}`));
    }
    const current = this.placedAt(this.toggled) ?? this.placedAt(graph.focus) ?? placed.at(-1);
    this.toggled = undefined;
    if (current) this.select(current, hadKeyboard);
  }

  zoom(direction: 1 | -1): void {
    this.chosenZoom = Math.min(ZOOM.most, Math.max(ZOOM.least, this.scale() * ZOOM.step ** direction));
    this.resize();
  }

  private scale(): number {
    return this.chosenZoom ?? Math.max(LEGIBLE_SCALE, this.drawing ? scaleToFit(this.drawing, this.room()) : 1);
  }

  private room(): { width: number; height: number } {
    return { width: this.element.offsetWidth - 2, height: this.element.offsetHeight - 2 };
  }

  private resize(): void {
    if (!this.drawing) return;
    const { element, width, height } = this.drawing;
    const scale = this.scale();
    element.setAttribute("width", String(Math.floor(width * scale)));
    element.setAttribute("height", String(Math.floor(height * scale)));
    this.keepInView(element.querySelector('[tabindex="0"]'));
  }

  private keepInView(element: Element | null): void {
    if (!element) return;
    const [box, pane] = [element.getBoundingClientRect(), this.element.getBoundingClientRect()];
    if (box.left < pane.left || box.right > pane.right)
      this.element.scrollLeft += (box.left + box.right - pane.left - pane.right) / 2;
    if (box.top < pane.top || box.bottom > pane.bottom)
      this.element.scrollTop += box.top - pane.top - pane.height * 0.65;
  }

  private placedAt(step: number | undefined): Placed | undefined {
    return this.drawing?.placed.find(({ node }) => node.step === step);
  }

  private placedAround(target: Element): Placed | undefined {
    return this.drawing?.placed.find(({ element }) => element.contains(target));
  }

  /** The graph is one stop for the tab key. The arrow keys move that stop. */
  private select(chosen: Placed, takeKeyboard: boolean): void {
    for (const { element } of this.drawing?.placed ?? []) element.tabIndex = element === chosen.element ? 0 : -1;
    if (takeKeyboard) chosen.element.focus({ preventScroll: true });
    this.keepInView(chosen.element);
  }

  private toggle(kind: "fold" | "unfold", { node }: Placed): void {
    this.toggled = node.step;
    this.send({ kind, step: node.step });
  }

  private onClick(target: Element): void {
    const placed = this.placedAround(target);
    const action = target.closest<SVGElement>(".toggle")?.dataset.action as "fold" | "unfold" | undefined;
    if (placed && action) this.toggle(action, placed);
    else if (placed) this.send({ kind: "reveal", location: placed.node.at });
  }

  private onKey(event: KeyboardEvent): void {
    const placed = this.placedAround(event.target as Element);
    if (!placed || !this.drawing || event.ctrlKey || event.metaKey || event.altKey) return;
    const direction = DIRECTIONS[event.key];
    if (direction) this.select(neighbour(this.drawing, placed, direction) ?? placed, true);
    else if (event.key === "Enter") this.send({ kind: "reveal", location: placed.node.at });
    else if (event.key === " ") this.toggle(placed.node.premises.length > 0 ? "fold" : "unfold", placed);
    else if (event.key === "+") this.toggle("unfold", placed);
    else return;
    event.preventDefault();
  }
}
