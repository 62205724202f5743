# To replay this finding: formproof run --cases FILE -- CMD
format: 1
op: "web-forms.entries"
cases:
  - name: "crash"
    about: "ended without an answer (exit status: 1)"
    level: "must"
    input:
      entries:
        - {name: "a.length", value: "x"}
      notations: ["dots"]
    expect: {json: '{"a":{"length":"x"}}'}
