op: web-forms.form
cases:
  - name: hidden-and-password
    about: Hidden and password inputs are sent.
    clauses: [entry-list]
    input:
      html: "<form><input type=hidden name=a value=1><input type=password name=b value=2></form>"
    expect:
      json: '{"a": "1", "b": "2"}'

  - name: typed-inputs
    about: Inputs of other types are sent as text.
    clauses: [entry-list]
    input:
      html: "<form><input type=number name=n value=1.50><input type=date name=d value=2024-02-29><input type=email name=e value=a@x.test><input type=tel name=t value=007></form>"
    expect:
      json: '{"n": "1.50", "d": "2024-02-29", "e": "a@x.test", "t": "007"}'

  - name: no-value
    about: An input with no value is blank.
    clauses: [entry-list]
    input:
      html: "<form><input name=a><input name=z value=2></form>"
    expect:
      json: '{"a": "", "z": "2"}'

  - name: textarea
    about: A textarea is sent with its lines, parted by LF or by CRLF.
    clauses: [entry-list]
    input:
      html: "<form><textarea name=a>one\ntwo</textarea></form>"
    expect:
      json: '{"a": "one\ntwo"}'

  - name: checked-box
    about: A checked box sends its value.
    clauses: [entry-list]
    input:
      html: "<form><input type=checkbox name=a value=yes checked></form>"
    expect:
      json: '{"a": "yes"}'

  - name: checked-box-without-a-value
    about: A checked box with no value sends `on`.
    clauses: [entry-list]
    input:
      html: "<form><input type=checkbox name=a checked></form>"
    expect:
      json: '{"a": "on"}'

  - name: unchecked-box
    about: An unchecked box sends nothing.
    clauses: [entry-list]
    input:
      html: "<form><input type=checkbox name=a value=yes><input name=z value=2></form>"
    expect:
      json: '{"z": "2"}'

  - name: boxes-of-one-name
    about: The checked boxes of one name make a list.
    clauses: [entry-list, repeat]
    input:
      notations: [repeat]
      html: '<form><input type=checkbox name="t" value=p checked><input type=checkbox name="t" value=q><input type=checkbox name="t" value=r checked></form>'
    expect:
      json: '{"t": ["p", "r"]}'

  - name: one-of-several-boxes
    about: One checked box of several gives its value, alone or in a list.
    clauses: [entry-list, repeated-name]
    input:
      html: '<form><input type=checkbox name="t" value=p><input type=checkbox name="t" value=q checked><input type=checkbox name="t" value=r></form>'
    expect:
      json: '{"t": ["q"]}'
      one_or_all: ["/t"]

  - name: appended-boxes
    about: Unchecked boxes leave no gaps in a list.
    clauses: [entry-list, append]
    input:
      notations: [append]
      html: '<form><input type=checkbox name="t[]" value=p><input type=checkbox name="t[]" value=q checked><input type=checkbox name="t[]" value=r checked></form>'
    expect:
      json: '{"t": ["q", "r"]}'

  - name: hidden-before-a-box
    about: A hidden input and a checked box of one name are two values.
    clauses: [entry-list, repeat]
    input:
      notations: [repeat]
      html: "<form><input type=hidden name=a value=0><input type=checkbox name=a value=1 checked></form>"
    expect:
      json: '{"a": ["0", "1"]}'

  - name: radio-buttons
    about: Only the checked radio button is sent.
    clauses: [entry-list]
    input:
      html: '<form><input type=radio name="a" value=p><input type=radio name="a" value=q checked><input type=radio name="a" value=r></form>'
    expect:
      json: '{"a": "q"}'

  - name: no-radio-button-checked
    about: A group with no checked button sends nothing.
    clauses: [entry-list]
    input:
      html: '<form><input type=radio name="a" value=p><input type=radio name="a" value=q><input name=z value=2></form>'
    expect:
      json: '{"z": "2"}'

  - name: select
    about: A select sends the value of its chosen option, not the label.
    clauses: [entry-list]
    input:
      html: '<form><select name="a"><option value=p>Label</option><option value=q selected>Label</option><option value=r>Label</option></select></form>'
    expect:
      json: '{"a": "q"}'

  - name: select-default
    about: A select with no choice sends its first option.
    clauses: [entry-list]
    input:
      html: '<form><select name="a"><option value=p>Label</option><option value=q>Label</option></select></form>'
    expect:
      json: '{"a": "p"}'

  - name: option-without-a-value
    about: An option with no value sends its text.
    clauses: [entry-list]
    input:
      html: "<form><select name=a><option selected>Oslo</option></select></form>"
    expect:
      json: '{"a": "Oslo"}'

  - name: blank-option
    about: An option with a blank value does not send its label.
    clauses: [entry-list]
    input:
      html: '<form><select name=a><option value="" selected>Choose</option></select></form>'
    expect:
      json: '{"a": ""}'

  - name: option-group
    about: An option within a group is sent.
    clauses: [entry-list]
    input:
      html: "<form><select name=a><optgroup label=G><option value=p><option value=q selected></optgroup></select></form>"
    expect:
      json: '{"a": "q"}'

  - name: multiple-select
    about: The chosen options of a multiple select make a list.
    clauses: [entry-list, repeat]
    input:
      notations: [repeat]
      html: '<form><select name="t" multiple><option value=p selected>Label</option><option value=q>Label</option><option value=r selected>Label</option></select></form>'
    expect:
      json: '{"t": ["p", "r"]}'

  - name: multiple-select-appended
    about: A multiple select with empty brackets makes one flat list.
    clauses: [entry-list, append]
    input:
      notations: [append]
      html: '<form><select name="t[]" multiple><option value=p selected>Label</option><option value=q>Label</option><option value=r selected>Label</option></select></form>'
    expect:
      json: '{"t": ["p", "r"]}'

  - name: multiple-select-with-one-choice
    about: One chosen option gives its value, alone or in a list.
    clauses: [entry-list, repeated-name]
    input:
      html: '<form><select name="t" multiple><option value=p>Label</option><option value=q selected>Label</option></select></form>'
    expect:
      json: '{"t": ["q"]}'
      one_or_all: ["/t"]

  - name: disabled
    about: A disabled control sends nothing.
    clauses: [entry-list]
    input:
      html: "<form><input name=a value=1 disabled><input name=z value=2></form>"
    expect:
      json: '{"z": "2"}'

  - name: disabled-fieldset
    about: A control in a disabled fieldset sends nothing.
    clauses: [entry-list]
    input:
      html: "<form><fieldset disabled><input name=a value=1></fieldset><input name=z value=2></form>"
    expect:
      json: '{"z": "2"}'

  - name: read-only
    about: A read-only control is sent.
    clauses: [entry-list]
    input:
      html: "<form><input name=a value=1 readonly></form>"
    expect:
      json: '{"a": "1"}'

  - name: no-name
    about: A control with no name sends nothing.
    clauses: [entry-list]
    input:
      html: "<form><input id=a value=1><input name=z value=2></form>"
    expect:
      json: '{"z": "2"}'

  - name: buttons
    about: A button that was not pressed sends nothing.
    clauses: [entry-list]
    input:
      html: "<form><input type=submit name=a value=1><button name=b value=1>Go</button><input type=reset name=c><input name=z value=2></form>"
    expect:
      json: '{"z": "2"}'

  - name: named-fieldset
    about: A fieldset sends its controls, and nothing of its own.
    clauses: [entry-list]
    input:
      html: "<form><fieldset name=g><label>A <input name=a value=1></label></fieldset></form>"
    expect:
      json: '{"a": "1"}'

  - name: number-with-leading-zeros
    about: A number input sends the digits that it was given.
    clauses: [entry-list]
    input:
      html: "<form><input type=number name=n value=007></form>"
    expect:
      json: '{"n": "007"}'
