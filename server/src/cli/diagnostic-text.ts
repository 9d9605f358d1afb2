// Diagnostics as a compiler prints them: the place, the message, and the line with the span marked.
import { locationOf, type Severity, severityOf } from "../service/diagnostics";
import { type Fault, linesOf, type Place } from "../service/model";
import { harmless, type Painter, type Style } from "./terminal";

const WIDEST_EXCERPT = 110;
const LEAD_IN = 30;
const BYTES_SHOWN = 24;
const SEVERITY_STYLES: Readonly<Record<Severity, Style>> = { error: "red", warning: "yellow", info: "cyan" };

function heading(place: Place): string {
  const { file, line, column } = locationOf(place);
  return harmless(place.source.isBinary ? `${file}: byte ${place.start}:` : `${file}:${line}:${column}:`);
}

function bytesExcerpt({ source, start, end }: Place): string[] {
  const bytes = Array.from(source.read(start, Math.min(end, start + BYTES_SHOWN)), (byte) =>
    byte.toString(16).padStart(2, "0"),
  );
  return bytes.length === 0 ? [] : [`      | ${bytes.join(" ")}${end - start > BYTES_SHOWN ? " …" : ""}`];
}

function excerpt(place: Place, style: Style, paint: Painter): string[] {
  const { source, start, end } = place;
  if (source.isBinary) return bytesExcerpt(place);
  const lines = linesOf(source);
  const { line } = lines.positionAt(start);
  const whole = lines.spanOf(line);
  if (whole.start === whole.end) return [];
  const from = Math.max(whole.start, Math.min(start - LEAD_IN, whole.end - WIDEST_EXCERPT));
  const to = Math.min(whole.end, from + WIDEST_EXCERPT);
  const opening = from > whole.start ? "…" : "";
  const text = opening + harmless(source.slice(from, to)) + (to < whole.end ? "…" : "");
  const marks = "^".padEnd(Math.min(end, to) - start, "~");
  const gutter = String(line + 1).padStart(5);
  const indent = " ".repeat(opening.length + start - from);
  return [
    `${paint("dim", `${gutter} |`)} ${text}`,
    `${paint("dim", `${" ".repeat(gutter.length)} |`)} ${indent}${paint(style, marks)}`,
  ];
}

export function diagnosticText(fault: Fault, paint: Painter): string {
  const severity = severityOf(fault);
  const style = SEVERITY_STYLES[severity];
  const message = fault.message.split("\n").map(harmless).join("\n    ");
  return [
    `${paint("bold", heading(fault.place))} ${paint(style, `${severity}:`)} ${message} ${paint("dim", `[${fault.kind.code}]`)}`,
    ...excerpt(fault.place, style, paint),
    ...(fault.related ?? []).map(
      (note) => `  ${heading(note.place)} ${paint("cyan", "note:")} ${harmless(note.message)}`,
    ),
    ...(fault.fixes ?? []).map(({ title }) => `  ${paint("green", "fix:")} ${harmless(title)}`),
  ].join("\n");
}
