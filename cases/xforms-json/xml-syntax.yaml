# The instance is what an XML parser makes of the text, however that is spelled.
op: xforms-json.to-json
cases:
  - name: declaration-and-prolog
    about: A declaration, a comment and an instruction before the root are no part of the data.
    clauses: [reverse]
    input: {mapping: starts, xml: "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- saved -->\n<?app x?>\n<json><a>é</a></json>\n"}
    expect: {json: '{"a": "é"}'}

  - name: attributes-spelled-otherwise
    about: Attributes may come in any order, in single quotes, and hold a bare closing bracket.
    clauses: [reverse, type-attribute, name-attribute]
    input: {mapping: starts, xml: "<json><a_b type = 'number'\n starts='array' name='a>b' >1</a_b ></json>"}
    expect: {json: '{"a>b": [1]}'}

  - name: cdata-is-text
    about: A CDATA section joins the text around it, and nothing in it is unescaped.
    clauses: [reverse, string]
    input: {mapping: starts, xml: '<json><a>x<![CDATA[<b>&amp;]]>y</a></json>'}
    expect: {json: '{"a": "x<b>&amp;y"}'}

  - name: crlf-is-one-line-feed
    about: An XML parser turns a literal CRLF into a line feed.
    clauses: [line-feed-and-tab]
    level: should
    input: {mapping: starts, xml: "<json>\r\n  <a>x\r\ny</a>\r\n</json>\r\n"}
    expect: {json: '{"a": "x\ny"}'}

  - name: comment-inside-a-leaf
    about: The text on both sides of a comment or an instruction is one value.
    clauses: [ruling.white-space]
    level: advisory
    input: {mapping: starts, xml: '<json><a type="number">1<!-- x -->2<?app y?>3</a></json>'}
    expect: {json: '{"a": 123}'}

  - name: comment-between-items
    about: A comment is no member, and does not end an array.
    clauses: [ruling.grouping]
    level: advisory
    input: {mapping: starts, xml: '<json><a starts="array">1</a><!-- <a>2</a> --><a>3</a></json>'}
    expect: {json: '{"a": ["1", "3"]}'}

  - name: unused-namespace-declarations
    about: An instance cut out of a form brings declarations with it, which are not data.
    clauses: [ruling.other-xml]
    level: advisory
    input: {mapping: starts, xml: '<json xmlns="" xmlns:xf="http://www.w3.org/2002/xforms"><a>x</a></json>'}
    expect: {json: '{"a": "x"}'}

  - name: byte-order-mark
    about: A byte-order mark before the text changes nothing.
    clauses: [ruling.xml-syntax]
    level: advisory
    input: {mapping: starts, xml: "\uFEFF<json><a>x</a></json>"}
    expect: {json: '{"a": "x"}'}

  - name: tags-do-not-match
    about: A parser that recovers would guess at the structure.
    clauses: [ruling.xml-syntax]
    level: advisory
    input: {mapping: starts, xml: '<json><a>x</b></json>'}
    expect: {refused: syntax}

  - name: cut-short
    about: A text that ends early gives no partial JSON.
    clauses: [ruling.xml-syntax]
    level: advisory
    input: {mapping: starts, xml: '<json><a>x</a>'}
    expect: {refused: syntax}

  - name: second-root
    about: What follows the root is not dropped.
    clauses: [ruling.xml-syntax]
    level: advisory
    input: {mapping: starts, xml: '<json><a>x</a></json><json><b>y</b></json>'}
    expect: {refused: syntax}

  - name: html-entity
    about: XML has no entity called nbsp.
    clauses: [ruling.xml-syntax]
    level: advisory
    input: {mapping: starts, xml: '<json><a>x&nbsp;y</a></json>'}
    expect: {refused: syntax}

  - name: reference-to-a-control
    about: A backspace is no more legal as a reference than as itself.
    clauses: [ruling.xml-syntax]
    level: advisory
    input: {mapping: starts, xml: '<json><a>&#x8;</a></json>'}
    expect: {refused: syntax}

  - name: external-entity
    about: An external entity is neither fetched nor silently left empty.
    clauses: [ruling.xml-syntax]
    level: advisory
    input: {mapping: starts, xml: '<!DOCTYPE json [<!ENTITY e SYSTEM "formproof-no-such-file.txt">]><json><a>&e;</a></json>'}
    expect: {refused: [unsupported, syntax]}

  - name: internal-entity
    about: A harmless entity may be expanded. The reference refuses it, since expanding any lets a small text grow huge.
    clauses: [ruling.xml-syntax]
    level: advisory
    input: {mapping: starts, xml: '<!DOCTYPE json [<!ENTITY e "x">]><json><a>&e;</a></json>'}
    expect: {one_of: [{json: '{"a": "x"}'}, {refused: [unsupported, syntax]}]}

  - name: bare-document-type
    about: A document type that declares no entity is well formed, and changes nothing.
    clauses: [ruling.xml-syntax]
    level: advisory
    input: {mapping: starts, xml: '<!DOCTYPE json><json><a>x</a></json>'}
    expect: {json: '{"a": "x"}'}

  - name: line-end-beside-a-reference
    about: A literal line end is a line feed, also where a reference touches it.
    clauses: [line-feed-and-tab]
    level: should
    input: {mapping: starts, xml: "<json><a>x\r&amp;\ry\r\n&lt;</a></json>"}
    expect: {json: '{"a": "x\n&\ny\n<"}'}
