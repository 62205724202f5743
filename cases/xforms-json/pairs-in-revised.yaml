# Two features of the revised mapping where they meet.
op: xforms-json.to-xml
cases:
  - name: names-that-differ-in-case
    about: Names that differ only in case are different elements.
    clauses: [revised.object]
    input: {mapping: revised, json: '{"a": "1", "A": "2"}'}
    expect: {xml: '<root type="object"><a>1</a><A>2</A></root>'}

  - name: names-that-differ-in-case-back
    about: Tags that differ only in case are different members.
    op: xforms-json.to-json
    clauses: [reverse, revised.object]
    input: {mapping: revised, xml: '<root type="object"><a>1</a><A>2</A></root>'}
    expect: {json: '{"a": "1", "A": "2"}'}

  - name: case-beside-an-escape
    about: Letters keep their case in a name that has an escape, even those that are hex digits.
    clauses: [revised.escape]
    input: {mapping: revised, json: '{"a*b": "1", "A*B": "2"}'}
    expect: {xml: '<root type="object"><a__2A_b>1</a__2A_b><A__2A_B>2</A__2A_B></root>'}

  - name: case-beside-an-escape-back
    about: Letters after an escape keep their case, and are no part of its code.
    op: xforms-json.to-json
    clauses: [reverse, revised.escape]
    input: {mapping: revised, xml: '<root type="object"><a__2A_b>1</a__2A_b><A__2A_B>2</A__2A_B></root>'}
    expect: {json: '{"a*b": "1", "A*B": "2"}'}

  - name: escapes-further-down
    about: Names are escaped inside objects and items, and beside any mark.
    clauses: [revised.escape, revised.array]
    input: {mapping: revised, json: '[{"*": {"a b": null, "$": 1}}]'}
    expect: {xml: '<root type="array"><__ type="object"><__2A_ type="object"><a__20_b nil="true"/><__24_ type="number">1</__24_></__2A_></__></root>'}

  - name: escapes-further-down-back
    about: Names are unescaped inside objects and items, and beside any mark.
    op: xforms-json.to-json
    clauses: [reverse, revised.escape, revised.array]
    input: {mapping: revised, xml: '<root type="array"><__ type="object"><__2A_ type="object"><a__20_b nil="true"/><__24_ type="number">1</__24_></__2A_></__></root>'}
    expect: {json: '[{"*": {"a b": null, "$": 1}}]'}

  - name: empty-name-beside-others
    about: The empty name may hold an array, beside other members.
    clauses: [revised.empty-name, revised.array]
    input: {mapping: revised, json: '{"a": {"": [1], "_": "x"}}'}
    expect: {xml: '<root type="object"><a type="object"><__ type="array"><__ type="number">1</__></__><_>x</_></a></root>'}

  - name: empty-name-beside-others-back
    about: An object with an empty name among its members is no array.
    op: xforms-json.to-json
    clauses: [reverse, revised.empty-name, revised.array]
    input: {mapping: revised, xml: '<root type="object"><a type="object"><__ type="array"><__ type="number">1</__></__><_>x</_></a></root>'}
    expect: {json: '{"a": {"": [1], "_": "x"}}'}

  - name: values-beside-their-spellings
    about: Each item has its own mark, and strings that spell other values have none.
    clauses: [types-distinct, revised.scalars, revised.nil]
    input: {mapping: revised, json: '[0, "0", true, "true", null, "null"]'}
    expect: {xml: '<root type="array"><__ type="number">0</__><__>0</__><__ type="boolean">true</__><__>true</__><__ nil="true"/><__>null</__></root>'}

  - name: values-beside-their-spellings-back
    about: An unmarked item is a string, whatever it spells and whatever came before.
    op: xforms-json.to-json
    clauses: [reverse, types-distinct, revised.scalars, revised.nil]
    input: {mapping: revised, xml: '<root type="array"><__ type="number">0</__><__>0</__><__ type="boolean">true</__><__>true</__><__ nil="true"/><__>null</__></root>'}
    expect: {json: '[0, "0", true, "true", null, "null"]'}

  - name: equal-items
    about: Equal items are all written, in their order.
    clauses: [revised.array]
    input: {mapping: revised, json: '["b", "a", "b", "b", null, null]'}
    expect: {xml: '<root type="array"><__>b</__><__>a</__><__>b</__><__>b</__><__ nil="true"/><__ nil="true"/></root>'}

  - name: equal-items-back
    about: Equal items all come back, in their order.
    op: xforms-json.to-json
    clauses: [reverse, revised.array]
    input: {mapping: revised, xml: '<root type="array"><__>b</__><__>a</__><__>b</__><__>b</__><__ nil="true"/><__ nil="true"/></root>'}
    expect: {json: '["b", "a", "b", "b", null, null]'}

  - name: spaces
    about: Outer spaces, and a string of only spaces, are kept.
    clauses: [revised.scalars, string]
    input: {mapping: revised, json: '{"a": " x  y ", "b": ["  "]}'}
    expect: {xml: '<root type="object"><a> x  y </a><b type="array"><__>  </__></b></root>'}

  - name: spaces-back
    about: Outer spaces, and a string of only spaces, come back.
    op: xforms-json.to-json
    clauses: [reverse, revised.scalars, string]
    input: {mapping: revised, xml: '<root type="object"><a> x  y </a><b type="array"><__>  </__></b></root>'}
    expect: {json: '{"a": " x  y ", "b": ["  "]}'}

  - name: names-of-the-mapping-itself
    about: Members called root, type, nil and item are ordinary elements.
    clauses: [revised.object]
    input: {mapping: revised, json: '{"root": {"type": "array", "nil": "true", "item": "x"}}'}
    expect: {xml: '<root type="object"><root type="object"><type>array</type><nil>true</nil><item>x</item></root></root>'}

  - name: names-of-the-mapping-itself-back
    about: Elements called root, type, nil and item are ordinary members.
    op: xforms-json.to-json
    clauses: [reverse, revised.object]
    input: {mapping: revised, xml: '<root type="object"><root type="object"><type>array</type><nil>true</nil><item>x</item></root></root>'}
    expect: {json: '{"root": {"type": "array", "nil": "true", "item": "x"}}'}

  - name: items-do-not-share-members
    about: Each object in an array has only its own members.
    clauses: [revised.array, revised.object]
    input: {mapping: revised, json: '[{"a": "1", "b": []}, {"a": "2"}, {}]'}
    expect: {xml: '<root type="array"><__ type="object"><a>1</a><b type="array"/></__><__ type="object"><a>2</a></__><__ type="object"/></root>'}

  - name: items-do-not-share-members-back
    about: Each object in an array comes back with only its own members.
    op: xforms-json.to-json
    clauses: [reverse, revised.array, revised.object]
    input: {mapping: revised, xml: '<root type="array"><__ type="object"><a>1</a><b type="array"/></__><__ type="object"><a>2</a></__><__ type="object"/></root>'}
    expect: {json: '[{"a": "1", "b": []}, {"a": "2"}, {}]'}

  - name: precise-numbers
    about: A negative fraction and a long integer are copied.
    clauses: [revised.scalars, number]
    input: {mapping: revised, json: '[-0.30000000000000004, 1290012060123]'}
    expect: {xml: '<root type="array"><__ type="number">-0.30000000000000004</__><__ type="number">1290012060123</__></root>'}

  - name: precise-numbers-back
    about: A negative fraction and a long integer come back.
    op: xforms-json.to-json
    clauses: [reverse, revised.scalars, number]
    input: {mapping: revised, xml: '<root type="array"><__ type="number">-0.30000000000000004</__><__ type="number">1290012060123</__></root>'}
    expect: {json: '[-0.30000000000000004, 1290012060123]'}

  - name: beyond-53-bits
    about: An item that a double rounds keeps its last digit.
    clauses: [number]
    input: {mapping: revised, json: '[9007199254740993]'}
    expect:
      one_of:
        - xml: '<root type="array"><__ type="number">9007199254740993</__></root>'
        - refused: true

  - name: beyond-53-bits-back
    about: An item that a double rounds comes back with its last digit.
    op: xforms-json.to-json
    clauses: [reverse, number]
    input: {mapping: revised, xml: '<root type="array"><__ type="number">9007199254740993</__></root>'}
    expect:
      one_of:
        - json: '[9007199254740993]'
        - refused: true

  - name: text-beyond-ascii
    about: Text is not normalised, and a surrogate pair is one character.
    clauses: [revised.scalars, string-code-points]
    input: {mapping: revised, json: '["e\u0301\ud83d\ude00\"\\"]'}
    expect: {xml: '<root type="array"><__>e&#x301;&#x1F600;"\</__></root>'}

  - name: leading-hyphen-and-dot
    about: A hyphen and a dot are illegal in the first place only.
    clauses: [revised.escape]
    input: {mapping: revised, json: '{"-a-": "1", ".b.": "2"}'}
    expect: {xml: '<root type="object"><__2D_a->1</__2D_a-><__2E_b.>2</__2E_b.></root>'}

  - name: final-line-feed
    about: A name that ends in a line feed passes a pattern anchored with $, yet needs an escape.
    clauses: [revised.escape]
    input: {mapping: revised, json: '{"abc\n": "v"}'}
    expect: {xml: '<root type="object"><abc__A_>v</abc__A_></root>'}

  - name: escapes-in-a-value-stay
    about: Only names are unescaped, and references in text are undone once.
    op: xforms-json.to-json
    clauses: [reverse, revised.scalars, string-markup]
    input: {mapping: revised, xml: '<root type="object"><a>__2A_ &amp;lt; "\ &#x1F600;</a></root>'}
    expect: {json: '{"a": "__2A_ &lt; \"\\ \ud83d\ude00"}'}

  - name: escaped-controls-back
    about: A control that was escaped in a name comes back, escaped for JSON.
    op: xforms-json.to-json
    clauses: [reverse, revised.escape]
    input: {mapping: revised, xml: '<root type="object"><a__0_b__8_>v</a__0_b__8_></root>'}
    expect: {json: '{"a\u0000b\b": "v"}'}

  - name: index-like-names-back
    about: An object whose names count from zero does not come back as an array.
    op: xforms-json.to-json
    clauses: [reverse, revised.object, revised.escape]
    input: {mapping: revised, xml: '<root type="object"><__30_>x</__30_><__31_>y</__31_></root>'}
    expect: {json: '{"0": "x", "1": "y"}'}

  - name: ragged-arrays-back
    about: Arrays of one are not unwrapped, and inner arrays are not flattened.
    op: xforms-json.to-json
    clauses: [reverse, revised.array]
    input: {mapping: revised, xml: '<root type="array"><__>a</__><__ type="array"><__ type="array"><__>b</__></__></__></root>'}
    expect: {json: '["a", [["b"]]]'}

  - name: empty-root-array-back
    about: An empty root of type array is no object.
    op: xforms-json.to-json
    clauses: [reverse, revised.root]
    input: {mapping: revised, xml: '<root type="array"/>'}
    expect: {json: '[]'}

  - name: empty-root-object-back
    about: An empty root of type object is no array.
    op: xforms-json.to-json
    clauses: [reverse, revised.root]
    input: {mapping: revised, xml: '<root type="object"/>'}
    expect: {json: '{}'}

  - name: items-past-the-tenth
    about: Items keep their order where sorting indices as text goes wrong.
    op: xforms-json.to-json
    clauses: [reverse, revised.array]
    input:
      mapping: revised
      xml: !join ['<root type="array"><__>first</__>', !repeat {times: 25, item: '<__>{i}</__>'}, '</root>']
    expect:
      json: !join ['["first"', !repeat {times: 25, item: ',"{i}"'}, ']']

  - name: line-feed-and-tab
    about: A line feed and a tab stay what they are in a member.
    clauses: [line-feed-and-tab]
    level: should
    input: {mapping: revised, json: '{"a": "x\ny\tz\r\n"}'}
    expect: {xml: '<root type="object"><a>x&#xA;y&#x9;z&#xD;&#xA;</a></root>'}

  - name: line-breaks-back
    about: A tab, a line feed and a carriage return go back to their escapes.
    op: xforms-json.to-json
    clauses: [line-feed-and-tab, carriage-return]
    level: should
    input: {mapping: revised, xml: "<root type=\"array\"><__>w\tx\ny&#xD;\nz</__></root>"}
    expect: {json: '["w\tx\ny\r\nz"]'}

  - name: nil-number-and-boolean
    about: An empty number or boolean that is marked nil is null, and so is one marked not nil.
    op: xforms-json.to-json
    clauses: [revised.nil-with-content, revised.empty-by-type]
    level: should
    input: {mapping: revised, xml: '<root type="array"><__ nil="true" type="number"/><__ nil="true" type="boolean"/><__ nil="false" type="number"/></root>'}
    expect: {json: '[null, null, null]'}

  - name: nil-with-members
    about: Members inserted into a null object stand, and so does a typed false.
    op: xforms-json.to-json
    clauses: [revised.nil-with-content]
    level: should
    input: {mapping: revised, xml: '<root type="object"><a nil="true" type="object"><b nil="true" type="boolean">false</b></a></root>'}
    expect: {json: '{"a": {"b": false}}'}

  - name: xml-as-json
    about: An XML instance is read by the revised mapping when that is in use.
    op: xforms-json.serialize
    clauses: [mediatype-json, revised.array]
    input: {mapping: revised, media_type: application/xml, as: application/json, document: '<root type="array"><__ type="object"><__2A_ nil="true"/></__></root>'}
    expect: {content_type: application/json, body: '[{"*": null}]'}

  - name: names-round-trip
    about: Names with escapes and single underscores come back as they went.
    op: xforms-json.serialize
    clauses: [round-trip, revised.escape, revised.single-underscore]
    input: {mapping: revised, media_type: application/json, document: '{"_*": 1, "*_": 2, "*2A_": 3, "1_2_": 4}'}
    expect: {content_type: application/json, body: '{"_*": 1, "*_": 2, "*2A_": 3, "1_2_": 4}'}
