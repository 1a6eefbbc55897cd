# Cooperating tasks that pass messages through queues: small polymorphic methods and instance variables.
class Message
  attr_accessor :link, :target, :kind, :payload

  def initialize(target, kind, payload)
    @link = nil
    @target = target
    @kind = kind
    @payload = payload
  end
end

class Mailbox
  def initialize
    @first = @last = nil
  end

  def empty? = @first.nil?

  def push(message)
    message.link = nil
    if @last
      @last.link = message
    else
      @first = message
    end
    @last = message
  end

  def shift
    message = @first
    @first = message.link
    @last = nil unless @first
    message
  end
end

class Task
  attr_reader :mailbox, :handled

  def initialize(scheduler)
    @scheduler = scheduler
    @mailbox = Mailbox.new
    @handled = 0
  end

  def runnable? = !@mailbox.empty?

  def step
    @handled += 1
    handle(@mailbox.shift)
  end

  private

  def forward(message, target, kind)
    message.target = target
    message.kind = kind
    @scheduler.deliver(message)
  end
end

class Producer < Task
  def initialize(scheduler)
    super
    @seed = 7
  end

  def handle(message)
    @seed = (@seed * 75 + 74) % 65_537
    message.payload = @seed
    forward(message, @seed.even? ? 1 : 2, :work)
  end
end

class Worker < Task
  def initialize(scheduler, mask)
    super(scheduler)
    @mask = mask
  end

  def handle(message)
    case message.kind
    when :work
      message.payload = (message.payload >> 1) ^ @mask
      forward(message, 3, message.payload % 3 == 0 ? :retry : :done)
    when :again then forward(message, 3, :done)
    else raise ArgumentError, "unknown kind"
    end
  end
end

class Collector < Task
  attr_reader :total

  def initialize(scheduler)
    super
    @total = 0
  end

  def handle(message)
    return forward(message, 1, :again) if message.kind == :retry

    @total = (@total + message.payload) & 0xFFFFFF
    forward(message, 0, :empty)
  end
end

class Scheduler
  attr_reader :tasks

  def initialize
    @tasks = [Producer.new(self), Worker.new(self, 0xD008), Worker.new(self, 0x1234), Collector.new(self)]
  end

  def deliver(message) = @tasks[message.target].mailbox.push(message)

  def run(steps)
    turn = 0
    while steps > 0
      task = @tasks[turn]
      if task.runnable?
        task.step
        steps -= 1
      else
        turn = (turn + 1) % @tasks.size
      end
    end
  end
end

scheduler = Scheduler.new
5.times { scheduler.deliver(Message.new(0, :empty, 0)) }
scheduler.run(6_000_000)
p scheduler.tasks.map(&:handled), scheduler.tasks.last.total
