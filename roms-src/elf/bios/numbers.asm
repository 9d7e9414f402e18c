; Numbers to and from text.

; in:  RF text
; out: RD the value of its last four hex digits, RF at the first other character
bios_hexin:
        bios_load rd, 0
.digit: ldn     rf
        call    bios_ishex
        jnf     .done
        rept    4
        bios_double rd
        endr
        lda     rf
        call    bios_isnum
        lsdf
        adi     9                       ; A and a have 1 as their low digit
        ani     $0F
        str     r2
        glo     rd
        or
        plo     rd
        jmp     .digit
.done:  retn

; Writes four hex digits, and no zero.
; in:  RD the value, RF the buffer
; out: RF past them
bios_hexout4:
        ghi     rd
        call    bios_hex_byte
; Likewise, the two of RD.0.
bios_hexout2:
        glo     rd
; Likewise, the two of D.
bios_hex_byte:
        stxd
        shr
        shr
        shr
        shr
        call    .digit
        irx
        ldx
        ani     $0F
.digit: smi     10
        lsnf
        adi     'A'-'9'-1
        adi     '0'+10
        str     rf
        inc     rf
        retn

; Reads a decimal number, modulo 65536. A minus sign is passed over and has no effect,
; as programs written for the Elf BIOS expect.
; in:  RF text
; out: DF=0, RD the value and RF past it; or DF=1, with RF kept, if it is no number
bios_atoi:
        bios_load rd, 0
        lda     rf
        xri     '-'
        jz      .signed
        dec     rf
        ldn     rf
        call    bios_isnum
        jdf     .digit
        jmp     bios_fail
.signed:
        ldn     rf
        call    bios_isnum
        jdf     .digit
        dec     rf
        jmp     bios_fail

.digit: bios_push rd
        bios_double rd
        bios_double rd
        irx
        glo     rd
        add
        plo     rd
        irx
        ghi     rd
        adc
        phi     rd                      ; five times
        bios_double rd
        lda     rf
        smi     '0'
        str     r2
        glo     rd
        add
        plo     rd
        ghi     rd
        adci    0
        phi     rd
        ldn     rf
        call    bios_isnum
        jdf     .digit
        retn

; Writes a signed decimal number, and no zero.
; in:  RD the value, RF the buffer
; out: RF past it; RD changes
bios_intout:
        ghi     rd
        shl
        jnf     bios_uintout
        ldi     '-'
        str     rf
        inc     rf
        glo     rd
        sdi     0
        plo     rd
        ghi     rd
        sdbi    0
        phi     rd
; Likewise, unsigned.
bios_uintout:
        bios_push rc
        ldi     0                       ; the digits go on the stack, above this
        stxd
.divide:
        phi     rc                      ; the remainder
        ldi     16
        plo     rc
.bit:   bios_double rd
        ghi     rc
        shlc
        phi     rc
        smi     10
        jnf     .next_bit
        phi     rc
        inc     rd
.next_bit:
        dec     rc
        glo     rc
        jnz     .bit
        ghi     rc
        adi     '0'
        stxd
        glo     rd
        str     r2
        ghi     rd
        or
        jz      .write
        ldi     0
        jmp     .divide

.write: irx
        ldx
        jz      .done
        str     rf
        inc     rf
        jmp     .write
.done:  bios_pop rc
        retn

; Says what kind of number a word is.
; in:  RF text
; out: DF=0, with D=0 for decimal and D=1 for hex ending in H; DF=1 for anything else
bios_idnum:
        bios_push rf
        call    .classify
        plo     re
        bios_pop rf
        glo     re
        retn

.classify:
        ldn     rf
        xri     '-'
        jnz     .first
        inc     rf
.first: ldn     rf
        call    bios_ishex
        jnf     bios_fail
.decimal:
        lda     rf
        call    bios_isnum
        jdf     .decimal
        call    bios_isalpha
        jdf     .hex
        ldi     0
        retn

.more:  lda     rf
.hex:   call    bios_ishex
        jdf     .more
        ori     BIOS_LOWER_CASE
        xri     'h'
        jnz     bios_fail
        ldn     rf
        call    bios_isalnum
        ldi     1
        retn
