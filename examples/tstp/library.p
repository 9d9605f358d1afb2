% Every member borrows some book, and a borrowed book is not on the shelf.
% Ada is a member, so some book is not on the shelf.
fof(members_borrow, axiom, ![M]: (member(M) => ?[B]: (book(B) & borrows(M,B)))).
fof(borrowed_is_out, axiom, ![M,B]: (borrows(M,B) => ~on_shelf(B))).
fof(ada_is_member, axiom, member(ada)).
fof(some_book_is_out, conjecture, ?[B]: (book(B) & ~on_shelf(B))).
