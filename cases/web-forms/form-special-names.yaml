op: web-forms.form
cases:
  - name: constructor
    about: A field called constructor is kept, or the form is refused.
    clauses: [special-names]
    input:
      html: '<form><input name="constructor" value="1"><input name="z" value="2"></form>'
    expect:
      one_of:
        - {json: '{"constructor": "1", "z": "2"}'}
        - {refused: true}

  - name: prototype
    about: A field called prototype is kept, or the form is refused.
    clauses: [special-names]
    input:
      html: '<form><input name="prototype" value="1"><input name="z" value="2"></form>'
    expect:
      one_of:
        - {json: '{"prototype": "1", "z": "2"}'}
        - {refused: true}

  - name: to-string
    about: A field called toString is kept, or the form is refused.
    clauses: [special-names]
    input:
      html: '<form><input name="toString" value="1"><input name="z" value="2"></form>'
    expect:
      one_of:
        - {json: '{"toString": "1", "z": "2"}'}
        - {refused: true}

  - name: has-own-property
    about: A field called hasOwnProperty is kept, or the form is refused.
    clauses: [special-names]
    input:
      html: '<form><input name="hasOwnProperty" value="1"><input name="z" value="2"></form>'
    expect:
      one_of:
        - {json: '{"hasOwnProperty": "1", "z": "2"}'}
        - {refused: true}

  - name: inherited-name-repeated
    about: A repeated name starts its own list, whatever objects inherit under it.
    clauses: [special-names, repeat]
    input:
      notations: [repeat]
      html: '<form><input name="valueOf" value="p"><input name="valueOf" value="q"></form>'
    expect:
      one_of:
        - {json: '{"valueOf": ["p", "q"]}'}
        - {refused: true}

  - name: length
    about: A field called length hides no other.
    clauses: [special-names]
    input:
      html: '<form><input name="length" value="0"><input name="a" value="1"></form>'
    expect:
      json: '{"length": "0", "a": "1"}'

  - name: javascript-methods
    about: Names that JavaScript looks for on any object are fields.
    clauses: [special-names]
    input:
      html: '<form><input name="toJSON" value="1"><input name="then" value="2"><input name="push" value="3"><input name="get" value="4"></form>'
    expect:
      json: '{"toJSON": "1", "then": "2", "push": "3", "get": "4"}'

  - name: python-and-ruby-words
    about: Names that mean something to Python or Ruby are fields.
    clauses: [special-names]
    input:
      html: '<form><input name="self" value="1"><input name="class" value="2"><input name="items" value="3"><input name="keys" value="4"><input name="__class__" value="5"><input name="nil" value="6"></form>'
    expect:
      json: '{"self": "1", "class": "2", "items": "3", "keys": "4", "__class__": "5", "nil": "6"}'

  - name: keywords
    about: Names that spell other values are fields.
    clauses: [special-names]
    input:
      html: '<form><input name="null" value="1"><input name="undefined" value="2"><input name="true" value="3"><input name="NaN" value="4"></form>'
    expect:
      json: '{"null": "1", "undefined": "2", "true": "3", "NaN": "4"}'

  - name: form-properties
    about: Controls that hide properties of the form element are fields.
    clauses: [special-names]
    input:
      html: '<form><input name="action" value="1"><input name="method" value="2"><input name="submit" value="3"><input name="id" value="4"></form>'
    expect:
      json: '{"action": "1", "method": "2", "submit": "3", "id": "4"}'

  - name: elements
    about: A control called elements hides no other.
    clauses: [special-names]
    input:
      html: '<form><input name="elements" value="1"><input name="a" value="2"></form>'
    expect:
      json: '{"elements": "1", "a": "2"}'
