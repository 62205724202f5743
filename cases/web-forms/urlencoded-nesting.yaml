op: web-forms.urlencoded
cases:
  - name: brackets-1
    about: An object of 1 member.
    clauses: [brackets]
    input:
      notations: [brackets]
      body: "a%5Bj%5D=p"
    expect:
      json: '{"a": {"j": "p"}}'

  - name: brackets-2
    about: An object of 2 members.
    clauses: [brackets]
    input:
      notations: [brackets]
      body: "a%5Bj%5D=p&a%5Bk%5D=q"
    expect:
      json: '{"a": {"j": "p", "k": "q"}}'

  - name: brackets-3
    about: An object of 3 members.
    clauses: [brackets]
    input:
      notations: [brackets]
      body: "a%5Bj%5D=p&a%5Bk%5D=q&a%5Bl%5D=r"
    expect:
      json: '{"a": {"j": "p", "k": "q", "l": "r"}}'

  - name: brackets-21
    about: An object of 21 members.
    clauses: [brackets]
    input:
      notations: [brackets]
      body: !join [!repeat {times: 20, item: "a%5Bk{i}%5D=v{i}&"}, "a%5Bk20%5D=v20"]
    expect:
      json: !json {a: {<<: [!repeat {times: 21, item: {"k{i}": "v{i}"}}]}}

  - name: brackets-22
    about: An object of 22 members.
    clauses: [brackets]
    input:
      notations: [brackets]
      body: !join [!repeat {times: 21, item: "a%5Bk{i}%5D=v{i}&"}, "a%5Bk21%5D=v21"]
    expect:
      json: !json {a: {<<: [!repeat {times: 22, item: {"k{i}": "v{i}"}}]}}

  - name: brackets-101
    about: An object of 101 members arrives whole, or is refused.
    clauses: [brackets, no-silent-cut]
    input:
      notations: [brackets]
      body: !join [!repeat {times: 100, item: "a%5Bk{i}%5D=v{i}&"}, "a%5Bk100%5D=v100"]
    expect:
      one_of:
        - {json: !json {a: {<<: [!repeat {times: 101, item: {"k{i}": "v{i}"}}]}}}
        - {refused: true}

  - name: brackets-1001
    about: An object of 1,001 members arrives whole, or is refused.
    clauses: [brackets, no-silent-cut]
    input:
      notations: [brackets]
      body: !join [!repeat {times: 1000, item: "a%5Bk{i}%5D=v{i}&"}, "a%5Bk1000%5D=v1000"]
    expect:
      one_of:
        - {json: !json {a: {<<: [!repeat {times: 1001, item: {"k{i}": "v{i}"}}]}}}
        - {refused: true}

  - name: brackets-branches
    about: Objects that share a parent keep their own members.
    clauses: [brackets]
    input:
      notations: [brackets]
      body: "a%5Bb%5D%5Bk%5D=1&a%5Bc%5D%5Bk%5D=2&a%5Bk%5D=3&k=4"
    expect:
      json: '{"a": {"b": {"k": "1"}, "c": {"k": "2"}, "k": "3"}, "k": "4"}'

  - name: brackets-inner-siblings
    about: A second member joins the inner object that the first made.
    clauses: [brackets]
    input:
      notations: [brackets]
      body: "a%5Bb%5D%5Bj%5D=1&a%5Bb%5D%5Bk%5D=2"
    expect:
      json: '{"a": {"b": {"j": "1", "k": "2"}}}'

  - name: brackets-inner-object-again
    about: A field returns to an inner object after another has been made.
    clauses: [brackets]
    input:
      notations: [brackets]
      body: "a%5Bb%5D%5Bj%5D=1&a%5Bc%5D%5Bj%5D=3&a%5Bb%5D%5Bk%5D=2"
    expect:
      json: '{"a": {"b": {"j": "1", "k": "2"}, "c": {"j": "3"}}}'

  - name: brackets-inner-repeat
    about: A repeated name makes a list two levels down too.
    clauses: [together, repeat, brackets]
    input:
      notations: [repeat, brackets]
      body: "a%5Bb%5D%5Bt%5D=p&a%5Bb%5D%5Bt%5D=q"
    expect:
      json: '{"a": {"b": {"t": ["p", "q"]}}}'

  - name: brackets-inner-append
    about: Appended items make a list two levels down too.
    clauses: [together, append, brackets]
    input:
      notations: [append, brackets]
      body: "a%5Bb%5D%5Bt%5D%5B%5D=p&a%5Bb%5D%5Bt%5D%5B%5D=q"
    expect:
      json: '{"a": {"b": {"t": ["p", "q"]}}}'

  - name: brackets-interleaved
    about: The members of two objects may come in turns.
    clauses: [brackets]
    input:
      notations: [brackets]
      body: "a%5Bj%5D=1&b%5Bj%5D=3&a%5Bk%5D=2&b%5Bk%5D=4"
    expect:
      json: '{"a": {"j": "1", "k": "2"}, "b": {"j": "3", "k": "4"}}'

  - name: brackets-same-key-twice-over
    about: A key may stand inside an object of its own name.
    clauses: [brackets]
    input:
      notations: [brackets]
      body: "a%5Ba%5D%5Ba%5D=1"
    expect:
      json: '{"a": {"a": {"a": "1"}}}'

  - name: brackets-blank-member
    about: A blank member is still a member.
    clauses: [brackets]
    input:
      notations: [brackets]
      body: "a%5Bj%5D=&a%5Bk%5D=1"
    expect:
      json: '{"a": {"j": "", "k": "1"}}'

  - name: brackets-key-starts-with-digit
    about: A key that only starts like a number is a key.
    clauses: [brackets]
    input:
      notations: [brackets]
      body: "a%5B1st%5D=p&a%5B8f3e-01%5D=q&a%5B1e3%5D=r"
    expect:
      json: '{"a": {"1st": "p", "8f3e-01": "q", "1e3": "r"}}'

  - name: brackets-punctuation-in-key
    about: Punctuation that no notation uses stays in a key.
    clauses: [punctuation, brackets]
    input:
      notations: [brackets]
      body: "a%5Bfirst-name%5D=1&a%5Bb_c%5D=2&a%5Bx%3Ay%5D=3&a%5Bp%2Fq%5D=4&a%5B%24r%5D=5&a%5Bs%2Ct%5D=6"
    expect:
      json: '{"a": {"first-name": "1", "b_c": "2", "x:y": "3", "p/q": "4", "$r": "5", "s,t": "6"}}'

  - name: brackets-punctuation-before-key
    about: Punctuation that no notation uses stays in the name of an object.
    clauses: [punctuation, brackets]
    input:
      notations: [brackets]
      body: "user-info%5Bk%5D=1&x%3Ay%5Bk%5D=2"
    expect:
      json: '{"user-info": {"k": "1"}, "x:y": {"k": "2"}}'

  - name: brackets-space-in-key
    about: A space stays in a key.
    clauses: [punctuation, brackets]
    input:
      notations: [brackets]
      body: "a%5Bfirst+name%5D=1"
    expect:
      json: '{"a": {"first name": "1"}}'

  - name: brackets-separators-in-key
    about: An ampersand or an equals sign in a key parts nothing.
    clauses: [punctuation, brackets]
    input:
      notations: [brackets]
      body: "a%5Bb%26c%5D=1&a%5Bd%3De%5D=2"
    expect:
      json: '{"a": {"b&c": "1", "d=e": "2"}}'

  - name: brackets-key-beyond-ascii
    about: A key may be in any script.
    clauses: [brackets]
    input:
      notations: [brackets]
      body: "%E4%BD%8F%E6%89%80%5Bcitt%C3%A0%5D=1"
    expect:
      json: '{"住所": {"città": "1"}}'

  - name: brackets-key-length
    about: An object with a member called length is no list.
    clauses: [special-names, brackets]
    input:
      notations: [brackets]
      body: "a%5Blength%5D=2&a%5Bk%5D=1"
    expect:
      json: '{"a": {"length": "2", "k": "1"}}'

  - name: brackets-key-of-a-prototype
    about: A key that every JavaScript object inherits is a key.
    clauses: [special-names, brackets]
    input:
      notations: [brackets]
      body: "a%5Bconstructor%5D=1&a%5BtoString%5D=2"
    expect:
      one_of:
        - {json: '{"a": {"constructor": "1", "toString": "2"}}'}
        - {refused: true}

  - name: brackets-looks-like-a-file
    about: An object with the members of a file is an object.
    clauses: [brackets]
    input:
      notations: [brackets]
      body: "a%5Bname%5D=n&a%5Btype%5D=t&a%5Bbody%5D=b&a%5Bsize%5D=1"
    expect:
      json: '{"a": {"name": "n", "type": "t", "body": "b", "size": "1"}}'

  - name: dots-1
    about: An object of 1 member.
    clauses: [dots]
    input:
      notations: [dots]
      body: "a.j=p"
    expect:
      json: '{"a": {"j": "p"}}'

  - name: dots-2
    about: An object of 2 members.
    clauses: [dots]
    input:
      notations: [dots]
      body: "a.j=p&a.k=q"
    expect:
      json: '{"a": {"j": "p", "k": "q"}}'

  - name: dots-3
    about: An object of 3 members.
    clauses: [dots]
    input:
      notations: [dots]
      body: "a.j=p&a.k=q&a.l=r"
    expect:
      json: '{"a": {"j": "p", "k": "q", "l": "r"}}'

  - name: dots-21
    about: An object of 21 members.
    clauses: [dots]
    input:
      notations: [dots]
      body: !join [!repeat {times: 20, item: "a.k{i}=v{i}&"}, "a.k20=v20"]
    expect:
      json: !json {a: {<<: [!repeat {times: 21, item: {"k{i}": "v{i}"}}]}}

  - name: dots-22
    about: An object of 22 members.
    clauses: [dots]
    input:
      notations: [dots]
      body: !join [!repeat {times: 21, item: "a.k{i}=v{i}&"}, "a.k21=v21"]
    expect:
      json: !json {a: {<<: [!repeat {times: 22, item: {"k{i}": "v{i}"}}]}}

  - name: dots-101
    about: An object of 101 members arrives whole, or is refused.
    clauses: [dots, no-silent-cut]
    input:
      notations: [dots]
      body: !join [!repeat {times: 100, item: "a.k{i}=v{i}&"}, "a.k100=v100"]
    expect:
      one_of:
        - {json: !json {a: {<<: [!repeat {times: 101, item: {"k{i}": "v{i}"}}]}}}
        - {refused: true}

  - name: dots-1001
    about: An object of 1,001 members arrives whole, or is refused.
    clauses: [dots, no-silent-cut]
    input:
      notations: [dots]
      body: !join [!repeat {times: 1000, item: "a.k{i}=v{i}&"}, "a.k1000=v1000"]
    expect:
      one_of:
        - {json: !json {a: {<<: [!repeat {times: 1001, item: {"k{i}": "v{i}"}}]}}}
        - {refused: true}

  - name: dots-branches
    about: Objects that share a parent keep their own members.
    clauses: [dots]
    input:
      notations: [dots]
      body: "a.b.k=1&a.c.k=2&a.k=3&k=4"
    expect:
      json: '{"a": {"b": {"k": "1"}, "c": {"k": "2"}, "k": "3"}, "k": "4"}'

  - name: dots-inner-siblings
    about: A second member joins the inner object that the first made.
    clauses: [dots]
    input:
      notations: [dots]
      body: "a.b.j=1&a.b.k=2"
    expect:
      json: '{"a": {"b": {"j": "1", "k": "2"}}}'

  - name: dots-inner-object-again
    about: A field returns to an inner object after another has been made.
    clauses: [dots]
    input:
      notations: [dots]
      body: "a.b.j=1&a.c.j=3&a.b.k=2"
    expect:
      json: '{"a": {"b": {"j": "1", "k": "2"}, "c": {"j": "3"}}}'

  - name: dots-inner-repeat
    about: A repeated name makes a list two levels down too.
    clauses: [together, repeat, dots]
    input:
      notations: [repeat, dots]
      body: "a.b.t=p&a.b.t=q"
    expect:
      json: '{"a": {"b": {"t": ["p", "q"]}}}'

  - name: dots-inner-append
    about: Appended items make a list two levels down too.
    clauses: [together, append, dots]
    input:
      notations: [append, dots]
      body: "a.b.t%5B%5D=p&a.b.t%5B%5D=q"
    expect:
      json: '{"a": {"b": {"t": ["p", "q"]}}}'

  - name: dots-interleaved
    about: The members of two objects may come in turns.
    clauses: [dots]
    input:
      notations: [dots]
      body: "a.j=1&b.j=3&a.k=2&b.k=4"
    expect:
      json: '{"a": {"j": "1", "k": "2"}, "b": {"j": "3", "k": "4"}}'

  - name: dots-same-key-twice-over
    about: A key may stand inside an object of its own name.
    clauses: [dots]
    input:
      notations: [dots]
      body: "a.a.a=1"
    expect:
      json: '{"a": {"a": {"a": "1"}}}'

  - name: dots-blank-member
    about: A blank member is still a member.
    clauses: [dots]
    input:
      notations: [dots]
      body: "a.j=&a.k=1"
    expect:
      json: '{"a": {"j": "", "k": "1"}}'

  - name: dots-key-starts-with-digit
    about: A key that only starts like a number is a key.
    clauses: [dots]
    input:
      notations: [dots]
      body: "a.1st=p&a.8f3e-01=q&a.1e3=r"
    expect:
      json: '{"a": {"1st": "p", "8f3e-01": "q", "1e3": "r"}}'

  - name: dots-punctuation-in-key
    about: Punctuation that no notation uses stays in a key.
    clauses: [punctuation, dots]
    input:
      notations: [dots]
      body: "a.first-name=1&a.b_c=2&a.x%3Ay=3&a.p%2Fq=4&a.%24r=5&a.s%2Ct=6"
    expect:
      json: '{"a": {"first-name": "1", "b_c": "2", "x:y": "3", "p/q": "4", "$r": "5", "s,t": "6"}}'

  - name: dots-punctuation-before-key
    about: Punctuation that no notation uses stays in the name of an object.
    clauses: [punctuation, dots]
    input:
      notations: [dots]
      body: "user-info.k=1&x%3Ay.k=2"
    expect:
      json: '{"user-info": {"k": "1"}, "x:y": {"k": "2"}}'

  - name: dots-space-in-key
    about: A space stays in a key.
    clauses: [punctuation, dots]
    input:
      notations: [dots]
      body: "a.first+name=1"
    expect:
      json: '{"a": {"first name": "1"}}'

  - name: dots-separators-in-key
    about: An ampersand or an equals sign in a key parts nothing.
    clauses: [punctuation, dots]
    input:
      notations: [dots]
      body: "a.b%26c=1&a.d%3De=2"
    expect:
      json: '{"a": {"b&c": "1", "d=e": "2"}}'

  - name: dots-key-beyond-ascii
    about: A key may be in any script.
    clauses: [dots]
    input:
      notations: [dots]
      body: "%E4%BD%8F%E6%89%80.citt%C3%A0=1"
    expect:
      json: '{"住所": {"città": "1"}}'

  - name: dots-key-length
    about: An object with a member called length is no list.
    clauses: [special-names, dots]
    input:
      notations: [dots]
      body: "a.length=2&a.k=1"
    expect:
      json: '{"a": {"length": "2", "k": "1"}}'

  - name: dots-key-of-a-prototype
    about: A key that every JavaScript object inherits is a key.
    clauses: [special-names, dots]
    input:
      notations: [dots]
      body: "a.constructor=1&a.toString=2"
    expect:
      one_of:
        - {json: '{"a": {"constructor": "1", "toString": "2"}}'}
        - {refused: true}

  - name: dots-looks-like-a-file
    about: An object with the members of a file is an object.
    clauses: [dots]
    input:
      notations: [dots]
      body: "a.name=n&a.type=t&a.body=b&a.size=1"
    expect:
      json: '{"a": {"name": "n", "type": "t", "body": "b", "size": "1"}}'

  - name: dot-in-brackets
    about: With no dots declared, a dot stays in a key.
    clauses: [punctuation, brackets]
    input:
      notations: [brackets]
      body: "a%5Bexample.com%5D=1"
    expect:
      json: '{"a": {"example.com": "1"}}'

  - name: brackets-after-a-dot
    about: With no bracket notation declared, brackets stay in a key.
    clauses: [punctuation, dots]
    input:
      notations: [dots]
      body: "a.k%5B0%5D=1"
    expect:
      json: '{"a": {"k[0]": "1"}}'
