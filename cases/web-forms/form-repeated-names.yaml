op: web-forms.form
cases:
  - name: twice
    about: A repeated name keeps one value or both.
    clauses: [repeated-name]
    input:
      html: '<form><input name="b" value="p"><input name="b" value="q"></form>'
    expect:
      json: '{"b": ["p", "q"]}'
      one_or_all: ["/b"]

  - name: three-times
    about: A name that comes three times keeps one value, or a flat list of all.
    clauses: [repeated-name]
    input:
      html: '<form><input name="b" value="p"><input name="b" value="q"><input name="b" value="r"></form>'
    expect:
      json: '{"b": ["p", "q", "r"]}'
      one_or_all: ["/b"]

  - name: field-before
    about: A repeated name leaves the field before it alone.
    clauses: [repeated-name]
    input:
      html: '<form><input name="name" value="Ann"><input name="b" value="p"><input name="b" value="q"></form>'
    expect:
      json: '{"name": "Ann", "b": ["p", "q"]}'
      one_or_all: ["/b"]

  - name: field-between
    about: A repeated name leaves the field between its values alone.
    clauses: [repeated-name]
    input:
      html: '<form><input name="b" value="p"><input name="name" value="Ann"><input name="b" value="q"></form>'
    expect:
      json: '{"b": ["p", "q"], "name": "Ann"}'
      one_or_all: ["/b"]

  - name: field-after
    about: A repeated name leaves the field after it alone.
    clauses: [repeated-name]
    input:
      html: '<form><input name="b" value="p"><input name="b" value="q"><input name="name" value="Ann"></form>'
    expect:
      json: '{"b": ["p", "q"], "name": "Ann"}'
      one_or_all: ["/b"]

  - name: two-names
    about: Two repeated names do not mix their values.
    clauses: [repeated-name]
    input:
      html: '<form><input name="a" value="p"><input name="b" value="r"><input name="a" value="q"><input name="b" value="s"></form>'
    expect:
      json: '{"a": ["p", "q"], "b": ["r", "s"]}'
      one_or_all: ["/a", "/b"]

  - name: in-brackets
    about: A repeated key leaves the other members of its object alone.
    clauses: [repeated-name, brackets]
    input:
      notations: [brackets]
      html: '<form><input name="a[j]" value="1"><input name="a[k]" value="p"><input name="a[k]" value="q"></form>'
    expect:
      json: '{"a": {"j": "1", "k": ["p", "q"]}}'
      one_or_all: ["/a/k"]

  - name: after-a-dot
    about: A repeated key leaves the other members of its object alone.
    clauses: [repeated-name, dots]
    input:
      notations: [dots]
      html: '<form><input name="a.j" value="1"><input name="a.k" value="p"><input name="a.k" value="q"></form>'
    expect:
      json: '{"a": {"j": "1", "k": ["p", "q"]}}'
      one_or_all: ["/a/k"]
