op: web-forms.urlencoded
cases:
  - name: space
    about: The space is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a+b"
    expect:
      json: '{"a": "a b"}'

  - name: exclamation-mark
    about: The exclamation mark is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%21b"
    expect:
      json: '{"a": "a!b"}'

  - name: double-quote
    about: The double quote is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%22b"
    expect:
      json: '{"a": "a\"b"}'

  - name: hash
    about: The hash is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%23b"
    expect:
      json: '{"a": "a#b"}'

  - name: dollar
    about: The dollar is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%24b"
    expect:
      json: '{"a": "a$b"}'

  - name: percent
    about: The percent is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%25b"
    expect:
      json: '{"a": "a%b"}'

  - name: ampersand
    about: The ampersand is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%26b"
    expect:
      json: '{"a": "a&b"}'

  - name: apostrophe
    about: The apostrophe is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%27b"
    expect:
      json: '{"a": "a''b"}'

  - name: opening-parenthesis
    about: The opening parenthesis is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%28b"
    expect:
      json: '{"a": "a(b"}'

  - name: closing-parenthesis
    about: The closing parenthesis is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%29b"
    expect:
      json: '{"a": "a)b"}'

  - name: asterisk
    about: The asterisk is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a*b"
    expect:
      json: '{"a": "a*b"}'

  - name: plus
    about: The plus is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%2Bb"
    expect:
      json: '{"a": "a+b"}'

  - name: comma
    about: The comma is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%2Cb"
    expect:
      json: '{"a": "a,b"}'

  - name: hyphen
    about: The hyphen is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a-b"
    expect:
      json: '{"a": "a-b"}'

  - name: dot
    about: The dot is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a.b"
    expect:
      json: '{"a": "a.b"}'

  - name: slash
    about: The slash is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%2Fb"
    expect:
      json: '{"a": "a/b"}'

  - name: colon
    about: The colon is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%3Ab"
    expect:
      json: '{"a": "a:b"}'

  - name: semicolon
    about: The semicolon is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%3Bb"
    expect:
      json: '{"a": "a;b"}'

  - name: less-than
    about: The less than is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%3Cb"
    expect:
      json: '{"a": "a<b"}'

  - name: equals
    about: The equals is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%3Db"
    expect:
      json: '{"a": "a=b"}'

  - name: greater-than
    about: The greater than is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%3Eb"
    expect:
      json: '{"a": "a>b"}'

  - name: question-mark
    about: The question mark is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%3Fb"
    expect:
      json: '{"a": "a?b"}'

  - name: at-sign
    about: The at sign is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%40b"
    expect:
      json: '{"a": "a@b"}'

  - name: opening-bracket
    about: The opening bracket is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%5Bb"
    expect:
      json: '{"a": "a[b"}'

  - name: backslash
    about: The backslash is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%5Cb"
    expect:
      json: '{"a": "a\\b"}'

  - name: closing-bracket
    about: The closing bracket is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%5Db"
    expect:
      json: '{"a": "a]b"}'

  - name: caret
    about: The caret is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%5Eb"
    expect:
      json: '{"a": "a^b"}'

  - name: underscore
    about: The underscore is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a_b"
    expect:
      json: '{"a": "a_b"}'

  - name: backtick
    about: The backtick is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%60b"
    expect:
      json: '{"a": "a`b"}'

  - name: opening-brace
    about: The opening brace is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%7Bb"
    expect:
      json: '{"a": "a{b"}'

  - name: bar
    about: The bar is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%7Cb"
    expect:
      json: '{"a": "a|b"}'

  - name: closing-brace
    about: The closing brace is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%7Db"
    expect:
      json: '{"a": "a}b"}'

  - name: tilde
    about: The tilde is part of the value.
    clauses: [same-data, urlencoded]
    input:
      body: "a=a%7Eb"
    expect:
      json: '{"a": "a~b"}'

  - name: latin
    about: Accented letters are part of the value.
    clauses: [same-data]
    input:
      body: "a=pr%C3%A9nom"
    expect:
      json: '{"a": "prénom"}'

  - name: not-normalised
    about: A combining accent is kept apart from its letter and is part of the value.
    clauses: [same-data]
    input:
      body: "a=e%CC%81%E2%84%AA"
    expect:
      json: '{"a": "éK"}'

  - name: cyrillic-and-arabic
    about: Cyrillic and Arabic letters are part of the value.
    clauses: [same-data]
    input:
      body: "a=%D0%B8%D0%BC%D1%8F%D8%A7%D8%B3%D9%85"
    expect:
      json: '{"a": "имяاسم"}'

  - name: han
    about: Han characters are part of the value.
    clauses: [same-data]
    input:
      body: "a=%E5%90%8D%E5%89%8D"
    expect:
      json: '{"a": "名前"}'

  - name: emoji
    about: A character past U+FFFF is part of the value.
    clauses: [same-data]
    input:
      body: "a=a%F0%9F%98%80"
    expect:
      json: '{"a": "a😀"}'

  - name: unicode-spaces
    about: Spaces beyond ASCII are part of the value.
    clauses: [same-data]
    input:
      body: "a=%C2%A0a%E2%80%A8b%E3%80%80"
    expect:
      json: "{\"a\": \"\u00a0a\u2028b\u3000\"}"

  - name: byte-order-mark
    about: A leading U+FEFF is part of the value.
    clauses: [same-data]
    input:
      body: "a=%EF%BB%BFa"
    expect:
      json: "{\"a\": \"\ufeffa\"}"

  - name: numbers
    about: Digits stay text, with their zeros.
    clauses: [same-data]
    input:
      body: "a=007&b=1.50&c=1e3&d=9007199254740993&e=-0"
    expect:
      json: '{"a": "007", "b": "1.50", "c": "1e3", "d": "9007199254740993", "e": "-0"}'

  - name: zero
    about: A zero is a value.
    clauses: [same-data]
    input:
      body: "a=0"
    expect:
      json: '{"a": "0"}'

  - name: keywords
    about: Words that spell other values stay text.
    clauses: [same-data]
    input:
      body: "a=true&b=false&c=null&d=undefined&e=on"
    expect:
      json: '{"a": "true", "b": "false", "c": "null", "d": "undefined", "e": "on"}'

  - name: json-text
    about: JSON stays text.
    clauses: [same-data]
    input:
      body: "a=%7B%22k%22%3A1%7D&b=%5B1%2C2%5D&c=%22q%22"
    expect:
      json: '{"a": "{\"k\":1}", "b": "[1,2]", "c": "\"q\""}'

  - name: spaces-at-the-ends
    about: Spaces around a value are part of it.
    clauses: [same-data]
    input:
      body: "a=++x++&b=+"
    expect:
      json: '{"a": "  x  ", "b": " "}'

  - name: tab
    about: A tab is part of the value.
    clauses: [same-data]
    input:
      body: "a=x%09y"
    expect:
      json: '{"a": "x\ty"}'

  - name: looks-escaped
    about: A value that looks like an escape is not decoded again.
    clauses: [same-data]
    input:
      body: "a=%2541&b=%252B&c=100%25&d=%26amp%3B&e=%26%239786%3B"
    expect:
      json: '{"a": "%41", "b": "%2B", "c": "100%", "d": "&amp;", "e": "&#9786;"}'

  - name: looks-like-fields
    about: A value that looks like more fields is one value.
    clauses: [same-data]
    input:
      body: "a=1%26b%5B%5D%3D2%26c.d%3D3"
    expect:
      json: '{"a": "1&b[]=2&c.d=3"}'

  - name: looks-like-a-list
    about: Brackets and commas make no list of a value.
    clauses: [same-data]
    input:
      body: "a=%5Bp%5D%2Cq"
    expect:
      json: '{"a": "[p],q"}'

  - name: replacement-patterns
    about: What a string replacement would expand stays text.
    clauses: [same-data]
    input:
      body: "a=%24%26+%241+%5C1+%25s+%7B0%7D"
    expect:
      json: '{"a": "$& $1 \\1 %s {0}"}'

  - name: line-breaks
    about: A value of several lines keeps them.
    clauses: [transport]
    input:
      body: "a=one%0D%0A%0D%0Atwo"
    expect:
      json: '{"a": "one\r\n\r\ntwo"}'

  - name: line-break-first
    about: A line break at the start of a value is kept.
    clauses: [transport]
    input:
      body: "a=%0D%0Ax&z=end"
    expect:
      json: '{"a": "\r\nx", "z": "end"}'

  - name: line-break-last
    about: A line break at the end of a value is kept.
    clauses: [transport]
    input:
      body: "a=x%0D%0A&z=end"
    expect:
      json: '{"a": "x\r\n", "z": "end"}'

  - name: control-characters
    about: A NUL or another control character does not end a value.
    clauses: [same-data]
    input:
      body: "a=x%00y%1Bz%7F"
    expect:
      json: "{\"a\": \"x\\u0000y\\u001bz\x7f\"}"

  - name: replacement-character
    about: A replacement character that the user typed is kept.
    clauses: [same-data]
    input:
      body: "a=x%EF%BF%BDy"
    expect:
      json: '{"a": "x�y"}'
