op: hypermedia-forms.submit
defs:
  page: &page {media_type: application/xml, base_url: "http://example.com/shop/forms/order?step=2", values: {a: x}}
  sent: &sent {method: POST, content_type: application/json, body: '{"a": "x"}'}
cases:
  - name: absolute
    about: An absolute action owes nothing to the form's own address.
    clauses: [action]
    input: {<<: *page, document: '<form action="http://api.example.org/orders" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "http://api.example.org/orders"}

  - name: https-with-port
    about: An https action is submitted as a body too, and keeps its port.
    clauses: [action, entity-body]
    input: {<<: *page, document: '<form action="https://example.com:8443/orders" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "https://example.com:8443/orders"}

  - name: upper-case-scheme
    about: A scheme is http in any letter case, while the path keeps its own.
    clauses: [action, entity-body]
    input: {<<: *page, document: '<form action="HTTP://example.com/Orders" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "http://example.com/Orders"}

  - name: root-relative
    about: A leading slash replaces the path and the query of the form's address.
    clauses: [action]
    input: {<<: *page, document: '<form action="/orders" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "http://example.com/orders"}

  - name: sibling
    about: A bare segment replaces the last segment, and is not appended to it.
    clauses: [action]
    input: {<<: *page, document: '<form action="confirm" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "http://example.com/shop/forms/confirm"}

  - name: base-port-kept
    about: A relative action keeps the scheme and the port of the form's address.
    clauses: [action]
    input: {<<: *page, base_url: "https://example.com:8443/shop/", document: '<form action="orders" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "https://example.com:8443/shop/orders"}

  - name: dot-segments
    about: Dot segments are resolved, and the trailing slash that a file-path function would drop stays.
    clauses: [action]
    input: {<<: *page, document: '<form action="../orders/./" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "http://example.com/shop/orders/"}

  - name: scheme-relative
    about: Two slashes name another host, and the scheme is the form's.
    clauses: [action]
    input: {<<: *page, base_url: "https://example.com/form", document: '<form action="//api.example.org/orders" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "https://api.example.org/orders"}

  - name: query-only
    about: A bare query keeps the whole path, as RFC 3986 has it; resolvers that follow RFC 2396 lose the last segment.
    clauses: [action]
    level: advisory
    input: {<<: *page, document: '<form action="?step=3" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "http://example.com/shop/forms/order?step=3"}

  - name: query-only-keeps-its-query
    about: Whichever RFC resolves a bare query, the request has that query.
    clauses: [action]
    input: {<<: *page, document: '<form action="?step=3" method="post" enctype="application/json"><input name="a"/></form>'}
    expect:
      one_of:
        - {<<: *sent, url: "http://example.com/shop/forms/order?step=3"}
        - {<<: *sent, url: "http://example.com/shop/forms/?step=3"}

  - name: query-stays-in-url
    about: The action's query stays in the URL, and does not mix with an input of the same name.
    clauses: [action, entity-body]
    input: {<<: *page, document: '<form action="/orders?a=1&amp;b=2" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "http://example.com/orders?a=1&b=2"}

  - name: query-with-repeats-and-blanks
    about: The action's query is not rebuilt from a map, which would lose a repeated name or an empty value.
    clauses: [action]
    input: {<<: *page, document: '<form action="/orders?t=1&amp;e=&amp;t=2" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "http://example.com/orders?t=1&e=&t=2"}

  - name: escapes-kept
    about: Percent escapes are neither decoded nor escaped a second time.
    clauses: [action]
    input: {<<: *page, document: '<form action="/a%2Fb/c%20d" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "http://example.com/a%2Fb/c%20d"}

  - name: url-inside-query
    about: A relative action stays relative although its query holds a whole URL.
    clauses: [action]
    input: {<<: *page, document: '<form action="/orders?next=http://example.org/done" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "http://example.com/orders?next=http://example.org/done"}

  - name: ipv6-host
    about: A bracketed address is a valid host.
    clauses: [action]
    input: {<<: *page, document: '<form action="http://[2001:db8::1]:8080/orders" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "http://[2001:db8::1]:8080/orders"}

  - name: fragment
    about: A fragment does not make the action invalid, and never becomes part of the path.
    clauses: [action]
    input: {<<: *page, document: '<form action="/orders#top" method="post" enctype="application/json"><input name="a"/></form>'}
    expect:
      one_of:
        - {<<: *sent, url: "http://example.com/orders"}
        - {<<: *sent, url: "http://example.com/orders#top"}

  - name: user-in-authority
    about: A user name is allowed by RFC 3986, so it does not make the action invalid.
    clauses: [action]
    level: advisory
    input: {<<: *page, document: '<form action="http://mario@example.com/orders" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "http://mario@example.com/orders"}

  - name: non-ascii-path
    about: A letter outside ASCII is allowed in the action, and is escaped as UTF-8.
    clauses: [action, utf-8]
    level: advisory
    input: {<<: *page, document: '<form action="/café" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "http://example.com/caf%C3%A9"}

  - name: non-ascii-path-escaped-or-refused
    about: RFC 3986 has no such letter, so the action may count as invalid; otherwise the letter is escaped, and not dropped or sent bare.
    clauses: [action]
    input: {<<: *page, document: '<form action="/café" method="post" enctype="application/json"><input name="a"/></form>'}
    expect:
      one_of:
        - {<<: *sent, url: "http://example.com/caf%C3%A9"}
        - {refused: true}

  - name: surrounding-spaces
    about: Spaces around the action are not part of the URL.
    clauses: [action]
    input: {<<: *page, document: '<form action="  /orders " method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "http://example.com/orders"}

  - name: spaces-around-absolute
    about: An absolute action is trimmed before it is told from a relative one.
    clauses: [action]
    input: {<<: *page, document: '<form action=" https://example.org/orders " method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "https://example.org/orders"}

  - name: surrounding-tab-and-newline
    about: The spaces around an action include HTML's other white space.
    clauses: [ruling-line-breaks]
    level: advisory
    input: {<<: *page, document: '<form action="&#10;&#9;/orders&#13;&#10;" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {<<: *sent, url: "http://example.com/orders"}

  - name: missing
    about: With no action the form is not sent, where an HTML form would go to its own address.
    clauses: [action-invalid]
    level: should
    input: {<<: *page, document: '<form method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {refused: invalid-document}

  - name: empty
    about: An empty action is invalid, although it would resolve to the form's address.
    clauses: [action-invalid]
    level: should
    input: {<<: *page, document: '<form action="" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {refused: invalid-document}

  - name: only-spaces
    about: An action of spaces is empty once they are trimmed.
    clauses: [action-invalid]
    level: should
    input: {<<: *page, document: '<form action="   " method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {refused: invalid-document}

  - name: unclosed-bracket
    about: An action that no URL parser can read is not sent.
    clauses: [action-invalid]
    level: should
    input: {<<: *page, document: '<form action="http://[2001:db8::1/orders" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {refused: invalid-document}

  - name: port-not-a-number
    about: A port of letters is invalid, though lazy parsers notice only when asked for the port.
    clauses: [action-invalid]
    level: should
    input: {<<: *page, document: '<form action="http://example.com:web/orders" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {refused: invalid-document}

  - name: no-host
    about: An http URL with no host is invalid.
    clauses: [action-invalid]
    level: should
    input: {<<: *page, document: '<form action="https://" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {refused: invalid-document}

  - name: space-inside
    about: Spaces may surround the URL but not stand in it, although a browser would repair this one.
    clauses: [action-invalid]
    level: should
    input: {<<: *page, document: '<form action="/new order" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {refused: invalid-document}

  - name: space-inside-escaped-or-refused
    about: A client that sends the form all the same escapes the space, and neither removes it nor cuts the URL there.
    clauses: [action]
    input: {<<: *page, document: '<form action="/new order" method="post" enctype="application/json"><input name="a"/></form>'}
    expect:
      one_of:
        - {<<: *sent, url: "http://example.com/new%20order"}
        - {refused: true}

  - name: line-break-inside
    about: A line break in the action is not removed to make another URL of it.
    clauses: [action-invalid]
    level: should
    input: {<<: *page, document: '<form action="/or&#13;&#10;ders" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {refused: invalid-document}

  - name: read-unresolved
    about: Reading gives the action as the form has it, less the spaces around it.
    op: hypermedia-forms.read
    clauses: [action]
    input: {media_type: application/xml, document: '<form action=" ../orders " method="post" enctype="application/json"/>'}
    expect: {forms: [{action: ../orders, method: POST, enctype: application/json, inputs: []}]}

  - name: read-without-action
    about: A form that cannot be sent can still be read.
    op: hypermedia-forms.read
    clauses: [action-invalid]
    level: advisory
    input: {media_type: application/xml, document: '<form method="post" enctype="application/json"/>'}
    expect: {forms: [{action: null, method: POST, enctype: application/json, inputs: []}]}
