# Past the usual silent caps of 255, 1,000 and 65,535, the answer is whole or a refusal.
op: collection-next.check
cases:
  - name: long-href
    about: Of two addresses past 1,100 characters, the one with a space at its end is reported.
    clauses: [base-href]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/', !repeat {times: 110, item: 'abcdefghij'}, 'z"}, {"href": "http://example.org/', !repeat {times: 110, item: 'abcdefghij'}, ' z"}]}}']
    expect:
      one_of:
        - {violations: [{pointer: "/collection/items/1/href", level: must}]}
        - {refused: true}

  - name: very-long-href
    about: Of two addresses past 70,000 characters, the one with a space at its end is reported.
    clauses: [base-href]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/', !repeat {times: 7000, item: 'abcdefghij'}, 'z"}, {"href": "http://example.org/', !repeat {times: 7000, item: 'abcdefghij'}, ' z"}]}}']
    expect:
      one_of:
        - {violations: [{pointer: "/collection/items/1/href", level: must}]}
        - {refused: true}

  - name: many-items
    about: A fault in the last of 1,002 items is found.
    clauses: [base-href]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [', !repeat {times: 1001, item: '{"href":"urn:i{i}"},'}, '{"href": "urn:a b"}]}}']
    expect:
      one_of:
        - {violations: [{pointer: "/collection/items/1001/href", level: must}]}
        - {refused: true}

  - name: many-links
    about: A fault in the last of 1,002 links is found.
    clauses: [base-links]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "links": [', !repeat {times: 1001, item: '{"href":"urn:l{i}","rel":"a"},'}, '{"href": "urn:z"}]}}']
    expect:
      one_of:
        - {violations: [{pointer: "/collection/links/1001", level: must}]}
        - {refused: true}

  - name: many-queries
    about: A fault in the last of 1,002 queries is found.
    clauses: [base-queries]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [', !repeat {times: 1001, item: '{"href":"urn:q","rel":"r{i}"},'}, '{"rel": "z"}]}}']
    expect:
      one_of:
        - {violations: [{pointer: "/collection/queries/1001", level: must}]}
        - {refused: true}

  - name: many-fields
    about: A fault in the last of 1,002 fields is found.
    clauses: [base-data]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [', !repeat {times: 1001, item: '{"name":"f{i}"},'}, '{"value": 1}]}}}']
    expect:
      one_of:
        - {violations: [{pointer: "/collection/template/data/1001", level: must}]}
        - {refused: true}

  - name: many-options
    about: A fault in the last of 1,002 options is found.
    clauses: [options]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "list": {"options": [', !repeat {times: 1001, item: '{"value":{i}},'}, '{"prompt": "Z"}]}}]}}}']
    expect:
      one_of:
        - {violations: [{pointer: "/collection/template/data/0/list/options/1001", level: must}]}
        - {refused: true}

  - name: many-messages
    about: A fault in the last of 1,002 messages is found.
    clauses: [messages]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "error": {"messages": [', !repeat {times: 1001, item: '{"message":"m{i}"},'}, '{"code": "z"}]}}}']
    expect:
      one_of:
        - {violations: [{pointer: "/collection/error/messages/1001", level: must}]}
        - {refused: true}

  - name: many-violations
    about: Each of 1,002 faults in an item's data is reported.
    clauses: [base-data]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "urn:i", "data": [', !repeat {times: 1001, item: '{},'}, '{}]}]}}']
    expect:
      one_of:
        - {violations: [!repeat {times: 1002, item: {pointer: "/collection/items/0/data/{i}", level: must}}]}
        - {refused: true}

  - name: very-many-items
    about: A fault in the last of 66,001 items is found.
    clauses: [base-href]
    stress: true
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [', !repeat {times: 66000, item: '{"href":"urn:i{i}"},'}, '{"href": "urn:a b"}]}}']
    expect:
      one_of:
        - {violations: [{pointer: "/collection/items/66000/href", level: must}]}
        - {refused: true}

  - name: very-many-fields
    about: A fault in the last of 66,001 fields is found.
    clauses: [base-data]
    stress: true
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [', !repeat {times: 66000, item: '{"name":"f{i}"},'}, '{"value": 1}]}}}']
    expect:
      one_of:
        - {violations: [{pointer: "/collection/template/data/66000", level: must}]}
        - {refused: true}

  - name: default-after-many-options
    about: A default that is the last of 1,101 options is in order.
    clauses: [default]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "list": {"default": "z", "options": [', !repeat {times: 1100, item: '{"value":"o{i}"},'}, '{"value": "z"}]}}]}}}']
    expect:
      one_of:
        - {violations: []}
        - {refused: true}

  - name: deep-markup
    about: What follows foreign markup 300 levels deep is still checked.
    clauses: [base-foreign-markup, status]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "x": ', !repeat {times: 300, item: '['}, !repeat {times: 300, item: ']'}, ', "status": {}}}']
    expect:
      one_of:
        - {violations: [{pointer: "/collection/status", level: must}]}
        - {refused: true}
