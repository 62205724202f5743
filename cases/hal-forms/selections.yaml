op: hal-forms.submit
defs:
  form: &form '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "contentType": "application/json", "properties": [{"name": "size", '
  end: &end '}]}}}'
  at: &at {template: default, base_url: "https://api.example/orders"}
  sent: &sent {method: POST, url: "https://api.example/orders", content_type: application/json}
cases:
  - name: several-preselected
    about: Every value that the template selects is sent.
    clauses: [options-selected]
    level: should
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M", "L"], "selectedValues": ["S", "L"]}', *end]
      values: {}
    expect: {<<: *sent, body: '{"size": ["S", "L"]}'}

  - name: preselection-survives
    about: No value that the template selects is dropped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M", "L"], "selectedValues": ["S", "L"]}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: user-replaces-the-preselection
    about: The user's selection replaces the template's, and a list of one stays an array.
    clauses: [options-selected]
    level: should
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M", "L"], "selectedValues": ["S", "L"]}', *end]
      values: {size: [M]}
    expect: {<<: *sent, body: '{"size": ["M"]}'}

  - name: selections-are-not-merged
    about: What the user deselected is not sent.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M", "L"], "selectedValues": ["S", "L"]}', *end]
      values: {size: [M]}
    expect: {refused_or: nothing-lost}

  - name: user-clears-the-preselection
    about: An empty selection does not bring the template's back.
    clauses: [options-selected]
    level: should
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M"], "selectedValues": ["S"]}', *end]
      values: {size: []}
    expect:
      one_of:
        - {<<: *sent, body: '{"size": []}'}
        - {<<: *sent, body: '{}'}

  - name: cleared-selection-is-not-refilled
    about: A selection that the user emptied does not come back.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M"], "selectedValues": ["S"]}', *end]
      values: {size: []}
    expect: {refused_or: nothing-lost}

  - name: preselection-wins-over-value
    about: selectedValues, not value, holds what a property with options sends.
    clauses: [options-selected]
    level: should
    input:
      <<: *at
      document: !join [*form, '"value": "M", "options": {"inline": ["S", "M"], "selectedValues": ["S"]}', *end]
      values: {}
    expect: {<<: *sent, body: '{"size": ["S"]}'}

  - name: value-stands-in-for-a-preselection
    about: With nothing selected the property's value is the selection.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"value": "M", "options": {"inline": ["S", "M"], "selectedValues": []}', *end]
      values: {}
    expect:
      one_of:
        - {<<: *sent, body: '{"size": ["M"]}'}
        - {<<: *sent, body: '{"size": "M"}'}

  - name: empty-value-selects-nothing
    about: An empty value beside options is not a choice outside the list.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"value": "", "options": {"inline": ["S", "M"]}', *end]
      values: {}
    expect:
      one_of:
        - {<<: *sent, body: '{}'}
        - {<<: *sent, body: '{"size": []}'}
        - {<<: *sent, body: '{"size": ""}'}

  - name: unparsable-preselection
    about: A selectedValues that is not an array selects nothing.
    clauses: [options-selected]
    level: should
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M"], "selectedValues": {"S": true}}', *end]
      values: {}
    expect:
      one_of:
        - {<<: *sent, body: '{}'}
        - {<<: *sent, body: '{"size": []}'}
        - {<<: *sent, body: '{"size": ""}'}

  - name: lone-value-becomes-an-array
    about: Where several could be chosen, one value is an array of one.
    clauses: [options-selected, ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M"], "maxItems": 2}', *end]
      values: {size: M}
    expect: {<<: *sent, body: '{"size": ["M"]}'}

  - name: single-choice
    about: With maxItems 1 the choice may stand alone or in an array.
    clauses: [options-item-counts, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M"], "selectedValues": ["M"], "maxItems": 1}', *end]
      values: {}
    expect:
      one_of:
        - {<<: *sent, body: '{"size": "M"}'}
        - {<<: *sent, body: '{"size": ["M"]}'}

  - name: value-is-sent-not-the-prompt
    about: The value of an option is sent, even when it is another option's prompt.
    clauses: [options-selected, options-inline]
    level: should
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": [{"prompt": "S", "value": "M"}, {"prompt": "M", "value": "L"}]}', *end]
      values: {size: [M]}
    expect: {<<: *sent, body: '{"size": ["M"]}'}

  - name: value-is-not-swapped
    about: A selected value is not exchanged for a prompt, or for the value of one.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": [{"prompt": "S", "value": "M"}, {"prompt": "M", "value": "L"}]}', *end]
      values: {size: [M]}
    expect: {refused_or: nothing-lost}

  - name: remote-options-are-not-fetched
    about: A selection from remote options is sent as it is.
    clauses: [options-selected]
    level: should
    input:
      <<: *at
      document: !join [*form, '"options": {"link": {"href": "https://api.example/sizes"}}', *end]
      values: {size: [S, XXL]}
    expect: {<<: *sent, body: '{"size": ["S", "XXL"]}'}

  - name: unchecked-selection-survives
    about: Values are not dropped because their list is not at hand.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"options": {"link": {"href": "https://api.example/sizes"}}', *end]
      values: {size: [S, XXL]}
    expect: {refused_or: nothing-lost}

  - name: numbers-in-a-selection
    about: Options that are numbers are sent as numbers.
    clauses: [ruling-values]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": [38, 40, 42]}', *end]
      values: {size: [38, 42]}
    expect: {<<: *sent, body: '{"size": [38, 42]}'}

  - name: selected-numbers-survive
    about: Selected numbers arrive, as numbers or as text.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": [38, 40, 42]}', *end]
      values: {size: [38, 42]}
    expect: {refused_or: nothing-lost}

  - name: ignored-options-make-plain-text
    about: Options with no list to choose from are ignored, preselection and counts included.
    clauses: [options-ignored]
    level: should
    input:
      <<: *at
      document: !join [*form, '"value": "any", "options": {"selectedValues": ["S"], "minItems": 2}', *end]
      values: {}
    expect: {<<: *sent, body: '{"size": "any"}'}

  - name: exactly-at-both-bounds
    about: minItems and maxItems are inclusive.
    clauses: [options-item-counts]
    level: should
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M", "L"], "minItems": 2, "maxItems": 2}', *end]
      values: {size: [S, L]}
    expect: {<<: *sent, body: '{"size": ["S", "L"]}'}

  - name: no-upper-bound-by-default
    about: A missing maxItems is unbounded, not 1.
    clauses: [options-item-counts]
    level: should
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M", "L"]}', *end]
      values: {size: [S, M, L]}
    expect: {<<: *sent, body: '{"size": ["S", "M", "L"]}'}

  - name: whole-selection-survives
    about: A selection with no maxItems is not cut to one.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M", "L"]}', *end]
      values: {size: [S, M, L]}
    expect: {refused_or: nothing-lost}

  - name: unparsable-bounds
    about: Counts that are not numbers set no bound.
    clauses: [options-item-counts]
    level: should
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M", "L"], "minItems": "many", "maxItems": null}', *end]
      values: {size: [S, M]}
    expect: {<<: *sent, body: '{"size": ["S", "M"]}'}

  - name: too-many-are-never-cut
    about: A selection past maxItems is refused or sent whole.
    clauses: [options-item-counts]
    level: should
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M", "L"], "maxItems": 1}', *end]
      values: {size: [S, M]}
    expect:
      one_of:
        - {<<: *sent, body: '{"size": ["S", "M"]}'}
        - {refused: true}

  - name: selection-past-the-bound-survives
    about: Cutting a selection to maxItems loses data.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M", "L"], "maxItems": 1}', *end]
      values: {size: [S, M]}
    expect: {refused_or: nothing-lost}

  - name: too-many
    about: One more than maxItems is refused.
    clauses: [options-item-counts, ruling-selection]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M", "L"], "maxItems": 2}', *end]
      values: {size: [S, M, L]}
    expect: {refused: invalid-value}

  - name: too-few
    about: One fewer than minItems is refused.
    clauses: [options-item-counts, ruling-selection]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M", "L"], "minItems": 2}', *end]
      values: {size: [S]}
    expect: {refused: [invalid-value, required]}

  - name: none-where-one-is-needed
    about: minItems applies when nothing is selected at all.
    clauses: [options-item-counts, ruling-selection]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M"], "minItems": 1}', *end]
      values: {}
    expect: {refused: [invalid-value, required]}

  - name: required-and-nothing-selected
    about: An empty selection does not satisfy required.
    clauses: [required, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*form, '"required": true, "options": {"inline": ["S", "M"]}', *end]
      values: {size: []}
    expect: {refused: required}

  - name: not-in-the-list
    about: A value that the inline list does not offer is refused.
    clauses: [ruling-selection]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": [{"prompt": "Small", "value": "S"}]}', *end]
      values: {size: [S, Small]}
    expect: {refused: invalid-value}

  - name: unlisted-value-survives
    about: A value that the list does not offer is not dropped in silence.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": [{"prompt": "Small", "value": "S"}]}', *end]
      values: {size: [S, Small]}
    expect: {refused_or: nothing-lost}

  - name: blank-is-no-choice
    about: An optional select that is left blank is not a choice outside the list.
    clauses: [ruling-selection]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M"], "minItems": 0, "maxItems": 1}', *end]
      values: {size: ""}
    expect:
      one_of:
        - {<<: *sent, body: '{}'}
        - {<<: *sent, body: '{"size": []}'}
        - {<<: *sent, body: '{"size": ""}'}

  - name: blank-does-not-meet-the-minimum
    about: A select that is left blank has no item to count.
    clauses: [ruling-selection]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '"options": {"link": {"href": "/sizes"}, "minItems": 1}', *end]
      values: {size: ""}
    expect: {refused: [invalid-value, required]}

  - name: blank-that-is-offered
    about: An empty value that the list offers is a choice, and replaces the preselection.
    clauses: [options-selected]
    level: should
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", ""], "selectedValues": ["S"]}', *end]
      values: {size: [""]}
    expect: {<<: *sent, body: '{"size": [""]}'}

  - name: blank-is-not-refilled
    about: A select that the user blanked does not send its preselection.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '"options": {"inline": ["S", "M"], "selectedValues": ["S"]}', *end]
      values: {size: ""}
    expect: {refused_or: nothing-lost}
