// Asking for a tool's arguments, from the descriptions of its parameters.
import * as vscode from "vscode";
import type { Parameter, Tool, ToolArguments } from "../../server/src/service/tool";
import { siblingOf } from "./documents";

type Value = ToolArguments[string];

const isWritten = ({ kind }: Parameter): boolean => kind === "output" || kind === "folder";

/** Every prompt gives nothing when the user backs out, which ends the command. */
export async function answered<Answer>(prompt: Thenable<Answer | undefined>): Promise<Answer> {
  const answer = await prompt;
  if (answer === undefined) throw new vscode.CancellationError();
  return answer;
}

async function askNumber({ summary }: Parameter, current: Value): Promise<number | undefined> {
  const validateInput = (text: string): string | undefined =>
    Number.isFinite(Number(text)) ? undefined : "Enter a number.";
  const text = await answered(
    vscode.window.showInputBox({ prompt: summary, value: String(current ?? ""), validateInput }),
  );
  return text.trim() === "" ? undefined : Number(text);
}

/** `first` is the file that the tool is run on. */
async function ask(parameter: Parameter, current: Value, first: Value): Promise<Value> {
  const { kind, summary: title, suffix = ".out", choices = [] } = parameter;
  const near = typeof first === "string" ? vscode.Uri.file(first) : undefined;
  switch (kind) {
    case "file":
    case "files": {
      const options = { title, canSelectMany: kind === "files", defaultUri: near && vscode.Uri.joinPath(near, "..") };
      const paths = (await answered(vscode.window.showOpenDialog(options))).map(({ fsPath }) => fsPath);
      // Some file dialogs let only one file be picked, so each visit adds to the list.
      return kind === "file" ? paths[0] : [...(Array.isArray(current) ? (current as string[]) : []), ...paths];
    }
    case "output":
    case "folder":
      return (await answered(vscode.window.showSaveDialog({ title, defaultUri: near && siblingOf(near, suffix) })))
        .fsPath;
    case "line":
    case "number":
      return askNumber(parameter, current);
    case "choice":
      return answered(vscode.window.showQuickPick(choices, { placeHolder: title }));
    case "flag":
      return !current;
  }
}

function shown({ kind, required, default: fallback }: Parameter, value: Value): string {
  if (kind === "flag") return value ? "yes" : "no";
  if (value === undefined) return String(fallback ?? (required ? "required" : "default"));
  return kind.startsWith("file")
    ? [value]
        .flat()
        .map((path) => vscode.workspace.asRelativePath(String(path)))
        .join(", ")
    : String(value);
}

/** Shows one list of all options, to be changed in any order, and then asks for what is still missing. */
export async function askArguments(tool: Omit<Tool, "run">, known: ToolArguments): Promise<ToolArguments> {
  const values: Record<string, Value> = { ...known };
  const update = async (parameter: Parameter): Promise<void> => {
    values[parameter.name] = await ask(parameter, values[parameter.name], values[tool.parameters[0].name]);
  };
  for (;;) {
    const options = tool.parameters
      .filter((parameter) => !(isWritten(parameter) && parameter.required))
      .map((parameter) => ({
        parameter,
        label: parameter.name,
        description: shown(parameter, values[parameter.name]),
        detail: parameter.summary,
      }));
    const run = { parameter: undefined, label: "$(play) Run" };
    const { parameter } = await answered(
      vscode.window.showQuickPick([run, ...options], { title: tool.title, placeHolder: tool.summary }),
    );
    if (!parameter) break;
    await update(parameter);
  }
  for (const parameter of tool.parameters)
    if (parameter.required && values[parameter.name] === undefined) await update(parameter);
  return values;
}
