// Runs inside VS Code's extension host, on a scratch copy of test/lsp/fixtures: on a desktop or in code-server.
/* eslint-disable @typescript-eslint/no-require-imports -- the extension host loads its tests as CommonJS */
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { setTimeout: sleep } = require("node:timers/promises");
const vscode = require("vscode");

const run = vscode.commands.executeCommand;
const uriOf = (name) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
const read = (name) => fs.readFileSync(uriOf(name).fsPath, "utf8");
const write = (name, content) => fs.writeFileSync(uriOf(name).fsPath, content);
const everything = (document) => new vscode.Range(0, 0, document.lineCount, 0);
const at = (document, needle) => document.positionAt(document.getText().indexOf(needle));
const errorsIn = (uri) => vscode.languages.getDiagnostics(uri).filter(({ severity }) => severity === 0);

async function eventually(probe) {
  for (const deadline = Date.now() + 60_000; ; await sleep(50)) {
    try {
      return await probe();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Each test opens a file of its own, so that none sees another's edits. */
async function open(name, content) {
  if (content !== undefined) write(name, content);
  return (await vscode.window.showTextDocument(uriOf(name), { preview: false })).document;
}

function shows(document, pattern) {
  return eventually(async () => {
    const lenses = await run("vscode.executeCodeLensProvider", document.uri);
    assert.match(lenses.map(({ command }) => command.title).join(" | "), pattern);
  });
}

async function replace(document, old, text) {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(at(document, old), at(document, old).translate(0, old.length)), text);
  assert.ok(await vscode.workspace.applyEdit(edit));
}

async function perform(document, needle, kind) {
  const range = new vscode.Range(at(document, needle), at(document, needle));
  // VS Code drops the answer if any extension registers a provider meanwhile, as the built-in ones do while it starts.
  const { command } = await eventually(async () => {
    const [action] = await run("vscode.executeCodeActionProvider", document.uri, range, kind);
    assert.ok(action, `no action of the kind ${kind}`);
    return action;
  });
  return run(command.command, ...command.arguments);
}

const TESTS = {
  async "a wrong step is marked, and follows typing"() {
    const document = await open("dropped.tstp");
    await eventually(() =>
      assert.deepEqual(
        errorsIn(document.uri).map(({ range }) => range.start.line),
        [4],
      ),
    );
    const { value, target } = errorsIn(document.uri)[0].code;
    const entry = fs.readFileSync(target.fsPath, "utf8").split("\n")[Number(target.fragment.slice(1)) - 1];
    assert.match(entry, new RegExp(`^#.*${value}`));
    await replace(document, " | r(X)", "");
    await shows(document, /Verified/);
    assert.deepEqual(errorsIn(document.uri), []);
  },

  async "lens, hints, hover and definition"() {
    const document = await open("units.tstp");
    await shows(document, /Verified.*Compress.*length 6 · depth 2 · space 4 · pebbling 4/);
    assert.equal((await run("vscode.executeInlayHintProvider", document.uri, everything(document))).length, 7);
    const [hover] = await run("vscode.executeHoverProvider", document.uri, at(document, "c1, plain"));
    assert.match(hover.contents[0].value, /Used by/);
    assert.ok(!hover.contents[0].isTrusted && !hover.contents[0].supportHtml);
    const [definition] = await run("vscode.executeDefinitionProvider", document.uri, at(document, "c1, c2]"));
    assert.equal(definition.range.start.line, 4);
  },

  async "compressing and lowering are one undo step each"() {
    const document = await open("undo.tstp", read("units.tstp"));
    for (const kind of ["refactor.rewrite.compress", "refactor.rewrite.lowerUnit"]) {
      await shows(document, /length 6/);
      await perform(document, "cnf(u,", kind);
      await shows(document, /Verified.*length 5/);
      await vscode.window.showTextDocument(document);
      await run("undo");
      await eventually(() => assert.equal(document.getText(), read("units.tstp")));
    }
  },

  async "a preview changes nothing until it is applied, and not after an edit"() {
    const document = await open("preview.tstp", read("units.tstp"));
    await run("prooflens.previewCompression", document.uri);
    await eventually(() => assert.ok(vscode.window.tabGroups.activeTabGroup.activeTab.input.modified));
    await replace(document, "% The", "% Here the");
    await run("prooflens.applyPreview");
    assert.match(document.getText(), /cnf\(spare/);
    await run("prooflens.previewCompression", document.uri);
    await run("prooflens.applyPreview");
    await shows(document, /Verified.*length 5/);
  },

  async "content decides for .s and untitled documents"() {
    const assembly = await open("main.s", ".text\nmain:\n  mov eax, 0\n");
    const proof = await open("proof.s", read("units.tstp"));
    const untitled = await vscode.workspace.openTextDocument({ content: read("dropped.tstp"), language: "plaintext" });
    await shows(proof, /Verified/);
    await eventually(() => assert.equal(errorsIn(untitled.uri).length, 1));
    assert.equal(assembly.languageId, "plaintext");
  },

  async "a formula is chosen, and its unsaved edits count in any language"() {
    const proof = await open("lonely.drat", read("cube.drat"));
    await shows(proof, /Incomplete.*Choose/);
    const formula = await open("formula.ini", read("cube.cnf"));
    await run("prooflens.chooseInput", { uri: proof.uri.toString(), input: formula.uri.toString() });
    await shows(proof, /Verified/);
    await replace(formula, "-1 -2 -3 0", "-1 -2 3 0");
    await shows(proof, /Rejected/);
    await vscode.window.showTextDocument(formula);
    await run("workbench.action.files.revert");
    await shows(proof, /Verified/);
  },

  async "a binary proof opens decoded, with diagnostics"() {
    write("binary.cnf", read("cube.cnf"));
    write("binary.drat", Buffer.from("a\x02\x04\0a\0", "latin1"));
    await run("vscode.open", uriOf("binary.drat"));
    await eventually(() => {
      const { document } = vscode.window.activeTextEditor;
      assert.equal(document.getText(), "1 2 0\n0\n");
      assert.deepEqual(
        errorsIn(document.uri).map(({ range }) => range.start.line),
        [1],
      );
    });
  },

  async "a folder is checked and compressed from disk"() {
    fs.mkdirSync(uriOf("many").fsPath);
    for (const name of ["dropped.tstp", "units.tstp"]) write(`many/${name}`, read(name));
    assert.match((await run("prooflens.checkFiles", uriOf("many"))).message, /1 verified, 1 rejected/);
    await eventually(() => assert.equal(errorsIn(uriOf("many/dropped.tstp")).length, 1));
    await run("prooflens.compressFiles", uriOf("many"));
    assert.doesNotMatch(read("many/units.compressed.tstp"), /cnf\(spare/);
  },

  async "every command of the manifest exists, and the server can be restarted"() {
    const registered = await vscode.commands.getCommands();
    const { commands } = vscode.extensions.getExtension("prooflens.prooflens").packageJSON.contributes;
    assert.deepEqual(
      commands.filter(({ command }) => !registered.includes(command)),
      [],
    );
    await run("prooflens.restart");
    await shows(await open("chain.edrat"), /Verified/);
  },
};

exports.run = async () => {
  const failed = [];
  for (const [name, test] of Object.entries(TESTS)) {
    try {
      await test();
      console.log(`ok ${name}`);
    } catch (error) {
      failed.push(name);
      console.log(`FAILED ${name}\n${error.stack}`);
    }
  }
  if (failed.length > 0) throw new Error(`${failed.length} failed: ${failed.join("; ")}`);
};
