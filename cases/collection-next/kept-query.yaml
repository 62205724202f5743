# Where a ruling or a SHOULD picks one answer, these accept every answer that loses and changes nothing.
op: collection-next.query
cases:
  - name: query-of-the-href
    about: The `href` keeps its own pairs. A second question mark would make the field part of their last value.
    clauses: [base-query, base-queries]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s?key=a%26b&k=1&k=2", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}'
      values: {q: x}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?key=a%26b&k=1&k=2&q=x"}
        - {refused: true}

  - name: pair-of-the-same-name
    about: A field follows the pair of its name in the `href`, or replaces it.
    clauses: [base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s?q=old&k=1", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}'
      values: {q: new}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?q=old&k=1&q=new"}
        - {url: "http://example.org/s?k=1&q=new"}
        - {refused: true}

  - name: href-ends-in-a-question-mark
    about: A second question mark would become part of the first name.
    clauses: [base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s?", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}'
      values: {q: x}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?q=x"}
        - {refused: true}

  - name: href-has-a-fragment
    about: Pairs after a fragment never reach the server, even if it holds a question mark.
    clauses: [base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s#a?b", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}'
      values: {q: x}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?q=x"}
        - {refused: true}

  - name: two-values
    about: Several values are not cut down to one, nor joined.
    clauses: [base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}'
      values: {q: [a, b]}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?q=a&q=b"}
        - {refused: true}

  - name: value-for-a-repeated-name
    about: The user's value arrives, whichever of the fields of its name takes it.
    clauses: [base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": "a"}, {"name": "q", "value": "b"}]}]}}'
      values: {q: c}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?q=c"}
        - {url: "http://example.org/s?q=c&q=b"}
        - {url: "http://example.org/s?q=a&q=c"}
        - {url: "http://example.org/s?q=c&q=c"}
        - {refused: true}

  - name: value-for-no-field
    about: A value that has no field is sent or refused, not dropped.
    clauses: [base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}'
      values: {q: x, sort: date}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?q=x&sort=date"}
        - {refused: true}

  - name: file
    about: A file is not dropped, nor sent as its name.
    clauses: [base-value]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}'
      values: {q: {file: {name: a.txt, type: text/plain, body: aGk=}}}
      rel: search
    expect: {refused: true}

  - name: booleans
    about: True and false are digits or words, and false is not dropped or emptied.
    clauses: [base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": ""}, {"name": "all", "value": false}]}]}}'
      values: {q: true}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?q=1&all=0"}
        - {refused: true}

  - name: null-value
    about: The user's null is not sent as a word, nor replaced by the field's own value.
    clauses: [base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": "old"}]}]}}'
      values: {q: null}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?q="}
        - {url: "http://example.org/s?"}
        - {refused: true}

  - name: own-null
    about: A field's own null is empty or left out, and never a word.
    clauses: [base-query, base-value]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": null}, {"name": "p", "value": 1}]}]}}'
      values: {}
      rel: search
    expect: {url: "http://example.org/s?q=&p=1"}

  - name: line-break
    about: A line break is escaped, not stripped.
    clauses: [base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}'
      values: {q: "a\nb"}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?q=a%0Ab"}
        - {url: "http://example.org/s?q=a%0D%0Ab"}
        - {refused: true}

  - name: long-integer
    about: An integer that a double cannot hold is not rounded.
    clauses: [base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "id", "value": 9007199254740993}]}]}}'
      values: {}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?id=9007199254740993"}
        - {refused: true}

  - name: two-choices-for-one
    about: Two choices for a list that takes one are not cut down to one.
    clauses: [list-in-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "v", "list": {"options": [{"value": "a"}, {"value": "b"}]}}]}]}}'
      values: {v: [a, b]}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?v=a&v=b"}
        - {refused: true}

  - name: choice-not-offered
    about: A choice that no option has is not filtered out, nor replaced by the default.
    clauses: [list-in-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "v", "list": {"multiple": true, "default": "b", "options": [{"value": "a"}, {"value": "b"}]}}]}]}}'
      values: {v: [a, c]}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?v=a&v=c"}
        - {refused: true}

  - name: nothing-chosen
    about: With no choice and no default, no option narrows the search.
    clauses: [list-in-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "v", "list": {"options": [{"value": "a"}, {"value": "b"}]}}]}]}}'
      values: {}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?"}
        - {url: "http://example.org/s?v="}
        - {refused: true}

  - name: default
    about: With no choice, a list sends its default or nothing, and no other option.
    clauses: [default, list-in-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "v", "list": {"default": "b", "options": [{"value": "a"}, {"value": "b"}]}}]}]}}'
      values: {}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?v=b"}
        - {url: "http://example.org/s?"}
        - {url: "http://example.org/s?v="}
        - {refused: true}

  - name: own-value-and-default
    about: A field's own value is appended, and the list's default does not replace it.
    clauses: [default, base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "v", "value": 0, "list": {"default": 1, "options": [{"value": 1}, {"value": 0}]}}]}]}}'
      values: {}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?v=0"}
        - {refused: true}

  - name: integer-fraction
    about: A fraction is not cut off or rounded.
    clauses: [base-query, type-integer]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "v", "type": "integer"}]}]}}'
      values: {v: 1.5}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?v=1.5"}
        - {refused: true}

  - name: two-queries-of-one-relation
    about: Either query may be used, but not the address of one with the fields of the other.
    clauses: [base-queries]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "a", "value": 1}]}, {"href": "http://example.org/t", "rel": "search", "data": [{"name": "b", "value": 2}]}]}}'
      values: {}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?a=1"}
        - {url: "http://example.org/t?b=2"}
        - {refused: true}

  - name: empty-pairs-of-the-href
    about: A pair of the `href` with no value is kept, although `parse_qsl` drops it.
    clauses: [base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s?all=&flag&k=1", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}'
      values: {q: x}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?all=&flag&k=1&q=x"}
        - {refused: true}

  - name: bytes-of-the-href
    about: An escape in the `href` that is not UTF-8 is handed on, not decoded and written again.
    clauses: [base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s?sig=%FF%2B", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}'
      values: {q: x}
      rel: search
    expect:
      one_of:
        - {url: "http://example.org/s?sig=%FF%2B&q=x"}
        - {refused: true}
