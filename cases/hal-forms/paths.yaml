op: hal-forms.submit
defs:
  form: &form '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "contentType": "application/json", "properties": ['
  end: &end ']}}}'
  at: &at {template: default, base_url: "https://api.example/orders"}
  sent: &sent {method: POST, url: "https://api.example/orders", content_type: application/json}
cases:
  - name: three-levels
    about: Every dot makes a level, not only the first.
    clauses: [path-nesting, path-syntax]
    input:
      <<: *at
      document: !join [*form, '{"name": "a.b.c"}', *end]
      values: {a.b.c: x}
    expect: {<<: *sent, body: '{"a": {"b": {"c": "x"}}}'}

  - name: siblings-share-a-parent
    about: Two paths with one prefix fill one object.
    clauses: [path-nesting]
    input:
      <<: *at
      document: !join [*form, '{"name": "address.street"}, {"name": "address.city"}', *end]
      values: {address.street: Main, address.city: Ghent}
    expect: {<<: *sent, body: '{"address": {"street": "Main", "city": "Ghent"}}'}

  - name: siblings-apart
    about: A parent is found again after other properties came between.
    clauses: [path-nesting]
    input:
      <<: *at
      document: !join [*form, '{"name": "a.p"}, {"name": "b.p"}, {"name": "c"}, {"name": "a.q"}', *end]
      values: {a.p: one, b.p: two, c: three, a.q: four}
    expect: {<<: *sent, body: '{"a": {"p": "one", "q": "four"}, "b": {"p": "two"}, "c": "three"}'}

  - name: cousins-merge-deeply
    about: Branches that part below the top are both kept, which a shallow merge gets wrong.
    clauses: [path-nesting]
    input:
      <<: *at
      document: !join [*form, '{"name": "a.b.c"}, {"name": "a.b.d"}, {"name": "a.e.f"}, {"name": "a.g"}', *end]
      values: {a.b.c: one, a.b.d: two, a.e.f: three, a.g: four}
    expect: {<<: *sent, body: '{"a": {"b": {"c": "one", "d": "two"}, "e": {"f": "three"}, "g": "four"}}'}

  - name: field-repeats-along-a-path
    about: The last field is known by its position, not by its spelling.
    clauses: [path-syntax]
    input:
      <<: *at
      document: !join [*form, '{"name": "a.a.a"}', *end]
      values: {a.a.a: x}
    expect: {<<: *sent, body: '{"a": {"a": {"a": "x"}}}'}

  - name: same-field-at-two-levels
    about: A nested field does not disturb a top-level one of the same name.
    clauses: [path-nesting]
    input:
      <<: *at
      document: !join [*form, '{"name": "name"}, {"name": "owner.name"}', *end]
      values: {name: Rex, owner.name: Ada}
    expect: {<<: *sent, body: '{"name": "Rex", "owner": {"name": "Ada"}}'}

  - name: text-prefix-is-no-parent
    about: A name that merely begins like a path does not collide with it.
    clauses: [path-syntax]
    input:
      <<: *at
      document: !join [*form, '{"name": "doc"}, {"name": "document.id"}, {"name": "document.idea"}', *end]
      values: {doc: one, document.id: two, document.idea: three}
    expect: {<<: *sent, body: '{"doc": "one", "document": {"id": "two", "idea": "three"}}'}

  - name: digits-are-keys
    about: Digits name the fields of an object, and make no array.
    clauses: [path-syntax]
    input:
      <<: *at
      document: !join [*form, '{"name": "items.0"}, {"name": "items.1"}', *end]
      values: {items.0: a, items.1: b}
    expect: {<<: *sent, body: '{"items": {"0": "a", "1": "b"}}'}

  - name: digits-in-the-middle
    about: A large number inside a path is a key too, with no padding.
    clauses: [path-syntax]
    input:
      <<: *at
      document: !join [*form, '{"name": "rows.4294967295.id"}', *end]
      values: {rows.4294967295.id: x}
    expect: {<<: *sent, body: '{"rows": {"4294967295": {"id": "x"}}}'}

  - name: digits-keep-their-spelling
    about: Fields that are equal as numbers stay apart.
    clauses: [path-syntax]
    input:
      <<: *at
      document: !join [*form, '{"name": "a.7"}, {"name": "a.007"}', *end]
      values: {a.7: short, a.007: long}
    expect: {<<: *sent, body: '{"a": {"7": "short", "007": "long"}}'}

  - name: decimal-name
    about: A name that looks like a decimal number is a path of two fields.
    clauses: [path-syntax]
    input:
      <<: *at
      document: !join [*form, '{"name": "1.50"}', *end]
      values: {"1.50": x}
    expect: {<<: *sent, body: '{"1": {"50": "x"}}'}

  - name: proto-as-a-parent
    about: __proto__ is an ordinary key, and not a way into the prototype.
    clauses: [path-nesting]
    input:
      <<: *at
      document: !join [*form, '{"name": "__proto__.x"}', *end]
      values: {__proto__.x: v}
    expect: {<<: *sent, body: '{"__proto__": {"x": "v"}}'}

  - name: proto-as-a-leaf
    about: A nested field called __proto__ keeps its value.
    clauses: [path-nesting]
    input:
      <<: *at
      document: !join [*form, '{"name": "a.__proto__"}', *end]
      values: {a.__proto__: v}
    expect: {<<: *sent, body: '{"a": {"__proto__": "v"}}'}

  - name: constructor-prototype
    about: Inherited members are not mistaken for parents that already exist.
    clauses: [path-nesting]
    input:
      <<: *at
      document: !join [*form, '{"name": "constructor.prototype.x"}, {"name": "toString.length"}', *end]
      values: {constructor.prototype.x: one, toString.length: two}
    expect: {<<: *sent, body: '{"constructor": {"prototype": {"x": "one"}}, "toString": {"length": "two"}}'}

  - name: dictionary-method-names
    about: The names of Python's dictionary methods and special attributes are ordinary fields.
    clauses: [path-nesting]
    input:
      <<: *at
      document: !join [*form, '{"name": "items.keys"}, {"name": "__class__.__dict__"}', *end]
      values: {items.keys: one, __class__.__dict__: two}
    expect: {<<: *sent, body: '{"items": {"keys": "one"}, "__class__": {"__dict__": "two"}}'}

  - name: brackets-inside-a-field
    about: Only dots divide a path, so the index syntax of lodash is part of a field.
    clauses: [path-syntax]
    input:
      <<: *at
      document: !join [*form, '{"name": "a[0].b"}', *end]
      values: {"a[0].b": x}
    expect: {<<: *sent, body: '{"a[0]": {"b": "x"}}'}

  - name: slash-and-tilde
    about: A path is not a JSON pointer, so slashes and tildes are plain.
    clauses: [path-syntax]
    input:
      <<: *at
      document: !join [*form, '{"name": "a/b.c~1d"}', *end]
      values: {a/b.c~1d: x}
    expect: {<<: *sent, body: '{"a/b": {"c~1d": "x"}}'}

  - name: backslash-escapes-nothing
    about: A dot after a backslash still divides the path.
    clauses: [path-syntax]
    input:
      <<: *at
      document: !join [*form, '{"name": "a\\.b"}', *end]
      values: {'a\.b': x}
    expect: {<<: *sent, body: '{"a\\": {"b": "x"}}'}

  - name: wildcards-are-plain
    about: The operators of JSONPath and of Laravel's paths are ordinary fields.
    clauses: [path-syntax]
    input:
      <<: *at
      document: !join [*form, '{"name": "$.*.-"}', *end]
      values: {"$.*.-": x}
    expect: {<<: *sent, body: '{"$": {"*": {"-": "x"}}}'}

  - name: spaces-around-a-dot
    about: Fields are not trimmed.
    clauses: [path-syntax]
    input:
      <<: *at
      document: !join [*form, '{"name": "a . b"}', *end]
      values: {"a . b": x}
    expect: {<<: *sent, body: '{"a ": {" b": "x"}}'}

  - name: only-the-ascii-dot
    about: An ideographic full stop and a percent-escaped dot divide nothing.
    clauses: [path-syntax]
    input:
      <<: *at
      document: !join [*form, '{"name": "a。b.c%2Ed"}', *end]
      values: {"a。b.c%2Ed": x}
    expect: {<<: *sent, body: '{"a。b": {"c%2Ed": "x"}}'}

  - name: escaped-dot-in-the-document
    about: A dot that the document spells as a JSON escape is still a dot.
    clauses: [path-syntax, valid-json]
    input:
      <<: *at
      document: !join [*form, '{"name": "a\u002eb"}', *end]
      values: {a.b: x}
    expect: {<<: *sent, body: '{"a": {"b": "x"}}'}

  - name: dots-in-a-value
    about: Only the name is a path.
    clauses: [path-nesting]
    input:
      <<: *at
      document: !join [*form, '{"name": "site.host"}', *end]
      values: {site.host: www.example.org}
    expect: {<<: *sent, body: '{"site": {"host": "www.example.org"}}'}

  - name: false-at-a-path
    about: false is a value, and creates its parents.
    clauses: [path-nesting, no-value]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "flags.urgent"}', *end]
      values: {flags.urgent: false}
    expect: {<<: *sent, body: '{"flags": {"urgent": false}}'}

  - name: false-survives
    about: false is not taken for no value.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "flags.urgent"}', *end]
      values: {flags.urgent: false}
    expect: {refused_or: nothing-lost}

  - name: empty-text-at-a-path
    about: The empty string is a value, and creates its parents.
    clauses: [path-nesting, no-value]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "a.b"}', *end]
      values: {a.b: ""}
    expect: {<<: *sent, body: '{"a": {"b": ""}}'}

  - name: default-at-a-path
    about: The template's own value is nested like the user's.
    clauses: [path-nesting, value]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "meta.version", "type": "hidden", "value": "v2"}, {"name": "meta.author"}', *end]
      values: {meta.author: Ada}
    expect: {<<: *sent, body: '{"meta": {"version": "v2", "author": "Ada"}}'}

  - name: default-survives-a-sibling
    about: The user's value does not replace the object that holds a hidden one.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "meta.version", "type": "hidden", "value": "v2"}, {"name": "meta.author"}', *end]
      values: {meta.author: Ada}
    expect: {refused_or: nothing-lost}

  - name: selection-at-a-path
    about: Several selected values are an array at the end of the path.
    clauses: [path-nesting, options-selected]
    level: should
    input:
      <<: *at
      document: !join [*form, '{"name": "pizza.toppings", "options": {"inline": ["ham", "egg", "kale"]}}', *end]
      values: {pizza.toppings: [ham, kale]}
    expect: {<<: *sent, body: '{"pizza": {"toppings": ["ham", "kale"]}}'}

  - name: selection-survives
    about: Every selected value reaches the end of the path.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "pizza.toppings", "options": {"inline": ["ham", "egg", "kale"]}}', *end]
      values: {pizza.toppings: [ham, kale]}
    expect: {refused_or: nothing-lost}

  - name: forty-levels
    about: Nesting goes on past the small depths at which form parsers stop.
    clauses: [path-nesting]
    input:
      <<: *at
      document: !join [*form, '{"name": "', !repeat {times: 39, item: k.}, 'k", "value": "x"}', *end]
      values: {k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k.k: x}
    expect: {<<: *sent, body: !join [!repeat {times: 40, item: '{"k":'}, '"x"', !repeat {times: 40, item: "}"}]}

  - name: nested-without-a-content-type
    about: Paths apply when JSON is only the default.
    clauses: [path-nesting, content-type]
    level: should
    input:
      <<: *at
      document: '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "properties": [{"name": "a.b"}]}}}'
      values: {a.b: x}
    expect: {<<: *sent, body: '{"a": {"b": "x"}}'}

  - name: doubled-dot
    about: Between two dots stands the empty key.
    clauses: [ruling-empty-field]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "a..b"}', *end]
      values: {a..b: x}
    expect: {<<: *sent, body: '{"a": {"": {"b": "x"}}}'}

  - name: doubled-dot-loses-nothing
    about: The value arrives, whatever an empty field means.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "a..b"}', *end]
      values: {a..b: x}
    expect: {refused_or: values-kept}

  - name: leading-dot
    about: A leading dot puts the value under the empty key, apart from the name without it.
    clauses: [ruling-empty-field]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": ".a"}, {"name": "a"}', *end]
      values: {".a": one, a: two}
    expect: {<<: *sent, body: '{"": {"a": "one"}, "a": "two"}'}

  - name: leading-dot-erases-nothing
    about: Neither of .a and a overwrites the other.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": ".a"}, {"name": "a"}', *end]
      values: {".a": one, a: two}
    expect: {refused_or: values-kept}

  - name: trailing-dot
    about: A trailing dot ends in the empty key, which the split of Java and Ruby drops.
    clauses: [ruling-empty-field]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "a."}', *end]
      values: {a.: x}
    expect: {<<: *sent, body: '{"a": {"": "x"}}'}

  - name: trailing-dot-loses-nothing
    about: A value is not left without a last field to stand in.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "a."}', *end]
      values: {a.: x}
    expect: {refused_or: values-kept}

  - name: value-then-path
    about: A path cannot pass through a field that holds a value.
    clauses: [ruling-conflict]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "a"}, {"name": "a.b"}', *end]
      values: {a: one, a.b: two}
    expect: {refused: conflict}

  - name: path-erases-no-value
    about: A path does not overwrite the value that it runs through.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "a"}, {"name": "a.b"}', *end]
      values: {a: one, a.b: two}
    expect: {refused_or: values-kept}

  - name: path-then-value
    about: A value cannot replace an object that holds another.
    clauses: [ruling-conflict]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "a.b"}, {"name": "a"}', *end]
      values: {a.b: two, a: one}
    expect: {refused: conflict}

  - name: value-erases-no-path
    about: A value does not overwrite the object at its place.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "a.b"}, {"name": "a"}', *end]
      values: {a.b: two, a: one}
    expect: {refused_or: values-kept}

  - name: conflict-with-empty-text
    about: A nested empty string holds its place like any other value.
    clauses: [ruling-conflict]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "a.b"}, {"name": "a.b.c"}', *end]
      values: {a.b: "", a.b.c: x}
    expect: {refused: conflict}

  - name: empty-text-blocks-no-path
    about: A path that runs through an empty string is not dropped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "a.b"}, {"name": "a.b.c"}', *end]
      values: {a.b: "", a.b.c: x}
    expect: {refused_or: values-kept}

  - name: conflict-with-a-selection
    about: A path does not index into a selection.
    clauses: [ruling-conflict]
    level: advisory
    input:
      <<: *at
      document: !join [*form, '{"name": "a", "options": {"inline": ["p", "q"]}}, {"name": "a.0"}', *end]
      values: {a: [p, q], a.0: x}
    expect: {refused: conflict}

  - name: path-erases-no-selection
    about: A field of digits does not overwrite a selected value.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*form, '{"name": "a", "options": {"inline": ["p", "q"]}}, {"name": "a.0"}', *end]
      values: {a: [p, q], a.0: x}
    expect: {refused_or: values-kept}
