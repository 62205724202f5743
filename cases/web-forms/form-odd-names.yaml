op: web-forms.form
cases:
  - name: text-then-object
    about: A name is text, and then an object. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [brackets]
      html: '<form><input name="before" value="1"><input name="s" value="p"><input name="s[k]" value="q"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: text-then-object-keeps-values
    about: A name is text, and then an object. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, brackets]
      html: '<form><input name="before" value="1"><input name="s" value="p"><input name="s[k]" value="q"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: object-then-text
    about: A name is an object, and then text. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [brackets]
      html: '<form><input name="before" value="1"><input name="s[k]" value="p"><input name="s" value="q"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: object-then-text-keeps-values
    about: A name is an object, and then text. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, brackets]
      html: '<form><input name="before" value="1"><input name="s[k]" value="p"><input name="s" value="q"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: text-then-list
    about: A name is text, and then a list. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [append]
      html: '<form><input name="before" value="1"><input name="s" value="p"><input name="s[]" value="q"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: text-then-list-keeps-values
    about: A name is text, and then a list. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, append]
      html: '<form><input name="before" value="1"><input name="s" value="p"><input name="s[]" value="q"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: list-then-text
    about: A name is a list, and then text. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [append]
      html: '<form><input name="before" value="1"><input name="s[]" value="p"><input name="s" value="q"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: list-then-text-keeps-values
    about: A name is a list, and then text. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, append]
      html: '<form><input name="before" value="1"><input name="s[]" value="p"><input name="s" value="q"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: list-then-object
    about: A name is a list, and then an object. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [append, brackets]
      html: '<form><input name="before" value="1"><input name="s[]" value="p"><input name="s[k]" value="q"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: list-then-object-keeps-values
    about: A name is a list, and then an object. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, append, brackets]
      html: '<form><input name="before" value="1"><input name="s[]" value="p"><input name="s[k]" value="q"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: index-then-key
    about: An index and a key share a name. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [indices, brackets]
      html: '<form><input name="before" value="1"><input name="s[0]" value="p"><input name="s[k]" value="q"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: index-then-key-keeps-values
    about: An index and a key share a name. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, indices, brackets]
      html: '<form><input name="before" value="1"><input name="s[0]" value="p"><input name="s[k]" value="q"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: text-then-dot
    about: A name is text, and then has a dotted key. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [dots]
      html: '<form><input name="before" value="1"><input name="s" value="p"><input name="s.k" value="q"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: text-then-dot-keeps-values
    about: A name is text, and then has a dotted key. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, dots]
      html: '<form><input name="before" value="1"><input name="s" value="p"><input name="s.k" value="q"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: dot-then-text
    about: A name has a dotted key, and then is text. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [dots]
      html: '<form><input name="before" value="1"><input name="s.k" value="p"><input name="s" value="q"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: dot-then-text-keeps-values
    about: A name has a dotted key, and then is text. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, dots]
      html: '<form><input name="before" value="1"><input name="s.k" value="p"><input name="s" value="q"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: clash-beside-a-member
    about: Two names clash within an object. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [brackets]
      html: '<form><input name="before" value="1"><input name="a[s]" value="p"><input name="a[s][k]" value="q"><input name="a[j]" value="3"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "a": {"j": "3"}, "after": "2"}', at_least: true}
        - {refused: true}

  - name: clash-beside-a-member-keeps-values
    about: Two names clash within an object. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, brackets]
      html: '<form><input name="before" value="1"><input name="a[s]" value="p"><input name="a[s][k]" value="q"><input name="a[j]" value="3"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "a": {"j": "3"}, "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: gap
    about: An index leaves a gap. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [indices]
      html: '<form><input name="before" value="1"><input name="s[0]" value="p"><input name="s[5]" value="q"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: gap-keeps-values
    about: An index leaves a gap. A parser that keeps repeated values keeps these too.
    level: should
    clauses: [odd-names-keep-values]
    input:
      notations: [repeat, indices]
      html: '<form><input name="before" value="1"><input name="s[0]" value="p"><input name="s[5]" value="q"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true, keeps: ["p", "q"]}
        - {refused: true}

  - name: high-index
    about: An index is far past the end. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [indices]
      html: '<form><input name="before" value="1"><input name="s[5000]" value="p"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: unclosed-bracket
    about: A bracket is never closed. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [brackets]
      html: '<form><input name="before" value="1"><input name="s[k" value="p"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: leading-bracket
    about: A name starts with a bracket. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [brackets]
      html: '<form><input name="before" value="1"><input name="[s]" value="p"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: empty-key-between-dots
    about: Two dots stand together. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [dots]
      html: '<form><input name="before" value="1"><input name="s..k" value="p"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: proto
    about: A field is called `__proto__`. The other fields are untouched.
    clauses: [special-names]
    input:
      html: '<form><input name="before" value="1"><input name="__proto__" value="p"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: proto-with-a-key
    about: A name leads through `__proto__`, to the name of another field. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [brackets]
      html: '<form><input name="before" value="1"><input name="__proto__[after]" value="p"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}

  - name: proto-with-a-dot
    about: A name leads through `__proto__`, to the name of another field. The other fields are untouched.
    clauses: [odd-names]
    input:
      notations: [dots]
      html: '<form><input name="before" value="1"><input name="__proto__.after" value="p"><input name="after" value="2"></form>'
    expect:
      one_of:
        - {json: '{"before": "1", "after": "2"}', at_least: true}
        - {refused: true}
