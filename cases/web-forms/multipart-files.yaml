op: web-forms.multipart
defs:
  - &type multipart/form-data; boundary=----FormBoundaryX7
cases:
  - name: text-file
    about: A file keeps its name, its type and its bytes.
    clauses: [files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"notes.txt\"\r\nContent-Type: text/plain\r\n\r\nhello\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "notes.txt", type: "text/plain", body: !base64 ["hello"]}}

  - name: among-fields
    about: Fields before and after a file are kept.
    clauses: [files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {a: "1", f: {name: "f.txt", type: "text/plain", body: !base64 ["x"]}, z: "2"}

  - name: two-fields
    about: Each file stays with its own field, name and type.
    clauses: [files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a.txt\"\r\nContent-Type: text/plain\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"g\"; filename=\"b.png\"\r\nContent-Type: image/png\r\n\r\nq\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "a.txt", type: "text/plain", body: !base64 ["p"]}, g: {name: "b.png", type: "image/png", body: !base64 ["q"]}}

  - name: empty
    about: A file of no bytes is still a file.
    clauses: [files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"empty.txt\"\r\nContent-Type: text/plain\r\n\r\n\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "empty.txt", type: "text/plain", body: !base64 [""]}, z: "2"}

  - name: every-byte
    about: All 256 bytes arrive as they are.
    clauses: [files]
    input:
      content_type: *type
      chunks:
        - !base64
          [
            "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.bin\"\r\nContent-Type: application/octet-stream\r\n\r\n",
            0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
            16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31,
            32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47,
            48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63,
            64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79,
            80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95,
            96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111,
            112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127,
            128, 129, 130, 131, 132, 133, 134, 135, 136, 137, 138, 139, 140, 141, 142, 143,
            144, 145, 146, 147, 148, 149, 150, 151, 152, 153, 154, 155, 156, 157, 158, 159,
            160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172, 173, 174, 175,
            176, 177, 178, 179, 180, 181, 182, 183, 184, 185, 186, 187, 188, 189, 190, 191,
            192, 193, 194, 195, 196, 197, 198, 199, 200, 201, 202, 203, 204, 205, 206, 207,
            208, 209, 210, 211, 212, 213, 214, 215, 216, 217, 218, 219, 220, 221, 222, 223,
            224, 225, 226, 227, 228, 229, 230, 231, 232, 233, 234, 235, 236, 237, 238, 239,
            240, 241, 242, 243, 244, 245, 246, 247, 248, 249, 250, 251, 252, 253, 254, 255,
            "\r\n",
            "------FormBoundaryX7--\r\n",
          ]
    expect:
      json: !json {f: {name: "f.bin", type: "application/octet-stream", body: !base64 [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132, 133, 134, 135, 136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152, 153, 154, 155, 156, 157, 158, 159, 160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172, 173, 174, 175, 176, 177, 178, 179, 180, 181, 182, 183, 184, 185, 186, 187, 188, 189, 190, 191, 192, 193, 194, 195, 196, 197, 198, 199, 200, 201, 202, 203, 204, 205, 206, 207, 208, 209, 210, 211, 212, 213, 214, 215, 216, 217, 218, 219, 220, 221, 222, 223, 224, 225, 226, 227, 228, 229, 230, 231, 232, 233, 234, 235, 236, 237, 238, 239, 240, 241, 242, 243, 244, 245, 246, 247, 248, 249, 250, 251, 252, 253, 254, 255]}}

  - name: text-that-is-not-utf-8
    about: A text file is bytes too, in whatever encoding.
    clauses: [files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\ncaf"
          - 233
          - "\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 ["caf", 233]}}

  - name: byte-order-mark
    about: A byte-order mark is part of the file.
    clauses: [files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.csv\"\r\nContent-Type: text/csv\r\n\r\n\ufeffa,b\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.csv", type: "text/csv", body: !base64 ["\ufeffa,b"]}}

  - name: json-file
    about: A JSON file is not parsed.
    clauses: [files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.json\"\r\nContent-Type: application/json\r\n\r\n{\"k\": 1}\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.json", type: "application/json", body: !base64 ['{"k": 1}']}}

  - name: type-with-a-suffix
    about: A media type keeps its suffix.
    clauses: [files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.svg\"\r\nContent-Type: image/svg+xml\r\n\r\n<svg/>\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.svg", type: "image/svg+xml", body: !base64 ["<svg/>"]}}

  - name: type-against-the-name
    about: The type comes from the part, not from the ending of the name.
    clauses: [files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.png\"\r\nContent-Type: application/pdf\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.png", type: "application/pdf", body: !base64 ["x"]}}

  - name: message-file
    about: A file that is itself a message is not taken apart.
    clauses: [files]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"m.eml\"\r\nContent-Type: message/rfc822\r\n\r\nContent-Type: multipart/mixed; boundary=i\r\n\r\n--i\r\n\r\nx\r\n--i--\r\n\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "m.eml", type: "message/rfc822", body: !base64 ["Content-Type: multipart/mixed; boundary=i\r\n\r\n--i\r\n\r\nx\r\n--i--\r\n"]}}

  - name: repeat-3
    about: Several files in one field make a list.
    clauses: [files, repeat]
    input:
      notations: [repeat]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a.txt\"\r\nContent-Type: text/plain\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"b.txt\"\r\nContent-Type: text/plain\r\n\r\nq\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"c.txt\"\r\nContent-Type: text/plain\r\n\r\nr\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: [{name: "a.txt", type: "text/plain", body: !base64 ["p"]}, {name: "b.txt", type: "text/plain", body: !base64 ["q"]}, {name: "c.txt", type: "text/plain", body: !base64 ["r"]}]}

  - name: repeat-same-name
    about: Two files of one name are both kept.
    clauses: [files, repeat]
    input:
      notations: [repeat]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a.txt\"\r\nContent-Type: text/plain\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a.txt\"\r\nContent-Type: text/plain\r\n\r\nq\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: [{name: "a.txt", type: "text/plain", body: !base64 ["p"]}, {name: "a.txt", type: "text/plain", body: !base64 ["q"]}]}

  - name: repeated-name
    about: Without repeat, a field keeps one of its files or all.
    clauses: [files, repeated-name]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a.txt\"\r\nContent-Type: text/plain\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"b.txt\"\r\nContent-Type: text/plain\r\n\r\nq\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: [{name: "a.txt", type: "text/plain", body: !base64 ["p"]}, {name: "b.txt", type: "text/plain", body: !base64 ["q"]}], z: "2"}
      one_or_all: ["/f"]

  - name: append-2
    about: Appended files make a list.
    clauses: [files, append]
    input:
      notations: [append]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f[]\"; filename=\"a.txt\"\r\nContent-Type: text/plain\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f[]\"; filename=\"b.txt\"\r\nContent-Type: text/plain\r\n\r\nq\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: [{name: "a.txt", type: "text/plain", body: !base64 ["p"]}, {name: "b.txt", type: "text/plain", body: !base64 ["q"]}]}

  - name: indices-2
    about: Indexed files make a list.
    clauses: [files, indices]
    input:
      notations: [indices]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f[0]\"; filename=\"a.txt\"\r\nContent-Type: text/plain\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f[1]\"; filename=\"b.txt\"\r\nContent-Type: text/plain\r\n\r\nq\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: [{name: "a.txt", type: "text/plain", body: !base64 ["p"]}, {name: "b.txt", type: "text/plain", body: !base64 ["q"]}]}

  - name: in-brackets
    about: A file stands beside text in an object.
    clauses: [files, brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[title]\"\r\n\r\nt\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[photo]\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {a: {title: "t", photo: {name: "f.txt", type: "text/plain", body: !base64 ["x"]}}}

  - name: after-a-dot
    about: A file stands beside text in an object.
    clauses: [files, dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.title\"\r\n\r\nt\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.photo\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {a: {title: "t", photo: {name: "f.txt", type: "text/plain", body: !base64 ["x"]}}}

  - name: in-rows
    about: Each row keeps its own file.
    clauses: [files, rows]
    input:
      notations: [rows]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"r[][k]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"r[][f]\"; filename=\"a.txt\"\r\nContent-Type: text/plain\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"r[][k]\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"r[][f]\"; filename=\"b.txt\"\r\nContent-Type: text/plain\r\n\r\nq\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {r: [{k: "1", f: {name: "a.txt", type: "text/plain", body: !base64 ["p"]}}, {k: "2", f: {name: "b.txt", type: "text/plain", body: !base64 ["q"]}}]}

  - name: 10-files
    about: Ten files are an ordinary form.
    clauses: [files, ordinary]
    input:
      content_type: *type
      chunks:
        - !base64
          - !repeat {times: 10, item: "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f{i}\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"}
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {<<: [!repeat {times: 10, item: {"f{i}": {name: "f.txt", type: "text/plain", body: !base64 ["x"]}}}]}

  - name: 1001-files
    about: More than a thousand files arrive, or are refused.
    clauses: [files, no-silent-cut]
    input:
      content_type: *type
      chunks:
        - !base64
          - !repeat {times: 1001, item: "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f{i}\"; filename=\"f.txt\"\r\nContent-Type: text/plain\r\n\r\nx\r\n"}
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: !json {<<: [!repeat {times: 1001, item: {"f{i}": {name: "f.txt", type: "text/plain", body: !base64 ["x"]}}}]}}
        - {refused: true}

  - name: 70000-bytes
    about: A file past 64 KiB arrives whole.
    clauses: [files, ordinary]
    input:
      content_type: *type
      chunks: !chunks
        size: 65536
        of: !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.bin\"\r\nContent-Type: application/octet-stream\r\n\r\n"
          - !repeat {times: 7000, item: "0123456789"}
          - "\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {f: {name: "f.bin", type: "application/octet-stream", body: !base64 [!repeat {times: 7000, item: "0123456789"}]}, z: "2"}

  - name: 1100000-bytes
    about: A file past 1 MiB arrives whole, or is refused.
    clauses: [files, no-silent-cut]
    input:
      content_type: *type
      chunks: !chunks
        size: 65536
        of: !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"f.bin\"\r\nContent-Type: application/octet-stream\r\n\r\n"
          - !repeat {times: 110000, item: "0123456789"}
          - "\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: !json {f: {name: "f.bin", type: "application/octet-stream", body: !base64 [!repeat {times: 110000, item: "0123456789"}]}, z: "2"}}
        - {refused: true}

  - name: none-chosen
    about: A file input with nothing chosen takes any shape, and the other fields are untouched.
    clauses: [files, transport]
    input:
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"f\"; filename=\"\"\r\nContent-Type: application/octet-stream\r\n\r\n\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"z\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": "1", "z": "2"}'
      at_least: true
