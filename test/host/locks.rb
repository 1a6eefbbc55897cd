File.open("lock", "w") do |holder|
  File.open("lock") do |rival|
    p holder.flock(File::LOCK_EX), rival.flock(File::LOCK_SH | File::LOCK_NB)
    p holder.flock(File::LOCK_UN), rival.flock(File::LOCK_SH | File::LOCK_NB)
  end
  waiter = Thread.new { [File.open("lock").flock(File::LOCK_EX), File.read("lock")] }
  holder.flock(File::LOCK_EX)
  Thread.pass
  holder.write "written first"
  holder.flock(File::LOCK_UN)
  p waiter.value
end
