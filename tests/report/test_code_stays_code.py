from shrimp_lib.report.display import outside_math


def test_a_fenced_block_is_left_as_it_is():
    code = "```python\nx = 1  # B/Bmsy, `as written`\n```"
    assert outside_math(f"a\n\n{code}\n\nb", str.upper) == f"A\n\n{code}\n\nB"
