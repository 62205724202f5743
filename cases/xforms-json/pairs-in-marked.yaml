# Two features of a marked version where they meet.
op: xforms-json.to-xml
cases:
  - name: strings-mixed-items-back
    about: Each item is a string only by its own mark.
    op: xforms-json.to-json
    clauses: [reverse, marked-strings.arrays, marked-strings.types]
    input: {mapping: marked-strings, xml: '<json><a array="true" type="string">1</a><a array="true">2</a><a array="true">true</a><a array="true" type="string">true</a></json>'}
    expect: {json: '{"a": ["1", 2, true, "true"]}'}

  - name: non-strings-mixed-items
    about: Each item carries its own type, or none.
    clauses: [marked-non-strings.arrays, marked-non-strings.types]
    input: {mapping: marked-non-strings, json: '{"a": [1, "2", false, 0]}'}
    expect: {xml: '<json><a array="true" type="number">1</a><a array="true">2</a><a array="true" type="boolean">false</a><a array="true" type="number">0</a></json>'}

  - name: non-strings-mixed-items-back
    about: An untyped item is a string, whatever came before.
    op: xforms-json.to-json
    clauses: [reverse, marked-non-strings.arrays, marked-non-strings.types]
    input: {mapping: marked-non-strings, xml: '<json><a array="true" type="number">1</a><a array="true">2</a><a array="true" type="boolean">false</a><a array="true" type="number">0</a></json>'}
    expect: {json: '{"a": [1, "2", false, 0]}'}

  - name: strings-arrays-inside-items
    about: An array of one inside an item is marked, and a plain member there is not.
    clauses: [marked-strings.arrays, marked-strings.types]
    input: {mapping: marked-strings, json: '{"a": [{"a": ["x"]}, {"a": "y"}]}'}
    expect: {xml: '<json><a array="true"><a array="true" type="string">x</a></a><a array="true"><a type="string">y</a></a></json>'}

  - name: strings-arrays-inside-items-back
    about: Each item has its own arrays and its own members.
    op: xforms-json.to-json
    clauses: [reverse, marked-strings.arrays, marked-strings.types]
    input: {mapping: marked-strings, xml: '<json><a array="true"><a array="true" type="string">x</a></a><a array="true"><a type="string">y</a></a></json>'}
    expect: {json: '{"a": [{"a": ["x"]}, {"a": "y"}]}'}

  - name: non-strings-arrays-inside-items
    about: The mark of an outer array does not spread to the members of its items.
    clauses: [marked-non-strings.arrays]
    input: {mapping: marked-non-strings, json: '{"a": [{"a": [1]}, {"a": 2}]}'}
    expect: {xml: '<json><a array="true"><a array="true" type="number">1</a></a><a array="true"><a type="number">2</a></a></json>'}

  - name: non-strings-arrays-inside-items-back
    about: An array of one inside an item is not unwrapped, and its namesake in the next is no item.
    op: xforms-json.to-json
    clauses: [reverse, marked-non-strings.arrays]
    input: {mapping: marked-non-strings, xml: '<json><a array="true"><a array="true" type="number">1</a></a><a array="true"><a type="number">2</a></a></json>'}
    expect: {json: '{"a": [{"a": [1]}, {"a": 2}]}'}

  - name: strings-falsy-and-equal-items
    about: Zero, false, the empty string and a repeat each hold their place.
    clauses: [marked-strings.arrays, marked-strings.types]
    input: {mapping: marked-strings, json: '{"a": [0, false, "", 0]}'}
    expect: {xml: '<json><a array="true">0</a><a array="true">false</a><a array="true" type="string"/><a array="true">0</a></json>'}

  - name: strings-falsy-and-equal-items-back
    about: Zero, false, the empty string and a repeat all come back.
    op: xforms-json.to-json
    clauses: [reverse, marked-strings.arrays, marked-strings.types]
    input: {mapping: marked-strings, xml: '<json><a array="true">0</a><a array="true">false</a><a array="true" type="string"/><a array="true">0</a></json>'}
    expect: {json: '{"a": [0, false, "", 0]}'}

  - name: strings-neighbours
    about: An array ends with its member, though the next name differs only in case.
    clauses: [marked-strings.arrays]
    input: {mapping: marked-strings, json: '{"a": [1], "A": [-2.5], "b": 3}'}
    expect: {xml: '<json><a array="true">1</a><A array="true">-2.5</A><b>3</b></json>'}

  - name: strings-neighbours-back
    about: A neighbour whose name differs only in case joins no array.
    op: xforms-json.to-json
    clauses: [reverse, marked-strings.arrays]
    input: {mapping: marked-strings, xml: '<json><a array="true">1</a><A array="true">-2.5</A><b>3</b></json>'}
    expect: {json: '{"a": [1], "A": [-2.5], "b": 3}'}

  - name: non-strings-names-that-differ-in-case
    about: Names that differ only in case are different elements.
    clauses: [marked-non-strings.types]
    input: {mapping: marked-non-strings, json: '{"a": "1", "A": "2"}'}
    expect: {xml: '<json><a>1</a><A>2</A></json>'}

  - name: non-strings-names-that-differ-in-case-back
    about: Tags that differ only in case are different members.
    op: xforms-json.to-json
    clauses: [reverse, marked-non-strings.types]
    input: {mapping: marked-non-strings, xml: '<json><a>1</a><A>2</A></json>'}
    expect: {json: '{"a": "1", "A": "2"}'}

  - name: strings-text
    about: A marked string keeps its spaces, and its markup stays text.
    clauses: [marked-strings.types, string-markup]
    input: {mapping: marked-strings, json: '{"a": " <é> &amp; \" "}'}
    expect: {xml: '<json><a type="string"> &lt;é&gt; &amp;amp; " </a></json>'}

  - name: strings-text-back
    about: A marked string comes back with its spaces and markup.
    op: xforms-json.to-json
    clauses: [reverse, marked-strings.types, string-markup]
    input: {mapping: marked-strings, xml: '<json><a type="string"> &lt;é&gt; &amp;amp; " </a></json>'}
    expect: {json: '{"a": " <é> &amp; \" "}'}

  - name: non-strings-text
    about: An unmarked string keeps its spaces, and its markup stays text.
    clauses: [marked-non-strings.types, string-markup]
    input: {mapping: marked-non-strings, json: '{"a": " <é> &amp; \" "}'}
    expect: {xml: '<json><a> &lt;é&gt; &amp;amp; " </a></json>'}

  - name: non-strings-text-back
    about: An unmarked string comes back with its spaces and markup.
    op: xforms-json.to-json
    clauses: [reverse, marked-non-strings.types, string-markup]
    input: {mapping: marked-non-strings, xml: '<json><a> &lt;é&gt; &amp;amp; " </a></json>'}
    expect: {json: '{"a": " <é> &amp; \" "}'}

  - name: strings-beyond-53-bits-back
    about: Unmarked digits that a double rounds come back whole.
    op: xforms-json.to-json
    clauses: [reverse, marked-strings.types, number]
    input: {mapping: marked-strings, xml: '<json><a>9007199254740993</a></json>'}
    expect:
      one_of:
        - json: '{"a": 9007199254740993}'
        - refused: true

  - name: strings-exponents-back
    about: An unmarked exponent of either case and sign is a number.
    op: xforms-json.to-json
    clauses: [reverse, marked-strings.types]
    input: {mapping: marked-strings, xml: '<json><a>1E+3</a><b>25e-2</b></json>'}
    expect: {json: '{"a": 1E+3, "b": 25e-2}'}

  - name: non-strings-empty-string
    about: An empty string is an element with no type.
    clauses: [marked-non-strings.types]
    input: {mapping: marked-non-strings, json: '{"a": ""}'}
    expect: {xml: '<json><a/></json>'}

  - name: non-strings-empty-element
    about: Of an empty string and an empty object, an empty element is taken for the first.
    op: xforms-json.to-json
    clauses: [ruling.empty-containers]
    level: advisory
    input: {mapping: marked-non-strings, xml: '<json><a/></json>'}
    expect: {json: '{"a": ""}'}

  - name: non-strings-empty-element-is-not-null
    about: An empty element with no type is no null.
    op: xforms-json.to-json
    clauses: [reverse, marked-non-strings.types]
    input: {mapping: marked-non-strings, xml: '<json><a/></json>'}
    expect:
      one_of:
        - json: '{"a": ""}'
        - json: '{"a": {}}'

  - name: strings-as-xml
    about: JSON is submitted as the XML of the first version when that is in use.
    op: xforms-json.serialize
    clauses: [mediatype-xml, marked-strings.types]
    input: {mapping: marked-strings, media_type: application/json, as: application/xml, document: '{"a": ["1", 1]}'}
    expect: {content_type: application/xml, body: '<json><a array="true" type="string">1</a><a array="true">1</a></json>'}

  - name: non-strings-as-xml
    about: JSON is submitted as the XML of the second version when that is in use.
    op: xforms-json.serialize
    clauses: [mediatype-xml, marked-non-strings.arrays]
    input: {mapping: marked-non-strings, media_type: application/json, as: application/xml, document: '{"a": ["1", 1]}'}
    expect: {content_type: application/xml, body: '<json><a array="true">1</a><a array="true" type="number">1</a></json>'}

  - name: non-strings-as-json
    about: An XML instance is read by the second version when that is in use.
    op: xforms-json.serialize
    clauses: [mediatype-json, marked-non-strings.arrays]
    input: {mapping: marked-non-strings, media_type: application/xml, as: application/json, document: '<json><a array="true" type="number">1</a></json>'}
    expect: {content_type: application/json, body: '{"a": [1]}'}

  - name: strings-round-trip
    about: JSON that stays JSON is read back by the version that wrote it.
    op: xforms-json.serialize
    clauses: [round-trip, marked-strings.types]
    input: {mapping: marked-strings, media_type: application/json, document: '{"a": [1], "b": "2", "c": true}'}
    expect: {content_type: application/json, body: '{"a": [1], "b": "2", "c": true}'}

  - name: strings-null-item-is-marked
    about: However a null is written, as an item it has the mark of one.
    clauses: [marked-strings.arrays]
    input: {mapping: marked-strings, json: '{"a": [null, "x"]}'}
    expect:
      one_of:
        - xml: '<json><a array="true"/><a array="true" type="string">x</a></json>'
        - xml: '<json><a array="true">null</a><a array="true" type="string">x</a></json>'
        - xml: '<json><a array="true" type="null"/><a array="true" type="string">x</a></json>'
        - xml: '<json><a array="true" type="string">x</a></json>'
        - refused: true

  - name: non-strings-null-item-is-marked
    about: A typed null has the mark of an item too.
    clauses: [marked-non-strings.arrays]
    input: {mapping: marked-non-strings, json: '{"a": [null, "x"]}'}
    expect:
      one_of:
        - xml: '<json><a array="true" type="null"/><a array="true">x</a></json>'
        - xml: '<json><a array="true" type="null">null</a><a array="true">x</a></json>'
        - xml: '<json><a array="true">x</a></json>'
        - refused: true
