op: web-forms.form
cases:
  - name: repeat-append
    about: Each list keeps its own notation.
    clauses: [together, repeat, append]
    input:
      notations: [repeat, append]
      html: '<form><input name="t" value="p"><input name="t" value="q"><input name="u[]" value="r"><input name="u[]" value="s"></form>'
    expect:
      json: '{"t": ["p", "q"], "u": ["r", "s"]}'

  - name: repeat-indices
    about: Each list keeps its own notation.
    clauses: [together, repeat, indices]
    input:
      notations: [repeat, indices]
      html: '<form><input name="t" value="p"><input name="t" value="q"><input name="u[0]" value="r"><input name="u[1]" value="s"></form>'
    expect:
      json: '{"t": ["p", "q"], "u": ["r", "s"]}'

  - name: repeat-brackets
    about: A repeated key in brackets is a list in an object.
    clauses: [together, repeat, brackets]
    input:
      notations: [repeat, brackets]
      html: '<form><input name="a[t]" value="p"><input name="a[t]" value="q"><input name="a[k]" value="1"></form>'
    expect:
      json: '{"a": {"t": ["p", "q"], "k": "1"}}'

  - name: repeat-dots
    about: A repeated key after a dot is a list in an object.
    clauses: [together, repeat, dots]
    input:
      notations: [repeat, dots]
      html: '<form><input name="a.t" value="p"><input name="a.t" value="q"><input name="a.k" value="1"></form>'
    expect:
      json: '{"a": {"t": ["p", "q"], "k": "1"}}'

  - name: repeat-rows
    about: A repeated name makes a list of texts, and a repeated key in rows a list of objects.
    clauses: [together, repeat, rows]
    input:
      notations: [repeat, rows]
      html: '<form><input name="t" value="p"><input name="t" value="q"><input name="r[][k]" value="1"><input name="r[][k]" value="2"></form>'
    expect:
      json: '{"t": ["p", "q"], "r": [{"k": "1"}, {"k": "2"}]}'

  - name: append-indices
    about: Appending at an index makes a list in a list.
    clauses: [together, append, indices]
    input:
      notations: [append, indices]
      html: '<form><input name="t[0][]" value="p"><input name="t[0][]" value="q"><input name="t[1][]" value="r"></form>'
    expect:
      json: '{"t": [["p", "q"], ["r"]]}'

  - name: append-brackets
    about: Appending at a key makes a list in an object.
    clauses: [together, append, brackets]
    input:
      notations: [append, brackets]
      html: '<form><input name="a[t][]" value="p"><input name="a[t][]" value="q"><input name="a[u][]" value="r"></form>'
    expect:
      json: '{"a": {"t": ["p", "q"], "u": ["r"]}}'

  - name: append-dots
    about: Appending after a dot makes a list in an object.
    clauses: [together, append, dots]
    input:
      notations: [append, dots]
      html: '<form><input name="a.t[]" value="p"><input name="a.t[]" value="q"><input name="a.u[]" value="r"></form>'
    expect:
      json: '{"a": {"t": ["p", "q"], "u": ["r"]}}'

  - name: append-rows
    about: Appending within a row starts no new row.
    clauses: [together, append, rows]
    input:
      notations: [append, rows]
      html: '<form><input name="r[][k]" value="1"><input name="r[][t][]" value="p"><input name="r[][t][]" value="q"><input name="r[][k]" value="2"><input name="r[][t][]" value="r"></form>'
    expect:
      json: '{"r": [{"k": "1", "t": ["p", "q"]}, {"k": "2", "t": ["r"]}]}'

  - name: indices-brackets
    about: Keys after an index make a list of objects.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      html: '<form><input name="r[0][j]" value="1"><input name="r[0][k]" value="2"><input name="r[1][j]" value="3"><input name="r[1][k]" value="4"></form>'
    expect:
      json: '{"r": [{"j": "1", "k": "2"}, {"j": "3", "k": "4"}]}'

  - name: brackets-indices
    about: An index after a key makes a list in an object.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      html: '<form><input name="a[t][0]" value="p"><input name="a[t][1]" value="q"><input name="a[k]" value="1"></form>'
    expect:
      json: '{"a": {"t": ["p", "q"], "k": "1"}}'

  - name: indices-dots
    about: A dot after an index makes a list of objects.
    clauses: [together, indices, dots]
    input:
      notations: [indices, dots]
      html: '<form><input name="r[0].j" value="1"><input name="r[0].k" value="2"><input name="r[1].j" value="3"><input name="r[1].k" value="4"></form>'
    expect:
      json: '{"r": [{"j": "1", "k": "2"}, {"j": "3", "k": "4"}]}'

  - name: dots-indices
    about: An index after a dotted key makes a list in an object.
    clauses: [together, indices, dots]
    input:
      notations: [indices, dots]
      html: '<form><input name="a.t[0]" value="p"><input name="a.t[1]" value="q"><input name="a.k" value="1"></form>'
    expect:
      json: '{"a": {"t": ["p", "q"], "k": "1"}}'

  - name: indices-rows
    about: Each list keeps its own notation.
    clauses: [together, indices, rows]
    input:
      notations: [indices, rows]
      html: '<form><input name="t[0]" value="p"><input name="t[1]" value="q"><input name="r[][k]" value="1"><input name="r[][k]" value="2"></form>'
    expect:
      json: '{"t": ["p", "q"], "r": [{"k": "1"}, {"k": "2"}]}'

  - name: brackets-dots
    about: Dots and brackets may take turns in one name.
    clauses: [together, brackets, dots]
    input:
      notations: [brackets, dots]
      html: '<form><input name="a.b[c].k" value="1"></form>'
    expect:
      json: '{"a": {"b": {"c": {"k": "1"}}}}'

  - name: brackets-rows
    about: Rows may stand in an object.
    clauses: [together, brackets, rows]
    input:
      notations: [brackets, rows]
      html: '<form><input name="a[r][][k]" value="1"><input name="a[r][][k]" value="2"><input name="a[k]" value="3"></form>'
    expect:
      json: '{"a": {"r": [{"k": "1"}, {"k": "2"}], "k": "3"}}'

  - name: dots-rows
    about: Rows may stand after a dot.
    clauses: [together, dots, rows]
    input:
      notations: [dots, rows]
      html: '<form><input name="a.r[][k]" value="1"><input name="a.r[][k]" value="2"></form>'
    expect:
      json: '{"a": {"r": [{"k": "1"}, {"k": "2"}]}}'

  - name: rows-of-two-keys
    about: A key that the row lacks joins it.
    clauses: [together, rows]
    input:
      notations: [rows]
      html: '<form><input name="r[][j]" value="1"><input name="r[][k]" value="2"><input name="r[][j]" value="3"><input name="r[][k]" value="4"></form>'
    expect:
      json: '{"r": [{"j": "1", "k": "2"}, {"j": "3", "k": "4"}]}'

  - name: rows-with-an-object
    about: A nested key that comes again starts the next row.
    clauses: [together, brackets, rows]
    input:
      notations: [brackets, rows]
      html: '<form><input name="r[][n][f]" value="1"><input name="r[][n][f]" value="2"></form>'
    expect:
      json: '{"r": [{"n": {"f": "1"}}, {"n": {"f": "2"}}]}'

  - name: rows-with-a-wider-object
    about: A second key of the nested object stays in its row.
    clauses: [together, brackets, rows]
    input:
      notations: [brackets, rows]
      html: '<form><input name="r[][n][f]" value="1"><input name="r[][n][g]" value="2"><input name="r[][n][f]" value="3"><input name="r[][n][g]" value="4"></form>'
    expect:
      json: '{"r": [{"n": {"f": "1", "g": "2"}}, {"n": {"f": "3", "g": "4"}}]}'

  - name: rows-in-rows
    about: A list of rows within a row starts no new outer row.
    clauses: [together, rows]
    input:
      notations: [rows]
      html: '<form><input name="r[][k]" value="1"><input name="r[][s][][j]" value="p"><input name="r[][s][][j]" value="q"><input name="r[][k]" value="2"><input name="r[][s][][j]" value="r"></form>'
    expect:
      json: '{"r": [{"k": "1", "s": [{"j": "p"}, {"j": "q"}]}, {"k": "2", "s": [{"j": "r"}]}]}'

  - name: list-of-lists
    about: Two indices make a list of lists.
    clauses: [together, indices]
    input:
      notations: [indices]
      html: '<form><input name="m[0][0]" value="p"><input name="m[0][1]" value="q"><input name="m[1][0]" value="r"><input name="m[1][1]" value="s"></form>'
    expect:
      json: '{"m": [["p", "q"], ["r", "s"]]}'

  - name: objects-that-differ
    about: The objects of an indexed list need not share their keys.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      html: '<form><input name="r[0][j]" value="1"><input name="r[1][k]" value="2"></form>'
    expect:
      json: '{"r": [{"j": "1"}, {"k": "2"}]}'

  - name: lists-in-listed-objects
    about: Each object of a list keeps its own inner list.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      html: '<form><input name="r[0][t][0]" value="p"><input name="r[0][t][1]" value="q"><input name="r[1][t][0]" value="r"><input name="r[1][t][1]" value="s"></form>'
    expect:
      json: '{"r": [{"t": ["p", "q"]}, {"t": ["r", "s"]}]}'

  - name: 22-objects
    about: A list of objects stays a list past the index 20.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      html: !join ["<form>", !repeat {times: 22, item: '<input name="r[{i}][k]" value="v{i}">'}, "</form>"]
    expect:
      json: !json {r: [!repeat {times: 22, item: {k: "v{i}"}}]}

  - name: 22-items-in-an-object
    about: A list in an object stays a list past the index 20.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      html: !join ["<form>", !repeat {times: 22, item: '<input name="a[t][{i}]" value="v{i}">'}, "</form>"]
    expect:
      json: !json {a: {t: [!repeat {times: 22, item: "v{i}"}]}}

  - name: objects-by-column
    about: The fields of a list of objects may come key by key.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      html: '<form><input name="r[0][j]" value="1"><input name="r[1][j]" value="3"><input name="r[0][k]" value="2"><input name="r[1][k]" value="4"></form>'
    expect:
      json: '{"r": [{"j": "1", "k": "2"}, {"j": "3", "k": "4"}]}'
