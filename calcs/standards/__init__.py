"""Design rules: a module or package for each standard, and a function for each rule."""
