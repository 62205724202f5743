op: hal-forms.submit
defs:
  open: &open '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {'
  json: &json '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "contentType": "application/json", "properties": ['
  urlencoded: &urlencoded '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "contentType": "application/x-www-form-urlencoded", "properties": ['
  multipart: &multipart '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "contentType": "multipart/form-data", "properties": ['
  uri-list: &uri-list '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "PUT", "contentType": "text/uri-list", "properties": ['
  query: &query '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "GET", "properties": ['
  end: &end ']}}}'
  at: &at {template: default, base_url: "https://api.example/orders"}
  sent: &sent {method: POST, url: "https://api.example/orders", content_type: application/json}
cases:
  - name: put-nests
    about: Paths apply to PUT too, unless the client does not understand it and falls back to GET.
    clauses: [path-nesting, method-fallback]
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "PUT", "contentType": "application/json", "properties": [{"name": "a.b"}', *end]
      values: {a.b: x}
    expect:
      one_of:
        - {<<: *sent, method: PUT, body: '{"a": {"b": "x"}}'}
        - {method: GET, url: "https://api.example/orders?a.b=x", content_type: null, body: null}

  - name: put-leaves-out
    about: A property with no value is not sent as null or empty under PUT.
    clauses: [no-value, method-fallback]
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "PUT", "contentType": "application/json", "properties": [{"name": "a"}, {"name": "b"}', *end]
      values: {a: x}
    expect:
      one_of:
        - {<<: *sent, method: PUT, body: '{"a": "x"}'}
        - {method: GET, url: "https://api.example/orders?a=x", content_type: null, body: null}
        - {method: GET, url: "https://api.example/orders?a=x&b=", content_type: null, body: null}

  - name: patch-nests
    about: Paths apply to PATCH too, unless the client does not understand it and falls back to GET.
    clauses: [path-nesting, method-fallback]
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "PATCH", "contentType": "application/json", "properties": [{"name": "a.b"}', *end]
      values: {a.b: x}
    expect:
      one_of:
        - {<<: *sent, method: PATCH, body: '{"a": {"b": "x"}}'}
        - {method: GET, url: "https://api.example/orders?a.b=x", content_type: null, body: null}

  - name: patch-leaves-out
    about: A property with no value is not sent as null or empty under PATCH.
    clauses: [no-value, method-fallback]
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "PATCH", "contentType": "application/json", "properties": [{"name": "a"}, {"name": "b"}', *end]
      values: {a: x}
    expect:
      one_of:
        - {<<: *sent, method: PATCH, body: '{"a": "x"}'}
        - {method: GET, url: "https://api.example/orders?a=x", content_type: null, body: null}
        - {method: GET, url: "https://api.example/orders?a=x&b=", content_type: null, body: null}

  - name: patch-sends-what-is-unchanged
    about: A PATCH carries the template's values, not only what the user changed.
    clauses: [value, method]
    level: should
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "PATCH", "contentType": "application/json", "properties": [{"name": "a", "value": "x"}, {"name": "b", "value": "y"}', *end]
      values: {b: y}
    expect: {<<: *sent, method: PATCH, body: '{"a": "x", "b": "y"}'}

  - name: put-is-urlencoded
    about: The contentType applies to PUT.
    clauses: [content-type, urlencoded-body]
    level: should
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "PUT", "contentType": "application/x-www-form-urlencoded", "properties": [{"name": "a"}', *end]
      values: {a: x}
    expect: {<<: *sent, content_type: application/x-www-form-urlencoded, method: PUT, body: "a=x"}

  - name: patch-is-multipart
    about: A multipart body does not turn the method into POST.
    clauses: [multipart, method]
    level: should
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "PATCH", "contentType": "multipart/form-data", "properties": [{"name": "a"}', *end]
      values: {a: x}
    expect: {<<: *sent, content_type: multipart/form-data; boundary=b, method: PATCH, body: "--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx\r\n--b--\r\n"}

  - name: post-is-a-uri-list
    about: A URI list may be posted as well as put.
    clauses: [uri-list-body]
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "POST", "contentType": "text/uri-list", "properties": [{"name": "a", "type": "url"}', *end]
      values: {a: "urn:a:b"}
    expect: {<<: *sent, content_type: text/uri-list, body: "urn:a:b\r\n"}

  - name: get-ignores-the-uri-list-rule
    about: The rule of one URL property is for bodies.
    clauses: [query]
    level: should
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "GET", "contentType": "text/uri-list", "properties": [{"name": "a"}, {"name": "b"}', *end]
      values: {a: x, b: z}
    expect: {method: GET, url: "https://api.example/orders?a=x&b=z", content_type: null, body: null}

  - name: delete-ignores-json
    about: A DELETE that names a contentType still has no body, and does not nest.
    clauses: [query]
    level: should
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "DELETE", "contentType": "application/json", "properties": [{"name": "a.b"}', *end]
      values: {a.b: x}
    expect: {method: DELETE, url: "https://api.example/orders?a.b=x", content_type: null, body: null}

  - name: lower-case-delete
    about: A method in lower case still chooses the query.
    clauses: [query, method]
    level: should
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "delete", "properties": [{"name": "a"}', *end]
      values: {a: x}
    expect: {method: DELETE, url: "https://api.example/orders?a=x", content_type: null, body: null}

  - name: nests-with-a-charset
    about: Paths apply when the JSON type has a parameter.
    clauses: [path-nesting, content-type]
    level: should
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "POST", "contentType": "application/json; charset=utf-8", "properties": [{"name": "a.b"}', *end]
      values: {a.b: x}
    expect: {<<: *sent, body: '{"a": {"b": "x"}}'}

  - name: nests-under-an-unrecognised-type
    about: Paths apply when an unknown type falls back to JSON.
    clauses: [path-nesting, content-type]
    level: should
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "POST", "contentType": "application/x-no-such-format", "properties": [{"name": "a.b"}', *end]
      values: {a.b: x}
    expect: {<<: *sent, body: '{"a": {"b": "x"}}'}

  - name: query-does-not-conflict
    about: In a query a and a.b are unrelated names.
    clauses: [query]
    level: should
    input:
      <<: *at
      document: !join [*query, '{"name": "a"}, {"name": "a.b"}', *end]
      values: {a: x, a.b: z}
    expect: {method: GET, url: "https://api.example/orders?a=x&a.b=z", content_type: null, body: null}

  - name: query-of-the-self-link-is-replaced
    about: The values replace the self link's query as they do a target's.
    clauses: [query, target-fallback]
    level: should
    input:
      <<: *at
      document: '{"_links": {"self": {"href": "/orders?page=2"}}, "_templates": {"default": {"method": "GET", "properties": [{"name": "q"}]}}}'
      values: {q: x}
    expect: {method: GET, url: "https://api.example/orders?q=x", content_type: null, body: null}

  - name: query-of-the-self-link-survives
    about: A request with a body does not drop the self link's query.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: '{"_links": {"self": {"href": "/kitchen?table=4"}}, "_templates": {"default": {"method": "POST", "properties": [{"name": "q"}]}}}'
      values: {q: x}
    expect: {refused_or: nothing-lost}

  - name: htarget-with-a-query
    about: A GET goes to _htarget too.
    clauses: [htarget, query]
    level: should
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "GET", "target": "/in", "properties": [{"name": "q"}', *end]
      base_url: https://api.example/forms?_htarget=https%3A%2F%2Fapi.example%2Ffind
      values: {q: x}
    expect: {method: GET, url: "https://api.example/find?q=x", content_type: null, body: null}

  - name: urlencoded-beside-a-query
    about: An urlencoded body is not merged with the target's query.
    clauses: [target, urlencoded-body]
    level: should
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "POST", "contentType": "application/x-www-form-urlencoded", "target": "/in?a=old", "properties": [{"name": "a"}', *end]
      values: {a: x}
    expect: {<<: *sent, content_type: application/x-www-form-urlencoded, url: "https://api.example/in?a=old", body: "a=x"}

  - name: multipart-goes-to-the-target
    about: A multipart body goes to the target, query included.
    clauses: [target, multipart]
    level: should
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "POST", "contentType": "multipart/form-data", "target": "/in?k=1", "properties": [{"name": "a"}', *end]
      values: {a: x}
    expect: {<<: *sent, content_type: multipart/form-data; boundary=b, url: "https://api.example/in?k=1", body: "--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx\r\n--b--\r\n"}

  - name: second-template-inherits-nothing
    about: A template takes neither type, target nor values from the default one.
    clauses: [templates-default, content-type]
    level: should
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "PUT", "contentType": "application/x-www-form-urlencoded", "target": "/other", "properties": [{"name": "a", "value": "w"}, {"name": "b", "value": "w", "required": true}]}, "create": {"method": "POST", "properties": [{"name": "a", "value": "x"}', *end]
      template: create
      values: {}
    expect:
      one_of:
        - {<<: *sent, body: '{"a": "x"}'}
        - {refused: true}

  - name: default-inherits-nothing
    about: The default template takes nothing from the one before it.
    clauses: [templates-default, content-type]
    level: should
    input:
      <<: *at
      document: !join [*open, '"replace": {"method": "PUT", "contentType": "application/x-www-form-urlencoded", "target": "/other", "properties": [{"name": "a", "value": "w"}, {"name": "b", "value": "w", "required": true}]}, "default": {"method": "POST", "properties": [{"name": "a", "value": "x"}', *end]
      values: {}
    expect: {<<: *sent, body: '{"a": "x"}'}

  - name: state-is-no-default
    about: A member of the resource does not fill a property of its name.
    clauses: [no-value]
    input:
      <<: *at
      document: '{"_links": {"self": {"href": "https://api.example/orders"}}, "note": "old", "_templates": {"default": {"method": "POST", "properties": [{"name": "a"}, {"name": "note"}]}}}'
      values: {a: x}
    expect: {<<: *sent, body: '{"a": "x"}'}

  - name: neighbour-lends-no-value
    about: A property with no value does not take that of the one before it.
    clauses: [no-value]
    input:
      <<: *at
      document: !join [*json, '{"name": "a", "value": "w"}, {"name": "b"}', *end]
      values: {a: x}
    expect: {<<: *sent, body: '{"a": "x"}'}

  - name: neighbour-lends-no-constraint
    about: A property takes no regex, options or readOnly from the one before it.
    clauses: [regex, read-only, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "a", "regex": "[0-9]", "readOnly": true, "value": "1"}, {"name": "b", "options": {"inline": ["p"]}}, {"name": "c"}', *end]
      values: {b: [p], c: x}
    expect: {<<: *sent, body: '{"a": "1", "b": ["p"], "c": "x"}'}

  - name: prompt-is-no-value
    about: Neither a prompt nor a placeholder stands in for a missing value.
    clauses: [no-value]
    input:
      <<: *at
      document: !join [*json, '{"name": "a"}, {"name": "b", "prompt": "Note", "placeholder": "None"}', *end]
      values: {a: x}
    expect: {<<: *sent, body: '{"a": "x"}'}

  - name: leaf-name-finds-no-value
    about: A path with no value does not borrow that of a property named like its last field.
    clauses: [no-value, path-nesting]
    input:
      <<: *at
      document: !join [*json, '{"name": "name"}, {"name": "owner.name"}', *end]
      values: {name: Rex}
    expect: {<<: *sent, body: '{"name": "Rex"}'}

  - name: zero-at-a-path
    about: Zero creates its parents.
    clauses: [path-nesting, no-value]
    input:
      <<: *at
      document: !join [*json, '{"name": "a.b", "type": "number"}', *end]
      values: {a.b: 0}
    expect:
      one_of:
        - {<<: *sent, body: '{"a": {"b": 0}}'}
        - {<<: *sent, body: '{"a": {"b": "0"}}'}

  - name: user-wins-at-a-path
    about: The user's value replaces the template's at a path.
    clauses: [value, path-nesting]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "a.b", "value": "w"}', *end]
      values: {a.b: x}
    expect: {<<: *sent, body: '{"a": {"b": "x"}}'}

  - name: preselection-at-a-path
    about: A preselection of one is an array at the end of the path.
    clauses: [options-selected, path-nesting]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "a.b", "options": {"inline": ["p", "q"], "selectedValues": ["q"]}}', *end]
      values: {}
    expect: {<<: *sent, body: '{"a": {"b": ["q"]}}'}

  - name: read-only-at-a-path
    about: A read-only value is nested beside the user's.
    clauses: [read-only, path-nesting]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "a.id", "readOnly": true, "value": "k"}, {"name": "a.b"}', *end]
      values: {a.b: x}
    expect: {<<: *sent, body: '{"a": {"id": "k", "b": "x"}}'}

  - name: required-at-a-path
    about: A required path is checked even when its parent would be left out.
    clauses: [required]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "c"}, {"name": "a.b", "required": true}', *end]
      values: {c: x}
    expect: {refused: required}

  - name: required-met-at-a-path
    about: A required path is looked up by its whole name.
    clauses: [required, path-nesting]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "a.b", "required": true}', *end]
      values: {a.b: x}
    expect: {<<: *sent, body: '{"a": {"b": "x"}}'}

  - name: regex-at-a-path
    about: A regex binds at a path.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "a.b", "regex": "[0-9]+"}', *end]
      values: {a.b: x}
    expect: {refused: invalid-value}

  - name: regex-on-a-default
    about: A value that the user could have put right is checked, although it is the template's.
    clauses: [regex, value]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "a", "regex": "[0-9]+", "value": "x"}', *end]
      values: {}
    expect: {refused: invalid-value}

  - name: regex-on-a-replaced-default
    about: A template's value that the user replaced is not checked.
    clauses: [regex, value]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "a", "regex": "[0-9]+", "value": "x"}', *end]
      values: {a: "1"}
    expect: {<<: *sent, body: '{"a": "1"}'}

  - name: regex-on-no-value
    about: An optional property with no value is not checked.
    clauses: [regex, no-value]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "a", "regex": "[0-9]+"}, {"name": "b"}', *end]
      values: {b: x}
    expect: {<<: *sent, body: '{"b": "x"}'}

  - name: regex-beside-required
    about: Meeting required does not skip the regex.
    clauses: [regex, required]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "a", "required": true, "regex": "[0-9]+"}', *end]
      values: {a: x}
    expect: {refused: invalid-value}

  - name: regex-on-each-selected-value
    about: A selection is not matched as one joined text.
    clauses: [regex, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "a", "regex": "[a-z]", "options": {"inline": ["p", "q"]}}', *end]
      values: {a: [p, q]}
    expect: {<<: *sent, body: '{"a": ["p", "q"]}'}

  - name: regex-on-a-later-selected-value
    about: A regex reaches past the first value of a selection.
    clauses: [regex, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "a", "regex": "[a-z]", "options": {"link": {"href": "/all"}}}', *end]
      values: {a: [p, "1"]}
    expect: {refused: invalid-value}

  - name: regex-before-escaping
    about: A regex sees the text, not its urlencoded spelling.
    clauses: [regex, urlencoded-body]
    level: should
    input:
      <<: *at
      document: !join [*urlencoded, '{"name": "a", "regex": "x y"}', *end]
      values: {a: x y}
    expect: {<<: *sent, content_type: application/x-www-form-urlencoded, body: "a=x+y"}

  - name: required-met-by-a-preselection
    about: The template's selection satisfies required and minItems.
    clauses: [required, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "a", "required": true, "options": {"inline": ["p"], "selectedValues": ["p"], "minItems": 1}}', *end]
      values: {}
    expect: {<<: *sent, body: '{"a": ["p"]}'}

  - name: required-met-by-a-space
    about: A space is a value, as in HTML.
    clauses: [required]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "a", "required": true}', *end]
      values: {a: " "}
    expect: {<<: *sent, body: '{"a": " "}'}

  - name: false-replaces-a-default
    about: false is not displaced by the template's value.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*json, '{"name": "a", "value": "true"}', *end]
      values: {a: false}
    expect: {refused_or: nothing-lost}

  - name: selection-by-a-named-field
    about: A selection is of the values that valueField names.
    clauses: [options-fields, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "a", "options": {"valueField": "id", "inline": [{"id": "p", "value": "w"}], "selectedValues": ["p"]}}', *end]
      values: {}
    expect: {<<: *sent, body: '{"a": ["p"]}'}

  - name: selection-keeps-its-order
    about: A selection is sent in the user's order or in the list's.
    clauses: [options-selected]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "a", "options": {"inline": ["m", "z", "a"]}}', *end]
      values: {a: [z, a, m]}
    expect:
      one_of:
        - {<<: *sent, body: '{"a": ["z", "a", "m"]}'}
        - {<<: *sent, body: '{"a": ["m", "z", "a"]}'}

  - name: required-in-query
    about: required binds in a query.
    clauses: [required]
    level: should
    input:
      <<: *at
      document: !join [*query, '{"name": "a", "required": true}, {"name": "b"}', *end]
      values: {b: x}
    expect: {refused: required}

  - name: regex-in-query
    about: A regex binds in a query.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*query, '{"name": "a", "regex": "[0-9]+"}', *end]
      values: {a: x}
    expect: {refused: invalid-value}

  - name: defaults-in-query
    about: A preselection and a read-only value are sent in a query, and a replaced value is not.
    clauses: [query, value, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*query, '{"name": "a", "options": {"inline": ["p", "q"], "selectedValues": ["p", "q"]}}, {"name": "id", "readOnly": true, "value": "k"}, {"name": "b", "value": "w"}', *end]
      values: {b: x}
    expect: {method: GET, url: "https://api.example/orders?a=p&a=q&id=k&b=x", content_type: null, body: null}

  - name: defaults-survive-in-query
    about: No value of the template's is dropped in a query.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*query, '{"name": "a", "options": {"inline": ["p", "q"], "selectedValues": ["p", "q"]}}, {"name": "id", "readOnly": true, "value": "k"}, {"name": "token", "type": "hidden", "value": "a+b &="}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: typed-selection-in-query
    about: Booleans and numbers in a selection are spelled in a query as they are alone.
    clauses: [query, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*query, '{"name": "a", "options": {"link": {"href": "/all"}}}', *end]
      values: {a: [true, false, 0]}
    expect: {method: GET, url: "https://api.example/orders?a=true&a=false&a=0", content_type: null, body: null}

  - name: nameless-in-query
    about: A property with an empty name is ignored in a query.
    clauses: [query, name]
    level: should
    input:
      <<: *at
      document: !join [*query, '{"name": "", "value": "w"}, {"name": "a"}', *end]
      values: {a: x}
    expect: {method: GET, url: "https://api.example/orders?a=x", content_type: null, body: null}

  - name: required-in-urlencoded
    about: required binds in an urlencoded body.
    clauses: [required]
    level: should
    input:
      <<: *at
      document: !join [*urlencoded, '{"name": "a", "required": true}, {"name": "b"}', *end]
      values: {b: x}
    expect: {refused: required}

  - name: regex-in-urlencoded
    about: A regex binds in an urlencoded body.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*urlencoded, '{"name": "a", "regex": "[0-9]+"}', *end]
      values: {a: x}
    expect: {refused: invalid-value}

  - name: defaults-in-urlencoded
    about: A preselection and a read-only value are sent in an urlencoded body, and a replaced value is not.
    clauses: [urlencoded-body, value, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*urlencoded, '{"name": "a", "options": {"inline": ["p", "q"], "selectedValues": ["p", "q"]}}, {"name": "id", "readOnly": true, "value": "k"}, {"name": "b", "value": "w"}', *end]
      values: {b: x}
    expect: {<<: *sent, content_type: application/x-www-form-urlencoded, body: "a=p&a=q&id=k&b=x"}

  - name: defaults-survive-in-urlencoded
    about: No value of the template's is dropped in an urlencoded body.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*urlencoded, '{"name": "a", "options": {"inline": ["p", "q"], "selectedValues": ["p", "q"]}}, {"name": "id", "readOnly": true, "value": "k"}, {"name": "token", "type": "hidden", "value": "a+b &="}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: typed-selection-in-urlencoded
    about: Booleans and numbers in a selection are spelled in an urlencoded body as they are alone.
    clauses: [urlencoded-body, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*urlencoded, '{"name": "a", "options": {"link": {"href": "/all"}}}', *end]
      values: {a: [true, false, 0]}
    expect: {<<: *sent, content_type: application/x-www-form-urlencoded, body: "a=true&a=false&a=0"}

  - name: nameless-in-urlencoded
    about: A property with an empty name is ignored in an urlencoded body.
    clauses: [urlencoded-body, name]
    level: should
    input:
      <<: *at
      document: !join [*urlencoded, '{"name": "", "value": "w"}, {"name": "a"}', *end]
      values: {a: x}
    expect: {<<: *sent, content_type: application/x-www-form-urlencoded, body: "a=x"}

  - name: required-in-multipart
    about: required binds in multipart.
    clauses: [required]
    level: should
    input:
      <<: *at
      document: !join [*multipart, '{"name": "a", "required": true}, {"name": "b"}', *end]
      values: {b: x}
    expect: {refused: required}

  - name: regex-in-multipart
    about: A regex binds in multipart.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*multipart, '{"name": "a", "regex": "[0-9]+"}', *end]
      values: {a: x}
    expect: {refused: invalid-value}

  - name: defaults-in-multipart
    about: A preselection and a read-only value are sent in multipart, and a replaced value is not.
    clauses: [multipart, value, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*multipart, '{"name": "a", "options": {"inline": ["p", "q"], "selectedValues": ["p", "q"]}}, {"name": "id", "readOnly": true, "value": "k"}, {"name": "b", "value": "w"}', *end]
      values: {b: x}
    expect: {<<: *sent, content_type: multipart/form-data; boundary=b, body: "--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\np\r\n--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nq\r\n--b\r\nContent-Disposition: form-data; name=\"id\"\r\n\r\nk\r\n--b\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\nx\r\n--b--\r\n"}

  - name: defaults-survive-in-multipart
    about: No value of the template's is dropped in multipart.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*multipart, '{"name": "a", "options": {"inline": ["p", "q"], "selectedValues": ["p", "q"]}}, {"name": "id", "readOnly": true, "value": "k"}, {"name": "token", "type": "hidden", "value": "a+b &="}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: typed-selection-in-multipart
    about: Booleans and numbers in a selection are spelled in multipart as they are alone.
    clauses: [multipart, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*multipart, '{"name": "a", "options": {"link": {"href": "/all"}}}', *end]
      values: {a: [true, false, 0]}
    expect: {<<: *sent, content_type: multipart/form-data; boundary=b, body: "--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\ntrue\r\n--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nfalse\r\n--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n0\r\n--b--\r\n"}

  - name: nameless-in-multipart
    about: A property with an empty name is ignored in multipart.
    clauses: [multipart, name]
    level: should
    input:
      <<: *at
      document: !join [*multipart, '{"name": "", "value": "w"}, {"name": "a"}', *end]
      values: {a: x}
    expect: {<<: *sent, content_type: multipart/form-data; boundary=b, body: "--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx\r\n--b--\r\n"}

  - name: false-and-zero-in-query
    about: false, zero and the empty string are not filtered out of a query.
    clauses: [query]
    level: should
    input:
      <<: *at
      document: !join [*query, '{"name": "a"}, {"name": "b", "type": "number"}, {"name": "c"}', *end]
      values: {a: false, b: 0, c: ""}
    expect: {method: GET, url: "https://api.example/orders?a=false&b=0&c=", content_type: null, body: null}

  - name: false-and-zero-survive-in-query
    about: Filtering false and zero out of a query loses data.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*query, '{"name": "a"}, {"name": "b", "type": "number"}', *end]
      values: {a: false, b: 0}
    expect: {refused_or: nothing-lost}

  - name: no-value-in-urlencoded
    about: A property with no value is empty or left out, and is never a word.
    clauses: [urlencoded-body, value]
    level: should
    input:
      <<: *at
      document: !join [*urlencoded, '{"name": "a"}, {"name": "b"}', *end]
      values: {b: x}
    expect:
      one_of:
        - {<<: *sent, content_type: application/x-www-form-urlencoded, body: "b=x"}
        - {<<: *sent, content_type: application/x-www-form-urlencoded, body: "a=&b=x"}

  - name: line-breaks-in-a-selection
    about: Line breaks become CRLF in every part of a selection.
    clauses: [multipart, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*multipart, '{"name": "a", "options": {"link": {"href": "/all"}}}', *end]
      values: {a: ["p\nq", "r\ns"]}
    expect: {<<: *sent, content_type: multipart/form-data; boundary=b, body: "--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\np\r\nq\r\n--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nr\r\ns\r\n--b--\r\n"}

  - name: line-breaks-in-a-hidden-value
    about: Line breaks become CRLF in the template's values too, every one of them.
    clauses: [multipart, value]
    level: should
    input:
      <<: *at
      document: !join [*multipart, '{"name": "a", "type": "hidden", "value": "', !repeat {times: 20, item: 'x\n'}, '"}', *end]
      values: {}
    expect: {<<: *sent, content_type: multipart/form-data; boundary=b, body: !join ["--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n", !repeat {times: 20, item: "x\r\n"}, "\r\n--b--\r\n"]}

  - name: text-after-a-file
    about: Text after a file stays after it, and takes neither its filename nor its type.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*multipart, '{"name": "f", "type": "file"}, {"name": "a"}', *end]
      values: {f: {file: {name: a.png, type: image/png, body: aGk=}}, a: x}
    expect: {<<: *sent, content_type: multipart/form-data; boundary=b, body: "--b\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a.png\"\r\nContent-Type: image/png\r\n\r\nhi\r\n--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx\r\n--b--\r\n"}

  - name: file-under-an-awkward-name
    about: The name of a file's part is escaped like that of text, and keeps its dots.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*multipart, '{"name": "a.\"b", "type": "file"}', *end]
      values: {'a."b': {file: {name: a.png, type: image/png, body: aGk=}}}
    expect: {<<: *sent, content_type: multipart/form-data; boundary=b, body: "--b\r\nContent-Disposition: form-data; name=\"a.%22b\"; filename=\"a.png\"\r\nContent-Type: image/png\r\n\r\nhi\r\n--b--\r\n"}

  - name: required-file
    about: A required file that is not chosen stops the submission.
    clauses: [required]
    level: should
    input:
      <<: *at
      document: !join [*multipart, '{"name": "f", "type": "file", "required": true}', *end]
      values: {}
    expect: {refused: required}

  - name: preselection-in-a-uri-list
    about: Each URL that the template selects is a line.
    clauses: [uri-list-lines, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*uri-list, '{"name": "a", "type": "url", "options": {"link": {"href": "/all"}, "selectedValues": ["urn:a:1", "urn:a:2"]}}', *end]
      values: {}
    expect: {<<: *sent, method: PUT, content_type: text/uri-list, body: "urn:a:1\r\nurn:a:2\r\n"}

  - name: uri-list-is-not-merged
    about: A URL that the user deselected is not sent.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*uri-list, '{"name": "a", "type": "url", "options": {"link": {"href": "/all"}, "selectedValues": ["urn:a:1", "urn:a:2"]}}', *end]
      values: {a: ["urn:a:3"]}
    expect: {refused_or: nothing-lost}

  - name: required-in-a-uri-list
    about: A required URL that is missing does not clear the list.
    clauses: [required]
    level: should
    input:
      <<: *at
      document: !join [*uri-list, '{"name": "a", "type": "url", "required": true}', *end]
      values: {}
    expect: {refused: required}

  - name: no-value-in-a-uri-list
    about: A URL with no value gives no line, and never a word.
    clauses: [uri-list-body]
    input:
      <<: *at
      document: !join [*uri-list, '{"name": "a", "type": "url"}', *end]
      values: {}
    expect:
      one_of:
        - {<<: *sent, method: PUT, content_type: text/uri-list, body: ""}
        - {<<: *sent, method: PUT, content_type: text/uri-list, body: null}
        - {<<: *sent, method: PUT, content_type: null, body: null}
        - {refused: true}

  - name: regex-on-a-middle-url
    about: One URL that misses the regex stops the list, although the first and last match.
    clauses: [regex, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*uri-list, '{"name": "a", "type": "url", "regex": "urn:a:[0-9]", "options": {"link": {"href": "/all"}}}', *end]
      values: {a: ["urn:a:1", "urn:b:2", "urn:a:3"]}
    expect: {refused: invalid-value}

  - name: regex-on-a-later-property
    about: A property is checked after others have passed.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "a", "regex": "[a-z]"}, {"name": "b", "regex": "[0-9]"}', *end]
      values: {a: x, b: x}
    expect: {refused: invalid-value}

  - name: regex-on-a-number
    about: A number is matched as its text.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*json, '{"name": "a", "regex": "[0-9]"}', *end]
      values: {a: 12}
    expect: {refused: invalid-value}

  - name: long-integer-at-a-path
    about: A long integer at a path is not rounded.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*json, '{"name": "a.b", "type": "number", "value": 9007199254740993}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: long-integer-in-a-query-selection
    about: A long integer in a selection is not rounded in a query.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*query, '{"name": "a", "options": {"link": {"href": "/all"}, "selectedValues": [1, 9007199254740993]}}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: long-integer-in-an-urlencoded-selection
    about: A long integer in a selection is not rounded in an urlencoded body.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*urlencoded, '{"name": "a", "options": {"link": {"href": "/all"}, "selectedValues": [1, 9007199254740993]}}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: long-integer-in-a-multipart-selection
    about: A long integer in a selection is not rounded in multipart.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*multipart, '{"name": "a", "options": {"link": {"href": "/all"}, "selectedValues": [1, 9007199254740993]}}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: precise-numbers-in-a-preselection
    about: The template's selected numbers keep all of their digits.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*json, '{"name": "a", "options": {"link": {"href": "/all"}, "selectedValues": [0.12345678901234567890123, 9007199254740993]}}', *end]
      values: {}
    expect: {refused_or: nothing-lost}
