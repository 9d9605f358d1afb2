// The large first-order proofs that the suites use. Each is made once and then reused.
import { writeFileSync } from "node:fs";
import { cached, timed } from "./harness.mjs";

/** E's proof that `count` holes are too few for one more pigeon. Its clauses are wide. */
export function pigeonProof(count) {
  const holes = [...Array(count).keys()];
  const clauses = [...holes, count].flatMap((pigeon) => [
    holes.map((hole) => `in(p${pigeon},h${hole})`).join(" | "),
    ...holes.slice(0, pigeon).map((other) => `~in(p${pigeon},H) | ~in(p${other},H)`),
  ]);
  const text = clauses.map((clause, index) => `cnf(a${index}, axiom, ${clause}).\n`).join("");
  const problem = cached(`tstp-pigeons-${count}.p`, (path) => writeFileSync(path, text));
  return cached(`tstp-pigeons-${count}.s`, (path) =>
    writeFileSync(path, timed("eprover", ["--auto", "-s", "-p", problem]).stdout),
  );
}

/** A chain of implications that resolves with one unit at every link. Its clauses are narrow. */
export function unitChainProof(links) {
  const resolvent = (name, clause, ...parents) =>
    `cnf(${name}, plain, ${clause}, inference(resolution, [status(thm)], [${parents}])).`;
  const lines = ["cnf(unit, axiom, q(a)).", "cnf(end0, axiom, p0(a))."];
  for (let link = 1; link <= links; link++) {
    lines.push(
      `cnf(rule${link}, axiom, ~p${link - 1}(X) | ~q(X) | p${link}(X)).`,
      resolvent(`half${link}`, `~q(a) | p${link}(a)`, `end${link - 1}`, `rule${link}`),
      resolvent(`end${link}`, `p${link}(a)`, `half${link}`, "unit"),
    );
  }
  lines.push(`cnf(goal, axiom, ~p${links}(X)).`, resolvent("empty", "$false", `end${links}`, "goal"), "");
  return cached(`tstp-unit-chain-${links}.tstp`, (path) => writeFileSync(path, lines.join("\n")));
}
