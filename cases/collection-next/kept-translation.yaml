# Where a ruling picks one answer, these accept every answer that loses and changes nothing.
op: collection-next.urlencode
cases:
  - name: long-integer
    about: An integer that a double cannot hold is not rounded.
    clauses: [urlencode-pairs]
    input:
      json: '[{"name": "a", "value": 9007199254740993}]'
    expect:
      one_of:
        - {body: a=9007199254740993}
        - {refused: true}

  - name: missing-value
    about: An element with no value is not sent as "undefined" or "None".
    clauses: [urlencode-pairs]
    input:
      json: '[{"name": "a"}, {"name": "b", "value": "x"}]'
    expect:
      one_of:
        - {body: a=&b=x}
        - {body: b=x}
        - {refused: true}

  - name: name-comes-back
    about: A name that comes back after another keeps both its values, in any order.
    clauses: [urlencode-pairs]
    input:
      json: '[{"name": "b", "value": "x"}, {"name": "a", "value": "y"}, {"name": "b", "value": "z"}]'
    expect: {refused_or: nothing-lost}

  - name: empty-name
    about: A value with an empty name is not dropped.
    clauses: [urlencode-pairs]
    input:
      json: '[{"name": "", "value": "x"}]'
    expect:
      one_of:
        - {body: =x}
        - {refused: true}

  - name: array-as-value
    about: An array is not joined, cut, or written in the client's own notation.
    clauses: [urlencode-pairs, base-value]
    input:
      json: '[{"name": "a", "value": ["x", "y"]}]'
    expect:
      one_of:
        - {body: a=x&a=y}
        - {refused: true}

  - name: element-without-a-name
    about: A value with no name is not dropped, nor named "undefined".
    clauses: [urlencode-pairs, base-data]
    input:
      json: '[{"value": "x"}]'
    expect:
      one_of:
        - {body: =x}
        - {refused: true}
