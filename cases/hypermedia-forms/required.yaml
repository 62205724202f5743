op: hypermedia-forms.submit
defs:
  page: &page {media_type: application/xml, base_url: "http://example.com/", values: {}}
  required: &required {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" required="true"/></form>'}
  prefilled: &prefilled {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" required="true" value="first"/></form>'}
  json: &json {method: POST, url: "http://example.com/s", content_type: application/json}
  form: &form {action: /s, method: POST, enctype: application/json}
  # The document does not say what an unset input sends, so any of these shows that it was optional.
  sent-unset: &sent-unset
    one_of:
      - {<<: *json, body: '{"a": ""}'}
      - {<<: *json, body: '{"a": null}'}
      - {<<: *json, body: '{}'}
cases:
  - name: no-value
    about: A required input with no value stops the form.
    clauses: [required]
    input: *required
    expect: {refused: required}

  - name: empty-string
    about: The empty string is present, but does not satisfy required.
    clauses: [required]
    input: {<<: *required, values: {a: ""}}
    expect: {refused: required}

  - name: last-of-several
    about: Every required input is checked, not just the first.
    clauses: [required]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" required="true"/><input name="b"/><input name="c" required="true"/></form>', values: {a: x, b: y}}
    expect: {refused: required}

  - name: error-type-changes-nothing
    about: An input that came back with an error is still required.
    clauses: [required, error-type]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" required="true" errorType="urn:example:blank"/></form>'}
    expect: {refused: required}

  - name: zero
    about: The string 0 is not empty, whatever PHP's empty says.
    clauses: [required, xml-body]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" required="true"/></form>', values: {a: "0"}}
    expect: {<<: *json, content_type: application/xml, body: '<request><a>0</a></request>'}

  - name: one-space
    about: A space is not empty, although validators that test for blank text say so.
    clauses: [required, text]
    input: {<<: *required, values: {a: " "}}
    expect: {<<: *json, body: '{"a": " "}'}

  - name: only-line-breaks
    about: Text that is empty once its line breaks are gone does not satisfy required.
    clauses: [ruling-order-of-checks]
    level: advisory
    input: {<<: *required, values: {a: "\r\n"}}
    expect: {refused: required}

  - name: only-a-line-feed
    about: A line feed alone is not valid text before stripping, and is empty after it.
    clauses: [required, text]
    input: {<<: *required, values: {a: "\n"}}
    expect: {refused: [required, invalid-value]}

  - name: multiline-of-one-break
    about: A line break is content in a multiline input.
    clauses: [required, multiline, multiline-lf]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" type="multiline" required="true"/></form>', values: {a: "\n"}}
    expect: {<<: *json, body: '{"a": "\n"}'}

  - name: password-empty
    about: Required applies to a password.
    clauses: [required, password]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" type="password" required="true"/></form>', values: {a: ""}}
    expect: {refused: required}

  - name: password-of-a-line-feed
    about: The same holds for a password.
    clauses: [required, password]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" type="password" required="true"/></form>', values: {a: "\n"}}
    expect: {refused: [required, invalid-value]}

  - name: multiline-empty
    about: Required applies to a multiline input.
    clauses: [required]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" type="multiline" required="true"/></form>', values: {a: ""}}
    expect: {refused: required}

  - name: enumerated-unset
    about: A required enumeration does not fall back on its first option, as HTML's select would.
    clauses: [required, value]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" type="enumerated" required="true"><option value="x"/><option value="y"/></input></form>'}
    expect: {refused: [required, invalid-value]}

  - name: empty-option-chosen
    about: An option whose value is empty does not satisfy required.
    clauses: [required, enumerated]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" type="enumerated" required="true"><option value=""/><option value="x"/></input></form>', values: {a: ""}}
    expect: {refused: [required, invalid-value]}

  - name: hidden-and-empty
    about: Required applies to a hidden input too, which HTML would exempt.
    clauses: [required, ruling-hidden]
    level: advisory
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" type="hidden" value="" required="true"/></form>'}
    expect: {refused: [required, invalid-document]}

  - name: hidden-and-empty-not-invented
    about: An empty required hidden input is refused or sent as it is.
    clauses: [hidden-as-is]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" type="hidden" value="" required="true"/></form>'}
    expect:
      one_of:
        - {refused: true}
        - {<<: *json, body: '{"a": ""}'}

  - name: hidden-satisfies-itself
    about: A required hidden input needs nothing from the caller.
    clauses: [required, hidden-as-is]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" type="hidden" value="x" required="true"/></form>'}
    expect: {<<: *json, body: '{"a": "x"}'}

  - name: initial-value-satisfies
    about: An initial value is a value.
    clauses: [required, value-submitted]
    level: should
    input: *prefilled
    expect: {<<: *json, body: '{"a": "first"}'}

  - name: empty-initial-value
    about: An empty initial value does not satisfy required.
    clauses: [required]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" value="" required="true"/></form>'}
    expect: {refused: required}

  - name: initial-value-cleared
    about: Clearing a required input stops the form, although it began with a value.
    clauses: [required, value-editable]
    level: should
    input: {<<: *prefilled, values: {a: ""}}
    expect: {refused: required}

  - name: cleared-value-does-not-return
    about: A required input that was cleared is sent neither empty nor with its old value.
    clauses: [required]
    input: {<<: *prefilled, values: {a: ""}}
    expect: {refused: true}

  - name: inherited-property
    about: An input called constructor has no value just because every JavaScript object has that property.
    clauses: [required]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="constructor" required="true"/></form>'}
    expect: {refused: required}

  - name: true-in-any-case
    about: TRUE in mixed case makes the input required.
    clauses: [required]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" required="tRuE"/></form>'}
    expect: {refused: required}

  - name: attribute-absent
    about: Without the attribute the form is sent with the input unset.
    clauses: [optional]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: *sent-unset

  - name: neighbour-stays-optional
    about: An input does not inherit required from the one before it.
    clauses: [optional]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" required="true"/><input name="b"/></form>', values: {a: x}}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "x", "b": ""}'}
        - {<<: *json, body: '{"a": "x", "b": null}'}
        - {<<: *json, body: '{"a": "x"}'}

  - name: false-is-optional
    about: The word false makes the input optional, where in HTML the attribute's presence would be enough.
    clauses: [optional]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" required="false"/></form>'}
    expect: *sent-unset

  - name: false-in-any-case
    about: FALSE is false, and not just some text that differs from false.
    clauses: [optional]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" required="FALSE"/></form>'}
    expect: *sent-unset

  - name: any-case-read
    about: Reading gives the boolean that either word stands for, in any letter case.
    op: hypermedia-forms.read
    clauses: [required, optional]
    input: {media_type: application/xml, document: '<form action="/s" method="post" enctype="application/json"><input name="a" required="TRUE"/><input name="b" required="False"/></form>'}
    expect: {forms: [{<<: *form, inputs: [{name: a, type: text, required: true}, {name: b, type: text, required: false}]}]}

  - name: empty-attribute
    about: An empty attribute is false, although it is true in HTML.
    clauses: [required-invalid]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" required=""/></form>'}
    expect: *sent-unset

  - name: xhtml-spelling
    about: XHTML's way of writing a true attribute is invalid here, so false.
    clauses: [required-invalid]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" required="required"/></form>'}
    expect: *sent-unset

  - name: other-truthy-words
    about: What the boolean parsers of XML Schema, PHP and Go take for true is false here.
    op: hypermedia-forms.read
    clauses: [required-invalid]
    level: should
    input: {media_type: application/xml, document: '<form action="/s" method="post" enctype="application/json"><input name="a" required="1"/><input name="b" required="yes"/><input name="c" required="t"/></form>'}
    expect:
      forms:
        - <<: *form
          inputs: [{name: a, type: text, required: false}, {name: b, type: text, required: false}, {name: c, type: text, required: false}]

  - name: padded-true
    about: The word is not trimmed, so a space makes it invalid.
    clauses: [ruling-keywords]
    level: advisory
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" required="true "/></form>'}
    expect: *sent-unset
