module Etc
  module_function

  def getlogin = ENV["USER"]
  def sysconfdir = +"/etc"
  def systmpdir = +"/tmp"

  # A Ruby program has one thread to itself, however many processors the machine has.
  def nprocessors = 1
end
