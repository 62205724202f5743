op: web-forms.form
cases:
  - name: ampersand
    about: The ampersand is part of the value.
    clauses: [same-data]
    input:
      html: '<form><input name="a" value="a&amp;b"></form>'
    expect:
      json: '{"a": "a&b"}'

  - name: comma
    about: The comma is part of the value.
    clauses: [same-data]
    input:
      html: '<form><input name="a" value="a,b"></form>'
    expect:
      json: '{"a": "a,b"}'

  - name: other-marks
    about: The rest of ASCII punctuation is part of the value.
    clauses: [same-data]
    input:
      html: '<form><input name="a" value="a !&quot;#$%''()*+-./:;<=>?@[\]^_`{|}~b"></form>'
    expect:
      json: '{"a": "a !\"#$%''()*+-./:;<=>?@[\\]^_`{|}~b"}'

  - name: not-normalised
    about: A combining accent is kept apart from its letter and is part of the value.
    clauses: [same-data]
    input:
      html: '<form><input name="a" value="éK"></form>'
    expect:
      json: '{"a": "éK"}'

  - name: han
    about: Han characters are part of the value.
    clauses: [same-data]
    input:
      html: '<form><input name="a" value="名前"></form>'
    expect:
      json: '{"a": "名前"}'

  - name: emoji
    about: A character past U+FFFF is part of the value.
    clauses: [same-data]
    input:
      html: '<form><input name="a" value="a😀"></form>'
    expect:
      json: '{"a": "a😀"}'

  - name: numbers
    about: Digits stay text, with their zeros.
    clauses: [same-data]
    input:
      html: '<form><input name="a" value="007"><input name="b" value="1.50"><input name="c" value="1e3"><input name="d" value="9007199254740993"><input name="e" value="-0"></form>'
    expect:
      json: '{"a": "007", "b": "1.50", "c": "1e3", "d": "9007199254740993", "e": "-0"}'

  - name: zero
    about: A zero is a value.
    clauses: [same-data]
    input:
      html: '<form><input name="a" value="0"></form>'
    expect:
      json: '{"a": "0"}'

  - name: keywords
    about: Words that spell other values stay text.
    clauses: [same-data]
    input:
      html: '<form><input name="a" value="true"><input name="b" value="false"><input name="c" value="null"><input name="d" value="undefined"><input name="e" value="on"></form>'
    expect:
      json: '{"a": "true", "b": "false", "c": "null", "d": "undefined", "e": "on"}'

  - name: json-text
    about: JSON stays text.
    clauses: [same-data]
    input:
      html: '<form><input name="a" value="{&quot;k&quot;:1}"><input name="b" value="[1,2]"><input name="c" value="&quot;q&quot;"></form>'
    expect:
      json: '{"a": "{\"k\":1}", "b": "[1,2]", "c": "\"q\""}'

  - name: spaces-at-the-ends
    about: Spaces around a value are part of it.
    clauses: [same-data]
    input:
      html: '<form><input name="a" value="  x  "><input name="b" value=" "></form>'
    expect:
      json: '{"a": "  x  ", "b": " "}'

  - name: tab
    about: A tab is part of the value.
    clauses: [same-data]
    input:
      html: "<form><input name=\"a\" value=\"x\ty\"></form>"
    expect:
      json: '{"a": "x\ty"}'

  - name: looks-escaped
    about: A value that looks like an escape is not decoded again.
    clauses: [same-data]
    input:
      html: '<form><input name="a" value="%41"><input name="b" value="%2B"><input name="c" value="100%"><input name="d" value="&amp;amp;"><input name="e" value="&amp;#9786;"></form>'
    expect:
      json: '{"a": "%41", "b": "%2B", "c": "100%", "d": "&amp;", "e": "&#9786;"}'

  - name: looks-like-fields
    about: A value that looks like more fields is one value.
    clauses: [same-data]
    input:
      html: '<form><input name="a" value="1&amp;b[]=2&amp;c.d=3"></form>'
    expect:
      json: '{"a": "1&b[]=2&c.d=3"}'

  - name: looks-like-a-list
    about: Brackets and commas make no list of a value.
    clauses: [same-data]
    input:
      html: '<form><input name="a" value="[p],q"></form>'
    expect:
      json: '{"a": "[p],q"}'

  - name: replacement-patterns
    about: What a string replacement would expand stays text.
    clauses: [same-data]
    input:
      html: '<form><input name="a" value="$&amp; $1 \1 %s {0}"></form>'
    expect:
      json: '{"a": "$& $1 \\1 %s {0}"}'

  - name: line-breaks
    about: A value of several lines keeps them.
    clauses: [transport]
    input:
      html: '<form><input type=hidden name="a" value="one&#13;&#10;&#13;&#10;two"></form>'
    expect:
      json: '{"a": "one\r\n\r\ntwo"}'
