op: web-forms.multipart
defs:
  - &type multipart/form-data; boundary=----FormBoundaryX7
cases:
  - name: charset-before-the-boundary
    about: The boundary need not be the first parameter.
    level: should
    clauses: [other-clients]
    input:
      content_type: "multipart/form-data; charset=utf-8; boundary=----FormBoundaryX7"
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "1", "z": "2"}'

  - name: charset-after-the-boundary
    about: The boundary need not be the last parameter.
    level: should
    clauses: [other-clients]
    input:
      content_type: "multipart/form-data;boundary=----FormBoundaryX7;charset=UTF-8"
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "1", "z": "2"}'

  - name: names-without-quotes
    about: ".NET leaves a plain name unquoted."
    level: should
    clauses: [other-clients]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=a\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=z\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "1", "z": "2"}'

  - name: text-with-a-type
    about: ".NET gives text a type, before its name. That makes no file of it."
    level: should
    clauses: [other-clients]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Type: text/plain; charset=utf-8\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Type: text/plain; charset=utf-8\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "1", "z": "2"}'

  - name: lower-case-headers
    about: The name of a header may be in any case.
    level: should
    clauses: [other-clients]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\ncontent-disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\ncontent-disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "1", "z": "2"}'

  - name: no-spaces
    about: The spaces in a header are optional.
    level: should
    clauses: [other-clients]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition:form-data;name=\"a\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition:form-data;name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "1", "z": "2"}'

  - name: other-headers
    about: A length or a transfer encoding changes nothing.
    level: should
    clauses: [other-clients]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\nContent-Length: 1\r\nContent-Transfer-Encoding: binary\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\nContent-Length: 1\r\nContent-Transfer-Encoding: binary\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "1", "z": "2"}'

  - name: no-final-line-break
    about: The closing delimiter needs no CRLF after it.
    level: should
    clauses: [other-clients, delimiter]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--"
    expect:
      json: '{"a": "1", "z": "2"}'

  - name: line-break-first
    about: A CRLF may stand before the first delimiter.
    level: should
    clauses: [other-clients, delimiter]
    input:
      content_type: *type
      chunks:
        - !base64
          - "\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "1", "z": "2"}'

  - name: preamble
    about: Text before the first delimiter is passed over.
    level: should
    clauses: [other-clients, delimiter]
    input:
      content_type: *type
      chunks:
        - !base64
          - "This is a form.\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "1", "z": "2"}'

  - name: epilogue
    about: Text after the closing delimiter is passed over.
    level: should
    clauses: [other-clients, delimiter]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\nThe end.\r\n"
    expect:
      json: '{"a": "1", "z": "2"}'

  - name: file-name-twice
    about: ".NET gives a file name unquoted, and again with a star."
    level: should
    clauses: [other-clients, files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=f; filename=f.txt; filename*=utf-8''f.txt\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: file-name-first
    about: The file name may come before the name of the field.
    level: should
    clauses: [other-clients, files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; filename=\"f.txt\"; name=\"f\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: quote-after-a-backslash
    about: Older releases of curl escape a quote with a backslash.
    level: should
    clauses: [other-clients, files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a\\\"b.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: 'a"b.txt', type: "text/plain", body: !base64 ["x"]}}

  - name: file-without-a-type
    about: Python's requests gives a file no type. It stays a file, of the RFC's default type or of none.
    level: should
    clauses: [other-clients, files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 ["x"]}}}
        - {json: !json {f: {name: "f.txt", type: "application/octet-stream", body: !base64 ["x"]}}}
        - {json: !json {f: {name: "f.txt", type: "", body: !base64 ["x"]}}}
