import { describe, expect, it } from "vitest";
import { by, faultsIn } from "./proofs";

const ESA = "status(esa)";

describe("Skolemisation without annotations", () => {
  const nested = by("distribute", by("skolemize", by("fof_nnf", "a"), ESA));
  const judge = (parent: string, formula: string, source = nested) =>
    faultsIn(`fof(z,axiom,old(k)). fof(a,axiom,${parent}). fof(b,plain,${formula},${source}).`);

  it.each([
    ["![X]: ?[Y,Z]: t(X,Y,Z)", "![U]: t(U,f(U),g(U))"],
    ["![X]: (p(X) <=> ?[Y]: r(X,Y))", "![U,V,W]: ((~p(U) | r(U,f(U))) & (~r(V,W) | p(V)))"],
    ["~![X]: (p(X) => ?[Y]: r(X,Y))", "![Y]: (~r(s,Y) & p(s))"],
    ["![X]: ?[Y]: (p(X) & q(Y))", "![X]: (p(X) & q(s))"],
    ["?[X]: (p(X) | q(X))", "p(s) | q(s)"],
    ["?[X]: (p(X) | q(X))", "p(s) | q(u)"],
    ["![X]: ?[Y]: (p(X) | r(Y,Y)) & ?[X]: (p(X) | q(X))", "![X]: (p(X) | r(u,u)) & (p(s) | q(s))"],
    ["![U]: ?[X]: (r(U,X) | q(X)) & ?[X]: (p(X) | q(X))", "![U]: (r(U,f(U)) | q(u)) & (p(s) | q(s))"],
    ["?[X]: ![Y]: ?[Z]: t(X,Y,Z)", "![Y]: ?[Z]: t(s,Y,Z)"],
  ])("turns %s into %s", (parent, formula) => expect(judge(parent, formula)).toEqual([]));

  it.each([
    ["![X]: ?[Y]: r(X,Y)", "![X]: r(X,s)", "wrong-skolemisation"],
    ["![X,Y]: ?[Z]: t(X,Y,Z)", "![X,Y]: t(X,Y,f(X))", "wrong-skolemisation"],
    ["![X]: ?[Y]: (r(X,Y) & ?[Z]: r(Y,Z))", "![X]: (r(X,f(X)) & r(f(X),s))", "wrong-skolemisation"],
    ["?[X]: p(X) & ?[X]: q(X)", "p(s) & q(s)", "wrong-skolemisation"],
    ["?[X]: p(X) => q", "p(s) & q", "wrong-skolemisation"],
    ["?[X]: p(X)", "p(k)", "symbol-not-fresh"],
    ["?[X]: p(X) & ![X]: ~p(X)", "p(k) & ![X]: ~p(X)", "symbol-not-fresh"],
    ["![X]: ?[Y]: r(X,Y) & ![X,Y]: ~r(X,Y)", "![X]: r(X,s) & ![X,Y]: ~r(X,Y)", "unchecked-step"],
    ["q(s) & ?[X]: p(X)", "q(s) & p(s)", "not-a-consequence"],
  ])("does not turn %s into %s", (parent, formula, code) => expect(judge(parent, formula)).toEqual([`b ${code}`]));

  it("needs a status that allows it, or none", () => {
    const withSource = (source: string) => judge("?[X]: p(X)", "p(s)", source);
    expect(withSource(by("skolemize", "a", ""))).toEqual([]);
    expect(withSource(by("skolemize", "a", "status(sab)"))).toEqual([]);
    expect(withSource(by("skolemize", "a"))).toEqual(["b wrong-status"]);
    expect(withSource(by("instantiate", "a"))).toEqual(["b not-a-consequence"]);
    expect(withSource(by("clausify", "a"))).toEqual(["b loose-status"]);
    expect(withSource(by("skolemize", "a", `${ESA},new_symbols(skolem,[u])`))).toEqual(["b skolem-annotation"]);
  });

  it("may not reuse a symbol for another parent", () => {
    const proof = `fof(a,axiom,?[X]: p(X)). fof(b,axiom,?[X]: ~p(X)).
      fof(c,plain,p(s),${by("skolemize", "a", ESA)}). fof(d,plain,~p(s),${by("skolemize", "b", ESA)}).`;
    expect(faultsIn(proof)).toEqual(["d symbol-not-fresh"]);
  });

  it("gives a symbol one meaning in all the clauses of a formula", () => {
    const clauses = (parent: string) =>
      `fof(a,axiom,${parent}). cnf(b,plain,p(s),${by("clausify", "a", ESA)}). cnf(c,plain,q(s),${by("clausify", "a", ESA)}).`;
    expect(faultsIn(clauses("?[X]: (p(X) & q(X))"))).toEqual([]);
    expect(faultsIn(clauses("?[X]: p(X) & ?[X]: q(X)"))).toEqual(["c symbol-not-fresh"]);
  });
});

