op: web-forms.multipart
defs:
  - &type multipart/form-data; boundary=----FormBoundaryX7
cases:
  - name: one
    about: One field.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"name\"\r\n\r\nAnn\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"name": "Ann"}'

  - name: several
    about: Each field keeps its own value.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"name\"\r\n\r\nAnn\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"city\"\r\n\r\nOslo\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"pet\"\r\n\r\ncat\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"name": "Ann", "city": "Oslo", "pet": "cat"}'

  - name: none
    about: A form with no field gives no data.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7--\r\n"
    expect:
      json: "{}"

  - name: blank
    about: A field left blank is still a field.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\n\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"c\"\r\n\r\n3\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "1", "b": "", "c": "3"}'

  - name: blank-last
    about: A blank field at the very end is still a field.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\n\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "1", "b": ""}'

  - name: blank-alone
    about: A form whose one field is blank is not an empty form.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": ""}'

  - name: equal-values
    about: Two fields may hold the same value.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "x", "b": "x"}'

  - name: names-differ-in-case
    about: Names that differ in letter case are different fields.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"name\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"Name\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"NAME\"\r\n\r\n3\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"name": "1", "Name": "2", "NAME": "3"}'

  - name: name-starts-another
    about: A name that another starts with is its own field.
    clauses: [same-data]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"ab\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"abc\"\r\n\r\n3\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"ab": "1", "a": "2", "abc": "3"}'
