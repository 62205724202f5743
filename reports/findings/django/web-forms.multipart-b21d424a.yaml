# To replay this finding: formproof run --cases FILE -- CMD
format: 1
op: "web-forms.multipart"
cases:
  - name: "wrong-answer"
    about: 'at / : expected "x", got nothing'
    level: "must"
    input:
      content_type: "multipart/form-data; boundary=----FormBoundaryX7"
      chunks:
        - "LS0tLS0tRm9ybUJvdW5kYXJ5WDcNCkNvbnRlbnQtRGlzcG9zaXRpb246IGZvcm0tZGF0YTsgbmFtZT0iICINCg0KeA0KLS0tLS0tRm9ybUJvdW5kYXJ5WDctLQ0K"
    expect: {json: '{" ":"x"}'}
