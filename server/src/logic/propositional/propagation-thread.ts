// The entry point of the thread that partner.ts starts.
import { workerData } from "node:worker_threads";
import { scout, type ScoutingOrder } from "./scout";

scout(workerData as ScoutingOrder);
