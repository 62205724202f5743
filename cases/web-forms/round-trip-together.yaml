op: web-forms.round-trip
cases:
  - name: indices-brackets
    about: Keys after an index make a list of objects.
    clauses: [round-trip, together]
    input:
      json: '{"r": [{"j": "1", "k": "2"}, {"j": "3", "k": "4"}]}'
    expect:
      json: '{"r": [{"j": "1", "k": "2"}, {"j": "3", "k": "4"}]}'

  - name: brackets-indices
    about: An index after a key makes a list in an object.
    clauses: [round-trip, together]
    input:
      json: '{"a": {"t": ["p", "q"], "k": "1"}}'
    expect:
      json: '{"a": {"t": ["p", "q"], "k": "1"}}'

  - name: list-of-lists
    about: Two indices make a list of lists.
    clauses: [round-trip, together]
    input:
      json: '{"m": [["p", "q"], ["r", "s"]]}'
    expect:
      json: '{"m": [["p", "q"], ["r", "s"]]}'

  - name: objects-that-differ
    about: The objects of an indexed list need not share their keys.
    clauses: [round-trip, together]
    input:
      json: '{"r": [{"j": "1"}, {"k": "2"}]}'
    expect:
      json: '{"r": [{"j": "1"}, {"k": "2"}]}'

  - name: lists-in-listed-objects
    about: Each object of a list keeps its own inner list.
    clauses: [round-trip, together]
    input:
      json: '{"r": [{"t": ["p", "q"]}, {"t": ["r", "s"]}]}'
    expect:
      json: '{"r": [{"t": ["p", "q"]}, {"t": ["r", "s"]}]}'

  - name: 22-items-in-an-object
    about: A list in an object stays a list past the index 20.
    clauses: [round-trip, together]
    input:
      json: !json {a: {t: [!repeat {times: 22, item: "v{i}"}]}}
    expect:
      json: !json {a: {t: [!repeat {times: 22, item: "v{i}"}]}}
