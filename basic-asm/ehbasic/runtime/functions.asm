; The numeric functions.

maths_op macro  name
op_\name:
        bsr     number_\name
        next
        endm

        maths_op sqr
        maths_op exp
        maths_op log
        maths_op sin
        maths_op cos
        maths_op tan
        maths_op atn

op_abs: tst.b   d1
        beq     .whole
        bclr    #SIGN,d1
        next
.whole: tst.l   d0
        bmi     op_negate
        next

op_sgn: tst.b   d1
        bne     .signed
        move.l  d0,d1
        beq     .done
.signed:
        moveq   #1,d0
        tst.l   d1
        bpl     .done
        moveq   #-1,d0
.done:  moveq   #0,d1
        next

op_int: cmpi.b  #WHOLE_EXPONENT,d1
        bcc     .done
        bsr     cut_to_long
.done:  next

op_fre: bsr     collect_strings
        move.l  arrays_start,d0
        sub.l   heap_end,d0
        moveq   #0,d1
        next

RANDOM_SHIFTS   equ     19
RANDOM_TAPS     equ     $AF

; The bits fed back in 19 shifts never reach the top, so all the shifts can be done at once.
op_rnd: bsr     promote
        beq     .step
        bsr     pack_float
        move.l  d0,random_state
.step:  move.l  random_state,d0
        rol.l   #RANDOM_SHIFTS-16,d0
        swap    d0
        move.l  d0,d1
        andi.l  #(1<<RANDOM_SHIFTS)-1,d1        ; what fell out; where it lies it is the lowest tap
        rept    7,place
        add.l   d1,d1
        if      RANDOM_TAPS&2<<place
        eor.l   d1,d0
        endif
        endr
        move.l  d0,random_state
        move.l  #BIAS,d1
        bsr     normalise_or_zero
        next
