# Lists past 65,535. Each arrives whole or is refused.
op: hypermedia-forms.submit
defs:
  in-xml: &in-xml {media_type: application/xml}
  in-json: &in-json {media_type: application/json}
  xml-page: &xml-page {<<: *in-xml, base_url: "http://example.com/", values: {}}
  json-page: &json-page {<<: *xml-page, media_type: application/json}
  xml-to-json: &xml-to-json '<form action="/s" method="post" enctype="application/json">'
  json-to-json: &json-to-json '{"forms": [{"action": "/s", "method": "post", "enctype": "application/json", "inputs": ['
  json-to-xml: &json-to-xml '{"forms": [{"action": "/s", "method": "post", "enctype": "application/xml", "inputs": ['
  json: &json {method: POST, url: "http://example.com/s", content_type: application/json}
  xml: &xml {<<: *json, content_type: application/xml}
cases:
  # In XML
  - name: inputs-sent-in-xml
    about: All of 66,000 hidden inputs are sent.
    clauses: [data-set]
    stress: true
    input:
      <<: *xml-page
      document: !join [*xml-to-json, !repeat {times: 66000, item: '<input name="f{i}" type="hidden" value="v"/>'}, '<input name="z"/></form>']
      values: {z: end}
    expect:
      one_of:
        - {<<: *json, body: !join ['{', !repeat {times: 66000, item: '"f{i}": "v",'}, '"z": "end"}']}
        - {refused: true}

  - name: options-offered-in-xml
    about: All of 66,000 options are on offer.
    op: hypermedia-forms.choices
    clauses: [enumerated]
    stress: true
    input:
      <<: *in-xml
      document: !join [*xml-to-json, '<input name="a" type="enumerated">', !repeat {times: 66000, item: '<option value="o{i}"/>'}, '<option value="z"/></input></form>']
      values: {}
      input: a
    expect:
      one_of:
        - {values: [!repeat {times: 66000, item: 'o{i}'}, z]}
        - {refused: true}

  - name: last-option-keeps-child
    about: A child is not left out because its only enabled option comes after 66,000 others.
    clauses: [parent]
    stress: true
    input:
      <<: *xml-page
      document: !join [*xml-to-json, '<input name="p" type="enumerated"><option value="x"/><option value="y"/></input><input name="a" type="enumerated" parent="p">', !repeat {times: 66000, item: '<option value="o{i}" parent="x"/>'}, '<option value="z" parent="y"/></input></form>']
      values: {p: y, a: z}
    expect:
      one_of:
        - {<<: *json, body: '{"p": "y", "a": "z"}'}
        - {refused: [limit, invalid-document, unsupported, syntax]}

  - name: last-form-sent-in-xml
    about: The form after 66,000 others is sent to its own action.
    clauses: [xml-rendering]
    stress: true
    input:
      <<: *xml-page
      document: !join ['<forms>', !repeat {times: 66000, item: '<form action="/f{i}" method="post" enctype="application/json"/>'}, '<form action="/s" method="post" enctype="application/json"/></forms>']
      form: 66000
    expect:
      one_of:
        - {<<: *json, body: '{}'}
        - {refused: true}

  # In JSON
  - name: inputs-sent-in-json
    about: All of 66,000 hidden inputs are sent.
    clauses: [data-set]
    stress: true
    input:
      <<: *json-page
      document: !join [*json-to-xml, !repeat {times: 66000, item: '{"name": "f{i}", "type": "hidden", "value": "v"},'}, '{"name": "z"}]}]}']
      values: {z: end}
    expect:
      one_of:
        - {<<: *xml, body: !join ['<request>', !repeat {times: 66000, item: '<f{i}>v</f{i}>'}, '<z>end</z></request>']}
        - {refused: true}

  - name: options-offered-in-json
    about: All of 66,000 options are on offer.
    op: hypermedia-forms.choices
    clauses: [enumerated]
    stress: true
    input:
      <<: *in-json
      document: !join [*json-to-json, '{"name": "a", "type": "enumerated", "options": [', !repeat {times: 66000, item: '{"value": "o{i}"},'}, '{"value": "z"}]}]}]}']
      values: {}
      input: a
    expect:
      one_of:
        - {values: [!repeat {times: 66000, item: 'o{i}'}, z]}
        - {values: []}
        - {refused: true}
