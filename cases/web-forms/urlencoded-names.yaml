op: web-forms.urlencoded
cases:
  - name: space
    about: The space is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a+b=1"
    expect:
      json: '{"a b": "1"}'

  - name: exclamation-mark
    about: The exclamation mark is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%21b=1"
    expect:
      json: '{"a!b": "1"}'

  - name: double-quote
    about: The double quote is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%22b=1"
    expect:
      json: '{"a\"b": "1"}'

  - name: hash
    about: The hash is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%23b=1"
    expect:
      json: '{"a#b": "1"}'

  - name: dollar
    about: The dollar is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%24b=1"
    expect:
      json: '{"a$b": "1"}'

  - name: percent
    about: The percent is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%25b=1"
    expect:
      json: '{"a%b": "1"}'

  - name: ampersand
    about: The ampersand is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%26b=1"
    expect:
      json: '{"a&b": "1"}'

  - name: apostrophe
    about: The apostrophe is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%27b=1"
    expect:
      json: '{"a''b": "1"}'

  - name: opening-parenthesis
    about: The opening parenthesis is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%28b=1"
    expect:
      json: '{"a(b": "1"}'

  - name: closing-parenthesis
    about: The closing parenthesis is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%29b=1"
    expect:
      json: '{"a)b": "1"}'

  - name: asterisk
    about: The asterisk is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a*b=1"
    expect:
      json: '{"a*b": "1"}'

  - name: plus
    about: The plus is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%2Bb=1"
    expect:
      json: '{"a+b": "1"}'

  - name: comma
    about: The comma is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%2Cb=1"
    expect:
      json: '{"a,b": "1"}'

  - name: hyphen
    about: The hyphen is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a-b=1"
    expect:
      json: '{"a-b": "1"}'

  - name: dot
    about: The dot is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a.b=1"
    expect:
      json: '{"a.b": "1"}'

  - name: slash
    about: The slash is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%2Fb=1"
    expect:
      json: '{"a/b": "1"}'

  - name: colon
    about: The colon is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%3Ab=1"
    expect:
      json: '{"a:b": "1"}'

  - name: semicolon
    about: The semicolon is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%3Bb=1"
    expect:
      json: '{"a;b": "1"}'

  - name: less-than
    about: The less than is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%3Cb=1"
    expect:
      json: '{"a<b": "1"}'

  - name: equals
    about: The equals is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%3Db=1"
    expect:
      json: '{"a=b": "1"}'

  - name: greater-than
    about: The greater than is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%3Eb=1"
    expect:
      json: '{"a>b": "1"}'

  - name: question-mark
    about: The question mark is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%3Fb=1"
    expect:
      json: '{"a?b": "1"}'

  - name: at-sign
    about: The at sign is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%40b=1"
    expect:
      json: '{"a@b": "1"}'

  - name: opening-bracket
    about: The opening bracket is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%5Bb=1"
    expect:
      json: '{"a[b": "1"}'

  - name: backslash
    about: The backslash is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%5Cb=1"
    expect:
      json: '{"a\\b": "1"}'

  - name: closing-bracket
    about: The closing bracket is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%5Db=1"
    expect:
      json: '{"a]b": "1"}'

  - name: caret
    about: The caret is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%5Eb=1"
    expect:
      json: '{"a^b": "1"}'

  - name: underscore
    about: The underscore is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a_b=1"
    expect:
      json: '{"a_b": "1"}'

  - name: backtick
    about: The backtick is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%60b=1"
    expect:
      json: '{"a`b": "1"}'

  - name: opening-brace
    about: The opening brace is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%7Bb=1"
    expect:
      json: '{"a{b": "1"}'

  - name: bar
    about: The bar is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%7Cb=1"
    expect:
      json: '{"a|b": "1"}'

  - name: closing-brace
    about: The closing brace is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%7Db=1"
    expect:
      json: '{"a}b": "1"}'

  - name: tilde
    about: The tilde is part of the name.
    clauses: [punctuation, urlencoded]
    input:
      body: "a%7Eb=1"
    expect:
      json: '{"a~b": "1"}'

  - name: index-as-text
    about: With no bracket notation declared, an index is part of the name.
    clauses: [punctuation]
    input:
      body: "t%5B0%5D=1"
    expect:
      json: '{"t[0]": "1"}'

  - name: key-as-text
    about: With no bracket notation declared, a key in brackets is part of the name.
    clauses: [punctuation]
    input:
      body: "a%5Bk%5D=1"
    expect:
      json: '{"a[k]": "1"}'

  - name: empty-brackets-as-text
    about: With no bracket notation declared, a pair of empty brackets is part of the name.
    clauses: [punctuation]
    input:
      body: "t%5B%5D=1"
    expect:
      json: '{"t[]": "1"}'

  - name: repeated-with-brackets
    about: With no bracket notation declared, a repeated name keeps its brackets.
    clauses: [punctuation, repeat]
    input:
      notations: [repeat]
      body: "t%5B%5D=p&t%5B%5D=q"
    expect:
      json: '{"t[]": ["p", "q"]}'

  - name: dots-at-the-ends
    about: With no dots declared, a name may start or end with one.
    clauses: [punctuation]
    input:
      body: ".a=1&b.=2"
    expect:
      json: '{".a": "1", "b.": "2"}'

  - name: spaces-at-the-ends
    about: Spaces around a name are part of it.
    clauses: [punctuation]
    input:
      body: "+a=1&b+=2"
    expect:
      json: '{" a": "1", "b ": "2"}'

  - name: hyphen-and-underscore
    about: A hyphen and an underscore make different names.
    clauses: [punctuation]
    input:
      body: "a-b=1&a_b=2&_a=3&-a=4"
    expect:
      json: '{"a-b": "1", "a_b": "2", "_a": "3", "-a": "4"}'

  - name: looks-escaped
    about: A name that looks like an escape is not decoded again.
    clauses: [punctuation]
    input:
      body: "a%2541=1&b%255Bk%255D=2"
    expect:
      json: '{"a%41": "1", "b%5Bk%5D": "2"}'

  - name: line-break
    about: A line break in a name is part of it.
    clauses: [transport]
    input:
      body: "a%0D%0Ab=1"
    expect:
      json: '{"a\r\nb": "1"}'

  - name: digits
    about: A name of digits is a name, not an index.
    clauses: [special-names]
    input:
      body: "1=p&0=q&007=r"
    expect:
      json: '{"1": "p", "0": "q", "007": "r"}'

  - name: latin
    about: Accented letters are part of the name.
    clauses: [same-data]
    input:
      body: "pr%C3%A9nom=1"
    expect:
      json: '{"prénom": "1"}'

  - name: not-normalised
    about: A combining accent is kept apart from its letter and is part of the name.
    clauses: [same-data]
    input:
      body: "e%CC%81%E2%84%AA=1"
    expect:
      json: '{"éK": "1"}'

  - name: cyrillic-and-arabic
    about: Cyrillic and Arabic letters are part of the name.
    clauses: [same-data]
    input:
      body: "%D0%B8%D0%BC%D1%8F%D8%A7%D8%B3%D9%85=1"
    expect:
      json: '{"имяاسم": "1"}'

  - name: han
    about: Han characters are part of the name.
    clauses: [same-data]
    input:
      body: "%E5%90%8D%E5%89%8D=1"
    expect:
      json: '{"名前": "1"}'

  - name: emoji
    about: A character past U+FFFF is part of the name.
    clauses: [same-data]
    input:
      body: "a%F0%9F%98%80=1"
    expect:
      json: '{"a😀": "1"}'

  - name: unicode-spaces
    about: Spaces beyond ASCII are part of the name.
    clauses: [same-data]
    input:
      body: "%C2%A0a%E2%80%A8b%E3%80%80=1"
    expect:
      json: "{\"\u00a0a\u2028b\u3000\": \"1\"}"
