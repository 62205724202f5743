# A value at odds with its type is refused, sent as it is, or converted without loss. It is never cut or emptied.
op: collection-next.submit
defs:
  post: &post {method: POST, url: "http://example.org/c", content_type: application/vnd.collection.next+json}
cases:
  - name: integer-fraction
    about: A fraction is not cut off or rounded.
    clauses: [type-integer, base-add]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "integer"}]}}}'
      values: {v: 1.5}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": 1.5}]}}'}
        - {refused: true}

  - name: integer-digits-then-text
    about: Text is not read up to its first letter, as `parseInt` reads it.
    clauses: [type-integer, base-add]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "integer"}]}}}'
      values: {v: "12abc"}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "12abc"}]}}'}
        - {refused: true}

  - name: integer-long-text
    about: Digits that a double cannot hold are not rounded on their way to a number.
    clauses: [type-integer, base-add]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "integer"}]}}}'
      values: {v: "9007199254740993"}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "9007199254740993"}]}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": 9007199254740993}]}}'}
        - {refused: true}

  - name: integer-second-value
    about: A value that does not fit is not filtered out from the rest.
    clauses: [base-add, type-integer]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "integer"}]}}}'
      values: {v: [1, two]}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": 1}, {"name": "v", "value": "two"}]}}'}
        - {refused: true}

  - name: number-with-a-comma
    about: Text that is no number does not become 1, 0 or null.
    clauses: [type-number]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "number"}]}}}'
      values: {v: "1,5"}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "1,5"}]}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": 1.5}]}}'}
        - {refused: true}

  - name: number-left-empty
    about: An empty number does not become 0.
    clauses: [type-number]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "number"}]}}}'
      values: {v: ""}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": ""}]}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": null}]}}'}
        - {<<: *post, body: '{"template": {"data": []}}'}
        - {refused: true}

  - name: boolean-false-as-text
    about: The string "false" is neither sent as a string nor taken for true.
    clauses: [type-boolean]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "boolean"}]}}}'
      values: {v: "false"}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": false}]}}'}
        - {refused: true}

  - name: boolean-other-text
    about: Text that spells neither literal is not cast to one.
    clauses: [type-boolean]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "boolean"}]}}}'
      values: {v: maybe}
    expect: {refused: true}

  - name: boolean-unfilled
    about: A boolean that nobody filled in has no value or false, and never null or "".
    clauses: [type-boolean]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "boolean"}, {"name": "w"}]}}}'
      values: {w: x}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "w", "value": "x"}]}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": false}, {"name": "w", "value": "x"}]}}'}
        - {refused: true}

  - name: boolean-given-null
    about: The user's null is not sent as the value of a boolean.
    clauses: [type-boolean]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "boolean"}]}}}'
      values: {v: null}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v"}]}}'}
        - {<<: *post, body: '{"template": {"data": []}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": false}]}}'}
        - {refused: true}

  - name: boolean-second-value
    about: Each value of a boolean is a literal, not just the first.
    clauses: [type-boolean]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "boolean"}]}}}'
      values: {v: [true, "false"]}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": true}, {"name": "v", "value": false}]}}'}
        - {refused: true}

  - name: email-two-addresses
    about: The second of two addresses is not cut off.
    clauses: [type-email]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "email"}]}}}'
      values: {v: "a@example.org,b@example.org"}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "a@example.org,b@example.org"}]}}'}
        - {refused: true}

  - name: email-beyond-ascii
    about: A letter outside ASCII is not stripped.
    clauses: [type-email]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "email"}]}}}'
      values: {v: "r\u00e9@example.org"}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "r\u00e9@example.org"}]}}'}
        - {refused: true}

  - name: url-is-not-rewritten
    about: The case and the escapes of a path, and the fragment, are kept.
    clauses: [type-url]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "url"}]}}}'
      values: {v: "http://example.org/A%2fb?#Top"}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "http://example.org/A%2fb?#Top"}]}}'}
        - {refused: true}

  - name: url-without-a-scheme
    about: A relative URL is not emptied, nor resolved against the collection's.
    clauses: [type-url]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "url"}]}}}'
      values: {v: "www.example.org/a"}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "www.example.org/a"}]}}'}
        - {refused: true}

  - name: tel-line-break
    about: Nothing after a line break is cut off.
    clauses: [type-tel]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "tel"}]}}}'
      values: {v: "555\n0100"}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "555\n0100"}]}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "5550100"}]}}'}
        - {refused: true}

  - name: date-does-not-roll-over
    about: A day that does not exist does not become one in the next month.
    clauses: [type-date]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "date"}]}}}'
      values: {v: "2022-02-29"}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "2022-02-29"}]}}'}
        - {refused: true}

  - name: date-early-year
    about: The year 1 is not taken for 1901, nor written with fewer digits.
    clauses: [type-date]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "date"}]}}}'
      values: {v: "0001-01-01"}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "0001-01-01"}]}}'}
        - {refused: true}

  - name: date-long-year
    about: A year of five digits keeps them.
    clauses: [type-date]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "date"}]}}}'
      values: {v: "12345-06-07"}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "12345-06-07"}]}}'}
        - {refused: true}

  - name: date-with-a-time
    about: A time is not cut off a date.
    clauses: [type-date]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "date"}]}}}'
      values: {v: "2023-01-05T10:20Z"}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "2023-01-05T10:20Z"}]}}'}
        - {refused: true}

  - name: month-with-a-day
    about: A day is not cut off a month.
    clauses: [type-month]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "month"}]}}}'
      values: {v: "2023-01-05"}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "2023-01-05"}]}}'}
        - {refused: true}

  - name: datetime-offset
    about: An offset is not dropped, which would move the moment by two hours.
    clauses: [type-datetime]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "datetime"}]}}}'
      values: {v: "2012-03-26T10:20:30+02:00"}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "2012-03-26T10:20:30+02:00"}]}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "2012-03-26T08:20:30Z"}]}}'}
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "2012-03-26T08:20:30.000Z"}]}}'}
        - {refused: true}

  - name: datetime-long-fraction
    about: A fraction is not cut to milliseconds.
    clauses: [type-datetime]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "datetime"}]}}}'
      values: {v: "2012-03-26T10:20:30.1234567Z"}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "2012-03-26T10:20:30.1234567Z"}]}}'}
        - {refused: true}

  - name: unknown-type
    about: A field of a type that the client does not know is not dropped.
    clauses: [type]
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/c", "template": {"data": [{"name": "v", "type": "color"}]}}}'
      values: {v: "#FF0000"}
    expect:
      one_of:
        - {<<: *post, body: '{"template": {"data": [{"name": "v", "value": "#FF0000"}]}}'}
        - {refused: true}
