# Texts past the usual silent caps of 255, 1,000 and 65,535. Each arrives whole or is refused.
op: hypermedia-forms.submit
defs:
  in-xml: &in-xml {media_type: application/xml}
  in-json: &in-json {media_type: application/json}
  xml-page: &xml-page {<<: *in-xml, base_url: "http://example.com/", values: {}}
  json-page: &json-page {<<: *xml-page, media_type: application/json}
  xml-to-json: &xml-to-json '<form action="/s" method="post" enctype="application/json">'
  xml-to-xml: &xml-to-xml '<form action="/s" method="post" enctype="application/xml">'
  json-to-json: &json-to-json '{"forms": [{"action": "/s", "method": "post", "enctype": "application/json", "inputs": ['
  json-to-xml: &json-to-xml '{"forms": [{"action": "/s", "method": "post", "enctype": "application/xml", "inputs": ['
  json: &json {method: POST, url: "http://example.com/s", content_type: application/json}
  xml: &xml {<<: *json, content_type: application/xml}
  form: &form {action: /s, method: POST, enctype: application/json}
  long: &long !join [!repeat {times: 7000, item: abcdefghij}, z]
  middling: &middling !join [!repeat {times: 110, item: abcdefghij}, z]
  short: &short !join [!repeat {times: 30, item: abcdefghij}, z]
