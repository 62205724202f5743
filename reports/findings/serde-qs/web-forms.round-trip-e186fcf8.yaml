# To replay this finding: formproof run --cases FILE -- CMD
format: 1
op: "web-forms.round-trip"
cases:
  - name: "wrong-answer"
    about: 'at /01: expected "x", got nothing'
    level: "must"
    input: {json: '{"01":"x"}'}
    expect: {json: '{"01":"x"}'}
