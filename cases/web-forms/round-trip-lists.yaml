op: web-forms.round-trip
cases:
  - name: texts-1
    about: One item is still a list.
    clauses: [round-trip]
    input:
      json: '{"t": ["p"]}'
    expect:
      json: '{"t": ["p"]}'

  - name: texts-2
    about: Two items make a list.
    clauses: [round-trip]
    input:
      json: '{"t": ["p", "q"]}'
    expect:
      json: '{"t": ["p", "q"]}'

  - name: texts-3
    about: A third item joins the same list.
    clauses: [round-trip]
    input:
      json: '{"t": ["p", "q", "r"]}'
    expect:
      json: '{"t": ["p", "q", "r"]}'

  - name: texts-21
    about: The list goes on past 20 items, and keeps its order past the tenth.
    clauses: [round-trip]
    input:
      json: !json {t: [!repeat {times: 21, item: "v{i}"}]}
    expect:
      json: !json {t: [!repeat {times: 21, item: "v{i}"}]}

  - name: texts-22
    about: A list that has passed 21 items stays a list.
    clauses: [round-trip]
    input:
      json: !json {t: [!repeat {times: 22, item: "v{i}"}]}
    expect:
      json: !json {t: [!repeat {times: 22, item: "v{i}"}]}

  - name: texts-101
    about: More than a hundred items arrive as a list, or are refused.
    clauses: [round-trip, no-silent-cut]
    input:
      json: !json {t: [!repeat {times: 101, item: "v{i}"}]}
    expect:
      one_of:
        - {json: !json {t: [!repeat {times: 101, item: "v{i}"}]}}
        - {refused: true}

  - name: texts-1001
    about: More than a thousand items arrive as a list, or are refused.
    clauses: [round-trip, no-silent-cut]
    input:
      json: !json {t: [!repeat {times: 1001, item: "v{i}"}]}
    expect:
      one_of:
        - {json: !json {t: [!repeat {times: 1001, item: "v{i}"}]}}
        - {refused: true}

  - name: texts-blank-first
    about: A blank item keeps its place at the start.
    clauses: [round-trip]
    input:
      json: '{"t": ["", "q"]}'
    expect:
      json: '{"t": ["", "q"]}'

  - name: texts-blank-later
    about: Blank items keep their places in the middle and at the end.
    clauses: [round-trip]
    input:
      json: '{"t": ["p", "", "r", ""]}'
    expect:
      json: '{"t": ["p", "", "r", ""]}'

  - name: texts-equal-items
    about: Equal items are all kept.
    clauses: [round-trip]
    input:
      json: '{"t": ["p", "p", "q", "p"]}'
    expect:
      json: '{"t": ["p", "p", "q", "p"]}'

  - name: texts-falsy-items
    about: Items that a language takes for false are kept, unsorted.
    clauses: [round-trip]
    input:
      json: '{"t": ["0", "false", "null", "0.0"]}'
    expect:
      json: '{"t": ["0", "false", "null", "0.0"]}'

  - name: texts-commas
    about: A comma does not part an item.
    clauses: [round-trip]
    input:
      json: '{"t": ["p,q", "r"]}'
    expect:
      json: '{"t": ["p,q", "r"]}'

  - name: objects-1
    about: One item is still a list.
    clauses: [round-trip]
    input:
      json: '{"t": [{"k": "p"}]}'
    expect:
      json: '{"t": [{"k": "p"}]}'

  - name: objects-2
    about: Two items make a list.
    clauses: [round-trip]
    input:
      json: '{"t": [{"k": "p"}, {"k": "q"}]}'
    expect:
      json: '{"t": [{"k": "p"}, {"k": "q"}]}'

  - name: objects-3
    about: A third item joins the same list.
    clauses: [round-trip]
    input:
      json: '{"t": [{"k": "p"}, {"k": "q"}, {"k": "r"}]}'
    expect:
      json: '{"t": [{"k": "p"}, {"k": "q"}, {"k": "r"}]}'

  - name: objects-21
    about: The list goes on past 20 items, and keeps its order past the tenth.
    clauses: [round-trip]
    input:
      json: !json {t: [!repeat {times: 21, item: {k: "v{i}"}}]}
    expect:
      json: !json {t: [!repeat {times: 21, item: {k: "v{i}"}}]}

  - name: objects-22
    about: A list that has passed 21 items stays a list.
    clauses: [round-trip]
    input:
      json: !json {t: [!repeat {times: 22, item: {k: "v{i}"}}]}
    expect:
      json: !json {t: [!repeat {times: 22, item: {k: "v{i}"}}]}

  - name: objects-101
    about: More than a hundred items arrive as a list, or are refused.
    clauses: [round-trip, no-silent-cut]
    input:
      json: !json {t: [!repeat {times: 101, item: {k: "v{i}"}}]}
    expect:
      one_of:
        - {json: !json {t: [!repeat {times: 101, item: {k: "v{i}"}}]}}
        - {refused: true}

  - name: objects-1001
    about: More than a thousand items arrive as a list, or are refused.
    clauses: [round-trip, no-silent-cut]
    input:
      json: !json {t: [!repeat {times: 1001, item: {k: "v{i}"}}]}
    expect:
      one_of:
        - {json: !json {t: [!repeat {times: 1001, item: {k: "v{i}"}}]}}
        - {refused: true}

  - name: objects-blank-first
    about: A blank item keeps its place at the start.
    clauses: [round-trip]
    input:
      json: '{"t": [{"k": ""}, {"k": "q"}]}'
    expect:
      json: '{"t": [{"k": ""}, {"k": "q"}]}'

  - name: objects-blank-later
    about: Blank items keep their places in the middle and at the end.
    clauses: [round-trip]
    input:
      json: '{"t": [{"k": "p"}, {"k": ""}, {"k": "r"}, {"k": ""}]}'
    expect:
      json: '{"t": [{"k": "p"}, {"k": ""}, {"k": "r"}, {"k": ""}]}'

  - name: objects-equal-items
    about: Equal items are all kept.
    clauses: [round-trip]
    input:
      json: '{"t": [{"k": "p"}, {"k": "p"}, {"k": "q"}, {"k": "p"}]}'
    expect:
      json: '{"t": [{"k": "p"}, {"k": "p"}, {"k": "q"}, {"k": "p"}]}'

  - name: objects-falsy-items
    about: Items that a language takes for false are kept, unsorted.
    clauses: [round-trip]
    input:
      json: '{"t": [{"k": "0"}, {"k": "false"}, {"k": "null"}, {"k": "0.0"}]}'
    expect:
      json: '{"t": [{"k": "0"}, {"k": "false"}, {"k": "null"}, {"k": "0.0"}]}'

  - name: objects-commas
    about: A comma does not part an item.
    clauses: [round-trip]
    input:
      json: '{"t": [{"k": "p,q"}, {"k": "r"}]}'
    expect:
      json: '{"t": [{"k": "p,q"}, {"k": "r"}]}'
