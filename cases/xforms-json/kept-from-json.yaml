# Where the page is silent or only recommends, any answer passes that keeps the data, and so does
# a refusal. Our own choice among them is in the other files.
op: xforms-json.to-xml
cases:
  - name: line-feed-and-tab
    about: However they are written, a line feed and a tab are not dropped, swapped or made spaces.
    clauses: [data-kept]
    input: {mapping: starts, json: '{"a": "\tx\ny\tz\n"}'}
    expect: {refused_or: nothing-lost}

  - name: carriage-return
    about: A carriage return does not reach the reader as a line feed, or as nothing.
    clauses: [data-kept]
    input: {mapping: starts, json: '{"a": "x\ry\r\nz"}'}
    expect: {refused_or: nothing-lost}

  - name: line-breaks-in-revised
    about: The revised mapping keeps every kind of line break in an item.
    clauses: [data-kept]
    input: {mapping: revised, json: '["x\ry\r\nz\n\t"]'}
    expect: {refused_or: nothing-lost}

  - name: line-breaks-in-a-marked-string
    about: A marked string keeps its line breaks.
    clauses: [data-kept]
    input: {mapping: marked-strings, json: '{"a": "x\r\ny\t"}'}
    expect: {refused_or: nothing-lost}

  - name: line-breaks-round-trip
    about: What went into the instance as CR, LF or a tab comes out as that.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: starts, media_type: application/json, document: '{"a": "\r\nx\ry\n\tz\n"}'}
    expect: {refused_or: nothing-lost}

  - name: text-around-controls
    about: Controls may be left out or shown as U+FFFD, but the result is XML and the text around them stays.
    clauses: [data-kept]
    input: {mapping: starts, json: '{"a": "a\bb\fc\u0000d\u000be\u001ff"}'}
    expect: {refused_or: nothing-lost}

  - name: text-around-controls-in-revised
    about: A control in an item makes no malformed XML, and does not take the item with it.
    clauses: [data-kept]
    input: {mapping: revised, json: '["\u0001", "x\u0000y]]\b>"]'}
    expect: {refused_or: nothing-lost}

  - name: item-of-only-controls
    about: An item with nothing left does not let the next one take its place.
    clauses: [data-kept]
    input: {mapping: starts, json: '{"a": ["\b", "x"]}'}
    expect: {refused_or: nothing-lost}

  - name: legal-controls
    about: Delete and the C1 controls are XML characters, so nothing excuses their loss.
    clauses: [data-kept]
    input: {mapping: starts, json: '{"a": "x\u007f\u0085\u009fy"}'}
    expect: {refused_or: nothing-lost}

  - name: text-around-non-characters
    about: U+FFFE and U+FFFF make no malformed XML, and end no string.
    clauses: [data-kept]
    input: {mapping: starts, json: '{"a": "x\ufffe\uffffy"}'}
    expect: {refused_or: nothing-lost}

  - name: text-around-a-lone-surrogate
    about: Half a pair does not swallow the character after it.
    clauses: [data-kept]
    input: {mapping: starts, json: '{"a": "x\ud83dy"}'}
    expect:
      one_of:
        - xml: '<json><a>xy</a></json>'
        - xml: '<json><a>x&#xFFFD;y</a></json>'
        - refused: true

  - name: value-of-any-spelling
    about: A number may be spelled anew, but an exponent or a small fraction keeps its value.
    clauses: [data-kept, number]
    input: {mapping: starts, json: '{"a": [1.50, 1E+3, 25e-02, 0.0000001, 1e21, -1.5e-10]}'}
    expect: {refused_or: nothing-lost}

  - name: number-below-a-double
    about: A number too small for a double does not become zero.
    clauses: [data-kept, number]
    input: {mapping: starts, json: '{"a": 1e-400}'}
    expect: {refused_or: nothing-lost}

  - name: long-numbers-round-trip
    about: Digits that a double would round come back.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: starts, media_type: application/json, document: '{"a": [9007199254740993, -0.10000000000000000001]}'}
    expect: {refused_or: nothing-lost}

  - name: empty-array
    about: The page gives an empty array no item, so none comes back.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: starts, media_type: application/json, document: '{"a": [], "b": "x"}'}
    expect: {refused_or: nothing-lost}

  - name: after-an-empty-array
    about: An empty array takes nothing from the array after it.
    clauses: [data-kept, array-starts]
    input: {mapping: starts, json: '{"a": [], "b": ["x", "y"]}'}
    expect: {refused_or: values-kept}

  - name: empty-string-and-object
    about: An empty string and an empty object may be confused with each other, but neither goes or becomes null.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: starts, media_type: application/json, document: '{"a": "", "b": {}, "c": ["", "x"]}'}
    expect: {refused_or: nothing-lost}

  - name: empty-containers-where-strings-are-marked
    about: Empty containers gain no item and disturb no neighbour.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: marked-strings, media_type: application/json, document: '{"a": {}, "b": [], "c": ""}'}
    expect: {refused_or: nothing-lost}

  - name: values-of-inner-arrays
    about: Whatever stands for an array in an array holds each value, with its type.
    clauses: [data-kept]
    input: {mapping: starts, json: '{"a": [1, [2, 3], 4]}'}
    expect: {refused_or: values-kept}

  - name: array-in-array
    about: An inner array does not come back flattened.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: starts, media_type: application/json, document: '{"a": [1, [2, 3], 4]}'}
    expect: {refused_or: nothing-lost}

  - name: empty-array-in-array
    about: An empty inner array does not vanish and shift the items after it.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: starts, media_type: application/json, document: '{"a": [[], 1]}'}
    expect: {refused_or: nothing-lost}

  - name: array-in-marked-array
    about: Two marked rows do not come back as one.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: marked-strings, media_type: application/json, document: '{"a": [[1], [2]]}'}
    expect: {refused_or: nothing-lost}

  - name: values-of-a-root-array
    about: An array at the root does not become an empty instance, or its first item.
    clauses: [data-kept]
    input: {mapping: starts, json: '[{"a": 1}, {"a": 2}]'}
    expect: {refused_or: values-kept}

  - name: root-array
    about: An array at the root does not come back as an object.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: starts, media_type: application/json, document: '[{"a": 1}]'}
    expect: {refused_or: nothing-lost}

  - name: values-of-a-marked-root-array
    about: The marked versions drop no item of an array at the root either.
    clauses: [data-kept]
    input: {mapping: marked-non-strings, json: '[1, 2]'}
    expect: {refused_or: values-kept}

  - name: root-scalar
    about: A string at the root is not dropped, or split into characters.
    clauses: [data-kept]
    input: {mapping: starts, json: '"text"'}
    expect: {refused_or: values-kept}

  - name: root-scalar-in-revised
    about: A falsy value at the root comes back as itself.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: revised, media_type: application/json, document: '0'}
    expect: {refused_or: nothing-lost}

  - name: root-null-in-revised
    about: Null at the root does not come back as an empty object or string.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: revised, media_type: application/json, document: 'null'}
    expect: {refused_or: nothing-lost}

  - name: names-that-cannot-start-an-element
    about: The empty name, and one that begins with a hyphen or a dot, give XML that holds their values.
    clauses: [data-kept]
    input: {mapping: starts, json: '{"": "1", "-a": "2", ".b": "3"}'}
    expect: {refused_or: values-kept}

  - name: names-that-cannot-start-an-element-round-trip
    about: Such names come back, apart from the names that might stand in for them.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: starts, media_type: application/json, document: '{"": "1", "_": "2", "-a": "3", "_-a": "4", "_a": "5"}'}
    expect: {refused_or: nothing-lost}

  - name: index-like-names
    about: An object whose names count from zero comes back as an object.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: starts, media_type: application/json, document: '{"a": {"0": "x", "1": "y"}}'}
    expect: {refused_or: nothing-lost}

  - name: colon-in-a-name
    about: What stands before a colon is not dropped as a prefix.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: starts, media_type: application/json, document: '{"dc:title": "1", "title": "2", "xml:lang": "3"}'}
    expect: {refused_or: nothing-lost}

  - name: colon-in-a-revised-name
    about: A name with a colon comes back whole from the revised mapping.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: revised, media_type: application/json, document: '{"dc:title": "1", "title": "2"}'}
    expect: {refused_or: nothing-lost}

  - name: fifth-edition-characters
    about: A name comes back whichever edition of XML decides what is legal in it.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: starts, media_type: application/json, document: '{"€😀": "v"}'}
    expect: {refused_or: nothing-lost}

  - name: fifth-edition-characters-in-revised
    about: An emoji in a name comes back, escaped on the way or not.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: revised, media_type: application/json, document: '{"€😀": "v"}'}
    expect: {refused_or: nothing-lost}

  - name: control-in-a-name
    about: A control in a name makes no malformed XML.
    clauses: [data-kept]
    input: {mapping: starts, json: '{"a\u0002b": "v"}'}
    expect: {refused_or: values-kept}

  - name: control-in-a-name-round-trip
    about: The page leaves controls out of values only, so a name does not silently become another.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: starts, media_type: application/json, document: '{"a\u0002b": "1", "ab": "2"}'}
    expect: {refused_or: nothing-lost}

  - name: runs-of-underscores
    about: However a run of underscores is escaped, it comes back as long as it was.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: revised, media_type: application/json, document: '{"a__b": 1, "c___d": 2, "__proto__": 3}'}
    expect: {refused_or: nothing-lost}

  - name: name-of-two-underscores
    about: A name of two underscores does not come back as the empty name.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: revised, media_type: application/json, document: '{"__": 1}'}
    expect: {refused_or: nothing-lost}

  - name: name-that-looks-escaped
    about: A name that spells an escape does not come back as an asterisk. The page's own rule writes __22A_, which is U+022A too.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: revised, media_type: application/json, document: '{"__2A_": 1}'}
    expect:
      one_of:
        - {content_type: application/json, body: '{"__2A_": 1}'}
        - {content_type: application/json, body: '{"\u022A": 1}'}
        - {refused: true}

  - name: odd-names-where-strings-are-marked
    about: The first marked version shows no odd name, but may not change one.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: marked-strings, media_type: application/json, document: '{"a b": ["<&", 1], "a_b": true}'}
    expect: {refused_or: nothing-lost}

  - name: odd-names-where-non-strings-are-marked
    about: The second marked version keeps two arrays apart whose names collide once replaced.
    op: xforms-json.serialize
    clauses: [data-kept, round-trip]
    input: {mapping: marked-non-strings, media_type: application/json, document: '{"a b": [1, 2], "a*b": ["<&"]}'}
    expect: {refused_or: nothing-lost}

  - name: null-as-printed-where-strings-are-marked
    about: The page prints no element for this null. Any reading passes that is not a string.
    clauses: [data-kept, types-distinct]
    input: {mapping: marked-strings, json: '{"p": null}'}
    expect:
      one_of:
        - xml: '<json><p/></json>'
        - xml: '<json><p>null</p></json>'
        - xml: '<json><p type="null"/></json>'
        - xml: '<json/>'
        - refused: true

  - name: null-as-printed-where-non-strings-are-marked
    about: The page prints no element here either, and an unmarked one would be a string.
    clauses: [data-kept, types-distinct]
    input: {mapping: marked-non-strings, json: '{"p": null}'}
    expect:
      one_of:
        - xml: '<json><p type="null"/></json>'
        - xml: '<json><p type="null">null</p></json>'
        - xml: '<json/>'
        - refused: true

  - name: repeated-name
    about: Both members stay, or the last, as ECMA-262 orders, which the page cites.
    clauses: [data-kept]
    input: {mapping: starts, json: '{"a": "1", "a": "2"}'}
    expect:
      one_of:
        - xml: '<json><a>1</a><a>2</a></json>'
        - xml: '<json><a starts="array">1</a><a>2</a></json>'
        - xml: '<json><a>2</a></json>'
        - refused: true

  - name: unquoted-name
    about: A parser that accepts an unquoted name keeps its member.
    clauses: [data-kept]
    input: {mapping: starts, json: '{size: 50}'}
    expect:
      one_of:
        - xml: '<json><size type="number">50</size></json>'
        - refused: true

  - name: trailing-comma
    about: A parser that accepts a last comma adds no item for it.
    clauses: [data-kept]
    input: {mapping: starts, json: '{"a": ["1", "2",]}'}
    expect:
      one_of:
        - xml: '<json><a starts="array">1</a><a>2</a></json>'
        - refused: true

  - name: not-a-number
    about: A parser that accepts NaN does not make it null or zero.
    clauses: [data-kept]
    input: {mapping: starts, json: '{"a": NaN}'}
    expect:
      one_of:
        - xml: '<json><a type="number">NaN</a></json>'
        - xml: '<json><a type="number">nan</a></json>'
        - xml: '<json><a>NaN</a></json>'
        - refused: true

  - name: cut-short
    about: A parser that accepts a text with no end keeps its last member.
    clauses: [data-kept]
    input: {mapping: starts, json: '{"a": "1", "b": "2"'}
    expect:
      one_of:
        - xml: '<json><a>1</a><b>2</b></json>'
        - refused: true

  - name: second-value
    about: What follows the first value is not dropped.
    clauses: [data-kept]
    input: {mapping: starts, json: '{"a": "1"} {"b": "2"}'}
    expect:
      one_of:
        - xml: '<json><a>1</a><b>2</b></json>'
        - refused: true

  - name: byte-order-mark
    about: A byte-order mark does not make the text an empty instance.
    clauses: [data-kept]
    input: {mapping: starts, json: "\ufeff{\"a\": \"x\"}"}
    expect:
      one_of:
        - xml: '<json><a>x</a></json>'
        - refused: true

  - name: media-type-with-a-parameter
    about: JSON that is labelled with a charset is not taken for text or for XML.
    op: xforms-json.serialize
    clauses: [data-kept, mediatype-xml]
    input: {mapping: starts, media_type: 'application/json; charset=UTF-8', as: application/xml, document: '{"a": "é"}'}
    expect:
      one_of:
        - content_type: application/xml
          body: '<json><a>é</a></json>'
        - refused: true

  - name: json-suffix
    about: An instance that is accepted in a +json type goes in that type.
    op: xforms-json.serialize
    clauses: [data-kept, default-media-type]
    input: {mapping: starts, media_type: application/hal+json, document: '{"a": 1}'}
    expect:
      one_of:
        - content_type: application/hal+json
          body: '{"a": 1}'
        - refused: true

  - name: xml-suffix
    about: A body that is labelled +xml is XML, though its type also says json.
    op: xforms-json.serialize
    clauses: [data-kept, mediatype-xml]
    input: {mapping: starts, media_type: application/json, as: application/vnd.example.json+xml, document: '{"a": "x"}'}
    expect:
      one_of:
        - content_type: application/vnd.example.json+xml
          body: '<json><a>x</a></json>'
        - refused: true
