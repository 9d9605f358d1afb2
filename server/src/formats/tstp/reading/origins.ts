// Interprets the source of an annotated formula: a file, an introduction or an inference.
import { type Annotation, type Inference, Misreading, type Name, type Origin } from "./statement";

const NONE: Origin = { kind: "none" };

export function originOf(source: Annotation | undefined): Origin {
  if (!source) return NONE;
  const { text, args, isList } = source;
  // A list gives alternative sources. One that justifies the formula is enough.
  if (isList) return originOf(args[0]);
  // iProver gives this word as the source of its definitions.
  if (text === "definition") return { kind: "introduced", rule: text, info: [] };
  if (args.length === 0) return text === "unknown" ? NONE : copyOf(source);
  if (text === "inference") return inferenceOf(source);
  if (text === "introduced") {
    const rule = [args[0], ...itemsOf(args[2])].map((word) => word.text).join(" ");
    return { kind: "introduced", rule, info: itemsOf(args[1]) };
  }
  if (text === "theory") return { kind: "introduced", rule: `theory ${args[0].text}`, info: [] };
  if (text !== "file") return text === "creator" ? NONE : { kind: "foreign" };
  const name = args.length > 1 && args[1].text !== "unknown" ? nameOf(args[1]) : undefined;
  return { kind: "file", path: args[0].text, name };
}

function nameOf({ text, start, end }: Annotation): Name {
  return { text, start, end };
}

function itemsOf(annotation: Annotation | undefined): readonly Annotation[] {
  return annotation?.isList ? annotation.args : annotation ? [annotation] : [];
}

function copyOf(parent: Annotation): Inference {
  return { kind: "inference", rule: "", info: [], parents: [nameOf(parent)], start: parent.start, end: parent.end };
}

function inferenceOf(source: Annotation): Inference {
  const [rule, details, parentList] = source.args;
  if (source.args.length !== 3 || !parentList.isList) {
    throw new Misreading("syntax", source, "an inference is written inference(RULE, [DETAILS], [PARENTS])");
  }
  const info = itemsOf(details);
  const statuses = info.filter(({ text, args }) => text === "status" && args.length > 0).map(({ args }) => args[0]);
  const clashing = statuses.find(({ text }) => text !== statuses[0].text);
  if (clashing) throw new Misreading("syntax", clashing, `this inference already has the status ${statuses[0].text}`);
  const parents: (Name | Inference)[] = [];
  let hiddenPremise = info.some(isTableauPosition) ? TABLEAU_BRANCH : undefined;
  for (const parent of parentList.args) {
    const cited = parentOf(parent);
    if (cited) parents.push(cited);
    hiddenPremise ??= hiddenPremiseOf(parent, cited !== undefined);
  }
  return {
    kind: "inference",
    rule: rule.text,
    status: statuses[0] && nameOf(statuses[0]),
    info,
    parents,
    parentList: { start: parentList.start, end: parentList.end },
    hiddenPremise,
    start: source.start,
    end: source.end,
  };
}

function parentOf(parent: Annotation): Name | Inference | undefined {
  if (parent.nested) {
    const { origin, content } = parent.nested;
    return origin.kind === "inference" ? { ...origin, stated: content } : undefined;
  }
  if (parent.isList) return undefined;
  if (parent.args.length === 0) return nameOf(parent);
  return parent.text === "inference" ? inferenceOf(parent) : undefined;
}

const TABLEAU_BRANCH = "the literals on its branch of a tableau";

function isTableauPosition({ text, args }: Annotation): boolean {
  return (text === "path" || text === "parent") && args.length === 1;
}

function hiddenPremiseOf(parent: Annotation, isCited: boolean): string | undefined {
  if (isCited) return undefined;
  if (parent.text !== "theory") return "a parent that has no name";
  return parent.args[0].text === "equality" ? undefined : `the theory ${parent.args[0].text}`;
}
