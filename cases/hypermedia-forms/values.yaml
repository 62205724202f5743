# Where an input's value comes from: the form, the caller, or nowhere.
op: hypermedia-forms.submit
defs:
  page: &page {media_type: application/xml, base_url: "http://example.com/", values: {}}
  plain: &plain {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a"/></form>'}
  prefilled: &prefilled {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" value="first"/></form>'}
  token: &token {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="t" type="hidden" value="abc"/></form>'}
  json: &json {method: POST, url: "http://example.com/s", content_type: application/json}
  form: &form {action: /s, method: POST, enctype: application/json}
cases:
  # Initial values
  - name: initial-value-read
    about: Reading gives the initial value.
    op: hypermedia-forms.read
    clauses: [value]
    input: {media_type: application/xml, document: '<form action="/s" method="post" enctype="application/json"><input name="a" value=" 007 "/></form>'}
    expect: {forms: [{<<: *form, inputs: [{name: a, type: text, required: false, value: " 007 "}]}]}

  - name: initial-value-read-unstripped
    about: Stripping belongs to submission, so reading gives the initial values as they stand.
    op: hypermedia-forms.read
    clauses: [value, value-editable]
    level: should
    input: {media_type: application/xml, document: '<form action="/s" method="post" enctype="application/json"><input name="e" type="email" value=" a@b "/><input name="p" type="password" value="secret"/></form>'}
    expect: {forms: [{<<: *form, inputs: [{name: e, type: email, required: false, value: " a@b "}, {name: p, type: password, required: false, value: secret}]}]}

  - name: initial-value-sent
    about: An untouched input sends its initial value.
    clauses: [value-submitted]
    level: should
    input: *prefilled
    expect: {<<: *json, body: '{"a": "first"}'}

  - name: initial-value-not-altered
    about: An initial value that is sent at all is sent whole.
    clauses: [value, data-set]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" value=" e&#x301; &amp;amp; "/></form>'}
    expect:
      one_of:
        - {<<: *json, body: '{"a": " e\u0301 &amp; "}'}
        - {<<: *json, body: '{"a": ""}'}
        - {<<: *json, body: '{"a": null}'}
        - {<<: *json, body: '{}'}

  - name: initial-value-replaced
    about: The caller's value takes the place of the initial one.
    clauses: [value-editable]
    level: should
    input: {<<: *prefilled, values: {a: second}}
    expect: {<<: *json, body: '{"a": "second"}'}

  - name: typed-value-not-lost-to-initial
    about: A client that cannot edit an initial value refuses, and does not send it in place of what was typed.
    clauses: [data-set]
    input: {<<: *prefilled, values: {a: second}}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "second"}'}
        - {refused: true}

  - name: initial-value-cleared
    about: An empty string clears the input, where a test of truthiness would bring the initial value back.
    clauses: [value-editable]
    level: should
    input: {<<: *prefilled, values: {a: ""}}
    expect: {<<: *json, body: '{"a": ""}'}

  - name: cleared-value-not-sent
    about: What the user deleted is not sent.
    clauses: [data-set]
    input: {<<: *prefilled, values: {a: ""}}
    expect:
      one_of:
        - {<<: *json, body: '{"a": ""}'}
        - {<<: *json, body: '{"a": null}'}
        - {<<: *json, body: '{}'}
        - {refused: true}

  - name: initial-value-replaced-by-zero
    about: The string 0, which is false in PHP and Perl, replaces the initial value.
    clauses: [value-editable]
    level: should
    input: {<<: *prefilled, values: {a: "0"}}
    expect: {<<: *json, body: '{"a": "0"}'}

  - name: zero-not-lost-to-initial
    about: A typed 0 is not taken for no value.
    clauses: [data-set]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" value="first"/></form>', values: {a: "0"}}
    expect:
      one_of:
        - {<<: *json, content_type: application/xml, body: '<request><a>0</a></request>'}
        - {refused: true}

  - name: initial-values-stripped
    about: Each type strips or translates an initial value as it does a typed one.
    clauses: [value-submitted, text, password, email-stripped, multiline-lf]
    level: should
    input:
      <<: *page
      document: |
        <form action="/s" method="post" enctype="application/json">
          <input name="t" type="text" value="a&#10;b"/>
          <input name="p" type="password" value="c&#10;d"/>
          <input name="e" type="email" value=" e@example.com "/>
          <input name="m" type="multiline" value="f&#13;&#10;g"/>
        </form>
    expect: {<<: *json, body: '{"t": "ab", "p": "cd", "e": "e@example.com", "m": "f\ng"}'}

  - name: initial-line-break-never-sent
    about: Text loses its line breaks wherever it came from.
    clauses: [text]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" value="x&#10;y"/></form>'}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "xy"}'}
        - {<<: *json, body: '{"a": ""}'}
        - {<<: *json, body: '{"a": null}'}
        - {<<: *json, body: '{}'}

  - name: inherited-property-is-no-value
    about: Inputs named after what every JavaScript object inherits still count as untouched.
    clauses: [value-submitted]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="constructor" value="x"/><input name="toString" value="y"/></form>'}
    expect: {<<: *json, body: '{"constructor": "x", "toString": "y"}'}

  # Hidden inputs
  - name: hidden-sent
    about: A hidden input is sent although the caller never mentions it.
    clauses: [hidden-as-is]
    input: *token
    expect: {<<: *json, body: '{"t": "abc"}'}

  - name: hidden-empty-sent
    about: An empty hidden value is a value, and has its entry.
    clauses: [hidden-as-is, data-set]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="t" type="hidden" value=""/></form>'}
    expect: {<<: *json, body: '{"t": ""}'}

  - name: hidden-keeps-line-breaks
    about: A hidden value's line breaks are neither removed nor translated.
    clauses: [hidden-as-is]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="t" type="hidden" value="a&#10;b&#13;&#10;c&#13;d"/></form>'}
    expect: {<<: *json, body: '{"t": "a\nb\r\nc\rd"}'}

  - name: hidden-keeps-spaces
    about: A hidden value is not trimmed or collapsed.
    clauses: [hidden-as-is]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="t" type="hidden" value=" a  b&#9;"/></form>'}
    expect: {<<: *json, body: '{"t": " a  b\t"}'}

  - name: hidden-not-normalised
    about: A hidden value keeps its combining marks and compatibility characters.
    clauses: [hidden-as-is]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="t" type="hidden" value="e&#x301;&#xE9;&#xFB01;&#xA0;"/></form>'}
    expect: {<<: *json, body: '{"t": "e\u0301\u00E9\uFB01\u00A0"}'}

  - name: hidden-escaped-in-xml
    about: As it is means as the server reads it back, so a hidden value is escaped like any other.
    clauses: [hidden-as-is, xml-body]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="t" type="hidden" value=" &lt;a&gt;&#10;&amp;amp; "/></form>'}
    expect: {<<: *json, content_type: application/xml, body: '<request><t> &lt;a&gt;&#10;&amp;amp; </t></request>'}

  - name: hidden-not-decoded
    about: A token that looks urlencoded is sent without being decoded or encoded.
    clauses: [hidden-as-is]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="t" type="hidden" value="a+b%2F/c=="/></form>'}
    expect: {<<: *json, body: '{"t": "a+b%2F/c=="}'}

  - name: hidden-not-retyped
    about: Hidden values keep their spelling, where some XML readers turn attributes into numbers.
    clauses: [hidden-as-is]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="hidden" value="007"/><input name="b" type="hidden" value="1.50"/><input name="c" type="hidden" value="9007199254740993"/></form>'}
    expect: {<<: *json, content_type: application/xml, body: '<request><a>007</a><b>1.50</b><c>9007199254740993</c></request>'}

  - name: hidden-charset-is-ordinary
    about: A hidden input called _charset_ keeps its value, which HTML would replace.
    clauses: [hidden-as-is]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="_charset_" type="hidden" value="mine"/></form>'}
    expect: {<<: *json, body: '{"_charset_": "mine"}'}

  - name: hidden-method-is-ordinary
    about: Inputs named after the form's attributes are data, and do not redirect the request.
    clauses: [hidden-as-is, method-post, action]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="_method" type="hidden" value="DELETE"/><input name="action" type="hidden" value="/other"/></form>'}
    expect: {<<: *json, body: '{"_method": "DELETE", "action": "/other"}'}

  - name: hidden-not-overwritten
    about: The caller's value for a hidden input is never sent.
    clauses: [hidden-unmodified]
    level: should
    input: {<<: *token, values: {t: forged}}
    expect:
      one_of:
        - {<<: *json, body: '{"t": "abc"}'}
        - {refused: true}

  - name: hidden-not-dropped
    about: A hidden input that the caller tries to change sends its own value or the caller's, and does not vanish.
    clauses: [hidden-as-is]
    input: {<<: *token, values: {t: forged}}
    expect:
      one_of:
        - {<<: *json, body: '{"t": "abc"}'}
        - {<<: *json, body: '{"t": "forged"}'}
        - {refused: true}

  - name: hidden-not-cleared
    about: An attempt to clear a hidden input is ignored, and the form is still sent.
    clauses: [ruling-hidden]
    level: advisory
    input: {<<: *token, values: {t: ""}}
    expect: {<<: *json, body: '{"t": "abc"}'}

  - name: hidden-not-emptied
    about: An empty value from the caller does not clear a hidden one.
    clauses: [hidden-unmodified]
    level: should
    input: {<<: *token, values: {t: ""}}
    expect:
      one_of:
        - {<<: *json, body: '{"t": "abc"}'}
        - {refused: true}

  - name: hidden-without-value
    about: A hidden input with no value sends the empty string, and cannot be filled in.
    clauses: [ruling-hidden, ruling-unset]
    level: advisory
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="t" type="hidden"/></form>', values: {t: forged}}
    expect: {<<: *json, body: '{"t": ""}'}

  - name: hidden-without-value-not-filled
    about: A hidden input with no value does not take the caller's.
    clauses: [hidden-unmodified]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="t" type="hidden"/></form>', values: {t: forged}}
    expect:
      one_of:
        - {<<: *json, body: '{"t": ""}'}
        - {<<: *json, body: '{"t": null}'}
        - {<<: *json, body: '{}'}
        - {refused: true}

  # No value
  - name: empty-string-sent
    about: An input that was set to the empty string still has its entry.
    clauses: [data-set]
    input: {<<: *plain, values: {a: ""}}
    expect: {<<: *json, body: '{"a": ""}'}

  - name: value-not-inherited
    about: An input with no value does not take its neighbour's.
    clauses: [value, data-set]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="t" type="hidden" value="abc"/><input name="a"/></form>'}
    expect:
      one_of:
        - {<<: *json, body: '{"t": "abc", "a": ""}'}
        - {<<: *json, body: '{"t": "abc", "a": null}'}
        - {<<: *json, body: '{"t": "abc"}'}

  - name: unset-is-no-word
    about: An input with no value is not sent as None, null or undefined in an XML body.
    clauses: [data-set, optional]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a"/></form>'}
    expect:
      one_of:
        - {<<: *json, content_type: application/xml, body: '<request><a/></request>'}
        - {<<: *json, content_type: application/xml, body: '<request></request>'}

  - name: unset-inputs-send-empty-strings
    about: An optional input of any type that has no value sends the empty string, not null and not its first option.
    clauses: [ruling-unset]
    level: advisory
    input:
      <<: *page
      document: |
        <form action="/s" method="post" enctype="application/json">
          <input name="t"/><input name="m" type="multiline"/><input name="p" type="password"/><input name="e" type="email"/>
          <input name="o" type="enumerated"><option value="x"/></input>
        </form>
    expect: {<<: *json, body: '{"t": "", "m": "", "p": "", "e": "", "o": ""}'}

  # What the caller gives
  - name: unknown-name-not-sent
    about: Only the form's inputs make entries, so a value with no input is never sent.
    clauses: [data-set]
    input: {<<: *plain, values: {a: x, admin: "yes"}}
    expect:
      one_of:
        - {refused: true}
        - {<<: *json, body: '{"a": "x"}'}

  - name: misspelt-name-refused
    about: A value whose name matches no input exactly is refused, so that it is not lost in silence.
    clauses: [ruling-values]
    level: advisory
    input: {<<: *plain, values: {A: x}}
    expect: {refused: [not-found, invalid-value]}

  - name: number-sent-as-string
    about: A number from the caller is sent as a string.
    clauses: [json-strings, ruling-values]
    level: advisory
    input: {<<: *prefilled, values: {a: 0}}
    expect: {<<: *json, body: '{"a": "0"}'}

  - name: number-zero-not-lost
    about: The number 0 is not taken for no value.
    clauses: [data-set]
    input: {<<: *prefilled, values: {a: 0}}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "0"}'}
        - {<<: *json, body: '{"a": 0}'}
        - {refused: true}

  - name: boolean-sent-as-string
    about: A boolean is spelled as in JSON, not as Python's False or PHP's empty string.
    clauses: [json-strings, ruling-values]
    level: advisory
    input: {<<: *prefilled, values: {a: false}}
    expect: {<<: *json, body: '{"a": "false"}'}

  - name: boolean-false-not-lost
    about: False arrives in some spelling, and is not taken for no value.
    clauses: [data-set]
    input: {<<: *prefilled, values: {a: false}}
    expect: {refused_or: nothing-lost}

  - name: null-leaves-input-untouched
    about: Null is no value, so the initial value stands.
    clauses: [ruling-values]
    level: advisory
    input: {<<: *prefilled, values: {a: null}}
    expect: {<<: *json, body: '{"a": "first"}'}

  - name: null-is-no-word
    about: Null keeps or clears the initial value, and is not sent as a word.
    clauses: [data-set]
    input: {<<: *prefilled, values: {a: null}}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "first"}'}
        - {<<: *json, body: '{"a": ""}'}
        - {<<: *json, body: '{"a": null}'}
        - {<<: *json, body: '{}'}
        - {refused: true}

  - name: list-of-one
    about: A list of one value is that value.
    clauses: [ruling-values]
    level: advisory
    input: {<<: *plain, values: {a: [x]}}
    expect: {<<: *json, body: '{"a": "x"}'}

  - name: list-of-one-not-printed
    about: A list's value arrives without the brackets and quotes of some language.
    clauses: [data-set]
    input: {<<: *plain, values: {a: [x]}}
    expect: {refused_or: nothing-lost}

  - name: empty-list-leaves-input-untouched
    about: An empty list is no value, as null is.
    clauses: [ruling-values]
    level: advisory
    input: {<<: *prefilled, values: {a: []}}
    expect: {<<: *json, body: '{"a": "first"}'}

  - name: two-values-for-one-input
    about: An input holds one value, so a second is refused and not dropped.
    clauses: [ruling-values]
    level: advisory
    input: {<<: *plain, values: {a: [x, y]}}
    expect: {refused: [invalid-value, conflict]}

  - name: second-value-not-dropped
    about: Two values are refused or both sent.
    clauses: [data-set]
    input: {<<: *plain, values: {a: [x, y]}}
    expect: {refused_or: nothing-lost}

  - name: file-refused
    about: No type of input takes a file.
    clauses: [ruling-values]
    level: advisory
    input: {<<: *plain, values: {a: {file: {name: a.txt, type: text/plain, body: eA==}}}}
    expect: {refused: [invalid-value, unsupported, unrepresentable]}

  - name: file-not-dropped
    about: A file is refused or its content is sent.
    clauses: [data-set]
    input: {<<: *plain, values: {a: {file: {name: a.txt, type: text/plain, body: eA==}}}}
    expect: {refused_or: values-kept}

  # errorType
  - name: error-type-read
    about: The errorType is reported on the input that has it, beside the rejected value.
    op: hypermedia-forms.read
    clauses: [error-type, error-type-identifier]
    level: should
    input:
      media_type: application/xml
      document: '<form action="/s" method="post" enctype="application/json"><input name="a" value="mario" errorType="http://example.com/errors/taken"/><input name="b"/></form>'
    expect:
      forms:
        - <<: *form
          inputs:
            - {name: a, type: text, required: false, value: mario, error_type: "http://example.com/errors/taken"}
            - {name: b, type: text, required: false}

  - name: error-type-on-hidden-input
    about: Even a hidden input can have an errorType, and any absolute URI will do.
    op: hypermedia-forms.read
    clauses: [error-type, error-type-identifier]
    level: should
    input: {media_type: application/xml, document: '<form action="/s" method="post" enctype="application/json"><input name="t" type="hidden" value="abc" errorType="urn:example:expired"/></form>'}
    expect: {forms: [{<<: *form, inputs: [{name: t, type: hidden, required: false, value: abc, error_type: "urn:example:expired"}]}]}

  - name: error-type-not-normalised
    about: The string is the identifier, so it is not tidied as a URL would be.
    op: hypermedia-forms.read
    clauses: [error-type-identifier]
    level: should
    input: {media_type: application/xml, document: '<form action="/s" method="post" enctype="application/json"><input name="a" errorType="HTTP://Example.com:80/a/../%7eerrors"/></form>'}
    expect: {forms: [{<<: *form, inputs: [{name: a, type: text, required: false, error_type: "HTTP://Example.com:80/a/../%7eerrors"}]}]}

  - name: corrected-value-resent
    about: A form that came back with an error can be sent again, and the error is not part of the data.
    clauses: [error-type, data-set]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" errorType="http://example.com/errors/blank"/></form>', values: {a: luigi}}
    expect: {<<: *json, body: '{"a": "luigi"}'}

  - name: rejected-value-resent
    about: An errorType does not stop the same value from being sent again.
    clauses: [ruling-error-type]
    level: advisory
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" value="mario" errorType="http://example.com/errors/taken"/></form>'}
    expect: {<<: *json, body: '{"a": "mario"}'}

  - name: rejected-value-not-blanked
    about: A client may hold back a rejected value, but does not send the form without it.
    clauses: [error-type, value-submitted]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="a" value="mario" errorType="http://example.com/errors/taken"/></form>'}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "mario"}'}
        - {refused: true}
