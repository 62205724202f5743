op: hypermedia-forms.submit
defs:
  xml-form: &xml-form {media_type: application/xml}
  base: &base "http://example.com/"
  json: &json {method: POST, url: "http://example.com/s", content_type: application/json}
  # Water has no drink; both teas come as "iced".
  drinks: &drinks
    <<: *xml-form
    document: |
      <form action="/s" method="post" enctype="application/json">
        <input name="kind" type="enumerated"><option value="tea"/><option value="coffee"/><option value="water"/></input>
        <input name="drink" type="enumerated" parent="kind">
          <option value="assam" parent="tea"/><option value="iced" parent="tea"/>
          <option value="mocha" parent="coffee"/><option value="iced" parent="coffee"/>
        </input>
      </form>
  bases: &bases
    <<: *xml-form
    document: |
      <form action="/s" method="post" enctype="application/json">
        <input name="size" type="enumerated"><option value="small"/><option value="large"/></input>
        <input name="base" type="enumerated" parent="size" required="true"><option value="cheese" parent="large"/><option value="thin"/></input>
      </form>
  # Antarctica has no country, and Monaco no city.
  places: &places
    <<: *xml-form
    document: |
      <form action="/s" method="post" enctype="application/json">
        <input name="continent" type="enumerated" required="true"><option value="europe"/><option value="asia"/><option value="antarctica"/></input>
        <input name="country" type="enumerated" parent="continent" required="true">
          <option value="italy" parent="europe"/><option value="monaco" parent="europe"/><option value="japan" parent="asia"/>
        </input>
        <input name="city" type="enumerated" parent="country" required="true">
          <option value="rome" parent="italy"/><option value="naples" parent="italy"/><option value="kyoto" parent="japan"/>
        </input>
      </form>
  backwards: &backwards
    <<: *xml-form
    document: |
      <form action="/s" method="post" enctype="application/xml">
        <input name="c" type="enumerated" parent="b" required="true"><option value="c1" parent="b1"/><option value="c2" parent="b2"/></input>
        <input name="b" type="enumerated" parent="a" required="true"><option value="b1" parent="a1"/><option value="b2" parent="a2"/></input>
        <input name="a" type="enumerated" required="true"><option value="a1"/><option value="a2"/></input>
      </form>
  preselected: &preselected
    <<: *xml-form
    document: |
      <form action="/s" method="post" enctype="application/json">
        <input name="kind" type="enumerated" value="tea"><option value="tea"/><option value="coffee"/><option value="water"/></input>
        <input name="drink" type="enumerated" parent="kind" value="assam" required="true"><option value="assam" parent="tea"/><option value="mocha" parent="coffee"/></input>
      </form>
