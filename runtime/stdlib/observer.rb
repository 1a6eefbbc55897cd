module Observable
  def add_observer(observer, name = :update)
    raise NoMethodError, "observer does not respond to `#{name}'" unless observer.respond_to?(name)

    (@observer_peers ||= {})[observer] = name
  end

  def delete_observer(observer) = @observer_peers&.delete(observer)
  def delete_observers = @observer_peers&.clear
  def count_observers = @observer_peers&.size || 0
  def changed(state = true) = @observer_state = state
  def changed? = !!@observer_state

  def notify_observers(*arguments)
    return unless changed?

    @observer_peers&.each { |observer, name| observer.__send__(name, *arguments) }
    @observer_state = false
  end
end
