# Markup that only a real HTML parser reads correctly, and the reference's limits on it.
op: html-json.encode-form
cases:
  - name: whole-document
    about: The form may stand anywhere in a complete page.
    clauses: [form-parsing]
    input:
      html: |
        <!DOCTYPE html>
        <html lang="en">
        <head><meta charset="utf-8"><meta name="author" content="x"><title><form> and <input name=t></title></head>
        <body><main><form enctype="application/json" method="post"><input name="a" value="x"/></form></main></body>
        </html>
    expect: {json: '{"a": "x"}'}

  - name: byte-order-mark-and-crlf
    about: A page saved with a byte-order mark and CRLF gives what a clean one gives.
    clauses: [form-parsing]
    input:
      html: "\uFEFF<!DOCTYPE html>\r\n<form enctype='application/json'>\r\n<input\r\nname=a\r\nvalue=x\r\n>\r\n<textarea name=b>\r\ny</textarea>\r\n</form>\r\n"
    expect: {json: '{"a": "x", "b": "y"}'}

  - name: byte-order-mark-inside-a-value
    about: Anywhere but at the start of the page, U+FEFF is a character like any other.
    clauses: [form-parsing]
    input:
      html: "<form enctype='application/json'><input name='a' value='\uFEFFx'><textarea name='b'>\uFEFFy</textarea></form>"
    expect: {json: '{"a": "\ufeffx", "b": "\ufeffy"}'}

  - name: byte-order-mark-after-a-script
    about: A parser that pauses for a script does not take the next character for the start of a page.
    clauses: [form-parsing, form-option-value]
    input:
      html: "<form enctype='application/json'><select name='a'><option>x<script></script>\uFEFFy</select></form>"
    expect: {json: '{"a": "x\ufeffy"}'}

  - name: upper-case-markup
    about: Tags and attributes are read in any case, and their values keep theirs.
    clauses: [form-parsing]
    input:
      html: <FORM ENCTYPE="application/json"><INPUT NAME="Key" VALUE="Text"><Select Name="s"><Option>x<OPTION SELECTED>Y</SELECT></FORM>
    expect: {json: '{"Key": "Text", "s": "Y"}'}

  - name: attribute-quoting
    about: A value may be unquoted, a slash before the bracket then belongs to it, and a quoted bracket ends nothing.
    clauses: [form-parsing]
    input:
      html: <form enctype="application/json"><input name=a[0] value=x/><input value = 'say "1>0"' data-name="no" name = "b"></form>
    expect: {json: '{"a": ["x/"], "b": "say \"1>0\""}'}

  - name: first-duplicate-attribute-wins
    about: A repeated attribute is ignored, where a dictionary would keep the last.
    clauses: [form-parsing]
    input:
      html: <form enctype="application/json"><input name="a" value="x" name="b" value="y"></form>
    expect: {json: '{"a": "x"}'}

  - name: references-before-paths
    about: Character references are read once, before the name is parsed as a path.
    clauses: [form-parsing, encode-2.2]
    input:
      html: <form enctype="application/json"><input name="a&#91;k&rsqb;" value="&eacute;&#x1F600;&amp;lt;"></form>
    expect: {json: '{"a": {"k": "é😀&lt;"}}'}

  - name: ampersand-in-a-query-string
    about: In an attribute, a reference with no semicolon stays text before an equals sign or a letter.
    clauses: [form-parsing]
    input:
      html: <form enctype="application/json"><input name="a" value="?x=1&copy=2&notes &copy 2014"></form>
    expect: {json: '{"a": "?x=1&copy=2&notes © 2014"}'}

  - name: replaced-characters
    about: A null or a surrogate becomes U+FFFD, and reference 128 is the euro sign.
    clauses: [form-parsing]
    input:
      html: "<form enctype='application/json'><input name='a' value='\0&#0;&#xD800;&#128;'></form>"
    expect: {json: '{"a": "\ufffd\ufffd\ufffd€"}'}

  - name: markup-that-is-only-text
    about: Forms and controls in a comment, a script, a style sheet or a frame's fallback do not exist.
    clauses: [form-parsing]
    input:
      html: |
        <!-- <form><input name="old" value="1"></form> -->
        <form enctype="application/json">
          <script>"<input name='script' value='2'>"</script>
          <style>/* <input name="style" value="3"> */</style>
          <iframe><input name="frame" value="4"></iframe>
          <input name="a" value="x">
        </form>
    expect: {json: '{"a": "x"}'}

  - name: template-content-is-inert
    about: A form or a control in a template is not part of the document.
    clauses: [form-parsing]
    input:
      html: |
        <template><form id="f"><input name="spare" value="1"></form></template>
        <form id="f" enctype="application/json">
          <input name="rows[0]" value="x" form="f">
          <template><input name="rows[1]" value="y"></template>
        </form>
    expect: {json: '{"rows": ["x"]}'}

  - name: shadow-tree-is-apart
    about: A control in a declared shadow tree does not belong to a form outside it.
    clauses: [form-owner]
    input:
      html: |
        <form enctype="application/json">
          <div><template shadowrootmode="open"><input name="a" value="x"></template><input name="b" value="y"></div>
        </form>
    expect: {json: '{"b": "y"}'}

  - name: noscript
    about: What stands in noscript is a control only where scripting is off, and either setting is fair.
    clauses: [form-parsing]
    input:
      html: <form enctype="application/json"><noscript><input name="a" value="x"></noscript><input name="b" value="y"></form>
    expect: {one_of: [{json: '{"b": "y"}'}, {json: '{"a": "x", "b": "y"}'}]}

  - name: svg-elements-are-not-controls
    about: An element called input in SVG is not HTML's, but one inside foreignObject is.
    clauses: [form-parsing]
    input:
      html: |
        <svg><form></form></svg>
        <form enctype="application/json">
          <svg><input name="a" value="x"/><foreignObject><input name="b" value="y"></foreignObject></svg>
        </form>
    expect: {json: '{"b": "y"}'}

  - name: html-inside-mathml
    about: A MathML annotation holds HTML controls only if it says that it is HTML.
    clauses: [form-parsing]
    input:
      html: |
        <form enctype="application/json"><math>
          <annotation-xml><input name="a" value="x"/></annotation-xml>
          <annotation-xml encoding="text/html"><input name="b" value="y"></annotation-xml>
        </math></form>
    expect: {json: '{"b": "y"}'}

  - name: cdata-is-text-only-in-svg
    about: In SVG a CDATA section hides all its markup; in HTML it is a comment that ends at the first bracket.
    clauses: [form-parsing]
    input:
      html: |
        <form enctype="application/json">
          <svg><![CDATA[ > </svg><input name="a" value="x"> ]]></svg>
          <![CDATA[ > <input name="b" value="y"> ]]>
        </form>
    expect: {json: '{"b": "y"}'}

  - name: stray-control-in-a-table
    about: A control outside any cell moves in front of the table, unless it is hidden, and the entries follow the tree.
    clauses: [form-parsing, form-data-set]
    input:
      html: |
        <form enctype="application/json"><table>
          <tr><td><input name="a" value="cell"></td></tr>
          <input name="a" value="hidden" type="hidden">
          <input name="a" value="stray">
        </table></form>
    expect: {json: '{"a": ["stray", "cell", "hidden"]}'}

  - name: input-closes-a-select
    about: A select with no end tag stops at the next input, which is a control of its own.
    clauses: [form-parsing]
    input:
      html: <form enctype="application/json"><select name="a"><option>x<input name="b" value="y"><option selected>z</form>
    expect: {json: '{"a": "x", "b": "y"}'}

  - name: misnested-formatting
    about: Mending overlapping tags neither repeats nor reorders the controls in them.
    clauses: [form-parsing]
    input:
      html: |
        <form enctype="application/json">
          <b><input name="a" value="1"><p><input name="a" value="2"></b><input name="a" value="3"></p>
        </form>
    expect: {json: '{"a": ["1", "2", "3"]}'}

  - name: page-cut-short
    about: The end of the text closes the form and the textarea, and keeps what they hold.
    clauses: [form-parsing]
    input:
      html: <form enctype="application/json"><input name="a" value="x"><textarea name="b">y &amp
    expect: {json: '{"a": "x", "b": "y &"}'}

  - name: second-body-tag-adds-attributes
    about: A later body tag lends the body the attributes that it lacks, here an id that hides the form's.
    clauses: [form-parsing, form-attribute]
    input:
      html: <form id="f" enctype="application/json"><input name="a" value="x"><body id="f"><input name="b" value="y" form="f"></form>
    expect: {json: '{"a": "x"}'}

  - name: frameset-replaces-the-body
    about: A frameset tag throws away a body that shows nothing yet, and the form with it.
    clauses: [form-choice, form-parsing]
    level: advisory
    input:
      html: <form enctype="application/json"><input type="hidden" name="a" value="x"><frameset></frameset>
    expect: {refused: [not-found, invalid-document]}

  - name: many-controls
    about: A form of more than a thousand controls is not cut off.
    clauses: [form-data-set, encode-2]
    input:
      html: !join ["<form enctype='application/json'>", !repeat {times: 1001, item: "<input name=a value={i}>"}, "<input name=a value=end></form>"]
    expect:
      one_of:
        - json: !join ['{"a": [', !repeat {times: 1001, item: '"{i}",'}, '"end"]}']
        - {refused: true}

  - name: nesting-at-the-limit
    about: A control inside 1,000 levels, the most that our limit allows, is sent, or the page is refused.
    clauses: [form-limits]
    level: advisory
    stress: true
    input:
      html: !join ["<form enctype='application/json'>", !repeat {times: 996, item: "<span>"}, "<input name=a value=x>"]
    expect:
      one_of:
        - json: '{"a": "x"}'
        - refused: true

  - name: nesting-past-the-limit
    about: A control one level past our limit is sent, or the page is refused.
    clauses: [form-limits]
    level: advisory
    stress: true
    input:
      html: !join ["<form enctype='application/json'>", !repeat {times: 997, item: "<span>"}, "<input name=a value=x>"]
    expect:
      one_of:
        - json: '{"a": "x"}'
        - refused: true

  - name: formatting-reopened-without-end
    about: A short page that makes the parser build 100,000 elements is read or refused.
    clauses: [form-limits]
    level: advisory
    stress: true
    input:
      html: !join ["<form enctype='application/json'><p>", !repeat {times: 200, item: "<b id={i}>"}, !repeat {times: 500, item: "<p>x"}]
    expect:
      one_of:
        - json: '{}'
        - refused: true
