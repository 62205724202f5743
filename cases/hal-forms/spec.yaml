title: HAL-FORMS with ContentGrid's extensions
credit: ContentGrid, HAL-FORMS Extensions; Mike Amundsen, The HAL-FORMS Media Type (working draft, MIT)
clauses:
  # ContentGrid's extensions.
  - id: path-nesting
    level: must
    place: Extensions, Body encoding for application/json
    says: In a JSON body a property's name is read as a path into nested objects.
  - id: path-syntax
    level: must
    place: Extensions, Property path
    says: A path is the names of JSON fields with a dot between them; each field but the last holds an object.
  - id: no-value
    level: must
    place: Extensions, Body encoding for application/json
    says: A property without a value plays no part in the JSON body.
  - id: multipart
    level: should
    place: Extensions, Body encoding for multipart/form-data
    says: A multipart body is built the way the WHATWG HTML standard builds one.
  - id: uri-list-template
    level: must
    place: Extensions, Body encoded for text/uri-list
    says: A template that is sent as text/uri-list has one property, and its type is url.
  - id: uri-list-body
    level: must
    place: Extensions, Body encoded for text/uri-list
    says: The body holds the property's values and nothing else, in the format of text/uri-list (RFC 2483).
  - id: uri-list-lines
    level: must
    place: Extensions, Body encoded for text/uri-list
    says: Each value of a multi-valued property gets a line of its own.
  - id: link-fetch
    level: must
    place: Extensions, Extension for options element
    says: Options with a link take their values from the resource that it names.
  - id: link-attributes
    level: must
    place: Extensions, Extension for options element
    says: The link's href, type, templated and profile mean what they mean in HAL, so a templated href is an RFC 6570 template.
  - id: response-type
    level: must
    place: Extensions, Extension for options element
    says: The content type of the response decides how it is read and what promptField and valueField mean; the link's type is only a hint.
  - id: remote-json
    level: must
    place: Extensions, options table, application/json
    says: The options are the items of the top-level array; promptField and valueField are field names, by default prompt and value.
  - id: remote-csv
    level: must
    place: Extensions, options table, text/csv
    says: The options are the rows; promptField and valueField are column numbers from zero, by default 0 and 1.
  - id: remote-hal
    level: must
    place: Extensions, options table, application/hal+json
    says: In HAL and HAL-FORMS responses the options are the resources embedded under the relation item.
  - id: remote-hal-pointers
    level: must
    place: Extensions, options table and the note under it
    says: For HAL, promptField and valueField are JSON pointers; by default the prompt is the whole item and the value is the href of its self link.
  - id: paging
    level: should
    place: Extensions, options table, application/hal+json
    says: A HAL list may be split into pages joined by next and prev links. A client that does not follow them declares the feature paging as lacking.

  # The base specification.
  - id: valid-json
    level: must
    place: Base, Properties of a HAL-FORMS Document
    says: A document is valid JSON, in any spelling that JSON allows.
  - id: links-missing
    level: should
    place: Base, _links
    says: Without a usable _links, the URL that the document came from serves as its self link. A client may reject a document with no self link.
  - id: links-ignored
    level: should
    place: Base, _links and link
    says: Links with other keys, links without an href and unknown members of a link are ignored.
  - id: templates-required
    level: should
    place: Base, The _templates Collection
    says: A document whose _templates is missing, empty or unreadable is ignored.
  - id: templates-default
    level: should
    place: Base, The _templates Collection
    says: The default template is the one under the key default, or else the first. A client may ignore the others.
  - id: content-type
    level: should
    place: Base, contentType
    says: The body is sent in the template's contentType; one that is missing, empty or unrecognised counts as application/json.
  - id: method
    level: should
    place: Base, method
    says: The request uses the template's method.
  - id: method-fallback
    level: must
    place: Base, method
    says: A method that is empty, or that the client does not understand, counts as GET.
  - id: no-properties
    level: must
    place: Base, properties
    says: A template whose properties are missing or empty is submitted with no parameters.
  - id: target
    level: should
    place: Base, target
    says: The request goes to the template's target.
  - id: target-fallback
    level: should
    place: Base, target
    says: When the target is missing, blank or not a URL, the request goes to the self link; with neither, the template is ignored.
  - id: htarget
    level: should
    place: Base, target and _htarget
    says: An _htarget parameter in the document's URL names the target, and wins over the template's own.
  - id: display-only
    level: should
    place: Base, title, prompt, placeholder, cols and rows
    says: These attributes are for display, and are no part of the request.
  - id: name
    level: should
    place: Base, name
    says: A property whose name is missing or empty is ignored altogether.
  - id: read-only
    level: should
    place: Base, readOnly
    says: readOnly marks a value that the user cannot change; anything unrecognised counts as false.
  - id: regex
    level: should
    place: Base, regex
    says: The value is checked against regex by the rules of HTML's pattern attribute; an empty or unparsable regex is ignored.
  - id: required
    level: should
    place: Base, required
    says: required marks a property that needs a value; anything unrecognised counts as false.
  - id: value
    level: should
    place: Base, value
    says: value is the property's value until the user gives another; a missing one counts as the empty string.
  - id: value-templated
    level: should
    place: Base, templated
    says: A value is a URI template for the client to expand only when templated is true.
  - id: optional-constraints
    level: should
    place: Base, min, max, step, minLength and maxLength
    says: These describe the values that are allowed, and a client may ignore them.
  - id: type
    level: should
    place: Base, type
    says: type sets the kind of value; a missing or unknown one counts as text.
  - id: options-inline
    level: should
    place: "Base, #options-inline"
    says: inline lists the options, as plain values or as objects with a prompt and a value.
  - id: options-inline-wins
    level: should
    place: "Base, #options-inline and #options-link"
    says: Where both inline and link are given, inline is used.
  - id: options-ignored
    level: should
    place: "Base, #options-element, #options-inline and #options-link"
    says: Options with neither a usable inline nor a usable link are ignored, and the property is plain text.
  - id: options-link
    level: should
    place: "Base, #options-link"
    says: A link needs an href; its response is a list of plain values or of objects, whose other fields are ignored; templated is false unless it says otherwise.
  - id: options-fields
    level: should
    place: "Base, #options-promptField and #options-valueField"
    says: promptField and valueField name the fields to use; missing or unparsable ones are prompt and value.
  - id: options-missing-prompt
    level: should
    place: Base, Missing Prompts
    says: An option with only a value uses it as its prompt too.
  - id: options-json-and-csv
    level: should
    place: Base, Supporting JSON and CSV
    says: A client reads remote options in both JSON and CSV.
  - id: options-selected
    level: should
    place: "Base, #options-selectedValues"
    says: selectedValues holds the selection that is sent, an array in JSON and a repeated name in urlencoded; a missing or unparsable one is empty.
  - id: options-item-counts
    level: should
    place: "Base, #options-minItems, #options-maxItems and #options-return-values"
    says: minItems and maxItems bound the size of the selection, by default from zero to any number. A client may ignore them.
  - id: query
    level: should
    place: "Base, #encoding-request-urls"
    says: GET, HEAD and DELETE send no body; the values replace the target's query, as in HTML's "mutate action URL".
  - id: json-body
    level: must
    place: "Base, #encoding-request-bodies"
    says: Every client can send application/json, as one object that maps each property's name to its value.
  - id: urlencoded-body
    level: should
    place: "Base, #encoding-request-bodies"
    says: A client can send application/x-www-form-urlencoded, by HTML's encoding algorithm.
  - id: extensions
    level: should
    place: Base, Extending the HAL-FORMS Document
    says: Authors may add members, which are optional and do not break a client that does not know them.
  - id: accept-header
    level: should
    place: "Base, The HAL-FORMS Media Type Identifier String, and #options-link"
    says: A client asks for a document, and for remote options, with an Accept header that names the type it expects.
    untestable: The protocol hands over the responses; it does not show the requests that would fetch them.
  - id: query-registry
    level: should
    place: Base, The HAL-FORMS Query String Registry
    says: _hdoc, _hkey, _hmethod, _hrel and _hsource tell a server how to prepare the document.
    untestable: They are optional hints to a server, and the protocol tests clients.

  # What sending a value, or listing an option, means in both documents.
  - id: nothing-lost
    level: must
    place: Base, Encoding Requests; Extensions, Extension for options element
    says: A client that does not refuse drops, cuts, doubles and changes no value and no option, unless a document orders it.

  # Our rulings.
  - id: ruling-conflict
    level: advisory
    place: Rulings
    says: Two values that claim one place in a JSON body are refused, in either order.
  - id: ruling-empty-field
    level: advisory
    place: Rulings
    says: An empty field in a path is the empty key.
  - id: ruling-values
    level: advisory
    place: Rulings
    says: A value keeps its type, null is no value, and a list for a property without options is sent whole.
  - id: ruling-refuse
    level: advisory
    place: Rulings
    says: What cannot be sent or read faithfully is refused, never dropped or altered.
  - id: ruling-selection
    level: advisory
    place: Rulings
    says: A selection is checked against minItems, maxItems and the inline list, and a blank that the list does not offer is no choice.
  - id: ruling-lenient
    level: advisory
    place: Rulings
    says: A missing method is GET, a byte-order mark and bare line feeds are harmless, and the near-misses of spelling that the documents' own examples use are understood.
  - id: ruling-htarget
    level: advisory
    place: Rulings
    says: _htarget also wins over the self link of a template that has no target, and an empty one is ignored.
  - id: ruling-template-variables
    level: advisory
    place: Rulings
    says: A templated value is expanded with the user's values as its variables, and a templated self link with none.
  - id: ruling-regex
    level: advisory
    place: Rulings
    says: A regex is compiled with the v flag, as in today's HTML. The edition that the base document cites uses no flag.
  - id: ruling-barred
    level: advisory
    place: Rulings
    says: A read-only property, and a hidden one that the user left alone, are not validated.
  - id: ruling-query
    level: advisory
    place: Rulings
    says: A template with no properties keeps its target's query.
  - id: ruling-paging
    level: advisory
    place: Rulings
    says: Paging follows next alone, and stops at a URL that it has seen.
  - id: ruling-limits
    level: advisory
    place: Limits
    says: In the reference a path has at most 1,000 levels, a list of options at most 1,000 pages, and the work on regexes and URI templates is bounded.
