"""The book's words, from the files in `book/words/en/`. Code supplies facts, and never a sentence.

A fact is text, which stays text; a whole number, which can choose a plural; a decimal, written to three digits;
True, False or None, which a condition sees as "yes", "no" and "none"; or a list, written as "a, b and c".
"""

from shrimp_lib.words.messages import Heads, Markdown, listing, markdown, text

__all__ = ["Heads", "Markdown", "listing", "markdown", "text"]
