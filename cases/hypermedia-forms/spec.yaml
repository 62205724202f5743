title: XML and JSON forms for hypermedia APIs
credit: An undated wiki page whose author is unknown
clauses:
  # Renderings
  - id: xml-rendering
    level: must
    place: Form element and Input element, Media type rendering
    says: In XML, forms and inputs are elements called form and input, and XML's own rules decide what their attributes hold.
  - id: json-rendering
    level: must
    place: Form element and Input element, Media type rendering
    says: In JSON, an array called forms has an object per form, and an array called inputs has an object per input.

  # The form
  - id: action
    level: must
    place: Form element, action
    says: The request goes to the URL in action, which may have spaces on either side.
  - id: action-invalid
    level: should
    place: Form element, action
    says: A form is not sent when its action is absent, empty or not a valid URL.
  - id: method-post
    level: must
    place: Form element, method
    says: The keyword post selects HTTP POST.
  - id: method-default
    level: should
    place: Form element, method
    says: An absent, empty or unknown method means POST as well.
  - id: enctype
    level: must
    place: Form element, enctype
    says: The keywords application/xml and application/json select the format of the body.
  - id: enctype-default
    level: should
    place: Form element, enctype
    says: An absent, empty or unknown enctype means application/xml.

  # Inputs
  - id: name
    level: must
    place: Input element, name
    says: A value is submitted under the name of its input, which is never empty.
  - id: type
    level: must
    place: Input element, type
    says: The type is one of hidden, enumerated, text, multiline, password and email.
  - id: type-default
    level: must
    place: Input element, type
    says: An input with no type is a text input.
  - id: hidden-as-is
    level: must
    place: Input element, table of types, hidden
    says: A hidden value is any string, and is sent exactly as the form gives it.
  - id: hidden-unmodified
    level: should
    place: Input element, table of types, hidden
    says: The client leaves a hidden value alone.
  - id: enumerated
    level: must
    place: Input element, table of types, enumerated; Option element
    says: An enumerated input takes only a value that one of its own options has.
  - id: enumerated-exact
    level: should
    place: Input element, the Enumerated state
    says: An option's value is used with no change at all.
  - id: text
    level: must
    place: Input element, table of types, text
    says: A text input takes a string, and loses its line breaks before it is sent.
  - id: multiline
    level: must
    place: Input element, table of types, multiline
    says: A multiline input takes any string, line breaks included.
  - id: multiline-lf
    level: should
    place: Input element, the Multiline state
    says: Each line break of a multiline value is sent as one LF.
  - id: password
    level: must
    place: Input element, table of types, password
    says: A password input takes a string, and loses its line breaks before it is sent.
  - id: password-in-clear
    level: should
    place: Input element, table of types, password
    says: The request carries the password itself, not a masked form of it.
  - id: password-display
    level: must
    place: Input element, table of types, password
    says: A password is masked wherever it is shown.
    untestable: The protocol sees requests, not a screen.
  - id: email-stripped
    level: must
    place: Input element, table of types, email
    says: An email value loses its line breaks, and the white space at both ends, before it is sent.
  - id: email-grammar
    level: must
    place: Input element, the Email state, ABNF and regular expression
    says: An address is valid when it matches HTML's grammar, in which a domain label has at most 63 characters.
  - id: email-validated
    level: should
    place: Input element, the Email state
    says: The client checks an email value against that grammar.
  - id: value
    level: must
    place: Input element, value
    says: The value attribute is what the input holds to begin with.
  - id: value-submitted
    level: should
    place: Input element, value
    says: An input that nobody changed sends its initial value.
  - id: value-editable
    level: should
    place: Input element, value
    says: The user can replace an initial value.
  - id: value-display
    level: should
    place: Input element, value
    says: An input on display shows its initial value.
    untestable: The protocol sees requests, not a screen.
  - id: required
    level: must
    place: Input element, required
    says: With required set to true, in any letter case, an input that is blank or wrong blocks the submission.
  - id: optional
    level: must
    place: Input element, required
    says: With required absent, or false in any letter case, the input is optional.
  - id: required-invalid
    level: should
    place: Input element, required
    says: Any other value of required, or none, counts as false.
  - id: error-type
    level: must
    place: Input element, errorType
    says: Any input may carry errorType, an absolute URI that says why the server rejected its value.
  - id: error-type-identifier
    level: should
    place: Input element, errorType
    says: The URI's own string is what identifies the error.
  - id: error-type-documentation
    level: should
    place: Input element, errorType
    says: Fetching the URI gives a description of the error for people.
    untestable: It binds the server, and nothing in the protocol opens a connection.

  # Parents
  - id: parent
    level: must
    place: Input element, parent; Option element, parent
    says: An option that names a parent value is allowed only while the parent input, in the same form, has that value.
  - id: parent-any
    level: must
    place: Input element, parent
    says: An option that names no parent value is allowed whatever the parent input holds.
  - id: parent-enumerated-only
    level: must
    place: Input element, parent
    says: Parent and child are both enumerated inputs.
  - id: parent-invalid
    level: should
    place: Input element, parent
    says: An input whose parent attribute is empty or invalid behaves like one without it.
  - id: parent-no-cycle
    level: must
    place: Input element, parent
    says: Associations run one way, so that they form no cycle.
  - id: parent-no-option
    level: should
    place: Input element, parent
    says: A child sends nothing when it has no option for the value chosen in its parent.

  # Submitting
  - id: entity-body
    level: must
    place: Submitting a form, Submit as entity body
    says: For http and https the data is the body of the request, and the content type is the enctype.
  - id: other-schemes
    level: advisory
    place: Submitting a form, table of schemes
    says: Other schemes are left undefined.
    untestable: Every answer is allowed, so none is scored.
  - id: utf-8
    level: should
    place: Constructing the form data set
    says: Text is encoded as UTF-8.
  - id: data-set
    level: must
    place: Constructing the form data set, steps 1 and 2
    says: The data is a list with one entry per input, which pairs that input's name with its value.
  - id: xml-body
    level: must
    place: Constructing the form data set, application/xml
    says: An XML body is a request element with one child per entry, named after the entry and holding its value as text.
  - id: json-body
    level: must
    place: Constructing the form data set, application/json
    says: A JSON body is one RFC 4627 object with a member per entry.
  - id: json-strings
    level: should
    place: Constructing the form data set, application/json
    says: Every value in a JSON body is a string.

  # Our rulings
  - id: ruling-media-type
    level: advisory
    place: Form element, Media type rendering
    says: Any XML or JSON media type selects its rendering, parameters aside. Other types are refused.
  - id: ruling-malformed
    level: advisory
    place: Form element, Media type rendering
    says: A document is refused if it is not well formed, or has a list or a text of the wrong shape. Declared entities and extreme nesting may be refused. A byte-order mark is skipped.
  - id: ruling-xml-layout
    level: advisory
    place: Form element, Media type rendering
    says: Forms may stand anywhere in an XML document and inputs anywhere in a form, in any namespace. Unknown markup is ignored, and a form inside a form is refused.
  - id: ruling-json-members
    level: advisory
    place: Input element, Media type rendering
    says: In JSON, options are an array called options. A number or boolean stands for its spelling, and null for an absent attribute. An array or object is an invalid keyword or parent, and unknown members are ignored.
  - id: ruling-keywords
    level: advisory
    place: Form element, method and enctype; Input element, type
    says: Keywords match in any ASCII letter case and are not trimmed. An unknown type is text.
  - id: ruling-incomplete
    level: advisory
    place: Input element, name; Option element, value
    says: A form is refused if an input has no name or an empty one, or an option has no value.
  - id: ruling-line-breaks
    level: advisory
    place: Input element, table of types
    says: Only CR, LF and CRLF are line breaks. White space is those, space, tab and form feed.
  - id: ruling-order-of-checks
    level: advisory
    place: Input element, required and the Email state
    says: A value is stripped first, then checked for being empty, then for being valid. An optional input may be empty whatever its type.
  - id: ruling-unset
    level: advisory
    place: Constructing the form data set, step 2
    says: An optional input with no value sends the empty string.
  - id: ruling-hidden
    level: advisory
    place: Input element, table of types, hidden
    says: A hidden input sends its own value even when the caller gives another.
  - id: ruling-error-type
    level: advisory
    place: Input element, errorType
    says: An errorType never blocks a submission.
  - id: ruling-parents
    level: advisory
    place: Input element, parent
    says: A parent that is unknown, not enumerated or the input itself is ignored, and so are the parent values of that input's options. A cycle is refused.
  - id: ruling-left-out
    level: advisory
    place: Input element, parent
    says: A child with no allowed option is left out even if it is required or was given a value. A parent that is unset or left out allows only the options that name no parent value.
  - id: ruling-same-name
    level: advisory
    place: Constructing the form data set
    says: Inputs that share a name repeat in an XML body, and are refused in a JSON body.
  - id: ruling-unrepresentable
    level: advisory
    place: Constructing the form data set, application/xml
    says: CR is written as a character reference. A name or character that XML 1.0 cannot carry is refused, never dropped or replaced.
  - id: ruling-values
    level: advisory
    place: Constructing the form data set, step 2
    says: A number or boolean from the caller stands for its spelling, and null or an empty list for no value. A value that no input can take is refused, as is a request for a form or input that is not there.

examples:
  - id: pizza-form
    place: Introduction, the form
    says: An order form with four kinds of input, in which one base depends on the size.
  - id: pizza-xml
    place: Introduction, the XML request
    says: Mario's order as XML.
    repaired: The request calls the address customer_address, where the form calls it address; the input's name is used. The indentation around its lines is not part of the value.
  - id: pizza-json
    place: Introduction, the JSON request
    says: The same order as JSON.
    repaired: A comma is missing after the address, which is renamed as in the XML request. The form's enctype is changed to application/json.
  - id: extreme-pizza
    place: Introduction, last paragraph
    says: A pizza that the server adds to the form can be ordered by an unchanged client.
  - id: drinks
    place: Input element, parent
    says: The type of drink decides which drinks are on offer.
    repaired: The two inputs are printed alone, so a form is put around them.
