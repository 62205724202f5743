op: web-forms.entries
cases:
  - name: comma
    about: The comma is part of the value.
    clauses: [same-data]
    input:
      entries: [{name: "a", value: "a,b"}]
    expect:
      json: '{"a": "a,b"}'

  - name: other-marks
    about: The rest of ASCII punctuation is part of the value.
    clauses: [same-data]
    input:
      entries: [{name: "a", value: 'a !"#$%&''()*+-./:;<=>?@[\]^_`{|}~b'}]
    expect:
      json: '{"a": "a !\"#$%&''()*+-./:;<=>?@[\\]^_`{|}~b"}'

  - name: not-normalised
    about: A combining accent is kept apart from its letter and is part of the value.
    clauses: [same-data]
    input:
      entries: [{name: "a", value: "e\u0301K"}]
    expect:
      json: '{"a": "éK"}'

  - name: han
    about: Han characters are part of the value.
    clauses: [same-data]
    input:
      entries: [{name: "a", value: "名前"}]
    expect:
      json: '{"a": "名前"}'

  - name: emoji
    about: A character past U+FFFF is part of the value.
    clauses: [same-data]
    input:
      entries: [{name: "a", value: "a😀"}]
    expect:
      json: '{"a": "a😀"}'

  - name: numbers
    about: Digits stay text, with their zeros.
    clauses: [same-data]
    input:
      entries:
        - {name: "a", value: "007"}
        - {name: "b", value: "1.50"}
        - {name: "c", value: "1e3"}
        - {name: "d", value: "9007199254740993"}
        - {name: "e", value: "-0"}
    expect:
      json: '{"a": "007", "b": "1.50", "c": "1e3", "d": "9007199254740993", "e": "-0"}'

  - name: zero
    about: A zero is a value.
    clauses: [same-data]
    input:
      entries: [{name: "a", value: "0"}]
    expect:
      json: '{"a": "0"}'

  - name: keywords
    about: Words that spell other values stay text.
    clauses: [same-data]
    input:
      entries:
        - {name: "a", value: "true"}
        - {name: "b", value: "false"}
        - {name: "c", value: "null"}
        - {name: "d", value: "undefined"}
        - {name: "e", value: "on"}
    expect:
      json: '{"a": "true", "b": "false", "c": "null", "d": "undefined", "e": "on"}'

  - name: json-text
    about: JSON stays text.
    clauses: [same-data]
    input:
      entries:
        - {name: "a", value: '{"k":1}'}
        - {name: "b", value: "[1,2]"}
        - {name: "c", value: '"q"'}
    expect:
      json: '{"a": "{\"k\":1}", "b": "[1,2]", "c": "\"q\""}'

  - name: spaces-at-the-ends
    about: Spaces around a value are part of it.
    clauses: [same-data]
    input:
      entries: [{name: "a", value: "  x  "}, {name: "b", value: " "}]
    expect:
      json: '{"a": "  x  ", "b": " "}'

  - name: tab
    about: A tab is part of the value.
    clauses: [same-data]
    input:
      entries: [{name: "a", value: "x\ty"}]
    expect:
      json: '{"a": "x\ty"}'

  - name: looks-escaped
    about: A value that looks like an escape is not decoded again.
    clauses: [same-data]
    input:
      entries:
        - {name: "a", value: "%41"}
        - {name: "b", value: "%2B"}
        - {name: "c", value: "100%"}
        - {name: "d", value: "&amp;"}
        - {name: "e", value: "&#9786;"}
    expect:
      json: '{"a": "%41", "b": "%2B", "c": "100%", "d": "&amp;", "e": "&#9786;"}'

  - name: looks-like-fields
    about: A value that looks like more fields is one value.
    clauses: [same-data]
    input:
      entries: [{name: "a", value: "1&b[]=2&c.d=3"}]
    expect:
      json: '{"a": "1&b[]=2&c.d=3"}'

  - name: looks-like-a-list
    about: Brackets and commas make no list of a value.
    clauses: [same-data]
    input:
      entries: [{name: "a", value: "[p],q"}]
    expect:
      json: '{"a": "[p],q"}'

  - name: replacement-patterns
    about: What a string replacement would expand stays text.
    clauses: [same-data]
    input:
      entries: [{name: "a", value: '$& $1 \1 %s {0}'}]
    expect:
      json: '{"a": "$& $1 \\1 %s {0}"}'

  - name: line-breaks
    about: A value of several lines keeps them.
    clauses: [transport]
    input:
      entries: [{name: "a", value: "one\r\n\r\ntwo"}]
    expect:
      json: '{"a": "one\r\n\r\ntwo"}'

  - name: bare-line-feed
    about: Where no encoding intervenes, a line feed stays a line feed.
    clauses: [transport]
    input:
      entries: [{name: "a", value: "x\ny\rz"}]
    expect:
      json: '{"a": "x\ny\rz"}'

  - name: control-characters
    about: A NUL or another control character does not end a value.
    clauses: [same-data]
    input:
      entries: [{name: "a", value: "x\u0000y\u001bz\x7f"}]
    expect:
      json: "{\"a\": \"x\\u0000y\\u001bz\x7f\"}"
