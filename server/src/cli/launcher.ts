#!/usr/bin/env node
// Starts the command line from the bytecode that the build saved, which spares most of the time that Node would take
// to compile it. V8 refuses bytecode of another version, and then compiles the source as usual.
import { isAscii } from "node:buffer";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const PROGRAM = join(__dirname, "command-line.js");
const BYTECODE = join(__dirname, "command-line.bytecode");

function savedBytecode(): Buffer | undefined {
  try {
    return readFileSync(BYTECODE);
  } catch {
    return undefined;
  }
}

// The build makes the program one function expression. Workers are started from this file, as its `__filename` says.
const source = readFileSync(PROGRAM);
const script = new Script(source.toString(isAscii(source) ? "latin1" : "utf8"), {
  filename: PROGRAM,
  cachedData: savedBytecode(),
});
if (process.env.PROOFLENS_SAVE_BYTECODE) process.once("exit", () => writeFileSync(BYTECODE, script.createCachedData()));
const program = script.runInThisContext() as (load: NodeJS.Require, filename: string, dirname: string) => void;
program(require, __filename, __dirname);
