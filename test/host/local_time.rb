ENV["TZ"] = "EST5EDT,M3.2.0,M11.1.0"
skipped, repeated = Time.local(2021, 3, 14, 2, 30), Time.local(2021, 11, 7, 1, 30)
p skipped, skipped.zone, skipped.dst?, repeated, repeated - 3600, Time.at(0), Time.utc(2100, 7, 1).localtime
