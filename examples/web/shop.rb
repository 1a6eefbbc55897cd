require "js"
require_relative "lib/cart"

document = JS.global[:document]
cart = Cart.new
total = document.getElementById("total")
total[:textContent] = cart.summary

products = JS.global.fetch("products.json").await.json.await
products.to_a.each do |product|
  button = document.createElement("button")
  button[:textContent] = product[:name]
  button.addEventListener("click") do
    cart.add(product[:price].to_i)
    total[:textContent] = cart.summary
  end
  document.getElementById("products").append(button)
end
