# Names that mean something to a language, a page or a header.
spec: web-forms
ops: [urlencoded, multipart, entries, form, round-trip]
scenarios:
  - name: constructor
    about: A field called constructor is kept, or the form is refused.
    clauses: [special-names]
    input:
      fields: [["constructor", "1"], ["z", "2"]]
    expect:
      one_of:
        - {json: '{"constructor": "1", "z": "2"}'}
        - {refused: true}
    for:
      round-trip: {clauses: [round-trip, special-names]}

  - name: prototype
    about: A field called prototype is kept, or the form is refused.
    clauses: [special-names]
    input:
      fields: [["prototype", "1"], ["z", "2"]]
    expect:
      one_of:
        - {json: '{"prototype": "1", "z": "2"}'}
        - {refused: true}
    for:
      round-trip: {clauses: [round-trip, special-names]}

  - name: to-string
    about: A field called toString is kept, or the form is refused.
    clauses: [special-names]
    input:
      fields: [["toString", "1"], ["z", "2"]]
    expect:
      one_of:
        - {json: '{"toString": "1", "z": "2"}'}
        - {refused: true}
    for:
      round-trip: {clauses: [round-trip, special-names]}

  - name: has-own-property
    about: A field called hasOwnProperty is kept, or the form is refused.
    clauses: [special-names]
    input:
      fields: [["hasOwnProperty", "1"], ["z", "2"]]
    expect:
      one_of:
        - {json: '{"hasOwnProperty": "1", "z": "2"}'}
        - {refused: true}
    for:
      round-trip: {clauses: [round-trip, special-names]}

  - name: inherited-name-repeated
    about: A repeated name starts its own list, whatever objects inherit under it.
    ops: [urlencoded, multipart, entries, form]
    clauses: [special-names, repeat]
    input:
      notations: [repeat]
      fields: [["valueOf", "p"], ["valueOf", "q"]]
    expect:
      one_of:
        - {json: '{"valueOf": ["p", "q"]}'}
        - {refused: true}

  - name: length
    about: A field called length hides no other.
    clauses: [special-names]
    input:
      fields: [["length", "0"], ["a", "1"]]
    expect:
      json: '{"length": "0", "a": "1"}'
    for:
      round-trip: {clauses: [round-trip, special-names]}

  - name: javascript-methods
    about: Names that JavaScript looks for on any object are fields.
    clauses: [special-names]
    input:
      fields: [["toJSON", "1"], ["then", "2"], ["push", "3"], ["get", "4"]]
    expect:
      json: '{"toJSON": "1", "then": "2", "push": "3", "get": "4"}'
    for:
      round-trip: {clauses: [round-trip, special-names]}

  - name: python-and-ruby-words
    about: Names that mean something to Python or Ruby are fields.
    clauses: [special-names]
    input:
      fields:
        - ["self", "1"]
        - ["class", "2"]
        - ["items", "3"]
        - ["keys", "4"]
        - ["__class__", "5"]
        - ["nil", "6"]
    expect:
      json: '{"self": "1", "class": "2", "items": "3", "keys": "4", "__class__": "5", "nil": "6"}'
    for:
      round-trip: {clauses: [round-trip, special-names]}

  - name: keywords
    about: Names that spell other values are fields.
    clauses: [special-names]
    input:
      fields: [["null", "1"], ["undefined", "2"], ["true", "3"], ["NaN", "4"]]
    expect:
      json: '{"null": "1", "undefined": "2", "true": "3", "NaN": "4"}'
    for:
      round-trip: {clauses: [round-trip, special-names]}

  - name: php-variables
    about: Names of PHP's own variables are fields.
    ops: [urlencoded, multipart]
    clauses: [special-names]
    input:
      fields: [["this", "1"], ["GLOBALS", "2"], ["_POST", "3"]]
    expect:
      json: '{"this": "1", "GLOBALS": "2", "_POST": "3"}'

  - name: header-words
    about: A name may hold the words of its own header.
    ops: [multipart]
    clauses: [special-names, part-names]
    input:
      fields: [["filename", "1"], ["name", "2"], ["form-data", "3"]]
    expect:
      json: '{"filename": "1", "name": "2", "form-data": "3"}'

  - name: form-properties
    about: Controls that hide properties of the form element are fields.
    ops: [form]
    clauses: [special-names]
    input:
      fields: [["action", "1"], ["method", "2"], ["submit", "3"], ["id", "4"]]
    expect:
      json: '{"action": "1", "method": "2", "submit": "3", "id": "4"}'

  - name: elements
    about: A control called elements hides no other.
    ops: [form]
    clauses: [special-names]
    input:
      fields: [["elements", "1"], ["a", "2"]]
    expect:
      json: '{"elements": "1", "a": "2"}'
