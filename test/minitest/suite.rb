# A suite with passes, failures, errors and skips, in each of minitest's styles.
require "minitest/autorun"

class Stack
  def initialize = @items = []
  def push(item) = tap { @items << item }
  def pop = @items.pop || raise(IndexError, "the stack is empty")
  def size = @items.size
end

class StackTest < Minitest::Test
  def setup = @stack = Stack.new

  def test_push_and_pop
    assert_equal 2, @stack.push(1).push(2).size
    assert_same 2, @stack.pop
    assert_in_delta 1.0, @stack.pop
  end

  def test_empty
    error = assert_raises(IndexError) { @stack.pop }
    assert_match(/empty/, error.message)
    assert_throws(:done) { throw :done }
    refute_respond_to @stack, :peek
  end

  def test_output
    assert_output("0\n", "careful\n") { p @stack.size; warn "careful" }
  end

  def test_mock_and_stub
    mock = Minitest::Mock.new.expect(:call, :answer, [Integer], loud: true)
    assert_equal :answer, mock.call(1, loud: true)
    assert_mock mock
    @stack.stub(:size, 9) { assert_equal 9, @stack.size }
    assert_predicate @stack.size, :zero?
  end

  def test_failure = assert_equal([1], [@stack.size])
  def test_error = @stack.pop
  def test_skip = skip("later")
end

class ParallelTest < Minitest::Test
  parallelize_me!

  3.times { |count| define_method("test_#{count}") { assert_operator count, :<, 3 } }
end

describe Stack do
  let(:stack) { Stack.new }
  before { stack.push(:first) }

  it("pops the last item") { _(stack.pop).must_equal :first }

  describe "when emptied" do
    before { stack.pop }

    it("refuses to pop") { _ { stack.pop }.must_raise IndexError }
    it("fails") { _(stack.size).wont_be :zero? }
  end
end
