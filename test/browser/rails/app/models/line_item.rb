class LineItem
  include ActiveModel::Model
  include Deliverable

  attr_accessor :name, :quantity, :email

  validates :name, presence: true, length: { maximum: 10 }
  validates :quantity, numericality: { only_integer: true, greater_than: 0 }
  validates :email, email: true, allow_blank: true
end
