# To replay this finding: formproof run --cases FILE -- CMD
format: 1
op: "collection-next.query"
cases:
  - name: "data-lost"
    about: 'data lost: the value "x" of "__proto__" is gone'
    level: "must"
    input:
      document: '{"collection":{"version":"1.0","href":"http://example.org/c","queries":[{"href":"http://example.org/s","rel":"search"}]}}'
      rel: "search"
      values: {__proto__: "x"}
    expect: {refused_or: "values-kept"}
