# Names that clash, are malformed or leave gaps.
spec: web-forms
ops: [urlencoded, multipart, entries, form]
scenarios:
  - name: text-then-object
    about: A name is text, and then an object. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [brackets]
      fields: [["before", "1"], ["s", "p"], ["s[k]", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: text-then-object-keeps-values
    about: A name is text, and then an object. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, brackets]
      fields: [["before", "1"], ["s", "p"], ["s[k]", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: object-then-text
    about: A name is an object, and then text. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [brackets]
      fields: [["before", "1"], ["s[k]", "p"], ["s", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: object-then-text-keeps-values
    about: A name is an object, and then text. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, brackets]
      fields: [["before", "1"], ["s[k]", "p"], ["s", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: text-then-list
    about: A name is text, and then a list. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [append]
      fields: [["before", "1"], ["s", "p"], ["s[]", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: text-then-list-keeps-values
    about: A name is text, and then a list. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, append]
      fields: [["before", "1"], ["s", "p"], ["s[]", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: list-then-text
    about: A name is a list, and then text. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [append]
      fields: [["before", "1"], ["s[]", "p"], ["s", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: list-then-text-keeps-values
    about: A name is a list, and then text. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, append]
      fields: [["before", "1"], ["s[]", "p"], ["s", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: list-then-object
    about: A name is a list, and then an object. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [append, brackets]
      fields: [["before", "1"], ["s[]", "p"], ["s[k]", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: list-then-object-keeps-values
    about: A name is a list, and then an object. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, append, brackets]
      fields: [["before", "1"], ["s[]", "p"], ["s[k]", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: object-then-list
    about: A name is an object, and then a list. The other fields are untouched.
    ops: [urlencoded, entries]
    clauses: [odd-names]
    input:
      notations: [append, brackets]
      fields: [["before", "1"], ["s[k]", "p"], ["s[]", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: object-then-list-keeps-values
    about: A name is an object, and then a list. A parser that keeps repeated values keeps these too.
    ops: [urlencoded, entries]
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, append, brackets]
      fields: [["before", "1"], ["s[k]", "p"], ["s[]", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: index-then-key
    about: An index and a key share a name. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [indices, brackets]
      fields: [["before", "1"], ["s[0]", "p"], ["s[k]", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: index-then-key-keeps-values
    about: An index and a key share a name. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, indices, brackets]
      fields: [["before", "1"], ["s[0]", "p"], ["s[k]", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: append-then-index
    about: An appended item and an index share a place. The other fields are untouched.
    ops: [urlencoded, entries]
    clauses: [odd-names]
    input:
      notations: [append, indices]
      fields: [["before", "1"], ["s[]", "p"], ["s[0]", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: append-then-index-keeps-values
    about: An appended item and an index share a place. A parser that keeps repeated values keeps these too.
    ops: [urlencoded, entries]
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, append, indices]
      fields: [["before", "1"], ["s[]", "p"], ["s[0]", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: same-index-twice
    about: One index comes twice. The other fields are untouched.
    ops: [urlencoded, entries]
    clauses: [odd-names]
    input:
      notations: [indices]
      fields: [["before", "1"], ["s[0]", "p"], ["s[0]", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: same-index-twice-keeps-values
    about: One index comes twice. A parser that keeps repeated values keeps these too.
    ops: [urlencoded, entries]
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, indices]
      fields: [["before", "1"], ["s[0]", "p"], ["s[0]", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: text-then-dot
    about: A name is text, and then has a dotted key. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [dots]
      fields: [["before", "1"], ["s", "p"], ["s.k", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: text-then-dot-keeps-values
    about: A name is text, and then has a dotted key. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, dots]
      fields: [["before", "1"], ["s", "p"], ["s.k", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: dot-then-text
    about: A name has a dotted key, and then is text. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [dots]
      fields: [["before", "1"], ["s.k", "p"], ["s", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: dot-then-text-keeps-values
    about: A name has a dotted key, and then is text. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, dots]
      fields: [["before", "1"], ["s.k", "p"], ["s", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: text-then-rows
    about: A name is text, and then has rows. The other fields are untouched.
    ops: [urlencoded, entries]
    clauses: [odd-names]
    input:
      notations: [rows]
      fields: [["before", "1"], ["s", "p"], ["s[][k]", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: text-then-rows-keeps-values
    about: A name is text, and then has rows. A parser that keeps repeated values keeps these too.
    ops: [urlencoded, entries]
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, rows]
      fields: [["before", "1"], ["s", "p"], ["s[][k]", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: clash-beside-a-member
    about: Two names clash within an object. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [brackets]
      fields: [["before", "1"], ["a[s]", "p"], ["a[s][k]", "q"], ["a[j]", "3"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "a": {"j": "3"}, "after": "2"}', at_least: true}
        - {refused: true}

  - name: clash-beside-a-member-keeps-values
    about: Two names clash within an object. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, brackets]
      fields: [["before", "1"], ["a[s]", "p"], ["a[s][k]", "q"], ["a[j]", "3"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "a": {"j": "3"}, "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: gap
    about: An index leaves a gap. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [indices]
      fields: [["before", "1"], ["s[0]", "p"], ["s[5]", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: gap-keeps-values
    about: An index leaves a gap. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, indices]
      fields: [["before", "1"], ["s[0]", "p"], ["s[5]", "q"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: high-index
    about: An index is far past the end. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [indices]
      fields: [["before", "1"], ["s[5000]", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: high-index-keeps-values
    about: An index is far past the end. A parser that keeps repeated values keeps this one too.
    ops: [urlencoded]
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, indices]
      fields: [["before", "1"], ["s[5000]", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p"]}
        - {refused: true}

  - name: huge-index
    about: An index asks for a billion places. The other fields are untouched.
    ops: [urlencoded, multipart, entries]
    level: should
    stress: true
    clauses: [odd-names]
    input:
      notations: [indices]
      fields: [["before", "1"], ["s[999999999]", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: negative-index
    about: An index is negative. The other fields are untouched.
    ops: [urlencoded, entries]
    clauses: [odd-names]
    input:
      notations: [indices]
      fields: [["before", "1"], ["s[-1]", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: negative-index-keeps-values
    about: An index is negative. A parser that keeps repeated values keeps this one too.
    ops: [urlencoded]
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, indices]
      fields: [["before", "1"], ["s[-1]", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p"]}
        - {refused: true}

  - name: unclosed-bracket
    about: A bracket is never closed. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [brackets]
      fields: [["before", "1"], ["s[k", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: unclosed-bracket-keeps-values
    about: A bracket is never closed. A parser that keeps repeated values keeps this one too.
    ops: [urlencoded]
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, brackets]
      fields: [["before", "1"], ["s[k", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p"]}
        - {refused: true}

  - name: unopened-bracket
    about: A bracket is never opened. The other fields are untouched.
    ops: [urlencoded, entries]
    clauses: [odd-names]
    input:
      notations: [brackets]
      fields: [["before", "1"], ["s]", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: unopened-bracket-keeps-values
    about: A bracket is never opened. A parser that keeps repeated values keeps this one too.
    ops: [urlencoded]
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, brackets]
      fields: [["before", "1"], ["s]", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p"]}
        - {refused: true}

  - name: leading-bracket
    about: A name starts with a bracket. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [brackets]
      fields: [["before", "1"], ["[s]", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: leading-bracket-keeps-values
    about: A name starts with a bracket. A parser that keeps repeated values keeps this one too.
    ops: [urlencoded]
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, brackets]
      fields: [["before", "1"], ["[s]", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p"]}
        - {refused: true}

  - name: text-after-bracket
    about: Text follows a closing bracket. The other fields are untouched.
    ops: [urlencoded, entries]
    clauses: [odd-names]
    input:
      notations: [brackets]
      fields: [["before", "1"], ["s[k]x", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: text-after-bracket-keeps-values
    about: Text follows a closing bracket. A parser that keeps repeated values keeps this one too.
    ops: [urlencoded]
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, brackets]
      fields: [["before", "1"], ["s[k]x", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p"]}
        - {refused: true}

  - name: append-twice
    about: Empty brackets come twice. The other fields are untouched.
    ops: [urlencoded, entries]
    clauses: [odd-names]
    input:
      notations: [append]
      fields: [["before", "1"], ["s[][]", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: append-twice-keeps-values
    about: Empty brackets come twice. A parser that keeps repeated values keeps this one too.
    ops: [urlencoded]
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, append]
      fields: [["before", "1"], ["s[][]", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p"]}
        - {refused: true}

  - name: undeclared-append
    about: Empty brackets meet a parser of keys. The other fields are untouched.
    ops: [urlencoded, entries]
    clauses: [odd-names]
    input:
      notations: [brackets]
      fields: [["before", "1"], ["s[]", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: undeclared-append-keeps-values
    about: Empty brackets meet a parser of keys. A parser that keeps repeated values keeps this one too.
    ops: [urlencoded]
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, brackets]
      fields: [["before", "1"], ["s[]", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p"]}
        - {refused: true}

  - name: undeclared-key
    about: A key in brackets meets a parser of lists. The other fields are untouched.
    ops: [urlencoded, entries]
    clauses: [odd-names]
    input:
      notations: [indices]
      fields: [["before", "1"], ["s[k]", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: undeclared-key-keeps-values
    about: A key in brackets meets a parser of lists. A parser that keeps repeated values keeps this one too.
    ops: [urlencoded]
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, indices]
      fields: [["before", "1"], ["s[k]", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p"]}
        - {refused: true}

  - name: empty-key-between-dots
    about: Two dots stand together. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [dots]
      fields: [["before", "1"], ["s..k", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: empty-key-between-dots-keeps-values
    about: Two dots stand together. A parser that keeps repeated values keeps this one too.
    ops: [urlencoded]
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, dots]
      fields: [["before", "1"], ["s..k", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p"]}
        - {refused: true}

  - name: trailing-dot
    about: A name ends with a dot. The other fields are untouched.
    ops: [urlencoded, entries]
    clauses: [odd-names]
    input:
      notations: [dots]
      fields: [["before", "1"], ["s.", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: trailing-dot-keeps-values
    about: A name ends with a dot. A parser that keeps repeated values keeps this one too.
    ops: [urlencoded]
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, dots]
      fields: [["before", "1"], ["s.", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p"]}
        - {refused: true}

  - name: proto
    about: A field is called `__proto__`. The other fields are untouched.
    clauses: [special-names]
    input:
      fields: [["before", "1"], ["__proto__", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: proto-with-a-key
    about: A name leads through `__proto__`, to the name of another field. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [brackets]
      fields: [["before", "1"], ["__proto__[after]", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: proto-with-a-dot
    about: A name leads through `__proto__`, to the name of another field. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [dots]
      fields: [["before", "1"], ["__proto__.after", "p"], ["after", "2"]]
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}