describe("an introduced formula", () => {
  const judge = (formula: string, rule = "definition", language = "fof") =>
    faultsIn(`fof(a,axiom,![X]: (p(X) | q(X) | r(X,g(k)))). ${language}(d,plain,${formula},introduced(${rule})).`);

  it.each([
    ["![X]: (n(X) <=> (p(X) & q(X)))", "definition"],
    ["~n <=> ![X]: p(X)", "definition"],
    ["![X]: (p(X) | ~n(X))", "predicate_definition_introduction,[new_symbols(naming,[n])]"],
    ["n <=> (p(X) | q(X))", "split_symbol_definition"],
    ["(n => p(k)) & (p(k) => n)", "definition"],
    ["![X]: g(g(X)) = h(X)", "function_definition,[]"],
    ["![X]: (?[Y]: r(X,Y) => r(X,h(X)))", "choice_axiom,[]"],
    ["p(s) => ![X]: p(X)", "definition,[],[skolem_symbol_introduction]"],
    ["?[X]: p(X) <=> p(s)", "choice_axiom"],
    ["![X,Y]: (X != Y | ~p(X) | p(Y))", "tautology,[equality]"],
  ])("may be %s", (formula, rule) => expect(judge(formula, rule)).toEqual([]));

  it.each([
    ["p(k)", "definition", "symbol-not-fresh"],
    ["![X]: (p(X) <=> q(X))", "definition", "symbol-not-fresh"],
    ["?[X]: p(X) => p(k)", "choice_axiom", "symbol-not-fresh"],
    ["p(k)", "tautology", "bogus-definition"],
    ["$false", "anything", "bogus-definition"],
    ["n <=> ~n", "definition", "bogus-definition"],
    ["![X]: (n <=> p(X))", "definition", "bogus-definition"],
    ["![X]: (n(g(X)) <=> p(X))", "definition", "bogus-definition"],
    ["(n <=> p(k)) & q(k)", "definition", "bogus-definition"],
    ["![X,Y]: h(X) = Y", "definition", "bogus-definition"],
    ["![X]: h(X) = g(h(X))", "definition", "bogus-definition"],
    ["![X]: (?[Y]: r(X,Y) => r(X,s))", "choice_axiom", "bogus-definition"],
    ["?[X]: p(X) => q(s)", "choice_axiom", "bogus-definition"],
    ["p(k)", "theory_axiom_1", "unchecked-step"],
  ])("may not be %s", (formula, rule, code) => expect(judge(formula, rule)).toEqual([`d ${code}`]));

  it("is not accepted for arithmetic on its name", () => {
    expect(judge("![X: $int]: $sum(X,0) = X", "theory_axiom_1", "tff")).toEqual([]);
    expect(judge("![X: $int]: $sum(X,1) = X", "theory_axiom_1", "tff")).toEqual(["d unchecked-step"]);
  });

  it("defines a symbol once, and not in a circle", () => {
    const define = (first: string, second: string) =>
      faultsIn(
        `fof(a,axiom,p). fof(d,plain,${first},introduced(definition)). fof(e,plain,${second},introduced(definition)).`,
      );
    expect(define("m <=> p", "n <=> m")).toEqual([]);
    expect(define("n => p", "p => n")).toEqual([]);
    expect(define("n <=> p", "n <=> ~p")).toEqual(["e symbol-not-fresh"]);
    expect(define("n", "~n")).toEqual(["e symbol-not-fresh"]);
    expect(define("m <=> (n & p)", "n <=> ~(m & p)")).toEqual(["d symbol-not-fresh", "e symbol-not-fresh"]);
  });

  it("may be folded though it states one direction", () => {
    const fold = (formula: string) =>
      faultsIn(`fof(a,axiom,![X]: (r(X) | (p(X) & q(X)))). fof(d,plain,![X]: ((p(X) & q(X)) | ~n(X)),introduced(definition)).
        fof(b,plain,${formula},${by("definition_folding", "a,d", "")}).`);
    expect(fold("![X]: (r(X) | n(X))")).toEqual([]);
    expect(fold("![X]: n(X)")).toEqual(["b not-a-consequence"]);
  });

  it("serves Skolemisation as a choice axiom", () => {
    const proof = (formula: string) => `fof(a,axiom,![X]: (p(X) | ?[Y]: r(X,Y))).
      fof(d,plain,![X]: (?[Y]: r(X,Y) => r(X,h(X))),introduced(choice_axiom,[])).
      fof(b,plain,${formula},${by("skolemisation", "a,d", `${ESA},new_symbols(skolem,[h])`)}).`;
    expect(faultsIn(proof("![X]: (p(X) | r(X,h(X)))"))).toEqual([]);
    expect(faultsIn(proof("![X]: (p(X) | r(h(X),X))"))).toEqual(["b not-a-consequence"]);
  });
});

