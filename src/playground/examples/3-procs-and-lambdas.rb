def with_lambda
  -> { return :lambda }.call
  :method
end

def with_proc
  proc { return :proc }.call
  :method
end

p with_lambda, with_proc

# A proc that outlives its method has nowhere to return to.
def orphan = proc { return }

begin
  orphan.call
rescue LocalJumpError => error
  puts "#{error.class}: #{error.message}"
end
