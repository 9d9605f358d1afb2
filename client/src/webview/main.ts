// The proof view's page.
import type { FromView, ToView } from "../view-messages";
import { dotOf } from "./dot";
import { button, html } from "./elements";
import { GraphPane } from "./graph-pane";
import { OverviewPane } from "./overview-pane";
import { standaloneSvg } from "./standalone-svg";
import "./style.css";

declare function acquireVsCodeApi(): { postMessage(message: FromView): void };

const extension = acquireVsCodeApi();
const send = (message: FromView): void => extension.postMessage(message);

const graph = new GraphPane(send);
const overview = new OverviewPane(send);
const name = html("b");
const verdict = html("span", { class: "verdict", role: "status" });
const extent = html("span");

function tool(text: string, title: string, run: () => void): HTMLElement {
  return button({ title, "aria-label": title }, run, text);
}

document.body.append(
  html(
    "header",
    {},
    html("span", { class: "title" }, name, verdict),
    tool("−", "Zoom out", () => graph.zoom(-1)),
    tool("+", "Zoom in", () => graph.zoom(1)),
    tool(
      "SVG",
      "Export as SVG",
      () => graph.drawing && send({ kind: "export", suffix: ".svg", text: standaloneSvg(graph.drawing.element) }),
    ),
    tool(
      "DOT",
      "Export as DOT",
      () => graph.graph && send({ kind: "export", suffix: ".dot", text: dotOf(graph.graph) }),
    ),
  ),
  html(
    "main",
    {},
    graph.element,
    html("footer", {}, extent, html("span", {}, "Arrows move · Enter goes there · Space folds")),
  ),
  overview.element,
);

window.addEventListener("message", ({ data: message }: MessageEvent<ToView>) => {
  if (message.kind === "overview") {
    overview.element.ariaBusy = String(!message.overview);
    if (message.overview) overview.show(message.overview);
  } else if (message.kind === "graph") {
    graph.show(message.graph);
    extent.textContent = `${message.graph.nodes.length} of ${message.graph.total.toLocaleString("en")} steps`;
  } else if (message.kind === "heading") {
    name.textContent = message.name;
    verdict.textContent = message.text;
    document.documentElement.dataset.tone = message.tone;
  }
});
send({ kind: "ready" });
