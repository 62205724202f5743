# Two features that each work alone, where they meet.
op: html-json.encode
defs:
  one: &one {name: one.txt, type: text/plain, body: "MQ=="}
  two: &two {name: two.txt, type: text/plain, body: "Mg=="}
cases:
  - name: typed-values-appended
    about: Numbers and true keep their types in an array of appends.
    clauses: [typed-values, set-7.1.1, set-7.2]
    input:
      entries:
        - {name: "a[]", value: true}
        - {name: "a[]", value: 1}
        - {name: "a[]", value: "1"}
    expect:
      json: '{"a": [true, 1, "1"]}'

  - name: typed-values-under-the-empty-key
    about: Numbers and true keep their types when they meet an object.
    clauses: [typed-values, set-7.3]
    input:
      entries:
        - {name: "a[k]", value: p}
        - {name: "a", value: 0}
        - {name: "a", value: true}
    expect:
      json: '{"a": {"k": "p", "": [0, true]}}'

  - name: typed-value-under-a-malformed-name
    about: A number stays one when its name is no path.
    clauses: [typed-values, path-11]
    input:
      entries:
        - {name: "a[k", value: 2}
    expect:
      json: '{"a[k": 2}'

  - name: true-then-file
    about: A file meets true as it meets any scalar.
    clauses: [typed-values, set-7.4]
    input:
      entries:
        - {name: "f", value: true}
        - {name: "f", file: *one}
    expect:
      json: '{"f": [true, {"name": "one.txt", "type": "text/plain", "body": "MQ=="}]}'

  - name: file-fills-a-gap
    about: A file that lands on a gap meets nothing, and is not paired with null.
    clauses: [set-6, set-7.1.2]
    input:
      entries:
        - {name: "f[1]", value: p}
        - {name: "f[0]", file: *one}
    expect:
      json: '{"f": [{"name": "one.txt", "type": "text/plain", "body": "MQ=="}, "p"]}'

  - name: file-meets-a-record
    about: A file that meets an object inside an array wraps that item alone.
    clauses: [set-7.4, set-8.3.1]
    input:
      entries:
        - {name: "f[0][k]", value: p}
        - {name: "f[1]", value: q}
        - {name: "f[0]", file: *one}
    expect:
      json: '{"f": [[{"k": "p"}, {"name": "one.txt", "type": "text/plain", "body": "MQ=="}], "q"]}'

  - name: file-under-a-special-key
    about: A file under `__proto__` is a member, and does not become a prototype.
    clauses: [set-6, no-data-lost]
    input:
      entries:
        - {name: "f[__proto__]", file: *one}
    expect:
      json: '{"f": {"__proto__": {"name": "one.txt", "type": "text/plain", "body": "MQ=="}}}'

  - name: file-then-key-on-the-array-it-made
    about: The array that a file makes of an object becomes an object like any other.
    clauses: [set-7.4, set-8.3.2]
    input:
      entries:
        - {name: "f[k]", value: p}
        - {name: "f", file: *one}
        - {name: "f[k]", value: q}
    expect:
      json: '{"f": {"0": {"k": "p"}, "1": {"name": "one.txt", "type": "text/plain", "body": "MQ=="}, "k": "q"}}'

  - name: escaped-append
    about: Empty brackets append whether both, one or neither is escaped.
    op: html-json.decode
    clauses: [fallback, path-8.1]
    input:
      body: "a%5B%5D=p&a[%5D=q&a%5B]=r&b%5B%5D=s"
    expect:
      json: '{"a": ["p", "q", "r"], "b": ["s"]}'

  - name: escaped-malformed-name
    about: A malformed name is kept as it is decoded, not as it was sent.
    op: html-json.decode
    clauses: [fallback, path-11]
    input:
      body: "a%5Bk+j=p"
    expect:
      json: '{"a[k j": "p"}'

  - name: escaped-bracket-ends-a-key
    about: An escaped bracket is a bracket even inside brackets that are not escaped.
    op: html-json.decode
    clauses: [fallback, path-8.3]
    input:
      body: "a[k%5D%5Bj]=p"
    expect:
      json: '{"a": {"k": {"j": "p"}}}'

  - name: escaped-separators-in-a-key
    about: An inner key may hold what would otherwise split the body.
    op: html-json.decode
    clauses: [fallback, path-8.3]
    input:
      body: "a[%26%3D%C3%A9]=p&a[k]=q"
    expect:
      json: '{"a": {"&=é": "p", "k": "q"}}'

  - name: blank-beside-a-gap
    about: A blank item and a gap stay apart when their array becomes an object.
    op: html-json.decode
    clauses: [fallback, set-8.3.2]
    input:
      body: "a[1]=&a[k]=p"
    expect:
      json: '{"a": {"1": "", "k": "p"}}'

  - name: numbers-in-records
    about: A number input gives a number at the end of any path.
    op: html-json.encode-form
    clauses: [form-number, set-8.1.1]
    input:
      html: |
        <form id="f" enctype="application/json">
          <input type="number" name="a[0][n]" value="0"><input type="number" name="a[0][m][]" value="2">
        </form>
    expect:
      json: '{"a": [{"n": 0, "m": [2]}]}'

  - name: boxes-appended
    about: An unchecked box leaves no gap among appends, and one with no value gives true.
    op: html-json.encode-form
    clauses: [form-checkable, form-true, set-7.2]
    input:
      html: |
        <form id="f" enctype="application/json">
          <input type="checkbox" name="a[]"><input type="checkbox" name="a[]" checked>
          <input type="checkbox" name="a[]" value="x" checked>
        </form>
    expect:
      json: '{"a": [true, "x"]}'

  - name: multiple-select-at-an-index
    about: Each option is an entry of its own, so two at one index make an array there.
    op: html-json.encode-form
    clauses: [form-select, set-7.4]
    input:
      html: |
        <form id="f" enctype="application/json">
          <select name="a[1]" multiple><option selected>x</option><option selected>y</option></select>
        </form>
    expect:
      json: '{"a": [null, ["x", "y"]]}'

  - name: multiple-select-after-a-value
    about: The options join an earlier value one by one, and not as an array.
    op: html-json.encode-form
    clauses: [form-select, set-7.2]
    input:
      html: |
        <form id="f" enctype="application/json">
          <input type="hidden" name="a" value="">
          <select name="a" multiple><option selected>x</option><option selected>y</option></select>
        </form>
    expect:
      json: '{"a": ["", "x", "y"]}'

  - name: select-after-a-select
    about: A drop-down takes neither `multiple` nor a choice from the one before it, though they share a name.
    op: html-json.encode-form
    clauses: [form-select-default]
    input:
      html: |
        <form id="f" enctype="application/json">
          <select name="a" multiple><option>w</option><option selected>x</option></select>
          <select name="a"><option>y</option><option>z</option></select>
        </form>
    expect:
      json: '{"a": ["x", "y"]}'

  - name: select-and-textarea-join-from-outside
    about: The form attribute is not for inputs alone.
    op: html-json.encode-form
    clauses: [form-attribute, form-select, form-textarea]
    input:
      html: |
        <select name="a" form="f"><option>x</option></select>
        <form id="f" enctype="application/json"></form>
        <textarea name="a" form="f">y</textarea>
    expect:
      json: '{"a": ["x", "y"]}'

  - name: radio-joins-its-group-from-outside
    about: A button that joins the form by its attribute unchecks the one inside.
    op: html-json.encode-form
    clauses: [form-attribute, form-radio-group]
    input:
      html: |
        <form id="f" enctype="application/json">
          <input type="radio" name="a" value="inside" checked>
        </form>
        <input type="radio" name="a" value="outside" checked form="f">
    expect:
      json: '{"a": "outside"}'

  - name: radio-with-a-dangling-form-comes-first
    about: A button of no form does not keep a later one of its name from being sent.
    op: html-json.encode-form
    clauses: [form-attribute, form-radio-group]
    input:
      html: |
        <form id="f" enctype="application/json">
          <input type="radio" name="a" value="stray" checked form="g">
          <input type="radio" name="a" value="mine" checked>
        </form>
    expect:
      json: '{"a": "mine"}'

  - name: disabled-fieldset-outside-the-form
    about: A control is disabled by the fieldset around it, whichever form it joins.
    op: html-json.encode-form
    clauses: [form-attribute, form-disabled-fieldset]
    input:
      html: |
        <form id="f" enctype="application/json">
          <input name="a" value="x">
        </form>
        <fieldset disabled><input name="b" value="y" form="f"></fieldset>
    expect:
      json: '{"a": "x"}'

  - name: typed-controls-in-a-disabled-fieldset
    about: A disabled fieldset silences numbers, sliders and boxes as it does text.
    op: html-json.encode-form
    clauses: [form-disabled-fieldset, form-number, form-true]
    input:
      html: |
        <form id="f" enctype="application/json">
          <fieldset disabled>
            <input type="number" name="a" value="1"><input type="range" name="b"><input type="checkbox" name="c" checked>
          </fieldset>
        </form>
    expect:
      json: '{}'

  - name: file-joins-from-outside
    about: A file input outside the form sends its file, under its path.
    op: html-json.encode-form
    clauses: [form-attribute, form-files]
    input:
      html: |
        <form id="f" enctype="application/json">
          <input name="a[note]" value="x">
        </form>
        <input type="file" name="a[scan]" form="f">
      files: {"a[scan]": [*one]}
    expect:
      json: '{"a": {"note": "x", "scan": {"name": "one.txt", "type": "text/plain", "body": "MQ=="}}}'

  - name: files-appended
    about: Several files of one input with empty brackets make one flat array.
    op: html-json.encode-form
    clauses: [form-files, set-7.2]
    input:
      html: |
        <form id="f" enctype="application/json">
          <input type="file" name="f[]" multiple>
        </form>
      files: {"f[]": [*one, *two]}
    expect:
      json: '{"f": [{"name": "one.txt", "type": "text/plain", "body": "MQ=="}, {"name": "two.txt", "type": "text/plain", "body": "Mg=="}]}'

  - name: hidden-value-is-not-normalised
    about: A hidden value keeps its combining marks and compatibility characters.
    op: html-json.encode-form
    clauses: [form-sanitise-text, no-data-lost]
    input:
      html: |
        <form id="f" enctype="application/json">
          <input type="hidden" name="a" value="e&#x301;&#xFB01;">
        </form>
    expect:
      json: '{"a": "e\u0301\ufb01"}'
