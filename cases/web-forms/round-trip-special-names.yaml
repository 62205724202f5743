op: web-forms.round-trip
cases:
  - name: constructor
    about: A field called constructor is kept, or the form is refused.
    clauses: [round-trip, special-names]
    input:
      json: '{"constructor": "1", "z": "2"}'
    expect:
      one_of:
        - {json: '{"constructor": "1", "z": "2"}'}
        - {refused: true}

  - name: prototype
    about: A field called prototype is kept, or the form is refused.
    clauses: [round-trip, special-names]
    input:
      json: '{"prototype": "1", "z": "2"}'
    expect:
      one_of:
        - {json: '{"prototype": "1", "z": "2"}'}
        - {refused: true}

  - name: to-string
    about: A field called toString is kept, or the form is refused.
    clauses: [round-trip, special-names]
    input:
      json: '{"toString": "1", "z": "2"}'
    expect:
      one_of:
        - {json: '{"toString": "1", "z": "2"}'}
        - {refused: true}

  - name: has-own-property
    about: A field called hasOwnProperty is kept, or the form is refused.
    clauses: [round-trip, special-names]
    input:
      json: '{"hasOwnProperty": "1", "z": "2"}'
    expect:
      one_of:
        - {json: '{"hasOwnProperty": "1", "z": "2"}'}
        - {refused: true}

  - name: length
    about: A field called length hides no other.
    clauses: [round-trip, special-names]
    input:
      json: '{"length": "0", "a": "1"}'
    expect:
      json: '{"length": "0", "a": "1"}'

  - name: javascript-methods
    about: Names that JavaScript looks for on any object are fields.
    clauses: [round-trip, special-names]
    input:
      json: '{"toJSON": "1", "then": "2", "push": "3", "get": "4"}'
    expect:
      json: '{"toJSON": "1", "then": "2", "push": "3", "get": "4"}'

  - name: python-and-ruby-words
    about: Names that mean something to Python or Ruby are fields.
    clauses: [round-trip, special-names]
    input:
      json: '{"self": "1", "class": "2", "items": "3", "keys": "4", "__class__": "5", "nil": "6"}'
    expect:
      json: '{"self": "1", "class": "2", "items": "3", "keys": "4", "__class__": "5", "nil": "6"}'

  - name: keywords
    about: Names that spell other values are fields.
    clauses: [round-trip, special-names]
    input:
      json: '{"null": "1", "undefined": "2", "true": "3", "NaN": "4"}'
    expect:
      json: '{"null": "1", "undefined": "2", "true": "3", "NaN": "4"}'
