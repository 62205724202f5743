# A case on `read` names only the members that it is about.
op: collection-next.read
defs:
  native: &native application/vnd.collection.next+json
  done: &done {status: {message: Done}}
cases:
  - name: bare-collection
    about: A collection needs none of its optional parts.
    clauses: [base-collection]
    input: {document: '{"collection": {"version": "1.0", "href": "http://example.org/c"}}'}
    expect: {version: "1.0", href: "http://example.org/c", status: null, error: null, links: [], forms: [], items: [], queries: [], fields: []}

  - name: version-left-out
    about: A missing version is 1.0.
    clauses: [base-version-default]
    level: should
    input: {document: '{"collection": {}}'}
    expect: {version: "1.0", href: null}

  - name: version-as-a-number
    about: The number 1.0 is version "1.0", not "1".
    clauses: [ruling-version]
    level: advisory
    input: {document: '{"collection": {"version": 1.0}}'}
    expect: {version: "1.0"}

  - name: another-version
    about: A document of another version is refused.
    clauses: [ruling-version]
    level: advisory
    input: {document: '{"collection": {"version": "2.0"}}'}
    expect: {refused: [unsupported, invalid-document]}

  - name: status-without-a-code
    about: A status needs only its message.
    clauses: [status]
    input: {document: '{"collection": {"version": "1.0", "status": {"message": "Done"}}}'}
    expect: *done

  - name: status-beside-an-error
    about: A status and an error are two things, and each keeps its own code and message.
    clauses: [status, base-error]
    input:
      document: |
        {"collection": {"version": "1.0", "status": {"code": "queued", "message": "Will retry"},
          "error": {"title": "Gateway", "code": "502", "message": "No answer"}}}
    expect:
      status: {code: queued, message: Will retry}
      error: {title: Gateway, code: "502", message: No answer}

  - name: status-outside-the-collection
    about: A `status` beside the collection is not the collection's.
    clauses: [ruling-status-place]
    level: advisory
    input: {document: '{"status": {"message": "Done"}, "collection": {"version": "1.0"}}'}
    expect: {status: null}

  - name: status-without-a-message
    about: A status that lacks its required message is refused.
    clauses: [ruling-reading]
    level: advisory
    input: {document: '{"collection": {"version": "1.0", "status": {"code": "queued"}}}'}
    expect: {refused: invalid-document}

  - name: numeric-code
    about: A code that should have been a string is read as its digits.
    clauses: [ruling-reading]
    level: advisory
    input: {document: '{"collection": {"version": "1.0", "status": {"code": 202, "message": "Accepted"}}}'}
    expect: {status: {code: "202", message: Accepted}}

  - name: null-members
    about: An optional member that is null is read as absent.
    clauses: [ruling-reading]
    level: advisory
    input: {document: '{"collection": {"version": "1.0", "error": null, "links": null, "status": {"code": null, "message": "Done"}}}'}
    expect: {<<: *done, error: null, links: []}

  - name: empty-error
    about: An error with no members is still an error, although an empty map is falsy in Python and PHP.
    clauses: [base-error]
    input: {document: '{"collection": {"version": "1.0", "error": {}}}'}
    expect: {error: {}}

  - name: message-beside-messages
    about: An error's own message and its list of messages are both kept.
    clauses: [messages, base-error]
    input: {document: '{"collection": {"version": "1.0", "error": {"message": "Invalid", "messages": [{"code": "e1", "message": "Too long"}]}}}'}
    expect: {error: {message: Invalid, messages: [{code: e1, message: Too long}]}}

  - name: two-messages-for-one-field
    about: Messages are a list, so two with one name are both kept.
    clauses: [messages]
    input:
      document: |
        {"collection": {"version": "1.0", "error": {"messages": [
          {"name": "pin", "message": "Too short"}, {"name": "pin", "message": "Digits only"}]}}}
    expect: {error: {messages: [{name: pin, message: Too short}, {name: pin, message: Digits only}]}}

  - name: link-with-every-member
    about: A link keeps its name, prompt, render and type.
    clauses: [base-links, base-render, type]
    input:
      document: |
        {"collection": {"version": "1.0", "links": [
          {"href": "http://example.org/a.png", "rel": "icon", "name": "logo", "prompt": "Logo", "render": "image", "type": "image/png"}]}}
    expect: {links: [{href: "http://example.org/a.png", rel: icon, name: logo, prompt: Logo, render: image, type: image/png}]}

  - name: two-links-of-one-relation
    about: Links are a list, so two with one relation are both kept.
    clauses: [base-links]
    input:
      document: |
        {"collection": {"version": "1.0", "links": [
          {"href": "http://example.org/b", "rel": "alternate", "render": "link", "type": "text/html"},
          {"href": "http://example.org/a", "rel": "alternate", "render": "link", "type": "text/csv"}]}}
    expect:
      links:
        - {href: "http://example.org/b", rel: alternate, render: link, type: text/html}
        - {href: "http://example.org/a", rel: alternate, render: link, type: text/csv}

  - name: link-type-default
    about: A link with no type leads to this format, whatever its address or `render` suggests.
    clauses: [link-type-default]
    level: should
    input: {document: '{"collection": {"version": "1.0", "links": [{"href": "http://example.org/a.png", "rel": "icon", "render": "image"}]}}'}
    expect: {links: [{href: "http://example.org/a.png", rel: icon, render: image, type: *native}]}

  - name: link-render-default
    about: A link with no `render` is a link, even to an image.
    clauses: [base-render-default]
    level: should
    input: {document: '{"collection": {"version": "1.0", "links": [{"href": "http://example.org/a.png", "rel": "icon", "type": "image/png"}]}}'}
    expect: {links: [{href: "http://example.org/a.png", rel: icon, render: link, type: image/png}]}

  - name: link-without-a-relation
    about: A link that lacks a required member is refused, not skipped.
    clauses: [ruling-reading]
    level: advisory
    input: {document: '{"collection": {"version": "1.0", "links": [{"href": "http://example.org/a"}]}}'}
    expect: {refused: invalid-document}

  - name: forms-of-two-types
    about: A collection may offer several forms, told apart by type.
    clauses: [form-on-collection, form-type]
    input:
      document: |
        {"collection": {"version": "1.0", "links": [
          {"href": "http://example.org/new.html", "rel": "form", "type": "text/html"},
          {"href": "http://example.org/new.pdf", "rel": "form", "type": "application/pdf"}]}}
    expect: {forms: [{href: "http://example.org/new.html", type: text/html}, {href: "http://example.org/new.pdf", type: application/pdf}]}

  - name: form-belongs-to-its-item
    about: A form on the second item is that item's, and not the first's or the collection's.
    clauses: [form-on-item, form-on-collection]
    input:
      document: |
        {"collection": {"version": "1.0",
          "items": [{"href": "http://example.org/1"},
                    {"href": "http://example.org/2", "links": [{"href": "http://example.org/2/edit", "rel": "form", "type": "text/html"}]}],
          "links": [{"href": "http://example.org/new", "rel": "form", "type": "text/html"}]}}
    expect: {forms: [{href: "http://example.org/new", type: text/html}, {href: "http://example.org/2/edit", type: text/html, item: 1}]}

  - name: other-relations-are-not-forms
    about: Neither a relation that contains the word nor a link merely named "form" is a form.
    clauses: [form-on-collection]
    input:
      document: |
        {"collection": {"version": "1.0", "links": [
          {"href": "http://example.org/a", "rel": "format"},
          {"href": "http://example.org/b", "rel": "platform"},
          {"href": "http://example.org/c", "rel": "help", "name": "form"}]}}
    expect: {forms: []}

  - name: form-among-several-relations
    about: As in Web Linking, `rel` may list several relations, in any case.
    clauses: [ruling-relation]
    level: advisory
    input: {document: '{"collection": {"version": "1.0", "links": [{"href": "http://example.org/new", "rel": "next Form", "type": "text/html"}]}}'}
    expect: {forms: [{href: "http://example.org/new", type: text/html}]}

  - name: item-values-keep-their-types
    about: An item's data keeps each kind of value, and both of a repeated name.
    clauses: [base-items, base-value]
    input:
      document: |
        {"collection": {"version": "1.0", "items": [{"href": "http://example.org/1", "data": [
          {"name": "a", "value": "1", "prompt": "A"}, {"name": "a", "value": 1.5}, {"name": "b", "value": true}, {"name": "c", "value": null}]}]}}
    expect:
      items:
        - href: http://example.org/1
          data: [{name: a, value: "1", prompt: A}, {name: a, value: 1.5}, {name: b, value: true}, {name: c, value: null}]

  - name: query-with-every-member
    about: A query keeps its name and prompt, and its fields their type and `required`.
    clauses: [base-queries, type, required]
    input:
      document: |
        {"collection": {"version": "1.0", "queries": [{"href": "http://example.org/s", "rel": "search", "name": "by-day", "prompt": "Find",
          "data": [{"name": "day", "value": "", "type": "date", "required": true}]}]}}
    expect:
      fields: []
      queries:
        - {href: "http://example.org/s", rel: search, name: by-day, prompt: Find, fields: [{name: day, value: "", type: date, required: true}]}

  - name: falsy-default-and-options
    about: A default of false is a default, and `multiple` false is not true.
    clauses: [default, list, options]
    input:
      document: |
        {"collection": {"version": "1.0", "template": {"data": [
          {"name": "v", "list": {"multiple": false, "default": false, "options": [{"value": true}, {"value": false}, {"value": null, "prompt": "Unsure"}]}}]}}}
    expect:
      fields: [{name: v, list: {multiple: false, default: false, options: [{value: true}, {value: false}, {value: null, prompt: Unsure}]}}]

  - name: flags-as-strings
    about: The string "false" is truthy in most languages, and switches nothing on.
    clauses: [ruling-reading]
    level: advisory
    input:
      document: |
        {"collection": {"version": "1.0", "template": {"data": [
          {"name": "v", "required": "false", "list": {"multiple": "false", "options": [{"value": "a"}]}}]}}}
    expect: {fields: [{name: v, required: false, list: {multiple: false, options: [{value: a}]}}]}

  - name: list-without-options
    about: A list that lacks its required options is refused.
    clauses: [ruling-reading]
    level: advisory
    input: {document: '{"collection": {"version": "1.0", "template": {"data": [{"name": "v", "list": {"multiple": true}}]}}}'}
    expect: {refused: invalid-document}

  - name: option-without-a-value
    about: An option's prompt does not stand in for its required value.
    clauses: [ruling-reading]
    level: advisory
    input: {document: '{"collection": {"version": "1.0", "template": {"data": [{"name": "v", "list": {"options": [{"prompt": "A"}]}}]}}}'}
    expect: {refused: invalid-document}

  - name: array-in-place-of-an-object
    about: An empty array is no template, although PHP writes an empty object so.
    clauses: [ruling-reading]
    level: advisory
    input: {document: '{"collection": {"version": "1.0", "template": []}}'}
    expect: {refused: invalid-document}

  - name: no-collection
    about: A JSON object with no collection is not a document.
    clauses: [ruling-reading]
    level: advisory
    input: {document: '{"version": "1.0", "href": "http://example.org/c", "items": []}'}
    expect: {refused: invalid-document}

  - name: two-statuses
    about: Of two statuses, neither is silently dropped.
    clauses: [ruling-reading]
    level: advisory
    input: {document: '{"collection": {"version": "1.0", "status": {"message": "a"}, "status": {"message": "b"}}}'}
    expect: {refused: [syntax, invalid-document, conflict]}

  - name: missing-comma
    about: The status sample as it is printed is not JSON.
    clauses: [ruling-reading]
    level: advisory
    input: {document: '{"collection": {"version": 1.0 "href": "http://service.com/payments/8888"}}'}
    expect: {refused: syntax}

  - name: foreign-markup
    about: Unknown members are passed over, even when they hold known names.
    clauses: [base-ignore-extensions]
    level: should
    input:
      document: |
        {"collection": {"version": "1.0", "x-last": {"error": {"code": "1"}, "status": {"message": "Old"}},
          "status": {"message": "Done", "x-percent": 100}}}
    expect: {<<: *done, error: null}

  - name: crlf-and-escapes
    about: CRLF between tokens is white space, and escapes in names and strings are undone.
    clauses: [base-json]
    input: {document: "{\r\n\t\"collection\": {\r\n\t\t\"version\": \"1.0\",\r\n\t\t\"st\\u0061tus\": {\"message\": \"D\\u006fne\"}\r\n\t}\r\n}\r\n"}
    expect: *done

  - name: byte-order-mark
    about: A byte-order mark changes nothing.
    clauses: [ruling-byte-order-mark]
    level: advisory
    input: {document: "\uFEFF{\"collection\": {\"version\": \"1.0\", \"status\": {\"message\": \"Done\"}}}"}
    expect: *done

  - name: nested-too-deep
    about: Foreign markup nested 100,000 deep is refused or passed over, without a crash.
    clauses: [ruling-limits]
    level: advisory
    stress: true
    input:
      document: !join
        - '{"collection": {"version": "1.0", "status": {"message": "Done"}, "x": '
        - !repeat {times: 1000, item: "[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[["}
        - !repeat {times: 1000, item: "]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]"}
        - "}}"
    expect: {one_of: [{refused: [limit, syntax]}, *done]}

  - name: nameless-datum-in-an-item
    about: One datum with no name does not cost the client the links, the template or the rest of the item.
    clauses: [ruling-reading]
    level: advisory
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "links": [{"href": "http://example.org/p2", "rel": "next", "render": "link", "type": "text/html"}], "items": [{"href": "http://example.org/c/1", "data": [{"value": "x"}, {"name": "a", "value": "y"}]}], "template": {"data": [{"name": "a"}]}}}'
    expect: {links: [{href: "http://example.org/p2", rel: next, render: link, type: text/html}], fields: [{name: a}], items: [{href: "http://example.org/c/1", data: [{name: a, value: y}]}]}

  - name: item-link-without-an-address
    about: An item's link with no `href` is passed over, and its other links are read.
    clauses: [ruling-reading]
    level: advisory
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"links": [{"rel": "form"}, {"href": "http://example.org/e", "rel": "form", "type": "text/html"}]}]}}'
    expect: {forms: [{href: "http://example.org/e", type: text/html, item: 0}]}

  - name: item-value-is-an-object
    about: A named value that cannot be read is refused, since passing over it would lose it.
    clauses: [ruling-reading]
    level: advisory
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"data": [{"name": "a", "value": {"b": 1}}]}]}}'
    expect: {refused: invalid-document}

  - name: long-integer-is-kept
    about: An item's integer that a double cannot hold is not rounded.
    clauses: [base-items, base-value]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"data": [{"name": "id", "value": 9007199254740993}]}]}}'
    expect:
      one_of:
        - {items: [{data: [{name: id, value: 9007199254740993}]}]}
        - {refused: true}

  - name: another-version-is-not-relabelled
    about: A document of another version is not reported as 1.0.
    clauses: [base-version]
    input:
      document: '{"collection": {"version": "2.0"}}'
    expect:
      one_of:
        - {version: "2.0"}
        - {refused: true}
