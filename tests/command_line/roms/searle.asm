; Echoes lines. After each it works for a while, throwing keys away, and then sends a line feed.

STATUS  equ $BFFE               ; the last repeat of the 6850
DATA    equ $BFFF

        org $C000
reset:  lda #$95                ; the receive interrupt, which must not reach the CPU
        sta STATUS
        cli
.wait:  lda STATUS
        lsr
        bcc .wait
        lda DATA
        sta DATA
        cmp #'\r'
        bne .wait
        ldy #100                ; close polls, as in a line of empty statements
.rush:  jsr drop_key
        dey
        bne .rush
        ldy #20
.work:  dex
        bne .work
        jsr drop_key
        dey
        bne .work
        lda #'\n'
        sta DATA
        bne .wait

drop_key:
        lda STATUS
        lsr
        bcc .none
        lda DATA
.none:  rts

jam:    db $02

        org $FFFA
        dw jam, reset, jam
