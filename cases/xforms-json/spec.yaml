title: XForms JSON instances and submissions
credit: W3C XForms Group wiki, page "Json", owned by Steven Pemberton, November 2010

# The page specifies one mapping, `starts`, and sketches three more. A clause of `marked-strings`,
# `marked-non-strings` or `revised` binds only an implementation that claims that mapping.
clauses:
  # The introduction
  - id: round-trip
    level: must
    place: JSON-based instances and submissions, first paragraph
    says: JSON becomes an XML instance from which the same JSON can be had again.
  - id: data-kept
    level: must
    place: JSON-based instances and submissions, first paragraph, on round trips
    says: Where the page gives no rule, or only recommends one, data is kept or refused. It is never silently lost or changed.
  - id: whole-or-refused
    level: must
    place: JSON-based instances and submissions, first paragraph, with RFC 4627, section 4
    says: A parser may refuse what is too long, wide or deep for it. What it accepts, it keeps whole.
  - id: selectors
    level: must
    place: JSON-based instances and submissions, first paragraph and the bind below it
    says: A member is reached by an XPath path of member names, and an array's items by position.
  - id: opaque
    level: must
    place: JSON-based instances and submissions, last paragraph
    says: A form works the same whichever serialization its instance came from.
    untestable: It describes a running form; the protocol shows only the instance and what is submitted.

  # Processing
  - id: root
    level: must
    place: Processing, item 1
    says: The outermost object becomes an element called json, which holds its members, if it has any.
  - id: member
    level: must
    place: Processing, item 2, sentence 1
    says: A member becomes an element of the same name, which holds its value.
  - id: name-underscores
    level: must
    place: Processing, item 2, sentence 2
    says: In the element's name an underscore stands for each character that is not an XML name character.
  - id: name-attribute
    level: must
    place: Processing, item 2, sentence 2
    says: Where a character was replaced, the attribute name holds the member's own name.
  - id: array-items
    level: must
    place: Processing, item 2, sentence 3
    says: Each item of an array is written as if it were the member's whole value.
  - id: array-starts
    level: must
    place: Processing, item 2, sentence 3
    says: The element of an array's first item is marked starts="array".
  - id: type-attribute
    level: must
    place: Processing, item 2, sentence 4
    says: Numbers, booleans and null carry a type attribute that says which they are.
  - id: string
    level: must
    place: Processing, item 3
    says: A string's characters become the element's text.
  - id: string-markup
    level: must
    place: Processing, item 3
    says: Angle brackets and ampersands are escaped, and so stay text.
  - id: string-code-points
    level: must
    place: Processing, item 3
    says: A \u escape becomes the character that it names.
  - id: string-escapes
    level: must
    place: Processing, item 3
    says: An escaped quote, backslash or slash becomes that character.
  - id: number
    level: must
    place: Processing, item 4
    says: A number is carried over unchanged.
  - id: object
    level: must
    place: Processing, item 5
    says: An inner object's members, if it has any, are written inside its element by the same rules.
  - id: boolean
    level: must
    place: Processing, item 6
    says: A boolean becomes the text true or false.
  - id: null-content
    level: must
    place: Processing, item 7
    says: The element of a null is empty.

  # Serializing
  - id: default-media-type
    level: must
    place: Serializing, paragraph 1
    says: Unless told otherwise, an instance is submitted in the media type that it came in.
  - id: reverse
    level: must
    place: Serializing, paragraph 2
    says: An instance is written as JSON by undoing the mapping.
  - id: mediatype-xml
    level: must
    place: Serializing, paragraph 3
    says: With mediatype="application/xml", an instance that came from JSON is submitted as its XML.
  - id: mediatype-json
    level: must
    place: Serializing, paragraph 4
    says: With mediatype="application/json", an instance that came from XML is submitted as JSON.
  - id: conforming-instance
    level: should
    place: Serializing, last paragraph
    says: An XML instance that is to be submitted as JSON has the shape that the mapping gives.
    untestable: It binds the form's author, and says nothing of what a processor does with other XML.

  # Marking Types
  - id: types-distinct
    level: must
    place: Marking Types, "Problem"
    says: A boolean, a number and null stay distinct from the strings that spell them.
  - id: marked-strings.types
    level: must
    place: Marking Types, first version
    says: Strings carry type="string"; numbers, booleans and objects carry no type.
  - id: marked-strings.arrays
    level: must
    place: Marking Types, first version, rows 4 and 5
    says: The element of every item of an array is marked array="true".
  - id: marked-non-strings.types
    level: must
    place: Marking Types, second version
    says: Numbers and booleans carry their type; strings and objects carry none.
  - id: marked-non-strings.arrays
    level: must
    place: Marking Types, second version, rows 4 and 5
    says: The element of every item of an array is marked array="true".

  # Discussion points that settle what Processing leaves open
  - id: controls-omitted
    level: should
    place: Discussion points, on illegal XML characters and on escaped controls
    says: Backspace, form feed and the other controls that XML forbids are left out of values.
  - id: line-feed-and-tab
    level: should
    place: Discussion points, on escaped controls
    says: A line feed and a tab in a value become those characters.
  - id: carriage-return
    level: should
    place: Discussion points, on escaped controls
    says: A carriage return in a value is written as a character reference, so that a parser keeps it.

  # Discussion points that make up the revised mapping
  - id: revised.root
    level: must
    place: Discussion points, on the root's name and type, and the last table
    says: The outermost element is called root, and its type tells an object from an array.
  - id: revised.object
    level: must
    place: Discussion points, on arrays, and the last table
    says: An object carries type="object" and holds one element for each member.
  - id: revised.array
    level: must
    place: Discussion points, on arrays, and the last table
    says: An array carries type="array" and holds one element, called __, for each item and no other.
  - id: revised.scalars
    level: must
    place: Discussion points, the last table
    says: Numbers and booleans carry their type; a string carries none.
  - id: revised.nil
    level: must
    place: Discussion points, on type="null", and the last table
    says: Null is an empty element with nil="true", in no namespace.
  - id: revised.nil-with-content
    level: should
    place: Discussion points, on type="null", paragraph 2
    says: The nil attribute makes an empty element null whatever its type, and content that is there stands.
  - id: revised.empty-by-type
    level: should
    place: Discussion points, on type="null", paragraph 2
    says: With nil false or absent, an empty object, array or string is just that, and an empty number or boolean is null.
  - id: revised.escape
    level: must
    place: Discussion points, on underscores in names, and on illegal XML characters
    says: A character that is illegal in a name is written as two underscores, its code in any number of hex digits, and one underscore.
  - id: revised.single-underscore
    level: must
    place: Discussion points, on underscores in names
    says: An underscore that stands alone needs no escape, though it may have one.
  - id: revised.empty-name
    level: must
    place: Discussion points, on underscores in names
    says: The empty name is written as two underscores.
  - id: revised.no-name-attribute
    level: must
    place: Discussion points, on underscores in names, paragraph 2, and the last table
    says: An escaped name comes with no name attribute.

  # Discussion points that stay open
  - id: mapping-parameters
    level: advisory
    place: Discussion points, on recording the media type, on leaving out types, and on illegal XML characters
    says: Media type parameters might turn type attributes off or escape forbidden characters, and the root might record them.
    untestable: The page names no such parameter or attribute.
  - id: schema-types
    level: advisory
    place: Discussion points, on xsi:type, on leaving out types, and on type="null"
    says: A type given by a bind or a schema might stand in for the type attribute.
    untestable: The protocol carries no binds and no schemas.

  # Generalization to other serializations
  - id: calendar
    level: advisory
    place: Generalization to other serializations (informative)
    says: A calendar's components become nested elements, and its properties become elements that hold their values.
  - id: calendar.data-kept
    level: must
    place: Generalization to other serializations, "As with JSON"
    says: An implementation that offers a mapping for calendars, whichever it is, silently loses no value or parameter.

  # Our rulings
  - id: ruling.name-start
    level: advisory
    place: Processing, item 2, is silent
    says: A name that is empty, or whose first character may only follow another, gets a leading underscore and the name attribute.
  - id: ruling.name-characters
    level: advisory
    place: Processing, item 2, does not say which NMCHAR it means
    says: Name characters are those of XML 1.0, fifth edition, less the colon.
  - id: ruling.name-forbidden
    level: advisory
    place: Processing, item 2, is silent
    says: A name that the name attribute cannot carry is refused.
  - id: ruling.number-spelling
    level: advisory
    place: Processing, item 4
    says: In XML, a number keeps even an exponent or a trailing zero as it was spelled. In JSON only its value counts.
  - id: ruling.non-characters
    level: advisory
    place: Discussion points, on illegal XML characters, speaks of controls only
    says: Every character that XML forbids is left out of values.
  - id: ruling.empty-containers
    level: advisory
    place: Discussion points, on arrays, admits the gap
    says: Outside the revised mapping an empty array leaves no element, and an empty element is never read as an object.
  - id: ruling.shapes
    level: advisory
    place: Discussion points, on arrays, admits the gap
    says: Only the revised mapping carries an array directly inside an array, or a root that is no object; the others refuse them.
  - id: ruling.json-syntax
    level: advisory
    place: Discussion points, on unquoted names, gives no answer, and RFC 4627 lets a parser accept more than JSON
    says: Text that is not JSON, or that repeats a name in one object, is refused. A byte-order mark is ignored.
  - id: ruling.xml-syntax
    level: advisory
    place: Serializing is silent
    says: Text that is not well-formed XML is refused, and XML that declares entities may be. A byte-order mark is ignored.
  - id: ruling.white-space
    level: advisory
    place: Serializing is silent
    says: White space between elements is ignored, but never a leaf's own text.
  - id: ruling.grouping
    level: advisory
    place: Serializing is silent
    says: Elements belong to one array when they stand for the same member name, next to each other or not.
  - id: ruling.other-xml
    level: advisory
    place: Serializing, last paragraph
    says: XML that the mapping cannot read without guessing or dropping something is refused.
  - id: ruling.free-names
    level: advisory
    place: Discussion points, on the root's name and on arrays
    says: On the way back, the names of the root and of a revised array's items do not matter.
  - id: ruling.marked-null
    level: advisory
    place: Marking Types, last row of each version
    says: Null is an empty element, with no type where strings are marked and with type="null" where they are not.
  - id: ruling.marked-inherits
    level: advisory
    place: Marking Types shows types and arrays only
    says: Both versions treat names and text as the main mapping does.
  - id: ruling.underscore-runs
    level: advisory
    place: Discussion points, on underscores in names, gives a rule that cannot be undone
    says: Each underscore in a run of two or more is escaped as __5F_.
  - id: ruling.media-types
    level: advisory
    place: Serializing names two media types only
    says: A media type is JSON or XML by its subtype or suffix, and the body is UTF-8. Others are refused.
  - id: ruling.calendar-lines
    level: advisory
    place: Generalization to other serializations gives an example only
    says: Lines are unfolded and split as in RFC 5545; names go to upper case, parameters become attributes, a repeated one has its values joined by commas, and values stay as written.
  - id: ruling.calendar-structure
    level: advisory
    place: Generalization to other serializations gives an example only
    says: The text is one component, in which every BEGIN has its END; anything else is refused.
  - id: ruling.limits
    level: advisory
    place: The page sets no limits
    says: The reference refuses more than 1,000 levels of nesting or 64 MiB of XML. Others may refuse sooner, later or never.

