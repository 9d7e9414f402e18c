; The control stack.

; in:  D0.W the kind of frame; A4 its line
; out: A3 the frame. Keeps every other register but D0
push_frame:
        movea.l control_top,a3
        lea     -FRAME_SIZE-HEAP_RESERVE(a3),a3
        cmpa.l  heap_top,a3
        blo     memory_is_full
        lea     HEAP_RESERVE(a3),a3
        move.l  a3,control_top
        swap    d0
        clr.w   d0
        move.l  d0,(a3)
        move.l  a4,FRAME_LINE(a3)
        rts

; in:  D0.W a kind of frame
; out: A3 the newest of that kind; Z clear if there is none
find_frame:
        movea.l control_top,a3
.try:   cmp.w   (a3),d0
        beq     .done
        cmpi.w  #BOTTOM_FRAME,(a3)
        lea     FRAME_SIZE(a3),a3
        bne     .try
        moveq   #1,d0
.done:  rts

empty_control_stack:
        move.l  a3,-(sp)
        lea     CONTROL_BOTTOM,a3
        bsr     drop_newer_frames
        movea.l (sp)+,a3
        rts

; Drops frame A3 and the newer ones. Changes D0, A0, A1 and A3.
drop_frame:
        lea     FRAME_SIZE(a3),a3
; Drops the frames that are newer than A3: locals vanish, and ON units are free again. Changes D0, A0 and A1.
drop_newer_frames:
        movea.l control_top,a1
        cmpa.l  a3,a1
        beq     .done
        cmpi.w  #LOCAL_FRAME,(a1)
        beq     .local
        cmpi.w  #GOSUB_FRAME,(a1)
        bne     .next
        move.w  FRAME_DETAIL(a1),d0
        not.b   d0
        and.b   d0,busy_units
        bra     .next
.local: movea.l FRAME_VARIABLE(a1),a0
        bsr     undefine
        move.l  FRAME_VALUE(a1),(a0)+
        move.l  FRAME_VALUE+4(a1),(a0)
.next:  lea     FRAME_SIZE(a1),a1
        move.l  a1,control_top
        bra     drop_newer_frames
.done:  rts
