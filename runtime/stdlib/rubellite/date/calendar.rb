class Date
  # Conversions between dates and Julian day numbers. `start` is the first day of the Gregorian calendar.
  # The functions that find a day number give nil for a date that does not exist.
  module Calendar
    module_function

    def day_number(year, month, day, start)
      # Years that start in March have their leap day last.
      years = year + 4800 - (month <= 2 ? 1 : 0)
      julian = day + (153 * ((month + 9) % 12) + 2) / 5 + 365 * years + years / 4 - 32_083
      gregorian = julian - years / 100 + years / 400 + 38
      gregorian < start ? julian : gregorian
    end

    def civil(jd, start)
      centuries = jd < start ? 0 : (4 * (jd + 32_044) + 3) / 146_097
      days = jd < start ? jd + 32_082 : jd + 32_044 - 146_097 * centuries / 4
      years = (4 * days + 3) / 1461
      days -= 1461 * years / 4
      months = (5 * days + 2) / 153
      [100 * centuries + years - 4800 + months / 10, (months + 2) % 12 + 1, days - (153 * months + 2) / 5 + 1]
    end

    def first_day(year, month, start)
      day = 1
      day += 1 until (jd = from_civil(year, month, day, start))
      jd
    end

    def from_civil(year, month, day, start)
      month += 13 if month < 0
      return unless month.between?(1, 12)

      jd = day < 0 ? first_day(year + month / 12, month % 12 + 1, start) + day : day_number(year, month, day, start)
      # Far from the change of calendars, every month has these days.
      return jd if day.between?(1, 28) && (jd - start).abs > 100

      found_year, found_month, found_day = civil(jd, start)
      jd if found_year == year && found_month == month && (day < 0 || found_day == day)
    end

    def from_ordinal(year, day, start)
      jd = day < 0 ? first_day(year + 1, 1, start) + day : first_day(year, 1, start) + day - 1
      jd if civil(jd, start)[0] == year
    end

    def first_monday(year, start)
      fourth = first_day(year, 1, start) + 3
      fourth - fourth % 7
    end

    def from_commercial(year, week, day, start)
      day += 8 if day < 0
      first, following = first_monday(year, start), first_monday(year + 1, start)
      jd = (week < 0 ? following + 7 * week : first + 7 * (week - 1)) + day - 1
      jd if day.between?(1, 7) && jd >= first && jd < following
    end

    # From a zone's name, or from a fraction of a day.
    def offset_seconds(offset)
      seconds = offset.is_a?(String) ? Parser.zone_offset(offset) : (offset * DAY).round
      seconds && seconds.abs <= DAY ? seconds : 0
    end

    # Week 1 starts on the year's first Sunday (`first_weekday` 0) or Monday (1).
    def from_week_number(year, week, weekday, first_weekday, start)
      seventh = first_day(year, 1, start) + 6
      jd = seventh - (seventh + 1 - first_weekday) % 7 + 7 * (week - 1) + (weekday - first_weekday) % 7
      jd if civil(jd, start)[0] == year
    end
  end
  private_constant :Calendar
end
