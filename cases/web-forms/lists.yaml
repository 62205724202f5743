# Lists, in each notation that makes one. The lists of `round-trip` are in round-trip-lists.yaml.
spec: web-forms
ops: [urlencoded, multipart, entries, form]
scenarios:
  - name: repeat-1
    about: A lone value is no list.
    clauses: [repeat]
    input:
      notations: [repeat]
      fields: [["t", "p"]]
    expect:
      json: '{"t": "p"}'

  - name: repeat-2
    about: Two items make a list.
    clauses: [repeat]
    input:
      notations: [repeat]
      fields: [["t", "p"], ["t", "q"]]
    expect:
      json: '{"t": ["p", "q"]}'

  - name: repeat-3
    about: A third item joins the same list.
    clauses: [repeat]
    input:
      notations: [repeat]
      fields: [["t", "p"], ["t", "q"], ["t", "r"]]
    expect:
      json: '{"t": ["p", "q", "r"]}'

  - name: repeat-21
    about: The list goes on past 20 items, and keeps its order past the tenth.
    clauses: [repeat]
    input:
      notations: [repeat]
      fields: [!repeat {times: 21, item: ["t", "v{i}"]}]
    expect:
      json: !json {t: [!repeat {times: 21, item: "v{i}"}]}

  - name: repeat-22
    about: A list that has passed 21 items stays a list.
    clauses: [repeat]
    input:
      notations: [repeat]
      fields: [!repeat {times: 22, item: ["t", "v{i}"]}]
    expect:
      json: !json {t: [!repeat {times: 22, item: "v{i}"}]}

  - name: repeat-101
    about: More than a hundred items arrive as a list, or are refused.
    clauses: [repeat, no-silent-cut]
    input:
      notations: [repeat]
      fields: [!repeat {times: 101, item: ["t", "v{i}"]}]
    expect:
      one_of:
        - {json: !json {t: [!repeat {times: 101, item: "v{i}"}]}}
        - {refused: true}

  - name: repeat-1001
    about: More than a thousand items arrive as a list, or are refused.
    clauses: [repeat, no-silent-cut]
    input:
      notations: [repeat]
      fields: [!repeat {times: 1001, item: ["t", "v{i}"]}]
    expect:
      one_of:
        - {json: !json {t: [!repeat {times: 1001, item: "v{i}"}]}}
        - {refused: true}

  - name: repeat-blank-first
    about: A blank item keeps its place at the start.
    clauses: [repeat]
    input:
      notations: [repeat]
      fields: [["t", ""], ["t", "q"]]
    expect:
      json: '{"t": ["", "q"]}'

  - name: repeat-blank-later
    about: Blank items keep their places in the middle and at the end.
    clauses: [repeat]
    input:
      notations: [repeat]
      fields: [["t", "p"], ["t", ""], ["t", "r"], ["t", ""]]
    expect:
      json: '{"t": ["p", "", "r", ""]}'

  - name: repeat-equal-items
    about: Equal items are all kept.
    clauses: [repeat]
    input:
      notations: [repeat]
      fields: [["t", "p"], ["t", "p"], ["t", "q"], ["t", "p"]]
    expect:
      json: '{"t": ["p", "p", "q", "p"]}'

  - name: repeat-falsy-items
    about: Items that a language takes for false are kept, unsorted.
    clauses: [repeat]
    input:
      notations: [repeat]
      fields: [["t", "0"], ["t", "false"], ["t", "null"], ["t", "0.0"]]
    expect:
      json: '{"t": ["0", "false", "null", "0.0"]}'

  - name: repeat-commas
    about: A comma does not part an item.
    clauses: [repeat]
    input:
      notations: [repeat]
      fields: [["t", "p,q"], ["t", "r"]]
    expect:
      json: '{"t": ["p,q", "r"]}'

  - name: repeat-interleaved
    about: The items of two lists may come in turns.
    clauses: [repeat]
    input:
      notations: [repeat]
      fields: [["t", "p"], ["u", "r"], ["t", "q"], ["u", "s"]]
    expect:
      json: '{"t": ["p", "q"], "u": ["r", "s"]}'

  - name: repeat-beside-a-field
    about: A list leaves a lone field beside it alone.
    clauses: [repeat]
    input:
      notations: [repeat]
      fields: [["name", "Ann"], ["b", "p"], ["b", "q"]]
    expect:
      json: '{"name": "Ann", "b": ["p", "q"]}'

  - name: append-1
    about: One item is still a list.
    clauses: [append]
    input:
      notations: [append]
      fields: [["t[]", "p"]]
    expect:
      json: '{"t": ["p"]}'

  - name: append-2
    about: Two items make a list.
    clauses: [append]
    input:
      notations: [append]
      fields: [["t[]", "p"], ["t[]", "q"]]
    expect:
      json: '{"t": ["p", "q"]}'

  - name: append-3
    about: A third item joins the same list.
    clauses: [append]
    input:
      notations: [append]
      fields: [["t[]", "p"], ["t[]", "q"], ["t[]", "r"]]
    expect:
      json: '{"t": ["p", "q", "r"]}'

  - name: append-21
    about: The list goes on past 20 items, and keeps its order past the tenth.
    clauses: [append]
    input:
      notations: [append]
      fields: [!repeat {times: 21, item: ["t[]", "v{i}"]}]
    expect:
      json: !json {t: [!repeat {times: 21, item: "v{i}"}]}

  - name: append-22
    about: A list that has passed 21 items stays a list.
    clauses: [append]
    input:
      notations: [append]
      fields: [!repeat {times: 22, item: ["t[]", "v{i}"]}]
    expect:
      json: !json {t: [!repeat {times: 22, item: "v{i}"}]}

  - name: append-101
    about: More than a hundred items arrive as a list, or are refused.
    clauses: [append, no-silent-cut]
    input:
      notations: [append]
      fields: [!repeat {times: 101, item: ["t[]", "v{i}"]}]
    expect:
      one_of:
        - {json: !json {t: [!repeat {times: 101, item: "v{i}"}]}}
        - {refused: true}

  - name: append-1001
    about: More than a thousand items arrive as a list, or are refused.
    clauses: [append, no-silent-cut]
    input:
      notations: [append]
      fields: [!repeat {times: 1001, item: ["t[]", "v{i}"]}]
    expect:
      one_of:
        - {json: !json {t: [!repeat {times: 1001, item: "v{i}"}]}}
        - {refused: true}

  - name: append-blank-first
    about: A blank item keeps its place at the start.
    clauses: [append]
    input:
      notations: [append]
      fields: [["t[]", ""], ["t[]", "q"]]
    expect:
      json: '{"t": ["", "q"]}'

  - name: append-blank-later
    about: Blank items keep their places in the middle and at the end.
    clauses: [append]
    input:
      notations: [append]
      fields: [["t[]", "p"], ["t[]", ""], ["t[]", "r"], ["t[]", ""]]
    expect:
      json: '{"t": ["p", "", "r", ""]}'

  - name: append-equal-items
    about: Equal items are all kept.
    clauses: [append]
    input:
      notations: [append]
      fields: [["t[]", "p"], ["t[]", "p"], ["t[]", "q"], ["t[]", "p"]]
    expect:
      json: '{"t": ["p", "p", "q", "p"]}'

  - name: append-falsy-items
    about: Items that a language takes for false are kept, unsorted.
    clauses: [append]
    input:
      notations: [append]
      fields: [["t[]", "0"], ["t[]", "false"], ["t[]", "null"], ["t[]", "0.0"]]
    expect:
      json: '{"t": ["0", "false", "null", "0.0"]}'

  - name: append-commas
    about: A comma does not part an item.
    clauses: [append]
    input:
      notations: [append]
      fields: [["t[]", "p,q"], ["t[]", "r"]]
    expect:
      json: '{"t": ["p,q", "r"]}'

  - name: append-interleaved
    about: The items of two lists may come in turns.
    clauses: [append]
    input:
      notations: [append]
      fields: [["t[]", "p"], ["u[]", "r"], ["t[]", "q"], ["u[]", "s"]]
    expect:
      json: '{"t": ["p", "q"], "u": ["r", "s"]}'

  - name: indices-1
    about: One item is still a list.
    clauses: [indices]
    input:
      notations: [indices]
      fields: [["t[0]", "p"]]
    expect:
      json: '{"t": ["p"]}'

  - name: indices-2
    about: Two items make a list.
    clauses: [indices]
    input:
      notations: [indices]
      fields: [["t[0]", "p"], ["t[1]", "q"]]
    expect:
      json: '{"t": ["p", "q"]}'

  - name: indices-3
    about: A third item joins the same list.
    clauses: [indices]
    input:
      notations: [indices]
      fields: [["t[0]", "p"], ["t[1]", "q"], ["t[2]", "r"]]
    expect:
      json: '{"t": ["p", "q", "r"]}'

  - name: indices-21
    about: The list goes on past 20 items, and keeps its order past the tenth.
    clauses: [indices]
    input:
      notations: [indices]
      fields: [!repeat {times: 21, item: ["t[{i}]", "v{i}"]}]
    expect:
      json: !json {t: [!repeat {times: 21, item: "v{i}"}]}

  - name: indices-22
    about: An index above 20 does not turn the list into something else.
    clauses: [indices]
    input:
      notations: [indices]
      fields: [!repeat {times: 22, item: ["t[{i}]", "v{i}"]}]
    expect:
      json: !json {t: [!repeat {times: 22, item: "v{i}"}]}

  - name: indices-101
    about: More than a hundred items arrive as a list, or are refused.
    clauses: [indices, no-silent-cut]
    input:
      notations: [indices]
      fields: [!repeat {times: 101, item: ["t[{i}]", "v{i}"]}]
    expect:
      one_of:
        - {json: !json {t: [!repeat {times: 101, item: "v{i}"}]}}
        - {refused: true}

  - name: indices-1001
    about: More than a thousand items arrive as a list, or are refused.
    clauses: [indices, no-silent-cut]
    input:
      notations: [indices]
      fields: [!repeat {times: 1001, item: ["t[{i}]", "v{i}"]}]
    expect:
      one_of:
        - {json: !json {t: [!repeat {times: 1001, item: "v{i}"}]}}
        - {refused: true}

  - name: indices-blank-first
    about: A blank item keeps its place at the start.
    clauses: [indices]
    input:
      notations: [indices]
      fields: [["t[0]", ""], ["t[1]", "q"]]
    expect:
      json: '{"t": ["", "q"]}'

  - name: indices-blank-later
    about: Blank items keep their places in the middle and at the end.
    clauses: [indices]
    input:
      notations: [indices]
      fields: [["t[0]", "p"], ["t[1]", ""], ["t[2]", "r"], ["t[3]", ""]]
    expect:
      json: '{"t": ["p", "", "r", ""]}'

  - name: indices-equal-items
    about: Equal items are all kept.
    clauses: [indices]
    input:
      notations: [indices]
      fields: [["t[0]", "p"], ["t[1]", "p"], ["t[2]", "q"], ["t[3]", "p"]]
    expect:
      json: '{"t": ["p", "p", "q", "p"]}'

  - name: indices-falsy-items
    about: Items that a language takes for false are kept, unsorted.
    clauses: [indices]
    input:
      notations: [indices]
      fields: [["t[0]", "0"], ["t[1]", "false"], ["t[2]", "null"], ["t[3]", "0.0"]]
    expect:
      json: '{"t": ["0", "false", "null", "0.0"]}'

  - name: indices-commas
    about: A comma does not part an item.
    clauses: [indices]
    input:
      notations: [indices]
      fields: [["t[0]", "p,q"], ["t[1]", "r"]]
    expect:
      json: '{"t": ["p,q", "r"]}'

  - name: indices-interleaved
    about: The items of two lists may come in turns.
    clauses: [indices]
    input:
      notations: [indices]
      fields: [["t[0]", "p"], ["u[0]", "r"], ["t[1]", "q"], ["u[1]", "s"]]
    expect:
      json: '{"t": ["p", "q"], "u": ["r", "s"]}'

  - name: rows-1
    about: One item is still a list.
    clauses: [rows]
    input:
      notations: [rows]
      fields: [["t[][k]", "p"]]
    expect:
      json: '{"t": [{"k": "p"}]}'

  - name: rows-2
    about: Two items make a list.
    clauses: [rows]
    input:
      notations: [rows]
      fields: [["t[][k]", "p"], ["t[][k]", "q"]]
    expect:
      json: '{"t": [{"k": "p"}, {"k": "q"}]}'

  - name: rows-3
    about: A third item joins the same list.
    clauses: [rows]
    input:
      notations: [rows]
      fields: [["t[][k]", "p"], ["t[][k]", "q"], ["t[][k]", "r"]]
    expect:
      json: '{"t": [{"k": "p"}, {"k": "q"}, {"k": "r"}]}'

  - name: rows-21
    about: The list goes on past 20 items, and keeps its order past the tenth.
    clauses: [rows]
    input:
      notations: [rows]
      fields: [!repeat {times: 21, item: ["t[][k]", "v{i}"]}]
    expect:
      json: !json {t: [!repeat {times: 21, item: {k: "v{i}"}}]}

  - name: rows-22
    about: A list that has passed 21 items stays a list.
    clauses: [rows]
    input:
      notations: [rows]
      fields: [!repeat {times: 22, item: ["t[][k]", "v{i}"]}]
    expect:
      json: !json {t: [!repeat {times: 22, item: {k: "v{i}"}}]}

  - name: rows-101
    about: More than a hundred items arrive as a list, or are refused.
    clauses: [rows, no-silent-cut]
    input:
      notations: [rows]
      fields: [!repeat {times: 101, item: ["t[][k]", "v{i}"]}]
    expect:
      one_of:
        - {json: !json {t: [!repeat {times: 101, item: {k: "v{i}"}}]}}
        - {refused: true}

  - name: rows-1001
    about: More than a thousand items arrive as a list, or are refused.
    clauses: [rows, no-silent-cut]
    input:
      notations: [rows]
      fields: [!repeat {times: 1001, item: ["t[][k]", "v{i}"]}]
    expect:
      one_of:
        - {json: !json {t: [!repeat {times: 1001, item: {k: "v{i}"}}]}}
        - {refused: true}

  - name: rows-blank-first
    about: A blank item keeps its place at the start.
    clauses: [rows]
    input:
      notations: [rows]
      fields: [["t[][k]", ""], ["t[][k]", "q"]]
    expect:
      json: '{"t": [{"k": ""}, {"k": "q"}]}'

  - name: rows-blank-later
    about: Blank items keep their places in the middle and at the end.
    clauses: [rows]
    input:
      notations: [rows]
      fields: [["t[][k]", "p"], ["t[][k]", ""], ["t[][k]", "r"], ["t[][k]", ""]]
    expect:
      json: '{"t": [{"k": "p"}, {"k": ""}, {"k": "r"}, {"k": ""}]}'

  - name: rows-equal-items
    about: Equal items are all kept.
    clauses: [rows]
    input:
      notations: [rows]
      fields: [["t[][k]", "p"], ["t[][k]", "p"], ["t[][k]", "q"], ["t[][k]", "p"]]
    expect:
      json: '{"t": [{"k": "p"}, {"k": "p"}, {"k": "q"}, {"k": "p"}]}'

  - name: rows-falsy-items
    about: Items that a language takes for false are kept, unsorted.
    clauses: [rows]
    input:
      notations: [rows]
      fields: [["t[][k]", "0"], ["t[][k]", "false"], ["t[][k]", "null"], ["t[][k]", "0.0"]]
    expect:
      json: '{"t": [{"k": "0"}, {"k": "false"}, {"k": "null"}, {"k": "0.0"}]}'

  - name: rows-commas
    about: A comma does not part an item.
    clauses: [rows]
    input:
      notations: [rows]
      fields: [["t[][k]", "p,q"], ["t[][k]", "r"]]
    expect:
      json: '{"t": [{"k": "p,q"}, {"k": "r"}]}'

  - name: rows-interleaved
    about: The items of two lists may come in turns.
    clauses: [rows]
    input:
      notations: [rows]
      fields: [["t[][k]", "p"], ["u[][k]", "r"], ["t[][k]", "q"], ["u[][k]", "s"]]
    expect:
      json: '{"t": [{"k": "p"}, {"k": "q"}], "u": [{"k": "r"}, {"k": "s"}]}'

  - name: indices-out-of-order
    about: An index gives the place, whichever field comes first. A host whose lists are ordered maps may show the keys.
    clauses: [indices]
    input:
      notations: [indices]
      fields: [["t[1]", "q"], ["t[0]", "p"]]
    expect:
      one_of:
        - {json: '{"t": ["p", "q"]}'}
        - {json: '{"t": {"0": "p", "1": "q"}}'}
