# How a JSON document is read. The rules that it shares with XML are in json-rules.yaml and json-options.yaml.
op: hypermedia-forms.read
defs:
  json: &json {media_type: application/json}
  base: &base "http://example.com/"
  plain: &plain '{"forms": [{"action": "/s", "method": "post", "enctype": "application/json", "inputs": [{"name": "a"}]}]}'
  form: &form {action: /s, method: POST, enctype: application/json}
  bare: &bare {action: /s, method: POST, enctype: application/xml}
  a: &a {name: a, type: text, required: false}
  just-a: &just-a {forms: [{<<: *form, inputs: [*a]}]}
  sent: &sent {method: POST, url: "http://example.com/s", content_type: application/json}
  two-forms: &two-forms |
    {"forms": [
      {"action": "/s", "method": "post", "enctype": "application/json", "inputs": [{"name": "a"}]},
      {"action": "/t", "method": "post", "enctype": "application/xml", "inputs": [{"name": "a", "type": "email"}]}
    ]}
  drinks: &drinks |
    {"forms": [{"action": "/s", "method": "post", "enctype": "application/json", "inputs": [
      {"name": "typeofdrink", "type": "enumerated", "options": [{"value": "coffee"}, {"value": "tea"}]},
      {"name": "drink", "type": "enumerated", "parent": "typeofdrink", "options": [
        {"value": "oolong", "parent": "tea"}, {"value": "flatwhite", "parent": "coffee"}, {"value": "tap"}]}
    ]}]}
