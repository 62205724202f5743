title: Web forms, on a parser's own terms
credit: formproof's own profile of the URL Standard, HTML's form submission (WHATWG), RFC 7578 and RFC 2046
profile: true
clauses:
  - id: same-data
    level: must
    place: Rule 1
    says: Data that is spelled as fields comes out with the same names, values, nesting and order of lists.
  - id: repeat
    level: must
    place: Notations, repeat
    says: The values of a repeated name make a list. A lone value is no list.
  - id: append
    level: must
    place: Notations, append
    says: Empty brackets at the end of a name add to a list, even where there is one item.
  - id: indices
    level: must
    place: Notations, indices
    says: Numbers in brackets, counted from 0, are the places in a list.
  - id: brackets
    level: must
    place: Notations, brackets
    says: A key in brackets is a member of an object.
  - id: dots
    level: must
    place: Notations, dots
    says: A key after a dot is a member of an object.
  - id: rows
    level: must
    place: Notations, rows
    says: Empty brackets before a key make a list of objects, and a key that comes again starts the next one.
  - id: together
    level: must
    place: Notations
    says: The notations that a parser declares work in one form, and in one name.
  - id: punctuation
    level: must
    place: Rule 2
    says: Punctuation that no declared notation uses is part of the name.
  - id: special-names
    level: must
    place: Rule 1
    says: A name that the host language treats specially is a name like any other, or is refused. Only `__proto__` may be dropped.
  - id: repeated-name
    level: must
    place: Rule 3
    says: Without the notation repeat, a repeated name keeps one of its values or all, and every other field is untouched.
  - id: odd-names
    level: must
    place: Rule 4
    says: Names that clash, are malformed or leave gaps may be refused or take any shape, and every other field is untouched.
  - id: odd-names-keep-values
    level: should
    place: Rule 4
    says: A parser that declares repeat keeps each value of such names too.
  - id: ordinary
    level: must
    place: Rule 5
    says: A form of ordinary size is not refused.
  - id: no-silent-cut
    level: must
    place: Rule 5
    says: Past the ordinary sizes a parser gives the right answer or refuses. It neither cuts the data nor changes its shape.
  - id: transport
    level: must
    place: Rule 6
    says: What the encoding itself changes is not held against the parser, and what it leaves alone arrives unchanged.
  - id: other-clients
    level: should
    place: Rule 6
    says: Spellings that only clients other than browsers send are read too.
  - id: urlencoded
    level: must
    place: URL Standard, application/x-www-form-urlencoded parsing
    says: A body is split at each ampersand and the first equals sign. Then a plus is a space, and escapes are undone once, as UTF-8.
  - id: entry-list
    level: must
    place: HTML, Constructing the entry list
    says: A form sends its named, enabled controls in tree order, and of its choices only those that are made.
  - id: part-names
    level: must
    place: HTML, Multipart form data
    says: A field's name and a file's name stand in quotes, in UTF-8, with only the quote and line breaks escaped.
  - id: backslash
    level: should
    place: HTML, Multipart form data; RFC 7578, 4.2
    says: A backslash in a name is the user's. Browsers leave it bare, though the RFC's syntax makes it an escape.
  - id: files
    level: must
    place: RFC 7578, 4.2 to 4.4
    says: A part with a file name is a file, with its media type and every byte. Several files of one field are parts of one name.
  - id: delimiter
    level: must
    place: RFC 2046, 5.1.1
    says: A part ends at CRLF, two hyphens and the whole boundary. That one CRLF is not part of the content, and nothing less ends it.
  - id: pieces
    level: must
    place: Rule 1
    says: Where the network cuts a body into pieces makes no difference to the data.
  - id: cut-short
    level: should
    place: RFC 2046, 5.1.1
    says: A body ends in a closing delimiter, so one that breaks off does not pass for a whole one.
  - id: round-trip
    level: must
    place: Rule 1
    says: What a library writes, it reads back as the same data.
examples: []
