op: web-forms.form
cases:
  - name: 100-fields
    about: A hundred fields are an ordinary form.
    clauses: [ordinary]
    input:
      html: !join ["<form>", !repeat {times: 100, item: '<input name="f{i}" value="v{i}">'}, "</form>"]
    expect:
      json: !json {<<: [!repeat {times: 100, item: {"f{i}": "v{i}"}}]}

  - name: 1001-fields
    about: More than a thousand fields arrive, or are refused.
    clauses: [no-silent-cut]
    input:
      html: !join ["<form>", !repeat {times: 1001, item: '<input name="f{i}" value="v{i}">'}, "</form>"]
    expect:
      one_of:
        - {json: !json {<<: [!repeat {times: 1001, item: {"f{i}": "v{i}"}}]}}
        - {refused: true}

  - name: value-of-30000-bytes
    about: A value of 30,000 bytes is ordinary.
    clauses: [ordinary]
    input:
      html: !join ['<form><input name="a" value="', !repeat {times: 3000, item: "0123456789"}, '"><input name="z" value="end"></form>']
    expect:
      json: !json {a: !join [!repeat {times: 3000, item: "0123456789"}], z: "end"}

  - name: value-of-70000-bytes
    about: A value of 70,000 bytes arrives whole, or is refused.
    clauses: [no-silent-cut]
    input:
      html: !join ['<form><input name="a" value="', !repeat {times: 7000, item: "0123456789"}, '"><input name="z" value="end"></form>']
    expect:
      one_of:
        - {json: !json {a: !join [!repeat {times: 7000, item: "0123456789"}], z: "end"}}
        - {refused: true}

  - name: name-of-200-bytes
    about: A name of 200 bytes is ordinary.
    clauses: [ordinary]
    input:
      html: !join ['<form><input name="', !repeat {times: 20, item: "abcdefghij"}, '" value="1"><input name="z" value="end"></form>']
    expect:
      json: !join ['{"', !repeat {times: 20, item: "abcdefghij"}, '": "1", "z": "end"}']

  - name: name-of-1100-bytes
    about: A name of 1,100 bytes arrives whole, or is refused.
    clauses: [no-silent-cut]
    input:
      html: !join ['<form><input name="', !repeat {times: 110, item: "abcdefghij"}, '" value="1"><input name="z" value="end"></form>']
    expect:
      one_of:
        - {json: !join ['{"', !repeat {times: 110, item: "abcdefghij"}, '": "1", "z": "end"}']}
        - {refused: true}

  - name: name-of-66000-bytes
    about: A name of 66,000 bytes arrives whole, or is refused.
    clauses: [no-silent-cut]
    input:
      html: !join ['<form><input name="', !repeat {times: 6600, item: "abcdefghij"}, '" value="1"><input name="z" value="end"></form>']
    expect:
      one_of:
        - {json: !join ['{"', !repeat {times: 6600, item: "abcdefghij"}, '": "1", "z": "end"}']}
        - {refused: true}

  - name: brackets-4-levels
    about: Data of 4 levels is ordinary.
    clauses: [ordinary, brackets]
    input:
      notations: [brackets]
      html: !join ['<form><input name="a', !repeat {times: 3, item: "[k]"}, '" value="x"></form>']
    expect:
      json: !join ['{"a": ', !repeat {times: 3, item: '{"k": '}, '"x"', !repeat {times: 3, item: "}"}, "}"]

  - name: brackets-7-levels
    about: Data of 7 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, brackets]
    input:
      notations: [brackets]
      html: !join ['<form><input name="a', !repeat {times: 6, item: "[k]"}, '" value="x"></form>']
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 6, item: '{"k": '}, '"x"', !repeat {times: 6, item: "}"}, "}"]}
        - {refused: true}

  - name: brackets-300-levels
    about: Data of 300 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, brackets]
    input:
      notations: [brackets]
      html: !join ['<form><input name="a', !repeat {times: 299, item: "[k]"}, '" value="x"></form>']
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 299, item: '{"k": '}, '"x"', !repeat {times: 299, item: "}"}, "}"]}
        - {refused: true}

  - name: dots-4-levels
    about: Data of 4 levels is ordinary.
    clauses: [ordinary, dots]
    input:
      notations: [dots]
      html: !join ['<form><input name="a', !repeat {times: 3, item: ".k"}, '" value="x"></form>']
    expect:
      json: !join ['{"a": ', !repeat {times: 3, item: '{"k": '}, '"x"', !repeat {times: 3, item: "}"}, "}"]

  - name: dots-7-levels
    about: Data of 7 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, dots]
    input:
      notations: [dots]
      html: !join ['<form><input name="a', !repeat {times: 6, item: ".k"}, '" value="x"></form>']
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 6, item: '{"k": '}, '"x"', !repeat {times: 6, item: "}"}, "}"]}
        - {refused: true}

  - name: dots-300-levels
    about: Data of 300 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, dots]
    input:
      notations: [dots]
      html: !join ['<form><input name="a', !repeat {times: 299, item: ".k"}, '" value="x"></form>']
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 299, item: '{"k": '}, '"x"', !repeat {times: 299, item: "}"}, "}"]}
        - {refused: true}

  - name: indices-4-levels
    about: Data of 4 levels is ordinary.
    clauses: [ordinary, indices]
    input:
      notations: [indices]
      html: !join ['<form><input name="a', !repeat {times: 3, item: "[0]"}, '" value="x"></form>']
    expect:
      json: !join ['{"a": ', !repeat {times: 3, item: "["}, '"x"', !repeat {times: 3, item: "]"}, "}"]

  - name: indices-7-levels
    about: Data of 7 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, indices]
    input:
      notations: [indices]
      html: !join ['<form><input name="a', !repeat {times: 6, item: "[0]"}, '" value="x"></form>']
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 6, item: "["}, '"x"', !repeat {times: 6, item: "]"}, "}"]}
        - {refused: true}

  - name: indices-300-levels
    about: Data of 300 levels keeps its shape, or is refused.
    clauses: [no-silent-cut, indices]
    input:
      notations: [indices]
      html: !join ['<form><input name="a', !repeat {times: 299, item: "[0]"}, '" value="x"></form>']
    expect:
      one_of:
        - {json: !join ['{"a": ', !repeat {times: 299, item: "["}, '"x"', !repeat {times: 299, item: "]"}, "}"]}
        - {refused: true}
