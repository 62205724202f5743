op: web-forms.urlencoded
cases:
  - name: one
    about: One field.
    clauses: [same-data]
    input:
      body: "name=Ann"
    expect:
      json: '{"name": "Ann"}'

  - name: several
    about: Each field keeps its own value.
    clauses: [same-data]
    input:
      body: "name=Ann&city=Oslo&pet=cat"
    expect:
      json: '{"name": "Ann", "city": "Oslo", "pet": "cat"}'

  - name: none
    about: A form with no field gives no data.
    clauses: [same-data]
    input:
      body: ""
    expect:
      json: "{}"

  - name: blank
    about: A field left blank is still a field.
    clauses: [same-data]
    input:
      body: "a=1&b=&c=3"
    expect:
      json: '{"a": "1", "b": "", "c": "3"}'

  - name: blank-last
    about: A blank field at the very end is still a field.
    clauses: [same-data]
    input:
      body: "a=1&b="
    expect:
      json: '{"a": "1", "b": ""}'

  - name: blank-alone
    about: A form whose one field is blank is not an empty form.
    clauses: [same-data]
    input:
      body: "a="
    expect:
      json: '{"a": ""}'

  - name: equal-values
    about: Two fields may hold the same value.
    clauses: [same-data]
    input:
      body: "a=x&b=x"
    expect:
      json: '{"a": "x", "b": "x"}'

  - name: names-differ-in-case
    about: Names that differ in letter case are different fields.
    clauses: [same-data]
    input:
      body: "name=1&Name=2&NAME=3"
    expect:
      json: '{"name": "1", "Name": "2", "NAME": "3"}'

  - name: name-starts-another
    about: A name that another starts with is its own field.
    clauses: [same-data]
    input:
      body: "ab=1&a=2&abc=3"
    expect:
      json: '{"ab": "1", "a": "2", "abc": "3"}'
