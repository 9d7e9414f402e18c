; Between whole numbers and floats.
;
; A number is a pair of registers: D0/D1, the accumulator, or D2/D3, the operand. If the low byte of
; the second, its tag, is 0, the first is a signed long. Otherwise that byte is an exponent, the
; tag's top bit is the sign, and the first is a mantissa with its top bit set. Zero is always whole.
; Unless it says otherwise, a routine of this folder may change D0-D5 and no other register.

number_zero:
        moveq   #0,d0
        moveq   #0,d1
        rts

number_one:
        moveq   #1,d0
        moveq   #0,d1
        rts

; Shifts a mantissa that is not 0 until its top bit is set. The exponent must be above 32.
normalise macro value,tag
        cmpi.l  #$FFFF,\value
        bhi     .long\@
        subi.b  #16,\tag
        cmpi.w  #$00FF,\value
        bhi     .byte\@
        lsl.w   #8,\value
        subq.b  #8,\tag
.byte\@:
        cmpi.w  #$0FFF,\value
        bhi     .nibble\@
        lsl.w   #4,\value
        subq.b  #4,\tag
.nibble\@:
        tst.w   \value
        bmi     .swap\@
.bit\@: subq.b  #1,\tag
        add.w   \value,\value
        bpl     .bit\@
.swap\@:
        swap    \value
        rts
.long\@:
        tst.l   \value
        bmi     .done\@
.long_bit\@:
        subq.b  #1,\tag
        add.l   \value,\value
        bpl     .long_bit\@
.done\@:
        rts
        endm

; Makes the accumulator a float, unless it is 0.
; out: Z set if it is 0. Changes nothing else.
promote:
        tst.b   d1
        beq     .whole
        rts
.whole: tst.l   d0
        beq     number_zero

; in:  D0.L a whole number, not 0. Changes only D0 and D1.
whole_to_float:
        move.l  d0,d1
        bpl     .positive
        neg.l   d0
.positive:
        move.b  #WHOLE_EXPONENT,d1

; in:  D0.L any mantissa, D1 its tag
normalise_or_zero:
        tst.l   d0
        beq     number_zero
        normalise d0,d1

; in:  D2.L a whole number, not 0. Changes only D2 and D3.
operand_to_float:
        move.l  d2,d3
        bpl     .positive
        neg.l   d2
.positive:
        move.b  #WHOLE_EXPONENT,d3
        normalise d2,d3

; Makes the accumulator whole if it has no fraction and is small enough. Changes only D0, D1 and D4.
demote: move.b  d1,d4
        subi.b  #BIAS+1,d4
        cmpi.b  #31,d4
        bcc     .done
        addq.b  #1,d4
        move.l  d0,-(sp)
        lsl.l   d4,d0
        movem.l (sp)+,d0
        beq     cut_to_long
.done:  rts

; Cuts the accumulator towards zero, wrapping 2^31 to 2^32-1 round to negative.
; out: D0/D1 whole; carry set if it is out of range. Changes only those and D4.
cut_to_long:
        tst.b   d1
        beq     .done
        move.w  #WHOLE_EXPONENT,d4
        sub.b   d1,d4
        bcs     .done
        cmpi.b  #32,d4
        bcc     number_zero
        bclr    #4,d4
        beq     .shift
        clr.w   d0
        swap    d0
.shift: lsr.l   d4,d0
        tst.l   d1
        bpl     .whole
        neg.l   d0
        bmi     .whole
        ori     #CARRY_FLAG,ccr
        rts
.whole: moveq   #0,d1
.done:  rts

; These make the accumulator whole, and raise an error if it is outside their range.
; They change only D0, D1 and D4.
need_long:
        bsr     cut_to_long
        bcs     error_function_call
        rts

need_up_to macro largest
        tst.b   d1
        beq     .whole\@
        bsr     need_long
.whole\@:
        cmpi.l  #\largest,d0
        bhi     error_function_call
        rts
        endm

need_count:
        need_up_to $7FFFFFFF
need_word:
        need_up_to $FFFF
need_byte:
        need_up_to $FF

; Makes both the accumulator and the operand whole.
need_longs:
        bsr     need_long
        swap_numbers
        bsr     need_long
        swap_numbers
        rts

; Parts a float's size into a whole number and a fraction. From 2^32 up, both are 0.
; out: D2.L the whole part, D0.L the fraction in units of 2^-32. Keeps D1.
split_float:
        moveq   #0,d2
        moveq   #0,d4
        move.b  d1,d4
        subi.w  #BIAS,d4
        bmi     .small
        moveq   #32,d5
        sub.w   d4,d5
        bcs     .nothing
        move.l  d0,d2
        lsr.l   d5,d2
        lsl.l   d4,d0
        rts
.small: neg.w   d4
        cmpi.w  #32,d4
        bcc     .nothing
        lsr.l   d4,d0
        rts
.nothing:
        moveq   #0,d0
        rts
