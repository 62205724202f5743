# The choice of media type when an instance is submitted. `as` is the submission's mediatype attribute.
op: xforms-json.serialize
cases:
  - name: json-stays-json
    about: With no mediatype, an instance that came as JSON goes as JSON.
    clauses: [default-media-type, reverse, round-trip]
    input: {mapping: starts, media_type: application/json, document: '{"size": 50, "places": ["Amsterdam"]}'}
    expect: {content_type: application/json, body: '{"size": 50, "places": ["Amsterdam"]}'}

  - name: xml-stays-xml
    about: With no mediatype, XML goes as XML even when it has the mapping's shape.
    clauses: [default-media-type]
    input: {mapping: starts, media_type: application/xml, document: '<json><size type="number">50</size></json>'}
    expect: {content_type: application/xml, body: '<json><size type="number">50</size></json>'}

  - name: json-as-xml
    about: The mediatype attribute submits the instance that the JSON became.
    clauses: [mediatype-xml]
    example: submit-as-xml
    input: {mapping: starts, media_type: application/json, as: application/xml, document: '{"*size": [30, 40]}'}
    expect: {content_type: application/xml, body: '<json><_size name="*size" starts="array" type="number">30</_size><_size name="*size" type="number">40</_size></json>'}

  - name: xml-as-json
    about: The mediatype attribute submits an XML instance as JSON.
    clauses: [mediatype-json, reverse]
    example: submit-as-json
    input: {mapping: starts, media_type: application/xml, as: application/json, document: '<json><open type="boolean">true</open><size>50</size></json>'}
    expect: {content_type: application/json, body: '{"open": true, "size": "50"}'}

  - name: json-as-json
    about: Naming the media type that the instance already has does not switch it.
    clauses: [mediatype-json, default-media-type]
    input: {mapping: starts, media_type: application/json, as: application/json, document: '{"a": null}'}
    expect: {content_type: application/json, body: '{"a": null}'}

  - name: any-xml-stays-as-it-is
    about: XML that stays XML never passes through the mapping, so attributes, namespaces and mixed text survive.
    clauses: [default-media-type]
    input: {mapping: starts, media_type: application/xml, document: '<order xmlns="urn:example:shop" id="7"><b>1</b><a>x <i>y</i> z</a><b>2</b></order>'}
    expect: {content_type: application/xml, body: '<order xmlns="urn:example:shop" id="7"><b>1</b><a>x <i>y</i> z</a><b>2</b></order>'}

  - name: text-xml-stays-text-xml
    about: The default is the very media type that the instance came in.
    clauses: [default-media-type]
    input: {mapping: starts, media_type: text/xml, document: '<data><a>x</a></data>'}
    expect: {content_type: text/xml, body: '<data><a>x</a></data>'}

  - name: awkward-names-round-trip
    about: Names that collide once replaced come back apart.
    clauses: [round-trip, name-attribute]
    input: {mapping: starts, media_type: application/json, document: '{"a b": ["1"], "a_b": "2", "a\"b": {"<": null}}'}
    expect: {content_type: application/json, body: '{"a b": ["1"], "a_b": "2", "a\"b": {"<": null}}'}

  - name: awkward-text-round-trips
    about: Markup, outer spaces and an emoji come back as they went.
    clauses: [round-trip, string-markup]
    input: {mapping: starts, media_type: application/json, document: '{"a": " <b>&amp;]]> \\ \ud83d\ude00 "}'}
    expect: {content_type: application/json, body: '{"a": " <b>&amp;]]> \\ \ud83d\ude00 "}'}

  - name: leading-digit-round-trips
    about: However a name that begins with a digit is written in the instance, it comes back.
    clauses: [round-trip]
    input: {mapping: starts, media_type: application/json, document: '{"8a": 1}'}
    expect: {one_of: [{content_type: application/json, body: '{"8a": 1}'}, {refused: true}]}

  - name: json-passes-through-the-instance
    about: What is submitted is the instance and not the source text, so an omitted control stays omitted.
    clauses: [controls-omitted, reverse]
    level: should
    input: {mapping: starts, media_type: application/json, document: '{"a": "x\by"}'}
    expect: {content_type: application/json, body: '{"a": "xy"}'}

  - name: revised-keeps-every-shape
    about: Empty and nested containers and the empty name survive the revised mapping.
    clauses: [round-trip, revised.array, revised.empty-by-type]
    input: {mapping: revised, media_type: application/json, document: '[[], {}, "", null, [[1]], {"": {"*": []}}]'}
    expect: {content_type: application/json, body: '[[], {}, "", null, [[1]], {"": {"*": []}}]'}

  - name: revised-underscores-round-trip
    about: However runs of underscores are escaped, names that have them come back apart.
    clauses: [ruling.underscore-runs]
    level: advisory
    input: {mapping: revised, media_type: application/json, document: '{"__": 1, "": 2, "__2A_": 3, "*": 4, "a__b_": 5}'}
    expect: {content_type: application/json, body: '{"__": 1, "": 2, "__2A_": 3, "*": 4, "a__b_": 5}'}

  - name: mapping-decides-the-xml
    about: The XML that is submitted is that of the mapping in use.
    clauses: [mediatype-xml, revised.array]
    input: {mapping: revised, media_type: application/json, as: application/xml, document: '{"a": ["x"]}'}
    expect: {content_type: application/xml, body: '<root type="object"><a type="array"><__>x</__></a></root>'}

  - name: mapping-decides-the-json
    about: Unmarked digits are a number where strings are marked.
    clauses: [mediatype-json, marked-strings.types]
    input: {mapping: marked-strings, media_type: application/xml, as: application/json, document: '<json><size>50</size></json>'}
    expect: {content_type: application/json, body: '{"size": 50}'}

  - name: parameters-and-case
    about: A media type is recognised in any case and with a parameter.
    clauses: [ruling.media-types]
    level: advisory
    input: {mapping: starts, media_type: 'Application/JSON; charset=UTF-8', as: application/xml, document: '{"a": "é"}'}
    expect: {content_type: application/xml, body: '<json><a>é</a></json>'}

  - name: json-suffix
    about: A type that ends in +json is JSON, and is kept.
    clauses: [ruling.media-types]
    level: advisory
    input: {mapping: starts, media_type: application/hal+json, document: '{"a": 1}'}
    expect: {content_type: application/hal+json, body: '{"a": 1}'}

  - name: xml-suffix
    about: The suffix decides, and not the word json elsewhere in the type.
    clauses: [ruling.media-types]
    level: advisory
    input: {mapping: starts, media_type: application/json, as: application/vnd.example.json+xml, document: '{"a": "x"}'}
    expect: {content_type: application/vnd.example.json+xml, body: '<json><a>x</a></json>'}

  - name: one-xml-type-as-another
    about: Between two XML types only the label changes.
    clauses: [ruling.media-types]
    level: advisory
    input: {mapping: starts, media_type: text/xml, as: application/xml, document: "\uFEFF<data id=\"1\">x</data>"}
    expect: {content_type: application/xml, body: '<data id="1">x</data>'}

  - name: unknown-target
    about: JSON is not sent under a label that only begins like JSON's.
    clauses: [ruling.media-types]
    level: advisory
    input: {mapping: starts, media_type: application/json, as: application/json-seq, document: '{"a": 1}'}
    expect: {refused: unsupported}

  - name: unknown-source
    about: The media type says what a document is; its first character does not.
    clauses: [ruling.media-types]
    level: advisory
    input: {mapping: starts, media_type: text/plain, as: application/json, document: '{"a": 1}'}
    expect: {refused: unsupported}

  - name: not-a-media-type
    about: A bare word is no media type.
    clauses: [ruling.media-types]
    level: advisory
    input: {mapping: starts, media_type: application/json, as: xml, document: '{"a": 1}'}
    expect: {refused: [unsupported, syntax, invalid-value]}

  - name: broken-xml-is-not-passed-on
    about: XML is parsed even when it is to stay XML.
    clauses: [ruling.xml-syntax]
    level: advisory
    input: {mapping: starts, media_type: application/xml, document: '{"a": 1}'}
    expect: {refused: syntax}

  - name: broken-json-is-not-passed-on
    about: JSON is parsed even when it is to stay JSON.
    clauses: [ruling.json-syntax]
    level: advisory
    input: {mapping: starts, media_type: application/json, document: '<json/>'}
    expect: {refused: syntax}

  - name: other-xml-as-json
    about: XML that does not follow the mapping is refused rather than submitted in part.
    clauses: [ruling.other-xml]
    level: advisory
    input: {mapping: starts, media_type: application/xml, as: application/json, document: '<order><line sku="7">2</line></order>'}
    expect: {refused: [invalid-document, unrepresentable]}

  - name: space-before-a-parameter
    about: White space may stand before the semicolon of a media type.
    clauses: [ruling.media-types]
    level: advisory
    input: {mapping: starts, media_type: 'application/json ; charset=utf-8', as: application/xml, document: '{"a": "x"}'}
    expect: {content_type: application/xml, body: '<json><a>x</a></json>'}

  - name: source-of-another-encoding
    about: The document is text already, so the body is not labelled with the encoding that it once had.
    clauses: [ruling.media-types]
    level: advisory
    input: {mapping: starts, media_type: 'application/xml; charset=ISO-8859-1', document: '<?xml version="1.0" encoding="ISO-8859-1"?><data>é</data>'}
    expect: {content_type: application/xml, body: '<data>é</data>'}

  - name: json-with-a-charset
    about: A parameter does not make JSON another media type.
    clauses: [default-media-type]
    input: {mapping: starts, media_type: 'application/json; charset=utf-8', document: '{"a": "é"}'}
    expect: {content_type: application/json, body: '{"a": "é"}'}

  - name: xml-with-a-charset
    about: An XML source and the mediatype attribute may have a parameter too.
    clauses: [mediatype-json]
    input: {mapping: starts, media_type: 'application/xml;charset=UTF-8', as: 'application/json; charset=utf-8', document: '<json><a>é</a></json>'}
    expect: {content_type: application/json, body: '{"a": "é"}'}

  - name: media-types-in-any-case
    about: A type and a subtype mean the same in any case (RFC 2045, 5.1).
    clauses: [mediatype-xml]
    input: {mapping: starts, media_type: Application/JSON, as: APPLICATION/XML, document: '{"a": "x"}'}
    expect: {content_type: application/xml, body: '<json><a>x</a></json>'}
