op: hypermedia-forms.submit
defs:
  page: &page {media_type: application/xml, base_url: "http://example.com/", values: {a: x}}
  xml: &xml {method: POST, url: "http://example.com/s", content_type: application/xml, body: '<request><a>x</a></request>'}
  json: &json {method: POST, url: "http://example.com/s", content_type: application/json, body: '{"a": "x"}'}
  form: &form {action: /s, method: POST, enctype: application/json}
cases:
  - name: method-missing
    about: With no method the form is posted, where HTML would use GET.
    clauses: [method-default]
    level: should
    input: {<<: *page, document: '<form action="/s" enctype="application/json"><input name="a"/></form>'}
    expect: *json

  - name: method-empty
    about: An empty method is POST.
    clauses: [method-default]
    level: should
    input: {<<: *page, document: '<form action="/s" method="" enctype="application/json"><input name="a"/></form>'}
    expect: *json

  - name: method-get
    about: There is no get keyword, so the data still goes in the body of a POST.
    clauses: [method-default]
    level: should
    input: {<<: *page, document: '<form action="/s" method="get" enctype="application/json"><input name="a"/></form>'}
    expect: *json

  - name: method-put
    about: A method that HTTP knows and the document does not is not passed through.
    clauses: [method-default]
    level: should
    input: {<<: *page, document: '<form action="/s" method="PUT" enctype="application/json"><input name="a"/></form>'}
    expect: *json

  - name: method-upper-case
    about: POST in capitals is the keyword or an invalid one, and posts either way.
    clauses: [method-default]
    level: should
    input: {<<: *page, document: '<form action="/s" method="POST" enctype="application/json"><input name="a"/></form>'}
    expect: *json

  - name: enctype-missing
    about: With no enctype the body is XML, where HTML would urlencode it.
    clauses: [enctype-default]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post"><input name="a"/></form>'}
    expect: *xml

  - name: enctype-empty
    about: An empty enctype is XML.
    clauses: [enctype-default]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype=""><input name="a"/></form>'}
    expect: *xml

  - name: enctype-urlencoded
    about: HTML's usual enctype is not a keyword here.
    clauses: [enctype-default]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/x-www-form-urlencoded"><input name="a"/></form>'}
    expect: *xml

  - name: unknown-enctype-is-not-a-false-label
    about: A client that does not fall back on XML still sends the value, in the format that it names.
    clauses: [entity-body]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/x-www-form-urlencoded"><input name="a"/></form>'}
    expect:
      one_of:
        - *xml
        - *json
        - {refused: true}
        - {<<: *xml, content_type: application/x-www-form-urlencoded, body: a=x}

  - name: enctype-text-xml
    about: An unknown enctype is not echoed as the content type, even when it names XML.
    clauses: [enctype-default, entity-body]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="text/xml"><input name="a"/></form>'}
    expect: *xml

  - name: enctype-starts-like-json
    about: A media type that begins with the JSON keyword and ends in json is not that keyword.
    clauses: [enctype-default]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json-patch+json"><input name="a"/></form>'}
    expect: *xml

  - name: enctype-with-parameter
    about: The enctype is a keyword and not a media type, so a parameter spoils it.
    clauses: [ruling-keywords]
    level: advisory
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json; charset=utf-8"><input name="a"/></form>'}
    expect: *xml

  - name: enctype-upper-case
    about: The JSON keyword matches in any ASCII case.
    clauses: [ruling-keywords]
    level: advisory
    input: {<<: *page, document: '<form action="/s" method="POST" enctype="Application/JSON"><input name="a"/></form>'}
    expect: *json

  - name: enctype-upper-case-is-one-of-the-two
    about: Whether or not the keyword matches, the content type and the body agree.
    clauses: [entity-body]
    input: {<<: *page, document: '<form action="/s" method="POST" enctype="Application/JSON"><input name="a"/></form>'}
    expect:
      one_of:
        - *json
        - *xml
        - {refused: true}

  - name: enctype-long-s
    about: A letter that only Unicode case mapping turns into S does not spell the keyword.
    clauses: [ruling-keywords]
    level: advisory
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/j&#x17F;on"><input name="a"/></form>'}
    expect: *xml

  - name: json-form-defaults-to-xml
    about: The default body is XML even when the form itself came as JSON.
    clauses: [enctype-default, json-rendering]
    level: should
    input: {<<: *page, media_type: application/json, document: '{"forms": [{"action": "/s", "method": "post", "inputs": [{"name": "a"}]}]}'}
    expect: *xml

  - name: read-defaults
    about: Reading a bare form fills in POST and XML.
    op: hypermedia-forms.read
    clauses: [method-default, enctype-default]
    level: should
    input: {media_type: application/xml, document: '<form action="/s"/>'}
    expect: {forms: [{action: /s, method: POST, enctype: application/xml, inputs: []}]}

  - name: read-invalid-states
    about: Reading gives the state that applies, not the unknown keyword.
    op: hypermedia-forms.read
    clauses: [method-default, enctype-default]
    level: should
    input: {media_type: application/xml, document: '<form action="/s" method="delete" enctype="multipart/form-data"/>'}
    expect: {forms: [{action: /s, method: POST, enctype: application/xml, inputs: []}]}

  - name: all-six-types
    about: Each of the six type keywords is recognised.
    op: hypermedia-forms.read
    clauses: [type]
    input:
      media_type: application/xml
      document: |
        <form action="/s" method="post" enctype="application/json">
          <input name="a" type="hidden" value="1"/>
          <input name="b" type="enumerated"><option value="x"/></input>
          <input name="c" type="text"/>
          <input name="d" type="multiline"/>
          <input name="e" type="password"/>
          <input name="f" type="email"/>
        </form>
    expect:
      forms:
        - <<: *form
          inputs:
            - {name: a, type: hidden, required: false, value: "1"}
            - {name: b, type: enumerated, required: false, options: [{value: x}]}
            - {name: c, type: text, required: false}
            - {name: d, type: multiline, required: false}
            - {name: e, type: password, required: false}
            - {name: f, type: email, required: false}

  - name: input-defaults
    about: An input with only a name is optional text.
    op: hypermedia-forms.read
    clauses: [type-default, optional]
    input: {media_type: application/xml, document: '<form action="/s" method="post" enctype="application/json"><input name="a"/></form>'}
    expect: {forms: [{<<: *form, inputs: [{name: a, type: text, required: false}]}]}

  - name: untyped-input-loses-line-breaks
    about: The default type brings the text type's stripping with it.
    clauses: [type-default, text]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a"/></form>', values: {a: "x\ny"}}
    expect: {<<: *json, body: '{"a": "xy"}'}

  - name: options-do-not-imply-enumerated
    about: An input with options but no type is text; a client may find that form invalid, but not the value.
    clauses: [type-default]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a"><option value="p"/></input></form>'}
    expect: {one_of: [*json, {refused: invalid-document}]}

  - name: name-does-not-imply-type
    about: An input called email is text unless its type says otherwise.
    clauses: [type-default]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="email"/></form>', values: {email: " none "}}
    expect: {<<: *json, body: '{"email": " none "}'}

  - name: type-in-any-case
    about: Type keywords match in any ASCII case.
    op: hypermedia-forms.read
    clauses: [ruling-keywords]
    level: advisory
    input: {media_type: application/xml, document: '<form action="/s" method="post" enctype="application/json"><input name="a" type="EMAIL"/><input name="b" type="MultiLine"/></form>'}
    expect: {forms: [{<<: *form, inputs: [{name: a, type: email, required: false}, {name: b, type: multiline, required: false}]}]}

  - name: unknown-types-are-text
    about: An empty type, a padded keyword and one of HTML's own types are all text.
    op: hypermedia-forms.read
    clauses: [ruling-keywords]
    level: advisory
    input: {media_type: application/xml, document: '<form action="/s" method="post" enctype="application/json"><input name="a" type=""/><input name="b" type=" email"/><input name="c" type="number"/></form>'}
    expect:
      forms:
        - <<: *form
          inputs: [{name: a, type: text, required: false}, {name: b, type: text, required: false}, {name: c, type: text, required: false}]

  - name: html-control-types-are-sent
    about: HTML would skip an unchecked box, a button and a disabled control; here they are text inputs.
    clauses: [ruling-keywords, ruling-xml-layout]
    level: advisory
    input:
      <<: *page
      document: '<form action="/s" method="post" enctype="application/json"><input name="a" disabled="true"/><input name="b" type="checkbox" value="on"/><input name="c" type="submit" value="Go"/></form>'
    expect: {<<: *json, body: '{"a": "x", "b": "on", "c": "Go"}'}

  - name: unknown-type-not-dropped
    about: What was typed into an input of an unknown type is sent or refused.
    clauses: [data-set]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" type="checkbox"/></form>'}
    expect:
      one_of:
        - *json
        - {refused: true}
