# Queries that need Collection+JSON alone. Those with lists are in list.yaml.
op: collection-next.query
defs:
  search: &search
    rel: search
    document: |
      {"collection": {"version": "1.0", "href": "http://example.org/", "queries": [
        {"href": "http://example.org/search", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}
  paged: &paged
    rel: search
    document: |
      {"collection": {"version": "1.0", "href": "http://example.org/", "queries": [
        {"href": "http://example.org/search", "rel": "search", "data": [{"name": "q", "value": ""}, {"name": "page", "value": "1"}]}]}}
cases:
  - name: one-word
    about: The user's value is appended under the field's name.
    clauses: [base-query]
    example: base-query
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/", "queries": [
          {"href": "http://example.org/search", "rel": "search", "prompt": "Enter search string",
           "data": [{"name": "search", "value": ""}]}]}}
      rel: search
      values: {search: JSON}
    expect: {url: "http://example.org/search?search=JSON"}

  - name: user-value-replaces-the-given-one
    about: Each field is appended once, with the user's value in place of its own.
    clauses: [base-query]
    input: {<<: *paged, values: {page: "2", q: cats}}
    expect: {url: "http://example.org/search?q=cats&page=2"}

  - name: untouched-field-is-appended
    about: A field that the user leaves alone is appended with its own value.
    clauses: [base-query]
    input: {<<: *paged, values: {q: cats}}
    expect: {url: "http://example.org/search?q=cats&page=1"}

  - name: emptied-field-does-not-fall-back
    about: A field that the user empties does not get its own value back.
    clauses: [base-query]
    input: {<<: *paged, values: {q: cats, page: ""}}
    expect: {one_of: [{url: "http://example.org/search?q=cats&page="}, {url: "http://example.org/search?q=cats"}]}

  - name: empty-field-is-appended
    about: A field whose value is empty is appended all the same.
    clauses: [ruling-value]
    level: advisory
    input: {<<: *paged, values: {}}
    expect: {url: "http://example.org/search?q=&page=1"}

  - name: zero-does-not-fall-back
    about: The user's zero is a value, though a falsy one.
    clauses: [base-query]
    input: {<<: *paged, values: {q: cats, page: 0}}
    expect: {url: "http://example.org/search?q=cats&page=0"}

  - name: own-zero-is-appended
    about: A field's own zero is a value too.
    clauses: [base-query]
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/", "queries": [
          {"href": "http://example.org/search", "rel": "search", "data": [{"name": "offset", "value": 0}]}]}}
      rel: search
      values: {}
    expect: {url: "http://example.org/search?offset=0"}

  - name: field-with-no-value
    about: A field with no value is empty or left out, and never the word for nothing in the client's language.
    clauses: [base-query, base-data]
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/", "queries": [
          {"href": "http://example.org/search", "rel": "search", "data": [{"name": "q"}, {"name": "page", "value": "1"}]}]}}
      rel: search
      values: {}
    expect: {url: "http://example.org/search?q=&page=1"}

  - name: separators-in-a-value
    about: A value cannot add a pair or start a fragment.
    clauses: [base-query]
    input: {<<: *search, values: {q: "a&admin=1#top"}}
    expect: {url: "http://example.org/search?q=a%26admin%3D1%23top"}

  - name: space-and-plus
    about: A space and a plus stay distinct.
    clauses: [base-query]
    input: {<<: *search, values: {q: "c++ faq"}}
    expect: {url: "http://example.org/search?q=c%2B%2B%20faq"}

  - name: percent-sign
    about: A value that looks escaped already is still text.
    clauses: [base-query]
    input: {<<: *search, values: {q: "100%25"}}
    expect: {url: "http://example.org/search?q=100%2525"}

  - name: beyond-ascii
    about: Text is escaped as UTF-8.
    clauses: [base-query]
    input: {<<: *search, values: {q: "é😀"}}
    expect: {url: "http://example.org/search?q=%C3%A9%F0%9F%98%80"}

  - name: name-is-escaped
    about: A name with separators in it stays one name.
    clauses: [base-query]
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/", "queries": [
          {"href": "http://example.org/search", "rel": "search", "data": [{"name": "price>=&tax", "value": ""}]}]}}
      rel: search
      values: {"price>=&tax": "5"}
    expect: {url: "http://example.org/search?price%3E%3D%26tax=5"}

  - name: inherited-names
    about: A field named after a member that JavaScript objects inherit keeps its own value.
    clauses: [base-query]
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/", "queries": [
          {"href": "http://example.org/search", "rel": "search", "data": [{"name": "constructor", "value": "ferrari"}]}]}}
      rel: search
      values: {}
    expect: {url: "http://example.org/search?constructor=ferrari"}

  - name: two-fields-of-one-name
    about: Every pair of `data` is appended, although a map would keep one.
    clauses: [base-query]
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/", "queries": [
          {"href": "http://example.org/search", "rel": "search", "data": [{"name": "tag", "value": "a"}, {"name": "tag", "value": "b"}]}]}}
      rel: search
      values: {}
    expect: {url: "http://example.org/search?tag=a&tag=b"}

  - name: two-values-repeat-the-name
    about: Several values repeat the name, with no brackets, indices or commas.
    clauses: [ruling-several-values]
    level: advisory
    input: {<<: *search, values: {q: [a, b]}}
    expect: {url: "http://example.org/search?q=a&q=b"}

  - name: over-a-thousand-fields
    about: No field is silently dropped at the cap of 1,000 that query-string libraries often have.
    clauses: [base-query]
    input:
      document: !join
        - '{"collection": {"version": "1.0", "href": "http://example.org/", "queries": [{"href": "http://example.org/search", "rel": "search", "data": ['
        - !repeat {times: 1000, item: '{"name":"f{i}","value":1},'}
        - '{"name": "q", "value": ""}]}]}}'
      rel: search
      values: {q: x}
    expect:
      one_of:
        - url: !join ["http://example.org/search?", !repeat {times: 1000, item: "f{i}=1&"}, q=x]
        - {refused: true}

  - name: chosen-by-whole-relation
    about: The query is found by its whole `rel`, not by its name, its position or a part of the word.
    clauses: [base-queries]
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/", "queries": [
          {"href": "http://example.org/a", "rel": "research", "name": "search", "data": [{"name": "q", "value": ""}]},
          {"href": "http://example.org/b", "rel": "search", "data": [{"name": "q", "value": ""}]},
          {"href": "http://example.org/c", "rel": "search-all", "data": [{"name": "q", "value": ""}]}]}}
      rel: search
      values: {q: x}
    expect: {url: "http://example.org/b?q=x"}

  - name: first-of-two-with-the-relation
    about: Of two queries with one relation, the first is used.
    clauses: [ruling-query]
    level: advisory
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/", "queries": [
          {"href": "http://example.org/a", "rel": "search"}, {"href": "http://example.org/b", "rel": "search"}]}}
      rel: search
      values: {}
    expect: {url: "http://example.org/a"}

  - name: no-such-relation
    about: No other query stands in for one that the document lacks.
    clauses: [base-queries]
    input: {<<: *search, rel: filter, values: {}}
    expect: {refused: true}

  - name: template-fields-stay-out
    about: The write template's fields are no part of a query.
    clauses: [base-query]
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/",
          "template": {"data": [{"name": "title", "value": "Untitled"}]},
          "queries": [{"href": "http://example.org/search", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}
      rel: search
      values: {q: x}
    expect: {url: "http://example.org/search?q=x"}

  - name: address-is-kept
    about: The port, the escapes in the path and its last slash are untouched.
    clauses: [base-query]
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/", "queries": [
          {"href": "https://find.example.org:8443/a%2Fb/C%20d/", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}
      rel: search
      values: {q: x}
    expect: {url: "https://find.example.org:8443/a%2Fb/C%20d/?q=x"}

  - name: href-has-a-query
    about: New pairs follow those of the `href`, even one of the same name.
    clauses: [ruling-query]
    level: advisory
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/", "queries": [
          {"href": "http://example.org/search?key=a%26b&q=old", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}
      rel: search
      values: {q: new}
    expect: {url: "http://example.org/search?key=a%26b&q=old&q=new"}

  - name: href-has-a-query-and-there-is-no-data
    about: With nothing to append, the `href` keeps its own query.
    clauses: [base-query]
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/", "queries": [
          {"href": "http://example.org/search?state=open", "rel": "open"}]}}
      rel: open
      values: {}
    expect: {url: "http://example.org/search?state=open"}

  - name: href-ends-in-a-question-mark
    about: A question mark that is there already is not doubled.
    clauses: [ruling-query]
    level: advisory
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/", "queries": [
          {"href": "http://example.org/search?", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}
      rel: search
      values: {q: x}
    expect: {url: "http://example.org/search?q=x"}

  - name: href-has-a-fragment
    about: The pairs go before a fragment, where a server will see them.
    clauses: [ruling-query]
    level: advisory
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/", "queries": [
          {"href": "http://example.org/search#results", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}
      rel: search
      values: {q: x}
    expect: {one_of: [{url: "http://example.org/search?q=x#results"}, {url: "http://example.org/search?q=x"}]}

  - name: relative-href
    about: A relative `href` is resolved against the collection's.
    clauses: [ruling-relative-href]
    level: advisory
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/api/news", "queries": [
          {"href": "search", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}
      rel: search
      values: {q: x}
    expect: {url: "http://example.org/api/search?q=x"}

  - name: relative-href-with-no-base
    about: A relative `href` leads nowhere when the collection has none.
    clauses: [ruling-relative-href]
    level: advisory
    input:
      document: '{"collection": {"version": "1.0", "queries": [{"href": "search", "rel": "search"}]}}'
      rel: search
      values: {}
    expect: {refused: invalid-document}

  - name: collection-without-href
    about: A query with an address of its own does not need the collection's.
    clauses: [base-query]
    input:
      document: |
        {"collection": {"version": "1.0", "queries": [
          {"href": "http://example.org/search", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}
      rel: search
      values: {q: x}
    expect: {url: "http://example.org/search?q=x"}

  - name: query-without-href
    about: A query with no address is refused, not sent to the collection's.
    clauses: [ruling-reading]
    level: advisory
    input:
      document: '{"collection": {"version": "1.0", "href": "http://example.org/", "queries": [{"rel": "search"}]}}'
      rel: search
      values: {}
    expect: {refused: invalid-document}

  - name: booleans
    about: A boolean is a digit or a word in lower case, and false is not dropped.
    clauses: [ruling-query]
    level: advisory
    input: {<<: *paged, values: {q: true, page: false}}
    expect: {url: "http://example.org/search?q=1&page=0"}

  - name: null-is-empty
    about: The user's null is empty, and does not bring back the field's own value.
    clauses: [ruling-query]
    level: advisory
    input: {<<: *paged, values: {q: x, page: null}}
    expect: {url: "http://example.org/search?q=x&page="}

  - name: value-for-no-field
    about: A value that the query has no field for is refused.
    clauses: [ruling-nothing-dropped]
    level: advisory
    input: {<<: *search, values: {q: x, sort: date}}
    expect: {refused: [not-found, invalid-value]}

  - name: foreign-markup
    about: Unknown members of a query and of its field change nothing.
    clauses: [base-ignore-extensions]
    level: should
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/", "queries": [
          {"href": "http://example.org/search", "rel": "search", "x-cost": [1], "data": [{"name": "q", "value": "", "x-width": {"em": 20}}]}]}}
      rel: search
      values: {q: x}
    expect: {url: "http://example.org/search?q=x"}

  - name: fault-elsewhere-in-the-document
    about: A broken link or template does not stop a sound query.
    clauses: [ruling-reading]
    level: advisory
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/", "links": [{}], "template": {"data": [{}]},
          "queries": [{"href": "http://example.org/search", "rel": "search", "data": [{"name": "q", "value": ""}]}]}}
      rel: search
      values: {q: x}
    expect: {url: "http://example.org/search?q=x"}

  - name: line-breaks-stay-as-they-are
    about: A line feed does not become CRLF, as it would in an HTML form.
    clauses: [ruling-query]
    level: advisory
    input:
      <<: *search
      values: {q: "a\nb"}
    expect: {url: "http://example.org/search?q=a%0Ab"}
