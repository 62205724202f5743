# Many items, members and properties.
# RFC 4627 lets a parser set limits, so a refusal passes; cutting the data short does not.
op: xforms-json.to-xml
cases:
  - name: items-1100-to-json
    about: An array is not cut off at a thousand items on the way back.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: starts
      xml: !join ['<json><a starts="array">first</a>', !repeat {times: 1100, item: '<a>{i}</a>'}, '</json>']
    expect:
      one_of:
        - json: !join ['{"a": ["first"', !repeat {times: 1100, item: ',"{i}"'}, ']}']
        - refused: true

  - name: members-1100-to-json
    about: An object is not cut off at a thousand members on the way back.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: starts
      xml: !join ['<json>', !repeat {times: 1100, item: '<m{i}>{i}</m{i}>'}, '<last>x</last></json>']
    expect:
      one_of:
        - json: !join ['{', !repeat {times: 1100, item: '"m{i}":"{i}",'}, '"last":"x"}']
        - refused: true

  - name: members-1100-to-xml
    about: An object is not cut off at a thousand members.
    clauses: [whole-or-refused]
    input:
      mapping: starts
      json: !join ['{', !repeat {times: 1100, item: '"m{i}":"{i}",'}, '"last":"x"}']
    expect:
      one_of:
        - xml: !join ['<json>', !repeat {times: 1100, item: '<m{i}>{i}</m{i}>'}, '<last>x</last></json>']
        - refused: true

  - name: items-66000-to-xml
    about: An array is not cut off at 65,535 items.
    clauses: [whole-or-refused]
    stress: true
    input:
      mapping: starts
      json: !join ['{"a": ["first"', !repeat {times: 66000, item: ',"{i}"'}, ']}']
    expect:
      one_of:
        - xml: !join ['<json><a starts="array">first</a>', !repeat {times: 66000, item: '<a>{i}</a>'}, '</json>']
        - refused: true

  - name: items-66000-to-json
    about: An array is not cut off at 65,535 items on the way back.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    stress: true
    input:
      mapping: starts
      xml: !join ['<json><a starts="array">first</a>', !repeat {times: 66000, item: '<a>{i}</a>'}, '</json>']
    expect:
      one_of:
        - json: !join ['{"a": ["first"', !repeat {times: 66000, item: ',"{i}"'}, ']}']
        - refused: true

  - name: members-66000-to-xml
    about: An object is not cut off at 65,535 members.
    clauses: [whole-or-refused]
    stress: true
    input:
      mapping: starts
      json: !join ['{', !repeat {times: 66000, item: '"m{i}":"{i}",'}, '"last":"x"}']
    expect:
      one_of:
        - xml: !join ['<json>', !repeat {times: 66000, item: '<m{i}>{i}</m{i}>'}, '<last>x</last></json>']
        - refused: true

  - name: members-66000-to-json
    about: An object is not cut off at 65,535 members on the way back.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    stress: true
    input:
      mapping: starts
      xml: !join ['<json>', !repeat {times: 66000, item: '<m{i}>{i}</m{i}>'}, '<last>x</last></json>']
    expect:
      one_of:
        - json: !join ['{', !repeat {times: 66000, item: '"m{i}":"{i}",'}, '"last":"x"}']
        - refused: true

  - name: revised-items-1100-to-xml
    about: A revised array is not cut off at a thousand items.
    clauses: [whole-or-refused]
    input:
      mapping: revised
      json: !join ['["first"', !repeat {times: 1100, item: ',"{i}"'}, ']']
    expect:
      one_of:
        - xml: !join ['<root type="array"><__>first</__>', !repeat {times: 1100, item: '<__>{i}</__>'}, '</root>']
        - refused: true

  - name: revised-items-1100-to-json
    about: A revised array is not cut off at a thousand items on the way back.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: revised
      xml: !join ['<root type="array"><__>first</__>', !repeat {times: 1100, item: '<__>{i}</__>'}, '</root>']
    expect:
      one_of:
        - json: !join ['["first"', !repeat {times: 1100, item: ',"{i}"'}, ']']
        - refused: true

  - name: revised-members-1100-to-xml
    about: A revised object is not cut off at a thousand members.
    clauses: [whole-or-refused]
    input:
      mapping: revised
      json: !join ['{', !repeat {times: 1100, item: '"m{i}":"{i}",'}, '"last":"x"}']
    expect:
      one_of:
        - xml: !join ['<root type="object">', !repeat {times: 1100, item: '<m{i}>{i}</m{i}>'}, '<last>x</last></root>']
        - refused: true

  - name: revised-members-1100-to-json
    about: A revised object is not cut off at a thousand members on the way back.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: revised
      xml: !join ['<root type="object">', !repeat {times: 1100, item: '<m{i}>{i}</m{i}>'}, '<last>x</last></root>']
    expect:
      one_of:
        - json: !join ['{', !repeat {times: 1100, item: '"m{i}":"{i}",'}, '"last":"x"}']
        - refused: true

  - name: revised-items-66000-to-xml
    about: A revised array is not cut off at 65,535 items.
    clauses: [whole-or-refused]
    stress: true
    input:
      mapping: revised
      json: !join ['["first"', !repeat {times: 66000, item: ',"{i}"'}, ']']
    expect:
      one_of:
        - xml: !join ['<root type="array"><__>first</__>', !repeat {times: 66000, item: '<__>{i}</__>'}, '</root>']
        - refused: true

  - name: revised-items-66000-to-json
    about: A revised array is not cut off at 65,535 items on the way back.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    stress: true
    input:
      mapping: revised
      xml: !join ['<root type="array"><__>first</__>', !repeat {times: 66000, item: '<__>{i}</__>'}, '</root>']
    expect:
      one_of:
        - json: !join ['["first"', !repeat {times: 66000, item: ',"{i}"'}, ']']
        - refused: true

  - name: revised-members-66000-to-xml
    about: A revised object is not cut off at 65,535 members.
    clauses: [whole-or-refused]
    stress: true
    input:
      mapping: revised
      json: !join ['{', !repeat {times: 66000, item: '"m{i}":"{i}",'}, '"last":"x"}']
    expect:
      one_of:
        - xml: !join ['<root type="object">', !repeat {times: 66000, item: '<m{i}>{i}</m{i}>'}, '<last>x</last></root>']
        - refused: true

  - name: revised-members-66000-to-json
    about: A revised object is not cut off at 65,535 members on the way back.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    stress: true
    input:
      mapping: revised
      xml: !join ['<root type="object">', !repeat {times: 66000, item: '<m{i}>{i}</m{i}>'}, '<last>x</last></root>']
    expect:
      one_of:
        - json: !join ['{', !repeat {times: 66000, item: '"m{i}":"{i}",'}, '"last":"x"}']
        - refused: true

  - name: marked-strings-1100-to-xml
    about: Where strings are marked, 1,100 items and 1,100 members are all written.
    clauses: [whole-or-refused]
    input:
      mapping: marked-strings
      json: !join ['{', !repeat {times: 1100, item: '"m{i}":{i},'}, '"a":[', !repeat {times: 1100, item: '{i},'}, '-1]}']
    expect:
      one_of:
        - xml: !join ['<json>', !repeat {times: 1100, item: '<m{i}>{i}</m{i}>'}, !repeat {times: 1100, item: '<a array="true">{i}</a>'}, '<a array="true">-1</a></json>']
        - refused: true

  - name: marked-strings-1100-to-json
    about: Where strings are marked, 1,100 items and 1,100 members all come back.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: marked-strings
      xml: !join ['<json>', !repeat {times: 1100, item: '<m{i}>{i}</m{i}>'}, !repeat {times: 1100, item: '<a array="true">{i}</a>'}, '<a array="true">-1</a></json>']
    expect:
      one_of:
        - json: !join ['{', !repeat {times: 1100, item: '"m{i}":{i},'}, '"a":[', !repeat {times: 1100, item: '{i},'}, '-1]}']
        - refused: true

  - name: marked-non-strings-1100-to-xml
    about: Where non-strings are marked, 1,100 items and 1,100 members are all written.
    clauses: [whole-or-refused]
    input:
      mapping: marked-non-strings
      json: !join ['{', !repeat {times: 1100, item: '"m{i}":{i},'}, '"a":[', !repeat {times: 1100, item: '{i},'}, '-1]}']
    expect:
      one_of:
        - xml: !join ['<json>', !repeat {times: 1100, item: '<m{i} type="number">{i}</m{i}>'}, !repeat {times: 1100, item: '<a array="true" type="number">{i}</a>'}, '<a array="true" type="number">-1</a></json>']
        - refused: true

  - name: marked-non-strings-1100-to-json
    about: Where non-strings are marked, 1,100 items and 1,100 members all come back.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: marked-non-strings
      xml: !join ['<json>', !repeat {times: 1100, item: '<m{i} type="number">{i}</m{i}>'}, !repeat {times: 1100, item: '<a array="true" type="number">{i}</a>'}, '<a array="true" type="number">-1</a></json>']
    expect:
      one_of:
        - json: !join ['{', !repeat {times: 1100, item: '"m{i}":{i},'}, '"a":[', !repeat {times: 1100, item: '{i},'}, '-1]}']
        - refused: true

  - name: wide-json-submission
    about: Of 1,100 arrays, and an array of 1,100 objects, all are submitted.
    op: xforms-json.serialize
    clauses: [whole-or-refused]
    input:
      mapping: starts
      media_type: application/json
      document: !join ['{', !repeat {times: 1100, item: '"m{i}":[{i}],'}, '"a":[', !repeat {times: 1100, item: '{"b":{i}},'}, 'null]}']
    expect:
      one_of:
        - content_type: application/json
          body: !join ['{', !repeat {times: 1100, item: '"m{i}":[{i}],'}, '"a":[', !repeat {times: 1100, item: '{"b":{i}},'}, 'null]}']
        - refused: true

  - name: wide-xml-submission
    about: XML that stays XML keeps 1,100 elements.
    op: xforms-json.serialize
    clauses: [whole-or-refused]
    input:
      mapping: starts
      media_type: application/xml
      document: !join ['<data>', !repeat {times: 1100, item: '<row id="{i}"/>'}, '</data>']
    expect:
      one_of:
        - content_type: application/xml
          body: !join ['<data>', !repeat {times: 1100, item: '<row id="{i}"/>'}, '</data>']
        - refused: true

  - name: widest-xml-submission
    about: XML that stays XML is not cut off at 65,535 elements.
    op: xforms-json.serialize
    clauses: [whole-or-refused]
    stress: true
    input:
      mapping: starts
      media_type: application/xml
      document: !join ['<data>', !repeat {times: 66000, item: '<a>{i}</a>'}, '</data>']
    expect:
      one_of:
        - content_type: application/xml
          body: !join ['<data>', !repeat {times: 66000, item: '<a>{i}</a>'}, '</data>']
        - refused: true

  - name: many-attributes
    about: XML that stays XML keeps 1,100 attributes of one element.
    op: xforms-json.serialize
    clauses: [whole-or-refused]
    input:
      mapping: starts
      media_type: application/xml
      document: !join ['<data', !repeat {times: 1100, item: ' a{i}="{i}"'}, '/>']
    expect:
      one_of:
        - content_type: application/xml
          body: !join ['<data', !repeat {times: 1100, item: ' a{i}="{i}"'}, '/>']
        - refused: true

  - name: many-events
    about: A calendar keeps 1,100 events.
    op: xforms-json.from-calendar
    clauses: [calendar.data-kept]
    input:
      text: !join ["BEGIN:VCALENDAR\r\n", !repeat {times: 1100, item: "BEGIN:VEVENT\r\nUID:{i}\r\nEND:VEVENT\r\n"}, "END:VCALENDAR\r\n"]
    expect: {refused_or: values-kept}

  - name: many-properties
    about: An event keeps 1,100 properties.
    op: xforms-json.from-calendar
    clauses: [calendar.data-kept]
    input:
      text: !join ["BEGIN:VEVENT\r\n", !repeat {times: 1100, item: "ATTENDEE:{i}\r\n"}, "END:VEVENT\r\n"]
    expect: {refused_or: values-kept}

  - name: most-properties
    about: An event is not cut off at 65,535 properties.
    op: xforms-json.from-calendar
    clauses: [calendar.data-kept]
    stress: true
    input:
      text: !join ["BEGIN:VEVENT\r\n", !repeat {times: 66000, item: "X-A:{i}\r\n"}, "END:VEVENT\r\n"]
    expect: {refused_or: values-kept}

  - name: many-parameters
    about: A property keeps 1,100 parameters.
    op: xforms-json.from-calendar
    clauses: [calendar.data-kept]
    input:
      text: !join ["BEGIN:VEVENT\r\nUID", !repeat {times: 1100, item: ';X-P{i}={i}'}, ":x\r\nEND:VEVENT\r\n"]
    expect: {refused_or: values-kept}