examples:
  - {id: company, place: "JSON-based instances and submissions", says: "A company with a number, an inner object and an array."}
  - {id: company-selector, place: "JSON-based instances and submissions, the bind", says: "location/places[1] selects the first place."}
  - {id: string, place: "Examples, row 1", says: A string has no type.}
  - {id: number, place: "Examples, row 2", says: A number has a type.}
  - {id: odd-name, place: "Examples, row 3", says: A name with an asterisk.}
  - {id: object, place: "Examples, row 4", says: An inner object.}
  - {id: array, place: "Examples, row 5", says: An array of numbers.}
  - {id: boolean, place: "Examples, row 6", says: A boolean.}
  - {id: null-value, place: "Examples, row 7", says: A null.}
  - {id: submit-as-xml, place: "Serializing, first submission", says: A JSON instance submitted as XML.}
  - {id: submit-as-json, place: "Serializing, second submission", says: An XML instance submitted as JSON.}
  - {id: type-pairs, place: "Marking Types, \"Problem\"", says: Three values beside the strings that spell them.}

  - {id: marked-strings.numbers, place: "Marking Types, first version, row 1", says: Two numbers.}
  - {id: marked-strings.person, place: "Marking Types, first version, row 2", says: A string and a number.}
  - {id: marked-strings.boolean, place: "Marking Types, first version, row 3", says: A boolean.}
  - {id: marked-strings.load, place: "Marking Types, first version, row 4", says: An array of numbers.}
  - {id: marked-strings.cities, place: "Marking Types, first version, row 5", says: An array of strings.}
  - {id: marked-strings.points, place: "Marking Types, first version, row 6", says: Two inner objects.}
  - id: marked-strings.null
    place: Marking Types, first version, row 7
    says: A null.
    repaired: The wiki took the element p for its own markup and lost it. We read <p/>.
  - {id: marked-non-strings.numbers, place: "Marking Types, second version, row 1", says: Two numbers.}
  - {id: marked-non-strings.person, place: "Marking Types, second version, row 2", says: A string and a number.}
  - {id: marked-non-strings.boolean, place: "Marking Types, second version, row 3", says: A boolean.}
  - {id: marked-non-strings.load, place: "Marking Types, second version, row 4", says: An array of numbers.}
  - {id: marked-non-strings.cities, place: "Marking Types, second version, row 5", says: An array of strings.}
  - {id: marked-non-strings.points, place: "Marking Types, second version, row 6", says: Two inner objects.}
  - id: marked-non-strings.null
    place: Marking Types, second version, row 7
    says: A null.
    repaired: The wiki took the element p for its own markup and lost it. We read <p type="null"/>.
  - {id: bare-word, place: "Marking Types, closing paragraph", says: "Where strings are marked, an unmarked word would give broken JSON."}

  - id: revised.company
    place: Discussion points, on arrays
    says: The company again, in the revised mapping.
    repaired: The root's type attribute lacks its closing quote.
  - {id: revised.company-selector, place: "Discussion points, on arrays, the bind", says: "location/places/*[1] selects the first place."}
  - {id: revised.string, place: "Discussion points, last table, row 1", says: A string.}
  - {id: revised.number, place: "Discussion points, last table, row 2", says: A number.}
  - {id: revised.odd-name, place: "Discussion points, last table, row 3", says: A name with an asterisk.}
  - {id: revised.object, place: "Discussion points, last table, row 4", says: An inner object.}
  - id: revised.array
    place: Discussion points, last table, row 5
    says: An array of numbers.
    repaired: The root lacks the type="object" that every other row gives an object.
  - {id: revised.boolean, place: "Discussion points, last table, row 6", says: A boolean.}
  - {id: revised.null, place: "Discussion points, last table, row 7", says: A null.}
  - {id: revised.empty-array, place: "Discussion points, last table, row 8", says: An empty array.}
  - {id: revised.empty-object, place: "Discussion points, last table, row 9", says: An empty object.}
  - {id: revised.empty-string, place: "Discussion points, last table, row 10", says: An empty string.}
  - {id: revised.empty-name, place: "Discussion points, last table, row 11", says: The empty name.}
  - {id: revised.matrix, place: "Discussion points, last table, row 12", says: "Arrays in an array, at the root."}

  - {id: calendar, place: Generalization to other serializations, says: A calendar with one event.}