examples:
  - id: document-filename
    place: Extensions, Property path
    says: document.filename is a filename field inside a document object.
  - id: prompt-pointer
    place: Extensions, the note under the options table
    says: A promptField of /name picks one field of a HAL item as the prompt.
  - id: create-json
    place: Base, Sending application/json Bodies
    says: The create form, sent as JSON.
    repaired: The form is included from another file and names no target, so its self link is set to the URL that the request goes to.
  - id: create-urlencoded
    place: Base, Sending application/x-www-form-urlencoded Bodies
    says: The create form, sent urlencoded.
    repaired: The form's contentType is changed to match, and its self link is set as for the JSON example.
  - id: process-flow
    place: Base, Sending a HAL-FORMS Body Request
    says: A form fetched from one URL is posted to the task list.
    repaired: The URL comes from a HAL response that the form does not repeat, so it is given as the target.
  - id: filter-query
    place: "Base, #encoding-request-urls"
    says: The filter form, sent as a query string.
    repaired: The URL comes from a HAL response that the form does not repeat, so it is given as the target.
  - id: target-jobs
    place: Base, target
    says: A target of http://api.example.org/jobs/.
  - id: htarget-jobs
    place: "Base, #htarget-query-string"
    says: The same target, percent-encoded in _htarget.
  - id: inline-values
    place: "Base, #options-inline-simple"
    says: Three carriers as plain values, one of them selected.
    repaired: The ellipsis in this and the other options examples is filled with a method, and a self link is added.
  - id: inline-pairs
    place: "Base, #options-inline-nvp"
    says: Three carriers with prompts.
  - id: external-values-json
    place: "Base, #options-external"
    says: Plain values in a JSON response.
  - id: external-values-csv
    place: "Base, #options-external"
    says: Plain values in a CSV response.
  - id: external-pairs-json
    place: "Base, #options-external-nvp"
    says: Prompts and values in a JSON response.
    repaired: The link's type lacks a closing quote.
  - id: external-pairs-csv
    place: "Base, #options-external-nvp"
    says: Prompts and values in a CSV response.
  - id: reference-fields-inline
    place: "Base, #options-fields"
    says: shipName and shipCode as the fields of inline options.
  - id: reference-fields-external
    place: "Base, #options-fields"
    says: shipName and shipCode as the fields of a JSON response.
  - id: multiple-json
    place: "Base, #options-return-values and #options-selectedValues"
    says: Two carriers, sent as a JSON array.
    repaired: A comma is missing after maxItems, and the body is printed with = and a bare name, which is not JSON.
  - id: multiple-urlencoded
    place: "Base, #options-return-values and #options-selectedValues"
    says: Two carriers, sent as a repeated name.
    repaired: A comma is missing after maxItems.
