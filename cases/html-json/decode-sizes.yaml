# The silent caps of query-string parsers. Modest sizes must work. At large ones an implementation may
# refuse, but may not give a different answer without a word.
op: html-json.decode
cases:
  - name: index-past-twenty
    about: An index just past a common cap still makes an array.
    clauses: [fallback, set-8.1.1, encode-3]
    input:
      body: "a[21][b]=x"
    expect:
      json: !join ['{"a":[', !repeat {times: 21, item: "null,"}, '{"b":"x"}]}']

  - name: thirty-repeats
    about: A repeated name does not become an object as its array grows.
    clauses: [fallback, set-7.2]
    input:
      body: !join [!repeat {times: 29, item: "a=v{i}&"}, "a=v29"]
    expect:
      json: !join ['{"a":[', !repeat {times: 29, item: '"v{i}",'}, '"v29"]}']

  - name: index-past-a-thousand
    about: A high index is padded or refused, not compacted or made a key.
    clauses: [fallback, set-8.1.1, encode-3]
    input:
      body: "a[1001]=p"
    expect:
      one_of:
        - json: !join ['{"a":[', !repeat {times: 1001, item: "null,"}, '"p"]}']
        - refused: true

  - name: twelve-levels
    about: Nesting does not stop at five or ten levels.
    clauses: [fallback, encode-2.4]
    input:
      body: !join ["a", !repeat {times: 11, item: "[k]"}, "=p"]
    expect:
      json: !join ['{"a":', !repeat {times: 11, item: '{"k":'}, '"p"', !repeat {times: 12, item: "}"}]

  - name: seventy-levels
    about: Past the caps of Rack and PHP a value is nested or refused, never dropped.
    clauses: [fallback, encode-2.4, no-data-lost]
    input:
      body: !join ["a", !repeat {times: 69, item: "[k]"}, "=p"]
    expect:
      one_of:
        - json: !join ['{"a":', !repeat {times: 69, item: '{"k":'}, '"p"', !repeat {times: 70, item: "}"}]
        - refused: true

  - name: over-a-thousand-fields
    about: Fields past the thousandth are kept, or the whole is refused.
    clauses: [fallback, encode-2, no-data-lost]
    input:
      body: !join [!repeat {times: 1001, item: "f{i}=p&"}, "last=q"]
    expect:
      one_of:
        - json: !join ["{", !repeat {times: 1001, item: '"f{i}":"p",'}, '"last":"q"}']
        - refused: true

  - name: index-past-64-bits-in-object
    about: An index too large for an integer keeps its digits as a key.
    clauses: [fallback, ruling-exact-index]
    level: advisory
    input:
      body: "a[k]=y&a[1000000000000000000000]=x"
    expect:
      one_of:
        - json: '{"a": {"k": "y", "1000000000000000000000": "x"}}'
        - refused: true

  - name: huge-index-then-key
    about: An array that becomes an object is never padded.
    clauses: [fallback, limit-padding, set-8.3.2]
    level: advisory
    stress: true
    input:
      body: "a[4294967294]=x&a[k]=y"
    expect:
      one_of:
        - json: '{"a": {"4294967294": "x", "k": "y"}}'
        - refused: true

  - name: billion-nulls
    about: A result of a billion nulls is refused quickly, or keeps its value.
    clauses: [fallback, limit-padding]
    level: advisory
    stress: true
    input:
      body: "a[999999999]=x"
    expect: {refused_or: nothing-lost}

  - name: push-past-63-bits
    about: An append after the highest signed 64-bit index is kept or refused.
    clauses: [fallback, no-data-lost, set-7.2]
    stress: true
    input:
      body: "a[9223372036854775807]=p&a[]=q"
    expect: {refused_or: nothing-lost}

  - name: one-level-too-many
    about: A name of 1,001 steps, one past our limit, is nested or refused.
    clauses: [fallback, limit-depth]
    level: advisory
    stress: true
    input:
      body: !join ["a", !repeat {times: 1000, item: "[k]"}, "=p"]
    expect:
      one_of:
        - json: !join ['{"a":', !repeat {times: 1000, item: '{"k":'}, '"p"', !repeat {times: 1001, item: "}"}]
        - refused: true

  - name: long-name-and-value
    about: Neither a key nor a value is cut at 255 characters.
    clauses: [fallback, no-data-lost]
    input:
      body: !join ["a[", !repeat {times: 30, item: "abcdefghij"}, "]=", !repeat {times: 30, item: "0123456789"}]
    expect:
      one_of:
        - json: !join ['{"a":{"', !repeat {times: 30, item: "abcdefghij"}, '":"', !repeat {times: 30, item: "0123456789"}, '"}}']
        - refused: true

  - name: value-past-16-bits
    about: A value of over 65,535 characters is whole, and so is each escape where a buffer ends.
    clauses: [fallback, no-data-lost]
    input:
      body: !join ["a=", !repeat {times: 7500, item: "abcdefg+%C3%A9"}, "&b=p"]
    expect:
      one_of:
        - json: !join ['{"a":"', !repeat {times: 7500, item: "abcdefg é"}, '","b":"p"}']
        - refused: true

  - name: names-past-16-bits
    about: Two names that differ only after 70,000 characters stay two.
    clauses: [fallback, path-4, no-data-lost]
    input:
      body: !join [!repeat {times: 7000, item: "abcdefghij"}, "1=p&", !repeat {times: 7000, item: "abcdefghij"}, "2=q"]
    expect:
      one_of:
        - json: !join ['{"', !repeat {times: 7000, item: "abcdefghij"}, '1":"p","', !repeat {times: 7000, item: "abcdefghij"}, '2":"q"}']
        - refused: true

  - name: over-a-thousand-items
    about: Appends past the thousandth stay in their array, in order.
    clauses: [fallback, set-7.2, no-data-lost]
    input:
      body: !join [!repeat {times: 1100, item: "a[]=v{i}&"}, "a[]=end"]
    expect:
      one_of:
        - json: !join ['{"a":[', !repeat {times: 1100, item: '"v{i}",'}, '"end"]}']
        - refused: true

  - name: items-past-16-bits
    about: A name that is repeated over 65,535 times keeps every value, in order.
    stress: true
    clauses: [fallback, set-7.2, no-data-lost]
    input:
      body: !join [!repeat {times: 66000, item: "a={i}&"}, "a=end"]
    expect:
      one_of:
        - json: !join ['{"a":[', !repeat {times: 66000, item: '"{i}",'}, '"end"]}']
        - refused: true

  - name: members-past-16-bits
    about: An inner object keeps over 65,535 members.
    stress: true
    clauses: [fallback, set-8.2, no-data-lost]
    input:
      body: !join [!repeat {times: 66000, item: "a[k{i}]=p&"}, "a[end]=q"]
    expect:
      one_of:
        - json: !join ['{"a":{', !repeat {times: 66000, item: '"k{i}":"p",'}, '"end":"q"}}']
        - refused: true

  - name: index-past-two-bytes
    about: Index 65,536 does not wrap onto index zero.
    stress: true
    clauses: [fallback, set-8.3.1, encode-3]
    input:
      body: "a[0]=p&a[65536]=q"
    expect:
      one_of:
        - json: !join ['{"a":["p",', !repeat {times: 65535, item: "null,"}, '"q"]}']
        - refused: true

  - name: three-hundred-levels
    about: Steps past the 255th are nested or refused.
    stress: true
    clauses: [fallback, encode-2.4]
    input:
      body: !join ["a", !repeat {times: 299, item: "[k]"}, "=p"]
    expect:
      one_of:
        - json: !join ['{"a":', !repeat {times: 299, item: '{"k":'}, '"p"', !repeat {times: 300, item: "}"}]
        - refused: true

  - name: over-a-thousand-levels
    about: Steps past the thousandth are nested or refused, never dropped or joined into one key.
    stress: true
    clauses: [fallback, encode-2.4]
    input:
      body: !join ["a", !repeat {times: 1099, item: "[k]"}, "=p"]
    expect:
      one_of:
        - json: !join ['{"a":', !repeat {times: 1099, item: '{"k":'}, '"p"', !repeat {times: 1100, item: "}"}]
        - refused: true