describe("naming clause components", () => {
  const avatar = (clause: string) => `cnf(a,axiom,${clause}).
    fof(d1,definition,spl1 <=> ![X]: p(X),introduced(definition,[new_symbols(naming,[spl1])],[avatar_definition])).
    fof(d2,definition,spl2 <=> ![X]: q(X),introduced(definition,[new_symbols(naming,[spl2])],[avatar_definition])).
    fof(part,plain,![X]: p(X) | ~spl1,${by("avatar_component_clause", "d1", "")}).
    fof(split,plain,spl1 | spl2,${by("avatar_split_clause", "a,d1,d2", "")}).`;

  it("needs components that share no variable", () => {
    expect(faultsIn(avatar("p(X) | q(Y)"))).toEqual([]);
    expect(faultsIn(avatar("p(X) | q(X)"))).toEqual(["split not-a-consequence"]);
  });

  it.each([
    ["m <=> ~n", ",[new_symbols(definition,[m])]"],
    ["m <=> ~n", ""],
    ["~n <=> m", ""],
    ["m <=> (n | r)", ""],
    ["~m | n", ""],
  ])("may rest on a name from clausification, as %s%s", (definition, declaration) => {
    const clausify = by("clausify", "a", ESA);
    const proof = `fof(a,axiom,(p & q) | r). cnf(b,plain,~n | p,${clausify}). cnf(c,plain,n | r,${clausify}).
      fof(d,plain,${definition},introduced(definition${declaration})).`;
    expect(faultsIn(proof)).toEqual([]);
  });

  it("works without stated definitions", () => {
    const split = (clause: string) =>
      `cnf(a,axiom,${clause}).` +
      ["m | p(X)", "n | q(X)", "~m | ~n"]
        .map((part, index) => `cnf(${index},plain,${part},${by("split", "a", "")}).`)
        .join("");
    expect(faultsIn(split("p(X) | q(Y)"))).toEqual([]);
    expect(faultsIn(split("p(X) | q(X)")).join()).toContain("unchecked-step");
  });
});
