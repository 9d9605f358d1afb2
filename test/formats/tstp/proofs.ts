import { check, type CheckOptions } from "../../support/checking";

export const checkTstp = (proof: string, options: CheckOptions = {}) => check(proof, { format: "tstp", ...options });

/** The verdict, then each fault as `STEP code`. */
export function outcome(proof: string, options?: CheckOptions) {
  const { verdict, checked } = checkTstp(proof, options);
  const faults = checked.faults.map(
    ({ step, kind }) => `${step === undefined ? "-" : checked.label(step)} ${kind.code}`,
  );
  return [verdict, ...faults];
}

/** The faults of a few steps that are not a whole refutation. */
export const faultsIn = (steps: string, options?: CheckOptions) =>
  outcome(steps, options)
    .slice(1)
    .filter((fault) => !fault.endsWith("no-refutation"));

export function replaced(text: string, old: string, replacement: string) {
  if (!text.includes(old)) throw new Error(`the proof does not have ${old}`);
  return text.replace(old, () => replacement);
}

export const by = (rule: string, parents: string, details = "status(thm)") =>
  `inference(${rule},[${details}],[${parents}])`;

export const PROBLEM = `
fof(parents, axiom, ![X]: ?[Y]: parent(Y,X)).
fof(older, axiom, ![X,Y]: (parent(X,Y) => older(X,Y))).
fof(spare, axiom, likes(eve,eve)).
fof(goal, conjecture, ![X]: ?[Y]: older(Y,X)).
`;

/** A refutation of `PROBLEM` in the ProoVer competition's form. */
export const COMPETITION = `% Proof : Problems/elders.p
% SZS output start Proof
fof(a1, axiom, ![X]: ?[Y]: parent(Y,X), file('Problems/elders.p', parents)).
fof(a2, axiom, ![U,V]: (parent(U,V) => older(U,V)), file('Problems/elders.p', older)).
fof(c, conjecture, ![X]: ?[Y]: older(Y,X), file('Problems/elders.p', goal)).
fof(n, negated_conjecture, ?[X]: ![Y]: ~older(Y,X), inference(negated_conjecture, [status(cth)], [c])).
fof(s1, plain, ![X]: parent(sK0(X),X), inference(skolemize, [status(esa), new_symbols(skolem, [sK0]), skolemize(Y, sK0(X))], [a1])).
fof(s2, plain, ![Y]: ~older(Y,sK1), inference(skolemize, [status(esa), new_symbols(skolem, [sK1]), skolemize(X, sK1)], [n])).
fof(s3, plain, older(sK0(sK1),sK1), inference(consequence, [status(thm)], [s1, a2])).
fof(end, plain, $false, inference(consequence, [status(thm)], [s2, s3])).
% SZS output end Proof
`;

export const CLAUSES = `cnf(a, axiom, p(X) | q(X)).
cnf(b, axiom, ~p(k)).
cnf(c, axiom, ~q(k)).
cnf(d, plain, q(k), ${by("resolution", "a,b")}).
cnf(e, plain, $false, ${by("resolution", "d,c")}).
`;
