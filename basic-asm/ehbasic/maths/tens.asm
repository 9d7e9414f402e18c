; Powers of ten, to 48 bits. They are rounded up, so that a product which should lie exactly half
; way between two results never falls short.

LARGEST_POWER   equ     45
SMALLEST_POWER  equ     -48

; The power is ten_mantissa / 2^59 * 2^ten_exponent.
power_of_ten macro
        dl      (ten_mantissa+$7FF)>>27
        dw      (ten_mantissa+$7FF)>>11&$FFFF,ten_exponent
        endm

rising_tens:
ten_mantissa set 1<<58
ten_exponent set 1
        rept    LARGEST_POWER+1
        power_of_ten
ten_shift    set ten_mantissa*10 >= 1<<62 ? 4 : 3
ten_mantissa set (ten_mantissa*10+(1<<ten_shift)-1)>>ten_shift
ten_exponent set ten_exponent+ten_shift
        endr

falling_tens:
ten_mantissa set 1<<58
ten_exponent set 1
        rept    -SMALLEST_POWER
ten_shift    set ten_mantissa*16/10 >= 1<<59 ? 3 : 4
ten_mantissa set ((ten_mantissa<<ten_shift)+9)/10
ten_exponent set ten_exponent-ten_shift
        power_of_ten
        endr

; Multiplies a float by a power of ten, with no rounding and no check of range.
; in:  D0/D1 the float, D2.W the power
; out: D0.L the mantissa, D4.W the bits below it, D1.W the exponent
scale_by_ten:
        move.l  a0,-(sp)
        lea     rising_tens(pc),a0
        lsl.w   #3,d2
        bpl     .found
        lea     falling_tens-8(pc),a0
        neg.w   d2
.found: adda.w  d2,a0
        andi.w  #$FF,d1
        add.w   6(a0),d1
        move.l  4(a0),d2
        clr.w   d2
        tst.l   d2
        beq     .short
        move.l  d0,-(sp)
        bsr     multiply_longs
        move.l  (a0),d2
        movea.l d0,a0
        move.l  (sp)+,d0
        bsr     multiply_longs
        moveq   #0,d2
        add.l   a0,d4
        addx.l  d2,d0
.product:
        bmi     .normal
        subq.w  #1,d1
        add.l   d4,d4
        addx.l  d0,d0
.normal:
        swap    d4
        movea.l (sp)+,a0
        rts
.short: move.l  (a0),d2                 ; the small powers fit in 32 bits
        bsr     multiply_longs
        tst.l   d0
        bra     .product
