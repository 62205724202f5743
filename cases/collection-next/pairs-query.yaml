# Two features that meet in a query.
op: collection-next.query
cases:
  - name: booleans-in-a-list
    about: Each of several booleans is a digit or a word, and not in the client's own spelling.
    clauses: [list-in-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "v", "list": {"multiple": true, "options": [{"value": true}, {"value": false}]}}]}]}}'
      values: {v: [true, false]}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?v=1&v=0"}
        - {refused: true}

  - name: choices-after-the-query-of-the-href
    about: Every choice follows the pairs that are there.
    clauses: [list-in-query, base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s?k=1", "rel": "search", "data": [{"name": "v", "list": {"multiple": true, "options": [{"value": "a"}, {"value": "b"}]}}]}]}}'
      values: {v: [a, b]}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?k=1&v=a&v=b"}
        - {refused: true}

  - name: choice-zero-and-default
    about: The choice 0 does not give way to the default.
    clauses: [list-in-query, default]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "v", "list": {"default": 1, "options": [{"value": 0}, {"value": 1}]}}]}]}}'
      values: {v: 0}
      rel: search
    expect: {url: "http://example.org/s?v=0"}

  - name: own-value-is-escaped
    about: A field's own value is text, as the user's is.
    clauses: [base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": "a&b +%41"}]}]}}'
      values: {}
      rel: search
    expect: {url: "http://example.org/s?q=a%26b%20%2B%2541"}

  - name: text-is-not-tidied
    about: A value is not trimmed, normalised or read as a number.
    clauses: [base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": ""}, {"name": "n", "value": 1}]}]}}'
      values: {q: " E\u0301 ", n: "007"}
      rel: search
    expect: {url: "http://example.org/s?q=%20E%CC%81%20&n=007"}

  - name: names-differ-by-case
    about: Two names that differ in case are two fields.
    clauses: [base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": "a"}, {"name": "Q", "value": "b"}]}]}}'
      values: {Q: c}
      rel: search
    expect: {url: "http://example.org/s?q=a&Q=c"}

  - name: typed-values
    about: A typed value is sent as its text, escaped.
    clauses: [base-query, type-number, type-tel]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "n", "type": "number"}, {"name": "t", "type": "tel"}]}]}}'
      values: {n: -2.5, t: "+44 1"}
      rel: search
    expect: {url: "http://example.org/s?n=-2.5&t=%2B44%201"}

  - name: required-zero
    about: Zero fills a required field of a query.
    clauses: [base-query, required]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "required": true}]}]}}'
      values: {q: 0}
      rel: search
    expect: {url: "http://example.org/s?q=0"}

  - name: boolean-other-text
    about: A query's boolean is held to its type too.
    clauses: [type-boolean]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "v", "type": "boolean"}]}]}}'
      values: {v: maybe}
      rel: search
    expect: {refused: true}

  - name: second-query-inherits-nothing
    about: The fields, lists and defaults of an earlier query do not reach a later one.
    clauses: [base-queries]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/t", "rel": "filter", "data": [{"name": "q", "list": {"default": "a", "options": [{"value": "a"}]}}, {"name": "p", "value": 1, "required": true}]}, {"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}'
      values: {q: x}
      rel: search
    expect: {url: "http://example.org/s?q=x"}

  - name: link-of-the-same-relation
    about: A link is no query, whatever its relation.
    clauses: [base-queries]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "links": [{"href": "http://example.org/help", "rel": "search"}], "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}'
      values: {q: x}
      rel: search
    expect: {url: "http://example.org/s?q=x"}

  - name: query-of-the-collection
    about: The pairs of the collection's own address do not come along.
    clauses: [base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c?page=2", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}'
      values: {q: x}
      rel: search
    expect: {url: "http://example.org/s?q=x"}
