# Where a ruling or a SHOULD picks one answer, these accept every answer that loses and changes nothing.
op: collection-next.submit
defs:
  post: &post {method: POST, url: "http://example.org/c", content_type: application/vnd.collection.next+json}
  put: &put {<<: *post, method: PUT, url: "http://example.org/c/1"}
  patch: &patch {<<: *put, method: PATCH}
  form: &form {<<: *post, content_type: application/x-www-form-urlencoded}
cases:
  - name: untouched-token
    about: A value that the server put in the template goes back with a new item.
    clauses: [base-add]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "token", "value": "t0k"}, {"name": "v"}]}}}'
      values: {v: x}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "token", "value": "t0k"}, {"name": "v", "value": "x"}]}}'}
        - {refused: true}

  - name: untouched-value-in-a-replacement
    about: PUT replaces the whole item, so a value that is left out is erased.
    clauses: [base-replace]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/c/1"}], "template": {"data": [{"name": "token", "value": "t0k"}, {"name": "v"}]}}}'
      values: {v: x}
      method: PUT
      item: "http://example.org/c/1"
    expect:
      one_of:
        - {<<: *put, body: '{"template": {"data": [{"name": "token", "value": "t0k"}, {"name": "v", "value": "x"}]}}'}
        - {refused: true}

  - name: untouched-value-in-a-patch
    about: PATCH changes a part, so it may leave out what the user did not touch.
    clauses: [method]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/c/1"}], "template": {"method": {"options": [{"value": "PATCH"}]}, "data": [{"name": "token", "value": "t0k"}, {"name": "v"}]}}}'
      values: {v: x}
      method: PATCH
      item: "http://example.org/c/1"
    expect:
      one_of:
        - {<<: *patch, body: '{"template": {"data": [{"name": "token", "value": "t0k"}, {"name": "v", "value": "x"}]}}'}
        - {<<: *patch, body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}
        - {refused: true}

  - name: emptied-in-a-patch
    about: A PATCH that left out an emptied field would leave its old value in place.
    clauses: [method]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/c/1"}], "template": {"method": {"options": [{"value": "PATCH"}]}, "data": [{"name": "v", "value": "old"}]}}}'
      values: {v: ""}
      method: PATCH
      item: "http://example.org/c/1"
    expect:
      one_of:
        - {<<: *patch, body: '{"template": {"data": [{"name": "v", "value": ""}]}}'}
        - {refused: true}

  - name: untouched-zero-and-false
    about: The template's own 0 and false are values, and keep their types.
    clauses: [base-add, base-value]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "n", "value": 0}, {"name": "b", "value": false}]}}}'
      values: {}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "n", "value": 0}, {"name": "b", "value": false}]}}'}
        - {refused: true}

  - name: untouched-text
    about: The template's own text is not trimmed or normalised.
    clauses: [base-add, base-json]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "value": " e\u0301\r\n"}]}}}'
      values: {}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": " e\u0301\r\n"}]}}'}
        - {refused: true}

  - name: untouched-long-integer
    about: An integer that a double cannot hold is not rounded.
    clauses: [base-add, base-value]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "id", "value": 9007199254740993}]}}}'
      values: {}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "id", "value": 9007199254740993}]}}'}
        - {refused: true}

  - name: untouched-fields-of-one-name
    about: Of two fields of one name, neither value is dropped.
    clauses: [base-add]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "value": "a"}, {"name": "v", "value": "b"}]}}}'
      values: {}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "a"}, {"name": "v", "value": "b"}]}}'}
        - {refused: true}

  - name: value-for-a-repeated-name
    about: The user's value arrives, whichever of the fields of its name takes it.
    clauses: [base-add]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "value": "a"}, {"name": "v", "value": "b"}]}}}'
      values: {v: c}
    expect: {refused_or: nothing-lost}

  - name: equal-values
    about: Two equal values of a field with no list are two values.
    clauses: [base-add]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v"}]}}}'
      values: {v: [a, a]}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "a"}, {"name": "v", "value": "a"}]}}'}
        - {refused: true}

  - name: null-value
    about: The user's null is not sent as a word, nor replaced by the template's value.
    clauses: [base-add, base-value]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "value": "old"}]}}}'
      values: {v: null}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": null}]}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": ""}]}}'}
        - {<<: *post, body: '{"template": {"data": []}}'}
        - {refused: true}

  - name: value-for-no-field
    about: A value that has no field is sent or refused, not dropped.
    clauses: [base-add]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v"}]}}}'
      values: {v: x, w: y}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "x"}, {"name": "w", "value": "y"}]}}'}
        - {refused: true}

  - name: file
    about: A file is not dropped, nor sent as an object or as its name.
    clauses: [base-value]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v"}]}}}'
      values: {v: {file: {name: a.txt, type: text/plain, body: aGk=}}}
    expect: {refused: true}

  - name: foreign-markup
    about: A foreign member is not taken for a field or a value.
    clauses: [base-foreign-markup]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"x-data": [{"name": "u", "value": "z"}], "data": [{"name": "v", "x-default": {"name": "w", "value": "y"}}]}}}'
      values: {v: x}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}
        - {refused: true}

  - name: two-choices-for-one
    about: Two choices for a list that takes one are not cut down to one.
    clauses: [list-in-template]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "list": {"options": [{"value": "a"}, {"value": "b"}]}}]}}}'
      values: {v: [a, b]}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "a"}, {"name": "v", "value": "b"}]}}'}
        - {refused: true}

  - name: value-not-offered
    about: A value that no option has is not dropped, nor replaced by the default.
    clauses: [list-in-template]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "list": {"default": "a", "options": [{"value": "a"}, {"value": "b"}]}}]}}}'
      values: {v: c}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "c"}]}}'}
        - {refused: true}

  - name: one-choice-not-offered
    about: A choice that no option has is not filtered out from the rest.
    clauses: [list-in-template]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "list": {"multiple": true, "options": [{"value": "a"}, {"value": "b"}]}}]}}}'
      values: {v: [a, c]}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "a"}, {"name": "v", "value": "c"}]}}'}
        - {refused: true}

  - name: nothing-chosen
    about: With no choice and no default, no option is picked for the user.
    clauses: [list-in-template]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "list": {"options": [{"value": "a"}, {"value": "b"}]}}, {"name": "w"}]}}}'
      values: {w: x}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "w", "value": "x"}]}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": null}, {"name": "w", "value": "x"}]}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": ""}, {"name": "w", "value": "x"}]}}'}
        - {refused: true}

  - name: default
    about: With no choice, a list sends its default or nothing, and no other option.
    clauses: [default]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "list": {"default": 0, "options": [{"value": 1}, {"value": 0}]}}, {"name": "w"}]}}}'
      values: {w: x}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": 0}, {"name": "w", "value": "x"}]}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "w", "value": "x"}]}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": null}, {"name": "w", "value": "x"}]}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": ""}, {"name": "w", "value": "x"}]}}'}
        - {refused: true}

  - name: choices-cleared
    about: A user who clears every choice does not get the default back.
    clauses: [default, list-multiple]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "list": {"multiple": true, "default": "a", "options": [{"value": "a"}, {"value": "b"}]}}, {"name": "w"}]}}}'
      values: {v: [], w: x}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "w", "value": "x"}]}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": null}, {"name": "w", "value": "x"}]}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": ""}, {"name": "w", "value": "x"}]}}'}
        - {refused: true}

  - name: own-value-and-default
    about: The value of a form for editing is not replaced by the list's default, nor joined by it.
    clauses: [default, base-add]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "value": "b", "list": {"multiple": true, "default": "a", "options": [{"value": "a"}, {"value": "b"}]}}]}}}'
      values: {}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "b"}]}}'}
        - {refused: true}

  - name: own-value-not-offered
    about: An own value that is no option may give way to the default, or to nothing, but to no other option.
    clauses: [list, base-add]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "value": "c", "list": {"default": "b", "options": [{"value": "a"}, {"value": "b"}]}}]}}}'
      values: {}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "c"}]}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "b"}]}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": null}]}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": ""}]}}'}
        - {<<: *post, body: '{"template": {"data": []}}'}
        - {refused: true}

  - name: required-false
    about: False in a required field is not dropped.
    clauses: [required]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "required": true}]}}}'
      values: {v: false}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": false}]}}'}
        - {refused: true}

  - name: required-space
    about: A space in a required field is not trimmed away.
    clauses: [required]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "required": true}]}}}'
      values: {v: " "}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": " "}]}}'}
        - {refused: true}

  - name: required-and-emptied
    about: A required field that the user empties does not get the template's value back.
    clauses: [required]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "value": "old", "required": true}]}}}'
      values: {v: ""}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": ""}]}}'}
        - {<<: *post, body: '{"template": {"data": []}}'}
        - {refused: true}

  - name: patch-is-not-put
    about: A client with no PATCH refuses it, since a PUT in its place would erase the rest of the item.
    clauses: [method]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/c/1"}], "template": {"method": {"options": [{"value": "PUT"}, {"value": "PATCH"}]}, "data": [{"name": "v"}]}}}'
      values: {v: x}
      method: PATCH
      item: "http://example.org/c/1"
    expect:
      one_of:
        - {<<: *patch, body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}
        - {refused: true}

  - name: method-not-offered
    about: A POST that is not offered does not become a PUT over an item.
    clauses: [method]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/c/1"}], "template": {"method": {"options": [{"value": "PUT"}]}, "data": [{"name": "v"}]}}}'
      values: {v: x}
      method: POST
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}
        - {refused: true}

  - name: no-item-named
    about: With several items and none named, none is overwritten on a guess.
    clauses: [base-replace]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/c/1"}, {"href": "http://example.org/c/2"}], "template": {"data": [{"name": "v"}]}}}'
      values: {v: x}
      method: PUT
    expect:
      one_of:
        - {<<: *post, method: PUT, body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}
        - {refused: true}

  - name: item-not-shown
    about: No other item is overwritten in place of the one that is named.
    clauses: [base-replace]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/c/1"}], "template": {"data": [{"name": "v"}]}}}'
      values: {v: x}
      method: PUT
      item: "http://example.org/c/9"
    expect:
      one_of:
        - {<<: *put, url: "http://example.org/c/9", body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}
        - {refused: true}

  - name: urlencoded-not-offered
    about: Whichever type a client falls back on, the body is of that type.
    clauses: [enctype, content-type]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v"}]}}}'
      values: {v: x}
      enctype: application/x-www-form-urlencoded
    expect:
      one_of:
        - {<<: *form, body: "v=x"}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}
        - {refused: true}

  - name: no-enctype-picked
    about: With no pick, the content type and the body agree.
    clauses: [enctype, content-type]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"enctype": {"options": [{"value": "application/x-www-form-urlencoded"}]}, "data": [{"name": "v"}]}}}'
      values: {v: x}
    expect:
      one_of:
        - {<<: *form, body: "v=x"}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}
        - {refused: true}

  - name: enctype-with-no-translation
    about: JSON is not sent under the name of a type that the client cannot write.
    clauses: [enctype, content-type]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"enctype": {"options": [{"value": "application/x-private"}]}, "data": [{"name": "v"}]}}}'
      values: {v: x}
      enctype: application/x-private
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}
        - {refused: true}

  - name: empty-pair-of-the-address
    about: A pair of the collection's address with no value is kept.
    clauses: [base-add]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c?draft=&k=1", "template": {"data": [{"name": "v"}]}}}'
      values: {v: x}
    expect:
      one_of:
        - {<<: *post, url: "http://example.org/c?draft=&k=1", body: '{"template": {"data": [{"name": "v", "value": "x"}]}}'}
        - {refused: true}
