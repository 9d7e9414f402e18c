; WINDOW, VIEWPORT and SCALE, and the mapping between user units and GDUs.

statement_window:
        bsr     take_limits
        each_axis .check
        copy_pair line_start,window_low
        copy_pair line_end,window_high
        bra     fit_window_to_viewport
.check: movem.l line_start(a2),d0-d1
        apply   float_compare,line_end(a2)
        bgt.s   bad_graphic_argument
        rts

statement_viewport:
        bsr.s   take_limits
        each_axis .carry_point
        copy_pair line_start,view_from
        copy_pair line_end,view_to
        bra     fit_window_to_viewport
.carry_point:
        movem.l graphic_point(a2),d0-d1
        apply   float_sub,view_from(a2)
        apply   float_add,line_start(a2)
        movem.l d0-d1,graphic_point(a2)
        rts

; Takes x0,x1,y0,y1.
; out: line_start x0,y0; line_end x1,y1
take_limits:
        each_axis .take
        rts
.take:  jsr     next_setting
        movem.l d0-d1,line_start(a2)
        jsr     next_setting
        movem.l d0-d1,line_end(a2)
        rts

bad_graphic_argument:
        moveq   #GRAPHIC_ERROR_ARGUMENT,d0
        jmp     basic_error

statement_scale:
        each_axis .take
        each_axis .set_window
        bra.s   fit_window_to_viewport
.take:  jsr     next_setting
        tst.l   d0
        ble.s   bad_graphic_argument
        movem.l d0-d1,line_start(a2)
        rts
.set_window:
        bsr.s   viewport_span
        tst.l   d0
        bpl.s   .edges
        bset    #7,line_start(a2)       ; a mirrored viewport counts the other way
.edges: movem.l view_from(a2),d0-d1
        bsr.s   .from_point
        movem.l d0-d1,window_low(a2)
        movem.l view_to(a2),d0-d1
        bsr.s   .from_point
        movem.l d0-d1,window_high(a2)
        rts
.from_point:
        apply   float_sub,graphic_point(a2)
        apply   float_mul,line_start(a2)
        rts

; in:  A2 the axis
; out: D0:D1 the viewport's size, negative if it is mirrored
viewport_span:
        movem.l view_to(a2),d0-d1
        apply   float_sub,view_from(a2)
        rts

; Works out all that follows from the window and the viewport.
fit_window_to_viewport:
        each_axis .scale
        each_axis .limits
        rts
.scale: movem.l window_high(a2),d0-d1
        apply   float_sub,window_low(a2)
        movem.l d0-d1,view_scale(a2)
        tst.l   d0
        beq.s   .done                   ; a window without width shows all at its corner
        bsr.s   viewport_span
        apply   float_div,view_scale(a2)
        movem.l d0-d1,view_scale(a2)
.done:  rts
.limits:
        movem.l view_from(a2),d0-d1
        apply   float_min,view_to(a2)
        movem.l d0-d1,view_low(a2)
        apply   float_sub,graphic_hair(pc)
        movem.l d0-d1,clip_low(a2)
        movem.l view_from(a2),d0-d1
        apply   float_max,view_to(a2)
        movem.l d0-d1,view_high(a2)
        apply   float_add,graphic_hair(pc)
        movem.l d0-d1,clip_high(a2)
        rts

graphic_hair:
        df64    1e-9

; in:  D0:D1 a coordinate in user units; A2 its axis
; out: D0:D1 the same in GDUs
user_to_gdus:
        tst.l   window_low(a2)
        beq.s   .scale
        apply   float_sub,window_low(a2)
.scale: bsr.s   step_to_gdus
        tst.l   view_from(a2)
        beq.s   .done
        apply   float_add,view_from(a2)
.done:  rts

; The same for a distance.
step_to_gdus:
        movem.l view_scale(a2),d2-d3
        cmpi.l  #FLOAT_ONE,d2
        bne.s   .scale
        tst.l   d3
        bne.s   .scale
        rts
.scale: jmp     float_mul

; in:  D0:D1 a coordinate in GDUs; A2 its axis
; out: D0:D1 the same in user units
gdus_to_user:
        tst.l   view_scale(a2)
        beq.s   .flat
        apply   float_sub,view_from(a2)
        apply   float_div,view_scale(a2)
        apply   float_add,window_low(a2)
        rts
.flat:  movem.l window_low(a2),d0-d1
        rts
