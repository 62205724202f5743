# Objects, spelled with brackets or with dots. A scenario adds `round-trip` under `for`.
spec: web-forms
ops: [urlencoded, multipart, entries, form]
scenarios:
  - name: brackets-1
    about: An object of 1 member.
    clauses: [brackets]
    input:
      notations: [brackets]
      fields: [["a[j]", "p"]]
    expect:
      json: '{"a": {"j": "p"}}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: brackets-2
    about: An object of 2 members.
    ops: [urlencoded]
    clauses: [brackets]
    input:
      notations: [brackets]
      fields: [["a[j]", "p"], ["a[k]", "q"]]
    expect:
      json: '{"a": {"j": "p", "k": "q"}}'

  - name: brackets-3
    about: An object of 3 members.
    clauses: [brackets]
    input:
      notations: [brackets]
      fields: [["a[j]", "p"], ["a[k]", "q"], ["a[l]", "r"]]
    expect:
      json: '{"a": {"j": "p", "k": "q", "l": "r"}}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: brackets-21
    about: An object of 21 members.
    ops: [urlencoded]
    clauses: [brackets]
    input:
      notations: [brackets]
      fields: [!repeat {times: 21, item: ["a[k{i}]", "v{i}"]}]
    expect:
      json: !json {a: {<<: [!repeat {times: 21, item: {"k{i}": "v{i}"}}]}}

  - name: brackets-22
    about: An object of 22 members.
    clauses: [brackets]
    input:
      notations: [brackets]
      fields: [!repeat {times: 22, item: ["a[k{i}]", "v{i}"]}]
    expect:
      json: !json {a: {<<: [!repeat {times: 22, item: {"k{i}": "v{i}"}}]}}
    for:
      round-trip: {clauses: [round-trip]}

  - name: brackets-101
    about: An object of 101 members arrives whole, or is refused.
    ops: [urlencoded]
    clauses: [brackets, no-silent-cut]
    input:
      notations: [brackets]
      fields: [!repeat {times: 101, item: ["a[k{i}]", "v{i}"]}]
    expect:
      one_of:
        - {json: !json {a: {<<: [!repeat {times: 101, item: {"k{i}": "v{i}"}}]}}}
        - {refused: true}

  - name: brackets-1001
    about: An object of 1,001 members arrives whole, or is refused.
    clauses: [brackets, no-silent-cut]
    input:
      notations: [brackets]
      fields: [!repeat {times: 1001, item: ["a[k{i}]", "v{i}"]}]
    expect:
      one_of:
        - {json: !json {a: {<<: [!repeat {times: 1001, item: {"k{i}": "v{i}"}}]}}}
        - {refused: true}
    for:
      round-trip: {clauses: [round-trip, no-silent-cut]}

  - name: brackets-branches
    about: Objects that share a parent keep their own members.
    clauses: [brackets]
    input:
      notations: [brackets]
      fields: [["a[b][k]", "1"], ["a[c][k]", "2"], ["a[k]", "3"], ["k", "4"]]
    expect:
      json: '{"a": {"b": {"k": "1"}, "c": {"k": "2"}, "k": "3"}, "k": "4"}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: brackets-inner-siblings
    about: A second member joins the inner object that the first made.
    clauses: [brackets]
    input:
      notations: [brackets]
      fields: [["a[b][j]", "1"], ["a[b][k]", "2"]]
    expect:
      json: '{"a": {"b": {"j": "1", "k": "2"}}}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: brackets-inner-object-again
    about: A field returns to an inner object after another has been made.
    clauses: [brackets]
    input:
      notations: [brackets]
      fields: [["a[b][j]", "1"], ["a[c][j]", "3"], ["a[b][k]", "2"]]
    expect:
      json: '{"a": {"b": {"j": "1", "k": "2"}, "c": {"j": "3"}}}'

  - name: brackets-inner-repeat
    about: A repeated name makes a list two levels down too.
    clauses: [together, repeat, brackets]
    input:
      notations: [repeat, brackets]
      fields: [["a[b][t]", "p"], ["a[b][t]", "q"]]
    expect:
      json: '{"a": {"b": {"t": ["p", "q"]}}}'

  - name: brackets-inner-append
    about: Appended items make a list two levels down too.
    clauses: [together, append, brackets]
    input:
      notations: [append, brackets]
      fields: [["a[b][t][]", "p"], ["a[b][t][]", "q"]]
    expect:
      json: '{"a": {"b": {"t": ["p", "q"]}}}'

  - name: brackets-interleaved
    about: The members of two objects may come in turns.
    clauses: [brackets]
    input:
      notations: [brackets]
      fields: [["a[j]", "1"], ["b[j]", "3"], ["a[k]", "2"], ["b[k]", "4"]]
    expect:
      json: '{"a": {"j": "1", "k": "2"}, "b": {"j": "3", "k": "4"}}'

  - name: brackets-same-key-twice-over
    about: A key may stand inside an object of its own name.
    clauses: [brackets]
    input:
      notations: [brackets]
      fields: [["a[a][a]", "1"]]
    expect:
      json: '{"a": {"a": {"a": "1"}}}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: brackets-blank-member
    about: A blank member is still a member.
    clauses: [brackets]
    input:
      notations: [brackets]
      fields: [["a[j]", ""], ["a[k]", "1"]]
    expect:
      json: '{"a": {"j": "", "k": "1"}}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: brackets-key-starts-with-digit
    about: A key that only starts like a number is a key.
    clauses: [brackets]
    input:
      notations: [brackets]
      fields: [["a[1st]", "p"], ["a[8f3e-01]", "q"], ["a[1e3]", "r"]]
    expect:
      json: '{"a": {"1st": "p", "8f3e-01": "q", "1e3": "r"}}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: brackets-punctuation-in-key
    about: Punctuation that no notation uses stays in a key.
    clauses: [punctuation, brackets]
    input:
      notations: [brackets]
      fields:
        - ["a[first-name]", "1"]
        - ["a[b_c]", "2"]
        - ["a[x:y]", "3"]
        - ["a[p/q]", "4"]
        - ["a[$r]", "5"]
        - ["a[s,t]", "6"]
    expect:
      json: '{"a": {"first-name": "1", "b_c": "2", "x:y": "3", "p/q": "4", "$r": "5", "s,t": "6"}}'
    for:
      round-trip: {clauses: [round-trip, punctuation]}

  - name: brackets-punctuation-before-key
    about: Punctuation that no notation uses stays in the name of an object.
    clauses: [punctuation, brackets]
    input:
      notations: [brackets]
      fields: [["user-info[k]", "1"], ["x:y[k]", "2"]]
    expect:
      json: '{"user-info": {"k": "1"}, "x:y": {"k": "2"}}'
    for:
      round-trip: {clauses: [round-trip, punctuation]}

  - name: brackets-space-in-key
    about: A space stays in a key.
    clauses: [punctuation, brackets]
    input:
      notations: [brackets]
      fields: [["a[first name]", "1"]]
    expect:
      json: '{"a": {"first name": "1"}}'
    for:
      round-trip: {clauses: [round-trip, punctuation]}

  - name: brackets-separators-in-key
    about: An ampersand or an equals sign in a key parts nothing.
    clauses: [punctuation, brackets]
    input:
      notations: [brackets]
      fields: [["a[b&c]", "1"], ["a[d=e]", "2"]]
    expect:
      json: '{"a": {"b&c": "1", "d=e": "2"}}'
    for:
      round-trip: {clauses: [round-trip, punctuation]}

  - name: brackets-key-beyond-ascii
    about: A key may be in any script.
    clauses: [brackets]
    input:
      notations: [brackets]
      fields: [["住所[città]", "1"]]
    expect:
      json: '{"住所": {"città": "1"}}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: brackets-key-length
    about: An object with a member called length is no list.
    clauses: [special-names, brackets]
    input:
      notations: [brackets]
      fields: [["a[length]", "2"], ["a[k]", "1"]]
    expect:
      json: '{"a": {"length": "2", "k": "1"}}'
    for:
      round-trip: {clauses: [round-trip, special-names]}

  - name: brackets-key-of-a-prototype
    about: A key that every JavaScript object inherits is a key.
    clauses: [special-names, brackets]
    input:
      notations: [brackets]
      fields: [["a[constructor]", "1"], ["a[toString]", "2"]]
    expect:
      one_of:
        - {json: '{"a": {"constructor": "1", "toString": "2"}}'}
        - {refused: true}
    for:
      round-trip: {clauses: [round-trip, special-names]}

  - name: brackets-looks-like-a-file
    about: An object with the members of a file is an object.
    clauses: [brackets]
    input:
      notations: [brackets]
      fields: [["a[name]", "n"], ["a[type]", "t"], ["a[body]", "b"], ["a[size]", "1"]]
    expect:
      json: '{"a": {"name": "n", "type": "t", "body": "b", "size": "1"}}'
    for:
      round-trip: {clauses: [round-trip]}

  - name: dots-1
    about: An object of 1 member.
    clauses: [dots]
    input:
      notations: [dots]
      fields: [["a.j", "p"]]
    expect:
      json: '{"a": {"j": "p"}}'

  - name: dots-2
    about: An object of 2 members.
    ops: [urlencoded]
    clauses: [dots]
    input:
      notations: [dots]
      fields: [["a.j", "p"], ["a.k", "q"]]
    expect:
      json: '{"a": {"j": "p", "k": "q"}}'

  - name: dots-3
    about: An object of 3 members.
    clauses: [dots]
    input:
      notations: [dots]
      fields: [["a.j", "p"], ["a.k", "q"], ["a.l", "r"]]
    expect:
      json: '{"a": {"j": "p", "k": "q", "l": "r"}}'

  - name: dots-21
    about: An object of 21 members.
    ops: [urlencoded]
    clauses: [dots]
    input:
      notations: [dots]
      fields: [!repeat {times: 21, item: ["a.k{i}", "v{i}"]}]
    expect:
      json: !json {a: {<<: [!repeat {times: 21, item: {"k{i}": "v{i}"}}]}}

  - name: dots-22
    about: An object of 22 members.
    clauses: [dots]
    input:
      notations: [dots]
      fields: [!repeat {times: 22, item: ["a.k{i}", "v{i}"]}]
    expect:
      json: !json {a: {<<: [!repeat {times: 22, item: {"k{i}": "v{i}"}}]}}

  - name: dots-101
    about: An object of 101 members arrives whole, or is refused.
    ops: [urlencoded]
    clauses: [dots, no-silent-cut]
    input:
      notations: [dots]
      fields: [!repeat {times: 101, item: ["a.k{i}", "v{i}"]}]
    expect:
      one_of:
        - {json: !json {a: {<<: [!repeat {times: 101, item: {"k{i}": "v{i}"}}]}}}
        - {refused: true}

  - name: dots-1001
    about: An object of 1,001 members arrives whole, or is refused.
    clauses: [dots, no-silent-cut]
    input:
      notations: [dots]
      fields: [!repeat {times: 1001, item: ["a.k{i}", "v{i}"]}]
    expect:
      one_of:
        - {json: !json {a: {<<: [!repeat {times: 1001, item: {"k{i}": "v{i}"}}]}}}
        - {refused: true}

  - name: dots-branches
    about: Objects that share a parent keep their own members.
    clauses: [dots]
    input:
      notations: [dots]
      fields: [["a.b.k", "1"], ["a.c.k", "2"], ["a.k", "3"], ["k", "4"]]
    expect:
      json: '{"a": {"b": {"k": "1"}, "c": {"k": "2"}, "k": "3"}, "k": "4"}'

  - name: dots-inner-siblings
    about: A second member joins the inner object that the first made.
    clauses: [dots]
    input:
      notations: [dots]
      fields: [["a.b.j", "1"], ["a.b.k", "2"]]
    expect:
      json: '{"a": {"b": {"j": "1", "k": "2"}}}'

  - name: dots-inner-object-again
    about: A field returns to an inner object after another has been made.
    clauses: [dots]
    input:
      notations: [dots]
      fields: [["a.b.j", "1"], ["a.c.j", "3"], ["a.b.k", "2"]]
    expect:
      json: '{"a": {"b": {"j": "1", "k": "2"}, "c": {"j": "3"}}}'

  - name: dots-inner-repeat
    about: A repeated name makes a list two levels down too.
    clauses: [together, repeat, dots]
    input:
      notations: [repeat, dots]
      fields: [["a.b.t", "p"], ["a.b.t", "q"]]
    expect:
      json: '{"a": {"b": {"t": ["p", "q"]}}}'

  - name: dots-inner-append
    about: Appended items make a list two levels down too.
    clauses: [together, append, dots]
    input:
      notations: [append, dots]
      fields: [["a.b.t[]", "p"], ["a.b.t[]", "q"]]
    expect:
      json: '{"a": {"b": {"t": ["p", "q"]}}}'

  - name: dots-interleaved
    about: The members of two objects may come in turns.
    clauses: [dots]
    input:
      notations: [dots]
      fields: [["a.j", "1"], ["b.j", "3"], ["a.k", "2"], ["b.k", "4"]]
    expect:
      json: '{"a": {"j": "1", "k": "2"}, "b": {"j": "3", "k": "4"}}'

  - name: dots-same-key-twice-over
    about: A key may stand inside an object of its own name.
    clauses: [dots]
    input:
      notations: [dots]
      fields: [["a.a.a", "1"]]
    expect:
      json: '{"a": {"a": {"a": "1"}}}'

  - name: dots-blank-member
    about: A blank member is still a member.
    clauses: [dots]
    input:
      notations: [dots]
      fields: [["a.j", ""], ["a.k", "1"]]
    expect:
      json: '{"a": {"j": "", "k": "1"}}'

  - name: dots-key-starts-with-digit
    about: A key that only starts like a number is a key.
    clauses: [dots]
    input:
      notations: [dots]
      fields: [["a.1st", "p"], ["a.8f3e-01", "q"], ["a.1e3", "r"]]
    expect:
      json: '{"a": {"1st": "p", "8f3e-01": "q", "1e3": "r"}}'

  - name: dots-punctuation-in-key
    about: Punctuation that no notation uses stays in a key.
    clauses: [punctuation, dots]
    input:
      notations: [dots]
      fields:
        - ["a.first-name", "1"]
        - ["a.b_c", "2"]
        - ["a.x:y", "3"]
        - ["a.p/q", "4"]
        - ["a.$r", "5"]
        - ["a.s,t", "6"]
    expect:
      json: '{"a": {"first-name": "1", "b_c": "2", "x:y": "3", "p/q": "4", "$r": "5", "s,t": "6"}}'

  - name: dots-punctuation-before-key
    about: Punctuation that no notation uses stays in the name of an object.
    clauses: [punctuation, dots]
    input:
      notations: [dots]
      fields: [["user-info.k", "1"], ["x:y.k", "2"]]
    expect:
      json: '{"user-info": {"k": "1"}, "x:y": {"k": "2"}}'

  - name: dots-space-in-key
    about: A space stays in a key.
    clauses: [punctuation, dots]
    input:
      notations: [dots]
      fields: [["a.first name", "1"]]
    expect:
      json: '{"a": {"first name": "1"}}'

  - name: dots-separators-in-key
    about: An ampersand or an equals sign in a key parts nothing.
    clauses: [punctuation, dots]
    input:
      notations: [dots]
      fields: [["a.b&c", "1"], ["a.d=e", "2"]]
    expect:
      json: '{"a": {"b&c": "1", "d=e": "2"}}'

  - name: dots-key-beyond-ascii
    about: A key may be in any script.
    clauses: [dots]
    input:
      notations: [dots]
      fields: [["住所.città", "1"]]
    expect:
      json: '{"住所": {"città": "1"}}'

  - name: dots-key-length
    about: An object with a member called length is no list.
    clauses: [special-names, dots]
    input:
      notations: [dots]
      fields: [["a.length", "2"], ["a.k", "1"]]
    expect:
      json: '{"a": {"length": "2", "k": "1"}}'

  - name: dots-key-of-a-prototype
    about: A key that every JavaScript object inherits is a key.
    clauses: [special-names, dots]
    input:
      notations: [dots]
      fields: [["a.constructor", "1"], ["a.toString", "2"]]
    expect:
      one_of:
        - {json: '{"a": {"constructor": "1", "toString": "2"}}'}
        - {refused: true}

  - name: dots-looks-like-a-file
    about: An object with the members of a file is an object.
    clauses: [dots]
    input:
      notations: [dots]
      fields: [["a.name", "n"], ["a.type", "t"], ["a.body", "b"], ["a.size", "1"]]
    expect:
      json: '{"a": {"name": "n", "type": "t", "body": "b", "size": "1"}}'

  - name: dot-in-brackets
    about: With no dots declared, a dot stays in a key.
    clauses: [punctuation, brackets]
    input:
      notations: [brackets]
      fields: [["a[example.com]", "1"]]
    expect:
      json: '{"a": {"example.com": "1"}}'

  - name: brackets-after-a-dot
    about: With no bracket notation declared, brackets stay in a key.
    clauses: [punctuation, dots]
    input:
      notations: [dots]
      fields: [["a.k[0]", "1"]]
    expect:
      json: '{"a": {"k[0]": "1"}}'

  - name: dot-in-inner-key
    about: A dot in an inner key comes back, unless the library refuses to write it.
    ops: [round-trip]
    clauses: [round-trip, punctuation]
    input:
      fields: [["a[x.y]", "1"]]
    expect:
      one_of:
        - {json: '{"a": {"x.y": "1"}}'}
        - {refused: true}
