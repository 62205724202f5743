op: web-forms.urlencoded
cases:
  - name: constructor
    about: A field called constructor is kept, or the form is refused.
    clauses: [special-names]
    input:
      body: "constructor=1&z=2"
    expect:
      one_of:
        - {json: '{"constructor": "1", "z": "2"}'}
        - {refused: true}

  - name: prototype
    about: A field called prototype is kept, or the form is refused.
    clauses: [special-names]
    input:
      body: "prototype=1&z=2"
    expect:
      one_of:
        - {json: '{"prototype": "1", "z": "2"}'}
        - {refused: true}

  - name: to-string
    about: A field called toString is kept, or the form is refused.
    clauses: [special-names]
    input:
      body: "toString=1&z=2"
    expect:
      one_of:
        - {json: '{"toString": "1", "z": "2"}'}
        - {refused: true}

  - name: has-own-property
    about: A field called hasOwnProperty is kept, or the form is refused.
    clauses: [special-names]
    input:
      body: "hasOwnProperty=1&z=2"
    expect:
      one_of:
        - {json: '{"hasOwnProperty": "1", "z": "2"}'}
        - {refused: true}

  - name: inherited-name-repeated
    about: A repeated name starts its own list, whatever objects inherit under it.
    clauses: [special-names, repeat]
    input:
      notations: [repeat]
      body: "valueOf=p&valueOf=q"
    expect:
      one_of:
        - {json: '{"valueOf": ["p", "q"]}'}
        - {refused: true}

  - name: length
    about: A field called length hides no other.
    clauses: [special-names]
    input:
      body: "length=0&a=1"
    expect:
      json: '{"length": "0", "a": "1"}'

  - name: javascript-methods
    about: Names that JavaScript looks for on any object are fields.
    clauses: [special-names]
    input:
      body: "toJSON=1&then=2&push=3&get=4"
    expect:
      json: '{"toJSON": "1", "then": "2", "push": "3", "get": "4"}'

  - name: python-and-ruby-words
    about: Names that mean something to Python or Ruby are fields.
    clauses: [special-names]
    input:
      body: "self=1&class=2&items=3&keys=4&__class__=5&nil=6"
    expect:
      json: '{"self": "1", "class": "2", "items": "3", "keys": "4", "__class__": "5", "nil": "6"}'

  - name: keywords
    about: Names that spell other values are fields.
    clauses: [special-names]
    input:
      body: "null=1&undefined=2&true=3&NaN=4"
    expect:
      json: '{"null": "1", "undefined": "2", "true": "3", "NaN": "4"}'

  - name: php-variables
    about: Names of PHP's own variables are fields.
    clauses: [special-names]
    input:
      body: "this=1&GLOBALS=2&_POST=3"
    expect:
      json: '{"this": "1", "GLOBALS": "2", "_POST": "3"}'
