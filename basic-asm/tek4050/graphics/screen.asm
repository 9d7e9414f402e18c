; Text on the screen: control characters, the right margin and the full page.

SCREEN_TAB              equ     18*56
SCREEN_LAST_TAB         equ     3*SCREEN_TAB

; What PRINT @32,26: chooses for a full page. Anything else waits for the PAGE key.
FULL_HOMES              equ     1
FULL_ERASES             equ     2
FULL_COPIES             equ     3

screen_power_on:
        clr.w   full_page_action
        moveq   #LARGEST_CHARSIZE,d0
        ; falls through

; in:  D0.W from 1 to 4
; Changes A0.
set_character_size:
        jsr     board_character_size
        mulu    #.size_2-.size_1,d0
        lea     .size_1-(.size_2-.size_1)(pc),a0
        adda.w  d0,a0
        move.l  (a0)+,cell_width        ; and cell_height
        move.w  (a0),right_margin
        rts
.size_1: dc.w   31,48,132*31
.size_2: dc.w   34,53,119*34
        dc.w    51,82,79*51
        dc.w    56,88,72*56

; Writes a character at the beam, or obeys a control character. Keeps every register.
; in:  D0.B the character
screen_print:
        movem.l d0-d2,-(sp)
        move.b  d0,d1
        jsr     board_beam
        cmpi.b  #' ',d1
        blo.s   .control
        swap    d0
        cmp.w   right_margin,d0
        blo.s   .send
        swap    d0
        bsr.s   beam_new_line
.send:  move.b  d1,d0
        jsr     board_text
        movem.l (sp)+,d0-d2
        rts
.control:
        ext.w   d1
        move.b  .actions(pc,d1.w),d2
        ext.w   d2
        jsr     .actions(pc,d2.w)
        bra.s   .send
.actions:
        ds.b    8,beam_stay-.actions
        dc.b    beam_left-.actions      ; BS
        dc.b    beam_tab-.actions       ; HT
        dc.b    beam_down-.actions      ; LF
        dc.b    beam_up-.actions        ; VT
        dc.b    screen_erase-.actions   ; FF
        dc.b    beam_new_line-.actions  ; CR
        ds.b    16,beam_stay-.actions
        dc.b    screen_home-.actions    ; RS
        dc.b    beam_new_line-.actions  ; US

; The routines below take the beam in D0.L, and change D0 and D2.

beam_left:
        swap    d0
        sub.w   cell_width,d0
        bcc.s   beam_to_column
        move.w  right_margin,d0
        sub.w   cell_width,d0
beam_to_column:
        swap    d0
beam_to:
        jmp     board_move

beam_up:
        add.w   cell_height,d0
        cmpi.w  #SCREEN_HEIGHT,d0
        blo.s   beam_to
        subi.w  #SCREEN_HOME_Y+8,d0     ; round to the bottom line
        bra.s   beam_to

beam_tab:
        swap    d0
        moveq   #0,d2
.next:  addi.w  #SCREEN_TAB,d2
        cmp.w   d2,d0
        bhs.s   .next
        move.w  d2,d0
        cmpi.w  #SCREEN_LAST_TAB,d0
        bls.s   beam_to_column
        swap    d0
beam_new_line:
        ext.l   d0
beam_down:
        sub.w   cell_height,d0
        bcc.s   beam_to
        bra.s   page_is_full

screen_home:
        moveq   #DISPLAY_HOME,d0
        bra.s   screen_command
screen_erase:
        moveq   #DISPLAY_PAGE,d0
screen_command:
        jsr     board_display_command
beam_stay:
        rts

page_is_full:
        moveq   #ON_FULL,d0
        jsr     raise_condition
        bne.s   screen_home
        move.w  full_page_action,d2
        subq.w  #FULL_HOMES,d2
        beq.s   screen_home
        subq.w  #FULL_ERASES-FULL_HOMES,d2
        beq.s   screen_erase
        subq.w  #FULL_COPIES-FULL_ERASES,d2
        bne.s   .wait
        moveq   #DISPLAY_COPY,d0
        bsr.s   screen_command
        bra.s   screen_erase
.wait:  jmp     board_page_full

; Moves the beam as screen_print would, and writes nothing. Keeps every register.
; in:  D0.B CR, a backspace or a character that is drawn
screen_skip:
        movem.l d0-d2,-(sp)
        move.b  d0,d1
        jsr     board_beam
        bsr.s   .move
        movem.l (sp)+,d0-d2
        rts
.move:  cmpi.b  #CR,d1
        beq     beam_new_line
        cmpi.b  #CHAR_BACKSPACE,d1
        beq     beam_left
        swap    d0
        cmp.w   right_margin,d0
        blo.s   .right
        swap    d0
        bsr     beam_new_line
        jsr     board_beam
        swap    d0
.right: add.w   cell_width,d0
        bra     beam_to_column
