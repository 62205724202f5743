op: hal-forms.submit
defs:
  open: &open '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {'
  json: &json '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "contentType": "application/json", "properties": ['
  urlencoded: &urlencoded '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "contentType": "application/x-www-form-urlencoded", "properties": ['
  multipart: &multipart '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "POST", "contentType": "multipart/form-data", "properties": ['
  uri-list: &uri-list '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "PUT", "contentType": "text/uri-list", "properties": ['
  query: &query '{"_links": {"self": {"href": "https://api.example/orders"}}, "_templates": {"default": {"method": "GET", "properties": ['
  end: &end ']}}}'
  at: &at {template: default, base_url: "https://api.example/orders"}
  sent: &sent {method: POST, url: "https://api.example/orders", content_type: application/json}
cases:
  - name: json-value-of-70000
    about: A value of 70,000 characters is not cut in JSON.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*json, '{"name": "note"}', *end]
      values: {note: !join [!repeat {times: 7000, item: abcdefghié}]}
    expect: {refused_or: nothing-lost}

  - name: json-name-of-70000
    about: A name of 70,000 characters is not cut in JSON.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*json, '{"name": "', !repeat {times: 7000, item: abcdefghij}, '", "value": "x"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: json-name-of-300
    about: A name of 300 characters is not cut in JSON.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*json, '{"name": "', !repeat {times: 30, item: abcdefghij}, '", "value": "x"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: json-properties-1100
    about: None of 1,100 properties is dropped in JSON.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*json, !repeat {times: 1099, item: '{"name": "k{i}"}, '}, '{"name": "last"}', *end]
      values: {<<: [!repeat {times: 1099, item: {"k{i}": "v{i}"}}], last: x}
    expect: {refused_or: nothing-lost}

  - name: json-selection-1100
    about: None of 1,100 selected values is dropped in JSON.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*json, '{"name": "id", "options": {"link": {"href": "/ids"}}}', *end]
      values: {id: [!repeat {times: 1100, item: "v{i}"}]}
    expect: {refused_or: nothing-lost}

  - name: json-properties-66000
    about: None of 66,000 properties is dropped in JSON.
    clauses: [nothing-lost]
    stress: true
    input:
      <<: *at
      document: !join [*json, !repeat {times: 65999, item: '{"name": "k{i}"}, '}, '{"name": "last"}', *end]
      values: {<<: [!repeat {times: 65999, item: {"k{i}": "v{i}"}}], last: x}
    expect: {refused_or: nothing-lost}

  - name: json-selection-66000
    about: None of 66,000 selected values is dropped in JSON.
    clauses: [nothing-lost]
    stress: true
    input:
      <<: *at
      document: !join [*json, '{"name": "id", "options": {"link": {"href": "/ids"}}}', *end]
      values: {id: [!repeat {times: 66000, item: "v{i}"}]}
    expect: {refused_or: nothing-lost}

  - name: urlencoded-value-of-70000
    about: A value of 70,000 characters is not cut in an urlencoded body.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*urlencoded, '{"name": "note"}', *end]
      values: {note: !join [!repeat {times: 7000, item: abcdefghié}]}
    expect: {refused_or: nothing-lost}

  - name: urlencoded-name-of-70000
    about: A name of 70,000 characters is not cut in an urlencoded body.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*urlencoded, '{"name": "', !repeat {times: 7000, item: abcdefghij}, '", "value": "x"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: urlencoded-properties-1100
    about: None of 1,100 properties is dropped in an urlencoded body.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*urlencoded, !repeat {times: 1099, item: '{"name": "k{i}"}, '}, '{"name": "last"}', *end]
      values: {<<: [!repeat {times: 1099, item: {"k{i}": "v{i}"}}], last: x}
    expect: {refused_or: nothing-lost}

  - name: urlencoded-selection-1100
    about: None of 1,100 selected values is dropped in an urlencoded body.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*urlencoded, '{"name": "id", "options": {"link": {"href": "/ids"}}}', *end]
      values: {id: [!repeat {times: 1100, item: "v{i}"}]}
    expect: {refused_or: nothing-lost}

  - name: urlencoded-selection-66000
    about: None of 66,000 selected values is dropped in an urlencoded body.
    clauses: [nothing-lost]
    stress: true
    input:
      <<: *at
      document: !join [*urlencoded, '{"name": "id", "options": {"link": {"href": "/ids"}}}', *end]
      values: {id: [!repeat {times: 66000, item: "v{i}"}]}
    expect: {refused_or: nothing-lost}

  - name: multipart-value-of-70000
    about: A value of 70,000 characters is not cut in multipart.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*multipart, '{"name": "note"}', *end]
      values: {note: !join [!repeat {times: 7000, item: abcdefghié}]}
    expect: {refused_or: nothing-lost}

  - name: multipart-name-of-70000
    about: A name of 70,000 characters is not cut in multipart.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*multipart, '{"name": "', !repeat {times: 7000, item: abcdefghij}, '", "value": "x"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: multipart-name-of-300
    about: A name of 300 characters is not cut in multipart.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*multipart, '{"name": "', !repeat {times: 30, item: abcdefghij}, '", "value": "x"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: multipart-properties-1100
    about: None of 1,100 properties is dropped in multipart.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*multipart, !repeat {times: 1099, item: '{"name": "k{i}"}, '}, '{"name": "last"}', *end]
      values: {<<: [!repeat {times: 1099, item: {"k{i}": "v{i}"}}], last: x}
    expect: {refused_or: nothing-lost}

  - name: multipart-selection-1100
    about: None of 1,100 selected values is dropped in multipart.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*multipart, '{"name": "id", "options": {"link": {"href": "/ids"}}}', *end]
      values: {id: [!repeat {times: 1100, item: "v{i}"}]}
    expect: {refused_or: nothing-lost}

  - name: multipart-selection-66000
    about: None of 66,000 selected values is dropped in multipart.
    clauses: [nothing-lost]
    stress: true
    input:
      <<: *at
      document: !join [*multipart, '{"name": "id", "options": {"link": {"href": "/ids"}}}', *end]
      values: {id: [!repeat {times: 66000, item: "v{i}"}]}
    expect: {refused_or: nothing-lost}

  - name: query-value-of-70000
    about: A value of 70,000 characters is not cut in a query.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*query, '{"name": "note"}', *end]
      values: {note: !join [!repeat {times: 7000, item: abcdefghié}]}
    expect: {refused_or: nothing-lost}

  - name: query-value-of-1100
    about: A value of 1,100 characters is not cut in a query.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*query, '{"name": "note"}', *end]
      values: {note: !join [!repeat {times: 110, item: abcdefghié}]}
    expect: {refused_or: nothing-lost}

  - name: query-name-of-70000
    about: A name of 70,000 characters is not cut in a query.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*query, '{"name": "', !repeat {times: 7000, item: abcdefghij}, '", "value": "x"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: query-name-of-300
    about: A name of 300 characters is not cut in a query.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*query, '{"name": "', !repeat {times: 30, item: abcdefghij}, '", "value": "x"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: query-properties-1100
    about: None of 1,100 properties is dropped in a query.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*query, !repeat {times: 1099, item: '{"name": "k{i}"}, '}, '{"name": "last"}', *end]
      values: {<<: [!repeat {times: 1099, item: {"k{i}": "v{i}"}}], last: x}
    expect: {refused_or: nothing-lost}

  - name: query-selection-1100
    about: None of 1,100 selected values is dropped in a query.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*query, '{"name": "id", "options": {"link": {"href": "/ids"}}}', *end]
      values: {id: [!repeat {times: 1100, item: "v{i}"}]}
    expect: {refused_or: nothing-lost}

  - name: query-properties-300
    about: None of 300 properties is dropped in a query.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*query, !repeat {times: 299, item: '{"name": "k{i}"}, '}, '{"name": "last"}', *end]
      values: {<<: [!repeat {times: 299, item: {"k{i}": "v{i}"}}], last: x}
    expect: {refused_or: nothing-lost}

  - name: query-selection-300
    about: None of 300 selected values is dropped in a query.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*query, '{"name": "id", "options": {"link": {"href": "/ids"}}}', *end]
      values: {id: [!repeat {times: 300, item: "v{i}"}]}
    expect: {refused_or: nothing-lost}

  - name: hidden-value-of-70000
    about: A template's value of 70,000 characters is not cut.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*json, '{"name": "state", "type": "hidden", "value": "', !repeat {times: 7000, item: abcdefghij}, '"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: selected-value-of-70000
    about: A selected value of 70,000 characters is not cut.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*json, '{"name": "id", "options": {"link": {"href": "/ids"}}}', *end]
      values: {id: [a, !join [!repeat {times: 7000, item: abcdefghij}]]}
    expect: {refused_or: nothing-lost}

  - name: validated-value-of-70000
    about: A value is not cut to the length at which a regex is safe to run.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*json, '{"name": "note", "regex": "[a-j]+"}', *end]
      values: {note: !join [!repeat {times: 7000, item: abcdefghij}]}
    expect: {refused_or: nothing-lost}

  - name: mismatch-after-70000
    about: A regex is applied to the whole of a long value.
    clauses: [regex]
    level: should
    input:
      <<: *at
      document: !join [*json, '{"name": "note", "regex": "[a-j]+"}', *end]
      values: {note: !join [!repeat {times: 7000, item: abcdefghij}, "!"]}
    expect: {refused: true}

  - name: required-after-1100
    about: Validation reaches the last of many properties.
    clauses: [required]
    level: should
    input:
      <<: *at
      document: !join [*json, !repeat {times: 1100, item: '{"name": "k{i}"}, '}, '{"name": "last", "required": true}', *end]
      values: {}
    expect: {refused: true}

  - name: preselection-1100
    about: None of 1,100 values that the template selects is dropped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*json, '{"name": "id", "options": {"link": {"href": "/ids"}, "selectedValues": [', !repeat {times: 1099, item: '"v{i}", '}, '"last"]}}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: uri-list-lines-1100
    about: None of 1,100 URLs is dropped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*uri-list, '{"name": "id", "type": "url", "options": {"link": {"href": "/ids"}}}', *end]
      values: {id: [!repeat {times: 1100, item: "https://api.example/{i}"}]}
    expect: {refused_or: nothing-lost}

  - name: preselection-66000
    about: None of 66,000 values that the template selects is dropped.
    clauses: [nothing-lost]
    stress: true
    input:
      <<: *at
      document: !join [*json, '{"name": "id", "options": {"link": {"href": "/ids"}, "selectedValues": [', !repeat {times: 65999, item: '"v{i}", '}, '"last"]}}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: uri-list-lines-66000
    about: None of 66,000 URLs is dropped.
    clauses: [nothing-lost]
    stress: true
    input:
      <<: *at
      document: !join [*uri-list, '{"name": "id", "type": "url", "options": {"link": {"href": "/ids"}}}', *end]
      values: {id: [!repeat {times: 66000, item: "https://api.example/{i}"}]}
    expect: {refused_or: nothing-lost}

  - name: last-of-1100-options
    about: A choice from the end of a long inline list is not dropped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*json, '{"name": "id", "options": {"inline": [', !repeat {times: 1099, item: '"v{i}", '}, '"last"]}}', *end]
      values: {id: [v0, last]}
    expect: {refused_or: nothing-lost}

  - name: uri-list-url-of-70000
    about: A URL of 70,000 characters is not cut.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*uri-list, '{"name": "id", "type": "url"}', *end]
      values: {id: !join ["https://api.example/", !repeat {times: 7000, item: abcdefghij}]}
    expect: {refused_or: nothing-lost}

  - name: path-of-70-fields
    about: A path of 70 fields is neither cut nor flattened.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*json, '{"name": "', !repeat {times: 69, item: "k{i}."}, 'last", "value": "x"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: path-of-300-fields
    about: A path of 300 fields is neither cut nor flattened.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*json, '{"name": "', !repeat {times: 299, item: "k{i}."}, 'last", "value": "x"}', *end]
      values: {}
    expect: {refused_or: nothing-lost}

  - name: line-breaks-1100
    about: None of 1,100 line breaks is dropped in multipart.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*multipart, '{"name": "note", "type": "textarea"}', *end]
      values: {note: !join [!repeat {times: 1100, item: "x\n"}]}
    expect: {refused_or: nothing-lost}

  - name: file-of-72000
    about: A file of 72,000 bytes, whose second is a line feed, arrives unchanged.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*multipart, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: a.bin, type: application/octet-stream, body: !join [!repeat {times: 12000, item: AAr/DQot}]}}}
    expect: {refused_or: nothing-lost}

  - name: file-of-1200000
    about: A file of 1,200,000 bytes, whose second is a line feed, arrives unchanged.
    clauses: [nothing-lost]
    stress: true
    input:
      <<: *at
      document: !join [*multipart, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: a.bin, type: application/octet-stream, body: !join [!repeat {times: 200000, item: AAr/DQot}]}}}
    expect: {refused_or: nothing-lost}

  - name: filename-of-300
    about: A filename of 300 characters is not cut.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*multipart, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: !join [!repeat {times: 30, item: abcdefghij}], type: text/plain, body: aGk=}}}
    expect: {refused_or: nothing-lost}

  - name: filename-of-70000
    about: A filename of 70,000 characters is not cut.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*multipart, '{"name": "scan", "type": "file"}', *end]
      values: {scan: {file: {name: !join [!repeat {times: 7000, item: abcdefghij}], type: text/plain, body: aGk=}}}
    expect: {refused_or: nothing-lost}

  - name: files-300
    about: None of 300 files is dropped.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*multipart, '{"name": "scan", "type": "file"}', *end]
      values: {scan: [!repeat {times: 300, item: {file: {name: "f{i}.txt", type: text/plain, body: aGk=}}}]}
    expect: {refused_or: nothing-lost}

  - name: files-1100
    about: None of 1,100 files is dropped.
    clauses: [nothing-lost]
    stress: true
    input:
      <<: *at
      document: !join [*multipart, '{"name": "scan", "type": "file"}', *end]
      values: {scan: [!repeat {times: 1100, item: {file: {name: "f{i}.txt", type: text/plain, body: aGk=}}}]}
    expect: {refused_or: nothing-lost}

  - name: target-of-1100
    about: A target of 1,100 characters is not cut. A client may ignore target.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "POST", "target": "/', !repeat {times: 110, item: abcdefghij}, '", "properties": [{"name": "a"}', *end]
      values: {a: x}
    expect:
      one_of:
        - {<<: *sent, url: !join ["https://api.example/", !repeat {times: 110, item: abcdefghij}], body: '{"a": "x"}'}
        - {<<: *sent, body: '{"a": "x"}'}
        - {refused: true}

  - name: target-of-70000
    about: A target of 70,000 characters is not cut. A client may ignore target.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*open, '"default": {"method": "POST", "target": "/', !repeat {times: 7000, item: abcdefghij}, '", "properties": [{"name": "a"}', *end]
      values: {a: x}
    expect:
      one_of:
        - {<<: *sent, url: !join ["https://api.example/", !repeat {times: 7000, item: abcdefghij}], body: '{"a": "x"}'}
        - {<<: *sent, body: '{"a": "x"}'}
        - {refused: true}

  - name: last-of-1100-templates
    about: The template that is asked for is not exchanged for an earlier one.
    clauses: [nothing-lost]
    input:
      <<: *at
      document: !join [*open, !repeat {times: 1099, item: '"t{i}": {"method": "PUT", "properties": [{"name": "a"}]}, '}, '"last": {"method": "POST", "properties": [{"name": "a"}', *end]
      template: last
      values: {a: x}
    expect:
      one_of:
        - {<<: *sent, body: '{"a": "x"}'}
        - {refused: true}
