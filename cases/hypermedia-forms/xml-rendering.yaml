op: hypermedia-forms.read
defs:
  xml: &xml {media_type: application/xml}
  plain: &plain '<form action="/s" method="post" enctype="application/json"><input name="a"/></form>'
  form: &form {action: /s, method: POST, enctype: application/json}
  a: &a {name: a, type: text, required: false}
  just-a: &just-a {forms: [{<<: *form, inputs: [*a]}]}
  two-forms: &two-forms |
    <page>
      <form action="/s" method="post" enctype="application/json"><input name="a"/></form>
      <section><form action="/t" method="post" enctype="application/xml"><input name="b"/></form></section>
    </page>
cases:
  - name: tag-pairs
    about: Inputs and options may be written with end tags.
    clauses: [xml-rendering]
    input: {<<: *xml, document: '<form action="/s" method="post" enctype="application/json"><input name="a"></input><input name="b" type="enumerated"><option value="x"></option></input></form>'}
    expect: {forms: [{<<: *form, inputs: [*a, {name: b, type: enumerated, required: false, options: [{value: x}]}]}]}

  - name: attribute-syntax
    about: Attributes may come in any order, in single quotes, with spaces around the equals sign and a > inside.
    clauses: [xml-rendering]
    input: {<<: *xml, document: "<form enctype='application/json' method = 'post'\n action='/s' ><input value='1 > \"0\"' name='a'/></form >"}
    expect: {forms: [{<<: *form, inputs: [{<<: *a, value: '1 > "0"'}]}]}

  - name: declaration-and-crlf
    about: An XML declaration and Windows line ends change nothing.
    clauses: [xml-rendering]
    input: {<<: *xml, document: "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n<form action=\"/s\" method=\"post\"\r\n  enctype=\"application/json\">\r\n  <input name=\"a\"/>\r\n</form>\r\n"}
    expect: *just-a

  - name: byte-order-mark
    about: A byte-order mark in front of the declaration is skipped.
    clauses: [ruling-malformed]
    level: advisory
    input: {<<: *xml, document: !join ["\uFEFF<?xml version=\"1.0\"?>", *plain]}
    expect: *just-a

  - name: comments-hold-no-inputs
    about: Markup inside a comment or processing instruction is not part of the form.
    clauses: [xml-rendering]
    input: {<<: *xml, document: '<!-- <form action="/old"/> --><form action="/s" method="post" enctype="application/json"><!-- <input name="old"/> --><?input name="pi"?><input name="a"/></form>'}
    expect: *just-a

  - name: references-decoded-once
    about: Entity and character references in an attribute are decoded, and only once.
    clauses: [xml-rendering, value]
    input: {<<: *xml, document: '<form action="/s" method="post" enctype="application/json"><input name="&#97;" value="&lt;&apos;&#x1F355;&amp;lt;"/></form>'}
    expect: {forms: [{<<: *form, inputs: [{<<: *a, value: "<'\U0001F355&lt;"}]}]}

  - name: non-ascii-text
    about: Letters outside ASCII are read as they stand.
    clauses: [xml-rendering, value]
    input: {<<: *xml, document: '<?xml version="1.0" encoding="UTF-8"?><form action="/s" method="post" enctype="application/json"><input name="größe" value="日本 🍕"/></form>'}
    expect: {forms: [{<<: *form, inputs: [{<<: *a, name: größe, value: 日本 🍕}]}]}

  - name: declared-encoding-not-applied-again
    about: The document arrives as text, so decoding it again by its declaration would garble a hidden value.
    op: hypermedia-forms.submit
    clauses: [xml-rendering, hidden-as-is]
    input: {<<: *xml, document: '<?xml version="1.0" encoding="ISO-8859-1"?><form action="/s" method="post" enctype="application/json"><input name="t" type="hidden" value="é"/></form>', base_url: "http://example.com/", values: {}}
    expect:
      one_of:
        - {method: POST, url: "http://example.com/s", content_type: application/json, body: '{"t": "é"}'}
        - {refused: true}

  - name: declared-encoding-garbles-no-name
    about: Nor does reading garble a name or an initial value.
    clauses: [xml-rendering, value]
    input: {<<: *xml, document: '<?xml version="1.0" encoding="windows-1252"?><form action="/s" method="post" enctype="application/json"><input name="größe" value="€5"/></form>'}
    expect:
      one_of:
        - {forms: [{<<: *form, inputs: [{<<: *a, name: größe, value: €5}]}]}
        - {refused: true}

  - name: charset-not-applied-again
    about: The media type's charset has been applied already, too.
    op: hypermedia-forms.submit
    clauses: [xml-rendering, hidden-as-is]
    input: {media_type: application/xml; charset=iso-8859-1, document: '<form action="/s" method="post" enctype="application/json"><input name="t" type="hidden" value="é"/></form>', base_url: "http://example.com/", values: {}}
    expect:
      one_of:
        - {method: POST, url: "http://example.com/s", content_type: application/json, body: '{"t": "é"}'}
        - {refused: true}

  - name: literal-break-in-attribute
    about: XML turns a line break or tab written as such in an attribute into a space.
    clauses: [xml-rendering, value]
    input: {<<: *xml, document: "<form action=\"/s\" method=\"post\" enctype=\"application/json\"><input name=\"a\" type=\"hidden\" value=\"w\nx\r\ny\tz\"/></form>"}
    expect: {forms: [{<<: *form, inputs: [{<<: *a, type: hidden, value: w x y z}]}]}

  - name: several-forms
    about: Every form in a document is read, in order, at any depth, each with its own inputs.
    clauses: [ruling-xml-layout]
    level: advisory
    input: {<<: *xml, document: *two-forms}
    expect: {forms: [{<<: *form, inputs: [*a]}, {action: /t, method: POST, enctype: application/xml, inputs: [{<<: *a, name: b}]}]}

  - name: no-form-overlooked
    about: A client may refuse a document of several forms, but does not read just some of them.
    clauses: [xml-rendering]
    input: {<<: *xml, document: *two-forms}
    expect:
      one_of:
        - {forms: [{<<: *form, inputs: [*a]}, {action: /t, method: POST, enctype: application/xml, inputs: [{<<: *a, name: b}]}]}
        - {refused: true}

  - name: second-form-submitted
    about: Submitting one form sends nothing of another.
    op: hypermedia-forms.submit
    clauses: [ruling-xml-layout]
    level: advisory
    input: {<<: *xml, document: *two-forms, form: 1, base_url: "http://example.com/", values: {b: x}}
    expect: {method: POST, url: "http://example.com/t", content_type: application/xml, body: '<request><b>x</b></request>'}

  - name: no-forms
    about: A document without forms reads as an empty list, and its stray inputs belong to nothing.
    clauses: [ruling-xml-layout]
    level: advisory
    input: {<<: *xml, document: '<page><input name="a"/></page>'}
    expect: {forms: []}

  - name: unknown-markup-ignored
    about: Other elements, attributes and text are passed over.
    clauses: [ruling-xml-layout]
    level: advisory
    input:
      <<: *xml
      document: '<form id="f" action="/s" method="post" enctype="application/json">Order<label name="l"/><input name="a" type="enumerated" size="3"><hint value="h"/><option value="x"/></input></form>'
    expect: {forms: [{<<: *form, inputs: [{<<: *a, type: enumerated, options: [{value: x}]}]}]}

  - name: wrapped-input
    about: An input inside some other element of the form is not lost.
    clauses: [ruling-xml-layout]
    level: advisory
    input: {<<: *xml, document: '<form action="/s" method="post" enctype="application/json"><fieldset><input name="a"/></fieldset></form>'}
    expect: *just-a

  - name: names-are-case-sensitive
    about: Unlike in HTML, an element or attribute in another letter case is a different one.
    clauses: [ruling-xml-layout]
    level: advisory
    input: {<<: *xml, document: '<form action="/s" method="post" enctype="application/json"><input name="a" Required="true" errortype="urn:example:e"/><INPUT name="b"/></form>'}
    expect: *just-a

  - name: default-namespace
    about: The document names no namespace, so a form is recognised in any.
    clauses: [ruling-xml-layout]
    level: advisory
    input: {<<: *xml, document: '<form xmlns="urn:example:shop" action="/s" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: *just-a

  - name: foreign-attribute
    about: A prefixed attribute such as xsi:type is not the input's own.
    clauses: [ruling-xml-layout]
    level: advisory
    input: {<<: *xml, document: '<form xmlns:x="urn:example:x" action="/s" method="post" enctype="application/json"><input x:name="b" x:type="email" name="a"/></form>'}
    expect: *just-a

  - name: form-inside-form
    about: Nested forms are refused, since the inner inputs could belong to either.
    clauses: [ruling-xml-layout]
    level: advisory
    input: {<<: *xml, document: '<form action="/s"><div><form action="/t"><input name="a"/></form></div></form>'}
    expect: {refused: invalid-document}

  - name: empty-name
    about: An input with an empty name makes the form invalid.
    clauses: [name, ruling-incomplete]
    level: advisory
    input: {<<: *xml, document: '<form action="/s"><input name=""/></form>'}
    expect: {refused: invalid-document}

  - name: empty-name-never-sent
    about: No entry has the empty name.
    op: hypermedia-forms.submit
    clauses: [name]
    input: {<<: *xml, document: '<form action="/s" method="post" enctype="application/json"><input name="" type="hidden" value="x"/><input name="a"/></form>', base_url: "http://example.com/", values: {a: y}}
    expect:
      one_of:
        - {refused: true}
        - {method: POST, url: "http://example.com/s", content_type: application/json, body: '{"a": "y"}'}

  - name: missing-name
    about: An input with no name is not skipped as it is in HTML.
    op: hypermedia-forms.submit
    clauses: [name, ruling-incomplete]
    level: advisory
    input: {<<: *xml, document: '<form action="/s"><input type="hidden" value="x"/></form>', base_url: "http://example.com/", values: {}}
    expect: {refused: invalid-document}

  - name: missing-name-not-invented
    about: An input with no name is not sent under one that the client makes up.
    op: hypermedia-forms.submit
    clauses: [name]
    input: {<<: *xml, document: '<form action="/s" method="post" enctype="application/json"><input type="hidden" value="x"/><input name="a"/></form>', base_url: "http://example.com/", values: {a: y}}
    expect:
      one_of:
        - {refused: true}
        - {method: POST, url: "http://example.com/s", content_type: application/json, body: '{"a": "y"}'}

  - name: html-is-not-xml
    about: An input left open, as in HTML, is not well formed.
    clauses: [ruling-malformed]
    level: advisory
    input: {<<: *xml, document: '<form action="/s"><input name="a"></form>'}
    expect: {refused: syntax}

  - name: cut-short
    about: A truncated document is refused, and not read as a form with fewer inputs.
    clauses: [ruling-malformed]
    level: advisory
    input: {<<: *xml, document: '<form action="/s"><input name="a"/>'}
    expect: {refused: syntax}

  - name: cut-short-not-sent
    about: A form whose end is missing may have lost inputs, and is not sent.
    op: hypermedia-forms.submit
    clauses: [xml-rendering]
    input: {<<: *xml, document: '<form action="/s" method="post" enctype="application/json"><input name="a"/><input name="t" type="hid', base_url: "http://example.com/", values: {a: x}}
    expect: {refused: true}

  - name: external-entity
    about: An external entity is never fetched.
    clauses: [ruling-malformed]
    level: advisory
    input: {<<: *xml, document: '<!DOCTYPE form [<!ENTITY more SYSTEM "absent.ent">]><form action="/s">&more;</form>'}
    expect:
      one_of:
        - {refused: [unsupported, syntax]}
        - {forms: [{action: /s, method: POST, enctype: application/xml, inputs: []}]}

  - name: internal-entity
    about: A declared entity is expanded or refused, and not dropped from a hidden value.
    op: hypermedia-forms.submit
    clauses: [xml-rendering, hidden-as-is]
    input: {<<: *xml, document: '<!DOCTYPE form [<!ENTITY e "bc">]><form action="/s" method="post" enctype="application/json"><input name="t" type="hidden" value="a&e;d"/></form>', base_url: "http://example.com/", values: {}}
    expect:
      one_of:
        - {method: POST, url: "http://example.com/s", content_type: application/json, body: '{"t": "abcd"}'}
        - {refused: true}

  - name: text-xml-with-charset
    about: The other XML media type is read too, in any letter case and with a parameter.
    clauses: [ruling-media-type]
    level: advisory
    input: {media_type: Text/XML; charset=utf-8, document: *plain}
    expect: *just-a

  - name: xml-suffix
    about: An API's own media type is XML if it ends in +xml.
    clauses: [ruling-media-type]
    level: advisory
    input: {media_type: application/vnd.example.shop+xml, document: *plain}
    expect: *just-a

  - name: other-media-type
    about: A type that is neither XML nor JSON is refused, whatever the text looks like.
    clauses: [ruling-media-type]
    level: advisory
    input: {media_type: text/html, document: *plain}
    expect: {refused: unsupported}

  - name: xml-labelled-json
    about: The media type picks the parser, and the text is not sniffed.
    clauses: [ruling-media-type, ruling-malformed]
    level: advisory
    input: {media_type: application/json, document: *plain}
    expect: {refused: syntax}
