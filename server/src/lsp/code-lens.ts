// The line above a proof: its verdict, its measures, and what can be done next.
import { type CodeLens, Range } from "vscode-languageserver";
import { inert, type State, VERDICT_ICONS } from "./protocol";

export function lensesOf(uri: string, state: State, hasViews: boolean): CodeLens[] {
  const lens = (icon: string, title: string, command: string): CodeLens => ({
    range: Range.create(0, 0, 0, 0),
    command: {
      title: hasViews && icon ? `${icon}\u00a0${inert(title)}` : inert(title),
      command: `prooflens.${command}`,
      arguments: [{ uri }],
    },
  });
  if (state.state === "checking") return [lens("$(sync~spin)", "Checking…", "showStatistics")];
  if (state.state !== "checked") return [lens("$(play)", "Not checked: check now", "check")];
  const { verdict, headline, figures, input, canCompress } = state.summary;
  if (!verdict) return [];
  const lacksInput = hasViews && input === null && verdict === "incomplete";
  return [
    lens(VERDICT_ICONS[verdict], headline, "showStatistics"),
    ...(lacksInput ? [lens("", "Choose formula or problem…", "chooseInput")] : []),
    ...(canCompress ? [lens("", "Compress proof", "compress")] : []),
    ...(figures ? [lens("", figures, hasViews ? "showProof" : "showStatistics")] : []),
  ];
}
