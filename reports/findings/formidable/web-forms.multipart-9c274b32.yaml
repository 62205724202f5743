# To replay this finding: formproof run --cases FILE -- CMD
format: 1
op: "web-forms.multipart"
cases:
  - name: "wrongly-refused"
    about: "refused a valid input: options.allowEmptyFiles is false, file size should be greater than 0"
    level: "must"
    input:
      content_type: "multipart/form-data; boundary=----FormBoundaryX7"
      chunks:
        - "LS0tLS0tRm9ybUJvdW5kYXJ5WDcNCkNvbnRlbnQtRGlzcG9zaXRpb246IGZvcm0tZGF0YTsgbmFtZT0iYSI7IGZpbGVuYW1lPSJmLnR4dCINCkNvbnRlbnQtVHlwZTogdGV4dC9wbGFpbg0KDQoNCi0tLS0tLUZvcm1Cb3VuZGFyeVg3LS0NCg=="
    expect: {json: '{"a":{"name":"f.txt","type":"text/plain","body":""}}'}
