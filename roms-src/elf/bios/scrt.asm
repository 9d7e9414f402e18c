; RCA's standard call and return technique. Both directions keep D and DF, set X=2 and change
; RE.0. Each ends just ahead of its own start, which leaves its register ready for the next time.

        page
bios_called:
        sep     r3
; SEP 4, with the address after it. Pushes R6, and points R6 past the address.
bios_call:
        plo     re
        sex     r2
        bios_push r6
        bios_copy r6, r3
        lda     r6
        phi     r3
        lda     r6
        plo     r3
        glo     re
        br      bios_called

bios_returned:
        sep     r3
; SEP 5. Goes on at R6, and pops R6.
bios_return:
        plo     re
        sex     r2
        bios_copy r3, r6
        bios_pop r6
        glo     re
        br      bios_returned
        endpage

; Sets SCRT up. Entered by a jump, with P=0 or P=3.
; in:  R2 the stack, R6 where to go on
; out: P=3, X=2; R6 changes
bios_initcall:
        bios_load r4, bios_call
        bios_load r5, bios_return
        dec     r2                      ; what the return pops
        dec     r2
        retn
