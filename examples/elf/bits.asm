; Counts the switches that are up. The count goes to the hex display, and Q lights if it is odd.
; out: RF the count

        cpu     1802
PANEL   equ     4

        org     $6000
bits:   ldi     0
        phi     rf
        plo     rf
        inp     PANEL           ; into D, and the free byte at R2
.next:  shr
        bnf     .down
        inc     rf
.down:  bnz     .next

        glo     rf
        str     r2
        out     PANEL
        dec     r2              ; OUT has moved it on
        shr
        req
        bnf     .done
        seq
.done:  sep     rd              ; back to BASIC
