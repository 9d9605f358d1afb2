// Unsaved documents live in the main thread. A check reads files synchronously, so it waits for the answer.
import { receiveMessageOnPort } from "node:worker_threads";
import { Source } from "../../service/model";
import type { OverlayAnswer, OverlayQuestion, ThreadData } from "./messages";

export function overlayReader({ overlays, answered }: ThreadData): (path: string) => Source | undefined {
  const held = new Map<string, { stamp: number; source: Source }>();
  return (path) => {
    Atomics.store(answered, 0, 0);
    overlays.postMessage({ path, stamp: held.get(path)?.stamp } satisfies OverlayQuestion);
    Atomics.wait(answered, 0, 0);
    const answer = receiveMessageOnPort(overlays)?.message as OverlayAnswer;
    if (!answer) held.delete(path);
    else if (answer.text !== undefined)
      held.set(path, { stamp: answer.stamp, source: Source.fromText(path, answer.text) });
    return held.get(path)?.source;
  };
}
