# The rules of Collection+JSON. A violation points at the member that is wrong, or at the object that lacks one.
op: collection-next.check
cases:
  - name: every-part-in-order
    about: A document with every part of the base format breaks no rule.
    clauses: [base-collection, base-items, base-links, base-queries, base-error, base-value]
    example: base-outlines
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/c",
          "links": [{"href": "http://example.org/feed", "rel": "feed", "name": "all", "prompt": "Feed", "render": "link"}],
          "items": [{"href": "http://example.org/c/1",
            "data": [{"name": "a", "value": "x", "prompt": "A"}, {"name": "a", "value": 1.5}, {"name": "b", "value": false}, {"name": "c", "value": null}],
            "links": [{"href": "http://example.org/1.png", "rel": "icon", "render": "image"}]}],
          "queries": [{"href": "http://example.org/s", "rel": "search", "name": "s", "prompt": "Find", "data": [{"name": "q", "value": ""}]},
                      {"href": "http://example.org/all", "rel": "all"}],
          "template": {"data": [{"name": "a"}]},
          "error": {"title": "Oops", "code": "500", "message": "Try again"}}}
    expect: {violations: []}

  - name: no-items
    about: An empty collection breaks no requirement. A checker may still note it, as it does the other empty arrays.
    clauses: [base-items]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": []}}'
    expect: {one_of: [{violations: []}, {violations: [{pointer: /collection/items, level: should}]}]}

  - name: foreign-markup
    about: Members of other vocabularies are allowed, and the rules do not reach into them.
    clauses: [base-foreign-markup]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "x-meta": {"href": 5, "links": [], "value": {}}}}'
    expect: {violations: []}

  - name: not-json
    about: Text that is not JSON is refused, or is one violation at the root.
    clauses: [base-json]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [],}}'
    expect:
      one_of:
        - {refused: [syntax, invalid-document, conflict]}
        - {violations: [{pointer: "", level: must}]}

  - name: root-is-an-array
    about: A document is an object.
    clauses: [base-collection]
    input:
      document: '[]'
    expect:
      one_of:
        - {violations: [{pointer: "", level: must}]}
        - {refused: [syntax, invalid-document, conflict]}

  - name: no-collection
    about: A document needs its collection.
    clauses: [base-collection]
    input:
      document: '{}'
    expect:
      one_of:
        - {violations: [{pointer: "", level: must}]}
        - {refused: [syntax, invalid-document, conflict]}

  - name: collection-is-an-array
    about: The collection is an object, not the list of items.
    clauses: [base-objects]
    input:
      document: '{"collection": []}'
    expect: {violations: [{pointer: /collection, level: must}]}

  - name: two-collections
    about: A second collection is a violation that most JSON parsers hide.
    clauses: [base-single]
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/c"},
         "collection": {"version": "1.0", "href": "http://example.org/c"}}
    expect:
      one_of:
        - {violations: [{pointer: /collection, level: must}]}
        - {refused: [syntax, invalid-document, conflict]}

  - name: two-templates
    about: A second template is a violation.
    clauses: [base-single]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "a"}]}, "template": {"data": [{"name": "b"}]}}}'
    expect:
      one_of:
        - {violations: [{pointer: /collection/template, level: must}]}
        - {refused: [syntax, invalid-document, conflict]}

  - name: two-errors
    about: A second error is a violation.
    clauses: [base-single]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "error": {}, "error": {}}}'
    expect:
      one_of:
        - {violations: [{pointer: /collection/error, level: must}]}
        - {refused: [syntax, invalid-document, conflict]}

  - name: repeated-name
    about: Any other repeated name breaks only a recommendation.
    clauses: [base-unique-names]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "value": "a", "value": "b"}]}}}'
    expect:
      one_of:
        - {violations: [{pointer: /collection/template/data/0/value, level: should}]}
        - {refused: [syntax, invalid-document, conflict]}

  - name: repeated-name-in-foreign-markup
    about: A pointer escapes the slash and tilde of a name, and a foreign `error` is not the error object.
    clauses: [base-unique-names]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "a/b~": [{"error": 1, "error": 2}]}}'
    expect:
      one_of:
        - {violations: [{pointer: /collection/a~1b~0/0/error, level: should}]}
        - {violations: []}
        - {refused: [syntax, invalid-document, conflict]}

  - name: version-left-out
    about: A collection should state its version.
    clauses: [base-version-and-href]
    level: should
    input:
      document: '{"collection": {"href": "http://example.org/c"}}'
    expect: {violations: [{pointer: /collection, level: should}]}

  - name: another-version
    about: Any version but 1.0 is a violation, which one section puts at must and another at should.
    clauses: [base-version]
    input:
      document: '{"collection": {"version": "1.1", "href": "http://example.org/c"}}'
    expect:
      one_of:
        - {violations: [{pointer: /collection/version, level: must}]}
        - {violations: [{pointer: /collection/version, level: should}]}

  - name: version-as-a-number
    about: The number 1.0, which the samples use, breaks at most the recommendation of a string.
    clauses: [ruling-version]
    level: advisory
    input:
      document: '{"collection": {"version": 1.0, "href": "http://example.org/c"}}'
    expect: {one_of: [{violations: []}, {violations: [{pointer: /collection/version, level: should}]}]}

  - name: another-version-as-a-number
    about: No other number is a version.
    clauses: [base-version]
    input:
      document: '{"collection": {"version": 2, "href": "http://example.org/c"}}'
    expect:
      one_of:
        - {violations: [{pointer: /collection/version, level: must}]}
        - {violations: [{pointer: /collection/version, level: should}]}

  - name: href-left-out
    about: A collection should state its address.
    clauses: [base-version-and-href]
    level: should
    input:
      document: '{"collection": {"version": "1.0"}}'
    expect: {violations: [{pointer: /collection, level: should}]}

  - name: href-with-a-space
    about: A space is not allowed in a URI, although URL parsers repair it.
    clauses: [base-href]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/my notes"}}'
    expect: {violations: [{pointer: /collection/href, level: must}]}

  - name: href-with-a-broken-escape
    about: A percent sign in a URI is followed by two hex digits.
    clauses: [base-href]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/100%"}}'
    expect: {violations: [{pointer: /collection/href, level: must}]}

  - name: href-beyond-ascii
    about: An IRI is not a URI.
    clauses: [base-href]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/café"}}'
    expect: {violations: [{pointer: /collection/href, level: must}]}

  - name: href-is-a-number
    about: An `href` that is not a string is no URI.
    clauses: [base-href]
    input:
      document: '{"collection": {"version": "1.0", "href": 7}}'
    expect: {violations: [{pointer: /collection/href, level: must}]}

  - name: href-of-another-scheme
    about: A URI need not be HTTP, nor have a host.
    clauses: [base-href]
    input:
      document: '{"collection": {"version": "1.0", "href": "urn:example:notes"}}'
    expect: {violations: []}

  - name: href-with-every-part
    about: A URI may have an IPv6 host, a port, a query and a fragment.
    clauses: [base-href]
    input:
      document: '{"collection": {"version": "1.0", "href": "https://[2001:db8::1]:8443/a%20b?c=d#e"}}'
    expect: {violations: []}

  - name: href-relative
    about: By RFC 3986 a URI has a scheme.
    clauses: [ruling-relative-href]
    level: advisory
    input:
      document: '{"collection": {"version": "1.0", "href": "/notes"}}'
    expect: {violations: [{pointer: /collection/href, level: must}]}

  - name: hrefs-everywhere
    about: The `href` of a link, an item and a query are held to the same rule, and each is reported.
    clauses: [base-href]
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/c",
          "links": [{"href": "http://example.org/<a>", "rel": "a"}],
          "items": [{"href": "http://example.org/1"}, {"href": "http://example.org/2 "}],
          "queries": [{"href": "http://example.org/s{?q}", "rel": "search"}]}}
    expect:
      violations:
        - {pointer: /collection/links/0/href, level: must}
        - {pointer: /collection/items/1/href, level: must}
        - {pointer: /collection/queries/0/href, level: must}

  - name: items-is-an-object
    about: A single item still needs its array.
    clauses: [base-arrays]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": {"href": "http://example.org/1"}}}'
    expect: {violations: [{pointer: /collection/items, level: must}]}

  - name: data-is-an-object
    about: A template's `data` is an array, not a map of names to values.
    clauses: [base-arrays]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": {"title": "x"}}}}'
    expect:
      one_of:
        - {violations: [{pointer: /collection/template/data, level: must}]}
        - {violations: [{pointer: /collection/template/data, level: should}]}

  - name: template-is-an-array
    about: A template is an object, not the list of fields.
    clauses: [base-objects]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": [{"name": "v"}]}}'
    expect: {violations: [{pointer: /collection/template, level: must}]}

  - name: error-is-a-string
    about: An error is an object, not its message.
    clauses: [base-objects]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "error": "Oops"}}'
    expect: {violations: [{pointer: /collection/error, level: must}]}

  - name: item-without-href
    about: An item should have an address.
    clauses: [base-item-href]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"data": [{"name": "a"}]}]}}'
    expect: {violations: [{pointer: /collection/items/0, level: should}]}

  - name: template-without-data
    about: A template should have fields.
    clauses: [base-template-data]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {}}}'
    expect: {violations: [{pointer: /collection/template, level: should}]}

  - name: empty-arrays
    about: Links, queries and data should each hold something.
    clauses: [base-elements]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "links": [], "queries": [], "template": {"data": []}}}'
    expect:
      violations:
        - {pointer: /collection/links, level: should}
        - {pointer: /collection/queries, level: should}
        - {pointer: /collection/template/data, level: should}

  - name: element-is-not-an-object
    about: An element of `data` should be an object.
    clauses: [base-elements]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "a"}, "b"]}}}'
    expect:
      one_of:
        - {violations: [{pointer: /collection/template/data/1, level: should}]}
        - {violations: [{pointer: /collection/template/data/1, level: must}]}

  - name: field-without-a-name
    about: A field needs its name, although the sentence that says so begins with "may".
    clauses: [base-data]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"value": "x"}]}}}'
    expect: {violations: [{pointer: /collection/template/data/0, level: must}]}

  - name: item-data-without-a-name
    about: An item's data is held to the same rules.
    clauses: [base-data]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/1", "data": [{"name": "a"}, {"prompt": "B"}]}]}}'
    expect: {violations: [{pointer: /collection/items/0/data/1, level: must}]}

  - name: value-is-an-array
    about: An array is no value, not even an empty one.
    clauses: [base-value]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "value": []}]}}}'
    expect: {violations: [{pointer: /collection/template/data/0/value, level: must}]}

  - name: value-is-an-object
    about: An object is no value, in a query's data as elsewhere.
    clauses: [base-value]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "s", "data": [{"name": "q", "value": {"a": 1}}]}]}}'
    expect: {violations: [{pointer: /collection/queries/0/data/0/value, level: must}]}

  - name: link-without-href
    about: A link needs its address.
    clauses: [base-links]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "links": [{"rel": "a"}]}}'
    expect: {violations: [{pointer: /collection/links/0, level: must}]}

  - name: item-link-without-rel
    about: An item's link needs its relation.
    clauses: [base-links]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/1", "links": [{"href": "http://example.org/a"}]}]}}'
    expect: {violations: [{pointer: /collection/items/0/links/0, level: must}]}

  - name: query-without-href
    about: A query needs its address.
    clauses: [base-queries]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"rel": "search"}]}}'
    expect: {violations: [{pointer: /collection/queries/0, level: must}]}

  - name: query-without-rel
    about: A name does not stand in for the relation of a query.
    clauses: [base-queries]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "name": "search"}]}}'
    expect: {violations: [{pointer: /collection/queries/0, level: must}]}

  - name: render-unknown
    about: There are only two ways to render a link.
    clauses: [base-render]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "links": [{"href": "http://example.org/a", "rel": "a", "render": "embed"}]}}'
    expect: {violations: [{pointer: /collection/links/0/render, level: must}]}

  - name: error-members-are-not-strings
    about: An error's title, code and message should be strings.
    clauses: [base-strings]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "error": {"title": null, "code": 404, "message": ["a"]}}}'
    expect:
      violations:
        - {pointer: /collection/error/title, level: should}
        - {pointer: /collection/error/code, level: should}
        - {pointer: /collection/error/message, level: should}

  - name: link-members-are-not-strings
    about: A link's relation, name and prompt should be strings.
    clauses: [base-strings]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "links": [{"href": "http://example.org/a", "rel": ["a"], "name": 1, "prompt": true}]}}'
    expect:
      violations:
        - {pointer: /collection/links/0/rel, level: should}
        - {pointer: /collection/links/0/name, level: should}
        - {pointer: /collection/links/0/prompt, level: should}

  - name: field-members-are-not-strings
    about: A name of 0 is present, so it breaks only the recommendation on strings, as the prompt does.
    clauses: [base-strings]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": 0, "prompt": 1}]}}}'
    expect:
      violations:
        - {pointer: /collection/template/data/0/name, level: should}
        - {pointer: /collection/template/data/0/prompt, level: should}

  - name: both-levels-at-once
    about: A broken requirement does not hide a broken recommendation elsewhere.
    clauses: [base-data, base-version-and-href]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "template": {"data": [{}]}}}'
    expect:
      violations:
        - {pointer: /collection, level: should}
        - {pointer: /collection/template/data/0, level: must}

  - name: write-body
    about: The body of a write has no collection, and needs none.
    clauses: [ruling-write-body]
    level: advisory
    input:
      document: '{"template": {"data": [{"name": "a", "value": "x"}]}}'
    expect: {violations: []}

  - name: write-body-with-an-array
    about: The body of a write does not pass with an array for a value, whether or not a collection is missed.
    clauses: [base-value]
    input:
      document: '{"template": {"data": [{"name": "a", "value": ["x"]}]}}'
    expect:
      one_of:
        - {violations: [{pointer: "/template/data/0/value", level: must}]}
        - {violations: [{pointer: "", level: must}]}
        - {violations: [{pointer: "", level: must}, {pointer: "/template/data/0/value", level: must}]}
        - {refused: [syntax, invalid-document, conflict]}
