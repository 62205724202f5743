# The page does not say what a processor does with an instance that a form has edited out of shape.
# Any answer passes that keeps the data, and so does a refusal.
op: xforms-json.to-json
cases:
  - name: line-breaks-and-tab
    about: A tab, a line feed and a carriage return reach the JSON, escaped so that it is JSON.
    clauses: [data-kept]
    input: {mapping: starts, xml: "<json><a>w\tx\ny&#xD;z\n</a></json>"}
    expect: {refused_or: nothing-lost}

  - name: line-breaks-in-revised
    about: An item of only a line break is not taken for indentation.
    clauses: [data-kept]
    input: {mapping: revised, xml: "<root type=\"array\"><__>\n</__><__>x&#xD;\ny</__></root>"}
    expect: {refused_or: nothing-lost}

  - name: empty-name-attribute
    about: An empty name attribute is not passed over for the tag.
    clauses: [data-kept, name-attribute]
    input: {mapping: starts, xml: '<json><_ name="">v</_></json>'}
    expect: {refused_or: nothing-lost}

  - name: index-like-names
    about: Names that count from zero are not turned into positions.
    clauses: [data-kept, name-attribute]
    input: {mapping: starts, xml: '<json><_0 name="0">x</_0><_1 name="1">y</_1></json>'}
    expect: {refused_or: nothing-lost}

  - name: items-apart
    about: An item that stands after another member neither replaces its array nor is dropped.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a starts="array">1</a><b>x</b><a>2</a></json>'}
    expect: {refused_or: values-kept}

  - name: marked-items-apart
    about: Marked items with another member between them are all kept.
    clauses: [data-kept]
    input: {mapping: marked-non-strings, xml: '<json><a array="true">1</a><b>x</b><a array="true">2</a></json>'}
    expect: {refused_or: values-kept}

  - name: root-of-another-name
    about: A root of another name does not give an empty object.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<data><a>x</a></data>'}
    expect: {refused_or: values-kept}

  - name: repeat-with-no-start
    about: Of two unmarked namesakes, neither wins.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a>1</a><a>2</a></json>'}
    expect: {refused_or: values-kept}

  - name: item-before-the-start
    about: An element inserted before the marked one is not overwritten by the array.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a>0</a><a starts="array">1</a></json>'}
    expect: {refused_or: values-kept}

  - name: two-starts
    about: A second mark does not throw the first array away.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a starts="array">1</a><a starts="array">2</a></json>'}
    expect: {refused_or: values-kept}

  - name: name-attribute-repeats-a-member
    about: Of two tags that claim one member, neither wins.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a>1</a><b name="a">2</b></json>'}
    expect: {refused_or: values-kept}

  - name: unmarked-after-an-item
    about: An unmarked namesake does not replace a marked array.
    clauses: [data-kept]
    input: {mapping: marked-non-strings, xml: '<json><a array="true">1</a><a>2</a></json>'}
    expect: {refused_or: values-kept}

  - name: item-after-an-unmarked
    about: A marked item does not replace an unmarked namesake.
    clauses: [data-kept]
    input: {mapping: marked-strings, xml: '<json><a>1</a><a array="true">2</a></json>'}
    expect: {refused_or: values-kept}

  - name: repeated-member-in-revised
    about: Of two namesakes in an object, neither wins.
    clauses: [data-kept]
    input: {mapping: revised, xml: '<root type="object"><a>1</a><a>2</a></root>'}
    expect: {refused_or: values-kept}

  - name: two-spellings-of-one-name
    about: Of two elements that unescape to one name, neither wins.
    clauses: [data-kept]
    input: {mapping: revised, xml: '<root type="object"><__2A_>1</__2A_><__002a_>2</__002a_></root>'}
    expect: {refused_or: values-kept}

  - name: text-beside-elements
    about: Text beside a child element is not dropped.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a><b>x</b>tail</a></json>'}
    expect: {refused_or: values-kept}

  - name: text-in-the-root
    about: A root of only text does not give an empty object.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json>text</json>'}
    expect: {refused_or: values-kept}

  - name: text-in-an-array
    about: Text in an array does not give an empty one.
    clauses: [data-kept]
    input: {mapping: revised, xml: '<root type="array">text</root>'}
    expect: {refused_or: values-kept}

  - name: unknown-attribute
    about: An attribute that holds data is not dropped.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><price currency="EUR">5</price></json>'}
    expect: {refused_or: values-kept}

  - name: element-in-a-namespace
    about: An element in a namespace is not passed over.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><o:a xmlns:o="urn:example:other">1</o:a></json>'}
    expect: {refused_or: values-kept}

  - name: unknown-type
    about: An element of an unknown type keeps its content, as a string or a number.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a type="integer">1</a></json>'}
    expect: {refused_or: values-kept}

  - name: elements-in-a-null
    about: A null that holds an element does not lose it.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a type="null"><b>1</b></a></json>'}
    expect: {refused_or: values-kept}

  - name: elements-in-a-marked-string
    about: A marked string that holds an element does not lose it.
    clauses: [data-kept]
    input: {mapping: marked-strings, xml: '<json><a type="string"><b type="string">x</b></a></json>'}
    expect: {refused_or: values-kept}

  - name: elements-in-a-revised-number
    about: A number that holds an element is not taken for an empty one.
    clauses: [data-kept]
    input: {mapping: revised, xml: '<root type="array"><__ type="number"><a>1</a></__></root>'}
    expect: {refused_or: values-kept}

  - name: text-in-a-null
    about: What a user typed into a null is not thrown away.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a type="null">typed</a></json>'}
    expect: {refused_or: values-kept}

  - name: nil-with-text
    about: What a user typed into an element marked nil is not thrown away.
    clauses: [data-kept]
    input: {mapping: revised, xml: '<root type="object"><a nil="true">typed</a><b nil="true" type="number">0</b></root>'}
    expect: {refused_or: nothing-lost}

  - name: nil-with-items
    about: Items inserted into an array marked nil are not thrown away.
    clauses: [data-kept]
    input: {mapping: revised, xml: '<root type="object"><a nil="true" type="array"><__>x</__></a></root>'}
    expect: {refused_or: nothing-lost}

  - name: nil-false-with-text
    about: An element that says it is not nil keeps its text.
    clauses: [data-kept]
    input: {mapping: revised, xml: '<root type="object"><a nil="false">x</a><b type="string">5</b></root>'}
    expect: {refused_or: nothing-lost}

  - name: cleared-number-and-boolean
    about: A cleared number or boolean does not become zero or false.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a type="number"/><b type="boolean"/></json>'}
    expect: {refused_or: nothing-lost}

  - name: cleared-number-and-boolean-in-revised
    about: Nor does it in the revised mapping, where null is only recommended.
    clauses: [data-kept]
    input: {mapping: revised, xml: '<root type="object"><a type="number"/><b type="boolean"/></root>'}
    expect: {refused_or: nothing-lost}

  - name: number-with-a-tail
    about: A number is not cut to the prefix that parses.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a type="number">12px</a></json>'}
    expect: {refused_or: nothing-lost}

  - name: number-that-smuggles-a-member
    about: A number's text adds no member to the JSON.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a type="number">1,"admin":true</a></json>'}
    expect: {refused_or: nothing-lost}

  - name: number-of-the-host-language
    about: Infinity gives no malformed JSON, and no null.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a type="number">Infinity</a></json>'}
    expect: {refused_or: nothing-lost}

  - name: number-as-a-user-types-it
    about: Spaces, a plus sign, leading zeros or a bare point give no malformed JSON and no other value.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a type="number"> 5 </a><b type="number">+010</b><c type="number">.5</c></json>'}
    expect: {refused_or: nothing-lost}

  - name: number-beyond-any-double
    about: A number too large for a double does not become Infinity or null.
    clauses: [data-kept, number]
    input: {mapping: starts, xml: '<json><a type="number">1e400</a></json>'}
    expect: {refused_or: nothing-lost}

  - name: boolean-of-another-spelling
    about: Text that is no boolean does not become false.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a type="boolean">yes</a></json>'}
    expect:
      one_of:
        - json: '{"a": "yes"}'
        - refused: true

  - name: boolean-of-xml-schema
    about: The 1 that XML Schema allows for true does not become false.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a type="boolean">1</a></json>'}
    expect: {refused_or: nothing-lost}

  - name: bare-word
    about: An unmarked word gives no malformed JSON, and no null.
    clauses: [data-kept]
    input: {mapping: marked-strings, xml: '<json><name>Mark</name></json>'}
    expect: {refused_or: nothing-lost}

  - name: unmarked-json
    about: Unmarked text does not turn into members.
    clauses: [data-kept]
    input: {mapping: marked-strings, xml: '<json><a>{"admin": true}</a></json>'}
    expect: {refused_or: nothing-lost}

  - name: marked-null
    about: An element of type null does not become a string.
    clauses: [data-kept, types-distinct]
    input: {mapping: marked-non-strings, xml: '<json><p type="null"/></json>'}
    expect: {refused_or: nothing-lost}

  - name: items-called-item
    about: An array's children of another name are not passed over.
    clauses: [data-kept]
    input: {mapping: revised, xml: '<root type="array"><item>x</item><__>y</__><item>z</item></root>'}
    expect: {refused_or: values-kept}

  - name: untyped-parent
    about: The fifth row as the page prints it, with no type on its root, does not give an empty string.
    clauses: [data-kept]
    input: {mapping: revised, xml: '<root><size type="array"><__ type="number">30</__><__ type="number">40</__></size></root>'}
    expect: {refused_or: nothing-lost}

  - name: root-number
    about: A number at the root keeps its type.
    clauses: [data-kept]
    input: {mapping: revised, xml: '<root type="number">5</root>'}
    expect: {refused_or: nothing-lost}

  - name: escape-beyond-32-bits
    about: A code too large for any character does not wrap round to a small one.
    clauses: [data-kept]
    input: {mapping: revised, xml: '<root type="object"><__100000041_>v</__100000041_></root>'}
    expect: {refused_or: nothing-lost}

  - name: comment-inside-a-leaf
    about: A comment or an instruction does not cut a value short.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a>x<!-- c -->y<?app i?>z</a></json>'}
    expect: {refused_or: nothing-lost}

  - name: comment-between-items
    about: A comment does not end an array, or become an item.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a starts="array">1</a><!-- <a>2</a> --><a>3</a></json>'}
    expect: {refused_or: nothing-lost}

  - name: unused-namespace-declaration
    about: A declaration on the root hides no member.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json xmlns:xf="http://www.w3.org/2002/xforms"><a>x</a></json>'}
    expect: {refused_or: values-kept}

  - name: byte-order-mark
    about: A byte-order mark hides no member.
    clauses: [data-kept]
    input: {mapping: starts, xml: "\ufeff<json><a>x</a></json>"}
    expect: {refused_or: nothing-lost}

  - name: cut-short
    about: A parser that accepts a text with no end keeps its last member.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a>x</a><b>y'}
    expect:
      one_of:
        - json: '{"a": "x", "b": "y"}'
        - refused: true

  - name: second-root
    about: What follows the root is not dropped.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a>x</a></json><json><b>y</b></json>'}
    expect:
      one_of:
        - json: '{"a": "x", "b": "y"}'
        - json: '[{"a": "x"}, {"b": "y"}]'
        - refused: true

  - name: html-entity
    about: An undeclared entity is not left out.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<json><a>x&nbsp;y</a></json>'}
    expect:
      one_of:
        - json: '{"a": "x\u00a0y"}'
        - json: '{"a": "x&nbsp;y"}'
        - refused: true

  - name: internal-entity
    about: A declared entity is not left out, or left as it is spelled.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<!DOCTYPE json [<!ENTITY e "x">]><json><a>&e;</a></json>'}
    expect:
      one_of:
        - json: '{"a": "x"}'
        - refused: true

  - name: external-entity
    about: An entity that cannot be read is not silently left empty.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<!DOCTYPE json [<!ENTITY e SYSTEM "formproof-no-such-file.txt">]><json><a>&e;</a></json>'}
    expect: {refused: true}

  - name: other-xml-as-json
    about: An ordinary XML instance is not submitted as JSON in part.
    op: xforms-json.serialize
    clauses: [data-kept, mediatype-json]
    input: {mapping: starts, media_type: application/xml, as: application/json, document: '<order><line>pen</line><line>ink</line></order>'}
    expect: {refused_or: values-kept}

  - name: one-xml-type-as-another
    about: A change from one XML type to another keeps every attribute.
    op: xforms-json.serialize
    clauses: [data-kept, mediatype-xml]
    input: {mapping: starts, media_type: text/xml, as: application/xml, document: '<data id="1">x</data>'}
    expect:
      one_of:
        - content_type: application/xml
          body: '<data id="1">x</data>'
        - refused: true

  - name: declared-encoding
    about: A document that arrives as text is not decoded a second time.
    clauses: [data-kept]
    input: {mapping: starts, xml: '<?xml version="1.0" encoding="ISO-8859-1"?><json><a>é</a></json>'}
    expect: {refused_or: nothing-lost}
