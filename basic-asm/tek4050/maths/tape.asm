; The eight bytes that WRITE sends for a number: a sign, four zeros, an exponent e of 11 bits,
; and a fraction f of 48. The value is f * 2^(e-1024).

TAPE_BIAS       equ     1024
TAPE_EXPONENT   equ     $07FF

float_to_tape:
        tst.l   d0
        beq.s   .done
        begin_wide
        bsr     widen
        add.w   #TAPE_BIAS,d6
        cmp.w   #TAPE_EXPONENT,d6
        bls.s   .join
        subq.w  #1,d6                   ; MAXN is just beyond the format
        moveq   #-1,d0
        moveq   #-1,d1
.join:  or.w    d7,d6
        move.w  d0,d1
        swap    d1
        move.w  d6,d0
        swap    d0
        movem.l (sp)+,d6-d7
.done:  rts

float_from_tape:
        begin_wide
        swap    d0
        move.w  d0,d7
        move.w  d0,d6
        and.w   #SIGN_MASK,d7
        and.w   #TAPE_EXPONENT,d6
        sub.w   #TAPE_BIAS,d6
        swap    d1
        move.w  d1,d0
        clr.w   d1
        bra     wide_result
