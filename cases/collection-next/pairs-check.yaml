# A rule in each place where it holds, and rules that meet.
op: collection-next.check
cases:
  - name: href-ends-in-a-line-feed
    about: A line feed is no part of a URI, although `$` matches before it in many languages.
    clauses: [base-href]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c\n"}}'
    expect: {violations: [{pointer: "/collection/href", level: must}]}

  - name: render-ends-in-a-line-feed
    about: The whole of `render` is one of the two words, in lower case.
    clauses: [base-render]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "links": [{"href": "http://example.org/a", "rel": "a", "render": "link\n"}, {"href": "http://example.org/b", "rel": "b", "render": "IMAGE"}]}}'
    expect: {violations: [{pointer: "/collection/links/0/render", level: must}, {pointer: "/collection/links/1/render", level: must}]}

  - name: version-only-starts-right
    about: The whole of the version is 1.0.
    clauses: [base-version]
    input:
      document: '{"collection": {"version": "1.0\n", "href": "http://example.org/c"}}'
    expect:
      one_of:
        - {violations: [{pointer: "/collection/version", level: must}]}
        - {violations: [{pointer: "/collection/version", level: should}]}

  - name: version-is-true
    about: True is not 1.0, although Python holds them equal.
    clauses: [base-version]
    input:
      document: '{"collection": {"version": true, "href": "http://example.org/c"}}'
    expect:
      one_of:
        - {violations: [{pointer: "/collection/version", level: must}]}
        - {violations: [{pointer: "/collection/version", level: should}]}

  - name: method-ends-in-a-line-feed
    about: The whole of a method is one of the three.
    clauses: [method-options]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"method": {"options": [{"value": "POST\n"}]}, "data": [{"name": "v"}]}}}'
    expect: {violations: [{pointer: "/collection/template/method/options/0/value", level: should}]}

  - name: href-is-null
    about: A required `href` that is null is no URI, whether it counts as wrong or as missing.
    clauses: [base-href, base-links]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "links": [{"href": null, "rel": "a"}]}}'
    expect:
      one_of:
        - {violations: [{pointer: "/collection/links/0/href", level: must}]}
        - {violations: [{pointer: "/collection/links/0", level: must}]}

  - name: item-link-rules
    about: An item's links are held to the rules on `href` and `render`.
    clauses: [base-href, base-render]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/1"}, {"href": "http://example.org/2", "links": [{"href": "http://example.org/a b", "rel": "a", "render": "embed"}]}]}}'
    expect: {violations: [{pointer: "/collection/items/1/links/0/href", level: must}, {pointer: "/collection/items/1/links/0/render", level: must}]}

  - name: item-link-type
    about: An item's link should have a media type too.
    clauses: [link-type]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/1", "links": [{"href": "http://example.org/a", "rel": "a", "type": "png"}]}]}}'
    expect: {violations: [{pointer: "/collection/items/0/links/0/type", level: should}]}

  - name: item-value-is-an-array
    about: An item's value is a scalar too.
    clauses: [base-value]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/1", "data": [{"name": "a", "value": ["x"]}]}]}}'
    expect: {violations: [{pointer: "/collection/items/0/data/0/value", level: must}]}

  - name: arrays-within-arrays
    about: The `data` and `links` of an item, and the `data` of a query, are arrays.
    clauses: [base-arrays]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/1", "data": {"name": "a"}, "links": "a"}], "queries": [{"href": "http://example.org/s", "rel": "s", "data": {"name": "q"}}]}}'
    expect: {violations: [{pointer: "/collection/items/0/data", level: must}, {pointer: "/collection/items/0/links", level: must}, {pointer: "/collection/queries/0/data", level: must}]}

  - name: links-and-queries-are-maps
    about: Links and queries are arrays, not maps by relation.
    clauses: [base-arrays]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "links": {"next": {"href": "http://example.org/2"}}, "queries": {}}}'
    expect: {violations: [{pointer: "/collection/links", level: must}, {pointer: "/collection/queries", level: must}]}

  - name: empty-arrays-within-arrays
    about: The `data` and `links` of an item should each hold something.
    clauses: [base-elements]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "items": [{"href": "http://example.org/1", "data": [], "links": []}]}}'
    expect: {violations: [{pointer: "/collection/items/0/data", level: should}, {pointer: "/collection/items/0/links", level: should}]}

  - name: empty-options-of-method-and-enctype
    about: The options of a `method` and of an `enctype` should hold something too.
    clauses: [options-elements]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"method": {"options": []}, "enctype": {"options": []}, "data": [{"name": "v"}]}}}'
    expect: {violations: [{pointer: "/collection/template/method/options", level: should}, {pointer: "/collection/template/enctype/options", level: should}]}

  - name: second-query-field-without-a-name
    about: The fields of every query are checked, not just those of the first.
    clauses: [base-data]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "s", "data": [{"name": "q"}]}, {"href": "http://example.org/t", "rel": "t", "data": [{"value": 1}]}]}}'
    expect: {violations: [{pointer: "/collection/queries/1/data/0", level: must}]}

  - name: query-members-are-not-strings
    about: A query's relation, name and prompt should be strings.
    clauses: [base-strings]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": 1, "name": 2, "prompt": 3}]}}'
    expect: {violations: [{pointer: "/collection/queries/0/rel", level: should}, {pointer: "/collection/queries/0/name", level: should}, {pointer: "/collection/queries/0/prompt", level: should}]}

  - name: default-in-a-query
    about: A query's default should be an option of its own list, not of its neighbour's.
    clauses: [default-is-an-option]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "a", "list": {"options": [{"value": "x"}]}}, {"name": "v", "list": {"default": "x", "options": [{"value": "y"}]}}]}]}}'
    expect: {violations: [{pointer: "/collection/queries/0/data/1/list/default", level: should}]}

  - name: default-true-for-one
    about: A default of true is not the option 1, although Python holds them equal.
    clauses: [default-is-an-option]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "list": {"default": true, "options": [{"value": 1}]}}]}}}'
    expect: {violations: [{pointer: "/collection/template/data/0/list/default", level: should}]}

  - name: falsy-default-that-is-an-option
    about: A default of false that an option has is in order.
    clauses: [default]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "list": {"default": false, "options": [{"value": true}, {"value": false}]}}]}}}'
    expect: {violations: []}

  - name: integer-is-a-boolean
    about: True is no integer, although Python counts it as one.
    clauses: [type-integer]
    level: should
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [{"href": "http://example.org/s", "rel": "search", "data": [{"name": "v", "type": "integer", "value": true}]}]}}'
    expect: {violations: [{pointer: "/collection/queries/0/data/0/value", level: should}]}

  - name: boolean-is-null
    about: Null is neither of the two literals.
    clauses: [type-boolean]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "boolean", "value": null}]}}}'
    expect: {violations: [{pointer: "/collection/template/data/0/value", level: must}]}

  - name: type-does-not-reach-the-next-field
    about: Only the field that says `boolean` is held to it.
    clauses: [type-none]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "a", "type": "boolean", "value": true}, {"name": "b", "value": "x"}]}}}'
    expect: {violations: []}

  - name: two-faults-in-one-field
    about: A field with no name is still checked further.
    clauses: [base-data, options]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"list": {"options": [{"value": 1}, {"prompt": "B"}]}}]}}}'
    expect: {violations: [{pointer: "/collection/template/data/0", level: must}, {pointer: "/collection/template/data/0/list/options/1", level: must}]}

  - name: faults-beside-an-error
    about: An error does not end the check of the status and the template.
    clauses: [status, base-data]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "error": {"code": "e1"}, "status": {}, "template": {"data": [{"value": 1}]}}}'
    expect: {violations: [{pointer: "/collection/status", level: must}, {pointer: "/collection/template/data/0", level: must}]}

  - name: status-in-foreign-markup
    about: A `status` of another vocabulary is not a second status.
    clauses: [status-single, base-foreign-markup]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "status": {"message": "a"}, "x-job": {"status": 1}, "items": [{"href": "http://example.org/1", "data": [{"name": "status", "value": "\"status\": 1"}]}]}}'
    expect: {violations: []}

  - name: render-is-a-number
    about: A `render` that is no string breaks a recommendation and a requirement, and the stricter is reported.
    clauses: [base-render]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "links": [{"href": "http://example.org/a", "rel": "a", "render": 5}]}}'
    expect: {violations: [{pointer: "/collection/links/0/render", level: must}]}
