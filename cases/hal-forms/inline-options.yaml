op: hal-forms.options
defs:
  form: &form '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "properties": [{"name": "colour", "options": {'
  end: &end '}}]}}}'
  open: &open '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "properties": ['
  at: &at {template: default, property: colour, base_url: "https://api.example/orders", responses: {}}
cases:
  - name: order-is-kept
    about: Values that look like integers keep their place, which the keys of a JavaScript object do not.
    clauses: [options-inline]
    level: should
    input:
      <<: *at
      document: !join [*form, '"inline": ["red", "20", "3"]', *end]
    expect: {options: [{prompt: red, value: red}, {prompt: "20", value: "20"}, {prompt: "3", value: "3"}]}

  - name: special-names-as-values
    about: __proto__ and constructor are values like any other.
    clauses: [options-inline]
    level: should
    input:
      <<: *at
      document: !join [*form, '"inline": ["__proto__", "constructor"]', *end]
    expect: {options: [{prompt: __proto__, value: __proto__}, {prompt: constructor, value: constructor}]}

  - name: special-names-survive
    about: No option is lost to the prototype of an object.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"inline": ["__proto__", "constructor"]', *end]
    expect:
      one_of:
        - {options: [{prompt: __proto__, value: __proto__}, {prompt: constructor, value: constructor}]}
        - {refused: true}

  - name: one-prompt-twice
    about: Two options may share a prompt.
    clauses: [options-inline]
    level: should
    input:
      <<: *at
      document: !join [*form, '"inline": [{"prompt": "Red", "value": "r1"}, {"prompt": "Red", "value": "r2"}]', *end]
    expect: {options: [{prompt: Red, value: r1}, {prompt: Red, value: r2}]}

  - name: namesakes-survive
    about: An option is not overwritten by another with its prompt.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"inline": [{"prompt": "Red", "value": "r1"}, {"prompt": "Red", "value": "r2"}]', *end]
    expect:
      one_of:
        - {options: [{prompt: Red, value: r1}, {prompt: Red, value: r2}]}
        - {refused: true}

  - name: empty-value
    about: The empty string is a value.
    clauses: [options-inline]
    level: should
    input:
      <<: *at
      document: !join [*form, '"inline": [{"prompt": "No colour", "value": ""}]', *end]
    expect: {options: [{prompt: No colour, value: ""}]}

  - name: empty-value-survives
    about: An option whose value is empty is not dropped, and does not take its prompt for it.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"inline": [{"prompt": "No colour", "value": ""}]', *end]
    expect:
      one_of:
        - {options: [{prompt: No colour, value: ""}]}
        - {refused: true}

  - name: empty-prompt
    about: An empty prompt is not a missing one.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"inline": [{"prompt": "", "value": "r"}]', *end]
    expect: {options: [{prompt: "", value: r}]}

  - name: objects-without-prompts
    about: An object with only a value shows that value.
    clauses: [options-missing-prompt]
    level: should
    input:
      <<: *at
      document: !join [*form, '"inline": [{"value": "r"}, {"value": "g"}]', *end]
    expect: {options: [{prompt: r, value: r}, {prompt: g, value: g}]}

  - name: null-prompt
    about: A prompt of null is missing.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"inline": [{"prompt": null, "value": "r"}]', *end]
    expect: {options: [{prompt: r, value: r}]}

  - name: mixed-shapes
    about: Each item is read by its own shape, not by that of the first.
    clauses: [ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"inline": ["r", {"prompt": "Green", "value": "g"}]', *end]
    expect: {options: [{prompt: r, value: r}, {prompt: Green, value: g}]}

  - name: mixed-shapes-survive
    about: An item is not dropped for differing from the first. A client may ignore the whole list.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"inline": ["r", {"prompt": "Green", "value": "g"}]', *end]
    expect:
      one_of:
        - {options: [{prompt: r, value: r}, {prompt: Green, value: g}]}
        - {options: []}
        - {refused: true}

  - name: typed-values
    about: Numbers and booleans keep their types, zero and false included.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"inline": [0, {"prompt": "No", "value": false}, {"prompt": "Half", "value": 0.5}]', *end]
    expect: {options: [{prompt: 0, value: 0}, {prompt: "No", value: false}, {prompt: Half, value: 0.5}]}

  - name: zero-and-false-survive
    about: Options of zero and false are not dropped, whether or not they become text.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"inline": [0, {"prompt": "No", "value": false}, {"prompt": "Half", "value": 0.5}]', *end]
    expect:
      one_of:
        - {options: [{prompt: 0, value: 0}, {prompt: "No", value: false}, {prompt: Half, value: 0.5}]}
        - {options: [{prompt: "0", value: 0}, {prompt: "No", value: false}, {prompt: Half, value: 0.5}]}
        - {options: [{prompt: "0", value: "0"}, {prompt: "No", value: "false"}, {prompt: Half, value: "0.5"}]}
        - {refused: true}

  - name: only-value-field
    about: Naming one field leaves the default for the other.
    clauses: [options-fields]
    level: should
    input:
      <<: *at
      document: !join [*form, '"valueField": "code", "inline": [{"prompt": "Red", "value": "no", "code": "r"}]', *end]
    expect: {options: [{prompt: Red, value: r}]}

  - name: unparsable-fields
    about: Fields that are not names fall back to prompt and value.
    clauses: [options-fields]
    level: should
    input:
      <<: *at
      document: !join [*form, '"promptField": {}, "valueField": null, "inline": [{"prompt": "Red", "value": "r"}]', *end]
    expect: {options: [{prompt: Red, value: r}]}

  - name: selection-does-not-filter
    about: selectedValues and maxItems neither add, remove nor move options.
    clauses: [options-inline, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*form, '"inline": ["r", "g"], "selectedValues": ["g"], "maxItems": 1', *end]
    expect: {options: [{prompt: r, value: r}, {prompt: g, value: g}]}

  - name: empty-list
    about: An empty list offers nothing.
    clauses: [options-inline]
    level: should
    input:
      <<: *at
      document: !join [*form, '"inline": []', *end]
    expect: {options: []}

  - name: inline-wins-over-link
    about: With both, the link is not used.
    clauses: [options-inline-wins]
    level: should
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours"}, "inline": ["r"]', *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '["remote"]'
    expect: {options: [{prompt: r, value: r}]}

  - name: empty-inline-wins-too
    about: An empty inline is still there, although Python and PHP count it as false.
    clauses: [options-inline-wins, ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"inline": [], "link": {"href": "https://api.example/colours"}', *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '["remote"]'
    expect: {options: []}

  - name: unparsable-inline-leaves-the-link
    about: An inline that is not an array does not hide the link.
    clauses: [options-ignored, options-link]
    level: should
    input:
      <<: *at
      document: !join [*form, '"inline": "r,g", "link": {"href": "https://api.example/colours"}', *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '["remote"]'
    expect: {options: [{prompt: remote, value: remote}]}

  - name: neither-inline-nor-link
    about: Options with no source offer nothing, not even what is selected.
    clauses: [options-ignored]
    level: should
    input:
      <<: *at
      document: !join [*form, '"selectedValues": ["r"]', *end]
    expect:
      one_of:
        - {options: []}
        - {refused: [not-found, invalid-document]}

  - name: link-with-an-empty-href
    about: A link with an empty href is ignored, and is not resolved to the document.
    clauses: [options-ignored, options-link]
    level: should
    input:
      <<: *at
      document: !join [*form, '"link": {"href": ""}', *end]
      responses: {"https://api.example/orders": {content_type: application/json, body: '["wrong"]'}}
    expect:
      one_of:
        - {options: []}
        - {refused: [not-found, invalid-document]}

  - name: chosen-by-name
    about: The options are those of the property that is asked for, by its whole name.
    clauses: [options-inline]
    level: should
    input:
      <<: *at
      document: !join [*open, '{"name": "colours", "options": {"inline": ["no"]}}, {"name": "colour", "options": {"inline": ["r"]}}]}}}']
    expect: {options: [{prompt: r, value: r}]}

  - name: unknown-property
    about: A name that matches no property is reported.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"inline": ["r"]', *end]
      property: size
    expect: {refused: not-found}

  - name: item-without-a-value
    about: An option with no value is reported, and not skipped.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"inline": [{"prompt": "Red", "value": "r"}, {"prompt": "Green"}]', *end]
    expect: {refused: [invalid-document, not-found]}

  - name: null-item
    about: null is not an option.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"inline": ["r", null]', *end]
    expect: {refused: [invalid-document, not-found]}
