op: web-forms.round-trip
cases:
  - name: brackets-1
    about: An object of 1 member.
    clauses: [round-trip]
    input:
      json: '{"a": {"j": "p"}}'
    expect:
      json: '{"a": {"j": "p"}}'

  - name: brackets-3
    about: An object of 3 members.
    clauses: [round-trip]
    input:
      json: '{"a": {"j": "p", "k": "q", "l": "r"}}'
    expect:
      json: '{"a": {"j": "p", "k": "q", "l": "r"}}'

  - name: brackets-22
    about: An object of 22 members.
    clauses: [round-trip]
    input:
      json: !json {a: {<<: [!repeat {times: 22, item: {"k{i}": "v{i}"}}]}}
    expect:
      json: !json {a: {<<: [!repeat {times: 22, item: {"k{i}": "v{i}"}}]}}

  - name: brackets-1001
    about: An object of 1,001 members arrives whole, or is refused.
    clauses: [round-trip, no-silent-cut]
    input:
      json: !json {a: {<<: [!repeat {times: 1001, item: {"k{i}": "v{i}"}}]}}
    expect:
      one_of:
        - {json: !json {a: {<<: [!repeat {times: 1001, item: {"k{i}": "v{i}"}}]}}}
        - {refused: true}

  - name: brackets-branches
    about: Objects that share a parent keep their own members.
    clauses: [round-trip]
    input:
      json: '{"a": {"b": {"k": "1"}, "c": {"k": "2"}, "k": "3"}, "k": "4"}'
    expect:
      json: '{"a": {"b": {"k": "1"}, "c": {"k": "2"}, "k": "3"}, "k": "4"}'

  - name: brackets-inner-siblings
    about: A second member joins the inner object that the first made.
    clauses: [round-trip]
    input:
      json: '{"a": {"b": {"j": "1", "k": "2"}}}'
    expect:
      json: '{"a": {"b": {"j": "1", "k": "2"}}}'

  - name: brackets-same-key-twice-over
    about: A key may stand inside an object of its own name.
    clauses: [round-trip]
    input:
      json: '{"a": {"a": {"a": "1"}}}'
    expect:
      json: '{"a": {"a": {"a": "1"}}}'

  - name: brackets-blank-member
    about: A blank member is still a member.
    clauses: [round-trip]
    input:
      json: '{"a": {"j": "", "k": "1"}}'
    expect:
      json: '{"a": {"j": "", "k": "1"}}'

  - name: brackets-key-starts-with-digit
    about: A key that only starts like a number is a key.
    clauses: [round-trip]
    input:
      json: '{"a": {"1st": "p", "8f3e-01": "q", "1e3": "r"}}'
    expect:
      json: '{"a": {"1st": "p", "8f3e-01": "q", "1e3": "r"}}'

  - name: brackets-punctuation-in-key
    about: Punctuation that no notation uses stays in a key.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a": {"first-name": "1", "b_c": "2", "x:y": "3", "p/q": "4", "$r": "5", "s,t": "6"}}'
    expect:
      json: '{"a": {"first-name": "1", "b_c": "2", "x:y": "3", "p/q": "4", "$r": "5", "s,t": "6"}}'

  - name: brackets-punctuation-before-key
    about: Punctuation that no notation uses stays in the name of an object.
    clauses: [round-trip, punctuation]
    input:
      json: '{"user-info": {"k": "1"}, "x:y": {"k": "2"}}'
    expect:
      json: '{"user-info": {"k": "1"}, "x:y": {"k": "2"}}'

  - name: brackets-space-in-key
    about: A space stays in a key.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a": {"first name": "1"}}'
    expect:
      json: '{"a": {"first name": "1"}}'

  - name: brackets-separators-in-key
    about: An ampersand or an equals sign in a key parts nothing.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a": {"b&c": "1", "d=e": "2"}}'
    expect:
      json: '{"a": {"b&c": "1", "d=e": "2"}}'

  - name: brackets-key-beyond-ascii
    about: A key may be in any script.
    clauses: [round-trip]
    input:
      json: '{"住所": {"città": "1"}}'
    expect:
      json: '{"住所": {"città": "1"}}'

  - name: brackets-key-length
    about: An object with a member called length is no list.
    clauses: [round-trip, special-names]
    input:
      json: '{"a": {"length": "2", "k": "1"}}'
    expect:
      json: '{"a": {"length": "2", "k": "1"}}'

  - name: brackets-key-of-a-prototype
    about: A key that every JavaScript object inherits is a key.
    clauses: [round-trip, special-names]
    input:
      json: '{"a": {"constructor": "1", "toString": "2"}}'
    expect:
      one_of:
        - {json: '{"a": {"constructor": "1", "toString": "2"}}'}
        - {refused: true}

  - name: brackets-looks-like-a-file
    about: An object with the members of a file is an object.
    clauses: [round-trip]
    input:
      json: '{"a": {"name": "n", "type": "t", "body": "b", "size": "1"}}'
    expect:
      json: '{"a": {"name": "n", "type": "t", "body": "b", "size": "1"}}'

  - name: dot-in-inner-key
    about: A dot in an inner key comes back, unless the library refuses to write it.
    clauses: [round-trip, punctuation]
    input:
      json: '{"a": {"x.y": "1"}}'
    expect:
      one_of:
        - {json: '{"a": {"x.y": "1"}}'}
        - {refused: true}
