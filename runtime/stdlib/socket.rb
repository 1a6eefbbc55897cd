# No socket can be opened. Libraries such as ipaddr require this for its names alone. The numbers are Linux's.
class SocketError < StandardError; end

class Socket
  class ResolutionError < SocketError; end

  module Constants
    AF_UNSPEC = PF_UNSPEC = 0
    AF_UNIX = PF_UNIX = 1
    AF_INET = PF_INET = 2
    AF_INET6 = PF_INET6 = 10
    SOCK_STREAM = 1
    SOCK_DGRAM = 2
    IPPROTO_TCP = 6
    IPPROTO_UDP = 17
  end
  include Constants
end

class IPSocket < BasicSocket
  def self.getaddress(_host) = raise(NotImplementedError, "Resolving a host name is not supported by Rubellite")
end

class TCPSocket < IPSocket; end
class TCPServer < TCPSocket; end
class UDPSocket < IPSocket; end
class UNIXSocket < BasicSocket; end
class UNIXServer < UNIXSocket; end
