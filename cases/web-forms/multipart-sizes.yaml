op: web-forms.multipart
defs:
  - &type multipart/form-data; boundary=----FormBoundaryX7
cases:
  - name: 100-fields
    about: A hundred fields are an ordinary form.
    clauses: [ordinary]
    input:
      content_type: *type
      chunks:
        - !base64
          - !repeat {times: 100, item: "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f{i}\"\r\n\r\nv{i}\r\n"}
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {<<: [!repeat {times: 100, item: {"f{i}": "v{i}"}}]}

  - name: 1001-fields
    about: More than a thousand fields arrive, or are refused.
    clauses: [no-silent-cut]
    input:
      content_type: *type
      chunks:
        - !base64
          - !repeat {times: 1001, item: "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f{i}\"\r\n\r\nv{i}\r\n"}
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: !json {<<: [!repeat {times: 1001, item: {"f{i}": "v{i}"}}]}}
        - {refused: true}

  - name: 66000-fields
    about: More fields than 16 bits count arrive, or are refused.
    level: should
    stress: true
    clauses: [no-silent-cut]
    input:
      content_type: *type
      chunks:
        - !base64
          - !repeat {times: 66000, item: "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f{i}\"\r\n\r\nv\r\n"}
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: !json {<<: [!repeat {times: 66000, item: {"f{i}": "v"}}]}}
        - {refused: true}

  - name: value-of-30000-bytes
    about: A value of 30,000 bytes is ordinary.
    clauses: [ordinary]
    input:
      content_type: *type
      chunks: !chunks
        size: 65536
        of: !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n"
          - !repeat {times: 3000, item: "0123456789"}
          - "\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\nend\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {a: !join [!repeat {times: 3000, item: "0123456789"}], z: "end"}

  - name: value-of-70000-bytes
    about: A value of 70,000 bytes arrives whole, or is refused.
    clauses: [no-silent-cut]
    input:
      content_type: *type
      chunks: !chunks
        size: 65536
        of: !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n"
          - !repeat {times: 7000, item: "0123456789"}
          - "\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\nend\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: !json {a: !join [!repeat {times: 7000, item: "0123456789"}], z: "end"}}
        - {refused: true}

  - name: value-of-1100000-bytes
    about: A value of 1,100,000 bytes arrives whole, or is refused.
    clauses: [no-silent-cut]
    input:
      content_type: *type
      chunks: !chunks
        size: 65536
        of: !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n"
          - !repeat {times: 110000, item: "0123456789"}
          - "\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\nend\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: !json {a: !join [!repeat {times: 110000, item: "0123456789"}], z: "end"}}
        - {refused: true}

  - name: long-value-beyond-ascii
    about: No character is broken where a long value crosses the edge of a buffer.
    clauses: [no-silent-cut]
    input:
      content_type: *type
      chunks: !chunks
        size: 65536
        of: !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nx"
          - !repeat {times: 24000, item: "日"}
          - "\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: !json {a: !join ["x", !repeat {times: 24000, item: "日"}]}}
        - {refused: true}

  - name: name-of-200-bytes
    about: A name of 200 bytes is ordinary.
    clauses: [ordinary]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\""
          - !repeat {times: 20, item: "abcdefghij"}
          - "\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\nend\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !join ['{"', !repeat {times: 20, item: "abcdefghij"}, '": "1", "z": "end"}']

  - name: name-of-1100-bytes
    about: A name of 1,100 bytes arrives whole, or is refused.
    clauses: [no-silent-cut]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\""
          - !repeat {times: 110, item: "abcdefghij"}
          - "\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\nend\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: !join ['{"', !repeat {times: 110, item: "abcdefghij"}, '": "1", "z": "end"}']}
        - {refused: true}

  - name: name-of-66000-bytes
    about: A name of 66,000 bytes arrives whole, or is refused.
    clauses: [no-silent-cut]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\""
          - !repeat {times: 6600, item: "abcdefghij"}
          - "\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\nend\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: !join ['{"', !repeat {times: 6600, item: "abcdefghij"}, '": "1", "z": "end"}']}
        - {refused: true}

  - name: brackets-4-levels
    about: Data of 4 levels is ordinary.
    clauses: [ordinary, brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a"
          - !repeat {times: 3, item: "[k]"}
          - "\"\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !join ['{"a": ', !repeat {times: 3, item: '{"k": '}, '"x"', !repeat {times: 3, item: "}"}, "}"]

  - name: brackets-7-levels
    about: Data of 7 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a"
          - !repeat {times: 6, item: "[k]"}
          - "\"\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 6, item: '{"k": '}, '"x"', !repeat {times: 6, item: "}"}, "}"]}
        - {refused: true}

  - name: brackets-300-levels
    about: Data of 300 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a"
          - !repeat {times: 299, item: "[k]"}
          - "\"\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 299, item: '{"k": '}, '"x"', !repeat {times: 299, item: "}"}, "}"]}
        - {refused: true}

  - name: dots-4-levels
    about: Data of 4 levels is ordinary.
    clauses: [ordinary, dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a"
          - !repeat {times: 3, item: ".k"}
          - "\"\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !join ['{"a": ', !repeat {times: 3, item: '{"k": '}, '"x"', !repeat {times: 3, item: "}"}, "}"]

  - name: dots-7-levels
    about: Data of 7 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a"
          - !repeat {times: 6, item: ".k"}
          - "\"\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 6, item: '{"k": '}, '"x"', !repeat {times: 6, item: "}"}, "}"]}
        - {refused: true}

  - name: dots-300-levels
    about: Data of 300 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a"
          - !repeat {times: 299, item: ".k"}
          - "\"\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 299, item: '{"k": '}, '"x"', !repeat {times: 299, item: "}"}, "}"]}
        - {refused: true}

  - name: indices-4-levels
    about: Data of 4 levels is ordinary.
    clauses: [ordinary, indices]
    input:
      notations: [indices]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a"
          - !repeat {times: 3, item: "[0]"}
          - "\"\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !join ['{"a": ', !repeat {times: 3, item: "["}, '"x"', !repeat {times: 3, item: "]"}, "}"]

  - name: indices-7-levels
    about: Data of 7 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, indices]
    input:
      notations: [indices]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a"
          - !repeat {times: 6, item: "[0]"}
          - "\"\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 6, item: "["}, '"x"', !repeat {times: 6, item: "]"}, "}"]}
        - {refused: true}

  - name: indices-300-levels
    about: Data of 300 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, indices]
    input:
      notations: [indices]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a"
          - !repeat {times: 299, item: "[0]"}
          - "\"\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 299, item: "["}, '"x"', !repeat {times: 299, item: "]"}, "}"]}
        - {refused: true}
