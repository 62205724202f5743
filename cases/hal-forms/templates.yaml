op: hal-forms.submit
defs:
  links: &links '{"_links": {"self": {"href": "https://api.example/orders"}}, '
  form: &form '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {'
  end: &end '"properties": [{"name": "dish"}]}}}'
  post: &post '{"method": "POST", "properties": [{"name": "dish"}]}'
  put: &put '{"method": "PUT", "properties": [{"name": "dish"}]}'
  at: &at {template: default, base_url: "https://api.example/orders", values: {dish: soup}}
  sent: &sent {method: POST, url: "https://api.example/orders", content_type: application/json, body: '{"dish": "soup"}'}
  got: &got {method: GET, url: "https://api.example/orders?dish=soup", content_type: null, body: null}
cases:
  - name: default-is-not-the-first
    about: The key default wins over position.
    clauses: [templates-default]
    level: should
    input:
      <<: *at
      document: !join [*links, '"_templates": {"replace": ', *put, ', "default": ', *post, '}}']
    expect: *sent

  - name: first-stands-in-for-default
    about: With no key called default, the default is the first in the document and not the first in the alphabet.
    clauses: [templates-default]
    level: should
    input:
      <<: *at
      document: !join [*links, '"_templates": {"update": ', *post, ', "amend": ', *put, '}}']
    expect: *sent

  - name: chosen-by-key
    about: A client that offers the other templates uses the one that is asked for.
    clauses: [templates-default]
    level: should
    input:
      <<: *at
      document: !join [*links, '"_templates": {"default": ', *put, ', "create": ', *post, '}}']
      template: create
    expect:
      one_of:
        - *sent
        - {refused: true}

  - name: unknown-key
    about: A key that names no template does not fall back to the default.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*links, '"_templates": {"default": ', *post, '}}']
      template: constructor
    expect: {refused: not-found}

  - name: embedded-templates-are-not-ours
    about: The templates of an embedded resource do not stand in for the document's.
    clauses: [templates-default]
    level: should
    input:
      <<: *at
      document: !join [*links, '"_embedded": {"item": [{"_links": {"self": {"href": "https://api.example/orders/1"}}, "_templates": {"default": ', *put, '}}]}, "_templates": {"default": ', *post, '}}']
    expect: *sent

  - name: no-templates
    about: A plain HAL document has nothing to submit.
    clauses: [templates-required]
    level: should
    input:
      <<: *at
      document: !join [*links, '"dish": "stew"}']
    expect: {refused: [invalid-document, not-found]}

  - name: empty-templates
    about: An empty _templates has no default.
    clauses: [templates-required]
    level: should
    input:
      <<: *at
      document: !join [*links, '"_templates": {}}']
    expect: {refused: [invalid-document, not-found]}

  - name: templates-is-an-array
    about: _templates has to be a dictionary.
    clauses: [templates-required]
    level: should
    input:
      <<: *at
      document: !join [*links, '"_templates": [', *post, ']}']
    expect: {refused: [invalid-document, not-found]}

  - name: template-is-not-an-object
    about: A template that cannot be read is not an empty GET.
    clauses: [templates-required]
    level: should
    input:
      <<: *at
      document: !join [*links, '"_templates": {"default": "POST"}}']
      values: {}
    expect: {refused: [invalid-document, not-found]}

  - name: properties-is-not-an-array
    about: Properties in the wrong shape are not taken for none.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"method": "POST", "properties": {"dish": {"value": "soup"}}}}}']
      values: {}
    expect: {refused: invalid-document}

  - name: properties-is-null
    about: Properties of null are missing properties.
    clauses: [ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"method": "POST", "properties": null}}}']
      values: {}
    expect: {<<: *sent, body: '{}'}

  - name: cut-short
    about: A document that ends early is not JSON.
    clauses: [valid-json, templates-required]
    level: should
    input:
      <<: *at
      document: !join [*form, '"method": "POST", "properties": [{"name": "dish"}']
    expect: {refused: [syntax, invalid-document]}

  - name: white-space-and-crlf
    about: Tabs and CRLF between tokens change nothing.
    clauses: [valid-json, json-body]
    input:
      <<: *at
      document: !join [*form, "\r\n\t\"method\" :\r\n\t\"POST\" ,\r\n\t\"contentType\": \"application\\/json\",\r\n", *end]
    expect: *sent

  - name: byte-order-mark
    about: A byte-order mark before the document changes nothing.
    clauses: [ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join ["\uFEFF", *form, '"method": "POST", ', *end]
    expect: *sent

  - name: unknown-members
    about: Members that a client does not know, and the resource's own state, are not sent.
    clauses: [extensions, display-only]
    level: should
    input:
      <<: *at
      document: !join [*links, '"total": 3, "_templates": {"default": {"title": "Order", "x-theme": {"dark": true}, "method": "POST", "properties": [{"name": "dish", "x-hint": [1]}]}}}']
    expect: *sent

  - name: put-has-a-body
    about: PUT sends a body.
    clauses: [method]
    level: should
    input:
      <<: *at
      document: !join [*form, '"method": "PUT", ', *end]
    expect: {<<: *sent, method: PUT}

  - name: patch-has-a-body
    about: PATCH sends a body.
    clauses: [method]
    level: should
    input:
      <<: *at
      document: !join [*form, '"method": "PATCH", ', *end]
    expect: {<<: *sent, method: PATCH}

  - name: patch-keeps-its-values
    about: The values of a PATCH arrive.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"method": "PATCH", ', *end]
    expect: {refused_or: nothing-lost}

  - name: lower-case-patch
    about: The examples spell methods in lower case; patch is the one that fetch does not put right.
    clauses: [method]
    level: should
    input:
      <<: *at
      document: !join [*form, '"method": "patch", ', *end]
    expect: {<<: *sent, method: PATCH}

  - name: empty-method
    about: An empty method is GET.
    clauses: [method-fallback, no-properties]
    input:
      <<: *at
      document: !join [*form, '"method": ""}}}']
      values: {}
    expect:
      one_of:
        - {<<: *got, url: "https://api.example/orders"}
        - {<<: *got, url: "https://api.example/orders?"}

  - name: method-that-is-no-token
    about: Text that cannot be an HTTP method is GET.
    clauses: [method-fallback, no-properties]
    input:
      <<: *at
      document: !join [*form, '"method": "SEND IT", "properties": []}}}']
      values: {}
    expect:
      one_of:
        - {<<: *got, url: "https://api.example/orders"}
        - {<<: *got, url: "https://api.example/orders?"}

  - name: fallback-uses-the-query
    about: A method that falls back to GET also loses its body.
    clauses: [method-fallback, query]
    level: should
    input:
      <<: *at
      document: !join [*form, '"method": "", "contentType": "application/json", ', *end]
    expect: *got

  - name: fallback-keeps-its-values
    about: The values arrive when the method falls back to GET.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"method": "", "contentType": "application/json", ', *end]
    expect: {refused_or: nothing-lost}

  - name: unknown-method
    about: A well-formed method is either understood or GET, and never POST.
    clauses: [method-fallback, method]
    level: should
    input:
      <<: *at
      document: !join [*form, '"method": "BREW", ', *end]
    expect:
      one_of:
        - *got
        - {<<: *got, method: BREW}
        - {<<: *sent, method: BREW}

  - name: unknown-method-keeps-its-values
    about: The values arrive whether or not the method is understood.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"method": "BREW", ', *end]
    expect: {refused_or: nothing-lost}

  - name: missing-method
    about: A missing method is GET, like an empty one.
    clauses: [ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *end]
    expect: *got

  - name: missing-content-type
    about: With no contentType the body is JSON, not urlencoded as in HTML.
    clauses: [content-type]
    level: should
    input:
      <<: *at
      document: !join [*form, '"method": "POST", ', *end]
    expect: *sent

  - name: empty-content-type
    about: An empty contentType is JSON.
    clauses: [content-type]
    level: should
    input:
      <<: *at
      document: !join [*form, '"method": "POST", "contentType": "", ', *end]
    expect: *sent

  - name: unrecognised-content-type
    about: A contentType that the client does not know is JSON, in the header too.
    clauses: [content-type]
    level: should
    input:
      <<: *at
      document: !join [*form, '"method": "POST", "contentType": "application/x-no-such-format", ', *end]
    expect: *sent

  - name: content-type-with-a-json-suffix
    about: A type built on JSON gets a JSON body, under its own name or as application/json.
    clauses: [content-type]
    level: should
    input:
      <<: *at
      document: !join [*form, '"method": "POST", "contentType": "application/merge-patch+json", ', *end]
    expect:
      one_of:
        - *sent
        - {<<: *sent, content_type: application/merge-patch+json}

  - name: content-type-with-a-parameter
    about: A parameter does not hide the media type.
    clauses: [ruling-lenient, content-type]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"method": "POST", "contentType": "application/x-www-form-urlencoded ; charset=UTF-8", ', *end]
    expect: {<<: *sent, content_type: application/x-www-form-urlencoded, body: dish=soup}

  - name: body-is-what-its-header-says
    about: A JSON body under an urlencoded header could not be read.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"method": "POST", "contentType": "application/x-www-form-urlencoded ; charset=UTF-8", ', *end]
    expect: {refused_or: nothing-lost}

  - name: content-type-in-capitals
    about: Media types ignore case.
    clauses: [ruling-lenient, content-type]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"method": "POST", "contentType": "Application/X-WWW-Form-URLEncoded", ', *end]
    expect: {<<: *sent, content_type: application/x-www-form-urlencoded, body: dish=soup}
