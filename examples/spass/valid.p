% A key lies in the drawer or in the safe. Ada can open both, so she can reach a key.
fof(key_somewhere, axiom, ?[K]: (key(K) & (place(K) = drawer | place(K) = safe))).
fof(opens_drawer, axiom, opens(ada, drawer)).
fof(opens_safe, axiom, opens(ada, safe)).
fof(reaching, axiom, ![P, X]: (opens(P, place(X)) => reaches(P, X))).
fof(goal, conjecture, ?[K]: (key(K) & reaches(ada, K))).
