# To replay this finding: formproof run --cases FILE -- CMD
format: 1
op: "collection-next.submit"
cases:
  - name: "data-lost"
    about: 'data lost: the value "x" of "__proto__" is gone'
    level: "must"
    input:
      document: '{"collection":{"version":"1.0","href":"http://example.org/c","template":{"data":[]}}}'
      values: {__proto__: "x"}
      media_type: "application/vnd.collection+json"
    expect: {refused_or: "values-kept"}
