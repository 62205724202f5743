title: W3C HTML JSON form submission
credit: Robin Berjon, W3C editor's draft of December 2014, CC-BY

examples:
  - id: basic-keys
    place: Example 1
    says: Plain names become members of one object; a checked box with no value gives true.
  - id: multiple-values
    place: Example 2
    says: Three number inputs of one name give an array of three numbers.
  - id: deeper-structure
    place: Example 3
    says: Bracketed words make an object and bracketed digits an array, in any order.
  - id: sparse-arrays
    place: Example 4
    says: An index that no entry names is written as null.
  - id: even-deeper
    place: Example 5
    says: An index followed by a key gives an array of objects.
  - id: such-deep
    place: Example 6
    says: One name of seven steps mixes keys with an index.
  - id: merge-behaviour
    place: Example 7
    says: A scalar, two indices and two keys on one name all end up in one object.
  - id: append
    place: Example 8
    says: Empty brackets give an array even for a single value.
  - id: files
    place: Example 9
    says: Two files of one input give an array of objects with type, name and body.
  - id: bad-input
    place: Example 10
    says: A name with an unclosed bracket is one key, beside a well-formed name with the same start.

clauses:
  # The encoding algorithm
  - id: encode-1
    level: must
    place: The encoding algorithm, step 1
    says: Every submission starts from a fresh, empty object, so the result is always an object.
  - id: encode-2
    level: must
    place: The encoding algorithm, step 2
    says: Every entry is applied, however many there are, in the order of the form data set.
  - id: encode-2.1
    level: must
    place: The encoding algorithm, step 2.1
    says: An entry that holds a file is marked as a file for the steps that place it.
  - id: encode-2.2
    level: must
    place: The encoding algorithm, step 2.2
    says: The entry's name is parsed into steps; its value is never parsed.
  - id: encode-2.3
    level: must
    place: The encoding algorithm, step 2.3
    says: Each entry's walk starts again at the top of the result.
  - id: encode-2.4
    level: must
    place: The encoding algorithm, steps 2.4 to 2.4.3
    says: Each step looks up its key in the current container and hands the next step the container that it returns, to any depth.
  - id: encode-3
    level: must
    place: The encoding algorithm, step 3
    says: The result is written as ECMAScript writes JSON, so text is escaped, values keep their type and the gaps of an array become null.
  - id: encode-4
    level: must
    place: The encoding algorithm, step 4 and the note after it
    says: The result can carry any Unicode text, whatever character set the form asks for.
  - id: encode-4-bytes
    level: must
    place: The encoding algorithm, step 4
    says: The bytes that are sent are UTF-8.
    untestable: The protocol carries the result as text, so the bytes of a real submission are never seen.

  # Parsing a path
  - id: path-4
    level: must
    place: Parsing a path, steps 1 to 4
    says: The first key is all that precedes the first opening bracket; no other character is special in it.
  - id: path-5
    level: must
    place: Parsing a path, step 5
    says: A name with nothing before its first opening bracket is malformed.
  - id: path-6
    level: must
    place: Parsing a path, step 6
    says: The first key is an object key, even if it is made of digits.
  - id: path-7
    level: must
    place: Parsing a path, step 7
    says: A name with no opening bracket is a single, last step.
  - id: path-8
    level: must
    place: Parsing a path, step 8
    says: Bracket groups are read one after another until the name is used up, however many there are.
  - id: path-8.1
    level: must
    place: Parsing a path, steps 8.1 to 8.1.2 and 8.1.4
    says: Empty brackets at the end add no step; they mark the step before them for appending.
  - id: path-8.1.3
    level: must
    place: Parsing a path, step 8.1.3
    says: Anything after empty brackets makes the name malformed.
  - id: path-8.2
    level: must
    place: Parsing a path, step 8.2 and its substeps
    says: Brackets around ASCII digits, and nothing else, give an array step.
  - id: path-8.2.2
    level: must
    place: Parsing a path, step 8.2.2
    says: The digits of an index are read as a decimal integer, so leading zeros mean nothing.
  - id: path-8.3
    level: must
    place: Parsing a path, step 8.3 and its substeps
    says: Any other text between an opening bracket and the first closing bracket is an object key, exactly as written.
  - id: path-8.4
    level: must
    place: Parsing a path, step 8.4
    says: A bracket that is never closed, or text after a closing bracket, makes the name malformed.
  - id: path-9
    level: must
    place: Parsing a path, steps 9 and 10
    says: Only the final step is the last one; every other step knows whether a key or an index follows it.
  - id: path-11
    level: must
    place: Parsing a path, step 11
    says: A malformed name is used whole as one key, with no appending and none of the steps read so far.

  # Setting a value
  - id: set-6
    level: must
    place: Setting a value, step 6
    says: A file becomes an object of its name, its type and its content in base64.
  - id: set-7.1.1
    level: must
    place: Setting a value, step 7.1.1
    says: Appending where nothing stands makes an array of that one value.
  - id: set-7.1.2
    level: must
    place: Setting a value, step 7.1.2
    says: Where nothing stands, the value is stored as it is.
  - id: set-7.2
    level: must
    place: Setting a value, step 7.2
    says: A value that meets an array goes after its highest index, with or without empty brackets.
  - id: set-7.3
    level: must
    place: Setting a value, step 7.3
    says: A value other than a file that meets an object is set on that object's empty key, by the same rules and without appending.
  - id: set-7.4
    level: must
    place: Setting a value, step 7.4
    says: A value that meets a scalar, or a file that meets an object, makes an array of the old value and the new.
  - id: set-7.5
    level: must
    place: Setting a value, step 7.5
    says: The last step returns its container.
    untestable: No step follows the last one, so what it returns never reaches the result.
  - id: set-8.1.1
    level: must
    place: Setting a value, step 8.1.1
    says: On the way to an index, an array is made where nothing stands.
  - id: set-8.1.2
    level: must
    place: Setting a value, step 8.1.2
    says: On the way to a key, an object is made where nothing stands.
  - id: set-8.2
    level: must
    place: Setting a value, step 8.2
    says: An object on the way is entered and stays an object, even if an index follows.
  - id: set-8.3.1
    level: must
    place: Setting a value, step 8.3.1
    says: An array on the way is entered if an index follows.
  - id: set-8.3.2
    level: must
    place: Setting a value, step 8.3.2 and its substeps
    says: An array on the way to a key is replaced by an object that holds its items under their indices, without its gaps.
  - id: set-8.4
    level: must
    place: Setting a value, step 8.4 and its substeps
    says: A scalar on the way is replaced by an object that holds it under the empty key, whether a key or an index follows.

  # The rest of the document
  - id: fallback
    level: must
    place: Introduction, second paragraph
    says: A server turns the urlencoded body of an older browser into JSON by the same algorithm.
  - id: no-data-lost
    level: must
    place: Introduction, before examples 7 and 10
    says: Whatever the names and however they clash, every value is in the result.
  - id: typed-values
    level: must
    place: Examples 1 and 2
    says: Numbers and true reach the result as numbers and true, not as text.
  - id: same-origin
    level: must
    place: Form Submission
    says: A browser sends a JSON form only to the origin of its page.
    untestable: It binds a browser's network layer, and the protocol sees only the encoded result.

  # Our rulings and limits
  - id: ruling-file-flag
    level: advisory
    place: The encoding algorithm, step 2.1
    says: The file mark belongs to one entry, although no step clears it.
  - id: ruling-file-is-object
    level: advisory
    place: Setting a value, steps 7.3 and 8.2
    says: A stored file is an object like any other, so later entries merge into it.
  - id: ruling-base64-lines
    level: advisory
    place: Setting a value, step 6
    says: A file's base64 has no line breaks, although the RFC that the step cites wraps mail at 76 characters.
  - id: ruling-exact-index
    level: advisory
    place: Parsing a path, step 8.2.2
    says: An index keeps its exact digits, even past 2^53, where ECMAScript's numbers would round it.
  - id: ruling-lenient-body
    level: advisory
    place: Introduction, second paragraph
    says: A body that no browser would send is read as the URL Standard's urlencoded parser reads it; only bytes that are not UTF-8 may be refused.
  - id: limit-depth
    level: advisory
    place: Limits of the reference
    says: The reference refuses over 1,000 steps or levels of nesting. Others may stop sooner or later, if they refuse.
  - id: limit-padding
    level: advisory
    place: Limits of the reference
    says: The reference refuses a result of over 10,000,000 padding nulls. Others may stop sooner or later, if they refuse.

  # From HTML to the form data set, which the document takes from the HTML standard
  - id: form-data-set
    level: must
    place: The encoding algorithm, second paragraph; HTML, Constructing the entry list
    says: "The entries are those of HTML's form data set: the values of the form's inputs, selects and textareas, as text and in tree order."
  - id: form-name
    level: must
    place: HTML, Constructing the entry list
    says: A control is sent under its name exactly as written, and not at all if that is missing or empty.
  - id: form-disabled
    level: must
    place: HTML, Enabling and disabling form controls
    says: A control with the disabled attribute is not sent.
  - id: form-disabled-fieldset
    level: must
    place: HTML, Enabling and disabling form controls
    says: A disabled fieldset disables all that it contains, apart from its first legend child.
  - id: form-buttons
    level: must
    place: HTML, Constructing the entry list
    says: A button is sent only if it submits the form, and the operation has no submitter.
  - id: form-datalist
    level: advisory
    place: HTML, Constructing the entry list
    says: A control inside a datalist is not sent. Browsers differ here, so it is not held as a must.
  - id: form-charset
    level: must
    place: HTML, Constructing the entry list
    says: Only a hidden control called _charset_ may have its value replaced, and then by UTF-8.
  - id: form-checkable
    level: must
    place: HTML, Constructing the entry list
    says: A checkbox or radio button is sent only when checked, with the text of its value attribute.
  - id: form-true
    level: must
    place: Example 1
    says: A checked checkbox with no value attribute gives true.
  - id: form-radio-group
    level: must
    place: HTML, Radio Button state
    says: Of the radio buttons that share a name and a form, only the one checked last stays checked.
  - id: form-select
    level: must
    place: HTML, Constructing the entry list
    says: A select gives an entry for each of its options that is selected and not disabled.
  - id: form-select-default
    level: must
    place: HTML, The select element
    says: Without multiple only the last selected option counts, and a drop-down with none selects its first enabled option.
  - id: form-option-value
    level: must
    place: HTML, The option element
    says: An option's value is its value attribute, or else its text with ASCII white space trimmed and collapsed.
  - id: form-textarea
    level: must
    place: HTML, The textarea element
    says: A textarea's value is its text, with all line breaks made alike.
  - id: form-line-breaks
    level: must
    place: HTML, Constructing the entry list
    says: Line breaks that sanitising leaves are sent, either as they stand (today) or as CRLF (2014).
  - id: form-dirname
    level: advisory
    place: HTML, Submitting element directionality
    says: A text control with a dirname attribute adds an entry with its direction. Browsers have differed here, so it is not held as a must.
  - id: form-input-type
    level: must
    place: HTML, The input element
    says: The type attribute is matched in any ASCII case, and anything unknown means text.
  - id: form-sanitise-text
    level: must
    place: HTML, the value sanitization algorithms of the text, URL and email states
    says: Single-line inputs lose CR and LF; URLs and email addresses are trimmed too; a hidden input is left alone.
  - id: form-number
    level: must
    place: Example 2; HTML, Floating-point numbers
    says: A number input whose value is a valid number in HTML gives that number.
  - id: form-sanitise-range
    level: must
    place: HTML, Range state
    says: A slider's value defaults to the middle, stays within its bounds and is rounded to its step.
  - id: form-sanitise-dates
    level: must
    place: HTML, the Date, Month, Week and Time states
    says: A value that is not a valid date, month, week or time becomes empty.
  - id: form-sanitise-local-time
    level: advisory
    place: HTML, Local Date and Time state
    says: A local date and time is normalised, or becomes empty if invalid. W3C HTML5 of 2014 lacked the type, so it is not held as a must.
  - id: form-sanitise-colour
    level: must
    place: HTML, Color state
    says: A colour is sent as six lower-case hexadecimal digits, black if the value is not a colour.
  - id: form-files
    level: must
    place: Example 9; HTML, Constructing the entry list
    says: A file input gives an entry for each file that was chosen.
  - id: form-owner
    level: must
    place: HTML, Association of controls and forms
    says: Only the form's own controls are sent, and a control belongs by default to the nearest form around it.
  - id: form-attribute
    level: must
    place: HTML, Association of controls and forms
    says: A control with a form attribute belongs to the first element with that id if that is a form, and otherwise to none.
  - id: form-owner-parser
    level: must
    place: HTML, Creating and inserting nodes
    says: The parser gives a control to the form whose end tag it has not yet met, wherever the tree puts the two.
  - id: form-parsing
    level: must
    place: HTML, Parsing HTML documents
    says: The controls are those of the tree that HTML's parser builds from the text.
  - id: form-current-html
    level: advisory
    place: HTML, as changed since 2014
    says: Where today's HTML says more than that of 2014, today's is preferred.
  - id: form-blank-number
    level: advisory
    place: Example 2
    says: A number input that is blank, or is blanked for not holding a valid number, gives the empty string.
  - id: form-range-number
    level: advisory
    place: Example 2
    says: A range input gives a number.
  - id: form-no-file
    level: advisory
    place: Example 9
    says: A file input with no file gives the empty string.
  - id: form-file-choice
    level: advisory
    place: The encode-form operation
    says: The files of a name are dealt to its file inputs in tree order, and one that no input can hold is refused.
  - id: form-choice
    level: advisory
    place: The encode-form operation
    says: The first form is encoded whatever its enctype and method, and a document with none is refused.
  - id: form-limits
    level: advisory
    place: Limits of the reference
    says: The reference refuses a page that nests over 1,000 deep, or whose tree is out of all proportion to its text. Others need not.
