op: hypermedia-forms.submit
defs:
  pizza: &pizza
    media_type: application/xml
    document: |
      <form method="post" action="/order" enctype="application/xml">
          <input type="text" name="customer_name" required="true" />
          <input type="email" name="customer_email" required="true" />
          <input type="text" name="customer_telephone" required="true" />
          <input type="multiline" name="address" required="true" />

          <input name="pizza_size" type="enumerated" required="true">
              <option value="small" />
              <option value="medium" />
              <option value="large" />
          </input>

          <input type="enumerated" parent="pizza_size" name="pizza_base" required="true">
              <option value="deep" />
              <option value="thin" />
              <option parent="large" value="extremecheese" />
          </input>

          <input type="enumerated" name="pizza" required="true">
              <option value="meat" />
              <option value="veggie" />
              <option value="fish" />
              <option value="pineapple" />
          </input>
      </form>
  first-six-inputs: &first-six-inputs |
    <input type="text" name="customer_name" required="true" />
    <input type="email" name="customer_email" required="true" />
    <input type="text" name="customer_telephone" required="true" />
    <input type="multiline" name="address" required="true" />
    <input name="pizza_size" type="enumerated" required="true">
        <option value="small" /><option value="medium" /><option value="large" />
    </input>
    <input type="enumerated" parent="pizza_size" name="pizza_base" required="true">
        <option value="deep" /><option value="thin" /><option parent="large" value="extremecheese" />
    </input>
  four-pizzas: &four-pizzas |
    <input type="enumerated" name="pizza" required="true">
        <option value="meat" /><option value="veggie" /><option value="fish" /><option value="pineapple" />
  later-menu: &later-menu
    media_type: application/xml
    document: !join
      - '<form method="post" action="/order" enctype="application/xml">'
      - *first-six-inputs
      - *four-pizzas
      - '<option value="extremepizza" /></input></form>'
  drinks: &drinks
    media_type: application/xml
    document: |
      <form method="post" action="/order" enctype="application/xml">
          <input type="enumerated" name="typeofdrink">
              <option value="coffee" />
              <option value="tea" />
          </input>

          <input type="enumerated" name="drink" parent="typeofdrink">
              <option value="oolong" parent="tea" />
              <option value="assam" parent="tea" />
              <option value="flatwhite" parent="coffee" />
              <option value="longblack" parent="coffee" />
          </input>
      </form>
  shop: &shop http://pizza.example.com/order
  mario: &mario
    customer_name: Mario
    customer_email: mario@mushroomkingdom.com
    customer_telephone: "5557776666"
    address: "101 Plumbing Avenue,\nBrooklyn,\nNY USA 34256"
    pizza_size: large
    pizza_base: thin
    pizza: meat
  xml: &xml {method: POST, url: *shop, content_type: application/xml}
  json: &json {method: POST, url: *shop, content_type: application/json}
  contact: &contact |
    <request>
      <customer_name>Mario</customer_name>
      <customer_email>mario@mushroomkingdom.com</customer_email>
      <customer_telephone>5557776666</customer_telephone>
  # LF in a multiline value and strings in a JSON body are only recommended.
  with-lf: &with-lf !join [*contact, '<address>101 Plumbing Avenue,&#10;Brooklyn,&#10;NY USA 34256</address>']
  with-crlf: &with-crlf !join [*contact, '<address>101 Plumbing Avenue,&#13;&#10;Brooklyn,&#13;&#10;NY USA 34256</address>']
  thin-meat: &thin-meat <pizza_size>large</pizza_size><pizza_base>thin</pizza_base><pizza>meat</pizza></request>
  cheese-meat: &cheese-meat <pizza_size>large</pizza_size><pizza_base>extremecheese</pizza_base><pizza>meat</pizza></request>
  thin-extreme: &thin-extreme <pizza_size>large</pizza_size><pizza_base>thin</pizza_base><pizza>extremepizza</pizza></request>
  members: &members |
    {"customer_name": "Mario", "customer_email": "mario@mushroomkingdom.com", "pizza_size": "large", "pizza_base": "thin", "pizza": "meat",
  lf-member: &lf-member '"address": "101 Plumbing Avenue,\u000ABrooklyn,\u000ANY USA 34256",'
  crlf-member: &crlf-member '"address": "101 Plumbing Avenue,\r\nBrooklyn,\r\nNY USA 34256",'
cases:
  - name: pizza-form-read
    about: The order form is read with its types, options and one association.
    op: hypermedia-forms.read
    clauses: [xml-rendering, type, required, parent]
    example: pizza-form
    input: *pizza
    expect:
      forms:
        - action: /order
          method: POST
          enctype: application/xml
          inputs:
            - {name: customer_name, type: text, required: true}
            - {name: customer_email, type: email, required: true}
            - {name: customer_telephone, type: text, required: true}
            - {name: address, type: multiline, required: true}
            - {name: pizza_size, type: enumerated, required: true, options: [{value: small}, {value: medium}, {value: large}]}
            - name: pizza_base
              type: enumerated
              required: true
              parent: pizza_size
              options: [{value: deep}, {value: thin}, {value: extremecheese, parent: large}]
            - {name: pizza, type: enumerated, required: true, options: [{value: meat}, {value: veggie}, {value: fish}, {value: pineapple}]}

  - name: pizza-as-xml
    about: Mario's order is posted as XML.
    clauses: [xml-body, data-set, entity-body, method-post, action]
    example: pizza-xml
    input: {<<: *pizza, base_url: *shop, values: *mario}
    expect:
      one_of:
        - {<<: *xml, body: !join [*with-lf, *thin-meat]}
        - {<<: *xml, body: !join [*with-crlf, *thin-meat]}

  - name: pizza-as-xml-to-the-letter
    about: The address has LF between its lines, as the document prints it.
    clauses: [multiline-lf, xml-body]
    level: should
    example: pizza-xml
    input: {<<: *pizza, base_url: *shop, values: *mario}
    expect: {<<: *xml, body: !join [*with-lf, *thin-meat]}

  - name: pizza-as-json
    about: Mario's order is posted as JSON.
    clauses: [json-body, enctype, entity-body]
    example: pizza-json
    input:
      media_type: application/xml
      document: !join ['<form method="post" action="/order" enctype="application/json">', *first-six-inputs, *four-pizzas, '</input></form>']
      base_url: *shop
      values: *mario
    expect:
      one_of:
        - {<<: *json, body: !join [*members, *lf-member, '"customer_telephone": "5557776666"}']}
        - {<<: *json, body: !join [*members, *crlf-member, '"customer_telephone": "5557776666"}']}
        - {<<: *json, body: !join [*members, *lf-member, '"customer_telephone": 5557776666}']}
        - {<<: *json, body: !join [*members, *crlf-member, '"customer_telephone": 5557776666}']}

  - name: pizza-as-json-to-the-letter
    about: The telephone number is a string and the address has LF, as the document prints them.
    clauses: [json-strings, multiline-lf]
    level: should
    example: pizza-json
    input:
      media_type: application/xml
      document: !join ['<form method="post" action="/order" enctype="application/json">', *first-six-inputs, *four-pizzas, '</input></form>']
      base_url: *shop
      values: *mario
    expect: {<<: *json, body: !join [*members, *lf-member, '"customer_telephone": "5557776666"}']}

  - name: pizza-sizes
    about: The size is one of three.
    op: hypermedia-forms.choices
    clauses: [enumerated]
    example: pizza-form
    input: {<<: *pizza, values: {}, input: pizza_size}
    expect: {values: [small, medium, large]}

  - name: large-pizza-has-three-bases
    about: A large pizza adds extremecheese to the bases that every size has.
    op: hypermedia-forms.choices
    clauses: [parent, parent-any]
    example: pizza-form
    input: {<<: *pizza, values: {pizza_size: large}, input: pizza_base}
    expect: {values: [deep, thin, extremecheese]}

  - name: small-pizza-has-two-bases
    about: A size that no option names still has the unrestricted bases.
    op: hypermedia-forms.choices
    clauses: [parent, parent-any]
    example: pizza-form
    input: {<<: *pizza, values: {pizza_size: small}, input: pizza_base}
    expect: {values: [deep, thin]}

  - name: extremecheese-on-large
    about: The restricted base can be ordered with the size that enables it.
    clauses: [parent]
    example: pizza-form
    input: {<<: *pizza, base_url: *shop, values: {<<: *mario, pizza_base: extremecheese}}
    expect:
      one_of:
        - {<<: *xml, body: !join [*with-lf, *cheese-meat]}
        - {<<: *xml, body: !join [*with-crlf, *cheese-meat]}

  - name: extremecheese-on-medium
    about: The restricted base cannot be ordered with another size.
    clauses: [parent, required]
    example: pizza-form
    input: {<<: *pizza, base_url: *shop, values: {<<: *mario, pizza_size: medium, pizza_base: extremecheese}}
    expect: {refused: [invalid-value, required]}

  - name: pizza-without-telephone
    about: The order is held back while one required input is empty.
    clauses: [required]
    example: pizza-form
    input: {<<: *pizza, base_url: *shop, values: {<<: *mario, customer_telephone: ""}}
    expect: {refused: required}

  - name: extreme-pizza-too-early
    about: A pizza that the form does not list yet cannot be ordered.
    clauses: [enumerated, required]
    example: extreme-pizza
    input: {<<: *pizza, base_url: *shop, values: {<<: *mario, pizza: extremepizza}}
    expect: {refused: [invalid-value, required]}

  - name: extreme-pizza-offered
    about: The new pizza is on offer once the form lists it.
    op: hypermedia-forms.choices
    clauses: [enumerated]
    example: extreme-pizza
    input: {<<: *later-menu, values: {}, input: pizza}
    expect: {values: [meat, veggie, fish, pineapple, extremepizza]}

  - name: extreme-pizza-ordered
    about: The new pizza can be ordered once the form lists it.
    clauses: [enumerated]
    example: extreme-pizza
    input: {<<: *later-menu, base_url: *shop, values: {<<: *mario, pizza: extremepizza}}
    expect:
      one_of:
        - {<<: *xml, body: !join [*with-lf, *thin-extreme]}
        - {<<: *xml, body: !join [*with-crlf, *thin-extreme]}

  - name: teas
    about: Choosing tea leaves the two teas.
    op: hypermedia-forms.choices
    clauses: [parent]
    example: drinks
    input: {<<: *drinks, values: {typeofdrink: tea}, input: drink}
    expect: {values: [oolong, assam]}

  - name: coffees
    about: Choosing coffee leaves the two coffees.
    op: hypermedia-forms.choices
    clauses: [parent]
    example: drinks
    input: {<<: *drinks, values: {typeofdrink: coffee}, input: drink}
    expect: {values: [flatwhite, longblack]}

  - name: tea-ordered
    about: A drink is sent together with its type.
    clauses: [parent, data-set]
    example: drinks
    input: {<<: *drinks, base_url: *shop, values: {typeofdrink: tea, drink: assam}}
    expect: {<<: *xml, body: '<request><typeofdrink>tea</typeofdrink><drink>assam</drink></request>'}

  - name: coffee-is-no-tea
    about: A coffee is never sent as a tea; as the input is optional, a client may also leave it unset.
    clauses: [parent]
    example: drinks
    input: {<<: *drinks, base_url: *shop, values: {typeofdrink: tea, drink: flatwhite}}
    expect:
      one_of:
        - {refused: invalid-value}
        - {<<: *xml, body: '<request><typeofdrink>tea</typeofdrink><drink/></request>'}
        - {<<: *xml, body: '<request><typeofdrink>tea</typeofdrink></request>'}
