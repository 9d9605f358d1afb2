// Draws a neighbourhood as SVG, premises before their conclusions. Dagre decides where things go.
import { Graph, layout } from "@dagrejs/dagre";
import type { Location } from "vscode-languageclient";
import type { GraphNode } from "../../../server/src/service/editor/neighbourhood";
import { edgePaths, type Point } from "./edges";
import { svg } from "./elements";

export type Node = GraphNode<Location>;

/** A node with the centre of its box. */
export interface Placed extends Point {
  readonly node: Node;
  readonly element: SVGGElement;
}

interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Drawing extends Size {
  readonly element: SVGSVGElement;
  readonly flowsDown: boolean;
  readonly placed: readonly Placed[];
}

const BOX = { height: 40, padding: 9, characterWidth: 6.7, leastWidth: 52 };
/** The longest line in a box: the first of these with which the drawing is narrow enough. */
const LINE_LENGTHS = [22, 17, 13];
const WORTH_TURNING = 1.2;
export const LEGIBLE_SCALE = 0.75;
const SIGNS = { verified: "", pending: "", rejected: "✕ ", unchecked: "? " };

interface Style {
  readonly flowsDown: boolean;
  readonly lineLength: number;
}

const linesOf = (node: Node, { lineLength }: Style): string[] =>
  [SIGNS[node.status] + node.label, node.conclusion].map((text) =>
    text.length > lineLength ? `${text.slice(0, lineLength - 1)}…` : text,
  );

function widthOf(node: Node, style: Style): number {
  const characters = Math.max(...linesOf(node, style).map((line) => line.length));
  return Math.max(BOX.leastWidth, characters * BOX.characterWidth + 2 * BOX.padding);
}

function descriptionOf({ label, conclusion, status, isInput, isUnused, hiddenPremises, hiddenUsers }: Node): string {
  const facts = [
    isInput && status !== "rejected" && status !== "unchecked" ? "input" : status,
    isUnused && "unused",
    hiddenPremises > 0 && `premises not shown: ${hiddenPremises}`,
    hiddenUsers > 0 && `users not shown: ${hiddenUsers}`,
  ];
  return `${label}: ${conclusion} (${facts.filter(Boolean).join(", ")})`;
}

function toggle(action: "fold" | "unfold", text: string, x: number): SVGGElement {
  const width = 8 + text.length * BOX.characterWidth;
  return svg(
    "g",
    {
      class: `toggle ${action}`,
      "data-action": action,
      transform: `translate(${action === "fold" ? x : x + width / 2},${-BOX.height / 2})`,
    },
    svg("title", {}, action === "fold" ? "Fold this subproof" : "Show more premises"),
    svg("rect", { x: -width / 2, y: -7, width, height: 14, rx: 7 }),
    svg("text", { y: 3.5 }, text),
  );
}

function drawNode(node: Node, { x, y }: Point, style: Style): SVGGElement {
  const width = widthOf(node, style);
  const [label, conclusion] = linesOf(node, style);
  const classes = ["node", node.status, node.isInput && "input", node.isUnused && "unused"].filter(Boolean).join(" ");
  const description = descriptionOf(node);
  return svg(
    "g",
    {
      class: classes,
      transform: `translate(${x},${y})`,
      role: "button",
      tabindex: -1,
      "aria-label": description,
      "data-step": node.step,
    },
    svg("title", {}, description),
    svg("rect", {
      class: "box",
      x: -width / 2,
      y: -BOX.height / 2,
      width,
      height: BOX.height,
      rx: node.isInput ? 0 : 7,
    }),
    svg("text", { class: "label", y: -3 }, label),
    svg("text", { class: "conclusion", y: 12 }, conclusion),
    ...(node.hiddenUsers > 0
      ? [svg("text", { class: "more", x: width / 2, y: BOX.height / 2 + 12 }, `+${node.hiddenUsers} users`)]
      : []),
    ...(node.premises.length > 0 ? [toggle("fold", "−", width / 2 - 6)] : []),
    ...(node.hiddenPremises > 0 ? [toggle("unfold", `+${node.hiddenPremises}`, -width / 2 - 2)] : []),
  );
}

function arrowhead(): SVGMarkerElement {
  const size = { viewBox: "0 0 8 8", refX: 8, refY: 4, markerWidth: 6, markerHeight: 6, markerUnits: "userSpaceOnUse" };
  return svg("marker", { id: "arrow", orient: "auto", ...size }, svg("path", { d: "M0,0 L8,4 L0,8 z" }));
}

export function scaleToFit(drawing: Size, room: Size): number {
  return Math.min(1, room.width / drawing.width, room.height / drawing.height);
}

function laidOut(nodes: readonly Node[], style: Style): Size & { graph: Graph; style: Style } {
  const graph = new Graph();
  graph.setGraph({
    rankdir: style.flowsDown ? "TB" : "LR",
    nodesep: 13,
    edgesep: 6,
    ranksep: 34,
    marginx: 16,
    marginy: 16,
  });
  for (const node of nodes) graph.setNode(`s${node.step}`, { width: widthOf(node, style), height: BOX.height });
  for (const { step, premises } of nodes) for (const premise of premises) graph.setEdge(`s${premise}`, `s${step}`, {});
  layout(graph);
  const { width, height } = nodes.length > 0 ? (graph.graph() as Size) : { width: 1, height: 1 };
  return { graph, style, width, height };
}

/** Steps with many premises fit a narrow pane better from left to right. Shorter lines may spare scrolling sideways. */
function bestLayout(nodes: readonly Node[], room: Size): ReturnType<typeof laidOut> {
  const [lineLength, ...shorter] = LINE_LENGTHS;
  const down = laidOut(nodes, { flowsDown: true, lineLength });
  if (scaleToFit(down, room) >= LEGIBLE_SCALE) return down;
  const across = laidOut(nodes, { flowsDown: false, lineLength });
  const best = scaleToFit(across, room) > WORTH_TURNING * scaleToFit(down, room) ? across : down;
  const widest = room.width / LEGIBLE_SCALE;
  for (const length of best.width > widest && best.width < 2 * widest ? shorter : []) {
    const narrower = laidOut(nodes, { ...best.style, lineLength: length });
    if (narrower.width <= widest) return narrower;
  }
  return best;
}

export function draw(nodes: readonly Node[], room: Size): Drawing {
  const { graph, style, width, height } = bestLayout(nodes, room);
  const { flowsDown } = style;
  const edges = edgePaths(graph, flowsDown).map(({ ends, path }) =>
    svg("path", { class: "edge", d: path, "marker-end": "url(#arrow)", "data-ends": ends }),
  );
  const placed = nodes.map((node) => {
    const { x, y } = graph.node(`s${node.step}`) as Point;
    return { node, x, y, element: drawNode(node, { x, y }, style) };
  });
  const element = svg(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, role: "group", "aria-label": "Proof graph" },
    svg("defs", {}, arrowhead()),
    svg("rect", { class: "paper", width, height }),
    ...edges,
    ...placed.map((one) => one.element),
  );
  return { element, width, height, flowsDown, placed };
}
