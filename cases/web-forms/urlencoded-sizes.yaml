op: web-forms.urlencoded
cases:
  - name: 100-fields
    about: A hundred fields are an ordinary form.
    clauses: [ordinary]
    input:
      body: !join [!repeat {times: 99, item: "f{i}=v{i}&"}, "f99=v99"]
    expect:
      json: !json {<<: [!repeat {times: 100, item: {"f{i}": "v{i}"}}]}

  - name: 1001-fields
    about: More than a thousand fields arrive, or are refused.
    clauses: [no-silent-cut]
    input:
      body: !join [!repeat {times: 1000, item: "f{i}=v{i}&"}, "f1000=v1000"]
    expect:
      one_of:
        - {json: !json {<<: [!repeat {times: 1001, item: {"f{i}": "v{i}"}}]}}
        - {refused: true}

  - name: 66000-fields
    about: More fields than 16 bits count arrive, or are refused.
    level: should
    stress: true
    clauses: [no-silent-cut]
    input:
      body: !join [!repeat {times: 65999, item: "f{i}=v&"}, "f65999=v"]
    expect:
      one_of:
        - {json: !json {<<: [!repeat {times: 66000, item: {"f{i}": "v"}}]}}
        - {refused: true}

  - name: value-of-30000-bytes
    about: A value of 30,000 bytes is ordinary.
    clauses: [ordinary]
    input:
      body: !join ["a=", !repeat {times: 3000, item: "0123456789"}, "&z=end"]
    expect:
      json: !json {a: !join [!repeat {times: 3000, item: "0123456789"}], z: "end"}

  - name: value-of-70000-bytes
    about: A value of 70,000 bytes arrives whole, or is refused.
    clauses: [no-silent-cut]
    input:
      body: !join ["a=", !repeat {times: 7000, item: "0123456789"}, "&z=end"]
    expect:
      one_of:
        - {json: !json {a: !join [!repeat {times: 7000, item: "0123456789"}], z: "end"}}
        - {refused: true}

  - name: value-of-1100000-bytes
    about: A value of 1,100,000 bytes arrives whole, or is refused.
    clauses: [no-silent-cut]
    input:
      body: !join ["a=", !repeat {times: 110000, item: "0123456789"}, "&z=end"]
    expect:
      one_of:
        - {json: !json {a: !join [!repeat {times: 110000, item: "0123456789"}], z: "end"}}
        - {refused: true}

  - name: long-value-beyond-ascii
    about: No character is broken where a long value crosses the edge of a buffer.
    clauses: [no-silent-cut]
    input:
      body: !join ["a=x", !repeat {times: 24000, item: "%E6%97%A5"}, ""]
    expect:
      one_of:
        - {json: !json {a: !join ["x", !repeat {times: 24000, item: "日"}]}}
        - {refused: true}

  - name: name-of-200-bytes
    about: A name of 200 bytes is ordinary.
    clauses: [ordinary]
    input:
      body: !join [!repeat {times: 20, item: "abcdefghij"}, "=1&z=end"]
    expect:
      json: !join ['{"', !repeat {times: 20, item: "abcdefghij"}, '": "1", "z": "end"}']

  - name: name-of-1100-bytes
    about: A name of 1,100 bytes arrives whole, or is refused.
    clauses: [no-silent-cut]
    input:
      body: !join [!repeat {times: 110, item: "abcdefghij"}, "=1&z=end"]
    expect:
      one_of:
        - {json: !join ['{"', !repeat {times: 110, item: "abcdefghij"}, '": "1", "z": "end"}']}
        - {refused: true}

  - name: name-of-66000-bytes
    about: A name of 66,000 bytes arrives whole, or is refused.
    clauses: [no-silent-cut]
    input:
      body: !join [!repeat {times: 6600, item: "abcdefghij"}, "=1&z=end"]
    expect:
      one_of:
        - {json: !join ['{"', !repeat {times: 6600, item: "abcdefghij"}, '": "1", "z": "end"}']}
        - {refused: true}

  - name: brackets-4-levels
    about: Data of 4 levels is ordinary.
    clauses: [ordinary, brackets]
    input:
      notations: [brackets]
      body: !join ["a", !repeat {times: 3, item: "%5Bk%5D"}, "=x"]
    expect:
      json: !join ['{"a": ', !repeat {times: 3, item: '{"k": '}, '"x"', !repeat {times: 3, item: "}"}, "}"]

  - name: brackets-7-levels
    about: Data of 7 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, brackets]
    input:
      notations: [brackets]
      body: !join ["a", !repeat {times: 6, item: "%5Bk%5D"}, "=x"]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 6, item: '{"k": '}, '"x"', !repeat {times: 6, item: "}"}, "}"]}
        - {refused: true}

  - name: brackets-40-levels
    about: Data of 40 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, brackets]
    input:
      notations: [brackets]
      body: !join ["a", !repeat {times: 39, item: "%5Bk%5D"}, "=x"]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 39, item: '{"k": '}, '"x"', !repeat {times: 39, item: "}"}, "}"]}
        - {refused: true}

  - name: brackets-300-levels
    about: Data of 300 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, brackets]
    input:
      notations: [brackets]
      body: !join ["a", !repeat {times: 299, item: "%5Bk%5D"}, "=x"]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 299, item: '{"k": '}, '"x"', !repeat {times: 299, item: "}"}, "}"]}
        - {refused: true}

  - name: brackets-1100-levels
    about: Data of 1,100 levels keeps its shape, or is refused.
    level: should
    stress: true
    clauses: [no-silent-cut, brackets]
    input:
      notations: [brackets]
      body: !join ["a", !repeat {times: 1099, item: "%5Bk%5D"}, "=x"]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 1099, item: '{"k": '}, '"x"', !repeat {times: 1099, item: "}"}, "}"]}
        - {refused: true}

  - name: dots-4-levels
    about: Data of 4 levels is ordinary.
    clauses: [ordinary, dots]
    input:
      notations: [dots]
      body: !join ["a", !repeat {times: 3, item: ".k"}, "=x"]
    expect:
      json: !join ['{"a": ', !repeat {times: 3, item: '{"k": '}, '"x"', !repeat {times: 3, item: "}"}, "}"]

  - name: dots-7-levels
    about: Data of 7 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, dots]
    input:
      notations: [dots]
      body: !join ["a", !repeat {times: 6, item: ".k"}, "=x"]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 6, item: '{"k": '}, '"x"', !repeat {times: 6, item: "}"}, "}"]}
        - {refused: true}

  - name: dots-40-levels
    about: Data of 40 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, dots]
    input:
      notations: [dots]
      body: !join ["a", !repeat {times: 39, item: ".k"}, "=x"]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 39, item: '{"k": '}, '"x"', !repeat {times: 39, item: "}"}, "}"]}
        - {refused: true}

  - name: dots-300-levels
    about: Data of 300 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, dots]
    input:
      notations: [dots]
      body: !join ["a", !repeat {times: 299, item: ".k"}, "=x"]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 299, item: '{"k": '}, '"x"', !repeat {times: 299, item: "}"}, "}"]}
        - {refused: true}

  - name: dots-1100-levels
    about: Data of 1,100 levels keeps its shape, or is refused.
    level: should
    stress: true
    clauses: [no-silent-cut, dots]
    input:
      notations: [dots]
      body: !join ["a", !repeat {times: 1099, item: ".k"}, "=x"]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 1099, item: '{"k": '}, '"x"', !repeat {times: 1099, item: "}"}, "}"]}
        - {refused: true}

  - name: indices-4-levels
    about: Data of 4 levels is ordinary.
    clauses: [ordinary, indices]
    input:
      notations: [indices]
      body: !join ["a", !repeat {times: 3, item: "%5B0%5D"}, "=x"]
    expect:
      json: !join ['{"a": ', !repeat {times: 3, item: "["}, '"x"', !repeat {times: 3, item: "]"}, "}"]

  - name: indices-7-levels
    about: Data of 7 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, indices]
    input:
      notations: [indices]
      body: !join ["a", !repeat {times: 6, item: "%5B0%5D"}, "=x"]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 6, item: "["}, '"x"', !repeat {times: 6, item: "]"}, "}"]}
        - {refused: true}

  - name: indices-300-levels
    about: Data of 300 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, indices]
    input:
      notations: [indices]
      body: !join ["a", !repeat {times: 299, item: "%5B0%5D"}, "=x"]
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 299, item: "["}, '"x"', !repeat {times: 299, item: "]"}, "}"]}
        - {refused: true}
