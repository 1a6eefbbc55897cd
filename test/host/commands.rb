# Minitest calls `diff` in these ways to describe a failure.
print "before "
p system("echo", "a  b"), $?.exitstatus, system("exit 3"), $?.exitstatus, $?.success?, system("unheard-of-command")
ENV["GREETING"] = "hello"
p `echo $GREETING | tr h j`, Process.last_status.success?
begin
  `unheard-of-command now`
rescue Errno::ENOENT => error
  puts error.message
end

def attempt
  p yield
rescue StandardError => error
  puts "#{error.class}: #{error.message}"
end

Dir.mkdir("sub")
system({ "GREETING" => nil, "NAME" => "ann" }, 'echo "[$GREETING] $NAME"; basename "$PWD"', chdir: "sub")
system({ "ONLY" => "1" }, "/usr/bin/env", unsetenv_others: true)
system(["sh", "called"], "-c", "echo $0")
system("echo", "a=b", "$HOME")
system("echo out; echo err >&2", %i[out err] => "both.txt")
system("echo more >&2", err: ["both.txt", "a"])
system("sort", in: "both.txt")
system("echo moved >&2", err: :out)
system("umask;", umask: 0o027)
File.open("log.txt", "w") do |log|
  log.puts "before"
  log.flush
  system("echo one; echo two >&2; echo three", out: log, err: log)
  log.puts "after"
end
p File.read("log.txt")
attempt { system("exit 2", exception: true) }
attempt { system("false now", exception: true) }
attempt { system("unheard-of-command", exception: true) }
attempt { [system("true", chdir: "nowhere"), $?.exitstatus] }
attempt { `./sub` }
attempt { system("true", colour: true) }
attempt { system("true", 1) }
system("exit 3")
p $?.to_i, $? == 768, $?.termsig, $?.inspect.sub(/\d+/, "N")

p IO.popen(%w[printf a\nb\n], &:readlines), IO.popen("echo é; exit 4", "rb", &:read), $?.exitstatus
p IO.popen([{ "A" => "1" }, "sh", "-c", "echo $A; echo 2 >&2", { err: %i[child out] }], &:read)
IO.popen("sort", "w") { |sorter| sorter.puts "b", "a" }
IO.popen("tr a-z A-Z", "r+") do |filter|
  filter << "shout"
  filter.close_write
  p filter.read
end
attempt { IO.popen(["echo two words"]) }

require "open3"
output, errors, status = Open3.capture3("cat; echo bad >&2; exit 1", stdin_data: "fed")
p output, errors, status.exitstatus
p Open3.capture2("true", stdin_data: "x" * 300_000).last.success?
p Open3.capture2e({ "A" => "1" }, "echo $A; echo 2 >&2; echo 3").first
p Open3.capture2("cat", stdin_data: "\xff\0é", binmode: true).first
Open3.popen3("wc", "-l") do |input, counted, _, waiter|
  input.puts 1, 2
  input.close
  p counted.read.to_i, waiter.value.success?, waiter.pid.class
end
Open3.popen2e("echo unread") { |_, merged| p merged.to_a }
p Open3.pipeline("echo abc", %w[tr b x], "grep x").map(&:success?)
Open3.pipeline_rw("sort", "head -1") do |input, first|
  input.puts "b", "a"
  input.close
  p first.read
end
attempt { Open3.capture3("unheard-of-command") }

original = $stdout.dup
$stdout.reopen("captured.txt", "w")
puts "ours"
system("echo theirs")
puts "ours again"
$stdout.reopen(original)
p File.read("captured.txt"), $stdout.fileno

at_exit { puts "never" }
$stdout.flush
exec "echo", "replaced"
