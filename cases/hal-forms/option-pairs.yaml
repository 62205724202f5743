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
  - name: second-template
    about: The options come from the template that is asked for.
    clauses: [templates-default, options-inline]
    level: should
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "POST", "properties": [{"name": "colour", "options": {"inline": ["w"]}}]}, "edit": {"method": "PUT", "properties": [{"name": "colour", "options": {"inline": ["r"]', *end]
      template: edit
    expect:
      one_of:
        - {options: [{prompt: r, value: r}]}
        - {refused: true}

  - name: dotted-property
    about: A property with a path is asked for by its whole name.
    clauses: [link-fetch]
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "POST", "properties": [{"name": "colour"}, {"name": "car.colour", "options": {', *json, *end]
      property: car.colour
      responses: {"https://api.example/colours": {content_type: application/json, body: '[{"prompt": "Red", "value": "r"}]'}}
    expect: {options: [{prompt: Red, value: r}]}

  - name: neighbour-lends-no-fields
    about: A property does not take the promptField of the one before it.
    clauses: [remote-json]
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "POST", "properties": [{"name": "size", "options": {"promptField": "id", ', *json, '}}, {"name": "colour", "options": {', *json, *end]
      responses: {"https://api.example/colours": {content_type: application/json, body: '[{"id": "Wrong", "prompt": "Red", "value": "r"}]'}}
    expect: {options: [{prompt: Red, value: r}]}

  - name: json-item-lends-no-prompt
    about: An item with no prompt shows its own value, not the prompt before it.
    clauses: [options-missing-prompt]
    level: should
    input:
      <<: *at
      document: !join [*form, *json, *end]
      responses: {"https://api.example/colours": {content_type: application/json, body: '[{"prompt": "Red", "value": "r"}, {"value": "g"}, {"prompt": "Blue", "value": "b"}]'}}
    expect: {options: [{prompt: Red, value: r}, {prompt: g, value: g}, {prompt: Blue, value: b}]}

  - name: hal-item-lends-no-prompt
    about: A pointer that finds nothing in one item does not keep what it found in the last.
    clauses: [options-missing-prompt]
    level: should
    input:
      <<: *at
      document: !join [*form, *hal, *short, *end]
      responses: {"https://api.example/colours": {content_type: application/hal+json, body: '{"_embedded": {"item": [{"name": "Red", "id": "r"}, {"id": "g"}]}}'}}
    expect: {options: [{prompt: Red, value: r}, {prompt: g, value: g}]}

  - name: missing-prompt-with-a-named-value
    about: A missing prompt is the value that valueField names.
    clauses: [options-missing-prompt, options-fields]
    level: should
    input:
      <<: *at
      document: !join [*form, '"valueField": "id", "inline": [{"id": "r", "value": "w"}]', *end]
    expect: {options: [{prompt: r, value: r}]}

  - name: plain-values-with-named-fields
    about: Named fields do not apply to plain values.
    clauses: [options-inline, options-fields]
    level: should
    input:
      <<: *at
      document: !join [*form, '"promptField": "length", "valueField": "0", "inline": ["red"]', *end]
    expect: {options: [{prompt: red, value: red}]}

  - name: inline-field-is-no-pointer
    about: In an inline list a field is a name, even beside a link to HAL.
    clauses: [options-fields, options-inline-wins]
    level: should
    input:
      <<: *at
      document: !join [*form, *hal, *short, ', "inline": [{"name": "Wrong", "id": "w", "/name": "Red", "/id": "r"}]', *end]
    expect: {options: [{prompt: Red, value: r}]}

  - name: json-with-only-a-prompt-field
    about: Naming the prompt leaves the default for the value.
    clauses: [remote-json]
    input:
      <<: *at
      document: !join [*form, *json, ', "promptField": "name"', *end]
      responses: {"https://api.example/colours": {content_type: application/json, body: '[{"name": "Red", "prompt": "Wrong", "value": "r"}]'}}
    expect: {options: [{prompt: Red, value: r}]}

  - name: selection-does-not-filter-a-response
    about: selectedValues and maxItems do not change a remote list.
    clauses: [remote-json]
    input:
      <<: *at
      document: !join [*form, *json, ', "selectedValues": ["b"], "maxItems": 1', *end]
      responses: {"https://api.example/colours": {content_type: application/json, body: '[{"prompt": "Red", "value": "r"}, {"prompt": "Blue", "value": "b"}]'}}
    expect: {options: [{prompt: Red, value: r}, {prompt: Blue, value: b}]}

  - name: columns-despite-a-json-hint
    about: Fields of digits are columns once the response is CSV.
    clauses: [response-type, remote-csv]
    input:
      <<: *at
      document: !join [*form, *json, ', "promptField": "1", "valueField": "0"', *end]
      responses: {"https://api.example/colours": {content_type: text/csv, body: "r,Red\r\n"}}
    expect: {options: [{prompt: Red, value: r}]}

  - name: pointers-despite-a-json-hint
    about: Fields are pointers once the response is HAL.
    clauses: [response-type, remote-hal-pointers]
    input:
      <<: *at
      document: !join [*form, *json, *short, *end]
      responses: {"https://api.example/colours": {content_type: application/hal+json, body: '{"_embedded": {"item": [{"name": "Red", "id": "r", "/name": "Wrong"}]}}'}}
    expect: {options: [{prompt: Red, value: r}]}

  - name: hal-with-a-charset
    about: A parameter does not hide the type of a HAL response.
    clauses: [response-type]
    input:
      <<: *at
      document: !join [*form, *hal, *short, *end]
      responses: {"https://api.example/colours": {content_type: application/hal+json;charset=UTF-8, body: '{"_embedded": {"item": [{"name": "Red", "id": "r"}]}}'}}
    expect: {options: [{prompt: Red, value: r}]}

  - name: json-with-a-charset
    about: A parameter does not hide the type of a JSON response.
    clauses: [response-type]
    input:
      <<: *at
      document: !join [*form, *json, *end]
      responses: {"https://api.example/colours": {content_type: application/json ; charset=utf-8, body: '[{"prompt": "Red", "value": "r"}]'}}
    expect: {options: [{prompt: Red, value: r}]}

  - name: hal-forms-with-default-fields
    about: A HAL-FORMS response has the default pointers of HAL.
    clauses: [remote-hal-pointers]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "/colours", "type": "application/prs.hal-forms+json"}', *end]
      responses: {"https://api.example/colours": {content_type: application/prs.hal-forms+json, body: '{"_embedded": {"item": [{"_links": {"self": {"href": "https://api.example/r"}}}]}}'}}
    expect: {options: [{prompt: {_links: {self: {href: "https://api.example/r"}}}, value: "https://api.example/r"}]}

  - name: pointer-finds-zero-and-empty
    about: Zero and the empty string are values that a pointer finds.
    clauses: [remote-hal-pointers]
    input:
      <<: *at
      document: !join [*form, *hal, *short, *end]
      responses: {"https://api.example/colours": {content_type: application/hal+json, body: '{"_embedded": {"item": [{"name": "None", "id": 0}, {"name": "Blank", "id": ""}]}}'}}
    expect:
      one_of:
        - {options: [{prompt: None, value: 0}, {prompt: Blank, value: ""}]}
        - {options: [{prompt: None, value: "0"}, {prompt: Blank, value: ""}]}

  - name: long-integer-as-a-value
    about: A long integer is not rounded into the value of another option.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *json, *end]
      responses: {"https://api.example/colours": {content_type: application/json, body: '[{"prompt": "Red", "value": 9007199254740993}]'}}
    expect:
      one_of:
        - {options: [{prompt: Red, value: 9007199254740993}]}
        - {options: [{prompt: Red, value: "9007199254740993"}]}
        - {refused: true}

  - name: templated-link-to-csv
    about: A templated link is expanded whatever type it hints at.
    clauses: [link-attributes, remote-csv]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "/colours{?q}", "templated": true, "type": "text/csv"}', *end]
      variables: {q: x}
      responses: {"https://api.example/colours?q=x": {content_type: text/csv, body: "Red,r\r\n"}}
    expect: {options: [{prompt: Red, value: r}]}

  - name: pages-of-hal-forms
    about: A HAL-FORMS response is paged like a HAL one.
    clauses: [paging]
    level: should
    input:
      <<: *at
      document: !join [*form, *hal, *short, *end]
      responses:
        "https://api.example/colours": {content_type: application/prs.hal-forms+json, body: '{"_embedded": {"item": [{"name": "Red", "id": "r"}]}, "_links": {"next": {"href": "https://api.example/more"}}}'}
        "https://api.example/more": {content_type: application/prs.hal-forms+json, body: '{"_embedded": {"item": [{"name": "Green", "id": "g"}]}}'}
    expect: {options: [{prompt: Red, value: r}, {prompt: Green, value: g}]}

  - name: single-item-on-a-later-page
    about: A later page may hold one resource without an array.
    clauses: [paging, remote-hal]
    level: should
    input:
      <<: *at
      document: !join [*form, *hal, *short, *end]
      responses:
        "https://api.example/colours": {content_type: application/hal+json, body: '{"_embedded": {"item": [{"name": "Red", "id": "r"}]}, "_links": {"next": {"href": "https://api.example/more"}}}'}
        "https://api.example/more": {content_type: application/hal+json, body: '{"_embedded": {"item": {"name": "Green", "id": "g"}}}'}
    expect: {options: [{prompt: Red, value: r}, {prompt: Green, value: g}]}

  - name: pages-after-a-templated-link
    about: The variables of the first link are not added to next.
    clauses: [paging, link-attributes]
    level: should
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "/colours{?q}", "templated": true, "type": "application/hal+json"}', *short, *end]
      variables: {q: x}
      responses:
        "https://api.example/colours?q=x": {content_type: application/hal+json, body: '{"_embedded": {"item": [{"name": "Red", "id": "r"}]}, "_links": {"next": {"href": "https://api.example/more"}}}'}
        "https://api.example/more": {content_type: application/hal+json, body: '{"_embedded": {"item": [{"name": "Green", "id": "g"}]}}'}
    expect: {options: [{prompt: Red, value: r}, {prompt: Green, value: g}]}

  - name: paging-ignores-the-bound
    about: maxItems bounds the selection, and does not end the paging.
    clauses: [paging]
    level: should
    input:
      <<: *at
      document: !join [*form, *hal, *short, ', "maxItems": 1', *end]
      responses:
        "https://api.example/colours": {content_type: application/hal+json, body: '{"_embedded": {"item": [{"name": "Red", "id": "r"}]}, "_links": {"next": {"href": "https://api.example/more"}}}'}
        "https://api.example/more": {content_type: application/hal+json, body: '{"_embedded": {"item": [{"name": "Green", "id": "g"}]}}'}
    expect: {options: [{prompt: Red, value: r}, {prompt: Green, value: g}]}

  - name: pages-share-a-prompt
    about: An item is not overwritten by one of its name on a later page.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *hal, *short, *end]
      responses:
        "https://api.example/colours": {content_type: application/hal+json, body: '{"_embedded": {"item": [{"name": "Red", "id": "r"}]}, "_links": {"next": {"href": "https://api.example/more"}}}'}
        "https://api.example/more": {content_type: application/hal+json, body: '{"_embedded": {"item": [{"name": "Red", "id": "s"}]}}'}
    expect:
      one_of:
        - {options: [{prompt: Red, value: r}, {prompt: Red, value: s}]}
        - {options: [{prompt: Red, value: r}]}
        - {refused: true}
