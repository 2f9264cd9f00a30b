"""Published worked examples, as data, and the comparison of our results with them."""
