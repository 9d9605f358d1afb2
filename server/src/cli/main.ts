import { createRequire } from "node:module";
import { isMainThread } from "node:worker_threads";
import { Command, CommanderError } from "commander";
import { version } from "../../../package.json";
import { Refusal } from "../service/model";
import { serveAssignment } from "./dispatch";
import { ExitCode } from "./job";
import { addProofCommands } from "./proof-commands";
import { complain } from "./run-jobs";
import { addToolCommands } from "./tool-commands";

const EXIT_CODES_HELP = `
Exit codes:
  0  verified
  1  rejected
  2  wrong usage, or a file cannot be read or written
  3  incomplete: unchecked steps, no refutation, or no formula`;

function addLanguageServer(program: Command): void {
  program
    .command("lsp")
    .description("Run the language server, for any editor that speaks LSP.")
    .option("--stdio", "talk over standard input and output, the only channel offered")
    .option("--clientProcessId <id>", "exit when this process does")
    .action(({ stdio }: { stdio?: boolean }) => {
      // The server reads its channel from the arguments. It is a bundle of its own, so other commands start sooner.
      if (!stdio) process.argv.push("--stdio");
      createRequire(__filename)("./server.js");
    });
}

async function main(): Promise<void> {
  const program = new Command("prooflens")
    .description("Check, measure and compress machine-made proofs.")
    .version(version)
    .showHelpAfterError("Add --help for the usage.")
    .addHelpText("after", EXIT_CODES_HELP)
    .exitOverride();
  addProofCommands(program);
  addToolCommands(program);
  addLanguageServer(program);
  // A reader such as `head` may leave early; the exit code still tells the verdict.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    complain(`Cannot write to standard output: ${error.message}.`);
    process.exit(ExitCode.Refused);
  });
  try {
    await program.parseAsync();
  } catch (error) {
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? ExitCode.Success : ExitCode.Refused;
    if (error instanceof Refusal) complain(error.message);
    else if (!(error instanceof CommanderError))
      console.error("prooflens: internal error; nothing was decided.\n", error);
  }
}

void (isMainThread ? main() : serveAssignment());
