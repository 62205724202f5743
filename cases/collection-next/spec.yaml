title: Collection.next+JSON
credit: Ioseb Dzmanashvili, March 2012; it extends Collection+JSON by Mike Amundsen
# Section numbers repeat in Collection.next+JSON, so its places are anchors.
clauses:
  # Collection+JSON, the base format
  - id: base-add
    level: must
    place: Collection+JSON, 1.1.2 Adding an Item
    says: A new item is a filled-in template, sent with POST to the collection's address as `{"template":{"data":[…]}}`.
  - id: base-replace
    level: must
    place: Collection+JSON, 1.1.4 Replacing an Item
    says: An item is replaced by sending a filled-in template with PUT to that item's address.
  - id: base-get-and-delete
    level: must
    place: Collection+JSON, 1.1.1, 1.1.3 and 1.1.5
    says: Collections and items are fetched with GET, and items removed with DELETE.
    untestable: These requests involve no form, so no operation builds them.
  - id: base-responses
    level: must
    place: Collection+JSON, 1.1 Reading and Writing Data
    says: A server answers a creation with 201 and a Location, a replacement with 200 and a deletion with 204.
    untestable: It binds servers, and the protocol carries no HTTP response.
  - id: base-query
    level: must
    place: Collection+JSON, 1.2 Query Templates
    says: A query's URI is its `href`, a question mark, and the names and values of its `data`.
  - id: base-objects
    level: must
    place: "Collection+JSON, 2 Objects; #objects"
    says: "`collection`, `error`, `template`, `list`, `status`, `method` and `enctype` are JSON objects."
  - id: base-collection
    level: must
    place: Collection+JSON, 2.1 collection
    says: Every document has a `collection` at its top, in which links, items, queries, template and error are all optional.
  - id: base-single
    level: must
    place: Collection+JSON, 2.1 to 2.3
    says: A document holds at most one `collection`, one `error` and one `template`.
  - id: base-version
    level: must
    place: Collection+JSON, 2.1 collection
    says: The only version is 1.0.
  - id: base-version-and-href
    level: should
    place: Collection+JSON, 2.1 collection
    says: A collection states its `version` and its `href`.
  - id: base-version-default
    level: should
    place: Collection+JSON, 2.1 collection
    says: A collection that states no version is read as 1.0.
  - id: base-error
    level: must
    place: Collection+JSON, 2.2 error
    says: An `error` may give a title, a code and a message.
  - id: base-template-data
    level: should
    place: Collection+JSON, 2.3 template
    says: A template has a `data` array.
  - id: base-arrays
    level: must
    place: "Collection+JSON, 3 Arrays; #arrays"
    says: "`items`, `data`, `queries`, `links`, `options` and `messages` are JSON arrays."
  - id: base-items
    level: must
    place: Collection+JSON, 3.1 items
    says: Each element of `items` is a record, which may have its own data and links.
  - id: base-item-href
    level: should
    place: Collection+JSON, 3.1 items
    says: Each item has an `href`.
  - id: base-elements
    level: should
    place: Collection+JSON, 3.2 to 3.4
    says: "`data`, `queries` and `links` hold objects, at least one."
  - id: base-data
    level: must
    place: Collection+JSON, 3.2 data
    says: An element of `data` needs a `name`; its `value` and `prompt` are optional.
  - id: base-queries
    level: must
    place: Collection+JSON, 3.3 queries
    says: A query needs `href` and `rel`; its `name`, `prompt` and `data` are optional.
  - id: base-links
    level: must
    place: Collection+JSON, 3.4 links
    says: A link needs `href` and `rel`; its `name`, `render` and `prompt` are optional.
  - id: base-strings
    level: should
    place: Collection+JSON, 4 Properties
    says: "`code`, `message`, `name`, `prompt`, `rel` and `title` are strings."
  - id: base-href
    level: must
    place: Collection+JSON, 4.2 href and 6.5 URI
    says: Every `href` is a URI by RFC 3986.
  - id: base-render
    level: must
    place: Collection+JSON, 4.7 render
    says: "`render` is `image` or `link`."
  - id: base-render-default
    level: should
    place: Collection+JSON, 4.7 render
    says: A link with no `render` is rendered as a link.
  - id: base-json
    level: must
    place: Collection+JSON, 6 Data Types
    says: Documents follow JSON's grammar, and a string may hold any character.
  - id: base-unique-names
    level: should
    place: Collection+JSON, 6.1 OBJECT
    says: No two members of an object share a name.
  - id: base-value
    level: must
    place: Collection+JSON, 4.9 value and 6.6 VALUE
    says: A `value` is a string, a number, `true`, `false` or `null`, and never an array or an object.
  - id: base-foreign-markup
    level: must
    place: Collection+JSON, 7 Extensibility
    says: A document may carry members from other vocabularies.
  - id: base-ignore-extensions
    level: should
    place: Collection+JSON, 7 Extensibility
    says: A client passes over members that it does not know.

  # Collection.next+JSON
  - id: content-type
    level: must
    place: "#general"
    says: A request in this format has the content type `application/vnd.collection.next+json`.
  - id: accept-header
    level: must
    place: "#general"
    says: A client asks for this format by naming it in the Accept header.
    untestable: A request in the protocol has no header but its content type.
  - id: list
    level: must
    place: "#object-list"
    says: A field's `list` needs `options`; `multiple` and `default` are optional.
  - id: list-single
    level: should
    place: "#object-list"
    says: A client takes its values from the options, and without `multiple` only one.
  - id: list-multiple
    level: must
    place: "#object-list"
    says: With `multiple` true, a client may send any combination of the options.
  - id: list-in-query
    level: must
    place: "#query-templates"
    says: In a query, each chosen option is a pair of its own under the field's name.
  - id: list-in-template
    level: must
    place: "#object-template"
    says: In a write, each chosen option is an element of its own in `data`, under the field's name.
  - id: status
    level: must
    place: "#object-status"
    says: A collection may have a `status`, which needs a `message` and may have a `code`.
  - id: status-single
    level: must
    place: "#object-status"
    says: A document holds at most one `status`.
  - id: status-accepted
    level: must
    place: "#object-status"
    says: The status serves as the description of progress that a 202 response calls for.
    untestable: It binds servers, and the protocol carries no HTTP response.
  - id: method
    level: must
    place: "#object-method"
    says: A template's optional `method` lists all the HTTP methods that it can be sent with.
  - id: method-options
    level: should
    place: "#object-method"
    says: "`method` has an `options` array, which names nothing but POST, PUT and PATCH."
  - id: method-use
    level: should
    place: "#object-method"
    says: A client writes with one of the listed methods.
  - id: method-assumed
    level: should
    place: "#object-method"
    says: A client takes GET and HEAD for granted.
  - id: enctype
    level: must
    place: "#object-enctype"
    says: A template's optional `enctype` lists the further content types that a write may have.
  - id: enctype-options
    level: should
    place: "#object-enctype"
    says: "`enctype` has an `options` array."
  - id: enctype-native
    level: must
    place: "#object-enctype"
    says: The format's own media type is always accepted, whatever `enctype` lists.
  - id: enctype-other
    level: must
    place: "#object-enctype and #translating-to-x-www-form-urlencoded"
    says: A service that lists any type but urlencoded defines the translation to it.
    untestable: Such a translation is written outside the document, by each service.
  - id: options
    level: must
    place: "#array-options"
    says: An option needs a `value`; its `prompt` is optional.
  - id: options-elements
    level: should
    place: "#array-options"
    says: "`options` holds objects, at least one."
  - id: messages
    level: must
    place: "#array-messages"
    says: An error may list `messages`; each needs a `message` and may have a `code` and a `name`.
  - id: messages-elements
    level: should
    place: "#array-messages"
    says: "`messages` holds objects, at least one."
  - id: type
    level: must
    place: "#property-type"
    says: A link, and a field of a template or a query, may have a `type`.
  - id: type-string
    level: should
    place: "#property-type"
    says: "`type` is a string."
  - id: link-type
    level: should
    place: "#links-type"
    says: A link's `type` is a media type.
  - id: link-type-default
    level: should
    place: "#links-type"
    says: A link with no `type` leads to `application/vnd.collection.next+json`.
  - id: type-number
    level: must
    place: "#links-data, first table"
    says: A `number` field takes a JSON number.
  - id: type-email
    level: must
    place: "#links-data, first table"
    says: An `email` field takes a string that is an e-mail address in HTML's sense.
  - id: type-url
    level: must
    place: "#links-data, first table"
    says: A `url` field takes a string that is an absolute URL.
  - id: type-date
    level: must
    place: "#links-data, first table"
    says: A `date` field takes HTML's string for a year, month and day.
  - id: type-datetime
    level: must
    place: "#links-data, first table"
    says: A `datetime` field takes HTML's string for a date and time in UTC.
  - id: type-month
    level: must
    place: "#links-data, first table"
    says: A `month` field takes HTML's string for a year and month.
  - id: type-tel
    level: must
    place: "#links-data, first table"
    says: A `tel` field takes any string of one line.
  - id: type-integer
    level: should
    place: "#links-data, second table"
    says: The value of an `integer` field is a whole JSON number, of either sign.
  - id: type-boolean
    level: must
    place: "#links-data, second table"
    says: The value of a `boolean` field is the literal `true` or `false`.
  - id: type-none
    level: must
    place: "#links-data, last sample"
    says: A field with no type takes any value.
  - id: multiple-boolean
    level: should
    place: "#property-multiple"
    says: "`multiple` is `true` or `false`."
  - id: default
    level: must
    place: "#property-default"
    says: A list may name a `default` value.
  - id: default-is-an-option
    level: should
    place: "#property-default"
    says: The `default` is the value of one of the list's options.
  - id: required
    level: must
    place: "#property-required"
    says: A field may be marked `required`, or not.
  - id: required-boolean
    level: should
    place: "#property-required"
    says: "`required` is `true` or `false`."
  - id: form-on-collection
    level: must
    place: "#relation-form"
    says: A collection's link with the relation `form` leads to a form for adding a member.
  - id: form-on-item
    level: must
    place: "#relation-form"
    says: An item's link with the relation `form` leads to a form for editing that item.
  - id: form-type
    level: should
    place: "#relation-form"
    says: The link's `type` tells one kind of form from another.
  - id: form-target
    level: should
    place: "#relation-form"
    says: Following a `form` link gives a valid form, filled in already when it edits an item.
    untestable: It binds servers, and no operation follows a link.
  - id: urlencode-pairs
    level: must
    place: "#translating-to-x-www-form-urlencoded, the sample"
    says: Each element of `data` becomes `name=value`, and `&` joins them.
  - id: urlencode-null
    level: must
    place: "#translating-to-x-www-form-urlencoded, first rule"
    says: "`null` becomes the empty string."
  - id: urlencode-boolean
    level: must
    place: "#translating-to-x-www-form-urlencoded, second rule"
    says: "`false` becomes 0 and `true` becomes 1."
  - id: urlencode-escaping
    level: must
    place: "#translating-to-x-www-form-urlencoded, third rule and the sample"
    says: In names and values, all but RFC 3986's unreserved characters are percent-encoded as UTF-8, `!*'()` and the space included.

  # Rulings
  - id: ruling-version
    level: advisory
    place: "Ruling on the samples of #object-template and #object-status"
    says: The version may be the number 1.0 as well as the string. A document of another version is refused.
  - id: ruling-status-place
    level: advisory
    place: "Ruling on #object-status"
    says: "`status` is a child of `collection`; one that stands beside it is foreign markup."
  - id: ruling-relation
    level: advisory
    place: "Ruling on #relation-form"
    says: A link is a form when any word of its `rel` is `form`, in any case.
  - id: ruling-reading
    level: advisory
    place: Ruling on documents that break a rule
    says: A client refuses a document when the part that it needs lacks a required member or has the wrong shape, and otherwise reads on. An item's datum or link that lacks one is passed over.
  - id: ruling-write-body
    level: advisory
    place: Ruling on Collection+JSON, 1.1.2 and 2.1
    says: A `template` with no `collection` beside it is the body of a write, and is checked as a template.
  - id: ruling-byte-order-mark
    level: advisory
    place: Ruling on Collection+JSON, 6 Data Types
    says: A byte-order mark before a document is passed over.
  - id: ruling-value
    level: advisory
    place: "Ruling on #property-default"
    says: A field's value is the user's, else its `value`, else its list's `default`. A `value` that is null counts as none. With none, a list is left out, and any other field is empty or left out.
  - id: ruling-several-values
    level: advisory
    place: "Ruling on #object-template"
    says: Several values of a field with no list repeat its name. The user's values replace those of all the fields of that name.
  - id: ruling-nothing-dropped
    level: advisory
    place: Ruling on values that a form cannot take
    says: A value for no field, a value that no option offers, and a file are refused, not dropped.
  - id: ruling-required
    level: advisory
    place: "Ruling on #property-required"
    says: A required field is refused with no value, `null` or the empty string. `0` and `false` are values.
  - id: ruling-validation
    level: advisory
    place: "Ruling on #links-data"
    says: A client checks values by HTML's grammars, exactly, and refuses rather than repairs. An optional field may be empty, and an unknown type takes anything.
  - id: ruling-query
    level: advisory
    place: Ruling on Collection+JSON, 1.2 Query Templates
    says: The first query with the relation is used. Its pairs follow any that the `href` has already. A boolean may be a word or a digit, and `null` is empty.
  - id: ruling-relative-href
    level: advisory
    place: Ruling on Collection+JSON, 4.2 href
    says: A relative reference is not a URI, but a client resolves it against the collection's `href`.
  - id: ruling-pick
    level: advisory
    place: "Ruling on #object-method and #object-enctype"
    says: The caller picks a method and an enctype among those offered. With no pick it is the first method, else POST, and the format's own type. With no list of methods, POST and PUT are offered.
  - id: ruling-target
    level: advisory
    place: "Ruling on #object-method"
    says: PUT and PATCH go to the item that the caller names, else to the only item, else, with no items, to the collection's `href`.
  - id: ruling-urlencode
    level: advisory
    place: "Ruling on #translating-to-x-www-form-urlencoded"
    says: Every element gives a pair, in the order of the array. One with no `value` is empty, and a number keeps its exact value.
  - id: ruling-limits
    level: advisory
    place: Limits of the reference
    says: A document nested more than 1,000 levels deep is refused.

examples:
  - id: post-request
    place: "#general, first sample"
    says: A POST in the format's own media type.
    repaired: Placeholders are filled in.
  - id: get-request
    place: "#general, second sample"
    says: A GET of a collection. Only its address can be seen through the protocol.
    repaired: The address is offered as a query with no data.
  - id: query-list
    place: "#query-templates, first sample"
    says: A query with a choice of one gender, and its two URIs.
    repaired: Wrapped in a collection.
  - id: query-list-multiple
    place: "#query-templates, second sample"
    says: The same query with `multiple`, and its three URIs.
    repaired: Wrapped in a collection.
  - id: template-list
    place: "#object-template, first sample"
    says: A template with a choice of several interests.
  - id: template-list-both
    place: "#object-template, second sample"
    says: A write with both interests.
    repaired: The collection gets the address that the request goes to.
  - id: template-list-sports
    place: "#object-template, third sample"
    says: A write with the first interest.
    repaired: The collection gets the address that the request goes to.
  - id: template-list-music
    place: "#object-template, fourth sample"
    says: A write with the second interest.
    repaired: The collection gets the address that the request goes to.
  - id: payment-request
    place: "#object-status, first sample"
    says: A payment with strings and numbers.
    repaired: The first element lacks `"value":`. The template is made up from the request.
  - id: payment-response
    place: "#object-status, second sample"
    says: The status of a payment under way.
    repaired: A comma is missing after the version.
  - id: method-shape
    place: "#object-method, first sample"
    says: Where `method` stands in a template.
    repaired: Wrapped in a collection, with placeholders filled in.
  - id: method-post
    place: "#object-method, second sample"
    says: A template for POST alone.
    repaired: Wrapped in a collection, with placeholders filled in.
  - id: method-put-patch
    place: "#object-method, third sample"
    says: A template for PUT and PATCH.
    repaired: Wrapped in a collection, with placeholders filled in and comments removed.
  - id: method-patch
    place: "#object-method, fourth sample"
    says: A template for PATCH alone, although its caption says POST.
    repaired: Wrapped in a collection, with placeholders filled in and comments removed.
  - id: enctype
    place: "#object-enctype, the sample"
    says: A template that also takes an urlencoded body.
    repaired: Wrapped in a collection, with placeholders filled in.
  - id: options
    place: "#array-options, the sample"
    says: Options with and without a prompt.
    repaired: The colon after `list` stands inside the quotes. Wrapped in a collection, with placeholders filled in.
  - id: messages
    place: "#array-messages, the sample"
    says: An error with three shapes of message.
    repaired: Wrapped in a collection, with placeholders filled in.
  - id: link-types
    place: "#links-type, the sample"
    says: An item's links, four with a type and one without.
    repaired: The `collection` wrapper is missing. Placeholders are filled in.
  - id: html-types
    place: "#links-data, first sample"
    says: A field of each of the seven HTML types.
    repaired: Wrapped in a collection, with placeholders filled in and comments removed.
  - id: integer-and-boolean
    place: "#links-data, second sample"
    says: A field with no type, an integer and a boolean.
    repaired: Wrapped in a collection, with placeholders filled in and comments removed.
  - id: multiple
    place: "#property-multiple, the sample"
    says: A list that allows several choices.
    repaired: Wrapped in a collection, with the query's address and relation filled in.
  - id: default
    place: "#property-default, the sample"
    says: A list with a default.
    repaired: Wrapped in a collection, with the query's address and relation filled in and the comment removed.
  - id: required
    place: "#property-required, the sample"
    says: Fields with `required` true, false and absent.
    repaired: Wrapped in a collection, with placeholders filled in.
  - id: form-on-collection
    place: "#relation-form, first sample"
    says: A link to a form for adding an item.
    repaired: A comma is missing after the version. Placeholders are filled in.
  - id: form-on-item
    place: "#relation-form, second sample"
    says: A link to a form for editing an item.
    repaired: A comma is missing after the version, and one is left over after the items. Placeholders are filled in.
  - id: form-type
    place: "#relation-form, third sample"
    says: A link to a form in XHTML.
    repaired: A comma is missing after the version. Placeholders are filled in.
  - id: urlencode
    place: "#translating-to-x-www-form-urlencoded, the sample"
    says: Nine elements and their urlencoded body.
  - id: base-add
    place: Collection+JSON, 1.1.2 Adding an Item
    says: A POST in the base media type.
    repaired: Placeholders are filled in.
  - id: base-replace
    place: Collection+JSON, 1.1.4 Replacing an Item
    says: A PUT to an item.
    repaired: Placeholders are filled in.
  - id: base-query
    place: Collection+JSON, 1.2 Query Templates
    says: A search for one word.
    repaired: Wrapped in a collection.
  - id: base-outlines
    place: Collection+JSON, the samples of 2.1 to 2.3 and 3.1 to 3.4
    says: The outline of each object and array of the base format.
    repaired: Placeholders are filled in, and the seven outlines form one document.
