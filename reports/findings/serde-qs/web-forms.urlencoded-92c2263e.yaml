# To replay this finding: formproof run --cases FILE -- CMD
format: 1
op: "web-forms.urlencoded"
cases:
  - name: "data-lost"
    about: 'data lost at /b: expected "y", got nothing'
    level: "must"
    input:
      body: "a=x&zz%5Bk=stray0&b=y&c%5B%5D=x"
      notations: ["append"]
    expect:
      one_of:
        - {json: '{"a":"x","b":"y","c":["x"]}', at_least: true}
        - {refused: true}
