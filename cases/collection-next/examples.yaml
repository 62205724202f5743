# The sample blocks of Collection.next+JSON. spec.yaml says what was repaired in each.
op: collection-next.read
defs:
  gender: &gender |
    {"collection": {"version": "1.0", "href": "http://service.com/", "queries": [
      {"href": "http://service.com/my-resource", "rel": "search", "prompt": "Enter search string", "data": [
        {"name": "gender", "prompt": "gender", "list": {
          "options": [{"value": "female", "prompt": "Female"}, {"value": "male", "prompt": "Male"}]}}]}]}}
  genders: &genders |
    {"collection": {"version": "1.0", "href": "http://service.com/", "queries": [
      {"href": "http://service.com/my-resource", "rel": "search", "prompt": "Enter search string", "data": [
        {"name": "gender", "prompt": "gender", "list": {"multiple": true,
          "options": [{"value": "female", "prompt": "Female"}, {"value": "male", "prompt": "Male"}]}}]}]}}
  default: &default |
    {"collection": {"version": "1.0", "href": "http://service.com/", "queries": [
      {"href": "http://service.com/my-resource", "rel": "search", "data": [
        {"name": "gender", "list": {"multiple": true, "default": "female",
          "options": [{"value": "female", "prompt": "Female"}, {"value": "male", "prompt": "Male"}]}}]}]}}
  gender-options: &gender-options [{value: female, prompt: Female}, {value: male, prompt: Male}]
  interests: &interests |
    {"collection": {"version": 1.0, "href": "http://www.example.org/my-collection/", "template": {"data": [
      {"name": "interests", "prompt": "Interests", "list": {"multiple": true,
        "options": [{"value": "sports", "prompt": "Sports"}, {"value": "music", "prompt": "Music"}]}}]}}}
  put-patch: &put-patch |
    {"collection": {"version": "1.0", "href": "http://www.example.org/my-collection/",
      "items": [{"href": "http://www.example.org/my-collection/1"}],
      "template": {
        "method": {"options": [{"value": "PUT", "prompt": "Replace Entry"}, {"value": "PATCH", "prompt": "Modify Entry"}]},
        "data": [{"name": "title"}]}}}
  post: &post
    method: POST
    url: http://www.example.org/my-collection/
    content_type: application/vnd.collection.next+json
  title: &title '{"template": {"data": [{"name": "title", "value": "Hello"}]}}'
  first-item: &first-item http://www.example.org/my-collection/1
  native: &native application/vnd.collection.next+json
