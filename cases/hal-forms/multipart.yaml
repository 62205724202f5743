op: hal-forms.submit
defs:
  form: &form '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "contentType": "multipart/form-data", "properties": ['
  end: &end ']}}}'
  at: &at {template: default, base_url: "https://api.example/orders"}
  # Bodies are compared as parts, so an answer may use any boundary.
  sent: &sent {method: POST, url: "https://api.example/orders", content_type: multipart/form-data; boundary=b}
cases:
  - name: text-part
    about: Text is a part with a name and no Content-Type, and the header names the boundary.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "dish"}', *end]
      values: {dish: soup}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"dish\"\r\n\r\nsoup\r\n\
        --b--\r\n"

  - name: parts-follow-the-template
    about: Parts come in the order of the properties, whatever the order of the values.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "zone"}, {"name": "key", "type": "hidden", "value": "k1"}, {"name": "10"}, {"name": "area"}', *end]
      values: {area: north, "10": ten, zone: red}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"zone\"\r\n\r\nred\r\n\
        --b\r\nContent-Disposition: form-data; name=\"key\"\r\n\r\nk1\r\n\
        --b\r\nContent-Disposition: form-data; name=\"10\"\r\n\r\nten\r\n\
        --b\r\nContent-Disposition: form-data; name=\"area\"\r\n\r\nnorth\r\n\
        --b--\r\n"

  - name: every-property-survives
    about: The user's values and the hidden one all arrive, in any order.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "zone"}, {"name": "key", "type": "hidden", "value": "k1"}, {"name": "10"}, {"name": "area"}', *end]
      values: {area: north, "10": ten, zone: red}
    expect: {refused_or: nothing-lost}

  - name: dots-do-not-nest
    about: Dotted names are sent as they are, and do not conflict.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "a"}, {"name": "a.b"}', *end]
      values: {a: one, a.b: two}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\none\r\n\
        --b\r\nContent-Disposition: form-data; name=\"a.b\"\r\n\r\ntwo\r\n\
        --b--\r\n"

  - name: dotted-name-erases-nothing
    about: Neither of a and a.b overwrites the other.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "a"}, {"name": "a.b"}', *end]
      values: {a: one, a.b: two}
    expect: {refused_or: nothing-lost}

  - name: selection-repeats-the-part
    about: Each selected value is a part of its own, under the same name.
    clauses: [multipart, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "size", "options": {"inline": ["S", "M", "L"]}}', *end]
      values: {size: [S, L]}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"size\"\r\n\r\nS\r\n\
        --b\r\nContent-Disposition: form-data; name=\"size\"\r\n\r\nL\r\n\
        --b--\r\n"

  - name: selection-survives
    about: Every selected value is read back, each by itself.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "size", "options": {"inline": ["S", "M", "L"]}}', *end]
      values: {size: [S, L]}
    expect: {refused_or: nothing-lost}

  - name: empty-text
    about: An empty value is an empty part.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "note"}', *end]
      values: {note: ""}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\n\r\n\
        --b--\r\n"

  - name: numbers-and-booleans
    about: Numbers and booleans are sent as text.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "count", "type": "number"}, {"name": "paid"}', *end]
      values: {count: 0, paid: true}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"count\"\r\n\r\n0\r\n\
        --b\r\nContent-Disposition: form-data; name=\"paid\"\r\n\r\ntrue\r\n\
        --b--\r\n"

  - name: zero-and-true-survive
    about: Values that are not text are not dropped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "count", "type": "number"}, {"name": "paid"}', *end]
      values: {count: 0, paid: true}
    expect: {refused_or: nothing-lost}

  - name: unchecked-box
    about: An unchecked box is sent as false or left out.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "dish"}, {"name": "spicy", "type": "checkbox"}', *end]
      values: {dish: soup, spicy: false}
    expect:
      one_of:
        - <<: *sent
          body: "\
            --b\r\nContent-Disposition: form-data; name=\"dish\"\r\n\r\nsoup\r\n\
            --b\r\nContent-Disposition: form-data; name=\"spicy\"\r\n\r\nfalse\r\n\
            --b--\r\n"
        - <<: *sent
          body: "\
            --b\r\nContent-Disposition: form-data; name=\"dish\"\r\n\r\nsoup\r\n\
            --b--\r\n"

  - name: text-with-no-value
    about: Text with no value is an empty part or is left out.
    clauses: [multipart, value]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "dish"}, {"name": "note"}', *end]
      values: {dish: soup}
    expect:
      one_of:
        - <<: *sent
          body: "\
            --b\r\nContent-Disposition: form-data; name=\"dish\"\r\n\r\nsoup\r\n\
            --b--\r\n"
        - <<: *sent
          body: "\
            --b\r\nContent-Disposition: form-data; name=\"dish\"\r\n\r\nsoup\r\n\
            --b\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\n\r\n\
            --b--\r\n"

  - name: no-parts
    about: With no properties the body is the closing delimiter alone, or is absent.
    clauses: [multipart, no-properties]
    level: should
    input:
      <<: *at
      document: !join [*form, *end]
      values: {}
    expect:
      one_of:
        - {<<: *sent, body: "--b--\r\n"}
        - {<<: *sent, content_type: null, body: null}

  - name: text-is-not-escaped
    about: A text value is raw UTF-8, with no percent-escapes and no trimming.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "note"}', *end]
      values: {note: ' "é" & 100%22 🍕 '}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\n \"é\" & 100%22 🍕 \r\n\
        --b--\r\n"

  - name: text-survives
    about: Text is read back with its spaces, quotes and percent signs.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "note"}', *end]
      values: {note: ' "é" & 100%22 🍕 '}
    expect: {refused_or: nothing-lost}

  - name: lone-line-feed
    about: A line feed in text becomes CRLF.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea"}', *end]
      values: {note: "a\nb"}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\na\r\nb\r\n\
        --b--\r\n"

  - name: lone-carriage-return
    about: A carriage return in text becomes CRLF.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea"}', *end]
      values: {note: "a\rb"}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\na\r\nb\r\n\
        --b--\r\n"

  - name: crlf-is-not-doubled
    about: CRLF is one line break and LF CR is two, at the end of the text too.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea"}', *end]
      values: {note: "a\r\nb\n\r"}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\na\r\nb\r\n\r\n\r\n\
        --b--\r\n"

  - name: line-breaks-survive
    about: No line break is added or dropped, however each is spelled.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea"}', *end]
      values: {note: "a\r\nb\n\r"}
    expect: {refused_or: nothing-lost}

  - name: other-separators-stay
    about: Form feed, NEL and the line separator are no line breaks, although Python's splitlines takes them for such.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea"}', *end]
      values: {note: "a\fb\u0085c\u2028d"}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\na\fb\u0085c\u2028d\r\n\
        --b--\r\n"

  - name: other-separators-survive
    about: Form feed, NEL and the line separator are not turned into line breaks.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea"}', *end]
      values: {note: "a\fb\u0085c\u2028d"}
    expect: {refused_or: nothing-lost}

  - name: quote-in-a-name
    about: Every quote in a name becomes %22, and not a backslash and a quote.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "a\"; filename=\"b"}', *end]
      values: {'a"; filename="b': x}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"a%22; filename=%22b\"\r\n\r\nx\r\n\
        --b--\r\n"

  - name: quote-makes-no-file
    about: A quote in a name does not turn the text into a file.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "a\"; filename=\"b"}', *end]
      values: {'a"; filename="b': x}
    expect: {refused_or: values-kept}

  - name: line-breaks-in-a-name
    about: Each line break in a name becomes CRLF and is then percent-escaped.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "a\nb\rc\r\nd"}', *end]
      values: {"a\nb\rc\r\nd": x}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"a%0D%0Ab%0D%0Ac%0D%0Ad\"\r\n\r\nx\r\n\
        --b--\r\n"

  - name: line-break-ends-no-header
    about: A line break in a name does not break the part.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "a\nb\rc\r\nd"}', *end]
      values: {"a\nb\rc\r\nd": x}
    expect: {refused_or: values-kept}

  - name: nothing-else-in-a-name-is-escaped
    about: Backslashes, percent signs, spaces, tabs and non-ASCII letters stay as they are in a name.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "é\\ 5%\t[a]"}', *end]
      values: {"é\\ 5%\t[a]": x}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"é\\ 5%\t[a]\"\r\n\r\nx\r\n\
        --b--\r\n"

  - name: control-character-in-a-name
    about: HTML allows no escape for a NUL in a name, and a header cannot hold one.
    clauses: [ruling-refuse]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "a\u0000b"}', *end]
      values: {"a\0b": x}
    expect: {refused: unrepresentable}

  - name: text-that-looks-like-delimiters
    about: The boundary is one that the content does not hold.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea"}', *end]
      values: {note: "\r\n--X\r\n--formproof-0000000000\r\n--formproof-0000000001--\r\n------WebKitFormBoundary\r\n--"}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\n\
        \r\n--X\r\n--formproof-0000000000\r\n--formproof-0000000001--\r\n------WebKitFormBoundary\r\n--\r\n\
        --b--\r\n"

  - name: delimiters-cut-no-text
    about: Text is not cut at a line that looks like a delimiter.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea"}', *end]
      values: {note: "\r\n--X\r\n--formproof-0000000000\r\n--formproof-0000000001--\r\n------WebKitFormBoundary\r\n--"}
    expect: {refused_or: nothing-lost}

  - name: file-part
    about: A file is a part with a filename and its own Content-Type, beside the text parts.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "title"}, {"name": "scan", "type": "file"}', *end]
      values: {title: Menu, scan: {file: {name: menu.txt, type: text/plain, body: c291cA==}}}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"title\"\r\n\r\nMenu\r\n\
        --b\r\nContent-Disposition: form-data; name=\"scan\"; filename=\"menu.txt\"\r\nContent-Type: text/plain\r\n\r\nsoup\r\n\
        --b--\r\n"

  - name: binary-file
    about: A file's bytes (here 00 FF FE 80) are not decoded as text.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: a.bin, type: application/octet-stream, body: AP/+gA==}}}
    expect: {<<: *sent, body_base64: LS1iDQpDb250ZW50LURpc3Bvc2l0aW9uOiBmb3JtLWRhdGE7IG5hbWU9InNjYW4iOyBmaWxlbmFtZT0iYS5iaW4iDQpDb250ZW50LVR5cGU6IGFwcGxpY2F0aW9uL29jdGV0LXN0cmVhbQ0KDQoA//6ADQotLWItLQ0K}

  - name: bytes-survive
    about: Bytes that are not UTF-8 are read back unchanged.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: a.bin, type: application/octet-stream, body: AP/+gA==}}}
    expect: {refused_or: nothing-lost}

  - name: line-breaks-in-a-file-stay
    about: Line breaks in a file are not normalised, even in a text file.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: a.txt, type: text/plain, body: YQpiDWMK}}}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"scan\"; filename=\"a.txt\"\r\nContent-Type: text/plain\r\n\r\na\nb\rc\n\r\n\
        --b--\r\n"

  - name: line-breaks-in-a-file-survive
    about: A file's line breaks are bytes like any other.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: a.txt, type: text/plain, body: YQpiDWMK}}}
    expect: {refused_or: nothing-lost}

  - name: file-that-looks-like-a-delimiter
    about: The boundary avoids the content of files too.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: a.eml, type: message/rfc822, body: LS1mb3JtcHJvb2YtMDAwMDAwMDAwMC0tDQo=}}}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"scan\"; filename=\"a.eml\"\r\nContent-Type: message/rfc822\r\n\r\n--formproof-0000000000--\r\n\r\n\
        --b--\r\n"

  - name: empty-file
    about: A file of no bytes is still a file, and satisfies required.
    clauses: [multipart, required]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file", "required": true}', *end]
      values: {scan: {file: {name: empty.txt, type: text/plain, body: ""}}}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"scan\"; filename=\"empty.txt\"\r\nContent-Type: text/plain\r\n\r\n\r\n\
        --b--\r\n"

  - name: empty-file-survives
    about: A file of no bytes is not taken for no file.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file", "required": true}', *end]
      values: {scan: {file: {name: empty.txt, type: text/plain, body: ""}}}
    expect: {refused_or: nothing-lost}

  - name: file-with-no-type
    about: A file of unknown type is application/octet-stream.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: notes, type: "", body: aGk=}}}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"scan\"; filename=\"notes\"\r\nContent-Type: application/octet-stream\r\n\r\nhi\r\n\
        --b--\r\n"

  - name: type-is-not-guessed
    about: The file's own type is sent with its parameters, whatever its extension.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: a.png, type: "text/csv; header=present", body: aGk=}}}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"scan\"; filename=\"a.png\"\r\nContent-Type: text/csv; header=present\r\n\r\nhi\r\n\
        --b--\r\n"

  - name: file-type-survives
    about: A file's own type is not replaced by a guess.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: a.png, type: "text/csv; header=present", body: aGk=}}}
    expect: {refused_or: nothing-lost}

  - name: non-ascii-filename
    about: A filename is raw UTF-8, with no percent-escapes and no filename* parameter.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: é.txt, type: text/plain, body: aGk=}}}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"scan\"; filename=\"é.txt\"\r\nContent-Type: text/plain\r\n\r\nhi\r\n\
        --b--\r\n"

  - name: filename-survives
    about: A filename outside ASCII is read back, raw or escaped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: é.txt, type: text/plain, body: aGk=}}}
    expect: {refused_or: nothing-lost}

  - name: quote-in-a-filename
    about: A quote in a filename becomes %22.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: 'the "best".txt', type: text/plain, body: aGk=}}}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"scan\"; filename=\"the %22best%22.txt\"\r\nContent-Type: text/plain\r\n\r\nhi\r\n\
        --b--\r\n"

  - name: quote-cuts-no-filename
    about: A filename is not cut at a quote.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: 'the "best".txt', type: text/plain, body: aGk=}}}
    expect: {refused_or: nothing-lost}

  - name: line-breaks-in-a-filename
    about: Line breaks in a filename are escaped one by one, and are not made CRLF first.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: "a\nb\rc", type: text/plain, body: aGk=}}}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"scan\"; filename=\"a%0Ab%0Dc\"\r\nContent-Type: text/plain\r\n\r\nhi\r\n\
        --b--\r\n"

  - name: line-break-in-a-file-type
    about: A file's type cannot add a header, so it is refused or, as in the File API, counts as unknown.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: a, type: "text/plain\r\nX-Admin: 1", body: aGk=}}}
    expect:
      one_of:
        - {refused: true}
        - <<: *sent
          body: "\
            --b\r\nContent-Disposition: form-data; name=\"scan\"; filename=\"a\"\r\nContent-Type: application/octet-stream\r\n\r\nhi\r\n\
            --b--\r\n"

  - name: several-files
    about: Several files are parts of one name, even with one filename, and not a nested multipart/mixed.
    clauses: [multipart, ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: [{file: {name: a.txt, type: text/plain, body: b25l}}, {file: {name: a.txt, type: text/plain, body: dHdv}}]}
    expect:
      <<: *sent
      body: "\
        --b\r\nContent-Disposition: form-data; name=\"scan\"; filename=\"a.txt\"\r\nContent-Type: text/plain\r\n\r\none\r\n\
        --b\r\nContent-Disposition: form-data; name=\"scan\"; filename=\"a.txt\"\r\nContent-Type: text/plain\r\n\r\ntwo\r\n\
        --b--\r\n"

  - name: files-of-one-name-survive
    about: The second file does not overwrite the first.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "scan", "type": "file"}', *end]
      values: {scan: [{file: {name: a.txt, type: text/plain, body: b25l}}, {file: {name: a.txt, type: text/plain, body: dHdv}}]}
    expect: {refused_or: nothing-lost}

  - name: no-file-chosen
    about: A file property with no file is left out, or is HTML's empty file part.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "title"}, {"name": "scan", "type": "file"}', *end]
      values: {title: Menu}
    expect:
      one_of:
        - <<: *sent
          body: "\
            --b\r\nContent-Disposition: form-data; name=\"title\"\r\n\r\nMenu\r\n\
            --b--\r\n"
        - <<: *sent
          body: "\
            --b\r\nContent-Disposition: form-data; name=\"title\"\r\n\r\nMenu\r\n\
            --b\r\nContent-Disposition: form-data; name=\"scan\"; filename=\"\"\r\nContent-Type: application/octet-stream\r\n\r\n\r\n\
            --b--\r\n"

  - name: text-that-holds-stock-boundaries
    about: The boundaries that get copied from examples, and placeholder words, are safe as text.
    clauses: [multipart]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea"}', *end]
      values: {note: "a\r\n--AaB03x\r\n--boundary\r\n--BOUNDARY\r\n--foo\r\n--xyzzy\r\nz"}
    expect:
      <<: *sent
      content_type: multipart/form-data; boundary=q
      body: "\
        --q\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\n\
        a\r\n--AaB03x\r\n--boundary\r\n--BOUNDARY\r\n--foo\r\n--xyzzy\r\nz\r\n\
        --q--\r\n"

  - name: stock-boundary-cuts-no-text
    about: A fixed boundary does not cut text that holds it.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "note", "type": "textarea"}', *end]
      values: {note: "a\r\n--AaB03x\r\n--boundary\r\n--BOUNDARY\r\n--foo\r\n--xyzzy\r\nz"}
    expect: {refused_or: nothing-lost}
