op: web-forms.entries
cases:
  - name: constructor
    about: A field called constructor is kept, or the form is refused.
    clauses: [special-names]
    input:
      entries: [{name: "constructor", value: "1"}, {name: "z", value: "2"}]
    expect:
      one_of:
        - {json: '{"constructor": "1", "z": "2"}'}
        - {refused: true}

  - name: prototype
    about: A field called prototype is kept, or the form is refused.
    clauses: [special-names]
    input:
      entries: [{name: "prototype", value: "1"}, {name: "z", value: "2"}]
    expect:
      one_of:
        - {json: '{"prototype": "1", "z": "2"}'}
        - {refused: true}

  - name: to-string
    about: A field called toString is kept, or the form is refused.
    clauses: [special-names]
    input:
      entries: [{name: "toString", value: "1"}, {name: "z", value: "2"}]
    expect:
      one_of:
        - {json: '{"toString": "1", "z": "2"}'}
        - {refused: true}

  - name: has-own-property
    about: A field called hasOwnProperty is kept, or the form is refused.
    clauses: [special-names]
    input:
      entries: [{name: "hasOwnProperty", value: "1"}, {name: "z", value: "2"}]
    expect:
      one_of:
        - {json: '{"hasOwnProperty": "1", "z": "2"}'}
        - {refused: true}

  - name: inherited-name-repeated
    about: A repeated name starts its own list, whatever objects inherit under it.
    clauses: [special-names, repeat]
    input:
      notations: [repeat]
      entries: [{name: "valueOf", value: "p"}, {name: "valueOf", value: "q"}]
    expect:
      one_of:
        - {json: '{"valueOf": ["p", "q"]}'}
        - {refused: true}

  - name: length
    about: A field called length hides no other.
    clauses: [special-names]
    input:
      entries: [{name: "length", value: "0"}, {name: "a", value: "1"}]
    expect:
      json: '{"length": "0", "a": "1"}'

  - name: javascript-methods
    about: Names that JavaScript looks for on any object are fields.
    clauses: [special-names]
    input:
      entries:
        - {name: "toJSON", value: "1"}
        - {name: "then", value: "2"}
        - {name: "push", value: "3"}
        - {name: "get", value: "4"}
    expect:
      json: '{"toJSON": "1", "then": "2", "push": "3", "get": "4"}'

  - name: python-and-ruby-words
    about: Names that mean something to Python or Ruby are fields.
    clauses: [special-names]
    input:
      entries:
        - {name: "self", value: "1"}
        - {name: "class", value: "2"}
        - {name: "items", value: "3"}
        - {name: "keys", value: "4"}
        - {name: "__class__", value: "5"}
        - {name: "nil", value: "6"}
    expect:
      json: '{"self": "1", "class": "2", "items": "3", "keys": "4", "__class__": "5", "nil": "6"}'

  - name: keywords
    about: Names that spell other values are fields.
    clauses: [special-names]
    input:
      entries:
        - {name: "null", value: "1"}
        - {name: "undefined", value: "2"}
        - {name: "true", value: "3"}
        - {name: "NaN", value: "4"}
    expect:
      json: '{"null": "1", "undefined": "2", "true": "3", "NaN": "4"}'
