# To replay this finding: formproof run --cases FILE -- CMD
format: 1
op: "web-forms.round-trip"
cases:
  - name: "wrong-answer"
    about: 'at /a/a/a/a/a/a/a: expected "x", got nothing'
    level: "must"
    input: {json: '{"a":{"a":{"a":{"a":{"a":{"a":{"a":"x"}}}}}}}'}
    expect:
      one_of:
        - {json: '{"a":{"a":{"a":{"a":{"a":{"a":{"a":"x"}}}}}}}'}
        - {refused: true}
