op: web-forms.entries
cases:
  - name: twice
    about: A repeated name keeps one value or both.
    clauses: [repeated-name]
    input:
      entries: [{name: "b", value: "p"}, {name: "b", value: "q"}]
    expect:
      json: '{"b": ["p", "q"]}'
      one_or_all: ["/b"]

  - name: three-times
    about: A name that comes three times keeps one value, or a flat list of all.
    clauses: [repeated-name]
    input:
      entries: [{name: "b", value: "p"}, {name: "b", value: "q"}, {name: "b", value: "r"}]
    expect:
      json: '{"b": ["p", "q", "r"]}'
      one_or_all: ["/b"]

  - name: field-before
    about: A repeated name leaves the field before it alone.
    clauses: [repeated-name]
    input:
      entries: [{name: "name", value: "Ann"}, {name: "b", value: "p"}, {name: "b", value: "q"}]
    expect:
      json: '{"name": "Ann", "b": ["p", "q"]}'
      one_or_all: ["/b"]

  - name: field-between
    about: A repeated name leaves the field between its values alone.
    clauses: [repeated-name]
    input:
      entries: [{name: "b", value: "p"}, {name: "name", value: "Ann"}, {name: "b", value: "q"}]
    expect:
      json: '{"b": ["p", "q"], "name": "Ann"}'
      one_or_all: ["/b"]

  - name: field-after
    about: A repeated name leaves the field after it alone.
    clauses: [repeated-name]
    input:
      entries: [{name: "b", value: "p"}, {name: "b", value: "q"}, {name: "name", value: "Ann"}]
    expect:
      json: '{"b": ["p", "q"], "name": "Ann"}'
      one_or_all: ["/b"]

  - name: two-names
    about: Two repeated names do not mix their values.
    clauses: [repeated-name]
    input:
      entries:
        - {name: "a", value: "p"}
        - {name: "b", value: "r"}
        - {name: "a", value: "q"}
        - {name: "b", value: "s"}
    expect:
      json: '{"a": ["p", "q"], "b": ["r", "s"]}'
      one_or_all: ["/a", "/b"]

  - name: in-brackets
    about: A repeated key leaves the other members of its object alone.
    clauses: [repeated-name, brackets]
    input:
      notations: [brackets]
      entries:
        - {name: "a[j]", value: "1"}
        - {name: "a[k]", value: "p"}
        - {name: "a[k]", value: "q"}
    expect:
      json: '{"a": {"j": "1", "k": ["p", "q"]}}'
      one_or_all: ["/a/k"]

  - name: after-a-dot
    about: A repeated key leaves the other members of its object alone.
    clauses: [repeated-name, dots]
    input:
      notations: [dots]
      entries:
        - {name: "a.j", value: "1"}
        - {name: "a.k", value: "p"}
        - {name: "a.k", value: "q"}
    expect:
      json: '{"a": {"j": "1", "k": ["p", "q"]}}'
      one_or_all: ["/a/k"]
