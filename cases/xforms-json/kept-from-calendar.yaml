# The page fixes no mapping for calendars. Beyond what its example shows, any XML passes that holds
# the words of every value and parameter. So does a refusal.
op: xforms-json.from-calendar
cases:
  - name: colons-in-a-value
    about: A value does not end at its own colon or semicolon.
    clauses: [calendar.data-kept]
    input: {text: "BEGIN:VEVENT\r\nORGANIZER:mailto:a@example.com\r\nRRULE:FREQ=DAILY;COUNT=3\r\nEND:VEVENT\r\n"}
    expect: {refused_or: values-kept}

  - name: repeated-properties
    about: Of two properties of one name, neither wins.
    clauses: [calendar.data-kept]
    input: {text: "BEGIN:VEVENT\r\nATTENDEE:ann\r\nUID:1\r\nATTENDEE:bob\r\nEND:VEVENT\r\n"}
    expect: {refused_or: values-kept}

  - name: repeated-and-nested-components
    about: A second event, and what follows an inner component, are kept.
    clauses: [calendar.data-kept]
    input: {text: "BEGIN:VCALENDAR\r\nBEGIN:VEVENT\r\nBEGIN:VALARM\r\nACTION:AUDIO\r\nEND:VALARM\r\nUID:1\r\nEND:VEVENT\r\nBEGIN:VEVENT\r\nUID:2\r\nEND:VEVENT\r\nEND:VCALENDAR\r\n"}
    expect: {refused_or: values-kept}

  - name: markup
    about: Brackets and ampersands give well-formed XML, and stay text.
    clauses: [calendar.data-kept]
    input: {text: "BEGIN:VEVENT\r\nSUMMARY:R&D <café>\r\nEND:VEVENT\r\n"}
    expect: {refused_or: values-kept}

  - name: folded-lines
    about: A continued line is joined to its value, whatever it spells.
    clauses: [calendar.data-kept]
    input: {text: "BEGIN:VEVENT\r\nSUMMARY:ab\r\n cd\r\n\tef \r\n END:VEVENT\r\nEND:VEVENT\r\n"}
    expect: {refused_or: values-kept}

  - name: parameters
    about: Parameters are not dropped, nor cut at a quoted colon.
    clauses: [calendar.data-kept]
    input: {text: "BEGIN:VEVENT\r\nDTSTART;TZID=Europe/Paris:19970701T200000\r\nORGANIZER;CN=\"R&D; room: 2\":mailto:a@example.com\r\nEND:VEVENT\r\n"}
    expect: {refused_or: values-kept}

  - name: repeated-parameter
    about: Of two parameters of one name, neither wins.
    clauses: [calendar.data-kept]
    input: {text: "BEGIN:VCARD\r\nTEL;TYPE=work,voice;TYPE=pref:1\r\nEND:VCARD\r\n"}
    expect: {refused_or: values-kept}

  - name: line-with-no-colon
    about: A line that is no property is not skipped.
    clauses: [calendar.data-kept]
    input: {text: "BEGIN:VEVENT\r\nSUMMARY:first\r\nsecond\r\nEND:VEVENT\r\n"}
    expect: {refused_or: values-kept}

  - name: name-that-xml-forbids
    about: A property whose name begins with a digit gives no malformed XML.
    clauses: [calendar.data-kept]
    input: {text: "BEGIN:VEVENT\r\n1ST:a\r\nEND:VEVENT\r\n"}
    expect: {refused_or: values-kept}

  - name: never-ended
    about: A component with no END is not dropped.
    clauses: [calendar.data-kept]
    input: {text: "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nBEGIN:VEVENT\r\nUID:7\r\n"}
    expect: {refused_or: values-kept}

  - name: property-outside-a-component
    about: A property before the first BEGIN is not dropped.
    clauses: [calendar.data-kept]
    input: {text: "UID:7\r\nBEGIN:VEVENT\r\nSUMMARY:a\r\nEND:VEVENT\r\n"}
    expect: {refused_or: values-kept}

  - name: second-card
    about: The second of two cards is not dropped.
    clauses: [calendar.data-kept]
    input: {text: "BEGIN:VCARD\r\nFN:Ann\r\nEND:VCARD\r\nBEGIN:VCARD\r\nFN:Bob\r\nEND:VCARD\r\n"}
    expect: {refused_or: values-kept}

  - name: space-after-a-fold
    about: Only the one space or tab that marks a fold goes, so two words do not become one.
    clauses: [calendar.data-kept]
    input: {text: "BEGIN:VEVENT\r\nSUMMARY:one\r\n  two\r\n\t three\r\n \tfour\r\nEND:VEVENT\r\n"}
    expect: {refused_or: values-kept}

  - name: space-before-a-fold
    about: A space at the end of a folded line still parts its words.
    clauses: [calendar.data-kept]
    input: {text: "BEGIN:VEVENT\r\nSUMMARY:one \r\n two\r\nEND:VEVENT\r\n"}
    expect: {refused_or: values-kept}

  - name: fold-in-a-parameter
    about: A line is unfolded before it is split, also where lines end in a bare LF.
    clauses: [calendar.data-kept]
    input: {text: "BEGIN:VEVENT\nORGANIZER;CN=\"An\n n\n  Lee\":mailto:a@example.com\nEND:VEVENT\n"}
    expect: {refused_or: values-kept}

  - name: case-of-a-value
    about: Names ignore case, but values and parameters keep theirs.
    clauses: [calendar.data-kept]
    input: {text: "begin:vevent\r\nSummary;x-room=Oak:Lunch\r\nend:vevent\r\n"}
    expect: {refused_or: values-kept}

  - name: plain-text
    about: A value with no escape, as in the example, keeps its punctuation and its spaces.
    clauses: [calendar.data-kept]
    input: {text: "BEGIN:VEVENT\r\nSUMMARY:\"St. Paul\"  -VS- <Dukes> & co. (50%)!\r\nEND:VEVENT\r\n"}
    expect:
      one_of:
        - xml: '<VEVENT><SUMMARY>"St. Paul"  -VS- &lt;Dukes&gt; &amp; co. (50%)!</SUMMARY></VEVENT>'
        - refused: true
