# The characters of a name.
spec: web-forms
ops: [urlencoded, multipart, entries, form, round-trip]
scenarios:
  - name: space
    about: The space is part of the name.
    clauses: [punctuation]
    input:
      fields: [["a b", "1"]]
    expect:
      json: '{"a b": "1"}'
    for:
      urlencoded: {clauses: [punctuation, urlencoded]}
      multipart: {clauses: [punctuation, part-names]}
      round-trip: {clauses: [round-trip, punctuation]}

  - name: exclamation-mark
    about: The exclamation mark is part of the name.
    ops: [urlencoded]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a!b", "1"]]
    expect:
      json: '{"a!b": "1"}'

  - name: double-quote
    about: The double quote is part of the name.
    clauses: [punctuation]
    input:
      fields: [['a"b', "1"]]
    expect:
      json: '{"a\"b": "1"}'
    for:
      urlencoded: {clauses: [punctuation, urlencoded]}
      multipart: {clauses: [punctuation, part-names]}
      round-trip: {clauses: [round-trip, punctuation]}

  - name: hash
    about: The hash is part of the name.
    ops: [urlencoded, form]
    clauses: [punctuation]
    input:
      fields: [["a#b", "1"]]
    expect:
      json: '{"a#b": "1"}'
    for:
      urlencoded: {clauses: [punctuation, urlencoded]}

  - name: dollar
    about: The dollar is part of the name.
    ops: [urlencoded]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a$b", "1"]]
    expect:
      json: '{"a$b": "1"}'

  - name: percent
    about: The percent is part of the name.
    ops: [urlencoded, multipart, round-trip]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a%b", "1"]]
    expect:
      json: '{"a%b": "1"}'
    for:
      multipart: {clauses: [punctuation, part-names]}
      round-trip: {clauses: [round-trip, punctuation]}

  - name: ampersand
    about: The ampersand is part of the name.
    ops: [urlencoded, multipart, round-trip]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a&b", "1"]]
    expect:
      json: '{"a&b": "1"}'
    for:
      multipart: {clauses: [punctuation, part-names]}
      round-trip: {clauses: [round-trip, punctuation]}

  - name: apostrophe
    about: The apostrophe is part of the name.
    ops: [urlencoded, multipart, form]
    clauses: [punctuation]
    input:
      fields: [["a'b", "1"]]
    expect:
      json: '{"a''b": "1"}'
    for:
      urlencoded: {clauses: [punctuation, urlencoded]}
      multipart: {clauses: [punctuation, part-names]}

  - name: opening-parenthesis
    about: The opening parenthesis is part of the name.
    ops: [urlencoded]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a(b", "1"]]
    expect:
      json: '{"a(b": "1"}'

  - name: closing-parenthesis
    about: The closing parenthesis is part of the name.
    ops: [urlencoded]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a)b", "1"]]
    expect:
      json: '{"a)b": "1"}'

  - name: asterisk
    about: The asterisk is part of the name.
    ops: [urlencoded, multipart]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a*b", "1"]]
    expect:
      json: '{"a*b": "1"}'
    for:
      multipart: {clauses: [punctuation, part-names]}

  - name: plus
    about: The plus is part of the name.
    ops: [urlencoded, multipart, round-trip]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a+b", "1"]]
    expect:
      json: '{"a+b": "1"}'
    for:
      multipart: {clauses: [punctuation, part-names]}
      round-trip: {clauses: [round-trip, punctuation]}

  - name: comma
    about: The comma is part of the name.
    clauses: [punctuation]
    input:
      fields: [["a,b", "1"]]
    expect:
      json: '{"a,b": "1"}'
    for:
      urlencoded: {clauses: [punctuation, urlencoded]}
      multipart: {clauses: [punctuation, part-names]}
      round-trip: {clauses: [round-trip, punctuation]}

  - name: hyphen
    about: The hyphen is part of the name.
    clauses: [punctuation]
    input:
      fields: [["a-b", "1"]]
    expect:
      json: '{"a-b": "1"}'
    for:
      urlencoded: {clauses: [punctuation, urlencoded]}
      multipart: {clauses: [punctuation, part-names]}
      round-trip: {clauses: [round-trip, punctuation]}

  - name: dot
    about: The dot is part of the name.
    clauses: [punctuation]
    input:
      fields: [["a.b", "1"]]
    expect:
      json: '{"a.b": "1"}'
    for:
      urlencoded: {clauses: [punctuation, urlencoded]}
      multipart: {clauses: [punctuation, part-names]}
      round-trip:
        clauses: [round-trip, punctuation]
        expect:
          one_of:
            - {json: '{"a.b": "1"}'}
            - {refused: true}

  - name: slash
    about: The slash is part of the name.
    clauses: [punctuation]
    input:
      fields: [["a/b", "1"]]
    expect:
      json: '{"a/b": "1"}'
    for:
      urlencoded: {clauses: [punctuation, urlencoded]}
      multipart: {clauses: [punctuation, part-names]}
      round-trip: {clauses: [round-trip, punctuation]}

  - name: colon
    about: The colon is part of the name.
    clauses: [punctuation]
    input:
      fields: [["a:b", "1"]]
    expect:
      json: '{"a:b": "1"}'
    for:
      urlencoded: {clauses: [punctuation, urlencoded]}
      multipart: {clauses: [punctuation, part-names]}
      round-trip: {clauses: [round-trip, punctuation]}

  - name: semicolon
    about: The semicolon is part of the name.
    ops: [urlencoded, multipart]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a;b", "1"]]
    expect:
      json: '{"a;b": "1"}'
    for:
      multipart: {clauses: [punctuation, part-names]}

  - name: less-than
    about: The less than is part of the name.
    ops: [urlencoded]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a<b", "1"]]
    expect:
      json: '{"a<b": "1"}'

  - name: equals
    about: The equals is part of the name.
    ops: [urlencoded, multipart, round-trip]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a=b", "1"]]
    expect:
      json: '{"a=b": "1"}'
    for:
      multipart: {clauses: [punctuation, part-names]}
      round-trip: {clauses: [round-trip, punctuation]}

  - name: greater-than
    about: The greater than is part of the name.
    ops: [urlencoded]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a>b", "1"]]
    expect:
      json: '{"a>b": "1"}'

  - name: question-mark
    about: The question mark is part of the name.
    ops: [urlencoded]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a?b", "1"]]
    expect:
      json: '{"a?b": "1"}'

  - name: at-sign
    about: The at sign is part of the name.
    ops: [urlencoded]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a@b", "1"]]
    expect:
      json: '{"a@b": "1"}'

  - name: opening-bracket
    about: The opening bracket is part of the name.
    clauses: [punctuation]
    input:
      fields: [["a[b", "1"]]
    expect:
      json: '{"a[b": "1"}'
    for:
      urlencoded: {clauses: [punctuation, urlencoded]}
      multipart: {clauses: [punctuation, part-names]}
      round-trip:
        clauses: [round-trip, punctuation]
        expect:
          one_of:
            - {json: '{"a[b": "1"}'}
            - {refused: true}

  - name: backslash
    about: The backslash is part of the name.
    clauses: [punctuation]
    input:
      fields: [['a\b', "1"]]
    expect:
      json: '{"a\\b": "1"}'
    for:
      urlencoded: {clauses: [punctuation, urlencoded]}
      multipart: {level: should, clauses: [backslash]}
      round-trip: {clauses: [round-trip, punctuation]}

  - name: closing-bracket
    about: The closing bracket is part of the name.
    clauses: [punctuation]
    input:
      fields: [["a]b", "1"]]
    expect:
      json: '{"a]b": "1"}'
    for:
      urlencoded: {clauses: [punctuation, urlencoded]}
      multipart: {clauses: [punctuation, part-names]}
      round-trip:
        clauses: [round-trip, punctuation]
        expect:
          one_of:
            - {json: '{"a]b": "1"}'}
            - {refused: true}

  - name: caret
    about: The caret is part of the name.
    ops: [urlencoded]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a^b", "1"]]
    expect:
      json: '{"a^b": "1"}'

  - name: underscore
    about: The underscore is part of the name.
    ops: [urlencoded]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a_b", "1"]]
    expect:
      json: '{"a_b": "1"}'

  - name: backtick
    about: The backtick is part of the name.
    ops: [urlencoded]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a`b", "1"]]
    expect:
      json: '{"a`b": "1"}'

  - name: opening-brace
    about: The opening brace is part of the name.
    ops: [urlencoded]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a{b", "1"]]
    expect:
      json: '{"a{b": "1"}'

  - name: bar
    about: The bar is part of the name.
    ops: [urlencoded]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a|b", "1"]]
    expect:
      json: '{"a|b": "1"}'

  - name: closing-brace
    about: The closing brace is part of the name.
    ops: [urlencoded]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a}b", "1"]]
    expect:
      json: '{"a}b": "1"}'

  - name: tilde
    about: The tilde is part of the name.
    ops: [urlencoded]
    clauses: [punctuation, urlencoded]
    input:
      fields: [["a~b", "1"]]
    expect:
      json: '{"a~b": "1"}'

  - name: other-marks
    about: The rest of ASCII punctuation is part of the name.
    ops: [multipart, entries, form, round-trip]
    clauses: [punctuation]
    input:
      fields: [["a!#$%&'()*+;<=>?@^_`{|}~b", "1"]]
    expect:
      json: '{"a!#$%&''()*+;<=>?@^_`{|}~b": "1"}'
    # Each operation leaves out the marks for which it has a case of their own.
    for:
      multipart:
        input:
          fields: [["a!#$()<>?@^_`{|}~b", "1"]]
        expect:
          json: '{"a!#$()<>?@^_`{|}~b": "1"}'
      form:
        input:
          fields: [["a!$%&()*+;<=>?@^_`{|}~b", "1"]]
        expect:
          json: '{"a!$%&()*+;<=>?@^_`{|}~b": "1"}'
      round-trip:
        clauses: [round-trip, punctuation]
        expect:
          json: '{"a!#$''()*;<>?@^_`{|}~b": "1"}'

  - name: index-as-text
    about: With no bracket notation declared, an index is part of the name.
    clauses: [punctuation]
    input:
      fields: [["t[0]", "1"]]
    expect:
      json: '{"t[0]": "1"}'
    for:
      round-trip: {clauses: [round-trip, punctuation]}

  - name: key-as-text
    about: With no bracket notation declared, a key in brackets is part of the name.
    clauses: [punctuation]
    input:
      fields: [["a[k]", "1"]]
    expect:
      json: '{"a[k]": "1"}'
    for:
      round-trip: {clauses: [round-trip, punctuation]}

  - name: empty-brackets-as-text
    about: With no bracket notation declared, a pair of empty brackets is part of the name.
    clauses: [punctuation]
    input:
      fields: [["t[]", "1"]]
    expect:
      json: '{"t[]": "1"}'
    for:
      round-trip: {clauses: [round-trip, punctuation]}

  - name: repeated-with-brackets
    about: With no bracket notation declared, a repeated name keeps its brackets.
    ops: [urlencoded, multipart, entries, form]
    clauses: [punctuation, repeat]
    input:
      notations: [repeat]
      fields: [["t[]", "p"], ["t[]", "q"]]
    expect:
      json: '{"t[]": ["p", "q"]}'

  - name: dots-at-the-ends
    about: With no dots declared, a name may start or end with one.
    ops: [urlencoded, multipart, entries, form]
    clauses: [punctuation]
    input:
      fields: [[".a", "1"], ["b.", "2"]]
    expect:
      json: '{".a": "1", "b.": "2"}'

  - name: spaces-at-the-ends
    about: Spaces around a name are part of it.
    clauses: [punctuation]
    input:
      fields: [[" a", "1"], ["b ", "2"]]
    expect:
      json: '{" a": "1", "b ": "2"}'
    for:
      round-trip: {clauses: [round-trip, punctuation]}

  - name: hyphen-and-underscore
    about: A hyphen and an underscore make different names.
    clauses: [punctuation]
    input:
      fields: [["a-b", "1"], ["a_b", "2"], ["_a", "3"], ["-a", "4"]]
    expect:
      json: '{"a-b": "1", "a_b": "2", "_a": "3", "-a": "4"}'
    for:
      round-trip: {clauses: [round-trip, punctuation]}

  - name: looks-escaped
    about: A name that looks like an escape is not decoded again.
    clauses: [punctuation]
    input:
      fields: [["a%41", "1"], ["b%5Bk%5D", "2"]]
    expect:
      json: '{"a%41": "1", "b%5Bk%5D": "2"}'
    for:
      round-trip: {clauses: [round-trip, punctuation]}

  - name: line-break
    about: A line break in a name is part of it.
    clauses: [transport]
    input:
      fields: [["a\r\nb", "1"]]
    expect:
      json: '{"a\r\nb": "1"}'
    for:
      round-trip: {clauses: [round-trip, transport]}

  - name: digits
    about: A name of digits is a name, not an index.
    clauses: [special-names]
    input:
      fields: [["1", "p"], ["0", "q"], ["007", "r"]]
    expect:
      json: '{"1": "p", "0": "q", "007": "r"}'
    for:
      round-trip: {clauses: [round-trip, special-names]}

  - name: latin
    about: Accented letters are part of the name.
    ops: [urlencoded, multipart]
    clauses: [same-data]
    input:
      fields: [["prénom", "1"]]
    expect:
      json: '{"prénom": "1"}'

  - name: not-normalised
    about: A combining accent is kept apart from its letter and is part of the name.
    clauses: [same-data]
    input:
      fields: [["e\u0301K", "1"]]
    expect:
      json: '{"éK": "1"}'
    for:
      round-trip: {clauses: [round-trip, same-data]}

  - name: cyrillic-and-arabic
    about: Cyrillic and Arabic letters are part of the name.
    ops: [urlencoded, multipart]
    clauses: [same-data]
    input:
      fields: [["имяاسم", "1"]]
    expect:
      json: '{"имяاسم": "1"}'

  - name: han
    about: Han characters are part of the name.
    clauses: [same-data]
    input:
      fields: [["名前", "1"]]
    expect:
      json: '{"名前": "1"}'
    for:
      round-trip: {clauses: [round-trip, same-data]}

  - name: emoji
    about: A character past U+FFFF is part of the name.
    clauses: [same-data]
    input:
      fields: [["a😀", "1"]]
    expect:
      json: '{"a😀": "1"}'
    for:
      round-trip: {clauses: [round-trip, same-data]}

  - name: unicode-spaces
    about: Spaces beyond ASCII are part of the name.
    ops: [urlencoded, multipart]
    clauses: [same-data]
    input:
      fields: [["\u00a0a\u2028b\u3000", "1"]]
    expect:
      json: "{\"\u00a0a\u2028b\u3000\": \"1\"}"

  - name: holds-a-parameter
    about: A name that reads like a file name parameter makes no file.
    ops: [multipart]
    clauses: [punctuation, part-names]
    input:
      fields: [["a;filename=b", "1"]]
    expect:
      json: '{"a;filename=b": "1"}'

  - name: ends-in-backslash
    about: A backslash before the closing quote does not escape it.
    ops: [multipart]
    level: should
    clauses: [backslash]
    input:
      fields: [['a\', "1"], ["z", "2"]]
    expect:
      json: '{"a\\": "1", "z": "2"}'
