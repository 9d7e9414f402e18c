; RND: a xorshift generator with 64 bits of state.

RND_STIRS       equ     24              ; steps that spread a seed's bits over the state

float_rnd:
        tst.l   d0
        beq.s   .restart
        bmi.s   .seed
        movem.l rnd_state,d0-d1
        move.l  d0,d2
        or.l    d1,d2
        beq.s   .restart
.draw:  bsr.s   rnd_step
        begin_wide
        add.l   d1,d0
        clr.w   d1                      ; 48 bits and a half: never 0, and never rounded up to 1
        bset    #15,d1
        moveq   #0,d6
        moveq   #0,d7
        bra     wide_result
.restart:
        movem.l .first(pc),d0-d1
        movem.l d0-d1,rnd_state
        rts
.seed:  cmp.l   #FLOAT_ONE|1<<FLOAT_SIGN_BIT,d0
        blo.s   .stir
        add.l   rnd_entropy,d1
        add.l   rnd_state,d1
.stir:  moveq   #RND_STIRS-1,d5
.again: bsr.s   rnd_step
        dbra    d5,.again
        bra.s   .draw

; Programs tell the models apart by this number.
.first:
        if      MODEL == 4054
        df64    0.894514130768
        else
        df64    0.796364876486
        endif

; Advances the state in D0:D1, and stores it. Changes D2 and D3.
rnd_step:
        moveq   #10,d3
        move.l  d0,d2
        lsl.l   d3,d2
        eor.l   d0,d2
        move.l  d1,d0
        lsr.l   d3,d1
        eor.l   d0,d1
        eor.l   d2,d1
        moveq   #13,d3
        lsr.l   d3,d2
        eor.l   d2,d1
        movem.l d0-d1,rnd_state
        rts