cases:
  - name: post-request
    about: A write is a POST of the template in the format's own media type.
    op: collection-next.submit
    clauses: [content-type, base-add]
    example: post-request
    input:
      document: '{"collection": {"version": "1.0", "href": "http://www.example.org/my-collection/", "template": {"data": [{"name": "title"}]}}}'
      values: {title: Hello}
    expect: {<<: *post, body: *title}

  - name: get-request
    about: A query with no data is a GET of its bare address.
    op: collection-next.query
    clauses: [base-queries]
    example: get-request
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://www.example.org/",
          "queries": [{"href": "http://www.example.org/my-collection/", "rel": "all"}]}}
      rel: all
      values: {}
    expect: {url: "http://www.example.org/my-collection/"}

  - name: query-list-female
    about: The first option of a list, in a query.
    op: collection-next.query
    clauses: [list-in-query]
    example: query-list
    input: {document: *gender, rel: search, values: {gender: female}}
    expect: {url: "http://service.com/my-resource?gender=female"}

  - name: query-list-male
    about: The last option of a list, in a query.
    op: collection-next.query
    clauses: [list-in-query]
    example: query-list
    input: {document: *gender, rel: search, values: {gender: male}}
    expect: {url: "http://service.com/my-resource?gender=male"}

  - name: query-multiple-both
    about: Two chosen options repeat the name in the query.
    op: collection-next.query
    clauses: [list-in-query, list-multiple]
    example: query-list-multiple
    level: should
    input: {document: *genders, rel: search, values: {gender: [male, female]}}
    expect: {url: "http://service.com/my-resource?gender=male&gender=female"}

  - name: query-multiple-female
    about: One choice of a multiple list, given as a list of one, is one plain pair.
    op: collection-next.query
    clauses: [list-in-query, list-multiple]
    example: query-list-multiple
    input: {document: *genders, rel: search, values: {gender: [female]}}
    expect: {url: "http://service.com/my-resource?gender=female"}

  - name: query-multiple-male
    about: One choice of a multiple list, given as a string, is not split into its letters.
    op: collection-next.query
    clauses: [list-in-query, list-multiple]
    example: query-list-multiple
    input: {document: *genders, rel: search, values: {gender: male}}
    expect: {url: "http://service.com/my-resource?gender=male"}

  - name: template-list
    about: A template's field is read with its list, in a collection whose version is a number.
    clauses: [list, options]
    example: template-list
    input:
      document: |
        {"collection": {"version": 1.0, "template": {"data": [
          {"name": "interests", "prompt": "Interests", "list": {"multiple": true,
            "options": [{"value": "sports", "prompt": "Sports"}, {"value": "music", "prompt": "Music"}]}}]}}}
    expect:
      fields:
        - name: interests
          prompt: Interests
          list: {multiple: true, options: [{value: sports, prompt: Sports}, {value: music, prompt: Music}]}

  - name: template-list-both
    about: Two chosen options are two elements of `data`.
    op: collection-next.submit
    clauses: [list-in-template, list-multiple]
    example: template-list-both
    level: should
    input: {document: *interests, values: {interests: [sports, music]}}
    expect:
      <<: *post
      body: '{"template": {"data": [{"name": "interests", "value": "sports"}, {"name": "interests", "value": "music"}]}}'

  - name: template-list-sports
    about: A list of one choice is one element with a plain value.
    op: collection-next.submit
    clauses: [list-in-template, list-multiple]
    example: template-list-sports
    input: {document: *interests, values: {interests: [sports]}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "interests", "value": "sports"}]}}'}

  - name: template-list-music
    about: One choice given as a string is one element, and the option not chosen is not sent.
    op: collection-next.submit
    clauses: [list-in-template, list-multiple]
    example: template-list-music
    input: {document: *interests, values: {interests: music}}
    expect: {<<: *post, body: '{"template": {"data": [{"name": "interests", "value": "music"}]}}'}

  - name: payment-request
    about: Strings and numbers keep their types, and a number of fourteen digits keeps them all.
    op: collection-next.submit
    clauses: [base-add, base-value]
    example: payment-request
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://service.com/payments", "template": {"data": [
          {"name": "name"}, {"name": "email"}, {"name": "creditcard"}, {"name": "cvv2"}]}}}
      values: {name: John Doe, email: john@doe.com, creditcard: 41111111111111, cvv2: 123}
    expect:
      <<: *post
      url: http://service.com/payments
      body: |
        {"template": {"data": [{"name": "name", "value": "John Doe"}, {"name": "email", "value": "john@doe.com"},
          {"name": "creditcard", "value": 41111111111111}, {"name": "cvv2", "value": 123}]}}

  - name: payment-response
    about: A status is read with its code and message.
    clauses: [status]
    example: payment-response
    input:
      document: |
        {"collection": {"version": 1.0, "href": "http://service.com/payments/8888",
          "status": {"code": "inprogress", "message": "Payment is being processed"}}}
    expect:
      href: http://service.com/payments/8888
      status: {code: inprogress, message: Payment is being processed}

  - name: method-shape
    about: A template with all three write methods breaks no rule.
    op: collection-next.check
    clauses: [method, method-options]
    example: method-shape
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://www.example.org/my-collection/", "template": {
          "method": {"options": [{"value": "POST"}, {"value": "PUT"}, {"value": "PATCH"}]},
          "data": [{"name": "title"}]}}}
    expect: {violations: []}

  - name: method-post
    about: A template for POST alone is sent with POST.
    op: collection-next.submit
    clauses: [method, base-add]
    example: method-post
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://www.example.org/my-collection/", "template": {
          "method": {"options": [{"value": "POST", "prompt": "Create Entry"}]},
          "data": [{"name": "title"}]}}}
      values: {title: Hello}
    expect: {<<: *post, body: *title}

  - name: method-put
    about: PUT, picked from two methods, goes to the item.
    op: collection-next.submit
    clauses: [method, base-replace]
    example: method-put-patch
    input: {document: *put-patch, values: {title: Hello}, method: PUT, item: *first-item}
    expect: {<<: *post, method: PUT, url: *first-item, body: *title}

  - name: method-patch-picked
    about: The caller's pick wins over the first method.
    op: collection-next.submit
    clauses: [method, method-use]
    example: method-put-patch
    level: should
    input: {document: *put-patch, values: {title: Hello}, method: PATCH, item: *first-item}
    expect: {<<: *post, method: PATCH, url: *first-item, body: *title}

  - name: method-patch-alone
    about: With PATCH the only method, a client uses it unasked.
    op: collection-next.submit
    clauses: [method-use]
    example: method-patch
    level: should
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://www.example.org/my-collection/",
          "items": [{"href": "http://www.example.org/my-collection/1"}],
          "template": {"method": {"options": [{"value": "PATCH", "prompt": "Modify Entry"}]}, "data": [{"name": "title"}]}}}
      values: {title: Hello}
      item: *first-item
    expect: {<<: *post, method: PATCH, url: *first-item, body: *title}

  - name: enctype
    about: The content types of a template are those listed and the format's own.
    clauses: [enctype, enctype-native]
    example: enctype
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://www.example.org/my-collection/", "template": {
          "method": {"options": [{"value": "POST"}]},
          "enctype": {"options": [{"value": "application/x-www-form-urlencoded", "prompt": ""}]},
          "data": [{"name": "title"}]}}}
    expect: {enctypes: [*native, application/x-www-form-urlencoded]}

  - name: options
    about: A field keeps its value of 0, and an option may lack a prompt.
    clauses: [options, list]
    example: options
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://www.example.org/my-collection/", "template": {"data": [
          {"name": "floor", "value": 0, "prompt": "Floor", "list": {"options": [{"value": 0, "prompt": "Ground"}, {"value": 1}]}}]}}}
    expect:
      fields: [{name: floor, value: 0, prompt: Floor, list: {options: [{value: 0, prompt: Ground}, {value: 1}]}}]

  - name: messages
    about: An error's messages are read in order, each with what it has of code and name.
    clauses: [messages, base-error]
    example: messages
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://www.example.org/my-collection/", "error": {"code": "invalid", "messages": [
          {"code": "short", "name": "title", "message": "Too short"},
          {"name": "email", "message": "Taken"},
          {"message": "Try again"}]}}}
    expect:
      error:
        code: invalid
        messages:
          - {code: short, name: title, message: Too short}
          - {name: email, message: Taken}
          - {message: Try again}

  - name: link-types
    about: Links keep their types, and the one without gets the format's own.
    clauses: [link-type, link-type-default, base-render-default]
    example: link-types
    level: should
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://example.org/news", "items": [
          {"href": "http://example.org/news/1", "data": [{"name": "title", "value": "Hello"}], "links": [
            {"href": "http://example.org/1.png", "rel": "icon", "prompt": "Icon", "type": "image/png"},
            {"href": "http://example.org/1.jpg", "rel": "preview", "prompt": "Photo", "type": "image/jpeg"},
            {"href": "http://example.org/1.mp3", "rel": "enclosure", "prompt": "Audio", "type": "audio/mpeg3"},
            {"href": "http://example.org/1.rss", "rel": "alternate", "prompt": "Feed", "type": "application/rss+xml"},
            {"href": "http://example.org/news", "rel": "collection", "prompt": "All"}]}]}}
    expect:
      items:
        - href: http://example.org/news/1
          data: [{name: title, value: Hello}]
          links:
            - {href: "http://example.org/1.png", rel: icon, prompt: Icon, render: link, type: image/png}
            - {href: "http://example.org/1.jpg", rel: preview, prompt: Photo, render: link, type: image/jpeg}
            - {href: "http://example.org/1.mp3", rel: enclosure, prompt: Audio, render: link, type: audio/mpeg3}
            - {href: "http://example.org/1.rss", rel: alternate, prompt: Feed, render: link, type: application/rss+xml}
            - {href: "http://example.org/news", rel: collection, prompt: All, render: link, type: *native}

  - name: html-types
    about: An ordinary value of each HTML type is sent as it is.
    op: collection-next.submit
    clauses: [type-number, type-email, type-url, type-date, type-datetime, type-month, type-tel]
    example: html-types
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://www.example.org/my-collection/", "template": {"data": [
          {"name": "size", "type": "number", "prompt": "Size"},
          {"name": "mail", "type": "email", "prompt": "Mail"},
          {"name": "site", "type": "url", "prompt": "Site"},
          {"name": "born", "type": "date", "prompt": "Born"},
          {"name": "seen", "type": "datetime", "prompt": "Seen"},
          {"name": "expires", "type": "month", "prompt": "Expires"},
          {"name": "phone", "type": "tel", "prompt": "Phone"}]}}}
      values: &typed-values
        size: 37
        mail: john@doe.com
        site: http://john.doe.com/
        born: "1975-03-26"
        seen: "2012-03-26T10:20:30Z"
        expires: "2014-11"
        phone: "555-0100"
    expect:
      <<: *post
      body: &typed-body |
        {"template": {"data": [{"name": "size", "value": 37}, {"name": "mail", "value": "john@doe.com"},
          {"name": "site", "value": "http://john.doe.com/"}, {"name": "born", "value": "1975-03-26"},
          {"name": "seen", "value": "2012-03-26T10:20:30Z"}, {"name": "expires", "value": "2014-11"},
          {"name": "phone", "value": "555-0100"}]}}

  - name: integer-and-boolean
    about: The values 0 and false are read as values, with their types.
    clauses: [type, type-boolean, type-integer, type-none]
    example: integer-and-boolean
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://www.example.org/my-collection/", "template": {"data": [
          {"name": "note", "prompt": "Note"},
          {"name": "count", "value": 0, "prompt": "Count", "type": "integer"},
          {"name": "public", "value": false, "prompt": "Public", "type": "boolean"}]}}}
    expect:
      fields:
        - {name: note, prompt: Note}
        - {name: count, value: 0, prompt: Count, type: integer}
        - {name: public, value: false, prompt: Public, type: boolean}

  - name: multiple
    about: A query's field is read with its list and `multiple`.
    clauses: [list, base-queries]
    example: multiple
    input:
      document: |
        {"collection": {"version": "1.0", "href": "http://service.com/", "queries": [
          {"href": "http://service.com/my-resource", "rel": "search", "data": [
            {"name": "gender", "list": {"multiple": true,
              "options": [{"value": "female", "prompt": "Female"}, {"value": "male", "prompt": "Male"}]}}]}]}}
    expect:
      queries:
        - href: http://service.com/my-resource
          rel: search
          fields: [{name: gender, list: {multiple: true, options: *gender-options}}]

  - name: default
    about: A list is read with its default.
    clauses: [default]
    example: default
    input: {document: *default}
    expect:
      queries:
        - href: http://service.com/my-resource
          rel: search
          fields: [{name: gender, list: {multiple: true, default: female, options: *gender-options}}]

  - name: default-is-sent
    about: With nothing chosen, the query carries the default.
    op: collection-next.query
    clauses: [ruling-value]
    example: default
    level: advisory
    input: {document: *default, rel: search, values: {}}
    expect: {url: "http://service.com/my-resource?gender=female"}

  - name: required
    about: Only the fields marked true are required.
    clauses: [required, type]
    example: required
    input:
      document: &required |
        {"collection": {"version": "1.0", "href": "http://www.example.org/my-collection/", "template": {"data": [
          {"name": "size", "type": "number", "prompt": "Size", "required": true},
          {"name": "mail", "type": "email", "prompt": "Mail", "required": true},
          {"name": "site", "type": "url", "prompt": "Site", "required": false},
          {"name": "born", "type": "date", "prompt": "Born"},
          {"name": "seen", "type": "datetime", "prompt": "Seen", "required": true},
          {"name": "expires", "type": "month", "prompt": "Expires"},
          {"name": "phone", "type": "tel", "prompt": "Phone"}]}}}
    expect:
      fields:
        - {name: size, type: number, prompt: Size, required: true}
        - {name: mail, type: email, prompt: Mail, required: true}
        - {name: site, type: url, prompt: Site, required: false}
        - {name: born, type: date, prompt: Born, required: false}
        - {name: seen, type: datetime, prompt: Seen, required: true}
        - {name: expires, type: month, prompt: Expires, required: false}
        - {name: phone, type: tel, prompt: Phone, required: false}

  - name: required-all-given
    about: With every required field filled in, the template is sent.
    op: collection-next.submit
    clauses: [required, base-add]
    example: required
    input: {document: *required, values: *typed-values}
    expect: {<<: *post, body: *typed-body}

  - name: form-on-collection
    about: A collection's `form` link is a form for adding, in the format's own type.
    clauses: [form-on-collection, link-type-default]
    example: form-on-collection
    level: should
    input:
      document: |
        {"collection": {"version": 1.0, "href": "http://example.org/news",
          "items": [{"href": "http://example.org/news/1"}, {"href": "http://example.org/news/2"}],
          "links": [{"rel": "form", "href": "http://example.org/news/form", "prompt": "Add new item..."}]}}
    expect: {forms: [{href: "http://example.org/news/form", type: *native}]}

  - name: form-on-item
    about: An item's `form` link is a form for editing that item, in the format's own type.
    clauses: [form-on-item, link-type-default]
    example: form-on-item
    level: should
    input:
      document: |
        {"collection": {"version": 1.0, "href": "http://example.org/news", "items": [
          {"href": "http://example/org/news/12345", "data": [{"name": "title", "value": "Hello"}], "links": [
            {"rel": "form", "href": "http://example/org/news/12345/edit-form", "prompt": "Edit item..."}]},
          {"href": "http://example/org/news/12346"}]}}
    expect: {forms: [{href: "http://example/org/news/12345/edit-form", type: *native, item: 0}]}

  - name: form-type
    about: A `form` link keeps the type that it states.
    clauses: [form-on-collection, form-type]
    example: form-type
    input:
      document: |
        {"collection": {"version": 1.0, "href": "http://example.org/news", "items": [],
          "links": [{"rel": "form", "href": "http://example.org/news/form", "type": "application/xhtml+xml", "prompt": "Add new item..."}]}}
    expect: {forms: [{href: "http://example.org/news/form", type: application/xhtml+xml}]}

  - name: urlencode
    about: Nine elements become nine pairs, in order.
    op: collection-next.urlencode
    clauses: [urlencode-pairs, urlencode-boolean, urlencode-escaping]
    example: urlencode
    input:
      json: |
        [{"name": "first-name", "value": "John"}, {"name": "last-name", "value": "Doe"},
         {"name": "email", "value": "john@doe.com"}, {"name": "website", "value": "http://john.doe.com"},
         {"name": "age", "value": 37}, {"name": "interests", "value": "music"},
         {"name": "interests", "value": "sports"}, {"name": "interests", "value": "cars"},
         {"name": "subscribe", "value": false}]
    expect:
      body: first-name=John&last-name=Doe&email=john%40doe.com&website=http%3A%2F%2Fjohn.doe.com&age=37&interests=music&interests=sports&interests=cars&subscribe=0
