; The ROM of the Tektronix 4052A.

MODEL   equ     4052

        include "board.asm"
