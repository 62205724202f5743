# A name that is repeated, where the parser does not declare `repeat`.
spec: web-forms
ops: [urlencoded, multipart, entries, form]
scenarios:
  - name: twice
    about: A repeated name keeps one value or both.
    clauses: [repeated-name]
    input:
      fields: [["b", "p"], ["b", "q"]]
    expect:
      json: '{"b": ["p", "q"]}'
      one_or_all: ["/b"]

  - name: three-times
    about: A name that comes three times keeps one value, or a flat list of all.
    clauses: [repeated-name]
    input:
      fields: [["b", "p"], ["b", "q"], ["b", "r"]]
    expect:
      json: '{"b": ["p", "q", "r"]}'
      one_or_all: ["/b"]

  - name: field-before
    about: A repeated name leaves the field before it alone.
    clauses: [repeated-name]
    input:
      fields: [["name", "Ann"], ["b", "p"], ["b", "q"]]
    expect:
      json: '{"name": "Ann", "b": ["p", "q"]}'
      one_or_all: ["/b"]

  - name: field-between
    about: A repeated name leaves the field between its values alone.
    clauses: [repeated-name]
    input:
      fields: [["b", "p"], ["name", "Ann"], ["b", "q"]]
    expect:
      json: '{"b": ["p", "q"], "name": "Ann"}'
      one_or_all: ["/b"]

  - name: field-after
    about: A repeated name leaves the field after it alone.
    clauses: [repeated-name]
    input:
      fields: [["b", "p"], ["b", "q"], ["name", "Ann"]]
    expect:
      json: '{"b": ["p", "q"], "name": "Ann"}'
      one_or_all: ["/b"]

  - name: two-names
    about: Two repeated names do not mix their values.
    clauses: [repeated-name]
    input:
      fields: [["a", "p"], ["b", "r"], ["a", "q"], ["b", "s"]]
    expect:
      json: '{"a": ["p", "q"], "b": ["r", "s"]}'
      one_or_all: ["/a", "/b"]

  - name: in-brackets
    about: A repeated key leaves the other members of its object alone.
    clauses: [repeated-name, brackets]
    input:
      notations: [brackets]
      fields: [["a[j]", "1"], ["a[k]", "p"], ["a[k]", "q"]]
    expect:
      json: '{"a": {"j": "1", "k": ["p", "q"]}}'
      one_or_all: ["/a/k"]

  - name: after-a-dot
    about: A repeated key leaves the other members of its object alone.
    clauses: [repeated-name, dots]
    input:
      notations: [dots]
      fields: [["a.j", "1"], ["a.k", "p"], ["a.k", "q"]]
    expect:
      json: '{"a": {"j": "1", "k": ["p", "q"]}}'
      one_or_all: ["/a/k"]
