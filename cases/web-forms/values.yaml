# The characters of a value.
spec: web-forms
ops: [urlencoded, multipart, entries, form, round-trip]
scenarios:
  - name: space
    about: The space is part of the value.
    ops: [urlencoded, round-trip]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a b"]]
    expect:
      json: '{"a": "a b"}'
    for:
      round-trip: {clauses: [round-trip, same-data]}

  - name: exclamation-mark
    about: The exclamation mark is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a!b"]]
    expect:
      json: '{"a": "a!b"}'

  - name: double-quote
    about: The double quote is part of the value.
    ops: [urlencoded, multipart]
    clauses: [same-data]
    input:
      fields: [["a", 'a"b']]
    expect:
      json: '{"a": "a\"b"}'
    for:
      urlencoded: {clauses: [same-data, urlencoded]}

  - name: hash
    about: The hash is part of the value.
    ops: [urlencoded, round-trip]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a#b"]]
    expect:
      json: '{"a": "a#b"}'
    for:
      round-trip: {clauses: [round-trip, same-data]}

  - name: dollar
    about: The dollar is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a$b"]]
    expect:
      json: '{"a": "a$b"}'

  - name: percent
    about: The percent is part of the value.
    ops: [urlencoded, multipart, round-trip]
    clauses: [same-data]
    input:
      fields: [["a", "a%b"]]
    expect:
      json: '{"a": "a%b"}'
    for:
      urlencoded: {clauses: [same-data, urlencoded]}
      round-trip: {clauses: [round-trip, same-data]}

  - name: ampersand
    about: The ampersand is part of the value.
    ops: [urlencoded, form, round-trip]
    clauses: [same-data]
    input:
      fields: [["a", "a&b"]]
    expect:
      json: '{"a": "a&b"}'
    for:
      urlencoded: {clauses: [same-data, urlencoded]}
      round-trip: {clauses: [round-trip, same-data]}

  - name: apostrophe
    about: The apostrophe is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a'b"]]
    expect:
      json: '{"a": "a''b"}'

  - name: opening-parenthesis
    about: The opening parenthesis is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a(b"]]
    expect:
      json: '{"a": "a(b"}'

  - name: closing-parenthesis
    about: The closing parenthesis is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a)b"]]
    expect:
      json: '{"a": "a)b"}'

  - name: asterisk
    about: The asterisk is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a*b"]]
    expect:
      json: '{"a": "a*b"}'

  - name: plus
    about: The plus is part of the value.
    ops: [urlencoded, multipart, round-trip]
    clauses: [same-data]
    input:
      fields: [["a", "a+b"]]
    expect:
      json: '{"a": "a+b"}'
    for:
      urlencoded: {clauses: [same-data, urlencoded]}
      round-trip: {clauses: [round-trip, same-data]}

  - name: comma
    about: The comma is part of the value.
    ops: [urlencoded, entries, form, round-trip]
    clauses: [same-data]
    input:
      fields: [["a", "a,b"]]
    expect:
      json: '{"a": "a,b"}'
    for:
      urlencoded: {clauses: [same-data, urlencoded]}
      round-trip: {clauses: [round-trip, same-data]}

  - name: hyphen
    about: The hyphen is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a-b"]]
    expect:
      json: '{"a": "a-b"}'

  - name: dot
    about: The dot is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a.b"]]
    expect:
      json: '{"a": "a.b"}'

  - name: slash
    about: The slash is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a/b"]]
    expect:
      json: '{"a": "a/b"}'

  - name: colon
    about: The colon is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a:b"]]
    expect:
      json: '{"a": "a:b"}'

  - name: semicolon
    about: The semicolon is part of the value.
    ops: [urlencoded, round-trip]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a;b"]]
    expect:
      json: '{"a": "a;b"}'
    for:
      round-trip: {clauses: [round-trip, same-data]}

  - name: less-than
    about: The less than is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a<b"]]
    expect:
      json: '{"a": "a<b"}'

  - name: equals
    about: The equals is part of the value.
    ops: [urlencoded, round-trip]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a=b"]]
    expect:
      json: '{"a": "a=b"}'
    for:
      round-trip: {clauses: [round-trip, same-data]}

  - name: greater-than
    about: The greater than is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a>b"]]
    expect:
      json: '{"a": "a>b"}'

  - name: question-mark
    about: The question mark is part of the value.
    ops: [urlencoded, round-trip]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a?b"]]
    expect:
      json: '{"a": "a?b"}'
    for:
      round-trip: {clauses: [round-trip, same-data]}

  - name: at-sign
    about: The at sign is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a@b"]]
    expect:
      json: '{"a": "a@b"}'

  - name: opening-bracket
    about: The opening bracket is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a[b"]]
    expect:
      json: '{"a": "a[b"}'

  - name: backslash
    about: The backslash is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", 'a\b']]
    expect:
      json: '{"a": "a\\b"}'

  - name: closing-bracket
    about: The closing bracket is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a]b"]]
    expect:
      json: '{"a": "a]b"}'

  - name: caret
    about: The caret is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a^b"]]
    expect:
      json: '{"a": "a^b"}'

  - name: underscore
    about: The underscore is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a_b"]]
    expect:
      json: '{"a": "a_b"}'

  - name: backtick
    about: The backtick is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a`b"]]
    expect:
      json: '{"a": "a`b"}'

  - name: opening-brace
    about: The opening brace is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a{b"]]
    expect:
      json: '{"a": "a{b"}'

  - name: bar
    about: The bar is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a|b"]]
    expect:
      json: '{"a": "a|b"}'

  - name: closing-brace
    about: The closing brace is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a}b"]]
    expect:
      json: '{"a": "a}b"}'

  - name: tilde
    about: The tilde is part of the value.
    ops: [urlencoded]
    clauses: [same-data, urlencoded]
    input:
      fields: [["a", "a~b"]]
    expect:
      json: '{"a": "a~b"}'

  - name: other-marks
    about: The rest of ASCII punctuation is part of the value.
    ops: [multipart, entries, form, round-trip]
    clauses: [same-data]
    input:
      fields: [["a", 'a !"#$%&''()*+-./:;<=>?@[\]^_`{|}~b']]
    expect:
      json: '{"a": "a !\"#$%&''()*+-./:;<=>?@[\\]^_`{|}~b"}'
    # Each operation leaves out the marks for which it has a case of their own.
    for:
      multipart:
        input:
          fields: [["a", 'a !#$&''()*,-./:;<=>?@[\]^_`{|}~b']]
        expect:
          json: '{"a": "a !#$&''()*,-./:;<=>?@[\\]^_`{|}~b"}'
      form:
        input:
          fields: [["a", 'a !"#$%''()*+-./:;<=>?@[\]^_`{|}~b']]
        expect:
          json: '{"a": "a !\"#$%''()*+-./:;<=>?@[\\]^_`{|}~b"}'
      round-trip:
        clauses: [round-trip, same-data]
        expect:
          json: '{"a": "a!\"$''()*-./:<>@[\\]^_`{|}~b"}'

  - name: latin
    about: Accented letters are part of the value.
    ops: [urlencoded, multipart]
    clauses: [same-data]
    input:
      fields: [["a", "prénom"]]
    expect:
      json: '{"a": "prénom"}'

  - name: not-normalised
    about: A combining accent is kept apart from its letter and is part of the value.
    clauses: [same-data]
    input:
      fields: [["a", "e\u0301K"]]
    expect:
      json: '{"a": "éK"}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: cyrillic-and-arabic
    about: Cyrillic and Arabic letters are part of the value.
    ops: [urlencoded, multipart]
    clauses: [same-data]
    input:
      fields: [["a", "имяاسم"]]
    expect:
      json: '{"a": "имяاسم"}'

  - name: han
    about: Han characters are part of the value.
    clauses: [same-data]
    input:
      fields: [["a", "名前"]]
    expect:
      json: '{"a": "名前"}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: emoji
    about: A character past U+FFFF is part of the value.
    clauses: [same-data]
    input:
      fields: [["a", "a😀"]]
    expect:
      json: '{"a": "a😀"}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: unicode-spaces
    about: Spaces beyond ASCII are part of the value.
    ops: [urlencoded, multipart]
    clauses: [same-data]
    input:
      fields: [["a", "\u00a0a\u2028b\u3000"]]
    expect:
      json: "{\"a\": \"\u00a0a\u2028b\u3000\"}"

  - name: byte-order-mark
    about: A leading U+FEFF is part of the value.
    ops: [urlencoded, multipart]
    clauses: [same-data]
    input:
      fields: [["a", "\ufeffa"]]
    expect:
      json: "{\"a\": \"\ufeffa\"}"

  - name: numbers
    about: Digits stay text, with their zeros.
    clauses: [same-data]
    input:
      fields: [["a", "007"], ["b", "1.50"], ["c", "1e3"], ["d", "9007199254740993"], ["e", "-0"]]
    expect:
      json: '{"a": "007", "b": "1.50", "c": "1e3", "d": "9007199254740993", "e": "-0"}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: zero
    about: A zero is a value.
    clauses: [same-data]
    input:
      fields: [["a", "0"]]
    expect:
      json: '{"a": "0"}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: keywords
    about: Words that spell other values stay text.
    clauses: [same-data]
    input:
      fields: [["a", "true"], ["b", "false"], ["c", "null"], ["d", "undefined"], ["e", "on"]]
    expect:
      json: '{"a": "true", "b": "false", "c": "null", "d": "undefined", "e": "on"}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: json-text
    about: JSON stays text.
    clauses: [same-data]
    input:
      fields: [["a", '{"k":1}'], ["b", "[1,2]"], ["c", '"q"']]
    expect:
      json: '{"a": "{\"k\":1}", "b": "[1,2]", "c": "\"q\""}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: spaces-at-the-ends
    about: Spaces around a value are part of it.
    clauses: [same-data]
    input:
      fields: [["a", "  x  "], ["b", " "]]
    expect:
      json: '{"a": "  x  ", "b": " "}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: tab
    about: A tab is part of the value.
    clauses: [same-data]
    input:
      fields: [["a", "x\ty"]]
    expect:
      json: '{"a": "x\ty"}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: looks-escaped
    about: A value that looks like an escape is not decoded again.
    clauses: [same-data]
    input:
      fields: [["a", "%41"], ["b", "%2B"], ["c", "100%"], ["d", "&amp;"], ["e", "&#9786;"]]
    expect:
      json: '{"a": "%41", "b": "%2B", "c": "100%", "d": "&amp;", "e": "&#9786;"}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: looks-like-fields
    about: A value that looks like more fields is one value.
    clauses: [same-data]
    input:
      fields: [["a", "1&b[]=2&c.d=3"]]
    expect:
      json: '{"a": "1&b[]=2&c.d=3"}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: looks-like-a-list
    about: Brackets and commas make no list of a value.
    clauses: [same-data]
    input:
      fields: [["a", "[p],q"]]
    expect:
      json: '{"a": "[p],q"}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: replacement-patterns
    about: What a string replacement would expand stays text.
    clauses: [same-data]
    input:
      fields: [["a", '$& $1 \1 %s {0}']]
    expect:
      json: '{"a": "$& $1 \\1 %s {0}"}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: line-breaks
    about: A value of several lines keeps them.
    clauses: [transport]
    input:
      fields: [["a", "one\r\n\r\ntwo"]]
    expect:
      json: '{"a": "one\r\n\r\ntwo"}'
    for:
      round-trip: {clauses: [round-trip, transport]}

  - name: line-break-first
    about: A line break at the start of a value is kept.
    ops: [urlencoded, multipart, round-trip]
    clauses: [transport]
    input:
      fields: [["a", "\r\nx"], ["z", "end"]]
    expect:
      json: '{"a": "\r\nx", "z": "end"}'
    for:
      round-trip: {clauses: [round-trip, transport]}

  - name: line-break-last
    about: A line break at the end of a value is kept.
    ops: [urlencoded, multipart, round-trip]
    clauses: [transport]
    input:
      fields: [["a", "x\r\n"], ["z", "end"]]
    expect:
      json: '{"a": "x\r\n", "z": "end"}'
    for:
      round-trip: {clauses: [round-trip, transport]}

  - name: line-breaks-alone
    about: A value of line breaks alone is not blank.
    ops: [multipart]
    clauses: [transport, delimiter]
    input:
      fields: [["a", "\r\n\r\n"]]
    expect:
      json: '{"a": "\r\n\r\n"}'

  - name: bare-line-feed
    about: Where no encoding intervenes, a line feed stays a line feed.
    ops: [entries, round-trip]
    clauses: [transport]
    input:
      fields: [["a", "x\ny\rz"]]
    expect:
      json: '{"a": "x\ny\rz"}'
    for:
      round-trip: {clauses: [round-trip, transport]}

  - name: control-characters
    about: A NUL or another control character does not end a value.
    ops: [urlencoded, multipart, entries, round-trip]
    clauses: [same-data]
    input:
      fields: [["a", "x\u0000y\u001bz\x7f"]]
    expect:
      json: "{\"a\": \"x\\u0000y\\u001bz\x7f\"}"
    for:
      round-trip: {clauses: [round-trip]}

  - name: replacement-character
    about: A replacement character that the user typed is kept.
    ops: [urlencoded, multipart]
    clauses: [same-data]
    input:
      fields: [["a", "x�y"]]
    expect:
      json: '{"a": "x�y"}'
