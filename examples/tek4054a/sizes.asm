; Writes a line in one of the display's four character sizes, and puts the old size back.
; in:  D0 the size, from 1 to 4
; out: D0 how far the beam moved, in points

        cpu     68000
DISPLAY equ     $F00000
BEAM_X  equ     0               ; on every second byte
TEXT    equ     10
SIZE    equ     12

        org     $F0000
sample: lea     DISPLAY,a0
        move.b  SIZE(a0),d2
        move.b  d0,SIZE(a0)
        movep.w BEAM_X(a0),d1
        lea     words(pc),a1
.next:  move.b  (a1)+,TEXT(a0)
        tst.b   (a1)
        bne     .next
        movep.w BEAM_X(a0),d0
        sub.w   d1,d0
        ext.l   d0
        move.b  d2,SIZE(a0)
        rts

words:  dc.b    "Ten places", 0
