op: hal-forms.options
defs:
  at: &at
    document: |
      {"_links": {"self": {"href": "https://api.example/orders"}},
       "_templates": {"default": {"method": "POST", "properties": [{"name": "colour", "options": {
         "link": {"href": "https://api.example/colours", "type": "application/hal+json"},
         "promptField": "/name", "valueField": "/id"}}]}}}
    template: default
    property: colour
    base_url: https://api.example/orders
  hal: &hal {content_type: application/hal+json}
  # The start of a page of one item; its links follow.
  red: &red '{"_embedded": {"item": [{"name": "Red", "id": "r"}]}, "_links": '
  green: &green '{"_embedded": {"item": [{"name": "Green", "id": "g"}]}, "_links": '
  blue: &blue '{"_embedded": {"item": [{"name": "Blue", "id": "b"}]}, "_links": '
  r: &r {prompt: Red, value: r}
  g: &g {prompt: Green, value: g}
  b: &b {prompt: Blue, value: b}
cases:
  - name: first-page-is-never-lost
    about: Whether or not next is followed, the first page's items come first.
    clauses: [remote-hal, paging]
    level: should
    input:
      <<: *at
      responses:
        "https://api.example/colours": {<<: *hal, body: !join [*red, '{"next": {"href": "https://api.example/colours?page=2"}}}']}
        "https://api.example/colours?page=2": {<<: *hal, body: !join [*green, '{}}']}
    expect:
      one_of:
        - {options: [*r, *g]}
        - {options: [*r]}

  - name: three-pages
    about: next is followed to the end, and prev does not repeat a page.
    clauses: [paging]
    level: should
    input:
      <<: *at
      responses:
        "https://api.example/colours": {<<: *hal, body: !join [*red, '{"next": {"href": "https://api.example/colours?page=2"}, "last": {"href": "https://api.example/colours?page=3"}}}']}
        "https://api.example/colours?page=2": {<<: *hal, body: !join [*green, '{"prev": {"href": "https://api.example/colours"}, "next": {"href": "https://api.example/colours?page=3"}}}']}
        "https://api.example/colours?page=3": {<<: *hal, body: !join [*blue, '{"prev": {"href": "https://api.example/colours?page=2"}}}']}
    expect: {options: [*r, *g, *b]}

  - name: paging-is-all-or-one
    about: A client that follows next neither stops halfway nor repeats a page.
    clauses: [nothing-lost]
    input:
      <<: *at
      responses:
        "https://api.example/colours": {<<: *hal, body: !join [*red, '{"next": {"href": "https://api.example/colours?page=2"}, "last": {"href": "https://api.example/colours?page=3"}}}']}
        "https://api.example/colours?page=2": {<<: *hal, body: !join [*green, '{"prev": {"href": "https://api.example/colours"}, "next": {"href": "https://api.example/colours?page=3"}}}']}
        "https://api.example/colours?page=3": {<<: *hal, body: !join [*blue, '{"prev": {"href": "https://api.example/colours?page=2"}}}']}
    expect:
      one_of:
        - {options: [*r, *g, *b]}
        - {options: [*r]}
        - {refused: true}

  - name: next-is-relative-to-its-page
    about: A relative next is resolved against the page that holds it.
    clauses: [paging]
    level: should
    input:
      <<: *at
      responses:
        "https://api.example/colours": {<<: *hal, body: !join [*red, '{"next": {"href": "https://cdn.example/pages/2"}}}']}
        "https://cdn.example/pages/2": {<<: *hal, body: !join [*green, '{"next": {"href": "3"}}}']}
        "https://cdn.example/pages/3": {<<: *hal, body: !join [*blue, '{}}']}
    expect: {options: [*r, *g, *b]}

  - name: empty-page-is-not-the-end
    about: A page with no items may still have a next.
    clauses: [paging]
    level: should
    input:
      <<: *at
      responses:
        "https://api.example/colours": {<<: *hal, body: '{"_links": {"next": {"href": "?page=2"}}}'}
        "https://api.example/colours?page=2": {<<: *hal, body: !join [*green, '{}}']}
    expect: {options: [*g]}

  - name: next-in-an-array
    about: HAL lets next be an array of one link.
    clauses: [paging]
    level: should
    input:
      <<: *at
      responses:
        "https://api.example/colours": {<<: *hal, body: !join [*red, '{"next": [{"href": "https://api.example/more"}]}}']}
        "https://api.example/more": {<<: *hal, body: !join [*green, '{}}']}
    expect: {options: [*r, *g]}

  - name: templated-next
    about: A next that is a template is expanded before it is fetched.
    clauses: [paging, link-attributes]
    level: should
    input:
      <<: *at
      responses:
        "https://api.example/colours": {<<: *hal, body: !join [*red, '{"next": {"href": "https://api.example/colours?page=2{&sort}", "templated": true}}}']}
        "https://api.example/colours?page=2": {<<: *hal, body: !join [*green, '{}}']}
    expect: {options: [*r, *g]}

  - name: next-of-an-item
    about: An item's own next link is not a page of the list.
    clauses: [remote-hal]
    input:
      <<: *at
      responses:
        "https://api.example/colours": {<<: *hal, body: '{"_embedded": {"item": [{"name": "Red", "id": "r", "_links": {"next": {"href": "https://api.example/more"}}}]}}'}
        "https://api.example/more": {<<: *hal, body: !join [*green, '{}}']}
    expect: {options: [*r]}

  - name: each-page-has-its-own-type
    about: A later page is read by its own content type.
    clauses: [response-type, ruling-paging]
    level: advisory
    input:
      <<: *at
      responses:
        "https://api.example/colours": {<<: *hal, body: !join [*red, '{"next": {"href": "https://api.example/more"}}}']}
        "https://api.example/more": {content_type: text/csv, body: "Green,g\r\n"}
    expect: {options: [*r, *g]}

  - name: prev-is-not-followed
    about: A link into the middle of a list gives the options from there on.
    clauses: [ruling-paging]
    level: advisory
    input:
      <<: *at
      responses:
        "https://api.example/colours": {<<: *hal, body: !join [*green, '{"prev": {"href": "https://api.example/earlier"}}}']}
        "https://api.example/earlier": {<<: *hal, body: !join [*red, '{"next": {"href": "https://api.example/colours"}}}']}
    expect:
      one_of:
        - {options: [*g]}
        - {options: [*r, *g]}

  - name: page-is-its-own-next
    about: A page that names itself as next, here with a fragment, is read once.
    clauses: [ruling-paging]
    level: advisory
    input:
      <<: *at
      responses:
        "https://api.example/colours": {<<: *hal, body: !join [*red, '{"next": {"href": "colours#more"}}}']}
    expect: {options: [*r]}

  - name: cycle-of-pages
    about: Paging stops at a page that it has seen, even if that is not the first.
    clauses: [ruling-paging]
    level: advisory
    input:
      <<: *at
      responses:
        "https://api.example/colours": {<<: *hal, body: !join [*red, '{"next": {"href": "?page=2"}}}']}
        "https://api.example/colours?page=2": {<<: *hal, body: !join [*green, '{"next": {"href": "?page=3"}}}']}
        "https://api.example/colours?page=3": {<<: *hal, body: !join [*blue, '{"next": {"href": "?page=2"}}}']}
    expect: {options: [*r, *g, *b]}

  - name: cycle-doubles-no-page
    about: A cycle of pages gives no option twice.
    clauses: [nothing-lost]
    input:
      <<: *at
      responses:
        "https://api.example/colours": {<<: *hal, body: !join [*red, '{"next": {"href": "?page=2"}}}']}
        "https://api.example/colours?page=2": {<<: *hal, body: !join [*green, '{"next": {"href": "?page=3"}}}']}
        "https://api.example/colours?page=3": {<<: *hal, body: !join [*blue, '{"next": {"href": "?page=2"}}}']}
    expect:
      one_of:
        - {options: [*r, *g, *b]}
        - {options: [*r]}
        - {refused: true}

  - name: null-next
    about: A next of null ends the list.
    clauses: [ruling-paging]
    level: advisory
    input:
      <<: *at
      responses:
        "https://api.example/colours": {<<: *hal, body: !join [*red, '{"next": null}}']}
    expect: {options: [*r]}

  - name: missing-page
    about: A page that cannot be fetched does not end the list in silence.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      responses:
        "https://api.example/colours": {<<: *hal, body: !join [*red, '{"next": {"href": "?page=2"}}}']}
    expect: {refused: not-found}

  - name: next-is-not-a-url
    about: A next that cannot be resolved does not end the list in silence.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      responses:
        "https://api.example/colours": {<<: *hal, body: !join [*red, '{"next": {"href": "http://[oops/"}}}']}
    expect: {refused: [invalid-document, not-found, syntax]}
