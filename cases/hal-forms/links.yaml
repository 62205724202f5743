op: hal-forms.options
defs:
  form: &form '{"_links": {"self": {"href": "https://api.example/shop/orders"}}, "_templates": {"default": {"method": "POST", "properties": [{"name": "colour", "options": {'
  end: &end '}}]}}}'
  at: &at {template: default, property: colour, base_url: "https://api.example/shop/orders"}
  red: &red {content_type: application/json, body: '[{"prompt": "Red", "value": "r"}]'}
  wrong: &wrong {content_type: application/json, body: '[{"prompt": "Wrong", "value": "w"}]'}
  found: &found {options: [{prompt: Red, value: r}]}
cases:
  - name: whole-url-is-fetched
    about: The href is fetched with its query.
    clauses: [link-fetch]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours?set=warm"}', *end]
      responses: {"https://api.example/colours": *wrong, "https://api.example/colours?set=warm": *red}
    expect: *found

  - name: relative-href
    about: A relative href is resolved against the document's URL.
    clauses: [link-fetch, link-attributes]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "colours"}', *end]
      responses: {"https://api.example/colours": *wrong, "https://api.example/shop/colours": *red}
    expect: *found

  - name: target-is-not-the-base
    about: The template's target plays no part in resolving a link.
    clauses: [link-attributes]
    input:
      <<: *at
      document: '{"_links": {"self": {"href": "https://api.example/shop/orders"}}, "_templates": {"default": {"method": "POST", "target": "https://kitchen.example/in", "properties": [{"name": "colour", "options": {"link": {"href": "/colours"}}}]}}}'
      responses: {"https://kitchen.example/colours": *wrong, "https://api.example/colours": *red}
    expect: *found

  - name: fragment-is-not-fetched
    about: A fragment is no part of a request.
    clauses: [ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours#warm"}', *end]
      responses: {"https://api.example/colours": *red}
    expect: *found

  - name: profile-changes-nothing
    about: A profile is a hint about the resource, and does not change the request.
    clauses: [link-attributes]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours", "profile": "https://api.example/profiles/colour"}', *end]
      responses: {"https://api.example/colours": *red, "https://api.example/profiles/colour": *wrong}
    expect: *found

  - name: no-response
    about: A resource that cannot be fetched is not an empty list.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours"}', *end]
      responses: {"https://api.example/colours/": *wrong}
    expect: {refused: not-found}

  - name: template-in-the-path
    about: A simple variable is expanded with its reserved characters escaped.
    clauses: [link-attributes]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/sets/{set}/colours", "templated": true}', *end]
      variables: {set: a/b}
      responses: {"https://api.example/sets/a/b/colours": *wrong, "https://api.example/sets/a%2Fb/colours": *red}
    expect: *found

  - name: template-in-the-query
    about: A query expression follows the template's order and writes a space as %20.
    clauses: [link-attributes]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours{?q,lang}", "templated": true}', *end]
      variables: {lang: nl, q: dark red}
      responses: {"https://api.example/colours?q=dark%20red&lang=nl": *red}
    expect: *found

  - name: template-without-variables
    about: With no variables the expressions vanish.
    clauses: [link-attributes]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours{?q,page}", "templated": true}', *end]
      responses: {"https://api.example/colours": *red}
    expect: *found

  - name: template-empty-and-undefined
    about: An empty variable is written, and an undefined one is skipped.
    clauses: [link-attributes]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours?v=1{&page,q}", "templated": true}', *end]
      variables: {q: ""}
      responses: {"https://api.example/colours?v=1": *wrong, "https://api.example/colours?v=1&q=": *red}
    expect: *found

  - name: template-escapes-more-than-javascript
    about: Everything but unreserved characters is escaped, also those that encodeURIComponent leaves.
    clauses: [link-attributes]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours{?q}", "templated": true}', *end]
      variables: {q: "é(*)!~"}
      responses: {"https://api.example/colours?q=%C3%A9%28%2A%29%21~": *red}
    expect: *found

  - name: template-reserved-expansion
    about: A plus expression keeps slashes, and the result is resolved after it is expanded.
    clauses: [link-attributes]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "{+root}/colours", "templated": true}', *end]
      variables: {root: /v2/paint}
      responses: {"https://api.example/v2/paint/colours": *red}
    expect: *found

  - name: template-lists
    about: A list is joined by commas, or repeats its name when exploded.
    clauses: [link-attributes]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours{?tone,set*}", "templated": true}', *end]
      variables: {tone: [dark, pale], set: [a, b]}
      responses: {"https://api.example/colours?tone=dark,pale&set=a&set=b": *red}
    expect: *found

  - name: template-map
    about: An exploded map gives its own names.
    clauses: [link-attributes]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours{?filter*}", "templated": true}', *end]
      variables: {filter: {tone: dark}}
      responses: {"https://api.example/colours?tone=dark": *red}
    expect: *found

  - name: template-prefix
    about: A prefix counts characters, not bytes.
    clauses: [link-attributes]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours{/q:2}", "templated": true}', *end]
      variables: {q: écru}
      responses: {"https://api.example/colours/%C3%A9c": *red}
    expect: *found

  - name: template-typed-variables
    about: Zero and false are written as in JSON, and null is undefined.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours{?page,all,q}", "templated": true}', *end]
      variables: {page: 0, all: false, q: null}
      responses: {"https://api.example/colours?page=0&all=false": *red}
    expect: *found

  - name: template-nested-variable
    about: RFC 6570 has no expansion for a list inside a list.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours{?q}", "templated": true}', *end]
      variables: {q: [[a]]}
      responses: {"https://api.example/colours": *wrong, "https://api.example/colours?q=a": *wrong}
    expect: {refused: [invalid-value, unrepresentable]}

  - name: template-is-malformed
    about: An expression that is never closed is reported.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours{?q", "templated": true}', *end]
      responses: {"https://api.example/colours": *wrong}
    expect: {refused: [syntax, invalid-document, not-found]}

  - name: not-templated-by-default
    about: Braces are not expanded unless the link says that it is a template.
    clauses: [options-link]
    level: should
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours?q={q}"}', *end]
      variables: {q: x}
      responses: {"https://api.example/colours?q=x": *wrong, "https://api.example/colours?q={q}": *red, "https://api.example/colours?q=%7Bq%7D": *red}
    expect:
      one_of:
        - *found
        - {options: []}
        - {refused: true}

  - name: templated-is-the-text-false
    about: The text "false", which the examples use, is not true.
    clauses: [options-link]
    level: should
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours?q={q}", "templated": "false"}', *end]
      variables: {q: x}
      responses: {"https://api.example/colours?q=x": *wrong, "https://api.example/colours?q={q}": *red, "https://api.example/colours?q=%7Bq%7D": *red}
    expect:
      one_of:
        - *found
        - {options: []}
        - {refused: true}

  - name: templated-is-the-text-true
    about: The overview of options spells templated as text, so "true" is true.
    clauses: [ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours{?q}", "templated": "true"}', *end]
      variables: {q: x}
      responses: {"https://api.example/colours?q=x": *red}
    expect: *found

  - name: csv-despite-a-json-hint
    about: A response in CSV is read as CSV, although the link promised JSON.
    clauses: [response-type]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours", "type": "application/json"}', *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "Red,r\r\n"
    expect: *found

  - name: json-despite-a-csv-hint
    about: A response in JSON is read as JSON, although the link promised CSV.
    clauses: [response-type]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours", "type": "text/csv"}', *end]
      responses: {"https://api.example/colours": *red}
    expect: *found

  - name: hal-without-a-hint
    about: A missing hint does not force plain JSON, and the defaults are those of HAL.
    clauses: [response-type, remote-hal]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours"}', *end]
      responses:
        "https://api.example/colours":
          content_type: application/hal+json
          body: '{"_embedded": {"item": [{"prompt": "Wrong", "value": "w", "_links": {"self": {"href": "https://api.example/r"}}}]}}'
    expect: {options: [{prompt: {prompt: Wrong, value: w, _links: {self: {href: "https://api.example/r"}}}, value: "https://api.example/r"}]}

  - name: fields-follow-the-response
    about: What would be a pointer for the promised HAL is a field's name in the JSON that came.
    clauses: [response-type, remote-json]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours", "type": "application/hal+json"}, "promptField": "/name", "valueField": "/id"', *end]
      responses:
        "https://api.example/colours":
          content_type: application/json
          body: '[{"name": "Wrong", "id": "w", "/name": "Red", "/id": "r"}]'
    expect: *found

  - name: body-is-not-sniffed
    about: CSV that happens to be valid JSON is still CSV.
    clauses: [response-type, remote-csv]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours", "type": "text/csv"}', *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "[1,2]\r\n"
    expect: {options: [{prompt: "[1", value: "2]"}]}

  - name: type-with-a-charset
    about: A parameter does not hide the media type.
    clauses: [response-type]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours", "type": "application/json"}', *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv; charset=utf-8
          body: "Red,r\r\n"
    expect: *found

  - name: type-in-capitals
    about: Media types ignore case.
    clauses: [response-type]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours", "type": "application/json"}', *end]
      responses:
        "https://api.example/colours":
          content_type: Text/CSV
          body: "Red,r\r\n"
    expect: *found

  - name: unknown-response-type
    about: A type outside the table is refused, and the hint does not stand in for it.
    clauses: [response-type, ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "https://api.example/colours", "type": "text/csv"}', *end]
      responses:
        "https://api.example/colours":
          content_type: text/html
          body: "<p>Sorry, try later</p>"
    expect: {refused: unsupported}

  - name: template-literal-outside-ascii
    about: A literal that a URI cannot hold is percent-encoded (RFC 6570, section 3.1).
    clauses: [link-attributes]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "/café{?q}", "templated": true}', *end]
      responses: {"https://api.example/caf%C3%A9": *red}
    expect: *found

  - name: template-literal-keeps-its-escapes
    about: An escape in a literal is copied, while a percent sign in a variable is escaped.
    clauses: [link-attributes]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "/a%20b{?q}", "templated": true}', *end]
      variables: {q: "%20"}
      responses: {"https://api.example/a%20b?q=%2520": *red, "https://api.example/a%20b?q=%20": *wrong}
    expect: *found

  - name: template-labels-and-parameters
    about: The dot and semicolon operators write their own prefixes, and an empty parameter has no equals sign.
    clauses: [link-attributes]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "/colours{.format}{;tone,all}", "templated": true}', *end]
      variables: {format: json, tone: dark, all: ""}
      responses: {"https://api.example/colours.json;tone=dark;all": *red}
    expect: *found

  - name: template-zero-is-defined
    about: A variable of zero is not taken for an undefined one.
    clauses: [link-attributes, nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "/colours{?page}", "templated": true}', *end]
      variables: {page: 0}
      responses: {"https://api.example/colours?page=0": *red, "https://api.example/colours": *wrong, "https://api.example/colours?page=": *wrong}
    expect:
      one_of:
        - *found
        - {refused: true}

  - name: template-false-is-defined
    about: A variable of false is not taken for an undefined one, however it is spelled.
    clauses: [link-attributes, nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "/colours{?all}", "templated": true}', *end]
      variables: {all: false}
      responses: {"https://api.example/colours?all=false": *red, "https://api.example/colours?all=False": *red, "https://api.example/colours?all=0": *red, "https://api.example/colours": *wrong, "https://api.example/colours?all=": *wrong}
    expect:
      one_of:
        - *found
        - {refused: true}

  - name: template-text-zero-is-defined
    about: The text 0 is a value, although PHP counts it as empty.
    clauses: [link-attributes]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "/colours{?page}", "templated": true}', *end]
      variables: {page: "0"}
      responses: {"https://api.example/colours?page=0": *red, "https://api.example/colours": *wrong}
    expect: *found

  - name: template-list-keeps-zero-and-empty
    about: Neither zero nor the empty string is filtered out of a list.
    clauses: [link-attributes, nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "/colours{?n}", "templated": true}', *end]
      variables: {n: [0, "", 1]}
      responses: {"https://api.example/colours?n=0,,1": *red, "https://api.example/colours?n=1": *wrong, "https://api.example/colours?n=0,1": *wrong, "https://api.example/colours?n=,1": *wrong}
    expect:
      one_of:
        - *found
        - {refused: true}

  - name: template-long-integer
    about: A long integer is not rounded into the URL of another list.
    clauses: [link-attributes, nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"link": {"href": "/colours{?id}", "templated": true}', *end]
      variables: {id: 9007199254740993}
      responses: {"https://api.example/colours?id=9007199254740993": *red, "https://api.example/colours?id=9007199254740992": *wrong, "https://api.example/colours?id=9007199254740992.0": *wrong}
    expect:
      one_of:
        - *found
        - {refused: true}
