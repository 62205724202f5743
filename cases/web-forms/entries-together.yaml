op: web-forms.entries
cases:
  - name: repeat-append
    about: Each list keeps its own notation.
    clauses: [together, repeat, append]
    input:
      notations: [repeat, append]
      entries:
        - {name: "t", value: "p"}
        - {name: "t", value: "q"}
        - {name: "u[]", value: "r"}
        - {name: "u[]", value: "s"}
    expect:
      json: '{"t": ["p", "q"], "u": ["r", "s"]}'

  - name: repeat-indices
    about: Each list keeps its own notation.
    clauses: [together, repeat, indices]
    input:
      notations: [repeat, indices]
      entries:
        - {name: "t", value: "p"}
        - {name: "t", value: "q"}
        - {name: "u[0]", value: "r"}
        - {name: "u[1]", value: "s"}
    expect:
      json: '{"t": ["p", "q"], "u": ["r", "s"]}'

  - name: repeat-brackets
    about: A repeated key in brackets is a list in an object.
    clauses: [together, repeat, brackets]
    input:
      notations: [repeat, brackets]
      entries:
        - {name: "a[t]", value: "p"}
        - {name: "a[t]", value: "q"}
        - {name: "a[k]", value: "1"}
    expect:
      json: '{"a": {"t": ["p", "q"], "k": "1"}}'

  - name: repeat-dots
    about: A repeated key after a dot is a list in an object.
    clauses: [together, repeat, dots]
    input:
      notations: [repeat, dots]
      entries:
        - {name: "a.t", value: "p"}
        - {name: "a.t", value: "q"}
        - {name: "a.k", value: "1"}
    expect:
      json: '{"a": {"t": ["p", "q"], "k": "1"}}'

  - name: repeat-rows
    about: A repeated name makes a list of texts, and a repeated key in rows a list of objects.
    clauses: [together, repeat, rows]
    input:
      notations: [repeat, rows]
      entries:
        - {name: "t", value: "p"}
        - {name: "t", value: "q"}
        - {name: "r[][k]", value: "1"}
        - {name: "r[][k]", value: "2"}
    expect:
      json: '{"t": ["p", "q"], "r": [{"k": "1"}, {"k": "2"}]}'

  - name: append-indices
    about: Appending at an index makes a list in a list.
    clauses: [together, append, indices]
    input:
      notations: [append, indices]
      entries:
        - {name: "t[0][]", value: "p"}
        - {name: "t[0][]", value: "q"}
        - {name: "t[1][]", value: "r"}
    expect:
      json: '{"t": [["p", "q"], ["r"]]}'

  - name: append-brackets
    about: Appending at a key makes a list in an object.
    clauses: [together, append, brackets]
    input:
      notations: [append, brackets]
      entries:
        - {name: "a[t][]", value: "p"}
        - {name: "a[t][]", value: "q"}
        - {name: "a[u][]", value: "r"}
    expect:
      json: '{"a": {"t": ["p", "q"], "u": ["r"]}}'

  - name: append-dots
    about: Appending after a dot makes a list in an object.
    clauses: [together, append, dots]
    input:
      notations: [append, dots]
      entries:
        - {name: "a.t[]", value: "p"}
        - {name: "a.t[]", value: "q"}
        - {name: "a.u[]", value: "r"}
    expect:
      json: '{"a": {"t": ["p", "q"], "u": ["r"]}}'

  - name: append-rows
    about: Appending within a row starts no new row.
    clauses: [together, append, rows]
    input:
      notations: [append, rows]
      entries:
        - {name: "r[][k]", value: "1"}
        - {name: "r[][t][]", value: "p"}
        - {name: "r[][t][]", value: "q"}
        - {name: "r[][k]", value: "2"}
        - {name: "r[][t][]", value: "r"}
    expect:
      json: '{"r": [{"k": "1", "t": ["p", "q"]}, {"k": "2", "t": ["r"]}]}'

  - name: indices-brackets
    about: Keys after an index make a list of objects.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      entries:
        - {name: "r[0][j]", value: "1"}
        - {name: "r[0][k]", value: "2"}
        - {name: "r[1][j]", value: "3"}
        - {name: "r[1][k]", value: "4"}
    expect:
      json: '{"r": [{"j": "1", "k": "2"}, {"j": "3", "k": "4"}]}'

  - name: brackets-indices
    about: An index after a key makes a list in an object.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      entries:
        - {name: "a[t][0]", value: "p"}
        - {name: "a[t][1]", value: "q"}
        - {name: "a[k]", value: "1"}
    expect:
      json: '{"a": {"t": ["p", "q"], "k": "1"}}'

  - name: indices-dots
    about: A dot after an index makes a list of objects.
    clauses: [together, indices, dots]
    input:
      notations: [indices, dots]
      entries:
        - {name: "r[0].j", value: "1"}
        - {name: "r[0].k", value: "2"}
        - {name: "r[1].j", value: "3"}
        - {name: "r[1].k", value: "4"}
    expect:
      json: '{"r": [{"j": "1", "k": "2"}, {"j": "3", "k": "4"}]}'

  - name: dots-indices
    about: An index after a dotted key makes a list in an object.
    clauses: [together, indices, dots]
    input:
      notations: [indices, dots]
      entries:
        - {name: "a.t[0]", value: "p"}
        - {name: "a.t[1]", value: "q"}
        - {name: "a.k", value: "1"}
    expect:
      json: '{"a": {"t": ["p", "q"], "k": "1"}}'

  - name: indices-rows
    about: Each list keeps its own notation.
    clauses: [together, indices, rows]
    input:
      notations: [indices, rows]
      entries:
        - {name: "t[0]", value: "p"}
        - {name: "t[1]", value: "q"}
        - {name: "r[][k]", value: "1"}
        - {name: "r[][k]", value: "2"}
    expect:
      json: '{"t": ["p", "q"], "r": [{"k": "1"}, {"k": "2"}]}'

  - name: brackets-dots
    about: Dots and brackets may take turns in one name.
    clauses: [together, brackets, dots]
    input:
      notations: [brackets, dots]
      entries: [{name: "a.b[c].k", value: "1"}]
    expect:
      json: '{"a": {"b": {"c": {"k": "1"}}}}'

  - name: brackets-rows
    about: Rows may stand in an object.
    clauses: [together, brackets, rows]
    input:
      notations: [brackets, rows]
      entries:
        - {name: "a[r][][k]", value: "1"}
        - {name: "a[r][][k]", value: "2"}
        - {name: "a[k]", value: "3"}
    expect:
      json: '{"a": {"r": [{"k": "1"}, {"k": "2"}], "k": "3"}}'

  - name: dots-rows
    about: Rows may stand after a dot.
    clauses: [together, dots, rows]
    input:
      notations: [dots, rows]
      entries: [{name: "a.r[][k]", value: "1"}, {name: "a.r[][k]", value: "2"}]
    expect:
      json: '{"a": {"r": [{"k": "1"}, {"k": "2"}]}}'

  - name: rows-of-two-keys
    about: A key that the row lacks joins it.
    clauses: [together, rows]
    input:
      notations: [rows]
      entries:
        - {name: "r[][j]", value: "1"}
        - {name: "r[][k]", value: "2"}
        - {name: "r[][j]", value: "3"}
        - {name: "r[][k]", value: "4"}
    expect:
      json: '{"r": [{"j": "1", "k": "2"}, {"j": "3", "k": "4"}]}'

  - name: rows-with-an-object
    about: A nested key that comes again starts the next row.
    clauses: [together, brackets, rows]
    input:
      notations: [brackets, rows]
      entries: [{name: "r[][n][f]", value: "1"}, {name: "r[][n][f]", value: "2"}]
    expect:
      json: '{"r": [{"n": {"f": "1"}}, {"n": {"f": "2"}}]}'

  - name: rows-with-a-wider-object
    about: A second key of the nested object stays in its row.
    clauses: [together, brackets, rows]
    input:
      notations: [brackets, rows]
      entries:
        - {name: "r[][n][f]", value: "1"}
        - {name: "r[][n][g]", value: "2"}
        - {name: "r[][n][f]", value: "3"}
        - {name: "r[][n][g]", value: "4"}
    expect:
      json: '{"r": [{"n": {"f": "1", "g": "2"}}, {"n": {"f": "3", "g": "4"}}]}'

  - name: rows-in-rows
    about: A list of rows within a row starts no new outer row.
    clauses: [together, rows]
    input:
      notations: [rows]
      entries:
        - {name: "r[][k]", value: "1"}
        - {name: "r[][s][][j]", value: "p"}
        - {name: "r[][s][][j]", value: "q"}
        - {name: "r[][k]", value: "2"}
        - {name: "r[][s][][j]", value: "r"}
    expect:
      json: '{"r": [{"k": "1", "s": [{"j": "p"}, {"j": "q"}]}, {"k": "2", "s": [{"j": "r"}]}]}'

  - name: list-of-lists
    about: Two indices make a list of lists.
    clauses: [together, indices]
    input:
      notations: [indices]
      entries:
        - {name: "m[0][0]", value: "p"}
        - {name: "m[0][1]", value: "q"}
        - {name: "m[1][0]", value: "r"}
        - {name: "m[1][1]", value: "s"}
    expect:
      json: '{"m": [["p", "q"], ["r", "s"]]}'

  - name: objects-that-differ
    about: The objects of an indexed list need not share their keys.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      entries: [{name: "r[0][j]", value: "1"}, {name: "r[1][k]", value: "2"}]
    expect:
      json: '{"r": [{"j": "1"}, {"k": "2"}]}'

  - name: lists-in-listed-objects
    about: Each object of a list keeps its own inner list.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      entries:
        - {name: "r[0][t][0]", value: "p"}
        - {name: "r[0][t][1]", value: "q"}
        - {name: "r[1][t][0]", value: "r"}
        - {name: "r[1][t][1]", value: "s"}
    expect:
      json: '{"r": [{"t": ["p", "q"]}, {"t": ["r", "s"]}]}'

  - name: 22-objects
    about: A list of objects stays a list past the index 20.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      entries: [!repeat {times: 22, item: {name: "r[{i}][k]", value: "v{i}"}}]
    expect:
      json: !json {r: [!repeat {times: 22, item: {k: "v{i}"}}]}

  - name: 22-items-in-an-object
    about: A list in an object stays a list past the index 20.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      entries: [!repeat {times: 22, item: {name: "a[t][{i}]", value: "v{i}"}}]
    expect:
      json: !json {a: {t: [!repeat {times: 22, item: "v{i}"}]}}

  - name: objects-by-column
    about: The fields of a list of objects may come key by key.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      entries:
        - {name: "r[0][j]", value: "1"}
        - {name: "r[1][j]", value: "3"}
        - {name: "r[0][k]", value: "2"}
        - {name: "r[1][k]", value: "4"}
    expect:
      json: '{"r": [{"j": "1", "k": "2"}, {"j": "3", "k": "4"}]}'
