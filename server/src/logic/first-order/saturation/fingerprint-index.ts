// A term index (Schulz, "Fingerprint Indexing for Paramodulation and Rewriting"): a trie over what stands at a few fixed
// positions. A query returns every entry that may match or unify, and some that do not.

import type { Term, TermSymbol } from "../term";

const POSITIONS: readonly (readonly number[])[] = [[], [0], [1], [2], [0, 0], [0, 1], [1, 0], [1, 1]];

const VARIABLE = 0;
const BELOW_VARIABLE = 1;
const ABSENT = 2;
type Feature = TermSymbol | typeof VARIABLE | typeof BELOW_VARIABLE | typeof ABSENT;

class TrieNode<Entry> {
  readonly children = new Map<Feature, TrieNode<Entry>>();
  readonly entries: Entry[] = [];
}

export class FingerprintIndex<Entry> {
  private readonly root = new TrieNode<Entry>();

  add(term: Term, entry: Entry): void {
    let node = this.root;
    for (const position of POSITIONS) {
      const feature = featureAt(term, position);
      if (!node.children.has(feature)) node.children.set(feature, new TrieNode());
      node = node.children.get(feature)!;
    }
    node.entries.push(entry);
  }

  generalizations(term: Term): Entry[] {
    const found: Entry[] = [];
    const visit = (node: TrieNode<Entry> | undefined, level: number): void => {
      if (!node) return;
      for (const entry of node.entries) found.push(entry);
      if (level === POSITIONS.length) return;
      const feature = featureAt(term, POSITIONS[level]);
      visit(node.children.get(feature), level + 1);
      if (typeof feature === "object") visit(node.children.get(VARIABLE), level + 1);
      if (feature !== BELOW_VARIABLE) visit(node.children.get(BELOW_VARIABLE), level + 1);
    };
    visit(this.root, 0);
    return found;
  }

  unifiable(term: Term): Entry[] {
    const found: Entry[] = [];
    const visit = (node: TrieNode<Entry>, level: number): void => {
      for (const entry of node.entries) found.push(entry);
      if (level === POSITIONS.length) return;
      const feature = featureAt(term, POSITIONS[level]);
      for (const [stored, child] of node.children) if (mayUnify(feature, stored)) visit(child, level + 1);
    };
    visit(this.root, 0);
    return found;
  }
}

function featureAt(term: Term, position: readonly number[]): Feature {
  for (const index of position) {
    if (term.kind === "variable") return BELOW_VARIABLE;
    if (index >= term.args.length) return ABSENT;
    term = term.args[index];
  }
  return term.kind === "variable" ? VARIABLE : term.symbol;
}

function mayUnify(left: Feature, right: Feature): boolean {
  if (left === right || left === BELOW_VARIABLE || right === BELOW_VARIABLE) return true;
  return left !== ABSENT && right !== ABSENT && (left === VARIABLE || right === VARIABLE);
}
