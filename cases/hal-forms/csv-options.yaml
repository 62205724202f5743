op: hal-forms.options
defs:
  form: &form '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "properties": [{"name": "colour", "options": {"link": {"href": "https://api.example/colours", "type": "text/csv"}'
  end: &end '}}]}}}'
  at: &at {template: default, property: colour, base_url: "https://api.example/orders"}
  both: &both {options: [{prompt: Red, value: r}, {prompt: Blue, value: b}]}
cases:
  - name: default-columns
    about: Column 0 is the prompt and column 1 the value, and further columns are ignored.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "Red,r,f00\r\nBlue,b,00f\r\n"
    expect: *both

  - name: first-row-is-no-header
    about: The first row is an option, even when it looks like a header.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv; header=absent
          body: "prompt,value\r\nRed,r\r\n"
    expect: {options: [{prompt: prompt, value: value}, {prompt: Red, value: r}]}

  - name: header-parameter-is-ignored
    about: The table takes every row, so the type's header parameter changes nothing.
    clauses: [ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv; header=present
          body: "Red,r\r\nBlue,b\r\n"
    expect: *both

  - name: no-final-line-break
    about: The last row needs no line break.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "Red,r\r\nBlue,b"
    expect: *both

  - name: columns-swapped
    about: Columns count from zero, and column 0 can be the value.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, ', "promptField": "1", "valueField": "0"', *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "r,Red\r\nb,Blue\r\n"
    expect: *both

  - name: only-the-value-column
    about: Choosing the value's column leaves the prompt in column 0.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, ', "valueField": "2"', *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "Red,f00,r\r\nBlue,00f,b\r\n"
    expect: *both

  - name: only-the-prompt-column
    about: Choosing the prompt's column leaves the value in column 1.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, ', "promptField": "2"', *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "f00,r,Red\r\n00f,b,Blue\r\n"
    expect: *both

  - name: column-ten
    about: A column number may have two digits.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, ', "valueField": "10"', *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "Red,1,2,3,4,5,6,7,8,9,r\r\n"
    expect: {options: [{prompt: Red, value: r}]}

  - name: columns-as-json-numbers
    about: A column may be a JSON number, and 0 is not taken for a missing one.
    clauses: [remote-csv]
    level: should
    input:
      <<: *at
      document: !join [*form, ', "promptField": 1, "valueField": 0', *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "r,Red\r\nb,Blue\r\n"
    expect: *both

  - name: names-are-not-columns
    about: Fields that are not column numbers fall back to the default columns.
    clauses: [options-fields, ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join [*form, ', "promptField": "name", "valueField": "-1"', *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "Red,r,f00\r\nBlue,b,00f\r\n"
    expect: *both

  - name: quoted-comma
    about: A comma inside quotes is text.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "\"Red, dark\",\"r\"\r\n"
    expect: {options: [{prompt: "Red, dark", value: r}]}

  - name: doubled-quote
    about: Two quotes inside quotes are one.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "\"\"\"Red\"\" paint\",r\r\n"
    expect: {options: [{prompt: '"Red" paint', value: r}]}

  - name: quoted-line-break
    about: A line break inside quotes does not end the row.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "\"Red\r\npaint\",r\r\nBlue,b\r\n"
    expect: {options: [{prompt: "Red\r\npaint", value: r}, {prompt: Blue, value: b}]}

  - name: backslash-escapes-nothing
    about: A backslash before a closing quote is text, which PHP's default escape gets wrong.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "\"C:\\\",c\r\n"
    expect: {options: [{prompt: 'C:\', value: c}]}

  - name: spaces-are-kept
    about: Spaces belong to their field.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: " Red , r \r\n"
    expect: {options: [{prompt: " Red ", value: " r "}]}

  - name: cells-stay-text
    about: Cells are not turned into numbers, booleans or missing values.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "Bond,007\r\nNamibia,NA\r\ntrue,1e3\r\n"
    expect: {options: [{prompt: Bond, value: "007"}, {prompt: Namibia, value: NA}, {prompt: "true", value: "1e3"}]}

  - name: only-commas-divide
    about: Semicolons and single quotes are text, so the dialect is not guessed.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "'a;b;c,d'\r\n'e;f;g,h'\r\n"
    expect: {options: [{prompt: "'a;b;c", value: "d'"}, {prompt: "'e;f;g", value: "h'"}]}

  - name: number-sign-is-no-comment
    about: A row may begin with a number sign.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "#f00,r\r\n"
    expect: {options: [{prompt: "#f00", value: r}]}

  - name: empty-last-cell
    about: An empty value at the end of a row is there, although Java's split drops it.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "No colour,\r\n"
    expect: {options: [{prompt: No colour, value: ""}]}

  - name: unicode-separators-are-text
    about: Only CR and LF end a row.
    clauses: [remote-csv]
    level: should
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv; charset=utf-8
          body: "é\u2028x\u0085y,🍕\r\n"
    expect: {options: [{prompt: "é\u2028x\u0085y", value: 🍕}]}

  - name: unicode-separators-cut-no-cell
    about: A cell is not cut at NEL or the line separator.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv; charset=utf-8
          body: "é\u2028x\u0085y,🍕\r\n"
    expect:
      one_of:
        - {options: [{prompt: "é\u2028x\u0085y", value: 🍕}]}
        - {refused: true}

  - name: bare-line-feeds
    about: Rows may end in LF alone.
    clauses: [ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "Red,r\nBlue,b\n"
    expect: *both

  - name: line-feeds-lose-no-row
    about: Rows that end in LF are not run together.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "Red,r\nBlue,b\n"
    expect:
      one_of:
        - *both
        - {refused: true}

  - name: blank-lines
    about: Blank lines are not options.
    clauses: [ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "\r\nRed,r\r\n\r\n\"Blue\",b\r\n\r\n"
    expect: *both

  - name: blank-line-is-not-the-end
    about: The rows after a blank line are not dropped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "\r\nRed,r\r\n\r\n\"Blue\",b\r\n\r\n"
    expect:
      one_of:
        - *both
        - {options: [{prompt: "", value: ""}, {prompt: Red, value: r}, {prompt: "", value: ""}, {prompt: Blue, value: b}, {prompt: "", value: ""}]}
        - {refused: true}

  - name: byte-order-mark
    about: A byte-order mark is not part of the first cell, even before a quote.
    clauses: [ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "\uFEFF\"Red\",r\r\nBlue,b\r\n"
    expect: *both

  - name: empty-body
    about: An empty response offers nothing.
    clauses: [ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: ""
    expect: {options: []}

  - name: rows-of-unequal-length
    about: A row of one cell is its own prompt, beside longer rows.
    clauses: [options-missing-prompt, ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "Red,r\r\nb\r\n"
    expect: {options: [{prompt: Red, value: r}, {prompt: b, value: b}]}

  - name: short-row-survives
    about: A row is not dropped for being short.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "Red,r\r\nb\r\n"
    expect:
      one_of:
        - {options: [{prompt: Red, value: r}, {prompt: b, value: b}]}
        - {refused: true}

  - name: prompt-column-is-missing
    about: A row without the prompt's column shows its value.
    clauses: [options-missing-prompt]
    level: should
    input:
      <<: *at
      document: !join [*form, ', "promptField": "5"', *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "Red,r\r\n"
    expect:
      one_of:
        - {options: [{prompt: r, value: r}]}
        - {refused: true}

  - name: value-column-is-missing
    about: A row without the column that valueField names has no value.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, ', "valueField": "1"', *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "Red\r\n"
    expect: {refused: [invalid-document, not-found]}

  - name: quote-inside-a-bare-cell
    about: A quote that does not open its cell is text.
    clauses: [ruling-lenient]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "5\" brush,b5\r\nRed,r\r\n"
    expect: {options: [{prompt: '5" brush', value: b5}, {prompt: Red, value: r}]}

  - name: stray-quote-swallows-no-row
    about: A quote inside a cell does not take the later rows with it.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "5\" brush,b5\r\nRed,r\r\n"
    expect:
      one_of:
        - {options: [{prompt: '5" brush', value: b5}, {prompt: Red, value: r}]}
        - {refused: true}

  - name: quote-is-never-closed
    about: An open quote does not swallow the rows after it.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "Red,\"r\r\nBlue,b\r\n"
    expect: {refused: syntax}

  - name: text-after-a-closing-quote
    about: Quotes in a malformed cell are not dropped in silence.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, *end]
      responses:
        "https://api.example/colours":
          content_type: text/csv
          body: "\"Red\" paint,r\r\n"
    expect: {refused: syntax}

  - name: semicolons-without-commas
    about: With no comma in sight, a semicolon is still text.
    clauses: [remote-csv, nothing-lost]
    input:
      <<: *at
      document: !join [*form, *end]
      responses: {"https://api.example/colours": {content_type: text/csv, body: "a;b\r\nc;d\r\n"}}
    expect:
      one_of:
        - {options: [{prompt: a;b, value: a;b}, {prompt: c;d, value: c;d}]}
        - {refused: true}

  - name: tabs-and-bars-without-commas
    about: A single column is not divided at tabs or bars.
    clauses: [remote-csv, options-missing-prompt]
    level: should
    input:
      <<: *at
      document: !join [*form, *end]
      responses: {"https://api.example/colours": {content_type: text/csv, body: "a\tb|c\r\nd\te|f\r\n"}}
    expect: {options: [{prompt: "a\tb|c", value: "a\tb|c"}, {prompt: "d\te|f", value: "d\te|f"}]}

  - name: semicolons-in-a-named-column
    about: The delimiter is not guessed where the columns are named.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, ', "promptField": "0", "valueField": "0"', *end]
      responses: {"https://api.example/colours": {content_type: text/csv, body: "a;b\r\nc;d\r\n"}}
    expect: {options: [{prompt: a;b, value: a;b}, {prompt: c;d, value: c;d}]}

  - name: quoted-comma-before-a-named-column
    about: A comma inside quotes does not shift the columns after it.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, ', "promptField": "2", "valueField": "3"', *end]
      responses: {"https://api.example/colours": {content_type: text/csv, body: "\"a,b\",,Red,r\r\n"}}
    expect: {options: [{prompt: Red, value: r}]}

  - name: quoted-comma-in-a-single-column
    about: A lone quoted cell is one value.
    clauses: [remote-csv, options-missing-prompt]
    level: should
    input:
      <<: *at
      document: !join [*form, *end]
      responses: {"https://api.example/colours": {content_type: text/csv, body: "\"Red, dark\"\r\n"}}
    expect: {options: [{prompt: "Red, dark", value: "Red, dark"}]}

  - name: blank-line-inside-quotes
    about: A blank line and a bare line feed inside quotes are text.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, *end]
      responses: {"https://api.example/colours": {content_type: text/csv, body: "\"a\r\n\r\nb\nc\",r\r\n"}}
    expect: {options: [{prompt: "a\r\n\r\nb\nc", value: r}]}

  - name: repeated-rows
    about: Rows are neither merged nor sorted.
    clauses: [remote-csv]
    input:
      <<: *at
      document: !join [*form, *end]
      responses: {"https://api.example/colours": {content_type: text/csv, body: "Red,r\r\nBlue,b\r\nRed,s\r\nRood,r\r\n"}}
    expect: {options: [{prompt: Red, value: r}, {prompt: Blue, value: b}, {prompt: Red, value: s}, {prompt: Rood, value: r}]}
