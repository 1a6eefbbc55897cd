# frozen_string_literal: true

require "erb/escape"

class ERB
  module Util
    def html_escape(value) = CGI.escapeHTML(value.to_s)
    def url_encode(value) = CGI.escapeURIComponent(value.to_s)
    alias h html_escape
    alias u url_encode
    module_function :html_escape, :h, :url_encode, :u
  end
end
