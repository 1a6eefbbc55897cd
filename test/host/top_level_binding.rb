# TOPLEVEL_BINDING sees, and can change, the main file's variables.
count = 1
def peek = TOPLEVEL_BINDING.local_variable_get(:count)
def poke(value) = TOPLEVEL_BINDING.local_variable_set(:count, value)
p peek
poke(2)
p count, TOPLEVEL_BINDING.local_variable_defined?(:count), TOPLEVEL_BINDING.receiver
