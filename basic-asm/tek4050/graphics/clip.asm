; Clipping to the viewport, by Cohen and Sutherland's method.

; The sides of the viewport that a point is beyond: bit numbers.
BEYOND_LOW_X            equ     0
BEYOND_HIGH_X           equ     1
BEYOND_LOW_Y            equ     2
BEYOND_HIGH_Y           equ     3
SIDES                   equ     4

; Cuts the line from line_start to line_end down to the part that is in the viewport.
; out: carry set if there is none; else Z clear if its start has moved
; Changes D6 and A2.
clip_line:
        movem.l d7/a3-a5,-(sp)
        moveq   #0,d6
        moveq   #SIDES,d7               ; rounding must not make it go on for ever
.look:  lea     line_start,a4
        lea     line_end,a5
        movea.l a5,a0
        bsr.s   sides_beyond
        move.w  d4,d5
        movea.l a4,a0
        bsr.s   sides_beyond
        move.w  d4,d0
        and.w   d5,d0
        bne.s   .hidden
        tst.w   d4
        bne.s   .start
        move.w  d5,d4
        beq.s   .seen
        exg     a4,a5
        bra.s   .cut
.start: moveq   #1,d6
.cut:   bsr.s   cut_line
        dbra    d7,.look
.hidden:
        ori     #1,ccr
        bra.s   .done
.seen:  tst.w   d6
.done:  movem.l (sp)+,d7/a3-a5
        rts

; in:  A0 a pair
; out: D4.W the BEYOND_ bits
; Changes D0-D3 and A2.
sides_beyond:
        moveq   #0,d4
        movea.w #AXIS_Y,a2
        bsr.s   .axis
        lsl.w   #BEYOND_LOW_Y,d4
        suba.l  a2,a2
.axis:  movem.l 0(a0,a2.w),d0-d1
        apply   float_compare,clip_low(a2)
        blt.s   .low
        apply   float_compare,clip_high(a2)
        ble.s   .done
        addq.w  #1<<BEYOND_HIGH_X,d4
.done:  rts
.low:   addq.w  #1<<BEYOND_LOW_X,d4
        rts

; Slides one end of a line along it, to a side that it is beyond.
; in:  A4 that end, D4.W its BEYOND_ bits, A5 the other end
; Changes A2 and A3.
cut_line:
        suba.l  a2,a2
        movea.w #AXIS_Y,a3
        moveq   #1<<BEYOND_LOW_X|1<<BEYOND_HIGH_X,d0
        and.w   d4,d0
        bne.s   .side
        exg     a2,a3
        lsr.w   #BEYOND_LOW_Y,d4
.side:  lea     view_low(a2),a0
        btst    #BEYOND_LOW_X,d4
        bne.s   .slide
        lea     view_high(a2),a0
.slide: move.l  a0,-(sp)
        bsr.s   .extent
        movea.l (sp)+,a0
        movem.l d0-d1,-(sp)
        move.l  (a0)+,0(a4,a2.w)
        move.l  (a0),4(a4,a2.w)
        bsr.s   .extent
        movem.l (sp)+,d2-d3
        jsr     float_div               ; how much of the line is left
        movem.l d0-d1,-(sp)
        movea.l a3,a2
        bsr.s   .extent
        movem.l (sp)+,d2-d3
        jsr     float_mul
        movem.l 0(a5,a2.w),d2-d3
        jsr     float_add
        movem.l d0-d1,0(a4,a2.w)
        rts
.extent:
        movem.l 0(a4,a2.w),d0-d1
        movem.l 0(a5,a2.w),d2-d3
        jmp     float_sub
