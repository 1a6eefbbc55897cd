require "timeout"
Thread.report_on_exception = false

def outcome
  yield
rescue Exception => error
  [error.class, error.message.lines.first]
end

# Code that only computes gives others their turn.
def fibonacci(n) = n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)
p outcome { Timeout.timeout(0.02) { nil while true } }
p outcome { Timeout.timeout(0.02) { (10**12).times {} } }
p outcome { Timeout.timeout(0.02) { (1..).each {} } }
p outcome { Timeout.timeout(0.02, ArgumentError, "late") { fibonacci(70) } }
p outcome { Timeout.timeout(0.02) { Timeout.timeout(9) { loop { 1 + 1 rescue nil } } } }
p Thread.new { outcome { Timeout.timeout(0.02) { loop {} } } }.value
p outcome { Timeout.timeout(0.02) { Enumerator.new { loop {} }.next } }

is_done = false
setter = Thread.new { is_done = true }
nil until is_done
p setter.join.status

count = 0
busy = Thread.new do
  loop { count += 1 }
ensure
  puts "busy thread ends"
end
sleep 0.01
p busy.status, count > 0
p busy.kill.join.alive?

# Interruptions wait while they are masked.
log = []
started, go_on = Queue.new, Queue.new
masked = Thread.new do
  Thread.handle_interrupt(RuntimeError => :never) do
    started << true
    go_on.pop
    log << Thread.pending_interrupt?
  end
  log << :unreached
rescue => error
  log << error.message
end
started.pop
masked.raise "later"
go_on << true
masked.join
p log

# An ensure clause of a killed thread may wait, and so may a fiber within it.
lock = Mutex.new
killed = Thread.new do
  Fiber.new do
    lock.synchronize { started << true; sleep }
  ensure
    sleep 0.001
    puts "fiber ends"
  end.resume
ensure
  puts "thread ends"
end
started.pop
killed.kill.join
p lock.locked?

p outcome { Thread.new { raise NotImplementedError, "abstract" }.join }

# Each has its own $!, $~ and catch tags.
begin
  raise "outer"
rescue
  "main" =~ /a/
  p Thread.new { [$!, $~, "thread" =~ /r/] }.value, $!, $~
end
p catch(:tag) { outcome { Thread.new { throw :tag }.join } }

Thread.new do
  started << true
  sleep
ensure
  puts "unfinished thread ends"
end
started.pop
at_exit { puts "at_exit" }
