# The document sets no limit. Modest sizes must work. At large ones an implementation may refuse,
# but may not give a different answer without a word.
op: html-json.encode
cases:
  - name: index-past-twenty
    about: An index just past a common cap still makes an array.
    clauses: [set-8.1.1, encode-3]
    input:
      entries:
        - {name: "a[21][b]", value: p}
    expect:
      json: !join ['{"a":[', !repeat {times: 21, item: "null,"}, '{"b":"p"}]}']

  - name: index-past-one-byte
    about: Index 256 does not wrap to zero.
    clauses: [set-8.1.1, encode-3]
    input:
      entries:
        - {name: "a[256]", value: p}
    expect:
      one_of:
        - json: !join ['{"a":[', !repeat {times: 256, item: "null,"}, '"p"]}']
        - refused: true

  - name: index-past-a-thousand
    about: A high index is padded or refused, not compacted or made a key.
    clauses: [set-8.1.1, encode-3]
    input:
      entries:
        - {name: "a[1001]", value: p}
    expect:
      one_of:
        - json: !join ['{"a":[', !repeat {times: 1001, item: "null,"}, '"p"]}']
        - refused: true

  - name: thirty-appends
    about: An array of appends does not become an object as it grows.
    clauses: [set-7.2, encode-2]
    input:
      entries:
        - !repeat {times: 30, item: {name: "a[]", value: "v{i}"}}
    expect:
      json: !join ['{"a":[', !repeat {times: 29, item: '"v{i}",'}, '"v29"]}']

  - name: conversion-of-two-digit-indices
    about: Positions past nine become their decimal digits.
    clauses: [set-8.3.2]
    input:
      entries:
        - !repeat {times: 12, item: {name: "a[]", value: "v{i}"}}
        - {name: "a[k]", value: p}
    expect:
      json: !join ['{"a":{', !repeat {times: 12, item: '"{i}":"v{i}",'}, '"k":"p"}}']

  - name: twelve-levels
    about: Nesting does not stop at five or ten levels.
    clauses: [encode-2.4, path-8]
    input:
      entries:
        - {name: !join ["a", !repeat {times: 11, item: "[k]"}], value: p}
    expect:
      json: !join ['{"a":', !repeat {times: 11, item: '{"k":'}, '"p"', !repeat {times: 12, item: "}"}]

  - name: seventy-levels
    about: Past the caps of Rack and PHP a value is nested or refused, never dropped.
    clauses: [encode-2.4, path-8]
    input:
      entries:
        - {name: !join ["a", !repeat {times: 69, item: "[k]"}], value: p}
    expect:
      one_of:
        - json: !join ['{"a":', !repeat {times: 69, item: '{"k":'}, '"p"', !repeat {times: 70, item: "}"}]
        - refused: true

  - name: deeper-than-json-writers-go
    about: Past the 100, 128 or 512 levels of common JSON libraries nothing is cut off.
    clauses: [encode-3, encode-2.4]
    stress: true
    input:
      entries:
        - {name: !join ["a", !repeat {times: 519, item: "[k]"}], value: p}
    expect:
      one_of:
        - json: !join ['{"a":', !repeat {times: 519, item: '{"k":'}, '"p"', !repeat {times: 520, item: "}"}]
        - refused: true

  - name: over-a-thousand-fields
    about: Fields past the thousandth are kept, or the whole is refused.
    clauses: [encode-2, no-data-lost]
    input:
      entries:
        - !repeat {times: 1002, item: {name: "f{i}", value: p}}
    expect:
      one_of:
        - json: !join ["{", !repeat {times: 1001, item: '"f{i}":"p",'}, '"f1001":"p"}']
        - refused: true

  - name: long-name
    about: A long key is not cut at 255 characters.
    clauses: [path-4, path-8.3]
    input:
      entries:
        - {name: !join ["a[", !repeat {times: 30, item: "0123456789"}, "x]"], value: p}
    expect:
      one_of:
        - json: !join ['{"a":{"', !repeat {times: 30, item: "0123456789"}, 'x":"p"}}']
        - refused: true

  - name: long-value
    about: A value longer than a common buffer of 8 KiB is whole.
    clauses: [no-data-lost]
    input:
      entries:
        - {name: a, value: !join [!repeat {times: 130, item: "0123456789abcdef0123456789abcdef0123456789abcdef0123456789abcdef"}]}
    expect:
      one_of:
        - json: !join ['{"a":"', !repeat {times: 130, item: "0123456789abcdef0123456789abcdef0123456789abcdef0123456789abcdef"}, '"}']
        - refused: true

  - name: record-id-in-object
    about: An index in an object is a key, however high.
    clauses: [set-8.2]
    input:
      entries:
        - {name: "a[k]", value: p}
        - {name: "a[1200000]", value: q}
    expect:
      json: '{"a": {"k": "p", "1200000": "q"}}'

  - name: index-past-32-bits-in-object
    about: An index past 32 bits does not wrap onto a low one.
    clauses: [set-8.2, path-8.2.2]
    input:
      entries:
        - {name: "a[k]", value: p}
        - {name: "a[0]", value: q}
        - {name: "a[4294967296]", value: r}
    expect:
      one_of:
        - json: '{"a": {"k": "p", "0": "q", "4294967296": "r"}}'
        - refused: true

  - name: index-past-53-bits-in-object
    about: Two indices that are one double stay two keys.
    clauses: [ruling-exact-index]
    level: advisory
    input:
      entries:
        - {name: "a[k]", value: p}
        - {name: "a[9007199254740992]", value: q}
        - {name: "a[9007199254740993]", value: r}
    expect:
      one_of:
        - json: '{"a": {"k": "p", "9007199254740992": "q", "9007199254740993": "r"}}'
        - refused: true

  - name: index-past-64-bits-in-object
    about: An index too large for an integer is written in digits, not with an exponent.
    clauses: [ruling-exact-index]
    level: advisory
    input:
      entries:
        - {name: "a[k]", value: "y"}
        - {name: "a[1000000000000000000000]", value: x}
    expect:
      one_of:
        - json: '{"a": {"k": "y", "1000000000000000000000": "x"}}'
        - refused: true

  - name: record-id-as-index
    about: A record id used as an index keeps its value and its place, or is refused.
    clauses: [no-data-lost, encode-3]
    stress: true
    input:
      entries:
        - {name: "a[1200000]", value: x}
    expect: {refused_or: nothing-lost}

  - name: long-padding
    about: An index past 16 bits gives the padded array, or is refused.
    clauses: [limit-padding, encode-3]
    level: advisory
    stress: true
    input:
      entries:
        - {name: "a[70000]", value: x}
    expect:
      one_of:
        - json: !join ['{"a":[', !repeat {times: 70000, item: "null,"}, '"x"]}']
        - refused: true

  - name: past-the-last-javascript-index
    about: An index that a JavaScript array cannot hold is refused, not dropped.
    clauses: [no-data-lost]
    stress: true
    input:
      entries:
        - {name: "a[4294967295]", value: x}
    expect: {refused_or: nothing-lost}

  - name: index-past-64-bits-in-array
    about: An index that fits no integer is refused, not wrapped to zero.
    clauses: [no-data-lost]
    stress: true
    input:
      entries:
        - {name: "a[18446744073709551616]", value: x}
    expect: {refused_or: nothing-lost}

  - name: push-past-64-bits
    about: A push after the highest 64-bit index does not wrap onto index zero.
    clauses: [ruling-exact-index, set-7.2]
    level: advisory
    stress: true
    input:
      entries:
        - {name: "a[0]", value: p}
        - {name: "a[18446744073709551615]", value: q}
        - {name: "a[]", value: r}
        - {name: "a[k]", value: s}
    expect:
      one_of:
        - json: '{"a": {"0": "p", "18446744073709551615": "q", "18446744073709551616": "r", "k": "s"}}'
        - refused: true

  - name: push-carries-into-new-digit
    about: A push after an index of all nines takes the next number.
    clauses: [ruling-exact-index, set-7.2]
    level: advisory
    stress: true
    input:
      entries:
        - {name: "a[99999999999999999999]", value: p}
        - {name: "a[]", value: q}
        - {name: "a[k]", value: r}
    expect:
      one_of:
        - json: '{"a": {"99999999999999999999": "p", "100000000000000000000": "q", "k": "r"}}'
        - refused: true

  - name: huge-indices-order-as-numbers
    about: The highest of several huge indices is the longest, not the last in the alphabet.
    clauses: [ruling-exact-index, set-7.2]
    level: advisory
    stress: true
    input:
      entries:
        - {name: "a[100000000000000000000]", value: p}
        - {name: "a[99999999999999999998]", value: q}
        - {name: "a[]", value: r}
        - {name: "a[k]", value: s}
    expect:
      one_of:
        - json: '{"a": {"100000000000000000000": "p", "99999999999999999998": "q", "100000000000000000001": "r", "k": "s"}}'
        - refused: true

  - name: huge-index-then-key
    about: An array that becomes an object is never padded.
    clauses: [limit-padding, set-8.3.2]
    level: advisory
    stress: true
    input:
      entries:
        - {name: "a[4294967294]", value: x}
        - {name: "a[k]", value: "y"}
    expect:
      one_of:
        - json: '{"a": {"4294967294": "x", "k": "y"}}'
        - refused: true

  - name: billion-nulls
    about: A result of a billion nulls is refused quickly, or keeps its value.
    clauses: [limit-padding]
    level: advisory
    stress: true
    input:
      entries:
        - {name: "a[999999999]", value: x}
    expect: {refused_or: nothing-lost}

  - name: one-null-too-many
    about: The first index past our limit on padding keeps its value, or is refused.
    clauses: [limit-padding]
    level: advisory
    stress: true
    input:
      entries:
        - {name: "a[10000001]", value: x}
    expect: {refused_or: nothing-lost}

  - name: padding-adds-up
    about: Two arrays whose nulls together pass our limit keep their values, or are refused.
    clauses: [limit-padding]
    level: advisory
    stress: true
    input:
      entries:
        - {name: "a[6000000]", value: p}
        - {name: "b[0][6000000]", value: q}
    expect: {refused_or: nothing-lost}

  - name: padding-beside-an-item
    about: An array with an item and one null more than our limit keeps its values, or is refused.
    clauses: [limit-padding]
    level: advisory
    stress: true
    input:
      entries:
        - {name: "a[0]", value: p}
        - {name: "a[10000002]", value: q}
    expect: {refused_or: nothing-lost}

  - name: thousand-levels
    about: A name of exactly 1,000 steps, the most that our limit allows, is nested or refused.
    clauses: [limit-depth]
    level: advisory
    stress: true
    input:
      entries:
        - {name: !join ["a", !repeat {times: 999, item: "[k]"}], value: p}
    expect:
      one_of:
        - json: !join ['{"a":', !repeat {times: 999, item: '{"k":'}, '"p"', !repeat {times: 1000, item: "}"}]
        - refused: true

  - name: one-level-too-many
    about: A name of 1,001 steps, one past our limit, is nested or refused.
    clauses: [limit-depth]
    level: advisory
    stress: true
    input:
      entries:
        - {name: !join ["a", !repeat {times: 1000, item: "[k]"}], value: p}
    expect:
      one_of:
        - json: !join ['{"a":', !repeat {times: 1000, item: '{"k":'}, '"p"', !repeat {times: 1001, item: "}"}]
        - refused: true

  - name: append-adds-a-level
    about: Empty brackets after 1,000 steps make an array one level past our limit, or are refused.
    clauses: [limit-depth]
    level: advisory
    stress: true
    input:
      entries:
        - {name: !join ["a", !repeat {times: 999, item: "[k]"}, "[]"], value: p}
    expect:
      one_of:
        - json: !join ['{"a":', !repeat {times: 999, item: '{"k":'}, '["p"]', !repeat {times: 1000, item: "}"}]
        - refused: true

  - name: file-adds-a-level
    about: A file after 1,000 steps makes an object one level past our limit, or is refused.
    clauses: [limit-depth]
    level: advisory
    stress: true
    input:
      entries:
        - name: !join ["a", !repeat {times: 999, item: "[k]"}]
          file: {name: f.txt, type: text/plain, body: "eA=="}
    expect:
      one_of:
        - json: !join ['{"a":', !repeat {times: 999, item: '{"k":'}, '{"name":"f.txt","type":"text/plain","body":"eA=="}', !repeat {times: 1000, item: "}"}]
        - refused: true

  - name: hundred-thousand-levels
    about: A very deep name is nested or refused, without overflowing the stack.
    clauses: [limit-depth]
    level: advisory
    stress: true
    input:
      entries:
        - {name: !join ["a", !repeat {times: 1000, item: !join [!repeat {times: 100, item: "[0]"}]}], value: p}
    expect:
      one_of:
        - json: !join ['{"a":', !repeat {times: 1000, item: !join [!repeat {times: 100, item: "["}]}, '"p"', !repeat {times: 1000, item: !join [!repeat {times: 100, item: "]"}]}, "}"]
        - refused: true

  - name: deep-name-that-is-malformed
    about: A name that fails after 1,001 steps is one key, and so within the limit.
    clauses: [path-11, limit-depth]
    level: advisory
    input:
      entries:
        - {name: !join ["a", !repeat {times: 1001, item: "[k]"}, "x"], value: p}
    expect:
      one_of:
        - json: !join ['{"a', !repeat {times: 1001, item: "[k]"}, 'x":"p"}']
        - refused: true

  - name: value-past-16-bits
    about: A value of over 65,535 characters is whole, and no character is split where a buffer ends.
    clauses: [no-data-lost, encode-4]
    input:
      entries:
        - {name: a, value: !join [!repeat {times: 23000, item: "é😀x"}]}
    expect:
      one_of:
        - json: !join ['{"a":"', !repeat {times: 23000, item: "é😀x"}, '"}']
        - refused: true

  - name: names-past-16-bits
    about: Two names that differ only after 70,000 characters stay two.
    clauses: [path-4, no-data-lost]
    input:
      entries:
        - {name: !join [!repeat {times: 7000, item: "abcdefghij"}, "1"], value: p}
        - {name: !join [!repeat {times: 7000, item: "abcdefghij"}, "2"], value: q}
    expect:
      one_of:
        - json: !join ['{"', !repeat {times: 7000, item: "abcdefghij"}, '1":"p","', !repeat {times: 7000, item: "abcdefghij"}, '2":"q"}']
        - refused: true

  - name: inner-key-past-16-bits
    about: A key of 70,000 characters in brackets is whole, and the step after it is read.
    clauses: [path-8.3]
    input:
      entries:
        - {name: !join ["a[", !repeat {times: 7000, item: "abcdefghij"}, "][k]"], value: p}
    expect:
      one_of:
        - json: !join ['{"a":{"', !repeat {times: 7000, item: "abcdefghij"}, '":{"k":"p"}}}']
        - refused: true

  - name: over-a-thousand-items
    about: Appends past the thousandth stay in their array, in order.
    clauses: [set-7.2, no-data-lost]
    input:
      entries:
        - !repeat {times: 1100, item: {name: "a[]", value: "v{i}"}}
    expect:
      one_of:
        - json: !join ['{"a":[', !repeat {times: 1099, item: '"v{i}",'}, '"v1099"]}']
        - refused: true

  - name: items-past-16-bits
    about: A name that is repeated 66,000 times keeps every value, in order.
    stress: true
    clauses: [set-7.2, no-data-lost]
    input:
      entries:
        - !repeat {times: 66000, item: {name: "a", value: "{i}"}}
    expect:
      one_of:
        - json: !join ['{"a":[', !repeat {times: 65999, item: '"{i}",'}, '"65999"]}']
        - refused: true

  - name: members-past-16-bits
    about: An inner object keeps 66,000 members.
    stress: true
    clauses: [set-8.2, no-data-lost]
    input:
      entries:
        - !repeat {times: 66000, item: {name: "a[k{i}]", value: p}}
    expect:
      one_of:
        - json: !join ['{"a":{', !repeat {times: 65999, item: '"k{i}":"p",'}, '"k65999":"p"}}']
        - refused: true

  - name: conversion-of-a-long-array
    about: An array of over a thousand items keeps them all as it becomes an object.
    clauses: [set-8.3.2, no-data-lost]
    input:
      entries:
        - !repeat {times: 1100, item: {name: "a[{i}]", value: "v{i}"}}
        - {name: "a[k]", value: p}
    expect:
      one_of:
        - json: !join ['{"a":{', !repeat {times: 1100, item: '"{i}":"v{i}",'}, '"k":"p"}}']
        - refused: true

  - name: index-past-two-bytes
    about: Index 65,536 does not wrap onto index zero.
    stress: true
    clauses: [set-8.3.1, encode-3]
    input:
      entries:
        - {name: "a[0]", value: p}
        - {name: "a[65536]", value: q}
    expect:
      one_of:
        - json: !join ['{"a":["p",', !repeat {times: 65535, item: "null,"}, '"q"]}']
        - refused: true

  - name: over-a-thousand-levels
    about: Steps past the thousandth are nested or refused, never dropped or joined into one key.
    stress: true
    clauses: [encode-2.4, path-8]
    input:
      entries:
        - {name: !join ["a", !repeat {times: 1099, item: "[k]"}], value: p}
    expect:
      one_of:
        - json: !join ['{"a":', !repeat {times: 1099, item: '{"k":'}, '"p"', !repeat {times: 1100, item: "}"}]
        - refused: true

  - name: malformed-past-a-cap-on-steps
    about: A parser that stops counting steps still sees the fault at the end of a name.
    clauses: [path-11]
    input:
      entries:
        - {name: !join ["a", !repeat {times: 70, item: "[k]"}, "x"], value: p}
    expect:
      one_of:
        - json: !join ['{"a', !repeat {times: 70, item: "[k]"}, 'x":"p"}']
        - refused: true

  - name: file-past-16-bits
    about: A file of 72,003 bytes is whole, with or without line breaks in its base64.
    clauses: [set-6, no-data-lost]
    input:
      entries:
        - {name: f, file: {name: f.txt, type: text/plain, body: !join [!repeat {times: 6000, item: "QUJDREVGR0hJSktM"}, "WFla"]}}
    expect: {refused_or: nothing-lost}

  - name: long-file-name-and-type
    about: Neither the name nor the type of a file is cut at 255 or 65,535 characters.
    clauses: [set-6]
    input:
      entries:
        - {name: f, file: {name: !join [!repeat {times: 7000, item: "abcdefghij"}, ".txt"], type: !join ["text/plain;x=", !repeat {times: 30, item: "abcdefghij"}], body: "eA=="}}
    expect:
      one_of:
        - json: !join ['{"f":{"name":"', !repeat {times: 7000, item: "abcdefghij"}, '.txt","type":"text/plain;x=', !repeat {times: 30, item: "abcdefghij"}, '","body":"eA=="}}']
        - refused: true

  - name: over-a-thousand-files
    about: Files past the twentieth, where PHP stops, and past the thousandth are kept.
    stress: true
    clauses: [set-6, no-data-lost]
    input:
      entries:
        - !repeat {times: 1001, item: {name: f, file: {name: "{i}", type: text/plain, body: "eA=="}}}
    expect:
      one_of:
        - json: !join ['{"f":[', !repeat {times: 1000, item: '{"name":"{i}","type":"text/plain","body":"eA=="},'}, '{"name":"1000","type":"text/plain","body":"eA=="}]}']
        - refused: true
