### The head of a document, where its part's `cover` table does not give the words.

cover-series = An independent re-analysis, laid out as a { $layout ->
        [nafo] NAFO SCR Document
       *[csas] CSAS Research Document
    }
cover-serial = Serial No. { $serial }
