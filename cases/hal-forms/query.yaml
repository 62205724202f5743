op: hal-forms.submit
defs:
  open: &open '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {'
  form: &form '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "GET", "properties": ['
  end: &end ']}}}'
  at: &at {template: default, base_url: "https://api.example/orders"}
  sent: &sent {method: GET, content_type: null, body: null}
cases:
  - name: delete-has-no-body
    about: DELETE puts its values in the query string.
    clauses: [query, method]
    level: should
    input:
      <<: *at
      document: !join [*open, '"method": "DELETE", "properties": [{"name": "reason"}', *end]
      values: {reason: late}
    expect: {<<: *sent, method: DELETE, url: "https://api.example/orders?reason=late"}

  - name: delete-keeps-its-values
    about: The values of a DELETE arrive, in the query or in a body.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*open, '"method": "DELETE", "properties": [{"name": "reason"}', *end]
      values: {reason: late}
    expect: {refused_or: nothing-lost}

  - name: head-has-no-body
    about: HEAD puts its values in the query string.
    clauses: [query, method]
    level: should
    input:
      <<: *at
      document: !join [*open, '"method": "HEAD", "properties": [{"name": "q"}', *end]
      values: {q: soup}
    expect: {<<: *sent, method: HEAD, url: "https://api.example/orders?q=soup"}

  - name: content-type-is-for-bodies
    about: A GET ignores the template's contentType.
    clauses: [query]
    level: should
    input:
      <<: *at
      document: !join [*open, '"method": "GET", "contentType": "multipart/form-data", "properties": [{"name": "q"}', *end]
      values: {q: soup}
    expect: {<<: *sent, url: "https://api.example/orders?q=soup"}

  - name: replaces-the-old-query
    about: The values replace the target's query, and are not added to it.
    clauses: [query]
    level: should
    input:
      <<: *at
      document: !join [*open, '"method": "GET", "target": "https://api.example/find?page=3&q=old", "properties": [{"name": "q"}', *end]
      values: {q: soup}
    expect: {<<: *sent, url: "https://api.example/find?q=soup"}

  - name: old-query-does-not-win
    about: The user's value is not displaced by the target's own.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*open, '"method": "GET", "target": "https://api.example/find?page=3&q=old", "properties": [{"name": "q"}', *end]
      values: {q: soup}
    expect: {refused_or: nothing-lost}

  - name: goes-before-the-fragment
    about: The query is not appended to the target's fragment.
    clauses: [query]
    level: should
    input:
      <<: *at
      document: !join [*open, '"method": "GET", "target": "https://api.example/find#results", "properties": [{"name": "q"}', *end]
      values: {q: soup}
    expect:
      one_of:
        - {<<: *sent, url: "https://api.example/find?q=soup#results"}
        - {<<: *sent, url: "https://api.example/find?q=soup"}

  - name: values-are-not-left-in-the-fragment
    about: Values after the number sign would never be sent.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*open, '"method": "GET", "target": "https://api.example/find#results", "properties": [{"name": "q"}', *end]
      values: {q: soup}
    expect: {refused_or: nothing-lost}

  - name: no-properties-and-an-old-query
    about: With no parameters to pass, the target's query is emptied or left alone.
    clauses: [query, no-properties]
    level: should
    input:
      <<: *at
      document: !join [*open, '"method": "DELETE", "target": "https://api.example/orders?id=3", "properties": [', *end]
      values: {}
    expect:
      one_of:
        - {<<: *sent, method: DELETE, url: "https://api.example/orders"}
        - {<<: *sent, method: DELETE, url: "https://api.example/orders?"}
        - {<<: *sent, method: DELETE, url: "https://api.example/orders?id=3"}

  - name: delimiters-are-escaped
    about: A value cannot add a parameter or start a fragment.
    clauses: [query]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "q"}', *end]
      values: {q: "a&b=c#d+e"}
    expect: {<<: *sent, url: "https://api.example/orders?q=a%26b%3Dc%23d%2Be"}

  - name: delimiters-cut-no-value
    about: A value is not cut at an ampersand or a number sign.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "q"}', *end]
      values: {q: "a&b=c#d+e"}
    expect: {refused_or: nothing-lost}

  - name: text-is-utf-8
    about: Names and values are percent-encoded as UTF-8.
    clauses: [query]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "é"}', *end]
      values: {é: 🍕}
    expect: {<<: *sent, url: "https://api.example/orders?%C3%A9=%F0%9F%8D%95"}

  - name: non-ascii-survives
    about: Names and values outside ASCII are read back whole.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "é"}', *end]
      values: {é: 🍕}
    expect: {refused_or: nothing-lost}

  - name: dots-do-not-nest
    about: A dotted name is sent as it is.
    clauses: [query]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "author.name"}', *end]
      values: {author.name: Ada}
    expect: {<<: *sent, url: "https://api.example/orders?author.name=Ada"}

  - name: template-values-are-sent
    about: The template's own values reach the query too.
    clauses: [query, value]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "q"}, {"name": "size", "type": "hidden", "value": "20"}', *end]
      values: {q: soup}
    expect: {<<: *sent, url: "https://api.example/orders?q=soup&size=20"}

  - name: hidden-value-survives
    about: A hidden value is not dropped from a GET.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "q"}, {"name": "size", "type": "hidden", "value": "20"}', *end]
      values: {q: soup}
    expect: {refused_or: nothing-lost}

  - name: selection-repeats-the-name
    about: Each selected value is a parameter of its own.
    clauses: [query, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "state", "options": {"inline": ["new", "paid", "sent"]}}', *end]
      values: {state: [new, sent]}
    expect: {<<: *sent, url: "https://api.example/orders?state=new&state=sent"}

  - name: selection-survives
    about: Setting a parameter does not overwrite the earlier values of a selection.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "state", "options": {"inline": ["new", "paid", "sent"]}}', *end]
      values: {state: [new, sent]}
    expect: {refused_or: nothing-lost}

  - name: property-with-no-value
    about: A property with no value is empty or left out, and is never the word undefined or None.
    clauses: [query, value]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "q"}, {"name": "page"}', *end]
      values: {q: soup}
    expect:
      one_of:
        - {<<: *sent, url: "https://api.example/orders?q=soup"}
        - {<<: *sent, url: "https://api.example/orders?q=soup&page="}

  - name: file-in-a-query
    about: A query string cannot carry a file.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: a.txt, type: text/plain, body: aGk=}}}
    expect: {refused: [unrepresentable, unsupported, invalid-value]}

  - name: file-does-not-vanish
    about: A file is refused, sent whole, or reduced to its name as HTML orders.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: a.txt, type: text/plain, body: aGk=}}}
    expect:
      one_of:
        - {<<: *sent, url: "https://api.example/orders?scan=a.txt"}
        - {refused_or: values-kept}

  - name: options-has-no-body
    about: OPTIONS is a valid method, and is sent without a body.
    clauses: [ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join [*open, '"method": "OPTIONS", "properties": [{"name": "q"}', *end]
      values: {q: soup}
    expect: {<<: *sent, method: OPTIONS, url: "https://api.example/orders?q=soup"}

  - name: query-names-what-is-deleted
    about: With no properties the query stays, since without it another resource is deleted.
    clauses: [ruling-query]
    level: advisory
    input:
      <<: *at
      document: !join [*open, '"method": "DELETE", "target": "/s?id=1"}}}']
      values: {}
    expect: {<<: *sent, method: DELETE, url: "https://api.example/s?id=1"}
