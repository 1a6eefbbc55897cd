module Psych
  module Visitors
    autoload :Emitter, "psych/visitors/emitter"
    autoload :NoAliasRuby, "psych/visitors/to_ruby"
    autoload :RestrictedYAMLTree, "psych/visitors/yaml_tree"
    autoload :ToRuby, "psych/visitors/to_ruby"
    autoload :YAMLTree, "psych/visitors/yaml_tree"

    # Calls `visit_Class_Name` for the nearest class of its target that has such a method.
    class Visitor
      def accept(target) = visit(target)

      private

      def visit(target)
        model = target.class
        unless model.equal?(@last_model)
          @last_visit = (@visits ||= {}.compare_by_identity)[model] ||= visit_for(model)
          @last_model = model
        end
        __send__(@last_visit, target)
      end

      def visit_for(model)
        name = :"visit_#{model.name&.gsub("::", "_")}"
        respond_to?(name, true) ? name : visit_for(model.superclass || raise(TypeError, "Can't visit #{model}"))
      end
    end
  end
end
