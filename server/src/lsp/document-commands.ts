// The commands on an open proof. A new version lands as one edit, and only on the version that it was made from.
import type { Saving } from "../service/editor/savings";
import { Cancelled, Refusal } from "../service/model";
import { measureText } from "../service/wording";
import type { Editor } from "./editor";
import type { OpenProof } from "./open-proof";
import type { OpenProofs } from "./open-proofs";
import { type Commands, type CompressArguments, inert, type Outcome, type Proposal, type Target } from "./protocol";
import type { Task } from "./task";
import type { Change } from "./worker/file-jobs";

export class DocumentCommands {
  constructor(
    private readonly editor: Editor,
    private readonly proofs: OpenProofs,
  ) {}

  async check(target: Target): Promise<Outcome> {
    const proof = this.proofs.require(target.uri);
    proof.check();
    await proof.ensureChecked("checked");
    return { message: proof.state.state === "checked" ? proof.state.summary.headline : "" };
  }

  async statistics(target: Target): Promise<Outcome> {
    const proof = this.proofs.require(target.uri);
    await proof.ensureChecked("measured");
    if (proof.state.state !== "checked") throw proof.changed();
    const { headline, input, details, measures } = proof.state.summary;
    const figures = Object.entries(measures ?? {}).map(([name, value]) => `${name} ${measureText(value)}`);
    const sentences = [
      `${headline}.`,
      ...details,
      input && `Checked against ${input}.`,
      measures && `Measures: ${figures.join(", ")}.`,
    ];
    return { message: sentences.filter(Boolean).join(" ") };
  }

  chooseInput({ uri, input }: Commands["prooflens.chooseInput"]): Outcome {
    this.editor.chooseInput(uri, input);
    for (const proof of this.proofs.at(this.editor.named(uri).path)) proof.check();
    return { message: input ? `The formula or problem is ${input}.` : "The formula or problem is found by name." };
  }

  async preview(target: CompressArguments, task: Task): Promise<Proposal & Change> {
    const proof = this.current(target);
    const { version } = proof.document;
    return { ...(await task.follow(await proof.start("compress", target, task.report), "wrapUp")), version };
  }

  async compress(target: CompressArguments, task: Task): Promise<Outcome> {
    return this.apply(this.current(target), await this.preview(target, task));
  }

  async rewrite(target: Commands["prooflens.rewrite"], task: Task): Promise<Outcome> {
    const proof = this.current(target);
    const { version } = proof.document;
    const change = await task.follow(await proof.start("rewrite", target, task.report), "cancel");
    return this.apply(proof, { ...change, version });
  }

  async savings(target: Target, task: Task): Promise<Saving[]> {
    return task.follow(await this.current(target).start("savings", {}, task.report), "wrapUp");
  }

  /** The picker for editors without one of ours: a message with a button for each technique that gains. */
  async compressWith({ uri }: Target, task: Task): Promise<Outcome> {
    const target = { uri, version: this.proofs.require(uri).document.version };
    const gaining = (await this.savings(target, task)).filter(({ gains }) => gains);
    if (gaining.length === 0) return { message: "No technique makes this proof smaller." };
    const actions = gaining.map(({ title, effect }) => ({ title: inert(`${title}: ${effect}`) }));
    const answer = await this.editor.connection.window.showInformationMessage("Compress with:", ...actions);
    const chosen = gaining[actions.findIndex(({ title }) => title === answer?.title)];
    if (!chosen) throw new Cancelled();
    return this.compress({ ...target, techniques: chosen.techniques }, task);
  }

  private current({ uri, version }: Target): OpenProof {
    const proof = this.proofs.require(uri);
    if (version !== undefined && version !== proof.document.version) throw proof.changed();
    return proof;
  }

  private async apply(proof: OpenProof, { edits, version, ...outcome }: Proposal & Change): Promise<Outcome> {
    if (edits.length === 0) return outcome;
    const { uri } = proof.named;
    if (this.proofs.get(uri) !== proof || proof.document.version !== version) throw proof.changed();
    const edit = this.editor.abilities.versionedEdits
      ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
      : { changes: { [uri]: edits } };
    const { applied } = await this.editor.connection.workspace.applyEdit({ label: "Rewrite proof", edit });
    if (!applied)
      throw new Refusal("The editor declined the edit, so nothing was applied. The proof may have changed meanwhile.");
    return outcome;
  }
}
