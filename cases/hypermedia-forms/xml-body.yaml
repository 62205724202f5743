op: hypermedia-forms.submit
defs:
  page: &page {media_type: application/xml, base_url: "http://example.com/", values: {}}
  one: &one {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a"/></form>'}
  twins: &twins {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" value="1"/><input name="b" value="2"/><input name="a" value="3"/></form>'}
  xml: &xml {method: POST, url: "http://example.com/s", content_type: application/xml}
cases:
  - name: no-inputs
    about: A form with no inputs still sends its request element.
    clauses: [xml-body]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"></form>'}
    expect: {<<: *xml, body: '<request/>'}

  - name: order-of-the-form
    about: Elements follow the form's order, not the alphabet's or the caller's, and hidden ones keep their place.
    clauses: [data-set, xml-body]
    input:
      <<: *page
      document: '<form action="/s" method="post" enctype="application/xml"><input name="m"/><input name="z" type="hidden" value="2"/><input name="a"/><input name="k"/></form>'
      values: {a: "3", k: "4", m: "1"}
    expect: {<<: *xml, body: '<request><m>1</m><z>2</z><a>3</a><k>4</k></request>'}

  - name: empty-value
    about: An empty value is an empty element, with no nil marker.
    clauses: [xml-body, data-set]
    input: {<<: *one, values: {a: ""}}
    expect: {<<: *xml, body: '<request><a></a></request>'}

  - name: ampersand
    about: A bare ampersand is escaped, which PHP's addChild does not do.
    clauses: [xml-body]
    input: {<<: *one, values: {a: salt & pepper}}
    expect: {<<: *xml, body: '<request><a>salt &amp; pepper</a></request>'}

  - name: markup-stays-text
    about: A value that looks like elements adds none.
    clauses: [xml-body]
    input: {<<: *one, values: {a: "</a><admin>true</admin><a>"}}
    expect: {<<: *xml, body: '<request><a>&lt;/a&gt;&lt;admin&gt;true&lt;/admin&gt;&lt;a&gt;</a></request>'}

  - name: references-stay-text
    about: A value that looks escaped already is escaped again.
    clauses: [xml-body]
    input: {<<: *one, values: {a: "&amp; &#65; &nbsp;"}}
    expect: {<<: *xml, body: '<request><a>&amp;amp; &amp;#65; &amp;nbsp;</a></request>'}

  - name: cdata-end
    about: The sequence that ends a CDATA section breaks both a bare wrapper and text with an unescaped >.
    clauses: [xml-body]
    input: {<<: *one, values: {a: "x]]>y"}}
    expect: {<<: *xml, body: '<request><a>x]]&gt;y</a></request>'}

  - name: quotes
    about: Quotes and backslashes arrive unchanged.
    clauses: [xml-body]
    input: {<<: *one, values: {a: "\"it's\" \\"}}
    expect: {<<: *xml, body: '<request><a>"it''s" \</a></request>'}

  - name: template-syntax
    about: What replacement strings and format functions would expand is plain text.
    clauses: [xml-body]
    input: {<<: *one, values: {a: "$& $1 %s {0} ${a} \\1"}}
    expect: {<<: *xml, body: '<request><a>$&amp; $1 %s {0} ${a} \1</a></request>'}

  - name: latin-letters
    about: Accented letters arrive as themselves, not as HTML entities that XML lacks.
    clauses: [xml-body, utf-8]
    input: {<<: *one, values: {a: "crème brûlée €5"}}
    expect: {<<: *xml, body: '<request><a>crème brûlée €5</a></request>'}

  - name: astral-character
    about: A character beyond the first plane is one character, not two references to surrogates.
    clauses: [xml-body, utf-8]
    input: {<<: *one, values: {a: "\U0001F355"}}
    expect: {<<: *xml, body: '<request><a>&#x1F355;</a></request>'}

  - name: utf-8-whatever-the-form-declares
    about: The body is UTF-8, and does not take over the encoding that the form declares.
    clauses: [utf-8]
    level: should
    input: {<<: *page, document: '<?xml version="1.0" encoding="ISO-8859-1"?><form action="/s" method="post" enctype="application/xml"><input name="a"/></form>', values: {a: "é€"}}
    expect:
      one_of:
        - {<<: *xml, body: '<request><a>é€</a></request>'}
        - {refused: [unsupported, syntax]}

  - name: white-space-value
    about: A value of white space alone survives, which a pretty-printer would take for layout.
    clauses: [xml-body, text]
    input: {<<: *one, values: {a: " \t "}}
    expect: {<<: *xml, body: '<request><a> &#9; </a></request>'}

  - name: carriage-return
    about: A hidden value's CR needs a character reference, or the server's parser turns it into LF.
    clauses: [hidden-as-is, ruling-unrepresentable]
    level: advisory
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="hidden" value="x&#13;&#10;y&#13;z"/></form>'}
    expect: {<<: *xml, body: '<request><a>x&#xD;&#xA;y&#xD;z</a></request>'}

  - name: carriage-return-not-raw
    about: A raw CR would reach the server as LF, and so change a hidden value.
    clauses: [hidden-as-is]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="hidden" value="x&#13;&#10;y&#13;z"/></form>'}
    expect:
      one_of:
        - {<<: *xml, body: '<request><a>x&#xD;&#xA;y&#xD;z</a></request>'}
        - {refused: true}

  - name: carriage-return-in-option
    about: The same holds for an option, which would arrive as none of the listed values.
    clauses: [enumerated, xml-body]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="enumerated"><option value="x&#13;y"/></input></form>', values: {a: "x\ry"}}
    expect:
      one_of:
        - {<<: *xml, body: '<request><a>x&#xD;y</a></request>'}
        - {refused: true}

  - name: edges-of-the-character-range
    about: The characters next to those that XML forbids are all carried.
    clauses: [xml-body]
    input: {<<: *one, values: {a: "\u007F\uD7FF\uE000\uFFFD\U00010000"}}
    expect: {<<: *xml, body: '<request><a>&#x7F;&#xD7FF;&#xE000;&#xFFFD;&#x10000;</a></request>'}

  - name: control-character
    about: U+0002 has no spelling in XML 1.0, so the form is refused.
    clauses: [ruling-unrepresentable]
    level: advisory
    input: {<<: *one, values: {a: "x\u0002y"}}
    expect: {refused: [unrepresentable, invalid-value]}

  - name: control-character-not-dropped
    about: A character that XML cannot carry is not dropped, replaced or written all the same.
    clauses: [xml-body]
    input: {<<: *one, values: {a: "x\u0002y"}}
    expect: {refused_or: values-kept}

  - name: nul-character
    about: No version of XML carries NUL, so a body with it is not XML, and one cut short at it lacks the value.
    clauses: [xml-body]
    input: {<<: *one, values: {a: "x\0y"}}
    expect: {refused_or: values-kept}

  - name: noncharacter
    about: U+FFFF is forbidden although it is not a control character.
    clauses: [ruling-unrepresentable]
    level: advisory
    input: {<<: *one, values: {a: "x\uFFFF"}}
    expect: {refused: [unrepresentable, invalid-value]}

  - name: noncharacter-not-dropped
    about: A filter for control characters alone would let U+FFFF break the body.
    clauses: [xml-body]
    input: {<<: *one, values: {a: "x\uFFFF"}}
    expect: {refused_or: values-kept}

  - name: names-keep-their-case
    about: Names that differ in letter case are different inputs and elements.
    clauses: [name, xml-body]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="userId"/><input name="USERID"/></form>', values: {userId: x, USERID: y}}
    expect: {<<: *xml, body: '<request><userId>x</userId><USERID>y</USERID></request>'}

  - name: name-punctuation
    about: Dots, hyphens, digits and a leading underscore are kept, and a dot makes no nesting.
    clauses: [name, xml-body]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a.b"/><input name="_c-1"/></form>', values: {a.b: x, _c-1: y}}
    expect: {<<: *xml, body: '<request><a.b>x</a.b><_c-1>y</_c-1></request>'}

  - name: non-ascii-names
    about: XML names are not limited to ASCII.
    clauses: [name, xml-body, utf-8]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="größe"/><input name="名前"/></form>', values: {größe: x, 名前: y}}
    expect: {<<: *xml, body: '<request><größe>x</größe><名前>y</名前></request>'}

  - name: input-called-request
    about: An input may have the root element's name.
    clauses: [name, xml-body]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="request"/></form>', values: {request: x}}
    expect: {<<: *xml, body: '<request><request>x</request></request>'}

  - name: names-special-to-builders
    about: Names that object-to-XML builders and HTML serialisers treat specially are ordinary elements.
    clauses: [name, xml-body]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="_"/><input name="__proto__"/><input name="br"/></form>', values: {_: x, __proto__: y, br: z}}
    expect: {<<: *xml, body: '<request><_>x</_><__proto__>y</__proto__><br>z</br></request>'}

  - name: name-with-space
    about: Whatever a client does with a name that no element can have, it sends neither broken XML nor a body without the value.
    clauses: [xml-body, data-set]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="first name"/></form>', values: {first name: x}}
    expect: {refused_or: values-kept}

  - name: name-starts-with-digit
    about: A name that cannot start an XML name is refused, not given a prefix.
    clauses: [ruling-unrepresentable]
    level: advisory
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="8a" value="x"/></form>'}
    expect: {refused: [unrepresentable, invalid-document]}

  - name: name-starts-with-digit-loses-nothing
    about: A check of the characters alone would let this name break the body.
    clauses: [xml-body]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="8a"/></form>', values: {8a: x}}
    expect: {refused_or: values-kept}

  - name: name-with-brackets
    about: The bracket names of HTML forms are not XML names.
    clauses: [ruling-unrepresentable]
    level: advisory
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="tags[]" value="x"/></form>'}
    expect: {refused: [unrepresentable, invalid-document]}

  - name: name-adds-no-markup
    about: A name with markup in it is not pasted between angle brackets.
    clauses: [xml-body, name]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a/&gt;&lt;b"/></form>', values: {"a/><b": x}}
    expect: {refused_or: values-kept}

  - name: name-ends-in-line-feed
    about: A name with a last line feed, which the $ of a pattern lets by, is no XML name.
    clauses: [ruling-unrepresentable]
    level: advisory
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a&#10;"/></form>', values: {"a\n": x}}
    expect: {refused: [unrepresentable, invalid-document]}

  - name: name-with-colon
    about: A colon would make a namespace prefix that nothing declares.
    clauses: [ruling-unrepresentable]
    level: advisory
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="dc:title" value="x"/></form>'}
    expect: {refused: [unrepresentable, invalid-document]}

  - name: same-name-repeats
    about: Inputs that share a name each have an element, in their own places.
    clauses: [ruling-same-name, data-set]
    level: advisory
    input: *twins
    expect: {<<: *xml, body: '<request><a>1</a><b>2</b><a>3</a></request>'}

  - name: same-name-both-sent
    about: The data set is a list, so hidden inputs that share a name are both sent, in their places.
    clauses: [data-set, hidden-as-is]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="hidden" value="1"/><input name="b" type="hidden" value="2"/><input name="a" type="hidden" value="3"/></form>'}
    expect:
      one_of:
        - {<<: *xml, body: '<request><a>1</a><b>2</b><a>3</a></request>'}
        - {refused: true}

  - name: same-name-same-value
    about: Two equal entries are not merged into one.
    clauses: [data-set, hidden-as-is]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="hidden" value="1"/><input name="a" type="hidden" value="1"/></form>'}
    expect:
      one_of:
        - {<<: *xml, body: '<request><a>1</a><a>1</a></request>'}
        - {refused: true}

  - name: same-name-list-of-values
    about: A list gives inputs that share a name one value each, in order.
    clauses: [ruling-same-name, ruling-values]
    level: advisory
    input: {<<: *twins, values: {a: [x, y]}}
    expect: {<<: *xml, body: '<request><a>x</a><b>2</b><a>y</a></request>'}

  - name: same-name-one-value
    about: A single value goes to every input of that name.
    clauses: [ruling-same-name, ruling-values]
    level: advisory
    input: {<<: *twins, values: {a: x}}
    expect: {<<: *xml, body: '<request><a>x</a><b>2</b><a>x</a></request>'}

  - name: same-name-too-many-values
    about: A list with more values than there are inputs of its name is refused.
    clauses: [ruling-values]
    level: advisory
    input: {<<: *twins, values: {a: [x, y, z]}}
    expect: {refused: [invalid-value, conflict]}

  - name: same-name-list-not-cut
    about: No value of a list is dropped, even where there are more than inputs of its name.
    clauses: [data-set]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a"/><input name="a"/></form>', values: {a: [x, y, z]}}
    expect: {refused_or: nothing-lost}

  - name: same-name-too-few-values
    about: A list of several values that is shorter than the inputs of its name is refused.
    clauses: [ruling-values]
    level: advisory
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a"/><input name="a"/><input name="a"/></form>', values: {a: [x, y]}}
    expect: {refused: [invalid-value, conflict]}
