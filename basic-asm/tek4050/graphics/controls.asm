; PAGE, HOME, COPY, CHARSIZE and FONT, which only address a device; GIN and POINTER, which ask one.

statement_page:
        moveq   #GRAPHIC_PAGE,d1
        bra.s   send_control
statement_home:
        moveq   #GRAPHIC_HOME,d1
        bra.s   send_control
statement_copy:
        moveq   #GRAPHIC_COPY,d1
send_control:
        bsr.s   open_display
end_control:
        jsr     io_put_line_end
        jmp     io_close

statement_charsize:
        moveq   #GRAPHIC_CHARSIZE,d7
        bra.s   send_setting
statement_font:
        moveq   #GRAPHIC_FONT,d7
send_setting:
        jsr     next_number
        movem.l d0-d1,-(sp)
        move.w  d7,d1
        bsr.s   open_display
        movem.l (sp)+,d0-d1
        jsr     io_put_number
        bra.s   end_control

; in:  D1.W the default secondary address
open_display:
        moveq   #DEVICE_SCREEN,d0
        jsr     io_address
        jmp     io_open_output

statement_gin:
        moveq   #DEVICE_SCREEN,d0
        moveq   #IO_GIN,d1
        jsr     io_address
        jsr     io_open_input
        each_axis .get
        jmp     io_close
.get:   jsr     io_get_number
        bcc.s   store_coordinate
        jmp     next_target

statement_pointer:
        moveq   #DISPLAY_SHOW_POINTER,d0
        jsr     board_display_command
        jsr     wait_for_key
        move.b  d0,screen_text
        moveq   #DISPLAY_HIDE_POINTER,d0
        jsr     board_display_command
        jsr     board_pointer
        andi.l  #GRID_MASK,d0
        lea     pen_target,a0
        bsr     point_to_pair
        each_axis .store
        jsr     next_target
        lea     screen_text,a0
        moveq   #0,d0
        cmpi.b  #CR,(a0)
        beq.s   .key
        moveq   #1,d0
.key:   jmp     store_string
.store: movem.l pen_target(a2),d0-d1
        ; falls through

; Stores a coordinate in the next argument, in user units.
; in:  D0:D1 in GDUs, A2 its axis
store_coordinate:
        bsr     gdus_to_user
        jsr     next_target
        jmp     store_number