cases:
  - name: attributes-are-members
    about: The attributes of a form and its inputs are members of the same names.
    clauses: [json-rendering, value, type-default]
    input:
      <<: *json
      document: |
        {"forms": [{"action": "/s", "method": "post", "enctype": "application/json", "inputs": [
          {"name": "a"}, {"name": "e", "type": "email", "value": "a@b"}]}]}
    expect: {forms: [{<<: *form, inputs: [*a, {name: e, type: email, required: false, value: a@b}]}]}

  - name: error-type-member
    about: The errorType member keeps the attribute's camel case.
    clauses: [json-rendering, error-type-identifier]
    level: should
    input: {<<: *json, document: '{"forms": [{"action": "/s", "inputs": [{"name": "a", "errorType": "http://example.com/errors/taken"}]}]}'}
    expect: {forms: [{<<: *bare, inputs: [{<<: *a, error_type: "http://example.com/errors/taken"}]}]}

  - name: several-forms
    about: Each object in the array is a form with its own inputs, even where names repeat.
    clauses: [json-rendering]
    input: {<<: *json, document: *two-forms}
    expect: {forms: [{<<: *form, inputs: [*a]}, {action: /t, method: POST, enctype: application/xml, inputs: [{<<: *a, type: email}]}]}

  - name: first-form-submitted
    about: The first form is sent with its own action and types.
    op: hypermedia-forms.submit
    clauses: [json-rendering, json-body]
    input: {<<: *json, document: *two-forms, base_url: *base, values: {a: " x"}}
    expect: {<<: *sent, body: '{"a": " x"}'}

  - name: second-form-submitted
    about: A form that came as JSON can ask for an XML body.
    op: hypermedia-forms.submit
    clauses: [json-rendering, enctype, xml-body]
    input: {<<: *json, document: *two-forms, form: 1, base_url: *base, values: {a: " a@b"}}
    expect: {method: POST, url: "http://example.com/t", content_type: application/xml, body: '<request><a>a@b</a></request>'}

  - name: no-such-form
    about: A form past the last one is not there to submit.
    op: hypermedia-forms.submit
    clauses: [ruling-values]
    level: advisory
    input: {<<: *json, document: *two-forms, form: 2, base_url: *base, values: {}}
    expect: {refused: not-found}

  - name: other-form-is-broken
    about: A fault in one form does not stop another from being sent.
    op: hypermedia-forms.submit
    clauses: [ruling-incomplete]
    level: advisory
    input: {<<: *json, document: '{"forms": [{"action": "/s", "enctype": "application/json"}, {"inputs": [{"name": ""}]}]}', base_url: *base, values: {}}
    expect: {<<: *sent, body: '{}'}

  - name: empty-array-of-forms
    about: An empty array is no forms.
    clauses: [json-rendering]
    input: {<<: *json, document: '{"forms": []}'}
    expect:
      one_of:
        - {forms: []}
        - {refused: [not-found, invalid-document]}

  - name: no-forms-member
    about: A resource that has no forms member has no forms.
    clauses: [ruling-json-members]
    level: advisory
    input: {<<: *json, document: '{"title": "Closed"}'}
    expect: {forms: []}

  - name: hidden-value-unescaped
    about: JSON escapes in a hidden value are decoded, and what looks like an XML entity is not.
    op: hypermedia-forms.submit
    clauses: [json-rendering, hidden-as-is]
    input:
      <<: *json
      document: '{"forms": [{"action": "\/s", "method": "post", "enctype": "application\/json", "inputs": [{"name": "t", "type": "hidden", "value": "a\r\n\ud83c\udf55&amp;"}]}]}'
      base_url: *base
      values: {}
    expect: {<<: *sent, body: '{"t": "a\r\n🍕&amp;"}'}

  - name: options-read
    about: Options are objects in an array called options.
    clauses: [ruling-json-members]
    level: advisory
    input: {<<: *json, document: *drinks}
    expect:
      forms:
        - <<: *form
          inputs:
            - {name: typeofdrink, type: enumerated, required: false, options: [{value: coffee}, {value: tea}]}
            - name: drink
              type: enumerated
              required: false
              parent: typeofdrink
              options: [{value: oolong, parent: tea}, {value: flatwhite, parent: coffee}, {value: tap}]

  - name: options-follow-parent
    about: Parents restrict options as they do in XML.
    op: hypermedia-forms.choices
    clauses: [ruling-json-members, parent]
    level: advisory
    input: {<<: *json, document: *drinks, values: {typeofdrink: tea}, input: drink}
    expect: {values: [oolong, tap]}

  - name: choices-in-second-form
    about: Options are those of the form that was asked for.
    op: hypermedia-forms.choices
    clauses: [ruling-json-members]
    level: advisory
    input:
      <<: *json
      document: |
        {"forms": [{"inputs": [{"name": "a", "type": "enumerated", "options": [{"value": "x"}]}]},
                   {"inputs": [{"name": "a", "type": "enumerated", "options": [{"value": "y"}]}]}]}
      form: 1
      values: {}
      input: a
    expect: {values: [y]}

  - name: required-as-boolean
    about: Required may be a JSON boolean.
    clauses: [ruling-json-members]
    level: advisory
    input: {<<: *json, document: '{"forms": [{"action": "/s", "inputs": [{"name": "a", "required": false}, {"name": "b", "required": true}]}]}'}
    expect: {forms: [{<<: *bare, inputs: [*a, {name: b, type: text, required: true}]}]}

  - name: required-as-string
    about: Required may be a string, and the string false is false although it is truthy.
    clauses: [ruling-json-members]
    level: advisory
    input: {<<: *json, document: '{"forms": [{"action": "/s", "inputs": [{"name": "a", "required": "false"}, {"name": "b", "required": "True"}]}]}'}
    expect: {forms: [{<<: *bare, inputs: [*a, {name: b, type: text, required: true}]}]}

  - name: keywords-of-the-wrong-type
    about: A number, array or object where a keyword or parent belongs is one more invalid value, so the default applies.
    clauses: [ruling-json-members, required-invalid, enctype-default]
    level: advisory
    input: {<<: *json, document: '{"forms": [{"action": "/s", "method": {}, "enctype": ["application/json"], "inputs": [{"name": "a", "type": [], "required": 1, "parent": {}}]}]}'}
    expect: {forms: [{<<: *bare, inputs: [*a]}]}

  - name: null-is-absent
    about: A null member is an absent attribute or an empty list, never the text null.
    clauses: [ruling-json-members]
    level: advisory
    input: {<<: *json, document: '{"forms": [{"action": "/s", "enctype": null, "inputs": [{"name": "a", "type": "enumerated", "value": null, "errorType": null, "options": null}]}]}'}
    expect: {forms: [{<<: *bare, inputs: [{<<: *a, type: enumerated}]}]}

  - name: null-value-is-no-word
    about: A value of null is not sent as a word.
    op: hypermedia-forms.submit
    clauses: [json-rendering, data-set]
    input:
      <<: *json
      document: '{"forms": [{"action": "/s", "method": "post", "enctype": "application/xml", "inputs": [{"name": "a", "value": null}]}]}'
      base_url: *base
      values: {}
    expect: {refused_or: nothing-lost}

  - name: number-keeps-its-spelling
    about: A hidden value written as a number is sent with the same digits.
    op: hypermedia-forms.submit
    clauses: [ruling-json-members, hidden-as-is]
    level: advisory
    input:
      <<: *json
      document: '{"forms": [{"action": "/s", "enctype": "application/json", "inputs": [{"name": "id", "type": "hidden", "value": 9007199254740993}, {"name": "price", "type": "hidden", "value": 1.50}]}]}'
      base_url: *base
      values: {}
    expect: {<<: *sent, body: '{"id": "9007199254740993", "price": "1.50"}'}

  - name: number-not-rounded
    about: A hidden value written as a number keeps its digits, or is refused.
    op: hypermedia-forms.submit
    clauses: [json-rendering, hidden-as-is]
    input:
      <<: *json
      document: '{"forms": [{"action": "/s", "method": "post", "enctype": "application/xml", "inputs": [{"name": "id", "type": "hidden", "value": 9007199254740993}]}]}'
      base_url: *base
      values: {}
    expect:
      one_of:
        - {<<: *sent, content_type: application/xml, body: '<request><id>9007199254740993</id></request>'}
        - {refused: true}

  - name: falsy-values-not-dropped
    about: Hidden values written as 0 and false are not taken for absent.
    op: hypermedia-forms.submit
    clauses: [json-rendering, hidden-as-is]
    input:
      <<: *json
      document: '{"forms": [{"action": "/s", "method": "post", "enctype": "application/json", "inputs": [{"name": "n", "type": "hidden", "value": 0}, {"name": "b", "type": "hidden", "value": false}]}]}'
      base_url: *base
      values: {}
    expect: {refused_or: nothing-lost}

  - name: unknown-members-ignored
    about: Other members are passed over, and so is a known one in another letter case, which Go's decoder would match.
    clauses: [ruling-json-members]
    level: advisory
    input: {<<: *json, document: '{"links": [], "forms": [{"id": 1, "action": "/s", "inputs": [{"name": "a", "label": {"en": "A"}, "Type": "email"}]}]}'}
    expect: {forms: [{<<: *bare, inputs: [*a]}]}

  - name: byte-order-mark-and-crlf
    about: A byte-order mark and a Windows line end change nothing.
    clauses: [ruling-malformed]
    level: advisory
    input: {<<: *json, document: !join ["\uFEFF", *plain, "\r\n"]}
    expect: *just-a

  - name: json-suffix
    about: An API's own media type is JSON if it ends in +json, whatever else it mentions.
    clauses: [ruling-media-type]
    level: advisory
    input: {media_type: application/vnd.example.xml-forms+json; charset=utf-8, document: *plain}
    expect: *just-a

  - name: root-is-an-array
    about: The array of forms needs its name, so a bare array is refused.
    clauses: [ruling-malformed]
    level: advisory
    input: {<<: *json, document: '[{"action": "/s"}]'}
    expect: {refused: invalid-document}

  - name: inputs-is-an-object
    about: Inputs keyed by name are refused, and not read as a form with no inputs.
    clauses: [ruling-malformed]
    level: advisory
    input: {<<: *json, document: '{"forms": [{"action": "/s", "inputs": {"a": {"type": "text"}}}]}'}
    expect: {refused: invalid-document}

  - name: inputs-not-overlooked
    about: Inputs in the wrong shape are not read as no inputs.
    clauses: [json-rendering]
    input: {<<: *json, document: '{"forms": [{"action": "/s", "method": "post", "enctype": "application/xml", "inputs": {"a": {"type": "text"}}}]}'}
    expect:
      one_of:
        - {refused: true}
        - {forms: [{<<: *bare, inputs: [*a]}]}

  - name: form-is-a-string
    about: Each item of forms is an object.
    clauses: [ruling-malformed]
    level: advisory
    input: {<<: *json, document: '{"forms": ["/s"]}'}
    expect: {refused: invalid-document}

  - name: options-are-strings
    about: An option is an object, so a list of bare strings is refused.
    clauses: [ruling-malformed]
    level: advisory
    input: {<<: *json, document: '{"forms": [{"action": "/s", "inputs": [{"name": "a", "type": "enumerated", "options": ["x"]}]}]}'}
    expect: {refused: invalid-document}

  - name: value-is-an-array
    about: An initial value that is not a scalar is refused, and not dropped or joined.
    clauses: [ruling-malformed]
    level: advisory
    input: {<<: *json, document: '{"forms": [{"action": "/s", "inputs": [{"name": "a", "value": ["x", "y"]}]}]}'}
    expect: {refused: invalid-document}

  - name: duplicate-member
    about: Two actions in one form are refused, since parsers disagree on which counts.
    clauses: [ruling-malformed]
    level: advisory
    input: {<<: *json, document: '{"forms": [{"action": "/s", "action": "/t"}]}'}
    expect: {refused: [syntax, invalid-document, conflict]}

  - name: missing-comma
    about: JSON with the slip of the document's own example is not well formed.
    clauses: [ruling-malformed]
    level: advisory
    input: {<<: *json, document: '{"forms": [{"action": "/s" "method": "post"}]}'}
    expect: {refused: syntax}
