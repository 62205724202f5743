# To replay this finding: formproof run --cases FILE -- CMD
format: 1
op: "web-forms.urlencoded"
cases:
  - name: "wrong-answer"
    about: "at /a/0/\r\nx: expected {\"a\":\"x\"}, got nothing"
    level: "must"
    input:
      body: "a%5B%5D%5B%0D%0Ax%5D%5Ba%5D=x"
      notations: ["brackets", "rows"]
    expect: {json: '{"a":[{"\r\nx":{"a":"x"}}]}'}
