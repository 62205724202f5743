op: web-forms.multipart
defs:
  - &type multipart/form-data; boundary=----FormBoundaryX7
cases:
  - name: twice
    about: A repeated name keeps one value or both.
    clauses: [repeated-name]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"b": ["p", "q"]}'
      one_or_all: ["/b"]

  - name: three-times
    about: A name that comes three times keeps one value, or a flat list of all.
    clauses: [repeated-name]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\nr\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"b": ["p", "q", "r"]}'
      one_or_all: ["/b"]

  - name: field-before
    about: A repeated name leaves the field before it alone.
    clauses: [repeated-name]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"name\"\r\n\r\nAnn\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"name": "Ann", "b": ["p", "q"]}'
      one_or_all: ["/b"]

  - name: field-between
    about: A repeated name leaves the field between its values alone.
    clauses: [repeated-name]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"name\"\r\n\r\nAnn\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"b": ["p", "q"], "name": "Ann"}'
      one_or_all: ["/b"]

  - name: field-after
    about: A repeated name leaves the field after it alone.
    clauses: [repeated-name]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"name\"\r\n\r\nAnn\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"b": ["p", "q"], "name": "Ann"}'
      one_or_all: ["/b"]

  - name: two-names
    about: Two repeated names do not mix their values.
    clauses: [repeated-name]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\nr\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\ns\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": ["p", "q"], "b": ["r", "s"]}'
      one_or_all: ["/a", "/b"]

  - name: in-brackets
    about: A repeated key leaves the other members of its object alone.
    clauses: [repeated-name, brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[j]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[k]\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[k]\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"j": "1", "k": ["p", "q"]}}'
      one_or_all: ["/a/k"]

  - name: after-a-dot
    about: A repeated key leaves the other members of its object alone.
    clauses: [repeated-name, dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.j\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.k\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.k\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"j": "1", "k": ["p", "q"]}}'
      one_or_all: ["/a/k"]
