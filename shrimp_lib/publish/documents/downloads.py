def write_downloads(*a, **k):
    pass
