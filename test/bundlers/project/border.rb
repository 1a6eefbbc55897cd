def border = "=".center(3, "-")
