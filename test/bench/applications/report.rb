# Reads a log, groups and sorts its entries, and renders them as text, HTML and JSON.
require "erb"
require "json"
require "set"

PATHS = %w[/ /cart /search?q=tea&page=2 /items/17 /items/caf%C3%A9 /account/orders /static/app.js].freeze
LINE = /\A(?<host>[\d.]+) - (?<user>\S+) \[(?<time>[^\]]+)\] "(?<verb>[A-Z]+) (?<path>\S+)" (?<status>\d+) (?<size>\d+)/
Entry = Struct.new(:host, :user, :hour, :verb, :path, :query, :status, :size, keyword_init: true)

log = Array.new(3_000) do |index|
  format(%(10.0.%d.%d - user_%s [12/Mar/2024:%02d:%02d:00] "%s %s" %d %d\n), index % 7, index * 31 % 50,
         ("a".."z").to_a[index % 26], index % 24, index % 60, index % 5 == 0 ? "POST" : "GET", PATHS[index * 5 % 7],
         index % 11 == 0 ? 404 : 200, index * 37 % 9000)
end.join

def entries_of(log)
  log.each_line(chomp: true).filter_map do |line|
    next unless (match = LINE.match(line))

    path, _, query = match[:path].partition("?")
    Entry.new(host: match[:host], user: match[:user].delete_prefix("user_").upcase, hour: match[:time].split(":")[1].to_i,
              verb: match[:verb].downcase.to_sym, path: path.gsub(/%(\h\h)/) { $1.hex.to_s },
              query: query.split("&").to_h { |pair| pair.split("=", 2) }, status: Integer(match[:status]), size: match[:size].to_i)
  end
end

def table_of(rows)
  rows.each_with_index.each_with_object(String.new) do |(row, index), html|
    html << %(<tr class=") << (index.even? ? "even" : "odd") << %(">\n)
    row.each { |name, value| html << %(<td title="#{name}">) << ERB::Util.h(value) << "</td>" }
    html << "</tr>\n"
  end
end

def rows_of(entries)
  groups = entries.group_by { |entry| [entry.path, entry.hour] }
  rows = groups.map do |(path, hour), group|
    { path: path, hour: hour, bytes: group.sum(&:size), users: group.map(&:user).to_set.size,
      failed: group.count { |entry| entry.status >= 400 }, verbs: group.map(&:verb).tally.max_by(&:last).first }
  end
  rows.sort_by { |row| [-row[:bytes], row[:path], row[:hour]] }
end

total = 0
15.times do
  entries = entries_of(log)
  rows = rows_of(entries)
  text = rows.map { |row| row.merge(path: row[:path].ljust(24, ".")).values.join(" | ") }.join("\n")
  total += text.size + table_of(rows).size + JSON.parse(JSON.generate(entries.map(&:to_h))).size
end
puts total
