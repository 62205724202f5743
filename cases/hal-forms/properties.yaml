op: hal-forms.submit
defs:
  form: &form '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "contentType": "application/json", "properties": ['
  end: &end ']}}}'
  at: &at {template: default, base_url: "https://api.example/orders"}
  sent: &sent {method: POST, url: "https://api.example/orders", content_type: application/json}
cases:
  - name: template-value-is-sent
    about: A property that the user leaves alone sends the template's value.
    clauses: [value]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "dish", "value": "soup"}, {"name": "token", "type": "hidden", "value": "t0k"}', *end]
      values: {}
    expect: {<<: *sent, body: '{"dish": "soup", "token": "t0k"}'}

  - name: hidden-token-survives
    about: The template's own values, a hidden one included, are not dropped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "dish", "value": "soup"}, {"name": "token", "type": "hidden", "value": "t0k"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: user-value-wins
    about: The user's value replaces the template's.
    clauses: [value]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "dish", "value": "soup"}', *end]
      values: {dish: stew}
    expect: {<<: *sent, body: '{"dish": "stew"}'}

  - name: user-value-survives
    about: The user's value is not displaced by the template's, nor sent beside it.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "dish", "value": "soup"}', *end]
      values: {dish: stew}
    expect: {refused_or: nothing-lost}

  - name: empty-text-wins
    about: A user who empties a field does not get the template's value back.
    clauses: [value]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "value": "none"}', *end]
      values: {note: ""}
    expect: {<<: *sent, body: '{"note": ""}'}

  - name: emptied-field-is-not-refilled
    about: A value that the user took away is not sent.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "value": "none"}', *end]
      values: {note: ""}
    expect: {refused_or: nothing-lost}

  - name: zero-wins
    about: Zero replaces the template's value.
    clauses: [value]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "count", "type": "number", "value": "5"}', *end]
      values: {count: 0}
    expect: {<<: *sent, body: '{"count": 0}'}

  - name: zero-survives
    about: Zero is not displaced by the template's value.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "count", "type": "number", "value": "5"}', *end]
      values: {count: 0}
    expect: {refused_or: nothing-lost}

  - name: number-default-of-zero
    about: A number property whose value is 0 sends it, as text or as a number.
    clauses: [value, type]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "count", "type": "number", "value": "0"}', *end]
      values: {}
    expect:
      one_of:
        - {<<: *sent, body: '{"count": "0"}'}
        - {<<: *sent, body: '{"count": 0}'}

  - name: default-of-zero-survives
    about: The template's 0 is not taken for no value.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "count", "type": "number", "value": "0"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: password-default
    about: A password has a value like any other type.
    clauses: [value, type]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "secret", "type": "password", "value": "hunter2"}', *end]
      values: {}
    expect: {<<: *sent, body: '{"secret": "hunter2"}'}

  - name: password-survives
    about: A password is neither dropped nor masked.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "secret", "type": "password", "value": "hunter2"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: local-time-default
    about: A local date and time is not moved into a time zone.
    clauses: [value, type]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "at", "type": "datetime-local", "value": "2024-03-01T09:30"}', *end]
      values: {}
    expect:
      one_of:
        - {<<: *sent, body: '{"at": "2024-03-01T09:30"}'}
        - {<<: *sent, body: '{"at": "2024-03-01T09:30:00"}'}

  - name: local-time-survives
    about: A local time is not shifted or given a zone.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "at", "type": "datetime-local", "value": "2024-03-01T09:30"}', *end]
      values: {}
    expect:
      one_of:
        - {<<: *sent, body: '{"at": "2024-03-01T09:30"}'}
        - {<<: *sent, body: '{"at": "2024-03-01T09:30:00"}'}
        - {refused: true}

  - name: typed-template-values
    about: A number or boolean in the template keeps its type and all of its digits.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "id", "value": 9007199254740993}, {"name": "paid", "value": false}', *end]
      values: {}
    expect: {<<: *sent, body: '{"id": 9007199254740993, "paid": false}'}

  - name: long-integer-survives
    about: A long integer in the template is not rounded.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "id", "value": 9007199254740993}, {"name": "paid", "value": false}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: list-in-the-template
    about: A template value that is an array is sent whole.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "tags", "value": ["a", "b"]}', *end]
      values: {}
    expect: {<<: *sent, body: '{"tags": ["a", "b"]}'}

  - name: list-in-the-template-survives
    about: The template's array is neither cut nor joined.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "tags", "value": ["a", "b"]}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: object-in-the-template
    about: An object is not a value, and is not turned into text.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "owner", "value": {"id": 1}}', *end]
      values: {}
    expect: {refused: [invalid-document, invalid-value]}

  - name: object-in-the-template-survives
    about: The template's object is not reduced to a placeholder.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "owner", "value": {"id": 1}}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: unknown-type-is-text
    about: A type that nobody knows is treated as text.
    clauses: [type]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "mood", "type": "x-slider", "value": "calm"}', *end]
      values: {}
    expect: {<<: *sent, body: '{"mood": "calm"}'}

  - name: unknown-type-survives
    about: A property is not dropped for its type.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "mood", "type": "x-slider", "value": "calm"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: display-attributes
    about: The prompt, placeholder and size of a field leave no trace in the request.
    clauses: [display-only]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea", "prompt": "Remarks", "placeholder": "None", "cols": 3, "rows": 1}', *end]
      values: {note: longer than three}
    expect: {<<: *sent, body: '{"note": "longer than three"}'}

  - name: size-of-the-box-cuts-nothing
    about: Text is not cut to cols and rows.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea", "prompt": "Remarks", "placeholder": "None", "cols": 3, "rows": 1}', *end]
      values: {note: longer than three}
    expect: {refused_or: nothing-lost}

  - name: missing-name
    about: A property with no name is ignored, even if it is required and has a value.
    clauses: [name]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"value": "x", "required": true}, {"name": "dish"}', *end]
      values: {dish: soup}
    expect: {<<: *sent, body: '{"dish": "soup"}'}

  - name: empty-name
    about: A property with an empty name is ignored.
    clauses: [name]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "", "value": "x"}, {"name": "dish"}', *end]
      values: {dish: soup}
    expect: {<<: *sent, body: '{"dish": "soup"}'}

  - name: property-is-not-an-object
    about: An entry of properties that is not an object has no name, and is ignored.
    clauses: [ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join [*form, 'null, "note", {"name": "dish"}', *end]
      values: {dish: soup}
    expect: {<<: *sent, body: '{"dish": "soup"}'}

  - name: required-and-missing
    about: A required property with no value stops the submission.
    clauses: [required]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "dish", "required": true}', *end]
      values: {}
    expect: {refused: required}

  - name: required-and-empty
    about: The empty string is what a missing value stands for, so it does not satisfy required.
    clauses: [required, value]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "dish", "required": true, "value": ""}', *end]
      values: {}
    expect: {refused: required}

  - name: required-and-emptied
    about: A user's empty string does not satisfy required either, as in HTML.
    clauses: [ruling-values, required]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "dish", "required": true, "value": "soup"}', *end]
      values: {dish: ""}
    expect: {refused: required}

  - name: required-met-by-the-template
    about: The template's value satisfies required.
    clauses: [required, value]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "dish", "required": true, "value": "soup"}', *end]
      values: {}
    expect: {<<: *sent, body: '{"dish": "soup"}'}

  - name: required-met-by-zero-and-false
    about: Zero and false satisfy required.
    clauses: [required]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "count", "type": "number", "required": true}, {"name": "paid", "required": true}', *end]
      values: {count: 0, paid: false}
    expect: {<<: *sent, body: '{"count": 0, "paid": false}'}

  - name: required-unrecognised
    about: A required that is not a boolean is false, however truthy.
    clauses: [required]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "dish"}, {"name": "note", "required": "maybe"}', *end]
      values: {dish: soup}
    expect:
      one_of:
        - {<<: *sent, body: '{"dish": "soup"}'}
        - {<<: *sent, body: '{"dish": "soup", "note": ""}'}

  - name: read-only-is-sent
    about: A read-only value is sent, unlike that of a disabled HTML control.
    clauses: [read-only, value]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "id", "readOnly": true, "value": "a1"}', *end]
      values: {}
    expect: {<<: *sent, body: '{"id": "a1"}'}

  - name: read-only-value-survives
    about: A read-only value is not dropped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "id", "readOnly": true, "value": "a1"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: read-only-given-again
    about: Giving a read-only property the value that it has changes nothing.
    clauses: [read-only]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "id", "readOnly": true, "value": "a1"}', *end]
      values: {id: a1}
    expect:
      one_of:
        - {<<: *sent, body: '{"id": "a1"}'}
        - {refused: true}

  - name: read-only-cannot-change
    about: Another value for a read-only property is not sent.
    clauses: [read-only]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "id", "readOnly": true, "value": "a1"}', *end]
      values: {id: b2}
    expect:
      one_of:
        - {<<: *sent, body: '{"id": "a1"}'}
        - {refused: true}

  - name: read-only-change-is-refused
    about: An attempt to change a read-only value is reported, and not dropped in silence.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "dish"}, {"name": "id", "readOnly": true, "value": "a1"}', *end]
      values: {dish: soup, id: ""}
    expect: {refused: invalid-value}

  - name: read-only-round-trip
    about: A client may hand back the read-only value that it was given.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "id", "type": "number", "readOnly": true, "value": "7"}', *end]
      values: {id: 7}
    expect:
      one_of:
        - {<<: *sent, body: '{"id": 7}'}
        - {<<: *sent, body: '{"id": "7"}'}

  - name: read-only-unrecognised
    about: A readOnly that is not a boolean is false.
    clauses: [read-only]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "id", "readOnly": "never", "value": "a1"}', *end]
      values: {id: b2}
    expect: {<<: *sent, body: '{"id": "b2"}'}

  - name: regex-matches
    about: A value that matches the regex is sent.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "[A-Z]{2}\\d+\\.\\w"}', *end]
      values: {code: BE42._}
    expect: {<<: *sent, body: '{"code": "BE42._"}'}

  - name: regex-does-not-match
    about: A value that fails the regex stops the submission, and case counts.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "[A-Z]{2}"}', *end]
      values: {code: be}
    expect: {refused: invalid-value}

  - name: regex-is-anchored-at-the-end
    about: A match of the beginning alone is not enough.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "[0-9]{4}"}', *end]
      values: {code: "12345"}
    expect: {refused: invalid-value}

  - name: regex-cuts-nothing
    about: A value that fails its regex is neither dropped nor cut to the match.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "[0-9]{4}"}', *end]
      values: {code: "12345"}
    expect: {refused_or: nothing-lost}

  - name: regex-anchors-wrap-alternatives
    about: The anchors apply to every alternative, not just to the outer two.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "size", "regex": "S|L"}', *end]
      values: {size: XL}
    expect: {refused: invalid-value}

  - name: regex-tries-the-longer-alternative
    about: The whole value may match through an alternative that is not the first to fit.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "size", "regex": "X|XL"}', *end]
      values: {size: XL}
    expect: {<<: *sent, body: '{"size": "XL"}'}

  - name: regex-digits-are-ascii
    about: As in JavaScript, \d does not match the digits of other scripts.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "\\d+"}', *end]
      values: {code: "٤٢"}
    expect: {refused: invalid-value}

  - name: regex-words-are-ascii
    about: As in JavaScript, \w does not match an accented letter.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "[\\w\\-]+"}', *end]
      values: {code: café}
    expect: {refused: invalid-value}

  - name: regex-negated-classes
    about: \D and \W match all that is outside the ASCII classes.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "\\D\\W"}', *end]
      values: {code: "٤é"}
    expect: {<<: *sent, body: '{"code": "٤é"}'}

  - name: regex-escaped-backslash
    about: A d after an escaped backslash is a letter.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "folder", "regex": "\\\\d"}', *end]
      values: {folder: '\d'}
    expect: {<<: *sent, body: '{"folder": "\\d"}'}

  - name: regex-lookahead
    about: Lookahead is part of the syntax, so a regex that uses it is not ignored.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "secret", "regex": "(?=.*[0-9]).{4,}"}', *end]
      values: {secret: letters}
    expect: {refused: invalid-value}

  - name: regex-skips-an-empty-value
    about: As in HTML, an empty value is not checked.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "[0-9]+"}', *end]
      values: {code: ""}
    expect: {<<: *sent, body: '{"code": ""}'}

  - name: regex-empty
    about: An empty regex is ignored, and does not demand an empty value.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": ""}', *end]
      values: {code: x}
    expect: {<<: *sent, body: '{"code": "x"}'}

  - name: regex-unparsable
    about: A regex that does not compile is ignored.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "[a-"}', *end]
      values: {code: x}
    expect: {<<: *sent, body: '{"code": "x"}'}

  - name: regex-valid-only-when-wrapped
    about: A regex must compile by itself, before it is put between anchors.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "a)(b"}', *end]
      values: {code: x}
    expect: {<<: *sent, body: '{"code": "x"}'}

  - name: length-never-truncates
    about: Text past maxLength is refused or sent whole.
    clauses: [optional-constraints]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "minLength": 1, "maxLength": 3}', *end]
      values: {code: abcdef}
    expect:
      one_of:
        - {<<: *sent, body: '{"code": "abcdef"}'}
        - {refused: true}

  - name: long-text-survives
    about: Cutting text to maxLength loses data.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "minLength": 1, "maxLength": 3}', *end]
      values: {code: abcdef}
    expect: {refused_or: nothing-lost}

  - name: range-never-clamps
    about: A number past max is refused or sent as it is.
    clauses: [optional-constraints]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "count", "type": "number", "min": 0, "max": 9, "step": 3}', *end]
      values: {count: 11}
    expect:
      one_of:
        - {<<: *sent, body: '{"count": 11}'}
        - {refused: true}

  - name: large-number-survives
    about: Moving a number into its range changes data.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "count", "type": "number", "min": 0, "max": 9, "step": 3}', *end]
      values: {count: 11}
    expect: {refused_or: nothing-lost}

  - name: bounds-are-inclusive
    about: Values exactly at their bounds are sent.
    clauses: [optional-constraints]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "count", "type": "number", "min": -3, "max": 6, "step": 3}, {"name": "code", "minLength": 2, "maxLength": 2}', *end]
      values: {count: 6, code: ab}
    expect: {<<: *sent, body: '{"count": 6, "code": "ab"}'}

  - name: braces-without-templated
    about: A value is not expanded unless templated is true.
    clauses: [value-templated]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "id"}, {"name": "link", "value": "/users/{id}", "templated": false}', *end]
      values: {id: a1}
    expect: {<<: *sent, body: '{"id": "a1", "link": "/users/{id}"}'}

  - name: braces-survive
    about: Expanding a value that is no template changes it.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "id"}, {"name": "link", "value": "/users/{id}", "templated": false}', *end]
      values: {id: a1}
    expect: {refused_or: nothing-lost}

  - name: templated-value
    about: A templated value is expanded with the user's other values.
    clauses: [value-templated, ruling-template-variables]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "id"}, {"name": "tags"}, {"name": "link", "value": "/users/{id}{?tags,page}", "templated": true}', *end]
      values: {id: a b, tags: [p, q]}
    expect: {<<: *sent, body: '{"id": "a b", "tags": ["p", "q"], "link": "/users/a%20b?tags=p,q"}'}

  - name: user-text-is-no-template
    about: Only the template's own value is expanded, and the user's text stays text.
    clauses: [value-templated]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "link", "value": "/users{?id}", "templated": true}', *end]
      values: {link: "/teams/{id}"}
    expect: {<<: *sent, body: '{"link": "/teams/{id}"}'}

  - name: user-braces-survive
    about: Expanding the user's text changes it.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "link", "value": "/users{?id}", "templated": true}', *end]
      values: {link: "/teams/{id}"}
    expect: {refused_or: nothing-lost}

  - name: regex-with-unicode-classes
    about: A pattern of Unicode classes with a large count binds.
    clauses: [regex, ruling-regex]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "[\\p{L}\\p{N} ]{1,255}"}', *end]
      values: {code: "<>"}
    expect: {refused: invalid-value}

  - name: regex-script-in-a-class
    about: A property with a value binds inside a class.
    clauses: [regex, ruling-regex]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "[\\p{Script=Greek}]+"}', *end]
      values: {code: "a"}
    expect: {refused: invalid-value}

  - name: regex-negated-punctuation
    about: A negated class of punctuation binds.
    clauses: [regex, ruling-regex]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "[^<>]+"}', *end]
      values: {code: "a<b"}
    expect: {refused: invalid-value}

  - name: regex-escaped-bracket-in-a-class
    about: An escaped bracket does not end its class.
    clauses: [regex, ruling-regex]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "[\\]<>]+"}', *end]
      values: {code: "a"}
    expect: {refused: invalid-value}

  - name: regex-class-intersection
    about: Two ampersands intersect classes, as under the `v` flag.
    clauses: [regex, ruling-regex]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "[\\w&&[^a]]+"}', *end]
      values: {code: "a"}
    expect: {refused: invalid-value}

  - name: regex-escapes-of-characters
    about: Escapes by number stand for their characters.
    clauses: [regex, ruling-regex]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "\\u0041\\x42\\u{43}"}', *end]
      values: {code: "abc"}
    expect: {refused: invalid-value}

  - name: regex-unicode-classes-match
    about: A Unicode class matches letters outside ASCII.
    clauses: [regex, ruling-regex]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "[\\p{L}\\p{N} ]{1,255}"}', *end]
      values: {code: Zoë 7}
    expect: {<<: *sent, body: '{"code": "Zoë 7"}'}

  - name: regex-invalid-under-the-v-flag
    about: Today's HTML rejects a bare hyphen in a class, so the regex is ignored.
    clauses: [regex, ruling-regex]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "[\\w-]+"}', *end]
      values: {code: café}
    expect: {<<: *sent, body: '{"code": "café"}'}

  - name: regex-class-of-punctuation
    about: Different punctuation marks may stand side by side in a class.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "[^<>&]+"}', *end]
      values: {code: "a<b"}
    expect: {refused: invalid-value}

  - name: regex-subtracts-classes
    about: Under the v flag one class can be taken from another.
    clauses: [regex, ruling-regex]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "[\\w--\\d]+"}', *end]
      values: {code: a1}
    expect: {refused: invalid-value}

  - name: regex-dot-is-a-code-point
    about: A dot matches a whole character outside the basic plane.
    clauses: [regex, ruling-regex]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "."}', *end]
      values: {code: 🍕}
    expect: {<<: *sent, body: '{"code": "🍕"}'}

  - name: regex-is-anchored-at-the-start
    about: A match of the end alone is not enough.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "[0-9]{4}"}', *end]
      values: {code: x1234}
    expect: {refused: invalid-value}

  - name: regex-lets-no-last-line-feed-by
    about: The value ends where it ends, although Python's $ matches before a last line feed. HTML would strip it.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "[0-9]+"}', *end]
      values: {code: "12\n"}
    expect:
      one_of:
        - {<<: *sent, body: '{"code": "12"}'}
        - {refused: true}

  - name: regex-boundary-is-ascii
    about: As in JavaScript, an accented letter is no part of a word.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "a\\b."}', *end]
      values: {code: aé}
    expect: {<<: *sent, body: '{"code": "aé"}'}

  - name: regex-past-our-length
    about: A regex too long to compile is not ignored.
    clauses: [ruling-limits]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "code", "regex": "', !repeat {times: 600, item: "c{i}|"}, 'last"}', *end]
      values: {code: other}
    expect: {refused: [limit, invalid-value]}

  - name: read-only-is-not-validated
    about: As in HTML, a read-only value is sent although it misses its regex.
    clauses: [read-only, ruling-barred]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "id", "readOnly": true, "regex": "[0-9]+", "value": "a1"}', *end]
      values: {}
    expect: {<<: *sent, body: '{"id": "a1"}'}

  - name: invalid-read-only-value-survives
    about: A read-only value that misses its regex is not dropped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "id", "readOnly": true, "regex": "[0-9]+", "value": "a1"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: read-only-is-not-required
    about: A read-only property that the server has yet to fill does not block the form.
    clauses: [read-only, ruling-barred]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "id", "readOnly": true, "required": true}, {"name": "dish"}', *end]
      values: {dish: soup}
    expect: {<<: *sent, body: '{"dish": "soup"}'}

  - name: hidden-is-not-validated
    about: As in HTML, a hidden value is sent although it misses its regex.
    clauses: [ruling-barred]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "token", "type": "hidden", "regex": "[0-9]+", "value": "t0k"}', *end]
      values: {}
    expect: {<<: *sent, body: '{"token": "t0k"}'}

  - name: hidden-value-is-verbatim
    about: A hidden value is not trimmed, normalised, decoded or retyped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "a", "type": "hidden", "value": " e\u0301 %41 &amp; "}, {"name": "b", "type": "hidden", "value": "007"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}
