# frozen_string_literal: true

# Random strings for anything that answers `bytes`.
module Random::Formatter
  ALPHANUMERIC = [*"A".."Z", *"a".."z", *"0".."9"].map(&:freeze).freeze

  def random_bytes(count = nil) = gen_random(count.nil? ? 16 : count.to_int)
  def hex(count = nil) = random_bytes(count).unpack1("H*")
  def base64(count = nil) = [random_bytes(count)].pack("m0")

  def urlsafe_base64(count = nil, padding = false)
    text = base64(count).tr("+/", "-_")
    padding ? text : text.delete("=")
  end

  def uuid = format_uuid(random_bytes(16), 4)
  alias uuid_v4 uuid

  # Starts with the time in milliseconds, and up to 12 bits of a fraction of one.
  def uuid_v7(extra_timestamp_bits: 0)
    bits = Integer(extra_timestamp_bits)
    raise ArgumentError, "extra_timestamp_bits must be in 0..12" unless bits.between?(0, 12)

    milliseconds, nanoseconds = Process.clock_gettime(Process::CLOCK_REALTIME, :nanosecond).divmod(1_000_000)
    fraction = ((nanoseconds << bits) / 1_000_000) << (12 - bits)
    filler = random_bytes(2).unpack1("n") & (0xfff >> bits)
    format_uuid([(milliseconds << 16) | fraction | filler].pack("Q>") + random_bytes(8), 7)
  end

  def alphanumeric(count = nil, chars: ALPHANUMERIC) = choose(chars, count || 16)

  private

  def gen_random(count) = bytes(count)

  # Each draw is a number of as many digits, in base `source.size`, as fit in 32 bits. A seeded
  # generator gives Ruby's strings only if it is drawn from in the same way.
  def choose(source, count)
    base = source.size
    return (source.first * count).dup if base == 1

    per_draw = 1
    per_draw += 1 while base > 1 && base**(per_draw + 1) <= 2**32
    result = +""
    count.step(1, -per_draw) do |remaining|
      digits = random_number(base**per_draw).digits(base)
      [remaining, per_draw].min.times { |place| result << source[digits[place] || 0] }
    end
    result
  end

  def format_uuid(bytes, version)
    bytes.setbyte(6, (bytes.getbyte(6) & 0x0f) | (version << 4))
    bytes.setbyte(8, (bytes.getbyte(8) & 0x3f) | 0x80)
    bytes.unpack("H8H4H4H4H12").join("-")
  end
end
