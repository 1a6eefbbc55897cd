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
