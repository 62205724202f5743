op: hal-forms.submit
defs:
  form: &form '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "contentType": "application/json", "properties": ['
  end: &end ']}}}'
  at: &at {template: default, base_url: "https://api.example/orders"}
  sent: &sent {method: POST, url: "https://api.example/orders", content_type: application/json}
  paged: &paged
    <<: *at
    document: !join [*form, '{"name": "colour", "options": {"link": {"href": "https://api.example/0", "type": "application/hal+json"}, "promptField": "/id", "valueField": "/id"}}', *end]
    property: colour
  page: &page
    "https://api.example/{i}": {content_type: application/hal+json, body: '{"_embedded": {"item": [{"id": "c{i}"}]}, "_links": {"next": {"href": "{i+1}"}}}'}
  last-page: &last-page {content_type: application/hal+json, body: '{"_embedded": {"item": [{"id": "last"}]}}'}
cases:
  - name: path-at-the-limit
    about: A path of 1,000 fields is sent.
    clauses: [ruling-limits]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "', !repeat {times: 999, item: k.}, 'k", "value": "x"}', *end]
      values: {}
    expect: {<<: *sent, body: !join [!repeat {times: 1000, item: '{"k":'}, '"x"', !repeat {times: 1000, item: "}"}]}

  - name: path-past-the-limit
    about: A path of 1,001 fields is sent whole or refused.
    clauses: [nothing-lost, ruling-limits]
    input:
      <<: *at
      document: !join [*form, '{"name": "', !repeat {times: 1000, item: k.}, 'k", "value": "x"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: array-is-a-level
    about: An array at the end of a path of 1,000 fields is sent whole or refused.
    clauses: [ruling-limits]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "', !repeat {times: 999, item: k.}, 'k", "value": ["x"]}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: huge-path
    about: A path of 100,000 fields is refused or sent, and overflows no stack.
    clauses: [nothing-lost, ruling-limits]
    stress: true
    input:
      <<: *at
      document: !join [*form, '{"name": "', !repeat {times: 99999, item: k.}, 'k", "value": "x"}', *end]
      values: {}
    expect:
      one_of:
        - {refused: true}
        - {<<: *sent, body: !join [!repeat {times: 100000, item: '{"k":'}, '"x"', !repeat {times: 100000, item: "}"}]}

  - name: more-than-a-thousand-selected
    about: A selection is not cut at the 1,000 fields at which form libraries stop.
    clauses: [options-selected, urlencoded-body]
    level: should
    input:
      <<: *at
      document: |
        {"_links": {"self": {"href": "https://api.example/orders"}},
         "_templates": {"default": {"method": "POST", "contentType": "application/x-www-form-urlencoded",
           "properties": [{"name": "id", "options": {"link": {"href": "https://api.example/ids"}}}]}}}
      values: {id: [!repeat {times: 1001, item: "{i}"}, last]}
    expect:
      one_of:
        - {<<: *sent, content_type: application/x-www-form-urlencoded, body: !join [!repeat {times: 1001, item: "id={i}&"}, id=last]}
        - {refused: true}

  - name: many-properties
    about: Two thousand properties under one parent are all sent, or refused.
    clauses: [path-nesting]
    stress: true
    input:
      <<: *at
      document: !join [*form, !repeat {times: 2000, item: '{"name": "a.k{i}"}, '}, '{"name": "b"}', *end]
      values: {<<: [!repeat {times: 2000, item: {"a.k{i}": "v{i}"}}], b: x}
    expect:
      one_of:
        - {<<: *sent, body: !join ['{"b": "x", "a": {', !repeat {times: 1999, item: '"k{i+1}": "v{i+1}", '}, '"k0": "v0"}}']}
        - {refused: true}

  - name: regex-that-backtracks
    about: A regex that would backtrack for years is refused, as a mismatch or at a limit.
    clauses: [ruling-limits]
    level: advisory
    stress: true
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "(a|a|aa)+\\1b"}', *end]
      values: {code: !join [!repeat {times: 80, item: a}]}
    expect: {refused: [limit, invalid-value]}

  - name: template-that-multiplies
    about: A URI template that repeats a long variable into 400 MB is expanded or refused, with no crash.
    clauses: [ruling-limits]
    level: advisory
    stress: true
    input:
      <<: *at
      document: !join [*form, '{"name": "a"}, {"name": "link", "templated": true, "value": "', !repeat {times: 20000, item: "{a}"}, '"}', *end]
      values: {a: !join [!repeat {times: 20000, item: x}]}
    expect: {refused_or: nothing-lost}

  - name: thirty-pages
    op: hal-forms.options
    about: Paging does not stop at the ten or twenty steps at which redirects do.
    clauses: [paging]
    level: should
    input:
      <<: *paged
      responses: {<<: [!repeat {times: 29, item: *page}], "https://api.example/29": *last-page}
    expect: {options: [!repeat {times: 29, item: {prompt: "c{i}", value: "c{i}"}}, {prompt: last, value: last}]}

  - name: pages-at-the-limit
    op: hal-forms.options
    about: A list of 1,000 pages is read to its end.
    clauses: [ruling-limits]
    level: advisory
    stress: true
    input:
      <<: *paged
      responses: {<<: [!repeat {times: 999, item: *page}], "https://api.example/999": *last-page}
    expect: {options: [!repeat {times: 999, item: {prompt: "c{i}", value: "c{i}"}}, {prompt: last, value: last}]}

  - name: pages-past-the-limit
    op: hal-forms.options
    about: A list of 1,001 pages is read to its end or refused, unless only the first is read.
    clauses: [nothing-lost, ruling-limits]
    stress: true
    input:
      <<: *paged
      responses: {<<: [!repeat {times: 1000, item: *page}], "https://api.example/1000": *last-page}
    expect:
      one_of:
        - {options: [!repeat {times: 1000, item: {prompt: "c{i}", value: "c{i}"}}, {prompt: last, value: last}]}
        - {options: [{prompt: c0, value: c0}]}
        - {refused: true}

  - name: long-csv-cell
    op: hal-forms.options
    about: A cell is not cut at the 131,072 characters at which Python's reader stops.
    clauses: [remote-csv]
    stress: true
    input:
      <<: *at
      document: !join [*form, '{"name": "colour", "options": {"link": {"href": "https://api.example/colours", "type": "text/csv"}}}', *end]
      property: colour
      responses: {"https://api.example/colours": {content_type: text/csv, body: !join [!repeat {times: 14000, item: "0123456789"}, ",r\r\n"]}}
    expect:
      one_of:
        - {options: [{prompt: !join [!repeat {times: 14000, item: "0123456789"}], value: r}]}
        - {refused: true}
