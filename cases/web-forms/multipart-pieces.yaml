op: web-forms.multipart
defs:
  - &type multipart/form-data; boundary=----FormBoundaryX7
cases:
  - name: in-the-first-delimiter
    about: The body is cut within the first delimiter.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------For"
        - !base64
          - "mBoundaryX7\r\nContent-Disposition: form-data; name=\"first\"\r\n\r\none\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: after-the-first-delimiter
    about: The body is cut just after the first boundary.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7"
        - !base64
          - "\r\nContent-Disposition: form-data; name=\"first\"\r\n\r\none\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: in-the-first-line-break
    about: The body is cut between the CR and LF after the first boundary.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r"
        - !base64
          - "\nContent-Disposition: form-data; name=\"first\"\r\n\r\none\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: before-the-headers
    about: The body is cut before the headers.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\n"
        - !base64
          - "Content-Disposition: form-data; name=\"first\"\r\n\r\none\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: in-a-header-name
    about: The body is cut within a header's name.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent"
        - !base64
          - "-Disposition: form-data; name=\"first\"\r\n\r\none\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: in-a-field-name
    about: The body is cut within a field's name.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"fi"
        - !base64
          - "rst\"\r\n\r\none\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: after-the-header
    about: The body is cut at the end of the header.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"first\""
        - !base64
          - "\r\n\r\none\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: in-the-header-line-break
    about: The body is cut between the header's CR and LF.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"first\"\r"
        - !base64
          - "\n\r\none\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: before-the-blank-line
    about: The body is cut before the blank line.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"first\"\r\n"
        - !base64
          - "\r\none\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: in-the-blank-line
    about: The body is cut between the blank line's CR and LF.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"first\"\r\n\r"
        - !base64
          - "\none\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: before-the-value
    about: The body is cut between the headers and the value.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"first\"\r\n\r\n"
        - !base64
          - "one\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: in-the-value
    about: The body is cut within a value.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"first\"\r\n\r\no"
        - !base64
          - "ne\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: after-the-value
    about: The body is cut just after a value.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"first\"\r\n\r\none"
        - !base64
          - "\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: in-the-delimiter-line-break
    about: The body is cut between the CR and LF of a delimiter.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"first\"\r\n\r\none\r"
        - !base64
          - "\n------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: before-the-hyphens
    about: The body is cut before the hyphens of a delimiter.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"first\"\r\n\r\none\r\n"
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: between-the-hyphens
    about: The body is cut between the hyphens of a delimiter.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"first\"\r\n\r\none\r\n-"
        - !base64
          - "-----FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: in-a-boundary
    about: The body is cut before the last character of a boundary.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"first\"\r\n\r\none\r\n"
          - "------FormBoundaryX"
        - !base64
          - "7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: after-a-boundary
    about: The body is cut just after a boundary.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"first\"\r\n\r\none\r\n"
          - "------FormBoundaryX7"
        - !base64
          - "\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: in-the-line-break-after-a-boundary
    about: The body is cut between the CR and LF after a boundary.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"first\"\r\n\r\none\r\n"
          - "------FormBoundaryX7\r"
        - !base64
          - "\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: before-the-closing-hyphens
    about: The body is cut before the closing hyphens.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"first\"\r\n\r\none\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7"
        - !base64
          - "--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: between-the-closing-hyphens
    about: The body is cut between the closing hyphens.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"first\"\r\n\r\none\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7-"
        - !base64
          - "-\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: before-the-final-line-break
    about: The body is cut before the final CRLF.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"first\"\r\n\r\none\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--"
        - !base64
          - "\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: in-the-final-line-break
    about: The body is cut between the final CR and LF.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"first\"\r\n\r\none\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r"
        - !base64
          - "\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: in-a-character-of-a-value
    about: The body is cut within a character of a value.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx"
          - 230
        - !base64
          - 151
          - 165
          - "y\r\n------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "x日y"}'

  - name: in-a-character-of-a-name
    about: The body is cut within a character of a name.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"x"
          - 230
        - !base64
          - 151
          - 165
          - "y\"\r\n\r\n1\r\n------FormBoundaryX7--\r\n"
    expect:
      json: '{"x日y": "1"}'

  - name: in-a-character-of-a-file-name
    about: The body is cut within a character of a file name.
    clauses: [pieces]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"x"
          - 230
        - !base64
          - 151
          - 165
          - "y.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "x日y.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: in-a-near-miss
    about: A piece ends in what the next shows to be no delimiter.
    clauses: [pieces, delimiter]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx\r\n"
          - "------FormBoundaryX"
        - !base64
          - "y\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "x\r\n------FormBoundaryXy", "z": "2"}'

  - name: after-a-carriage-return-in-a-file
    about: A piece ends in a CR that belongs to the file.
    clauses: [pieces, delimiter]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r"
        - !base64
          - "y\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 ["x\ry"]}}

  - name: before-a-leading-line-break
    about: A piece starts with the CRLF that a value starts with.
    clauses: [pieces, delimiter]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n"
        - !base64
          - "\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "\r\nx"}'

  - name: before-a-blank-value
    about: A piece starts where a blank value stands.
    clauses: [pieces, delimiter]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n"
        - !base64
          - "\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "", "z": "2"}'

  - name: before-a-file
    about: The body is cut between the headers and the bytes of a file.
    clauses: [pieces, delimiter]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\n"
        - !base64
          - "bytes\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 ["bytes"]}}

  - name: byte-by-byte
    about: Every byte is a piece of its own.
    clauses: [pieces]
    input:
      content_type: *type
      chunks: !chunks
        size: 1
        of: !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"first\"\r\n\r\none\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"second\"\r\n\r\ntwo\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"first": "one", "second": "two"}'

  - name: file-byte-by-byte
    about: Every byte of a form with a file is a piece of its own.
    clauses: [pieces, files]
    input:
      content_type: *type
      chunks: !chunks
        size: 1
        of: !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\né\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\n\r\nx\r\n--\r\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {a: "é", f: {name: "f.txt", type: "text/plain", body: !base64 ["\r\nx\r\n--\r"]}, z: "2"}

  - name: shorter-than-the-delimiter
    about: No piece holds a whole delimiter.
    clauses: [pieces, files]
    input:
      content_type: *type
      chunks: !chunks
        size: 7
        of: !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\none\r\ntwo\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\n012345678901234567890123456789\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {a: "one\r\ntwo", f: {name: "f.txt", type: "text/plain", body: !base64 ["012345678901234567890123456789"]}, z: "2"}

  - name: line-break-across-64-kib
    about: The CRLF of a delimiter straddles byte 65,536, where a parser that reads in blocks starts its second.
    clauses: [pieces, files]
    input:
      content_type: *type
      chunks: !chunks
        size: 65536
        of: !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.bin\"\r\nContent-Type: application/octet-stream\r\n\r\n"
          - !repeat {times: 65411, item: "x"}
          - "\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.bin", type: "application/octet-stream", body: !base64 [!repeat {times: 65411, item: "x"}]}, z: "2"}

  - name: boundary-across-64-kib
    about: The boundary straddles byte 65,536, where a parser that reads in blocks starts its second.
    clauses: [pieces, files]
    input:
      content_type: *type
      chunks: !chunks
        size: 65536
        of: !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.bin\"\r\nContent-Type: application/octet-stream\r\n\r\n"
          - !repeat {times: 65400, item: "x"}
          - "\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.bin", type: "application/octet-stream", body: !base64 [!repeat {times: 65400, item: "x"}]}, z: "2"}

  - name: headers-across-64-kib
    about: The next headers straddle byte 65,536, where a parser that reads in blocks starts its second.
    clauses: [pieces, files]
    input:
      content_type: *type
      chunks: !chunks
        size: 65536
        of: !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.bin\"\r\nContent-Type: application/octet-stream\r\n\r\n"
          - !repeat {times: 65372, item: "x"}
          - "\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.bin", type: "application/octet-stream", body: !base64 [!repeat {times: 65372, item: "x"}]}, z: "2"}

  - name: closing-hyphens-across-64-kib
    about: The closing hyphens straddle byte 65,536, where a parser that reads in blocks starts its second.
    clauses: [pieces, files]
    input:
      content_type: *type
      chunks: !chunks
        size: 65536
        of: !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.bin\"\r\nContent-Type: application/octet-stream\r\n\r\n"
          - !repeat {times: 65389, item: "x"}
          - "\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.bin", type: "application/octet-stream", body: !base64 [!repeat {times: 65389, item: "x"}]}}
