op: web-forms.round-trip
cases:
  - name: space
    about: The space is part of the value.
    clauses: [round-trip, same-data]
    input:
      json: '{"a": "a b"}'
    expect:
      json: '{"a": "a b"}'

  - name: hash
    about: The hash is part of the value.
    clauses: [round-trip, same-data]
    input:
      json: '{"a": "a#b"}'
    expect:
      json: '{"a": "a#b"}'

  - name: percent
    about: The percent is part of the value.
    clauses: [round-trip, same-data]
    input:
      json: '{"a": "a%b"}'
    expect:
      json: '{"a": "a%b"}'

  - name: ampersand
    about: The ampersand is part of the value.
    clauses: [round-trip, same-data]
    input:
      json: '{"a": "a&b"}'
    expect:
      json: '{"a": "a&b"}'

  - name: plus
    about: The plus is part of the value.
    clauses: [round-trip, same-data]
    input:
      json: '{"a": "a+b"}'
    expect:
      json: '{"a": "a+b"}'

  - name: comma
    about: The comma is part of the value.
    clauses: [round-trip, same-data]
    input:
      json: '{"a": "a,b"}'
    expect:
      json: '{"a": "a,b"}'

  - name: semicolon
    about: The semicolon is part of the value.
    clauses: [round-trip, same-data]
    input:
      json: '{"a": "a;b"}'
    expect:
      json: '{"a": "a;b"}'

  - name: equals
    about: The equals is part of the value.
    clauses: [round-trip, same-data]
    input:
      json: '{"a": "a=b"}'
    expect:
      json: '{"a": "a=b"}'

  - name: question-mark
    about: The question mark is part of the value.
    clauses: [round-trip, same-data]
    input:
      json: '{"a": "a?b"}'
    expect:
      json: '{"a": "a?b"}'

  - name: other-marks
    about: The rest of ASCII punctuation is part of the value.
    clauses: [round-trip, same-data]
    input:
      json: '{"a": "a!\"$''()*-./:<>@[\\]^_`{|}~b"}'
    expect:
      json: '{"a": "a!\"$''()*-./:<>@[\\]^_`{|}~b"}'

  - name: not-normalised
    about: A combining accent is kept apart from its letter and is part of the value.
    clauses: [round-trip]
    input:
      json: '{"a": "éK"}'
    expect:
      json: '{"a": "éK"}'

  - name: han
    about: Han characters are part of the value.
    clauses: [round-trip]
    input:
      json: '{"a": "名前"}'
    expect:
      json: '{"a": "名前"}'

  - name: emoji
    about: A character past U+FFFF is part of the value.
    clauses: [round-trip]
    input:
      json: '{"a": "a😀"}'
    expect:
      json: '{"a": "a😀"}'

  - name: numbers
    about: Digits stay text, with their zeros.
    clauses: [round-trip]
    input:
      json: '{"a": "007", "b": "1.50", "c": "1e3", "d": "9007199254740993", "e": "-0"}'
    expect:
      json: '{"a": "007", "b": "1.50", "c": "1e3", "d": "9007199254740993", "e": "-0"}'

  - name: zero
    about: A zero is a value.
    clauses: [round-trip]
    input:
      json: '{"a": "0"}'
    expect:
      json: '{"a": "0"}'

  - name: keywords
    about: Words that spell other values stay text.
    clauses: [round-trip]
    input:
      json: '{"a": "true", "b": "false", "c": "null", "d": "undefined", "e": "on"}'
    expect:
      json: '{"a": "true", "b": "false", "c": "null", "d": "undefined", "e": "on"}'

  - name: json-text
    about: JSON stays text.
    clauses: [round-trip]
    input:
      json: '{"a": "{\"k\":1}", "b": "[1,2]", "c": "\"q\""}'
    expect:
      json: '{"a": "{\"k\":1}", "b": "[1,2]", "c": "\"q\""}'

  - name: spaces-at-the-ends
    about: Spaces around a value are part of it.
    clauses: [round-trip]
    input:
      json: '{"a": "  x  ", "b": " "}'
    expect:
      json: '{"a": "  x  ", "b": " "}'

  - name: tab
    about: A tab is part of the value.
    clauses: [round-trip]
    input:
      json: '{"a": "x\ty"}'
    expect:
      json: '{"a": "x\ty"}'

  - name: looks-escaped
    about: A value that looks like an escape is not decoded again.
    clauses: [round-trip]
    input:
      json: '{"a": "%41", "b": "%2B", "c": "100%", "d": "&amp;", "e": "&#9786;"}'
    expect:
      json: '{"a": "%41", "b": "%2B", "c": "100%", "d": "&amp;", "e": "&#9786;"}'

  - name: looks-like-fields
    about: A value that looks like more fields is one value.
    clauses: [round-trip]
    input:
      json: '{"a": "1&b[]=2&c.d=3"}'
    expect:
      json: '{"a": "1&b[]=2&c.d=3"}'

  - name: looks-like-a-list
    about: Brackets and commas make no list of a value.
    clauses: [round-trip]
    input:
      json: '{"a": "[p],q"}'
    expect:
      json: '{"a": "[p],q"}'

  - name: replacement-patterns
    about: What a string replacement would expand stays text.
    clauses: [round-trip]
    input:
      json: '{"a": "$& $1 \\1 %s {0}"}'
    expect:
      json: '{"a": "$& $1 \\1 %s {0}"}'

  - name: line-breaks
    about: A value of several lines keeps them.
    clauses: [round-trip, transport]
    input:
      json: '{"a": "one\r\n\r\ntwo"}'
    expect:
      json: '{"a": "one\r\n\r\ntwo"}'

  - name: line-break-first
    about: A line break at the start of a value is kept.
    clauses: [round-trip, transport]
    input:
      json: '{"a": "\r\nx", "z": "end"}'
    expect:
      json: '{"a": "\r\nx", "z": "end"}'

  - name: line-break-last
    about: A line break at the end of a value is kept.
    clauses: [round-trip, transport]
    input:
      json: '{"a": "x\r\n", "z": "end"}'
    expect:
      json: '{"a": "x\r\n", "z": "end"}'

  - name: bare-line-feed
    about: Where no encoding intervenes, a line feed stays a line feed.
    clauses: [round-trip, transport]
    input:
      json: '{"a": "x\ny\rz"}'
    expect:
      json: '{"a": "x\ny\rz"}'

  - name: control-characters
    about: A NUL or another control character does not end a value.
    clauses: [round-trip]
    input:
      json: "{\"a\": \"x\\u0000y\\u001bz\x7f\"}"
    expect:
      json: "{\"a\": \"x\\u0000y\\u001bz\x7f\"}"
