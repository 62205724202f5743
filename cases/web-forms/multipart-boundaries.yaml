op: web-forms.multipart
defs:
  - &type multipart/form-data; boundary=----FormBoundaryX7
cases:
  - name: hyphens-start-a-line
    about: A line of two hyphens ends nothing.
    clauses: [delimiter]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx\r\n--\r\ny\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "x\r\n--\r\ny", "z": "2"}'

  - name: all-but-the-last-character
    about: A line with all but the last character of the boundary ends nothing.
    clauses: [delimiter]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx\r\n------FormBoundaryX\r\ny\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "x\r\n------FormBoundaryX\r\ny", "z": "2"}'

  - name: last-character-differs
    about: A line that differs from the delimiter in its last character ends nothing.
    clauses: [delimiter]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx\r\n------FormBoundaryX8--\r\ny\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "x\r\n------FormBoundaryX8--\r\ny", "z": "2"}'

  - name: other-case
    about: The boundary in other letter case ends nothing.
    clauses: [delimiter]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx\r\n------formboundaryx7\r\ny\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "x\r\n------formboundaryx7\r\ny", "z": "2"}'

  - name: near-miss-at-the-end
    about: A near miss just before the real delimiter is kept.
    clauses: [delimiter]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx\r\n------FormBoundar\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "x\r\n------FormBoundar", "z": "2"}'

  - name: near-miss-at-the-start
    about: A near miss at the very start of the content is kept.
    clauses: [delimiter]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n------FormBoundaryX\r\nx\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "------FormBoundaryX\r\nx", "z": "2"}'

  - name: hyphens-at-the-end
    about: Hyphens at the end of the content are kept.
    clauses: [delimiter]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx--\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "x--", "z": "2"}'

  - name: headers-in-the-content
    about: Content that reads like the headers of a part is content.
    clauses: [delimiter]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\ny\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "Content-Disposition: form-data; name=\"b\"\r\n\r\ny", "z": "2"}'

  - name: near-misses-in-a-file
    about: A file of near misses arrives whole.
    clauses: [delimiter, files]
    input:
      content_type: *type
      chunks: !chunks
        size: 65536
        of: !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\n"
          - !repeat {times: 3500, item: "\r\n------FormBoundaryX"}
          - "\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 [!repeat {times: 3500, item: "\r\n------FormBoundaryX"}]}}

  - name: within-a-line
    about: The boundary in the middle of a line ends nothing. RFC 7578 has a sender avoid even that.
    level: should
    clauses: [delimiter, other-clients]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx------FormBoundaryX7y\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "x------FormBoundaryX7y", "z": "2"}'

  - name: firefox
    about: A boundary may be hyphens and digits.
    clauses: [delimiter]
    input:
      content_type: "multipart/form-data; boundary=---------------------------9051914041544843365972754266"
      chunks:
        - !base64
          - "-----------------------------9051914041544843365972754266\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "-----------------------------9051914041544843365972754266\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "-----------------------------9051914041544843365972754266--\r\n"
    expect:
      json: '{"a": "1", "z": "2"}'

  - name: 70-characters
    about: A boundary may have 70 characters.
    level: should
    clauses: [delimiter, other-clients]
    input:
      content_type: "multipart/form-data; boundary=BBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBB7"
      chunks:
        - !base64
          - "--BBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBB7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "--BBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBB7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "--BBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBB7--\r\n"
    expect:
      json: '{"a": "1", "z": "2"}'

  - name: one-character
    about: A boundary may have one character.
    level: should
    clauses: [delimiter, other-clients]
    input:
      content_type: "multipart/form-data; boundary=b"
      chunks:
        - !base64
          - "--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "--b\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "--b--\r\n"
    expect:
      json: '{"a": "1", "z": "2"}'

  - name: quoted
    about: ".NET puts its boundary in quotes."
    level: should
    clauses: [delimiter, other-clients]
    input:
      content_type: 'multipart/form-data; boundary="6f1c0a52-b7e4-4d0e"'
      chunks:
        - !base64
          - "--6f1c0a52-b7e4-4d0e\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "--6f1c0a52-b7e4-4d0e\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "--6f1c0a52-b7e4-4d0e--\r\n"
    expect:
      json: '{"a": "1", "z": "2"}'

  - name: marks
    about: A boundary may hold marks that mean something to a pattern.
    level: should
    clauses: [delimiter, other-clients]
    input:
      content_type: 'multipart/form-data; boundary="a''()+_,-./:=?b"'
      chunks:
        - !base64
          - "--a'()+_,-./:=?b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "--a'()+_,-./:=?b\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "--a'()+_,-./:=?b--\r\n"
    expect:
      json: '{"a": "1", "z": "2"}'

  - name: ends-in-hyphens
    about: A boundary may end in two hyphens.
    level: should
    clauses: [delimiter, other-clients]
    input:
      content_type: "multipart/form-data; boundary=ab--"
      chunks:
        - !base64
          - "--ab--\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "--ab--\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "--ab----\r\n"
    expect:
      json: '{"a": "1", "z": "2"}'

  - name: cut-short
    about: A body that breaks off in a file is refused, or at least gives no part of that file.
    level: should
    clauses: [cut-short]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\n01234"
    expect:
      one_of:
        - {refused: true}
        - {json: '{"a": "1"}'}
        - {json: '{}'}
