op: hal-forms.submit
defs:
  form: &form '{"_links": {"self": {"href": "https://api.example/shop/orders"}}, "_templates": {"default": {'
  end: &end '"method": "POST", "properties": [{"name": "dish"}]}}}'
  untargeted: &untargeted '"_templates": {"default": {"method": "POST", "properties": [{"name": "dish"}]}}}'
  at: &at {template: default, base_url: "https://api.example/shop/orders", values: {dish: soup}}
  sent: &sent {method: POST, content_type: application/json, body: '{"dish": "soup"}'}
cases:
  - name: other-origin
    about: A target may have another scheme, host and port.
    clauses: [target]
    level: should
    input:
      <<: *at
      document: !join [*form, '"target": "http://kitchen.example:8080/in", ', *end]
    expect: {<<: *sent, url: "http://kitchen.example:8080/in"}

  - name: relative-path
    about: A relative target replaces the last segment, and is not appended to it.
    clauses: [target]
    level: should
    input:
      <<: *at
      document: !join [*form, '"target": "drafts", ', *end]
    expect: {<<: *sent, url: "https://api.example/shop/drafts"}

  - name: parent-segments
    about: Dot segments in a target are resolved.
    clauses: [target]
    level: should
    input:
      <<: *at
      document: !join [*form, '"target": "../v2/./orders/", ', *end]
    expect: {<<: *sent, url: "https://api.example/v2/orders/"}

  - name: scheme-relative
    about: A target that begins with two slashes keeps only the scheme.
    clauses: [target]
    level: should
    input:
      <<: *at
      document: !join [*form, '"target": "//kitchen.example/in", ', *end]
    expect: {<<: *sent, url: "https://kitchen.example/in"}

  - name: query-stays-with-a-body
    about: A request with a body leaves the target's query alone.
    clauses: [target]
    level: should
    input:
      <<: *at
      document: !join [*form, '"target": "https://api.example/in?table=4&dish=old", ', *end]
    expect: {<<: *sent, url: "https://api.example/in?table=4&dish=old"}

  - name: query-of-the-target-survives
    about: A request with a body does not drop its target's query.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"target": "https://api.example/in?table=4&dish=old", ', *end]
    expect: {refused_or: nothing-lost}

  - name: escapes-stay
    about: Percent-escapes in a target are neither decoded nor doubled.
    clauses: [target]
    level: should
    input:
      <<: *at
      document: !join [*form, '"target": "https://api.example/a%2Fb/c%20d", ', *end]
    expect: {<<: *sent, url: "https://api.example/a%2Fb/c%20d"}

  - name: escapes-survive
    about: Decoding or doubling an escape would name another resource. A client may ignore target.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"target": "https://api.example/a%2Fb/c%20d", ', *end]
    expect:
      one_of:
        - {<<: *sent, url: "https://api.example/a%2Fb/c%20d"}
        - {<<: *sent, url: "https://api.example/shop/orders"}
        - {refused: true}

  - name: self-link-not-the-fetched-url
    about: With no target the request goes to the self link, wherever the document came from.
    clauses: [target-fallback]
    level: should
    input:
      <<: *at
      document: !join [*form, *end]
      base_url: https://api.example/forms/new
    expect: {<<: *sent, url: "https://api.example/shop/orders"}

  - name: empty-target
    about: An empty target is ignored, and is not resolved to the document's URL.
    clauses: [target-fallback]
    level: should
    input:
      <<: *at
      document: !join [*form, '"target": "", ', *end]
      base_url: https://api.example/forms/new
    expect: {<<: *sent, url: "https://api.example/shop/orders"}

  - name: blank-target
    about: A target of spaces is blank.
    clauses: [target-fallback]
    level: should
    input:
      <<: *at
      document: !join [*form, '"target": "  ", ', *end]
      base_url: https://api.example/forms/new
    expect: {<<: *sent, url: "https://api.example/shop/orders"}

  - name: invalid-target
    about: A target that is not a URL is ignored.
    clauses: [target-fallback]
    level: should
    input:
      <<: *at
      document: !join [*form, '"target": "http://[oops/", ', *end]
    expect: {<<: *sent, url: "https://api.example/shop/orders"}

  - name: target-is-not-text
    about: A target that is not a string is ignored.
    clauses: [target-fallback]
    level: should
    input:
      <<: *at
      document: !join [*form, '"target": 404, ', *end]
    expect: {<<: *sent, url: "https://api.example/shop/orders"}

  - name: relative-self-link
    about: A relative self link is resolved against the document's URL.
    clauses: [target-fallback]
    level: should
    input:
      <<: *at
      document: !join ['{"_links": {"self": {"href": "/v2/orders"}}, ', *untargeted]
    expect: {<<: *sent, url: "https://api.example/v2/orders"}

  - name: other-links-are-ignored
    about: Only self matters, wherever it stands and whatever else it holds.
    clauses: [links-ignored]
    level: should
    input:
      <<: *at
      document: !join ['{"_links": {"up": {"href": "https://api.example/"}, "broken": {}, "self": {"x-colour": "red", "href": "https://api.example/shop/orders"}}, ', *untargeted]
    expect: {<<: *sent, url: "https://api.example/shop/orders"}

  - name: self-link-in-an-array
    about: HAL lets a relation hold an array of links, and the first is used.
    clauses: [ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join ['{"_links": {"self": [{"href": "/first"}, {"href": "/second"}]}, ', *untargeted]
    expect: {<<: *sent, url: "https://api.example/first"}

  - name: no-links
    about: Without _links the document's own URL is the target, query included.
    clauses: [links-missing]
    level: should
    input:
      <<: *at
      document: !join ['{', *untargeted]
      base_url: https://api.example/shop/orders?table=4
    expect:
      one_of:
        - {<<: *sent, url: "https://api.example/shop/orders?table=4"}
        - {refused: true}

  - name: invalid-links
    about: A _links that is not an object counts as missing.
    clauses: [links-missing, ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join ['{"_links": "none", ', *untargeted]
    expect: {<<: *sent, url: "https://api.example/shop/orders"}

  - name: no-target-and-no-self-link
    about: Links that lack self leave a template without a target unusable.
    clauses: [target-fallback]
    level: should
    input:
      <<: *at
      document: !join ['{"_links": {"up": {"href": "https://api.example/"}}, ', *untargeted]
    expect: {refused: [invalid-document, not-found]}

  - name: self-link-with-an-empty-href
    about: A self link with an empty href is no link.
    clauses: [links-ignored, ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join ['{"_links": {"self": {"href": ""}}, ', *untargeted]
    expect: {refused: [invalid-document, not-found]}

  - name: target-without-a-self-link
    about: A template with a target needs no self link.
    clauses: [target, ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: '{"_links": {}, "_templates": {"default": {"target": "/in", "method": "POST", "properties": [{"name": "dish"}]}}}'
    expect: {<<: *sent, url: "https://api.example/in"}

  - name: htarget-among-other-parameters
    about: _htarget is found anywhere in the query, and is decoded once.
    clauses: [htarget]
    level: should
    input:
      <<: *at
      document: !join [*form, '"target": "https://api.example/in", ', *end]
      base_url: https://api.example/forms?_hkey=default&_htarget=https%3A%2F%2Fapi.example%2Fa%2520b%3Fx%3D1&_hdoc=d
    expect: {<<: *sent, url: "https://api.example/a%20b?x=1"}

  - name: htarget-keeps-escaped-delimiters
    about: An escaped slash or ampersand in the URL that _htarget names stays escaped.
    clauses: [htarget]
    level: should
    input:
      <<: *at
      document: !join [*form, '"target": "https://api.example/in", ', *end]
      base_url: https://api.example/forms?_htarget=https%3A%2F%2Fapi.example%2Fa%252Fb%3Fx%3D1%25262
    expect: {<<: *sent, url: "https://api.example/a%2Fb?x=1%262"}

  - name: htarget-is-a-whole-name
    about: A parameter whose name only ends in _htarget is not it.
    clauses: [htarget, target]
    level: should
    input:
      <<: *at
      document: !join [*form, '"target": "https://api.example/in", ', *end]
      base_url: https://api.example/forms?x_htarget=https%3A%2F%2Fother.example%2F
    expect: {<<: *sent, url: "https://api.example/in"}

  - name: empty-htarget
    about: An empty _htarget is ignored, like an empty target.
    clauses: [ruling-htarget]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"target": "https://api.example/in", ', *end]
      base_url: https://api.example/forms?_htarget=
    expect: {<<: *sent, url: "https://api.example/in"}

  - name: target-that-is-not-http
    about: A template describes an HTTP request, so another scheme is refused.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"target": "mailto:cook@example.org", ', *end]
    expect: {refused: [unsupported, invalid-document]}

  - name: base-url-is-not-a-url
    about: A relative target needs an absolute URL to resolve against.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: '{"_templates": {"default": {"target": "in", "method": "POST", "properties": [{"name": "dish"}]}}}'
      base_url: shop/orders
    expect: {refused: true}

  - name: htarget-without-a-target
    about: _htarget wins over the self link too.
    clauses: [htarget, ruling-htarget]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *end]
      base_url: https://api.example/forms?_htarget=%2Fin
    expect: {<<: *sent, url: "https://api.example/in"}

  - name: templated-self-link
    about: A self link that is a template is expanded, with no variables.
    clauses: [ruling-template-variables]
    level: advisory
    input:
      <<: *at
      document: !join ['{"_links": {"self": {"href": "/orders{?page}", "templated": true}}, ', *untargeted]
    expect: {<<: *sent, url: "https://api.example/orders"}

  - name: target-outside-ascii
    about: A space or an accent in a target is escaped before it is sent, unless the target is ignored as invalid.
    clauses: [target, target-fallback]
    level: should
    input:
      <<: *at
      document: !join [*form, '"target": "/café?q=a é", ', *end]
    expect:
      one_of:
        - {<<: *sent, url: "https://api.example/caf%C3%A9?q=a%20%C3%A9"}
        - {<<: *sent, url: "https://api.example/shop/orders"}
