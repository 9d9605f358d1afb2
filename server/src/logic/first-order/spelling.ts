// The quotes around the names of symbols.

/** How TPTP spells a symbol whose name is any text. */
export function spellingOf(text: string): string {
  return /^[a-z]\w*$/.test(text) ? text : `'${text.replace(/['\\]/g, "\\$&")}'`;
}

export function withoutNeedlessQuotes(spelling: string): string {
  return spelling[0] === "'" && /^'[a-z]\w*'$/.test(spelling) ? spelling.slice(1, -1) : spelling;
}

/** Old Vampire's names for clause components are ordinary propositions. */
export const SPLIT_NAME = /^\$spl\d+$/;

/** A split name is held in quotes, so that it counts as uninterpreted. To other tools that would be another symbol. */
export function writtenName(name: string): string {
  return name.startsWith("'$") && SPLIT_NAME.test(name.slice(1, -1)) ? name.slice(1, -1) : name;
}
