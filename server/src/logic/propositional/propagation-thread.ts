// The entry point of the thread that a `Partner` starts.
import { parentPort } from "node:worker_threads";
import { scout } from "./scout";

parentPort?.once("message", scout);
