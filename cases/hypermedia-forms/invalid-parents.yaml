op: hypermedia-forms.submit
defs:
  page: &page {media_type: application/xml, base_url: "http://example.com/"}
  json: &json {method: POST, url: "http://example.com/s", content_type: application/json}
cases:
  - name: unknown-parent
    about: A parent that names no input does not spoil the form.
    clauses: [parent-invalid]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="c" type="enumerated" parent="nobody"><option value="a"/></input></form>', values: {c: a}}
    expect: {<<: *json, body: '{"c": "a"}'}

  - name: unknown-parent-loses-nothing
    about: A client that does not ignore an unknown parent refuses, and does not drop the choice.
    clauses: [data-set]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="c" type="enumerated" parent="nobody"><option value="a"/></input></form>', values: {c: a}}
    expect:
      one_of:
        - {<<: *json, body: '{"c": "a"}'}
        - {refused: true}

  - name: unknown-parent-leaves-options
    about: An input whose parent is unknown still offers its options.
    op: hypermedia-forms.choices
    clauses: [parent-invalid]
    level: should
    input: {media_type: application/xml, document: '<form action="/s"><input name="c" type="enumerated" parent="nobody"><option value="a"/><option value="b"/></input></form>', values: {}, input: c}
    expect: {values: [a, b]}

  - name: empty-parent
    about: An empty parent attribute is as good as none.
    clauses: [parent-invalid]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="c" type="enumerated" parent=""><option value="a"/></input></form>', values: {c: a}}
    expect: {<<: *json, body: '{"c": "a"}'}

  - name: still-enumerated
    about: Ignoring the parent does not turn the input into free text.
    clauses: [parent-invalid, enumerated, required]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="c" type="enumerated" parent="nobody" required="true"><option value="a"/></input></form>', values: {c: z}}
    expect: {refused: [invalid-value, required, invalid-document]}

  - name: text-child-is-sent
    about: A text input cannot be a child, so having no options does not leave it out.
    clauses: [parent-enumerated-only, parent-invalid]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="p" type="enumerated"><option value="x"/></input><input name="c" type="text" parent="p"/></form>', values: {p: x, c: free}}
    expect: {<<: *json, body: '{"p": "x", "c": "free"}'}

  - name: text-child-not-dropped
    about: What was typed into a text input with a parent is not dropped.
    clauses: [parent-enumerated-only]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="p" type="enumerated"><option value="x"/></input><input name="c" type="text" parent="p"/></form>', values: {p: x, c: free}}
    expect:
      one_of:
        - {<<: *json, body: '{"p": "x", "c": "free"}'}
        - {refused: true}

  - name: hidden-child-is-sent
    about: A parent attribute does not take a hidden value out of the form.
    clauses: [parent-enumerated-only, hidden-as-is]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="p" type="enumerated"><option value="x"/></input><input name="t" type="hidden" value="abc" parent="p"/></form>', values: {p: x}}
    expect:
      one_of:
        - {<<: *json, body: '{"p": "x", "t": "abc"}'}
        - {refused: invalid-document}

  - name: text-parent-restricts-nothing
    about: A text input cannot be a parent, so every option of the would-be child is allowed.
    clauses: [parent-enumerated-only, ruling-parents]
    level: advisory
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="p"/><input name="c" type="enumerated" parent="p"><option value="a" parent="x"/><option value="b" parent="y"/></input></form>', values: {p: x, c: b}}
    expect: {<<: *json, body: '{"p": "x", "c": "b"}'}

  - name: text-parent-selects-nothing
    about: Whatever becomes of the restricted options, a text input's value does not pick among them.
    op: hypermedia-forms.choices
    clauses: [parent-enumerated-only]
    input: {media_type: application/xml, document: '<form action="/s"><input name="p"/><input name="c" type="enumerated" parent="p"><option value="a" parent="x"/><option value="b" parent="y"/><option value="any"/></input></form>', values: {p: x}, input: c}
    expect:
      one_of:
        - {values: [a, b, any]}
        - {values: [any]}
        - {refused: invalid-document}

  - name: text-parent-ignored
    about: A parent that is not enumerated does not spoil the form.
    clauses: [parent-invalid, parent-enumerated-only]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="p"/><input name="c" type="enumerated" parent="p"><option value="a"/></input></form>', values: {p: x, c: a}}
    expect: {<<: *json, body: '{"p": "x", "c": "a"}'}

  - name: hidden-parent-selects-nothing
    about: A hidden input is no parent either.
    op: hypermedia-forms.choices
    clauses: [parent-enumerated-only]
    input: {media_type: application/xml, document: '<form action="/s"><input name="p" type="hidden" value="x"/><input name="c" type="enumerated" parent="p"><option value="a" parent="x"/><option value="b" parent="y"/><option value="any"/></input></form>', values: {}, input: c}
    expect:
      one_of:
        - {values: [a, b, any]}
        - {values: [any]}
        - {refused: invalid-document}

  - name: parent-name-in-other-case
    about: Names are matched exactly, so this parent is unknown and all options are on offer.
    op: hypermedia-forms.choices
    clauses: [ruling-parents]
    level: advisory
    input:
      media_type: application/xml
      document: '<form action="/s"><input name="p" type="enumerated"><option value="x"/></input><input name="c" type="enumerated" parent="P"><option value="a" parent="x"/><option value="b" parent="y"/></input></form>'
      values: {p: x}
      input: c
    expect: {values: [a, b]}

  - name: option-parents-without-input-parent
    about: With no parent input, the parent values of the options restrict nothing.
    op: hypermedia-forms.choices
    clauses: [ruling-parents]
    level: advisory
    input: {media_type: application/xml, document: '<form action="/s"><input name="c" type="enumerated"><option value="a" parent="x"/><option value="b"/></input></form>', values: {}, input: c}
    expect: {values: [a, b]}

  - name: parent-in-another-form
    about: A parent is looked for in the same form only.
    op: hypermedia-forms.choices
    clauses: [parent, ruling-parents, ruling-xml-layout]
    level: advisory
    input:
      media_type: application/xml
      document: |
        <page>
          <form action="/s"><input name="c" type="enumerated" parent="p"><option value="a" parent="x"/><option value="b" parent="y"/></input></form>
          <form action="/t"><input name="p" type="enumerated" value="x"><option value="x"/><option value="y"/></input></form>
        </page>
      values: {}
      input: c
    expect: {values: [a, b]}

  - name: other-form-selects-nothing
    about: The value of another form's input does not pick among the options.
    op: hypermedia-forms.choices
    clauses: [parent]
    input:
      media_type: application/xml
      document: |
        <page>
          <form action="/s"><input name="c" type="enumerated" parent="p"><option value="a" parent="x"/><option value="b" parent="y"/></input></form>
          <form action="/t"><input name="p" type="enumerated" value="x"><option value="x"/><option value="y"/></input></form>
        </page>
      values: {}
      input: c
    expect:
      one_of:
        - {values: [a, b]}
        - {values: []}
        - {refused: true}

  - name: own-parent
    about: An input that names itself has an invalid parent, which is ignored and not refused as a cycle.
    clauses: [ruling-parents]
    level: advisory
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="c" type="enumerated" parent="c"><option value="a" parent="b"/><option value="b"/></input></form>', values: {c: a}}
    expect: {<<: *json, body: '{"c": "a"}'}

  - name: own-parent-loses-nothing
    about: An input that names itself is refused or sent, and does not hang the client.
    clauses: [parent-no-cycle]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="c" type="enumerated" parent="c"><option value="a"/></input></form>', values: {c: a}}
    expect:
      one_of:
        - {refused: true}
        - {<<: *json, body: '{"c": "a"}'}

  - name: ignored-parents-not-read
    about: Reading reports a parent only where the association holds.
    op: hypermedia-forms.read
    clauses: [ruling-parents]
    level: advisory
    input:
      media_type: application/xml
      document: '<form action="/s"><input name="t" parent="e"/><input name="e" type="enumerated" parent="t"><option value="a" parent="x"/></input></form>'
    expect:
      forms:
        - action: /s
          method: POST
          enctype: application/xml
          inputs:
            - {name: t, type: text, required: false, parent: null}
            - {name: e, type: enumerated, required: false, parent: null, options: [{value: a, parent: x}]}

  - name: shared-name-first-enumerated
    about: Of several inputs with the parent's name, the first enumerated one is the parent.
    op: hypermedia-forms.choices
    clauses: [ruling-parents, ruling-same-name]
    level: advisory
    input:
      media_type: application/xml
      document: |
        <form action="/s">
          <input name="p" value="z"/>
          <input name="p" type="enumerated" value="x"><option value="x"/></input>
          <input name="p" type="enumerated" value="y"><option value="y"/></input>
          <input name="c" type="enumerated" parent="p"><option value="a" parent="x"/><option value="b" parent="y"/></input>
        </form>
      values: {}
      input: c
    expect: {values: [a]}

  - name: cycle-of-two
    about: Two inputs that name each other are refused, even if no option is restricted.
    clauses: [parent-no-cycle, ruling-parents]
    level: advisory
    input:
      <<: *page
      document: '<form action="/s" method="post" enctype="application/json"><input name="a" type="enumerated" parent="b"><option value="x"/></input><input name="b" type="enumerated" parent="a"><option value="y"/></input></form>'
      values: {a: x, b: y}
    expect: {refused: invalid-document}

  - name: cycle-loses-nothing
    about: A cycle is refused or ignored; it neither drops the values nor hangs the client.
    clauses: [parent-no-cycle]
    input:
      <<: *page
      document: '<form action="/s" method="post" enctype="application/json"><input name="a" type="enumerated" parent="b"><option value="x"/></input><input name="b" type="enumerated" parent="a"><option value="y"/></input></form>'
      values: {a: x, b: y}
    expect:
      one_of:
        - {refused: true}
        - {<<: *json, body: '{"a": "x", "b": "y"}'}

  - name: cycle-of-three
    about: A cycle is refused even when it is longer than a pair and the values fit all the way round.
    clauses: [ruling-parents]
    level: advisory
    input:
      <<: *page
      document: |
        <form action="/s" method="post" enctype="application/json">
          <input name="a" type="enumerated" parent="c"><option value="x" parent="x"/></input>
          <input name="b" type="enumerated" parent="a"><option value="x" parent="x"/></input>
          <input name="c" type="enumerated" parent="b"><option value="x" parent="x"/></input>
        </form>
      values: {a: x, b: x, c: x}
    expect: {refused: invalid-document}

  - name: chain-into-cycle
    about: A walk that only watches for its starting point would circle here for ever.
    op: hypermedia-forms.choices
    clauses: [ruling-parents]
    level: advisory
    input:
      media_type: application/xml
      document: |
        <form action="/s">
          <input name="tail" type="enumerated" parent="a"><option value="x"/></input>
          <input name="a" type="enumerated" parent="b"><option value="x"/></input>
          <input name="b" type="enumerated" parent="a"><option value="x"/></input>
        </form>
      values: {}
      input: tail
    expect: {refused: invalid-document}

  - name: chain-into-cycle-ends
    about: Listing the options below a cycle comes to an end.
    op: hypermedia-forms.choices
    clauses: [parent-no-cycle]
    input:
      media_type: application/xml
      document: |
        <form action="/s">
          <input name="tail" type="enumerated" parent="a"><option value="x"/></input>
          <input name="a" type="enumerated" parent="b"><option value="x"/></input>
          <input name="b" type="enumerated" parent="a"><option value="x"/></input>
        </form>
      values: {}
      input: tail
    expect:
      one_of:
        - {refused: true}
        - {values: [x]}

  - name: cycle-refused-on-reading
    about: A cycle is found on reading, even behind inputs that are in order.
    op: hypermedia-forms.read
    clauses: [ruling-parents]
    level: advisory
    input:
      media_type: application/xml
      document: '<form action="/s"><input name="ok"/><input name="a" type="enumerated" parent="b"/><input name="b" type="enumerated" parent="a"/></form>'
    expect: {refused: invalid-document}
