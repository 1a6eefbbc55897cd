module Etc
  Passwd = Struct.new(:name, :passwd, :uid, :gid, :gecos, :dir, :shell)
  Group = Struct.new(:name, :passwd, :gid, :mem)

  # Users and groups are those of the local files.
  class << self
    def getpwuid(id = Process.uid) = users.find { it.uid == id } || raise(ArgumentError, "can't find user for #{id}")
    def getpwnam(name) = users.find { it.name == String.new(name) } || raise(ArgumentError, "can't find user for #{name}")
    def getgrgid(id = Process.gid) = groups.find { it.gid == id } || raise(ArgumentError, "can't find group for #{id}")
    def getgrnam(name) = groups.find { it.name == String.new(name) } || raise(ArgumentError, "can't find group for #{name}")

    private

    def rows(path) = File.readlines(path, chomp: true).grep(/\A[^#]/).map { it.split(":", -1) }
    def users = rows("/etc/passwd").map { |name, mark, uid, gid, *rest| Passwd.new(name, mark, uid.to_i, gid.to_i, *rest) }
    def groups = rows("/etc/group").map { |name, mark, gid, members| Group.new(name, mark, gid.to_i, members.split(",")) }
  end

  module_function

  def getlogin = ENV["USER"]
  def sysconfdir = +"/etc"
  def systmpdir = +"/tmp"

  # A Ruby program has one thread to itself, however many processors the machine has.
  def nprocessors = 1
end
