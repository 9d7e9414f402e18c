; Squares a byte, and times itself with the 6522's timer 2.

        cpu     6502
T2_LOW  equ     $A018
T2_HIGH equ     $A019

        org     $0300
        jmp     square
clocks: db      0               ; at 771, for BASIC to PEEK

; in:  A the number
; out: A (low) and X (high) its square; `clocks` how long that took
square: sta     factor
        sta     low
        lda     #$FF
        sta     T2_LOW
        sta     T2_HIGH         ; starts the count down

        lda     #0
        ldx     #8
        lsr     low
.bit:   bcc     .shift
        clc
        adc     factor
.shift: ror
        ror     low
        dex
        bne     .bit
        tax

        lda     T2_LOW
        eor     #$FF
        sta     clocks
        lda     low
        rts

factor: db      0
low:    db      0
