import type * as vscode from "vscode";
import { command } from "./commands";
import { registerCompression } from "./compression";
import { registerDecodedView } from "./decoded-view";
import { Decorations } from "./decorations";
import { registerDetection } from "./detection";
import { registerFileCommands } from "./files";
import { chosenInputs, registerInputs } from "./inputs";
import { registerManual } from "./manual";
import { registerProofView } from "./proof-view";
import { Server } from "./server";
import { registerStatusBar } from "./status-bar";
import { registerTools } from "./tools";
import { currentTrust, followTrust } from "./trust";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = new Server(context.asAbsolutePath("dist/server.js"), () => ({
    hasViews: true,
    inputs: chosenInputs(context),
    ...currentTrust(context),
  }));
  running = server;
  context.subscriptions.push(
    new Decorations(context.extensionUri, server),
    ...followTrust(context, server),
    ...registerStatusBar(server),
    ...registerInputs(context, server),
    ...registerFileCommands(server),
    ...registerCompression(server),
    ...registerTools(context, server),
    ...registerProofView(context.extensionUri, server),
    ...registerManual(context),
    ...registerDecodedView(server),
    ...registerDetection(server),
    command("restart", () => server.restart()),
  );
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
