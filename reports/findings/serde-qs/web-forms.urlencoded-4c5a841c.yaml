# To replay this finding: formproof run --cases FILE -- CMD
format: 1
op: "web-forms.urlencoded"
cases:
  - name: "wrong-answer"
    about: 'at /01: expected "x", got nothing'
    level: "must"
    input: {body: "01=x"}
    expect: {json: '{"01":"x"}'}
