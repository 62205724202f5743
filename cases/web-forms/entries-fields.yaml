op: web-forms.entries
cases:
  - name: one
    about: One field.
    clauses: [same-data]
    input:
      entries: [{name: "name", value: "Ann"}]
    expect:
      json: '{"name": "Ann"}'

  - name: several
    about: Each field keeps its own value.
    clauses: [same-data]
    input:
      entries:
        - {name: "name", value: "Ann"}
        - {name: "city", value: "Oslo"}
        - {name: "pet", value: "cat"}
    expect:
      json: '{"name": "Ann", "city": "Oslo", "pet": "cat"}'

  - name: none
    about: A form with no field gives no data.
    clauses: [same-data]
    input:
      entries: []
    expect:
      json: "{}"

  - name: blank
    about: A field left blank is still a field.
    clauses: [same-data]
    input:
      entries: [{name: "a", value: "1"}, {name: "b", value: ""}, {name: "c", value: "3"}]
    expect:
      json: '{"a": "1", "b": "", "c": "3"}'

  - name: equal-values
    about: Two fields may hold the same value.
    clauses: [same-data]
    input:
      entries: [{name: "a", value: "x"}, {name: "b", value: "x"}]
    expect:
      json: '{"a": "x", "b": "x"}'

  - name: names-differ-in-case
    about: Names that differ in letter case are different fields.
    clauses: [same-data]
    input:
      entries:
        - {name: "name", value: "1"}
        - {name: "Name", value: "2"}
        - {name: "NAME", value: "3"}
    expect:
      json: '{"name": "1", "Name": "2", "NAME": "3"}'

  - name: name-starts-another
    about: A name that another starts with is its own field.
    clauses: [same-data]
    input:
      entries: [{name: "ab", value: "1"}, {name: "a", value: "2"}, {name: "abc", value: "3"}]
    expect:
      json: '{"ab": "1", "a": "2", "abc": "3"}'
