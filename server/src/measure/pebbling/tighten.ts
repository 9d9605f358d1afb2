// Improves an order without ever needing more space: leaves are put off until their first user, and free moves are
// made as soon as they can be. See game.ts for why neither can do harm. It takes linear time.
import { IntVector } from "../../proof/int-vector";
import { type Dag, isLeaf, sizeOf } from "../dag";
import { Game } from "./game";

/** `users` is the graph reversed, and `space` that of the order. */
export function tighten(dag: Dag, users: Dag, order: Int32Array, space: number): Int32Array {
  if (order.length <= 1) return order;
  const player = new EagerPlayer(dag, users);
  for (let at = 0; at < order.length; at++) {
    if (!isLeaf(dag, order[at]) && !player.game.isDone[order[at]]) player.play(order[at], space);
  }
  return player.game.order.view();
}

class EagerPlayer {
  readonly game: Game;
  /** For each node, its derived premises that are not done. */
  private readonly missing: Int32Array;
  /** For each node, `Game.growthOf`, kept up to date. */
  private readonly growth: Int32Array;
  /** For each node, the exclusive or of its users that are not done: the user itself once only one is left. */
  private readonly pendingUsers: Int32Array;
  private readonly freeMoves = new IntVector();

  constructor(
    private readonly dag: Dag,
    private readonly users: Dag,
  ) {
    const size = sizeOf(dag);
    this.game = new Game(dag);
    this.missing = new Int32Array(size);
    this.growth = new Int32Array(size);
    this.pendingUsers = new Int32Array(size);
    for (let node = 0; node < size; node++) {
      this.growth[node] = this.game.growthOf(node);
      for (let edge = dag.offsets[node]; edge < dag.offsets[node + 1]; edge++) {
        if (!isLeaf(dag, dag.edges[edge])) this.missing[node]++;
        this.pendingUsers[dag.edges[edge]] ^= node;
      }
    }
  }

  /** Makes a move, and then every free move that fits the limit. */
  play(node: number, limit: number): void {
    const { game, freeMoves } = this;
    this.move(node);
    while (freeMoves.length > 0) {
      const free = freeMoves.pop();
      if (!game.isDone[free] && game.peakOf(free) <= limit) this.move(free);
    }
  }

  private move(node: number): void {
    const { game, dag, users } = this;
    const first = game.order.length;
    game.move(node);
    for (let at = first; at < game.order.length; at++) {
      const pebbled = game.order.items[at];
      for (let edge = users.offsets[pebbled]; edge < users.offsets[pebbled + 1]; edge++) {
        if (pebbled === node) this.missing[users.edges[edge]]--;
        this.cheapen(users.edges[edge]);
      }
    }
    for (let edge = dag.offsets[node]; edge < dag.offsets[node + 1]; edge++) {
      const premise = dag.edges[edge];
      this.pendingUsers[premise] ^= node;
      if (game.waiting[premise] === 1) this.cheapen(this.pendingUsers[premise]);
    }
  }

  private cheapen(node: number): void {
    if (--this.growth[node] <= 0 && this.missing[node] === 0) this.freeMoves.push(node);
  }
}
