# Cases that expect a refusal make the input required. A client that ignores an unlisted value then has to
# refuse as well, and may give either kind.
op: hypermedia-forms.submit
defs:
  page: &page {media_type: application/xml, base_url: "http://example.com/"}
  sizes: &sizes
    <<: *page
    document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="enumerated" required="true"><option value="small"/><option value="large"/></input></form>'
  numbers: &numbers
    <<: *page
    document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="enumerated" required="true"><option value="0"/><option value="10"/></input></form>'
  optional: &optional
    <<: *page
    document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="enumerated"><option value="small"/></input></form>'
  xml: &xml {method: POST, url: "http://example.com/s", content_type: application/xml}
  refused: &refused {refused: [invalid-value, required]}
cases:
  - name: last-option
    about: Any listed value can be sent, not just the first.
    clauses: [enumerated]
    input: {<<: *sizes, values: {a: large}}
    expect: {<<: *xml, body: '<request><a>large</a></request>'}

  - name: other-letter-case
    about: A value in another letter case is not the option, and is never sent as typed.
    clauses: [enumerated]
    input: {<<: *sizes, values: {a: Large}}
    expect:
      one_of:
        - *refused
        - {<<: *xml, body: '<request><a>large</a></request>'}

  - name: other-letter-case-not-mended
    about: A near miss is refused, and not taken for the option that it resembles.
    clauses: [ruling-values]
    level: advisory
    input: {<<: *sizes, values: {a: Large}}
    expect: *refused

  - name: padded-value
    about: A value with a space around it is not the option, and is never sent as typed.
    clauses: [enumerated]
    input: {<<: *sizes, values: {a: "large "}}
    expect:
      one_of:
        - *refused
        - {<<: *xml, body: '<request><a>large</a></request>'}

  - name: line-break-not-stripped
    about: An enumerated value is not cleaned up as text is, so it matches exactly or is refused.
    clauses: [enumerated-exact]
    level: advisory
    input: {<<: *sizes, values: {a: "large\n"}}
    expect: *refused

  - name: line-break-never-sent
    about: A value with a line break after it is not the option, and is never sent as typed.
    clauses: [enumerated]
    input: {<<: *sizes, values: {a: "large\n"}}
    expect:
      one_of:
        - *refused
        - {<<: *xml, body: '<request><a>large</a></request>'}

  - name: part-of-an-option
    about: A substring of an option is not that option.
    clauses: [enumerated]
    input: {<<: *sizes, values: {a: all}}
    expect: *refused

  - name: two-options-joined
    about: An enumerated input takes one option, not a list of them.
    clauses: [enumerated]
    input: {<<: *sizes, values: {a: "small,large"}}
    expect: *refused

  - name: position-is-no-value
    about: An option's index, which JavaScript's in operator would find, is not its value.
    clauses: [enumerated]
    input: {<<: *sizes, values: {a: "1"}}
    expect: *refused

  - name: inherited-property-is-no-option
    about: What every JavaScript object inherits is not among the options.
    clauses: [enumerated]
    input: {<<: *sizes, values: {a: toString}}
    expect: *refused

  - name: equal-as-a-number
    about: Options are strings, so 1e1 is not sent for 10 as PHP's loose comparison would allow.
    clauses: [enumerated]
    input: {<<: *numbers, values: {a: "1e1"}}
    expect:
      one_of:
        - *refused
        - {<<: *xml, body: '<request><a>10</a></request>'}

  - name: zero-option
    about: An option whose value is 0 is a real choice.
    clauses: [enumerated, required]
    input: {<<: *numbers, values: {a: "0"}}
    expect: {<<: *xml, body: '<request><a>0</a></request>'}

  - name: number-picks-option
    about: A number from the caller picks the option that has its spelling.
    clauses: [ruling-values]
    level: advisory
    input: {<<: *numbers, values: {a: 10}}
    expect: {<<: *xml, body: '<request><a>10</a></request>'}

  - name: number-picks-no-other-option
    about: A number is refused or picks its own option.
    clauses: [enumerated]
    input: {<<: *numbers, values: {a: 10}}
    expect:
      one_of:
        - {<<: *xml, body: '<request><a>10</a></request>'}
        - {refused: true}

  - name: option-of-another-input
    about: Each input has only the options that it contains.
    clauses: [enumerated]
    input:
      <<: *page
      document: |
        <form action="/s" method="post" enctype="application/xml">
          <input name="a" type="enumerated" required="true"><option value="x"/></input>
          <input name="b" type="enumerated" required="true"><option value="y"/></input>
        </form>
      values: {a: x, b: x}
    expect: *refused

  - name: option-used-exactly
    about: An option's spaces, capitals and line break are all sent.
    clauses: [enumerated-exact]
    level: should
    input:
      <<: *page
      document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="enumerated"><option value=" Extra&#10;Large "/></input></form>'
      values: {a: " Extra\nLarge "}
    expect: {<<: *xml, body: '<request><a> Extra&#10;Large </a></request>'}

  - name: option-not-altered
    about: A trimmed or stripped value would be none of the input's options.
    clauses: [enumerated]
    input:
      <<: *page
      document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="enumerated"><option value=" Extra&#10;Large "/></input></form>'
      values: {a: " Extra\nLarge "}
    expect:
      one_of:
        - {<<: *xml, body: '<request><a> Extra&#10;Large </a></request>'}
        - {refused: true}

  - name: option-with-entity
    about: The value is matched against the option's decoded text, and escaped once on the way out.
    clauses: [enumerated, xml-rendering, xml-body]
    input:
      <<: *page
      document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="enumerated"><option value="ham &amp; egg"/></input></form>'
      values: {a: ham & egg}
    expect: {<<: *xml, body: '<request><a>ham &amp; egg</a></request>'}

  - name: composed-and-decomposed
    about: Options that differ only in Unicode normalisation are two options.
    clauses: [enumerated]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="enumerated"><option value="&#xE9;"/><option value="e&#x301;"/></input></form>', values: {a: "e\u0301"}}
    expect: {<<: *xml, body: '<request><a>e&#x301;</a></request>'}

  - name: optional-and-unlisted
    about: Being optional does not let an unlisted value through, and the caller is told.
    clauses: [enumerated, ruling-values]
    level: advisory
    input: {<<: *optional, values: {a: huge}}
    expect: {refused: invalid-value}

  - name: unlisted-never-sent
    about: An optional input sends neither an unlisted value nor some option in its place.
    clauses: [enumerated]
    input: {<<: *optional, values: {a: huge}}
    expect:
      one_of:
        - {refused: true}
        - {<<: *xml, body: '<request><a/></request>'}
        - {<<: *xml, body: '<request></request>'}

  - name: optional-and-empty
    about: The empty string unsets an optional enumeration, although no option has that value.
    clauses: [ruling-order-of-checks, ruling-unset]
    level: advisory
    input: {<<: *optional, values: {a: ""}}
    expect: {<<: *xml, body: '<request><a/></request>'}

  - name: empty-picks-no-option
    about: The empty string is not taken for the first option.
    clauses: [enumerated]
    input: {<<: *optional, values: {a: ""}}
    expect:
      one_of:
        - {<<: *xml, body: '<request><a/></request>'}
        - {<<: *xml, body: '<request></request>'}
        - {refused: true}

  - name: optional-and-unset
    about: An optional enumeration needs no choice, and none is made for the user.
    clauses: [optional, enumerated]
    input: {<<: *optional, values: {}}
    expect:
      one_of:
        - {<<: *xml, body: '<request><a/></request>'}
        - {<<: *xml, body: '<request></request>'}

  - name: initial-value-selects
    about: The input's value attribute preselects an option.
    clauses: [value-submitted, enumerated]
    level: should
    input:
      <<: *page
      document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="enumerated" value="y"><option value="x"/><option value="y"/></input></form>'
      values: {}
    expect: {<<: *xml, body: '<request><a>y</a></request>'}

  - name: empty-choice-beats-initial-value
    about: Choosing the empty option is a choice, and does not bring the initial value back.
    clauses: [enumerated, data-set]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="enumerated" value="x"><option value="x"/><option value=""/></input></form>', values: {a: ""}}
    expect:
      one_of:
        - {<<: *xml, body: '<request><a/></request>'}
        - {refused: true}

  - name: empty-choice-sent
    about: The empty option can be chosen in place of an initial one.
    clauses: [value-editable, enumerated]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="enumerated" value="x"><option value="x"/><option value=""/></input></form>', values: {a: ""}}
    expect: {<<: *xml, body: '<request><a/></request>'}

  - name: unlisted-not-replaced-by-initial-value
    about: A value that is no option does not quietly become the initial one.
    clauses: [enumerated, required]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="enumerated" value="x" required="true"><option value="x"/><option value="y"/></input></form>', values: {a: z}}
    expect: *refused

  - name: initial-value-unlisted
    about: An initial value that is not an option is not sent either.
    clauses: [enumerated, required]
    input:
      <<: *page
      document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="enumerated" value="z" required="true"><option value="x"/><option value="y"/></input></form>'
      values: {}
    expect: {refused: [invalid-value, required, invalid-document]}

  - name: optional-initial-value-unlisted
    about: An optional input does not send an unlisted initial value either.
    clauses: [enumerated]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="enumerated" value="z"><option value="x"/></input></form>', values: {}}
    expect:
      one_of:
        - {refused: true}
        - {<<: *xml, body: '<request><a/></request>'}
        - {<<: *xml, body: '<request></request>'}

  - name: initial-value-is-no-option
    about: The initial value is not added to the input's options.
    op: hypermedia-forms.choices
    clauses: [enumerated]
    input: {media_type: application/xml, document: '<form action="/s"><input name="a" type="enumerated" value="z"><option value="x"/></input></form>', values: {a: x}, input: a}
    expect:
      one_of:
        - {values: [x]}
        - {refused: invalid-document}

  - name: no-options-takes-nothing
    about: An enumeration with no options is not free text.
    clauses: [enumerated, required]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="enumerated" required="true"/></form>', values: {a: x}}
    expect: {refused: [invalid-value, required, invalid-document]}

  - name: no-options-and-no-parent
    about: Only a child is left out for lack of options; any other optional input sends the empty string.
    clauses: [ruling-unset]
    level: advisory
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="a" type="enumerated"/></form>', values: {}}
    expect: {<<: *xml, body: '<request><a/></request>'}

  - name: single-option-is-a-list
    about: One option is still a list, where XML-to-object converters give a lone object.
    op: hypermedia-forms.choices
    clauses: [enumerated]
    input: {media_type: application/xml, document: '<form action="/s"><input name="a" type="enumerated"><option value="only"/></input></form>', values: {}, input: a}
    expect: {values: [only]}

  - name: similar-options-stay-apart
    about: Options that differ only in letter case or in how a number is spelled are all on offer.
    op: hypermedia-forms.choices
    clauses: [enumerated]
    input:
      media_type: application/xml
      document: '<form action="/s"><input name="a" type="enumerated"><option value="m"/><option value="M"/><option value="1"/><option value="01"/><option value="1.0"/></input></form>'
      values: {}
      input: a
    expect: {values: [m, M, "1", "01", "1.0"]}

  - name: odd-options-offered
    about: The empty option, and one with spaces around it, are on offer as they stand.
    op: hypermedia-forms.choices
    clauses: [enumerated]
    input: {media_type: application/xml, document: '<form action="/s"><input name="a" type="enumerated"><option value=""/><option value=" x "/><option value="x"/></input></form>', values: {}, input: a}
    expect: {values: ["", " x ", x]}

  - name: option-text-is-not-its-value
    about: The value comes from the attribute, whatever the element contains.
    op: hypermedia-forms.choices
    clauses: [enumerated, ruling-xml-layout]
    level: advisory
    input: {media_type: application/xml, document: '<form action="/s"><input name="a" type="enumerated"><option value="s">Small</option></input></form>', values: {}, input: a}
    expect: {values: [s]}

  - name: option-without-value
    about: An option with no value makes the form unusable; its text does not stand in as in HTML.
    op: hypermedia-forms.choices
    clauses: [ruling-incomplete]
    level: advisory
    input: {media_type: application/xml, document: '<form action="/s"><input name="a" type="enumerated"><option>Small</option></input></form>', values: {}, input: a}
    expect: {refused: invalid-document}

  - name: choices-ignore-unfinished-inputs
    about: Options can be listed while other inputs are still empty or half typed.
    op: hypermedia-forms.choices
    clauses: [enumerated]
    input:
      media_type: application/xml
      document: '<form action="/s"><input name="n" required="true"/><input name="e" type="email"/><input name="a" type="enumerated"><option value="x"/></input></form>'
      values: {e: mario@}
      input: a
    expect: {values: [x]}

  - name: choices-ignore-own-value
    about: Having picked an option does not narrow the list.
    op: hypermedia-forms.choices
    clauses: [enumerated]
    input: {media_type: application/xml, document: '<form action="/s"><input name="a" type="enumerated"><option value="x"/><option value="y"/></input></form>', values: {a: y}, input: a}
    expect: {values: [x, y]}

  - name: choices-of-unknown-input
    about: Asking about an input that the form lacks is refused, not answered with an empty list.
    op: hypermedia-forms.choices
    clauses: [ruling-values]
    level: advisory
    input: {media_type: application/xml, document: '<form action="/s"><input name="a" type="enumerated"><option value="x"/></input></form>', values: {}, input: b}
    expect: {refused: not-found}

  - name: choices-of-text-input
    about: A text input has no options to list.
    op: hypermedia-forms.choices
    clauses: [ruling-values]
    level: advisory
    input: {media_type: application/xml, document: '<form action="/s"><input name="a"><option value="x"/></input></form>', values: {}, input: a}
    expect: {refused: [not-found, invalid-value, unsupported]}

  - name: options-of-text-input-not-read
    about: Options mean nothing outside an enumerated input, so reading does not report them.
    op: hypermedia-forms.read
    clauses: [ruling-xml-layout]
    level: advisory
    input: {media_type: application/xml, document: '<form action="/s"><input name="a"><option value="x"/></input></form>'}
    expect: {forms: [{action: /s, method: POST, enctype: application/xml, inputs: [{name: a, type: text, required: false}]}]}

  - name: options-read-in-order
    about: Reading keeps the options unsorted, and a value that is listed under two parent values twice.
    op: hypermedia-forms.read
    clauses: [enumerated, parent]
    input: {media_type: application/xml, document: '<form action="/s" method="post" enctype="application/xml"><input name="p" type="enumerated"><option value="y"/><option value="x"/></input><input name="c" type="enumerated" parent="p"><option value="b" parent="y"/><option value="a"/><option value="b" parent="x"/></input></form>'}
    expect: {forms: [{action: /s, method: POST, enctype: application/xml, inputs: [{name: p, type: enumerated, required: false, options: [{value: y}, {value: x}]}, {name: c, type: enumerated, required: false, parent: p, options: [{value: b, parent: y}, {value: a}, {value: b, parent: x}]}]}]}
