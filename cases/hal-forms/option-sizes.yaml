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
  - name: inline-options-1100
    about: None of 1,100 options in an inline list is dropped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"inline": [', !repeat {times: 1099, item: '{"prompt": "p{i}", "value": "v{i}"}, '}, '{"prompt": "Last", "value": "z"}', ']', *end]
    expect:
      one_of:
        - {options: [!repeat {times: 1099, item: {prompt: "p{i}", value: "v{i}"}}, {prompt: Last, value: z}]}
        - {refused: true}

  - name: inline-options-66000
    about: None of 66,000 options in an inline list is dropped.
    clauses: [nothing-lost]
    stress: true
    input:
      <<: *at
      document: !join [*form, '"inline": [', !repeat {times: 65999, item: '{"prompt": "p{i}", "value": "v{i}"}, '}, '{"prompt": "Last", "value": "z"}', ']', *end]
    expect:
      one_of:
        - {options: [!repeat {times: 65999, item: {prompt: "p{i}", value: "v{i}"}}, {prompt: Last, value: z}]}
        - {refused: true}

  - name: inline-texts-of-66000
    about: A prompt and a value of 66,000 characters in an inline list are not cut.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"inline": [', '{"prompt": "', !repeat {times: 6600, item: abcdefghij}, '", "value": "', !repeat {times: 6600, item: klmnopqrst}, '"}', ']', *end]
    expect:
      one_of:
        - {options: [{prompt: !join [!repeat {times: 6600, item: abcdefghij}], value: !join [!repeat {times: 6600, item: klmnopqrst}]}]}
        - {refused: true}

  - name: json-options-1100
    about: None of 1,100 options in a JSON response is dropped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *json, *end]
      responses: {"https://api.example/colours": {content_type: application/json, body: !join ['[', !repeat {times: 1099, item: '{"prompt": "p{i}", "value": "v{i}"}, '}, '{"prompt": "Last", "value": "z"}', ']']}}
    expect:
      one_of:
        - {options: [!repeat {times: 1099, item: {prompt: "p{i}", value: "v{i}"}}, {prompt: Last, value: z}]}
        - {refused: true}

  - name: json-options-66000
    about: None of 66,000 options in a JSON response is dropped.
    clauses: [nothing-lost]
    stress: true
    input:
      <<: *at
      document: !join [*form, *json, *end]
      responses: {"https://api.example/colours": {content_type: application/json, body: !join ['[', !repeat {times: 65999, item: '{"prompt": "p{i}", "value": "v{i}"}, '}, '{"prompt": "Last", "value": "z"}', ']']}}
    expect:
      one_of:
        - {options: [!repeat {times: 65999, item: {prompt: "p{i}", value: "v{i}"}}, {prompt: Last, value: z}]}
        - {refused: true}

  - name: json-texts-of-66000
    about: A prompt and a value of 66,000 characters in a JSON response are not cut.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *json, *end]
      responses: {"https://api.example/colours": {content_type: application/json, body: !join ['[', '{"prompt": "', !repeat {times: 6600, item: abcdefghij}, '", "value": "', !repeat {times: 6600, item: klmnopqrst}, '"}', ']']}}
    expect:
      one_of:
        - {options: [{prompt: !join [!repeat {times: 6600, item: abcdefghij}], value: !join [!repeat {times: 6600, item: klmnopqrst}]}]}
        - {refused: true}

  - name: field-name-of-70000
    about: The name of a field is not cut.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *json, ', "promptField": "', !repeat {times: 7000, item: abcdefghij}, '"', *end]
      responses: {"https://api.example/colours": {content_type: application/json, body: !join ['[{"value": "r", "', !repeat {times: 7000, item: abcdefghij}, '": "Red"}]']}}
    expect:
      one_of:
        - {options: [{prompt: Red, value: r}]}
        - {refused: true}

  - name: last-of-1100-properties
    about: The property that is asked for is found among many.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "POST", "properties": [', !repeat {times: 1099, item: '{"name": "k{i}", "options": {"inline": ["w"]}}, '}, '{"name": "colour", "options": {"inline": [{"prompt": "Red", "value": "r"}]', *end]
    expect:
      one_of:
        - {options: [{prompt: Red, value: r}]}
        - {refused: true}
