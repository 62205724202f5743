op: hal-forms.options
defs:
  open: &open '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {'
  form: &form '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "properties": [{"name": "colour", "options": {'
  json: &json '"link": {"href": "/colours", "type": "application/json"}'
  csv: &csv '"link": {"href": "/colours", "type": "text/csv"}'
  hal: &hal '"link": {"href": "/colours", "type": "application/hal+json"}'
  short: &short ', "promptField": "/name", "valueField": "/id"'
  end: &end '}}]}}}'
  at: &at {template: default, property: colour, base_url: "https://api.example/orders", responses: {}}
cases:
  - name: csv-options-1100
    about: None of 1,100 options in a CSV response is dropped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *csv, *end]
      responses: {"https://api.example/colours": {content_type: text/csv, body: !join [!repeat {times: 1099, item: "p{i},v{i}\r\n"}, "Last,z\r\n"]}}
    expect:
      one_of:
        - {options: [!repeat {times: 1099, item: {prompt: "p{i}", value: "v{i}"}}, {prompt: Last, value: z}]}
        - {refused: true}

  - name: csv-options-66000
    about: None of 66,000 options in a CSV response is dropped.
    clauses: [nothing-lost]
    stress: true
    input:
      <<: *at
      document: !join [*form, *csv, *end]
      responses: {"https://api.example/colours": {content_type: text/csv, body: !join [!repeat {times: 65999, item: "p{i},v{i}\r\n"}, "Last,z\r\n"]}}
    expect:
      one_of:
        - {options: [!repeat {times: 65999, item: {prompt: "p{i}", value: "v{i}"}}, {prompt: Last, value: z}]}
        - {refused: true}

  - name: csv-texts-of-66000
    about: A prompt and a value of 66,000 characters in a CSV response are not cut.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *csv, *end]
      responses: {"https://api.example/colours": {content_type: text/csv, body: !join [!repeat {times: 6600, item: abcdefghij}, ",", !repeat {times: 6600, item: klmnopqrst}]}}
    expect:
      one_of:
        - {options: [{prompt: !join [!repeat {times: 6600, item: abcdefghij}], value: !join [!repeat {times: 6600, item: klmnopqrst}]}]}
        - {refused: true}

  - name: hal-options-1100
    about: None of 1,100 options in a HAL response is dropped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *hal, *short, *end]
      responses: {"https://api.example/colours": {content_type: application/hal+json, body: !join ['{"_embedded": {"item": [', !repeat {times: 1099, item: '{"name": "p{i}", "id": "v{i}"}, '}, '{"name": "Last", "id": "z"}', ']}}']}}
    expect:
      one_of:
        - {options: [!repeat {times: 1099, item: {prompt: "p{i}", value: "v{i}"}}, {prompt: Last, value: z}]}
        - {refused: true}

  - name: hal-options-66000
    about: None of 66,000 options in a HAL response is dropped.
    clauses: [nothing-lost]
    stress: true
    input:
      <<: *at
      document: !join [*form, *hal, *short, *end]
      responses: {"https://api.example/colours": {content_type: application/hal+json, body: !join ['{"_embedded": {"item": [', !repeat {times: 65999, item: '{"name": "p{i}", "id": "v{i}"}, '}, '{"name": "Last", "id": "z"}', ']}}']}}
    expect:
      one_of:
        - {options: [!repeat {times: 65999, item: {prompt: "p{i}", value: "v{i}"}}, {prompt: Last, value: z}]}
        - {refused: true}

  - name: hal-texts-of-66000
    about: A prompt and a value of 66,000 characters in a HAL response are not cut.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *hal, *short, *end]
      responses: {"https://api.example/colours": {content_type: application/hal+json, body: !join ['{"_embedded": {"item": [', '{"name": "', !repeat {times: 6600, item: abcdefghij}, '", "id": "', !repeat {times: 6600, item: klmnopqrst}, '"}', ']}}']}}
    expect:
      one_of:
        - {options: [{prompt: !join [!repeat {times: 6600, item: abcdefghij}], value: !join [!repeat {times: 6600, item: klmnopqrst}]}]}
        - {refused: true}

  - name: column-1100
    about: A row is not cut short of the column that is named.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *csv, ', "valueField": "1100"', *end]
      responses: {"https://api.example/colours": {content_type: text/csv, body: !join ["Red,", !repeat {times: 1099, item: "c{i},"}, "r,z\r\n"]}}
    expect:
      one_of:
        - {options: [{prompt: Red, value: r}]}
        - {refused: true}

  - name: pointer-to-index-1100
    about: A pointer reaches far into an array.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *hal, ', "promptField": "/names/1100", "valueField": "/id"', *end]
      responses: {"https://api.example/colours": {content_type: application/hal+json, body: !join ['{"_embedded": {"item": [{"id": "r", "names": [', !repeat {times: 1100, item: '"n{i}", '}, '"Red"]}]}}']}}
    expect:
      one_of:
        - {options: [{prompt: Red, value: r}]}
        - {refused: true}

  - name: pointer-of-70-steps
    about: A pointer of 70 steps is followed to its end.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *hal, ', "valueField": "/id", "promptField": "', !repeat {times: 70, item: /k}, '"', *end]
      responses: {"https://api.example/colours": {content_type: application/hal+json, body: !join ['{"_embedded": {"item": [{"id": "r", "k": ', !repeat {times: 69, item: '{"k": '}, '"Red"', !repeat {times: 70, item: "}"}, ']}}']}}
    expect:
      one_of:
        - {options: [{prompt: Red, value: r}]}
        - {refused: true}

  - name: pointer-of-300-steps
    about: A pointer of 300 steps is followed to its end.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *hal, ', "valueField": "/id", "promptField": "', !repeat {times: 300, item: /k}, '"', *end]
      responses: {"https://api.example/colours": {content_type: application/hal+json, body: !join ['{"_embedded": {"item": [{"id": "r", "k": ', !repeat {times: 299, item: '{"k": '}, '"Red"', !repeat {times: 300, item: "}"}, ']}}']}}
    expect:
      one_of:
        - {options: [{prompt: Red, value: r}]}
        - {refused: true}

  - name: pointer-of-1100-steps
    about: A pointer of 1,100 steps is followed to its end.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *hal, ', "valueField": "/id", "promptField": "', !repeat {times: 1100, item: /k}, '"', *end]
      responses: {"https://api.example/colours": {content_type: application/hal+json, body: !join ['{"_embedded": {"item": [{"id": "r", "k": ', !repeat {times: 1099, item: '{"k": '}, '"Red"', !repeat {times: 1100, item: "}"}, ']}}']}}
    expect:
      one_of:
        - {options: [{prompt: Red, value: r}]}
        - {refused: true}

  - name: item-of-1100-members
    about: An item that is its own prompt keeps all of its members.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *hal, ', "valueField": "/id"', *end]
      responses: {"https://api.example/colours": {content_type: application/hal+json, body: !join ['{"_embedded": {"item": [{', !repeat {times: 1099, item: '"k{i}": "v{i}", '}, '"id": "r"}]}}']}}
    expect:
      one_of:
        - {options: [{value: r, prompt: {<<: [!repeat {times: 1099, item: {"k{i}": "v{i}"}}], id: r}}]}
        - {refused: true}

  - name: item-of-70-levels
    about: An item that is its own prompt keeps all of its levels.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *hal, ', "valueField": "/id"', *end]
      responses: {"https://api.example/colours": {content_type: application/hal+json, body: !join ['{"_embedded": {"item": [{"id": "r", "k": ', !repeat {times: 69, item: "["}, "1", !repeat {times: 69, item: "]"}, '}]}}']}}
    expect:
      one_of:
        - {options: [{value: r, prompt: {id: r, k: [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]}}]}
        - {refused: true}

  - name: pages-300
    about: A client that follows next does not stop in silence before the last of 300 pages.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "/0", "type": "application/hal+json"}', *short, *end]
      responses:
        <<: [!repeat {times: 299, item: {"https://api.example/{i}": {content_type: application/hal+json, body: '{"_embedded": {"item": [{"name": "p{i}", "id": "v{i}"}]}, "_links": {"next": {"href": "https://api.example/{i+1}"}}}'}}}]
        "https://api.example/299": {content_type: application/hal+json, body: '{"_embedded": {"item": [{"name": "Last", "id": "z"}]}}'}
    expect:
      one_of:
        - {options: [!repeat {times: 299, item: {prompt: "p{i}", value: "v{i}"}}, {prompt: Last, value: z}]}
        - {options: [{prompt: p0, value: v0}]}
        - {refused: true}
