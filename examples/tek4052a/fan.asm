; Draws a fan of lines from the lower left corner, straight on the vector display.
; in:  D0 how many steps to take across the top of the screen, from 1 to 4000
; out: D0 the lines drawn

        cpu     68000
DISPLAY equ     $F00000
TARGET  equ     0               ; x and y, on every second byte
COMMAND equ     8
DO_MOVE equ     1
DO_DRAW equ     2
WIDTH   equ     4000            ; in points, which are 31.25 to a GDU
HEIGHT  equ     3125

        org     $F0000
fan:    lea     DISPLAY,a0
        move.l  #WIDTH,d1
        divu    d0,d1
        swap    d1
        clr.w   d1              ; one step of x, in the high word
        move.l  #HEIGHT,d2      ; the first line's end
        moveq   #0,d3           ; the corner
        move.w  d0,d4
.line:  movep.l d3,TARGET(a0)
        move.b  #DO_MOVE,COMMAND(a0)
        movep.l d2,TARGET(a0)
        move.b  #DO_DRAW,COMMAND(a0)
        add.l   d1,d2
        dbra    d4,.line
        addq.l  #1,d0
        rts
