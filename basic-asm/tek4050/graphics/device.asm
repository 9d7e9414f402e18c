; The screen as device 32. io/README.md has the contracts of the screen_ routines.

; in:  D1.W the secondary address
screen_open:
        move.w  d1,screen_secondary
        clr.w   screen_item_count
        clr.w   screen_text_length
        cmpi.w  #IO_GIN,d1
        beq.s   .beam
        cmpi.w  #IO_INPUT,d1
        beq.s   .size
        moveq   #$0C,d0
        cmpi.w  #GRAPHIC_PAGE,d1
        beq     screen_print
        moveq   #$1E,d0
        cmpi.w  #GRAPHIC_HOME,d1
        beq     screen_print
        moveq   #DISPLAY_COPY,d0
        cmpi.w  #GRAPHIC_COPY,d1
        beq     screen_command
        rts
.beam:  jsr     board_beam
        lea     screen_pair,a0
        bra     point_to_pair
.size:  copy_pair screen_size(pc),screen_pair
        rts

screen_get_number:
        move.w  screen_item_count,d2
        cmpi.w  #2,d2
        bhs.s   .none
        addq.w  #1,screen_item_count
        lsl.w   #3,d2
        movea.w d2,a0
        movem.l screen_pair(a0),d0-d1   ; the shift has cleared the carry
        rts
.none:  ori     #1,ccr
        rts

screen_put_byte:
        cmpi.w  #IO_PRINT,screen_secondary
        beq     screen_print
        cmpi.w  #IO_LIST,screen_secondary
        beq     screen_print
        cmpi.w  #IO_GIN,screen_secondary
        beq.s   .flash
        movem.l d1-d5/a0-a1,-(sp)
        bsr.s   collect_number
        movem.l (sp)+,d1-d5/a0-a1
.done:  rts
.flash: bset    #0,screen_item_count
        bne.s   .done
        jmp     board_flash

; Numbers may come as text too, parted by blanks, commas or control characters.
; in:  D0.B the next byte
collect_number:
        cmpi.b  #',',d0
        beq.s   screen_close
        cmpi.b  #' ',d0
        bls.s   screen_close
        movea.w screen_text_length,a0
        cmpa.w  #SCREEN_TEXT_SIZE,a0
        beq.s   .done
        move.b  d0,screen_text(a0)
        addq.w  #1,screen_text_length
.done:  rts

screen_close:
        lea     screen_text,a0
        movea.l a0,a1
        adda.w  screen_text_length,a1
        cmpa.l  a0,a1
        beq.s   .done
        clr.w   screen_text_length
        jsr     float_scan
        bne.s   screen_obey
.done:  rts

screen_put_number:
        movem.l d0-d1,-(sp)
        bsr.s   screen_close
        movem.l (sp)+,d0-d1
        ; falls through

; Does with a number what the secondary address says.
; in:  D0:D1
screen_obey:
        move.w  screen_secondary,d3
        cmpi.w  #GRAPHIC_DRAW,d3
        beq.s   .coordinate
        cmpi.w  #GRAPHIC_MOVE,d3
        beq.s   .coordinate
        jsr     float_round_long
        cmpi.w  #GRAPHIC_FONT,d3
        beq.s   .font
        cmpi.w  #GRAPHIC_DASH,d3
        beq     set_dash_mask
        cmpi.w  #IO_COMMAND,d3
        beq.s   .full_page
        if      MODEL==4054
        cmpi.w  #GRAPHIC_CHARSIZE,d3
        beq.s   .size
        endif
        rts
.size:  subq.w  #1,d0
        andi.w  #LARGEST_CHARSIZE-1,d0
        addq.w  #1,d0
        bra     set_character_size
.font:  jmp     board_font
.full_page:
        move.w  d0,full_page_action
        rts
.coordinate:
        bchg    #0,screen_item_count
        bne.s   .y
        movem.l d0-d1,screen_pair+AXIS_X
        rts
.y:     movem.l d0-d1,screen_pair+AXIS_Y
        move.w  d3,pen_secondary
        st      pen_is_beam
        lea     screen_pair,a0
        bra     pen_line
