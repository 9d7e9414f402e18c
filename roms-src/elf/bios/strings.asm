; Text, which ends with a zero, and blocks of memory.

; in:  RF and RD texts
; out: D=0 if they are equal, $FF if RF's is lower, 1 if it is higher;
;      RF and RD past the last pair compared
bios_strcmp:
        lda     rd
        str     r2
        lda     rf
        sm
        jnz     .differ
        ldx
        jnz     bios_strcmp
        retn
.differ:
        ldi     1
        lsdf
        ldi     $FF
        retn

; in:  RF text
; out: RF past any spaces and control characters
bios_ltrim:
        lda     rf
        smi     1                       ; the zero becomes the highest
        smi     ' '
        jnf     bios_ltrim
        dec     rf
        retn

; in:  RF text, RD where to put it
; out: both past the zero
bios_strcpy:
        lda     rf
        str     rd
        inc     rd
        jnz     bios_strcpy
        retn

; Copies, lowest byte first.
; in:  RF from, RD to, RC the count
; out: RF and RD past the block, RC=0
bios_memcpy:
        glo     rc
        jnz     .copy
        ghi     rc
        jz      .done
.copy:  lda     rf
        str     rd
        inc     rd
        dec     rc
        jmp     bios_memcpy
.done:  retn

BIOS_LAST_LETTER equ    $80

; Finds the first word of a table with which the text starts.
; in:  R7 the table: words with bit 7 set in their last character, then a zero; RF text
; out: DF=1, RD the word's index and RF past the word; or DF=0, with RF kept
bios_findtkn:
        bios_push r7
        bios_push rb
        bios_load rd, 0
.word:  bios_copy rb, rf
        ldn     r7
        adi     0                       ; DF=0
        jz      .done
.letter:
        ldn     r7
        ani     BIOS_LAST_LETTER-1
        str     r2
        lda     rb
        xor
        jnz     .skip
        lda     r7
        shl
        jnf     .letter
        bios_copy rf, rb
.done:  bios_pop rb
        bios_pop r7
        retn

.skip:  lda     r7
        shl
        jnf     .skip
        inc     rd
        jmp     .word
