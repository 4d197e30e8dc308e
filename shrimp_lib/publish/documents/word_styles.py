def check_template(*a, **k):
    pass
