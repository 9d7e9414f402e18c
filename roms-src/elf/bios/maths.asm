; Multiplication and division of 16-bit numbers.

; in:  RF and RD
; out: RB the low word of their product; RD and RF change
bios_mul16:
        bios_load rb, 0
.bit:   ghi     rd
        shr
        phi     rd
        str     r2
        glo     rd
        shrc
        plo     rd
        or
        plo     re                      ; 0 once no bits remain
        jnf     .next
        glo     rf
        str     r2
        glo     rb
        add
        plo     rb
        ghi     rf
        str     r2
        ghi     rb
        adc
        phi     rb
.next:  bios_double rf
        glo     re
        jnz     .bit
        retn

; Divides, unsigned. The dividend leaves RB at the top as the quotient enters at the bottom.
; in:  RF the dividend, RD the divisor
; out: RB the quotient ($FFFF for a divisor of 0), RF the remainder; R8 changes
bios_div16:
        bios_copy rb, rf
        bios_load rf, 0
        ldi     16
        plo     r8
.bit:   bios_double rb
        glo     rf
        shlc
        plo     rf
        ghi     rf
        shlc
        phi     rf
        glo     rd
        str     r2
        glo     rf
        sm
        plo     re
        ghi     rd
        str     r2
        ghi     rf
        smb
        jnf     .next
        phi     rf
        glo     re
        plo     rf
        inc     rb
.next:  dec     r8
        glo     r8
        jnz     .bit
        retn
