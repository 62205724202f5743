op: web-forms.form
cases:
  - name: one
    about: One field.
    clauses: [same-data]
    input:
      html: '<form><input name="name" value="Ann"></form>'
    expect:
      json: '{"name": "Ann"}'

  - name: several
    about: Each field keeps its own value.
    clauses: [same-data]
    input:
      html: '<form><input name="name" value="Ann"><input name="city" value="Oslo"><input name="pet" value="cat"></form>'
    expect:
      json: '{"name": "Ann", "city": "Oslo", "pet": "cat"}'

  - name: none
    about: A form with no field gives no data.
    clauses: [same-data]
    input:
      html: "<form></form>"
    expect:
      json: "{}"

  - name: blank
    about: A field left blank is still a field.
    clauses: [same-data]
    input:
      html: '<form><input name="a" value="1"><input name="b" value=""><input name="c" value="3"></form>'
    expect:
      json: '{"a": "1", "b": "", "c": "3"}'

  - name: equal-values
    about: Two fields may hold the same value.
    clauses: [same-data]
    input:
      html: '<form><input name="a" value="x"><input name="b" value="x"></form>'
    expect:
      json: '{"a": "x", "b": "x"}'

  - name: names-differ-in-case
    about: Names that differ in letter case are different fields.
    clauses: [same-data]
    input:
      html: '<form><input name="name" value="1"><input name="Name" value="2"><input name="NAME" value="3"></form>'
    expect:
      json: '{"name": "1", "Name": "2", "NAME": "3"}'

  - name: name-starts-another
    about: A name that another starts with is its own field.
    clauses: [same-data]
    input:
      html: '<form><input name="ab" value="1"><input name="a" value="2"><input name="abc" value="3"></form>'
    expect:
      json: '{"ab": "1", "a": "2", "abc": "3"}'
