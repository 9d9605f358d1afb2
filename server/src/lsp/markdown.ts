// Hovers as Markdown or plain text. Whatever comes from a proof is escaped or fenced, so it stays text.
import type { Location } from "vscode-languageserver";
import type { Block } from "../service/editor/hover";
import type { StepCard } from "../service/editor/steps";
import type { Place } from "../service/model";
import { number } from "../service/wording";

interface Markup {
  text(text: string): string;
  inline(code: string): string;
  block(code: string): string;
  label(card: StepCard): string;
  strong(markup: string): string;
}

const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

/** Full stops and colons are escaped only where they could start a link or a list. */
const escaped = (text: string): string =>
  oneLine(text).replace(/[\\`*_[\]<>&|~#!$@]|[.:](?=\S)|^[-+=]|(?<=^\d+)[.)]/g, "\\$&");

function fence(code: string, least: number): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(least, longest + 1));
}

function linkTo({ uri, range: { start } }: Location): string {
  return `${uri.replaceAll("(", "%28").replaceAll(")", "%29")}#L${start.line + 1},${start.character + 1}`;
}

export function markdown(language: string, locate: (place: Place) => Location): Markup {
  return {
    text: escaped,
    inline: (code) => (oneLine(code) ? `${fence(code, 1)} ${oneLine(code)} ${fence(code, 1)}` : ""),
    block: (code) => `${fence(code, 3)}${language}\n${code}\n${fence(code, 3)}`,
    label: ({ label, at }) => {
      const location = locate(at);
      return location.uri.startsWith("file:") ? `[${escaped(label)}](${linkTo(location)})` : escaped(label);
    },
    strong: (markup) => `**${markup}**`,
  };
}

const unchanged = (text: string): string => text;

export const PLAIN_TEXT: Markup = {
  text: unchanged,
  inline: unchanged,
  block: unchanged,
  label: ({ label }) => label,
  strong: unchanged,
};

function rendered(block: Block, markup: Markup): string {
  switch (block.kind) {
    case "heading":
      return `${markup.strong(markup.label(block.card))} · ${markup.text(block.text)}`;
    case "text":
      return markup.text(block.text);
    case "code":
      return markup.block(block.text);
    case "steps": {
      const lines = block.cards.map((card) =>
        ["-", markup.label(card), markup.inline(card.conclusion), markup.text(card.note ?? "")].join(" ").trimEnd(),
      );
      return [...lines, ...(block.more > 0 ? [`- and ${number(block.more)} more`] : [])].join("\n");
    }
  }
}

export function render(blocks: readonly Block[], markup: Markup): string {
  return blocks.map((block) => rendered(block, markup)).join("\n\n");
}
