# Long values, names and numbers.
# RFC 4627 lets a parser set limits, so a refusal passes; cutting the data short does not.
op: xforms-json.to-xml
cases:
  - name: long-value-to-xml
    about: A value of over 65,535 characters is whole, with each of its thousands of escapes.
    clauses: [whole-or-refused]
    input:
      mapping: starts
      json: !join ['{"a": "', !repeat {times: 5000, item: 'piece {i} <é> \"'}, '"}']
    expect:
      one_of:
        - xml: !join ['<json><a>', !repeat {times: 5000, item: 'piece {i} &lt;é&gt; "'}, '</a></json>']
        - refused: true

  - name: long-value-to-json
    about: A text of over 65,535 characters is whole, with each of its thousands of references.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: starts
      xml: !join ['<json><a>', !repeat {times: 5000, item: 'piece {i} &lt;é&gt; "'}, '</a></json>']
    expect:
      one_of:
        - json: !join ['{"a": "', !repeat {times: 5000, item: 'piece {i} <é> \"'}, '"}']
        - refused: true

  - name: long-item-to-xml
    about: The revised mapping keeps an item of 70,000 characters.
    clauses: [whole-or-refused]
    input:
      mapping: revised
      json: !join ['["', !repeat {times: 7000, item: 'abcdefghij'}, '"]']
    expect:
      one_of:
        - xml: !join ['<root type="array"><__>', !repeat {times: 7000, item: 'abcdefghij'}, '</__></root>']
        - refused: true

  - name: long-item-to-json
    about: An item of 70,000 characters comes back from the revised mapping.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: revised
      xml: !join ['<root type="array"><__>', !repeat {times: 7000, item: 'abcdefghij'}, '</__></root>']
    expect:
      one_of:
        - json: !join ['["', !repeat {times: 7000, item: 'abcdefghij'}, '"]']
        - refused: true

  - name: long-marked-string-to-xml
    about: A marked string keeps 70,000 characters.
    clauses: [whole-or-refused]
    input:
      mapping: marked-strings
      json: !join ['{"a": "', !repeat {times: 7000, item: 'abcdefghij'}, '"}']
    expect:
      one_of:
        - xml: !join ['<json><a type="string">', !repeat {times: 7000, item: 'abcdefghij'}, '</a></json>']
        - refused: true

  - name: long-marked-string-to-json
    about: A marked string of 70,000 characters comes back.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: marked-strings
      xml: !join ['<json><a type="string">', !repeat {times: 7000, item: 'abcdefghij'}, '</a></json>']
    expect:
      one_of:
        - json: !join ['{"a": "', !repeat {times: 7000, item: 'abcdefghij'}, '"}']
        - refused: true

  - name: value-of-over-a-mebibyte-to-xml
    about: A value is not cut at a mebibyte.
    clauses: [whole-or-refused]
    stress: true
    input:
      mapping: marked-non-strings
      json: !join ['{"a": "', !repeat {times: 110000, item: 'abcdefghij'}, '"}']
    expect:
      one_of:
        - xml: !join ['<json><a>', !repeat {times: 110000, item: 'abcdefghij'}, '</a></json>']
        - refused: true

  - name: value-of-over-a-mebibyte-to-json
    about: A text is not cut at a mebibyte.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    stress: true
    input:
      mapping: marked-non-strings
      xml: !join ['<json><a>', !repeat {times: 110000, item: 'abcdefghij'}, '</a></json>']
    expect:
      one_of:
        - json: !join ['{"a": "', !repeat {times: 110000, item: 'abcdefghij'}, '"}']
        - refused: true

  - name: name-of-300-to-xml
    about: A name of 300 characters is whole.
    clauses: [whole-or-refused]
    input:
      mapping: starts
      json: !join ['{"', !repeat {times: 30, item: 'abcdefghij'}, '": ["x"]}']
    expect:
      one_of:
        - xml: !join ['<json><', !repeat {times: 30, item: 'abcdefghij'}, ' starts="array">x</', !repeat {times: 30, item: 'abcdefghij'}, '></json>']
        - refused: true

  - name: name-of-300-to-json
    about: A tag of 300 characters comes back whole.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: starts
      xml: !join ['<json><', !repeat {times: 30, item: 'abcdefghij'}, ' starts="array">x</', !repeat {times: 30, item: 'abcdefghij'}, '></json>']
    expect:
      one_of:
        - json: !join ['{"', !repeat {times: 30, item: 'abcdefghij'}, '": ["x"]}']
        - refused: true

  - name: name-of-70000-to-xml
    about: A name of 70,000 characters is whole.
    clauses: [whole-or-refused]
    input:
      mapping: starts
      json: !join ['{"', !repeat {times: 7000, item: 'abcdefghij'}, '": ["x"]}']
    expect:
      one_of:
        - xml: !join ['<json><', !repeat {times: 7000, item: 'abcdefghij'}, ' starts="array">x</', !repeat {times: 7000, item: 'abcdefghij'}, '></json>']
        - refused: true

  - name: name-of-70000-to-json
    about: A tag of 70,000 characters comes back whole.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: starts
      xml: !join ['<json><', !repeat {times: 7000, item: 'abcdefghij'}, ' starts="array">x</', !repeat {times: 7000, item: 'abcdefghij'}, '></json>']
    expect:
      one_of:
        - json: !join ['{"', !repeat {times: 7000, item: 'abcdefghij'}, '": ["x"]}']
        - refused: true

  - name: long-replaced-name-to-xml
    about: Each of 1,100 illegal characters is replaced, and the name attribute is whole.
    clauses: [whole-or-refused]
    input:
      mapping: starts
      json: !join ['{"', !repeat {times: 1100, item: 'a*'}, '": 1}']
    expect:
      one_of:
        - xml: !join ['<json><', !repeat {times: 1100, item: 'a_'}, ' name="', !repeat {times: 1100, item: 'a*'}, '" type="number">1</', !repeat {times: 1100, item: 'a_'}, '></json>']
        - refused: true

  - name: long-replaced-name-to-json
    about: A name attribute of 2,200 characters comes back whole.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: starts
      xml: !join ['<json><', !repeat {times: 1100, item: 'a_'}, ' name="', !repeat {times: 1100, item: 'a*'}, '" type="number">1</', !repeat {times: 1100, item: 'a_'}, '></json>']
    expect:
      one_of:
        - json: !join ['{"', !repeat {times: 1100, item: 'a*'}, '": 1}']
        - refused: true

  - name: name-attribute-of-70000
    about: A name attribute of 70,000 characters comes back whole.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: starts
      xml: !join ['<json><', !repeat {times: 7000, item: 'abcdefghi_'}, ' name="', !repeat {times: 7000, item: 'abcdefghi '}, '" type="null"/></json>']
    expect:
      one_of:
        - json: !join ['{"', !repeat {times: 7000, item: 'abcdefghi '}, '": null}']
        - refused: true

  - name: replaced-name-of-70000
    about: The name attribute keeps 70,000 characters.
    clauses: [whole-or-refused]
    input:
      mapping: starts
      json: !join ['{"', !repeat {times: 7000, item: 'abcdefghi '}, '": null}']
    expect:
      one_of:
        - xml: !join ['<json><', !repeat {times: 7000, item: 'abcdefghi_'}, ' name="', !repeat {times: 7000, item: 'abcdefghi '}, '" type="null"/></json>']
        - refused: true

  - name: many-escapes-to-xml
    about: Each of 1,100 illegal characters in a name gets its escape.
    clauses: [whole-or-refused]
    input:
      mapping: revised
      json: !join ['{"', !repeat {times: 1100, item: 'a*'}, '": null}']
    expect:
      one_of:
        - xml: !join ['<root type="object"><', !repeat {times: 1100, item: 'a__2A_'}, ' nil="true"/></root>']
        - refused: true

  - name: many-escapes-to-json
    about: Each of 1,100 escapes in a name is undone.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: revised
      xml: !join ['<root type="object"><', !repeat {times: 1100, item: 'a__2A_'}, ' nil="true"/></root>']
    expect:
      one_of:
        - json: !join ['{"', !repeat {times: 1100, item: 'a*'}, '": null}']
        - refused: true

  - name: revised-name-of-70000-to-xml
    about: The revised mapping keeps a name of 70,000 characters.
    clauses: [whole-or-refused]
    input:
      mapping: revised
      json: !join ['{"', !repeat {times: 7000, item: 'abcdefghij'}, '": null}']
    expect:
      one_of:
        - xml: !join ['<root type="object"><', !repeat {times: 7000, item: 'abcdefghij'}, ' nil="true"/></root>']
        - refused: true

  - name: revised-name-of-70000-to-json
    about: A tag of 70,000 characters comes back from the revised mapping.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: revised
      xml: !join ['<root type="object"><', !repeat {times: 7000, item: 'abcdefghij'}, ' nil="true"/></root>']
    expect:
      one_of:
        - json: !join ['{"', !repeat {times: 7000, item: 'abcdefghij'}, '": null}']
        - refused: true

  - name: number-of-300-digits-to-xml
    about: A number of 300 digits is copied whole.
    clauses: [whole-or-refused]
    input:
      mapping: starts
      json: !join ['{"a": ', !repeat {times: 30, item: '1234567891'}, '}']
    expect:
      one_of:
        - xml: !join ['<json><a type="number">', !repeat {times: 30, item: '1234567891'}, '</a></json>']
        - refused: true

  - name: number-of-300-digits-to-json
    about: A number of 300 digits comes back whole.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: starts
      xml: !join ['<json><a type="number">', !repeat {times: 30, item: '1234567891'}, '</a></json>']
    expect:
      one_of:
        - json: !join ['{"a": ', !repeat {times: 30, item: '1234567891'}, '}']
        - refused: true

  - name: number-of-70000-digits-to-xml
    about: A number of 70,000 digits is copied whole.
    clauses: [whole-or-refused]
    input:
      mapping: starts
      json: !join ['{"a": ', !repeat {times: 7000, item: '1234567891'}, '}']
    expect:
      one_of:
        - xml: !join ['<json><a type="number">', !repeat {times: 7000, item: '1234567891'}, '</a></json>']
        - refused: true

  - name: number-of-70000-digits-to-json
    about: A number of 70,000 digits comes back whole.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: starts
      xml: !join ['<json><a type="number">', !repeat {times: 7000, item: '1234567891'}, '</a></json>']
    expect:
      one_of:
        - json: !join ['{"a": ', !repeat {times: 7000, item: '1234567891'}, '}']
        - refused: true

  - name: long-json-submission
    about: A JSON body is not cut at 65,535 characters.
    op: xforms-json.serialize
    clauses: [whole-or-refused]
    input:
      mapping: starts
      media_type: application/json
      document: !join ['{"', !repeat {times: 110, item: 'abcdefghij'}, '": "', !repeat {times: 7000, item: 'abcdefghij'}, '"}']
    expect:
      one_of:
        - content_type: application/json
          body: !join ['{"', !repeat {times: 110, item: 'abcdefghij'}, '": "', !repeat {times: 7000, item: 'abcdefghij'}, '"}']
        - refused: true

  - name: long-json-as-xml
    about: An XML body that is made from JSON is not cut at 65,535 characters.
    op: xforms-json.serialize
    clauses: [whole-or-refused]
    input:
      mapping: starts
      media_type: application/json
      as: application/xml
      document: !join ['{"', !repeat {times: 110, item: 'abcdefghij'}, '": "', !repeat {times: 7000, item: 'abcdefghij'}, '"}']
    expect:
      one_of:
        - content_type: application/xml
          body: !join ['<json><', !repeat {times: 110, item: 'abcdefghij'}, '>', !repeat {times: 7000, item: 'abcdefghij'}, '</', !repeat {times: 110, item: 'abcdefghij'}, '></json>']
        - refused: true

  - name: long-xml-as-json
    about: A JSON body that is made from XML is not cut at 65,535 characters.
    op: xforms-json.serialize
    clauses: [whole-or-refused]
    input:
      mapping: starts
      media_type: application/xml
      as: application/json
      document: !join ['<json><', !repeat {times: 110, item: 'abcdefghij'}, '>', !repeat {times: 7000, item: 'abcdefghij'}, '</', !repeat {times: 110, item: 'abcdefghij'}, '></json>']
    expect:
      one_of:
        - content_type: application/json
          body: !join ['{"', !repeat {times: 110, item: 'abcdefghij'}, '": "', !repeat {times: 7000, item: 'abcdefghij'}, '"}']
        - refused: true

  - name: long-xml-submission
    about: XML that stays XML keeps a text and an attribute of 70,000 characters.
    op: xforms-json.serialize
    clauses: [whole-or-refused]
    input:
      mapping: starts
      media_type: application/xml
      document: !join ['<data note="', !repeat {times: 7000, item: 'abcdefghij'}, '">', !repeat {times: 7000, item: 'klmnopqrst'}, '</data>']
    expect:
      one_of:
        - content_type: application/xml
          body: !join ['<data note="', !repeat {times: 7000, item: 'abcdefghij'}, '">', !repeat {times: 7000, item: 'klmnopqrst'}, '</data>']
        - refused: true

  - name: long-calendar-value
    about: A line of over 65,535 characters is whole.
    op: xforms-json.from-calendar
    clauses: [calendar.data-kept]
    input:
      text: !join ["BEGIN:VEVENT\r\nSUMMARY:", !repeat {times: 7000, item: 'piece-{i} '}, "\r\nEND:VEVENT\r\n"]
    expect: {refused_or: values-kept}

  - name: many-folds
    about: A value that is folded 1,100 times is whole.
    op: xforms-json.from-calendar
    clauses: [calendar.data-kept]
    input:
      text: !join ["BEGIN:VEVENT\r\nSUMMARY:", !repeat {times: 1100, item: "piece-{i} \r\n "}, "end\r\nEND:VEVENT\r\n"]
    expect: {refused_or: values-kept}

  - name: long-calendar-parameter
    about: A parameter of 7,000 values and over 65,535 characters is whole.
    op: xforms-json.from-calendar
    clauses: [calendar.data-kept]
    input:
      text: !join ["BEGIN:VCARD\r\nTEL;TYPE=", !repeat {times: 7000, item: 'piece-{i},'}, "end:x\r\nEND:VCARD\r\n"]
    expect: {refused_or: values-kept}

  - name: long-calendar-name
    about: A name of 70,000 characters is whole.
    op: xforms-json.from-calendar
    clauses: [calendar.data-kept]
    input:
      text: !join ["BEGIN:VEVENT\r\nX-", !repeat {times: 7000, item: 'ABCDEFGHIJ'}, ":x\r\nEND:VEVENT\r\n"]
    expect:
      one_of:
        - xml: !join ['<VEVENT><X-', !repeat {times: 7000, item: 'ABCDEFGHIJ'}, '>x</X-', !repeat {times: 7000, item: 'ABCDEFGHIJ'}, '></VEVENT>']
        - refused: true
