jobs = Queue.new
other = Thread.new { jobs.pop }
begin
  other.join
rescue Exception => error
  p error.class, error.message.lines.first
end
jobs << 1
p other.value

begin
  Thread.stop
rescue ThreadError => error
  p error.message
end
