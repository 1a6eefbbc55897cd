# Packs records, filters the bytes in place, and expands back-references into a buffer that grows.
stream = "".b
3_000.times { |row| stream << Array.new(200) { |column| row * column }.pack("x#{"NX" * 200}") }
3.times do
  (stream.bytesize - 1).downto(3) { |at| stream.setbyte(at, stream.getbyte(at) - stream.getbyte(at - 3)) }
end
output = "seed".b
1_000_000.times { |turn| output << (output.getbyte(-1 - turn % 4) + stream.getbyte(turn)) % 256 }
puts stream.unpack("n*").sum, output.sum
