; The string operations that the A series added.

        include "search.asm"
        include "bits.asm"
