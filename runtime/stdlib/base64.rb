# frozen_string_literal: true

# Base 64 as RFC 2045 has it (in lines), as RFC 4648 has it (strict), and with the alphabet for URLs.
module Base64
  module_function

  def encode64(bytes) = [bytes].pack("m")
  def decode64(text) = text.unpack1("m")
  def strict_encode64(bytes) = [bytes].pack("m0")
  def strict_decode64(text) = text.unpack1("m0")

  def urlsafe_encode64(bytes, padding: true)
    text = strict_encode64(bytes).tr("+/", "-_")
    padding ? text : text.delete("=")
  end

  def urlsafe_decode64(text)
    missing = text.end_with?("=") ? 0 : -text.length % 4
    strict_decode64(text.tr("-_", "+/") + "=" * missing)
  end
end
