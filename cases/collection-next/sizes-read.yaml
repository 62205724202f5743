# Past the usual silent caps of 255, 1,000 and 65,535, the answer is whole or a refusal.
op: collection-next.read
cases:
  - name: long-name-and-value
    about: An item's name and value of 1,101 characters each are not cut.
    clauses: [base-items]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"data": [{"name": "', !repeat {times: 110, item: 'abcdefghij'}, 'z", "value": "', !repeat {times: 110, item: 'abcdefghij'}, 'z"}]}]}}']
    expect:
      one_of:
        - {items: [{data: [{name: !join [!repeat {times: 110, item: 'abcdefghij'}, 'z'], value: !join [!repeat {times: 110, item: 'abcdefghij'}, 'z']}]}]}
        - {refused: true}

  - name: long-message-and-address
    about: A message and a path of 1,101 characters each are not cut.
    clauses: [status, base-href]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/', !repeat {times: 110, item: 'abcdefghij'}, 'z", "status": {"message": "', !repeat {times: 110, item: 'abcdefghij'}, 'z"}}}']
    expect:
      one_of:
        - {href: !join ['http://example.org/', !repeat {times: 110, item: 'abcdefghij'}, 'z'], status: {message: !join [!repeat {times: 110, item: 'abcdefghij'}, 'z']}}
        - {refused: true}

  - name: long-prompt-and-option
    about: A field's prompt and an option of 1,101 characters each are not cut.
    clauses: [base-data, options]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "prompt": "', !repeat {times: 110, item: 'abcdefghij'}, 'z", "list": {"options": [{"value": "', !repeat {times: 110, item: 'abcdefghij'}, 'z"}]}}]}}}']
    expect:
      one_of:
        - {fields: [{name: v, prompt: !join [!repeat {times: 110, item: 'abcdefghij'}, 'z'], list: {options: [{value: !join [!repeat {times: 110, item: 'abcdefghij'}, 'z']}]}}]}
        - {refused: true}

  - name: very-long-name-and-value
    about: An item's name and value of 70,001 characters each are not cut.
    clauses: [base-items]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"data": [{"name": "', !repeat {times: 7000, item: 'abcdefghij'}, 'z", "value": "', !repeat {times: 7000, item: 'abcdefghij'}, 'z"}]}]}}']
    expect:
      one_of:
        - {items: [{data: [{name: !join [!repeat {times: 7000, item: 'abcdefghij'}, 'z'], value: !join [!repeat {times: 7000, item: 'abcdefghij'}, 'z']}]}]}
        - {refused: true}

  - name: very-long-message-and-address
    about: A message and a path of 70,001 characters each are not cut.
    clauses: [status, base-href]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/', !repeat {times: 7000, item: 'abcdefghij'}, 'z", "status": {"message": "', !repeat {times: 7000, item: 'abcdefghij'}, 'z"}}}']
    expect:
      one_of:
        - {href: !join ['http://example.org/', !repeat {times: 7000, item: 'abcdefghij'}, 'z'], status: {message: !join [!repeat {times: 7000, item: 'abcdefghij'}, 'z']}}
        - {refused: true}

  - name: very-long-prompt-and-option
    about: A field's prompt and an option of 70,001 characters each are not cut.
    clauses: [base-data, options]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "prompt": "', !repeat {times: 7000, item: 'abcdefghij'}, 'z", "list": {"options": [{"value": "', !repeat {times: 7000, item: 'abcdefghij'}, 'z"}]}}]}}}']
    expect:
      one_of:
        - {fields: [{name: v, prompt: !join [!repeat {times: 7000, item: 'abcdefghij'}, 'z'], list: {options: [{value: !join [!repeat {times: 7000, item: 'abcdefghij'}, 'z']}]}}]}
        - {refused: true}

  - name: many-items
    about: None of 1,002 items is dropped.
    clauses: [base-items]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [', !repeat {times: 1001, item: '{"href":"urn:i{i}"},'}, '{"href": "urn:z"}]}}']
    expect:
      one_of:
        - {items: [!repeat {times: 1001, item: {href: "urn:i{i}"}}, {href: "urn:z"}]}
        - {refused: true}

  - name: many-data
    about: None of 1,002 elements of an item's data is dropped.
    clauses: [base-items]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"data": [', !repeat {times: 1001, item: '{"name":"d{i}"},'}, '{"name": "z"}]}]}}']
    expect:
      one_of:
        - {items: [{data: [!repeat {times: 1001, item: {name: "d{i}"}}, {name: z}]}]}
        - {refused: true}

  - name: many-fields
    about: None of 1,002 fields is dropped.
    clauses: [base-data]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [', !repeat {times: 1001, item: '{"name":"f{i}"},'}, '{"name": "v"}]}}}']
    expect:
      one_of:
        - {fields: [!repeat {times: 1001, item: {name: "f{i}"}}, {name: v}]}
        - {refused: true}

  - name: many-options
    about: None of 1,002 options is dropped.
    clauses: [options]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "list": {"options": [', !repeat {times: 1001, item: '{"value":"o{i}"},'}, '{"value": "z"}]}}]}}}']
    expect:
      one_of:
        - {fields: [{name: v, list: {options: [!repeat {times: 1001, item: {value: "o{i}"}}, {value: z}]}}]}
        - {refused: true}

  - name: many-queries
    about: None of 1,002 queries is dropped.
    clauses: [base-queries]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [', !repeat {times: 1001, item: '{"href":"urn:q","rel":"r{i}"},'}, '{"href": "urn:z", "rel": "z"}]}}']
    expect:
      one_of:
        - {queries: [!repeat {times: 1001, item: {href: "urn:q", rel: "r{i}"}}, {href: "urn:z", rel: z}]}
        - {refused: true}

  - name: many-messages
    about: None of 1,002 messages is dropped.
    clauses: [messages]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "error": {"messages": [', !repeat {times: 1001, item: '{"message":"m{i}"},'}, '{"message": "z"}]}}}']
    expect:
      one_of:
        - {error: {messages: [!repeat {times: 1001, item: {message: "m{i}"}}, {message: z}]}}
        - {refused: true}

  - name: many-forms
    about: None of 1,002 forms is dropped.
    clauses: [form-on-collection]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "links": [', !repeat {times: 1001, item: '{"href":"urn:f{i}","rel":"form","type":"a/b"},'}, '{"href": "urn:z", "rel": "form", "type": "a/b"}]}}']
    expect:
      one_of:
        - {forms: [!repeat {times: 1001, item: {href: "urn:f{i}", type: a/b}}, {href: "urn:z", type: a/b}]}
        - {refused: true}

  - name: many-links
    about: None of 1,002 links is dropped.
    clauses: [base-links]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "links": [', !repeat {times: 1001, item: '{"href":"urn:l{i}","rel":"a","render":"link","type":"a/b"},'}, '{"href": "urn:z", "rel": "a", "render": "link", "type": "a/b"}]}}']
    expect:
      one_of:
        - {links: [!repeat {times: 1001, item: {href: "urn:l{i}", rel: a, render: link, type: a/b}}, {href: "urn:z", rel: a, render: link, type: a/b}]}
        - {refused: true}

  - name: very-many-items
    about: None of 66,001 items is dropped.
    clauses: [base-items]
    stress: true
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [', !repeat {times: 66000, item: '{"href":"urn:i{i}"},'}, '{"href": "urn:z"}]}}']
    expect:
      one_of:
        - {items: [!repeat {times: 66000, item: {href: "urn:i{i}"}}, {href: "urn:z"}]}
        - {refused: true}

  - name: very-many-options
    about: None of 66,001 options is dropped.
    clauses: [options]
    stress: true
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "list": {"options": [', !repeat {times: 66000, item: '{"value":"o{i}"},'}, '{"value": "z"}]}}]}}}']
    expect:
      one_of:
        - {fields: [{name: v, list: {options: [!repeat {times: 66000, item: {value: "o{i}"}}, {value: z}]}}]}
        - {refused: true}

  - name: many-enctypes
    about: None of 1,002 content types is dropped.
    clauses: [enctype]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"enctype": {"options": [', !repeat {times: 1001, item: '{"value":"a/t{i}"},'}, '{"value": "a/z"}]}, "data": [{"name": "v"}]}}}']
    expect:
      one_of:
        - {enctypes: [application/vnd.collection.next+json, !repeat {times: 1001, item: "a/t{i}"}, a/z]}
        - {refused: true}

  - name: deep-markup
    about: What follows foreign markup 300 levels deep is still read.
    clauses: [base-foreign-markup]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "x": ', !repeat {times: 300, item: '['}, !repeat {times: 300, item: ']'}, ', "template": {"data": [{"name": "v"}]}}}']
    expect:
      one_of:
        - {fields: [{name: v}]}
        - {refused: true}
