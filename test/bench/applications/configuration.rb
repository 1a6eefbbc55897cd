# Loads a YAML document again and again.
require "yaml"

text = (1..400).map { |number| <<~TEXT }.join
  service_#{number}:
    title: "Café number #{number}"
    enabled: #{number.even?}
    ports: [#{8000 + number}, 443]
    steps:
      - run: make build-#{number}
        timeout: 1.5
      - run: make check
TEXT
puts Array.new(60) { YAML.load(text).sum { |name, service| name.size + service["ports"].sum } }.sum
