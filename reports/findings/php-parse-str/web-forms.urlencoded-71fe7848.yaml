# To replay this finding: formproof run --cases FILE -- CMD
format: 1
op: "web-forms.urlencoded"
cases:
  - name: "wrong-answer"
    about: "at /\r\n\u0000: expected \"x\", got nothing"
    level: "must"
    input: {body: "%0D%0A%00=x"}
    expect: {json: '{"\r\n\u0000":"x"}'}
