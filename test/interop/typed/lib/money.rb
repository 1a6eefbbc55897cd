# @rbs!
#   type currency = :eur
#                 | :usd

Money = Data.define(
  :cents, #: Integer
  :currency #: currency
) do
  def euro? = currency == :eur #: bool
end
