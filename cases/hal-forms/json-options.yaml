op: hal-forms.options
defs:
  form: &form '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "properties": [{"name": "colour", "options": {"link": {"href": "https://api.example/colours", "type": "application/json"}'
  end: &end '}}]}}}'
  at: &at {template: default, property: colour, base_url: "https://api.example/orders"}
cases:
  - name: default-fields
    about: The fields are prompt and value, by name and not by position, and others are ignored.
    clauses: [remote-json, link-fetch]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '[{"id": 1, "value": "r", "prompt": "Red"}, {"prompt": "Blue", "value": "b", "hex": "00f"}]'
    expect: {options: [{prompt: Red, value: r}, {prompt: Blue, value: b}]}

  - name: named-fields-win
    about: Named fields are used even where prompt and value exist.
    clauses: [remote-json]
    input:
      <<: *at
      document: !join [*form, ', "promptField": "value", "valueField": "prompt"', *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '[{"prompt": "r", "value": "Red"}]'
    expect: {options: [{prompt: Red, value: r}]}

  - name: one-field-for-both
    about: One field may be both the prompt and the value.
    clauses: [remote-json]
    input:
      <<: *at
      document: !join [*form, ', "promptField": "name", "valueField": "name"', *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '[{"name": "Red"}]'
    expect: {options: [{prompt: Red, value: Red}]}

  - name: dotted-field-is-a-name
    about: A field with a dot is a name, not a property path.
    clauses: [remote-json]
    input:
      <<: *at
      document: !join [*form, ', "promptField": "label.en"', *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '[{"label": {"en": "Wrong"}, "label.en": "Red", "value": "r"}]'
    expect: {options: [{prompt: Red, value: r}]}

  - name: digit-field-is-a-name
    about: A field of digits is a name, not a column.
    clauses: [remote-json]
    input:
      <<: *at
      document: !join [*form, ', "promptField": "1", "valueField": "0"', *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '[{"1": "Red", "0": "r"}]'
    expect: {options: [{prompt: Red, value: r}]}

  - name: inherited-field-is-missing
    about: An item has no field called constructor unless it says so.
    clauses: [options-missing-prompt, remote-json]
    level: should
    input:
      <<: *at
      document: !join [*form, ', "promptField": "constructor"', *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '[{"value": "r"}]'
    expect: {options: [{prompt: r, value: r}]}

  - name: escapes-are-decoded
    about: JSON escapes are decoded and nothing else is.
    clauses: [remote-json]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '[{"prompt": " \u00e9\ud83c\udf55 &amp; ", "value": "a%20b\/c"}]'
    expect: {options: [{prompt: " é🍕 &amp; ", value: a%20b/c}]}

  - name: number-as-a-value
    about: A value of zero is an option, as a number or as its text.
    clauses: [remote-json]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '[{"prompt": "None", "value": 0}]'
    expect:
      one_of:
        - {options: [{prompt: None, value: 0}]}
        - {options: [{prompt: None, value: "0"}]}

  - name: one-value-twice
    about: Items with one value are not merged.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '[{"prompt": "Red", "value": "r"}, {"prompt": "Rood", "value": "r"}]'
    expect: {options: [{prompt: Red, value: r}, {prompt: Rood, value: r}]}

  - name: items-of-one-value-survive
    about: An item is not overwritten by another with its value.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '[{"prompt": "Red", "value": "r"}, {"prompt": "Rood", "value": "r"}]'
    expect:
      one_of:
        - {options: [{prompt: Red, value: r}, {prompt: Rood, value: r}]}
        - {refused: true}

  - name: empty-array
    about: An empty array offers nothing.
    clauses: [remote-json]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '[]'
    expect: {options: []}

  - name: byte-order-mark
    about: A byte-order mark before the response changes nothing.
    clauses: [ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: "\uFEFF[\"r\"]\r\n"
    expect: {options: [{prompt: r, value: r}]}

  - name: object-at-the-top
    about: Plain JSON has to be an array, even if it is shaped like HAL.
    clauses: [ruling-refuse, response-type]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '{"_embedded": {"item": [{"prompt": "Red", "value": "r"}]}}'
    expect: {refused: invalid-document}

  - name: array-as-an-item
    about: An array has no fields to take a value from.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '[["Red", "r"]]'
    expect: {refused: [invalid-document, not-found]}

  - name: not-json
    about: A response that is cut short is not a shorter list.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '["r", "g"'
    expect: {refused: syntax}

  - name: cut-response-is-no-shorter-list
    about: A response that is cut short is refused, or ignored as a whole.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '["r", "g"'
    expect:
      one_of:
        - {options: []}
        - {refused: true}
