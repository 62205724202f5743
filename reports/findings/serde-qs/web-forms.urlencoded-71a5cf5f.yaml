# To replay this finding: formproof run --cases FILE -- CMD
format: 1
op: "web-forms.urlencoded"
cases:
  - name: "wrong-answer"
    about: 'at /a/a/a/a/a/a/a: expected "x", got nothing'
    level: "must"
    input:
      body: "a%5Ba%5D%5Ba%5D%5Ba%5D%5Ba%5D%5Ba%5D%5Ba%5D=x"
      notations: ["brackets"]
    expect:
      one_of:
        - {json: '{"a":{"a":{"a":{"a":{"a":{"a":{"a":"x"}}}}}}}'}
        - {refused: true}
