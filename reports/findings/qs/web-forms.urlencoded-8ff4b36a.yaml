# To replay this finding: formproof run --cases FILE -- CMD
format: 1
op: "web-forms.urlencoded"
cases:
  - name: "wrong-answer"
    about: 'at /a: expected ["v0","v1","v2","v3","v4","v5","v6","v7","v8","v9","v10","v11","v12","v13","v14","v15","v16","v17","v18","v19","v20"], got {"0":"v0","1":"v1","2":"v2","3":"v3","4":"v4","5":"v5","6":"v6","7":"v7","8":"v8","9":"v9","10":"v10","11":"v11","12":"v… (92 more bytes)'
    level: "must"
    input:
      body: "a=v0&a=v1&a=v2&a=v3&a=v4&a=v5&a=v6&a=v7&a=v8&a=v9&a=v10&a=v11&a=v12&a=v13&a=v14&a=v15&a=v16&a=v17&a=v18&a=v19&a=v20"
      notations: ["repeat"]
    expect:
      json: '{"a":["v0","v1","v2","v3","v4","v5","v6","v7","v8","v9","v10","v11","v12","v13","v14","v15","v16","v17","v18","v19","v20"]}'
