op: web-forms.multipart
defs:
  - &type multipart/form-data; boundary=----FormBoundaryX7
cases:
  - name: lf-first
    about: A line feed at the start of a file is kept.
    clauses: [delimiter, files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\n\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 ["\nx"]}}

  - name: lf-last
    about: A line feed at the end of a file is kept.
    clauses: [delimiter, files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\nx\n\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 ["x\n"]}, z: "2"}

  - name: lf-alone
    about: A line feed may be the whole file.
    clauses: [delimiter, files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\n\n\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 ["\n"]}}

  - name: lf-early-in-a-large-file
    about: A line feed is kept once, though no other follows it for 64 KiB.
    clauses: [delimiter, files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.bin\"\r\nContent-Type: application/octet-stream\r\n\r\nx\n"
          - !repeat {times: 7000, item: "0123456789"}
          - "\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.bin", type: "application/octet-stream", body: !base64 ["x\n", !repeat {times: 7000, item: "0123456789"}]}}

  - name: cr-first
    about: A carriage return at the start of a file is kept.
    clauses: [delimiter, files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\n\rx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 ["\rx"]}}

  - name: cr-last
    about: A carriage return at the end of a file is kept.
    clauses: [delimiter, files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 ["x\r"]}, z: "2"}

  - name: cr-alone
    about: A carriage return may be the whole file.
    clauses: [delimiter, files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\n\r\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 ["\r"]}}

  - name: cr-early-in-a-large-file
    about: A carriage return is kept once, though no other follows it for 64 KiB.
    clauses: [delimiter, files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.bin\"\r\nContent-Type: application/octet-stream\r\n\r\nx\r"
          - !repeat {times: 7000, item: "0123456789"}
          - "\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.bin", type: "application/octet-stream", body: !base64 ["x\r", !repeat {times: 7000, item: "0123456789"}]}}

  - name: crlf-first
    about: A CRLF at the start of a file is kept.
    clauses: [delimiter, files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 ["\r\nx"]}}

  - name: crlf-last
    about: A CRLF at the end of a file is kept.
    clauses: [delimiter, files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 ["x\r\n"]}, z: "2"}

  - name: crlf-alone
    about: A CRLF may be the whole file.
    clauses: [delimiter, files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\n\r\n\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 ["\r\n"]}}

  - name: crlf-early-in-a-large-file
    about: A CRLF is kept once, though no other follows it for 64 KiB.
    clauses: [delimiter, files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.bin\"\r\nContent-Type: application/octet-stream\r\n\r\nx\r\n"
          - !repeat {times: 7000, item: "0123456789"}
          - "\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.bin", type: "application/octet-stream", body: !base64 ["x\r\n", !repeat {times: 7000, item: "0123456789"}]}}

  - name: mixed
    about: The line breaks in a file are not evened out.
    clauses: [delimiter, files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\na\nb\rc\r\nd\n\re\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 ["a\nb\rc\r\nd\n\re"]}}

  - name: large-file-of-line-breaks
    about: A file of nothing but CRLF arrives whole.
    clauses: [delimiter, files]
    input:
      content_type: *type
      chunks: !chunks
        size: 65536
        of: !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\n"
          - !repeat {times: 35000, item: "\r\n"}
          - "\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 [!repeat {times: 35000, item: "\r\n"}]}}
