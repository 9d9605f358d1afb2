// Edges that run straight through each rank of boxes and bend only between ranks, so that none passes behind a box.
import type { Graph } from "@dagrejs/dagre";

export interface Point {
  readonly x: number;
  readonly y: number;
}

interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

const ARROW_LENGTH = 6;

/** SVG paths for a graph that has been laid out. `ends` names the two nodes. */
export function edgePaths(graph: Graph, flowsDown: boolean): { ends: string; path: string }[] {
  const along = ({ x, y }: Point): number => (flowsDown ? y : x);
  const across = ({ x, y }: Point): number => (flowsDown ? x : y);
  const half = ({ width, height }: Box): number => (flowsDown ? height : width) / 2;
  const at = (point: Point, distance: number): string =>
    flowsDown ? `${across(point)},${distance}` : `${distance},${across(point)}`;
  const boxOf = (name: string): Box => graph.node(name) as Box;

  const halfRanks = new Map<number, number>();
  for (const box of graph.nodes().map(boxOf))
    halfRanks.set(along(box), Math.max(half(box), halfRanks.get(along(box)) ?? 0));
  const halfRank = (point: Point): number => halfRanks.get(along(point)) ?? 0;

  return graph.edges().map((edge) => {
    const [from, to] = [boxOf(edge.v), boxOf(edge.w)];
    const { points } = graph.edge(edge) as { points: Point[] };
    const stops = [from, ...points.slice(1, -1).filter((point) => halfRanks.has(along(point))), to];
    const bends = stops.slice(1).map((next, index) => {
      const last = stops[index];
      const [leave, enter] = [along(last) + halfRank(last), along(next) - halfRank(next) - ARROW_LENGTH];
      const middle = (leave + enter) / 2;
      return `L${at(last, leave)} C${at(last, middle)} ${at(next, middle)} ${at(next, enter)}`;
    });
    const path = `M${at(from, along(from) + half(from))} ${bends.join(" ")} L${at(to, along(to) - half(to))}`;
    return { ends: `${edge.v} ${edge.w}`, path };
  });
}
