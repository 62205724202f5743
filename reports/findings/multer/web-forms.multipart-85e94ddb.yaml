# To replay this finding: formproof run --cases FILE -- CMD
format: 1
op: "web-forms.multipart"
cases:
  - name: "data-lost"
    about: 'data lost at /é: expected {"name":"%22","type":"text/plain","body":"eA=="}, got nothing'
    level: "must"
    input:
      content_type: "multipart/form-data; boundary=----FormBoundaryX7"
      chunks:
        - "LS0tLS0tRm9ybUJvdW5kYXJ5WDcNCkNvbnRlbnQtRGlzcG9zaXRpb246IGZvcm0tZGF0YTsgbmFtZT0iw6kiOyBmaWxlbmFtZT0iJTIyIg0KQ29udGVudC1UeXBlOiB0ZXh0L3BsYWluDQoNCngNCi0tLS0tLUZvcm1Cb3VuZGFyeVg3LS0NCg=="
    expect: {json: '{"é":{"name":"%22","type":"text/plain","body":"eA=="}}'}
