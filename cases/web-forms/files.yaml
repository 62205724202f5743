# Files, alone and in each notation.
spec: web-forms
ops: [multipart, entries]
defs:
  - &a-txt {name: "a.txt", type: "text/plain", body: !base64 ["p"]}
  - &b-txt {name: "b.txt", type: "text/plain", body: !base64 ["q"]}
  - &c-txt {name: "c.txt", type: "text/plain", body: !base64 ["r"]}
  - &f-txt {name: "f.txt", type: "text/plain", body: !base64 ["x"]}
  - &every-byte !base64 [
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
    ]
scenarios:
  - name: text-file
    about: A file keeps its name, its type and its bytes.
    clauses: [files]
    input:
      fields: [["f", {name: "notes.txt", type: "text/plain", body: !base64 ["hello"]}]]
    expect:
      json: !json {f: {name: "notes.txt", type: "text/plain", body: !base64 ["hello"]}}

  - name: among-fields
    about: Fields before and after a file are kept.
    clauses: [files]
    input:
      fields: [["a", "1"], ["f", *f-txt], ["z", "2"]]
    expect:
      json: !json {a: "1", f: *f-txt, z: "2"}

  - name: two-fields
    about: Each file stays with its own field, name and type.
    clauses: [files]
    input:
      fields: [["f", *a-txt], ["g", {name: "b.png", type: "image/png", body: !base64 ["q"]}]]
    expect:
      json: !json {f: *a-txt, g: {name: "b.png", type: "image/png", body: !base64 ["q"]}}

  - name: empty
    about: A file of no bytes is still a file.
    clauses: [files]
    input:
      fields: [["f", {name: "empty.txt", type: "text/plain", body: !base64 [""]}], ["z", "2"]]
    expect:
      json: !json {f: {name: "empty.txt", type: "text/plain", body: !base64 [""]}, z: "2"}

  - name: every-byte
    about: All 256 bytes arrive as they are.
    clauses: [files]
    input:
      fields: [["f", {name: "f.bin", type: "application/octet-stream", body: *every-byte}]]
    expect:
      json: !json {f: {name: "f.bin", type: "application/octet-stream", body: *every-byte}}

  - name: text-that-is-not-utf-8
    about: A text file is bytes too, in whatever encoding.
    ops: [multipart]
    clauses: [files]
    input:
      fields: [["f", {name: "f.txt", type: "text/plain", body: !base64 ["caf", 233]}]]
    expect:
      json: !json {f: {name: "f.txt", type: "text/plain", body: !base64 ["caf", 233]}}

  - name: byte-order-mark
    about: A byte-order mark is part of the file.
    ops: [multipart]
    clauses: [files]
    input:
      fields: [["f", {name: "f.csv", type: "text/csv", body: !base64 ["\ufeffa,b"]}]]
    expect:
      json: !json {f: {name: "f.csv", type: "text/csv", body: !base64 ["\ufeffa,b"]}}

  - name: json-file
    about: A JSON file is not parsed.
    ops: [multipart]
    clauses: [files]
    input:
      fields: [["f", {name: "f.json", type: "application/json", body: !base64 ['{"k": 1}']}]]
    expect:
      json: !json {f: {name: "f.json", type: "application/json", body: !base64 ['{"k": 1}']}}

  - name: type-with-a-suffix
    about: A media type keeps its suffix.
    ops: [multipart]
    clauses: [files]
    input:
      fields: [["f", {name: "f.svg", type: "image/svg+xml", body: !base64 ["<svg/>"]}]]
    expect:
      json: !json {f: {name: "f.svg", type: "image/svg+xml", body: !base64 ["<svg/>"]}}

  - name: type-against-the-name
    about: The type comes from the part, not from the ending of the name.
    ops: [multipart]
    clauses: [files]
    input:
      fields: [["f", {name: "f.png", type: "application/pdf", body: !base64 ["x"]}]]
    expect:
      json: !json {f: {name: "f.png", type: "application/pdf", body: !base64 ["x"]}}

  - name: message-file
    about: A file that is itself a message is not taken apart.
    ops: [multipart]
    clauses: [files]
    input:
      fields:
        - ["f", {name: "m.eml", type: "message/rfc822", body: !base64 ["Content-Type: multipart/mixed; boundary=i\r\n\r\n--i\r\n\r\nx\r\n--i--\r\n"]}]
    expect:
      json: !json {f: {name: "m.eml", type: "message/rfc822", body: !base64 ["Content-Type: multipart/mixed; boundary=i\r\n\r\n--i\r\n\r\nx\r\n--i--\r\n"]}}

  - name: repeat-3
    about: Several files in one field make a list.
    clauses: [files, repeat]
    input:
      notations: [repeat]
      fields: [["f", *a-txt], ["f", *b-txt], ["f", *c-txt]]
    expect:
      json: !json {f: [*a-txt, *b-txt, *c-txt]}

  - name: repeat-same-name
    about: Two files of one name are both kept.
    clauses: [files, repeat]
    input:
      notations: [repeat]
      fields: [["f", *a-txt], ["f", {name: "a.txt", type: "text/plain", body: !base64 ["q"]}]]
    expect:
      json: !json {f: [*a-txt, {name: "a.txt", type: "text/plain", body: !base64 ["q"]}]}

  - name: repeated-name
    about: Without repeat, a field keeps one of its files or all.
    clauses: [files, repeated-name]
    input:
      fields: [["f", *a-txt], ["f", *b-txt], ["z", "2"]]
    expect:
      json: !json {f: [*a-txt, *b-txt], z: "2"}
      one_or_all: ["/f"]

  - name: append-2
    about: Appended files make a list.
    clauses: [files, append]
    input:
      notations: [append]
      fields: [["f[]", *a-txt], ["f[]", *b-txt]]
    expect:
      json: !json {f: [*a-txt, *b-txt]}

  - name: indices-2
    about: Indexed files make a list.
    clauses: [files, indices]
    input:
      notations: [indices]
      fields: [["f[0]", *a-txt], ["f[1]", *b-txt]]
    expect:
      json: !json {f: [*a-txt, *b-txt]}

  - name: in-brackets
    about: A file stands beside text in an object.
    clauses: [files, brackets]
    input:
      notations: [brackets]
      fields: [["a[title]", "t"], ["a[photo]", *f-txt]]
    expect:
      json: !json {a: {title: "t", photo: *f-txt}}

  - name: after-a-dot
    about: A file stands beside text in an object.
    clauses: [files, dots]
    input:
      notations: [dots]
      fields: [["a.title", "t"], ["a.photo", *f-txt]]
    expect:
      json: !json {a: {title: "t", photo: *f-txt}}

  - name: in-rows
    about: Each row keeps its own file.
    clauses: [files, rows]
    input:
      notations: [rows]
      fields: [["r[][k]", "1"], ["r[][f]", *a-txt], ["r[][k]", "2"], ["r[][f]", *b-txt]]
    expect:
      json: !json {r: [{k: "1", f: *a-txt}, {k: "2", f: *b-txt}]}

  - name: 10-files
    about: Ten files are an ordinary form.
    ops: [multipart]
    clauses: [files, ordinary]
    input:
      fields: [!repeat {times: 10, item: ["f{i}", *f-txt]}]
    expect:
      json: !json {<<: [!repeat {times: 10, item: {"f{i}": *f-txt}}]}

  - name: 1001-files
    about: More than a thousand files arrive, or are refused.
    ops: [multipart]
    clauses: [files, no-silent-cut]
    input:
      fields: [!repeat {times: 1001, item: ["f{i}", *f-txt]}]
    expect:
      one_of:
        - {json: !json {<<: [!repeat {times: 1001, item: {"f{i}": *f-txt}}]}}
        - {refused: true}

  - name: 70000-bytes
    about: A file past 64 KiB arrives whole.
    clauses: [files, ordinary]
    input:
      chunked: true
      fields:
        - ["f", {name: "f.bin", type: "application/octet-stream", body: !base64 [!repeat {times: 7000, item: "0123456789"}]}]
        - ["z", "2"]
    expect:
      json: !json {f: {name: "f.bin", type: "application/octet-stream", body: !base64 [!repeat {times: 7000, item: "0123456789"}]}, z: "2"}

  - name: 1100000-bytes
    about: A file past 1 MiB arrives whole, or is refused.
    ops: [multipart]
    clauses: [files, no-silent-cut]
    input:
      chunked: true
      fields:
        - ["f", {name: "f.bin", type: "application/octet-stream", body: !base64 [!repeat {times: 110000, item: "0123456789"}]}]
        - ["z", "2"]
    expect:
      one_of:
        - {json: !json {f: {name: "f.bin", type: "application/octet-stream", body: !base64 [!repeat {times: 110000, item: "0123456789"}]}, z: "2"}}
        - {refused: true}

  - name: none-chosen
    about: A file input with nothing chosen takes any shape, and the other fields are untouched.
    ops: [multipart]
    clauses: [files, transport]
    input:
      fields:
        - ["a", "1"]
        - ["f", {name: "", type: "application/octet-stream", body: ""}]
        - ["z", "2"]
    expect:
      json: '{"a": "1", "z": "2"}'
      at_least: true

  - name: name-with-han
    about: The name of a file is kept to the letter.
    ops: [entries]
    clauses: [files]
    input:
      fields: [["f", {name: "日本.txt", type: "text/plain", body: !base64 ["x"]}]]
    expect:
      json: !json {f: {name: "日本.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: name-with-semicolon
    about: The name of a file is kept to the letter.
    ops: [entries]
    clauses: [files]
    input:
      fields: [["f", {name: "a;b.txt", type: "text/plain", body: !base64 ["x"]}]]
    expect:
      json: !json {f: {name: "a;b.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: name-with-double-quote
    about: The name of a file is kept to the letter.
    ops: [entries]
    clauses: [files]
    input:
      fields: [["f", {name: 'a"b.txt', type: "text/plain", body: !base64 ["x"]}]]
    expect:
      json: !json {f: {name: 'a"b.txt', type: "text/plain", body: !base64 ["x"]}}

  - name: name-with-line-break
    about: The name of a file is kept to the letter.
    ops: [entries]
    clauses: [files]
    input:
      fields: [["f", {name: "a\nb.txt", type: "text/plain", body: !base64 ["x"]}]]
    expect:
      json: !json {f: {name: "a\nb.txt", type: "text/plain", body: !base64 ["x"]}}
