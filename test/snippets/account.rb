# Holds money, in cents.
class Account
  attr_reader :balance

  def initialize(balance = 0)
    @balance = balance
  end

  # Never goes below zero.
  def withdraw(amount)
    raise ArgumentError, "too much" if amount > @balance

    @balance -= amount
  end
end

account = Account.new(100)
account.withdraw(30)
puts account.balance
