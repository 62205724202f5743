# To replay this finding: formproof run --cases FILE -- CMD
format: 1
op: "web-forms.urlencoded"
cases:
  - name: "wrong-answer"
    about: 'at /a/b: expected "x", got nothing'
    level: "must"
    input:
      body: "a%5Ba%5D=x&zz%5B=stray0&a%5Bb%5D=x"
      notations: ["brackets"]
    expect:
      one_of:
        - {json: '{"a":{"a":"x","b":"x"}}', at_least: true}
        - {refused: true}
