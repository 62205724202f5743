# Lists past the usual silent caps of 255 and 1,000. Each arrives whole or is refused.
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
cases:
  # In XML
  - name: inputs-sent-in-xml
    about: All of 1,100 typed values are sent.
    clauses: [data-set]
    input:
      <<: *xml-page
      document: !join [*xml-to-json, !repeat {times: 1100, item: '<input name="f{i}"/>'}, '<input name="z"/></form>']
      values: {<<: [!repeat {times: 1100, item: {"f{i}": "v{i}"}}], z: end}
    expect:
      one_of:
        - {<<: *json, body: !join ['{', !repeat {times: 1100, item: '"f{i}": "v{i}",'}, '"z": "end"}']}
        - {refused: true}

  - name: inputs-sent-past-255-in-xml
    about: All of 300 typed values are sent.
    clauses: [data-set]
    input:
      <<: *xml-page
      document: !join [*xml-to-xml, !repeat {times: 300, item: '<input name="f{i}"/>'}, '<input name="z"/></form>']
      values: {<<: [!repeat {times: 300, item: {"f{i}": "v{i}"}}], z: end}
    expect:
      one_of:
        - {<<: *xml, body: !join ['<request>', !repeat {times: 300, item: '<f{i}>v{i}</f{i}>'}, '<z>end</z></request>']}
        - {refused: true}

  - name: last-input-checked-in-xml
    about: A required input is checked after 1,100 others.
    clauses: [required]
    input:
      <<: *xml-page
      document: !join [*xml-to-json, !repeat {times: 1100, item: '<input name="f{i}"/>'}, '<input name="z" required="true"/></form>']
    expect: {refused: true}

  - name: inputs-read-in-xml
    about: All of 1,100 inputs are read.
    op: hypermedia-forms.read
    clauses: [xml-rendering]
    input:
      <<: *in-xml
      document: !join [*xml-to-json, !repeat {times: 1100, item: '<input name="f{i}"/>'}, '<input name="z"/></form>']
    expect:
      one_of:
        - {forms: [{<<: *form, inputs: [!repeat {times: 1100, item: {name: "f{i}", type: text, required: false}}, {name: z, type: text, required: false}]}]}
        - {refused: true}

  - name: options-offered-in-xml
    about: All of 1,100 options are on offer.
    op: hypermedia-forms.choices
    clauses: [enumerated]
    input:
      <<: *in-xml
      document: !join [*xml-to-json, '<input name="a" type="enumerated">', !repeat {times: 1100, item: '<option value="o{i}"/>'}, '<option value="z"/></input></form>']
      values: {}
      input: a
    expect:
      one_of:
        - {values: [!repeat {times: 1100, item: 'o{i}'}, z]}
        - {refused: true}

  - name: options-read-in-xml
    about: All of 1,100 options are read.
    op: hypermedia-forms.read
    clauses: [enumerated]
    input:
      <<: *in-xml
      document: !join [*xml-to-json, '<input name="a" type="enumerated">', !repeat {times: 1100, item: '<option value="o{i}"/>'}, '<option value="z"/></input></form>']
    expect:
      one_of:
        - {forms: [{<<: *form, inputs: [{name: a, type: enumerated, required: false, options: [!repeat {times: 1100, item: {value: "o{i}"}}, {value: z}]}]}]}
        - {refused: true}

  - name: last-option-keeps-child
    about: A child is not left out because its only enabled option comes after 1,100 others.
    clauses: [parent]
    input:
      <<: *xml-page
      document: !join [*xml-to-json, '<input name="p" type="enumerated"><option value="x"/><option value="y"/></input><input name="a" type="enumerated" parent="p">', !repeat {times: 1100, item: '<option value="o{i}" parent="x"/>'}, '<option value="z" parent="y"/></input></form>']
      values: {p: y, a: z}
    expect:
      one_of:
        - {<<: *json, body: '{"p": "y", "a": "z"}'}
        - {refused: [limit, invalid-document, unsupported, syntax]}

  - name: last-form-sent-in-xml
    about: The form after 1,100 others is sent to its own action.
    clauses: [xml-rendering]
    input:
      <<: *xml-page
      document: !join ['<forms>', !repeat {times: 1100, item: '<form action="/f{i}" method="post" enctype="application/json"/>'}, '<form action="/s" method="post" enctype="application/json"/></forms>']
      form: 1100
    expect:
      one_of:
        - {<<: *json, body: '{}'}
        - {refused: true}

  - name: forms-read-in-xml
    about: All of 1,100 forms are read.
    op: hypermedia-forms.read
    clauses: [xml-rendering]
    stress: true
    input:
      <<: *in-xml
      document: !join ['<forms>', !repeat {times: 1100, item: '<form action="/f{i}" method="post" enctype="application/json"/>'}, '<form action="/s" method="post" enctype="application/json"/></forms>']
    expect:
      one_of:
        - {forms: [!repeat {times: 1100, item: {action: "/f{i}", method: POST, enctype: application/json, inputs: []}}, {<<: *form, inputs: []}]}
        - {refused: true}

  # In JSON
  - name: inputs-sent-in-json
    about: All of 1,100 typed values are sent.
    clauses: [data-set]
    input:
      <<: *json-page
      document: !join [*json-to-xml, !repeat {times: 1100, item: '{"name": "f{i}"},'}, '{"name": "z"}]}]}']
      values: {<<: [!repeat {times: 1100, item: {"f{i}": "v{i}"}}], z: end}
    expect:
      one_of:
        - {<<: *xml, body: !join ['<request>', !repeat {times: 1100, item: '<f{i}>v{i}</f{i}>'}, '<z>end</z></request>']}
        - {refused: true}

  - name: last-input-checked-in-json
    about: A required input is checked after 1,100 others.
    clauses: [required]
    input:
      <<: *json-page
      document: !join [*json-to-json, !repeat {times: 1100, item: '{"name": "f{i}"},'}, '{"name": "z", "required": "true"}]}]}']
    expect: {refused: true}

  - name: inputs-read-in-json
    about: All of 1,100 inputs are read.
    op: hypermedia-forms.read
    clauses: [json-rendering]
    input:
      <<: *in-json
      document: !join [*json-to-json, !repeat {times: 1100, item: '{"name": "f{i}"},'}, '{"name": "z"}]}]}']
    expect:
      one_of:
        - {forms: [{<<: *form, inputs: [!repeat {times: 1100, item: {name: "f{i}", type: text, required: false}}, {name: z, type: text, required: false}]}]}
        - {refused: true}

  - name: options-offered-in-json
    about: All of 1,100 options are on offer.
    op: hypermedia-forms.choices
    clauses: [enumerated]
    input:
      <<: *in-json
      document: !join [*json-to-json, '{"name": "a", "type": "enumerated", "options": [', !repeat {times: 1100, item: '{"value": "o{i}"},'}, '{"value": "z"}]}]}]}']
      values: {}
      input: a
    expect:
      one_of:
        - {values: [!repeat {times: 1100, item: 'o{i}'}, z]}
        - {values: []}
        - {refused: true}

  - name: last-form-sent-in-json
    about: The form after 1,100 others is sent to its own action.
    clauses: [json-rendering]
    input:
      <<: *json-page
      document: !join ['{"forms": [', !repeat {times: 1100, item: '{"action": "/f{i}", "method": "post", "enctype": "application/json", "inputs": []},'}, '{"action": "/s", "method": "post", "enctype": "application/json", "inputs": []}]}']
      form: 1100
    expect:
      one_of:
        - {<<: *json, body: '{}'}
        - {refused: true}

  - name: forms-read-in-json
    about: All of 1,100 forms are read.
    op: hypermedia-forms.read
    clauses: [json-rendering]
    stress: true
    input:
      <<: *in-json
      document: !join ['{"forms": [', !repeat {times: 1100, item: '{"action": "/f{i}", "method": "post", "enctype": "application/json", "inputs": []},'}, '{"action": "/s", "method": "post", "enctype": "application/json", "inputs": []}]}']
    expect:
      one_of:
        - {forms: [!repeat {times: 1100, item: {action: "/f{i}", method: POST, enctype: application/json, inputs: []}}, {<<: *form, inputs: []}]}
        - {refused: true}

  # Depth
  - name: chain-sent
    about: Every link of a chain of 300 parents is sent.
    clauses: [parent]
    input:
      <<: *xml-page
      document: !join [*xml-to-json, '<input name="f0" type="enumerated"><option value="x"/></input>', !repeat {times: 300, item: '<input name="f{i+1}" type="enumerated" parent="f{i}"><option value="x" parent="x"/></input>'}, '</form>']
      values: {<<: [!repeat {times: 301, item: {"f{i}": x}}]}
    expect:
      one_of:
        - {<<: *json, body: !join ['{', !repeat {times: 300, item: '"f{i}": "x",'}, '"f300": "x"}']}
        - {refused: true}

  - name: chain-choices
    about: The end of a chain of 1,100 parents is restricted like any child.
    op: hypermedia-forms.choices
    clauses: [parent]
    stress: true
    input:
      <<: *in-xml
      document: !join [*xml-to-json, '<input name="f0" type="enumerated"><option value="x"/></input>', !repeat {times: 1100, item: '<input name="f{i+1}" type="enumerated" parent="f{i}"><option value="x" parent="x"/></input>'}, '<input name="z" type="enumerated" parent="f1100"><option value="a" parent="x"/><option value="b" parent="y"/></input></form>']
      values: {<<: [!repeat {times: 1101, item: {"f{i}": x}}]}
      input: z
    expect:
      one_of:
        - {values: [a]}
        - {refused: true}

  - name: chain-checked-to-the-end
    about: The last link of a chain of 300 parents is checked.
    clauses: [parent, required]
    input:
      <<: *xml-page
      document: !join [*xml-to-json, '<input name="f0" type="enumerated"><option value="x"/></input>', !repeat {times: 300, item: '<input name="f{i+1}" type="enumerated" parent="f{i}"><option value="x" parent="x"/></input>'}, '<input name="z" type="enumerated" parent="f300" required="true"><option value="a" parent="x"/><option value="b" parent="y"/></input></form>']
      values: {<<: [!repeat {times: 301, item: {"f{i}": x}}], z: b}
    expect: {refused: true}

  - name: form-deep-in-xml
    about: A form below 300 other elements is not overlooked.
    op: hypermedia-forms.read
    clauses: [xml-rendering]
    input:
      <<: *in-xml
      document: !join [!repeat {times: 300, item: '<g>'}, '<form action="/s" method="post" enctype="application/json"/>', !repeat {times: 300, item: '</g>'}]
    expect:
      one_of:
        - {forms: [{<<: *form, inputs: []}]}
        - {refused: true}
