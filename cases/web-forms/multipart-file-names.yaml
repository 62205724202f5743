op: web-forms.multipart
defs:
  - &type multipart/form-data; boundary=----FormBoundaryX7
cases:
  - name: space
    about: A space stays in a file name.
    clauses: [files, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"my notes.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "my notes.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: beyond-ascii
    about: A file name is UTF-8.
    clauses: [files, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"résumé.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "résumé.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: han
    about: A file name may be in a script past Latin-1.
    clauses: [files, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"日本.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "日本.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: emoji
    about: A file name may hold a character past U+FFFF.
    clauses: [files, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"😀.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "😀.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: semicolon
    about: A semicolon in quotes starts no parameter.
    clauses: [files, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a;b.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "a;b.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: holds-a-parameter
    about: A file name may read like another parameter.
    clauses: [files, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a; name=b.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "a; name=b.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: double-quote
    about: A quote arrives as itself, or as the escape that the browser made of it.
    clauses: [files, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a%22b.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: 'a"b.txt', type: "text/plain", body: !base64 ["x"]}}

  - name: line-break
    about: A line feed arrives as itself, or as the escape that the browser made of it.
    clauses: [files, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a%0Ab.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "a\nb.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: apostrophes
    about: Apostrophes mark no charset.
    clauses: [files, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"utf-8''a.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "utf-8''a.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: percent-sign
    about: A percent sign that starts no escape stays.
    clauses: [files, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"100%.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "100%.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: looks-escaped
    about: What looks like an escape stays, or is decoded as RFC 7578 allows.
    clauses: [files, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a%41.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "a%41.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: plus
    about: A plus is no space.
    clauses: [files, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"c++.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "c++.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: other-marks
    about: The rest of ASCII punctuation stays in a file name.
    clauses: [files, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a!#$&(),=@[]^`{}~.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "a!#$&(),=@[]^`{}~.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: leading-dot
    about: A name may start with a dot.
    clauses: [files, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\".env\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: ".env", type: "text/plain", body: !base64 ["x"]}}

  - name: zero
    about: A file called 0 is a file.
    clauses: [files, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"0\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "0", type: "text/plain", body: !base64 ["x"]}}

  - name: blob
    about: A file from a script is called blob.
    clauses: [files, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"blob\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "blob", type: "text/plain", body: !base64 ["x"]}}

  - name: folder
    about: A folder before the name is kept, or left out as RFC 7578 advises.
    clauses: [files, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"docs/a.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "docs/a.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: 200-bytes
    about: A file name of 200 bytes is ordinary.
    clauses: [files, part-names]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\""
          - !repeat {times: 196, item: "n"}
          - ".txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: !join [!repeat {times: 196, item: "n"}, ".txt"], type: "text/plain", body: !base64 ["x"]}}

  - name: backslash
    about: A backslash stays, or ends a folder that is left out.
    level: should
    clauses: [backslash]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a\\b.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: 'a\b.txt', type: "text/plain", body: !base64 ["x"]}}
