op: web-forms.multipart
defs:
  - &type multipart/form-data; boundary=----FormBoundaryX7
cases:
  - name: brackets-1
    about: An object of 1 member.
    clauses: [brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[j]\"\r\n\r\np\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"j": "p"}}'

  - name: brackets-3
    about: An object of 3 members.
    clauses: [brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[j]\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[k]\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[l]\"\r\n\r\nr\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"j": "p", "k": "q", "l": "r"}}'

  - name: brackets-22
    about: An object of 22 members.
    clauses: [brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - !repeat {times: 22, item: "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[k{i}]\"\r\n\r\nv{i}\r\n"}
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {a: {<<: [!repeat {times: 22, item: {"k{i}": "v{i}"}}]}}

  - name: brackets-1001
    about: An object of 1,001 members arrives whole, or is refused.
    clauses: [brackets, no-silent-cut]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - !repeat {times: 1001, item: "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[k{i}]\"\r\n\r\nv{i}\r\n"}
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: !json {a: {<<: [!repeat {times: 1001, item: {"k{i}": "v{i}"}}]}}}
        - {refused: true}

  - name: brackets-branches
    about: Objects that share a parent keep their own members.
    clauses: [brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[b][k]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[c][k]\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[k]\"\r\n\r\n3\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"k\"\r\n\r\n4\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"b": {"k": "1"}, "c": {"k": "2"}, "k": "3"}, "k": "4"}'

  - name: brackets-inner-siblings
    about: A second member joins the inner object that the first made.
    clauses: [brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[b][j]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[b][k]\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"b": {"j": "1", "k": "2"}}}'

  - name: brackets-inner-object-again
    about: A field returns to an inner object after another has been made.
    clauses: [brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[b][j]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[c][j]\"\r\n\r\n3\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[b][k]\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"b": {"j": "1", "k": "2"}, "c": {"j": "3"}}}'

  - name: brackets-inner-repeat
    about: A repeated name makes a list two levels down too.
    clauses: [together, repeat, brackets]
    input:
      notations: [repeat, brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[b][t]\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[b][t]\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"b": {"t": ["p", "q"]}}}'

  - name: brackets-inner-append
    about: Appended items make a list two levels down too.
    clauses: [together, append, brackets]
    input:
      notations: [append, brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[b][t][]\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[b][t][]\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"b": {"t": ["p", "q"]}}}'

  - name: brackets-interleaved
    about: The members of two objects may come in turns.
    clauses: [brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[j]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b[j]\"\r\n\r\n3\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[k]\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b[k]\"\r\n\r\n4\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"j": "1", "k": "2"}, "b": {"j": "3", "k": "4"}}'

  - name: brackets-same-key-twice-over
    about: A key may stand inside an object of its own name.
    clauses: [brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[a][a]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"a": {"a": "1"}}}'

  - name: brackets-blank-member
    about: A blank member is still a member.
    clauses: [brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[j]\"\r\n\r\n\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[k]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"j": "", "k": "1"}}'

  - name: brackets-key-starts-with-digit
    about: A key that only starts like a number is a key.
    clauses: [brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[1st]\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[8f3e-01]\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[1e3]\"\r\n\r\nr\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"1st": "p", "8f3e-01": "q", "1e3": "r"}}'

  - name: brackets-punctuation-in-key
    about: Punctuation that no notation uses stays in a key.
    clauses: [punctuation, brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[first-name]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[b_c]\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[x:y]\"\r\n\r\n3\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[p/q]\"\r\n\r\n4\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[$r]\"\r\n\r\n5\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[s,t]\"\r\n\r\n6\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"first-name": "1", "b_c": "2", "x:y": "3", "p/q": "4", "$r": "5", "s,t": "6"}}'

  - name: brackets-punctuation-before-key
    about: Punctuation that no notation uses stays in the name of an object.
    clauses: [punctuation, brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"user-info[k]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"x:y[k]\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"user-info": {"k": "1"}, "x:y": {"k": "2"}}'

  - name: brackets-space-in-key
    about: A space stays in a key.
    clauses: [punctuation, brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[first name]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"first name": "1"}}'

  - name: brackets-separators-in-key
    about: An ampersand or an equals sign in a key parts nothing.
    clauses: [punctuation, brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[b&c]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[d=e]\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"b&c": "1", "d=e": "2"}}'

  - name: brackets-key-beyond-ascii
    about: A key may be in any script.
    clauses: [brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"住所[città]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"住所": {"città": "1"}}'

  - name: brackets-key-length
    about: An object with a member called length is no list.
    clauses: [special-names, brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[length]\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[k]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"length": "2", "k": "1"}}'

  - name: brackets-key-of-a-prototype
    about: A key that every JavaScript object inherits is a key.
    clauses: [special-names, brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[constructor]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[toString]\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: '{"a": {"constructor": "1", "toString": "2"}}'}
        - {refused: true}

  - name: brackets-looks-like-a-file
    about: An object with the members of a file is an object.
    clauses: [brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[name]\"\r\n\r\nn\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[type]\"\r\n\r\nt\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[body]\"\r\n\r\nb\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[size]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"name": "n", "type": "t", "body": "b", "size": "1"}}'

  - name: dots-1
    about: An object of 1 member.
    clauses: [dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.j\"\r\n\r\np\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"j": "p"}}'

  - name: dots-3
    about: An object of 3 members.
    clauses: [dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.j\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.k\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.l\"\r\n\r\nr\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"j": "p", "k": "q", "l": "r"}}'

  - name: dots-22
    about: An object of 22 members.
    clauses: [dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - !repeat {times: 22, item: "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.k{i}\"\r\n\r\nv{i}\r\n"}
          - "------FormBoundaryX7--\r\n"
    expect:
      json: !json {a: {<<: [!repeat {times: 22, item: {"k{i}": "v{i}"}}]}}

  - name: dots-1001
    about: An object of 1,001 members arrives whole, or is refused.
    clauses: [dots, no-silent-cut]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - !repeat {times: 1001, item: "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.k{i}\"\r\n\r\nv{i}\r\n"}
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: !json {a: {<<: [!repeat {times: 1001, item: {"k{i}": "v{i}"}}]}}}
        - {refused: true}

  - name: dots-branches
    about: Objects that share a parent keep their own members.
    clauses: [dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.b.k\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.c.k\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.k\"\r\n\r\n3\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"k\"\r\n\r\n4\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"b": {"k": "1"}, "c": {"k": "2"}, "k": "3"}, "k": "4"}'

  - name: dots-inner-siblings
    about: A second member joins the inner object that the first made.
    clauses: [dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.b.j\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.b.k\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"b": {"j": "1", "k": "2"}}}'

  - name: dots-inner-object-again
    about: A field returns to an inner object after another has been made.
    clauses: [dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.b.j\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.c.j\"\r\n\r\n3\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.b.k\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"b": {"j": "1", "k": "2"}, "c": {"j": "3"}}}'

  - name: dots-inner-repeat
    about: A repeated name makes a list two levels down too.
    clauses: [together, repeat, dots]
    input:
      notations: [repeat, dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.b.t\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.b.t\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"b": {"t": ["p", "q"]}}}'

  - name: dots-inner-append
    about: Appended items make a list two levels down too.
    clauses: [together, append, dots]
    input:
      notations: [append, dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.b.t[]\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.b.t[]\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"b": {"t": ["p", "q"]}}}'

  - name: dots-interleaved
    about: The members of two objects may come in turns.
    clauses: [dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.j\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b.j\"\r\n\r\n3\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.k\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"b.k\"\r\n\r\n4\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"j": "1", "k": "2"}, "b": {"j": "3", "k": "4"}}'

  - name: dots-same-key-twice-over
    about: A key may stand inside an object of its own name.
    clauses: [dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.a.a\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"a": {"a": "1"}}}'

  - name: dots-blank-member
    about: A blank member is still a member.
    clauses: [dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.j\"\r\n\r\n\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.k\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"j": "", "k": "1"}}'

  - name: dots-key-starts-with-digit
    about: A key that only starts like a number is a key.
    clauses: [dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.1st\"\r\n\r\np\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.8f3e-01\"\r\n\r\nq\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.1e3\"\r\n\r\nr\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"1st": "p", "8f3e-01": "q", "1e3": "r"}}'

  - name: dots-punctuation-in-key
    about: Punctuation that no notation uses stays in a key.
    clauses: [punctuation, dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.first-name\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.b_c\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.x:y\"\r\n\r\n3\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.p/q\"\r\n\r\n4\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.$r\"\r\n\r\n5\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.s,t\"\r\n\r\n6\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"first-name": "1", "b_c": "2", "x:y": "3", "p/q": "4", "$r": "5", "s,t": "6"}}'

  - name: dots-punctuation-before-key
    about: Punctuation that no notation uses stays in the name of an object.
    clauses: [punctuation, dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"user-info.k\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"x:y.k\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"user-info": {"k": "1"}, "x:y": {"k": "2"}}'

  - name: dots-space-in-key
    about: A space stays in a key.
    clauses: [punctuation, dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.first name\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"first name": "1"}}'

  - name: dots-separators-in-key
    about: An ampersand or an equals sign in a key parts nothing.
    clauses: [punctuation, dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.b&c\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.d=e\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"b&c": "1", "d=e": "2"}}'

  - name: dots-key-beyond-ascii
    about: A key may be in any script.
    clauses: [dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"住所.città\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"住所": {"città": "1"}}'

  - name: dots-key-length
    about: An object with a member called length is no list.
    clauses: [special-names, dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.length\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.k\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"length": "2", "k": "1"}}'

  - name: dots-key-of-a-prototype
    about: A key that every JavaScript object inherits is a key.
    clauses: [special-names, dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.constructor\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.toString\"\r\n\r\n2\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      one_of:
        - {json: '{"a": {"constructor": "1", "toString": "2"}}'}
        - {refused: true}

  - name: dots-looks-like-a-file
    about: An object with the members of a file is an object.
    clauses: [dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.name\"\r\n\r\nn\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.type\"\r\n\r\nt\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.body\"\r\n\r\nb\r\n"
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.size\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"name": "n", "type": "t", "body": "b", "size": "1"}}'

  - name: dot-in-brackets
    about: With no dots declared, a dot stays in a key.
    clauses: [punctuation, brackets]
    input:
      notations: [brackets]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a[example.com]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"example.com": "1"}}'

  - name: brackets-after-a-dot
    about: With no bracket notation declared, brackets stay in a key.
    clauses: [punctuation, dots]
    input:
      notations: [dots]
      content_type: *type
      chunks:
        - !base64
          - "------FormBoundaryX7\r\nContent-Disposition: form-data; name=\"a.k[0]\"\r\n\r\n1\r\n"
          - "------FormBoundaryX7--\r\n"
    expect:
      json: '{"a": {"k[0]": "1"}}'
