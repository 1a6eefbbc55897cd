def index_of(sorted, target)
  low = 0
  high = sorted.size - 1
  while low <= high
    middle = (low + high) / 2
    return middle if sorted[middle] == target

    if sorted[middle] < target
      low = middle + 1
    else
      high = middle - 1
    end
  end
  nil
end

p index_of([1, 3, 5, 7], 5)
