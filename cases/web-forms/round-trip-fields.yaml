op: web-forms.round-trip
cases:
  - name: one
    about: One field.
    clauses: [round-trip]
    input:
      json: '{"name": "Ann"}'
    expect:
      json: '{"name": "Ann"}'

  - name: several
    about: Each field keeps its own value.
    clauses: [round-trip]
    input:
      json: '{"name": "Ann", "city": "Oslo", "pet": "cat"}'
    expect:
      json: '{"name": "Ann", "city": "Oslo", "pet": "cat"}'

  - name: none
    about: A form with no field gives no data.
    clauses: [round-trip]
    input:
      json: "{}"
    expect:
      json: "{}"

  - name: blank
    about: A field left blank is still a field.
    clauses: [round-trip]
    input:
      json: '{"a": "1", "b": "", "c": "3"}'
    expect:
      json: '{"a": "1", "b": "", "c": "3"}'

  - name: equal-values
    about: Two fields may hold the same value.
    clauses: [round-trip]
    input:
      json: '{"a": "x", "b": "x"}'
    expect:
      json: '{"a": "x", "b": "x"}'

  - name: names-differ-in-case
    about: Names that differ in letter case are different fields.
    clauses: [round-trip]
    input:
      json: '{"name": "1", "Name": "2", "NAME": "3"}'
    expect:
      json: '{"name": "1", "Name": "2", "NAME": "3"}'

  - name: name-starts-another
    about: A name that another starts with is its own field.
    clauses: [round-trip]
    input:
      json: '{"ab": "1", "a": "2", "abc": "3"}'
    expect:
      json: '{"ab": "1", "a": "2", "abc": "3"}'
