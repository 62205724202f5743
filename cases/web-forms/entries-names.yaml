op: web-forms.entries
cases:
  - name: space
    about: The space is part of the name.
    clauses: [punctuation]
    input:
      entries: [{name: "a b", value: "1"}]
    expect:
      json: '{"a b": "1"}'

  - name: double-quote
    about: The double quote is part of the name.
    clauses: [punctuation]
    input:
      entries: [{name: 'a"b', value: "1"}]
    expect:
      json: '{"a\"b": "1"}'

  - name: comma
    about: The comma is part of the name.
    clauses: [punctuation]
    input:
      entries: [{name: "a,b", value: "1"}]
    expect:
      json: '{"a,b": "1"}'

  - name: hyphen
    about: The hyphen is part of the name.
    clauses: [punctuation]
    input:
      entries: [{name: "a-b", value: "1"}]
    expect:
      json: '{"a-b": "1"}'

  - name: dot
    about: The dot is part of the name.
    clauses: [punctuation]
    input:
      entries: [{name: "a.b", value: "1"}]
    expect:
      json: '{"a.b": "1"}'

  - name: slash
    about: The slash is part of the name.
    clauses: [punctuation]
    input:
      entries: [{name: "a/b", value: "1"}]
    expect:
      json: '{"a/b": "1"}'

  - name: colon
    about: The colon is part of the name.
    clauses: [punctuation]
    input:
      entries: [{name: "a:b", value: "1"}]
    expect:
      json: '{"a:b": "1"}'

  - name: opening-bracket
    about: The opening bracket is part of the name.
    clauses: [punctuation]
    input:
      entries: [{name: "a[b", value: "1"}]
    expect:
      json: '{"a[b": "1"}'

  - name: backslash
    about: The backslash is part of the name.
    clauses: [punctuation]
    input:
      entries: [{name: 'a\b', value: "1"}]
    expect:
      json: '{"a\\b": "1"}'

  - name: closing-bracket
    about: The closing bracket is part of the name.
    clauses: [punctuation]
    input:
      entries: [{name: "a]b", value: "1"}]
    expect:
      json: '{"a]b": "1"}'

  - name: other-marks
    about: The rest of ASCII punctuation is part of the name.
    clauses: [punctuation]
    input:
      entries: [{name: "a!#$%&'()*+;<=>?@^_`{|}~b", value: "1"}]
    expect:
      json: '{"a!#$%&''()*+;<=>?@^_`{|}~b": "1"}'

  - name: index-as-text
    about: With no bracket notation declared, an index is part of the name.
    clauses: [punctuation]
    input:
      entries: [{name: "t[0]", value: "1"}]
    expect:
      json: '{"t[0]": "1"}'

  - name: key-as-text
    about: With no bracket notation declared, a key in brackets is part of the name.
    clauses: [punctuation]
    input:
      entries: [{name: "a[k]", value: "1"}]
    expect:
      json: '{"a[k]": "1"}'

  - name: empty-brackets-as-text
    about: With no bracket notation declared, a pair of empty brackets is part of the name.
    clauses: [punctuation]
    input:
      entries: [{name: "t[]", value: "1"}]
    expect:
      json: '{"t[]": "1"}'

  - name: repeated-with-brackets
    about: With no bracket notation declared, a repeated name keeps its brackets.
    clauses: [punctuation, repeat]
    input:
      notations: [repeat]
      entries: [{name: "t[]", value: "p"}, {name: "t[]", value: "q"}]
    expect:
      json: '{"t[]": ["p", "q"]}'

  - name: dots-at-the-ends
    about: With no dots declared, a name may start or end with one.
    clauses: [punctuation]
    input:
      entries: [{name: ".a", value: "1"}, {name: "b.", value: "2"}]
    expect:
      json: '{".a": "1", "b.": "2"}'

  - name: spaces-at-the-ends
    about: Spaces around a name are part of it.
    clauses: [punctuation]
    input:
      entries: [{name: " a", value: "1"}, {name: "b ", value: "2"}]
    expect:
      json: '{" a": "1", "b ": "2"}'

  - name: hyphen-and-underscore
    about: A hyphen and an underscore make different names.
    clauses: [punctuation]
    input:
      entries:
        - {name: "a-b", value: "1"}
        - {name: "a_b", value: "2"}
        - {name: "_a", value: "3"}
        - {name: "-a", value: "4"}
    expect:
      json: '{"a-b": "1", "a_b": "2", "_a": "3", "-a": "4"}'

  - name: looks-escaped
    about: A name that looks like an escape is not decoded again.
    clauses: [punctuation]
    input:
      entries: [{name: "a%41", value: "1"}, {name: "b%5Bk%5D", value: "2"}]
    expect:
      json: '{"a%41": "1", "b%5Bk%5D": "2"}'

  - name: line-break
    about: A line break in a name is part of it.
    clauses: [transport]
    input:
      entries: [{name: "a\r\nb", value: "1"}]
    expect:
      json: '{"a\r\nb": "1"}'

  - name: digits
    about: A name of digits is a name, not an index.
    clauses: [special-names]
    input:
      entries: [{name: "1", value: "p"}, {name: "0", value: "q"}, {name: "007", value: "r"}]
    expect:
      json: '{"1": "p", "0": "q", "007": "r"}'

  - name: not-normalised
    about: A combining accent is kept apart from its letter and is part of the name.
    clauses: [same-data]
    input:
      entries: [{name: "e\u0301K", value: "1"}]
    expect:
      json: '{"éK": "1"}'

  - name: han
    about: Han characters are part of the name.
    clauses: [same-data]
    input:
      entries: [{name: "名前", value: "1"}]
    expect:
      json: '{"名前": "1"}'

  - name: emoji
    about: A character past U+FFFF is part of the name.
    clauses: [same-data]
    input:
      entries: [{name: "a😀", value: "1"}]
    expect:
      json: '{"a😀": "1"}'
