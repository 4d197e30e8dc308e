"""From chapters, through papermill and Jupyter Book, to the book."""
