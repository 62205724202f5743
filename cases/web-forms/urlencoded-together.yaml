op: web-forms.urlencoded
cases:
  - name: repeat-append
    about: Each list keeps its own notation.
    clauses: [together, repeat, append]
    input:
      notations: [repeat, append]
      body: "t=p&t=q&u%5B%5D=r&u%5B%5D=s"
    expect:
      json: '{"t": ["p", "q"], "u": ["r", "s"]}'

  - name: repeat-indices
    about: Each list keeps its own notation.
    clauses: [together, repeat, indices]
    input:
      notations: [repeat, indices]
      body: "t=p&t=q&u%5B0%5D=r&u%5B1%5D=s"
    expect:
      json: '{"t": ["p", "q"], "u": ["r", "s"]}'

  - name: repeat-brackets
    about: A repeated key in brackets is a list in an object.
    clauses: [together, repeat, brackets]
    input:
      notations: [repeat, brackets]
      body: "a%5Bt%5D=p&a%5Bt%5D=q&a%5Bk%5D=1"
    expect:
      json: '{"a": {"t": ["p", "q"], "k": "1"}}'

  - name: repeat-dots
    about: A repeated key after a dot is a list in an object.
    clauses: [together, repeat, dots]
    input:
      notations: [repeat, dots]
      body: "a.t=p&a.t=q&a.k=1"
    expect:
      json: '{"a": {"t": ["p", "q"], "k": "1"}}'

  - name: repeat-rows
    about: A repeated name makes a list of texts, and a repeated key in rows a list of objects.
    clauses: [together, repeat, rows]
    input:
      notations: [repeat, rows]
      body: "t=p&t=q&r%5B%5D%5Bk%5D=1&r%5B%5D%5Bk%5D=2"
    expect:
      json: '{"t": ["p", "q"], "r": [{"k": "1"}, {"k": "2"}]}'

  - name: append-indices
    about: Appending at an index makes a list in a list.
    clauses: [together, append, indices]
    input:
      notations: [append, indices]
      body: "t%5B0%5D%5B%5D=p&t%5B0%5D%5B%5D=q&t%5B1%5D%5B%5D=r"
    expect:
      json: '{"t": [["p", "q"], ["r"]]}'

  - name: append-brackets
    about: Appending at a key makes a list in an object.
    clauses: [together, append, brackets]
    input:
      notations: [append, brackets]
      body: "a%5Bt%5D%5B%5D=p&a%5Bt%5D%5B%5D=q&a%5Bu%5D%5B%5D=r"
    expect:
      json: '{"a": {"t": ["p", "q"], "u": ["r"]}}'

  - name: append-dots
    about: Appending after a dot makes a list in an object.
    clauses: [together, append, dots]
    input:
      notations: [append, dots]
      body: "a.t%5B%5D=p&a.t%5B%5D=q&a.u%5B%5D=r"
    expect:
      json: '{"a": {"t": ["p", "q"], "u": ["r"]}}'

  - name: append-rows
    about: Appending within a row starts no new row.
    clauses: [together, append, rows]
    input:
      notations: [append, rows]
      body: "r%5B%5D%5Bk%5D=1&r%5B%5D%5Bt%5D%5B%5D=p&r%5B%5D%5Bt%5D%5B%5D=q&r%5B%5D%5Bk%5D=2&r%5B%5D%5Bt%5D%5B%5D=r"
    expect:
      json: '{"r": [{"k": "1", "t": ["p", "q"]}, {"k": "2", "t": ["r"]}]}'

  - name: indices-brackets
    about: Keys after an index make a list of objects.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      body: "r%5B0%5D%5Bj%5D=1&r%5B0%5D%5Bk%5D=2&r%5B1%5D%5Bj%5D=3&r%5B1%5D%5Bk%5D=4"
    expect:
      json: '{"r": [{"j": "1", "k": "2"}, {"j": "3", "k": "4"}]}'

  - name: brackets-indices
    about: An index after a key makes a list in an object.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      body: "a%5Bt%5D%5B0%5D=p&a%5Bt%5D%5B1%5D=q&a%5Bk%5D=1"
    expect:
      json: '{"a": {"t": ["p", "q"], "k": "1"}}'

  - name: indices-dots
    about: A dot after an index makes a list of objects.
    clauses: [together, indices, dots]
    input:
      notations: [indices, dots]
      body: "r%5B0%5D.j=1&r%5B0%5D.k=2&r%5B1%5D.j=3&r%5B1%5D.k=4"
    expect:
      json: '{"r": [{"j": "1", "k": "2"}, {"j": "3", "k": "4"}]}'

  - name: dots-indices
    about: An index after a dotted key makes a list in an object.
    clauses: [together, indices, dots]
    input:
      notations: [indices, dots]
      body: "a.t%5B0%5D=p&a.t%5B1%5D=q&a.k=1"
    expect:
      json: '{"a": {"t": ["p", "q"], "k": "1"}}'

  - name: indices-rows
    about: Each list keeps its own notation.
    clauses: [together, indices, rows]
    input:
      notations: [indices, rows]
      body: "t%5B0%5D=p&t%5B1%5D=q&r%5B%5D%5Bk%5D=1&r%5B%5D%5Bk%5D=2"
    expect:
      json: '{"t": ["p", "q"], "r": [{"k": "1"}, {"k": "2"}]}'

  - name: brackets-dots
    about: Dots and brackets may take turns in one name.
    clauses: [together, brackets, dots]
    input:
      notations: [brackets, dots]
      body: "a.b%5Bc%5D.k=1"
    expect:
      json: '{"a": {"b": {"c": {"k": "1"}}}}'

  - name: brackets-rows
    about: Rows may stand in an object.
    clauses: [together, brackets, rows]
    input:
      notations: [brackets, rows]
      body: "a%5Br%5D%5B%5D%5Bk%5D=1&a%5Br%5D%5B%5D%5Bk%5D=2&a%5Bk%5D=3"
    expect:
      json: '{"a": {"r": [{"k": "1"}, {"k": "2"}], "k": "3"}}'

  - name: dots-rows
    about: Rows may stand after a dot.
    clauses: [together, dots, rows]
    input:
      notations: [dots, rows]
      body: "a.r%5B%5D%5Bk%5D=1&a.r%5B%5D%5Bk%5D=2"
    expect:
      json: '{"a": {"r": [{"k": "1"}, {"k": "2"}]}}'

  - name: rows-of-two-keys
    about: A key that the row lacks joins it.
    clauses: [together, rows]
    input:
      notations: [rows]
      body: "r%5B%5D%5Bj%5D=1&r%5B%5D%5Bk%5D=2&r%5B%5D%5Bj%5D=3&r%5B%5D%5Bk%5D=4"
    expect:
      json: '{"r": [{"j": "1", "k": "2"}, {"j": "3", "k": "4"}]}'

  - name: rows-with-an-object
    about: A nested key that comes again starts the next row.
    clauses: [together, brackets, rows]
    input:
      notations: [brackets, rows]
      body: "r%5B%5D%5Bn%5D%5Bf%5D=1&r%5B%5D%5Bn%5D%5Bf%5D=2"
    expect:
      json: '{"r": [{"n": {"f": "1"}}, {"n": {"f": "2"}}]}'

  - name: rows-with-a-wider-object
    about: A second key of the nested object stays in its row.
    clauses: [together, brackets, rows]
    input:
      notations: [brackets, rows]
      body: "r%5B%5D%5Bn%5D%5Bf%5D=1&r%5B%5D%5Bn%5D%5Bg%5D=2&r%5B%5D%5Bn%5D%5Bf%5D=3&r%5B%5D%5Bn%5D%5Bg%5D=4"
    expect:
      json: '{"r": [{"n": {"f": "1", "g": "2"}}, {"n": {"f": "3", "g": "4"}}]}'

  - name: rows-in-rows
    about: A list of rows within a row starts no new outer row.
    clauses: [together, rows]
    input:
      notations: [rows]
      body: "r%5B%5D%5Bk%5D=1&r%5B%5D%5Bs%5D%5B%5D%5Bj%5D=p&r%5B%5D%5Bs%5D%5B%5D%5Bj%5D=q&r%5B%5D%5Bk%5D=2&r%5B%5D%5Bs%5D%5B%5D%5Bj%5D=r"
    expect:
      json: '{"r": [{"k": "1", "s": [{"j": "p"}, {"j": "q"}]}, {"k": "2", "s": [{"j": "r"}]}]}'

  - name: list-of-lists
    about: Two indices make a list of lists.
    clauses: [together, indices]
    input:
      notations: [indices]
      body: "m%5B0%5D%5B0%5D=p&m%5B0%5D%5B1%5D=q&m%5B1%5D%5B0%5D=r&m%5B1%5D%5B1%5D=s"
    expect:
      json: '{"m": [["p", "q"], ["r", "s"]]}'

  - name: objects-that-differ
    about: The objects of an indexed list need not share their keys.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      body: "r%5B0%5D%5Bj%5D=1&r%5B1%5D%5Bk%5D=2"
    expect:
      json: '{"r": [{"j": "1"}, {"k": "2"}]}'

  - name: lists-in-listed-objects
    about: Each object of a list keeps its own inner list.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      body: "r%5B0%5D%5Bt%5D%5B0%5D=p&r%5B0%5D%5Bt%5D%5B1%5D=q&r%5B1%5D%5Bt%5D%5B0%5D=r&r%5B1%5D%5Bt%5D%5B1%5D=s"
    expect:
      json: '{"r": [{"t": ["p", "q"]}, {"t": ["r", "s"]}]}'

  - name: 22-objects
    about: A list of objects stays a list past the index 20.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      body: !join [!repeat {times: 21, item: "r%5B{i}%5D%5Bk%5D=v{i}&"}, "r%5B21%5D%5Bk%5D=v21"]
    expect:
      json: !json {r: [!repeat {times: 22, item: {k: "v{i}"}}]}

  - name: 22-items-in-an-object
    about: A list in an object stays a list past the index 20.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      body: !join [!repeat {times: 21, item: "a%5Bt%5D%5B{i}%5D=v{i}&"}, "a%5Bt%5D%5B21%5D=v21"]
    expect:
      json: !json {a: {t: [!repeat {times: 22, item: "v{i}"}]}}

  - name: objects-by-column
    about: The fields of a list of objects may come key by key.
    clauses: [together, indices, brackets]
    input:
      notations: [indices, brackets]
      body: "r%5B0%5D%5Bj%5D=1&r%5B1%5D%5Bj%5D=3&r%5B0%5D%5Bk%5D=2&r%5B1%5D%5Bk%5D=4"
    expect:
      json: '{"r": [{"j": "1", "k": "2"}, {"j": "3", "k": "4"}]}'
