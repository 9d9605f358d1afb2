// Time and memory of `check` at one size and at ten times that, for each format.
// Every proof derives p1, p2, … in turn from p0 and implications between neighbours, and ends in a contradiction.
import { statSync, writeFileSync } from "node:fs";
import { cached, median, prooflens, table, target } from "./harness.mjs";

const upTo = (count, line) => Array.from({ length: count }, (_, at) => `${line(at + 1)}\n`).join("");

/** Two clauses stand for each implication, so that unit propagation cannot skip a lemma. Variable 2i + 1 is pi. */
const implications = (n, tag = "") =>
  `${tag}1 0\n${upTo(n, (i) => `${tag}${1 - 2 * i} ${2 * i} ${2 * i + 1} 0\n${tag}${1 - 2 * i} ${-2 * i} ${2 * i + 1} 0`)}${tag}${-2 * n - 1} 0\n`;
const formula = (n) => `p cnf ${2 * n + 1} ${2 * n + 2}\n${implications(n)}`;
const hinted = (n) =>
  upTo(n, (i) => `${2 * n + 2 + i} ${2 * i + 1} 0 ${i === 1 ? 1 : 2 * n + 1 + i} ${2 * i} ${2 * i + 1} 0`) +
  `${3 * n + 3} 0 ${3 * n + 2} ${2 * n + 2} 0\n`;

const FORMATS = {
  drat: { size: 100_000, cnf: formula, proof: (n) => `${upTo(n, (i) => `${2 * i + 1} 0`)}0\n` },
  lrat: { size: 100_000, cnf: formula, proof: hinted },
  tracecheck: {
    size: 100_000,
    proof: (n) =>
      implications(n)
        .trimEnd()
        .split("\n")
        .map((clause, at) => `${at + 1} ${clause} 0\n`)
        .join("") + hinted(n),
  },
  smmt: {
    size: 2_000,
    gnf: (n) =>
      `${upTo(n, (i) => `digraph 2 1 ${i}\nedge ${i} 0 1 ${2 * i - 1}\nreach ${i} 0 1 ${2 * i}\n${-2 * i} ${2 * i + 1} 0`)}1 0\n${-2 * n - 1} 0\n`,
    proof: (n) => `${upTo(n, (i) => `t ${1 - 2 * i} ${2 * i} 0`)}0\n`,
  },
  edrat: {
    size: 5_000,
    proof: (n) =>
      `(declare-fun x () Real)\n${upTo(n + 1, (i) => `(define-let e${i} (< x ${i}))\n(define-literal ${i} e${i})`)}a 1 0\na ${-n - 1} 0\n${upTo(n, (i) => `t ${-i} ${i + 1} 0`)}0\n`,
  },
  alethe: {
    size: 5_000,
    smt2: (n) =>
      `${upTo(n + 1, (i) => `(declare-const p${i - 1} Bool)`)}(assert p0)\n${upTo(n, (i) => `(assert (=> p${i - 1} p${i}))`)}(assert (not p${n}))\n`,
    proof: (n) =>
      `(assume u0 p0)\n${upTo(n, (i) => `(assume a${i} (=> p${i - 1} p${i}))\n(step t${i} (cl (not p${i - 1}) p${i}) :rule implies :premises (a${i}))\n(step u${i} (cl p${i}) :rule resolution :premises (t${i} u${i - 1}))`)}` +
      `(assume goal (not p${n}))\n(step end (cl) :rule resolution :premises (goal u${n}))\n`,
  },
  tstp: {
    size: 3_000,
    proof: (n) =>
      `cnf(u0,axiom,p0(a)).\n${upTo(n, (i) => `cnf(a${i},axiom,~p${i - 1}(X)|p${i}(X)).\ncnf(u${i},plain,p${i}(a),inference(resolution,[status(thm)],[a${i},u${i - 1}])).`)}` +
      `cnf(goal,axiom,~p${n}(X)).\ncnf(end,plain,$false,inference(resolution,[status(thm)],[goal,u${n}])).\n`,
  },
  spass: {
    size: 3_000,
    proof: (n) =>
      `1[0:Inp] ||  -> p0(a)*.\n${upTo(n, (i) => `${2 * i}[0:Inp] || p${i - 1}(u)* -> p${i}(u).\n${2 * i + 1}[0:Res:${2 * i - 1}.0,${2 * i}.0] ||  -> p${i}(a)*.`)}` +
      `${2 * n + 2}[0:Inp] || p${n}(u)* -> .\n${2 * n + 3}[0:Res:${2 * n + 1}.0,${2 * n + 2}.0] ||  -> .\n`,
  },
};

function measure(format, n) {
  const { proof, ...rest } = FORMATS[format];
  const write = (suffix, make) => cached(`growth-${format}-${n}.${suffix}`, (path) => writeFileSync(path, make(n)));
  for (const suffix of ["cnf", "gnf", "smt2"]) if (rest[suffix]) write(suffix, rest[suffix]);
  const path = write(format, proof);
  const runs = Array.from({ length: 3 }, () => prooflens("check", path, "--format", format));
  if (runs[0].status !== 0) throw new Error(`${path} is not verified:\n${runs[0].stdout}${runs[0].stderr}`);
  return {
    size: statSync(path).size / 2 ** 20,
    seconds: median(runs.map(({ seconds }) => seconds)),
    megabytes: runs[0].megabytes,
  };
}

export default function () {
  const rows = Object.entries(FORMATS).map(([format, { size }]) => {
    const [small, large] = [measure(format, size), measure(format, 10 * size)];
    return {
      format,
      "larger proof (MB)": large.size,
      "time (s)": large.seconds,
      "time ratio": large.seconds / small.seconds,
      "memory (MB)": large.megabytes,
      "memory ratio": large.megabytes / small.megabytes,
    };
  });
  table(rows);
  target("worst time ratio at ten times the size", Math.max(...rows.map((row) => row["time ratio"])), { atMost: 15 });
}
