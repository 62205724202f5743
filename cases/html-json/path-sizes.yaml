# At these sizes a parser may refuse, but may not give other steps without a word.
op: html-json.parse-path
cases:
  - name: long-key
    about: A key is not cut at 255 characters.
    clauses: [path-8.3]
    input:
      name: !join ["a[", !repeat {times: 30, item: "abcdefghij"}, "]"]
    expect:
      one_of:
        - {steps: [{key: a}, {key: !join [!repeat {times: 30, item: "abcdefghij"}]}], append: false}
        - refused: true

  - name: keys-past-16-bits
    about: Neither the first key nor a later one is cut at 65,535 characters.
    clauses: [path-4, path-8.3]
    input:
      name: !join [!repeat {times: 7000, item: "abcdefghij"}, "[", !repeat {times: 7000, item: "abcdefghij"}, "][]"]
    expect:
      one_of:
        - {steps: [{key: !join [!repeat {times: 7000, item: "abcdefghij"}]}, {key: !join [!repeat {times: 7000, item: "abcdefghij"}]}], append: true}
        - refused: true

  - name: index-after-many-zeros
    about: An index is read to its last digit, after 300 leading zeros.
    clauses: [path-8.2.2]
    input:
      name: !join ["a[", !repeat {times: 300, item: "0"}, "7]"]
    expect:
      one_of:
        - {steps: [{key: a}, {index: "7"}], append: false}
        - refused: true

  - name: three-hundred-steps
    about: Steps past the 255th are read, and so are the empty brackets after them.
    clauses: [path-8, path-8.1]
    input:
      name: !join ["a", !repeat {times: 299, item: "[k{i}]"}, "[]"]
    expect:
      one_of:
        - {steps: [{key: a}, !repeat {times: 299, item: {key: "k{i}"}}], append: true}
        - refused: true

  - name: over-a-thousand-steps
    about: Steps past the thousandth are read.
    stress: true
    clauses: [path-8]
    input:
      name: !join ["a", !repeat {times: 1099, item: "[k{i}]"}]
    expect:
      one_of:
        - {steps: [{key: a}, !repeat {times: 1099, item: {key: "k{i}"}}], append: false}
        - refused: true

  - name: steps-past-16-bits
    about: Steps past the 65,535th are read.
    stress: true
    clauses: [path-8]
    input:
      name: !join ["a", !repeat {times: 66000, item: "[k]"}]
    expect:
      one_of:
        - {steps: [{key: a}, !repeat {times: 66000, item: {key: k}}], append: false}
        - refused: true
