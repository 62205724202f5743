op: hal-forms.submit
defs:
  form: &form '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "contentType": "application/json", "properties": ['
  end: &end ']}}}'
  at: &at {template: default, base_url: "https://api.example/orders"}
  sent: &sent {method: POST, url: "https://api.example/orders", content_type: application/json}
cases:
  - name: left-out
    about: A property with no value is neither null nor the empty string, and those after it are still sent.
    clauses: [no-value]
    input:
      <<: *at
      document: !join [*form, '{"name": "note"}, {"name": "dish"}', *end]
      values: {dish: soup}
    expect: {<<: *sent, body: '{"dish": "soup"}'}

  - name: no-empty-parent
    about: A path with no value creates none of its parents.
    clauses: [no-value, path-nesting]
    input:
      <<: *at
      document: !join [*form, '{"name": "dish"}, {"name": "address.home.city"}', *end]
      values: {dish: soup}
    expect: {<<: *sent, body: '{"dish": "soup"}'}

  - name: sibling-keeps-the-parent
    about: A parent holds just the fields that have values.
    clauses: [no-value, path-nesting]
    input:
      <<: *at
      document: !join [*form, '{"name": "address.city"}, {"name": "address.street"}, {"name": "address.geo.lat"}', *end]
      values: {address.city: Ghent}
    expect: {<<: *sent, body: '{"address": {"city": "Ghent"}}'}

  - name: nothing-has-a-value
    about: With no values at all the body is an empty object or is absent.
    clauses: [no-value]
    input:
      <<: *at
      document: !join [*form, '{"name": "a"}, {"name": "b"}', *end]
      values: {}
    expect:
      one_of:
        - {<<: *sent, body: '{}'}
        - {<<: *sent, body: null}
        - {<<: *sent, content_type: null, body: null}

  - name: absent-parent-does-not-erase
    about: A later property with no value does not overwrite the object of its name.
    clauses: [no-value, path-nesting]
    input:
      <<: *at
      document: !join [*form, '{"name": "a.b"}, {"name": "a"}', *end]
      values: {a.b: x}
    expect: {<<: *sent, body: '{"a": {"b": "x"}}'}

  - name: absent-child-does-not-conflict
    about: A path with no value may run through a field that has one.
    clauses: [no-value, path-nesting]
    input:
      <<: *at
      document: !join [*form, '{"name": "a"}, {"name": "a.b"}', *end]
      values: {a: x}
    expect: {<<: *sent, body: '{"a": "x"}'}

  - name: number-is-not-zero
    about: A number with no value does not become zero.
    clauses: [no-value]
    input:
      <<: *at
      document: !join [*form, '{"name": "dish"}, {"name": "count", "type": "number"}', *end]
      values: {dish: soup}
    expect: {<<: *sent, body: '{"dish": "soup"}'}

  - name: inherited-name-has-no-value
    about: A property named after a built-in of JavaScript objects does not find a value there.
    clauses: [no-value]
    input:
      <<: *at
      document: !join [*form, '{"name": "dish"}, {"name": "__proto__"}, {"name": "valueOf"}', *end]
      values: {dish: soup}
    expect: {<<: *sent, body: '{"dish": "soup"}'}

  - name: first-option-is-not-chosen
    about: With nothing selected no option is sent, unlike in an HTML select.
    clauses: [no-value, options-selected]
    input:
      <<: *at
      document: !join [*form, '{"name": "dish"}, {"name": "size", "options": {"inline": ["S", "L"]}}', *end]
      values: {dish: soup}
    expect:
      one_of:
        - {<<: *sent, body: '{"dish": "soup"}'}
        - {<<: *sent, body: '{"dish": "soup", "size": []}'}

  - name: null-in-the-template
    about: A template value of null is no value.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "dish"}, {"name": "note", "value": null}', *end]
      values: {dish: soup}
    expect: {<<: *sent, body: '{"dish": "soup"}'}

  - name: null-clears-the-default
    about: A user's null takes the template's value away.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "dish"}, {"name": "note", "value": "none"}', *end]
      values: {dish: soup, note: null}
    expect: {<<: *sent, body: '{"dish": "soup"}'}

  - name: null-is-no-word
    about: null does not arrive as text.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "dish"}, {"name": "note", "value": "none"}', *end]
      values: {dish: soup, note: null}
    expect: {refused_or: nothing-lost}

  - name: null-inside-a-list
    about: A selection cannot hold a gap.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "tags"}', *end]
      values: {tags: [a, null]}
    expect: {refused: invalid-value}

  - name: gap-erases-no-neighbour
    about: A null in a list does not take the other values with it.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "tags"}', *end]
      values: {tags: [a, null]}
    expect: {refused_or: nothing-lost}

  - name: empty-text-in-the-template
    about: An empty string that the template spells out is a value.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "value": ""}', *end]
      values: {}
    expect: {<<: *sent, body: '{"note": ""}'}
