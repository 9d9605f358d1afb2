// What a step says about itself. Rule names only decide what is tried first.

/** A parent, by its index, or an inference record with what it cites, in the order written. */
export type Hint = number | { readonly rule: string; readonly premises: readonly Hint[] };

export type Family =
  | "resolution"
  | "subsumption-resolution"
  | "superposition"
  | "rewriting"
  | "factoring"
  | "equality-resolution"
  /** Removes duplicate and trivial literals, or changes nothing. */
  | "tidying"
  | "unknown";

const FAMILIES: readonly (readonly [Family, RegExp])[] = [
  ["subsumption-resolution", /^(c?sr|mrr|unc|(forward_|backward_)?subsumption_resolution)$/],
  ["equality-resolution", /^(er|eqr|equality_resolution|xx_res)$/],
  ["resolution", /^(res|resolve|binary|(binary_)?resolution|hyper.*|ur(-resolve)?|unit_resulting_resolution|[os]hy)$/],
  ["superposition", /^(s?pm|sp[lr]|sup[+-]?|(forward_|backward_)?superposition|para(mod(ulat(e|ion))?)?)$/],
  ["rewriting", /^(rw|rew|rewrit(e|ing)|(forward_|backward_)?demod(ulation)?|definition_unfolding)$/],
  ["factoring", /^(ef|eqf|fac|factor(ing)?|equality_factoring|con|condens(e|ation))$/],
  ["tidying", /^(cn|obv|trivial_inequality_removal|duplicate_literal_removal|instantiat(e|ion)|subst(itution)?)$/],
];

export function familyOf(rule: string): Family {
  const name = rule.replaceAll("'", "").toLowerCase();
  return FAMILIES.find(([, names]) => names.test(name))?.[0] ?? "unknown";
}

/** One inference of a chain: on the clause so far, with a side premise if it has one. */
export interface Stage {
  readonly family: Family;
  readonly side?: Hint;
}

export interface Chain {
  readonly start: number;
  readonly stages: readonly Stage[];
}

const MAIN_PREMISES = 64;

/** The ways to read a hint as a chain: one for each parent of its innermost record that could be the main premise. */
export function chainsOf(hint: Hint, most = MAIN_PREMISES): Chain[] {
  const outer: Stage[][] = [];
  for (let record = hint; typeof record !== "number";) {
    const { rule, premises } = record;
    const family = familyOf(rule);
    const stagesWithout = (main: number): Stage[] =>
      premises.length === 1 ? [{ family }] : premises.toSpliced(main, 1).map((side) => ({ family, side }));
    const nested = premises.findIndex((premise) => typeof premise !== "number");
    if (nested < 0) {
      const later = outer.reverse().flat();
      const starts = [...new Set(premises as number[])].slice(0, most);
      return starts.map((start) => ({ start, stages: [...stagesWithout(premises.indexOf(start)), ...later] }));
    }
    outer.push(stagesWithout(nested));
    record = premises[nested];
  }
  return [{ start: hint as number, stages: [] }];
}
