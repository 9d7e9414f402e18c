; Echoes lines. After each it works for a while, throwing keys away, and then sends a line feed.
; Keys come only by interrupt.

DATA    equ $5000
STATUS  equ $5001
COMMAND equ $5002
PORT_B  equ $6000
LCD_BUSY equ $08

        ram 0
key:    ds 1
count:  ds 2
        endram

        org $8000
reset:  lda PORT_B
        and #LCD_BUSY
        bne reset
        stz key
        lda #$89
        sta COMMAND
        cli
.wait:  jsr peek_key
        beq .wait
        stz key
        sta DATA
        cmp #'\r'
        bne .wait
        lda #8
        sta count+1
.work:  dec count               ; only RAM shows that this loop is getting somewhere
        bne .work
        stz key
        dec count+1
        bne .work
        lda #'\n'
        sta DATA
        bra .wait

peek_key:
        lda key
        rts

receive:
        pha
        lda STATUS
        lda DATA
        sta key
        pla
        rti

        org $FFFA
        dw reset, reset, receive
