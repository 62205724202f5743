# Where a ruling of ours picks one of several fair answers, these accept each of them, and nothing
# that loses or changes a value. The ruling has an advisory case of its own.
op: html-json.encode
defs:
  one: &one {name: one.txt, type: text/plain, body: "MQ=="}
  two: &two {name: two.txt, type: text/plain, body: "Mg=="}
cases:
  - name: no-equals-sign
    about: A field with no value is blank, null or left out, and its neighbour is unharmed.
    op: html-json.decode
    clauses: [fallback, no-data-lost]
    input:
      body: "a&b=p"
    expect:
      one_of:
        - json: '{"a": "", "b": "p"}'
        - json: '{"a": null, "b": "p"}'
        - json: '{"b": "p"}'
        - refused: true

  - name: second-equals-sign
    about: A value is not cut at an unescaped equals sign.
    op: html-json.decode
    clauses: [fallback, no-data-lost]
    input:
      body: "a=cA=="
    expect:
      one_of:
        - json: '{"a": "cA=="}'
        - refused: true

  - name: equals-sign-in-brackets
    about: The field is split at either equals sign, and nothing is dropped.
    op: html-json.decode
    clauses: [fallback, no-data-lost]
    input:
      body: "a[k=j]=p"
    expect:
      one_of:
        - json: '{"a[k": "j]=p"}'
        - json: '{"a": {"k=j": "p"}}'
        - refused: true

  - name: empty-name
    about: A value with no name is not dropped.
    op: html-json.decode
    clauses: [fallback, no-data-lost]
    input:
      body: "=p"
    expect:
      one_of:
        - json: '{"": "p"}'
        - refused: true

  - name: empty-fields
    about: An empty field does not end the body.
    op: html-json.decode
    clauses: [fallback, no-data-lost]
    input:
      body: "&a=p&&b=q&"
    expect:
      one_of:
        - json: '{"a": "p", "b": "q"}'
        - json: '{"": ["", "", ""], "a": "p", "b": "q"}'
        - refused: true

  - name: semicolon
    about: A semicolon is text or ends a field, and what follows it is kept.
    op: html-json.decode
    clauses: [fallback, no-data-lost]
    input:
      body: "a=p;b=q"
    expect:
      one_of:
        - json: '{"a": "p;b=q"}'
        - json: '{"a": "p", "b": "q"}'
        - refused: true

  - name: leading-question-mark
    about: A question mark is part of the first name or is skipped, and the field is kept.
    op: html-json.decode
    clauses: [fallback, no-data-lost]
    input:
      body: "?a=p"
    expect:
      one_of:
        - json: '{"?a": "p"}'
        - json: '{"a": "p"}'
        - refused: true

  - name: number-sign
    about: A body has no fragment to cut off.
    op: html-json.decode
    clauses: [fallback, no-data-lost]
    input:
      body: "a=p#q&b=r"
    expect:
      one_of:
        - json: '{"a": "p#q", "b": "r"}'
        - refused: true

  - name: stray-percent-sign
    about: A broken escape stays as it is, alone or with its whole value.
    op: html-json.decode
    clauses: [fallback, no-data-lost]
    input:
      body: "a=%41%zz%4&b=100%"
    expect:
      one_of:
        - json: '{"a": "A%zz%4", "b": "100%"}'
        - json: '{"a": "%41%zz%4", "b": "100%"}'
        - refused: true

  - name: percent-u-escape
    about: An escape of JavaScript's old kind is text, or the character that it names.
    op: html-json.decode
    clauses: [fallback, no-data-lost]
    input:
      body: "a=%u00e9"
    expect:
      one_of:
        - json: '{"a": "%u00e9"}'
        - json: '{"a": "é"}'
        - refused: true

  - name: signed-escape
    about: A sign is no hexadecimal digit, so no control character appears.
    op: html-json.decode
    clauses: [fallback, no-data-lost]
    input:
      body: "a=%+1%-1"
    expect:
      one_of:
        - json: '{"a": "% 1%-1"}'
        - json: '{"a": "%+1%-1"}'
        - refused: true

  - name: unescaped-text
    about: Text that should have been escaped is not garbled or cut.
    op: html-json.decode
    clauses: [fallback, no-data-lost]
    input:
      body: "é=p q"
    expect:
      one_of:
        - json: '{"é": "p q"}'
        - refused: true

  - name: unescaped-line-break
    about: A line break does not end the body.
    op: html-json.decode
    clauses: [fallback, no-data-lost]
    input:
      body: "a=p\nq&b=r"
    expect:
      one_of:
        - json: '{"a": "p\nq", "b": "r"}'
        - refused: true

  - name: invalid-utf-8
    about: A byte that is not UTF-8 is marked, read as Latin-1 or left escaped, and never just dropped.
    op: html-json.decode
    clauses: [fallback, no-data-lost]
    input:
      body: "a=p%E9q"
    expect:
      one_of:
        - json: '{"a": "p\ufffdq"}'
        - json: '{"a": "péq"}'
        - json: '{"a": "p%E9q"}'
        - refused: true

  - name: huge-index-then-key
    about: A value at a huge index survives as its array becomes an object.
    stress: true
    clauses: [set-8.3.2, no-data-lost]
    input:
      entries:
        - {name: "a[4294967294]", value: x}
        - {name: "a[k]", value: "y"}
    expect:
      one_of:
        - json: '{"a": {"4294967294": "x", "k": "y"}}'
        - refused: true

  - name: indices-that-are-one-double
    about: Two indices that round alike are two keys or one, and both values stay.
    clauses: [path-8.2.2, no-data-lost]
    input:
      entries:
        - {name: "a[k]", value: p}
        - {name: "a[9007199254740992]", value: q}
        - {name: "a[9007199254740993]", value: r}
    expect:
      one_of:
        - json: '{"a": {"k": "p", "9007199254740992": "q", "9007199254740993": "r"}}'
        - json: '{"a": {"k": "p", "9007199254740992": ["q", "r"]}}'
        - refused: true

  - name: index-past-64-bits-in-object
    about: An index too large for an integer is the same number as a key, and neither wraps nor saturates.
    clauses: [path-8.2.2, set-8.2]
    input:
      entries:
        - {name: "a[k]", value: "y"}
        - {name: "a[1000000000000000000000]", value: x}
    expect:
      one_of:
        - json: '{"a": {"k": "y", "1000000000000000000000": "x"}}'
        - json: '{"a": {"k": "y", "1e+21": "x"}}'
        - refused: true

  - name: path-index-past-64-bits
    about: An index too large for an integer neither wraps nor saturates.
    op: html-json.parse-path
    clauses: [path-8.2.2]
    input:
      name: "a[100000000000000000000]"
    expect:
      one_of:
        - {steps: [{key: a}, {index: "100000000000000000000"}], append: false}
        - refused: true

  - name: push-past-64-bits
    about: A push after the highest 64-bit index replaces no value.
    stress: true
    clauses: [set-7.2, no-data-lost]
    input:
      entries:
        - {name: "a[0]", value: p}
        - {name: "a[18446744073709551615]", value: q}
        - {name: "a[]", value: r}
        - {name: "a[k]", value: s}
    expect: {refused_or: values-kept}

  - name: clash-after-a-file
    about: Whether or not the file mark outlives its entry, a later clash keeps both values.
    clauses: [set-7.3, set-7.4, no-data-lost]
    input:
      entries:
        - {name: "f", file: *one}
        - {name: "a[k]", value: p}
        - {name: "a", value: q}
    expect:
      one_of:
        - json: '{"f": {"name": "one.txt", "type": "text/plain", "body": "MQ=="}, "a": {"k": "p", "": "q"}}'
        - json: '{"f": {"name": "one.txt", "type": "text/plain", "body": "MQ=="}, "a": [{"k": "p"}, "q"]}'

  - name: file-then-scalar
    about: Text of the same name does not replace a file, nor vanish beside it.
    clauses: [no-data-lost]
    input:
      entries:
        - {name: "f", file: *one}
        - {name: "f", value: p}
    expect: {refused_or: nothing-lost}

  - name: file-then-append
    about: Appended text does not replace a file, nor vanish beside it.
    clauses: [no-data-lost]
    input:
      entries:
        - {name: "f", file: *one}
        - {name: "f[]", value: p}
    expect: {refused_or: nothing-lost}

  - name: file-then-key
    about: A file and a key below it are both kept.
    clauses: [no-data-lost]
    input:
      entries:
        - {name: "f", file: *one}
        - {name: "f[caption]", value: p}
    expect: {refused_or: nothing-lost}

  - name: file-then-index
    about: A file and an index below it are both kept.
    clauses: [no-data-lost]
    input:
      entries:
        - {name: "f", file: *one}
        - {name: "f[0]", value: p}
    expect: {refused_or: nothing-lost}

  - name: file-then-path-through-its-member
    about: A path through the body of a file does not replace it.
    clauses: [no-data-lost]
    input:
      entries:
        - {name: "f", file: *one}
        - {name: "f[body][k]", value: p}
    expect: {refused_or: nothing-lost}

  - name: file-then-file-under-key
    about: A file below another does not replace it.
    clauses: [no-data-lost]
    input:
      entries:
        - {name: "f", file: *one}
        - {name: "f[k]", file: *two}
    expect: {refused_or: nothing-lost}

  - name: radio-with-a-dangling-form
    about: A button whose form attribute names no form is not sent. In HTML it is of another group, but in Chromium it first unchecks the one before it.
    op: html-json.encode-form
    clauses: [form-radio-group, form-attribute]
    input:
      html: |
        <form id="f" enctype="application/json">
          <input type="radio" name="a" value="mine" checked>
          <input type="radio" name="a" value="stray" checked form="g">
          <input name="b" value="x">
        </form>
    expect:
      one_of:
        - json: '{"a": "mine", "b": "x"}'
        - json: '{"b": "x"}'

  - name: radio-that-the-parser-moves
    about: Of two checked buttons exactly one is sent, whether the tree or the text gives their order.
    op: html-json.encode-form
    clauses: [form-radio-group]
    input:
      html: |
        <form id="f" enctype="application/json">
          <table><tr><td><input type="radio" name="a" value="in the cell" checked></td></tr>
          <input type="radio" name="a" value="moved" checked></table>
        </form>
    expect:
      one_of:
        - json: '{"a": "moved"}'
        - json: '{"a": "in the cell"}'

  - name: control-after-a-datalist
    about: The controls around a datalist are sent, whatever becomes of those in it.
    op: html-json.encode-form
    clauses: [form-data-set]
    input:
      html: |
        <form id="f" enctype="application/json">
          <input name="a" list="l" value="x">
          <datalist id="l"><select name="b"><option>y</option></select></datalist>
          <input name="c" value="z">
        </form>
    expect:
      one_of:
        - json: '{"a": "x", "c": "z"}'
        - json: '{"a": "x", "b": "y", "c": "z"}'

  - name: control-after-a-moved-one
    about: A control that the parser moves may lose its form, and the next one does not.
    op: html-json.encode-form
    clauses: [form-owner-parser]
    input:
      html: |
        <table><form enctype="application/json"><tr><td>
          <b><p><span><input name="moved" value="x"></span></b><input name="later" value="y"></p>
        </td></tr></form></table>
    expect:
      one_of:
        - json: '{"later": "y"}'
        - json: '{"moved": "x", "later": "y"}'

  - name: local-date-and-time
    about: A local time is normalised or sent as written, and keeps its seconds.
    op: html-json.encode-form
    clauses: [form-data-set, no-data-lost]
    input:
      html: |
        <form id="f" enctype="application/json">
          <input type="datetime-local" name="a" value="2014-12-01 10:00:30.25">
        </form>
    expect:
      one_of:
        - json: '{"a": "2014-12-01T10:00:30.25"}'
        - json: '{"a": "2014-12-01T10:00:30.250"}'
        - json: '{"a": "2014-12-01 10:00:30.25"}'

  - name: dirname
    about: A direction may be added, and does not replace the value.
    op: html-json.encode-form
    clauses: [form-data-set, no-data-lost]
    input:
      html: |
        <form id="f" enctype="application/json">
          <input name="a" value="x" dirname="a">
        </form>
    expect:
      one_of:
        - json: '{"a": ["x", "ltr"]}'
        - json: '{"a": "x"}'

  - name: blank-number
    about: A blank number does not become zero.
    op: html-json.encode-form
    clauses: [form-number]
    input:
      html: |
        <form id="f" enctype="application/json">
          <input type="number" name="a"><input name="b" value="x">
        </form>
    expect:
      one_of:
        - json: '{"a": "", "b": "x"}'
        - json: '{"a": null, "b": "x"}'
        - json: '{"b": "x"}'

  - name: invalid-numbers
    about: Text that starts as a number does is not cut down to one.
    op: html-json.encode-form
    clauses: [form-number, no-data-lost]
    input:
      html: |
        <form id="f" enctype="application/json">
          <input type="number" name="a" value="12px"><input type="number" name="b" value="1,5">
        </form>
    expect:
      one_of:
        - json: '{"a": "", "b": ""}'
        - json: '{"a": null, "b": null}'
        - json: '{}'
        - json: '{"a": "12px", "b": "1,5"}'
        - refused: true

  - name: no-file-chosen
    about: A file input with no file sends some blank or nothing, and never its value attribute.
    op: html-json.encode-form
    clauses: [form-files]
    input:
      html: |
        <form id="f" enctype="application/json">
          <input type="file" name="f" value="secret.txt"><input name="a" value="x">
        </form>
    expect:
      one_of:
        - json: '{"f": "", "a": "x"}'
        - json: '{"f": null, "a": "x"}'
        - json: '{"a": "x"}'
        - json: '{"f": {"name": "", "type": "application/octet-stream", "body": ""}, "a": "x"}'

  - name: more-files-than-the-input-holds
    about: A second file is sent or refused, and not dropped.
    op: html-json.encode-form
    clauses: [form-files, no-data-lost]
    input:
      html: |
        <form id="f" enctype="application/json">
          <input type="file" name="f">
        </form>
      files: {f: [*one, *two]}
    expect:
      one_of:
        - json: '{"f": [{"name": "one.txt", "type": "text/plain", "body": "MQ=="}, {"name": "two.txt", "type": "text/plain", "body": "Mg=="}]}'
        - refused: true
