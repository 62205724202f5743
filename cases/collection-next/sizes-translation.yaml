# Past the usual silent caps of 255, 1,000 and 65,535, the answer is whole or a refusal.
op: collection-next.urlencode
cases:
  - name: long-name-and-value
    about: A name and a value of 1,101 characters each are not cut.
    clauses: [urlencode-pairs]
    input:
      json: !join ['[{"name": "', !repeat {times: 110, item: 'abcdefghij'}, 'z", "value": "', !repeat {times: 110, item: 'abcdefghij'}, 'z"}]']
    expect:
      one_of:
        - {body: !join [!repeat {times: 110, item: 'abcdefghij'}, 'z=', !repeat {times: 110, item: 'abcdefghij'}, 'z']}
        - {refused: true}

  - name: very-long-name-and-value
    about: A name and a value of 70,001 characters each are not cut.
    clauses: [urlencode-pairs]
    input:
      json: !join ['[{"name": "', !repeat {times: 7000, item: 'abcdefghij'}, 'z", "value": "', !repeat {times: 7000, item: 'abcdefghij'}, 'z"}]']
    expect:
      one_of:
        - {body: !join [!repeat {times: 7000, item: 'abcdefghij'}, 'z=', !repeat {times: 7000, item: 'abcdefghij'}, 'z']}
        - {refused: true}

  - name: many-escapes
    about: Each of 3,300 characters is escaped, not just the first few.
    clauses: [urlencode-escaping]
    input:
      json: !join ['[{"name": "a", "value": "', !repeat {times: 1100, item: '* é'}, '"}]']
    expect:
      one_of:
        - {body: !join ['a=', !repeat {times: 1100, item: '%2A%20%C3%A9'}]}
        - {refused: true}

  - name: integer-of-many-digits
    about: An integer of 301 digits keeps them all.
    clauses: [urlencode-pairs]
    input:
      json: !join ['[{"name": "a", "value": ', !repeat {times: 30, item: '1234567890'}, '1}]']
    expect:
      one_of:
        - {body: !join ['a=', !repeat {times: 30, item: '1234567890'}, '1']}
        - {refused: true}

  - name: very-many-pairs
    about: None of 66,001 pairs is dropped.
    clauses: [urlencode-pairs]
    stress: true
    input:
      json: !join ['[', !repeat {times: 66000, item: '{"name":"a","value":{i}},'}, '{"name": "z", "value": 0}]']
    expect:
      one_of:
        - {body: !join [!repeat {times: 66000, item: 'a={i}&'}, 'z=0']}
        - {refused: true}

  - name: deep-markup
    about: What follows foreign markup 300 levels deep is still translated.
    clauses: [base-foreign-markup]
    input:
      json: !join ['[{"x": ', !repeat {times: 300, item: '['}, !repeat {times: 300, item: ']'}, ', "name": "a", "value": 1}]']
    expect:
      one_of:
        - {body: a=1}
        - {refused: true}
