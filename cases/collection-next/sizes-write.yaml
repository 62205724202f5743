# Past the usual silent caps of 255, 1,000 and 65,535, the answer is whole or a refusal.
op: collection-next.submit
defs:
  post: &post {method: POST, url: "http://example.org/c", content_type: application/vnd.collection.next+json}
  put: &put {<<: *post, method: PUT, url: "http://example.org/c/1"}
  form: &form {<<: *post, content_type: application/x-www-form-urlencoded}
cases:
  - name: long-value
    about: A value of 1,101 characters is not cut.
    clauses: [base-add]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v"}]}}}'
      values: {v: !join [!repeat {times: 110, item: 'abcdefghij'}, 'z']}
    expect:
      one_of:
        - {<<: *post, body: !join ['{"template": {"data": [{"name": "v", "value": "', !repeat {times: 110, item: 'abcdefghij'}, 'z"}]}}']}
        - {refused: true}

  - name: long-name-and-own-value
    about: A name and the template's own value, of 1,101 characters each, are not cut.
    clauses: [base-add]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "', !repeat {times: 110, item: 'abcdefghij'}, 'z", "value": "', !repeat {times: 110, item: 'abcdefghij'}, 'z"}]}}}']
      values: {}
    expect:
      one_of:
        - {<<: *post, body: !join ['{"template": {"data": [{"name": "', !repeat {times: 110, item: 'abcdefghij'}, 'z", "value": "', !repeat {times: 110, item: 'abcdefghij'}, 'z"}]}}']}
        - {refused: true}

  - name: long-value-urlencoded
    about: An urlencoded value of 1,101 characters is not cut.
    clauses: [urlencode-pairs]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "v"}]}}}'
      values: {v: !join [!repeat {times: 110, item: 'abcdefghij'}, 'z']}
      enctype: application/x-www-form-urlencoded
    expect:
      one_of:
        - {<<: *form, body: !join ['v=', !repeat {times: 110, item: 'abcdefghij'}, 'z']}
        - {refused: true}

  - name: long-address
    about: An address with a path of 1,101 characters is not cut.
    clauses: [base-add]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/', !repeat {times: 110, item: 'abcdefghij'}, 'z", "template": {"data": [{"name": "v"}]}}}']
      values: {v: x}
    expect:
      one_of:
        - {<<: *post, url: !join ['http://example.org/', !repeat {times: 110, item: 'abcdefghij'}, 'z'], body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}
        - {refused: true}

  - name: very-long-value
    about: A value of 70,001 characters is not cut.
    clauses: [base-add]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v"}]}}}'
      values: {v: !join [!repeat {times: 7000, item: 'abcdefghij'}, 'z']}
    expect:
      one_of:
        - {<<: *post, body: !join ['{"template": {"data": [{"name": "v", "value": "', !repeat {times: 7000, item: 'abcdefghij'}, 'z"}]}}']}
        - {refused: true}

  - name: very-long-name-and-own-value
    about: A name and the template's own value, of 70,001 characters each, are not cut.
    clauses: [base-add]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "', !repeat {times: 7000, item: 'abcdefghij'}, 'z", "value": "', !repeat {times: 7000, item: 'abcdefghij'}, 'z"}]}}}']
      values: {}
    expect:
      one_of:
        - {<<: *post, body: !join ['{"template": {"data": [{"name": "', !repeat {times: 7000, item: 'abcdefghij'}, 'z", "value": "', !repeat {times: 7000, item: 'abcdefghij'}, 'z"}]}}']}
        - {refused: true}

  - name: very-long-value-urlencoded
    about: An urlencoded value of 70,001 characters is not cut.
    clauses: [urlencode-pairs]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "v"}]}}}'
      values: {v: !join [!repeat {times: 7000, item: 'abcdefghij'}, 'z']}
      enctype: application/x-www-form-urlencoded
    expect:
      one_of:
        - {<<: *form, body: !join ['v=', !repeat {times: 7000, item: 'abcdefghij'}, 'z']}
        - {refused: true}

  - name: very-long-address
    about: An address with a path of 70,001 characters is not cut.
    clauses: [base-add]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/', !repeat {times: 7000, item: 'abcdefghij'}, 'z", "template": {"data": [{"name": "v"}]}}}']
      values: {v: x}
    expect:
      one_of:
        - {<<: *post, url: !join ['http://example.org/', !repeat {times: 7000, item: 'abcdefghij'}, 'z'], body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}
        - {refused: true}

  - name: many-fields
    about: None of 1,101 fields is dropped.
    clauses: [base-add]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [', !repeat {times: 1100, item: '{"name":"f{i}","value":{i}},'}, '{"name": "v"}]}}}']
      values: {v: x}
    expect:
      one_of:
        - {<<: *post, body: !join ['{"template": {"data": [', !repeat {times: 1100, item: '{"name":"f{i}","value":{i}},'}, '{"name": "v", "value": "x"}]}}']}
        - {refused: true}

  - name: many-items
    about: The last of 1,101 items can be replaced.
    clauses: [base-replace]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [', !repeat {times: 1100, item: '{"href":"http://example.org/c/i{i}"},'}, '{"href": "http://example.org/c/1"}], "template": {"data": [{"name": "v"}]}}}']
      values: {v: x}
      method: PUT
      item: "http://example.org/c/1"
    expect:
      one_of:
        - {<<: *put, body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}
        - {refused: [limit, unrepresentable]}

  - name: many-choices
    about: None of 1,101 choices is dropped.
    clauses: [list-multiple]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "list": {"multiple": true, "options": [', !repeat {times: 1100, item: '{"value":"o{i}"},'}, '{"value": "z"}]}}]}}}']
      values: {v: [!repeat {times: 1100, item: "o{i}"}, z]}
    expect:
      one_of:
        - {<<: *post, body: !join ['{"template": {"data": [', !repeat {times: 1100, item: '{"name":"v","value":"o{i}"},'}, '{"name": "v", "value": "z"}]}}']}
        - {refused: true}

  - name: many-choices-urlencoded
    about: None of 1,101 urlencoded choices is dropped.
    clauses: [list-multiple, urlencode-pairs]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "v", "list": {"multiple": true, "options": [', !repeat {times: 1100, item: '{"value":"o{i}"},'}, '{"value": "z"}]}}]}}}']
      values: {v: [!repeat {times: 1100, item: "o{i}"}, z]}
      enctype: application/x-www-form-urlencoded
    expect:
      one_of:
        - {<<: *form, body: !join [!repeat {times: 1100, item: 'v=o{i}&'}, 'v=z']}
        - {refused: true}

  - name: very-many-fields
    about: None of 66,001 fields is dropped.
    clauses: [base-add]
    stress: true
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [', !repeat {times: 66000, item: '{"name":"f{i}","value":{i}},'}, '{"name": "v"}]}}}']
      values: {v: x}
    expect:
      one_of:
        - {<<: *post, body: !join ['{"template": {"data": [', !repeat {times: 66000, item: '{"name":"f{i}","value":{i}},'}, '{"name": "v", "value": "x"}]}}']}
        - {refused: true}

  - name: very-many-items
    about: The last of 66,001 items can be replaced.
    clauses: [base-replace]
    stress: true
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [', !repeat {times: 66000, item: '{"href":"http://example.org/c/i{i}"},'}, '{"href": "http://example.org/c/1"}], "template": {"data": [{"name": "v"}]}}}']
      values: {v: x}
      method: PUT
      item: "http://example.org/c/1"
    expect:
      one_of:
        - {<<: *put, body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}
        - {refused: [limit, unrepresentable]}

  - name: very-many-values
    about: None of 66,001 values of one field is dropped.
    clauses: [base-add]
    stress: true
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v"}]}}}'
      values: {v: [!repeat {times: 66000, item: "o{i}"}, z]}
    expect:
      one_of:
        - {<<: *post, body: !join ['{"template": {"data": [', !repeat {times: 66000, item: '{"name":"v","value":"o{i}"},'}, '{"name": "v", "value": "z"}]}}']}
        - {refused: true}

  - name: very-many-values-urlencoded
    about: None of 66,001 urlencoded values is dropped.
    clauses: [urlencode-pairs]
    stress: true
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "v"}]}}}'
      values: {v: [!repeat {times: 66000, item: "o{i}"}, z]}
      enctype: application/x-www-form-urlencoded
    expect:
      one_of:
        - {<<: *form, body: !join [!repeat {times: 66000, item: 'v=o{i}&'}, 'v=z']}
        - {refused: true}

  - name: very-many-options
    about: The last of 66,001 options can be chosen.
    clauses: [list, options]
    stress: true
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "list": {"options": [', !repeat {times: 66000, item: '{"value":"o{i}"},'}, '{"value": "z"}]}}]}}}']
      values: {v: z}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "z"}]}}'}
        - {refused: [limit, unrepresentable]}

  - name: deep-markup
    about: What follows foreign markup 300 levels deep is still sent.
    clauses: [base-foreign-markup]
    input:
      document: !join ['{"collection": {"version": "1.0", "href": "http://example.org/c", "x": ', !repeat {times: 300, item: '['}, !repeat {times: 300, item: ']'}, ', "template": {"data": [{"name": "v"}]}}}']
      values: {v: x}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}
        - {refused: true}
