# Two features of the main mapping where they meet.
op: xforms-json.to-json
cases:
  - name: item-does-not-inherit-a-type
    about: An untyped item is a string, whatever the first item is.
    clauses: [reverse, array-items, type-attribute]
    input: {mapping: starts, xml: '<json><a starts="array" type="number">1</a><a>2</a></json>'}
    expect: {json: '{"a": [1, "2"]}'}

  - name: later-item-has-its-own-type
    about: A type on a later item counts though the first has none.
    clauses: [reverse, array-items, type-attribute]
    input: {mapping: starts, xml: '<json><a starts="array">1</a><a type="number">2</a><a type="boolean">true</a><a type="null"/></json>'}
    expect: {json: '{"a": ["1", 2, true, null]}'}

  - name: member-does-not-inherit-a-type
    about: A type does not pass to the next member, or to one of the same name further down.
    clauses: [reverse, type-attribute, object]
    input: {mapping: starts, xml: '<json><a type="number">1</a><b>2</b><c><a>3</a></c></json>'}
    expect: {json: '{"a": 1, "b": "2", "c": {"a": "3"}}'}

  - name: objects-among-scalars
    about: The shape of the first item does not decide that of the others.
    clauses: [reverse, array-items, object]
    input: {mapping: starts, xml: '<json><a starts="array">x</a><a><b>y</b></a><a>z</a></json>'}
    expect: {json: '{"a": ["x", {"b": "y"}, "z"]}'}

  - name: items-do-not-share-members
    about: An object in an array has only its own members.
    clauses: [reverse, array-items, object]
    input: {mapping: starts, xml: '<json><a starts="array"><b>1</b><c>2</c></a><a><b>3</b></a><a><d>4</d></a></json>'}
    expect: {json: '{"a": [{"b": "1", "c": "2"}, {"b": "3"}, {"d": "4"}]}'}

  - name: falsy-items
    about: Null, false and zero hold their places, first or last.
    clauses: [reverse, array-items, null-content]
    input: {mapping: starts, xml: '<json><a starts="array" type="null"/><a type="boolean">false</a><a type="number">0</a><a type="null"/></json>'}
    expect: {json: '{"a": [null, false, 0, null]}'}

  - name: empty-item
    about: An empty item holds its place.
    clauses: [reverse, array-items, string]
    input: {mapping: starts, xml: '<json><a starts="array"/><a>x</a><a/></json>'}
    expect:
      one_of:
        - json: '{"a": ["", "x", ""]}'
        - json: '{"a": [{}, "x", {}]}'

  - name: one-object-item
    about: An array of one object is not unwrapped.
    clauses: [reverse, array-starts, object]
    input: {mapping: starts, xml: '<json><a starts="array"><b>x</b></a></json>'}
    expect: {json: '{"a": [{"b": "x"}]}'}

  - name: two-arrays-side-by-side
    about: A second array begins where its own mark is.
    clauses: [reverse, array-starts]
    input: {mapping: starts, xml: '<json><a starts="array">1</a><a>2</a><b starts="array">3</b><b>4</b></json>'}
    expect: {json: '{"a": ["1", "2"], "b": ["3", "4"]}'}

  - name: two-arrays-of-one-tag
    about: Arrays whose names collide once replaced stay two.
    clauses: [reverse, array-starts, name-attribute]
    input: {mapping: starts, xml: '<json><a_b name="a b" starts="array">1</a_b><a_b name="a b">2</a_b><a_b name="a*b" starts="array">3</a_b></json>'}
    expect: {json: '{"a b": ["1", "2"], "a*b": ["3"]}'}

  - name: array-name-in-another-object
    about: A name that is an array in one object is a plain member in the next.
    clauses: [reverse, array-starts, object]
    input: {mapping: starts, xml: '<json><p><a starts="array">1</a></p><q><a>2</a></q><a>3</a></json>'}
    expect: {json: '{"p": {"a": ["1"]}, "q": {"a": "2"}, "a": "3"}'}

  - name: names-that-differ-in-case
    about: A tag in another case is another member, and no item.
    clauses: [reverse, member, array-items]
    input: {mapping: starts, xml: '<json><a starts="array">1</a><A>2</A></json>'}
    expect: {json: '{"a": ["1"], "A": "2"}'}

  - name: name-attribute-on-every-kind-of-value
    about: The name attribute counts on an object, a null and a boolean, and inside an item.
    clauses: [reverse, name-attribute, object]
    input: {mapping: starts, xml: '<json><_a name="*a"><_b name="*b" type="null"/></_a><c starts="array"><_d name="*d" type="boolean">true</_d></c></json>'}
    expect: {json: '{"*a": {"*b": null}, "c": [{"*d": true}]}'}

  - name: name-attribute-is-taken-as-it-is
    about: The attribute is not trimmed, nor unescaped twice.
    clauses: [reverse, name-attribute]
    input: {mapping: starts, xml: '<json><_a_ name=" a ">1</_a_><_lt_ name="&amp;lt;">2</_lt_></json>'}
    expect: {json: '{" a ": "1", "&lt;": "2"}'}

  - name: spaces-in-items
    about: Items keep their spaces amid indentation.
    clauses: [reverse, array-items, string]
    input: {mapping: starts, xml: "<json>\n  <a starts=\"array\"> x </a>\n  <a> </a>\n</json>"}
    expect: {json: '{"a": [" x ", " "]}'}

  - name: text-is-not-normalised
    about: Combining accents, ligatures and invisible characters come back as they are, in names too.
    clauses: [reverse, string, member]
    input: {mapping: starts, xml: '<json><é>e&#x301;&#xFB01;</é><é>&#xFEFF;x&#x85;&#x2028;&#xA0;</é></json>'}
    expect: {json: '{"e\u0301": "e\u0301\ufb01", "\u00e9": "\ufeffx\u0085\u2028\u00a0"}'}

  - name: types-are-not-guessed
    about: Text that reads as JSON, a date or an escape stays text.
    clauses: [reverse, string]
    input: {mapping: starts, xml: '<json><a>[1]</a><b>2010-11-17</b><c>\u0041\/</c><d>007</d></json>'}
    expect: {json: '{"a": "[1]", "b": "2010-11-17", "c": "\\u0041\\/", "d": "007"}'}

  - name: member-called-json
    about: An inner element called like the root is not unwrapped.
    clauses: [reverse, root, member]
    input: {mapping: starts, xml: '<json><json><a>x</a></json></json>'}
    expect: {json: '{"json": {"a": "x"}}'}

  - name: precise-numbers
    about: A time in milliseconds and a double of seventeen digits keep them all.
    clauses: [reverse, number]
    input: {mapping: starts, xml: '<json><a starts="array" type="number">1290012060123</a><a type="number">0.30000000000000004</a><a type="number">-7</a></json>'}
    expect: {json: '{"a": [1290012060123, 0.30000000000000004, -7]}'}

  - name: long-fraction
    about: A fraction keeps more digits than a double has.
    clauses: [reverse, number]
    input: {mapping: starts, xml: '<json><a type="number">3.14159265358979323846264338327</a></json>'}
    expect:
      one_of:
        - json: '{"a": 3.14159265358979323846264338327}'
        - refused: true

  - name: markup-in-items
    about: Text is escaped in later items and in inner objects as it is at the top.
    op: xforms-json.to-xml
    clauses: [string-markup, array-items, object]
    input: {mapping: starts, json: '{"a": ["<", "&", {"b": "<&>"}]}'}
    expect: {xml: '<json><a starts="array">&lt;</a><a>&amp;</a><a><b>&lt;&amp;&gt;</b></a></json>'}

  - name: replaced-names-further-down
    about: Names are replaced inside objects and items, and beside any type.
    op: xforms-json.to-xml
    clauses: [name-underscores, name-attribute, array-items]
    input: {mapping: starts, json: '{"a": [{"b c": null}, {"d": {"*e": false}}]}'}
    expect: {xml: '<json><a starts="array"><b_c name="b c" type="null"/></a><a><d><_e name="*e" type="boolean">false</_e></d></a></json>'}

  - name: two-arrays-of-one-tag-to-xml
    about: Each of two arrays whose names collide has its own first item.
    op: xforms-json.to-xml
    clauses: [array-starts, name-attribute]
    input: {mapping: starts, json: '{"a b": ["1"], "a*b": ["2", "3"]}'}
    expect: {xml: '<json><a_b name="a b" starts="array">1</a_b><a_b name="a*b" starts="array">2</a_b><a_b name="a*b">3</a_b></json>'}

  - name: name-attribute-does-not-spread
    about: A plain name after a replaced one has no attribute.
    op: xforms-json.to-xml
    clauses: [name-attribute]
    input: {mapping: starts, json: '{"*a": ["1"], "b": "2"}'}
    expect: {xml: '<json><_a name="*a" starts="array">1</_a><b>2</b></json>'}

  - name: name-that-looks-like-a-reference
    about: An ampersand in a name is escaped though a reference seems to follow.
    op: xforms-json.to-xml
    clauses: [name-attribute]
    input: {mapping: starts, json: '{"&lt;": "v"}'}
    expect: {xml: '<json><_lt_ name="&amp;lt;">v</_lt_></json>'}

  - name: equal-values-of-other-types
    about: Items that a host language calls equal are all kept, each with its type.
    op: xforms-json.to-xml
    clauses: [array-items, type-attribute]
    input: {mapping: starts, json: '{"a": [1, true, 1, "1", 0, false]}'}
    expect: {xml: '<json><a starts="array" type="number">1</a><a type="boolean">true</a><a type="number">1</a><a>1</a><a type="number">0</a><a type="boolean">false</a></json>'}

  - name: equal-objects
    about: An object that equals an earlier one is written again, and is no circle.
    op: xforms-json.to-xml
    clauses: [array-items, object]
    input: {mapping: starts, json: '{"a": [{"b": null}, {"b": null}], "c": {"b": null}}'}
    expect: {xml: '<json><a starts="array"><b type="null"/></a><a><b type="null"/></a><c><b type="null"/></c></json>'}

  - name: json-syntax-in-a-string
    about: Brackets, commas and comment marks in a string mean nothing.
    op: xforms-json.to-xml
    clauses: [string]
    input: {mapping: starts, json: '{"a": "x, ] } // y /* z */", "b": "\": 1.0"}'}
    expect: {xml: '<json><a>x, ] } // y /* z */</a><b>": 1.0</b></json>'}

  - name: last-plane
    about: The highest code points are legal in XML.
    op: xforms-json.to-xml
    clauses: [string-code-points]
    input: {mapping: starts, json: '{"a": "\udbff\udffd\ud840\udc00"}'}
    expect: {xml: '<json><a>&#x10FFFD;&#x20000;</a></json>'}

  - name: controls-further-down
    about: Controls are treated in later items and inner objects as they are at the top.
    op: xforms-json.to-xml
    clauses: [controls-omitted, carriage-return]
    level: should
    input: {mapping: starts, json: '{"a": ["x", "y\f\r", {"b": "\b\r\n"}]}'}
    expect: {xml: '<json><a starts="array">x</a><a>y&#xD;</a><a><b>&#xD;&#xA;</b></a></json>'}

  - name: xml-as-xml
    about: Naming the media type that an XML instance already has does not put it through the mapping.
    op: xforms-json.serialize
    clauses: [mediatype-xml]
    input: {mapping: starts, media_type: application/xml, as: application/xml, document: '<data id="1"><a>x</a><a>y</a></data>'}
    expect: {content_type: application/xml, body: '<data id="1"><a>x</a><a>y</a></data>'}

  - name: xml-keeps-its-characters
    about: XML that stays XML keeps a carriage return, a tab in an attribute, markup and outer spaces.
    op: xforms-json.serialize
    clauses: [default-media-type]
    input: {mapping: starts, media_type: application/xml, document: '<data a="x&#9;&#10;&quot;"><b> é&#13;&lt;&amp; </b></data>'}
    expect: {content_type: application/xml, body: '<data a="x&#9;&#10;&quot;"><b> é&#13;&lt;&amp; </b></data>'}

  - name: text-xml-as-json
    about: The mediatype attribute also turns text/xml into JSON, arrays and names included.
    op: xforms-json.serialize
    clauses: [mediatype-json, reverse]
    input: {mapping: starts, media_type: text/xml, as: application/json, document: '<json><_a name="*a" starts="array" type="number">1</_a><b type="null"/><c>é"</c></json>'}
    expect: {content_type: application/json, body: '{"*a": [1], "b": null, "c": "é\""}'}

  - name: text-as-xml
    about: Text is escaped once when JSON is submitted as XML.
    op: xforms-json.serialize
    clauses: [mediatype-xml, string-markup]
    input: {mapping: starts, media_type: application/json, as: application/xml, document: '{"a": {"b": "<é😀> &amp;"}}'}
    expect: {content_type: application/xml, body: '<json><a><b>&lt;é😀&gt; &amp;amp;</b></a></json>'}

  - name: mixed-items-round-trip
    about: Items of every type come back as they went.
    op: xforms-json.serialize
    clauses: [round-trip, types-distinct]
    input: {mapping: starts, media_type: application/json, document: '{"a": [1, "2", null, false, {"a": ["true"]}, -0.5]}'}
    expect: {content_type: application/json, body: '{"a": [1, "2", null, false, {"a": ["true"]}, -0.5]}'}

  - name: empty-root-round-trips
    about: An empty object is submitted as one.
    op: xforms-json.serialize
    clauses: [round-trip, root]
    input: {mapping: starts, media_type: application/json, document: '{}'}
    expect: {content_type: application/json, body: '{}'}
