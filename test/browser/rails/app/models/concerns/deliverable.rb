module Deliverable
  extend ActiveSupport::Concern

  included { validate { errors.add(:base, "#{model_name.human.pluralize} need a name to ship") if name.blank? } }

  def delivery_time = 2.days + 3.hours
end
