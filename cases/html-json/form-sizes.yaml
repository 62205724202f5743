# At these sizes an implementation may refuse, but may not give a different answer without a word.
op: html-json.encode-form
cases:
  - name: long-name-and-value
    about: Neither attribute is cut at 255 characters.
    clauses: [form-name, form-data-set]
    input:
      html: !join ["<form enctype=application/json>", "<input name=", !repeat {times: 30, item: "abcdefghij"}, " value=", !repeat {times: 30, item: "0123456789"}, ">"]
    expect:
      one_of:
        - json: !join ['{"', !repeat {times: 30, item: "abcdefghij"}, '":"', !repeat {times: 30, item: "0123456789"}, '"}']
        - refused: true

  - name: name-and-value-past-16-bits
    about: Neither attribute is cut at 65,535 characters.
    clauses: [form-name, form-data-set]
    input:
      html: !join ["<form enctype=application/json>", "<input type=hidden name=", !repeat {times: 7000, item: "abcdefghij"}, " value=", !repeat {times: 7000, item: "abcdefghij"}, ">"]
    expect:
      one_of:
        - json: !join ['{"', !repeat {times: 7000, item: "abcdefghij"}, '":"', !repeat {times: 7000, item: "abcdefghij"}, '"}']
        - refused: true

  - name: textarea-past-16-bits
    about: A text that a parser hands over in pieces is whole, with its references.
    clauses: [form-textarea]
    input:
      html: !join ["<form enctype=application/json>", "<textarea name=a>", !repeat {times: 7500, item: "abcdefg&amp;é"}, "</textarea>"]
    expect:
      one_of:
        - json: !join ['{"a":"', !repeat {times: 7500, item: "abcdefg&é"}, '"}']
        - refused: true

  - name: option-text-past-16-bits
    about: The text of an option is whole, and all its white space is collapsed.
    clauses: [form-option-value]
    input:
      html: !join ["<form enctype=application/json>", "<select name=a><option>", !repeat {times: 7000, item: "abcdefghi  "}, "x</select>"]
    expect:
      one_of:
        - json: !join ['{"a":"', !repeat {times: 7000, item: "abcdefghi "}, 'x"}']
        - refused: true

  - name: over-a-thousand-line-breaks
    about: Every line break is stripped from a text input, however many there are.
    clauses: [form-sanitise-text]
    input:
      html: !join ["<form enctype=application/json>", '<input name=a value="', !repeat {times: 1100, item: "x&#10;"}, '">']
    expect:
      one_of:
        - json: !join ['{"a":"', !repeat {times: 1100, item: "x"}, '"}']
        - refused: true

  - name: over-a-thousand-selected-options
    about: Each selected option is sent.
    clauses: [form-select]
    input:
      html: !join ["<form enctype=application/json>", "<select name=a multiple>", !repeat {times: 1100, item: "<option selected>v{i}"}, "</select>"]
    expect:
      one_of:
        - json: !join ['{"a":[', !repeat {times: 1099, item: '"v{i}",'}, '"v1099"]}']
        - refused: true

  - name: choice-after-a-thousand-options
    about: A drop-down does not fall back to its first option for want of reading to the end.
    clauses: [form-select-default]
    input:
      html: !join ["<form enctype=application/json>", "<select name=a>", !repeat {times: 1100, item: "<option>v{i}"}, "<option selected>last</select>"]
    expect:
      one_of:
        - json: '{"a": "last"}'
        - refused: true

  - name: choice-after-a-thousand-radios
    about: The last checked button wins in a group of any size.
    clauses: [form-radio-group]
    input:
      html: !join ["<form enctype=application/json>", "<input type=radio name=a value=first checked>", !repeat {times: 1100, item: "<input type=radio name=a>"}, "<input type=radio name=a value=last checked>"]
    expect:
      one_of:
        - json: '{"a": "last"}'
        - refused: true

  - name: control-after-a-thousand-forms
    about: A control joins its form from beyond any number of others.
    clauses: [form-attribute, form-owner]
    input:
      html: !join ["<form id=f enctype=application/json></form>", !repeat {times: 1100, item: "<form></form>"}, "<input form=f name=a value=x>"]
    expect:
      one_of:
        - json: '{"a": "x"}'
        - refused: true

  - name: control-after-many-elements
    about: A control is found after more than 65,535 elements.
    stress: true
    clauses: [form-data-set]
    input:
      html: !join ["<form enctype=application/json>", "<div hidden>", !repeat {times: 66000, item: "<br>"}, "</div><input name=a value=x>"]
    expect:
      one_of:
        - json: '{"a": "x"}'
        - refused: true

  - name: controls-past-16-bits
    about: Controls past the 65,535th are sent.
    stress: true
    clauses: [form-data-set, encode-2]
    input:
      html: !join ["<form enctype=application/json>", "<div hidden>", !repeat {times: 66000, item: "<input name=a>"}, "<input name=a value=end>"]
    expect:
      one_of:
        - json: !join ['{"a":[', !repeat {times: 66000, item: '"",'}, '"end"]}']
        - refused: true

  - name: three-hundred-elements-deep
    about: A control is found below the 256 levels at which libxml2 stops.
    stress: true
    clauses: [form-parsing]
    input:
      html: !join ["<form enctype=application/json>", !repeat {times: 300, item: "<div>"}, "<input name=a value=x>"]
    expect:
      one_of:
        - json: '{"a": "x"}'
        - refused: true

  - name: seventy-levels
    about: A deep name is nested or refused, never dropped.
    clauses: [form-name, encode-2.4]
    input:
      html: !join ["<form enctype=application/json>", "<input name=a", !repeat {times: 69, item: "[k]"}, " value=p>"]
    expect:
      one_of:
        - json: !join ['{"a":', !repeat {times: 69, item: '{"k":'}, '"p"', !repeat {times: 70, item: "}"}]
        - refused: true

  - name: index-past-a-thousand
    about: A high index is padded or refused, not compacted or made a key.
    clauses: [form-name, set-8.1.1]
    input:
      html: !join ["<form enctype=application/json>", "<input name=a[1001] value=p>"]
    expect:
      one_of:
        - json: !join ['{"a":[', !repeat {times: 1001, item: "null,"}, '"p"]}']
        - refused: true

  - name: file-past-16-bits
    about: A file of 72,003 bytes is whole, with or without line breaks in its base64.
    clauses: [form-files, no-data-lost]
    input:
      html: <form enctype=application/json><input type=file name=f>
      files:
        f: [{name: f.txt, type: text/plain, body: !join [!repeat {times: 6000, item: "QUJDREVGR0hJSktM"}, "WFla"]}]
    expect: {refused_or: nothing-lost}

  - name: three-hundred-files
    about: Every file of one input is sent.
    clauses: [form-files, no-data-lost]
    input:
      html: <form enctype=application/json><input type=file name=f multiple>
      files:
        f: [!repeat {times: 300, item: {name: "{i}", type: text/plain, body: "eA=="}}]
    expect:
      one_of:
        - json: !join ['{"f":[', !repeat {times: 299, item: '{"name":"{i}","type":"text/plain","body":"eA=="},'}, '{"name":"299","type":"text/plain","body":"eA=="}]}']
        - refused: true