cases:
  # One parent, one child
  - name: value-under-first-of-two-parents
    about: A value listed under two parent values is allowed for the first, which a map keyed by value would forget.
    clauses: [parent]
    input: {<<: *drinks, base_url: *base, values: {kind: tea, drink: iced}}
    expect: {<<: *json, body: '{"kind": "tea", "drink": "iced"}'}

  - name: value-under-second-of-two-parents
    about: It is allowed for the second too, which stopping at the first option of that value would miss.
    clauses: [parent]
    input: {<<: *drinks, base_url: *base, values: {kind: coffee, drink: iced}}
    expect: {<<: *json, body: '{"kind": "coffee", "drink": "iced"}'}

  - name: child-given-before-parent
    about: The order in which the caller lists the values does not matter.
    clauses: [parent]
    input: {<<: *drinks, base_url: *base, values: {drink: mocha, kind: coffee}}
    expect: {<<: *json, body: '{"kind": "coffee", "drink": "mocha"}'}

  - name: unrestricted-beside-restricted
    about: An unrestricted option stays allowed when the parent's value enables options of its own.
    clauses: [parent-any]
    input: {<<: *bases, base_url: *base, values: {size: large, base: thin}}
    expect: {<<: *json, body: '{"size": "large", "base": "thin"}'}

  - name: unrestricted-keeps-child
    about: A child with only an unrestricted option for this parent value is still sent.
    clauses: [parent-any]
    input: {<<: *bases, base_url: *base, values: {size: small, base: thin}}
    expect: {<<: *json, body: '{"size": "small", "base": "thin"}'}

  - name: unrestricted-after-restricted
    about: An option with no parent value does not inherit that of the option before it.
    op: hypermedia-forms.choices
    clauses: [parent-any]
    input: {<<: *bases, values: {size: small}, input: base}
    expect: {values: [thin]}

  - name: required-child-unset
    about: A required child that has options needs a value.
    clauses: [required, parent]
    input: {<<: *bases, base_url: *base, values: {size: large, base: ""}}
    expect: {refused: [required, invalid-value]}

  - name: optional-child-unset
    about: An optional child that has options is sent empty, not left out.
    clauses: [ruling-unset]
    level: advisory
    input: {<<: *drinks, base_url: *base, values: {kind: tea}}
    expect: {<<: *json, body: '{"kind": "tea", "drink": ""}'}

  - name: optional-child-needs-no-value
    about: An optional child need not be chosen, and no option is chosen for it.
    clauses: [optional, parent]
    input: {<<: *drinks, base_url: *base, values: {kind: tea}}
    expect:
      one_of:
        - {<<: *json, body: '{"kind": "tea", "drink": ""}'}
        - {<<: *json, body: '{"kind": "tea", "drink": null}'}
        - {<<: *json, body: '{"kind": "tea"}'}

  - name: parent-value-matched-whole
    about: An option's parent is one exact value, not a prefix, a list or a word in any case.
    op: hypermedia-forms.choices
    clauses: [parent]
    input:
      <<: *xml-form
      document: |
        <form action="/s">
          <input name="p" type="enumerated"><option value="tea"/><option value="te"/><option value="TEA"/><option value="iced tea"/><option value="tea,milk"/></input>
          <input name="c" type="enumerated" parent="p">
            <option value="a" parent="tea"/><option value="b" parent="te"/><option value="c" parent="TEA"/>
            <option value="d" parent="iced tea"/><option value="e" parent="tea,milk"/>
          </input>
        </form>
      values: {p: tea}
      input: c
    expect: {values: [a]}

  - name: parent-value-zero
    about: The value 0 enables its options like any other, and is not loosely equal to 00.
    op: hypermedia-forms.choices
    clauses: [parent]
    input:
      <<: *xml-form
      document: '<form action="/s"><input name="p" type="enumerated"><option value="0"/><option value="00"/></input><input name="c" type="enumerated" parent="p"><option value="a" parent="0"/><option value="b" parent="00"/></input></form>'
      values: {p: "0"}
      input: c
    expect: {values: [a]}

  - name: option-parent-zero-restricts
    about: An option whose parent is 0 is restricted, although that string is false in PHP.
    op: hypermedia-forms.choices
    clauses: [parent]
    input:
      <<: *xml-form
      document: '<form action="/s"><input name="p" type="enumerated"><option value="0"/><option value="1"/></input><input name="c" type="enumerated" parent="p"><option value="a" parent="0"/><option value="b" parent="1"/></input></form>'
      values: {p: "1"}
      input: c
    expect: {values: [b]}

  - name: option-parent-empty
    about: An empty parent attribute names no value, so the option is unrestricted.
    op: hypermedia-forms.choices
    clauses: [parent-any]
    level: advisory
    input:
      <<: *xml-form
      document: '<form action="/s"><input name="p" type="enumerated"><option value="x"/></input><input name="c" type="enumerated" parent="p"><option value="a" parent=""/></input></form>'
      values: {p: x}
      input: c
    expect: {values: [a]}

  - name: only-own-parent-counts
    about: The same value in some other input enables nothing.
    op: hypermedia-forms.choices
    clauses: [parent]
    input:
      <<: *xml-form
      document: |
        <form action="/s">
          <input name="p" type="enumerated"><option value="x"/><option value="y"/></input>
          <input name="q" type="enumerated"><option value="x"/><option value="y"/></input>
          <input name="c" type="enumerated" parent="p"><option value="a" parent="x"/><option value="b" parent="y"/></input>
        </form>
      values: {p: x, q: y}
      input: c
    expect: {values: [a]}

  - name: two-children
    about: One parent can have two children, and meeting it twice is no cycle.
    clauses: [parent, parent-no-cycle]
    input:
      <<: *xml-form
      document: |
        <form action="/s" method="post" enctype="application/json">
          <input name="p" type="enumerated"><option value="x"/></input>
          <input name="c" type="enumerated" parent="p"><option value="a" parent="x"/></input>
          <input name="d" type="enumerated" parent="p"><option value="b" parent="x"/></input>
        </form>
      base_url: *base
      values: {p: x, c: a, d: b}
    expect: {<<: *json, body: '{"p": "x", "c": "a", "d": "b"}'}

  - name: second-child-restricted
    about: A parent restricts each of its children, not just the first.
    clauses: [parent, required]
    input:
      <<: *xml-form
      document: '<form action="/s" method="post" enctype="application/json"><input name="p" type="enumerated"><option value="x"/><option value="y"/></input><input name="c" type="enumerated" parent="p"><option value="a" parent="x"/></input><input name="d" type="enumerated" parent="p" required="true"><option value="a" parent="y"/><option value="b" parent="x"/></input></form>'
      base_url: *base
      values: {p: x, c: a, d: a}
    expect: {refused: [invalid-value, required]}

  - name: two-families
    about: Two pairs of parent and child in one form are independent.
    clauses: [parent, data-set]
    input:
      <<: *xml-form
      document: '<form action="/s" method="post" enctype="application/json"><input name="p" type="enumerated"><option value="x"/></input><input name="c" type="enumerated" parent="p"><option value="a" parent="x"/></input><input name="q" type="enumerated"><option value="y"/></input><input name="d" type="enumerated" parent="q"><option value="b" parent="y"/><option value="e" parent="x"/></input></form>'
      base_url: *base
      values: {p: x, c: a, q: y, d: b}
    expect: {<<: *json, body: '{"p": "x", "c": "a", "q": "y", "d": "b"}'}

  - name: child-does-not-restrict-parent
    about: The association runs one way, so a chosen child leaves its parent's options alone.
    op: hypermedia-forms.choices
    clauses: [parent-no-cycle]
    input: {<<: *drinks, values: {kind: tea, drink: assam}, input: kind}
    expect: {values: [tea, coffee, water]}

  - name: stale-child-value
    about: After the parent changes, the new options can be listed while the child still holds an old one.
    op: hypermedia-forms.choices
    clauses: [parent]
    level: advisory
    input: {<<: *drinks, values: {kind: coffee, drink: assam}, input: drink}
    expect: {values: [mocha, iced]}

  - name: stale-child-value-not-offered
    about: The child's old value is not among its new options.
    op: hypermedia-forms.choices
    clauses: [parent]
    input: {<<: *drinks, values: {kind: coffee, drink: assam}, input: drink}
    expect:
      one_of:
        - {values: [mocha, iced]}
        - {refused: invalid-value}

  - name: parent-holds-no-option
    about: Options are not listed for a parent value that the parent itself does not allow.
    op: hypermedia-forms.choices
    clauses: [ruling-values]
    level: advisory
    input: {<<: *drinks, values: {kind: beer}, input: drink}
    expect: {refused: invalid-value}

  # Initial values
  - name: initial-parent-value-enables
    about: A parent's initial value enables options as a chosen one does.
    op: hypermedia-forms.choices
    clauses: [parent, value]
    input: {<<: *preselected, values: {}, input: drink}
    expect: {values: [assam]}

  - name: initial-values-of-both
    about: An untouched child is checked against its untouched parent.
    clauses: [parent, value-submitted]
    level: should
    input: {<<: *preselected, base_url: *base, values: {}}
    expect: {<<: *json, body: '{"kind": "tea", "drink": "assam"}'}

  - name: initial-parent-value-restricts
    about: A parent that nobody touched still rules out the other values' options.
    clauses: [parent, required]
    input: {<<: *preselected, base_url: *base, values: {drink: mocha}}
    expect: {refused: [invalid-value, required]}

  - name: both-initial-values-replaced
    about: A child is checked against the value that its parent has now.
    clauses: [parent, value-editable]
    level: should
    input: {<<: *preselected, base_url: *base, values: {kind: coffee, drink: mocha}}
    expect: {<<: *json, body: '{"kind": "coffee", "drink": "mocha"}'}

  - name: chosen-parent-value-wins
    about: Once the parent is changed, its initial value enables nothing.
    op: hypermedia-forms.choices
    clauses: [parent, value-editable]
    level: should
    input: {<<: *preselected, values: {kind: coffee}, input: drink}
    expect: {values: [mocha]}

  - name: chosen-parent-value-not-ignored
    about: The options of the parent's initial value are not offered for another.
    op: hypermedia-forms.choices
    clauses: [parent]
    input: {<<: *preselected, values: {kind: coffee}, input: drink}
    expect:
      one_of:
        - {values: [mocha]}
        - {refused: true}

  - name: initial-child-value-disabled
    about: A child's initial value is not sent once the parent has moved away from it.
    clauses: [parent, value-editable]
    level: should
    input: {<<: *preselected, base_url: *base, values: {kind: coffee}}
    expect: {refused: [invalid-value, required]}

  - name: initial-child-value-never-mismatched
    about: A child's initial value is never sent beside a parent value that disables it.
    clauses: [parent, required]
    input: {<<: *preselected, base_url: *base, values: {kind: coffee}}
    expect: {refused: true}

  # A child with no option
  - name: no-option-no-choices
    about: A parent value that no option names leaves nothing to choose, not everything.
    op: hypermedia-forms.choices
    clauses: [parent]
    input: {<<: *drinks, values: {kind: water}, input: drink}
    expect: {values: []}

  - name: no-option-left-out
    about: A child with no option has no member in the body, not an empty one.
    clauses: [parent-no-option]
    level: should
    input: {<<: *drinks, base_url: *base, values: {kind: water}}
    expect: {<<: *json, body: '{"kind": "water"}'}

  - name: no-option-left-out-of-xml
    about: It has no element in an XML body either, and the inputs after it are still sent.
    clauses: [parent-no-option, xml-body]
    level: should
    input:
      <<: *xml-form
      document: '<form action="/s" method="post" enctype="application/xml"><input name="p" type="enumerated"><option value="x"/><option value="y"/></input><input name="c" type="enumerated" parent="p"><option value="a" parent="x"/></input><input name="z"/></form>'
      base_url: *base
      values: {p: y, z: last}
    expect: {<<: *json, content_type: application/xml, body: '<request><p>y</p><z>last</z></request>'}

  - name: no-option-spares-later-inputs
    about: However a child with no option is treated, the inputs after it are sent.
    clauses: [data-set]
    input:
      <<: *xml-form
      document: '<form action="/s" method="post" enctype="application/xml"><input name="p" type="enumerated"><option value="x"/><option value="y"/></input><input name="c" type="enumerated" parent="p"><option value="a" parent="x"/></input><input name="z"/></form>'
      base_url: *base
      values: {p: y, z: last}
    expect:
      one_of:
        - {<<: *json, content_type: application/xml, body: '<request><p>y</p><z>last</z></request>'}
        - {<<: *json, content_type: application/xml, body: '<request><p>y</p><c/><z>last</z></request>'}

  - name: no-option-spares-sibling
    about: Of two children, the one that has an option is sent although the other has none.
    clauses: [parent, data-set]
    input:
      <<: *xml-form
      document: '<form action="/s" method="post" enctype="application/json"><input name="p" type="enumerated"><option value="x"/><option value="y"/></input><input name="c" type="enumerated" parent="p"><option value="a" parent="x"/></input><input name="d" type="enumerated" parent="p"><option value="b" parent="y"/></input></form>'
      base_url: *base
      values: {p: y, d: b}
    expect:
      one_of:
        - {<<: *json, body: '{"p": "y", "d": "b", "c": ""}'}
        - {<<: *json, body: '{"p": "y", "d": "b", "c": null}'}
        - {<<: *json, body: '{"p": "y", "d": "b"}'}

  - name: no-option-spares-later-checks
    about: A required input is checked although the one before it was left out.
    clauses: [required]
    input:
      <<: *xml-form
      document: '<form action="/s" method="post" enctype="application/json"><input name="p" type="enumerated"><option value="x"/><option value="y"/></input><input name="c" type="enumerated" parent="p"><option value="a" parent="x"/></input><input name="z" required="true"/></form>'
      base_url: *base
      values: {p: y}
    expect: {refused: required}

  - name: no-option-value-never-sent
    about: A value given for a child with no option is not sent.
    clauses: [parent]
    input: {<<: *drinks, base_url: *base, values: {kind: water, drink: assam}}
    expect:
      one_of:
        - {<<: *json, body: '{"kind": "water"}'}
        - {<<: *json, body: '{"kind": "water", "drink": ""}'}
        - {<<: *json, body: '{"kind": "water", "drink": null}'}
        - {refused: invalid-value}

  - name: no-option-beats-required-and-initial
    about: A child with no option is left out although it is required and has an initial value.
    clauses: [ruling-left-out]
    level: advisory
    input: {<<: *preselected, base_url: *base, values: {kind: water}}
    expect: {<<: *json, body: '{"kind": "water"}'}

  - name: no-option-initial-value-never-sent
    about: A child with no option does not send its initial value.
    clauses: [parent]
    input: {<<: *preselected, base_url: *base, values: {kind: water}}
    expect:
      one_of:
        - {<<: *json, body: '{"kind": "water", "drink": ""}'}
        - {<<: *json, body: '{"kind": "water", "drink": null}'}
        - {<<: *json, body: '{"kind": "water"}'}
        - {refused: true}

  - name: no-option-required-has-no-member
    about: A required child with no option is left out or holds the form back, and is not sent empty.
    clauses: [parent-no-option]
    level: should
    input: {<<: *preselected, base_url: *base, values: {kind: water}}
    expect:
      one_of:
        - {<<: *json, body: '{"kind": "water"}'}
        - {refused: true}

  # An unset parent
  - name: unset-parent-choices
    about: With the parent unset, only unrestricted options are on offer.
    op: hypermedia-forms.choices
    clauses: [ruling-left-out]
    level: advisory
    input: {<<: *bases, values: {}, input: base}
    expect: {values: [thin]}

  - name: unset-parent-enables-nothing
    about: A restricted option becomes valid only when its parent value is selected.
    op: hypermedia-forms.choices
    clauses: [parent]
    input: {<<: *bases, values: {}, input: base}
    expect:
      one_of:
        - {values: [thin]}
        - {values: []}
        - {refused: true}

  - name: unset-parent-unrestricted-sent
    about: An unrestricted option can be sent with the parent unset.
    clauses: [ruling-left-out, ruling-unset]
    level: advisory
    input: {<<: *bases, base_url: *base, values: {base: thin}}
    expect: {<<: *json, body: '{"size": "", "base": "thin"}'}

  - name: unset-parent-keeps-the-choice
    about: An unrestricted choice is not dropped because the parent is unset.
    clauses: [parent-any, data-set]
    input: {<<: *bases, base_url: *base, values: {base: thin}}
    expect:
      one_of:
        - {<<: *json, body: '{"base": "thin", "size": ""}'}
        - {<<: *json, body: '{"base": "thin", "size": null}'}
        - {<<: *json, body: '{"base": "thin"}'}
        - {refused: true}

  - name: unset-parent-restricted-refused
    about: A restricted option cannot be sent with the parent unset.
    clauses: [ruling-left-out]
    level: advisory
    input: {<<: *bases, base_url: *base, values: {base: cheese}}
    expect: {refused: invalid-value}

  - name: unset-parent-restricted-never-sent
    about: An option that no parent value has enabled is not sent.
    clauses: [parent, required]
    input: {<<: *bases, base_url: *base, values: {base: cheese}}
    expect:
      one_of:
        - {refused: true}
        - {<<: *json, body: '{"size": ""}'}
        - {<<: *json, body: '{"size": null}'}
        - {<<: *json, body: '{}'}

  - name: unset-parent-child-left-out
    about: A child whose options are all restricted is left out while the parent is unset.
    clauses: [ruling-left-out, ruling-unset]
    level: advisory
    input: {<<: *drinks, base_url: *base, values: {}}
    expect: {<<: *json, body: '{"kind": ""}'}

  # Chains
  - name: chain-sent
    about: A child can be a parent in its turn.
    clauses: [parent]
    input: {<<: *places, base_url: *base, values: {continent: asia, country: japan, city: kyoto}}
    expect: {<<: *json, body: '{"continent": "asia", "country": "japan", "city": "kyoto"}'}

  - name: chain-choices
    about: The end of a chain follows its own parent, not the root.
    op: hypermedia-forms.choices
    clauses: [parent]
    input: {<<: *places, values: {continent: europe, country: italy}, input: city}
    expect: {values: [rome, naples]}

  - name: chain-broken-in-the-middle
    about: A city that fits its country does not excuse a country that does not fit its continent.
    clauses: [parent, required]
    input: {<<: *places, base_url: *base, values: {continent: asia, country: italy, city: rome}}
    expect: {refused: [invalid-value, required]}

  - name: chain-broken-at-the-end
    about: The last link of a chain is checked as well as the first.
    clauses: [parent, required]
    input: {<<: *places, base_url: *base, values: {continent: europe, country: italy, city: kyoto}}
    expect: {refused: [invalid-value, required]}

  - name: chain-ends-early
    about: Only the end of the chain is left out when the middle has a value without options.
    clauses: [ruling-left-out]
    level: advisory
    input: {<<: *places, base_url: *base, values: {continent: europe, country: monaco}}
    expect: {<<: *json, body: '{"continent": "europe", "country": "monaco"}'}

  - name: left-out-cascades
    about: A child that is left out takes its own child with it, even if both still hold values that fit each other.
    clauses: [ruling-left-out]
    level: advisory
    input: {<<: *places, base_url: *base, values: {continent: antarctica, country: italy, city: rome}}
    expect: {<<: *json, body: '{"continent": "antarctica"}'}

  - name: left-out-values-never-sent
    about: Neither a value that its parent disables, nor the value that only it enables, is sent.
    clauses: [parent]
    input: {<<: *places, base_url: *base, values: {continent: antarctica, country: italy, city: rome}}
    expect:
      one_of:
        - {<<: *json, body: '{"continent": "antarctica"}'}
        - {<<: *json, body: '{"continent": "antarctica", "country": "", "city": ""}'}
        - {<<: *json, body: '{"continent": "antarctica", "city": ""}'}
        - {<<: *json, body: '{"continent": "antarctica", "country": null, "city": null}'}
        - {<<: *json, body: '{"continent": "antarctica", "city": null}'}
        - {refused: true}

  - name: left-out-enables-nothing
    about: The value of a parent that is left out puts nothing on offer.
    op: hypermedia-forms.choices
    clauses: [ruling-left-out]
    level: advisory
    input: {<<: *places, values: {continent: antarctica, country: italy}, input: city}
    expect: {values: []}

  - name: cascade-stops-at-unrestricted-option
    about: An unrestricted option keeps an input in the form although its parent is left out.
    clauses: [ruling-left-out, parent-any]
    level: advisory
    input:
      <<: *xml-form
      document: |
        <form action="/s" method="post" enctype="application/json">
          <input name="a" type="enumerated"><option value="x"/><option value="y"/></input>
          <input name="b" type="enumerated" parent="a"><option value="p" parent="x"/></input>
          <input name="c" type="enumerated" parent="b"><option value="q" parent="p"/><option value="any"/></input>
        </form>
      base_url: *base
      values: {a: y, c: any}
    expect: {<<: *json, body: '{"a": "y", "c": "any"}'}

  - name: cascade-keeps-unrestricted-choice
    about: An unrestricted choice is not dropped along with its parent.
    clauses: [parent-any, data-set]
    input:
      <<: *xml-form
      document: |
        <form action="/s" method="post" enctype="application/json">
          <input name="a" type="enumerated"><option value="x"/><option value="y"/></input>
          <input name="b" type="enumerated" parent="a"><option value="p" parent="x"/></input>
          <input name="c" type="enumerated" parent="b"><option value="q" parent="p"/><option value="any"/></input>
        </form>
      base_url: *base
      values: {a: y, c: any}
    expect:
      one_of:
        - {<<: *json, body: '{"a": "y", "c": "any", "b": ""}'}
        - {<<: *json, body: '{"a": "y", "c": "any", "b": null}'}
        - {<<: *json, body: '{"a": "y", "c": "any"}'}
        - {refused: true}

  - name: parents-declared-later
    about: Parents may follow their children, and the body keeps the form's order.
    clauses: [parent, data-set]
    input: {<<: *backwards, base_url: *base, values: {a: a2, b: b2, c: c2}}
    expect: {<<: *json, content_type: application/xml, body: '<request><c>c2</c><b>b2</b><a>a2</a></request>'}

  - name: later-parent-still-restricts
    about: A parent that follows its child is not taken for an unknown one.
    clauses: [parent, required]
    input: {<<: *backwards, base_url: *base, values: {a: a2, b: b2, c: c1}}
    expect: {refused: [invalid-value, required]}

  - name: later-parent-choices
    about: Options follow a parent that comes later in the form.
    op: hypermedia-forms.choices
    clauses: [parent]
    input: {<<: *backwards, values: {a: a1, b: b1}, input: c}
    expect: {values: [c1]}
