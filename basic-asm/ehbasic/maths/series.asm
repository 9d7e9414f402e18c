; Power series, summed in fixed point. Coefficients and sums are in units of 2^-31, and the variable
; in units of 2^-32. A table begins with a 0; the coefficients follow, the constant term first.

FIXED_ONE       equ     1<<31

; D0 = D0 * (D3.W:D2.W) / 2^32, leaving out the product of the low halves.
fraction_multiply macro
        move.w  d0,d4
        mulu    d3,d4
        swap    d0
        move.w  d0,d5
        mulu    d2,d5
        mulu    d3,d0
        add.l   d5,d4
        clr.w   d4
        addx.w  d4,d4
        swap    d4
        add.l   d4,d0
        endm

; in:  D2.L the variable, A1 the end of a table
; out: D0/D1 the sum. Changes A1.
series  macro   alternates
        move.l  d2,d3
        swap    d3
        move.l  -(a1),d0
.term\@:
        fraction_multiply
        if      \alternates
        neg.l   d0
        endif
        add.l   -(a1),d0
        tst.l   -4(a1)
        bne     .term\@
        move.l  #BIAS+1,d1
        bra     normalise_or_zero
        endm

positive_series:
        series  0

alternating_series:
        series  1

; in:  D0/D1 a float below 1 in size, or 0
; out: D2.L its square, as a series' variable
square_fraction:
        bsr     split_float
        move.l  d0,d2
        move.l  d0,d3
        swap    d3
        fraction_multiply
        move.l  d0,d2
        rts

; Accumulator = x * series(x^2), which keeps its precision however small x is.
; in:  A1 the end of the table, A2 the kind of series
odd_series:
        push_number
        bsr     square_fraction
        jsr     (a2)
        pop_operand
        bra     number_multiply

; 1, 1/3, 1/5 ...: for both the arctangent and the logarithm.
        dl      0
        rept    6,term
        dl      (FIXED_ONE+term)/(2*term+1)
        endr
odd_reciprocals:

ROOT_OF_HALF    equ     $B504F334

; in:  D0/D1 a float
; out: D4.L the exponent of the power of two that is nearest to its size, by ratio
nearest_power_of_two:
        moveq   #0,d4
        move.b  d1,d4
        subi.l  #BIAS,d4
        cmpi.l  #ROOT_OF_HALF,d0
        bcc     .done
        subq.l  #1,d4
.done:  rts
