# Sizes at which libraries stop without a word, and our own limits. RFC 4627 lets a parser set
# limits, so a refusal passes; cutting the data short does not.
op: xforms-json.to-xml
cases:
  - name: over-a-thousand-items
    about: An array is not cut off at a thousand items.
    clauses: [array-items]
    input:
      mapping: starts
      json: !join ['{"a": [""', !repeat {times: 1100, item: ',"{i}"'}, ']}']
    expect:
      one_of:
        - xml: !join ['<json><a starts="array"/>', !repeat {times: 1100, item: '<a>{i}</a>'}, '</json>']
        - refused: true

  - name: eleventh-item-comes-back-in-order
    about: Items keep their order past the tenth, where sorting indices as text goes wrong.
    op: xforms-json.to-json
    clauses: [reverse, array-items]
    input:
      mapping: starts
      xml: !join ['<json><a starts="array">first</a>', !repeat {times: 25, item: '<a>{i}</a>'}, '</json>']
    expect:
      json: !join ['{"a": ["first"', !repeat {times: 25, item: ',"{i}"'}, ']}']

  - name: text-longer-than-a-buffer
    about: A streaming parser hands long text over in pieces, all of which belong to the value.
    op: xforms-json.to-json
    clauses: [reverse, string]
    input:
      mapping: starts
      xml: !join ['<json><a>', !repeat {times: 300, item: 'one more piece of the text, {i} é; '}, '</a></json>']
    expect:
      one_of:
        - json: !join ['{"a": "', !repeat {times: 300, item: 'one more piece of the text, {i} é; '}, '"}']
        - refused: true

  - name: forty-levels
    about: Deep members are not flattened or turned into text.
    clauses: [object]
    input:
      mapping: starts
      json: !join [!repeat {times: 40, item: '{"a":'}, '"x"', !repeat {times: 40, item: '}'}]
    expect:
      one_of:
        - xml: !join ['<json>', !repeat {times: 40, item: '<a>'}, x, !repeat {times: 40, item: '</a>'}, '</json>']
        - refused: true

  - name: width-is-not-depth
    about: Members that stand side by side are all kept, empty as they are.
    clauses: [whole-or-refused, ruling.limits]
    input:
      mapping: starts
      json: !join ['{', !repeat {times: 1100, item: '"m{i}": "",'}, '"last": ""}']
    expect:
      one_of:
        - xml: !join ['<json>', !repeat {times: 1100, item: '<m{i}/>'}, '<last/></json>']
        - refused: true

  - name: deepest-instance
    about: An instance of 1,000 levels is whole.
    clauses: [whole-or-refused, ruling.limits]
    stress: true
    input:
      mapping: starts
      json: !join [!repeat {times: 999, item: '{"a":'}, '"x"', !repeat {times: 999, item: '}'}]
    expect:
      one_of:
        - xml: !join ['<json>', !repeat {times: 999, item: '<a>'}, x, !repeat {times: 999, item: '</a>'}, '</json>']
        - refused: true

  - name: instance-too-deep
    about: An instance of 1,001 levels, one past our limit, is whole if it is written at all.
    clauses: [whole-or-refused, ruling.limits]
    stress: true
    input:
      mapping: starts
      json: !join [!repeat {times: 1000, item: '{"a":'}, '"x"', !repeat {times: 1000, item: '}'}]
    expect:
      one_of:
        - xml: !join ['<json>', !repeat {times: 1000, item: '<a>'}, 'x', !repeat {times: 1000, item: '</a>'}, '</json>']
        - refused: true

  - name: json-far-too-deep
    about: A hundred thousand open brackets overflow no stack, and are not cut short.
    clauses: [whole-or-refused, ruling.limits]
    stress: true
    input:
      mapping: revised
      json: !join [!repeat {times: 10000, item: '[[[[[[[[[['}, !repeat {times: 10000, item: ']]]]]]]]]]'}]
    expect:
      one_of:
        - xml: !join ['<root type="array">', !repeat {times: 99999, item: '<__ type="array">'}, !repeat {times: 99999, item: '</__>'}, '</root>']
        - refused: true

  - name: deepest-json
    about: JSON of 1,000 levels is whole.
    op: xforms-json.to-json
    clauses: [whole-or-refused, ruling.limits]
    stress: true
    input:
      mapping: revised
      xml: !join ['<root type="array">', !repeat {times: 999, item: '<__ type="array">'}, !repeat {times: 999, item: '</__>'}, '</root>']
    expect:
      one_of:
        - json: !join [!repeat {times: 1000, item: '['}, !repeat {times: 1000, item: ']'}]
        - refused: true

  - name: deepest-json-of-items
    about: An item that is an object is two levels of JSON in one element, and 1,000 of those levels are whole.
    op: xforms-json.to-json
    clauses: [whole-or-refused, ruling.limits]
    stress: true
    input:
      mapping: starts
      xml: !join ['<json>', !repeat {times: 500, item: '<a starts="array">'}, x, !repeat {times: 500, item: '</a>'}, '</json>']
    expect:
      one_of:
        - json: !join [!repeat {times: 500, item: '{"a":['}, '"x"', !repeat {times: 500, item: ']}'}]
        - refused: true

  - name: json-of-items-too-deep
    about: One more object makes 1,001 levels of JSON, though the instance has only half as many.
    op: xforms-json.to-json
    clauses: [whole-or-refused, ruling.limits]
    stress: true
    input:
      mapping: starts
      xml: !join ['<json>', !repeat {times: 500, item: '<a starts="array">'}, '<b>x</b>', !repeat {times: 500, item: '</a>'}, '</json>']
    expect:
      one_of:
        - json: !join [!repeat {times: 500, item: '{"a":['}, '{"b":"x"}', !repeat {times: 500, item: ']}'}]
        - refused: true

  - name: array-of-scalars-too-deep
    about: The 1,001st level is not dropped for being an array of only strings.
    op: xforms-json.to-json
    clauses: [whole-or-refused, ruling.limits]
    stress: true
    input:
      mapping: starts
      xml: !join ['<json><b>', !repeat {times: 500, item: '<a starts="array">'}, x, !repeat {times: 500, item: '</a>'}, '</b></json>']
    expect:
      one_of:
        - json: !join ['{"b":', !repeat {times: 500, item: '{"a":['}, '"x"', !repeat {times: 500, item: ']}'}, '}']
        - refused: true

  - name: xml-far-too-deep
    about: Seventy thousand open elements overflow no stack, and are not cut short.
    op: xforms-json.to-json
    clauses: [whole-or-refused, ruling.limits]
    stress: true
    input:
      mapping: starts
      xml: !join ['<json>', !repeat {times: 14000, item: '<a><a><a><a><a>'}, x, !repeat {times: 14000, item: '</a></a></a></a></a>'}, '</json>']
    expect:
      one_of:
        - json: !join [!repeat {times: 70000, item: '{"a":'}, '"x"', !repeat {times: 70000, item: '}'}]
        - refused: true

  - name: calendar-too-deep
    about: Components are not cut off at a thousand levels.
    op: xforms-json.from-calendar
    clauses: [calendar.data-kept, ruling.limits]
    stress: true
    input:
      text: !join [!repeat {times: 1001, item: "BEGIN:A\n"}, !repeat {times: 1001, item: "END:A\n"}]
    expect:
      one_of:
        - xml: !join [!repeat {times: 1001, item: '<A>'}, !repeat {times: 1001, item: '</A>'}]
        - refused: true

  - name: long-name-on-many-items
    about: Every item repeats its array's name twice, so 60 KB of JSON would make 800 MB of XML.
    clauses: [ruling.limits]
    level: advisory
    stress: true
    input:
      mapping: starts
      json: !join ['{"', !repeat {times: 2000, item: abcdefghij}, '": [0', !repeat {times: 2000, item: ',0,0,0,0,0,0,0,0,0,0'}, ']}']
    expect: {refused_or: nothing-lost}

  - name: entity-bomb
    about: Nine levels of entities would expand to gigabytes, which no line of the protocol can carry.
    op: xforms-json.to-json
    clauses: [ruling.xml-syntax, ruling.limits]
    level: advisory
    stress: true
    input:
      mapping: starts
      xml: |
        <!DOCTYPE json [
          <!ENTITY a "xxxxxxxxxx">
          <!ENTITY b "&a;&a;&a;&a;&a;&a;&a;&a;&a;&a;">
          <!ENTITY c "&b;&b;&b;&b;&b;&b;&b;&b;&b;&b;">
          <!ENTITY d "&c;&c;&c;&c;&c;&c;&c;&c;&c;&c;">
          <!ENTITY e "&d;&d;&d;&d;&d;&d;&d;&d;&d;&d;">
          <!ENTITY f "&e;&e;&e;&e;&e;&e;&e;&e;&e;&e;">
          <!ENTITY g "&f;&f;&f;&f;&f;&f;&f;&f;&f;&f;">
          <!ENTITY h "&g;&g;&g;&g;&g;&g;&g;&g;&g;&g;">
          <!ENTITY i "&h;&h;&h;&h;&h;&h;&h;&h;&h;&h;">
        ]>
        <json><v>&i;&i;</v></json>
    expect: {refused: true}

  - name: revised-too-deep
    about: Revised objects come back from below a thousand levels, or are refused.
    op: xforms-json.to-json
    clauses: [whole-or-refused, ruling.limits]
    stress: true
    input:
      mapping: revised
      xml: !join ['<root type="object">', !repeat {times: 1100, item: '<a type="object">'}, !repeat {times: 1100, item: '</a>'}, '</root>']
    expect:
      one_of:
        - json: !join [!repeat {times: 1100, item: '{"a":'}, '{}', !repeat {times: 1100, item: '}'}]
        - refused: true

  - name: submission-too-deep
    about: JSON of 1,100 levels is submitted whole, or refused.
    op: xforms-json.serialize
    clauses: [whole-or-refused, ruling.limits]
    stress: true
    input:
      mapping: revised
      media_type: application/json
      document: !join [!repeat {times: 1100, item: '{"a":'}, '"x"', !repeat {times: 1100, item: '}'}]
    expect:
      one_of:
        - content_type: application/json
          body: !join [!repeat {times: 1100, item: '{"a":'}, '"x"', !repeat {times: 1100, item: '}'}]
        - refused: true
