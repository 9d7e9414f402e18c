; Prints its argument as four hex digits, through the BIOS.
; in:  RF the number

        cpu     1802
F_TYPE  equ     $FF03

        org     $6000
hex:    ghi     rf
        call    pair
        glo     rf
        call    pair
        sep     rd              ; back to BASIC

; Prints D as two digits.
pair:   stxd
        shr
        shr
        shr
        shr
        call    digit
        irx
        ldx
        ani     $0F

; Prints D, which is from 0 to 15.
digit:  smi     10
        bnf     .print
        adi     'A'-'9'-1
.print: adi     '0'+10
        lbr     F_TYPE
