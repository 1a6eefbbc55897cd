# The parts of RubyGems that libraries use without requiring it. There are no installed gems: only the load path.
module Gem
  class LoadError < ::LoadError; end

  class MissingSpecError < LoadError; end

  class Specification
    extend Enumerable

    def self.each(&) = [].each(&)
    def self.latest_specs(*) = []
    def self.find_all_by_name(*) = []
    def self.find_by_name(name, *) = raise(MissingSpecError, "Could not find '#{name}' among 0 total gem(s)")
  end

  def self.path = []
  def self.refresh = nil
  def self.ruby = RbConfig.ruby
  def self.ruby_version = Version.new(RUBY_VERSION)
  def self.win_platform? = false
  def self.java_platform? = false
  def self.loaded_specs = {}

  def self.find_files(glob, _check_load_path = true)
    $LOAD_PATH.flat_map { |directory| Dir.glob(File.join(directory, glob)) }.uniq
  end

  class Version
    include Comparable

    VERSION_PATTERN = '[0-9]+(?>\.[0-9a-zA-Z]+)*(-[0-9A-Za-z-]+(\.[0-9A-Za-z-]+)*)?'

    def self.correct?(version) = /\A\s*(#{VERSION_PATTERN})?\s*\z/o.match?(version.to_s)
    def self.create(input) = input.nil? || input.is_a?(Version) ? input : new(input)

    def initialize(version)
      raise ArgumentError, "Malformed version number string #{version}" unless Version.correct?(version)

      text = version.to_s.strip
      @version = (text.empty? ? "0" : text.gsub("-", ".pre.")).freeze
    end

    attr_reader :version
    alias to_s version

    def inspect = "#<#{self.class} #{version.inspect}>"
    def segments = version.scan(/\d+|[a-z]+/i).map { |part| part.match?(/\d/) ? part.to_i : part }
    def prerelease? = version.match?(/[a-z]/i)
    def release = prerelease? ? self.class.new(numbers.join(".")) : self
    def eql?(other) = other.is_a?(Version) && version == other.version
    def hash = canonical_segments.hash
    def approximate_recommendation = "~> #{(numbers + [0]).first(2).join(".")}#{".a" if prerelease?}"

    def bump
      *kept, last = numbers.size > 1 ? numbers[0...-1] : numbers
      self.class.new([*kept, last + 1].join("."))
    end

    # Zeros at the end of the release, or of the prerelease, make no difference.
    def canonical_segments
      [numbers, segments.drop(numbers.size)].flat_map { |parts| parts.reverse.drop_while { it == 0 }.reverse }
        .then { |parts| parts.first.is_a?(Integer) ? parts : [0, *parts] }
    end

    def <=>(other)
      other = Version.new(other) if other.is_a?(String) && Version.correct?(other)
      return unless other.is_a?(Version)

      mine = canonical_segments
      theirs = other.canonical_segments
      [mine.size, theirs.size].max.times do |index|
        left = mine[index] || 0
        right = theirs[index] || 0
        # A word marks a prerelease, so it comes before any number.
        return (left <=> right) || (left.is_a?(String) ? -1 : 1) unless left == right
      end
      0
    end

    private

    def numbers = segments.take_while { it.is_a?(Integer) }
  end

  class Requirement
    class BadRequirementError < ArgumentError; end

    def self.default = new(">= 0")
    def self.create(*inputs) = inputs.first.is_a?(Requirement) ? inputs.first : new(inputs)

    def self.parse(input)
      return ["=", input] if input.is_a?(Version)

      match = /\A\s*(=|!=|>=|<=|>|<|~>)?\s*(#{Version::VERSION_PATTERN})\s*\z/o.match(input.to_s)
      raise BadRequirementError, "Illformed requirement [#{input.inspect}]" unless match

      [match[1] || "=", Version.new(match[2])]
    end

    attr_reader :requirements

    def initialize(*inputs)
      inputs = inputs.flatten.compact.uniq
      @requirements = (inputs.empty? ? [">= 0"] : inputs).map { |input| Requirement.parse(input) }
    end

    def satisfied_by?(version)
      raise ArgumentError, "Need a Gem::Version: #{version.inspect}" unless version.is_a?(Version)

      requirements.all? do |operator, bound|
        next version >= bound && version.release < bound.bump if operator == "~>"

        version.public_send(operator == "=" ? "==" : operator, bound)
      end
    end
    alias === satisfied_by?
    alias =~ satisfied_by?

    def as_list = requirements.map { |pair| pair.join(" ") }
    def to_s = as_list.join(", ")
    def none? = as_list == [">= 0"]
    def exact? = requirements.size == 1 && requirements[0][0] == "="
    def prerelease? = requirements.any? { |_, bound| bound.prerelease? }
    def ==(other) = other.is_a?(Requirement) && as_list.sort == other.as_list.sort
    def hash = as_list.sort.hash
  end

  module Deprecate
    @skip = false

    class << self
      attr_accessor :skip

      def skip_during
        previous = skip
        self.skip = true
        yield
      ensure
        self.skip = previous
      end
    end

    def deprecate(name, replacement, year, month)
      original = "_deprecated_#{name}"
      alias_method original, name
      define_method(name) do |*arguments, &block|
        unless Deprecate.skip
          target = is_a?(Module) ? "#{self}.#{name}" : "#{self.class}##{name}"
          advice = replacement == :none ? " with no replacement" : "; use #{replacement} instead"
          date = "#{year}-#{month.to_s.rjust(2, "0")}"
          place = caller_locations(1, 1).first
          warn "NOTE: #{target} is deprecated#{advice}. It will be removed on or after #{date}.",
            "#{target} called from #{place&.path}:#{place&.lineno}."
        end
        send(original, *arguments, &block)
      end
      ruby2_keywords name
    end
    module_function :deprecate
  end
end
