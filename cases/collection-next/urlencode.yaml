# The rules set no order, so beyond the sample, a case at must has its names sorted.
op: collection-next.urlencode
cases:
  - name: null-is-empty
    about: A null is the empty string, not the word and not a missing pair.
    clauses: [urlencode-null]
    input: {json: '[{"name": "a", "value": null}, {"name": "b", "value": "x"}]'}
    expect: {body: a=&b=x}

  - name: true-is-one
    about: True is the digit 1.
    clauses: [urlencode-boolean]
    input: {json: '[{"name": "a", "value": true}]'}
    expect: {body: a=1}

  - name: false-is-zero
    about: False is the digit 0, where a cast to a string gives a word or nothing.
    clauses: [urlencode-boolean]
    input: {json: '[{"name": "a", "value": false}]'}
    expect: {body: a=0}

  - name: literal-words-stay-words
    about: Strings that spell the literals are not converted.
    clauses: [urlencode-boolean, urlencode-null]
    input: {json: '[{"name": "a", "value": "true"}, {"name": "b", "value": "false"}, {"name": "c", "value": "null"}]'}
    expect: {body: a=true&b=false&c=null}

  - name: zero-is-kept
    about: Zero is falsy in many languages, and still a value.
    clauses: [urlencode-pairs]
    input: {json: '[{"name": "a", "value": 0}, {"name": "b", "value": "0"}]'}
    expect: {body: a=0&b=0}

  - name: empty-string-is-kept
    about: An empty string gives a pair with nothing after the equals sign.
    clauses: [urlencode-pairs]
    input: {json: '[{"name": "a", "value": ""}]'}
    expect: {body: a=}

  - name: missing-value-is-empty
    about: An element with no value is empty, where the sample code would write "undefined".
    clauses: [ruling-urlencode]
    level: advisory
    input: {json: '[{"name": "a"}]'}
    expect: {body: a=}

  - name: no-elements
    about: An empty array gives an empty body.
    clauses: [urlencode-pairs, base-elements]
    level: should
    input: {json: "[]"}
    expect: {one_of: [{body: ""}, {refused: invalid-document}]}

  - name: prompt-is-not-sent
    about: Only the name and value of an element are translated.
    clauses: [urlencode-pairs]
    input: {json: '[{"prompt": "Title", "value": "x", "name": "a"}]'}
    expect: {body: a=x}

  - name: space-is-percent-20
    about: RFC 3986 has no plus for a space, unlike the form encoders of most standard libraries.
    clauses: [urlencode-escaping]
    input: {json: '[{"name": "a", "value": "x y"}]'}
    expect: {body: a=x%20y}

  - name: outer-spaces-are-kept
    about: A value is not trimmed.
    clauses: [urlencode-escaping]
    input: {json: '[{"name": "a", "value": "\tx\t"}]'}
    expect: {body: a=%09x%09}

  - name: plus-is-escaped
    about: A bare plus would be read as a space.
    clauses: [urlencode-escaping]
    input: {json: '[{"name": "a", "value": "1+1"}]'}
    expect: {body: a=1%2B1}

  - name: marks-that-javascript-leaves
    about: The four marks `!'()`, which `encodeURIComponent` leaves alone, are escaped wherever they occur.
    clauses: [urlencode-escaping]
    input: {json: '[{"name": "a", "value": "!''()!''()"}]'}
    expect: {body: a=%21%27%28%29%21%27%28%29}

  - name: asterisk-is-escaped
    about: The asterisk is escaped, although HTML's form encoder and Java's leave it.
    clauses: [urlencode-escaping]
    input: {json: '[{"name": "a", "value": "*"}]'}
    expect: {body: a=%2A}

  - name: slash-is-escaped
    about: The slash is escaped, although Python's `quote` leaves it.
    clauses: [urlencode-escaping]
    input: {json: '[{"name": "a", "value": "x/y"}]'}
    expect: {body: a=x%2Fy}

  - name: unreserved-marks
    about: The hyphen, dot, underscore and tilde come through.
    clauses: [urlencode-escaping]
    input: {json: '[{"name": "a", "value": "-._~"}]'}
    expect: {body: a=-._~}

  - name: separators-in-a-value
    about: A value cannot start a pair of its own.
    clauses: [urlencode-escaping]
    input: {json: '[{"name": "a", "value": "x&b=y;c=z"}]'}
    expect: {body: a=x%26b%3Dy%3Bc%3Dz}

  - name: other-reserved-characters
    about: The delimiters that `encodeURI` leaves are escaped.
    clauses: [urlencode-escaping]
    input: {json: '[{"name": "a", "value": ":?#@$,"}]'}
    expect: {body: a=%3A%3F%23%40%24%2C}

  - name: characters-outside-uris
    about: Punctuation that RFC 3986 has no use for is escaped.
    clauses: [urlencode-escaping]
    input: {json: '[{"name": "a", "value": "\"<>\\^`{|}"}]'}
    expect: {body: a=%22%3C%3E%5C%5E%60%7B%7C%7D}

  - name: percent-is-escaped-again
    about: Text that looks escaped already is still text.
    clauses: [urlencode-escaping]
    input: {json: '[{"name": "a", "value": "%41%"}]'}
    expect: {body: a=%2541%25}

  - name: names-are-escaped
    about: A name is escaped just as a value is.
    clauses: [urlencode-escaping]
    input: {json: '[{"name": "a=b&c[d]é", "value": "x"}]'}
    expect: {body: a%3Db%26c%5Bd%5D%C3%A9=x}

  - name: latin-letter-is-utf-8
    about: A letter of Latin-1 takes two bytes, and is not passed as a word character.
    clauses: [urlencode-escaping]
    input: {json: '[{"name": "a", "value": "é"}]'}
    expect: {body: a=%C3%A9}

  - name: surrogate-pair-is-one-character
    about: A character beyond the basic plane takes four bytes, not six.
    clauses: [urlencode-escaping]
    input: {json: '[{"name": "a", "value": "\ud83d\ude00"}]'}
    expect: {body: a=%F0%9F%98%80}

  - name: text-is-not-normalised
    about: A combining accent stays apart from its letter.
    clauses: [urlencode-escaping]
    input: {json: '[{"name": "a", "value": "e\u0301"}]'}
    expect: {body: a=e%CC%81}

  - name: line-breaks-are-kept
    about: A lone LF or CR does not become CRLF, as it would in an HTML form.
    clauses: [urlencode-escaping]
    input: {json: '[{"name": "a", "value": "x\ny\rz"}]'}
    expect: {body: a=x%0Ay%0Dz}

  - name: control-characters
    about: NUL does not end the value, and a small byte still takes two digits.
    clauses: [urlencode-escaping]
    input: {json: '[{"name": "a", "value": "x\u0000\u0001\u007fy"}]'}
    expect: {body: a=x%00%01%7Fy}

  - name: equal-pairs-are-all-kept
    about: An element that repeats another is still a pair.
    clauses: [urlencode-pairs]
    input: {json: '[{"name": "a", "value": "x"}, {"name": "a", "value": "x"}]'}
    expect: {body: a=x&a=x}

  - name: order-is-kept
    about: Pairs are neither sorted nor grouped by name, as a map would leave them.
    clauses: [urlencode-pairs, ruling-urlencode]
    level: advisory
    input: {json: '[{"name": "b", "value": "x"}, {"name": "2", "value": "y"}, {"name": "b", "value": "z"}, {"name": "1", "value": "w"}]'}
    expect: {body: b=x&2=y&b=z&1=w}

  - name: host-language-names
    about: Names that JavaScript objects inherit are ordinary names.
    clauses: [urlencode-pairs]
    input: {json: '[{"name": "__proto__", "value": "x"}, {"name": "constructor", "value": "y"}]'}
    expect: {body: __proto__=x&constructor=y}

  - name: empty-name
    about: An empty name still gives a pair.
    clauses: [urlencode-pairs, ruling-urlencode]
    level: advisory
    input: {json: '[{"name": "", "value": "x"}]'}
    expect: {body: =x}

  - name: negative-fraction
    about: A fraction keeps its sign and its dot.
    clauses: [urlencode-pairs]
    input: {json: '[{"name": "a", "value": -1.5}]'}
    expect: {body: a=-1.5}

  - name: long-integer-keeps-its-digits
    about: All sixteen digits arrive, although `%g` and PHP's cast of a float keep fewer.
    clauses: [urlencode-pairs]
    input: {json: '[{"name": "a", "value": 4111111111111111}]'}
    expect: {body: a=4111111111111111}

  - name: sign-of-an-exponent-is-escaped
    about: However a large number is spelled, a plus in it is escaped.
    clauses: [urlencode-escaping]
    input: {json: '[{"name": "a", "value": 1e+21}]'}
    expect: {body: a=1e%2B21}

  - name: integer-past-a-double
    about: An integer that a double cannot hold keeps its last digit.
    clauses: [ruling-urlencode]
    level: advisory
    input: {json: '[{"name": "a", "value": 9007199254740993}]'}
    expect: {body: a=9007199254740993}

  - name: digits-in-a-string-stay-as-spelled
    about: A string that looks like a number is not read as one.
    clauses: [urlencode-pairs]
    input: {json: '[{"name": "a", "value": "007"}, {"name": "b", "value": "1.50"}, {"name": "c", "value": "9007199254740993"}]'}
    expect: {body: a=007&b=1.50&c=9007199254740993}

  - name: over-a-thousand-pairs
    about: No pair is silently dropped at the cap of 1,000 that query-string libraries often have.
    clauses: [urlencode-pairs]
    input:
      json: !join ["[", !repeat {times: 1001, item: '{"name":"a","value":{i}},'}, '{"name":"z","value":"end"}]']
    expect:
      one_of:
        - body: !join [!repeat {times: 1001, item: "a={i}&"}, z=end]
        - {refused: true}

  - name: array-as-value
    about: An array is no value, and is not joined into one.
    clauses: [ruling-reading]
    level: advisory
    input: {json: '[{"name": "a", "value": ["x", "y"]}]'}
    expect: {refused: [invalid-document, invalid-value, unrepresentable]}

  - name: element-without-a-name
    about: A value with no name cannot be sent.
    clauses: [ruling-reading]
    level: advisory
    input: {json: '[{"value": "x"}]'}
    expect: {refused: invalid-document}

  - name: object-in-place-of-the-array
    about: Only an array can be translated.
    clauses: [ruling-reading]
    level: advisory
    input: {json: '{"name": "a", "value": "x"}'}
    expect: {refused: invalid-document}

  - name: one-name-with-every-kind
    about: Each value of a repeated name is translated by itself, and 1, "1" and true are all kept.
    clauses: [urlencode-boolean, urlencode-null]
    input:
      json: '[{"name": "a", "value": 1}, {"name": "a", "value": true}, {"name": "a", "value": "1"}, {"name": "a", "value": null}, {"name": "a", "value": false}]'
    expect: {body: a=1&a=1&a=1&a=&a=0}

  - name: value-beats-type-and-list
    about: An element's value is translated whatever its type, and its list adds nothing.
    clauses: [urlencode-pairs]
    input:
      json: '[{"name": "a", "value": 2, "type": "number", "list": {"default": 1, "options": [{"value": 1}, {"value": 2}]}}]'
    expect: {body: a=2}

  - name: name-with-a-space-and-marks
    about: The space and the marks that JavaScript leaves are escaped in a name too.
    clauses: [urlencode-escaping]
    input:
      json: '[{"name": "a b*(!'')", "value": "x"}]'
    expect: {body: a%20b%2A%28%21%27%29=x}
