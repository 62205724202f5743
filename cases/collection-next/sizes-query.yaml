# Past the usual silent caps of 255, 1,000 and 65,535, the answer is whole or a refusal.
op: collection-next.query
cases:
  - name: long-value
    about: A value of 1,101 characters is not cut.
    clauses: [base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}'
      rel: search
      values: {q: !join [!repeat {times: 110, item: 'abcdefghij'}, 'z']}
    expect:
      one_of:
        - {url: !join ['http://example.org/s?q=', !repeat {times: 110, item: 'abcdefghij'}, 'z']}
        - {refused: true}

  - name: long-name-and-own-value
    about: A name and the field's own value, of 1,101 characters each, are not cut.
    clauses: [base-query]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "', !repeat {times: 110, item: 'abcdefghij'}, 'z", "value": "', !repeat {times: 110, item: 'abcdefghij'}, 'z"}]}]}}']
      rel: search
      values: {}
    expect:
      one_of:
        - {url: !join ['http://example.org/s?', !repeat {times: 110, item: 'abcdefghij'}, 'z=', !repeat {times: 110, item: 'abcdefghij'}, 'z']}
        - {refused: true}

  - name: long-address
    about: An address with a path of 1,101 characters is not cut.
    clauses: [base-query]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/', !repeat {times: 110, item: 'abcdefghij'}, 'z", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}']
      rel: search
      values: {q: x}
    expect:
      one_of:
        - {url: !join ['http://example.org/', !repeat {times: 110, item: 'abcdefghij'}, 'z?q=x']}
        - {refused: true}

  - name: very-long-value
    about: A value of 70,001 characters is not cut.
    clauses: [base-query]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}'
      rel: search
      values: {q: !join [!repeat {times: 7000, item: 'abcdefghij'}, 'z']}
    expect:
      one_of:
        - {url: !join ['http://example.org/s?q=', !repeat {times: 7000, item: 'abcdefghij'}, 'z']}
        - {refused: true}

  - name: very-long-name-and-own-value
    about: A name and the field's own value, of 70,001 characters each, are not cut.
    clauses: [base-query]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "', !repeat {times: 7000, item: 'abcdefghij'}, 'z", "value": "', !repeat {times: 7000, item: 'abcdefghij'}, 'z"}]}]}}']
      rel: search
      values: {}
    expect:
      one_of:
        - {url: !join ['http://example.org/s?', !repeat {times: 7000, item: 'abcdefghij'}, 'z=', !repeat {times: 7000, item: 'abcdefghij'}, 'z']}
        - {refused: true}

  - name: very-long-address
    about: An address with a path of 70,001 characters is not cut.
    clauses: [base-query]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/', !repeat {times: 7000, item: 'abcdefghij'}, 'z", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}']
      rel: search
      values: {q: x}
    expect:
      one_of:
        - {url: !join ['http://example.org/', !repeat {times: 7000, item: 'abcdefghij'}, 'z?q=x']}
        - {refused: true}

  - name: many-options
    about: The last of 1,101 options can be chosen.
    clauses: [list-in-query]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "v", "list": {"options": [', !repeat {times: 1100, item: '{"value":"o{i}"},'}, '{"value": "z"}]}}]}]}}']
      rel: search
      values: {v: z}
    expect:
      one_of:
        - {url: "http://example.org/s?v=z"}
        - {refused: [limit, unrepresentable]}

  - name: many-queries
    about: The last of 1,101 queries is found.
    clauses: [base-queries]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [', !repeat {times: 1100, item: '{"href":"urn:q","rel":"r{i}"},'}, '{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}']
      rel: search
      values: {q: x}
    expect:
      one_of:
        - {url: "http://example.org/s?q=x"}
        - {refused: [limit, unrepresentable]}

  - name: many-choices
    about: None of 1,101 choices is dropped.
    clauses: [list-in-query]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "v", "list": {"multiple": true, "options": [', !repeat {times: 1100, item: '{"value":"o{i}"},'}, '{"value": "z"}]}}]}]}}']
      rel: search
      values: {v: [!repeat {times: 1100, item: "o{i}"}, z]}
    expect:
      one_of:
        - {url: !join ['http://example.org/s?', !repeat {times: 1100, item: 'v=o{i}&'}, 'v=z']}
        - {refused: true}

  - name: many-pairs-in-the-href
    about: None of the 1,100 pairs of the `href` is dropped.
    clauses: [base-query]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s?', !repeat {times: 1099, item: 'k{i}=1&'}, 'z=1", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}']
      rel: search
      values: {q: x}
    expect:
      one_of:
        - {url: !join ['http://example.org/s?', !repeat {times: 1099, item: 'k{i}=1&'}, 'z=1&q=x']}
        - {refused: true}

  - name: very-many-options
    about: The last of 66,001 options can be chosen.
    clauses: [list-in-query]
    stress: true
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "v", "list": {"options": [', !repeat {times: 66000, item: '{"value":"o{i}"},'}, '{"value": "z"}]}}]}]}}']
      rel: search
      values: {v: z}
    expect:
      one_of:
        - {url: "http://example.org/s?v=z"}
        - {refused: [limit, unrepresentable]}

  - name: very-many-queries
    about: The last of 66,001 queries is found.
    clauses: [base-queries]
    stress: true
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [', !repeat {times: 66000, item: '{"href":"urn:q","rel":"r{i}"},'}, '{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}']
      rel: search
      values: {q: x}
    expect:
      one_of:
        - {url: "http://example.org/s?q=x"}
        - {refused: [limit, unrepresentable]}

  - name: very-many-fields
    about: None of 66,001 fields is dropped.
    clauses: [base-query]
    stress: true
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [', !repeat {times: 66000, item: '{"name":"f{i}","value":{i}},'}, '{"name": "q", "value": ""}]}]}}']
      rel: search
      values: {q: x}
    expect:
      one_of:
        - {url: !join ['http://example.org/s?', !repeat {times: 66000, item: 'f{i}={i}&'}, 'q=x']}
        - {refused: true}

  - name: very-many-values
    about: None of 66,001 values of one field is dropped.
    clauses: [base-query]
    stress: true
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "v"}]}]}}'
      rel: search
      values: {v: [!repeat {times: 66000, item: "o{i}"}, z]}
    expect:
      one_of:
        - {url: !join ['http://example.org/s?', !repeat {times: 66000, item: 'v=o{i}&'}, 'v=z']}
        - {refused: true}

  - name: deep-markup
    about: What follows foreign markup 300 levels deep is still found.
    clauses: [base-foreign-markup]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "x": ', !repeat {times: 300, item: '['}, !repeat {times: 300, item: ']'}, ', "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}']
      rel: search
      values: {q: x}
    expect:
      one_of:
        - {url: "http://example.org/s?q=x"}
        - {refused: true}
