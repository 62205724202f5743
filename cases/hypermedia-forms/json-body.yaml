op: hypermedia-forms.submit
defs:
  page: &page {media_type: application/xml, base_url: "http://example.com/", values: {}}
  one: &one {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a"/></form>'}
  three: &three {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a"/><input name="b"/><input name="c"/></form>'}
  json: &json {method: POST, url: "http://example.com/s", content_type: application/json}
cases:
  - name: no-inputs
    about: A form with no inputs sends an empty object, where PHP would write an empty array.
    clauses: [json-body]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"/>'}
    expect: {<<: *json, body: '{}'}

  - name: equal-values-all-sent
    about: Inputs that hold the same value each have their member.
    clauses: [data-set]
    input: {<<: *three, values: {a: x, b: x, c: x}}
    expect: {<<: *json, body: '{"a": "x", "b": "x", "c": "x"}'}

  - name: numerals-stay-strings
    about: Text that looks like a number is sent as a string, with every digit.
    clauses: [json-strings]
    level: should
    input: {<<: *three, values: {a: "42", b: "007", c: "9007199254740993"}}
    expect: {<<: *json, body: '{"a": "42", "b": "007", "c": "9007199254740993"}'}

  - name: leading-zeros-kept
    about: No JSON number spells these values, so retyping them would change them.
    clauses: [json-body, data-set]
    input: {<<: *three, values: {a: "007", b: "+1", c: "0x10"}}
    expect: {<<: *json, body: '{"a": "007", "b": "+1", "c": "0x10"}'}

  - name: long-numeral-not-rounded
    about: A client that sends a numeral as a number still sends every digit.
    clauses: [json-body, data-set]
    input: {<<: *one, values: {a: "9007199254740993"}}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "9007199254740993"}'}
        - {<<: *json, body: '{"a": 9007199254740993}'}

  - name: literals-stay-strings
    about: Text that spells a JSON literal or array is sent as a string.
    clauses: [json-strings]
    level: should
    input: {<<: *three, values: {a: "true", b: "null", c: "[1]"}}
    expect: {<<: *json, body: '{"a": "true", "b": "null", "c": "[1]"}'}

  - name: word-null-kept
    about: The word null is a value, and is not sent as the lack of one.
    clauses: [json-body, data-set]
    input: {<<: *one, values: {a: "null"}}
    expect: {<<: *json, body: '{"a": "null"}'}

  - name: hidden-and-option-stay-strings
    about: The form's own numerals and literals are strings too.
    clauses: [json-strings]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="h" type="hidden" value="42"/><input name="a" type="enumerated"><option value="1"/><option value="2"/></input><input name="b" type="enumerated"><option value="true"/><option value="false"/></input></form>', values: {a: "2", b: "false"}}
    expect: {<<: *json, body: '{"h": "42", "a": "2", "b": "false"}'}

  - name: quotes-add-no-member
    about: Quotes in a value are escaped, so that it cannot add a member.
    clauses: [json-body]
    input: {<<: *one, values: {a: 'x","admin":"1'}}
    expect: {<<: *json, body: '{"a": "x\",\"admin\":\"1"}'}

  - name: final-backslash
    about: A backslash at the end of a value does not swallow the closing quote.
    clauses: [json-body]
    input: {<<: *one, values: {a: 'x\'}}
    expect: {<<: *json, body: '{"a": "x\\"}'}

  - name: control-characters
    about: JSON carries the control characters that XML cannot, in its own escapes and not those of Go or Python.
    clauses: [json-body]
    input: {<<: *one, values: {a: "a\0\u0002\b\t\u001B\u007Fz"}}
    expect: {<<: *json, body: '{"a": "a\u0000\u0002\b\t\u001B\u007Fz"}'}

  - name: no-xml-escaping
    about: Characters that XML would escape stand for themselves in JSON.
    clauses: [json-body]
    input: {<<: *one, values: {a: "<b>it's</b> & &amp;"}}
    expect: {<<: *json, body: '{"a": "<b>it''s</b> & &amp;"}'}

  - name: astral-character
    about: A character beyond the first plane is written whole or as a surrogate pair.
    clauses: [json-body, utf-8]
    input: {<<: *one, values: {a: "é\U0001F355"}}
    expect: {<<: *json, body: '{"a": "\u00E9\uD83C\uDF55"}'}

  - name: names-are-escaped
    about: A name is escaped as a value is.
    clauses: [json-body, name]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="say &quot;hi&quot;\"/></form>', values: {'say "hi"\': x}}
    expect: {<<: *json, body: '{"say \"hi\"\\": "x"}'}

  - name: names-are-not-paths
    about: Dots and brackets in a name make no nesting.
    clauses: [json-body, name]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a.b"/><input name="a[c]"/><input name="d[]"/></form>', values: {a.b: x, "a[c]": y, "d[]": z}}
    expect: {<<: *json, body: '{"a.b": "x", "a[c]": "y", "d[]": "z"}'}

  - name: names-are-not-trimmed
    about: Spaces are part of a name, and a name of one space is not empty.
    clauses: [json-body, name]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name=" a b "/><input name=" "/></form>', values: {" a b ": x, " ": y}}
    expect: {<<: *json, body: '{" a b ": "x", " ": "y"}'}

  - name: names-differ-in-case-or-composition
    about: Names that differ only in letter case or in Unicode normalisation are different members.
    clauses: [json-body, name]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a"/><input name="A"/><input name="&#xE9;"/><input name="e&#x301;"/></form>', values: {a: w, A: x, "\u00E9": y, "e\u0301": z}}
    expect: {<<: *json, body: '{"a": "w", "A": "x", "\u00E9": "y", "e\u0301": "z"}'}

  - name: numeric-names
    about: Inputs called 0 and 1 make an object, where PHP would make a list or take 0 for an empty name.
    clauses: [json-body, name]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="0"/><input name="1"/></form>', values: {"0": x, "1": y}}
    expect: {<<: *json, body: '{"0": "x", "1": "y"}'}

  - name: proto-is-a-member
    about: Assigning to __proto__ on a JavaScript object loses the value; here it is a member.
    clauses: [json-body, name]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="__proto__" type="hidden" value="x"/></form>'}
    expect: {<<: *json, body: '{"__proto__": "x"}'}

  - name: method-names-are-members
    about: Names of built-in methods are neither duplicates of something nor hooks.
    clauses: [json-body, name]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="hasOwnProperty"/><input name="toJSON"/><input name="length"/></form>', values: {hasOwnProperty: x, toJSON: y, length: z}}
    expect: {<<: *json, body: '{"hasOwnProperty": "x", "toJSON": "y", "length": "z"}'}

  - name: same-name-refused
    about: Two inputs of one name would make a duplicate key, of which servers keep one.
    clauses: [ruling-same-name]
    level: advisory
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" value="x"/><input name="b"/><input name="a" value="y"/></form>'}
    expect: {refused: [conflict, unrepresentable, invalid-document]}

  - name: same-name-loses-nothing
    about: Of two hidden inputs with one name, neither overwrites the other.
    clauses: [data-set, hidden-as-is]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" type="hidden" value="x"/><input name="a" type="hidden" value="y"/></form>'}
    expect: {refused_or: nothing-lost}

  - name: same-name-one-left-out
    about: Two children may share a name when only one of them is sent.
    clauses: [ruling-same-name, ruling-left-out]
    level: advisory
    input:
      <<: *page
      document: |
        <form action="/s" method="post" enctype="application/json">
          <input name="p" type="enumerated"><option value="x"/><option value="y"/></input>
          <input name="c" type="enumerated" parent="p"><option value="a" parent="x"/></input>
          <input name="c" type="enumerated" parent="p"><option value="b" parent="y"/></input>
        </form>
      values: {p: y, c: b}
    expect: {<<: *json, body: '{"p": "y", "c": "b"}'}
