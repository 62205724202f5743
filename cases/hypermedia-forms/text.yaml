# The three free-text types. Bodies are JSON, where no parser rewrites a line break on the way to the judge.
op: hypermedia-forms.submit
defs:
  page: &page {media_type: application/xml, base_url: "http://example.com/"}
  text: &text {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" type="text"/></form>'}
  password: &password {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" type="password"/></form>'}
  multiline: &multiline {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" type="multiline"/></form>'}
  json: &json {method: POST, url: "http://example.com/s", content_type: application/json}
cases:
  - name: line-feed-removed
    about: A line feed is removed, and no space takes its place.
    clauses: [text]
    input: {<<: *text, values: {a: "one\ntwo"}}
    expect: {<<: *json, body: '{"a": "onetwo"}'}

  - name: every-line-feed-removed
    about: All line feeds go, where a replace of the first match would leave the rest.
    clauses: [text]
    input: {<<: *text, values: {a: "\na\nb\n\nc\n"}}
    expect: {<<: *json, body: '{"a": "abc"}'}

  - name: nine-line-feeds
    about: The ninth line break goes too, where a flag passed as the count of Python's re.sub stops at eight.
    clauses: [text]
    input: {<<: *text, values: {a: !join [!repeat {times: 9, item: "x\n"}]}}
    expect: {<<: *json, body: '{"a": "xxxxxxxxx"}'}

  - name: crlf-removed
    about: Both halves of a CRLF go.
    clauses: [text]
    input: {<<: *text, values: {a: "one\r\ntwo"}}
    expect: {<<: *json, body: '{"a": "onetwo"}'}

  - name: lone-cr-removed
    about: A carriage return by itself is a line break to HTML, XML and Unicode alike.
    clauses: [text]
    input: {<<: *text, values: {a: "one\rtwo"}}
    expect: {<<: *json, body: '{"a": "onetwo"}'}

  - name: unicode-separators-kept
    about: The other characters at which Python's splitlines and the regular expression \R break are ordinary text.
    clauses: [ruling-line-breaks]
    level: advisory
    input: {<<: *text, values: {a: "a\u0085b\u2028c\u2029d\u000Be\u000Cf"}}
    expect: {<<: *json, body: '{"a": "a\u0085b\u2028c\u2029d\u000Be\u000Cf"}'}

  - name: unicode-separators-cut-nothing
    about: Whichever of these count as line breaks, the text between them arrives.
    clauses: [text, data-set]
    input: {<<: *text, values: {a: "a\u0085b\u2028c\u2029d\u000Be\u000Cf"}}
    expect: {refused_or: nothing-lost}

  - name: not-trimmed
    about: Only email values are trimmed, so text keeps the spaces at its ends.
    clauses: [text, data-set]
    input: {<<: *text, values: {a: "  x "}}
    expect: {<<: *json, body: '{"a": "  x "}'}

  - name: spaces-beside-break-kept
    about: Removing a line break leaves the spaces and tabs on either side of it.
    clauses: [text]
    input: {<<: *text, values: {a: "a  \n\tb"}}
    expect: {<<: *json, body: '{"a": "a  \tb"}'}

  - name: backslash-n-is-no-break
    about: A backslash followed by n or r is two ordinary characters.
    clauses: [text, json-body]
    input: {<<: *text, values: {a: 'C:\new\readme'}}
    expect: {<<: *json, body: '{"a": "C:\\new\\readme"}'}

  - name: not-normalised
    about: Combining marks, ligatures and invisible characters are sent as typed.
    clauses: [data-set, utf-8]
    input: {<<: *text, values: {a: "e\u0301 \u00E9 \uFB01\u00A0\u200B\uFEFF."}}
    expect: {<<: *json, body: '{"a": "e\u0301 \u00E9 \uFB01\u00A0\u200B\uFEFF."}'}

  - name: password-in-clear
    about: A password is sent as typed, not masked or hashed.
    clauses: [password-in-clear]
    level: should
    input: {<<: *password, values: {a: "It's-a me!"}}
    expect: {<<: *json, body: '{"a": "It''s-a me!"}'}

  - name: password-line-breaks-removed
    about: A password loses its line breaks as text does.
    clauses: [password, data-set]
    input: {<<: *password, values: {a: "open\r\nsesame\n"}}
    expect: {<<: *json, body: '{"a": "opensesame"}'}

  - name: password-lone-cr-removed
    about: A password loses a lone carriage return too.
    clauses: [password]
    input: {<<: *password, values: {a: "open\rsesame"}}
    expect: {<<: *json, body: '{"a": "opensesame"}'}

  - name: password-not-trimmed
    about: Spaces at the ends of a password belong to it.
    clauses: [password, data-set]
    input: {<<: *password, values: {a: " pass "}}
    expect: {<<: *json, body: '{"a": " pass "}'}

  - name: password-and-multiline-not-normalised
    about: No type normalises its text, although some password profiles ask for it.
    clauses: [password, multiline, data-set]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="p" type="password"/><input name="m" type="multiline"/></form>', values: {p: "e\u0301\u00A0\uFB01\t.", m: "e\u0301\u00A0\uFB01\t."}}
    expect: {<<: *json, body: '{"p": "e\u0301\u00A0\uFB01\t.", "m": "e\u0301\u00A0\uFB01\t."}'}

  - name: multiline-keeps-line-feed
    about: A multiline value keeps its line break.
    clauses: [multiline]
    input: {<<: *multiline, values: {a: "one\ntwo"}}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "one\ntwo"}'}
        - {<<: *json, body: '{"a": "one\r\ntwo"}'}

  - name: multiline-not-sent-as-crlf
    about: A line feed stays a line feed, where an HTML form would send CRLF.
    clauses: [multiline-lf]
    level: should
    input: {<<: *multiline, values: {a: "a\nb\nc"}}
    expect: {<<: *json, body: '{"a": "a\nb\nc"}'}

  - name: multiline-crlf-to-lf
    about: Every CRLF becomes one line feed, not two.
    clauses: [multiline-lf]
    level: should
    input: {<<: *multiline, values: {a: "a\r\nb\r\nc"}}
    expect: {<<: *json, body: '{"a": "a\nb\nc"}'}

  - name: multiline-blank-lines-kept
    about: Each break is translated by itself, so a run of them is not squeezed into one.
    clauses: [multiline-lf]
    level: should
    input: {<<: *multiline, values: {a: "a\r\n\r\nb\n\n\nc"}}
    expect: {<<: *json, body: '{"a": "a\n\nb\n\n\nc"}'}

  - name: multiline-blank-lines-not-squeezed
    about: However breaks are spelled, there are as many as were typed.
    clauses: [multiline]
    input: {<<: *multiline, values: {a: "a\r\n\r\nb\n\n\nc"}}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "a\n\nb\n\n\nc"}'}
        - {<<: *json, body: '{"a": "a\r\n\r\nb\r\n\r\n\r\nc"}'}
        - {<<: *json, body: '{"a": "a\r\n\r\nb\n\n\nc"}'}

  - name: multiline-ends-kept
    about: The first and last line break stay, which splitting into lines and joining them again would lose.
    clauses: [multiline, multiline-lf]
    level: should
    input: {<<: *multiline, values: {a: "\na\n"}}
    expect: {<<: *json, body: '{"a": "\na\n"}'}

  - name: multiline-ends-not-trimmed
    about: However breaks are spelled, the first and the last arrive.
    clauses: [multiline]
    input: {<<: *multiline, values: {a: "\na\n"}}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "\na\n"}'}
        - {<<: *json, body: '{"a": "\r\na\r\n"}'}

  - name: multiline-indentation-kept
    about: The lines of a multiline value are not trimmed.
    clauses: [multiline, multiline-lf]
    level: should
    input: {<<: *multiline, values: {a: "  a \n\tb  "}}
    expect: {<<: *json, body: '{"a": "  a \n\tb  "}'}

  - name: multiline-spaces-not-trimmed
    about: However breaks are spelled, the spaces and tabs beside them arrive.
    clauses: [multiline]
    input: {<<: *multiline, values: {a: "  a \n\tb  "}}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "  a \n\tb  "}'}
        - {<<: *json, body: '{"a": "  a \r\n\tb  "}'}

  - name: multiline-lone-cr-to-lf
    about: A lone carriage return becomes a line feed, and is not just deleted.
    clauses: [multiline-lf]
    level: should
    input: {<<: *multiline, values: {a: "a\rb"}}
    expect: {<<: *json, body: '{"a": "a\nb"}'}

  - name: multiline-lone-cr-not-deleted
    about: A lone carriage return arrives as some line break.
    clauses: [multiline]
    input: {<<: *multiline, values: {a: "a\rb"}}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "a\nb"}'}
        - {<<: *json, body: '{"a": "a\r\nb"}'}
        - {<<: *json, body: '{"a": "a\rb"}'}

  - name: multiline-mixed-breaks
    about: LF then CR is two breaks, and so is CR then CRLF.
    clauses: [ruling-line-breaks]
    level: advisory
    input: {<<: *multiline, values: {a: "a\n\rb\r\r\nc"}}
    expect: {<<: *json, body: '{"a": "a\n\nb\n\nc"}'}

  - name: multiline-unicode-separators-kept
    about: NEL and the Unicode line separator are not translated.
    clauses: [ruling-line-breaks]
    level: advisory
    input: {<<: *multiline, values: {a: "a\u0085b\u2028c"}}
    expect: {<<: *json, body: '{"a": "a\u0085b\u2028c"}'}

  - name: multiline-unicode-separators-not-deleted
    about: They are kept or translated, and not deleted.
    clauses: [multiline]
    input: {<<: *multiline, values: {a: "a\u0085b\u2028c"}}
    expect: {refused_or: nothing-lost}

  - name: stripped-in-xml-too
    about: Stripping belongs to the input, so an XML body gets the same value.
    clauses: [text, xml-body]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="text"/></form>', values: {a: "one\ntwo"}}
    expect: {<<: *json, content_type: application/xml, body: '<request><a>onetwo</a></request>'}

  - name: password-in-xml
    about: A password is stripped and escaped in an XML body, and otherwise left alone.
    clauses: [password, xml-body]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="password"/></form>', values: {a: " <P&\nw> "}}
    expect: {<<: *json, content_type: application/xml, body: '<request><a> &lt;P&amp;w&gt; </a></request>'}

  - name: multiline-in-xml
    about: A multiline value is escaped in an XML body, and its lines are not indented or trimmed.
    clauses: [multiline, xml-body]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="multiline"/></form>', values: {a: " <b>\n&\n"}}
    expect:
      one_of:
        - {<<: *json, content_type: application/xml, body: '<request><a> &lt;b&gt;&#10;&amp;&#10;</a></request>'}
        - {<<: *json, content_type: application/xml, body: '<request><a> &lt;b&gt;&#13;&#10;&amp;&#13;&#10;</a></request>'}

  - name: multiline-crlf-to-lf-in-xml
    about: A CRLF is translated before the body is written, so that no CR is escaped into it.
    clauses: [multiline-lf, xml-body]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="multiline"/></form>', values: {a: "a\r\nb"}}
    expect: {<<: *json, content_type: application/xml, body: '<request><a>a&#10;b</a></request>'}

  - name: type-not-inherited
    about: An input with no type is text, whatever the input before it is.
    clauses: [type-default, text]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="m" type="multiline"/><input name="a"/><input name="e" type="email"/><input name="b"/></form>', values: {m: x, a: "y\nz", e: a@b, b: " c "}}
    expect: {<<: *json, body: '{"m": "x", "a": "yz", "e": "a@b", "b": " c "}'}
