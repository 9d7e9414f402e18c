; The number format, and the variables of the maths routines.

; The high long of a number.
FLOAT_SIGN_BIT  equ     31
HIDDEN_BIT      equ     20              ; where the mantissa's leading 1 belongs
FRACTION_MASK   equ     (1<<HIDDEN_BIT)-1
FLOAT_ONE       equ     $3FF00000
FLOAT_HALF      equ     $3FE00000
FLOAT_MAXN      equ     $7FE00000

; Its high word.
SIGN_MASK       equ     $8000
EXPONENT_MASK   equ     $7FF0
EXPONENT_SHIFT  equ     4
EXPONENT_BIAS   equ     1023
MAXN_EXPONENT   equ     2046

MANTISSA_BITS   equ     53
SPARE_BITS      equ     64-MANTISSA_BITS ; below a mantissa that starts at bit 63
SPARE_MASK      equ     (1<<SPARE_BITS)-1
SPARE_HALF      equ     1<<(SPARE_BITS-1)

; Values of angle_unit. They index tables of longs.
RADIANS         equ     0
DEGREES         equ     4
GRADS           equ     8

NUMBER_TEXT_SIZE equ    20
PRINT_DIGITS    equ     12

SIZE_OVERFLOW   equ     1
SIZE_DIVISION   equ     2
SIZE_POWER      equ     3
SIZE_EXP        equ     4
SIZE_ANGLE      equ     5
SIZE_ROOT       equ     6
SIZE_SINGULAR   equ     31

BAD_FUZZ        equ     16
BAD_POWER       equ     22
BAD_LOGARITHM   equ     23
BAD_SINE        equ     24

        ram     $400
size_error:     ds.b    1
                even
angle_unit:     ds.w    1
fuzz_bits:      ds.w    1
fuzz_reach:     ds.l    1               ; numbers whose high longs differ by more are unequal
fuzz_zero:      ds.l    2
rnd_state:      ds.l    2               ; 0 until the sequence's first number has been drawn
rnd_entropy:    ds.l    1
decimal_digits: ds.b    PRINT_DIGITS+1
                even
maths_ram_end:
        endram

; Moves the mantissa of a number up to bit 63. Its sign and exponent are lost.
left_justify macro high, low, scratch
        swap    \high
        ror.l   #16-SPARE_BITS,\high
        swap    \low
        ror.l   #16-SPARE_BITS,\low
        move.w  \high,\scratch
        eor.w   \low,\scratch
        and.w   #SPARE_MASK,\scratch
        eor.w   \scratch,\high
        and.w   #~SPARE_MASK,\low
        bset    #31,\high
        endm

; Replaces the sign and exponent in a high long by the leading 1.
bare_mantissa macro high
        and.l   #FRACTION_MASK,\high
        bset    #HIDDEN_BIT,\high
        endm

; Puts the biased exponent of a high long into a word.
biased_exponent macro high, result
        move.l  \high,\result
        swap    \result
        and.w   #EXPONENT_MASK,\result
        lsr.w   #EXPONENT_SHIFT,\result
        endm

; A statement reports only its first SIZE error.
note_size_error macro number
        tst.b   size_error
        bne.s   .noted\@
        move.b  \number,size_error
.noted\@:
        endm

; Doubles a 64-bit integer.
double64 macro  high, low
        add.l   \low,\low
        addx.l  \high,\high
        endm

; Halves a 64-bit integer; X gets the bit that falls out.
halve64 macro   high, low
        lsr.l   #1,\high
        roxr.l  #1,\low
        endm

; Keeps the high word of a long.
high_word macro register
        clr.w   \register
        swap    \register
        endm

; A constant for wide_scale: the fraction high:low times 2^exponent.
WIDE_SIZE       equ     10
wide    macro   exponent, high, low
        dw      \exponent
        dl      \high,\low
        endm
