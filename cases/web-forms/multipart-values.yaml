op: web-forms.multipart
defs:
  - &type multipart/form-data; boundary=----FormBoundaryX7
cases:
  - name: double-quote
    about: The double quote is part of the value.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\na\"b\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "a\"b"}'

  - name: percent
    about: The percent is part of the value.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\na%b\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "a%b"}'

  - name: plus
    about: The plus is part of the value.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\na+b\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "a+b"}'

  - name: other-marks
    about: The rest of ASCII punctuation is part of the value.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\na !#$&'()*,-./:;<=>?@[\\]^_`{|}~b\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "a !#$&''()*,-./:;<=>?@[\\]^_`{|}~b"}'

  - name: latin
    about: Accented letters are part of the value.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nprénom\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "prénom"}'

  - name: not-normalised
    about: A combining accent is kept apart from its letter and is part of the value.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\ne\u0301K\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "éK"}'

  - name: cyrillic-and-arabic
    about: Cyrillic and Arabic letters are part of the value.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nимяاسم\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "имяاسم"}'

  - name: han
    about: Han characters are part of the value.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n名前\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "名前"}'

  - name: emoji
    about: A character past U+FFFF is part of the value.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\na😀\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "a😀"}'

  - name: unicode-spaces
    about: Spaces beyond ASCII are part of the value.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n\u00a0a\u2028b\u3000\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: "{\"a\": \"\u00a0a\u2028b\u3000\"}"

  - name: byte-order-mark
    about: A leading U+FEFF is part of the value.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n\ufeffa\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: "{\"a\": \"\ufeffa\"}"

  - name: numbers
    about: Digits stay text, with their zeros.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n007\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\n1.50\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"c\"\r\n\r\n1e3\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"d\"\r\n\r\n9007199254740993\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"e\"\r\n\r\n-0\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "007", "b": "1.50", "c": "1e3", "d": "9007199254740993", "e": "-0"}'

  - name: zero
    about: A zero is a value.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n0\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "0"}'

  - name: keywords
    about: Words that spell other values stay text.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\ntrue\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\nfalse\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"c\"\r\n\r\nnull\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"d\"\r\n\r\nundefined\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"e\"\r\n\r\non\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "true", "b": "false", "c": "null", "d": "undefined", "e": "on"}'

  - name: json-text
    about: JSON stays text.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n{\"k\":1}\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\n[1,2]\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"c\"\r\n\r\n\"q\"\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "{\"k\":1}", "b": "[1,2]", "c": "\"q\""}'

  - name: spaces-at-the-ends
    about: Spaces around a value are part of it.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n  x  \r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\n \r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "  x  ", "b": " "}'

  - name: tab
    about: A tab is part of the value.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx\ty\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "x\ty"}'

  - name: looks-escaped
    about: A value that looks like an escape is not decoded again.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n%41\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\n%2B\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"c\"\r\n\r\n100%\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"d\"\r\n\r\n&amp;\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"e\"\r\n\r\n&#9786;\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "%41", "b": "%2B", "c": "100%", "d": "&amp;", "e": "&#9786;"}'

  - name: looks-like-fields
    about: A value that looks like more fields is one value.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1&b[]=2&c.d=3\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "1&b[]=2&c.d=3"}'

  - name: looks-like-a-list
    about: Brackets and commas make no list of a value.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n[p],q\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "[p],q"}'

  - name: replacement-patterns
    about: What a string replacement would expand stays text.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n$& $1 \\1 %s {0}\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "$& $1 \\1 %s {0}"}'

  - name: line-breaks
    about: A value of several lines keeps them.
    clauses: [transport]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\none\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "one\r\n\r\ntwo"}'

  - name: line-break-first
    about: A line break at the start of a value is kept.
    clauses: [transport]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n\r\nx\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\nend\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "\r\nx", "z": "end"}'

  - name: line-break-last
    about: A line break at the end of a value is kept.
    clauses: [transport]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx\r\n\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\nend\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "x\r\n", "z": "end"}'

  - name: line-breaks-alone
    about: A value of line breaks alone is not blank.
    clauses: [transport, delimiter]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n\r\n\r\n\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "\r\n\r\n"}'

  - name: control-characters
    about: A NUL or another control character does not end a value.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx\u0000y\u001bz\x7f\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: "{\"a\": \"x\\u0000y\\u001bz\x7f\"}"

  - name: replacement-character
    about: A replacement character that the user typed is kept.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx�y\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "x�y"}'
