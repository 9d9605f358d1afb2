// Which variable to decide next: the one most active in recent conflicts, kept in a binary heap
// (Eén and Sörensson, "An Extensible SAT-solver").
import type { Variable } from "../literal";
import { grown } from "../growing";

const DECAY = 0.95;
const RESCALE_ABOVE = 1e100;

export class VariableOrder {
  private activities = new Float64Array(0);
  /** Counts from 1. */
  private heap = new Int32Array(0);
  /** By variable: its place in the heap, or 0. */
  private places = new Int32Array(0);
  private size = 0;
  private increment = 1;

  grow(capacity: number): void {
    this.activities = grown(this.activities, capacity);
    this.heap = grown(this.heap, capacity);
    this.places = grown(this.places, capacity);
  }

  insert(variable: Variable): void {
    if (this.places[variable] === 0) this.rise(variable, ++this.size);
  }

  /** Removes and returns the most active variable, or 0 if there is none. */
  pop(): Variable {
    if (this.size === 0) return 0;
    const top = this.heap[1];
    const last = this.heap[this.size--];
    this.places[top] = 0;
    if (this.size > 0) this.sink(last);
    return top;
  }

  bump(variable: Variable): void {
    this.activities[variable] += this.increment;
    if (this.places[variable] !== 0) this.rise(variable, this.places[variable]);
  }

  decay(): void {
    this.increment /= DECAY;
    if (this.increment < RESCALE_ABOVE) return;
    for (let variable = 0; variable < this.activities.length; variable++) this.activities[variable] /= RESCALE_ABOVE;
    this.increment /= RESCALE_ABOVE;
  }

  private rise(variable: Variable, from: number): void {
    const { heap, places, activities } = this;
    let place = from;
    for (; place > 1 && activities[heap[place >> 1]] < activities[variable]; place >>= 1) {
      places[(heap[place] = heap[place >> 1])] = place;
    }
    places[(heap[place] = variable)] = place;
  }

  private sink(variable: Variable): void {
    const { heap, places, activities, size } = this;
    let place = 1;
    for (let child = 2; child <= size; child = 2 * place) {
      if (child < size && activities[heap[child + 1]] > activities[heap[child]]) child++;
      if (activities[heap[child]] <= activities[variable]) break;
      places[(heap[place] = heap[child])] = place;
      place = child;
    }
    places[(heap[place] = variable)] = place;
  }
}
