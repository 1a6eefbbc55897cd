# A lock that its owner may take again.
class Monitor
  def initialize
    @mutex = Thread::Mutex.new
    @depth = 0
  end

  def enter
    @mutex.lock unless mon_owned?
    @depth += 1
    nil
  end

  def try_enter
    return false if mon_locked? && !mon_owned?

    enter
    true
  end

  def exit
    mon_check_owner
    @depth -= 1
    @mutex.unlock if @depth == 0
    nil
  end

  def synchronize
    enter
    begin
      yield
    ensure
      self.exit
    end
  end

  alias mon_enter enter
  alias mon_exit exit
  alias mon_try_enter try_enter
  alias try_mon_enter try_enter
  alias mon_synchronize synchronize

  def mon_locked? = @mutex.locked?
  def mon_owned? = @mutex.owned?
  def new_cond = MonitorMixin::ConditionVariable.new(self)

  def mon_check_owner
    raise ThreadError, "current thread not owner" unless mon_owned?
  end

  def wait_for_cond(condition, timeout)
    depth = @depth
    @depth = 0
    !condition.wait(@mutex, timeout).nil?
  ensure
    @depth = depth
  end
end
