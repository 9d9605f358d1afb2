// A subcommand for each tool, built from its description.
import { Argument, type Command, Option } from "commander";
import type { Parameter, Tool, ToolArguments } from "../service/tool";
import { TOOLS } from "../service/tools/table";
import {
  deletionOption,
  jobFor,
  jsonOption,
  positiveInteger,
  positiveNumber,
  type SharedOptions,
  threadsOption,
} from "./options";
import { runJobs } from "./run-jobs";

const SHORT_NAMES: Readonly<Record<string, string>> = { output: "-o, ", input: "-i, " };

function configured<Part extends Argument | Option>(part: Part, parameter: Parameter): Part {
  if (parameter.kind === "number") part.argParser(positiveNumber);
  if (parameter.kind === "line") part.argParser(positiveInteger);
  if (parameter.choices) part.choices(parameter.choices);
  if (parameter.default !== undefined) part.default(parameter.default);
  return part;
}

function argumentFor(parameter: Parameter): Argument {
  const name = parameter.kind === "files" ? `${parameter.name}...` : parameter.name;
  return configured(new Argument(parameter.required ? `<${name}>` : `[${name}]`, parameter.summary), parameter);
}

function optionFor(parameter: Parameter): Option {
  const { name, kind, summary, required } = parameter;
  const value = kind === "flag" ? "" : ` <${kind === "output" ? "file" : kind}${kind === "files" ? "..." : ""}>`;
  return configured(new Option(`${SHORT_NAMES[name] ?? ""}--${name}${value}`, summary), parameter).makeOptionMandatory(
    required ?? false,
  );
}

function addTool(program: Command, tool: Tool): void {
  const command = program.command(tool.name).description(tool.summary);
  const positional = tool.parameters.filter((parameter) => parameter.positional);
  const options = tool.parameters.filter((parameter) => !parameter.positional).map(optionFor);
  const shared = [
    ...(tool.solves ? [new Option("--cadical <program>", "solve with this CaDiCaL, not the built-in search")] : []),
    deletionOption(),
    threadsOption(),
    jsonOption(),
  ].filter((option) => !options.some((own) => own.name() === option.name()));
  for (const parameter of positional) command.addArgument(argumentFor(parameter));
  for (const option of [...options, ...shared]) command.addOption(option);
  command.action(() => {
    const args: ToolArguments = Object.fromEntries([
      ...positional.map(({ name }, index) => [name, command.processedArgs[index]]),
      ...options.map((option) => [option.name(), command.getOptionValue(option.attributeName())]),
    ]);
    return runJobs([jobFor({ command: "tool", tool: tool.name, args }, command.opts<SharedOptions>())]);
  });
}

export function addToolCommands(program: Command): void {
  for (const tool of TOOLS) addTool(program, tool);
}
