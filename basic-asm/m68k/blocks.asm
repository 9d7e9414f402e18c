; Block moves.

; Moves words, whichever way the two blocks overlap.
; in:  A0 source, A1 destination, D0.L size in bytes; all even. Changes those three.
move_block:
        cmpa.l  a0,a1
        bhi     .backwards
        lsr.l   #2,d0
        bcc     .count_up
        move.w  (a0)+,(a1)+
        bra     .count_up
.up:    move.l  (a0)+,(a1)+
.count_up:
        subq.l  #1,d0
        bcc     .up
        rts
.backwards:
        adda.l  d0,a0
        adda.l  d0,a1
        lsr.l   #2,d0
        bcc     .count_down
        move.w  -(a0),-(a1)
        bra     .count_down
.down:  move.l  -(a0),-(a1)
.count_down:
        subq.l  #1,d0
        bcc     .down
        rts

; Copies bytes, first to last.
; in:  A0 source, A1 destination, D1.W how many
; out: A0 and A1 just past them. Changes D0 and D1.
copy_bytes:
        cmpi.w  #16,d1
        bcc     .many
        bra     .count
.byte:  move.b  (a0)+,(a1)+
.count: dbra    d1,.byte
        rts
.many:  move.w  a0,d0
        sub.w   a1,d0
        lsr.w   #1,d0
        bcs     .out_of_step
        move.w  a0,d0
        lsr.w   #1,d0
        bcc     .aligned
        move.b  (a0)+,(a1)+
        subq.w  #1,d1
.aligned:
        move.w  d1,d0
        lsr.w   #3,d0
        subq.w  #1,d0
.longs: move.l  (a0)+,(a1)+
        move.l  (a0)+,(a1)+
        dbra    d0,.longs
        bra     .rest
.out_of_step:
        move.w  d1,d0
        lsr.w   #3,d0
        subq.w  #1,d0
.eight:
        rept    8
        move.b  (a0)+,(a1)+
        endr
        dbra    d0,.eight
.rest:  andi.w  #7,d1
        bra     .count
