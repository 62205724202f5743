# Many fields, long names and values, and deep nesting.
spec: web-forms
ops: [urlencoded, multipart, entries, form, round-trip]
scenarios:
  - name: 100-fields
    about: A hundred fields are an ordinary form.
    clauses: [ordinary]
    input:
      fields: [!repeat {times: 100, item: ["f{i}", "v{i}"]}]
    expect:
      json: !json {<<: [!repeat {times: 100, item: {"f{i}": "v{i}"}}]}
    for:
      round-trip: {clauses: [round-trip, ordinary]}

  - name: 1001-fields
    about: More than a thousand fields arrive, or are refused.
    clauses: [no-silent-cut]
    input:
      fields: [!repeat {times: 1001, item: ["f{i}", "v{i}"]}]
    expect:
      one_of:
        - {json: !json {<<: [!repeat {times: 1001, item: {"f{i}": "v{i}"}}]}}
        - {refused: true}
    for:
      round-trip: {clauses: [round-trip, no-silent-cut]}

  - name: 66000-fields
    about: More fields than 16 bits count arrive, or are refused.
    ops: [urlencoded, multipart]
    level: should
    stress: true
    clauses: [no-silent-cut]
    input:
      fields: [!repeat {times: 66000, item: ["f{i}", "v"]}]
    expect:
      one_of:
        - {json: !json {<<: [!repeat {times: 66000, item: {"f{i}": "v"}}]}}
        - {refused: true}

  - name: value-of-30000-bytes
    about: A value of 30,000 bytes is ordinary.
    clauses: [ordinary]
    input:
      fields:
        - ["a", !join [!repeat {times: 3000, item: "0123456789"}]]
        - ["z", "end"]
    expect:
      json: !json {a: !join [!repeat {times: 3000, item: "0123456789"}], z: "end"}
    for:
      round-trip: {clauses: [round-trip, ordinary]}

  - name: value-of-70000-bytes
    about: A value of 70,000 bytes arrives whole, or is refused.
    clauses: [no-silent-cut]
    input:
      chunked: true
      fields:
        - ["a", !join [!repeat {times: 7000, item: "0123456789"}]]
        - ["z", "end"]
    expect:
      one_of:
        - {json: !json {a: !join [!repeat {times: 7000, item: "0123456789"}], z: "end"}}
        - {refused: true}
    for:
      round-trip: {clauses: [round-trip, no-silent-cut]}

  - name: value-of-1100000-bytes
    about: A value of 1,100,000 bytes arrives whole, or is refused.
    ops: [urlencoded, multipart]
    clauses: [no-silent-cut]
    input:
      chunked: true
      fields:
        - ["a", !join [!repeat {times: 110000, item: "0123456789"}]]
        - ["z", "end"]
    expect:
      one_of:
        - {json: !json {a: !join [!repeat {times: 110000, item: "0123456789"}], z: "end"}}
        - {refused: true}

  - name: long-value-beyond-ascii
    about: No character is broken where a long value crosses the edge of a buffer.
    ops: [urlencoded, multipart]
    clauses: [no-silent-cut]
    input:
      chunked: true
      fields: [["a", !join ["x", !repeat {times: 24000, item: "日"}]]]
    expect:
      one_of:
        - {json: !json {a: !join ["x", !repeat {times: 24000, item: "日"}]}}
        - {refused: true}

  - name: name-of-200-bytes
    about: A name of 200 bytes is ordinary.
    clauses: [ordinary]
    input:
      fields:
        - [!join [!repeat {times: 20, item: "abcdefghij"}], "1"]
        - ["z", "end"]
    expect:
      json: !join ['{"', !repeat {times: 20, item: "abcdefghij"}, '": "1", "z": "end"}']

  - name: name-of-1100-bytes
    about: A name of 1,100 bytes arrives whole, or is refused.
    clauses: [no-silent-cut]
    input:
      fields:
        - [!join [!repeat {times: 110, item: "abcdefghij"}], "1"]
        - ["z", "end"]
    expect:
      one_of:
        - {json: !join ['{"', !repeat {times: 110, item: "abcdefghij"}, '": "1", "z": "end"}']}
        - {refused: true}

  - name: name-of-66000-bytes
    about: A name of 66,000 bytes arrives whole, or is refused.
    clauses: [no-silent-cut]
    input:
      fields:
        - [!join [!repeat {times: 6600, item: "abcdefghij"}], "1"]
        - ["z", "end"]
    expect:
      one_of:
        - {json: !join ['{"', !repeat {times: 6600, item: "abcdefghij"}, '": "1", "z": "end"}']}
        - {refused: true}

  - name: brackets-4-levels
    about: Data of 4 levels is ordinary.
    clauses: [ordinary, brackets]
    input:
      notations: [brackets]
      fields: [[!join ["a", !repeat {times: 3, item: "[k]"}], "x"]]
    expect:
      json: !join ['{"a": ', !repeat {times: 3, item: '{"k": '}, '"x"', !repeat {times: 3, item: "}"}, "}"]
    for:
      round-trip: {clauses: [ordinary]}

  - name: brackets-7-levels
    about: Data of 7 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, brackets]
    input:
      notations: [brackets]
      fields: [[!join ["a", !repeat {times: 6, item: "[k]"}], "x"]]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 6, item: '{"k": '}, '"x"', !repeat {times: 6, item: "}"}, "}"]}
        - {refused: true}
    for:
      round-trip: {clauses: [no-silent-cut]}

  - name: brackets-40-levels
    about: Data of 40 levels keeps its shape, or is refused.
    ops: [urlencoded]
    clauses: [no-silent-cut, brackets]
    input:
      notations: [brackets]
      fields: [[!join ["a", !repeat {times: 39, item: "[k]"}], "x"]]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 39, item: '{"k": '}, '"x"', !repeat {times: 39, item: "}"}, "}"]}
        - {refused: true}

  - name: brackets-300-levels
    about: Data of 300 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, brackets]
    input:
      notations: [brackets]
      fields: [[!join ["a", !repeat {times: 299, item: "[k]"}], "x"]]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 299, item: '{"k": '}, '"x"', !repeat {times: 299, item: "}"}, "}"]}
        - {refused: true}
    for:
      round-trip: {clauses: [no-silent-cut]}

  - name: brackets-1100-levels
    about: Data of 1,100 levels keeps its shape, or is refused.
    ops: [urlencoded]
    level: should
    stress: true
    clauses: [no-silent-cut, brackets]
    input:
      notations: [brackets]
      fields: [[!join ["a", !repeat {times: 1099, item: "[k]"}], "x"]]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 1099, item: '{"k": '}, '"x"', !repeat {times: 1099, item: "}"}, "}"]}
        - {refused: true}

  - name: dots-4-levels
    about: Data of 4 levels is ordinary.
    ops: [urlencoded, multipart, entries, form]
    clauses: [ordinary, dots]
    input:
      notations: [dots]
      fields: [[!join ["a", !repeat {times: 3, item: ".k"}], "x"]]
    expect:
      json: !join ['{"a": ', !repeat {times: 3, item: '{"k": '}, '"x"', !repeat {times: 3, item: "}"}, "}"]

  - name: dots-7-levels
    about: Data of 7 levels keeps its shape, or is refused.
    ops: [urlencoded, multipart, entries, form]
    clauses: [no-silent-cut, dots]
    input:
      notations: [dots]
      fields: [[!join ["a", !repeat {times: 6, item: ".k"}], "x"]]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 6, item: '{"k": '}, '"x"', !repeat {times: 6, item: "}"}, "}"]}
        - {refused: true}

  - name: dots-40-levels
    about: Data of 40 levels keeps its shape, or is refused.
    ops: [urlencoded]
    clauses: [no-silent-cut, dots]
    input:
      notations: [dots]
      fields: [[!join ["a", !repeat {times: 39, item: ".k"}], "x"]]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 39, item: '{"k": '}, '"x"', !repeat {times: 39, item: "}"}, "}"]}
        - {refused: true}

  - name: dots-300-levels
    about: Data of 300 levels keeps its shape, or is refused.
    ops: [urlencoded, multipart, entries, form]
    clauses: [no-silent-cut, dots]
    input:
      notations: [dots]
      fields: [[!join ["a", !repeat {times: 299, item: ".k"}], "x"]]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 299, item: '{"k": '}, '"x"', !repeat {times: 299, item: "}"}, "}"]}
        - {refused: true}

  - name: dots-1100-levels
    about: Data of 1,100 levels keeps its shape, or is refused.
    ops: [urlencoded]
    level: should
    stress: true
    clauses: [no-silent-cut, dots]
    input:
      notations: [dots]
      fields: [[!join ["a", !repeat {times: 1099, item: ".k"}], "x"]]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 1099, item: '{"k": '}, '"x"', !repeat {times: 1099, item: "}"}, "}"]}
        - {refused: true}

  - name: indices-4-levels
    about: Data of 4 levels is ordinary.
    clauses: [ordinary, indices]
    input:
      notations: [indices]
      fields: [[!join ["a", !repeat {times: 3, item: "[0]"}], "x"]]
    expect:
      json: !join ['{"a": ', !repeat {times: 3, item: "["}, '"x"', !repeat {times: 3, item: "]"}, "}"]
    for:
      round-trip: {clauses: [ordinary]}

  - name: indices-7-levels
    about: Data of 7 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, indices]
    input:
      notations: [indices]
      fields: [[!join ["a", !repeat {times: 6, item: "[0]"}], "x"]]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 6, item: "["}, '"x"', !repeat {times: 6, item: "]"}, "}"]}
        - {refused: true}
    for:
      round-trip: {clauses: [no-silent-cut]}

  - name: indices-300-levels
    about: Data of 300 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, indices]
    input:
      notations: [indices]
      fields: [[!join ["a", !repeat {times: 299, item: "[0]"}], "x"]]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 299, item: "["}, '"x"', !repeat {times: 299, item: "]"}, "}"]}
        - {refused: true}
    for:
      round-trip: {clauses: [no-silent-cut]}
