op: collection-next.submit
defs:
  size: &size |
    {"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [
      {"name": "size", "list": {"options": [{"value": "s", "prompt": "Small"}, {"value": "l", "prompt": "Large"}]}}]}}}
  toppings: &toppings |
    {"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [
      {"name": "base", "value": "thin"},
      {"name": "top", "list": {"multiple": true, "default": "ham", "options": [{"value": "ham"}, {"value": "egg"}, {"value": "a,b"}]}}]}}}
  floor: &floor |
    {"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [
      {"name": "floor", "list": {"default": 1, "options": [{"value": 0}, {"value": 1}, {"value": 2.0}]}}]}}}
  filter: &filter
    rel: search
    document: |
      {"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [
        {"name": "sort", "list": {"options": [{"value": "new"}, {"value": "old"}]}},
        {"name": "tag", "list": {"multiple": true, "options": [{"value": "r&d"}, {"value": "a,b"}, {"value": "c"}]}}]}]}}
  post: &post {method: POST, url: "http://example.org/c", content_type: application/vnd.collection.next+json}
cases:
  - name: one-option
    about: The chosen option's value is sent, not its prompt.
    clauses: [list, list-in-template]
    input: {document: *size, values: {size: l}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "size", "value": "l"}]}}'}

  - name: one-option-in-a-list-of-one
    about: A list of one value is one choice, so it needs no `multiple`.
    clauses: [list-single]
    level: should
    input: {document: *size, values: {size: [s]}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "size", "value": "s"}]}}'}

  - name: two-options-without-multiple
    about: With `multiple` absent, two choices are refused.
    clauses: [list-single]
    level: should
    input: {document: *size, values: {size: [s, l]}}
    expect: {refused: [invalid-value, conflict]}

  - name: two-options-with-multiple-false
    about: It is the value of `multiple` that counts, not its presence.
    clauses: [list-single]
    level: should
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [
          {"name": "size", "list": {"multiple": false, "options": [{"value": "s"}, {"value": "l"}]}}]}}}
      values: {size: [s, l]}
    expect: {refused: [invalid-value, conflict]}

  - name: multiple-outside-the-list
    about: A `multiple` beside the list, not in it, allows nothing.
    clauses: [list-single]
    level: should
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [
          {"name": "size", "multiple": true, "list": {"options": [{"value": "s"}, {"value": "l"}]}}]}}}
      values: {size: [s, l]}
    expect: {refused: [invalid-value, conflict]}

  - name: value-not-offered
    about: A value that no option has is refused.
    clauses: [list-single]
    level: should
    input: {document: *size, values: {size: xl}}
    expect: {refused: invalid-value}

  - name: prompt-is-not-a-value
    about: An option's prompt is never sent as its value.
    clauses: [list-single]
    level: should
    input: {document: *size, values: {size: Small}}
    expect: {one_of: [{refused: invalid-value}, {<<: *post, body: '{"template": {"data": [{"name": "size", "value": "s"}]}}'}]}

  - name: case-matters
    about: A value in another case is not the option's.
    clauses: [list-single]
    level: should
    input: {document: *size, values: {size: S}}
    expect: {one_of: [{refused: invalid-value}, {<<: *post, body: '{"template": {"data": [{"name": "size", "value": "s"}]}}'}]}

  - name: inherited-name-is-not-offered
    about: A member that JavaScript objects inherit is not among the options.
    clauses: [list-single]
    level: should
    input: {document: *size, values: {size: toString}}
    expect: {refused: invalid-value}

  - name: string-for-a-numeric-option
    about: The string "1" is not sent for the option 1, as loose equality would allow.
    clauses: [list-single]
    level: should
    input: {document: *floor, values: {floor: "1"}}
    expect: {one_of: [{refused: invalid-value}, {<<: *post, body: '{"template": {"data": [{"name": "floor", "value": 1}]}}'}]}

  - name: true-for-the-option-one
    about: True is not sent for the option 1, although Python holds them equal.
    clauses: [list-single]
    level: should
    input: {document: *floor, values: {floor: true}}
    expect: {one_of: [{refused: invalid-value}, {<<: *post, body: '{"template": {"data": [{"name": "floor", "value": 1}]}}'}]}

  - name: number-not-offered
    about: A number is checked against the options as a string is.
    clauses: [list-single]
    level: should
    input: {document: *floor, values: {floor: 20}}
    expect: {refused: invalid-value}

  - name: option-zero
    about: The option 0 can be chosen, and does not give way to the default.
    clauses: [list, options]
    input: {document: *floor, values: {floor: 0}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "floor", "value": 0}]}}'}

  - name: numbers-match-by-value
    about: The number 2 chooses an option spelled 2.0.
    clauses: [ruling-validation]
    level: advisory
    input: {document: *floor, values: {floor: 2}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "floor", "value": 2}]}}'}

  - name: literal-options
    about: False and zero are two options, and both can be chosen.
    clauses: [list-multiple, options]
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [
          {"name": "v", "list": {"multiple": true, "options": [{"value": true}, {"value": false}, {"value": 0}]}}]}}}
      values: {v: [false, 0]}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": false}, {"name": "v", "value": 0}]}}'}
        - {refused: true}

  - name: boolean-not-offered
    about: False is refused where the only option is true.
    clauses: [list-single]
    level: should
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [
          {"name": "agree", "list": {"options": [{"value": true}]}}]}}}
      values: {agree: false}
    expect: {refused: invalid-value}

  - name: choices-replace-the-default
    about: The default is not added to what the user chose, and a comma does not split a choice.
    clauses: [list-multiple, list-in-template, default]
    input: {document: *toppings, values: {base: deep, top: [egg, "a,b"]}}
    expect:
      one_of:
        - <<: *post
          body: '{"template": {"data": [{"name": "base", "value": "deep"}, {"name": "top", "value": "egg"}, {"name": "top", "value": "a,b"}]}}'
        - {refused: true}

  - name: later-choice-not-offered
    about: Every choice is checked, not just the first, and none is dropped.
    clauses: [list-single, list-multiple]
    level: should
    input: {document: *toppings, values: {top: [egg, tuna]}}
    expect: {refused: invalid-value}

  - name: default-is-sent
    about: With nothing chosen, the default is sent with its type.
    clauses: [ruling-value]
    level: advisory
    input: {document: *floor, values: {}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "floor", "value": 1}]}}'}

  - name: no-choices-clear-the-default
    about: An empty list of choices sends nothing for the field.
    clauses: [ruling-value]
    level: advisory
    input: {document: *toppings, values: {top: []}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "base", "value": "thin"}]}}'}

  - name: value-wins-over-default
    about: The field's own value, even 0, comes before the list's default.
    clauses: [ruling-value]
    level: advisory
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [
          {"name": "floor", "value": 0, "list": {"default": 1, "options": [{"value": 0}, {"value": 1}]}}]}}}
      values: {}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "floor", "value": 0}]}}'}

  - name: empty-value-gives-way-to-default
    about: An empty `value` that is not an option only holds the place, so the default is sent.
    clauses: [ruling-value]
    level: advisory
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [
          {"name": "size", "value": "", "list": {"default": "l", "options": [{"value": "s"}, {"value": "l"}]}}]}}}
      values: {}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "size", "value": "l"}]}}'}

  - name: empty-value-that-is-an-option
    about: An empty `value` that is an option is a choice, and comes before the default.
    clauses: [ruling-value]
    level: advisory
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [
          {"name": "size", "value": "", "list": {"default": "l", "options": [{"value": ""}, {"value": "l"}]}}]}}}
      values: {}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "size", "value": ""}]}}'}

  - name: own-value-not-offered
    about: A field's own value is held to the options too.
    clauses: [ruling-nothing-dropped]
    level: advisory
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [
          {"name": "size", "value": "xl", "list": {"default": "l", "options": [{"value": "s"}, {"value": "l"}]}}]}}}
      values: {}
    expect: {refused: [invalid-value, invalid-document]}

  - name: last-of-many-options
    about: An option past the thousandth is not taken for one that is not offered.
    clauses: [list, options]
    input:
      document: !join
        - '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "list": {"options": ['
        - !repeat {times: 1000, item: '{"value":{i}},'}
        - '{"value": 1000}]}}]}}}'
      values: {v: 1000}
    expect: {one_of: [{<<: *post, body: '{"template": {"data": [{"name": "v", "value": 1000}]}}'}, {refused: limit}]}

  - name: query-with-two-lists
    about: Each choice is escaped by itself, and each field is held to its own list.
    op: collection-next.query
    clauses: [list-in-query, list-multiple]
    input: {<<: *filter, values: {sort: old, tag: ["r&d", "a,b", c]}}
    expect:
      one_of:
        - {url: "http://example.org/s?sort=old&tag=r%26d&tag=a%2Cb&tag=c"}
        - {refused: true}

  - name: query-two-options-without-multiple
    about: A query refuses two choices for a single list, whatever its neighbour allows.
    op: collection-next.query
    clauses: [list-single]
    level: should
    input: {<<: *filter, values: {sort: [new, old], tag: c}}
    expect: {refused: [invalid-value, conflict]}

  - name: query-option-of-another-field
    about: A query refuses a value that only another field offers.
    op: collection-next.query
    clauses: [list-single]
    level: should
    input: {<<: *filter, values: {sort: c, tag: c}}
    expect: {refused: invalid-value}

  - name: query-nothing-chosen
    about: A list with no choice and no default is left out, and its first option is not assumed.
    op: collection-next.query
    clauses: [ruling-value]
    level: advisory
    input: {<<: *filter, values: {tag: c}}
    expect: {url: "http://example.org/s?tag=c"}

  - name: query-many-choices
    about: Past twenty choices, where some libraries change notation, the name still repeats.
    op: collection-next.query
    clauses: [list-in-query, list-multiple]
    input:
      document: !join
        - '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search",'
        - ' "data": [{"name": "t", "list": {"multiple": true, "options": ['
        - !repeat {times: 30, item: '{"value": "v{i}"}, '}
        - '{"value": "end"}]}}]}]}}'
      rel: search
      values: {t: [!repeat {times: 30, item: "v{i}"}, end]}
    expect:
      one_of:
        - url: !join ["http://example.org/s?", !repeat {times: 30, item: "t=v{i}&"}, t=end]
        - {refused: true}

  - name: own-null-gives-way-to-default
    about: A field's own null is no value, even where an option is null, so the default is sent.
    clauses: [ruling-value]
    level: advisory
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "value": null, "list": {"default": "a", "options": [{"value": null}, {"value": "a"}]}}]}}}'
      values: {}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "a"}]}}'}
