# Plain fields, in no notation.
spec: web-forms
ops: [urlencoded, multipart, entries, form, round-trip]
scenarios:
  - name: one
    about: One field.
    clauses: [same-data]
    input:
      fields: [["name", "Ann"]]
    expect:
      json: '{"name": "Ann"}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: several
    about: Each field keeps its own value.
    clauses: [same-data]
    input:
      fields: [["name", "Ann"], ["city", "Oslo"], ["pet", "cat"]]
    expect:
      json: '{"name": "Ann", "city": "Oslo", "pet": "cat"}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: none
    about: A form with no field gives no data.
    clauses: [same-data]
    input:
      fields: []
    expect:
      json: "{}"
    for:
      round-trip: {clauses: [round-trip]}

  - name: blank
    about: A field left blank is still a field.
    clauses: [same-data]
    input:
      fields: [["a", "1"], ["b", ""], ["c", "3"]]
    expect:
      json: '{"a": "1", "b": "", "c": "3"}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: blank-last
    about: A blank field at the very end is still a field.
    ops: [urlencoded, multipart]
    clauses: [same-data]
    input:
      fields: [["a", "1"], ["b", ""]]
    expect:
      json: '{"a": "1", "b": ""}'

  - name: blank-alone
    about: A form whose one field is blank is not an empty form.
    ops: [urlencoded, multipart]
    clauses: [same-data]
    input:
      fields: [["a", ""]]
    expect:
      json: '{"a": ""}'

  - name: equal-values
    about: Two fields may hold the same value.
    clauses: [same-data]
    input:
      fields: [["a", "x"], ["b", "x"]]
    expect:
      json: '{"a": "x", "b": "x"}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: names-differ-in-case
    about: Names that differ in letter case are different fields.
    clauses: [same-data]
    input:
      fields: [["name", "1"], ["Name", "2"], ["NAME", "3"]]
    expect:
      json: '{"name": "1", "Name": "2", "NAME": "3"}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: name-starts-another
    about: A name that another starts with is its own field.
    clauses: [same-data]
    input:
      fields: [["ab", "1"], ["a", "2"], ["abc", "3"]]
    expect:
      json: '{"ab": "1", "a": "2", "abc": "3"}'
    for:
      round-trip: {clauses: [round-trip]}
