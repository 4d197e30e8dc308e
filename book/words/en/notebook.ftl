### What only a notebook shows. The built book has numbers and citations of its own.

notebook-numbered = { $kind ->
    [fig] Figure
   *[tbl] Table
} { $number }
# $name is the equation's label, which also stands in its margin.
notebook-equation = Equation ({ $name })
notebook-many-authors = { $first } et al.
