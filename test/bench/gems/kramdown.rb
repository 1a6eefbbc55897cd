# kramdown converts a document of 200 KB.
require "kramdown"

section = <<~TEXT
  ## Part NUMBER

  Some *light* and **strong** text -- with "quotes", `code` and a [link](/menu/NUMBER "Menu").
  A second line follows it, so that the paragraph is of an ordinary length for a manual.

  1. first of NUMBER
     - nested item
     - another, with <em>markup</em> &amp; an entity
  2. second

  | Drink | Price |
  |:------|------:|
  | Tea   | NUMBER |

  > Quoted words, and more of them.

      indented_code(NUMBER)

TEXT
document = +""
number = 0
document << section.gsub("NUMBER", (number += 1).to_s) while document.bytesize < 200_000
html = Kramdown::Document.new(document, syntax_highlighter: nil).to_html
puts html.size, html.sum
