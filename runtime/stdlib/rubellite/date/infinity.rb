class Date
  # A number beyond every other, on the side of its sign.
  class Infinity < Numeric
    def initialize(sign = 1)
      @d = sign <=> 0
    end

    def zero? = false
    def finite? = false
    def infinite? = @d.nonzero?
    def nan? = @d.zero?
    def abs = self.class.new
    def -@ = self.class.new(-@d)
    def +@ = self.class.new(@d)
    def to_f = @d.zero? ? 0 : @d * Float::INFINITY
    def coerce(other) = other.is_a?(Numeric) ? [-@d, @d] : super

    def <=>(other)
      return @d <=> (other.infinite? || 0) if other.is_a?(Numeric)

      other.coerce(self).reduce(:<=>) if other.respond_to?(:coerce)
    end
  end
end
