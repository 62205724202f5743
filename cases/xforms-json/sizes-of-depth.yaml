# Deep nesting, at several depths, since parsers refuse at very different ones. sizes.yaml goes past
# a thousand levels.
# RFC 4627 lets a parser set limits, so a refusal passes; cutting the data short does not.
op: xforms-json.to-xml
cases:
  - name: objects-70-to-xml
    about: Objects are not cut off at 64 levels.
    clauses: [whole-or-refused]
    input:
      mapping: starts
      json: !join [!repeat {times: 70, item: '{"a":'}, '"x"', !repeat {times: 70, item: '}'}]
    expect:
      one_of:
        - xml: !join ['<json>', !repeat {times: 70, item: '<a>'}, 'x', !repeat {times: 70, item: '</a>'}, '</json>']
        - refused: true

  - name: objects-70-to-json
    about: Elements are not cut off at 64 levels.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: starts
      xml: !join ['<json>', !repeat {times: 70, item: '<a>'}, 'x', !repeat {times: 70, item: '</a>'}, '</json>']
    expect:
      one_of:
        - json: !join [!repeat {times: 70, item: '{"a":'}, '"x"', !repeat {times: 70, item: '}'}]
        - refused: true

  - name: objects-130-to-xml
    about: Objects are not cut off at 128 levels.
    clauses: [whole-or-refused]
    input:
      mapping: starts
      json: !join [!repeat {times: 130, item: '{"a":'}, '"x"', !repeat {times: 130, item: '}'}]
    expect:
      one_of:
        - xml: !join ['<json>', !repeat {times: 130, item: '<a>'}, 'x', !repeat {times: 130, item: '</a>'}, '</json>']
        - refused: true

  - name: objects-130-to-json
    about: Elements are not cut off at 128 levels.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: starts
      xml: !join ['<json>', !repeat {times: 130, item: '<a>'}, 'x', !repeat {times: 130, item: '</a>'}, '</json>']
    expect:
      one_of:
        - json: !join [!repeat {times: 130, item: '{"a":'}, '"x"', !repeat {times: 130, item: '}'}]
        - refused: true

  - name: objects-270-to-xml
    about: Objects are not cut off at 255 levels.
    clauses: [whole-or-refused]
    input:
      mapping: starts
      json: !join [!repeat {times: 270, item: '{"a":'}, '"x"', !repeat {times: 270, item: '}'}]
    expect:
      one_of:
        - xml: !join ['<json>', !repeat {times: 270, item: '<a>'}, 'x', !repeat {times: 270, item: '</a>'}, '</json>']
        - refused: true

  - name: objects-270-to-json
    about: Elements are not cut off at 255 levels.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: starts
      xml: !join ['<json>', !repeat {times: 270, item: '<a>'}, 'x', !repeat {times: 270, item: '</a>'}, '</json>']
    expect:
      one_of:
        - json: !join [!repeat {times: 270, item: '{"a":'}, '"x"', !repeat {times: 270, item: '}'}]
        - refused: true

  - name: revised-70-to-xml
    about: Revised arrays and objects are not cut off at 64 levels.
    clauses: [whole-or-refused]
    input:
      mapping: revised
      json: !join [!repeat {times: 35, item: '{"a":['}, '"x"', !repeat {times: 35, item: ']}'}]
    expect:
      one_of:
        - xml: !join ['<root type="object"><a type="array">', !repeat {times: 34, item: '<__ type="object"><a type="array">'}, '<__>x</__>', !repeat {times: 34, item: '</a></__>'}, '</a></root>']
        - refused: true

  - name: revised-70-to-json
    about: Revised arrays and objects come back from below 64 levels.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: revised
      xml: !join ['<root type="object"><a type="array">', !repeat {times: 34, item: '<__ type="object"><a type="array">'}, '<__>x</__>', !repeat {times: 34, item: '</a></__>'}, '</a></root>']
    expect:
      one_of:
        - json: !join [!repeat {times: 35, item: '{"a":['}, '"x"', !repeat {times: 35, item: ']}'}]
        - refused: true

  - name: revised-270-to-xml
    about: Revised arrays and objects are not cut off at 255 levels.
    clauses: [whole-or-refused]
    input:
      mapping: revised
      json: !join [!repeat {times: 135, item: '{"a":['}, '"x"', !repeat {times: 135, item: ']}'}]
    expect:
      one_of:
        - xml: !join ['<root type="object"><a type="array">', !repeat {times: 134, item: '<__ type="object"><a type="array">'}, '<__>x</__>', !repeat {times: 134, item: '</a></__>'}, '</a></root>']
        - refused: true

  - name: revised-270-to-json
    about: Revised arrays and objects come back from below 255 levels.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: revised
      xml: !join ['<root type="object"><a type="array">', !repeat {times: 134, item: '<__ type="object"><a type="array">'}, '<__>x</__>', !repeat {times: 134, item: '</a></__>'}, '</a></root>']
    expect:
      one_of:
        - json: !join [!repeat {times: 135, item: '{"a":['}, '"x"', !repeat {times: 135, item: ']}'}]
        - refused: true

  - name: marked-strings-to-xml
    about: Where strings are marked, arrays of objects are not cut off at 255 levels.
    clauses: [whole-or-refused]
    input:
      mapping: marked-strings
      json: !join [!repeat {times: 130, item: '{"a":['}, '{"b":1}', !repeat {times: 130, item: ']}'}]
    expect:
      one_of:
        - xml: !join ['<json>', !repeat {times: 130, item: '<a array="true">'}, '<b>1</b>', !repeat {times: 130, item: '</a>'}, '</json>']
        - refused: true

  - name: marked-strings-to-json
    about: Where strings are marked, arrays of objects come back from below 255 levels.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: marked-strings
      xml: !join ['<json>', !repeat {times: 130, item: '<a array="true">'}, '<b>1</b>', !repeat {times: 130, item: '</a>'}, '</json>']
    expect:
      one_of:
        - json: !join [!repeat {times: 130, item: '{"a":['}, '{"b":1}', !repeat {times: 130, item: ']}'}]
        - refused: true

  - name: marked-non-strings-to-xml
    about: Where non-strings are marked, arrays of objects are not cut off at 255 levels.
    clauses: [whole-or-refused]
    input:
      mapping: marked-non-strings
      json: !join [!repeat {times: 130, item: '{"a":['}, '{"b":1}', !repeat {times: 130, item: ']}'}]
    expect:
      one_of:
        - xml: !join ['<json>', !repeat {times: 130, item: '<a array="true">'}, '<b type="number">1</b>', !repeat {times: 130, item: '</a>'}, '</json>']
        - refused: true

  - name: marked-non-strings-to-json
    about: Where non-strings are marked, arrays of objects come back from below 255 levels.
    op: xforms-json.to-json
    clauses: [whole-or-refused]
    input:
      mapping: marked-non-strings
      xml: !join ['<json>', !repeat {times: 130, item: '<a array="true">'}, '<b type="number">1</b>', !repeat {times: 130, item: '</a>'}, '</json>']
    expect:
      one_of:
        - json: !join [!repeat {times: 130, item: '{"a":['}, '{"b":1}', !repeat {times: 130, item: ']}'}]
        - refused: true

  - name: deep-json-submission
    about: JSON of 270 levels is submitted whole.
    op: xforms-json.serialize
    clauses: [whole-or-refused]
    input:
      mapping: starts
      media_type: application/json
      document: !join [!repeat {times: 270, item: '{"a":'}, '"x"', !repeat {times: 270, item: '}'}]
    expect:
      one_of:
        - content_type: application/json
          body: !join [!repeat {times: 270, item: '{"a":'}, '"x"', !repeat {times: 270, item: '}'}]
        - refused: true

  - name: deep-xml-submission
    about: XML of 270 levels that stays XML is submitted whole.
    op: xforms-json.serialize
    clauses: [whole-or-refused]
    input:
      mapping: starts
      media_type: application/xml
      document: !join ['<json>', !repeat {times: 270, item: '<a>'}, 'x', !repeat {times: 270, item: '</a>'}, '</json>']
    expect:
      one_of:
        - content_type: application/xml
          body: !join ['<json>', !repeat {times: 270, item: '<a>'}, 'x', !repeat {times: 270, item: '</a>'}, '</json>']
        - refused: true

  - name: deep-calendar
    about: Components are not cut off at 255 levels.
    op: xforms-json.from-calendar
    clauses: [calendar.data-kept]
    input:
      text: !join [!repeat {times: 270, item: "BEGIN:A\r\nUID:{i}\r\n"}, !repeat {times: 270, item: "END:A\r\n"}]
    expect: {refused_or: values-kept}
