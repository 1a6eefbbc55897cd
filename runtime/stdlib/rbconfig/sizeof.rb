require "rbconfig"

# The sizes that `pack` and the checks on arguments go by: those of 64-bit Ruby.
module RbConfig
  SIZEOF = {
    "char" => 1, "short" => 2, "int" => 4, "long" => 8, "long long" => 8, "void*" => 8, "size_t" => 8, "time_t" => 8,
    "float" => 4, "double" => 8, "int8_t" => 1, "int16_t" => 2, "int32_t" => 4, "int64_t" => 8
  }.freeze

  widths = { "CHAR" => 8, "SHRT" => 16, "INT" => 32, "LONG" => 64, "LLONG" => 64, "INT32" => 32, "INT64" => 64, "INTPTR" => 64 }
  LIMITS = widths.each_with_object({ "FIXNUM_MAX" => 2**62 - 1, "FIXNUM_MIN" => -2**62 }) do |(name, bits), limits|
    limits.update("#{name}_MAX" => 2**(bits - 1) - 1, "#{name}_MIN" => -2**(bits - 1), "U#{name}_MAX" => 2**bits - 1)
  end.freeze
end
