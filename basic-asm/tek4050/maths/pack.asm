; Rounding and packing: the last step of nearly every operation.

; Rounds a left-justified mantissa and makes a number of it.
; in:  D0:D1 with bit 63 set; D4.W the biased exponent less 1; A1.W the sign, 0 or SIGN_MASK
pack_justified:
        swap    d0
        rol.l   #16-SPARE_BITS,d0
        swap    d1
        rol.l   #16-SPARE_BITS,d1
        move.l  #SPARE_MASK<<(32-SPARE_BITS),d5
        move.l  d5,d2
        and.l   d1,d5
        and.l   d0,d2
        eor.l   d5,d1
        eor.l   d2,d0
        or.l    d2,d1

; The same for a mantissa in its final place.
; in:  D0:D1 with HIDDEN_BIT set; D5.L the bits below it, not 0 if any further one is set; D4.W; A1.W
pack_rounded:
        add.l   d5,d5
        bcc.s   pack_exact
        bne.s   .up
        btst    #0,d1                   ; a tie goes to the even side
        beq.s   pack_exact
.up:    addq.l  #1,d1
        bcc.s   pack_exact
        addq.l  #1,d0

; The same with nothing to round. The leading 1 is added into the exponent, and so is a carry out of it.
pack_exact:
        cmp.w   #MAXN_EXPONENT-1,d4
        bhs.s   .extreme
        lsl.w   #EXPONENT_SHIFT,d4
        add.w   a1,d4
        swap    d0
        add.w   d4,d0
        swap    d0
        rts
.extreme:
        blt     pack_tiny
        bne.s   float_overflow
        bclr    #HIDDEN_BIT,d0
        or.l    d1,d0
        beq.s   signed_maxn

; Gives MAXN with the sign in A1.W, and SIZE error 1.
float_overflow:
        note_size_error #SIZE_OVERFLOW

; Gives MAXN with the sign in A1.W.
signed_maxn:
        move.l  a1,d0
        swap    d0
        clr.w   d0
        or.l    #FLOAT_MAXN,d0
        moveq   #0,d1
        rts

float_zero:
        moveq   #0,d0
        moveq   #0,d1
        rts

float_one:
        move.l  #FLOAT_ONE,d0
        moveq   #0,d1
        rts
