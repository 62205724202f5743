# Lists past 65,535 that are read whole or refused. Their answers take a file of their own, being large once expanded.
op: hypermedia-forms.submit
defs:
  in-xml: &in-xml {media_type: application/xml}
  xml-to-json: &xml-to-json '<form action="/s" method="post" enctype="application/json">'
  form: &form {action: /s, method: POST, enctype: application/json}
cases:
  - name: inputs-read-in-xml
    about: All of 66,000 inputs are read.
    op: hypermedia-forms.read
    clauses: [xml-rendering]
    stress: true
    input:
      <<: *in-xml
      document: !join [*xml-to-json, !repeat {times: 66000, item: '<input name="f{i}"/>'}, '<input name="z"/></form>']
    expect:
      one_of:
        - {forms: [{<<: *form, inputs: [!repeat {times: 66000, item: {name: "f{i}", type: text, required: false}}, {name: z, type: text, required: false}]}]}
        - {refused: true}

  - name: options-read-in-xml
    about: All of 66,000 options are read.
    op: hypermedia-forms.read
    clauses: [enumerated]
    stress: true
    input:
      <<: *in-xml
      document: !join [*xml-to-json, '<input name="a" type="enumerated">', !repeat {times: 66000, item: '<option value="o{i}"/>'}, '<option value="z"/></input></form>']
    expect:
      one_of:
        - {forms: [{<<: *form, inputs: [{name: a, type: enumerated, required: false, options: [!repeat {times: 66000, item: {value: "o{i}"}}, {value: z}]}]}]}
        - {refused: true}
