# The rules for forms, inputs and bodies, in a JSON document. A client often reads each rendering with code of its own.
op: hypermedia-forms.submit
defs:
  doc: &doc {media_type: application/json}
  page: &page {<<: *doc, base_url: "http://example.com/", values: {}}
  to-json: &to-json '{"forms": [{"action": "/s", "method": "post", "enctype": "application/json", "inputs": ['
  to-xml: &to-xml '{"forms": [{"action": "/s", "method": "post", "enctype": "application/xml", "inputs": ['
  end: &end ']}]}'
  json: &json {method: POST, url: "http://example.com/s", content_type: application/json}
  xml: &xml {<<: *json, content_type: application/xml}
  form: &form {action: /s, method: POST, enctype: application/json}
cases:
  # The form
  - name: action-trimmed-and-resolved
    about: Spaces around the action are not part of the URL.
    clauses: [action, method-post]
    input: {<<: *page, document: '{"forms": [{"action": " ../t/./u?k=1&k=2 ", "method": "post", "enctype": "application/json", "inputs": [{"name": "a"}]}]}', values: {a: x}}
    expect: {<<: *json, url: "http://example.com/t/u?k=1&k=2", body: '{"a": "x"}'}

  - name: action-absolute
    about: An https action on another host gets the data as a body.
    clauses: [action, entity-body]
    input: {<<: *page, document: '{"forms": [{"action": "https://example.org:8443/a%2Fb", "method": "post", "enctype": "application/json", "inputs": [{"name": "a"}]}]}', values: {a: x}}
    expect: {<<: *json, url: "https://example.org:8443/a%2Fb", body: '{"a": "x"}'}

  - name: action-missing
    about: A form with no action member is not sent.
    clauses: [action-invalid]
    level: should
    input: {<<: *page, document: '{"forms": [{"method": "post", "enctype": "application/json", "inputs": [{"name": "a"}]}]}', values: {a: x}}
    expect: {refused: invalid-document}

  - name: action-blank
    about: An action of spaces is empty.
    clauses: [action-invalid]
    level: should
    input: {<<: *page, document: '{"forms": [{"action": " ", "method": "post", "enctype": "application/json", "inputs": [{"name": "a"}]}]}', values: {a: x}}
    expect: {refused: invalid-document}

  - name: action-null
    about: A null action is not the relative URL null or None.
    clauses: [action-invalid]
    level: should
    input: {<<: *page, document: '{"forms": [{"action": null, "method": "post", "enctype": "application/json", "inputs": [{"name": "a"}]}]}', values: {a: x}}
    expect: {refused: invalid-document}

  - name: action-invalid
    about: An action that is no URL is not sent.
    clauses: [action-invalid]
    level: should
    input: {<<: *page, document: '{"forms": [{"action": "http://[", "method": "post", "enctype": "application/json", "inputs": [{"name": "a"}]}]}', values: {a: x}}
    expect: {refused: invalid-document}

  - name: method-missing
    about: With no method member the form is posted.
    clauses: [method-default]
    level: should
    input: {<<: *page, document: '{"forms": [{"action": "/s", "enctype": "application/json", "inputs": [{"name": "a"}]}]}', values: {a: x}}
    expect: {<<: *json, body: '{"a": "x"}'}

  - name: method-unknown
    about: A method that the document does not list is not passed through.
    clauses: [method-default]
    level: should
    input: {<<: *page, document: '{"forms": [{"action": "/s", "method": "put", "enctype": "application/json", "inputs": [{"name": "a"}]}]}', values: {a: x}}
    expect: {<<: *json, body: '{"a": "x"}'}

  - name: enctype-unknown
    about: An unknown enctype means XML, and not the format that the form came in.
    clauses: [enctype-default]
    level: should
    input: {<<: *page, document: '{"forms": [{"action": "/s", "method": "post", "enctype": "text/json", "inputs": [{"name": "a"}]}]}', values: {a: x}}
    expect: {<<: *xml, body: '<request><a>x</a></request>'}

  - name: defaults-read
    about: Reading fills in POST and XML for members that are absent or empty.
    op: hypermedia-forms.read
    clauses: [method-default, enctype-default]
    level: should
    input: {<<: *doc, document: '{"forms": [{"action": "/s", "inputs": []}, {"action": "/t", "method": "", "enctype": "", "inputs": []}]}'}
    expect: {forms: [{action: /s, method: POST, enctype: application/xml, inputs: []}, {action: /t, method: POST, enctype: application/xml, inputs: []}]}

  - name: no-inputs
    about: An empty array of inputs makes an empty object.
    clauses: [json-body]
    input: {<<: *page, document: !join [*to-json, '', *end]}
    expect: {<<: *json, body: '{}'}

  # Names and bodies
  - name: order-of-the-array
    about: Elements follow the array's order, not the alphabet's or the caller's.
    clauses: [data-set, xml-body]
    input: {<<: *page, document: !join [*to-xml, '{"name": "m"}, {"name": "z", "type": "hidden", "value": "2"}, {"name": "a"}', *end], values: {a: "3", m: "1"}}
    expect: {<<: *xml, body: '<request><m>1</m><z>2</z><a>3</a></request>'}

  - name: names-as-written
    about: A name is not trimmed, folded or split into a path.
    clauses: [name, json-body]
    input: {<<: *page, document: !join [*to-json, '{"name": " a"}, {"name": "A"}, {"name": "a.b"}, {"name": "gr\u00F6\u00DFe"}', *end], values: {" a": w, A: x, a.b: y, größe: z}}
    expect: {<<: *json, body: '{" a": "w", "A": "x", "a.b": "y", "größe": "z"}'}

  - name: empty-name-never-sent
    about: No entry has the empty name.
    clauses: [name]
    input: {<<: *page, document: !join [*to-json, '{"name": "", "type": "hidden", "value": "x"}, {"name": "a"}', *end], values: {a: y}}
    expect:
      one_of:
        - {refused: true}
        - {<<: *json, body: '{"a": "y"}'}

  - name: missing-name-not-invented
    about: An input with no name is not sent under one that the client makes up.
    clauses: [name]
    input: {<<: *page, document: !join [*to-json, '{"type": "hidden", "value": "x"}, {"name": "a"}', *end], values: {a: y}}
    expect:
      one_of:
        - {refused: true}
        - {<<: *json, body: '{"a": "y"}'}

  - name: same-name-both-sent
    about: The array is not turned into a map, which would keep one input of a name.
    clauses: [data-set, hidden-as-is]
    input: {<<: *page, document: !join [*to-xml, '{"name": "a", "type": "hidden", "value": "1"}, {"name": "a", "type": "hidden", "value": "2"}', *end]}
    expect:
      one_of:
        - {<<: *xml, body: '<request><a>1</a><a>2</a></request>'}
        - {refused: true}

  - name: unknown-name-not-sent
    about: Only the form's inputs make entries.
    clauses: [data-set]
    input: {<<: *page, document: !join [*to-json, '{"name": "a"}', *end], values: {a: x, admin: "yes"}}
    expect:
      one_of:
        - {refused: true}
        - {<<: *json, body: '{"a": "x"}'}

  - name: values-escaped-in-xml
    about: Typed and hidden values are escaped, although the document that they came with was not XML.
    clauses: [xml-body, hidden-as-is]
    input: {<<: *page, document: !join [*to-xml, '{"name": "a"}, {"name": "t", "type": "hidden", "value": "<b>&amp;"}', *end], values: {a: "é & \U0001F355"}}
    expect: {<<: *xml, body: '<request><a>é &amp; 🍕</a><t>&lt;b&gt;&amp;amp;</t></request>'}

  - name: hidden-control-character
    about: A JSON document can hold a character that an XML body cannot, and it is not dropped.
    clauses: [hidden-as-is, xml-body]
    input: {<<: *page, document: !join [*to-xml, '{"name": "t", "type": "hidden", "value": "x\u0001y"}', *end]}
    expect: {refused_or: values-kept}

  - name: numerals-stay-strings
    about: Numerals are sent as strings, wherever they came from.
    clauses: [json-strings]
    level: should
    input: {<<: *page, document: !join [*to-json, '{"name": "a"}, {"name": "t", "type": "hidden", "value": "7"}', *end], values: {a: "42"}}
    expect: {<<: *json, body: '{"a": "42", "t": "7"}'}

  - name: non-ascii-values
    about: Text outside ASCII arrives as typed, and is not labelled with another charset.
    clauses: [utf-8]
    level: should
    input: {<<: *page, document: !join [*to-json, '{"name": "a"}', *end], values: {a: "é日本\U0001F355"}}
    expect: {<<: *json, body: '{"a": "é日本🍕"}'}

  # Types
  - name: types-read
    about: Each type keyword is recognised.
    op: hypermedia-forms.read
    clauses: [type]
    input: {<<: *doc, document: !join [*to-json, '{"name": "a", "type": "hidden"}, {"name": "b", "type": "text"}, {"name": "c", "type": "multiline"}, {"name": "d", "type": "password"}, {"name": "e", "type": "email"}', *end]}
    expect: {forms: [{<<: *form, inputs: [{name: a, type: hidden, required: false}, {name: b, type: text, required: false}, {name: c, type: multiline, required: false}, {name: d, type: password, required: false}, {name: e, type: email, required: false}]}]}

  - name: text-stripped
    about: Text loses its line breaks and keeps its spaces.
    clauses: [text]
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "type": "text"}', *end], values: {a: " x\r\ny\n "}}
    expect: {<<: *json, body: '{"a": " xy "}'}

  - name: untyped-is-text
    about: An input with no type member is text, whatever the one before it is.
    clauses: [type-default]
    input: {<<: *page, document: !join [*to-json, '{"name": "m", "type": "multiline"}, {"name": "a"}', *end], values: {m: x, a: "y\nz"}}
    expect: {<<: *json, body: '{"m": "x", "a": "yz"}'}

  - name: password-stripped
    about: A password loses its line breaks and keeps its spaces.
    clauses: [password]
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "type": "password"}', *end], values: {a: " open\r\nsesame "}}
    expect: {<<: *json, body: '{"a": " opensesame "}'}

  - name: password-in-clear
    about: A password's initial value is sent as it stands, not masked.
    clauses: [password-in-clear, value-submitted]
    level: should
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "type": "password", "value": "secret"}', *end]}
    expect: {<<: *json, body: '{"a": "secret"}'}

  - name: multiline-keeps-breaks
    about: A multiline value keeps its line breaks.
    clauses: [multiline]
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "type": "multiline"}', *end], values: {a: "x\n\ny\n"}}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "x\n\ny\n"}'}
        - {<<: *json, body: '{"a": "x\r\n\r\ny\r\n"}'}

  - name: multiline-crlf-to-lf
    about: Each CRLF becomes one line feed.
    clauses: [multiline-lf]
    level: should
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "type": "multiline"}', *end], values: {a: "x\r\ny\nz"}}
    expect: {<<: *json, body: '{"a": "x\ny\nz"}'}

  - name: email-stripped
    about: An address loses its line breaks and the white space at its ends.
    clauses: [email-stripped]
    input: {<<: *page, document: !join [*to-json, '{"name": "e", "type": "email"}', *end], values: {e: "\t a@exam\nple.com "}}
    expect: {<<: *json, body: '{"e": "a@example.com"}'}

  - name: email-grammar
    about: An address that only HTML's grammar allows is sent as typed.
    clauses: [email-grammar]
    input: {<<: *page, document: !join [*to-json, '{"name": "e", "type": "email"}', *end], values: {e: .A+b@C}}
    expect: {<<: *json, body: '{"e": ".A+b@C"}'}

  - name: email-validated
    about: An invalid address is refused.
    clauses: [email-validated]
    level: should
    input: {<<: *page, document: !join [*to-json, '{"name": "e", "type": "email"}', *end], values: {e: a@b..c}}
    expect: {refused: invalid-value}

  - name: hidden-as-is
    about: A hidden value is not trimmed, normalised or retyped.
    clauses: [hidden-as-is]
    input: {<<: *page, document: !join [*to-json, '{"name": "t", "type": "hidden", "value": " e\u0301\t"}, {"name": "n", "type": "hidden", "value": "007"}', *end]}
    expect: {<<: *json, body: '{"t": " e\u0301\t", "n": "007"}'}

  - name: charset-not-applied-again
    about: The document arrives as text, so decoding it again by the media type's charset would garble a hidden value.
    clauses: [json-rendering, hidden-as-is]
    input: {<<: *page, media_type: application/json; charset=iso-8859-1, document: !join [*to-json, '{"name": "t", "type": "hidden", "value": "é"}', *end]}
    expect:
      one_of:
        - {<<: *json, body: '{"t": "é"}'}
        - {refused: true}

  - name: hidden-carriage-return
    about: A hidden CR is not written raw into an XML body, where it would arrive as LF.
    clauses: [hidden-as-is, xml-body]
    input: {<<: *page, document: !join [*to-xml, '{"name": "t", "type": "hidden", "value": "x\r\ny"}', *end]}
    expect:
      one_of:
        - {<<: *xml, body: '<request><t>x&#13;&#10;y</t></request>'}
        - {refused: true}

  - name: hidden-not-overwritten
    about: The caller's value for a hidden input is never sent.
    clauses: [hidden-unmodified]
    level: should
    input: {<<: *page, document: !join [*to-json, '{"name": "t", "type": "hidden", "value": "abc"}', *end], values: {t: forged}}
    expect:
      one_of:
        - {<<: *json, body: '{"t": "abc"}'}
        - {refused: true}

  # Initial values and errors
  - name: initial-value-read
    about: Reading gives the initial value as it stands.
    op: hypermedia-forms.read
    clauses: [value]
    input: {<<: *doc, document: !join [*to-json, '{"name": "a", "value": " 007 "}, {"name": "b"}', *end]}
    expect: {forms: [{<<: *form, inputs: [{name: a, type: text, required: false, value: " 007 "}, {name: b, type: text, required: false}]}]}

  - name: initial-values-sent
    about: Untouched inputs send their initial values, stripped as their types order.
    clauses: [value-submitted]
    level: should
    input: {<<: *page, document: !join [*to-json, '{"name": "t", "value": "a\nb"}, {"name": "e", "type": "email", "value": " a@b "}, {"name": "m", "type": "multiline", "value": "c\r\nd"}', *end]}
    expect: {<<: *json, body: '{"t": "ab", "e": "a@b", "m": "c\nd"}'}

  - name: initial-value-cleared
    about: An empty string clears the input.
    clauses: [value-editable]
    level: should
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "value": "first"}', *end], values: {a: ""}}
    expect: {<<: *json, body: '{"a": ""}'}

  - name: typed-value-not-lost-to-initial
    about: The initial value is not sent in place of what was typed.
    clauses: [data-set]
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "value": "first"}', *end], values: {a: second}}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "second"}'}
        - {refused: true}

  - name: empty-string-sent
    about: An input that was set to the empty string still has its entry.
    clauses: [data-set]
    input: {<<: *page, document: !join [*to-json, '{"name": "a"}', *end], values: {a: ""}}
    expect: {<<: *json, body: '{"a": ""}'}

  - name: corrected-value-resent
    about: A form that came back with an error can be sent again, and the error is not part of the data.
    clauses: [error-type]
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "errorType": "urn:example:blank"}', *end], values: {a: x}}
    expect: {<<: *json, body: '{"a": "x"}'}

  # The document gives `required` as words; a client may refuse a form that has the other JSON type.
  - name: required-as-string
    about: The string true makes an input required.
    clauses: [required]
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "required": "true"}', *end]}
    expect: {refused: [required, invalid-document]}

  - name: required-in-any-case
    about: So does TRUE, and the empty string does not satisfy it.
    clauses: [required]
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "required": "TRUE"}', *end], values: {a: ""}}
    expect: {refused: [required, invalid-document]}

  - name: required-as-boolean
    about: The boolean true is the value true, and is not ignored.
    clauses: [required]
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "required": true}', *end]}
    expect: {refused: [required, invalid-document]}

  - name: required-and-filled
    about: A required input that has a value is sent.
    clauses: [required]
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "required": "true"}, {"name": "b", "required": true}', *end], values: {a: x, b: " "}}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "x", "b": " "}'}
        - {refused: invalid-document}

  - name: optional-by-default
    about: Without the member the form is sent with the input unset.
    clauses: [optional]
    input: {<<: *page, document: !join [*to-json, '{"name": "a"}', *end]}
    expect:
      one_of:
        - {<<: *json, body: '{"a": ""}'}
        - {<<: *json, body: '{"a": null}'}
        - {<<: *json, body: '{}'}

  - name: false-as-string
    about: The string false makes an input optional, although it is truthy.
    clauses: [optional]
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "required": "False"}', *end]}
    expect:
      one_of:
        - {<<: *json, body: '{"a": ""}'}
        - {<<: *json, body: '{"a": null}'}
        - {<<: *json, body: '{}'}
        - {refused: invalid-document}

  - name: false-as-boolean
    about: The boolean false makes an input optional, although the member is present.
    clauses: [optional]
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "required": false}', *end]}
    expect:
      one_of:
        - {<<: *json, body: '{"a": ""}'}
        - {<<: *json, body: '{"a": null}'}
        - {<<: *json, body: '{}'}
        - {refused: invalid-document}

  - name: required-read
    about: Reading gives the boolean that the word stands for.
    op: hypermedia-forms.read
    clauses: [required, optional]
    input: {<<: *doc, document: !join [*to-json, '{"name": "a", "required": "True"}, {"name": "b", "required": "false"}', *end]}
    expect:
      one_of:
        - {forms: [{<<: *form, inputs: [{name: a, type: text, required: true}, {name: b, type: text, required: false}]}]}
        - {refused: invalid-document}

  - name: required-invalid-word
    about: Any other word counts as false.
    clauses: [required-invalid]
    level: should
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "required": "yes"}', *end]}
    expect:
      one_of:
        - {<<: *json, body: '{"a": ""}'}
        - {<<: *json, body: '{"a": null}'}
        - {<<: *json, body: '{}'}

  - name: required-invalid-number
    about: The number 1 is neither true nor false, so it counts as false.
    clauses: [required-invalid]
    level: should
    input: {<<: *page, document: !join [*to-json, '{"name": "a", "required": 1}', *end]}
    expect:
      one_of:
        - {<<: *json, body: '{"a": ""}'}
        - {<<: *json, body: '{"a": null}'}
        - {<<: *json, body: '{}'}
        - {refused: invalid-document}
