# Liquid renders a template 2,000 times.
require "liquid"

template = Liquid::Template.parse(<<~TEXT)
  <h1>{{ shop.name | upcase }}</h1>
  {% assign names = items | map: "name" | sort %}<p>{{ names | join: ", " }}</p>
  <ul>
  {% for item in items %}{% if item.count == 0 %}{% continue %}{% endif %}
    <li class="{% cycle "odd", "even" %}">{{ forloop.index }}. {{ item.name | capitalize | escape }} x{{ item.count | times: round }}</li>
  {% endfor %}
  </ul>
  {% case shop.size %}{% when 1 %}small{% else %}{{ missing | default: "large" }}{% endcase %}
TEXT
items = %w[pear fig lime plum date kiwi yuzu sloe lemon melon].each_with_index.map do |name, index|
  { "name" => name, "count" => index % 4 }
end
total = 0
2_000.times do |round|
  total += template.render("items" => items, "round" => round, "shop" => { "name" => "Corner", "size" => 2 }).size
end
puts total
