# Enumerated inputs and parents, in a JSON document. The document does not name the array of options, so a client
# may find none in `options`. It then has nothing to offer, and refuses a form that requires a choice.
op: hypermedia-forms.submit
defs:
  doc: &doc {media_type: application/json}
  page: &page {<<: *doc, base_url: "http://example.com/", values: {}}
  to-json: &to-json '{"forms": [{"action": "/s", "method": "post", "enctype": "application/json", "inputs": ['
  end: &end ']}]}'
  json: &json {method: POST, url: "http://example.com/s", content_type: application/json}
  form: &form {action: /s, method: POST, enctype: application/json}
  none: &none {values: []}
  kind: &kind '{"name": "kind", "type": "enumerated", "required": "true", "options": [{"value": "tea"}, {"value": "coffee"}, {"value": "water"}]}, '
  drinks: &drinks
    document: !join [*to-json, *kind, '{"name": "drink", "type": "enumerated", "parent": "kind", "options": [{"value": "assam", "parent": "tea"}, {"value": "iced", "parent": "tea"}, {"value": "mocha", "parent": "coffee"}, {"value": "iced", "parent": "coffee"}]}', *end]
cases:
  - name: option-sent
    about: The chosen option is sent, and not another.
    clauses: [enumerated]
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "type": "enumerated", "required": "true", "options": [{"value": "x"}, {"value": "y"}]}', *end], values: {a: y}}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "y"}'}
        - {refused: true}

  - name: options-offered
    about: Every option is on offer as it stands.
    op: hypermedia-forms.choices
    clauses: [enumerated]
    input: {<<: *doc, document: !join [*to-json, '{"name": "a", "type": "enumerated", "options": [{"value": "m"}, {"value": "M"}, {"value": " m"}, {"value": "0"}, {"value": ""}]}', *end], values: {}, input: a}
    expect:
      one_of:
        - {values: [m, M, " m", "0", ""]}
        - *none
        - {refused: true}

  - name: unlisted-refused
    about: A required input does not take an unlisted value.
    clauses: [enumerated, required]
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "type": "enumerated", "required": "true", "options": [{"value": "x"}]}', *end], values: {a: z}}
    expect: {refused: true}

  - name: unlisted-never-sent
    about: An optional input does not send one either.
    clauses: [enumerated]
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "type": "enumerated", "options": [{"value": "x"}]}', *end], values: {a: z}}
    expect:
      one_of:
        - {refused: true}
        - {<<: *json, body: '{"a": ""}'}
        - {<<: *json, body: '{"a": null}'}
        - {<<: *json, body: '{}'}

  - name: no-choice-made
    about: An optional input that nobody set does not send its first option.
    clauses: [enumerated, optional]
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "type": "enumerated", "options": [{"value": "x"}]}', *end]}
    expect:
      one_of:
        - {<<: *json, body: '{"a": ""}'}
        - {<<: *json, body: '{"a": null}'}
        - {<<: *json, body: '{}'}
        - {refused: invalid-document}

  - name: option-used-exactly
    about: An option's spaces, capitals and line break are all sent.
    clauses: [enumerated-exact]
    level: should
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "type": "enumerated", "required": "true", "options": [{"value": " Extra\nLarge "}]}', *end], values: {a: " Extra\nLarge "}}
    expect:
      one_of:
        - {<<: *json, body: '{"a": " Extra\nLarge "}'}
        - {refused: true}

  - name: initial-value-selects
    about: The value member preselects an option.
    clauses: [value-submitted, enumerated]
    level: should
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "type": "enumerated", "value": "y", "required": "true", "options": [{"value": "x"}, {"value": "y"}]}', *end]}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "y"}'}
        - {refused: true}

  - name: parent-restricts-choices
    about: Only the options of the parent's value are on offer.
    op: hypermedia-forms.choices
    clauses: [parent]
    input: {<<: [*doc, *drinks], values: {kind: coffee}, input: drink}
    expect:
      one_of:
        - {values: [mocha, iced]}
        - *none
        - {refused: true}

  - name: enabled-option-sent
    about: An option that is listed under two parent values is sent with the second.
    clauses: [parent]
    input: {<<: [*page, *drinks], values: {kind: coffee, drink: iced}}
    expect:
      one_of:
        - {<<: *json, body: '{"kind": "coffee", "drink": "iced"}'}
        - {refused: true}

  - name: disabled-option-never-sent
    about: An option of another parent value is not sent.
    clauses: [parent]
    input: {<<: [*page, *drinks], values: {kind: tea, drink: mocha}}
    expect:
      one_of:
        - {refused: true}
        - {<<: *json, body: '{"kind": "tea", "drink": ""}'}
        - {<<: *json, body: '{"kind": "tea", "drink": null}'}
        - {<<: *json, body: '{"kind": "tea"}'}

  - name: unrestricted-option-offered
    about: An option with no parent member is on offer beside the enabled ones.
    op: hypermedia-forms.choices
    clauses: [parent-any]
    input: {<<: *doc, document: !join [*to-json, '{"name": "p", "type": "enumerated", "options": [{"value": "x"}, {"value": "y"}]}, {"name": "c", "type": "enumerated", "parent": "p", "options": [{"value": "a", "parent": "x"}, {"value": "any"}, {"value": "b", "parent": "y"}]}', *end], values: {p: y}, input: c}
    expect:
      one_of:
        - {values: [any, b]}
        - *none
        - {refused: true}

  - name: no-option-left-out
    about: A child with no option has no member in the body.
    clauses: [parent-no-option]
    level: should
    input: {<<: [*page, *drinks], values: {kind: water}}
    expect:
      one_of:
        - {<<: *json, body: '{"kind": "water"}'}
        - {refused: true}

  - name: later-parent-restricts
    about: A parent that follows its child is not taken for an unknown one.
    clauses: [parent, required]
    input: {<<: *page, document: !join [*to-json, '{"name": "c", "type": "enumerated", "parent": "p", "required": "true", "options": [{"value": "a", "parent": "x"}, {"value": "b", "parent": "y"}]}, {"name": "p", "type": "enumerated", "required": "true", "options": [{"value": "x"}, {"value": "y"}]}', *end], values: {p: x, c: b}}
    expect: {refused: true}

  - name: text-child-is-sent
    about: A text input cannot be a child, so its value is not dropped.
    clauses: [parent-enumerated-only]
    input: {<<: *page, document: !join [*to-json, *kind, '{"name": "c", "parent": "kind"}', *end], values: {kind: tea, c: free}}
    expect:
      one_of:
        - {<<: *json, body: '{"kind": "tea", "c": "free"}'}
        - {refused: true}

  - name: text-parent-selects-nothing
    about: A text input's value does not pick among the options.
    op: hypermedia-forms.choices
    clauses: [parent-enumerated-only]
    input: {<<: *doc, document: !join [*to-json, '{"name": "p"}, {"name": "c", "type": "enumerated", "parent": "p", "options": [{"value": "a", "parent": "x"}, {"value": "b", "parent": "y"}, {"value": "any"}]}', *end], values: {p: x}, input: c}
    expect:
      one_of:
        - {values: [a, b, any]}
        - {values: [any]}
        - *none
        - {refused: true}

  - name: unknown-parent
    about: A parent that names no input does not spoil the form.
    clauses: [parent-invalid]
    level: should
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "parent": "nobody"}', *end], values: {a: x}}
    expect: {<<: *json, body: '{"a": "x"}'}

  - name: cycle-loses-nothing
    about: A cycle is refused or ignored; it neither drops the values nor hangs the client.
    clauses: [parent-no-cycle]
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "type": "enumerated", "parent": "b", "required": "true", "options": [{"value": "x"}]}, {"name": "b", "type": "enumerated", "parent": "a", "required": "true", "options": [{"value": "y"}]}, {"name": "c", "type": "enumerated", "required": "true", "options": [{"value": "z"}]}', *end], values: {a: x, b: y, c: z}}
    expect:
      one_of:
        - {refused: true}
        - {<<: *json, body: '{"a": "x", "b": "y", "c": "z"}'}

  - name: options-read-whole
    about: Options that are read at all keep their order and their parent values.
    op: hypermedia-forms.read
    clauses: [enumerated, parent, type]
    input: {<<: *doc, document: !join [*to-json, '{"name": "p", "type": "enumerated", "options": [{"value": "y"}, {"value": "x"}]}, {"name": "c", "type": "enumerated", "parent": "p", "options": [{"value": "b", "parent": "y"}, {"value": "a"}]}', *end]}
    expect:
      one_of:
        - {forms: [{<<: *form, inputs: [{name: p, type: enumerated, required: false, options: [{value: y}, {value: x}]}, {name: c, type: enumerated, required: false, parent: p, options: [{value: b, parent: y}, {value: a}]}]}]}
        - {forms: [{<<: *form, inputs: [{name: p, type: enumerated, required: false}, {name: c, type: enumerated, required: false, parent: p}]}]}
        - {refused: true}
