# Threads that wait for each other.
requests, replies = Queue.new, Queue.new
server = Thread.new do
  while (number = requests.pop)
    replies << number * 2
  end
  :closed
end
p (1..3).map { |number| requests << number; replies.pop }
Thread.pass until server.status == "sleep"
p requests.num_waiting, server.join(0.01)
requests.close
p server.value

belt = SizedQueue.new(2)
producer = Thread.new { 6.times { |number| belt << number }; belt.close }
consumer = Thread.new do
  taken = []
  loop { taken << (belt.pop or break) }
  taken
end
p consumer.value, producer.join.alive?

class Buffer
  def initialize
    @items = []
    @mutex = Mutex.new
    @changed = ConditionVariable.new
  end

  def put(item)
    @mutex.synchronize do
      @changed.wait(@mutex) until @items.empty?
      @items << item
      @changed.broadcast
    end
  end

  def take
    @mutex.synchronize do
      @changed.wait(@mutex) while @items.empty?
      @changed.broadcast
      return @items.shift
    end
  end
end
buffer = Buffer.new
Thread.new { %w[a b c].each { |letter| buffer.put(letter) } }
p Thread.new { 3.times.map { buffer.take } }.value

monitor = Monitor.new
ready = monitor.new_cond
total = 0
adders = Array.new(3) { Thread.new { monitor.synchronize { before = total; sleep 0.001; total = before + 1; ready.signal } } }
watcher = Thread.new { monitor.synchronize { ready.wait_until { total == 3 }; total } }
p watcher.value, adders.each(&:join).size

def sleeper
  thread = Thread.new do
    sleep
    :woken
  rescue IOError => error
    error.message
  ensure
    puts "unwound"
  end
  Thread.pass until thread.stop?
  yield thread
  p thread.value
end
sleeper(&:wakeup)
sleeper(&:kill)
sleeper { |thread| thread.raise(IOError, "interrupted") }

ticker = Thread.new { loop { sleep 0.001 } }
sleep 0.01
p ticker.kill.join.alive?, Thread.list.size

begin
  Thread.new { Thread.current.report_on_exception = false; Thread.current.abort_on_exception = true; raise "fatal to all" }
  sleep 5
rescue RuntimeError => error
  p error
end
begin
  Queue.new.pop
rescue Exception => error
  puts error.class
end

Thread.current[:level] = "thread"
Fiber.new { p Thread.current[:level], Thread.current.keys; Thread.current[:level] = "fiber" }.resume
p Thread.current[:level], Thread.new { Thread.current[:level] }.value
guard = Mutex.new
guard.synchronize { Fiber.new { p guard.owned? }.resume }
named = Thread.new { sleep }
named.name = "idle"
Thread.pass until named.stop?
p named.inspect.match?(/@idle .*turns.rb:\d+ sleep/)
p ThreadGroup.new.add(named).list == [named], Thread.current.group == ThreadGroup::Default
