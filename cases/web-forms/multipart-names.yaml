op: web-forms.multipart
defs:
  - &type multipart/form-data; boundary=----FormBoundaryX7
cases:
  - name: space
    about: The space is part of the name.
    clauses: [punctuation, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a b": "1"}'

  - name: double-quote
    about: The double quote is part of the name.
    clauses: [punctuation, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a%22b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a\"b": "1"}'

  - name: percent
    about: The percent is part of the name.
    clauses: [punctuation, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a%b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a%b": "1"}'

  - name: ampersand
    about: The ampersand is part of the name.
    clauses: [punctuation, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a&b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a&b": "1"}'

  - name: apostrophe
    about: The apostrophe is part of the name.
    clauses: [punctuation, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a'b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a''b": "1"}'

  - name: asterisk
    about: The asterisk is part of the name.
    clauses: [punctuation, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a*b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a*b": "1"}'

  - name: plus
    about: The plus is part of the name.
    clauses: [punctuation, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a+b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a+b": "1"}'

  - name: comma
    about: The comma is part of the name.
    clauses: [punctuation, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a,b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a,b": "1"}'

  - name: hyphen
    about: The hyphen is part of the name.
    clauses: [punctuation, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a-b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a-b": "1"}'

  - name: dot
    about: The dot is part of the name.
    clauses: [punctuation, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a.b": "1"}'

  - name: slash
    about: The slash is part of the name.
    clauses: [punctuation, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a/b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a/b": "1"}'

  - name: colon
    about: The colon is part of the name.
    clauses: [punctuation, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a:b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a:b": "1"}'

  - name: semicolon
    about: The semicolon is part of the name.
    clauses: [punctuation, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a;b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a;b": "1"}'

  - name: equals
    about: The equals is part of the name.
    clauses: [punctuation, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a=b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a=b": "1"}'

  - name: opening-bracket
    about: The opening bracket is part of the name.
    clauses: [punctuation, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a[b": "1"}'

  - name: backslash
    about: The backslash is part of the name.
    level: should
    clauses: [backslash]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\\b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a\\b": "1"}'

  - name: closing-bracket
    about: The closing bracket is part of the name.
    clauses: [punctuation, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a]b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a]b": "1"}'

  - name: other-marks
    about: The rest of ASCII punctuation is part of the name.
    clauses: [punctuation]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a!#$()<>?@^_`{|}~b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a!#$()<>?@^_`{|}~b": "1"}'

  - name: index-as-text
    about: With no bracket notation declared, an index is part of the name.
    clauses: [punctuation]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"t[0]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"t[0]": "1"}'

  - name: key-as-text
    about: With no bracket notation declared, a key in brackets is part of the name.
    clauses: [punctuation]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[k]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a[k]": "1"}'

  - name: empty-brackets-as-text
    about: With no bracket notation declared, a pair of empty brackets is part of the name.
    clauses: [punctuation]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"t[]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"t[]": "1"}'

  - name: repeated-with-brackets
    about: With no bracket notation declared, a repeated name keeps its brackets.
    clauses: [punctuation, repeat]
    input:
      notations: [repeat]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"t[]\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"t[]\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"t[]": ["p", "q"]}'

  - name: dots-at-the-ends
    about: With no dots declared, a name may start or end with one.
    clauses: [punctuation]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\".a\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b.\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{".a": "1", "b.": "2"}'

  - name: spaces-at-the-ends
    about: Spaces around a name are part of it.
    clauses: [punctuation]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\" a\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b \"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{" a": "1", "b ": "2"}'

  - name: hyphen-and-underscore
    about: A hyphen and an underscore make different names.
    clauses: [punctuation]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a-b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a_b\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"_a\"\r\n\r\n3\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"-a\"\r\n\r\n4\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a-b": "1", "a_b": "2", "_a": "3", "-a": "4"}'

  - name: looks-escaped
    about: A name that looks like an escape is not decoded again.
    clauses: [punctuation]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a%41\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b%5Bk%5D\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a%41": "1", "b%5Bk%5D": "2"}'

  - name: line-break
    about: A line break in a name is part of it.
    clauses: [transport]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a%0D%0Ab\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a\r\nb": "1"}'

  - name: digits
    about: A name of digits is a name, not an index.
    clauses: [special-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"1\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"0\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"007\"\r\n\r\nr\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"1": "p", "0": "q", "007": "r"}'

  - name: latin
    about: Accented letters are part of the name.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"prénom\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"prénom": "1"}'

  - name: not-normalised
    about: A combining accent is kept apart from its letter and is part of the name.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"e\u0301K\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"éK": "1"}'

  - name: cyrillic-and-arabic
    about: Cyrillic and Arabic letters are part of the name.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"имяاسم\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"имяاسم": "1"}'

  - name: han
    about: Han characters are part of the name.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"名前\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"名前": "1"}'

  - name: emoji
    about: A character past U+FFFF is part of the name.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a😀\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a😀": "1"}'

  - name: unicode-spaces
    about: Spaces beyond ASCII are part of the name.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"\u00a0a\u2028b\u3000\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: "{\"\u00a0a\u2028b\u3000\": \"1\"}"

  - name: holds-a-parameter
    about: A name that reads like a file name parameter makes no file.
    clauses: [punctuation, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a;filename=b\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a;filename=b": "1"}'

  - name: ends-in-backslash
    about: A backslash before the closing quote does not escape it.
    level: should
    clauses: [backslash]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\\\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a\\": "1", "z": "2"}'
