; The storage tube. docs/devices.md describes its registers.

DISPLAY_POINT           equ     $F00000
DISPLAY_COMMAND         equ     $F00008
DISPLAY_STATUS          equ     $F00008
DISPLAY_TEXT            equ     $F0000A
DISPLAY_SIZE            equ     $F0000C
DISPLAY_FONT            equ     $F0000E
DISPLAY_FLASH           equ     $F00010
DISPLAY_POINTER         equ     $F00012

DISPLAY_MOVE            equ     1
DISPLAY_DRAW            equ     2
DISPLAY_PAGE            equ     3
DISPLAY_HOME            equ     4
DISPLAY_COPY            equ     5
DISPLAY_SHOW_FULL       equ     6
DISPLAY_SHOW_POINTER    equ     7
DISPLAY_HIDE_POINTER    equ     8
DISPLAY_BLOT            equ     9

DISPLAY_WATCHED_BIT     equ     0
DISPLAY_FULL_BIT        equ     1

; out: D0.L where the beam is
display_beam:
        move.l  a0,-(sp)
        lea     DISPLAY_POINT,a0
        movep.l 0(a0),d0
        movea.l (sp)+,a0
        rts

; out: D0.L where the pointer is
display_pointer:
        move.l  a0,-(sp)
        lea     DISPLAY_POINTER,a0
        movep.l 0(a0),d0
        movea.l (sp)+,a0
        rts

; Moves the beam, dark.
; in:  D0.L the point, which is kept
display_move:
        move.l  a0,-(sp)
        lea     DISPLAY_POINT,a0
        movep.l d0,0(a0)
        move.b  #DISPLAY_MOVE,DISPLAY_COMMAND-DISPLAY_POINT(a0)
        movea.l (sp)+,a0
        rts

; Draws a line from the beam.
; in:  D0.L its end, which is kept
display_draw:
        move.l  a0,-(sp)
        lea     DISPLAY_POINT,a0
        movep.l d0,0(a0)
        move.b  #DISPLAY_DRAW,DISPLAY_COMMAND-DISPLAY_POINT(a0)
        movea.l (sp)+,a0
        rts

; Adds a byte to the text stream. Unless it is a control character, it is drawn too, and the beam moves on.
; in:  D0.B the byte, which is kept
display_text:
        move.b  d0,DISPLAY_TEXT
        rts

; Shows a character at the beam without storing it.
; in:  D0.B the character
display_flash:
        move.b  d0,DISPLAY_FLASH
        rts

; in:  D0.B from 1, the smallest, to 4
display_character_size:
        move.b  d0,DISPLAY_SIZE
        rts

; in:  D0.B the font's number
display_font:
        move.b  d0,DISPLAY_FONT
        rts

; in:  D0.B DISPLAY_PAGE, DISPLAY_HOME, DISPLAY_COPY, DISPLAY_BLOT, DISPLAY_SHOW_POINTER or DISPLAY_HIDE_POINTER
display_command:
        move.b  d0,DISPLAY_COMMAND
        rts

; Waits for the PAGE or HOME key. With nobody there to press one, it erases the page itself.
display_page_full:
        btst    #DISPLAY_WATCHED_BIT,DISPLAY_STATUS
        bne.s   .ask
        move.b  #DISPLAY_PAGE,DISPLAY_COMMAND
        rts
.ask:   move.b  #DISPLAY_SHOW_FULL,DISPLAY_COMMAND
.wait:  bsr     timer_pause
        btst    #DISPLAY_FULL_BIT,DISPLAY_STATUS
        bne.s   .wait
        rts
