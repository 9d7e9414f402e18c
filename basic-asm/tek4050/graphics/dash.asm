; DASH: a line is cut into pieces by the eight bits of a mask, the lowest first. A 1 is dark.
; The cutting is done in words, in 64ths of a GDU.

DASH_FRACTION_BITS      equ     6
DASH_REACH              equ     $3FFF   ; so that any length fits a signed word
DASH_BIT_SHIFT          equ     5
DASH_BIT_LENGTH         equ     1<<DASH_BIT_SHIFT ; half a GDU

statement_dash:
        jsr     next_integer
        ; falls through

; in:  D0.B
set_dash_mask:
        move.b  d0,dash_mask
        clr.w   dash_phase
        rts

; The frame of dashed_line.
        ram     0
DASH_END:               ds.l    1       ; the address of the pair
DASH_START:             ds.w    2
DASH_EXTENT:            ds.w    2
DASH_FRAME_SIZE:
        endram

; Draws to a point. The pattern goes on from the line before.
; in:  A0 the pair; for a device other than the beam, line_start where the pen is
dashed_line:
        movem.l d6-d7/a2,-(sp)
        lea     -DASH_FRAME_SIZE(sp),sp
        movea.l sp,a2
        move.l  a0,DASH_END(a2)
        tst.b   pen_is_beam
        beq.s   .measure
        bsr     pair_to_point
        bcc.s   .done
        jsr     board_beam
        lea     line_start,a0
        bsr     point_to_pair
.measure:
        bsr.s   measure_dashed_line
        move.w  d0,d7                   ; the length
        moveq   #0,d6                   ; how much is done

.piece: bsr.s   dash_secondary
        move.w  d1,d3
.extend:
        moveq   #DASH_BIT_LENGTH-1,d0
        and.w   dash_phase,d0
        neg.w   d0
        addi.w  #DASH_BIT_LENGTH,d0     ; what is left of this bit
        add.w   d0,dash_phase
        add.w   d0,d6
        cmp.w   d7,d6
        bge.s   .last
        bsr.s   dash_secondary
        cmp.w   d1,d3
        beq.s   .extend
        bsr     find_dash_point
        move.w  d3,d1
        lea     dash_point,a0
        bsr     pen_send
        bra.s   .piece

.last:  sub.w   d7,d6
        sub.w   d6,dash_phase
        move.w  d3,d1
        movea.l DASH_END(a2),a0
        bsr     pen_send
.done:  lea     DASH_FRAME_SIZE(sp),sp
        movem.l (sp)+,d6-d7/a2
        rts

; out: D1.W GRAPHIC_DRAW or GRAPHIC_MOVE, as the pattern has it now
dash_secondary:
        move.w  dash_phase,d0
        lsr.w   #DASH_BIT_SHIFT,d0
        moveq   #GRAPHIC_DRAW,d1
        btst    d0,dash_mask
        beq.s   .done
        moveq   #GRAPHIC_MOVE,d1
.done:  rts

; Fills in DASH_START and DASH_EXTENT.
; in:  A2 the frame
; out: D0.W the line's length
measure_dashed_line:
        lea     line_start,a0
        bsr.s   pair_to_64ths
        move.l  d3,DASH_START(a2)
        movea.l DASH_END(a2),a0
        bsr.s   pair_to_64ths
        sub.w   DASH_START+2(a2),d3
        swap    d3
        sub.w   DASH_START(a2),d3
        move.w  d3,d0
        swap    d3
        move.l  d3,DASH_EXTENT(a2)
        muls    d0,d0
        muls    d3,d3
        add.l   d3,d0
        jsr     float_from_long
        jsr     float_sqr
        jmp     float_round_long

; in:  A0 a pair
; out: D3.L its x and y as words, held within DASH_REACH
pair_to_64ths:
        bsr.s   .next
        swap    d3
.next:  movem.l (a0)+,d0-d1
        tst.l   d0
        ble.s   .zero
        cmpi.l  #FLOAT_ONE+(8<<HIDDEN_BIT),d0 ; 256
        bhs.s   .far
        addi.l  #DASH_FRACTION_BITS<<HIDDEN_BIT,d0
        jsr     float_round_long
        move.w  d0,d3
        rts
.zero:  clr.w   d3
        rts
.far:   move.w  #DASH_REACH,d3
        rts

; Sets dash_point. Keeps D3.
; in:  A2 the frame; D6.W how far along, D7.W the length
find_dash_point:
        lea     dash_point,a0
        movea.l a2,a1
        bsr.s   .next
        addq.l  #2,a1
.next:  move.w  DASH_EXTENT(a1),d0
        muls    d6,d0
        divs    d7,d0
        add.w   DASH_START(a1),d0
        ext.l   d0
        jsr     float_from_long
        tst.l   d0
        beq.s   .store
        subi.l  #DASH_FRACTION_BITS<<HIDDEN_BIT,d0
.store: move.l  d0,(a0)+
        move.l  d1,(a0)+
        rts
