; The timer. docs/devices.md describes its registers.

TIMER_COUNT             equ     $F00200
TIMER_PAUSE             equ     $F00208

; out: D0.L milliseconds since power-on
timer_milliseconds:
        move.l  a0,-(sp)
        lea     TIMER_COUNT,a0
        movep.l 0(a0),d0
        movea.l (sp)+,a0
        rts

; Lets a millisecond go by. Keeps every register.
timer_pause:
        move.b  d0,TIMER_PAUSE
        rts
