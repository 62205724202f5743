# To replay this finding: formproof run --cases FILE -- CMD
format: 1
op: "web-forms.multipart"
cases:
  - name: "wrong-answer"
    about: 'at /é: expected "x", got nothing'
    level: "must"
    input:
      content_type: "multipart/form-data; boundary=----FormBoundaryX7"
      chunks:
        - "LS0tLS0tRm9ybUJvdW5kYXJ5WDcNCkNvbnRlbnQtRGlzcG9zaXRpb246IGZvcm0tZGF0YTsgbmFtZT0iw6kiDQoNCngNCi0tLS0tLUZvcm1Cb3VuZGFyeVg3LS0NCg=="
    expect: {json: '{"é":"x"}'}
