require "active_model"
require "active_support/core_ext/integer/time"
require "active_support/core_ext/object/blank"
require "active_support/core_ext/string/inflections"

item = LineItem.new(name: " ", quantity: "-1", email: "nobody")
p item.valid?, item.errors.full_messages
p LineItem.new(name: "Opal", quantity: 2, email: "").valid?
p item.delivery_time, item.delivery_time.to_i
p "line_item".camelize.pluralize, "Person".tableize, "  ".blank?, [].presence
