# Several notations in one form. A scenario adds `round-trip` under `for`.
spec: web-forms
ops: [urlencoded, multipart, entries, form]
scenarios:
  - name: repeat-append
    about: Each list keeps its own notation.
    clauses: [together, repeat, append]
    input:
      notations: [repeat, append]
      fields: [["t", "p"], ["t", "q"], ["u[]", "r"], ["u[]", "s"]]
    expect:
      json: '{"t": ["p", "q"], "u": ["r", "s"]}'

  - name: repeat-indices
    about: Each list keeps its own notation.
    clauses: [together, repeat, indices]
    input:
      notations: [repeat, indices]
      fields: [["t", "p"], ["t", "q"], ["u[0]", "r"], ["u[1]", "s"]]
    expect:
      json: '{"t": ["p", "q"], "u": ["r", "s"]}'

  - name: repeat-brackets
    about: A repeated key in brackets is a list in an object.
    clauses: [together, repeat, brackets]
    input:
      notations: [repeat, brackets]
      fields: [["a[t]", "p"], ["a[t]", "q"], ["a[k]", "1"]]
    expect:
      json: '{"a": {"t": ["p", "q"], "k": "1"}}'

  - name: repeat-dots
    about: A repeated key after a dot is a list in an object.
    clauses: [together, repeat, dots]
    input:
      notations: [repeat, dots]
      fields: [["a.t", "p"], ["a.t", "q"], ["a.k", "1"]]
    expect:
      json: '{"a": {"t": ["p", "q"], "k": "1"}}'

  - name: repeat-rows
    about: A repeated name makes a list of texts, and a repeated key in rows a list of objects.
    clauses: [together, repeat, rows]
    input:
      notations: [repeat, rows]
      fields: [["t", "p"], ["t", "q"], ["r[][k]", "1"], ["r[][k]", "2"]]
    expect:
      json: '{"t": ["p", "q"], "r": [{"k": "1"}, {"k": "2"}]}'

  - name: append-indices
    about: Appending at an index makes a list in a list.
    clauses: [together, append, indices]
    input:
      notations: [append, indices]
      fields: [["t[0][]", "p"], ["t[0][]", "q"], ["t[1][]", "r"]]
    expect:
      json: '{"t": [["p", "q"], ["r"]]}'

  - name: append-brackets
    about: Appending at a key makes a list in an object.
    clauses: [together, append, brackets]
    input:
      notations: [append, brackets]
      fields: [["a[t][]", "p"], ["a[t][]", "q"], ["a[u][]", "r"]]
    expect:
      json: '{"a": {"t": ["p", "q"], "u": ["r"]}}'

  - name: append-dots
    about: Appending after a dot makes a list in an object.
    clauses: [together, append, dots]
    input:
      notations: [append, dots]
      fields: [["a.t[]", "p"], ["a.t[]", "q"], ["a.u[]", "r"]]
    expect:
      json: '{"a": {"t": ["p", "q"], "u": ["r"]}}'

  - name: append-rows
    about: Appending within a row starts no new row.
    clauses: [together, append, rows]
    input:
      notations: [append, rows]
      fields:
        - ["r[][k]", "1"]
        - ["r[][t][]", "p"]
        - ["r[][t][]", "q"]
        - ["r[][k]", "2"]
        - ["r[][t][]", "r"]
    expect:
      json: '{"r": [{"k": "1", "t": ["p", "q"]}, {"k": "2", "t": ["r"]}]}'

  - name: indices-brackets
    about: Keys after an index make a list of objects.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      fields: [["r[0][j]", "1"], ["r[0][k]", "2"], ["r[1][j]", "3"], ["r[1][k]", "4"]]
    expect:
      json: '{"r": [{"j": "1", "k": "2"}, {"j": "3", "k": "4"}]}'
    for:
      round-trip: {clauses: [round-trip, together]}

  - name: brackets-indices
    about: An index after a key makes a list in an object.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      fields: [["a[t][0]", "p"], ["a[t][1]", "q"], ["a[k]", "1"]]
    expect:
      json: '{"a": {"t": ["p", "q"], "k": "1"}}'
    for:
      round-trip: {clauses: [round-trip, together]}

  - name: indices-dots
    about: A dot after an index makes a list of objects.
    clauses: [together, indices, dots]
    input:
      notations: [indices, dots]
      fields: [["r[0].j", "1"], ["r[0].k", "2"], ["r[1].j", "3"], ["r[1].k", "4"]]
    expect:
      json: '{"r": [{"j": "1", "k": "2"}, {"j": "3", "k": "4"}]}'

  - name: dots-indices
    about: An index after a dotted key makes a list in an object.
    clauses: [together, indices, dots]
    input:
      notations: [indices, dots]
      fields: [["a.t[0]", "p"], ["a.t[1]", "q"], ["a.k", "1"]]
    expect:
      json: '{"a": {"t": ["p", "q"], "k": "1"}}'

  - name: indices-rows
    about: Each list keeps its own notation.
    clauses: [together, indices, rows]
    input:
      notations: [indices, rows]
      fields: [["t[0]", "p"], ["t[1]", "q"], ["r[][k]", "1"], ["r[][k]", "2"]]
    expect:
      json: '{"t": ["p", "q"], "r": [{"k": "1"}, {"k": "2"}]}'

  - name: brackets-dots
    about: Dots and brackets may take turns in one name.
    clauses: [together, brackets, dots]
    input:
      notations: [brackets, dots]
      fields: [["a.b[c].k", "1"]]
    expect:
      json: '{"a": {"b": {"c": {"k": "1"}}}}'

  - name: brackets-rows
    about: Rows may stand in an object.
    clauses: [together, brackets, rows]
    input:
      notations: [brackets, rows]
      fields: [["a[r][][k]", "1"], ["a[r][][k]", "2"], ["a[k]", "3"]]
    expect:
      json: '{"a": {"r": [{"k": "1"}, {"k": "2"}], "k": "3"}}'

  - name: dots-rows
    about: Rows may stand after a dot.
    clauses: [together, dots, rows]
    input:
      notations: [dots, rows]
      fields: [["a.r[][k]", "1"], ["a.r[][k]", "2"]]
    expect:
      json: '{"a": {"r": [{"k": "1"}, {"k": "2"}]}}'

  - name: rows-of-two-keys
    about: A key that the row lacks joins it.
    clauses: [together, rows]
    input:
      notations: [rows]
      fields: [["r[][j]", "1"], ["r[][k]", "2"], ["r[][j]", "3"], ["r[][k]", "4"]]
    expect:
      json: '{"r": [{"j": "1", "k": "2"}, {"j": "3", "k": "4"}]}'

  - name: rows-with-an-object
    about: A nested key that comes again starts the next row.
    clauses: [together, brackets, rows]
    input:
      notations: [brackets, rows]
      fields: [["r[][n][f]", "1"], ["r[][n][f]", "2"]]
    expect:
      json: '{"r": [{"n": {"f": "1"}}, {"n": {"f": "2"}}]}'

  - name: rows-with-a-wider-object
    about: A second key of the nested object stays in its row.
    clauses: [together, brackets, rows]
    input:
      notations: [brackets, rows]
      fields: [["r[][n][f]", "1"], ["r[][n][g]", "2"], ["r[][n][f]", "3"], ["r[][n][g]", "4"]]
    expect:
      json: '{"r": [{"n": {"f": "1", "g": "2"}}, {"n": {"f": "3", "g": "4"}}]}'

  - name: rows-in-rows
    about: A list of rows within a row starts no new outer row.
    clauses: [together, rows]
    input:
      notations: [rows]
      fields:
        - ["r[][k]", "1"]
        - ["r[][s][][j]", "p"]
        - ["r[][s][][j]", "q"]
        - ["r[][k]", "2"]
        - ["r[][s][][j]", "r"]
    expect:
      json: '{"r": [{"k": "1", "s": [{"j": "p"}, {"j": "q"}]}, {"k": "2", "s": [{"j": "r"}]}]}'

  - name: list-of-lists
    about: Two indices make a list of lists.
    clauses: [together, indices]
    input:
      notations: [indices]
      fields: [["m[0][0]", "p"], ["m[0][1]", "q"], ["m[1][0]", "r"], ["m[1][1]", "s"]]
    expect:
      json: '{"m": [["p", "q"], ["r", "s"]]}'
    for:
      round-trip: {clauses: [round-trip, together]}

  - name: objects-that-differ
    about: The objects of an indexed list need not share their keys.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      fields: [["r[0][j]", "1"], ["r[1][k]", "2"]]
    expect:
      json: '{"r": [{"j": "1"}, {"k": "2"}]}'
    for:
      round-trip: {clauses: [round-trip, together]}

  - name: lists-in-listed-objects
    about: Each object of a list keeps its own inner list.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      fields: [["r[0][t][0]", "p"], ["r[0][t][1]", "q"], ["r[1][t][0]", "r"], ["r[1][t][1]", "s"]]
    expect:
      json: '{"r": [{"t": ["p", "q"]}, {"t": ["r", "s"]}]}'
    for:
      round-trip: {clauses: [round-trip, together]}

  - name: 22-objects
    about: A list of objects stays a list past the index 20.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      fields: [!repeat {times: 22, item: ["r[{i}][k]", "v{i}"]}]
    expect:
      json: !json {r: [!repeat {times: 22, item: {k: "v{i}"}}]}

  - name: 22-items-in-an-object
    about: A list in an object stays a list past the index 20.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      fields: [!repeat {times: 22, item: ["a[t][{i}]", "v{i}"]}]
    expect:
      json: !json {a: {t: [!repeat {times: 22, item: "v{i}"}]}}
    for:
      round-trip: {clauses: [round-trip, together]}

  - name: objects-by-column
    about: The fields of a list of objects may come key by key.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      fields: [["r[0][j]", "1"], ["r[1][j]", "3"], ["r[0][k]", "2"], ["r[1][k]", "4"]]
    expect:
      json: '{"r": [{"j": "1", "k": "2"}, {"j": "3", "k": "4"}]}'
