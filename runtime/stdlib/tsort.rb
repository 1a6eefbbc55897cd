# Topological order and strongly connected components, by Tarjan's algorithm.
module TSort
  VERSION = "0.2.0"

  class Cyclic < StandardError; end

  # One depth-first search, which may be started from several nodes.
  class Search
    # `depths` holds the place of each node on the stack, and nil once its component is known.
    def initialize(each_child, depths = {}, stack = [])
      @each_child = each_child
      @depths = depths
      @stack = stack
    end

    def seen?(node) = @depths.key?(node)

    # Gives the lowest place on the stack that can be reached from `node`.
    def visit(node, &report)
      lowest = depth = @depths[node] = @stack.size
      @stack << node
      @each_child.call(node) do |child|
        reached = seen?(child) ? @depths[child] : visit(child, &report)
        lowest = reached if reached && reached < lowest
      end
      report.call(@stack.slice!(depth..).each { |member| @depths[member] = nil }) if lowest == depth
      lowest
    end
  end
  private_constant :Search

  class << self
    def tsort(each_node, each_child) = tsort_each(each_node, each_child).to_a
    def strongly_connected_components(each_node, each_child) = each_strongly_connected_component(each_node, each_child).to_a

    def tsort_each(each_node, each_child)
      return to_enum(:tsort_each, each_node, each_child) unless block_given?

      each_strongly_connected_component(each_node, each_child) do |component|
        component.size == 1 ? yield(component.first) : raise(Cyclic, "topological sort failed: #{component.inspect}")
      end
    end

    def each_strongly_connected_component(each_node, each_child, &report)
      return to_enum(:each_strongly_connected_component, each_node, each_child) unless report

      search = Search.new(each_child)
      each_node.call { |node| search.visit(node, &report) unless search.seen?(node) }
      nil
    end

    def each_strongly_connected_component_from(node, each_child, *state, &report)
      return to_enum(:each_strongly_connected_component_from, node, each_child, *state) unless report

      Search.new(each_child, *state).visit(node, &report)
    end
  end

  def tsort = TSort.tsort(*tsort_graph)
  def tsort_each(&) = TSort.tsort_each(*tsort_graph, &)
  def strongly_connected_components = TSort.strongly_connected_components(*tsort_graph)
  def each_strongly_connected_component(&) = TSort.each_strongly_connected_component(*tsort_graph, &)

  def each_strongly_connected_component_from(node, *state, &)
    TSort.each_strongly_connected_component_from(node, method(:tsort_each_child), *state, &)
  end

  def tsort_each_node = raise(NotImplementedError)
  def tsort_each_child(_node) = raise(NotImplementedError)

  private def tsort_graph = [method(:tsort_each_node), method(:tsort_each_child)]
end
