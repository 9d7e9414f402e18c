; The pen: takes points in GDUs to the beam, or through the channel to any other device.

; The 4052 has a point for every four of the 4054's.
        if      MODEL==4054
GRID_MASK               equ     $FFFFFFFF
        else
GRID_MASK               equ     $FFFCFFFC
        endif

; Opens the statement's device.
; in:  D1.W its default secondary address
pen_open:
        moveq   #DEVICE_SCREEN,d0
        jsr     io_address
        move.w  d1,pen_secondary
        moveq   #~1,d2                  ; GRAPHIC_DRAW and GRAPHIC_MOVE differ in bit 0
        and.w   d1,d2
        cmpi.w  #GRAPHIC_DRAW,d2
        bne.s   .channel
        cmpi.w  #DEVICE_SCREEN,d0
        bne.s   .channel
        st      pen_is_beam
        rts
.channel:
        sf      pen_is_beam
        jmp     io_open_output

pen_close:
        tst.b   pen_is_beam
        bne.s   pen_done
        jmp     io_close

pen_close_without_eoi:
        tst.b   pen_is_beam
        bne.s   pen_done
        jmp     io_close_without_eoi

; Goes to a point as the statement's secondary address says, in dashes if that is to draw.
; in:  A0 the pair; for a device other than the beam, line_start where the pen is
pen_line:
        move.w  pen_secondary,d1
        cmpi.w  #GRAPHIC_DRAW,d1
        bne.s   pen_jump
        tst.w   dash_mask
        beq.s   pen_send
        bra     dashed_line

; in:  A0 the pair
pen_move:
        moveq   #GRAPHIC_MOVE,d1
pen_jump:
        clr.w   dash_phase
        ; falls through

; in:  A0 the pair, D1.W the secondary address
pen_send:
        tst.b   pen_is_beam
        beq.s   .record
        move.w  d1,d3
        bsr.s   pair_to_point
        bcc.s   pen_done                ; off the screen
        cmpi.w  #GRAPHIC_DRAW,d3
        beq.s   .draw
        jmp     board_move
.draw:  jmp     board_draw
.record:
        move.l  a0,-(sp)
        jsr     io_set_secondary
        movea.l (sp),a0
        bsr.s   put_coordinate
        movea.l (sp)+,a0
        addq.l  #AXIS_Y,a0
        bsr.s   put_coordinate
        jmp     io_put_line_end
pen_done:
        rts

; Sends a float. What rounding has left of a zero is sent as 0.
; in:  A0 its address
put_coordinate:
        movem.l (a0),d0-d1
        move.l  d0,d2
        bclr    #FLOAT_SIGN_BIT,d2
        cmp.l   graphic_hair(pc),d2
        bhs.s   .put
        moveq   #0,d0
        moveq   #0,d1
.put:   jmp     io_put_number

; in:  A0 a pair, in GDUs
; out: carry set if it is on the screen, and then D0.L its point
; Changes D1 and D2.
pair_to_point:
        move.l  AXIS_Y(a0),d0
        bsr.s   gdus_to_units
        move.w  d0,d2
        cmpi.w  #SCREEN_HEIGHT,d0
        bcc.s   pen_done
        move.l  AXIS_X(a0),d0
        bsr.s   gdus_to_units
        move.w  d0,d1
        swap    d0
        move.w  d2,d0
        andi.l  #GRID_MASK,d0
        cmpi.w  #SCREEN_WIDTH,d1
        rts

; Multiplies by 31.25, and truncates as the hardware does.
; in:  D0.L the high long of a float
; out: D0.W, which is off the screen if the float is negative or huge
; Changes D1.
gdus_to_units:
        move.l  d0,d1
        swap    d1
        andi.w  #EXPONENT_MASK,d1
        lsr.w   #EXPONENT_SHIFT,d1
        subi.w  #EXPONENT_BIAS+7,d1     ; 0 from 128 up to 256
        bgt.s   .off
        neg.w   d1
        cmpi.w  #12,d1
        bhi.s   .zero
        tst.l   d0
        bmi.s   .off
        bare_mantissa d0
        lsr.l   d1,d0                   ; in 8192ths
        addq.l  #2,d0                   ; a point that GIN gave must map to itself
        move.l  d0,d1
        lsl.l   #7,d0
        sub.l   d1,d0
        sub.l   d1,d0
        sub.l   d1,d0                   ; times 125
        add.l   d0,d0
        swap    d0
        rts
.zero:  moveq   #0,d0
        rts
.off:   moveq   #-1,d0
        rts

; in:  D0.L a point of the screen, A0 a pair for it in GDUs
point_to_pair:
        move.w  d0,-(sp)
        swap    d0
        bsr.s   .convert
        move.w  (sp)+,d0
.convert:
        move.l  a0,-(sp)
        ext.l   d0
        jsr     float_from_long
        apply   float_div,.units_per_gdu(pc)
        movea.l (sp)+,a0
        move.l  d0,(a0)+
        move.l  d1,(a0)+
        rts
.units_per_gdu:
        df64    31.25
