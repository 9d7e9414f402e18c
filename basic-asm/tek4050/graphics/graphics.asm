; The screen and every graphics statement. README.md in this folder says how they fit together.

        include "defs.asm"
        include "screen.asm"
        include "device.asm"
        include "window.asm"
        include "clip.asm"
        include "pen.asm"
        include "dash.asm"
        include "lines.asm"
        include "axis.asm"
        include "hatch.asm"
        include "controls.asm"

graphics_power_on:
        clr.w   screen_secondary
        jmp     screen_power_on

; INIT leaves the beam, the character size, the font and the action for a full page.
graphics_init:
        lea     graphics_state,a0
.clear: clr.l   (a0)+
        cmpa.w  #graphics_state_end,a0
        blo.s   .clear
        move.l  #FLOAT_ONE,d0
        move.l  d0,rotation+COSINE
        move.l  d0,hatch_rotation+COSINE
        move.l  d0,hatch_space
        lea     screen_size(pc),a0
        movem.l (a0),d0-d3
        movem.l d0-d3,window_high
        movem.l d0-d3,view_to
        bra     fit_window_to_viewport

screen_size:
        df64    130,100
