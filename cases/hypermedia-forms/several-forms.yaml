# A form owes nothing to its neighbours. The document gives several forms no root element in XML, so a client may
# refuse those documents.
op: hypermedia-forms.submit
defs:
  xml-page: &xml-page {media_type: application/xml, base_url: "http://example.com/", form: 1, values: {a: x}}
  json-page: &json-page {<<: *xml-page, media_type: application/json}
  xml-first: &xml-first |
    <forms><form action="/first" method="post" enctype="application/json">
      <input name="a" type="email" required="true" value="a@b"/><input name="t" type="hidden" value="abc"/><input name="r" required="true"/>
    </form>
  json-first: &json-first |
    {"forms": [{"action": "/first", "method": "post", "enctype": "application/json", "inputs": [
      {"name": "a", "type": "email", "required": "true", "value": "a@b"}, {"name": "t", "type": "hidden", "value": "abc"}, {"name": "r", "required": "true"}]},
  json: &json {method: POST, url: "http://example.com/s", content_type: application/json}
  xml: &xml {<<: *json, content_type: application/xml}
  no-root: &no-root {refused: [invalid-document, not-found, unsupported]}
cases:
  # In XML
  - name: inputs-not-inherited-in-xml
    about: The second form has neither the first one's inputs nor the type of their namesake.
    clauses: [xml-rendering, data-set]
    input: {<<: *xml-page, document: !join [*xml-first, '<form action="/s" method="post" enctype="application/xml"><input name="a"/></form></forms>'], values: {a: " x"}}
    expect:
      one_of:
        - {<<: *xml, body: '<request><a> x</a></request>'}
        - *no-root

  - name: value-not-inherited-in-xml
    about: An input takes neither its value nor required from its namesake in the first form.
    clauses: [xml-rendering, optional]
    input: {<<: *xml-page, document: !join [*xml-first, '<form action="/s" method="post" enctype="application/xml"><input name="a"/></form></forms>'], values: {}}
    expect:
      one_of:
        - {<<: *xml, body: '<request><a/></request>'}
        - {<<: *xml, body: '<request></request>'}
        - *no-root

  - name: enctype-not-inherited-in-xml
    about: A form with no enctype sends XML, although the one before it asks for JSON.
    clauses: [enctype-default]
    level: should
    input: {<<: *xml-page, document: !join [*xml-first, '<form action="/s" method="post"><input name="a"/></form></forms>']}
    expect:
      one_of:
        - {<<: *xml, body: '<request><a>x</a></request>'}
        - *no-root

  - name: action-not-inherited-in-xml
    about: A form with no action is not sent to that of the one before it.
    clauses: [action-invalid]
    level: should
    input: {<<: *xml-page, document: !join [*xml-first, '<form method="post" enctype="application/xml"><input name="a"/></form></forms>']}
    expect: *no-root

  - name: defaults-read-afresh-in-xml
    about: Reading applies the defaults to each form by itself.
    op: hypermedia-forms.read
    clauses: [enctype-default]
    level: should
    input: {media_type: application/xml, document: '<forms><form action="/s" method="post" enctype="application/json"/><form action="/t"/></forms>'}
    expect:
      one_of:
        - {forms: [{action: /s, method: POST, enctype: application/json, inputs: []}, {action: /t, method: POST, enctype: application/xml, inputs: []}]}
        - *no-root

  - name: later-form-not-sent-in-xml
    about: The first form is sent without the second one's token.
    clauses: [xml-rendering, data-set]
    input: {<<: *xml-page, form: 0, document: '<forms><form action="/s" method="post" enctype="application/xml"><input name="a"/></form><form action="/t"><input name="t" type="hidden" value="abc"/></form></forms>'}
    expect:
      one_of:
        - {<<: *xml, body: '<request><a>x</a></request>'}
        - *no-root

  - name: missing-form-not-replaced-in-xml
    about: Where the form that was asked for is not there, the data does not go to another.
    clauses: [xml-rendering]
    input: {<<: *xml-page, form: 2, document: '<forms><form action="/s" method="post" enctype="application/xml"><input name="a"/></form><form action="/t"><input name="t" type="hidden" value="abc"/></form></forms>'}
    expect: {refused: true}

  - name: own-parent-and-options-in-xml
    about: A child has its own options and the parent in its own form, although the first form has namesakes of both.
    op: hypermedia-forms.choices
    clauses: [parent, value]
    input:
      media_type: application/xml
      document: '<forms><form action="/first"><input name="p" type="enumerated" value="x"><option value="x"/><option value="y"/></input><input name="c" type="enumerated" parent="p"><option value="old"/></input></form><form action="/s"><input name="p" type="enumerated" value="y"><option value="x"/><option value="y"/></input><input name="c" type="enumerated" parent="p"><option value="a" parent="x"/><option value="b" parent="y"/></input></form></forms>'
      form: 1
      values: {}
      input: c
    expect:
      one_of:
        - {values: [b]}
        - *no-root

  # In JSON
  - name: inputs-not-inherited-in-json
    about: The second form has neither the first one's inputs nor the type of their namesake.
    clauses: [json-rendering, data-set]
    input: {<<: *json-page, document: !join [*json-first, '{"action": "/s", "method": "post", "enctype": "application/xml", "inputs": [{"name": "a"}]}]}'], values: {a: " x"}}
    expect: {<<: *xml, body: '<request><a> x</a></request>'}

  - name: value-not-inherited-in-json
    about: An input takes neither its value nor required from its namesake in the first form.
    clauses: [json-rendering, optional]
    input: {<<: *json-page, document: !join [*json-first, '{"action": "/s", "method": "post", "enctype": "application/xml", "inputs": [{"name": "a"}]}]}'], values: {}}
    expect:
      one_of:
        - {<<: *xml, body: '<request><a/></request>'}
        - {<<: *xml, body: '<request></request>'}

  - name: enctype-not-inherited-in-json
    about: A form with no enctype sends XML, although the one before it asks for JSON.
    clauses: [enctype-default]
    level: should
    input: {<<: *json-page, document: !join [*json-first, '{"action": "/s", "method": "post", "inputs": [{"name": "a"}]}]}']}
    expect: {<<: *xml, body: '<request><a>x</a></request>'}

  - name: action-not-inherited-in-json
    about: A form with no action is not sent to that of the one before it.
    clauses: [action-invalid]
    level: should
    input: {<<: *json-page, document: !join [*json-first, '{"method": "post", "enctype": "application/xml", "inputs": [{"name": "a"}]}]}']}
    expect: {refused: invalid-document}

  - name: defaults-read-afresh-in-json
    about: Reading applies the defaults to each form by itself.
    op: hypermedia-forms.read
    clauses: [enctype-default]
    level: should
    input: {media_type: application/json, document: '{"forms": [{"action": "/s", "method": "post", "enctype": "application/json", "inputs": []}, {"action": "/t", "inputs": []}]}'}
    expect: {forms: [{action: /s, method: POST, enctype: application/json, inputs: []}, {action: /t, method: POST, enctype: application/xml, inputs: []}]}

  - name: later-form-not-sent-in-json
    about: The first form is sent without the second one's token.
    clauses: [json-rendering, data-set]
    input: {<<: *json-page, form: 0, document: '{"forms": [{"action": "/s", "method": "post", "enctype": "application/xml", "inputs": [{"name": "a"}]}, {"action": "/t", "inputs": [{"name": "t", "type": "hidden", "value": "abc"}]}]}'}
    expect: {<<: *xml, body: '<request><a>x</a></request>'}

  - name: missing-form-not-replaced-in-json
    about: Where the form that was asked for is not there, the data does not go to another.
    clauses: [json-rendering]
    input: {<<: *json-page, form: 2, document: '{"forms": [{"action": "/s", "method": "post", "enctype": "application/xml", "inputs": [{"name": "a"}]}, {"action": "/t", "inputs": [{"name": "t", "type": "hidden", "value": "abc"}]}]}'}
    expect: {refused: true}

  - name: own-parent-and-options-in-json
    about: A child has its own options and the parent in its own form, although the first form has namesakes of both.
    op: hypermedia-forms.choices
    clauses: [parent, value]
    input:
      media_type: application/json
      document: '{"forms": [{"action": "/first", "inputs": [{"name": "p", "type": "enumerated", "value": "x", "options": [{"value": "x"}, {"value": "y"}]}, {"name": "c", "type": "enumerated", "parent": "p", "options": [{"value": "old"}]}]}, {"action": "/s", "inputs": [{"name": "p", "type": "enumerated", "value": "y", "options": [{"value": "x"}, {"value": "y"}]}, {"name": "c", "type": "enumerated", "parent": "p", "options": [{"value": "a", "parent": "x"}, {"value": "b", "parent": "y"}]}]}]}'
      form: 1
      values: {}
      input: c
    expect:
      one_of:
        - {values: [b]}
        - {values: []}
        - {refused: true}
