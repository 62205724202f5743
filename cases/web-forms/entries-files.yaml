op: web-forms.entries
cases:
  - name: text-file
    about: A file keeps its name, its type and its bytes.
    clauses: [files]
    input:
      entries:
        - {name: "f", file: {name: "notes.txt", type: "text/plain", body: !base64 ["hello"]}}
    expect:
      json: !json {f: {name: "notes.txt", type: "text/plain", body: !base64 ["hello"]}}

  - name: among-fields
    about: Fields before and after a file are kept.
    clauses: [files]
    input:
      entries:
        - {name: "a", value: "1"}
        - {name: "f", file: {name: "f.txt", type: "text/plain", body: !base64 ["x"]}}
        - {name: "z", value: "2"}
    expect:
      json: !json {a: "1", f: {name: "f.txt", type: "text/plain", body: !base64 ["x"]}, z: "2"}

  - name: two-fields
    about: Each file stays with its own field, name and type.
    clauses: [files]
    input:
      entries:
        - {name: "f", file: {name: "a.txt", type: "text/plain", body: !base64 ["p"]}}
        - {name: "g", file: {name: "b.png", type: "image/png", body: !base64 ["q"]}}
    expect:
      json: !json {f: {name: "a.txt", type: "text/plain", body: !base64 ["p"]}, g: {name: "b.png", type: "image/png", body: !base64 ["q"]}}

  - name: empty
    about: A file of no bytes is still a file.
    clauses: [files]
    input:
      entries:
        - {name: "f", file: {name: "empty.txt", type: "text/plain", body: !base64 [""]}}
        - {name: "z", value: "2"}
    expect:
      json: !json {f: {name: "empty.txt", type: "text/plain", body: !base64 [""]}, z: "2"}

  - name: every-byte
    about: All 256 bytes arrive as they are.
    clauses: [files]
    input:
      entries:
        - {name: "f", file: {name: "f.bin", type: "application/octet-stream", body: !base64 [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132, 133, 134, 135, 136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152, 153, 154, 155, 156, 157, 158, 159, 160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172, 173, 174, 175, 176, 177, 178, 179, 180, 181, 182, 183, 184, 185, 186, 187, 188, 189, 190, 191, 192, 193, 194, 195, 196, 197, 198, 199, 200, 201, 202, 203, 204, 205, 206, 207, 208, 209, 210, 211, 212, 213, 214, 215, 216, 217, 218, 219, 220, 221, 222, 223, 224, 225, 226, 227, 228, 229, 230, 231, 232, 233, 234, 235, 236, 237, 238, 239, 240, 241, 242, 243, 244, 245, 246, 247, 248, 249, 250, 251, 252, 253, 254, 255]}}
    expect:
      json: !json {f: {name: "f.bin", type: "application/octet-stream", body: !base64 [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132, 133, 134, 135, 136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152, 153, 154, 155, 156, 157, 158, 159, 160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172, 173, 174, 175, 176, 177, 178, 179, 180, 181, 182, 183, 184, 185, 186, 187, 188, 189, 190, 191, 192, 193, 194, 195, 196, 197, 198, 199, 200, 201, 202, 203, 204, 205, 206, 207, 208, 209, 210, 211, 212, 213, 214, 215, 216, 217, 218, 219, 220, 221, 222, 223, 224, 225, 226, 227, 228, 229, 230, 231, 232, 233, 234, 235, 236, 237, 238, 239, 240, 241, 242, 243, 244, 245, 246, 247, 248, 249, 250, 251, 252, 253, 254, 255]}}

  - name: repeat-3
    about: Several files in one field make a list.
    clauses: [files, repeat]
    input:
      notations: [repeat]
      entries:
        - {name: "f", file: {name: "a.txt", type: "text/plain", body: !base64 ["p"]}}
        - {name: "f", file: {name: "b.txt", type: "text/plain", body: !base64 ["q"]}}
        - {name: "f", file: {name: "c.txt", type: "text/plain", body: !base64 ["r"]}}
    expect:
      json: !json {f: [{name: "a.txt", type: "text/plain", body: !base64 ["p"]}, {name: "b.txt", type: "text/plain", body: !base64 ["q"]}, {name: "c.txt", type: "text/plain", body: !base64 ["r"]}]}

  - name: repeat-same-name
    about: Two files of one name are both kept.
    clauses: [files, repeat]
    input:
      notations: [repeat]
      entries:
        - {name: "f", file: {name: "a.txt", type: "text/plain", body: !base64 ["p"]}}
        - {name: "f", file: {name: "a.txt", type: "text/plain", body: !base64 ["q"]}}
    expect:
      json: !json {f: [{name: "a.txt", type: "text/plain", body: !base64 ["p"]}, {name: "a.txt", type: "text/plain", body: !base64 ["q"]}]}

  - name: repeated-name
    about: Without repeat, a field keeps one of its files or all.
    clauses: [files, repeated-name]
    input:
      entries:
        - {name: "f", file: {name: "a.txt", type: "text/plain", body: !base64 ["p"]}}
        - {name: "f", file: {name: "b.txt", type: "text/plain", body: !base64 ["q"]}}
        - {name: "z", value: "2"}
    expect:
      json: !json {f: [{name: "a.txt", type: "text/plain", body: !base64 ["p"]}, {name: "b.txt", type: "text/plain", body: !base64 ["q"]}], z: "2"}
      one_or_all: ["/f"]

  - name: append-2
    about: Appended files make a list.
    clauses: [files, append]
    input:
      notations: [append]
      entries:
        - {name: "f[]", file: {name: "a.txt", type: "text/plain", body: !base64 ["p"]}}
        - {name: "f[]", file: {name: "b.txt", type: "text/plain", body: !base64 ["q"]}}
    expect:
      json: !json {f: [{name: "a.txt", type: "text/plain", body: !base64 ["p"]}, {name: "b.txt", type: "text/plain", body: !base64 ["q"]}]}

  - name: indices-2
    about: Indexed files make a list.
    clauses: [files, indices]
    input:
      notations: [indices]
      entries:
        - {name: "f[0]", file: {name: "a.txt", type: "text/plain", body: !base64 ["p"]}}
        - {name: "f[1]", file: {name: "b.txt", type: "text/plain", body: !base64 ["q"]}}
    expect:
      json: !json {f: [{name: "a.txt", type: "text/plain", body: !base64 ["p"]}, {name: "b.txt", type: "text/plain", body: !base64 ["q"]}]}

  - name: in-brackets
    about: A file stands beside text in an object.
    clauses: [files, brackets]
    input:
      notations: [brackets]
      entries:
        - {name: "a[title]", value: "t"}
        - {name: "a[photo]", file: {name: "f.txt", type: "text/plain", body: !base64 ["x"]}}
    expect:
      json: !json {a: {title: "t", photo: {name: "f.txt", type: "text/plain", body: !base64 ["x"]}}}

  - name: after-a-dot
    about: A file stands beside text in an object.
    clauses: [files, dots]
    input:
      notations: [dots]
      entries:
        - {name: "a.title", value: "t"}
        - {name: "a.photo", file: {name: "f.txt", type: "text/plain", body: !base64 ["x"]}}
    expect:
      json: !json {a: {title: "t", photo: {name: "f.txt", type: "text/plain", body: !base64 ["x"]}}}

  - name: in-rows
    about: Each row keeps its own file.
    clauses: [files, rows]
    input:
      notations: [rows]
      entries:
        - {name: "r[][k]", value: "1"}
        - {name: "r[][f]", file: {name: "a.txt", type: "text/plain", body: !base64 ["p"]}}
        - {name: "r[][k]", value: "2"}
        - {name: "r[][f]", file: {name: "b.txt", type: "text/plain", body: !base64 ["q"]}}
    expect:
      json: !json {r: [{k: "1", f: {name: "a.txt", type: "text/plain", body: !base64 ["p"]}}, {k: "2", f: {name: "b.txt", type: "text/plain", body: !base64 ["q"]}}]}

  - name: 70000-bytes
    about: A file past 64 KiB arrives whole.
    clauses: [files, ordinary]
    input:
      entries:
        - {name: "f", file: {name: "f.bin", type: "application/octet-stream", body: !base64 [!repeat {times: 7000, item: "0123456789"}]}}
        - {name: "z", value: "2"}
    expect:
      json: !json {f: {name: "f.bin", type: "application/octet-stream", body: !base64 [!repeat {times: 7000, item: "0123456789"}]}, z: "2"}

  - name: name-with-han
    about: The name of a file is kept to the letter.
    clauses: [files]
    input:
      entries: [{name: "f", file: {name: "日本.txt", type: "text/plain", body: !base64 ["x"]}}]
    expect:
      json: !json {f: {name: "日本.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: name-with-semicolon
    about: The name of a file is kept to the letter.
    clauses: [files]
    input:
      entries: [{name: "f", file: {name: "a;b.txt", type: "text/plain", body: !base64 ["x"]}}]
    expect:
      json: !json {f: {name: "a;b.txt", type: "text/plain", body: !base64 ["x"]}}

  - name: name-with-double-quote
    about: The name of a file is kept to the letter.
    clauses: [files]
    input:
      entries: [{name: "f", file: {name: 'a"b.txt', type: "text/plain", body: !base64 ["x"]}}]
    expect:
      json: !json {f: {name: 'a"b.txt', type: "text/plain", body: !base64 ["x"]}}

  - name: name-with-line-break
    about: The name of a file is kept to the letter.
    clauses: [files]
    input:
      entries: [{name: "f", file: {name: "a\nb.txt", type: "text/plain", body: !base64 ["x"]}}]
    expect:
      json: !json {f: {name: "a\nb.txt", type: "text/plain", body: !base64 ["x"]}}
