// The theory lemmas of an eDRAT file with one statement to a line, as queries for an SMT solver. It uses no code of the
// product, so that the solver's answers confirm the product's independently. Every answer should be `unsat`.

const asReal = (token) => token.replace(/^(\d+)\/(\d+)$/, "(/ $1.0 $2.0)").replace(/^\d+$/, "$&.0");

export function lemmaScript(proof) {
  const sorts = new Map();
  const atoms = new Map();
  const definitions = [];
  const queries = [];
  const sortOf = (token) => sorts.get(token) ?? (/^[-+*/(\d]/.test(token) ? "Real" : "Bool");
  for (const line of proof.split(/\r?\n/)) {
    const tokens = line.replace(/;.*/, "").match(/\|[^|]*\||[()]|[^\s()]+/g) ?? [];
    const [, command, name, ...body] = tokens.slice(0, -1);
    if (tokens[0] === "t") {
      const negated = tokens
        .slice(1, -1)
        .map((literal) => (literal < 0 ? atoms.get(-literal) : `(not ${atoms.get(+literal)})`));
      queries.push(`(push 1)(assert (and true ${negated.join(" ")}))(check-sat)(pop 1)`);
    } else if (command === "define-literal") {
      atoms.set(+name, body[0]);
    } else if (command === "define-let") {
      const head = body[0] === "(" ? body[1] : body[0];
      sorts.set(name, sortOf(head === "ite" ? body[3] : head));
      definitions.push(`(define-fun ${name} () ${sorts.get(name)} ${body.map(asReal).join(" ")})`);
    } else if (tokens[0] === "(") {
      if (command === "declare-fun") sorts.set(name, body.at(-1));
      definitions.push(line);
    }
  }
  const logic = [...sorts.values()].includes("Real") ? "QF_UFLRA" : "QF_UF";
  return { script: [`(set-logic ${logic})`, ...definitions, ...queries, ""].join("\n"), lemmas: queries.length };
}
