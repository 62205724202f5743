# Clients may check the HTML types but need not, so those refusals are advisory. Dates are in dates.yaml.
op: collection-next.submit
defs:
  number: &number '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "number"}]}}}'
  integer: &integer '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "integer"}]}}}'
  boolean: &boolean '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "boolean"}]}}}'
  email: &email '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "email"}]}}}'
  url: &url '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "url"}]}}}'
  tel: &tel '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "tel"}]}}}'
  post: &post {method: POST, url: "http://example.org/c", content_type: application/vnd.collection.next+json}
cases:
  - name: number-negative-fraction
    about: A number may be negative and need not be whole, whatever HTML's default step.
    clauses: [type-number]
    input: {document: *number, values: {v: -2.5}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": -2.5}]}}'}

  - name: number-as-text
    about: A number field never sends a string.
    clauses: [type-number, ruling-validation]
    level: advisory
    input: {document: *number, values: {v: "12"}}
    expect:
      one_of:
        - {refused: invalid-value}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": 12}]}}'}

  - name: number-from-a-boolean
    about: A boolean is no number, although Python counts it as one.
    clauses: [type-number, ruling-validation]
    level: advisory
    input: {document: *number, values: {v: true}}
    expect: {refused: invalid-value}

  - name: number-left-null
    about: An optional number may be null.
    clauses: [type-number, ruling-validation]
    level: advisory
    input: {document: *number, values: {v: null}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": null}]}}'}

  - name: integer-negative
    about: An integer may be negative.
    clauses: [type-integer, base-add]
    input: {document: *integer, values: {v: -7}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": -7}]}}'}

  - name: integer-zero
    about: Zero is an integer.
    clauses: [type-integer, base-add]
    input: {document: *integer, values: {v: 0}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": 0}]}}'}

  - name: integer-past-32-bits
    about: An integer is not held to 32 bits.
    clauses: [type-integer, base-add]
    input: {document: *integer, values: {v: 9007199254740991}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": 9007199254740991}]}}'}

  - name: integer-with-a-fraction
    about: A fraction is refused, not cut off.
    clauses: [type-integer]
    level: should
    input: {document: *integer, values: {v: 1.5}}
    expect: {refused: invalid-value}

  - name: integer-as-text
    about: An integer field never sends a string.
    clauses: [type-integer]
    level: should
    input: {document: *integer, values: {v: "12"}}
    expect:
      one_of:
        - {refused: invalid-value}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": 12}]}}'}

  - name: integer-from-a-boolean
    about: An integer field never sends a boolean, although Python counts it as an integer.
    clauses: [type-integer]
    level: should
    input: {document: *integer, values: {v: true}}
    expect:
      one_of:
        - {refused: invalid-value}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": 1}]}}'}

  - name: boolean-true
    about: True is sent as the literal.
    clauses: [type-boolean]
    input: {document: *boolean, values: {v: true}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": true}]}}'}

  - name: boolean-false
    about: False is sent as the literal, not left out like an unticked box.
    clauses: [type-boolean]
    input: {document: *boolean, values: {v: false}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": false}]}}'}

  - name: boolean-as-text
    about: The string "false" is truthy in most languages, and is not taken for true.
    clauses: [type-boolean, ruling-validation]
    level: advisory
    input: {document: *boolean, values: {v: "false"}}
    expect:
      one_of:
        - {refused: invalid-value}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": false}]}}'}

  - name: boolean-as-a-word
    about: A boolean field never sends a string, even one that spells a literal.
    clauses: [type-boolean]
    input: {document: *boolean, values: {v: "true"}}
    expect:
      one_of:
        - {refused: invalid-value}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": true}]}}'}

  - name: boolean-as-a-digit
    about: The digits belong to the urlencoded form, and never stand in JSON.
    clauses: [type-boolean]
    input: {document: *boolean, values: {v: 1}}
    expect:
      one_of:
        - {refused: invalid-value}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": true}]}}'}

  - name: email-with-marks
    about: A local part may hold a plus, an apostrophe and dots.
    clauses: [type-email]
    input: {document: *email, values: {v: "o'neil.j+news@mail.example.org"}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "o''neil.j+news@mail.example.org"}]}}'}

  - name: email-keeps-its-case
    about: An address is not put in lower case.
    clauses: [type-email]
    input: {document: *email, values: {v: "John.Doe@example.org"}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "John.Doe@example.org"}]}}'}

  - name: email-long-top-level-domain
    about: A top-level domain may have more than four letters.
    clauses: [type-email]
    input: {document: *email, values: {v: "a@example.museum"}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "a@example.museum"}]}}'}

  - name: email-domain-without-a-dot
    about: HTML's grammar needs no dot in the domain.
    clauses: [type-email, ruling-validation]
    level: advisory
    input: {document: *email, values: {v: "root@localhost"}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "root@localhost"}]}}'}

  - name: email-two-dots
    about: HTML's grammar allows dots anywhere in the local part.
    clauses: [type-email, ruling-validation]
    level: advisory
    input: {document: *email, values: {v: ".a..b@example.org"}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": ".a..b@example.org"}]}}'}

  - name: email-without-an-at
    about: An address has an at sign.
    clauses: [type-email, ruling-validation]
    level: advisory
    input: {document: *email, values: {v: "example.org"}}
    expect: {refused: invalid-value}

  - name: email-two-addresses
    about: One value is one address.
    clauses: [type-email, ruling-validation]
    level: advisory
    input: {document: *email, values: {v: "a@example.org,b@example.org"}}
    expect: {refused: invalid-value}

  - name: email-with-a-display-name
    about: The whole value is the address, not just a part of it.
    clauses: [type-email, ruling-validation]
    level: advisory
    input: {document: *email, values: {v: "Ann <a@example.org>"}}
    expect: {refused: invalid-value}

  - name: email-label-ends-in-a-hyphen
    about: A label of the domain ends in a letter or digit.
    clauses: [type-email, ruling-validation]
    level: advisory
    input: {document: *email, values: {v: "a@example-.org"}}
    expect: {refused: invalid-value}

  - name: email-beyond-ascii
    about: HTML's grammar is ASCII.
    clauses: [type-email, ruling-validation]
    level: advisory
    input: {document: *email, values: {v: "\u00e9@example.org"}}
    expect: {refused: invalid-value}

  - name: email-trailing-line-break
    about: A line break at the end is refused or stripped, never sent.
    clauses: [type-email, ruling-validation]
    level: advisory
    input: {document: *email, values: {v: "a@example.org\n"}}
    expect:
      one_of:
        - {refused: invalid-value}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "a@example.org"}]}}'}

  - name: url-is-not-normalised
    about: A URL is sent as typed, without the slash that a parser adds.
    clauses: [type-url, ruling-validation]
    level: advisory
    input: {document: *url, values: {v: "http://john.doe.com"}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "http://john.doe.com"}]}}'}

  - name: url-with-every-part
    about: An absolute URL may have a port, a query and a fragment.
    clauses: [type-url]
    input: {document: *url, values: {v: "https://example.org:8443/a%20b?c=d#e"}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "https://example.org:8443/a%20b?c=d#e"}]}}'}

  - name: url-of-another-scheme
    about: A URL need not be HTTP, nor have a host.
    clauses: [type-url]
    input: {document: *url, values: {v: "mailto:a@example.org"}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "mailto:a@example.org"}]}}'}

  - name: url-beyond-ascii
    about: HTML's URLs may hold letters outside ASCII.
    clauses: [type-url, ruling-validation]
    level: advisory
    input: {document: *url, values: {v: "http://example.org/caf\u00e9"}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "http://example.org/caf\u00e9"}]}}'}

  - name: url-without-a-scheme
    about: A host and path alone are not absolute.
    clauses: [type-url, ruling-validation]
    level: advisory
    input: {document: *url, values: {v: "www.example.org/a"}}
    expect: {refused: invalid-value}

  - name: url-scheme-relative
    about: Two slashes do not make a URL absolute.
    clauses: [type-url, ruling-validation]
    level: advisory
    input: {document: *url, values: {v: "//example.org/a"}}
    expect: {refused: invalid-value}

  - name: url-with-a-space
    about: A space makes a URL invalid, although parsers repair it.
    clauses: [type-url, ruling-validation]
    level: advisory
    input: {document: *url, values: {v: "http://example.org/a b"}}
    expect: {refused: invalid-value}

  - name: url-without-a-host
    about: An HTTP URL needs a host.
    clauses: [type-url, ruling-validation]
    level: advisory
    input: {document: *url, values: {v: "http://"}}
    expect: {refused: invalid-value}

  - name: tel-is-free-text
    about: A telephone number has no pattern.
    clauses: [type-tel]
    input: {document: *tel, values: {v: "+1 (800) FLOWERS ext. 5"}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "+1 (800) FLOWERS ext. 5"}]}}'}

  - name: tel-keeps-leading-zeros
    about: A telephone number of digits stays a string.
    clauses: [type-tel]
    input: {document: *tel, values: {v: "00441632960000"}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "00441632960000"}]}}'}

  - name: tel-with-a-line-feed
    about: A line feed is refused or stripped, never sent.
    clauses: [type-tel, ruling-validation]
    level: advisory
    input: {document: *tel, values: {v: "555\n0100"}}
    expect:
      one_of:
        - {refused: invalid-value}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "5550100"}]}}'}

  - name: tel-with-a-carriage-return
    about: A lone carriage return is a line break too.
    clauses: [type-tel, ruling-validation]
    level: advisory
    input: {document: *tel, values: {v: "555\r0100"}}
    expect:
      one_of:
        - {refused: invalid-value}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "5550100"}]}}'}

  - name: tel-as-a-number
    about: A telephone field never sends a number.
    clauses: [type-tel, ruling-validation]
    level: advisory
    input: {document: *tel, values: {v: 5550100}}
    expect:
      one_of:
        - {refused: invalid-value}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "5550100"}]}}'}

  - name: boolean-null
    about: A boolean field never sends null as its value.
    clauses: [type-boolean, ruling-validation]
    level: advisory
    input: {document: *boolean, values: {v: null}}
    expect: {refused: invalid-value}

  - name: boolean-with-no-value
    about: A boolean field that nobody filled in is no fault, and is left out or sent with no value.
    clauses: [ruling-value]
    level: advisory
    input: {document: *boolean, values: {}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v"}]}}'}

  - name: no-type-takes-anything
    about: A field with no type takes a number, whatever the type of its own value.
    clauses: [type-none]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "email", "value": ""}]}}}'
      values: {email: 1.5}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "email", "value": 1.5}]}}'}

  - name: unknown-type-takes-anything
    about: An HTML type that the document does not list is not checked.
    clauses: [ruling-validation]
    level: advisory
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "color"}]}}}'
      values: {v: 7}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": 7}]}}'}

  - name: every-value-is-checked
    about: The second value of a field is held to its type as the first is.
    clauses: [type-integer]
    level: should
    input: {document: *integer, values: {v: [1, two]}}
    expect: {refused: [invalid-value, conflict]}

  - name: type-in-a-query
    about: A query's fields have types too.
    op: collection-next.query
    clauses: [type-integer, type]
    level: should
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/c", "queries": [
          {"href": "http://example.org/s", "rel": "search", "data": [{"name": "page", "type": "integer"}]}]}}
      rel: search
      values: {page: first}
    expect: {refused: invalid-value}

  - name: boolean-with-a-blank-of-its-own
    about: The empty `value` that servers write on every field leaves a boolean unfilled.
    clauses: [ruling-value]
    level: advisory
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "boolean", "value": ""}]}}}'
      values: {}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v"}]}}'}
        - {<<: *post, body: '{"template": {"data": []}}'}

  - name: number-left-empty
    about: An optional number may be the empty string, which is sent as it is.
    clauses: [type-number, ruling-validation]
    level: advisory
    input:
      document: *number
      values: {v: ""}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "v", "value": ""}]}}'}
