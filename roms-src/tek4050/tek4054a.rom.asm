; The ROM of the Tektronix 4054A.

MODEL   equ     4054

        include "board.asm"
