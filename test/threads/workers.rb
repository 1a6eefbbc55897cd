# Threads that run to their end without interleaving, Monitor, and versions.
jobs = Queue.new
total = 0
lock = Monitor.new
workers = Array.new(3) do
  Thread.new do
    while (job = jobs.pop)
      lock.synchronize { lock.synchronize { total += job } }
    end
  end
end
(1..10).each { |job| jobs << job }
jobs.close
workers.each(&:join)
p total, workers.map(&:status), Thread.new(2) { |n| n * 3 }.value, Thread.new { Thread.exit; 1 }.value

failing = Thread.new do
  Thread.current.report_on_exception = false
  raise "in a thread"
end
p((failing.join rescue $!), failing.status)

counter = Class.new { include MonitorMixin }.new
p counter.synchronize { counter.mon_owned? }, counter.mon_locked?

p %w[1.10 1.9 1.9.a 1.9.0.1 1.9-2 0.a].map { |text| Gem::Version.new(text) }.sort.map(&:to_s)
p Gem::Version.new("1.0") == Gem::Version.new("1"), Gem::Version.new("5.3.1.b").bump, Gem::Version.correct?("x")
p %w[2.0.9 2.1 2.9 3.0.a].map { |text| Gem::Requirement.new("~> 2.1").satisfied_by?(Gem::Version.new(text)) }