cases:
  # What the user types
  - name: text
    about: A text value of 70,001 characters is not cut.
    clauses: [text]
    input:
      <<: *xml-page
      document: !join [*xml-to-json, '<input name="a"/></form>']
      values: {a: *long}
    expect:
      one_of:
        - {<<: *json, body: !join ['{"a": "', *long, '"}']}
        - {refused: true}

  - name: text-in-xml-body
    about: Nor is it cut in an XML body, where the last of 70,000 ampersands is escaped like the first.
    clauses: [text, xml-body]
    input:
      <<: *json-page
      document: !join [*json-to-xml, '{"name": "a"}]}]}']
      values: {a: !join [!repeat {times: 70000, item: '&'}]}
    expect:
      one_of:
        - {<<: *xml, body: !join ['<request><a><![CDATA[', !repeat {times: 70000, item: '&'}, ']]></a></request>']}
        - {refused: true}

  - name: astral-text
    about: No character is split or lost where a buffer ends.
    clauses: [text, json-body]
    input:
      <<: *xml-page
      document: !join [*xml-to-json, '<input name="a"/></form>']
      values: {a: !join [!repeat {times: 10000, item: 'é🍕x'}]}
    expect:
      one_of:
        - {<<: *json, body: !join ['{"a": "', !repeat {times: 10000, item: 'é🍕x'}, '"}']}
        - {refused: true}

  - name: password
    about: A long password is not cut.
    clauses: [password]
    input:
      <<: *xml-page
      document: !join [*xml-to-json, '<input name="a" type="password"/></form>']
      values: {a: *long}
    expect:
      one_of:
        - {<<: *json, body: !join ['{"a": "', *long, '"}']}
        - {refused: true}

  - name: multiline
    about: A long line of a multiline value is neither cut nor wrapped.
    clauses: [multiline]
    input:
      <<: *xml-page
      document: !join [*xml-to-xml, '<input name="a" type="multiline"/></form>']
      values: {a: *long}
    expect:
      one_of:
        - {<<: *xml, body: !join ['<request><a>', *long, '</a></request>']}
        - {refused: true}

  - name: email
    about: A long address is not cut.
    clauses: [email-grammar]
    input:
      <<: *xml-page
      document: !join [*xml-to-json, '<input name="a" type="email"/></form>']
      values: {a: !join ['a@', !repeat {times: 7000, item: 'abcdefghi.'}, 'z']}
    expect:
      one_of:
        - {<<: *json, body: !join ['{"a": "a@', !repeat {times: 7000, item: 'abcdefghi.'}, 'z"}']}
        - {refused: true}

  - name: every-type-past-255
    about: A client that refuses the longest values does not cut shorter ones.
    clauses: [text, password, multiline, email-grammar, hidden-as-is]
    input:
      <<: *json-page
      document: !join [*json-to-xml, '{"name": "t"}, {"name": "p", "type": "password"}, {"name": "m", "type": "multiline"}, {"name": "e", "type": "email"}, {"name": "h", "type": "hidden", "value": "', *short, '"}]}]}']
      values: {t: *short, p: *short, m: *short, e: !join [*short, '@b']}
    expect:
      one_of:
        - {<<: *xml, body: !join ['<request><t>', *short, '</t><p>', *short, '</p><m>', *short, '</m><e>', *short, '@b</e><h>', *short, '</h></request>']}
        - {refused: true}

  - name: every-type-past-1000
    about: Nor does it cut them at a thousand characters.
    clauses: [text, password, multiline, hidden-as-is]
    input:
      <<: *xml-page
      document: !join [*xml-to-xml, '<input name="t"/><input name="p" type="password"/><input name="m" type="multiline"/><input name="h" type="hidden" value="', *middling, '"/></form>']
      values: {t: *middling, p: *middling, m: *middling}
    expect:
      one_of:
        - {<<: *xml, body: !join ['<request><t>', *middling, '</t><p>', *middling, '</p><m>', *middling, '</m><h>', *middling, '</h></request>']}
        - {refused: true}

  - name: line-breaks-in-text
    about: All of 66,000 line breaks are removed.
    clauses: [text]
    input:
      <<: *xml-page
      document: !join [*xml-to-json, '<input name="a"/></form>']
      values: {a: !join [!repeat {times: 66000, item: "x\n"}]}
    expect:
      one_of:
        - {<<: *json, body: !join ['{"a": "', !repeat {times: 66000, item: 'x'}, '"}']}
        - {refused: true}

  - name: line-breaks-in-password-and-email
    about: A password and an address lose all of 1,100 line breaks.
    clauses: [password, email-stripped]
    input:
      <<: *xml-page
      document: !join [*xml-to-json, '<input name="p" type="password"/><input name="e" type="email"/></form>']
      values: {p: !join [!repeat {times: 1100, item: "x\n"}], e: !join ['a@', !repeat {times: 1100, item: "\n"}, 'b']}
    expect:
      one_of:
        - {<<: *json, body: !join ['{"e": "a@b", "p": "', !repeat {times: 1100, item: 'x'}, '"}']}
        - {refused: true}

  - name: lines
    about: All of 66,000 lines arrive.
    clauses: [multiline]
    stress: true
    input:
      <<: *xml-page
      document: !join [*xml-to-json, '<input name="a" type="multiline"/></form>']
      values: {a: !join [!repeat {times: 66000, item: "x\n"}]}
    expect:
      one_of:
        - {<<: *json, body: !join ['{"a": "', !repeat {times: 66000, item: 'x\n'}, '"}']}
        - {<<: *json, body: !join ['{"a": "', !repeat {times: 66000, item: 'x\r\n'}, '"}']}
        - {refused: true}

  - name: lines-translated
    about: The last of 1,100 CRLFs is translated like the first.
    clauses: [multiline-lf]
    level: should
    input:
      <<: *xml-page
      document: !join [*xml-to-json, '<input name="a" type="multiline"/></form>']
      values: {a: !join [!repeat {times: 1100, item: "x\r\n"}]}
    expect:
      one_of:
        - {<<: *json, body: !join ['{"a": "', !repeat {times: 1100, item: 'x\n'}, '"}']}
        - {refused: true}

  - name: spaces-around-email
    about: All of 1,100 spaces at each end are trimmed.
    clauses: [email-stripped]
    input:
      <<: *xml-page
      document: !join [*xml-to-json, '<input name="a" type="email"/></form>']
      values: {a: !join [!repeat {times: 1100, item: ' '}, 'a@b', !repeat {times: 1100, item: ' '}]}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "a@b"}'}
        - {refused: limit}

  # What an XML document holds
  - name: hidden-in-xml
    about: A long hidden value is sent whole.
    clauses: [hidden-as-is]
    input:
      <<: *xml-page
      document: !join [*xml-to-json, '<input name="t" type="hidden" value="', *long, '"/></form>']
    expect:
      one_of:
        - {<<: *json, body: !join ['{"t": "', *long, '"}']}
        - {refused: true}

  - name: name-in-xml
    about: A long name is sent whole.
    clauses: [name]
    input:
      <<: *xml-page
      document: !join [*xml-to-xml, '<input type="hidden" value="x" name="', *long, '"/></form>']
    expect:
      one_of:
        - {<<: *xml, body: !join ['<request><', *long, '>x</', *long, '></request>']}
        - {refused: true}

  - name: name-past-255-in-xml
    about: A name that XML parsers still accept is sent whole.
    clauses: [name]
    input:
      <<: *xml-page
      document: !join [*xml-to-json, '<input type="hidden" value="x" name="', *short, '"/></form>']
    expect:
      one_of:
        - {<<: *json, body: !join ['{"', *short, '": "x"}']}
        - {refused: true}

  - name: option-in-xml
    about: Of two long options that differ only at the end, the chosen one is sent.
    clauses: [enumerated]
    input:
      <<: *xml-page
      document: !join [*xml-to-json, '<input name="a" type="enumerated" required="true"><option value="', *long, '1"/><option value="', *long, '2"/></input></form>']
      values: {a: !join [*long, '2']}
    expect:
      one_of:
        - {<<: *json, body: !join ['{"a": "', *long, '2"}']}
        - {refused: true}

  - name: options-offered-in-xml
    about: Two long options that differ only at the end are both on offer.
    op: hypermedia-forms.choices
    clauses: [enumerated]
    input:
      <<: *in-xml
      document: !join [*xml-to-json, '<input name="a" type="enumerated" required="true"><option value="', *long, '1"/><option value="', *long, '2"/></input></form>']
      values: {}
      input: a
    expect:
      one_of:
        - {values: [!join [*long, '1'], !join [*long, '2']]}
        - {refused: true}

  - name: action-in-xml
    about: A long action is not cut.
    clauses: [action]
    input:
      <<: *xml-page
      document: !join ['<form method="post" enctype="application/json" action="/s?k=', *long, '"/>']
    expect:
      one_of:
        - {<<: *json, url: !join ['http://example.com/s?k=', *long], body: '{}'}
        - {refused: true}

  - name: action-past-1000-in-xml
    about: An action that servers still accept is not cut.
    clauses: [action]
    input:
      <<: *xml-page
      document: !join ['<form method="post" enctype="application/json" action="/s?k=', *middling, '"/>']
    expect:
      one_of:
        - {<<: *json, url: !join ['http://example.com/s?k=', *middling], body: '{}'}
        - {refused: true}

  - name: read-in-xml
    about: Reading cuts no action, name or initial value.
    op: hypermedia-forms.read
    clauses: [xml-rendering, action, name, value]
    stress: true
    input:
      <<: *in-xml
      document: !join ['<form method="post" enctype="application/json" action="', *long, '"><input name="', *long, '" value="', *long, '"/></form>']
    expect:
      one_of:
        - {forms: [{<<: *form, action: *long, inputs: [{name: *long, type: text, required: false, value: *long}]}]}
        - {refused: true}

  - name: read-past-1000-in-xml
    about: A client that refuses the longest texts reads shorter ones whole.
    op: hypermedia-forms.read
    clauses: [xml-rendering, action, name, value]
    input:
      <<: *in-xml
      document: !join ['<form method="post" enctype="application/json" action="', *middling, '"><input name="', *middling, '" value="', *middling, '"/></form>']
    expect:
      one_of:
        - {forms: [{<<: *form, action: *middling, inputs: [{name: *middling, type: text, required: false, value: *middling}]}]}
        - {refused: true}

  - name: error-type-in-xml
    about: An errorType that is reported at all is reported whole.
    op: hypermedia-forms.read
    clauses: [error-type]
    input:
      <<: *in-xml
      document: !join [*xml-to-json, '<input name="a" errorType="urn:example:', *long, '"/></form>']
    expect:
      one_of:
        - {forms: [{<<: *form, inputs: [{name: a, type: text, required: false, error_type: !join ['urn:example:', *long]}]}]}
        - {forms: [{<<: *form, inputs: [{name: a, type: text, required: false}]}]}
        - {refused: true}

  # What a JSON document holds
  - name: hidden-in-json
    about: A long hidden value is sent whole.
    clauses: [hidden-as-is]
    input:
      <<: *json-page
      document: !join [*json-to-xml, '{"name": "t", "type": "hidden", "value": "', *long, '"}]}]}']
    expect:
      one_of:
        - {<<: *xml, body: !join ['<request><t>', *long, '</t></request>']}
        - {refused: true}

  - name: name-in-json
    about: A long name is sent whole.
    clauses: [name]
    input:
      <<: *json-page
      document: !join [*json-to-json, '{"type": "hidden", "value": "x", "name": "', *long, '"}]}]}']
    expect:
      one_of:
        - {<<: *json, body: !join ['{"', *long, '": "x"}']}
        - {refused: true}

  - name: name-past-255-in-json
    about: A name that XML parsers still accept is sent whole.
    clauses: [name]
    input:
      <<: *json-page
      document: !join [*json-to-xml, '{"type": "hidden", "value": "x", "name": "', *short, '"}]}]}']
    expect:
      one_of:
        - {<<: *xml, body: !join ['<request><', *short, '>x</', *short, '></request>']}
        - {refused: true}

  - name: options-offered-in-json
    about: Two long options that differ only at the end are both on offer.
    op: hypermedia-forms.choices
    clauses: [enumerated]
    input:
      <<: *in-json
      document: !join [*json-to-json, '{"name": "a", "type": "enumerated", "required": "true", "options": [{"value": "', *long, '1"}, {"value": "', *long, '2"}]}]}]}']
      values: {}
      input: a
    expect:
      one_of:
        - {values: [!join [*long, '1'], !join [*long, '2']]}
        - {values: []}
        - {refused: true}

  - name: action-in-json
    about: A long action is not cut.
    clauses: [action]
    input:
      <<: *json-page
      document: !join ['{"forms": [{"method": "post", "enctype": "application/json", "inputs": [], "action": "/s?k=', *long, '"}]}']
    expect:
      one_of:
        - {<<: *json, url: !join ['http://example.com/s?k=', *long], body: '{}'}
        - {refused: true}

  - name: read-in-json
    about: Reading cuts no action, name or initial value.
    op: hypermedia-forms.read
    clauses: [json-rendering, action, name, value]
    stress: true
    input:
      <<: *in-json
      document: !join ['{"forms": [{"method": "post", "enctype": "application/json", "action": "', *long, '", "inputs": [{"name": "', *long, '", "value": "', *long, '"}]}]}']
    expect:
      one_of:
        - {forms: [{<<: *form, action: *long, inputs: [{name: *long, type: text, required: false, value: *long}]}]}
        - {refused: true}

  - name: read-past-1000-in-json
    about: A client that refuses the longest texts reads shorter ones whole.
    op: hypermedia-forms.read
    clauses: [json-rendering, action, name, value]
    input:
      <<: *in-json
      document: !join ['{"forms": [{"method": "post", "enctype": "application/json", "action": "', *middling, '", "inputs": [{"name": "', *middling, '", "value": "', *middling, '"}]}]}']
    expect:
      one_of:
        - {forms: [{<<: *form, action: *middling, inputs: [{name: *middling, type: text, required: false, value: *middling}]}]}
        - {refused: true}

  - name: error-type-in-json
    about: An errorType that is reported at all is reported whole.
    op: hypermedia-forms.read
    clauses: [error-type]
    input:
      <<: *in-json
      document: !join [*json-to-json, '{"name": "a", "errorType": "urn:example:', *long, '"}]}]}']
    expect:
      one_of:
        - {forms: [{<<: *form, inputs: [{name: a, type: text, required: false, error_type: !join ['urn:example:', *long]}]}]}
        - {forms: [{<<: *form, inputs: [{name: a, type: text, required: false}]}]}
        - {refused: true}
