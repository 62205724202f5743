op: web-forms.urlencoded
cases:
  - name: space-as-escape
    about: Scripts write a space as an escape.
    level: should
    clauses: [other-clients, urlencoded]
    input:
      body: "a=x%20y"
    expect:
      json: '{"a": "x y"}'

  - name: lower-case-escapes
    about: ".NET writes escapes in lower case."
    level: should
    clauses: [other-clients, urlencoded]
    input:
      body: "a%c3%a9=%2f%c3%a9"
    expect:
      json: '{"aé": "/é"}'

  - name: lower-case-brackets
    about: ".NET escapes brackets in lower case."
    level: should
    clauses: [other-clients, urlencoded]
    input:
      notations: [brackets]
      body: "a%5bk%5d=1"
    expect:
      json: '{"a": {"k": "1"}}'

  - name: bare-marks
    about: Scripts leave these marks unescaped.
    level: should
    clauses: [other-clients, urlencoded]
    input:
      body: "a=~!'()"
    expect:
      json: '{"a": "~!''()"}'

  - name: bare-url
    about: With curl, a URL goes as it was typed.
    level: should
    clauses: [other-clients, urlencoded]
    input:
      body: "a=http://x.test/p?q@r,s"
    expect:
      json: '{"a": "http://x.test/p?q@r,s"}'

  - name: bare-equals-sign
    about: Only the first equals sign parts a field.
    level: should
    clauses: [other-clients, urlencoded]
    input:
      body: "a=eA==&b=1"
    expect:
      json: '{"a": "eA==", "b": "1"}'

  - name: bare-semicolon
    about: A semicolon parts no fields.
    level: should
    clauses: [other-clients, urlencoded]
    input:
      body: "a=1;b=2"
    expect:
      json: '{"a": "1;b=2"}'

  - name: bare-utf-8
    about: With curl, other scripts go unescaped.
    level: should
    clauses: [other-clients, urlencoded]
    input:
      body: "名=é"
    expect:
      json: '{"名": "é"}'

  - name: bare-brackets-in-value
    about: Brackets and an equals sign in a value part nothing.
    level: should
    clauses: [other-clients, urlencoded]
    input:
      body: "a=[p]=q"
    expect:
      json: '{"a": "[p]=q"}'

  - name: escaped-letters
    about: Needless escapes are undone too.
    level: should
    clauses: [other-clients, urlencoded]
    input:
      body: "%61=%62%2D"
    expect:
      json: '{"a": "b-"}'

  - name: empty-fields
    about: An ampersand too many adds no field.
    level: should
    clauses: [other-clients, urlencoded]
    input:
      body: "&a=1&&b=2&"
    expect:
      json: '{"a": "1", "b": "2"}'

  - name: bare-append
    about: With curl, brackets go unescaped.
    level: should
    clauses: [other-clients, urlencoded]
    input:
      notations: [append]
      body: "t[]=p&t[]=q"
    expect:
      json: '{"t": ["p", "q"]}'

  - name: bare-indices
    about: With curl, brackets go unescaped.
    level: should
    clauses: [other-clients, urlencoded]
    input:
      notations: [indices]
      body: "t[0]=p&t[1]=q"
    expect:
      json: '{"t": ["p", "q"]}'

  - name: bare-brackets
    about: With curl, brackets go unescaped.
    level: should
    clauses: [other-clients, urlencoded]
    input:
      notations: [brackets]
      body: "a[j]=p&a[k]=q"
    expect:
      json: '{"a": {"j": "p", "k": "q"}}'

  - name: bare-rows
    about: With curl, brackets go unescaped.
    level: should
    clauses: [other-clients, urlencoded]
    input:
      notations: [rows]
      body: "r[][k]=p&r[][k]=q"
    expect:
      json: '{"r": [{"k": "p"}, {"k": "q"}]}'

  - name: stray-percent-sign
    about: A percent sign that starts no escape stays, and the rest is decoded; or the body is refused.
    level: should
    clauses: [other-clients, urlencoded]
    input:
      body: "a=100%+%C3%A9"
    expect:
      one_of:
        - {json: '{"a": "100% é"}'}
        - {refused: true}

  - name: no-equals-sign
    about: A name with no equals sign leaves the other fields untouched.
    level: should
    clauses: [other-clients, urlencoded]
    input:
      body: "a=1&flag&b=2"
    expect:
      json: '{"a": "1", "b": "2"}'
      at_least: true
