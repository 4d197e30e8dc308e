"""One assessment of a stock: its status, the advised catch, and how far to trust them."""
