op: web-forms.multipart
defs:
  - &type multipart/form-data; boundary=----FormBoundaryX7
cases:
  - name: constructor
    about: A field called constructor is kept, or the form is refused.
    clauses: [special-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"constructor\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: '{"constructor": "1", "z": "2"}'}
        - {refused: true}

  - name: prototype
    about: A field called prototype is kept, or the form is refused.
    clauses: [special-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"prototype\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: '{"prototype": "1", "z": "2"}'}
        - {refused: true}

  - name: to-string
    about: A field called toString is kept, or the form is refused.
    clauses: [special-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"toString\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: '{"toString": "1", "z": "2"}'}
        - {refused: true}

  - name: has-own-property
    about: A field called hasOwnProperty is kept, or the form is refused.
    clauses: [special-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"hasOwnProperty\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: '{"hasOwnProperty": "1", "z": "2"}'}
        - {refused: true}

  - name: inherited-name-repeated
    about: A repeated name starts its own list, whatever objects inherit under it.
    clauses: [special-names, repeat]
    input:
      notations: [repeat]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"valueOf\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"valueOf\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: '{"valueOf": ["p", "q"]}'}
        - {refused: true}

  - name: length
    about: A field called length hides no other.
    clauses: [special-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"length\"\r\n\r\n0\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"length": "0", "a": "1"}'

  - name: javascript-methods
    about: Names that JavaScript looks for on any object are fields.
    clauses: [special-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"toJSON\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"then\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"push\"\r\n\r\n3\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"get\"\r\n\r\n4\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"toJSON": "1", "then": "2", "push": "3", "get": "4"}'

  - name: python-and-ruby-words
    about: Names that mean something to Python or Ruby are fields.
    clauses: [special-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"self\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"class\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"items\"\r\n\r\n3\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"keys\"\r\n\r\n4\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"__class__\"\r\n\r\n5\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"nil\"\r\n\r\n6\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"self": "1", "class": "2", "items": "3", "keys": "4", "__class__": "5", "nil": "6"}'

  - name: keywords
    about: Names that spell other values are fields.
    clauses: [special-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"null\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"undefined\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"true\"\r\n\r\n3\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"NaN\"\r\n\r\n4\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"null": "1", "undefined": "2", "true": "3", "NaN": "4"}'

  - name: php-variables
    about: Names of PHP's own variables are fields.
    clauses: [special-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"this\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"GLOBALS\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"_POST\"\r\n\r\n3\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"this": "1", "GLOBALS": "2", "_POST": "3"}'

  - name: header-words
    about: A name may hold the words of its own header.
    clauses: [special-names, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"filename\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"name\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"form-data\"\r\n\r\n3\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"filename": "1", "name": "2", "form-data": "3"}'
