op: hypermedia-forms.submit
defs:
  page: &page {media_type: application/xml, base_url: "http://example.com/"}
  email: &email {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="e" type="email"/></form>'}
  required: &required {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="e" type="email" required="true"/></form>'}
  json: &json {method: POST, url: "http://example.com/s", content_type: application/json}
  label-63: &label-63 !join [!repeat {times: 63, item: x}]
cases:
  # Stripping
  - name: spaces-trimmed
    about: Spaces at both ends go before the address is checked.
    clauses: [email-stripped]
    input: {<<: *email, values: {e: "  a@example.com "}}
    expect: {<<: *json, body: '{"e": "a@example.com"}'}

  - name: tabs-trimmed
    about: A tab is white space too.
    clauses: [email-stripped]
    input: {<<: *email, values: {e: "\ta@example.com\t"}}
    expect: {<<: *json, body: '{"e": "a@example.com"}'}

  - name: final-line-feed
    about: A last line feed is removed, although the $ of Python and PCRE would match in front of it.
    clauses: [email-stripped]
    input: {<<: *email, values: {e: "a@example.com\n"}}
    expect: {<<: *json, body: '{"e": "a@example.com"}'}

  - name: inner-line-break
    about: A line break in the middle is removed, which trimming alone would miss.
    clauses: [email-stripped]
    input: {<<: *email, values: {e: "a@exam\r\nple.com"}}
    expect: {<<: *json, body: '{"e": "a@example.com"}'}

  - name: spaces-behind-line-breaks
    about: Spaces are trimmed even when line breaks stand between them and the ends.
    clauses: [email-stripped]
    input: {<<: *email, values: {e: "\n a@example.com \n "}}
    expect: {<<: *json, body: '{"e": "a@example.com"}'}

  - name: stripped-in-xml-body
    about: An address is stripped and then escaped for an XML body.
    clauses: [email-stripped, xml-body]
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/xml"><input name="e" type="email"/></form>', values: {e: " a&b@exam\nple.com "}}
    expect: {<<: *json, content_type: application/xml, body: '<request><e>a&amp;b@example.com</e></request>'}

  - name: form-feed-trimmed
    about: A form feed is white space, which PHP's trim does not know.
    clauses: [ruling-line-breaks]
    level: advisory
    input: {<<: *email, values: {e: "\u000Ca@example.com"}}
    expect: {<<: *json, body: '{"e": "a@example.com"}'}

  - name: form-feed-trimmed-or-kept
    about: However white space is defined, the address itself arrives or is refused.
    clauses: [email-stripped, data-set]
    input: {<<: *email, values: {e: "\u000Ca@example.com"}}
    expect: {refused_or: nothing-lost}

  - name: no-break-space-not-trimmed
    about: Only ASCII white space is trimmed, so a no-break space leaves the address invalid.
    clauses: [ruling-line-breaks]
    level: advisory
    input: {<<: *email, values: {e: "a@example.com\u00A0"}}
    expect: {refused: invalid-value}

  - name: no-break-space-harms-nothing
    about: A no-break space may be trimmed, sent or refused, but does not cost the address.
    clauses: [email-stripped, data-set]
    input: {<<: *email, values: {e: "a@example.com\u00A0"}}
    expect: {refused_or: nothing-lost}

  - name: nul-not-trimmed
    about: NUL is not white space, although the trim of PHP and of Java removes it.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: "a@example.com\0"}}
    expect: {refused: invalid-value}

  # Valid addresses that stricter validators turn away
  - name: shortest
    about: One character on each side is enough, and the domain needs no dot.
    clauses: [email-grammar]
    input: {<<: *email, values: {e: a@b}}
    expect: {<<: *json, body: '{"e": "a@b"}'}

  - name: every-atext-symbol
    about: Each of the grammar's symbols may stand before the at sign.
    clauses: [email-grammar]
    input: {<<: *email, values: {e: "!#$%&'*+/=?^_`{|}~-@example.com"}}
    expect: {<<: *json, body: '{"e": "!#$%&''*+/=?^_`{|}~-@example.com"}'}

  - name: dots-anywhere-in-local-part
    about: Leading, doubled and trailing dots are valid here, unlike in RFC 5322.
    clauses: [email-grammar]
    input: {<<: *email, values: {e: .a..b.@example.com}}
    expect: {<<: *json, body: '{"e": ".a..b.@example.com"}'}

  - name: letter-case-kept
    about: Capitals are valid on both sides, and are sent as typed.
    clauses: [email-grammar, data-set]
    input: {<<: *email, values: {e: Mario.Z@Example.COM}}
    expect: {<<: *json, body: '{"e": "Mario.Z@Example.COM"}'}

  - name: numeric-labels
    about: A label may be all digits, the last one included.
    clauses: [email-grammar]
    input: {<<: *email, values: {e: 09@192.0.2.999}}
    expect: {<<: *json, body: '{"e": "09@192.0.2.999"}'}

  - name: inner-hyphens
    about: Hyphens may follow one another inside a label.
    clauses: [email-grammar]
    input: {<<: *email, values: {e: a@xn--bcher-kva.a-b.example}}
    expect: {<<: *json, body: '{"e": "a@xn--bcher-kva.a-b.example"}'}

  - name: label-of-63
    about: A label may have 63 characters.
    clauses: [email-grammar]
    input: {<<: *email, values: {e: !join [a@, *label-63, .example]}}
    expect: {<<: *json, body: !join ['{"e": "a@', *label-63, '.example"}']}

  - name: long-local-part
    about: The grammar does not have SMTP's cap of 64 characters before the at sign.
    clauses: [email-grammar]
    input: {<<: *email, values: {e: !join [*label-63, yz@example.com]}}
    expect: {<<: *json, body: !join ['{"e": "', *label-63, 'yz@example.com"}']}

  - name: long-domain
    about: The grammar limits each label, and neither the domain nor the whole address.
    clauses: [email-grammar]
    input: {<<: *email, values: {e: !join [a@, !repeat {times: 40, item: "label{i}."}, example]}}
    expect: {<<: *json, body: !join ['{"e": "a@', !repeat {times: 40, item: "label{i}."}, 'example"}']}

  # Invalid addresses that looser validators let through
  - name: no-at-sign
    about: An optional input is validated too once it has a value.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: example.com}}
    expect: {refused: invalid-value}

  - name: invalid-is-not-blanked
    about: An invalid address is refused or sent, and not replaced by nothing.
    clauses: [data-set]
    input: {<<: *email, values: {e: example.com}}
    expect:
      one_of:
        - {<<: *json, body: '{"e": "example.com"}'}
        - {refused: true}

  - name: two-at-signs
    about: There is exactly one at sign.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: a@b@example.com}}
    expect: {refused: invalid-value}

  - name: empty-local-part
    about: Something stands before the at sign.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: "@example.com"}}
    expect: {refused: invalid-value}

  - name: empty-domain
    about: Something stands after the at sign.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: a@}}
    expect: {refused: invalid-value}

  - name: inner-space
    about: A space inside is not stripped, and a match that is not anchored at the start would miss it.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: super mario@example.com}}
    expect: {refused: invalid-value}

  - name: inner-space-not-removed
    about: Only the ends are trimmed; taking out an inner space would make the address of someone else.
    clauses: [email-stripped]
    input: {<<: *email, values: {e: super mario@example.com}}
    expect:
      one_of:
        - {<<: *json, body: '{"e": "super mario@example.com"}'}
        - {refused: true}

  - name: label-of-64
    about: A label of 64 characters is one too long.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: !join [a@, *label-63, x.example]}}
    expect: {refused: invalid-value}

  - name: last-label-of-64
    about: The last label has the same limit, which a match that is not anchored at the end would miss.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: !join [a@example., *label-63, x]}}
    expect: {refused: invalid-value}

  - name: label-starts-with-hyphen
    about: A label starts with a letter or digit.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: a@mail.-example.com}}
    expect: {refused: invalid-value}

  - name: label-ends-with-hyphen
    about: A label ends with a letter or digit.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: a@example-.com}}
    expect: {refused: invalid-value}

  - name: empty-label
    about: Two dots in a row are invalid in the domain.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: a@example..com}}
    expect: {refused: invalid-value}

  - name: final-dot
    about: The domain has no final dot, which the split of Java and Ruby would hide.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: a@example.com.}}
    expect: {refused: invalid-value}

  - name: underscore-in-domain
    about: An underscore matches \w, but is not allowed in a label.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: a@my_host.example}}
    expect: {refused: invalid-value}

  - name: comma-in-local-part
    about: A comma lies between + and / in ASCII, so a misplaced hyphen in the character class lets it in.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: "a,b@example.com"}}
    expect: {refused: invalid-value}

  - name: quoted-local-part
    about: RFC 5322's quoted strings are not in the grammar.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: '"mario"@example.com'}}
    expect: {refused: invalid-value}

  - name: address-literal
    about: A bracketed address is not a domain here, although PHP's filter takes it.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: "a@[192.0.2.1]"}}
    expect: {refused: invalid-value}

  - name: display-name
    about: A mailbox with a display name, which mail libraries parse, is not an address.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: "Mario <mario@example.com>"}}
    expect: {refused: invalid-value}

  - name: display-name-not-removed
    about: The address is not cut out of a longer value.
    clauses: [data-set]
    input: {<<: *email, values: {e: "Mario <mario@example.com>"}}
    expect:
      one_of:
        - {<<: *json, body: '{"e": "Mario <mario@example.com>"}'}
        - {refused: true}

  - name: two-lines-two-addresses
    about: Two addresses on two lines join into an invalid one, although Ruby's ^ and $ match each line.
    clauses: [email-validated, email-grammar, email-stripped]
    level: should
    input: {<<: *email, values: {e: "a@example.com\nb@example.com"}}
    expect: {refused: invalid-value}

  - name: second-line-not-dropped
    about: The lines are joined, and the first is not sent alone.
    clauses: [email-stripped]
    input: {<<: *email, values: {e: "a@example.com\nb@example.com"}}
    expect:
      one_of:
        - {<<: *json, body: '{"e": "a@example.comb@example.com"}'}
        - {refused: true}

  - name: non-ascii-local-part
    about: Letters are ASCII letters, whatever \w or isalnum says.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: josé@example.com}}
    expect: {refused: invalid-value}

  - name: non-ascii-letter-not-removed
    about: A letter outside the grammar is not filtered out, as PHP's sanitising filter would.
    clauses: [data-set]
    input: {<<: *email, values: {e: josé@example.com}}
    expect:
      one_of:
        - {<<: *json, body: '{"e": "josé@example.com"}'}
        - {refused: true}

  - name: non-ascii-digit
    about: Digits are ASCII digits, whatever \d says.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: "a@host\u0663.example"}}
    expect: {refused: invalid-value}

  - name: kelvin-sign
    about: The Kelvin sign matches k when a Unicode pattern ignores case, and is still not a letter of the grammar.
    clauses: [email-validated, email-grammar]
    level: should
    input: {<<: *email, values: {e: "\u212Aoopa@example.com"}}
    expect: {refused: invalid-value}

  - name: invalid-initial-value
    about: An address that came with the form is validated like one that was typed.
    clauses: [ruling-order-of-checks]
    level: advisory
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="e" type="email" value="nobody"/></form>', values: {}}
    expect: {refused: invalid-value}

  - name: required-invalid-initial-value
    about: A required input needs a valid value, even where the form supplied it.
    clauses: [required, email-validated]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="e" type="email" value="nobody" required="true"/></form>', values: {}}
    expect: {refused: [invalid-value, required, invalid-document]}

  - name: invalid-initial-value-corrected
    about: Only the value that is sent is validated, so a rejected address can be put right.
    clauses: [value-editable, email-validated]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="e" type="email" value="nobody" errorType="urn:example:invalid"/></form>', values: {e: a@b}}
    expect: {<<: *json, body: '{"e": "a@b"}'}

  - name: second-address-validated
    about: Every email input is validated, not just the first.
    clauses: [email-validated]
    level: should
    input: {<<: *page, document: '<form action="/s" method="post" enctype="application/json"><input name="e" type="email"/><input name="f" type="email"/></form>', values: {e: a@b, f: nobody}}
    expect: {refused: invalid-value}

  # Empty values
  - name: optional-and-empty
    about: An empty value is no address, but an optional input may have it.
    clauses: [ruling-order-of-checks]
    level: advisory
    input: {<<: *email, values: {e: ""}}
    expect: {<<: *json, body: '{"e": ""}'}

  - name: optional-and-left-empty
    about: An optional address may be left empty, however that is sent.
    clauses: [optional, email-validated]
    level: should
    input: {<<: *email, values: {e: ""}}
    expect:
      one_of:
        - {<<: *json, body: '{"e": ""}'}
        - {<<: *json, body: '{"e": null}'}
        - {<<: *json, body: '{}'}

  - name: optional-and-unset
    about: An optional address that nobody filled in does not hold the form back.
    clauses: [optional]
    input: {<<: *email, values: {}}
    expect:
      one_of:
        - {<<: *json, body: '{"e": ""}'}
        - {<<: *json, body: '{"e": null}'}
        - {<<: *json, body: '{}'}

  - name: optional-and-blank
    about: White space alone is trimmed to an empty value before it could count as invalid.
    clauses: [ruling-order-of-checks]
    level: advisory
    input: {<<: *email, values: {e: " \t"}}
    expect: {<<: *json, body: '{"e": ""}'}

  - name: required-and-blank
    about: White space alone is neither non-empty after trimming nor valid before it.
    clauses: [required, email-stripped]
    input: {<<: *required, values: {e: "  "}}
    expect: {refused: [required, invalid-value]}

  - name: required-and-invalid
    about: A required input needs a valid value, not just any.
    clauses: [required, email-validated]
    level: should
    input: {<<: *required, values: {e: mario}}
    expect: {refused: [invalid-value, required]}

  - name: required-and-padded
    about: A required address is stripped before it has to be valid.
    clauses: [required, email-stripped]
    input: {<<: *required, values: {e: " a@b\n"}}
    expect: {<<: *json, body: '{"e": "a@b"}'}

  - name: required-and-unset
    about: Required applies to an address that nobody filled in.
    clauses: [required]
    input: {<<: *required, values: {}}
    expect: {refused: [required, invalid-value]}
