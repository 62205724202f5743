# To replay this finding: formproof run --cases FILE -- CMD
format: 1
op: "web-forms.urlencoded"
cases:
  - name: "data-lost"
    about: "data lost at /\u0000: expected \"x\", got nothing"
    level: "must"
    input: {body: "%00=x"}
    expect: {json: '{"\u0000":"x"}'}
