op: web-forms.round-trip
cases:
  - name: space
    about: The space is part of the name.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a b": "1"}'
    expect:
      json: '{"a b": "1"}'

  - name: double-quote
    about: The double quote is part of the name.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a\"b": "1"}'
    expect:
      json: '{"a\"b": "1"}'

  - name: percent
    about: The percent is part of the name.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a%b": "1"}'
    expect:
      json: '{"a%b": "1"}'

  - name: ampersand
    about: The ampersand is part of the name.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a&b": "1"}'
    expect:
      json: '{"a&b": "1"}'

  - name: plus
    about: The plus is part of the name.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a+b": "1"}'
    expect:
      json: '{"a+b": "1"}'

  - name: comma
    about: The comma is part of the name.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a,b": "1"}'
    expect:
      json: '{"a,b": "1"}'

  - name: hyphen
    about: The hyphen is part of the name.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a-b": "1"}'
    expect:
      json: '{"a-b": "1"}'

  - name: dot
    about: The dot is part of the name.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a.b": "1"}'
    expect:
      one_of:
        - {json: '{"a.b": "1"}'}
        - {refused: true}

  - name: slash
    about: The slash is part of the name.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a/b": "1"}'
    expect:
      json: '{"a/b": "1"}'

  - name: colon
    about: The colon is part of the name.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a:b": "1"}'
    expect:
      json: '{"a:b": "1"}'

  - name: equals
    about: The equals is part of the name.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a=b": "1"}'
    expect:
      json: '{"a=b": "1"}'

  - name: opening-bracket
    about: The opening bracket is part of the name.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a[b": "1"}'
    expect:
      one_of:
        - {json: '{"a[b": "1"}'}
        - {refused: true}

  - name: backslash
    about: The backslash is part of the name.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a\\b": "1"}'
    expect:
      json: '{"a\\b": "1"}'

  - name: closing-bracket
    about: The closing bracket is part of the name.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a]b": "1"}'
    expect:
      one_of:
        - {json: '{"a]b": "1"}'}
        - {refused: true}

  - name: other-marks
    about: The rest of ASCII punctuation is part of the name.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a!#$''()*;<>?@^_`{|}~b": "1"}'
    expect:
      json: '{"a!#$''()*;<>?@^_`{|}~b": "1"}'

  - name: index-as-text
    about: With no bracket notation declared, an index is part of the name.
    clauses: [round-trip, punctuation]
    input:
      json: '{"t[0]": "1"}'
    expect:
      json: '{"t[0]": "1"}'

  - name: key-as-text
    about: With no bracket notation declared, a key in brackets is part of the name.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a[k]": "1"}'
    expect:
      json: '{"a[k]": "1"}'

  - name: empty-brackets-as-text
    about: With no bracket notation declared, a pair of empty brackets is part of the name.
    clauses: [round-trip, punctuation]
    input:
      json: '{"t[]": "1"}'
    expect:
      json: '{"t[]": "1"}'

  - name: spaces-at-the-ends
    about: Spaces around a name are part of it.
    clauses: [round-trip, punctuation]
    input:
      json: '{" a": "1", "b ": "2"}'
    expect:
      json: '{" a": "1", "b ": "2"}'

  - name: hyphen-and-underscore
    about: A hyphen and an underscore make different names.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a-b": "1", "a_b": "2", "_a": "3", "-a": "4"}'
    expect:
      json: '{"a-b": "1", "a_b": "2", "_a": "3", "-a": "4"}'

  - name: looks-escaped
    about: A name that looks like an escape is not decoded again.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a%41": "1", "b%5Bk%5D": "2"}'
    expect:
      json: '{"a%41": "1", "b%5Bk%5D": "2"}'

  - name: line-break
    about: A line break in a name is part of it.
    clauses: [round-trip, transport]
    input:
      json: '{"a\r\nb": "1"}'
    expect:
      json: '{"a\r\nb": "1"}'

  - name: digits
    about: A name of digits is a name, not an index.
    clauses: [round-trip, special-names]
    input:
      json: '{"1": "p", "0": "q", "007": "r"}'
    expect:
      json: '{"1": "p", "0": "q", "007": "r"}'

  - name: not-normalised
    about: A combining accent is kept apart from its letter and is part of the name.
    clauses: [round-trip, same-data]
    input:
      json: '{"éK": "1"}'
    expect:
      json: '{"éK": "1"}'

  - name: han
    about: Han characters are part of the name.
    clauses: [round-trip, same-data]
    input:
      json: '{"名前": "1"}'
    expect:
      json: '{"名前": "1"}'

  - name: emoji
    about: A character past U+FFFF is part of the name.
    clauses: [round-trip, same-data]
    input:
      json: '{"a😀": "1"}'
    expect:
      json: '{"a😀": "1"}'
