// Seeded random clauses over the symbols of `DECLARATIONS`.

export type Logic = "uf" | "lra" | "uflra" | "uflia";

export function randomSource(seed: number) {
  let state = seed;
  return (bound: number) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
    return Math.floor(((state >>> 8) / 2 ** 24) * bound);
  };
}

/** `depth` bounds the nesting of terms. With `rich`, atoms hold connectives, `ite`, `distinct` and chains. */
export function lemmaSource(seed: number, logic: Logic, { rich = true, depth = 2, constants = "abc" } = {}) {
  const random = randomSource(seed);
  const pick = <T>(options: ArrayLike<T>) => options[random(options.length)];
  const call = (name: string, ...args: string[]) => `(${name} ${args.join(" ")})`;
  const several = (make: () => string) => Array.from({ length: rich && random(5) === 0 ? 3 : 2 }, make);
  const integers = logic === "uflia";
  const numeral = () => pick(integers ? ["0", "1", "2", "(- 1)"] : ["0.0", "1.0", "2.0", "(- 1.0)", "(/ 1.0 2.0)"]);

  function element(level: number): string {
    if (level <= 0 || random(2) === 0) return pick(constants);
    const below = () => element(level - 1);
    const shapes = [() => call("f", below()), () => call("f", below()), () => call("g", below(), below())];
    if (rich)
      shapes.push(
        () => call("ite", formula(level - 1), below(), below()),
        () => call("B", formula(level - 1)),
      );
    if (integers)
      shapes.push(
        () => call("G", number(level - 1)),
        () => call("G", number(level)),
      );
    return pick(shapes)();
  }

  function number(level: number): string {
    if (level <= 0 || random(2) === 0) return random(4) === 0 ? numeral() : pick(integers ? "ij" : "xyz");
    const below = () => number(level - 1);
    const shapes = [
      () => call(pick("+-"), ...several(below)),
      () => call("*", numeral(), below()),
      () => call("+", below(), numeral()),
    ];
    if (rich)
      shapes.push(
        () => call("ite", formula(level - 1), below(), below()),
        () => call("-", below()),
      );
    if (logic === "uflra")
      shapes.push(
        () => call("F", below()),
        () => call("F", below()),
        () => call("H", element(level - 1)),
      );
    return pick(shapes)();
  }

  function formula(level: number): string {
    if (rich && level > 0 && random(4) === 0) {
      const below = () => (random(2) === 0 ? pick(["p", "q", "(not p)", "true", "false"]) : formula(level - 1));
      const connective = pick(["and", "or", "=>", "xor", "=", "distinct", "ite"]);
      return call(connective, ...(connective === "ite" ? [below(), below(), below()] : several(below)));
    }
    const equality = () => (rich && random(6) === 0 ? "distinct" : "=");
    if (logic === "lra" || (logic !== "uf" && random(3) > 0)) {
      return call(pick(["<", "<=", ">", ">=", equality(), equality()]), ...several(() => number(level)));
    }
    return random(6) === 0 ? call("P", element(level)) : call(equality(), ...several(() => element(level)));
  }

  return (width: number) =>
    Array.from({ length: width }, () => (random(4) > 0 ? call("not", formula(depth)) : formula(depth)));
}
