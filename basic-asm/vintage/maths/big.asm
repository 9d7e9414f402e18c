; An unsigned integer of big_size bytes, which makes conversion to and from decimal exact.
; Its least significant byte is first, and its last byte is not 0.

FIVES:  db      1, 5, 25, 125
FIVES_PER_BYTE          equ     3

; big = big * A
big_multiply:
        ldx     #0
        stx     big_carry

; big = big * A + big_carry
big_multiply_add:
        set_multiplier
        ldx     #0
        ldy     big_carry
        cpx     big_size
        beq     .top
.byte:  sty     big_carry
        ldy     big,x
        sec
        times_y temp
        tay
        clc
        lda     temp
        adc     big_carry
        sta     big,x
        bcc     .next
        iny
.next:  inx
        cpx     big_size
        bne     .byte
.top:   tya
        beq     .done
        sta     big,x
        inc     big_size
.done:  rts

; big = big / A, which is below 128. A remainder goes into big_inexact.
big_divide:
        sta     big_carry
        ldx     big_size
        lda     #0
.byte:  ldy     big-1,x
        sty     temp
        rept    8
        rol     temp
        rol     a
        cmp     big_carry
        bcc     .under\@
        sbc     big_carry
.under\@:
        endr
        tay
        lda     temp
        rol     a
        sta     big-1,x
        tya
        dex
        bne     .byte
        ora     big_inexact
        sta     big_inexact
        ldx     big_size
        lda     big-1,x
        bne     .done
        dec     big_size
.done:  rts

; big = big * 5^A
big_times_fives:
        sta     big_fives
.more:  jsr     take_fives
        beq     .done
        jsr     big_multiply
        jmp     .more
.done:  rts

; big = big / 5^A
big_over_fives:
        sta     big_fives
.more:  jsr     take_fives
        beq     .done
        jsr     big_divide
        jmp     .more
.done:  rts

; out: A as many of big_fives as fit a byte, multiplied together; Z set if none is left
take_fives:
        lda     big_fives
        beq     .done
        tax
        sec
        sbc     #FIVES_PER_BYTE
        bcc     .last
        ldx     #FIVES_PER_BYTE
        bne     .take
.last:  lda     #0
.take:  sta     big_fives
        lda     FIVES,x
.done:  rts

; big = big * 256^A, for A above 0
big_grow:
        ldx     big_size
        clc
        adc     big_size
        sta     big_size
        tay
.move:  lda     big-1,x
        sta     big-1,y
        dey
        dex
        bne     .move
        txa
.fill:  sta     big-1,y
        dey
        bne     .fill
        rts

; big = big / 256^A, for A above 0 and below big_size. A remainder goes into big_inexact.
big_shrink:
        tax
        tay
        lda     big_inexact
.lose:  ora     big-1,y
        dey
        bne     .lose
        sta     big_inexact
.move:  lda     big,x
        sta     big,y
        iny
        inx
        cpx     big_size
        bne     .move
        sty     big_size
        rts
